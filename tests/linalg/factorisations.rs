use nalgebra::{Complex, DMatrix};
use units_si::ErrorKind::{DimensionMismatch, OutOfRange, Singular};
use units_si::linalg::LinearMap;
use units_si::prelude::*;

use crate::support::{assert_close, assert_refused, matrix, oscillator, plain, plant};

fn covariance() -> LinearMap {
    matrix([["4 m2", "2 m s"], ["2 m s", "5 s2"]])
}

#[track_caller]
fn assert_values(found: &[Complex<CompactQuantity>], unit: &str, expected: &[(f64, f64)]) {
    assert_eq!(found.len(), expected.len());
    for (value, (re, im)) in found.iter().zip(expected) {
        let error = (value.re.value_in(unit).unwrap() - re).hypot(value.im.value_in(unit).unwrap() - im);
        assert!(error < 1e-12, "{found:?}");
    }
}

/// Checks `A v = λ v` for every pair.
#[track_caller]
pub(crate) fn assert_eigenpairs(a: &LinearMap) {
    let eigen = a.eigen().unwrap();
    let vectors = eigen.vectors();
    for (index, value) in eigen.values().into_iter().enumerate() {
        let [re, im] = [&vectors.re, &vectors.im].map(|v| LinearMap::from_column(v.column(index).unwrap()).unwrap());
        assert!((re.base_values().norm().hypot(im.base_values().norm()) - 1.0).abs() < 1e-12);
        let errors = [a * &re - (&re * value.re - &im * value.im), a * &im - (&re * value.im + &im * value.re)];
        assert!(errors.iter().all(|error| error.base_values().norm() <= 1e-10 * a.base_values().norm()), "{a}");
    }
}

#[test]
fn the_cholesky_factor_of_a_covariance_has_the_units_of_the_vector() {
    let cholesky = covariance().cholesky().unwrap();
    assert_eq!(cholesky.l(), matrix([["2 m", "0 m"], ["1 s", "2 s"]]));
    assert_eq!(cholesky.u(), matrix([["2 m", "1 s"], ["0 m", "2 s"]]));
    assert_eq!(cholesky.l() * cholesky.u(), covariance());
    let inverse = matrix([["0.3125 m-2", "-0.125 m-1 s-1"], ["-0.125 m-1 s-1", "0.25 s-2"]]);
    assert_close(&cholesky.inverse().unwrap(), &inverse);
    assert_close(&cholesky.solve(&matrix([["6 m"], ["7 s"]])).unwrap(), &matrix([["1 m-1"], ["1 s-1"]]));
}

#[test]
fn the_lu_factors_of_a_covariance_carry_their_units() {
    let lu = covariance().lu().unwrap();
    assert_eq!(lu.l(), matrix([["1", "0"], ["0.5 s/m", "1 s/m"]]));
    assert_eq!(lu.u(), matrix([["4 m2", "2 m s"], ["0 m2", "4 m s"]]));
    assert_eq!(lu.row_order(), [0, 1]);
}

#[test]
fn pivoting_moves_the_units_with_the_rows() {
    let lu = plant().lu().unwrap();
    assert_eq!(lu.row_order(), [1, 0]);
    let swapped = LinearMap::from_rows([plant().row(1).unwrap(), plant().row(0).unwrap()]).unwrap();
    assert_close(&(lu.l() * lu.u()), &swapped);
}

#[test]
fn a_covariance_of_mixed_units_has_no_eigenvalues() {
    assert!(covariance().dimensions().is_symmetric());
    assert_refused(covariance().eigen(), DimensionMismatch, "entry (0, 0) is in `m²`, but entry (1, 1) is in `s²`");
    assert_refused(covariance().eigenvalues(), DimensionMismatch, "not repeatable");
}

#[test]
fn the_eigenvalues_of_the_oscillator_are_imaginary_rates() {
    assert_values(&oscillator().eigen().unwrap().values(), "1/s", &[(0.0, -2.0), (0.0, 2.0)]);
    assert_values(&oscillator().eigenvalues().unwrap(), "1/s", &[(0.0, -2.0), (0.0, 2.0)]);
    assert_eigenpairs(&oscillator());
}

