use std::f64::consts::LN_2;

use nalgebra::{DMatrix, Matrix2, Matrix2x3, Vector2};
use units_si::ErrorKind::{DimensionMismatch, Limit, NotLinear, OutOfRange, Shape, Singular};
use units_si::System;
use units_si::linalg::{DimensionMap, LinearMap, UnitMap};
use units_si::model::{Dimension, Ratio};
use units_si::prelude::*;

use crate::support::{assert_close, assert_refused, matrix, oscillator, plain, plant};

#[test]
fn the_plant_is_stored_in_base_units_with_a_normalised_map() {
    let plant = plant();
    assert_eq!(plant.base_values(), &Matrix2::new(1.0, 0.0001, 200.0, 1.0));
    let map = plant.dimensions();
    assert_eq!(map.factor(), unit!("m3/kg").dimension());
    assert_eq!(map.inputs().collect::<Vec<_>>(), [Dimension::NONE, unit!("m2/s2").dimension()]);
    assert_eq!(map.outputs().collect::<Vec<_>>(), [Dimension::NONE, unit!("kg/(m4 s)").dimension()]);
    assert_eq!(map.entry(1, 1), Ok(unit!("Pa/W").dimension()));
}

#[test]
fn the_plant_applies_to_a_vector_and_solving_recovers_it() {
    let outputs = plant().apply(["0.5 kg/s", "0.5 kW"]).unwrap();
    assert_close(&LinearMap::from_column(&outputs).unwrap(), &matrix([["0.55 m3/s"], ["600 Pa"]]));
    let inputs = plant().solve_vector(outputs).unwrap();
    assert_close(&LinearMap::from_column(inputs).unwrap(), &matrix([["0.5 kg/s"], ["500 W"]]));
}

#[test]
fn the_plant_has_no_square_and_no_exponential() {
    assert_refused(plant().pow(2), DimensionMismatch, "not repeatable");
    assert_refused(plant().checked_mul(&plant()), DimensionMismatch, "from index 1");
    assert_refused(plant().exp(), DimensionMismatch, "not repeatable");
}

#[test]
fn the_oscillator_is_repeatable_and_its_square_is_diagonal() {
    let map = oscillator().dimensions().clone();
    assert_eq!(map, DimensionMap::new("1/s", ["1", "1/s"], ["1", "1/s"]).unwrap());
    assert!(map.is_repeatable() && !map.is_idempotent() && !map.is_symmetric());
    assert_eq!(oscillator().pow(2), Ok(matrix([["-4 s-2", "0 s-1"], ["0 s-3", "-4 s-2"]])));
}

#[test]
fn the_oscillator_has_an_exponential_only_once_it_is_multiplied_by_a_time() {
    assert_refused(oscillator().exp(), DimensionMismatch, "not dimensionless");
    let (sin, cos) = 2.0_f64.sin_cos();
    let units = UnitMap::new(System, ["m", "m/s"], ["m", "m/s"]).unwrap();
    let expected = LinearMap::new(&Matrix2::new(cos, sin / 2.0, -2.0 * sin, cos), &units).unwrap();
    assert_close(&(oscillator() * (1.0 * unit!("s"))).exp().unwrap(), &expected);
    assert_close(&expected.ln().unwrap(), &(oscillator() * (1.0 * unit!("s"))));
}

#[test]
fn an_inconsistent_entry_is_named() {
    let result = LinearMap::from_rows([["1 m", "1 s"], ["1 s", "1 m"]]);
    assert_refused(result, DimensionMismatch, "entry (1, 1) has to be in `s²/m`, and not in `m`");
    assert_refused(LinearMap::from_rows([["1 K", "20 degC"]]), NotLinear, "entry (0, 1)");
}

