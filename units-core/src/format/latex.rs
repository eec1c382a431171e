//! Spells a unit for LaTeX's maths mode, with no package.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::exact::Ratio;
use crate::model::symbol::{Notation, Word, is_unspaced, spell, write_number};
use crate::model::term::{Base, Placed};

pub(super) fn quantity(digits: &str, terms: &[Placed<'_>], origin: &str) -> String {
    let unit = match terms {
        [] => String::new(),
        _ if is_unspaced(terms, Notation::Unicode) => unit(terms),
        _ if terms.iter().any(|placed| placed.term.named().is_none()) => format!(r"\,({})", unit(terms)),
        _ => format!(r"\,{}", unit(terms)),
    };
    let above = if origin.is_empty() { String::new() } else { format!(r"\ \mathrm{{above}}\ {}", upright(origin)) };
    format!("{}{unit}{above}", number(digits))
}

pub(super) fn unit(terms: &[Placed<'_>]) -> String {
    let factor = |placed: &Placed<'_>| match placed.term.base {
        Base::Named(named) => {
            let alone = terms.len() == 1 && placed.term.exponent.is_one();
            raised(upright(spell(*placed, named, Notation::Unicode, alone).as_str()), placed.term.exponent)
        }
        Base::Number(decimal) => {
            let mut digits = Word::new();
            write_number(&mut digits, decimal);
            let number = number(digits.as_str());
            raised(
                if number.contains('^') && !placed.term.exponent.is_one() { format!("({number})") } else { number },
                placed.term.exponent,
            )
        }
    };
    let (numbers, names): (Vec<&Placed<'_>>, Vec<&Placed<'_>>) =
        terms.iter().partition(|placed| placed.term.named().is_none());
    let numbers: String = numbers.into_iter().map(factor).collect::<Vec<String>>().join(r"\cdot ");
    let factors: Vec<String> =
        Some(numbers).filter(|numbers| !numbers.is_empty()).into_iter().chain(names.into_iter().map(factor)).collect();
    if factors.is_empty() { "1".into() } else { factors.join(r"\,") }
}

pub(super) fn raised(base: String, exponent: Ratio) -> String {
    if exponent.is_one() { base } else { format!("{base}^{{{exponent}}}") }
}

fn number(digits: &str) -> String {
    match digits.split_once(['e', 'E']) {
        Some(("1", tens)) => format!("10^{{{tens}}}"),
        Some((mantissa, tens)) => format!(r"{mantissa}\times 10^{{{tens}}}"),
        None => digits.replace("inf", r"\infty").replace("NaN", r"\mathrm{NaN}"),
    }
}

/// A spelling in upright type. Whatever it holds stays text.
pub(super) fn upright(spelling: &str) -> String {
    let mut escaped = String::new();
    for character in spelling.chars() {
        match character {
            'µ' => escaped += r"\mu ",
            'Ω' => escaped += r"\Omega ",
            'Δ' => escaped += r"\Delta ",
            'Θ' => escaped += r"\Theta ",
            'π' => escaped += r"\pi ",
            'ħ' => escaped += r"\hbar ",
            'Å' => escaped += r"\mathring{A}",
            '°' => escaped += r"{}^{\circ}",
            '′' | '\'' => escaped += r"{}^{\prime}",
            '″' | '"' => escaped += r"{}^{\prime\prime}",
            '%' | '_' | '$' => escaped.extend(['\\', character]),
            _ if character.is_ascii_alphanumeric() => escaped.push(character),
            _ => escaped += &format!(r"\mbox{{{character}}}"),
        }
    }
    format!(r"\mathrm{{{}}}", escaped.trim_end())
}
