//! Quantities whose unit is in their type, and the exact model beneath them.

mod algebra;
mod everyday;
mod factors;
mod foreign;
mod integers;
mod maths;
mod model;
mod operators;
mod points;
mod promotion;
mod specifications;
mod storage;
mod support;
mod systems;
