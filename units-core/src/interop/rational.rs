//! Ratios of primitive integers as storage. Their conversions are exact, between origins too, and nothing wraps.

use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub};

use crate::exact::{Fraction, IntegerLine};
use crate::typed::scale::Plan;
use crate::typed::storage::vetting::integer_line;
use crate::typed::storage::{Conversion, ConversionError, Scalar, Storage, character, conversion_failed};

/// Computes in 128 bits with cancelling, so only a result that does not fit is likely to overflow.
fn apply(line: IntegerLine, value: Fraction) -> Option<Fraction> {
    let divisor = i128::try_from(line.divisor).ok()?;
    let scaled = value.checked_mul(Fraction::new(line.slope.try_into().ok()?, divisor)?)?;
    scaled.checked_add(Fraction::new(line.intercept, divisor)?)
}

macro_rules! ratios {
    ($($integer:ty)*) => {$(
        impl Storage for Ratio<$integer> {
            type Character = character::Scalar;

            #[track_caller]
            fn rescale<C: Conversion>(self) -> Self {
                self.rebase::<C>()
            }

            #[track_caller]
            fn rebase<C: Conversion>(self) -> Self {
                if Plan::<C>::IS_IDENTITY {
                    return self;
                }
                let converted = || {
                    let (above, below) = self.reduced().into_raw();
                    let value = Fraction::new(above.try_into().ok()?, below.try_into().ok()?)?;
                    let result = apply(const { integer_line::<C>(None, false) }, value)?;
                    Some(Self::new_raw(result.numerator.try_into().ok()?, result.denominator.try_into().ok()?))
                };
                converted().unwrap_or_else(|| conversion_failed(ConversionError::Overflow, C::SOURCE, C::TARGET))
            }

            #[track_caller]
            fn plus(self, other: Self) -> Self {
                self.checked_add(&other).expect("a sum of quantities overflows")
            }

            #[track_caller]
            fn minus(self, other: Self) -> Self {
                self.checked_sub(&other).expect("a difference of quantities overflows")
            }
        }

        impl Scalar for Ratio<$integer> {
            fn zero() -> Self {
                Self::new_raw(0, 1)
            }

            #[track_caller]
            fn times(self, other: Self) -> Self {
                self.checked_mul(&other).expect("a product of quantities overflows")
            }

            #[track_caller]
            fn over(self, other: Self) -> Self {
                self.checked_div(&other).expect("a quotient of quantities overflows, or divides by zero")
            }
        }
    )*};
}

ratios!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
