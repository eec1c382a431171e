//! Chooses the prefix that makes a number easy to read.

use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;

use super::Styled;
use crate::exact::{Magnitude, Ratio};
use crate::model::table::{Role, Table, UnitEntry};
use crate::model::term::{Base, Named, Placed};
use crate::syntax::scientific;
use crate::typed::storage::Primitive;

impl<'a, T: Primitive> Styled<'a, T> {
    /// Gives the first factor the prefix that brings the number to 1 or just above: 0.00047 F becomes 470 µF.
    ///
    /// Prefixes go in steps of 1000, or of 1024 if the unit has a binary one. A unit that takes none stays as it is.
    pub fn with_best_prefix(self) -> Styled<'a> {
        let Self { number, mut terms, origin, style } = self;
        // By way of its digits, so that an `f32` does not gain any.
        let mut number: Option<f64> =
            number.map(|number| number.to_string().parse().expect("a primitive prints as a float reads"));
        let first =
            terms.iter_mut().find(|placed| !placed.term.exponent.is_negative() && placed.term.named().is_some());
        if let (Some(value), Some(first)) = (number.as_mut().filter(|value| value.is_normal()), first) {
            let choices = choices(*first, *value);
            let at_least_one =
                choices.iter().filter(|choice| choice.1.abs() >= 1.0).min_by(|a, b| a.1.abs().total_cmp(&b.1.abs()));
            if let Some(&(named, best)) =
                at_least_one.or_else(|| choices.iter().max_by(|a, b| a.1.abs().total_cmp(&b.1.abs())))
            {
                (first.term.base, *value) = (Base::Named(named), best);
            }
        }
        Styled { number, terms, origin, style }
    }
}

/// The factor with each prefix that suits it, and the number that goes with that.
fn choices(Placed { table, term }: Placed<'_>, value: f64) -> Vec<(Named, f64)> {
    let Some(now) = term.named().filter(|named| table.unit(named.unit).role() == Role::Linear) else {
        return Vec::new();
    };
    let entry = table.unit(now.unit);
    // The kilogram's prefixes go on the gram.
    let stem = entry.partner().filter(|_| entry.has(UnitEntry::BASE)).map_or(entry, |gram| table.unit(gram));
    let current = if stem.index() == now.unit { now.prefix } else { stem.partner_prefix() };
    let suits = |prefix: u8| match current.filter(|&current| tens(&size(table, Some(current))).is_none()) {
        Some(current) => table.prefix(prefix).group() == table.prefix(current).group(),
        None => tens(&size(table, Some(prefix))).is_some_and(|tens| tens % 3 == 0),
    };
    let choice = |prefix: Option<u8>| {
        let factor = size(table, current).checked_div(&size(table, prefix))?.checked_pow(term.exponent)?;
        let scaled = match tens(&factor) {
            // Moving the decimal point adds no rounding error to what is printed.
            Some(shift) => {
                let (digits, tens) = scientific(&format!("{:e}", value.abs()));
                format!("{digits}e{}", tens + i64::from(shift)).parse::<f64>().ok()?.copysign(value)
            }
            None => value * factor.to_f64()?,
        };
        scaled
            .is_normal()
            .then(|| (prefix.map_or(Named::bare(stem.index()), |prefix| table.prefixed(stem.index(), prefix)), scaled))
    };
    stem.prefixes().filter(|&prefix| suits(prefix)).map(Some).chain([None]).filter_map(choice).collect()
}

fn size(table: Table<'_>, prefix: Option<u8>) -> Magnitude {
    prefix.map_or(Magnitude::ONE, |prefix| Magnitude(table.prefix(prefix).factor().load()))
}

/// The whole power of ten that a magnitude is, if it is one.
fn tens(magnitude: &Magnitude) -> Option<i32> {
    let exponent: Ratio = magnitude.0.exponent_of(5);
    (exponent.is_whole() && Magnitude::from_ratio(10, 1).checked_pow(exponent)? == *magnitude)
        .then_some(exponent.numerator())
}
