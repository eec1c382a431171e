//! Points and origins.

use std::ops::{Add, Div, Mul, Sub};

use units_si::prelude::*;
use units_si::{ConversionError, PointOf, PointOriginFor, PointUnit, Zero};

use crate::support::{assert_close, assert_prints, meets};

define_system! {
    mod site in crate::points extends units_si;
    text "
        origin camp = sea_level + 5364 m
        origin crevasse = camp - 30 m
        origin launch_pad: altitude
        origin room = 21 degC
        origin frost = 0 degC
        origin deep_frost = 0.0 degF
        origin tent = camp + 0 m
        origin ambient = 1 atm
        unit bar_gauge (bar_g) = bar; from ambient
        unit reaumur_scale (degRs) = 273.15 + 1.25 * K
    "
}

use site::origins::{ambient, camp, crevasse, launch_pad, room, sea_level};

type Celsius = Point<unit!("degC")>;
type Above<O> = Point<PointUnit<unit!("m"), O>>;

#[test]
fn a_quantity_moves_a_point() {
    let (warm, step) = (20.0 * unit!("degC"), 9.0 * unit!("delta_degF"));
    assert_prints(warm + step, "25 °C");
    assert_prints(step + warm, "25 °C");
    assert_prints(warm - step, "15 °C");
    let mut reading = warm;
    reading += step;
    reading -= 1.0 * unit!("K");
    assert_prints(reading, "24 °C");
    assert_prints(sea_level + 5.0 * unit!("m"), "5 m above sea_level");
    assert_prints(sea_level - 5.0 * unit!("m"), "-5 m above sea_level");
}

#[test]
fn an_origin_can_lie_at_the_zero_of_a_scale_or_at_another_origin() {
    use site::origins::{deep_frost, frost, tent};
    assert_eq!((frost + qty!(0.0, "K")).value_in(unit!("K")), 273.15);
    assert_eq!((deep_frost + qty!(0.0, "delta_degF")).value_in(unit!("degR")), 459.67);
    assert_prints((tent + qty!(1, "m")) - sea_level, "5365 m");
}

#[test]
fn points_differ_by_a_quantity() {
    assert_prints(qty!(100, "degC") - qty!(1, "degC"), "99 K");
    assert_close((qty!(100.0, "degC") - qty!(211.0, "degF")).value_in(unit!("K")), 5.0 / 9.0, 1e-13);
    assert_prints((camp + qty!(42, "m")) - sea_level, "5406 m");
    assert_prints((crevasse + qty!(0, "m")) - (camp + qty!(1, "km")), "-1030 m");
}

#[test]
fn scales_convert_exactly_at_their_fixed_points() {
    assert_eq!(qty!(0.0, "degC").value_in(unit!("degF")), 32.0);
    assert_eq!(qty!(212.0, "degF").value_in(unit!("degC")), 100.0);
    assert_eq!(qty!(-40_f32, "degF").value_in(unit!("degC")), -40.0);
    assert_eq!(qty!(0.0, "degC").value_in(unit!("K")), 273.15);
    assert_eq!(qty!(0.0, "degF").value_in(unit!("degR")), 459.67);
    assert_eq!(site::qty!(80.0, "degRs").value_in(unit!("degC")), 100.0);
    let inferred: Celsius = qty!(50.0, "degF").convert();
    assert_prints(inferred, "10 °C");
}

#[test]
fn points_compare_across_scales_and_origins() {
    assert!(qty!(20.0, "degC") > qty!(67.0, "degF") && qty!(20.0, "degC") == qty!(68.0, "degF"));
    assert!(camp + qty!(0_u8, "m") > sea_level + qty!(255, "m"));
    assert_eq!(camp + qty!(1, "m"), sea_level + qty!(5365, "m"));
    assert_prints(qty!(20.0, "degC").min(qty!(50.0, "degF")), "10 °C");
    assert_prints(qty!(20.0, "degC").max(qty!(50.0, "degF")), "20 °C");
    assert_prints(qty!(20.0, "degC").clamp(qty!(32.0, "degF"), qty!(59.0, "degF")), "15 °C");
}

#[test]
fn a_small_offset_reaches_a_far_origin_in_a_wider_type() {
    let tent = camp + qty!(42_u8, "m");
    assert_prints(tent.cast::<i32>().quantity_from(sea_level), "5406 m");
    let from_sea = PointUnit::<unit!("m"), sea_level>::default();
    assert_eq!(tent.cast_to(from_sea, Rounding::Nearest), Ok(sea_level + qty!(5406_u16, "m")));
    assert_eq!(tent.checked_to(from_sea), Err(ConversionError::Overflow));
}

