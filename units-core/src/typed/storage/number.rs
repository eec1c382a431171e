//! Conversions between the primitive number types.

use core::fmt;

use super::integer::apply_line;
use super::vetting::integer_line;
use super::{Conversion, ConversionError, Rounding, Scalar};
use crate::typed::scale::Plan;

/// A value of any primitive number type.
#[derive(Clone, Copy)]
pub enum Wide {
    Integer { is_negative: bool, size: u128 },
    Float(f64),
}

pub(super) mod sealed {
    use super::{ConversionError, Rounding, Wide};

    pub trait Primitive: Sized {
        const NAME: &'static str;
        /// The bits of an integer, and 0 for a float.
        const INTEGER_BITS: u32;

        fn widen(self) -> Wide;
        /// Without a rounding, a fraction is an error for an integer.
        fn narrow(wide: Wide, rounding: Option<Rounding>) -> Result<Self, ConversionError>;
        fn one() -> Self;
    }
}

/// `f32`, `f64` or an integer type.
pub trait Primitive:
    sealed::Primitive
    + Scalar
    + Copy
    + Default
    + PartialOrd
    + core::iter::Sum
    + fmt::Display
    + fmt::Debug
    + fmt::LowerExp
    + core::str::FromStr
    + Send
    + Sync
    + 'static
{
}

/// A cast that cannot lose a fraction: to a float, or between integers.
#[diagnostic::on_unimplemented(
    message = "casting `{Source}` to `{Self}` could truncate",
    label = "a float has a fraction to lose",
    note = "`cast_rounded` names the rounding, and `checked_cast` fails where there is a fraction"
)]
pub trait CastFrom<Source>: Primitive {}

impl Wide {
    #[inline(always)]
    pub(crate) fn is_nan(self) -> bool {
        matches!(self, Self::Float(number) if number.is_nan())
    }

    pub(crate) fn to_f64(self) -> f64 {
        match self {
            Self::Integer { is_negative: true, size } => -(size as f64),
            Self::Integer { size, .. } => size as f64,
            Self::Float(number) => number,
        }
    }
}

/// Changes the unit and the storage in one step, so that nothing between them can overflow or round.
#[inline]
pub(crate) fn convert_number<C: Conversion, T: Primitive, W: Primitive>(
    value: T,
    rounding: Option<Rounding>,
) -> Result<W, ConversionError> {
    let line = const {
        if T::INTEGER_BITS > 0 && W::INTEGER_BITS > 0 { Some(integer_line::<C>(W::RANGE, false)) } else { None }
    };
    let floats = const { if T::INTEGER_BITS > 0 && W::INTEGER_BITS > 0 { None } else { Some(Plan::<C>::line()) } };
    match (line, floats, value.widen()) {
        (_, _, wide) if Plan::<C>::IS_IDENTITY => W::narrow(wide, rounding),
        (Some(line), _, Wide::Integer { is_negative, size }) => {
            W::narrow(apply_line(line, T::INTEGER_BITS, is_negative, size, rounding)?, None)
        }
        (_, Some(line), wide) => {
            let (before, after) =
                (wide.to_f64(), if Plan::<C>::HAS_SHIFT { line.at(wide.to_f64()) } else { line.slope * wide.to_f64() });
            let is_lost =
                (before.is_finite() && !after.is_finite()) || (after == 0.0 && before != 0.0 && !Plan::<C>::HAS_SHIFT);
            if is_lost { Err(ConversionError::Overflow) } else { W::narrow(Wide::Float(after), rounding) }
        }
        _ => unreachable!("one of the two lines is there"),
    }
}
