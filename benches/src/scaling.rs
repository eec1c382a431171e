//! How the cost of `define_system!` grows with the number of units.

use units_benches::Pair;

use crate::scratch::{self, Cost, Random, Scratch, fastest};

type Figure = fn(Cost) -> f64;

/// Each unit is a multiple of an earlier one, and one in ten takes prefixes.
fn definitions(units: usize) -> String {
    let mut text = String::from("prefix big: kilo (k) = 1000\ndimension extent\nunit item0x (i0x) = [extent]\n");
    let mut random = Random(2);
    for unit in 1..units {
        let (factor, earlier) = ([2, 3, 12, 60][random.below(4) as usize], random.below(unit as u64));
        let options = if unit % 10 == 0 { "; prefixes big" } else { "" };
        text += &format!("## Unit number {unit}.\nunit item{unit}x (i{unit}x) = {factor} i{earlier}x{options}\n");
    }
    text
}

pub fn run() {
    let scratch = Scratch::new("scaling", &scratch::ours());
    scratch.write("src/lib.rs", r#"units_si::define_system! { pub mod many; file "many.units" }"#);
    let check = |units: usize| {
        scratch.write("many.units", &definitions(units));
        scratch.cargo("check", false)
    };
    check(1);
    let [one, small, large] = fastest(5, |contestant, _| check([1, 500, 5000][contestant]));
    let figures: [(&str, &str, Figure); 2] =
        [("CPU", "s", |cost| cost.cpu_seconds), ("peak memory", "MB", |cost| cost.peak_megabytes)];
    for (name, unit, figure) in figures {
        let pair = Pair { ours: figure(large) - figure(one), theirs: figure(small) - figure(one) };
        pair.report(&format!("define_system!, 5,000 units, added {name}"), "500 units", unit, None);
    }
}
