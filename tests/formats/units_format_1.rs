//! A definition file has to open in every later release. Never edit the fixture: a new format gets one of its own.

use units_si::prelude::*;
use units_si::{ErrorKind, Registry, System};

const FILE: &str = include_str!("../data/format_1/every_statement.units");

define_system! {
    mod first in crate::units_format_1 extends units_si;
    file "tests/data/format_1/every_statement.units";
    bind gauge_number = (|gauge: f64| 2.0 * gauge, |width: f64| width / 2.0)
}

#[test]
fn a_file_of_the_first_format_means_the_same_at_run_time() {
    let registry = Registry::new(System, "every_statement.units", FILE).unwrap();
    let rows = [
        ("3 myriaflorini", "kƒ", 30.0),
        ("2 MYflor", "guilders", 20_000.0),
        ("45 fpe", "florin/in", 1.0),
        ("1 half_round", "deg", 180.0),
        ("1 octave_factor", "1", std::f64::consts::LOG10_2),
        ("4 root_unit", "V", 2.0),
        ("80 °Ré", "degC", 100.0),
        ("20 shifted_celsius", "degC", 20.0 / 9.0),
        ("2 v_l", "m/s", 14.0),
        ("40 ntcV", "V", 20.0),
        ("3 acidity_index", "mmol/L", 1.0),
        ("2E 5i", "in", 95.0),
    ];
    for (text, unit, expected) in rows {
        let value = registry.quantity(text).unwrap().value_in(unit).unwrap();
        assert!((value / expected - 1.0).abs() < 1e-14, "{text} is {value} {unit}");
    }
    assert_eq!(registry.quantity("3 visits").unwrap().to_string(), "3visit");
    assert_eq!(registry.quantity("90 in").unwrap().to_preferred().unwrap().to_string(), "2 ell");
    assert_eq!(registry.unit("cubits").unwrap_err().kind(), ErrorKind::Ambiguous);
}

#[test]
fn a_file_of_the_first_format_gives_the_same_types() {
    let offer: first::Offer = first::qty!(3.0, "florin/m", first::spec::asking_price);
    assert_eq!(offer.to_string(), "3 ƒ/m");
    assert_eq!((1.0 * first::unit!("metre_above_camp") - first::origins::pit).to_string(), "5 m");
    assert_eq!((4.0 * first::unit!("gauge_number")).evaluate(), Ok(8.0 * unit!("mm")));
    assert_eq!(first::constants::LUCKY_SPEED.value_in(unit!("m/s")), 7.0);
}
