//! What a word can mean when it is not a strict spelling. One reading is accepted; two are an error that names both.

use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::{Error, ErrorKind, nearest, quoted};
use crate::exact::Ratio;
use crate::limits::MAX_SPELLING_BYTES;
use crate::model::product::Terms;
use crate::model::symbol::Notation;
use crate::model::table::layout::{Section, refusal};
use crate::model::table::{Role, Space, Spelling, Table};
use crate::model::term::{Named, Term};

/// A word's unit, and the factor that was written against its front, as in `Wm-2`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Meaning {
    pub(super) front: Option<Term>,
    pub(super) named: Named,
}

impl From<Named> for Meaning {
    fn from(named: Named) -> Self {
        Self { front: None, named }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Reading {
    Unit(Meaning),
    /// A row of the table's refusals.
    Refused(usize),
}

/// Reads a word that [`Table::resolve`] does not know. `has_power` tells `kgs` from `kgs-1`.
pub(super) fn read_word(table: Table<'_>, word: &str, has_power: bool) -> Result<Meaning, Error> {
    let mut readings = Vec::new();
    if word.len() <= 2 * MAX_SPELLING_BYTES {
        readings = readings_of(table, word, has_power);
    }
    let mut distinct: Vec<Reading> = Vec::new();
    for reading in readings {
        if !distinct.iter().any(|known| agree(table, *known, reading)) {
            distinct.push(reading);
        }
    }
    match distinct[..] {
        [] => Err(unknown(table, word)),
        [Reading::Unit(meaning)] => Ok(meaning),
        _ => Err(ambiguous(table, word, &distinct)),
    }
}

/// Reads words that were joined by `_`. Such a name is never split.
pub(super) fn read_phrase(table: Table<'_>, phrase: &str) -> Option<Result<Named, Error>> {
    if let Some((named, _)) = table.resolve(phrase) {
        return Some(Ok(named));
    }
    let singular = || phrase.strip_suffix('s').and_then(|singular| table.resolve(singular)).map(|found| Ok(found.0));
    let readings =
        Some(informal(table, phrase)).filter(|found| !found.is_empty()).unwrap_or_else(|| any_case(table, phrase));
    match readings[..] {
        [] => singular(),
        [first @ Reading::Unit(meaning), ..] if readings.iter().all(|other| agree(table, first, *other)) => {
            Some(Ok(meaning.named))
        }
        _ => Some(Err(ambiguous(table, &phrase.replace('_', " "), &readings))),
    }
}

fn readings_of(table: Table<'_>, word: &str, has_power: bool) -> Vec<Reading> {
    if let Some(whole) = table.find(Space::Unit, word) {
        return vec![of_whole(whole)];
    }
    let mut readings = misspelt(table, word);
    // `K` for kilo is so common that `Km` is no kelvin metre.
    if !informal(table, word).is_empty() {
        return readings;
    }
    let plural = word.strip_suffix(['s', 'S']).map(|singular| plural_of(table, singular)).unwrap_or_default();
    let joined = juxtaposed(table, word, has_power);
    if readings.is_empty() && !plural.is_empty() && (!has_power || joined.is_empty()) {
        return plural;
    }
    // Capitals throughout, or at the front of a long word, say nothing about where a symbol starts.
    if readings.is_empty() || (!is_shouted(word) && word.len() <= 3) {
        readings.extend(joined);
    }
    readings
}

fn is_shouted(word: &str) -> bool {
    !word.bytes().any(|byte| byte.is_ascii_lowercase())
}

fn of_whole(spelling: Spelling<'_>) -> Reading {
    if spelling.has(Spelling::AMBIGUOUS) {
        Reading::Refused(spelling.target())
    } else {
        Reading::Unit(Named::bare(spelling.target() as u16).into())
    }
}

fn misspelt(table: Table<'_>, word: &str) -> Vec<Reading> {
    let exact = informal(table, word);
    if !exact.is_empty() && !is_shouted(word) {
        return exact;
    }
    [exact, any_case(table, word)].concat()
}

fn splits(word: &str) -> impl Iterator<Item = (&str, &str)> {
    (1..word.len()).filter_map(|at| word.split_at_checked(at))
}

fn with_prefix(table: Table<'_>, prefix: Spelling<'_>, unit: Spelling<'_>) -> Option<Reading> {
    let (prefix, index) = (prefix.target() as u8, unit.target() as u16);
    (!unit.has(Spelling::AMBIGUOUS) && table.unit(index).takes(prefix))
        .then(|| Reading::Unit(table.prefixed(index, prefix).into()))
}

/// Any spelling of a prefix on any spelling of a unit, in their own case: `Kg`, `kOhm`, `Mbytes`.
fn informal(table: Table<'_>, word: &str) -> Vec<Reading> {
    let whole = table.find(Space::Unit, word).map(of_whole);
    let split = |(head, tail)| with_prefix(table, table.find(Space::Prefix, head)?, table.find(Space::Unit, tail)?);
    whole.map_or_else(|| splits(word).filter_map(split).collect(), |whole| vec![whole])
}

fn any_case(table: Table<'_>, word: &str) -> Vec<Reading> {
    let mut readings: Vec<Reading> = table.find_any_case(Space::Unit, word).map(of_whole).collect();
    let is_long_name = word.len() > 3 && !readings.is_empty();
    // In `Mhz` the capital is deliberate. In `mhz` and `MHZ` the case says nothing.
    let is_mixed = !is_shouted(word) && word.bytes().any(|byte| byte.is_ascii_uppercase());
    for (head, tail) in splits(word).filter(|_| !is_long_name) {
        let as_typed = table.find(Space::Prefix, head).filter(|_| is_mixed).map(Spelling::target);
        for prefix in table.find_any_case(Space::Prefix, head) {
            // Nobody who types `FT` means femtotesla.
            let is_likely =
                prefix.has(Spelling::NAME) || (1e-12..=1e12).contains(&table.prefix(prefix.target() as u8).to_f64());
            let is_overruled = as_typed.is_some_and(|typed| typed != prefix.target() && head == "M");
            if is_likely && !is_overruled {
                let units = table.find_any_case(Space::Unit, tail);
                readings.extend(units.filter_map(|unit| with_prefix(table, prefix, unit)));
            }
        }
    }
    readings
}

/// `kgs`, `lbs`, `Hrs`. Only symbols that look like abbreviations count, since `Ns` and `Pas` are products.
fn plural_of(table: Table<'_>, singular: &str) -> Vec<Reading> {
    let lower = singular.to_ascii_lowercase();
    let exact = table.resolve(singular).map(|found| found.0);
    let is_abbreviation = exact.is_none()
        || singular == lower
        || exact.is_some_and(|named| table.unit(named.unit).name().starts_with(singular));
    match (exact, table.find(Space::Unit, singular)) {
        _ if singular.chars().count() < 2 || !is_abbreviation => Vec::new(),
        (Some(named), _) => vec![Reading::Unit(named.into())],
        (None, Some(whole)) => vec![of_whole(whole)],
        (None, None) => misspelt(table, singular),
    }
}

/// Two symbols with nothing between them: `Ws`, `Wm-2`, `m2s-1`.
fn juxtaposed(table: Table<'_>, word: &str, has_power: bool) -> Vec<Reading> {
    let symbol = |text: &str| {
        let named = table.resolve(text)?.0;
        let unit = table.unit(named.unit);
        let is_short = text.ends_with(unit.symbol()) && unit.symbol().chars().count() <= 3;
        (is_short && unit.role() == Role::Linear && !unit.is_constant() && !unit.dimension().is_none()).then_some(named)
    };
    let reading = |(head, tail): (&str, &str)| {
        let (letters, exponent) = match head.strip_suffix(['2', '3', '4']) {
            Some(letters) => (letters, head[letters.len()..].parse().ok()?),
            None => (head, 1),
        };
        let (front, named) = (symbol(letters)?, symbol(tail)?);
        let is_second_prefix =
            table.find(Space::Prefix, head).is_some() && (named.prefix.is_some() || table.split(tail).is_some());
        let is_marked = has_power || exponent != 1 || !head.bytes().all(|byte| byte.is_ascii_lowercase());
        let differ = table.unit(front.unit).dimension() != table.unit(named.unit).dimension();
        let front = Some(Term::new(front, Ratio::whole(exponent)));
        (is_marked && differ && !is_second_prefix).then_some(Reading::Unit(Meaning { front, named }))
    };
    splits(word).filter_map(reading).collect()
}

fn terms_of(meaning: Meaning) -> Terms {
    let terms = meaning.front.into_iter().chain([Term::new(meaning.named, Ratio::ONE)]);
    Terms::collect(terms).expect("two small powers are within the limits")
}

/// Whether the choice between two readings makes no difference to any number.
fn agree(table: Table<'_>, a: Reading, b: Reading) -> bool {
    let (Reading::Unit(x), Reading::Unit(y)) = (a, b) else { return a == b };
    let (x, y) = (terms_of(x), terms_of(y));
    let are_linear = x.as_nonlinear(table).is_none() && y.as_nonlinear(table).is_none();
    a == b || (are_linear && x.magnitude(table) == y.magnitude(table) && x.dimension(table) == y.dimension(table))
}

fn unknown(table: Table<'_>, word: &str) -> Error {
    let prefixed = |(head, tail)| {
        table
            .find(Space::Prefix, head)
            .and(table.resolve(tail))
            .filter(|_| word.len() <= 2 * MAX_SPELLING_BYTES)
            .map(|found| (head, tail, found.0))
    };
    let near = nearest(table, Space::Unit, word);
    let cause = match splits(word).take(MAX_SPELLING_BYTES).find_map(prefixed) {
        Some((_, tail, named)) if named.prefix.is_some() || table.split(tail).is_some() => {
            " (a unit takes one prefix at most)".into()
        }
        Some((head, tail, _)) if near.is_empty() || head.len() > 2 => {
            format!(" ({} does not take the prefix {})", quoted(tail), quoted(head))
        }
        _ => String::new(),
    };
    Error::new(ErrorKind::UnknownUnit, format!("unknown unit {}{cause}", quoted(word))).offering(
        "; did you mean ",
        near,
        "?",
    )
}

fn ambiguous(table: Table<'_>, word: &str, readings: &[Reading]) -> Error {
    let (mut candidates, mut note) = (Vec::new(), String::new());
    for reading in readings {
        match *reading {
            Reading::Unit(meaning) => candidates.push(terms_of(meaning).symbol(table, Notation::Unicode)),
            Reading::Refused(index) => {
                let row = table.row(Section::Refusals, index);
                candidates.extend(row.text(refusal::CANDIDATES).lines().map(String::from));
                if !row.text(refusal::NOTE).is_empty() {
                    note = format!(" ({})", row.text(refusal::NOTE));
                }
            }
        }
    }
    let mut seen = Vec::new();
    candidates.retain(|candidate| !seen.contains(candidate) && (seen.push(candidate.clone()), true).1);
    Error::new(ErrorKind::Ambiguous, format!("{} is ambiguous{note}", quoted(word)))
        .offering("; write ", candidates, "")
}
