//! Values that could be taken for something else: differences for points, and numbers for counts of a unit.

use units_si::prelude::*;
use units_si::{ErrorKind, Registry, System};

use crate::support::{assert_all_read, quantity, refusal};

define_system! {
    mod north in crate::differences extends units_si;
    text "origin datum: altitude\nunit metre_from_datum = m; from datum"
}

define_system! {
    mod south in crate::differences extends units_si;
    text "origin datum: altitude\nunit foot_from_datum = ft; from datum"
}

#[test]
fn a_product_with_an_interval_is_no_point() {
    for rise in [quantity("5 degC/h") * quantity("120 min"), quantity("20 delta_degC") * quantity("50 %")] {
        assert_eq!(rise.value_in("K"), Ok(10.0));
        assert_eq!(rise.to("degC").unwrap_err().kind(), ErrorKind::NotLinear);
    }
    assert!("215 (0.1 degC)".parse::<Point<unit!("degC")>>().is_err());
    assert!(quantity("20 degC").to("0.1 degC").is_err());
}

#[test]
fn a_unit_defined_by_an_interval_is_no_point() {
    let registry = Registry::new(System, "steps.units", "unit notch = 2 click\nunit click = delta_degC/10").unwrap();
    assert_eq!(registry.quantity("5 notch").unwrap().value_in("K"), Ok(1.0));
    assert_eq!(registry.quantity("5 notch").unwrap().to("degC").unwrap_err().kind(), ErrorKind::NotLinear);
}

#[test]
fn a_quantity_that_may_be_a_difference_is_not_printed_as_a_point() {
    let rise = 30.0 * unit!("degC") - 20.0 * unit!("degC");
    assert_eq!(rise.written_in(System, "degC").unwrap_err().kind(), ErrorKind::NotLinear);
    assert_eq!(CompactQuantity::from(rise).value_in("degC").unwrap_err().kind(), ErrorKind::NotLinear);
}

#[test]
fn origins_of_one_name_in_two_systems_are_unrelated() {
    let height: north::DynQuantity = "10 metre_from_datum".parse().unwrap();
    assert!(Point::<north::unit!("metre_from_datum")>::try_from(height).is_ok());
    let error = Point::<south::unit!("foot_from_datum")>::try_from(height).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::OriginMismatch);
}

#[test]
fn a_bare_number_is_not_guessed_to_be_a_percentage() {
    let error = "50".parse::<Quantity<unit!("%")>>().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Ambiguous);
    let read = error.suggestions().iter().map(|text| text.parse::<Quantity<unit!("%")>>().unwrap().to_string());
    assert_eq!(read.collect::<Vec<_>>(), ["50%", "5000%"]);
    assert_eq!("50".parse::<Dimensionless>().unwrap().to_number(), 50.0);
}

#[test]
fn a_power_after_two_names_belongs_to_the_last() {
    assert_all_read(&[
        ("3 newton meter-2|3 newton metre^-2|3 newton meter2 meter-4", 3.0, "Pa"),
        ("3 volt ampere-1", 3.0, "ohm"),
        ("3 watt hour-1", 3.0, "W/h"),
        ("3 newton metres squared per kilogram squared", 3.0, "m3 kg-1 s-2"),
        ("3 m deg C-1", 3.0, "m/K"),
    ]);
    assert_eq!(refusal("1 acre foot-1").kind(), ErrorKind::Ambiguous);
}

#[test]
fn grams_of_carbon_are_not_gigacoulombs() {
    for text in ["1 gC m-2 d-1", "1 gN/m2", "1 tC/ha"] {
        assert_eq!(refusal(text).kind(), ErrorKind::UnknownUnit, "{text}");
    }
}

#[test]
fn acidity_is_not_ordered_against_a_concentration() {
    assert_eq!(quantity("3 pH").checked_cmp(&quantity("1e-4 mol/L")).unwrap_err().kind(), ErrorKind::NotLinear);
}

#[test]
fn a_float_too_large_to_be_exact_is_no_integer() {
    assert_eq!("1e17 rad".parse::<Quantity<unit!("deg"), i128>>().unwrap_err().kind(), ErrorKind::Inexact);
}

#[test]
fn a_decimal_power_without_its_sign_is_offered_with_one() {
    assert_eq!(refusal("1 s-1.5").suggestions(), ["s^-1.5"]);
    assert_eq!(refusal("1 m2.5").suggestions(), ["m^2.5"]);
}