#[test]
fn real_eigenvectors_rebuild_the_matrix() {
    let damped = matrix([["0 s-1", "1"], ["-2 s-2", "-3 s-1"]]);
    let eigen = damped.eigen().unwrap();
    assert_values(&eigen.values(), "1/s", &[(-2.0, 0.0), (-1.0, 0.0)]);
    let (v, values) = (eigen.vectors().re, matrix([["-2 s-1", "0 s-1"], ["0 s-1", "-1 s-1"]]));
    assert_close(&(&v * values / &v), &damped);
}

#[test]
fn a_cyclic_permutation_has_the_roots_of_unity() {
    let cycle = plain([[0.0, 0.0, 1.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]]);
    let height = 0.75_f64.sqrt();
    assert_values(&cycle.eigenvalues().unwrap(), "1", &[(-0.5, -height), (-0.5, height), (1.0, 0.0)]);
    assert_eigenpairs(&cycle);
}

#[test]
fn repeated_eigenvalues_are_fine_while_the_vectors_are_independent() {
    assert_eigenpairs(&plain([[2.0, 1.0, 1.0], [1.0, 2.0, 1.0], [1.0, 1.0, 2.0]]));
    assert_eigenpairs(&plain([[4.0, -1.0, 6.0], [2.0, 1.0, 6.0], [2.0, -1.0, 8.0]]));
    assert_eigenpairs(&plain([[0.0; 3]; 3]));
    for defective in
        [plain([[1.0, 1e-9], [0.0, 1.0]]), plain([[3.0, 1.0], [-1.0, 1.0]]), plain([[0.0, 0.0], [1.0, 0.0]])]
    {
        assert_refused(defective.eigen(), Singular, "too few");
    }
    assert_values(&plain([[1.0, 1.0], [0.0, 1.0]]).eigenvalues().unwrap(), "1", &[(1.0, 0.0), (1.0, 0.0)]);
}

#[test]
fn a_singular_matrix_is_an_error_even_where_rounding_hides_it() {
    assert_refused(matrix([["1 m", "2 s"], ["2 m", "4 s"]]).lu(), Singular, "singular");
    let hidden = plain([[0.1, 0.2, 0.3], [0.4, 0.5, 0.6], [0.7, 0.8, 0.9]]);
    assert!(hidden.base_values().clone().lu().is_invertible());
    assert_refused(hidden.inverse(), Singular, "singular");
    assert_refused(hidden.solve_vector([1.0, 0.0, 0.0]), Singular, "singular");
    assert_refused(hidden.pow(-1), Singular, "singular");
    assert_refused(plain([[1.0, 0.0], [f64::INFINITY, 1.0]]).lu(), OutOfRange, "entry (1, 0) is inf");
}

#[test]
fn units_of_very_different_sizes_do_not_make_a_matrix_singular() {
    let numbers = DMatrix::from_row_slice(2, 2, &[4.0, 2.0, 2.0, 5.0]);
    let wide = LinearMap::covariance(&numbers, ["Gm", "fs"]).unwrap();
    for inverse in [wide.inverse().unwrap(), wide.cholesky().unwrap().inverse().unwrap()] {
        assert!((inverse.entry(1, 1).unwrap().value_in("fs-2").unwrap() - 0.25).abs() < 1e-14);
    }
}

#[test]
fn cholesky_refuses_what_is_not_symmetric_or_not_positive() {
    assert_refused(oscillator().cholesky(), DimensionMismatch, "not symmetric");
    assert_refused(matrix([["4 m2", "1 m s"], ["2 m s", "5 s2"]]).cholesky(), Singular, "entries (1, 0) and (0, 1)");
    assert_refused(matrix([["1 m2", "2 m s"], ["2 m s", "1 s2"]]).cholesky(), Singular, "not positive definite");
    assert_refused((-covariance()).cholesky(), Singular, "not positive definite");
    for step in 1..50 {
        let column = plain([[0.1 * f64::from(step)], [0.7]]);
        assert_refused((&column * column.transpose()).cholesky(), Singular, "not positive definite");
    }
}
