use units_si::prelude::*;
use units_si::{Measurand, Origin, PointOf, QuantitySpecOf, ReferenceOf, Spec};

fn any_length<U: UnitOf<Length>>(_: Quantity<U>) {}
fn any_width(_: impl QuantityOf<Width>) {}
fn width_unit(_: impl ReferenceOf<Width>) {}
fn width_spec<S: QuantitySpecOf<Width>>() {}
fn any_temperature(_: impl PointOf<Temperature>) {}
fn linear<U: StaticUnit>() {}
fn measurand<Q: Measurand>() {}
fn specification<S: Spec>() {}
fn origin<O: Origin>() {}
fn system<S: UnitSystem>() {}

fn main() {
    let _ = any_length(1.0 * unit!("s")); // refused
    let _ = any_length(qty!(1.0, "m", spec::height)); // refused
    let _ = any_width(qty!(1.0, "m", spec::height)); // refused
    let _ = width_unit(unit!("m", spec::height)); // refused
    width_spec::<spec::height>(); // refused
    let _ = any_temperature(origins::sea_level + 1.0 * unit!("m")); // refused
    linear::<unit!("degC")>(); // refused
    measurand::<String>(); // refused
    specification::<String>(); // refused
    origin::<String>(); // refused
    system::<String>(); // refused
}
