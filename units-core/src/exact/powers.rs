//! A product of bases to rational powers: the group behind magnitudes and dimensions.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::{Ratio, some};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Power {
    pub(crate) base: u64,
    pub(crate) exponent: Ratio,
}

/// Sorted by base and free of zero exponents, so equal products are equal lists.
#[derive(Clone, Copy)]
pub(crate) struct Powers {
    items: [Power; Self::CAPACITY],
    len: usize,
}

impl Powers {
    pub(crate) const CAPACITY: usize = 32;
    pub(crate) const ONE: Self = Self { items: [Power { base: 0, exponent: Ratio::ZERO }; Self::CAPACITY], len: 0 };

    pub(crate) const fn single(base: u64) -> Self {
        let mut powers = Self::ONE;
        powers.items[0] = Power { base, exponent: Ratio::ONE };
        powers.len = 1;
        powers
    }

    pub(crate) const fn as_slice(&self) -> &[Power] {
        self.items.split_at(self.len).0
    }

    /// The base, if the product is one base to the first power.
    pub(crate) const fn as_single(&self) -> Option<u64> {
        if self.len == 1 && self.items[0].exponent.is_one() { Some(self.items[0].base) } else { None }
    }

    pub(crate) const fn exponent_of(&self, base: u64) -> Ratio {
        let at = self.place_of(base);
        if at < self.len && self.items[at].base == base { self.items[at].exponent } else { Ratio::ZERO }
    }

    const fn place_of(&self, base: u64) -> usize {
        let mut at = 0;
        while at < self.len && self.items[at].base < base {
            at += 1;
        }
        at
    }

    /// Multiplies by one power. `None` means that an exponent or the list overflowed.
    pub(crate) const fn push(&mut self, base: u64, exponent: Ratio) -> Option<()> {
        if exponent.numerator() == 0 {
            return Some(());
        }
        let mut at = self.place_of(base);
        if at < self.len && self.items[at].base == base {
            self.items[at].exponent = some!(self.items[at].exponent.checked_add(exponent));
            if self.items[at].exponent.numerator() == 0 {
                self.len -= 1;
                while at < self.len {
                    self.items[at] = self.items[at + 1];
                    at += 1;
                }
            }
            return Some(());
        }
        if self.len == Self::CAPACITY {
            return None;
        }
        let mut hole = self.len;
        while hole > at {
            self.items[hole] = self.items[hole - 1];
            hole -= 1;
        }
        self.items[at] = Power { base, exponent };
        self.len += 1;
        Some(())
    }

    /// `self × other^exponent`.
    pub(crate) const fn times_power(&self, other: &Self, exponent: Ratio) -> Option<Self> {
        let mut product = *self;
        let mut i = 0;
        while i < other.len {
            some!(product.push(other.items[i].base, some!(other.items[i].exponent.checked_mul(exponent))));
            i += 1;
        }
        Some(product)
    }

    pub(crate) const fn recip(&self) -> Self {
        let mut inverse = *self;
        let mut i = 0;
        while i < self.len {
            inverse.items[i].exponent = self.items[i].exponent.negated();
            i += 1;
        }
        inverse
    }

    pub(crate) const fn equals(&self, other: &Self) -> bool {
        if self.len != other.len {
            return false;
        }
        let mut i = 0;
        while i < self.len {
            if self.items[i].base != other.items[i].base || !self.items[i].exponent.equals(other.items[i].exponent) {
                return false;
            }
            i += 1;
        }
        true
    }
}

impl PartialEq for Powers {
    fn eq(&self, other: &Self) -> bool {
        self.equals(other)
    }
}

impl Eq for Powers {}

impl Hash for Powers {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_slice().hash(state);
    }
}

impl fmt::Debug for Powers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_list();
        for power in self.as_slice() {
            list.entry(&format_args!("{}^{}", power.base, power.exponent));
        }
        list.finish()
    }
}
