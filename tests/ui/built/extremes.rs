use units_si::prelude::*;

define_system! {
    mod wide extends units_si;
    text "
        unit first_primes = 614889782588491410 * 3749562977351496827 m
        unit more_primes = 4343678784233766587 * 538945254996352681 m
    "
}

fn main() {
    let _ = (wide::unit!("first_primes") * wide::unit!("more_primes")).magnitude(); // refused
}