#[test]
fn ragged_and_empty_rows_are_refused() {
    assert_refused(LinearMap::from_rows([vec![1.0, 2.0], vec![3.0]]), Shape, "row 1");
    assert_refused(LinearMap::from_rows([[0.0; 0]]), Shape, "at least one");
    assert_refused(LinearMap::from_column([0.0; 0]), Shape, "at least one");
    assert_refused(LinearMap::new(&DMatrix::zeros(0, 2), &UnitMap::new(System, "m", "s").unwrap()), Shape, "at least");
}

#[test]
fn a_zero_of_no_dimension_takes_the_one_that_is_left_for_it() {
    let (zero, q) = (CompactQuantity::ZERO, |text: &str| text.parse::<CompactQuantity>().unwrap());
    let found = LinearMap::from_rows([[zero, q("2 m s")], [q("2 m s"), q("5 s2")]]);
    assert_eq!(found, Ok(matrix([["0 m2", "2 m s"], ["2 m s", "5 s2"]])));
    assert_refused(LinearMap::from_rows([[q("1 m"), zero], [zero, q("1 s")]]), DimensionMismatch, "entry (1, 0)");
    assert_eq!(plant().apply([zero, q("1 kW")]).unwrap()[1], q("1 kPa"));
    assert_eq!(plant().apply([zero, zero]).unwrap()[1].dimension(), None);
    assert_refused(plant().checked_scale(zero), DimensionMismatch, "no dimension");
}

#[test]
fn a_linear_map_refuses_points_and_levels_but_takes_differences() {
    let with = |input| LinearMap::new(&Vector2::new(1.0, 2.0), &UnitMap::new(System, [input], "W").unwrap());
    assert_refused(with("degC"), NotLinear, "`°C` is a point");
    assert_refused(with("dBm"), NotLinear, "`dBm` is a level");
    assert_eq!(with("delta_degF"), Ok(matrix([["1.8 W/K"], ["3.6 W/K"]])));
}

#[test]
fn a_dimension_map_refuses_a_unit_with_a_scale() {
    assert_refused(DimensionMap::new("1", ["km"], ["s"]), DimensionMismatch, "`km` has a scale");
    assert_eq!(DimensionMap::new("N", ["m", "s"], ["m"]), DimensionMap::new("1", ["1", "s/m"], ["kg m/s2"]));
}

#[test]
fn numbers_have_to_have_the_shape_of_their_units() {
    let units = UnitMap::new(System, ["m", "s"], ["m", "s"]).unwrap();
    assert_refused(LinearMap::new(&Matrix2x3::zeros(), &units), Shape, "the number of columns is 3");
    assert_refused(LinearMap::from_base_values(DMatrix::zeros(3, 2), plant().dimensions().clone()), Shape, "3×2");
    assert_refused(plant().apply(["1 kg/s"]), Shape, "a length of 1");
    assert_refused(plant().entry(2, 0), Shape, "no entry (2, 0)");
}

#[test]
fn numbers_come_back_in_any_units_that_fit() {
    let units = UnitMap::new(System, ["g/s", "W"], ["L/s", "kPa"]).unwrap();
    let expected = Matrix2::new(1.0, 0.1, 0.0002, 0.001);
    assert!((plant().values_in(&units).unwrap() - expected).amax() < 1e-15);
    assert_refused(plant().values_in(&UnitMap::new(System, "m", "m").unwrap()), DimensionMismatch, "entry (0, 0)");
}

#[test]
fn scales_cancel_exactly_and_an_overflow_is_an_error() {
    let with = |input, output| LinearMap::new(&Vector2::new(1.0, 2.0), &UnitMap::new(System, [input], [output; 2])?);
    assert_eq!(with("Qm^12", "Qm^12"), Ok(plain([[1.0], [2.0]])));
    assert_refused(with("m^12", "Qm^12"), OutOfRange, "entry (0, 0)");
    assert_refused(matrix([["1 m^12"]]).pow(2), Limit, "out of range");
}

