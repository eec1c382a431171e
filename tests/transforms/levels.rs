//! Gains and levels, typed and at run time.

use std::f64::consts::LN_10;

use units_si::prelude::*;
use units_si::{ConversionError, ErrorKind, Registry};

use crate::{assert_close, assert_refused, quantity};

define_system! {
    mod lab in crate::levels extends units_si;
    text "
        level decibel_four_volts (dB4V) = dB re 4 V; root_power
        level neper_watt (NpW) = Np re 1 W; power
        level decibel_molar (dBM) = dB re mol/L; power
    "
}

const DECIBELS_A_NEPER: f64 = 20.0 / LN_10;

#[test]
fn a_gain_moves_a_level() {
    let mut level = 10.0 * unit!("dBm");
    assert_eq!((level - 20.0 * unit!("dB")).to_string(), "-10 dBm");
    assert_eq!((30.0 * unit!("dB") + level).to_string(), "40 dBm");
    assert_close((level - 1.0 * unit!("Np")).value_in(unit!("dBm")), 1.314_110_361_934_963_2);
    level += 1.0 * unit!("bel");
    level -= 3.0 * unit!("dB");
    assert_eq!(level.to_string(), "17 dBm");

    assert_eq!((quantity("10 dBm") - quantity("20 dB")).to_string(), "-10 dBm");
    assert_eq!((quantity("20 dB") + quantity("20 dBm")).to_string(), "40 dBm");
    assert_close((quantity("10 dBm") - quantity("1 Np")).value_in("dBm").unwrap(), 1.314_110_361_934_963_2);
}

#[test]
fn two_levels_differ_by_a_gain() {
    assert_eq!((20.0 * unit!("dBm") - 10.0 * unit!("dBm")).to_string(), "10 dB");
    assert_eq!((0.0 * unit!("dBW") - 10.0 * unit!("dBm")).to_string(), "20 dB");
    assert_eq!((quantity("0 dBW") - quantity("10 dBm")).to_string(), "20 dB");
    assert_eq!((20.0 * unit!("dBm") - 10.0 * unit!("dBm")).power_ratio(), 10.0);
}

#[test]
fn gains_are_ordinary_quantities() {
    assert_eq!((20.0 * unit!("dB") + 10.0 * unit!("dB")).to_string(), "30 dB");
    assert_eq!((3.0 * unit!("dB") * 2.0).to_string(), "6 dB");
    assert_close((1.0 * unit!("dB") + 1.0 * unit!("Np")).value_in(unit!("dB")), 1.0 + DECIBELS_A_NEPER);
    assert_eq!((-0.5 * unit!("dB/cm") * (10.0 * unit!("cm"))).to_string(), "-5 dB");
    assert_eq!((quantity("-0.5 dB/cm") * quantity("10 cm")).to_string(), "-5 dB");
}

#[test]
fn powers_add_only_by_name() {
    let twice = 10.0 + 10.0 * 2_f64.log10();
    assert_eq!(format!("{:.4}", (10.0 * unit!("dBm")).power_sum(10.0 * unit!("dBm"))), "13.0103 dBm");
    assert_close((20.0 * unit!("dBm")).power_sum(-10.0 * unit!("dBW")).value_in(unit!("dBm")), 23.010_299_956_639_813);
    assert_close(quantity("10 dBm").power_sum(quantity("-20 dBW")).unwrap().value_in("dBm").unwrap(), twice);
    // Uncorrelated voltages of 3 V and 4 V make 5 V.
    let volts = |volts: f64| Level::from_linear(volts * unit!("V"), unit!("dBV")).unwrap();
    assert_close(volts(3.0).power_sum(volts(4.0)).value_in(unit!("V")), 5.0);
}

