use units_si::prelude::*;

define_system! { mod game; text "dimension health\nunit hitpoint (HP) = [health]" }

fn main() {
    let hits = 5.0 * game::unit!("HP");
    let _ = DynQuantity::from(hits); // refused
    let length: DynQuantity = "1 m".parse().unwrap();
    let _ = length.to(5); // refused
    let _ = hits + 1.0 * unit!("kg"); // refused
}
