//! A product of matrices of mixed units.

use std::hint::black_box;

use nalgebra::DMatrix;
use units_benches::race;
use units_si::System;
use units_si::linalg::{LinearMap, UnitMap};

pub fn run() {
    let numbers = |rows: usize| DMatrix::from_fn(rows, 4, |row, column| 1.0 + (row * 4 + column) as f64);
    let (tall, square) = (numbers(200), numbers(4));
    let (inputs, between) = (["kg/s", "W", "K", "m"], ["m3/s", "Pa", "A", "s"]);
    let outputs: Vec<&str> = ["N", "V", "J", "Hz", "m/s"].into_iter().cycle().take(200).collect();
    let left = UnitMap::new(System, between, outputs).and_then(|units| LinearMap::new(&tall, &units));
    let right = UnitMap::new(System, inputs, between).and_then(|units| LinearMap::new(&square, &units));
    let (left, right) = (left.expect("the shapes fit"), right.expect("the shapes fit"));
    let pair = race(|| black_box(&left) * black_box(&right), || black_box(&tall) * black_box(&square));
    pair.report("mixed-unit 200×4 by 4×4 product", "plain nalgebra", "ns", Some(1.05));
}
