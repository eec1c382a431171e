//! Reads the plain forms, such as `9.5 kg m/s^2`, without the grammar and without allocating.
//!
//! It answers `None` to everything else, errors included, and then the grammar decides. What it does accept, it must
//! read exactly as the grammar would; a property test compares the two.

use crate::exact::Ratio;
use crate::limits::MAX_TEXT_BYTES;
use crate::model::product::Terms;
use crate::model::table::{Role, Table};
use crate::model::term::Term;

/// The words that the grammar reads as operators.
#[inline]
pub(crate) fn is_keyword(word: &str) -> bool {
    match word.len() {
        2 => word == "cu" || word.eq_ignore_ascii_case("sq"),
        3 => word.eq_ignore_ascii_case("per"),
        5..=7 => ["square", "squared", "cubic", "cubed"].iter().any(|keyword| word.eq_ignore_ascii_case(keyword)),
        _ => false,
    }
}

#[inline]
fn skip(bytes: &[u8], mut at: usize, wanted: impl Fn(u8) -> bool) -> usize {
    while at < bytes.len() && wanted(bytes[at]) {
        at += 1;
    }
    at
}

/// A power of one or two digits, and where it ends.
#[inline]
fn small_power(bytes: &[u8], at: usize) -> Option<(i32, usize)> {
    let (sign, start) = if bytes.get(at) == Some(&b'-') { (-1, at + 1) } else { (1, at) };
    let end = skip(bytes, start, |byte| byte.is_ascii_digit());
    match bytes[start..end] {
        [ones] => Some((sign * i32::from(ones - b'0'), end)),
        [tens, ones] => Some((sign * i32::from((tens - b'0') * 10 + ones - b'0'), end)),
        _ => None,
    }
}

/// Multiplies `terms`, which is empty, by the unit. After `None` it holds nothing of use.
#[inline]
pub(super) fn scan_unit(table: Table<'_>, text: &str, terms: &mut Terms) -> Option<()> {
    let bytes = text.as_bytes();
    let (mut start, mut sign) = (0, 1);
    if bytes.len() > MAX_TEXT_BYTES / 2 {
        return None;
    }
    loop {
        let letters = skip(bytes, start, |byte| byte.is_ascii_alphabetic());
        let word = &text[start..letters];
        let (exponent, end) = match bytes.get(letters) {
            Some(b'^') => small_power(bytes, letters + 1)?,
            Some(b'-') => small_power(bytes, letters)?,
            Some(b'0'..=b'9') => small_power(bytes, letters).filter(|power| !table.knows(&text[start..power.1]))?,
            _ => (1, letters),
        };
        let (named, starts_phrase) = table.resolve(word)?;
        let is_alone = start == 0 && letters == bytes.len();
        if !is_alone && (is_keyword(word) || table.unit(named.unit).role() != Role::Linear) {
            return None;
        }
        terms.push(Term::new(named, Ratio::whole(sign * exponent))).ok()?;
        match bytes.get(end) {
            None => return Some(()),
            Some(b'/') => sign = -1,
            Some(b' ') if sign == 1 && !starts_phrase => {}
            Some(b'*' | b'.') if sign == 1 => {}
            Some(_) => return None,
        }
        start = end + 1;
    }
}

/// The number, and the text that it was read from.
#[inline]
pub(super) fn scan_quantity<'t>(table: Table<'_>, text: &'t str, terms: &mut Terms) -> Option<(f64, &'t str)> {
    let bytes = text.as_bytes();
    let digits = |at: usize| Some(skip(bytes, at, |byte| byte.is_ascii_digit())).filter(|&end| end > at);
    let mut end = digits(usize::from(bytes.first() == Some(&b'-')))?;
    if bytes.get(end) == Some(&b'.') {
        end = digits(end + 1)?;
    }
    if matches!(bytes.get(end), Some(b'e' | b'E')) {
        end = digits(end + 1 + usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-')))).unwrap_or(end);
    }
    let number = Some(&text[..end]).filter(|number| number.len() <= 64)?;
    scan_unit(table, &text[end + usize::from(bytes.get(end) == Some(&b' '))..], terms)?;
    let value: f64 = number.parse().ok()?;
    (value.is_normal() || number == "0").then_some((value, number))
}
