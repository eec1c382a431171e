use units_si::prelude::*;
use units_si::storage::{Conversion, Storage, character};

struct Ticks(i32);

impl Storage for Ticks {
    type Character = character::Scalar;

    fn rescale<C: Conversion>(self) -> Self {
        Self(self.0.rescale::<C>())
    }
}

fn main() {
    let _ = qty!(Ticks(5), "m").to(unit!("km")); // refused
}
