use units_si::model::Ratio;
use units_si::prelude::*;
use units_si::{ErrorKind, generic};

use crate::support::panic_message;

// Enough dimensions beside those of the SI to fill every lane, and one more.
define_system! {
    mod wide in crate::compact extends units_si;
    text "
        dimension da\n dimension db\n dimension dc\n dimension dd\n dimension de\n dimension df
        dimension dg\n dimension dh\n dimension di\n dimension dj\n dimension dk\n dimension spare
        unit xa = [da]\n unit xb = [db]\n unit xc = [dc]\n unit xd = [dd]\n unit xe = [de]\n unit xf = [df]
        unit xg = [dg]\n unit xh = [dh]\n unit xi = [di]\n unit xj = [dj]\n unit xk = [dk]\n unit xl = [spare]
    "
}

const LANES: [&str; 24] = [
    "kg",
    "m",
    "A",
    "K",
    "mol",
    "cd",
    "rad",
    "bit",
    "decay",
    "radiation_weight",
    "sym",
    "dB",
    "s",
    "xa",
    "xb",
    "xc",
    "xd",
    "xe",
    "xf",
    "xg",
    "xh",
    "xi",
    "xj",
    "xk",
];

fn compact(text: &str) -> CompactQuantity {
    text.parse().unwrap()
}

#[test]
fn it_is_copy_and_at_most_forty_bytes() {
    fn size_of_copy<T: Copy>() -> usize {
        size_of::<T>()
    }
    assert!(size_of_copy::<CompactQuantity>() <= 40);
}

#[test]
fn it_computes_in_base_units() {
    let force = compact("2 t") * compact("3 km") / compact("10 s").pow(2).unwrap();
    assert_eq!(force.to_string(), "60000 N");
    assert_eq!((force - compact("10 kN")).value_in("kN"), Ok(50.0));
    assert_eq!(compact("9 km2").sqrt().unwrap(), compact("3000 m"));
    assert_eq!((-compact("2 m") * 3.0).abs(), compact("6 m"));
    assert!(compact("1 mi") > compact("1 km") && compact("1 m") != compact("1 s"));
}

#[test]
fn an_exponent_overflows_either_way_in_every_lane_and_leaves_its_neighbours_alone() {
    let power = |unit: &str, twelfths: i32| format!("1 {unit}^({twelfths}/12)").parse::<wide::CompactQuantity>();
    for unit in LANES {
        let step = power(unit, 1).unwrap();
        let (top, bottom) = (power(unit, 254).unwrap() * step, power(unit, -255).unwrap() / step);
        assert_eq!((top, bottom), (power(unit, 255).unwrap(), power(unit, -256).unwrap()));
        let refused: [Result<generic::CompactQuantity<wide::System>, _>; 10] = [
            top.checked_mul(step),
            top.checked_mul(top),
            top.checked_div(bottom),
            bottom.checked_div(step),
            bottom.checked_mul(bottom),
            bottom.checked_div(top),
            top.pow(2),
            step.pow(Ratio::new(1, 2)),
            power(unit, 256),
            power(unit, -257),
        ];
        for (index, result) in refused.into_iter().enumerate() {
            assert_eq!(result.unwrap_err().kind(), ErrorKind::Limit, "{unit}, case {index}");
        }
    }
    assert_eq!(power("xl", 12).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn a_sum_starts_from_zero() {
    let zero = CompactQuantity::ZERO;
    assert_eq!([compact("1 km"), compact("5 m")].into_iter().sum::<CompactQuantity>().to_string(), "1005 m");
    assert_eq!((zero * compact("2 s") + compact("3 kg")).to_string(), "3 kg");
    assert_eq!((zero - compact("3 kg")).to_string(), "-3 kg");
    assert_eq!((zero.dimension(), zero.value_in("ft")), (None, Ok(0.0)));
    assert!(compact("0 m").checked_add(compact("1 s")).is_err());
}

#[test]
fn it_mixes_with_typed_quantities() {
    let distance: Quantity<unit!("km")> = 1.0 * unit!("km") + compact("500 m");
    assert_eq!(distance.to_string(), "1.5 km");
    assert_eq!(Speed::try_from(distance / compact("100 s")), Ok(15.0 * unit!("m/s")));
    assert_eq!(Mass::try_from(compact("1 m")).unwrap_err().kind(), ErrorKind::DimensionMismatch);
    let message = panic_message(|| compact("1 N") + 2.0 * unit!("s"));
    assert!(message.contains("`N`") && message.contains("`s`"), "{message}");
}

#[test]
fn a_point_is_refused_and_a_level_becomes_linear() {
    assert_eq!("20 degC".parse::<CompactQuantity>().unwrap_err().kind(), ErrorKind::NotLinear);
    assert_eq!(compact("30 dBm"), compact("1 W"));
}
