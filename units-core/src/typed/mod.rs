//! Quantities whose unit is in their type.

// First, so that rustdoc lists their own methods before those that other modules add.
pub(crate) mod level;
pub(crate) mod point;
pub(crate) mod quantity;

#[doc(hidden)]
pub(crate) mod algebra;
pub(crate) mod bounds;
pub(crate) mod checked;
mod common;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod level_ops;
mod maths;
pub(crate) mod ops;
pub(crate) mod origin;
mod point_ops;
pub(crate) mod point_unit;
pub(crate) mod preferences;
pub(crate) mod promotion;
pub(crate) mod reading;
pub(crate) mod scale;
mod slices;
pub(crate) mod spec;
pub(crate) mod storage;
#[doc(hidden)]
pub(crate) mod system;
#[doc(hidden)]
pub(crate) mod terms;
pub(crate) mod unit;
