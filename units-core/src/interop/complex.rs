//! Complex numbers as storage.

use core::ops::{Add, Div, Mul, Neg, Sub};

use num_complex::Complex;

use crate::typed::storage::vetting::Range;
use crate::typed::storage::{Conversion, Divide, Multiply, Operands, Scalar, Storage, character};

impl<T: Scalar> Storage for Complex<T> {
    type Character = character::Scalar;
    const RANGE: Option<Range> = T::RANGE;

    #[inline]
    fn rescale<C: Conversion>(self) -> Self {
        Self::new(self.re.rescale::<C>(), self.im.rescale::<C>())
    }

    // By parts, so that integer parts never wrap.

    #[inline]
    #[track_caller]
    fn plus<O: Operands>(self, other: Self) -> Self {
        Self::new(self.re.plus::<O>(other.re), self.im.plus::<O>(other.im))
    }

    #[inline]
    #[track_caller]
    fn minus<O: Operands>(self, other: Self) -> Self {
        Self::new(self.re.minus::<O>(other.re), self.im.minus::<O>(other.im))
    }

    #[inline]
    #[track_caller]
    fn negated<O: Operands>(self) -> Self
    where
        Self: Neg<Output = Self>,
    {
        // A float is not subtracted from 0, which would lose the sign of a zero.
        if T::CAN_OVERFLOW { Self::new(T::zero().minus::<O>(self.re), T::zero().minus::<O>(self.im)) } else { -self }
    }
}

impl<T: Scalar> Scalar for Complex<T>
where
    Self: Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>,
{
    const CAN_OVERFLOW: bool = T::CAN_OVERFLOW;

    fn zero() -> Self {
        Self::new(T::zero(), T::zero())
    }

    #[inline]
    #[track_caller]
    fn times<O: Operands>(self, other: Self) -> Self {
        let real = product::<O, T>(&self.re, &other.re).minus::<O>(product::<O, T>(&self.im, &other.im));
        Self::new(real, self.re.times::<O>(other.im).plus::<O>(self.im.times::<O>(other.re)))
    }

    #[inline]
    #[track_caller]
    fn over<O: Operands>(self, other: Self) -> Self {
        let norm = product::<O, T>(&other.re, &other.re).plus::<O>(product::<O, T>(&other.im, &other.im));
        let real = product::<O, T>(&self.re, &other.re).plus::<O>(product::<O, T>(&self.im, &other.im));
        let imaginary = self.im.times::<O>(other.re).minus::<O>(self.re.times::<O>(other.im));
        Self::new(real.over::<O>(norm.clone()), imaginary.over::<O>(norm))
    }
}

#[inline]
#[track_caller]
fn product<O: Operands, T: Scalar>(left: &T, right: &T) -> T {
    left.clone().times::<O>(right.clone())
}

macro_rules! with_reals {
    ($($real:ty),*) => {$(
        with_reals!(@one Multiply multiply *, Complex<$real>, $real, Complex<$real>);
        with_reals!(@one Multiply multiply *, $real, Complex<$real>, Complex<$real>);
        with_reals!(@one Divide divide /, Complex<$real>, $real, Complex<$real>);
        with_reals!(@one Divide divide /, $real, Complex<$real>, Complex<$real>);
    )*};
    (@one $trait:ident $method:ident $operator:tt, $left:ty, $right:ty, $output:ty) => {
        #[diagnostic::do_not_recommend]
        impl $trait<$right> for $left {
            type Output = $output;

            #[inline]
            fn $method(self, other: $right) -> $output {
                self $operator other
            }
        }
    };
}

with_reals!(f32, f64);
