//! A system that owes nothing to the SI, with energy as its only dimension: `cargo run --example natural_units`.

use units_si::{Quantity, define_system};

define_system! {
    /// Natural units, in which c = ħ = 1.
    pub mod natural;
    file "examples/natural_units.units"
}

use natural::{Speed, qty, unit};

type GeV = Quantity<unit!("GeV")>;
type Duration = Quantity<unit!("1/GeV")>;

const MUON_MASS: GeV = qty!(0.105_658_375_5, "GeV");

/// E² = p² + m², with no factor of c.
fn total_energy(momentum: GeV, mass: GeV) -> GeV {
    (momentum * momentum + mass * mass).sqrt()
}

fn speed(momentum: GeV, mass: GeV) -> Speed {
    momentum / total_energy(momentum, mass)
}

/// How far a particle flies in one lifetime. A duration is a length.
fn decay_length(momentum: GeV, mass: GeV, lifetime: Duration) -> Quantity<unit!("m")> {
    (momentum / mass * lifetime).convert()
}

fn main() {
    let (momentum, mass) = (4.0 * unit!("GeV/c"), 3.0 * unit!("GeV/c2"));
    let energy = total_energy(momentum, mass);
    println!("momentum {momentum} and mass {mass} make {energy}, at {} c", speed(momentum, mass));
    println!("in the SI: {:.5e} and {:.5e}", mass.to(unit!("kg")), energy.to(unit!("J")));

    let lifetime = (2.196_981_1 * unit!("us")).convert();
    let flight = decay_length(momentum, MUON_MASS, lifetime);
    println!("a muon of {momentum} lives {lifetime:.3e}, and flies {:.1}", flight.to(unit!("km")));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_momentum_of_4_and_a_mass_of_3_make_exactly_5_gev() {
        let (momentum, mass) = (4.0 * unit!("GeV/c"), 3.0 * unit!("GeV/c2"));
        assert_eq!(total_energy(momentum, mass).to_string(), "5 GeV");
        assert_eq!(speed(momentum, mass).to_number(), 0.8);
    }

    #[test]
    fn the_si_values_are_those_of_the_defining_constants() {
        assert_eq!(format!("{:.5e}", (4.0 * unit!("GeV")).value_in(unit!("kg m/s"))), "2.13771e-18");
        assert_eq!(format!("{:.5e}", (3.0 * unit!("GeV")).value_in(unit!("kg"))), "5.34799e-27");
        assert_eq!(format!("{:.5e}", (5.0 * unit!("GeV")).value_in(unit!("J"))), "8.01088e-10");
        // CODATA gives ħc as 197.326 980 4 MeV fm.
        assert_eq!(format!("{:.6}", (1.0 * unit!("1/MeV")).value_in(unit!("fm"))), "197.326980");
    }

    #[test]
    fn a_muon_with_its_mass_as_momentum_flies_c_tau() {
        // The Particle Data Group gives 658.6384 m.
        let flight = decay_length(MUON_MASS, MUON_MASS, (2.196_981_1 * unit!("us")).convert());
        assert_eq!(format!("{flight:.4}"), "658.6384 m");
    }

    #[test]
    fn text_is_checked_against_powers_of_energy() {
        assert_eq!("938 MeV/c2".parse::<natural::Mass>().unwrap().value_in(unit!("MeV")), 938.0);
        assert_eq!("2 GeV2".parse::<natural::Force>().unwrap().value_in(unit!("eV2")), 2e18);
        assert!("1 fm".parse::<natural::Mass>().is_err());
    }
}
