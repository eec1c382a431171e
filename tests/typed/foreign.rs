//! `Duration`, `SystemTime`, and foreign types of the user's own.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use units_si::ConversionError::{self, Inexact, Negative, NotANumber, Overflow};
use units_si::prelude::*;
use units_si::{PointLike, PointUnit};

use crate::support::meets;

#[test]
fn every_duration_comes_back_exactly() {
    for duration in [Duration::ZERO, Duration::from_nanos(1), Duration::from_secs(42), Duration::MAX] {
        assert_eq!(duration.to_quantity().value_in(unit!("ns")), duration.as_nanos() as i128);
        assert_eq!(Duration::from_quantity(duration.to_quantity()), Ok(duration));
    }
    assert_eq!(Duration::from_secs(42).to_quantity(), qty!(42, "s"));
}

#[test]
fn any_time_becomes_a_duration() {
    assert_eq!(Duration::from_quantity(qty!(200_u8, "h")), Ok(Duration::from_secs(720_000)));
    assert_eq!(Duration::from_quantity(qty!(u64::MAX, "s")), Ok(Duration::from_secs(u64::MAX)));
    assert_eq!(Duration::from_quantity(qty!(3000, "ps")), Ok(Duration::from_nanos(3)));
    assert_eq!(Duration::from_quantity(qty!(2600.0, "ps")), Ok(Duration::from_nanos(3)));
    for seconds in [0.1, 0.999_999_999_9, 1_700_000_000.123_456_7, 1e19] {
        assert_eq!(Duration::from_quantity(seconds * unit!("s")), Ok(Duration::from_secs_f64(seconds)));
    }
}

#[test]
fn a_time_that_is_no_duration_is_an_error() {
    assert_eq!(Duration::from_quantity(qty!(-1, "ns")), Err(Negative));
    assert_eq!(Duration::from_quantity(qty!(-0.5, "s")), Err(Negative));
    assert_eq!(Duration::from_quantity(qty!(1, "ps")), Err(Inexact));
    assert_eq!(Duration::from_quantity(qty!(u64::MAX, "min")), Err(Overflow));
    assert_eq!(Duration::from_quantity(qty!(1e300, "s")), Err(Overflow));
    assert_eq!(Duration::from_quantity(qty!(f64::INFINITY, "s")), Err(Overflow));
    assert_eq!(Duration::from_quantity(qty!(f64::NAN, "s")), Err(NotANumber));
}

#[test]
fn system_times_lie_on_both_sides_of_the_epoch() {
    let step = Duration::new(86_400, 500);
    for (moment, nanoseconds) in [(UNIX_EPOCH + step, 86_400_000_000_500), (UNIX_EPOCH - step, -86_400_000_000_500)] {
        assert_eq!(moment.to_point() - origins::unix_epoch, qty!(nanoseconds, "ns"));
        assert_eq!(SystemTime::from_point(moment.to_point()), Ok(moment));
    }
    assert_eq!(
        SystemTime::from_point(origins::unix_epoch + qty!(0.5, "d")),
        Ok(UNIX_EPOCH + Duration::from_secs(43_200))
    );
    assert_eq!(SystemTime::from_point(origins::unix_epoch + qty!(i128::MIN, "ns")), Err(Overflow));
    assert_eq!(SystemTime::from_point(origins::unix_epoch + qty!(u64::MAX, "s")), Err(Overflow));
}

define_system! { mod board in crate::foreign extends units_si; text "origin boot: time" }

#[derive(Debug, PartialEq)]
struct Ticks(u32);

impl PointLike for Ticks {
    type Unit = unit!("ms");
    type Origin = board::origins::boot;
    type Number = u32;

    fn to_offset(self) -> Quantity<Self::Unit, u32> {
        qty!(self.0, "ms")
    }

    fn from_offset(offset: Quantity<Self::Unit, u32>) -> Result<Self, ConversionError> {
        Ok(Self(offset.value_in(unit!("ms"))))
    }
}

#[test]
fn times_from_different_clocks_do_not_mix() {
    type Since<O> = Point<PointUnit<unit!("ms"), O>, u32>;
    assert_eq!(Ticks::from_point(Ticks(5).to_point() + qty!(2, "s")), Ok(Ticks(2005)));
    assert!(!meets!(Since<board::origins::boot>: std::ops::Sub<Since<origins::unix_epoch>>));
}