#[test]
fn a_point_is_measured_from_any_related_origin() {
    let cool = room - 3.0 * unit!("delta_degC");
    assert_prints(cool.to(unit!("degC")), "18 °C");
    assert_prints(cool.absolute(), "291.15 K");
    assert_prints(qty!(25.0, "degC").with_origin(room), "4 K above room");
    assert_prints((camp + 1.0 * unit!("km")).in_unit(unit!("m")), "1000 m above camp");
}

#[test]
fn an_interval_in_celsius_is_one_in_kelvins() {
    assert_eq!(qty!(20, "delta_degC") + qty!(10, "delta_degC"), qty!(30, "K"));
    assert_eq!(2.0 * unit!("degC/s") * (3.0 * unit!("s")), 6.0 * unit!("K"));
}

#[test]
fn the_gas_law_takes_absolute_readings() {
    let (tyre, air) = (site::qty!(2.0, "bar_g"), qty!(20.0, "degC"));
    assert_eq!(tyre.value_in(unit!("Pa")), 301_325.0);
    assert_eq!(tyre - ambient, 2.0 * unit!("bar"));
    let amount = tyre.absolute() * qty!(1.0, "m3") / (qty!(8.314, "J/(mol K)") * air.absolute());
    assert_close(amount.value_in(unit!("mol")), 301_325.0 / (8.314 * 293.15), 1e-14);
}

#[test]
fn points_have_a_mean() {
    assert_eq!(Point::mean([10.0, 20.0, 60.0].map(|x| x * unit!("degC"))), Some(qty!(30.0, "degC")));
    assert_eq!(Celsius::mean([]), None);
    assert_eq!(Point::mean([qty!(f64::MAX, "degC"); 3]), Some(qty!(f64::MAX, "degC")));
    assert_eq!(Point::mean([f64::INFINITY, 1.0].map(|x| x * unit!("degC"))), Some(qty!(f64::INFINITY, "degC")));
    assert_eq!(Point::<unit!("degC"), u8>::mean_rounded([], Rounding::Up), None);
}

#[test]
fn points_neither_add_nor_scale() {
    assert!(meets!(Celsius: Sub<Celsius>) && meets!(Celsius: Add<Temperature>));
    assert!(!meets!(Celsius: Add<Celsius>) && !meets!(Temperature: Sub<Celsius>));
    assert!(!meets!(Celsius: Mul<f64>) && !meets!(f64: Mul<Celsius>) && !meets!(Celsius: Div<Time>));
}

#[test]
fn unrelated_origins_do_not_mix() {
    assert!(meets!(Above<camp>: Sub<Above<sea_level>>) && !meets!(Above<camp>: Sub<Above<launch_pad>>));
    assert!(!meets!(Above<camp>: PartialOrd<Above<Zero>>) && !meets!(Above<camp>: Sub<launch_pad>));
    assert!(meets!(Above<crevasse>: PointOf<Length, sea_level>) && !meets!(Above<camp>: PointOf<Length, launch_pad>));
    assert!(meets!(Celsius: PointOf<Temperature>) && !meets!(Celsius: PointOf<Length>));
}

#[test]
fn an_origin_of_altitude_serves_no_length_or_width() {
    assert!(meets!(sea_level: PointOriginFor<unit!("m", spec::height)>) && meets!(camp: PointOriginFor<unit!("ft")>));
    assert!(!meets!(sea_level: PointOriginFor<unit!("m", spec::length)>));
    assert!(!meets!(camp: PointOriginFor<unit!("m", spec::width)>));
}

#[test]
fn the_same_rules_hold_at_run_time() {
    let read = |text: &str| text.parse::<DynQuantity>().unwrap();
    assert_prints(read("20 degC").checked_add(read("5 K")).unwrap(), "25 °C");
    assert_eq!(read("20 degC").checked_sub(read("32 degF")).unwrap().value_in("K"), Ok(20.0));
    assert!(read("20 degC").checked_add(read("20 degC")).is_err());
    assert!(read("20 degC").checked_scale(2.0).is_err());
    assert!(read("20 degC").checked_mul(read("1 m")).is_err());
}
