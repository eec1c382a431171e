//! Finds what a word means in a table.

use super::Table;
use super::layout::{Cells, Section, spelling};
use crate::exact::some;
use crate::model::term::Named;

/// Kinds of word that do not compete with each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Space {
    Unit,
    Prefix,
    Quantity,
    Origin,
}

/// One way to write a unit, a prefix, a quantity or an origin.
#[derive(Clone, Copy)]
pub(crate) struct Spelling<'a> {
    cells: Cells<'a>,
    index: usize,
    flags: u32,
}

impl<'a> Spelling<'a> {
    /// The two lowest bits of the flags hold the [`Space`].
    pub(super) const SPACE: u32 = 0b11;
    pub(crate) const SYMBOL: u32 = 1 << 2;
    pub(crate) const NAME: u32 = 1 << 3;
    /// Accepted in run-time text only.
    pub(crate) const INFORMAL: u32 = 1 << 4;
    /// Generated, so it yields to a declared spelling.
    pub(crate) const PLURAL: u32 = 1 << 5;
    /// Its target is a row of refusals.
    pub(crate) const AMBIGUOUS: u32 = 1 << 6;
    /// The first word of a name, such as `deg_C`, whose other words are units too. A prefix keeps the flag.
    pub(crate) const STARTS_PHRASE: u32 = 1 << 7;

    #[inline]
    pub(crate) const fn text(self) -> &'a str {
        self.cells.text(spelling::TEXT)
    }

    #[inline]
    pub(crate) const fn target(self) -> usize {
        self.cells.get(spelling::TARGET) as usize
    }

    pub(crate) const fn index(self) -> usize {
        self.index
    }

    pub(crate) const fn flags(self) -> u32 {
        self.flags
    }

    pub(crate) const fn has(self, any_of: u32) -> bool {
        self.flags & any_of != 0
    }

    pub(crate) const fn is_in(self, space: Space) -> bool {
        self.flags & Self::SPACE == space as u32
    }
}

/// FNV-1a. It ignores the case of ASCII letters, so one probe meets every capitalisation of a word.
#[inline]
pub(super) const fn hash(space: u32, word: &str) -> usize {
    let mut hash: u32 = 0x811c_9dc5 ^ (space << 8);
    let mut rest = word.as_bytes();
    while let [byte, tail @ ..] = rest {
        hash = (hash ^ (*byte | 0x20) as u32).wrapping_mul(0x0100_0193);
        rest = tail;
    }
    (hash ^ (hash >> 15)) as usize
}

#[inline]
const fn same(a: &str, b: &str) -> bool {
    if a.len() != b.len() {
        return false;
    }
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    while let ([x, a_tail @ ..], [y, b_tail @ ..]) = (a, b) {
        if *x != *y {
            return false;
        }
        (a, b) = (a_tail, b_tail);
    }
    true
}

impl<'a> Table<'a> {
    #[inline]
    pub(crate) const fn spelling(self, index: usize) -> Spelling<'a> {
        let cells = self.row(Section::Spellings, index);
        Spelling { cells, index, flags: cells.get(spelling::FLAGS) }
    }

    /// The spelling in a slot, which wraps around. The number of slots is a power of two, and some are always empty.
    #[inline]
    const fn in_slot(self, slot: usize) -> Option<Spelling<'a>> {
        let mask = some!(self.len(Section::Slots).checked_sub(1));
        Some(self.spelling(some!(self.row(Section::Slots, slot & mask).optional(0))))
    }

    #[inline]
    pub(crate) const fn find(self, space: Space, word: &str) -> Option<Spelling<'a>> {
        let mut slot = hash(space as u32, word);
        loop {
            let found = some!(self.in_slot(slot));
            if found.is_in(space) && same(found.text(), word) {
                return Some(found);
            }
            slot = slot.wrapping_add(1);
        }
    }

    #[cfg(any(feature = "std", feature = "alloc"))]
    pub(crate) fn find_any_case(self, space: Space, word: &str) -> impl Iterator<Item = Spelling<'a>> {
        let first = hash(space as u32, word);
        let run = (0..).map_while(move |step| self.in_slot(first.wrapping_add(step)));
        run.filter(move |found| found.is_in(space) && found.text().eq_ignore_ascii_case(word))
    }

    #[cfg(any(feature = "std", feature = "alloc"))]
    pub(crate) fn spellings(self, space: Space) -> impl Iterator<Item = Spelling<'a>> {
        (0..self.len(Section::Spellings)).map(move |index| self.spelling(index)).filter(move |found| found.is_in(space))
    }

    /// The strict reading of a word, and whether it starts a phrase. A whole spelling beats a prefix and a spelling.
    #[inline]
    pub(crate) const fn resolve(self, word: &str) -> Option<(Named, bool)> {
        match self.find(Space::Unit, word) {
            Some(whole) if whole.has(Spelling::SYMBOL | Spelling::NAME) => {
                Some((Named::bare(whole.target() as u16), whole.has(Spelling::STARTS_PHRASE)))
            }
            Some(_) => None,
            None => {
                let (named, unit) = some!(self.split_with_spelling(word));
                Some((named, unit.has(Spelling::STARTS_PHRASE)))
            }
        }
    }

    /// Whether the word is a spelling of any sort, or a prefixed one.
    pub(crate) const fn knows(self, word: &str) -> bool {
        self.find(Space::Unit, word).is_some() || self.split(word).is_some()
    }

    /// Whether the word might form a name together with the next one.
    pub(crate) const fn starts_phrase(self, word: &str) -> bool {
        matches!(self.resolve(word), Some((_, true)))
    }

    /// The reading of a word as a short prefix and a symbol, or as a long prefix and a name.
    pub(crate) const fn split(self, word: &str) -> Option<Named> {
        Some(some!(self.split_with_spelling(word)).0)
    }

    /// It also gives the spelling that followed the prefix.
    pub(crate) const fn split_with_spelling(self, word: &str) -> Option<(Named, Spelling<'a>)> {
        let mut at = 1;
        while at < word.len() {
            if let Some((head, tail)) = word.split_at_checked(at)
                && let Some(prefix) = self.find(Space::Prefix, head)
                && let Some(unit) = self.find(Space::Unit, tail)
                && prefix.flags & unit.flags & (Spelling::SYMBOL | Spelling::NAME) != 0
                && self.unit(unit.target() as u16).takes(prefix.target() as u8)
            {
                return Some((self.prefixed(unit.target() as u16, prefix.target() as u8), unit));
            }
            at += 1;
        }
        None
    }

    /// A unit with a prefix, where kilo and gram make the kilogram.
    #[inline]
    pub(crate) const fn prefixed(self, unit: u16, prefix: u8) -> Named {
        let entry = self.unit(unit);
        if let Some(absorbed) = entry.partner_prefix()
            && absorbed == prefix
            && let Some(whole) = entry.partner()
        {
            return Named::bare(whole);
        }
        Named { unit, prefix: Some(prefix) }
    }
}
