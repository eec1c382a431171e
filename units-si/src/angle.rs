//! Trigonometry, which needs the radian.

use units_core::plumbing::real;
use units_core::storage::Float;
use units_core::{DimensionOf, Quantity, StaticUnit, Stored};

use crate::sealed::Sealed;
use crate::{Angle, Dimensionless, unit};

/// The circular functions of an angle in any unit.
///
/// ```
/// use units_si::prelude::*;
///
/// assert!(((30.0 * unit!("deg")).sin() - 0.5).abs() < 1e-15);
/// ```
pub trait Trigonometry<U, T>: Sealed {
    /// The sine.
    fn sin(self) -> T
    where
        U: DimensionOf<Angle>;

    /// The cosine.
    fn cos(self) -> T
    where
        U: DimensionOf<Angle>;

    /// The tangent.
    fn tan(self) -> T
    where
        U: DimensionOf<Angle>;
}

/// The functions that give an angle. A plain number becomes a quantity with `unit!("1")`.
///
/// ```
/// use units_si::prelude::*;
///
/// let slope = (1.0 * unit!("km")).atan2(1000.0 * unit!("m"));
/// assert_eq!(slope.value_in(unit!("deg")), 45.0);
/// assert_eq!((100.0 * unit!("%")).asin().value_in(unit!("deg")), 90.0);
/// ```
pub trait InverseTrigonometry<U: StaticUnit, T>: Sealed {
    /// The angle with this sine.
    fn asin(self) -> Stored<Angle, T>
    where
        U: DimensionOf<Dimensionless>;

    /// The angle with this cosine.
    fn acos(self) -> Stored<Angle, T>
    where
        U: DimensionOf<Dimensionless>;

    /// The angle with this tangent.
    fn atan(self) -> Stored<Angle, T>
    where
        U: DimensionOf<Dimensionless>;

    /// The angle of the direction that rises by this over the run `x`.
    fn atan2<X: DimensionOf<Quantity<U>>>(self, x: Quantity<X, T>) -> Stored<Angle, T>;
}

macro_rules! functions {
    ($($name:ident)*: $argument:ident in $unit:literal -> $result:ty, $wrap:expr) => {$(
        #[inline]
        fn $name(self) -> $result
        where
            U: DimensionOf<$argument>,
        {
            $wrap(T::from_f64(real::$name(self.value_in(unit!($unit)).into())))
        }
    )*};
}

fn radians<T: Float>(number: T) -> Stored<Angle, T> {
    Quantity::new(number, unit!("rad"))
}

impl<U: StaticUnit, T: Float> Trigonometry<U, T> for Quantity<U, T> {
    functions!(sin cos tan: Angle in "rad" -> T, core::convert::identity);
}

impl<U: StaticUnit, T: Float> InverseTrigonometry<U, T> for Quantity<U, T> {
    functions!(asin acos atan: Dimensionless in "1" -> Stored<Angle, T>, radians);

    #[inline]
    fn atan2<X: DimensionOf<Quantity<U>>>(self, x: Quantity<X, T>) -> Stored<Angle, T> {
        let unit = self.unit();
        radians(T::from_f64(real::atan2(self.value_in(unit).into(), x.value_in(unit).into())))
    }
}
