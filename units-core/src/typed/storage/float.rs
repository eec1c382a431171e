//! `f32` and `f64` as storage.

use super::number::sealed;
use super::{CastFrom, Conversion, ConversionError, Operands, Primitive, Rounding, Scalar, Storage, Wide, character};
use crate::typed::scale::Plan;

/// `f32` or `f64`.
#[diagnostic::on_unimplemented(
    message = "this needs a quantity of floats, not of `{Self}`",
    note = "`cast::<f64>()` changes the storage type"
)]
pub trait Float: Primitive + core::ops::Neg<Output = Self> + Into<f64> {
    #[doc(hidden)]
    const SMALLEST_NORMAL: f64;

    #[doc(hidden)]
    fn from_f64(number: f64) -> Self;
}

macro_rules! floats {
    ($($float:ident: |$value:ident| $rescaled:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Storage for $float {
            type Character = character::Scalar;

            #[inline(always)]
            fn rescale<C: Conversion>(self) -> Self {
                let $value = self;
                $rescaled
            }

            #[inline(always)]
            fn plus_converted<C: Conversion, O: Operands>(self, $value: Self) -> Self {
                self + $rescaled
            }

            #[inline(always)]
            fn minus_converted<C: Conversion, O: Operands>(self, $value: Self) -> Self {
                self - $rescaled
            }

            #[inline(always)]
            fn rebase<C: Conversion>(self) -> Self {
                if Plan::<C>::HAS_SHIFT { Plan::<C>::LINE.at(self.into()) as Self } else { self.rescale::<C>() }
            }

            #[inline(always)]
            fn plus<O: Operands>(self, other: Self) -> Self {
                self + other
            }

            #[inline(always)]
            fn minus<O: Operands>(self, other: Self) -> Self {
                self - other
            }

            #[inline(always)]
            fn negated<O: Operands>(self) -> Self {
                -self
            }
        }

        #[diagnostic::do_not_recommend]
        impl Scalar for $float {
            #[inline(always)]
            fn zero() -> Self {
                0.0
            }

            #[inline(always)]
            fn times<O: Operands>(self, other: Self) -> Self {
                self * other
            }

            #[inline(always)]
            fn over<O: Operands>(self, other: Self) -> Self {
                self / other
            }
        }

        impl sealed::Primitive for $float {
            const NAME: &'static str = stringify!($float);
            const INTEGER_BITS: u32 = 0;

            #[inline]
            fn widen(self) -> Wide {
                Wide::Float(self.into())
            }

            #[inline]
            fn narrow(wide: Wide, _: Option<Rounding>) -> Result<Self, ConversionError> {
                match wide {
                    Wide::Integer { is_negative, size } => Ok(if is_negative { -(size as Self) } else { size as Self }),
                    Wide::Float(wide) => {
                        let narrow = wide as Self;
                        let is_kept = narrow.is_finite() == wide.is_finite() && (narrow == 0.0) == (wide == 0.0);
                        if is_kept { Ok(narrow) } else { Err(ConversionError::Overflow) }
                    }
                }
            }

            fn one() -> Self {
                1.0
            }
        }

        impl Primitive for $float {}

        #[diagnostic::do_not_recommend]
        impl<Source: Primitive> CastFrom<Source> for $float {}

        #[diagnostic::do_not_recommend]
        impl Float for $float {
            const SMALLEST_NORMAL: f64 = Self::MIN_POSITIVE as f64;

            #[inline(always)]
            fn from_f64(number: f64) -> Self {
                number as Self
            }
        }
    )*};
}

floats! {
    // A factor of 1 is multiplied like any other: a release build drops it, and a debug build is spared a branch.
    f64: |value| value * C::F64;
    // A factor beyond `f32` can still give a result within it.
    f32: |value| match Plan::<C>::F32 {
        Some(factor) => value * factor,
        None => (f64::from(value) * C::F64) as f32,
    };
}
