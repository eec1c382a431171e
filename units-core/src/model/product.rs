//! A product of terms from one table: a unit as it is written.

use alloc::string::String;
use alloc::vec::Vec;

use super::symbol::{Notation, long_symbol};
use super::table::{Role, Table, UnitEntry};
use super::term::{Base, Named, Placed, Term};
use super::{Dimension, ScaledUnit};
use crate::exact::{Magnitude, Ratio};
use crate::limits::{MAX_EXPONENT, MAX_FACTORS};

/// Which limit an operation on units ran into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Excess {
    Factors,
    Exponent,
    Magnitude,
}

/// Terms in the order in which they were written, each base once, and no zero exponent.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Terms {
    items: [Term; MAX_FACTORS],
    len: u8,
}

impl Terms {
    pub(crate) const ONE: Self = Self { items: [Term::BLANK; MAX_FACTORS], len: 0 };

    pub(crate) fn single(named: Named) -> Self {
        let mut terms = Self { len: 1, ..Self::ONE };
        terms.items[0] = Term::new(named, Ratio::ONE);
        terms
    }

    /// The first `len` terms have different bases, and exponents other than 0 that are within the limit.
    #[inline(always)]
    pub(crate) fn from_distinct(len: usize, term: impl Fn(usize) -> Term) -> Self {
        let items = [
            term(0),
            term(1),
            term(2),
            term(3),
            term(4),
            term(5),
            term(6),
            term(7),
            term(8),
            term(9),
            term(10),
            term(11),
        ];
        Self { items, len: len as u8 }
    }

    pub(crate) fn collect(items: impl IntoIterator<Item = Term>) -> Result<Self, Excess> {
        let mut terms = Self::ONE;
        items.into_iter().try_for_each(|term| terms.push(term))?;
        Ok(terms)
    }

    /// The base units of a dimension.
    pub(crate) fn coherent(table: Table<'_>, dimension: &Dimension) -> Result<Self, Excess> {
        Self::collect(dimension.powers().map(|(base, exponent)| Term::new(table.base_unit(base), exponent)))
    }

