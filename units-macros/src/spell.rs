//! Spells the core's descriptions of types as tokens.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};
use units_core::plumbing::expand::{AtomType, FactorType, UnitType};

/// Every keyword of every edition. The core refuses those that have no raw form.
#[rustfmt::skip]
fn is_keyword(name: &str) -> bool {
    matches!(
        name,
        "abstract" | "as" | "async" | "await" | "become" | "box" | "break" | "const" | "continue" | "do" | "dyn"
        | "else" | "enum" | "extern" | "false" | "final" | "fn" | "for" | "gen" | "if" | "impl" | "in" | "let" | "loop"
        | "macro" | "match" | "mod" | "move" | "mut" | "override" | "priv" | "pub" | "ref" | "return" | "static"
        | "struct" | "trait" | "true" | "try" | "type" | "typeof" | "unsafe" | "unsized" | "use" | "virtual" | "where"
        | "while" | "yield"
    )
}

pub(crate) fn ident(name: &str) -> Ident {
    if is_keyword(name) { Ident::new_raw(name, Span::call_site()) } else { Ident::new(name, Span::call_site()) }
}

/// Spells types that live under the path of a system's module.
pub(crate) struct Speller {
    pub(crate) root: TokenStream,
}

impl Speller {
    pub(crate) fn unit(&self, unit: &UnitType<'_>, spec: Option<&TokenStream>) -> TokenStream {
        let root = &self.root;
        match unit {
            UnitType::Linear(factors) => self.linear(factors, spec),
            UnitType::Point { step, origin } => {
                let (step, origin) = (self.linear(step, spec), ident(origin));
                quote!(#root::__core::PointUnit::<#step, #root::origins::#origin>)
            }
            UnitType::Level(name) => {
                let name = ident(name);
                quote!(#root::__core::LevelUnit::<#root::units::#name>)
            }
            UnitType::Formula(name) => {
                let name = ident(name);
                quote!(#root::__core::FormulaUnit::<#root::units::#name>)
            }
        }
    }

    pub(crate) fn linear(&self, factors: &[FactorType<'_>], spec: Option<&TokenStream>) -> TokenStream {
        let (root, factors) = (&self.root, self.factors(factors));
        match spec {
            Some(spec) => quote!(#root::__core::Unit::<#factors, #root::__core::SpecFor<#factors, #spec>>),
            None => quote!(#root::__core::Unit::<#factors>),
        }
    }

    pub(crate) fn factors(&self, factors: &[FactorType<'_>]) -> TokenStream {
        let factors = factors.iter().map(|factor| self.factor(factor));
        quote!((#(#factors,)*))
    }

    pub(crate) fn factor(&self, FactorType { atom, key, exponent }: &FactorType<'_>) -> TokenStream {
        let root = &self.root;
        let atom = match atom {
            AtomType::Unit { prefix: None, name } => self.item("units", name),
            AtomType::Unit { prefix: Some(prefix), name } => {
                let (prefix, unit) = (self.item("units", prefix), self.item("units", name));
                quote!(#prefix<#unit>)
            }
            AtomType::Number { digits, tens } => {
                let (digits, tens, key) =
                    (Literal::u64_unsuffixed(*digits), Literal::i16_unsuffixed(*tens), self.key(key, None));
                quote!(#root::__core::Number<#digits, #tens, #key>)
            }
            AtomType::Tag(name) => {
                let spec = self.item("spec", name);
                quote!(#root::__core::Tag<#spec>)
            }
        };
        let numerator = Literal::i32_unsuffixed(exponent.numerator());
        match (exponent.numerator(), exponent.denominator()) {
            (1, 1) => atom,
            (_, 1) => quote!(#root::__core::Pow<#atom, #numerator>),
            (_, denominator) => {
                let denominator = Literal::i32_unsuffixed(denominator);
                quote!(#root::__core::Pow<#atom, #numerator, #denominator>)
            }
        }
    }

    pub(crate) fn item(&self, module: &str, name: &str) -> TokenStream {
        let (root, module, name) = (&self.root, Ident::new(module, Span::call_site()), ident(name));
        quote!(#root::#module::#name)
    }

    /// The digits as a key, or in front of the key `rest`.
    pub(crate) fn key(&self, digits: &[u8], rest: Option<TokenStream>) -> TokenStream {
        let root = &self.root;
        let digits =
            digits.iter().map(|digit| format_ident!("D{digit:X}")).map(|digit| quote!(#root::__core::key::#digit));
        digits
            .chain(rest)
            .rev()
            .reduce(|rest, digit| quote!(#root::__core::Cons<#digit, #rest>))
            .expect("a key has a digit")
    }
}
