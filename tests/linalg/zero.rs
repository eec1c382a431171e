use num_traits::{ConstZero, Zero};
use units_si::prelude::*;

fn total<T: Zero>(items: impl IntoIterator<Item = T>) -> T {
    items.into_iter().fold(T::zero(), |sum, item| sum + item)
}

#[test]
fn generic_code_sums_quantities_from_zero() {
    assert_eq!(total([qty!(2, "km"), qty!(3, "km")]), qty!(5, "km"));
    assert_eq!(total([qty!(2.0, "m", spec::height); 2]), 4.0 * unit!("m"));
    assert!(<Length as ConstZero>::ZERO.is_zero() && !(1.0 * unit!("nm")).is_zero());
}

#[test]
fn a_compact_zero_takes_any_dimension() {
    let forces: [CompactQuantity; 2] = ["2 kN".parse().unwrap(), "5 N".parse().unwrap()];
    assert_eq!(total(forces).value_in("N"), Ok(2005.0));
    assert!((forces[0] * 0.0).is_zero() && !forces[0].is_zero());
}
