//! Quantities whose unit is in their type.

#[doc(hidden)]
pub(crate) mod algebra;
pub(crate) mod bounds;
pub(crate) mod checked;
pub(crate) mod level;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod level_ops;
mod maths;
pub(crate) mod ops;
pub(crate) mod origin;
pub(crate) mod point;
mod point_ops;
pub(crate) mod point_unit;
pub(crate) mod preferences;
pub(crate) mod promotion;
pub(crate) mod quantity;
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
