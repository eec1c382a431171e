//! The same loops with units and without. They index with `while`, so a debug build has no iterator to hide behind.

use std::hint::black_box;

use units_benches::race;
use units_si::prelude::*;

const LEN: usize = 1000;

type Kilometres = Quantity<unit!("km")>;
type KilometresAnHour = Quantity<unit!("km/h")>;

macro_rules! kernels {
    ($($name:ident($($input:ident: $type:ty),*) -> $output:ty = $body:expr;)*) => {$(
        #[inline(never)]
        #[unsafe(no_mangle)]
        fn $name($($input: &[$type; LEN],)* results: &mut [$output; LEN]) {
            let mut i = 0;
            while i < LEN {
                $(let $input = $input[i];)*
                results[i] = $body;
                i += 1;
            }
        }
    )*};
}

kernels! {
    typed_arithmetic(mass: Mass, speed: Speed, radius: Length, force: Force) -> Force =
        mass * speed * speed / radius + force;
    plain_arithmetic(mass: f64, speed: f64, radius: f64, force: f64) -> f64 = mass * speed * speed / radius + force;
    typed_conversion(speed: KilometresAnHour) -> Speed = speed.to(unit!("m/s"));
    plain_conversion(speed: f64) -> f64 = speed * (1.0 / 3.6);
    typed_mixed_sum(near: Length, far: Kilometres) -> Length = near + far;
    plain_mixed_sum(near: f64, far: f64) -> f64 = near + far * 1000.0;
}

/// Both sides get the same alignment, which would otherwise decide a close race.
#[repr(align(4096))]
struct Page<T>([T; LEN]);

fn filled<U: StaticUnit>(unit: U) -> Box<Page<Quantity<U>>> {
    Box::new(Page(std::array::from_fn(|i| Quantity::new(1.0 + i as f64, unit))))
}

fn main() {
    let (profile, target) = if cfg!(debug_assertions) { ("debug", 1.7) } else { ("release", 1.03) };
    let plain = || Box::new(Page::<f64>(std::array::from_fn(|i| 1.0 + i as f64)));
    let ([a, b, c, d], mut numbers) = ([(); 4].map(|()| plain()), plain());
    let (mass, speed, radius, force) =
        (filled(unit!("kg")), filled(unit!("m/s")), filled(unit!("m")), filled(unit!("N")));
    let (fast, far) = (filled(unit!("km/h")), filled(unit!("km")));
    let (mut forces, mut speeds, mut lengths) = (filled(unit!("N")), filled(unit!("m/s")), filled(unit!("m")));
    let races = [
        (
            "arithmetic",
            race(
                || typed_arithmetic(black_box(&mass.0), &speed.0, &radius.0, &force.0, black_box(&mut forces.0)),
                || plain_arithmetic(black_box(&a.0), &b.0, &c.0, &d.0, black_box(&mut numbers.0)),
            ),
        ),
        (
            "conversion",
            race(
                || typed_conversion(black_box(&fast.0), black_box(&mut speeds.0)),
                || plain_conversion(black_box(&a.0), black_box(&mut numbers.0)),
            ),
        ),
        (
            "mixed_sum",
            race(
                || typed_mixed_sum(black_box(&radius.0), &far.0, black_box(&mut lengths.0)),
                || plain_mixed_sum(black_box(&a.0), &b.0, black_box(&mut numbers.0)),
            ),
        ),
    ];
    for (name, pair) in races {
        pair.per(LEN).report(&format!("typed {name}, {profile}"), "f64", "ns", Some(target));
    }
}
