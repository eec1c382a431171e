//! Evaluates unit text to a product of terms.

use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::exact_number::{decimal, exponent, power, with_tens};
use super::forgiving::{Meaning, read_phrase, read_word};
use super::parser::{Pair, Rule, check_brackets, check_length, explain, parse, range, syntax};
use super::scanner::{is_keyword, scan_unit};
use super::{Error, ErrorKind, Normalised, nearest, quoted};
use crate::exact::{Magnitude, Ratio};
use crate::model::product::Terms;
use crate::model::symbol::Notation;
use crate::model::table::{Role, Space, Spelling, Table};
use crate::model::term::{Base, Named, Term};

/// The numbers that only definitions can write. Their terms use rows that no table has.
pub(crate) const IRRATIONALS: [(&str, u16, Magnitude); 3] = [
    ("@pi", u16::MAX, Magnitude::PI),
    ("@ln2", u16::MAX - 1, Magnitude::LN_2),
    ("@ln10", u16::MAX - 2, Magnitude::LN_10),
];

/// The most words that are tried as one name.
const LONGEST_PHRASE: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Run-time text, which may take liberties that have one reading.
    Forgiving,
    /// Source code.
    Strict,
    /// The right-hand side of a unit's definition.
    Definition,
    /// The equation of a quantity: its terms are rows of quantities.
    Equation,
}

#[inline]
pub(crate) fn read_unit(table: Table<'_>, text: &str, mode: Mode) -> Result<Terms, Error> {
    let mut terms = Terms::ONE;
    if mode != Mode::Equation && scan_unit(table, text, &mut terms).is_some() {
        return Ok(terms);
    }
    read_expression(table, text, mode).map(|read| read.0)
}

/// Reads with the grammar. It also gives the last point that was read as an interval, because it stood in a product.
pub(crate) fn read_expression(table: Table<'_>, text: &str, mode: Mode) -> Result<(Terms, Option<Named>), Error> {
    check_length(text)?;
    let normalised = Normalised::new(text);
    read_normalised(table, &normalised.text, mode).map_err(|error| normalised.locate(error))
}

pub(super) fn read_normalised(table: Table<'_>, text: &str, mode: Mode) -> Result<(Terms, Option<Named>), Error> {
    let mut reader = Reader { table, text, mode, took_liberty: false, factors: 0, nonlinear: None };
    let mut read = reader.all();
    let words = || text.split([' ', '-']).filter(|word| !word.is_empty());
    // A name may hold words that are operators elsewhere, as `parts per million` does.
    if mode != Mode::Equation
        && words().nth(1).is_some()
        && (read.is_err() || words().any(is_keyword))
        && !text.contains(|c: char| c.is_ascii_digit() && text.contains('-'))
        && let Some(Ok(named)) = read_phrase(table, &words().collect::<Vec<&str>>().join("_"))
        && !read.as_ref().is_ok_and(|terms| terms.same_as(&Terms::single(named), table))
    {
        (read, reader.took_liberty) = (Ok(Terms::single(named)), true);
    }
    let terms = read?;
    if reader.took_liberty && mode != Mode::Forgiving {
        let is_printable = terms.iter().filter_map(Term::named).all(|named| named.unit < IRRATIONALS[2].1);
        let spelling = (is_printable && mode != Mode::Equation).then(|| terms.symbol(table, Notation::Ascii));
        let message = format!("{} is a loose spelling, which only run-time text may use", quoted(text.trim()));
        return Err(syntax(message, 0..text.len()).offering("; write ", spelling.into_iter().collect(), ""));
    }
    Ok((terms, reader.nonlinear.map(|(named, _)| named)))
}

#[derive(Clone, Copy, PartialEq)]
enum Joint {
    Space,
    Hyphen,
    Times,
    Slash,
}

/// A factor of a product, with the sign before it.
struct Factor<'t> {
    joint: Joint,
    joint_start: usize,
    primary: Pair<'t>,
    /// From `square` or `cubic` before it.
    shape: i32,
    /// From `squared` or `cubed` after it.
    suffix: i32,
    power: Option<Pair<'t>>,
    range: Range<usize>,
}

impl Factor<'_> {
    fn word(&self) -> Option<&str> {
        (self.primary.as_rule() == Rule::word).then(|| self.primary.as_str())
    }

    fn is_number(&self) -> bool {
        self.primary.as_rule() == Rule::number
    }
}

/// Words that are one name.
struct Phrase {
    named: Named,
    /// The power in the last word's digits.
    digits: Option<Ratio>,
    words: usize,
}

