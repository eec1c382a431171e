//! Matrices of mixed units. nalgebra does the arithmetic on the numbers, and the dimensions travel beside them.

mod arithmetic;
mod balance;
mod build;
mod dimension_map;
mod dimensions;
mod eigen;
mod entry;
mod factorisations;
mod linear_map;
mod operators;
mod powers;
mod schur;

pub use dimension_map::DimensionMap;
pub use eigen::Eigen;
pub use entry::IntoEntry;
pub use factorisations::{Cholesky, Lu};
pub use linear_map::LinearMap;
