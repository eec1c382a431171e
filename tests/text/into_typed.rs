use units_si::prelude::*;
use units_si::{Error, ErrorKind, Registry, System};

use crate::support::{assert_close, quantity};

fn kind<T>(result: Result<T, Error>) -> Option<ErrorKind> {
    result.err().map(|error| error.kind())
}

#[test]
fn text_is_converted_to_the_unit_of_the_type() {
    assert_eq!("1,5 km".parse::<Length>().unwrap().value_in(unit!("m")), 1500.0);
    assert_eq!("5 ft 3 in".parse::<Quantity<unit!("in"), u8>>().unwrap().value_in(unit!("in")), 63);
    assert_close("16 %".parse::<Quantity<unit!("1")>>().unwrap().value_in(unit!("1")), 0.16);
    let error = "55 kg".parse::<Speed>().unwrap_err();
    assert_eq!((error.kind(), error.range()), (ErrorKind::DimensionMismatch, Some(0..5)));
    assert!(error.to_string().starts_with("cannot convert `kg` to `m/s`"), "{error}");
    assert_eq!(kind("55".parse::<Speed>()), Some(ErrorKind::DimensionMismatch));
}

#[test]
fn integers_of_64_bits_keep_every_digit() {
    let nanoseconds = |text: &str| text.parse::<Quantity<unit!("ns"), i64>>().map(|time| time.value_in(unit!("ns")));
    assert_eq!(nanoseconds("9007199254740993 ns"), Ok(9_007_199_254_740_993));
    assert_eq!(nanoseconds("9 223 372 036.854 775 807 s"), Ok(i64::MAX));
    assert_eq!(nanoseconds("-9223372036854775808 ns"), Ok(i64::MIN));
    assert_eq!(kind(nanoseconds("9223372036854775808 ns")), Some(ErrorKind::OutOfRange));
    let bytes = "18446744073709551615 B".parse::<Quantity<unit!("B"), u64>>();
    assert_eq!(bytes.unwrap().value_in(unit!("B")), u64::MAX);
}

#[test]
fn a_sum_of_parts_is_exact_in_an_integer_or_is_refused() {
    let nanoseconds = |text: &str| text.parse::<Quantity<unit!("ns"), i64>>().map(|time| time.value_in(unit!("ns")));
    assert_eq!(nanoseconds("1700000000 s 1 ns"), Ok(1_700_000_000_000_000_001));
    assert_eq!(nanoseconds("-1700000000 s - 1 ns"), Ok(-1_700_000_000_000_000_001));
    assert_eq!(nanoseconds("18014398509481986/2 ns"), Ok(9_007_199_254_740_993));
    assert_eq!(nanoseconds("1 h + 20 min"), Ok(4_800_000_000_000));
    assert_eq!(nanoseconds("1/3 min"), Ok(20_000_000_000));
    for text in ["1/3 s", "1 s + 1e-50 s"] {
        assert_eq!(kind(nanoseconds(text)), Some(ErrorKind::Inexact), "{text}");
    }
}

#[test]
fn an_integer_is_never_truncated_or_wrapped() {
    let metres = |text: &str| text.parse::<Quantity<unit!("m"), u16>>().map(|length| length.value_in(unit!("m")));
    assert_eq!((metres("1.001 km"), metres("-0 m")), (Ok(1001), Ok(0)));
    for text in ["1.5 m", "1 ft", "1.0000000000000000001 m"] {
        assert_eq!(kind(metres(text)), Some(ErrorKind::Inexact), "{text}");
    }
    for text in ["66 km", "-1 m", "inf m", "1e300 m"] {
        assert_eq!(kind(metres(text)), Some(ErrorKind::OutOfRange), "{text}");
    }
    assert!(metres("NaN m").is_err());
}

#[test]
fn an_f32_is_rounded_once_and_does_not_overflow() {
    // Just above the midpoint of 1 and the next `f32`, but an `f64` rounds it to the midpoint.
    let read = "1.00000005960464477539062500001 m".parse::<Quantity<unit!("m"), f32>>().unwrap();
    assert_eq!(read.value_in(unit!("m")), 1.0 + f32::EPSILON);
    assert_eq!(kind("1e39 m".parse::<Quantity<unit!("m"), f32>>()), Some(ErrorKind::OutOfRange));
}

#[test]
fn a_point_is_read_only_as_a_point() {
    assert_eq!("212 °F".parse::<Point<unit!("degC"), i32>>().unwrap().to_string(), "100 °C");
    assert_eq!("273.15 K".parse::<Point<unit!("degC")>>().unwrap().to_string(), "0 °C");
    assert_eq!(kind("20 degC".parse::<Quantity<unit!("K")>>()), Some(ErrorKind::NotLinear));
    assert_eq!(kind("20 delta_degC".parse::<Point<unit!("degC")>>()), Some(ErrorKind::NotLinear));
    assert_eq!("1 W".parse::<Level<unit!("dBm")>>().unwrap().to_string(), "30 dBm");
}

#[test]
fn a_typed_value_goes_to_run_time_and_back() {
    let speed = DynQuantity::from(90.0 * unit!("km/h"));
    assert_eq!(speed.to_string(), "90 km/h");
    assert_eq!(Speed::try_from(speed), Ok(25.0 * unit!("m/s")));
    assert_eq!(kind(Mass::try_from(speed)), Some(ErrorKind::DimensionMismatch));
    assert_eq!(DynQuantity::try_from(20.0 * unit!("degC")), Ok(quantity("68 degF")));
    assert_eq!(Quantity::<unit!("mm"), i32>::try_from(quantity("0.07 m")).unwrap().value_in(unit!("mm")), 70);
}

#[test]
fn a_registry_can_be_named_for_reading() {
    let registry = Registry::new(System, "pace.units", "unit pace = 75 cm").unwrap();
    assert_eq!(Length::parse_in(&registry, "4 paces"), Ok(3.0 * unit!("m")));
    assert_eq!(DynQuantity::from(3.0 * unit!("m")).in_system(&registry).unwrap().value_in("pace"), Ok(4.0));
}
