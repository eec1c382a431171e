use units_si::prelude::*;
use units_si::storage::{Float, Integer, Scalar};

fn numbers<T: Scalar>() {}
fn floats<T: Float>() {}
fn integers<T: Integer>() {}

fn main() {
    let _ = qty!(3.14, "m").cast::<i32>(); // refused
    let _ = qty!(String::new(), "m"); // refused
    let _ = qty!(1_i32, "m") * qty!(1.0_f64, "m"); // refused
    let _ = qty!(1_i32, "m") / qty!(1.0_f64, "s"); // refused
    let _ = qty!(1.0_f64, "m") * 2_i32; // refused
    let _ = qty!(1.0_f64, "m") / 2_i32; // refused
    let _ = qty!(1_i32, "mm").fixed() + qty!(2_i32, "cm").fixed(); // refused
    let _ = qty!(1_i32, "mm").fixed() == qty!(2_i32, "cm").fixed(); // refused
    let _ = qty!(1_i32, "mm").fixed() < qty!(2_i32, "cm").fixed(); // refused
    let _ = qty!(1.0, "mm").preferring(unit!("s")); // refused
    numbers::<String>(); // refused
    floats::<i32>(); // refused
    integers::<f64>(); // refused
}
