use units_si::prelude::*;
use units_si::storage::{Conversion, Storage, character};

struct Opaque;

impl Storage for Opaque {
    type Character = character::Scalar;

    fn rescale<C: Conversion>(self) -> Self {
        self
    }
}

fn main() {
    let _ = qty!(1.0, "m16") * qty!(1.0, "m"); // refused
    let _ = qty!(1.0, "s^(1/12)").sqrt(); // refused
    let _ = qty!(1.0, "Qm12").to(unit!("qm12")); // refused
    let _ = qty!(1.0, "m km cm mm nm ft in") * qty!(1.0, "yd mi s h min d"); // refused
    let _ = qty!(1.0, "L5") * qty!(1.0, "L"); // refused
    let _ = qty!(Opaque, "degC").to(unit!("K")); // refused
}
