//! The algebra of unit types agrees with that of the `const` model, and with what `unit!` makes of text.

use std::any::{TypeId, type_name};

use shipping::sea::freight::unit;
use units_si::model::{Ratio, ScaledUnit};
use units_si::{Product, Quotient, Raised};

#[track_caller]
fn assert_same_type<A: 'static, B: 'static>() {
    assert_eq!(TypeId::of::<A>(), TypeId::of::<B>(), "{} is not {}", type_name::<A>(), type_name::<B>());
}

#[track_caller]
fn assert_same_size(typed: &ScaledUnit, [a, b, c]: [ScaledUnit; 3], [p, q]: [Ratio; 2]) {
    let model = a.checked_pow(p).unwrap().checked_mul(&b.checked_pow(q).unwrap()).unwrap().checked_div(&c).unwrap();
    assert_eq!((typed.dimension(), typed.magnitude()), (model.dimension(), model.magnitude()));
}

/// Each case is `a^p × b^q / c`: as one text, and in parts.
macro_rules! cases {
    ($($text:literal = $a:literal $pn:literal/$pd:literal, $b:literal $qn:literal/$qd:literal, $c:literal;)*) => {
        const CASES: &[fn()] = &[$(|| {
            type A = Raised<unit!($a), $pn, $pd>;
            type B = Raised<unit!($b), $qn, $qd>;
            type C = unit!($c);
            assert_same_type::<Quotient<Product<A, B>, C>, unit!($text)>();
            assert_same_type::<Product<Quotient<B, C>, A>, unit!($text)>();
            let parts = [unit!($a).scaled_unit(), unit!($b).scaled_unit(), unit!($c).scaled_unit()];
            let typed = (A::default() * B::default() / C::default()).scaled_unit();
            assert_same_size(&typed, parts, [Ratio::new($pn, $pd), Ratio::new($qn, $qd)]);
        }),*];
    };
}

include!("algebra_cases.in");

#[test]
fn types_agree_with_the_model_and_with_text() {
    assert_eq!(CASES.len(), COUNT);
    CASES.iter().for_each(|case| case());
}

const COUNT: usize = 120;

#[test]
fn the_cases_are_those_of_the_seeded_generator() {
    #[rustfmt::skip]
    const UNITS: &[&str] = &[
        "m", "kg", "s", "K", "N", "J", "W", "Pa", "V", "Hz", "km", "mm", "mg", "ms", "kN", "mV/V", "ft", "h", "lb",
        "km/h", "psi", "eV", "kWh", "rpm", "%", "L/(100 km)", "1000 kg", "0.3 m", "rad", "deg", "sr", "Bq", "mSv",
        "KiB", "bit/s", "delta_degF", "c", "USD", "kUSD/t", "cent", "TEU", "kTEU/d", "1",
    ];
    const POWERS: &[(i32, i32)] =
        &[(1, 1), (1, 1), (-1, 1), (2, 1), (-2, 1), (1, 2), (-3, 2), (1, 3), (3, 4), (-5, 12)];
    let mut state = 2024_u64;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % bound
    };
    let mut text =
        "// Written by algebra.rs: `UPDATE=1 cargo test --test typed seeded_generator`.\ncases! {\n".to_owned();
    for _ in 0..COUNT {
        let [a, b, other] = [(); 3].map(|()| UNITS[below(UNITS.len())]);
        // A repeated unit makes factors meet and cancel.
        let c = [a, b, other, other][below(4)];
        let [p, q] = [(); 2].map(|()| POWERS[below(POWERS.len())]).map(|(above, below)| format!("{above}/{below}"));
        text += &format!("    \"({a})^({p}) ({b})^({q})/({c})\" = {a:?} {p}, {b:?} {q}, {c:?};\n");
    }
    text += "}\n";
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/typed/algebra_cases.in");
    if std::env::var_os("UPDATE").is_some() {
        std::fs::write(path, &text).unwrap();
    }
    assert_eq!(std::fs::read_to_string(path).unwrap().replace('\r', ""), text);
}

#[test]
fn coherent_units_dissolve_and_others_keep_their_name() {
    assert_same_type::<unit!("N"), unit!("kg m s-2")>();
    assert_same_type::<unit!("N"), Quotient<unit!("J"), unit!("m")>>();
    assert_same_type::<unit!("sr"), Raised<unit!("rad"), 2>>();
    assert_same_type::<unit!("km"), Product<unit!("km/h"), unit!("h")>>();
    assert_same_type::<unit!("kW"), Quotient<unit!("kWh"), unit!("h")>>();
    assert_ne!(TypeId::of::<unit!("mV/V")>(), TypeId::of::<unit!("mm/m")>());
    assert_ne!(TypeId::of::<unit!("kN")>(), TypeId::of::<unit!("t m s-2")>());
}

#[test]
fn exponents_reach_the_ends_of_their_range() {
    assert_same_type::<Raised<unit!("m4 s-4"), 4>, unit!("m16 s-16")>();
    assert_same_type::<Product<unit!("m16"), unit!("m-16")>, unit!("1")>();
    assert_same_type::<Raised<unit!("m16"), 1, 12>, unit!("m^(4/3)")>();
    assert_same_type::<Raised<unit!("m^(1/12)"), -16>, unit!("m^(-4/3)")>();
    assert_same_type::<Raised<unit!("km/h"), 0>, unit!("1")>();
    assert_same_type::<
        Product<unit!("m km cm mm nm ft"), unit!("in yd mi s h d")>,
        unit!("d h s mi yd in ft nm mm cm km m"),
    >();
}
