//! A dimension in 32 bytes, with arithmetic on all its exponents at once.

use core::hint::{black_box, cold_path};

use crate::exact::{Ratio, some};
use crate::model::{Dimension, Table};

const LANES: usize = 6;
const LANE_BITS: usize = 10;
/// Added to a count of twelfths, so that a lane in range never has its top bit set.
const LANE_BIAS: i64 = 256;
const ONES: u64 = 0x0004_0100_4010_0401;
const BIASES: u64 = ONES * LANE_BIAS as u64;
/// The top bit of each lane, which an overflow either way sets, and the spare bits, which mark the unknown dimension.
const GUARDS: u64 = (2 * BIASES) | (0xf * UNKNOWN_BIT);
const UNKNOWN_BIT: u64 = 1 << 60;

/// The exponents of a system's first 24 base dimensions, in twelfths from −256 to 255.
#[derive(Clone, Copy, Debug, Eq)]
pub(crate) struct Packed([u64; 4]);

impl Packed {
    pub(crate) const NONE: Self = Self([BIASES; 4]);
    /// The dimension of a zero that has yet to meet one.
    pub(crate) const UNKNOWN: Self = Self([BIASES | UNKNOWN_BIT; 4]);
    pub(crate) const RANGE: &str =
        "a compact quantity holds 24 base dimensions, with exponents in twelfths from -21 to 21";

    /// The base dimensions are taken to be those of the right system.
    pub(crate) const fn new(dimension: &Dimension) -> Option<Self> {
        let mut packed = Self::NONE;
        let mut rest = dimension.0.as_slice();
        while let [power, tail @ ..] = rest {
            some!(packed.set(crate::model::BaseDimension(power.base).index(), power.exponent));
            rest = tail;
        }
        Some(packed)
    }

    /// The lane is still zero.
    const fn set(&mut self, index: usize, exponent: Ratio) -> Option<()> {
        let twelfths = some!(exponent.checked_mul(Ratio::whole(12)));
        let count = twelfths.numerator() as i64;
        if index >= 4 * LANES || !twelfths.is_whole() || count < -LANE_BIAS || count >= LANE_BIAS {
            return None;
        }
        self.0[index / LANES] = self.0[index / LANES].wrapping_add_signed(count << (index % LANES * LANE_BITS));
        Some(())
    }

    fn exponents(self) -> impl Iterator<Item = (usize, Ratio)> {
        let twelfths =
            move |index: usize| ((self.0[index / LANES] >> (index % LANES * LANE_BITS)) & 0x3ff) as i64 - LANE_BIAS;
        (0..4 * LANES)
            .filter(move |&index| twelfths(index) != 0)
            .map(move |index| (index, Ratio::new(twelfths(index) as i32, 12)))
    }

    pub(crate) fn unpack(self, table: Table<'_>) -> Dimension {
        let mut dimension = Dimension::NONE;
        for (index, exponent) in self.exponents() {
            dimension.0.push(table.dimension(index).id().0, exponent).expect("24 dimensions fit");
        }
        dimension
    }

    #[inline(always)]
    fn combine(self, other: Self, lanes: impl Fn(u64, u64) -> u64) -> Option<Self> {
        let (a, b) = (self.0, other.0);
        let mut words = [lanes(a[0], b[0]), lanes(a[1], b[1]), lanes(a[2], b[2]), lanes(a[3], b[3])];
        if (words[0] | words[1] | words[2] | words[3]) & GUARDS != 0 {
            cold_path();
            if !self.is_unknown() && !other.is_unknown() {
                return None;
            }
            words = Self::UNKNOWN.0;
        }
        Some(Self(words))
    }

    /// Every word has the bit and is tested for it: treating them alike lets the optimiser work on them in pairs.
    #[inline(always)]
    fn is_unknown(self) -> bool {
        (self.0[0] | self.0[1] | self.0[2] | self.0[3]) & UNKNOWN_BIT != 0
    }

    /// A copy to pass to a cold function. Passing the original would keep it in memory on the hot path too.
    #[inline(always)]
    pub(crate) fn apart(self) -> Self {
        Self([black_box(self.0[0]), black_box(self.0[1]), black_box(self.0[2]), black_box(self.0[3])])
    }

    #[inline(always)]
    pub(crate) fn checked_mul(self, other: Self) -> Option<Self> {
        self.combine(other, |a, b| a.wrapping_add(b).wrapping_sub(BIASES))
    }

    #[inline(always)]
    pub(crate) fn checked_div(self, other: Self) -> Option<Self> {
        self.combine(other, |a, b| a.wrapping_add(BIASES).wrapping_sub(b))
    }

    pub(crate) fn checked_pow(self, power: Ratio) -> Option<Self> {
        let mut raised = Self::NONE;
        self.exponents().try_for_each(|(index, exponent)| raised.set(index, exponent.checked_mul(power)?))?;
        Some(if self == Self::UNKNOWN && power != Ratio::ZERO { self } else { raised })
    }

    /// The dimension of a sum.
    #[inline(always)]
    pub(crate) fn common(self, other: Self) -> Option<Self> {
        if self == other {
            return Some(self);
        }
        cold_path();
        if other.is_unknown() { Some(self) } else { self.is_unknown().then_some(other) }
    }
}

impl PartialEq for Packed {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (self.0, other.0);
        (a[0] ^ b[0]) | (a[1] ^ b[1]) | (a[2] ^ b[2]) | (a[3] ^ b[3]) == 0
    }
}
