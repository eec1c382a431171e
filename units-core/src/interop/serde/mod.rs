//! Other ways for serde to write and read a field than its own `Serialize` and `Deserialize`.
//!
//! By default a value is one string, such as `"90 km/h"`, in every format. It is read from any compatible unit.
//!
//! | Use | For |
//! |---|---|
//! | [`bare`] | A number alone, in the unit of the field's type |
//! | [`InSystem`] | Text that may use the units of a system that the field's type does not imply |
//! | [`Seed`] | Text in the units of a [`Registry`](crate::Registry) |
//!
//! The manual's page on serialization has the format, and examples.

mod containers;
mod run_time;
mod text;
mod typed;

use core::fmt;
use core::marker::PhantomData;

use serde::de::DeserializeSeed;
use serde::{Deserializer, Serializer};

use crate::dynamic::UnitSystem;
use encoding::{Encoded, Named};

mod encoding {
    use serde::{Deserializer, Serializer};

    /// As a number alone.
    #[derive(Clone, Copy)]
    pub struct Bare;

    /// As text in the system `S`.
    #[derive(Clone, Copy)]
    pub struct Named<S>(pub(super) S);

    /// A field that can be written and read in the way `How`.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot be stored in this way",
        note = "a quantity, a point, a level or a reading can, and an `Option`, a `Vec` or a `BTreeMap` of those"
    )]
    pub trait Encoded<How>: Sized {
        fn write<W: Serializer>(&self, how: How, writer: W) -> Result<W::Ok, W::Error>;
        fn read<'de, R: Deserializer<'de>>(how: How, reader: R) -> Result<Self, R::Error>;
    }
}

/// For `#[serde(with = "units_si::serde::bare")]`: the number alone, in the unit of the field's type.
///
/// It serves typed values of any storage, and an `Option`, a `Vec` or a `BTreeMap` of them. The data does not name
/// the unit, so changing the type of the field changes what stored numbers mean.
pub mod bare {
    use serde::{Deserializer, Serializer};

    use super::encoding::{Bare, Encoded};

    /// Writes the number as its own type would be written.
    pub fn serialize<F: Encoded<Bare>, W: Serializer>(field: &F, serializer: W) -> Result<W::Ok, W::Error> {
        field.write(Bare, serializer)
    }

    /// Reads a number, and takes it to be in the field's unit.
    pub fn deserialize<'de, F: Encoded<Bare>, R: Deserializer<'de>>(deserializer: R) -> Result<F, R::Error> {
        F::read(Bare, deserializer)
    }
}

/// For `#[serde(with = "units_si::serde::InSystem::<my::System>")]`: text in the units of the compiled system `S`.
///
/// A field in metres knows only the SI. With this it also reads the lengths that `S` adds. It serves typed values, and
/// an `Option`, a `Vec` or a `BTreeMap` of them.
#[derive(Debug)]
pub struct InSystem<S>(PhantomData<S>);

impl<S: UnitSystem + Default> InSystem<S> {
    /// Writes the usual text, or fails if `S` would not read it back.
    pub fn serialize<F: Encoded<Named<S>>, W: Serializer>(field: &F, serializer: W) -> Result<W::Ok, W::Error> {
        field.write(Named(S::default()), serializer)
    }

    /// Reads text in any compatible unit of `S`.
    pub fn deserialize<'de, F: Encoded<Named<S>>, R: Deserializer<'de>>(deserializer: R) -> Result<F, R::Error> {
        F::read(Named(S::default()), deserializer)
    }
}

/// A `DeserializeSeed` that reads a `T` with the units of a system that is a value, such as a `&Registry`.
///
/// `T` is a typed value, a [run-time one](crate::generic) of that system, or an
/// `Option`, a `Vec` or a `BTreeMap` of those.
pub struct Seed<S, T> {
    system: S,
    value: PhantomData<fn() -> T>,
}

impl<S: UnitSystem, T> Seed<S, T> {
    /// A seed that reads with the units of `system`.
    pub fn new(system: S) -> Self {
        Self { system, value: PhantomData }
    }
}

impl<'de, S: UnitSystem, T: Encoded<Named<S>>> DeserializeSeed<'de> for Seed<S, T> {
    type Value = T;

    fn deserialize<R: Deserializer<'de>>(self, deserializer: R) -> Result<T, R::Error> {
        T::read(Named(self.system), deserializer)
    }
}

impl<S: Copy, T> Clone for Seed<S, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S: Copy, T> Copy for Seed<S, T> {}

impl<S: fmt::Debug, T> fmt::Debug for Seed<S, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Seed").field(&self.system).finish()
    }
}