struct Reader<'a, 't> {
    table: Table<'a>,
    text: &'t str,
    mode: Mode,
    took_liberty: bool,
    /// How many units, numbers and powers there were. A point or a level has to be the only one.
    factors: usize,
    nonlinear: Option<(Named, Range<usize>)>,
}

impl<'t> Reader<'_, 't> {
    fn all(&mut self) -> Result<Terms, Error> {
        check_brackets(self.text)?;
        let parsed = parse(Rule::unit_text, self.text).map_err(|failure| explain(self.text, &failure))?;
        let terms = self.product(parsed.into_inner().next().expect("unit text is a product"))?;
        Ok(match self.nonlinear {
            Some((named, _)) if self.factors == 1 => Terms::single(named),
            Some((named, ref at)) if self.table.unit(named.unit).role() != Role::Point => {
                let message = format!(
                    "{} is not proportional to what it measures, so it cannot stand in a product or take a power",
                    quoted(&self.text[at.clone()])
                );
                return Err(Error::new(ErrorKind::NotLinear, message).at(at.clone()));
            }
            _ => terms,
        })
    }

    fn product(&mut self, pair: Pair<'t>) -> Result<Terms, Error> {
        let whole = range(&pair);
        let factors = self.factors_of(pair);
        let mut terms = Terms::ONE;
        let mut slash: Option<usize> = None;
        let mut next = 0;
        while let Some(factor) = factors.get(next) {
            if let Some(previous) = next.checked_sub(1) {
                self.check_neighbours(&factors[previous], factor)?;
            }
            match (factor.joint, slash) {
                (Joint::Slash, _) => slash = Some(next),
                (_, Some(slash)) => return Err(self.product_after_slash(&factors, slash, next, whole)),
                _ => {}
            }
            self.factors += usize::from(factor.joint == Joint::Slash);
            let at = factor.range.clone();
            let (raised, used) = self.factor(&factors[next..]).map_err(|error| error.at(at.clone()))?;
            let sign = if slash.is_some() { Ratio::MINUS_ONE } else { Ratio::ONE };
            terms = terms.times_power(&raised, sign).map_err(|excess| Error::from(excess).at(at))?;
            next += used;
        }
        Ok(terms)
    }

    fn factors_of(&mut self, product: Pair<'t>) -> Vec<Factor<'t>> {
        let mut factors = Vec::new();
        let mut joint = None;
        for pair in product.into_inner() {
            let at = range(&pair);
            match pair.as_rule() {
                Rule::slash => joint = Some((Joint::Slash, at.start)),
                Rule::times => joint = Some((Joint::Times, at.start)),
                Rule::hyphen => (joint, self.took_liberty) = (Some((Joint::Hyphen, at.start)), true),
                _ => {
                    let (joint, joint_start) = joint.take().unwrap_or((Joint::Space, at.start));
                    let primary = pair.clone();
                    let mut factor =
                        Factor { joint, joint_start, primary, shape: 1, suffix: 1, power: None, range: at };
                    for part in pair.into_inner() {
                        self.took_liberty |= matches!(part.as_rule(), Rule::stop | Rule::detached);
                        match part.as_rule() {
                            Rule::square => factor.shape = 2,
                            Rule::cube => factor.shape = 3,
                            Rule::squared => factor.suffix = 2,
                            Rule::cubed => factor.suffix = 3,
                            Rule::stop => {}
                            Rule::number | Rule::word | Rule::product | Rule::irrational => factor.primary = part,
                            _ => factor.power = Some(part),
                        }
                    }
                    factors.push(factor);
                }
            }
        }
        factors
    }

    /// Refuses a number where it might be meant as part of a power: `m 2` and `m2/3`.
    fn check_neighbours(&self, before: &Factor<'_>, factor: &Factor<'_>) -> Result<(), Error> {
        if !factor.is_number() {
            return Ok(());
        }
        let (at, number) = (before.range.start..factor.range.end, factor.primary.as_str());
        let (first, both) = (&self.text[before.range.clone()], &self.text[at.clone()]);
        let letters = before.word().map(|word| self.split_digits(word).map_or(word, |split| split.0));
        let readings = match (factor.joint, letters, &before.power) {
            (Joint::Space, Some(_), None) => vec![format!("{first}^{number}"), format!("{number} * {first}")],
            (Joint::Space, ..) => vec![format!("{first} * {number}")],
            (Joint::Slash, Some(letters), _)
                if first.len() > letters.len()
                    && first.ends_with(|c: char| c.is_ascii_digit())
                    && both.len() == first.len() + 1 + number.len() =>
            {
                let power = first[letters.len()..].trim_start_matches(['^', '*', ' ']);
                vec![format!("{letters}^({power}/{number})"), format!("({first})/{number}")]
            }
            _ => return Ok(()),
        };
        let message = format!("it is unclear what the number in {} does", quoted(both));
        Err(Error::new(ErrorKind::Ambiguous, message).at(at).offering("; write ", readings, ""))
    }

    fn product_after_slash(&self, factors: &[Factor<'_>], slash: usize, next: usize, whole: Range<usize>) -> Error {
        let last = next + factors[next..].iter().take_while(|factor| factor.joint != Joint::Slash).count() - 1;
        let text = |range: Range<usize>| &self.text[range];
        let (above, tail) =
            (text(whole.start..factors[slash].joint_start).trim_end(), text(factors[last].range.end..whole.end));
        let below = text(factors[slash].range.start..factors[next - 1].range.end);
        let extra = text(factors[next].range.start..factors[last].range.end);
        let times = if factors[next].is_number() { " * " } else { " " };
        let moved = if above.contains('/') || factors[0].is_number() {
            format!("({above}/{below}){times}{extra}{tail}")
        } else {
            format!("{}/{below}{tail}", format!("{above}{times}{extra}").trim_start_matches([' ', '*']))
        };
        let message = format!("a product after a slash has two readings in {}", quoted(text(whole.clone())));
        let readings = vec![format!("{above}/({below}{times}{extra}){tail}"), moved];
        Error::new(ErrorKind::Ambiguous, message).at(whole).offering("; write ", readings, "")
    }

    /// The value of the first factor, or of the first few if they are the words of one name, and how many they were.
    fn factor(&mut self, factors: &[Factor<'t>]) -> Result<(Terms, usize), Error> {
        let first = &factors[0];
        let phrase = self.phrase(factors).transpose()?;
        let last = &factors[phrase.as_ref().map_or(0, |phrase| phrase.words - 1)];
        let mut raised = last.power.clone().map(power).transpose()?;
        let mut terms = Terms::ONE;
        let base = match (&phrase, first.primary.as_rule()) {
            (Some(Phrase { named, digits, .. }), _) => {
                raised = one_power(*digits, raised)?;
                self.named(*named, first.range.start..last.range.end)
            }
            (_, Rule::word) => {
                let (meaning, digits) = self.word(first).map_err(|error| error.at(range(&first.primary)))?;
                raised = one_power(digits, raised)?;
                self.factors += meaning.front.iter().count();
                terms = Terms::collect(meaning.front)?;
                self.named(meaning.named, range(&first.primary))
            }
            (_, Rule::number) => self.number(first, &mut raised)?,
            (_, Rule::irrational) => self.irrational(first.primary.as_str())?,
            _ => self.product(first.primary.clone())?,
        };
        let worded = Ratio::whole(first.shape * last.suffix);
        self.factors += usize::from(raised.is_some() || !worded.is_one());
        let terms = Terms::ONE.times_power(&terms.times_power(&base, raised.unwrap_or(Ratio::ONE))?, worded)?;
        Ok((terms, phrase.map_or(1, |phrase| phrase.words)))
    }

    fn named(&mut self, mut named: Named, at: Range<usize>) -> Terms {
        self.factors += 1;
        if self.mode != Mode::Equation && self.table.unit(named.unit).role() != Role::Linear {
            let unit = self.table.unit(named.unit);
            if self.nonlinear.as_ref().is_none_or(|(known, _)| self.table.unit(known.unit).role() == Role::Point) {
                self.nonlinear = Some((named, at));
            }
            named.unit = unit.partner().unwrap_or(named.unit);
        }
        Terms::single(named)
    }

    fn number(&mut self, factor: &Factor<'_>, raised: &mut Option<Ratio>) -> Result<Terms, Error> {
        self.factors += 1;
        let text = factor.primary.as_str();
        let zero = || Error::new(ErrorKind::Syntax, "a factor of zero makes no unit");
        let mut number = decimal(text)?.ok_or_else(zero)?;
        if text != "10"
            && factor.power.as_ref().is_some_and(|power| matches!(power.as_rule(), Rule::bare | Rule::detached))
        {
            return Err(Error::new(ErrorKind::Syntax, "a power of a number is written with `^`"));
        }
        // `10^-18` is a number like `1e-18`, not a power that a type would have to hold.
        if let Some(whole) = raised.take_if(|power| power.is_whole() && number.digits() == 1) {
            number = with_tens(1, i64::from(number.tens) * i64::from(whole.numerator()))?;
        }
        let is_one = number.digits() == 1 && number.tens == 0;
        Ok(Terms::collect((!is_one).then_some(Term { base: Base::Number(number), exponent: Ratio::ONE }))?)
    }

    fn irrational(&mut self, text: &str) -> Result<Terms, Error> {
        self.factors += 1;
        let found = IRRATIONALS.iter().find(|known| known.0 == text && self.mode == Mode::Definition);
        let misplaced =
            || Error::new(ErrorKind::Syntax, format!("{} can only stand in the definition of a unit", quoted(text)));
        found.map(|known| Terms::single(Named::bare(known.1))).ok_or_else(misplaced)
    }

    /// The letters and the digits of a word such as `m2`, unless it is a name as it stands.
    fn split_digits<'w>(&self, word: &'w str) -> Option<(&'w str, &'w str)> {
        let letters = word.trim_end_matches(|c: char| c.is_ascii_digit());
        let is_name = || match self.mode {
            Mode::Equation => self.table.find(Space::Quantity, word).is_some(),
            _ => self.table.knows(word),
        };
        (letters.len() < word.len() && !letters.ends_with('_') && !is_name()).then(|| word.split_at(letters.len()))
    }

    fn word(&mut self, factor: &Factor<'_>) -> Result<(Meaning, Option<Ratio>), Error> {
        let word = factor.primary.as_str();
        let (letters, digits) =
            self.split_digits(word).map_or((word, None), |(letters, digits)| (letters, Some(digits)));
        let start = factor.primary.as_span().start();
        let meaning = match self.table.resolve(letters) {
            _ if self.mode == Mode::Equation => self.quantity(letters).map(Meaning::from),
            Some((named, _)) => Ok(named.into()),
            None => {
                self.took_liberty = true;
                read_word(self.table, letters, digits.is_some() || factor.power.is_some())
            }
        };
        let meaning = meaning.map_err(|error| error.at(start..start + letters.len()))?;
        Ok((meaning, digits.map(|digits| exponent(digits, "1")).transpose()?))
    }

    fn quantity(&self, name: &str) -> Result<Named, Error> {
        let unknown = || {
            let error = Error::new(ErrorKind::UnknownUnit, format!("unknown quantity {}", quoted(name)));
            error.offering("; did you mean ", nearest(self.table, Space::Quantity, name), "?")
        };
        self.table.find(Space::Quantity, name).map(|found| Named::bare(found.target() as u16)).ok_or_else(unknown)
    }

    /// The longest run of words that is one name.
    ///
    /// Words that are all units stay a product, unless the table says that the first starts a phrase.
    fn phrase(&mut self, factors: &[Factor<'_>]) -> Option<Result<Phrase, Error>> {
        let mut words: Vec<&str> = vec![factors[0].word().filter(|_| self.mode != Mode::Equation)?];
        for pair in factors.windows(2).take(LONGEST_PHRASE - 1) {
            let is_open = pair[0].power.is_none() && pair[0].suffix == 1 && pair[1].shape == 1;
            match pair[1].word() {
                Some(word) if is_open && matches!(pair[1].joint, Joint::Space | Joint::Hyphen) => words.push(word),
                _ => break,
            }
        }
        let is_unit = |word: &&str| self.table.resolve(self.split_digits(word).map_or(word, |split| split.0)).is_some();
        let (named, digits, len) = (2..=words.len()).rev().find_map(|len| {
            let joined: String = words[..len].join("_");
            let (name, digits) =
                self.split_digits(&joined).map_or((&*joined, None), |(name, digits)| (name, Some(digits)));
            let named = if words[..len].iter().all(is_unit) {
                let found = self.table.find(Space::Unit, name).filter(|_| self.table.starts_phrase(words[0]))?;
                found.has(Spelling::NAME).then(|| Ok(Named::bare(found.target() as u16)))?
            } else {
                read_phrase(self.table, name)?
            };
            Some((named, digits.map(|digits| exponent(digits, "1")).transpose(), len))
        })?;
        let is_product = |named: &Named| words[..len].iter().all(is_unit) && self.table.unit(named.unit).is_shorthand();
        self.took_liberty |= !named.as_ref().is_ok_and(is_product);
        let at = factors[0].range.start..factors[len - 1].range.end;
        Some(named.and_then(|named| Ok(Phrase { named, digits: digits?, words: len })).map_err(|error| error.at(at)))
    }
}

fn one_power(digits: Option<Ratio>, written: Option<Ratio>) -> Result<Option<Ratio>, Error> {
    match (digits, written) {
        (Some(_), Some(_)) => Err(Error::new(ErrorKind::Syntax, "a power of a power needs brackets, as in `(m2)^3`")),
        _ => Ok(digits.or(written)),
    }
}
