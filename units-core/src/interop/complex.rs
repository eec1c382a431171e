//! Complex numbers as storage.

use core::ops::{Add, Div, Mul, Sub};

use num_complex::Complex;

use crate::typed::storage::{Conversion, Divide, Multiply, Scalar, Storage, character};

impl<T: Scalar> Storage for Complex<T> {
    type Character = character::Scalar;

    #[inline]
    fn rescale<C: Conversion>(self) -> Self {
        Self::new(self.re.rescale::<C>(), self.im.rescale::<C>())
    }
}

impl<T: Scalar> Scalar for Complex<T>
where
    Self: Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>,
{
    fn zero() -> Self {
        Self::new(T::zero(), T::zero())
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
