use units_si::prelude::*;

define_system! {
    mod wide extends units_si;
    text "
        unit first_primes = 614889782588491410 * 3749562977351496827 m
        unit more_primes = 4343678784233766587 * 538945254996352681 m
    "
}

// With those of the SI, the twelfth is one more than a compact quantity holds.
define_system! {
    mod many extends units_si;
    text "
        dimension first
        unit first_unit = [first]
        dimension next
        unit next_unit = [next]
        dimension third
        unit third_unit = [third]
        dimension fourth
        unit fourth_unit = [fourth]
        dimension fifth
        unit fifth_unit = [fifth]
        dimension sixth
        unit sixth_unit = [sixth]
        dimension seventh
        unit seventh_unit = [seventh]
        dimension eighth
        unit eighth_unit = [eighth]
        dimension ninth
        unit ninth_unit = [ninth]
        dimension tenth
        unit tenth_unit = [tenth]
        dimension eleventh
        unit eleventh_unit = [eleventh]
        dimension twelfth
        unit twelfth_unit = [twelfth]
    "
}

fn main() {
    let _ = (wide::unit!("first_primes") * wide::unit!("more_primes")).magnitude(); // refused
    let _ = wide::qty!(1.0, "first_primes").to(wide::unit!("more_primes")); // refused
    let _ = many::CompactQuantity::from(many::qty!(1.0, "twelfth_unit")); // refused
}
