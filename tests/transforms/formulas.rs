//! Units that a user's formula defines, bound in `define_system!` and attached to a registry.

use units_si::prelude::*;
use units_si::{ConversionError, ErrorKind, Formula, Reading, Registry};

use crate::{assert_close, assert_refused};

/// ASTM B258: gauge 36 is 0.005 in thick, gauge 0000 (−3) is 0.46 in, and the steps between are geometric.
struct WireGauge;

impl Formula for WireGauge {
    fn forward(&self, gauge: f64) -> f64 {
        0.127 * 92_f64.powf((36.0 - gauge) / 39.0)
    }

    fn inverse(&self, millimetres: f64) -> f64 {
        36.0 - 39.0 * (millimetres / 0.127).log(92.0)
    }
}

type Functions = (fn(f64) -> f64, fn(f64) -> f64);

const BEAUFORT: Functions = (|force| 0.836 * force.powf(1.5), |speed| (speed / 0.836).powf(2.0 / 3.0));

define_system! {
    mod trades in crate::formulas extends units_si;
    text "
        unit wire_gauge (AWG) = @user mm
        unit beaufort (Bft) = @user m/s
        unit gas_mark = @user degF
    ";
    bind AWG = WireGauge;
    bind beaufort = BEAUFORT;
    bind gas_mark = (|mark: f64| 250.0 + 25.0 * mark, |heat: f64| (heat - 250.0) / 25.0)
}

const DEFINITIONS: &str = "unit wire_gauge (AWG) = @user mm\nunit beaufort (Bft) = @user m/s";

fn registry() -> Registry {
    Registry::new(units_si::System, "trades.units", DEFINITIONS).unwrap()
}

#[test]
fn a_bound_formula_evaluates_typed_readings() {
    let inches = |gauge: f64| (gauge * trades::unit!("AWG")).evaluate().unwrap().value_in(unit!("in"));
    assert_close(inches(36.0), 0.005);
    assert_close(inches(-3.0), 0.46);
    assert_eq!(format!("{:.4}", inches(12.0)), "0.0808");

    let gauge = Reading::from_value(11.684 * unit!("mm"), trades::unit!("AWG")).unwrap();
    assert_close(gauge.value_in(trades::unit!("AWG")), -3.0);
    // The Met Office's force 9 is 21 to 24 m/s.
    assert_eq!(format!("{:.1}", trades::qty!(9.0_f32, "Bft").evaluate().unwrap()), "22.6 m/s");
}

#[test]
fn the_result_of_a_formula_may_be_a_point() {
    let heat: Point<unit!("degF")> = (4.0 * trades::unit!("gas_mark")).evaluate().unwrap();
    assert_eq!(heat.to_string(), "350 °F");
    assert_close("4 gas marks".parse::<trades::DynQuantity>().unwrap().value_in("degC").unwrap(), 1590.0 / 9.0);
}

#[test]
fn a_reading_without_a_finite_answer_is_an_error_both_typed_and_at_run_time() {
    let gauge = |millimetres: f64| Reading::from_value(millimetres * unit!("mm"), trades::unit!("AWG"));
    assert_eq!((-1.0 * trades::unit!("Bft")).evaluate(), Err(ConversionError::NotANumber));
    assert_eq!((gauge(-1.0), gauge(0.0)), (Err(ConversionError::NotANumber), Err(ConversionError::Overflow)));
    assert_eq!(trades::qty!(-1000.0_f32, "AWG").evaluate(), Err(ConversionError::Overflow));

    let convert = |text: &str, unit: &str| text.parse::<trades::DynQuantity>().unwrap().to(unit);
    assert_refused(convert("-1 Bft", "m/s"), ErrorKind::OutOfRange, "domain of the formula");
    assert_refused(convert("0 mm", "AWG"), ErrorKind::OutOfRange, "out of range");
}

#[test]
fn a_bound_formula_serves_text_and_registries_too() {
    let wind: Reading<trades::unit!("Bft")> = "24.0768 km/h".parse().unwrap();
    assert_close(wind.value_in(trades::unit!("Bft")), 4.0);
    assert_close(Speed::parse_in(trades::System, "4 Bft").unwrap().value_in(unit!("m/s")), 6.688);
    assert_eq!(trades::DynQuantity::from(12.0 * trades::unit!("AWG")).to_string(), "12 AWG");

    let child = Registry::new(trades::System, "child.units", "unit hair = 0.001 in").unwrap();
    assert_close(child.quantity("36 AWG").unwrap().value_in("hair").unwrap(), 5.0);
}

#[test]
fn converting_before_a_formula_is_attached_is_an_error() {
    let mut registry = registry();
    let missing = "no formula is attached to `wire_gauge`";
    assert_refused(registry.quantity("36 AWG").unwrap().to("in"), ErrorKind::MissingFormula, missing);
    assert_refused(registry.quantity("1 mm").unwrap().to("AWG"), ErrorKind::MissingFormula, missing);

    registry.attach("AWG", WireGauge).unwrap();
    assert_close(registry.quantity("36 AWG").unwrap().value_in("in").unwrap(), 0.005);
    assert_close(registry.quantity("0.46 in").unwrap().value_in("AWG").unwrap(), -3.0);
    assert_refused(registry.quantity("4 Bft").unwrap().to("m/s"), ErrorKind::MissingFormula, "`beaufort`");
}

#[test]
fn a_formula_stays_attached_when_the_registry_grows() {
    let mut registry = registry();
    registry.attach("beaufort", BEAUFORT).unwrap();
    assert!(registry.extend("bad.units", "unit breeze = 4 Bft").is_err());
    registry.extend("more.units", "unit stroll = 0.836 m/s").unwrap();
    assert_close(registry.quantity("4 Bft").unwrap().value_in("stroll").unwrap(), 8.0);
}

#[test]
fn only_a_user_unit_takes_a_formula() {
    let mut registry = registry();
    for unit in ["m", "dBm", "degC"] {
        assert_refused(registry.attach(unit, WireGauge), ErrorKind::MissingFormula, "not defined with `@user`");
    }
    assert_refused(registry.attach("wire_gage", WireGauge), ErrorKind::UnknownUnit, "`wire_gauge`");
}

#[test]
fn a_reading_has_no_arithmetic() {
    let gauge: trades::DynQuantity = "12 AWG".parse().unwrap();
    let millimetre = "1 mm".parse().unwrap();
    for result in [gauge.checked_add(gauge), gauge.checked_sub(gauge), gauge.checked_add(millimetre), gauge.sqrt()] {
        assert_refused(result, ErrorKind::NotLinear, "`AWG`");
    }
    assert_refused("AWG/s".parse::<trades::DynUnit>(), ErrorKind::NotLinear, "`AWG`");
    assert_refused(gauge.to("kg"), ErrorKind::DimensionMismatch, "`AWG` to `kg`");
}
