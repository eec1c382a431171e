//! Reads a quantity that is written in parts: a run such as `5 ft 11 in`, or a sum.

use alloc::format;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::amount::read_amount;
use super::parser::{Pair, Rule, range, syntax};
use super::unit::unit_at;
use super::{Error, ErrorKind, quoted};
use crate::model::product::{Excess, Terms};
use crate::model::table::Table;
use crate::model::table::layout::{Section, sequence};
use crate::model::term::Named;

pub(super) struct Part {
    value: f64,
    pub(super) terms: Terms,
    range: Range<usize>,
}

/// The value of a part's amount, and the range of its unit.
fn split_part(part: Pair<'_>) -> Result<(f64, Range<usize>), Error> {
    let mut inner = part.into_inner();
    let (Some(amount), Some(unit)) = (inner.next(), inner.next()) else {
        unreachable!("a part is an amount and a unit")
    };
    Ok((read_amount(amount)?.0, range(&unit)))
}

pub(super) fn read_sum(table: Table<'_>, text: &str, sum: Pair<'_>) -> Result<(f64, Terms), Error> {
    let (mut parts, mut sign) = (Vec::new(), 1.0);
    for pair in sum.into_inner() {
        match pair.as_rule() {
            Rule::plus => sign = 1.0,
            Rule::minus => sign = -1.0,
            Rule::summand => {
                let (value, unit) = split_part(pair)?;
                parts.push(Part { value: sign * value, terms: unit_at(table, text, unit.clone())?, range: unit });
            }
            _ => {}
        }
    }
    if let [low, high] = &parts[..]
        && (0.0..-high.value).contains(&low.value)
        && low.terms.same_as(&high.terms, table)
    {
        let message = format!("{} may be a range or a difference", quoted(text));
        let difference = format!("{} {}", low.value + high.value, &text[low.range.clone()]);
        let error = Error::new(ErrorKind::Ambiguous, message).at(0..text.len());
        return Err(error.offering("; for the difference, write ", vec![difference], ""));
    }
    let factors = factors_to(table, text, &parts, &parts[0])?;
    total(parts.iter().zip(factors).map(|(part, factor)| part.value * factor), parts[0].terms)
}

/// Whether the digits after each unit start a new part. In `2 m2 cm` and `2 m-1 cm` they are a power.
pub(super) fn is_run(text: &str, run: &Pair<'_>) -> bool {
    run.clone().into_inner().filter(|pair| pair.as_rule() == Rule::part).all(|part| {
        let Some(sign) = part.into_inner().nth(1) else { return false };
        let (is_spaced, after) = (text[..range(&sign).start].ends_with(' '), &text[range(&sign).end..]);
        if after.trim_start_matches([' ', '.']).starts_with('-') {
            return !is_spaced && !sign.as_str().ends_with(char::is_alphabetic);
        }
        !is_spaced || !after.starts_with(|c: char| c.is_ascii_digit())
    })
}

pub(super) fn parts_of_run(table: Table<'_>, text: &str, run: Pair<'_>) -> Result<Vec<Part>, Error> {
    let parts = run.into_inner().filter(|pair| pair.as_rule() == Rule::part).map(split_part);
    let parts: Vec<(f64, Range<usize>)> = parts.collect::<Result<_, _>>()?;
    let signs: Vec<&str> = parts.iter().map(|part| &text[part.1.clone()]).collect();
    let declared = sequence_of(table, &signs);
    let read = |(index, (value, range)): (usize, (f64, Range<usize>))| {
        let terms = declared
            .as_ref()
            .map_or_else(|| unit_at(table, text, range.clone()), |units| Ok(Terms::single(units[index])))?;
        Ok(Part { value, terms, range })
    };
    parts.into_iter().enumerate().map(read).collect()
}

/// The units that a `sequence` statement gives to these signs. The first sign has to be the first of the sequence,
/// and a letter has to keep its place: `45d30m` is no time, though `45d0h30m` is.
fn sequence_of(table: Table<'_>, signs: &[&str]) -> Option<Vec<Named>> {
    let rows = || (0..table.len(Section::Sequences)).map(|index| table.row(Section::Sequences, index));
    rows().filter(|row| row.get(sequence::PLACE) == 0 && row.text(sequence::SIGN) == signs[0]).find_map(|first| {
        let same = |place: u32, sign: &str| {
            rows().find(|row| {
                row.get(sequence::NUMBER) == first.get(sequence::NUMBER)
                    && row.text(sequence::SIGN) == sign
                    && (row.get(sequence::PLACE) == place || !sign.starts_with(char::is_alphabetic))
            })
        };
        (0..).zip(signs).map(|(place, sign)| Some(Named::bare(same(place, sign)?.get(sequence::UNIT) as u16))).collect()
    })
}

/// A run is counted in its last unit, where whole numbers stay whole. Its sign belongs to all of it.
pub(super) fn read_run(table: Table<'_>, text: &str, parts: &[Part]) -> Result<(f64, Terms), Error> {
    let last = &parts[parts.len() - 1];
    let factors = factors_to(table, text, parts, last)?;
    if !factors.is_sorted_by(|a, b| a > b) {
        let message = format!("the parts of {} do not go from the largest unit to the smallest", quoted(text));
        return Err(syntax(message, 0..text.len()));
    }
    total(parts.iter().zip(factors).map(|(part, factor)| part.value.copysign(parts[0].value) * factor), last.terms)
}

fn factors_to(table: Table<'_>, text: &str, parts: &[Part], target: &Part) -> Result<Vec<f64>, Error> {
    let name = |part: &Part| quoted(&text[part.range.clone()]);
    let factor = |part: &Part| {
        if part.terms.as_nonlinear(table).is_some() {
            return Err(Error::new(
                ErrorKind::NotLinear,
                format!("a reading in {} cannot be part of a sum", name(part)),
            ));
        }
        if part.terms.dimension(table)? != target.terms.dimension(table)? {
            let message = format!("cannot add {} and {}: their dimensions differ", name(part), name(target));
            return Err(Error::new(ErrorKind::DimensionMismatch, message));
        }
        let factor = part.terms.magnitude(table)?.checked_div(&target.terms.magnitude(table)?);
        Ok(factor.and_then(|factor| factor.to_f64()).ok_or(Excess::Magnitude)?)
    };
    parts.iter().map(|part| factor(part).map_err(|error: Error| error.at(part.range.clone()))).collect()
}

fn total(values: impl Iterator<Item = f64>, terms: Terms) -> Result<(f64, Terms), Error> {
    let value: f64 = values.sum();
    if !value.is_finite() {
        return Err(Error::new(ErrorKind::OutOfRange, "the sum of the parts is out of range for an f64"));
    }
    Ok((value, terms))
}
