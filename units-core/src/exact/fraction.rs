//! Signed rational numbers, for offsets and for numbers that are read exactly.

use super::{Magnitude, gcd, some};

/// In lowest terms, with a positive denominator, and a numerator that can be negated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fraction {
    pub(crate) numerator: i128,
    pub(crate) denominator: i128,
}

impl Fraction {
    pub(crate) const ZERO: Self = Self { numerator: 0, denominator: 1 };

    /// The denominator is positive.
    pub(crate) const fn new(numerator: i128, denominator: i128) -> Option<Self> {
        if numerator == i128::MIN {
            return None;
        }
        let common = gcd(numerator.unsigned_abs(), denominator as u128) as i128;
        Some(Self { numerator: numerator / common, denominator: denominator / common })
    }

    pub(crate) const fn from_magnitude(magnitude: &Magnitude) -> Option<Self> {
        const MAX: u128 = i128::MAX as u128;
        match magnitude.to_ratio() {
            Some((above @ ..=MAX, below @ ..=MAX)) => {
                Some(Self { numerator: above as i128, denominator: below as i128 })
            }
            _ => None,
        }
    }

    pub(crate) const fn is_zero(self) -> bool {
        self.numerator == 0
    }

    pub(crate) const fn negated(self) -> Self {
        Self { numerator: -self.numerator, denominator: self.denominator }
    }

    pub(crate) const fn checked_add(self, other: Self) -> Option<Self> {
        let common = gcd(self.denominator as u128, other.denominator as u128) as i128;
        let left = some!(self.numerator.checked_mul(other.denominator / common));
        let right = some!(other.numerator.checked_mul(self.denominator / common));
        Self::new(some!(left.checked_add(right)), some!(self.denominator.checked_mul(other.denominator / common)))
    }

    pub(crate) const fn checked_mul(self, other: Self) -> Option<Self> {
        let a = some!(Self::new(self.numerator, other.denominator));
        let b = some!(Self::new(other.numerator, self.denominator));
        Self::new(some!(a.numerator.checked_mul(b.numerator)), some!(a.denominator.checked_mul(b.denominator)))
    }

    pub(crate) const fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }
}
