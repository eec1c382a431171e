//! A radio link from transmitter to receiver, in typed levels and gains: `cargo run --example link_budget`.

use std::f64::consts::PI;

use units_si::ConversionError;
use units_si::prelude::*;

type Signal = Level<unit!("dBm")>;

struct Station {
    antenna: Gain,
    cable: Length,
}

struct Link {
    transmitted: Quantity<unit!("mW")>,
    frequency: Quantity<unit!("GHz")>,
    bandwidth: Quantity<unit!("MHz")>,
    distance: Quantity<unit!("km")>,
    cable_loss: Quantity<unit!("dB/m")>,
    transmitter: Station,
    receiver: Station,
    noise_figure: Gain,
    interference: Signal,
}

/// A point-to-point link in the 2.4 GHz band.
const LINK: Link = Link {
    transmitted: qty!(100.0, "mW"),
    frequency: qty!(2.4, "GHz"),
    bandwidth: qty!(20.0, "MHz"),
    distance: qty!(5.0, "km"),
    cable_loss: qty!(0.22, "dB/m"),
    transmitter: Station { antenna: qty!(18.0, "dBi"), cable: qty!(10.0, "m") },
    receiver: Station { antenna: qty!(24.0, "dBi"), cable: qty!(5.0, "m") },
    noise_figure: qty!(6.0, "dB"),
    interference: qty!(-92.0, "dBm"),
};

/// The ratio of signal to noise that the modulation needs.
const REQUIRED: Gain = qty!(20.0, "dB");

struct Budget {
    radiated: Signal,
    path_loss: Gain,
    received: Signal,
    noise: Signal,
    margin: Gain,
}

impl Link {
    fn net_gain(&self, station: &Station) -> Gain {
        station.antenna - self.cable_loss * station.cable
    }

    fn budget(&self) -> Result<Budget, ConversionError> {
        let radiated = Level::from_linear(self.transmitted, unit!("dBm"))? + self.net_gain(&self.transmitter);
        // This is a ratio of field strengths, and so a root-power one.
        let wavelength = constants::SPEED_OF_LIGHT / self.frequency;
        let path_loss = (4.0 * PI * self.distance / wavelength).root_power_gain()?;
        let received = radiated - path_loss + self.net_gain(&self.receiver);

        let thermal = constants::BOLTZMANN_CONSTANT * (290.0 * unit!("K")) * self.bandwidth;
        // Levels do not add with `+`: it is their powers that do.
        let noise = (Level::from_linear(thermal, unit!("dBm"))? + self.noise_figure).power_sum(self.interference);
        Ok(Budget { radiated, path_loss, received, noise, margin: received - noise - REQUIRED })
    }
}

fn main() -> Result<(), ConversionError> {
    let Budget { radiated, path_loss, received, noise, margin } = LINK.budget()?;
    println!("radiated (EIRP)        {radiated:10.1}  ({:.2})", radiated.to(unit!("W")));
    println!("free-space loss        {path_loss:9.1}");
    println!("received               {received:10.1}  ({:.2})", received.to(unit!("nW")));
    println!("noise and interference {noise:10.1}");
    println!("margin                 {margin:9.1}");
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_budget_agrees_with_the_friis_equation_in_watts() {
        let ratio = |decibels: f64| 10_f64.powf(decibels / 10.0);
        let spreading = (299_792_458.0 / 2.4e9 / (4.0 * PI * 5000.0)).powi(2);
        let received = 0.1 * ratio(18.0 - 2.2) * spreading * ratio(24.0 - 1.1);
        let noise = 1.380_649e-23 * 290.0 * 20e6 * ratio(6.0) + 1e-3 * ratio(-92.0);

        let budget = LINK.budget().unwrap();
        assert_eq!(format!("{:.1}, {:.2}", budget.radiated, budget.path_loss), "35.8 dBm, 114.03 dB");
        assert!((budget.received.value_in(unit!("W")) / received - 1.0).abs() < 1e-12);
        assert!((budget.noise.value_in(unit!("W")) / noise - 1.0).abs() < 1e-12);
        assert!((budget.margin.power_ratio() / (received / noise / 100.0) - 1.0).abs() < 1e-12);
    }
}