    #[inline]
    pub(crate) fn as_slice(&self) -> &[Term] {
        &self.items[..usize::from(self.len)]
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Term> + Clone {
        self.as_slice().iter().copied()
    }

    pub(crate) fn placed<'a>(&self, table: Table<'a>) -> Vec<Placed<'a>> {
        self.iter().map(|term| Placed { table, term }).collect()
    }

    pub(crate) fn symbol(&self, table: Table<'_>, notation: Notation) -> String {
        long_symbol(&self.placed(table), notation).as_str().into()
    }

    #[inline]
    pub(crate) fn push(&mut self, term: Term) -> Result<(), Excess> {
        let len = usize::from(self.len);
        let Some(at) = self.items[..len].iter().position(|known| known.base == term.base) else {
            if term.exponent != Ratio::ZERO {
                within_limit(Some(term.exponent))?;
                *self.items.get_mut(len).ok_or(Excess::Factors)? = term;
                self.len += 1;
            }
            return Ok(());
        };
        self.items[at].exponent = within_limit(self.items[at].exponent.checked_add(term.exponent))?;
        if self.items[at].exponent == Ratio::ZERO {
            self.items.copy_within(at + 1..len, at);
            self.len -= 1;
        }
        Ok(())
    }

    /// Multiplies by `term^power`.
    pub(crate) fn push_power(&mut self, term: Term, power: Ratio) -> Result<(), Excess> {
        self.push(Term { exponent: term.exponent.checked_mul(power).ok_or(Excess::Exponent)?, ..term })
    }

    /// `self × other^power`.
    pub(crate) fn times_power(mut self, other: &Self, power: Ratio) -> Result<Self, Excess> {
        // What cancels goes first, so that a product that fits is not refused on the way.
        let left = self;
        let known = |term: &Term| left.iter().any(|own| own.base == term.base);
        for term in other.iter().filter(known).chain(other.iter().filter(|term| !known(term))) {
            self.push_power(term, power)?;
        }
        Ok(self)
    }

    /// The named unit, if that is all there is.
    pub(crate) fn as_single(&self) -> Option<Named> {
        match self.as_slice() {
            [term] if term.exponent.is_one() => term.named(),
            _ => None,
        }
    }

    /// The unit, if it is a point, a level or a formula. Those never stand in a product.
    pub(crate) fn as_nonlinear<'a>(&self, table: Table<'a>) -> Option<UnitEntry<'a>> {
        self.as_single().map(|named| table.unit(named.unit)).filter(|unit| unit.role() != Role::Linear)
    }

    pub(crate) fn magnitude(&self, table: Table<'_>) -> Result<Magnitude, Excess> {
        let mut product = Magnitude::ONE;
        self.iter()
            .try_for_each(|term| term.push_magnitude(table, &mut product, Ratio::ONE))
            .ok_or(Excess::Magnitude)?;
        Ok(product)
    }

    pub(crate) fn dimension(&self, table: Table<'_>) -> Result<Dimension, Excess> {
        let mut product = Dimension::NONE;
        self.iter().try_for_each(|term| term.push_dimension(table, &mut product)).ok_or(Excess::Exponent)?;
        Ok(product)
    }

    pub(crate) fn scaled_unit(&self, table: Table<'_>) -> Result<ScaledUnit, Excess> {
        let step = |product: ScaledUnit, term: Term| product.checked_mul(&term.scaled_unit(table)?);
        self.expanded(table)?.iter().try_fold(ScaledUnit::ONE, step).ok_or(Excess::Magnitude)
    }

    /// With every shorthand replaced by what it stands for.
    pub(crate) fn expanded(&self, table: Table<'_>) -> Result<Self, Excess> {
        let mut expanded = Self::ONE;
        for term in self.iter() {
            expanded.push_expanded(table, term)?;
        }
        Ok(expanded)
    }

    pub(crate) fn push_expanded(&mut self, table: Table<'_>, term: Term) -> Result<(), Excess> {
        match as_shorthand(table, term) {
            Some(shorthand) => self.push_in_place_of(table, term, shorthand.terms().iter()),
            None => self.push(term),
        }
    }

    /// Multiplies by the `parts` that a shorthand stands for.
    pub(crate) fn push_in_place_of(
        &mut self,
        table: Table<'_>,
        shorthand: Term,
        parts: impl Iterator<Item = Term> + Clone,
    ) -> Result<(), Excess> {
        with_prefix_of(table, shorthand, parts).try_for_each(|part| self.push_power(part, shorthand.exponent))
    }

    /// Whether both are the same named units, in any order and however abbreviated, times the same number.
    pub(crate) fn same_as(&self, other: &Self, table: Table<'_>) -> bool {
        if self.as_slice() == other.as_slice() {
            return true;
        }
        // The quotient is never collected: with its shorthands expanded, it may pass the limits of a product.
        let above = self.iter().filter(|term| !other.as_slice().contains(term));
        let below = other.iter().filter(|term| !self.as_slice().contains(term));
        let quotient = above
            .chain(below.map(|term| Term { exponent: term.exponent.negated(), ..term }))
            .flat_map(|term| parts(table, term).map(move |part| (part, term.exponent)));
        let exponent_of = |base: Base| {
            let mut alike = quotient.clone().filter(|(part, _)| part.base == base);
            alike.try_fold(Ratio::ZERO, |sum, (part, power)| sum.checked_add(part.exponent.checked_mul(power)?))
        };
        let mut number = Magnitude::ONE;
        let units_cancel = quotient.clone().all(|(part, power)| match part.base {
            Base::Named(_) => exponent_of(part.base) == Some(Ratio::ZERO),
            Base::Number(_) => part.push_magnitude(table, &mut number, power).is_some(),
        });
        units_cancel && number.is_one()
    }
}

pub(crate) fn as_shorthand(table: Table<'_>, term: Term) -> Option<UnitEntry<'_>> {
    term.named().map(|named| table.unit(named.unit)).filter(|unit| unit.is_shorthand())
}

/// What the first power of a term stands for: the parts of a shorthand, or else itself.
fn parts(table: Table<'_>, term: Term) -> impl Iterator<Item = Term> + Clone {
    let shorthand = as_shorthand(table, term);
    let itself = shorthand.is_none().then_some(Term { exponent: Ratio::ONE, ..term });
    with_prefix_of(table, term, shorthand.into_iter().flat_map(|unit| unit.terms().iter())).chain(itself)
}

/// The first part of a shorthand takes its prefix.
fn with_prefix_of(
    table: Table<'_>,
    shorthand: Term,
    parts: impl Iterator<Item = Term> + Clone,
) -> impl Iterator<Item = Term> + Clone {
    let mut prefix = shorthand.named().and_then(|named| named.prefix);
    parts.map(move |part| match (prefix.take(), part.base) {
        (Some(prefix), Base::Named(first)) => Term::new(table.prefixed(first.unit, prefix), part.exponent),
        _ => part,
    })
}

#[inline]
fn within_limit(exponent: Option<Ratio>) -> Result<Ratio, Excess> {
    exponent.filter(|e| e.numerator().abs() <= MAX_EXPONENT && e.denominator() <= MAX_EXPONENT).ok_or(Excess::Exponent)
}
