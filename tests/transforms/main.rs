//! Conversions that are more than a factor: converters, levels, formulas, and the symbols of FURY.

mod converters;
mod formulas;
#[cfg(feature = "fury")]
mod fury_aliases;
#[cfg(feature = "fury")]
mod fury_symbols;
mod levels;

use std::fmt::Debug;

use units_si::{DynQuantity, Error, ErrorKind};

fn quantity(text: &str) -> DynQuantity {
    text.parse().unwrap()
}

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-13 * expected.abs(), "{found} is not {expected}");
}

#[track_caller]
fn assert_refused<T: Debug>(result: Result<T, Error>, kind: ErrorKind, cause: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(cause), "{error:?}");
}
