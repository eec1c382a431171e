//! Integrations with other crates, each behind its feature.

#[cfg(feature = "num-complex")]
mod complex;
#[cfg(feature = "num-rational")]
mod rational;
#[cfg(feature = "serde")]
pub mod serde;
