//! Between turns a second and hertz, which differ by the mark of angle.

use units_core::storage::Storage;
use units_core::{DimensionOf, Quantity, StaticUnit, Stored, storage::character::Scalar};

use crate::sealed::Sealed;
use crate::{AngularVelocity, Frequency, unit};

/// From an angular velocity to a frequency.
///
/// ```
/// use units_si::prelude::*;
///
/// assert_eq!((60.0 * unit!("rpm")).to_frequency().to_string(), "1 Hz");
/// ```
pub trait Rotational<U, T>: Sealed {
    /// The number of whole turns in a second.
    fn to_frequency(self) -> Stored<Frequency, T>
    where
        U: DimensionOf<AngularVelocity>;
}

/// From a frequency to an angular velocity.
///
/// ```
/// use units_si::prelude::*;
///
/// assert_eq!((1.0 * unit!("Hz")).to_angular_velocity().value_in(unit!("rpm")), 60.0);
/// ```
pub trait Cyclic<U, T>: Sealed {
    /// The angular velocity of one whole turn in each cycle.
    fn to_angular_velocity(self) -> Quantity<unit!("rev/s"), T>
    where
        U: DimensionOf<Frequency>;
}

impl<U: StaticUnit, T: Storage<Character = Scalar>> Rotational<U, T> for Quantity<U, T> {
    #[inline]
    fn to_frequency(self) -> Stored<Frequency, T>
    where
        U: DimensionOf<AngularVelocity>,
    {
        Quantity::new(self.value_in(unit!("rev/s")), unit!("Hz"))
    }
}

impl<U: StaticUnit, T: Storage<Character = Scalar>> Cyclic<U, T> for Quantity<U, T> {
    #[inline]
    fn to_angular_velocity(self) -> Quantity<unit!("rev/s"), T>
    where
        U: DimensionOf<Frequency>,
    {
        Quantity::new(self.value_in(unit!("Hz")), unit!("rev/s"))
    }
}
