//! Specifications: what a quantity is, beyond its dimension.

pub(crate) mod algebra;
pub(crate) mod checks;
mod convert;
mod rules;

pub use algebra::{Derived, KindOf, Plain, Spec};
