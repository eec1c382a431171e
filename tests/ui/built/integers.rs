use units_si::prelude::*;

fn main() {
    let _ = qty!(5_i32, "m").to(unit!("km")); // refused
    let _ = qty!(1_i32, "ft") + qty!(5_i32, "in"); // refused
    let _ = qty!(1_i8, "km").to_rounded(unit!("m"), Rounding::TowardZero); // refused
    let _ = qty!(90_i32, "deg").to_rounded(unit!("rad"), Rounding::Nearest); // refused
    let _ = qty!(20_i32, "degC").to(unit!("K")); // refused
    let _ = qty!(2_i32, "s").powi::<-1>(); // refused
    let mut trip = qty!(1_i64, "km");
    trip += qty!(1, "m"); // refused
    let _ = qty!(5_u32, "h") % qty!(120, "min"); // refused
}
