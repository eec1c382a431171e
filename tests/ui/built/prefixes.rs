use units_si::prelude::*;
use units_si::units::{Kilo, hour, metre};
use units_si::Unit;

define_system! { mod game; text "prefix own: double (D) = 2\ndimension health\nunit hitpoint = [health]; prefixes own" }

fn main() {
    let _ = Unit::<(Kilo<hour>,)>::default().dimension(); // refused
    let _ = Unit::<(game::units::Double<metre>,)>::default().dimension(); // refused
}
