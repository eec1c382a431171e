//! Prints quantities, units and dimensions.

#[cfg(any(feature = "std", feature = "alloc"))]
mod best_prefix;
#[cfg(any(feature = "std", feature = "alloc"))]
mod dynamic;
#[cfg(any(feature = "std", feature = "alloc"))]
mod latex;
mod layout;
#[cfg(any(feature = "std", feature = "alloc"))]
mod model;
#[cfg(any(feature = "std", feature = "alloc"))]
mod names;
#[cfg(any(feature = "std", feature = "alloc"))]
mod styled;
mod typed;

#[cfg(any(feature = "std", feature = "alloc"))]
pub use styled::{Style, Styled};