#[test]
fn a_power_sum_works_at_the_ends_of_the_scale() {
    let sum = |a: f64, b: f64| (a * unit!("dBm")).power_sum(b * unit!("dBm")).value_in(unit!("dBm"));
    assert_eq!(sum(f64::NEG_INFINITY, 7.0), 7.0);
    assert_eq!(sum(f64::NEG_INFINITY, f64::NEG_INFINITY), f64::NEG_INFINITY);
    assert_close(sum(5000.0, 5000.0), 5000.0 + 10.0 * 2_f64.log10());
    assert!(sum(f64::NAN, 7.0).is_nan() && sum(7.0, f64::NAN).is_nan());
}

#[test]
fn what_has_no_meaning_for_a_level_is_refused() {
    let level = quantity("20 dBm");
    assert_refused(level.checked_add(level), ErrorKind::NotLinear, "power_sum");
    assert_refused(level.checked_scale(2.0), ErrorKind::NotLinear, "is a level");
    assert_refused(level.checked_div(level), ErrorKind::NotLinear, "is a level");
    assert_refused(level.checked_mul(quantity("1 W")), ErrorKind::NotLinear, "is a level");
    assert_refused(quantity("3 dB").checked_sub(level), ErrorKind::NotLinear, "subtract");
    assert_refused(level.checked_add(quantity("1 W")), ErrorKind::DimensionMismatch, "`dBm` and `W`");
    assert_refused(level.power_sum(quantity("1 dBV")), ErrorKind::DimensionMismatch, "`dBm` and `dBV`");
    assert_refused(level.power_sum(quantity("1 W")), ErrorKind::NotLinear, "both have to be levels");
    assert_refused("2 dBm/s".parse::<DynQuantity>(), ErrorKind::NotLinear, "`dBm`");
    assert_refused("2 dBm s".parse::<DynQuantity>(), ErrorKind::NotLinear, "`dBm`");
}

#[test]
fn power_or_root_power_is_never_guessed() {
    assert_refused(quantity("20 dB").to_number(), ErrorKind::DimensionMismatch, "root-power");
    assert_refused(quantity("100").checked_add(quantity("10 dB")), ErrorKind::DimensionMismatch, "root-power");
    let gain = Gain::try_from(quantity("20 dB")).unwrap();
    assert_eq!((1.0 * unit!("mW") * gain.power_ratio()).to_string(), "100 mW");
    assert_eq!((1.0 * unit!("V") * gain.root_power_ratio()).to_string(), "10 V");
    assert_close((1.0 * unit!("Np")).root_power_ratio(), std::f64::consts::E);
    assert_eq!(((1.0 * unit!("W")) / (1.0 * unit!("mW"))).power_gain(), Ok(30.0 * unit!("dB")));
    assert_eq!((-1.0 * unit!("1")).power_gain(), Err(ConversionError::Negative));

    let unstated = Registry::new(units_si::System, "x.units", "level dBx = dB re 1 A").unwrap_err();
    assert!(unstated.cause().contains("root_power"), "{unstated}");
}

#[test]
fn each_level_has_its_reference_and_its_class() {
    let cases = [
        ("dBm", "mW", 100.0),
        ("dBW", "W", 100.0),
        ("dBV", "V", 10.0),
        ("dBu", "V", 10.0 * 0.6_f64.sqrt()),
        ("dBµV", "µV", 10.0),
        ("dB SPL", "µPa", 200.0),
        ("dBZ", "mm6/m3", 100.0),
        ("dB-Hz", "Hz", 100.0),
        ("dBm per Hz", "mW/Hz", 100.0),
        ("dBm/Hz", "mW/Hz", 100.0),
        ("dBµV/m", "µV/m", 10.0),
    ];
    for (level, linear, at_20) in cases {
        assert_close(quantity(&format!("20 {level}")).value_in(linear).unwrap(), at_20);
        assert_close(quantity(&format!("{at_20} {linear}")).value_in(level).unwrap(), 20.0);
    }
    assert_close((20.0 * unit!("dBu")).value_in(unit!("V")), 10.0 * 0.6_f64.sqrt());
    assert_close((0.0 * unit!("dBV")).value_in(unit!("dBu")), -10.0 * 0.6_f64.log10());
    assert_eq!(qty!(20.0_f32, "dBm").value_in(unit!("mW")), 100.0);
    assert_eq!((20.0 * unit!("dBm")).linear() + 1.0 * unit!("W"), 1.1 * unit!("W"));
}

