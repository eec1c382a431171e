//! The engine of `units-si`: exact magnitudes, dimensions, and quantities, typed
//! and at run time. It knows no particular unit. Depend on `units-si`, which re-exports all of it.
//!
//! Imports point one way: `exact`, `limits` ← `model` ← `syntax` ← `definition`, `typed` ← `dynamic` ← `format` and the
//! integrations.

#![no_std]
#![cfg_attr(
    not(any(feature = "std", feature = "alloc")),
    expect(dead_code, reason = "parts of the tables and of the exact numbers serve only the run-time half")
)]

#[cfg(any(feature = "std", feature = "alloc"))]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// From the bottom up, which is also the order in which rustdoc lists the methods of a type.
mod exact;
mod limits;
pub mod model;

#[cfg(any(feature = "std", feature = "alloc"))]
mod definition;
#[cfg(any(feature = "std", feature = "alloc"))]
mod syntax;
mod typed;

#[cfg(any(feature = "std", feature = "alloc"))]
mod dynamic;
mod format;
#[cfg(feature = "fury")]
pub mod fury;
mod interop;
#[cfg(any(feature = "std", feature = "alloc"))]
pub mod linalg;
#[doc(hidden)]
pub mod plumbing;

#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
pub use interop::containers::QuantityView;
#[cfg(feature = "serde")]
pub use interop::serde;
pub use model::Formula;
// Public, so that the compiler prints it without a path.
pub use typed::algebra::Pow;
pub use typed::bounds::{DimensionOf, Measurand, QuantityOf, QuantitySpecOf, ReferenceOf, Stored, UnitOf};
pub use typed::level::{Level, LevelUnit};
#[cfg(any(feature = "std", feature = "libm"))]
pub use typed::level_ops::LevelTarget;
pub use typed::ops::SumUnit;
pub use typed::origin::{Origin, PointOriginFor, Zero};
pub use typed::point::{Point, PointOf};
pub use typed::point_unit::{PointScale, PointUnit};
pub use typed::quantity::Quantity;
pub use typed::reading::{FormulaUnit, Reading};
pub use typed::spec::{Derived, KindOf, Plain, Spec};
pub use typed::storage::{ConversionError, Rounding};
pub use typed::unit::{BaseUnit, Product, Quotient, Raised, StaticUnit, Unit};
#[cfg(any(feature = "std", feature = "alloc"))]
pub use {
    definition::DefinitionError,
    dynamic::{AsUnit, CompactQuantity, Converter, ConverterKind, DynQuantity, DynUnit, Registry, UnitSystem},
    format::{Style, Styled},
    syntax::{Error, ErrorKind, decode_text},
};

/// The run-time types with their system as a parameter.
///
/// Each system has aliases of the same names, in which it is filled in. These serve a [`Registry`], or any system.
///
/// ```
/// use units_si::{Registry, generic};
///
/// fn span(registry: &Registry) -> Option<generic::DynQuantity<&Registry>> {
///     registry.quantity("364.4 smoots").ok()
/// }
/// ```
#[cfg(any(feature = "std", feature = "alloc"))]
pub mod generic {
    pub use crate::dynamic::{CompactQuantity, DynQuantity, DynUnit};
    #[cfg(feature = "nalgebra")]
    pub use crate::linalg::{Cholesky, DimensionMap, Eigen, LinearMap, Lu};
}

/// What a quantity can hold, and how to make it hold a type of your own.
pub mod storage {
    pub use crate::typed::storage::{
        CastFrom, Character, Conversion, Divide, Float, Integer, Multiply, Primitive, Scalar, Storage, character,
    };
}

/// Other ways to choose the unit of a sum than "the left one".
pub mod promotion {
    pub use crate::typed::preferences::{Preferences, Preferred, Promoted, promote};
    pub use crate::typed::promotion::{Contextual, Fixed, Governed};
}
