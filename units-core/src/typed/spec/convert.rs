//! Changing the specification of a quantity.

use super::algebra::{Plain, SpecAlgebra};
use super::checks::{Casts, CharacterFits, RelationOf, Specializes};
use crate::typed::bounds::{Measurand, SameDimension};
use crate::typed::quantity::Quantity;
use crate::typed::storage::Storage;
use crate::typed::unit::StaticUnit;

impl<U: StaticUnit, T: Storage> Quantity<U, T> {
    /// Declares it to be a `Q`, which may be more special than it is known to be: a length to be a height, or a plain
    /// `N m` to be a torque. The unit stays.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let torque: Torque = (10.0 * unit!("N") * (0.5 * unit!("m"))).specialize::<spec::torque>();
    /// assert_eq!(torque.to_string(), "5 N m");
    /// ```
    #[inline(always)]
    pub fn specialize<Q: Measurand>(self) -> Quantity<U::With<Q::Wanted>, T>
    where
        U::Dimension: SameDimension<Q::Base>,
        RelationOf<U::Spec, Q::Wanted>: Specializes<U::Spec, Q::Wanted>,
        T::Character: CharacterFits<<Q::Wanted as SpecAlgebra>::Character, Q::Wanted>,
    {
        Quantity::wrap(self.value)
    }

    /// Declares it to be a `Q` from another branch of its kind: a height to be a width. The unit stays.
    #[inline(always)]
    pub fn cast_spec<Q: Measurand>(self) -> Quantity<U::With<Q::Wanted>, T>
    where
        U::Dimension: SameDimension<Q::Base>,
        RelationOf<U::Spec, Q::Wanted>: Casts<U::Spec, Q::Wanted>,
        T::Character: CharacterFits<<Q::Wanted as SpecAlgebra>::Character, Q::Wanted>,
    {
        Quantity::wrap(self.value)
    }

    /// Forgets the specification, and with it the kind.
    #[inline(always)]
    pub fn without_spec(self) -> Quantity<U::With<Plain>, T> {
        Quantity::wrap(self.value)
    }
}
