//! The symbols of FURY in a system: alias lines, and symbols as run-time units.

use units_si::{ErrorKind, Registry, System};

use crate::fury_symbols::{DBM, symbol};
use crate::{assert_close, assert_refused};

#[track_caller]
fn with_aliases(mut registry: Registry, lines: &[&str]) -> Registry {
    for line in lines {
        registry.add_alias(line).unwrap();
    }
    registry
}

#[track_caller]
fn standalone(lines: &[&str]) -> Registry {
    with_aliases(Registry::standalone("aliases", "").unwrap(), lines)
}

#[track_caller]
fn on_the_si(lines: &[&str]) -> Registry {
    with_aliases(Registry::new(System, "aliases", "").unwrap(), lines)
}

#[track_caller]
fn convert(registry: &Registry, text: &str, unit: &str) -> f64 {
    registry.quantity(text).unwrap().value_in(unit).unwrap()
}

#[test]
fn aliases_convert_one_factor_at_a_time() {
    let registry = standalone(&["km = 1000 * m", "h = 3600 * s", "Hz = s-1", "kHz = 1000 * Hz"]);
    let read = |text: &str| registry.quantity(text).unwrap();
    let within = |text: &str, unit: &str| read(text).to(unit).unwrap();
    assert_eq!((convert(&registry, "3.1 km", "m"), convert(&registry, "3100 m", "km")), (3100.0, 3.1));
    assert_eq!((within("36 km.h-1", "m.s-1") + read("2 m.s-1")).to_string(), "12 m/s");
    assert_eq!((read("36 km.h-1") + within("2 m.s-1", "km.h-1")).to_string(), "43.2 km/h");
    assert_eq!((within("2 kHz", "s-1") + within("1 Hz", "s-1")).to_string(), "2001 s⁻¹");
}

#[test]
fn an_alias_with_an_offset_is_a_scale_of_points() {
    let registry = standalone(&["degC = 273.15 + K = celsius"]);
    let read = |text: &str| registry.quantity(text).unwrap();
    let within = |text: &str, unit: &str| read(text).to(unit).unwrap();
    assert_close((within("2 degC", "K") + read("1 K")).value_in("K").unwrap(), 276.15);
    assert_close((read("2 K") - within("1 degC", "K")).value_in("K").unwrap(), -272.15);
    // FURY adds two readings as plain numbers. Here a step moves a point, and two points differ by a step.
    assert_refused(within("2 K", "degC").checked_add(read("1 degC")), ErrorKind::NotLinear, "two points");
    assert_close((within("2 K", "degC") + read("1 delta_degC")).value_in("degC").unwrap(), -270.15);
    assert_close((read("1 degC") - within("2 K", "degC")).value_in("delta_degC").unwrap(), 272.15);
    assert_eq!(convert(&registry, "0 celsius", "K"), 273.15);
}

#[test]
fn chains_are_followed_and_nothing_is_relabelled() {
    let registry = standalone(&["ft = 0.3048 * m", "in = 0.0254 * m", "min = 60 * s"]);
    assert_eq!(convert(&registry, "1 ft", "in"), 12.0);
    assert_refused(registry.quantity("1 m").unwrap().to("s"), ErrorKind::DimensionMismatch, "dimension_of_m");
}

#[test]
fn every_alias_relates_to_the_first_symbol() {
    let registry = standalone(&["hour = 3600 * s = 60 * minute = hr"]);
    assert_eq!((convert(&registry, "1 hr", "s"), convert(&registry, "1 minute", "s")), (3600.0, 60.0));
}

#[test]
fn a_new_literal_is_defined_on_whichever_side_it_stands() {
    let declared = Registry::standalone("base.units", "dimension length\nunit m = [length]").unwrap();
    let lines = ["km = 1000 * m", "m = 1.E6 * µm", "are = 100 * m2", "are = 4 * rod2", "side2 = 9 * m2"];
    let registry = with_aliases(declared, &lines);
    for (text, metres) in [("1 km", 1000.0), ("1 µm", 1e-6), ("1 rod", 5.0), ("1 side", 3.0)] {
        assert_eq!(convert(&registry, text, "m"), metres);
    }
    let registry = standalone(&["C = 273.15 + K", "C = 32 + 1.8 * F"]);
    assert_eq!((convert(&registry, "100 C", "F"), convert(&registry, "32 F", "K")), (212.0, 273.15));
}

#[test]
fn a_user_alias_waits_for_its_formula() {
    let mut registry = standalone(&["dBm = @user mW", "W = 1000 * mW"]);
    assert_refused(registry.quantity("20 dBm").unwrap().to("mW"), ErrorKind::MissingFormula, "`dBm`");
    registry.attach("dBm", DBM).unwrap();
    assert_eq!((convert(&registry, "10 dBm", "mW"), convert(&registry, "10 mW", "dBm")), (10.0, 10.0));
    assert_eq!((convert(&registry, "20 dBm", "mW"), convert(&registry, "1 mW", "dBm")), (100.0, 0.0));
    assert_eq!(convert(&registry, "1 W", "dBm"), 30.0);
    registry.add_alias("dBm = @user mW").unwrap();
    assert_refused(registry.add_alias("dBm = @user W"), ErrorKind::Ambiguous, "already defined");
}

