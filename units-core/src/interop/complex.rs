//! Complex numbers as storage.

use core::ops::{Add, Div, Mul, Sub};

use num_complex::Complex;

use crate::typed::storage::vetting::Range;
use crate::typed::storage::{Conversion, Divide, Multiply, Scalar, Storage, character};

impl<T: Scalar> Storage for Complex<T> {
    type Character = character::Scalar;
    const RANGE: Option<Range> = T::RANGE;

    #[inline]
    fn rescale<C: Conversion>(self) -> Self {
        Self::new(self.re.rescale::<C>(), self.im.rescale::<C>())
    }

    // By parts, so that integer parts never wrap.

    #[inline]
    fn plus(self, other: Self) -> Self {
        Self::new(self.re.plus(other.re), self.im.plus(other.im))
    }

    #[inline]
    fn minus(self, other: Self) -> Self {
        Self::new(self.re.minus(other.re), self.im.minus(other.im))
    }
}

impl<T: Scalar> Scalar for Complex<T>
where
    Self: Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>,
{
    fn zero() -> Self {
        Self::new(T::zero(), T::zero())
    }

    #[inline]
    fn times(self, other: Self) -> Self {
        let real = self.re.clone().times(other.re.clone()).minus(self.im.clone().times(other.im.clone()));
        Self::new(real, self.re.times(other.im).plus(self.im.times(other.re)))
    }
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
