mod model {
    units_si::define_system! { pub mod farm extends units_si; text "unit bale = 20 kg" } // refused
}

fn main() {}
