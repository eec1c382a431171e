//! Typed settings from a TOML file and the command line:
//! `cargo run --features serde --example config -- --speed "55 mph"`.

use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use serde::Deserialize;
use units_si::prelude::*;

const SAMPLE: &str = include_str!("data/vehicle.toml");

type KilowattHours = Quantity<unit!("kWh")>;
type SpecificGasConstant = Quantity<unit!("J/(kg K)")>;

const GRAVITY: Acceleration = qty!(9.80665, "m/s2");
const AIR_PRESSURE: Pressure = qty!(101_325.0, "Pa");
const AIR_GAS_CONSTANT: SpecificGasConstant = qty!(287.05, "J/(kg K)");
const ROLLING_RESISTANCE: f64 = 0.01;

/// Estimates the power and the range of an electric vehicle.
#[derive(Parser)]
struct Arguments {
    /// A TOML file like examples/data/vehicle.toml, which is the default
    file: Option<PathBuf>,
    /// Overrides the cruise speed, in any unit, such as "55 mph"
    #[arg(long)]
    speed: Option<Speed>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Vehicle {
    name: String,
    mass: Mass,
    frontal_area: Area,
    drag_coefficient: f64,
    air_temperature: Point<unit!("degC")>,
    cruise_speed: Speed,
    /// The key names the unit, so the value is a bare number.
    #[serde(default, with = "units_si::serde::bare")]
    battery_kwh: Option<KilowattHours>,
}

impl Vehicle {
    fn resistance(&self, speed: Speed) -> Force {
        let air_density = AIR_PRESSURE / (AIR_GAS_CONSTANT * self.air_temperature.absolute());
        let drag = 0.5 * self.drag_coefficient * air_density * self.frontal_area * speed * speed;
        drag + ROLLING_RESISTANCE * self.mass * GRAVITY
    }
}

fn report(arguments: &Arguments) -> Result<String, Box<dyn Error>> {
    let vehicle: Vehicle = match &arguments.file {
        Some(path) => {
            let bytes = std::fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
            toml::from_str(&units_si::decode_text(&bytes)?)?
        }
        None => toml::from_str(SAMPLE)?,
    };
    let speed = arguments.speed.unwrap_or(vehicle.cruise_speed);
    if !speed.is_finite() || speed <= 0.0 * unit!("m/s") {
        return Err(format!("the speed has to be positive and finite, and is {speed}").into());
    }
    let resistance = vehicle.resistance(speed);
    let power = (resistance * speed).to(unit!("kW"));
    let mut report = format!("{} at {:.1} needs {power:.1}", vehicle.name, speed.to(unit!("km/h")));
    if let Some(battery) = vehicle.battery_kwh {
        report += &format!(", and goes {:.0}", (battery / resistance).to(unit!("km")));
    }
    Ok(report)
}

fn main() -> ExitCode {
    match report(&Arguments::parse()) {
        Ok(report) => println!("{report}"),
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

#[cfg(test)]
mod tests {
    use super::*;

    fn run(arguments: &[&str]) -> Result<String, Box<dyn Error>> {
        report(&Arguments::try_parse_from([&["config"], arguments].concat())?)
    }

    // By hand: air is 1.2041 kg/m³, rolling takes 231.3 N, and drag 437.0 N at 80 km/h or 535.0 N at 55 mph.
    #[test]
    fn the_file_gives_the_speed_unless_the_argument_does() {
        assert_eq!(run(&[]).unwrap(), "delivery van at 80.0 km/h needs 14.9 kW, and goes 366 km");
        assert_eq!(run(&["--speed", "55 mph"]).unwrap(), "delivery van at 88.5 km/h needs 18.8 kW, and goes 319 km");
    }

    #[test]
    fn an_argument_of_another_dimension_names_both_units() {
        let error = run(&["--speed", "55 kg"]).unwrap_err().to_string();
        assert!(error.contains("--speed") && error.contains("`kg` to `m/s`"), "{error}");
    }

    #[test]
    fn a_field_of_another_dimension_names_its_line() {
        let error = toml::from_str::<Vehicle>(&SAMPLE.replace("5200 lb", "5200 ft")).unwrap_err().to_string();
        assert!(error.contains("line 2") && error.contains("`ft` to `kg`"), "{error}");
    }
}
