use nalgebra::{DMatrix, DVector, Matrix2, Vector2, Vector3};
use units_si::prelude::*;

#[test]
fn a_velocity_times_a_time_has_the_norm_of_a_length() {
    let velocity = Vector3::new(1.0, 2.0, 2.0) * unit!("m/s");
    let step: Quantity<unit!("m"), Vector3<f64>> = velocity * (3.0 * unit!("s"));
    assert_eq!(step.norm(), 9.0 * unit!("m"));
    assert_eq!(step.norm_squared(), 81.0 * unit!("m2"));
    assert_eq!((3.0 * unit!("s")) * velocity, step);
    assert_eq!(step / (3.0 * unit!("s")), velocity);
    assert_eq!(2.0 * velocity / 4.0, qty!(Vector3::new(0.5, 1.0, 1.0), "m/s"));
    assert_eq!(qty!(Vector2::new(3.0, 4.0), "km").normalize(), Vector2::new(0.6, 0.8));
}

#[test]
fn dot_cross_and_entrywise_products_multiply_the_units() {
    let (arm, force) = (qty!(Vector3::new(1.0, 2.0, 3.0), "cm"), qty!(Vector3::new(4.0, 5.0, 6.0), "N"));
    assert_eq!(arm.dot(&force).value_in(unit!("N cm")), 32.0);
    assert_eq!(arm.cross(&force).value_in(unit!("N cm")), Vector3::new(-3.0, 6.0, -3.0));
    assert_eq!(arm.component_mul(&force).value_in(unit!("N cm")), Vector3::new(4.0, 10.0, 18.0));
    assert_eq!(force.component_div(&arm).value_in(unit!("N/m")), Vector3::new(400.0, 250.0, 200.0));
}

#[test]
fn a_sum_has_the_left_unit_and_conversion_reaches_every_entry() {
    let (far, near) = (qty!(Vector2::new(1.0, 2.0), "km"), qty!(Vector2::new(500.0, 250.0), "m"));
    assert_eq!(*(far + near).values(unit!("km")), Vector2::new(1.5, 2.25));
    assert_eq!((-near).value_in(unit!("km")), Vector2::new(-0.5, -0.25));
    assert_eq!(far.sum(), 3.0 * unit!("km"));
    assert_eq!([far, far].into_iter().sum::<Quantity<_, _>>(), far * 2.0);
}

#[test]
fn integer_vectors_stay_exact() {
    let far = qty!(Vector2::new(1, 2), "km");
    assert_eq!(far.value_in(unit!("m")), Vector2::new(1000, 2000));
    assert_eq!(qty!(Vector2::new(1000, 2000), "m"), far);
    assert_ne!(qty!(Vector2::new(1000, 2001), "m"), far);
}

#[test]
fn an_index_reads_and_writes_a_quantity() {
    let mut grid = qty!(Matrix2::new(1.0, 2.0, 3.0, 4.0), "m");
    grid[(0, 1)] += 50.0 * unit!("cm");
    assert_eq!(grid[(0, 1)], 2.5 * unit!("m"));
    assert_eq!(grid.iter().map(ToString::to_string).collect::<Vec<_>>(), ["1 m", "3 m", "2.5 m", "4 m"]);
}

#[test]
fn matrices_multiply_transpose_and_invert() {
    let stiffness = qty!(Matrix2::new(2.0, 1.0, 0.0, 4.0), "N/mm");
    let stretch = qty!(Vector2::new(1.0, 2.0), "mm");
    assert_eq!(stiffness * stretch, qty!(Vector2::new(4.0, 8.0), "N"));
    assert_eq!(stiffness.try_inverse().unwrap() * (stiffness * stretch), stretch);
    assert_eq!(stiffness.transpose()[(1, 0)], 1.0 * unit!("N/mm"));
    assert_eq!(stiffness.trace(), 6.0 * unit!("N/mm"));
    assert_eq!(Matrix2::new(0.0, -1.0, 1.0, 0.0) * stretch, qty!(Vector2::new(-2.0, 1.0), "mm"));
    assert_eq!(Vector2::new(0.6, 0.8) * (5.0 * unit!("N")), qty!(Vector2::new(3.0, 4.0), "N"));
}

#[test]
fn operators_take_references_to_matrices_on_the_heap() {
    let gains = qty!(DMatrix::from_row_slice(1, 2, &[1.0, 2.0]), "V/A");
    let currents = qty!(DVector::from_vec(vec![3.0, 4.0]), "mA");
    assert_eq!((&gains * &currents)[0], 11.0 * unit!("mV"));
    assert_eq!(&currents + &currents, 2.0 * &currents);
    assert_eq!((&currents * (2.0 * unit!("h"))).sum(), 14.0 * unit!("mA h"));
    assert_eq!(gains.shape(), (1, 2));
}

#[test]
fn views_add_multiply_compare_and_convert() {
    let numbers = Matrix2::new(1.0, 2.0, 3.0, 4.0);
    let (left, right) = (qty!(numbers.column(0), "km"), numbers.column(1) * unit!("m"));
    assert_eq!(right + left, qty!(Vector2::new(1002.0, 3004.0), "m"));
    assert_eq!(right.into_owned() - left, qty!(Vector2::new(-998.0, -2996.0), "m"));
    assert_eq!(left.dot(&right), 14.0 * unit!("km m"));
    assert_eq!(left.value_in(unit!("m")), Vector2::new(1000.0, 3000.0));
    assert_eq!(left, left.to(unit!("m")));
    assert_eq!(-left, left * -1.0);
    assert_eq!(left[1], 3.0 * unit!("km"));
}

#[test]
fn a_mutable_view_writes_through() {
    let mut grid = qty!(Matrix2::new(1.0, 2.0, 3.0, 4.0), "m");
    let mut column = grid.column_mut(1);
    column += qty!(Vector2::new(1.0, 2.0), "km");
    grid.row_mut(1)[0] = 7.0 * unit!("m");
    assert_eq!(grid, qty!(Matrix2::new(1.0, 1002.0, 7.0, 2004.0), "m"));
    assert_eq!((grid.row(0) * grid.column(0))[0], 7015.0 * unit!("m2"));
}

#[test]
fn a_vector_is_a_velocity_whose_norm_is_a_speed() {
    let velocity = qty!(Vector2::new(3.0, 4.0), "m/s", spec::velocity);
    let speed = velocity.norm().to(unit!("m/s", spec::speed));
    assert_eq!(speed, 5.0 * unit!("m/s"));
}
