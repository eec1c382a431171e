//! A system that extends the SI with currency, prices and volatility: `cargo run --example finance`.

use units_si::prelude::*;

define_system! {
    /// The SI, with money and the calendars of markets.
    pub mod finance extends units_si;
    file "examples/finance.units"
}

use finance::{CommodityPrice, Currency, SharePrice, Volatility, unit};

/// The loss that is exceeded one time in twenty, if returns are normal.
fn value_at_risk(position: Currency, volatility: impl QuantityOf<Volatility>, horizon: Time) -> Currency {
    const QUANTILE: f64 = 1.645;
    let deviation = (volatility.to(unit!("s^(-1/2)")) * horizon.sqrt()).to_number();
    QUANTILE * deviation * position
}

fn main() -> Result<(), units_si::Error> {
    let price: SharePrice = 125.0 * unit!("USD/shr");
    let position: Currency = price * (400.0 * unit!("shr"));
    let volatility = 0.2 * unit!("yr250^(-1/2)");
    let risk = value_at_risk(position, volatility, (10.0 * unit!("d")).convert());
    println!("400 shares at {price} are worth {position}");
    println!("{volatility} is {:.4}, so {risk:.0} is at risk in ten days", volatility.to(unit!("d^(-1/2)")));

    let copper: CommodityPrice = "450 USc/lb".parse()?;
    println!("25 t of copper at {copper:.2} cost {:.1}", (copper * (25.0 * unit!("t"))).to(unit!("kUSD")));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn volatilities_add_and_multiply_across_calendars() {
        let (yearly, monthly) = (0.2 * unit!("yr360^(-1/2)"), 0.1 * unit!("mo^(-1/2)"));
        assert_eq!(format!("{:.5}", yearly + monthly), "0.54641 yr360^(-1/2)");
        assert_eq!(format!("{:.6}", (yearly * monthly).value_in(unit!("1/yr360"))), "0.069282");

        let trading = 0.2 * unit!("yr250^(-1/2)");
        assert_eq!(format!("{:.6}", trading + monthly), "0.488675 yr250^(-1/2)");
        assert_eq!(format!("{:.6}", (trading * monthly).value_in(unit!("1/yr250"))), "0.057735");
    }

    #[test]
    fn risk_grows_with_the_square_root_of_time() {
        // Ten days are 1/25 of a trading year: 1.645 × 0.2 × (1/5) × 50 000.
        let risk = value_at_risk(50_000.0 * unit!("USD"), 0.2 * unit!("yr250^(-1/2)"), 864_000.0 * unit!("s"));
        assert_eq!(format!("{risk:.6}"), "3290.000000 USD");
    }

    #[test]
    fn text_is_read_in_the_units_of_both_systems() {
        let copper: CommodityPrice = "450 USc/lb".parse().unwrap();
        assert!((copper.value_in(unit!("USD/kg")) - 4.5 / 0.453_592_37).abs() < 1e-12);
        let volatility: Volatility = "20 % yr^(-1/2)".parse().unwrap();
        assert!((volatility.value_in(unit!("d^(-1/2)")) - 0.2 / 365.25_f64.sqrt()).abs() < 1e-15);
        assert!("125 USD".parse::<SharePrice>().is_err());
    }
}
