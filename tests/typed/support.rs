//! What the subjects share.

use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(0x756e_6974), failure_persistence: None, ..Config::default() }
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found} is not {expected}");
}

#[track_caller]
pub fn assert_prints(value: impl ToString, expected: &str) {
    assert_eq!(value.to_string(), expected);
}

/// Whether a type meets a bound. An inherent constant hides that of a trait only where its impl applies.
macro_rules! meets {
    ($subject:ty: $($bound:tt)+) => {{
        struct Probe<T>(std::marker::PhantomData<T>);
        #[allow(dead_code, reason = "one of the two constants is unused")]
        trait Otherwise {
            const MEETS: bool = false;
        }
        impl<T> Otherwise for Probe<T> {}
        #[allow(dead_code, reason = "one of the two constants is unused")]
        impl<T: $($bound)+> Probe<T> {
            const MEETS: bool = true;
        }
        std::hint::black_box(<Probe<$subject>>::MEETS)
    }};
}
pub(crate) use meets;
