//! Printing in a style that the caller chooses.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Display, Formatter, LowerExp};

use super::layout::{Number, WriteNumber, after_number, write_quantity, write_unit};
use super::{latex, names};
use crate::model::symbol::{Notation, is_unspaced, long_symbol};
use crate::model::term::Placed;
use crate::typed::level::Level;
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;
use crate::typed::reading::Reading;
use crate::typed::scale::{Scale, Symbol};

/// A way to print units. All but LaTeX read back.
///
/// ```
/// use units_si::prelude::*;
///
/// let speed = 3.0 * unit!("km/h");
/// assert_eq!(speed.display(Style::Cf).to_string(), "3 km h-1");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Style {
    /// `µW/(m² K)`, which is what `Display` prints.
    #[default]
    Unicode,
    /// `uW/(m^2 K)`.
    Ascii,
    /// `uW m-2 K-1`, as the CF conventions and UDUNITS write it.
    Cf,
    /// `microwatts per square metre per kelvin`.
    Names,
    /// `\mathrm{\mu W}\,\mathrm{m}^{-2}\,\mathrm{K}^{-1}`, for maths mode.
    Latex,
}

impl Style {
    pub(super) fn notation(self) -> Option<Notation> {
        match self {
            Self::Unicode => Some(Notation::Unicode),
            Self::Ascii => Some(Notation::Ascii),
            Self::Cf => Some(Notation::Cf),
            Self::Names | Self::Latex => None,
        }
    }
}

/// A quantity, or a unit, that is ready to print in a [`Style`]. It honours width and precision.
///
/// ```
/// use units_si::prelude::*;
///
/// let flux = 2.5 * unit!("kg m-2 s-1");
/// assert_eq!(flux.display(Style::Cf).to_string(), "2.5 kg m-2 s-1");
/// assert_eq!(flux.display(Style::Names).to_string(), "2.5 kilograms per square metre per second");
/// assert_eq!((0.00047 * unit!("F")).display(Style::Unicode).with_best_prefix().to_string(), "470 µF");
/// ```
#[derive(Clone)]
#[must_use]
pub struct Styled<'a, T = f64> {
    pub(super) number: Option<T>,
    pub(super) terms: Vec<Placed<'a>>,
    pub(super) origin: &'a str,
    pub(super) style: Style,
}

impl<T> Styled<'_, T> {
    fn unit(&self, is_plural: bool) -> String {
        match (self.style.notation(), self.style) {
            (Some(notation), _) => long_symbol(&self.terms, notation).as_str().into(),
            (_, Style::Names) => names::unit(&self.terms, is_plural),
            _ => latex::unit(&self.terms),
        }
    }

    fn write(&self, f: &mut Formatter<'_>, write: fn(&T, &mut Formatter<'_>) -> fmt::Result) -> fmt::Result {
        let Some(number) = &self.number else { return write_unit(f, &self.unit(false)) };
        let number: WriteNumber<'_> = &|f| write(number, f);
        if let Some(notation) = self.style.notation() {
            return write_quantity(
                f,
                number,
                &after_number(&self.unit(false), is_unspaced(&self.terms, notation), self.origin),
            );
        }
        let mut digits = String::new();
        Number { write: number, precision: f.precision(), plus: f.sign_plus(), zeros: 0 }.write_to(&mut digits)?;
        if self.style == Style::Latex {
            let quantity = latex::quantity(&digits, &self.terms, self.origin);
            return write_quantity(f, &|f| f.write_str(&quantity), &[]);
        }
        write_quantity(
            f,
            number,
            &after_number(&self.unit(digits.trim_start_matches(['+', '-']) != "1"), false, self.origin),
        )
    }
}

impl<T: Display> Display for Styled<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, T::fmt)
    }
}

impl<T: LowerExp> LowerExp for Styled<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, T::fmt)
    }
}

impl<T: fmt::Debug> fmt::Debug for Styled<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, T::fmt)
    }
}

fn of_type<U: Scale, T>(number: Option<T>, style: Style) -> Styled<'static, T> {
    Styled { number, terms: const { &U::SPELT }.terms.as_slice().to_vec(), origin: Symbol::<U>::ORIGIN, style }
}

macro_rules! values {
    ($($value:ident),*) => {$(
        impl<U: Scale, T: Clone> $value<U, T> {
            /// Prints in the given style.
            pub fn display(&self, style: Style) -> Styled<'static, T> {
                of_type::<U, T>(Some(self.value.clone()), style)
            }
        }
    )*};
}

values!(Quantity, Point, Level, Reading);

impl<F, S> crate::typed::unit::Unit<F, S>
where
    Self: Scale,
{
    /// Prints in the given style.
    pub fn display(self, style: Style) -> Styled<'static> {
        of_type::<Self, f64>(None, style)
    }
}
