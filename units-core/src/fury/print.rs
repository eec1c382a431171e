//! Prints symbols.

use alloc::format;
use alloc::string::String;
use core::fmt::{self, Debug, Display, Formatter};

use super::Symbol;
use crate::syntax::scientific;

/// A way to print the factor and the offset of a [`Symbol`]. Each reads back exactly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reals {
    /// `273.15`, which is what `Display` prints.
    #[default]
    Shortest,
    /// `+0.273150000000000E+003`, FURY's default. It has 15 digits, or up to 17 where the number needs them.
    Full,
    /// `+0.27315E+3`, FURY's compact reals.
    Compact,
}

impl Reals {
    /// The number is not zero.
    pub(super) fn spell(self, number: f64) -> String {
        let (digits, tens) = scientific(&format!("{:e}", number.abs()));
        let (sign, tens) = (if number < 0.0 { '-' } else { '+' }, tens + digits.len() as i64);
        match self {
            Self::Shortest => format!("{number:?}").trim_end_matches(".0").into(),
            Self::Full => format!("{sign}0.{digits:0<15}E{tens:+04}"),
            Self::Compact => format!("{sign}0.{digits}E{tens:+}"),
        }
    }
}

impl Symbol {
    /// Prints with the given form of reals. An offset of 0, and a factor or an exponent of 1, are left out.
    ///
    /// ```
    /// use units_si::fury::{Reals, Symbol};
    ///
    /// let kilohertz: Symbol = "1.e3*s-1".parse()?;
    /// assert_eq!(kilohertz.to_string(), "1000 * s-1");
    /// assert_eq!(kilohertz.display(Reals::Compact).to_string(), "+0.1E+4 * s-1");
    /// # Ok::<(), units_si::Error>(())
    /// ```
    pub fn display(&self, reals: Reals) -> impl Display + use<> {
        let mut text = String::from(if self.is_user() { "@user " } else { "" });
        if self.offset() != 0.0 {
            text += &format!("{} + ", reals.spell(self.offset()));
        }
        if self.factor() != 1.0 {
            text += &format!("{} * ", reals.spell(self.factor()));
        }
        text += self.literal();
        if self.exponent() != 1 {
            text += &format!("{}", self.exponent());
        }
        text
    }
}

impl Display for Symbol {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let text = self.display(Reals::Shortest);
        // A precision would cut the text short.
        if f.precision().is_some() { write!(f, "{text}") } else { text.fmt(f) }
    }
}

impl Debug for Symbol {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
