//! A short tour: `cargo run --example tour`.

use units_si::prelude::*;

define_system! {
    mod money extends units_si;
    text "
        dimension currency
        unit dollar (USD) = [currency]; prefixes decimal
    "
}

const G0: Acceleration = qty!(9.80665, "m s-2");

/// Takes any length, in any unit.
fn fall_time(height: impl QuantityOf<Length>) -> Time {
    (2.0 * height.to(unit!("m")) / G0).sqrt()
}

fn main() -> Result<(), units_si::Error> {
    let weight: Force = 2.0 * unit!("kg") * G0;
    println!("2 kg weighs {weight:.1}, and falls 100 ft in {:.2}", fall_time(100.0 * unit!("ft")));

    let speed = 90.0 * unit!("km/h");
    println!("two hours at {speed} make {}", speed * (2.0 * unit!("h")));

    let limit: Speed = "55 mph".parse()?;
    println!("55 mph is {:.1}", limit.to(unit!("km/h")));

    let room = 20.0 * unit!("degC");
    println!("{room} is {}, or {}", room.to(unit!("degF")), room.absolute());

    let tariff = 0.25 * money::unit!("USD/kWh");
    println!("2 kW for 3 h at {tariff} cost {}", tariff * (2.0 * unit!("kW")) * (3.0 * unit!("h")));

    let typed: DynQuantity = "5 ft 11 in".parse()?;
    println!("5 ft 11 in is {:.1}", typed.to("cm")?.display(Style::Names));
    Ok(())
}
