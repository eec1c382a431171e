use units_si::prelude::*;

fn main() {
    assert_eq!(qty!(5, "m").to_rounded(unit!("km"), Rounding::TowardZero), qty!(0, "km"));
    assert_eq!(qty!(1_i8, "km").cast::<i16>().value_in(unit!("m")), 1000);
    assert_eq!(qty!(180, "deg").cast::<f64>().value_in(unit!("rad")), std::f64::consts::PI);
    assert_eq!((qty!(1, "km").to(unit!("m")) + qty!(5, "m")).to_string(), "1005 m");
}