#[test]
fn an_alias_that_restates_the_si_changes_nothing() {
    let registry = on_the_si(&[
        "km = 1000 * m",
        "m = metre = meter",
        "Hz = s-1",
        "km2 = 1.E6 * m2",
        "m/s = 3.6 * km/h",
        "degC = 273.15 + K",
        "deg = 0.017453292519943295 * rad",
        "dBm = @user mW",
    ]);
    assert_eq!(units_si::UnitSystem::table(&&registry).units().len(), units_si::TABLE.units().len());
    assert_eq!(convert(&registry, "20 dBm", "mW"), 100.0);
}

#[test]
fn an_alias_that_conflicts_is_refused_and_leaves_no_trace() {
    let mut registry = on_the_si(&[]);
    assert_refused(registry.add_alias("mi = 1609.34 * m"), ErrorKind::Ambiguous, "defined, as `1609.344 * m`");
    assert_refused(registry.add_alias("degC = K"), ErrorKind::Ambiguous, "as `273.15 + 1 * K`");
    for line in ["km = 1024 * m", "km = @user m", "dBm = mW", "dBm = @user W"] {
        assert_refused(registry.add_alias(line), ErrorKind::Ambiguous, "already defined");
    }
    assert_refused(registry.add_alias("km = 1000 * s"), ErrorKind::DimensionMismatch, "`km` to `s`");
    assert_refused(registry.add_alias("smoot = 67 * in = 2 * m"), ErrorKind::Ambiguous, "`1.7018 * m`");
    assert!(registry.unit("smoot").is_err());
}

#[test]
fn a_line_that_defines_nothing_sound_is_refused() {
    let mut registry = on_the_si(&[]);
    assert_refused(registry.add_alias("smoot = 67 * inhc"), ErrorKind::UnknownUnit, "did you mean `inch`");
    assert_refused(registry.add_alias("smoot = -67 * in"), ErrorKind::OutOfRange, "negative");
    assert_refused(registry.add_alias("smoot2 = 1 + m2"), ErrorKind::NotLinear, "power");
    assert_refused(registry.add_alias("smoot0 = 2 * m0"), ErrorKind::OutOfRange, "exponent of 0");
    for line in ["km", "2 * smoot = m", "smoot =", "h-1 = 3600 s-1", "a#b = m", "smoot = m#"] {
        assert_eq!(registry.add_alias(line).unwrap_err().kind(), ErrorKind::Syntax, "{line}");
    }
}

#[test]
fn a_symbol_resolves_to_an_ordinary_unit() {
    let cases = [
        ("s", "s"),
        ("1.E6 * m2", "km2"),
        ("1000 * s-1", "kHz"),
        ("0.3048 * m", "ft"),
        ("km/h2", "km2/h2"),
        ("0.01 * kg0", "%"),
        ("273.15 + K", "degC"),
        ("32 + 1.8 * degF", "degC"),
        ("dBm", "dBm"),
    ];
    for (text, same) in cases {
        assert!(symbol(text).to_unit(System).unwrap().is_equivalent_to(same), "{text}");
    }
    assert_refused(symbol("2 * metr").to_unit(System), ErrorKind::UnknownUnit, "`metr`");
    assert_refused(symbol("-2 * m").to_unit(System), ErrorKind::OutOfRange, "negative");
    assert_refused(symbol("@user mW").to_unit(System), ErrorKind::MissingFormula, "no formula");
}

#[test]
fn an_offset_or_a_formula_resolves_once_a_registry_has_it() {
    let mut registry = on_the_si(&[]);
    let cases = [
        ("reaumur", symbol("273.15 + 1.25 * K"), "degC", 25.0),
        ("double_celsius", symbol("2 * degC"), "K", 313.15),
        ("own_level", symbol("@user mW").with_formula(DBM), "W", 0.1),
    ];
    for (name, symbol, target, at_20) in cases {
        assert_refused(symbol.to_unit(&registry), ErrorKind::UnknownUnit, "add_symbol");
        registry.add_symbol(name, &symbol).unwrap();
        let unit = symbol.to_unit(&registry).unwrap();
        assert_eq!(unit.to_string(), name);
        assert_close(unit.converter_to(target).unwrap().apply(20.0), at_20);
    }
    // Another formula is another unit, and cannot take the name of one that has its own.
    let other = symbol("mW").with_formula((f64::exp, f64::ln));
    assert!(other.to_unit(&registry).is_err());
    assert!(registry.add_symbol("own_level", &other).is_err() && registry.add_symbol("dBm", &other).is_err());
}
