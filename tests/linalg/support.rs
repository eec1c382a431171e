use std::fmt::Debug;

use nalgebra::DMatrix;
use units_si::linalg::{LinearMap, UnitMap};
use units_si::{Error, ErrorKind, System};

#[track_caller]
pub(crate) fn matrix<const R: usize, const C: usize>(rows: [[&str; C]; R]) -> LinearMap {
    LinearMap::from_rows(rows).unwrap()
}

pub(crate) fn plain<const R: usize, const C: usize>(rows: [[f64; C]; R]) -> LinearMap {
    LinearMap::from_rows(rows).unwrap()
}

pub(crate) fn plant() -> LinearMap {
    let units = UnitMap::new(System, ["kg/s", "kW"], ["m3/s", "kPa"]).unwrap();
    LinearMap::new(&DMatrix::from_row_slice(2, 2, &[1.0, 0.1, 0.2, 1.0]), &units).unwrap()
}

pub(crate) fn oscillator() -> LinearMap {
    let units = UnitMap::new(System, ["m", "m/s"], ["m/s", "m/s2"]).unwrap();
    LinearMap::new(&DMatrix::from_row_slice(2, 2, &[0.0, 1.0, -4.0, 0.0]), &units).unwrap()
}

#[track_caller]
pub(crate) fn assert_close(found: &LinearMap, expected: &LinearMap) {
    assert_eq!(found.dimensions(), expected.dimensions());
    let error = (found.base_values() - expected.base_values()).norm();
    assert!(error <= 1e-11 * expected.base_values().norm().max(1.0), "found\n{found}\nexpected\n{expected}");
}

#[track_caller]
pub(crate) fn assert_refused<T: Debug>(result: Result<T, Error>, kind: ErrorKind, words: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
}
