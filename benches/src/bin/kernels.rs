//! The same loops with units and without. They index with `while`, so a debug build has no iterator to hide behind.

use std::cell::RefCell;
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

fn typed<U: StaticUnit + Default>(numbers: &[f64; LEN]) -> &[Quantity<U>; LEN] {
    Quantity::from_slice(black_box(numbers), U::default()).try_into().expect("the length stays")
}

fn typed_mut<U: StaticUnit + Default>(numbers: &mut [f64; LEN]) -> &mut [Quantity<U>; LEN] {
    Quantity::from_slice_mut(black_box(numbers), U::default()).try_into().expect("the length stays")
}

fn main() {
    let (profile, target) = if cfg!(debug_assertions) { ("debug", 1.7) } else { ("release", 1.03) };
    // Both sides use the same memory, whose place would otherwise decide a close race.
    let [a, b, c, d, results] = [(); 5].map(|()| Box::new(std::array::from_fn::<f64, LEN, _>(|i| 1.0 + i as f64)));
    let results = RefCell::new(results);
    let out = || results.borrow_mut();
    let arithmetic = race(
        || typed_arithmetic(typed(&a), typed(&b), typed(&c), typed(&d), typed_mut(&mut out())),
        || plain_arithmetic(black_box(&a), black_box(&b), black_box(&c), black_box(&d), black_box(&mut out())),
    );
    let conversion = race(
        || typed_conversion(typed(&a), typed_mut(&mut out())),
        || plain_conversion(black_box(&a), black_box(&mut out())),
    );
    let mixed_sum = race(
        || typed_mixed_sum(typed(&a), typed(&b), typed_mut(&mut out())),
        || plain_mixed_sum(black_box(&a), black_box(&b), black_box(&mut out())),
    );
    for (name, pair) in [("arithmetic", arithmetic), ("conversion", conversion), ("mixed_sum", mixed_sum)] {
        pair.per(LEN).report(&format!("typed {name}, {profile}"), "f64", "ns", Some(target));
    }
}
