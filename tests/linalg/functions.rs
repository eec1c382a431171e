use units_si::linalg::{UnitFunction, UnitMap};
use units_si::prelude::*;
use units_si::{Error, ErrorKind, System};

fn quantities(texts: &[&str]) -> Vec<DynQuantity> {
    texts.iter().map(|text| text.parse().unwrap()).collect()
}

fn pump(arguments: &[&str]) -> Result<Vec<DynQuantity>, Error> {
    let units = UnitMap::new(System, ["A", "V"], ["W", "Pa", "m3/s"])?;
    let pump = UnitFunction::new(units, |x| {
        let power = 0.9 * x[0] * x[1];
        [power, power.sqrt(), power.sqrt()]
    });
    pump.call(&quantities(arguments))
}

#[test]
fn the_pump_gives_its_power_pressure_and_flow() {
    let results: Vec<String> = pump(&["500 mA", "6 V"]).unwrap().iter().map(|result| format!("{result:.7}")).collect();
    assert_eq!(results, ["2.7000000 W", "1.6431677 Pa", "1.6431677 m³/s"]);
}

#[test]
fn a_wrong_length_or_dimension_is_an_error() {
    assert_eq!(pump(&["500 mA"]).unwrap_err().kind(), ErrorKind::Shape);
    let error = pump(&["500 mA", "6 kg"]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::DimensionMismatch);
    assert!(error.to_string().contains("argument at index 1"), "{error}");

    let short = UnitFunction::new(UnitMap::new(System, ["m"], ["m", "s"]).unwrap(), |x| [x[0]]);
    let error = short.call(&quantities(&["1 m"])).unwrap_err();
    assert_eq!(error.to_string(), "the number of results is 1, but the units (m, s) are for 2");
}

#[test]
fn arguments_arrive_in_the_declared_units_which_may_be_points() {
    let echo = UnitFunction::new(UnitMap::new(System, ["km", "degF"], ["1", "degC"]).unwrap(), <[f64]>::to_vec);
    assert_eq!(echo.call(&quantities(&["500 m", "100 degC"])).unwrap(), quantities(&["0.5", "212 degC"]));
}

#[test]
fn a_single_unit_serves_for_any_number_of_values() {
    let units = UnitMap::new(System, unit!("cm"), "cm2").unwrap();
    assert_eq!(units.input(7), Some("cm".parse().unwrap()));
    let squares = UnitFunction::new(units, |x| x.iter().map(|x| x * x).collect::<Vec<_>>());
    assert_eq!(squares.call(&quantities(&["1 m", "20 mm"])).unwrap(), quantities(&["1 m2", "4 cm2"]));
    assert_eq!(squares.call(&[]).unwrap(), []);
}

#[test]
fn a_unit_map_keeps_its_units_as_written() {
    let units = UnitMap::new(System, vec!["km/h", "degC"], ["dBm"]).unwrap();
    assert_eq!(units.to_string(), "(km/h, °C) → (dBm)");
    assert_eq!(units.output(1), None);
    assert_eq!(UnitMap::new(System, ["secnod"], "m").unwrap_err().kind(), ErrorKind::UnknownUnit);
}
