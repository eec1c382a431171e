use units_si::prelude::*;

fn main() {
    let (mut length, time) = (1.0 * unit!("km"), 2.0 * unit!("s"));
    let _ = length + time; // refused
    let _ = length - time; // refused
    let _ = length < time; // refused
    let _ = length == time; // refused
    length += time; // refused
    length *= time; // refused
    let _ = length.to(unit!("s")); // refused
    let _ = length.value_in(unit!("kg")); // refused
    let _ = length.to_number(); // refused
    let _ = length.exp(); // refused
    let _ = length.sin(); // refused
    let _ = length + 1.0; // refused
    let _ = length.min(time); // refused
    let _ = 1.0 * unit!("Hz") + 1.0 * unit!("Bq"); // refused
    let _ = (1.0 * unit!("rpm")).to(unit!("Hz")); // refused
    let _ = 1.0 * unit!("Gy") + 1.0 * unit!("Sv"); // refused
    let _ = (1.0 * unit!("rad")).to(unit!("sr")); // refused
    let _: Force = 1.0 * unit!("kg") * (1.0 * unit!("m/s")); // refused
    let _ = length.powi::<17>(); // refused
    let _ = length.pow::<1, 5>(); // refused
}
