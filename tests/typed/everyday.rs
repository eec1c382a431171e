//! What Rust programmers expect of any value: derives, iterators, generic code and `?`.

use std::collections::HashSet;
use std::fmt::Debug;

use units_si::prelude::*;
use units_si::storage::Float;
use units_si::{Converter, Error, ErrorKind, Registry};

use crate::support::assert_prints;

#[test]
fn a_struct_that_is_generic_over_its_unit_takes_the_usual_derives() {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct Count<U: StaticUnit> {
        total: Quantity<U, i64>,
    }

    let counts = HashSet::from([Count { total: qty!(0, "km") }, Count { total: qty!(2, "km") }, Count::default()]);
    assert_eq!(counts.len(), 2);
}

#[test]
fn values_cross_threads() {
    fn printed_elsewhere(value: impl Clone + Debug + Send + Sync + 'static) -> String {
        std::thread::spawn(move || format!("{value:?}")).join().unwrap()
    }

    assert_eq!(printed_elsewhere(qty!(2, "km")), "2 km");
    assert_eq!(printed_elsewhere(qty!(2, "degC")), "2 °C");
    assert!(printed_elsewhere("2 km".parse::<DynQuantity>().unwrap()).contains("km"));
    assert!(printed_elsewhere(Converter::identity()).contains("Converter"));
    assert!(printed_elsewhere(Registry::new(units_si::System, "empty", "").unwrap()).contains("Registry"));
}

#[test]
fn the_bound_float_is_all_that_a_generic_mean_needs() {
    fn mean<U: StaticUnit, T: Float>(values: &[Quantity<U, T>], count: T) -> Quantity<U, T> {
        values.iter().sum::<Quantity<U, T>>() / count
    }

    assert_prints(mean(&[qty!(1.0_f32, "ft"), qty!(4.0, "ft")], 2.0), "2.5 ft");
}

#[test]
fn points_and_levels_sort_and_subtract_behind_references() {
    let mut days = [21.0, f64::NAN, -3.0].map(|reading| reading * unit!("degC"));
    days.sort_by(Point::total_cmp);
    assert!(days[2].is_nan() && !days[2].is_finite());
    let rises: Vec<_> = days.iter().zip(&days[1..2]).map(|(before, after)| after - before).collect();
    assert_eq!(rises, [24.0 * unit!("K")]);
    assert_prints(days.iter().map(|day| day + 5.0 * unit!("K")).next().unwrap(), "2 °C");

    let signals = [-70.0, -40.0].map(|reading| reading * unit!("dBm"));
    let strongest = signals.iter().max_by(|a, b| a.total_cmp(b)).unwrap();
    assert_prints(strongest - signals[0], "30 dB");
}

#[test]
fn signs_and_euclidean_remainders_are_those_of_the_numbers() {
    for (number, divisor) in [(-7.5_f64, 2.0), (7.5, -2.0), (-7.5, -2.0), (-4.0, 2.0), (-0.0, 1.0)] {
        let time = number * unit!("min");
        assert_eq!(time.rem_euclid(60.0 * divisor * unit!("s")).value_in(unit!("min")), number.rem_euclid(divisor));
        assert_eq!(time.signum(), number.signum());
    }
}

#[test]
fn one_error_type_serves_text_and_typed_conversions() {
    fn kilometres(text: &str) -> Result<i32, Error> {
        Ok(text.parse::<Stored<Length, i32>>()?.checked_to(unit!("km"))?.value_in(unit!("km")))
    }

    assert_eq!(kilometres("3000 m"), Ok(3));
    assert_eq!(kilometres("3001 m").unwrap_err().kind(), ErrorKind::Inexact);
}