#[test]
fn a_system_can_declare_any_reference_and_step() {
    let level = Level::from_linear(3.0 * unit!("V"), lab::unit!("dB4V")).unwrap();
    assert_close(level.value_in(lab::unit!("dB4V")), -2.498_774_732_165_999);
    // A neper multiplies a power by e².
    assert_close((1.0 * lab::unit!("NpW")).value_in(unit!("W")), 2_f64.exp());
    assert_close((1.0 * lab::unit!("NpW")).value_in(unit!("dBW")), DECIBELS_A_NEPER);
    let registry = Registry::new(units_si::System, "x.units", "level dB_ohm (dBΩ) = dB re 1 Ω; root_power").unwrap();
    assert_close(registry.quantity("40 dBΩ").unwrap().value_in("Ω").unwrap(), 100.0);
}

#[test]
fn only_a_negative_quantity_has_no_level() {
    let level = |watts: f64| Level::from_linear(watts * unit!("W"), unit!("dBm")).map(|x| x.value_in(unit!("dBm")));
    assert_eq!((level(0.0), level(-1.0)), (Ok(f64::NEG_INFINITY), Err(ConversionError::Negative)));
    assert_eq!(level(f64::NAN), Err(ConversionError::NotANumber));
    assert_close(level(1e308).unwrap(), 3110.0);
    assert_eq!(Level::from_linear(-5e-324 * unit!("mW"), unit!("dBW")), Err(ConversionError::Negative));
    assert_refused(quantity("-1 mW").to("dBm"), ErrorKind::OutOfRange, "negative");
}

#[test]
fn levels_compare_the_same_from_either_side() {
    assert_eq!(30.0 * unit!("dBm"), 0.0 * unit!("dBW"));
    assert!(29.0 * unit!("dBm") < 0.0 * unit!("dBW"));
    assert!(0.0 * unit!("dBW") > 29.0 * unit!("dBm"));
    assert!(quantity("20 dBm") < quantity("1 W"));
    assert!(quantity("1 W") > quantity("20 dBm"));
    let (falling, rising) = (3.0 * unit!("pH"), -20.0 * lab::unit!("dBM"));
    assert_eq!(falling.partial_cmp(&rising), rising.partial_cmp(&falling).map(std::cmp::Ordering::reverse));
    let (falling, rising) = (lab::DynQuantity::from(falling), lab::DynQuantity::from(rising));
    assert_eq!(falling.partial_cmp(&rising), rising.partial_cmp(&falling).map(std::cmp::Ordering::reverse));
}

#[test]
fn ph_is_acidity_and_the_picohenry_is_spelt_out() {
    assert_close((7.0 * unit!("pH")).value_in(unit!("mol/L")), 1e-7);
    assert_close(quantity("1 mmol/L").value_in("pH").unwrap(), 3.0);
    // Ten times the concentration is one less.
    assert_eq!((7.0 * unit!("pH") + 10.0 * unit!("dB")).to_string(), "6 pH");
    assert_eq!((quantity("7 pH") + quantity("10 dB")).to_string(), "6 pH");
    assert_eq!(quantity("6 pH") - quantity("7 pH"), quantity("10 dB"));
    assert_refused(quantity("7 pH").to("nH"), ErrorKind::DimensionMismatch, "`pH`");
    assert_eq!(quantity("1 nH").to("picohenry").unwrap().to_string(), "1000 picohenry");
}

#[test]
fn levels_pass_between_text_and_types() {
    assert_eq!("1 W".parse(), Ok(30.0 * unit!("dBm")));
    assert_eq!("20 dBm".parse(), Ok(100.0 * unit!("mW")));
    assert_eq!(DynQuantity::from(20.0 * unit!("dBm")).to_string(), "20 dBm");
    assert_eq!(Level::<unit!("dBW")>::try_from(quantity("20 dBm")).unwrap().to_string(), "-10 dBW");
}