#[test]
fn writing_an_entry_converts_it_and_checks_its_dimension() {
    let mut plant = plant();
    plant.set(1, 1, 3.0 * unit!("kPa/W")).unwrap();
    assert_eq!(plant.entry(1, 1).unwrap().value_in("Pa/W"), Ok(3000.0));
    assert_refused(plant.set(0, 1, "1 m"), DimensionMismatch, "entry (0, 1)");
}

#[test]
fn a_vector_may_differ_from_the_inputs_by_one_common_factor_only() {
    let totals = plant().apply(["1 kg", "0 J"]).unwrap();
    assert_eq!(totals[1].value_in("Pa s"), Ok(200.0));
    assert_refused(plant().apply(["1 kg", "1 W"]), DimensionMismatch, "entry (1, 0) has to be in `J`");
    assert_refused(plant().solve_vector(["1 m3/s", "1 m"]), DimensionMismatch, "has to be in `Pa`");
}

#[test]
fn operations_between_misfits_name_the_cause() {
    let (a, b) = (matrix([["1 m", "1 s"]]), matrix([["1 m", "1 kg"]]));
    assert_refused(a.checked_add(&b), DimensionMismatch, "entry (0, 1) is in `s` in the first, and in `kg`");
    assert_refused(a.checked_sub(&b.transpose()), Shape, "1×2 and 2×1");
    assert_refused(a.checked_mul(&b), Shape, "1×2 and 1×2");
    assert_refused(a.vstack(&b), DimensionMismatch, "column 1");
    assert_refused(a.transpose().hstack(&b.transpose()), DimensionMismatch, "row 1");
    assert_refused(plant().solve(&a.transpose()), DimensionMismatch, "row 1");
    assert_refused(a.checked_div(&plant()), DimensionMismatch, "column 1");
    assert_refused(a.inverse(), Shape, "not square");
    assert_refused(a.determinant(), Shape, "not square");
}

#[test]
#[should_panic(expected = "cannot add two matrices: entry (0, 0) is in `m` in the first, and in `s` in the second")]
fn an_operator_panics_with_both_units() {
    let _ = matrix([["1 m"]]) + matrix([["1 s"]]);
}

#[test]
fn the_assigning_operators_follow_the_plain_ones() {
    let mut a = matrix([["1 m", "2 s"]]);
    a *= 2.0 * unit!("kg");
    a += &a.clone();
    a /= 8.0;
    assert_eq!(-a, matrix([["-0.5 kg m", "-1 kg s"]]));
}

#[test]
fn a_matrix_without_eigenvectors_still_has_roots_and_a_logarithm() {
    let step = matrix([["1", "6 s"], ["0 s-1", "1"]]);
    assert_close(&step.pow(Ratio::new(1, 3)).unwrap(), &matrix([["1", "2 s"], ["0 s-1", "1"]]));
    assert_close(&step.powf(0.1234567).unwrap(), &matrix([["1", "0.7407402 s"], ["0 s-1", "1"]]));
    assert_close(&step.pow(-2).unwrap(), &matrix([["1", "-12 s"], ["0 s-1", "1"]]));
    assert_close(&step.ln().unwrap(), &matrix([["0", "6 s"], ["0 s-1", "0"]]));
    assert_eq!(step.pow(0), LinearMap::identity(["m", "m/s"]));
}

#[test]
fn a_root_takes_the_root_of_the_dimension() {
    let square = matrix([["7 m2", "10 m2"], ["15 m2", "22 m2"]]);
    let root = square.powf(0.5).unwrap();
    assert_eq!(root.dimensions().factor(), unit!("m").dimension());
    assert_close(&(&root * &root), &square);
    assert_refused(square.powf(0.1234567), Limit, "twelfths");
    assert_refused(square.powf(f64::NAN), OutOfRange, "not finite");
}

