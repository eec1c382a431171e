//! Factors equal those of big-rational arithmetic, bit for bit.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;
use proptest::prelude::*;
use units_si::model::{Magnitude, Ratio};
use units_si::unit;

use crate::support::seeded;

fn big(above: impl Into<BigInt>, below: impl Into<BigInt>) -> BigRational {
    BigRational::new(above.into(), below.into())
}

fn whole(number: u64) -> Magnitude {
    Magnitude::from_ratio(number, 1)
}

fn power(base: u64, exponent: i32) -> Magnitude {
    whole(base).checked_pow(exponent.into()).unwrap()
}

/// Asserts that a float is the nearest to the `degree`th root of `exact`, and the even one in a tie.
#[track_caller]
fn assert_nearest([before, found, after]: [f64; 3], is_even: bool, exact: &BigRational, degree: i32) {
    let halfway =
        |other| (BigRational::from_float(found).unwrap() + BigRational::from_float(other).unwrap()) / big(2, 1);
    let (low, high) = (halfway(before).pow(degree), halfway(after).pow(degree));
    assert!((low < *exact && *exact < high) || (is_even && (low == *exact || high == *exact)), "{found:e}");
}

/// Checks both widths. A missing factor has to lie outside the normal range.
#[track_caller]
fn assert_rounds(magnitude: &Magnitude, exact: &BigRational, degree: i32) {
    let is_within = |low: f64, high: f64| {
        let [low, high] = [low, high].map(|end| BigRational::from_float(end).unwrap().pow(degree));
        low <= *exact && *exact <= high
    };
    match magnitude.to_f64() {
        Some(x) => assert_nearest([x.next_down(), x, x.next_up()], x.to_bits().is_multiple_of(2), exact, degree),
        None => assert!(!is_within(f64::MIN_POSITIVE, f64::MAX)),
    }
    match magnitude.to_f32() {
        Some(x) => {
            assert_nearest([x.next_down(), x, x.next_up()].map(f64::from), x.to_bits().is_multiple_of(2), exact, degree)
        }
        None => assert!(!is_within(f32::MIN_POSITIVE.into(), f32::MAX.into())),
    }
}

