use ndarray::{Array1, Axis, array, s};
use units_si::prelude::*;

#[test]
fn products_are_element_by_element_and_broadcast() {
    let (speeds, times) = (qty!(array![[10.0, 20.0], [30.0, 40.0]], "km/h"), array![2.0, 0.5] * unit!("h"));
    let distances = &speeds * &times;
    assert_eq!(*distances.values(unit!("km")), array![[20.0, 10.0], [60.0, 20.0]]);
    assert_eq!(&distances / &times, speeds);
    assert_eq!(speeds.dot(&times), qty!(array![30.0, 80.0], "km"));
    assert_eq!(times.dot(&times), 4.25 * unit!("h2"));
}

#[test]
fn a_quantity_or_a_number_scales_from_either_side() {
    let velocity = qty!(array![1.0, 2.0, 2.0], "m/s");
    assert_eq!((&velocity * (3.0 * unit!("s"))).norm(), 9.0 * unit!("m"));
    assert_eq!((6.0 * unit!("m")) / &velocity, qty!(array![6.0, 3.0, 3.0], "s"));
    assert_eq!(2.0 * &velocity, &velocity + &velocity);
}

#[test]
fn sums_and_means_keep_the_unit() {
    let masses = qty!(array![[1.0, 2.0], [3.0, 6.0]], "kg");
    assert_eq!(masses.sum(), 12.0 * unit!("kg"));
    assert_eq!(masses.mean(), Some(3.0 * unit!("kg")));
    assert_eq!(masses.sum_axis(Axis(0)), qty!(array![4000.0, 8000.0], "g"));
    assert_eq!(qty!(Array1::<f64>::zeros(0), "kg").mean(), None);
}

#[test]
fn an_index_reads_and_writes_a_quantity() {
    let mut counts = qty!(array![[1, 2], [3, 4]], "mm");
    counts[[1, 0]] += qty!(1, "m");
    assert_eq!(counts.get([1, 0]), Some(&qty!(1003, "mm")));
    assert_eq!(counts.get([2, 0]), None);
    assert_eq!(counts.t()[[0, 1]], qty!(1003, "mm"));
    assert_eq!(counts.iter().max(), Some(&qty!(1003, "mm")));
}

#[test]
fn views_add_multiply_compare_and_convert() {
    let numbers = array![1.0, 3.0, 7.0];
    let marks = qty!(numbers.view(), "km");
    assert!(std::ptr::eq(marks.values(unit!("km")).as_ptr(), numbers.as_ptr()));
    assert_eq!(marks.slice(s![1..]) - marks.slice(s![..-1]), qty!(array![2.0, 4.0], "km"));
    assert_eq!(qty!(array![1.0, 1.0, 1.0], "m") + marks, qty!(array![1001.0, 3001.0, 7001.0], "m"));
    assert_eq!((marks * marks).sum(), marks.dot(&marks));
    assert_eq!(marks.value_in(unit!("m")), array![1000.0, 3000.0, 7000.0]);
    assert_eq!(marks.to(unit!("m")), marks);
    assert_eq!(-marks, marks.into_owned() * -1.0);
}

#[test]
fn a_mutable_view_writes_through() {
    let mut depths = qty!(array![1.0, 2.0, 3.0], "m");
    let mut tail = depths.slice_mut(s![1..]);
    tail -= qty!(array![50.0, 25.0], "cm");
    depths += qty!(array![1.0].view(), "km");
    assert_eq!(depths, qty!(array![1001.0, 1001.5, 1002.75], "m"));
}

#[test]
fn converting_a_shared_array_leaves_the_other_owner_alone() {
    let shared = array![1.0, 2.0].into_shared();
    assert_eq!(qty!(shared.clone(), "km").value_in(unit!("m")), array![1000.0, 2000.0]);
    assert_eq!(shared, array![1.0, 2.0]);
}

#[test]
fn an_array_of_temperatures_converts_with_its_offset() {
    assert_eq!(qty!(array![0.0, 100.0], "degC").value_in(unit!("degF")), array![32.0, 212.0]);
}

#[test]
fn arrays_of_different_shapes_are_unequal() {
    assert_ne!(qty!(array![1.0], "m"), qty!(array![1.0, 1.0], "m"));
}
