//! Reads a number with its unit, a run such as `5 ft 11 in`, or a sum.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::ops::Range;

use super::amount::read_amount;
use super::parser::{Pair, Rule, check_brackets, check_length, parse, range, syntax};
use super::scanner::scan_quantity;
use super::unit::read_normalised;
use super::{Error, ErrorKind, Mode, Normalised, quoted};
use crate::model::product::{Excess, Terms};
use crate::model::table::Table;
use crate::model::table::layout::{Section, sequence};
use crate::model::term::Named;

/// A quantity as it was written.
pub(crate) struct Written<'t> {
    pub(crate) value: f64,
    /// The number in Rust's notation, with all its digits, for storage that is more exact than `f64`.
    pub(crate) number: Cow<'t, str>,
    pub(crate) terms: Terms,
}

#[inline]
pub(crate) fn read_quantity<'t>(table: Table<'_>, text: &'t str) -> Result<Written<'t>, Error> {
    let mut terms = Terms::ONE;
    match scan_quantity(table, text, &mut terms) {
        Some((value, number)) => Ok(Written { value, number: number.into(), terms }),
        None => read_with_grammar(table, text),
    }
}

pub(super) fn read_with_grammar(table: Table<'_>, text: &str) -> Result<Written<'static>, Error> {
    check_length(text)?;
    let normalised = Normalised::new(text);
    read_any_form(table, &normalised.text).map_err(|error| normalised.locate(error))
}

fn read_any_form(table: Table<'_>, text: &str) -> Result<Written<'static>, Error> {
    check_brackets(text)?;
    if let Ok(sum) = parse(Rule::sum_text, text) {
        return read_sum(table, text, sum);
    }
    let Ok(run) = parse(Rule::run_text, text) else { return read_single(table, text) };
    // `5 cmH2O` looks like a run too.
    match parts_of_run(table, text, run) {
        Ok(parts) if parts.iter().all(|part| part.terms.dimension(table) == parts[0].terms.dimension(table)) => {
            read_run(table, text, &parts)
        }
        Ok(parts) => read_single(table, text).or_else(|_| read_run(table, text, &parts)),
        Err(error) => read_single(table, text).map_err(|_| error),
    }
}

fn read_single(table: Table<'_>, text: &str) -> Result<Written<'static>, Error> {
    let missing = |_| match text.trim() {
        "" => syntax("expected a number and a unit, and the text is empty", 0..0),
        text => syntax(format!("expected a number at the start of {}", quoted(text)), 0..text.len()),
    };
    let parsed = parse(Rule::amount_text, text).map_err(missing)?;
    let rest = text[range(&parsed).end..].trim_start();
    let (value, number) = read_amount(parsed.into_inner().next().expect("the text starts with an amount"))?;
    let unit = rest.strip_prefix(['*', '×', '·']).unwrap_or(rest);
    let is_reciprocal = unit.strip_prefix('1').is_some_and(|rest| rest.trim_start().starts_with('/'));
    if unit.len() == rest.len() && !is_reciprocal && unit.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
        let message = format!(
            "a second number follows the first in {}; if it is part of the unit, put that in brackets",
            quoted(text)
        );
        return Err(syntax(message, text.len() - unit.len()..text.len()));
    }
    let terms = if rest.is_empty() { Terms::ONE } else { unit_at(table, text, text.len() - unit.len()..text.len())? };
    Ok(Written { value, number: number.into(), terms })
}

fn unit_at(table: Table<'_>, text: &str, at: Range<usize>) -> Result<Terms, Error> {
    let shift = |error: Error| error.at(0..at.len()).map_range(|offset| offset + at.start);
    read_normalised(table, &text[at.clone()], Mode::Forgiving).map(|read| read.0).map_err(shift)
}

struct Part {
    value: f64,
    terms: Terms,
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

fn read_sum(table: Table<'_>, text: &str, sum: Pair<'_>) -> Result<Written<'static>, Error> {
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
    let factors = factors_to(table, text, &parts, &parts[0])?;
    total(parts.iter().zip(factors).map(|(part, factor)| part.value * factor), parts[0].terms)
}

fn parts_of_run(table: Table<'_>, text: &str, run: Pair<'_>) -> Result<Vec<Part>, Error> {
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

/// The units that a `sequence` statement gives to these signs. The first sign has to be the first of the sequence.
fn sequence_of(table: Table<'_>, signs: &[&str]) -> Option<Vec<Named>> {
    let rows = || (0..table.len(Section::Sequences)).map(|index| table.row(Section::Sequences, index));
    rows().filter(|row| row.get(sequence::PLACE) == 0 && row.text(sequence::SIGN) == signs[0]).find_map(|first| {
        let same = |sign: &&str| {
            rows().find(|row| {
                row.get(sequence::NUMBER) == first.get(sequence::NUMBER) && row.text(sequence::SIGN) == *sign
            })
        };
        signs.iter().map(|sign| Some(Named::bare(same(sign)?.get(sequence::UNIT) as u16))).collect()
    })
}

/// A run is counted in its last unit, where whole numbers stay whole. Its sign belongs to all of it.
fn read_run(table: Table<'_>, text: &str, parts: &[Part]) -> Result<Written<'static>, Error> {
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

fn total(values: impl Iterator<Item = f64>, terms: Terms) -> Result<Written<'static>, Error> {
    let value: f64 = values.sum();
    if !value.is_finite() {
        return Err(Error::new(ErrorKind::OutOfRange, "the sum of the parts is out of range for an f64"));
    }
    let number: String = value.to_string();
    Ok(Written { value, number: number.into(), terms })
}
