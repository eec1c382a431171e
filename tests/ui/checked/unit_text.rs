use units_si::prelude::*;

fn main() {
    let _ = unit!("kilometr"); // refused
    let _ = unit!("J/kg K"); // refused
    let _ = unit!("Kg"); // refused
    let _ = unit!("ton"); // refused
    let _ = unit!("mkg"); // refused
    let _ = unit!("m^"); // refused
    let _ = unit!("(m/s"); // refused
    let _ = unit!("0 m"); // refused
    let _ = unit!("m17"); // refused
    let _ = unit!("(((((((((((((((((m)))))))))))))))))"); // refused
    let _ = unit!("m^1001"); // refused
    let _ = unit!("1e999999999 m"); // refused
    let _ = unit!("12345678901234567890123 m"); // refused
    let _ = unit!("m^(1/5)"); // refused
    let _ = unit!("m km cm mm nm ft in yd mi s h min d"); // refused
    let _ = unit!("dBm", spec::power); // refused
    let _ = unit!(m); // refused
    let _ = unit!(); // refused
    let _ = unit!("m" "s"); // refused
    let _ = qty!("m"); // refused
    let _ = qty!(1.0, m); // refused
}
