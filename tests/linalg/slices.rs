use units_si::prelude::*;

#[test]
fn numbers_are_seen_as_quantities_and_back_at_the_same_address() {
    let numbers = [1.0, 2.5];
    let lengths = Quantity::from_slice(&numbers, unit!("km"));
    assert_eq!(lengths.iter().sum::<Quantity<_>>(), 3500.0 * unit!("m"));
    assert!(std::ptr::eq(Quantity::slice_values(lengths, unit!("km")), &numbers[..]));
}

#[test]
fn a_write_through_either_side_reaches_the_other() {
    let mut numbers = [1_u16, 2, 3];
    let lengths = Quantity::from_slice_mut(&mut numbers, unit!("mm"));
    lengths[0] += qty!(1_u16, "m");
    Quantity::slice_values_mut(lengths, unit!("mm"))[2] = 7;
    assert_eq!(numbers, [1001, 2, 7]);
}

#[test]
fn points_levels_and_empty_slices_are_seen_too() {
    assert_eq!(Point::from_slice(&[100.0], unit!("degC"))[0].value_in(unit!("degF")), 212.0);
    assert_eq!(Level::from_slice(&[20.0], unit!("dBm"))[0].value_in(unit!("mW")), 100.0);
    assert_eq!(Point::slice_values(&[20.0 * unit!("degC")], unit!("degC")), [20.0]);
    assert!(Quantity::from_slice(&[0.0_f32; 0], unit!("m")).is_empty());
}
