//! The tests and examples of the workspace belong to this package. It also runs the manual's samples as doctests.

#![cfg(doctest)]

#[doc = include_str!("../docs/definition-language.md")]
mod definition_language {}
