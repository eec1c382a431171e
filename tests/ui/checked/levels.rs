use units_si::prelude::*;

fn main() {
    let power = 10.0 * unit!("dBm");
    let _ = power + power; // refused
    let _ = power * 2.0; // refused
    let _ = 3.0 * unit!("dB") - power; // refused
    let _ = power - 1.0 * unit!("dBV"); // refused
    let _ = power.to(unit!("m")); // refused
    let _ = power.to(unit!("degC")); // refused
    let _ = qty!(2.0, "mW").to(unit!("dBm")); // refused
}