fn products(exponents: i32) -> impl Strategy<Value = (Magnitude, BigRational)> {
    let number = || prop_oneof![1..100_u64, 1..1_000_000_u64, 1..1_u64 << 40, Just(10), Just(45_359_237)];
    prop::collection::vec((number(), number(), -exponents..=exponents), 1..4).prop_map(|parts| {
        parts.into_iter().fold((Magnitude::ONE, BigRational::one()), |(magnitude, exact), (above, below, exponent)| {
            let part = Magnitude::from_ratio(above, below).checked_pow(exponent.into()).unwrap();
            (magnitude.checked_mul(&part).unwrap(), exact * big(above, below).pow(exponent))
        })
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn rational_factors_are_correctly_rounded((magnitude, exact) in products(12)) {
        assert_rounds(&magnitude, &exact, 1);
    }

    #[test]
    fn ratios_are_in_lowest_terms((magnitude, exact) in products(3)) {
        let fitting = u128::try_from(exact.numer()).ok().zip(u128::try_from(exact.denom()).ok());
        prop_assert_eq!(magnitude.to_ratio(), fitting);
    }

    #[test]
    fn rational_powers_are_correctly_rounded((magnitude, exact) in products(2), above in -3..=3, below in 2..=12) {
        assert_rounds(&magnitude.checked_pow(Ratio::new(above, below)).unwrap(), &exact.pow(above), below);
    }

    #[test]
    fn irrational_factors_agree_with_sixty_known_digits(
        (magnitude, exact) in products(1), which in 0..3_usize, above in -3..=3, below in 1..=2,
    ) {
        let (constant, digits) = [
            (Magnitude::PI, "3141592653589793238462643383279502884197169399375105820974944"),
            (Magnitude::LN_2, "693147180559945309417232121458176568075500134360255254120680"),
            (Magnitude::LN_10, "2302585092994045684017991454684364207601101488628772976033327"),
        ][which];
        let known = big(digits.parse::<BigInt>().unwrap(), BigInt::from(10).pow(60));
        let product = magnitude.checked_mul(&constant.checked_pow(Ratio::new(above, below)).unwrap()).unwrap();
        assert_rounds(&product, &(exact.pow(below) * known.pow(above)), below);
    }

    #[test]
    fn ties_go_to_the_even_float(seed in any::<u64>(), twos in -60..60) {
        for bits in [f32::MANTISSA_DIGITS + 1, f64::MANTISSA_DIGITS + 1] {
            let odd = (seed >> (64 - bits)) | (1 << (bits - 1)) | 1;
            assert_rounds(&whole(odd).checked_mul(&power(2, twos)).unwrap(), &(big(odd, 1) * big(2, 1).pow(twos)), 1);
        }
    }
}

#[test]
fn an_f32_factor_is_not_rounded_twice() {
    // Just above a tie of `f32`, by less than an `f64` can tell.
    let magnitude = Magnitude::from_ratio((1 << 60) + (1 << 36) + 1, 1 << 60);
    assert_eq!(magnitude.to_f32(), Some(1.0_f32.next_up()));
}

#[test]
fn a_factor_outside_the_normal_range_is_none() {
    let times = |number: u64, twos: i32| whole(number).checked_mul(&power(2, twos)).unwrap();
    assert_eq!(times((1 << 53) - 1, 971).to_f64(), Some(f64::MAX));
    assert_eq!(times((1 << 54) - 1, 970).to_f64(), None);
    assert_eq!(power(2, -1022).to_f64(), Some(f64::MIN_POSITIVE));
    assert_eq!(power(2, -1023).to_f64(), None);
    assert_eq!(times((1 << 24) - 1, 104).to_f32(), Some(f32::MAX));
    assert_eq!(power(2, 128).to_f32(), None);
    assert_eq!(power(2, -126).to_f32(), Some(f32::MIN_POSITIVE));
    assert_eq!(power(2, -127).to_f32(), None);
    assert_eq!((power(10, i32::MAX).to_f64(), power(10, -i32::MAX).to_f64()), (None, None));
}

#[test]
fn powers_of_ten_are_those_that_rust_parses() {
    for tens in -307..=308 {
        assert_eq!(power(10, tens).to_f64(), format!("1e{tens}").parse().ok());
    }
}

#[test]
fn nineteen_digit_primes_and_semiprimes_factorise() {
    for prime in [9_999_999_999_999_999_961, (1 << 61) - 1, u64::MAX - 58] {
        assert_eq!(whole(prime).to_ratio(), Some((prime.into(), 1)));
        assert_rounds(&whole(prime).recip(), &big(1, prime), 1);
    }
    // The last is a strong pseudoprime to the first nine prime bases.
    let pairs =
        [(2_147_483_647, 4_294_967_291), (4_294_967_279, 4_294_967_291), (101, 101), (149_491, 747_451 * 34_233_211)];
    for (p, q) in pairs {
        assert_eq!(whole(p * q), whole(p).checked_mul(&whole(q)).unwrap());
    }
    assert_eq!(whole(4_294_967_291 * 4_294_967_291).checked_pow(Ratio::new(1, 2)), Some(whole(4_294_967_291)));
    assert_eq!(whole(2_097_143_u64.pow(3)), power(2_097_143, 3));
}

#[test]
fn typed_conversions_use_the_correctly_rounded_factor() {
    assert_eq!((1.0 * unit!("Qm12")).value_in(unit!("Rm12")), 1e36);
    assert_eq!((1.0 * unit!("ft3")).value_in(unit!("m3")), 0.028_316_846_592);
    assert_eq!((1.0 * unit!("lbf")).value_in(unit!("N")), 4.448_221_615_260_5);
    assert_eq!((1.0 * unit!("rev")).value_in(unit!("rad")), std::f64::consts::TAU);
    assert_eq!((1.0 * unit!("m^(1/2)")).value_in(unit!("cm^(1/2)")), 10.0);
    assert_eq!((1.0 * unit!("km^(1/2)")).value_in(unit!("m^(1/2)")), 1000_f64.sqrt());
    assert_eq!(units_si::qty!(1_f32, "mi").value_in(unit!("m")), 1609.344);
    assert_eq!(units_si::qty!(1e-30_f32, "Qm").value_in(unit!("qm")), 1e30);
}