#[test]
fn a_logarithm_needs_eigenvalues_off_the_negative_axis() {
    assert_refused(plain([[1.0, 2.0], [3.0, 4.0]]).ln(), Singular, "zero or negative");
    assert_refused(plain([[1.0, 2.0], [2.0, 4.0]]).powf(0.5), Singular, "zero or negative");
    assert_refused(plain([[0.0, 0.0, 0.0], [0.2, 0.0, 0.0], [0.0, 0.1, 0.0]]).ln(), Singular, "zero or negative");
    assert_refused(plain([[-1.0, 0.0, 0.0], [0.2, -1.0, 0.0], [0.0, 0.1, -1.0]]).ln(), Singular, "zero or negative");
    let tiny = plain([[2.0_f64.powi(-100), 0.0], [0.0, 1.0]]);
    assert_close(&tiny.ln().unwrap(), &plain([[-100.0 * LN_2, 0.0], [0.0, 0.0]]));
}

#[test]
fn a_one_way_coupling_in_a_small_unit_keeps_its_digits() {
    let numbers = nalgebra::Matrix3::new(-0.1, 0.0, -0.2, 0.1, 0.1, -0.2, 0.2, 0.0, 0.0);
    let units = UnitMap::new(System, ["km", "pF", "MPa"], ["km", "pF", "MPa"]).unwrap();
    let exponential = LinearMap::new(&numbers, &units).unwrap().exp().unwrap();
    assert!((exponential.values_in(&units).unwrap() - numbers.exp()).amax() < 1e-13);
    assert!((exponential.ln().unwrap().values_in(&units).unwrap() - numbers).amax() < 1e-13);
}

#[test]
fn the_far_end_of_a_long_chain_of_integrators_is_right() {
    let chain = |i: usize, j: usize| if i == j { -1e-9 } else { f64::from(i + 1 == j) };
    let chain = LinearMap::new(&DMatrix::from_fn(9, 9, chain), &UnitMap::new(System, "m", "m").unwrap()).unwrap();
    let end = chain.exp().unwrap().base_values()[(0, 8)];
    assert!((end * 40_320.0 / (-1e-9_f64).exp() - 1.0).abs() < 1e-13, "{end}");
}

#[test]
fn rounding_noise_in_place_of_a_zero_does_no_harm() {
    assert_close(&plain([[1.0, 2.0], [1e-20, 1.0]]).ln().unwrap(), &plain([[0.0, 2.0], [0.0, 0.0]]));
    crate::factorisations::assert_eigenpairs(&plain([[3.0, 0.0, 0.0], [1e-17, 1.0, 2.0], [0.0, -1.0, 1.0]]));
}

#[test]
fn an_exponential_of_huge_numbers_ends() {
    assert_refused(plain([[1e30, 1.0], [1.0, 1e30]]).exp(), OutOfRange, "out of range");
    assert_refused(plain([[1e200, 1.0], [1.0, 1.0]]).exp(), OutOfRange, "out of range");
    assert_refused(plain([[1.0, f64::NAN], [1.0, 1.0]]).exp(), OutOfRange, "entry (0, 1) is NaN");
    assert_close(&plain([[-1e30, 1.0], [1.0, -1e30]]).exp().unwrap(), &plain([[0.0; 2]; 2]));
}

#[test]
fn a_matrix_prints_in_aligned_columns() {
    let covariance = LinearMap::covariance(&Matrix2::new(4.0, 2.0, 2.0, 5.0), ["dam", "s"]).unwrap();
    assert_eq!(format!("{covariance:.1}"), "[400.0 m², 20.0 m s]\n[20.0 m s,   5.0 s²]");
}

define_system! {
    mod market in crate::maps extends units_si;
    text "dimension currency\nunit dollar (USD) = [currency]"
}

#[test]
fn another_system_has_matrices_of_its_own() {
    let prices = market::linalg::LinearMap::from_rows([["2 USD/kg", "30 USD/h"]]).unwrap();
    assert_eq!(prices.apply(["3 kg", "2 h"]).unwrap()[0].value_in(market::unit!("USD")), Ok(66.0));
}
