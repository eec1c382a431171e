//! The documentation of generated items.

use units_core::plumbing::expand::Item;

/// Escapes every sign, so that nothing in a definition file becomes a link, HTML or a doctest.
fn as_text(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_ascii_punctuation() {
            escaped.push('\\');
        }
        escaped.push(if character.is_control() { ' ' } else { character });
    }
    escaped
}

/// `lead` is Markdown of our own. The item's comment and its statement follow.
pub(super) fn of(item: &Item, lead: &str) -> String {
    let summary = format!("{lead} {}", as_text(&item.doc));
    // The grammar admits no backtick in a statement.
    format!("{}\n\n`{}`", summary.trim(), item.statement).trim_start().into()
}

/// A name in running text.
pub(super) fn words(name: &str) -> String {
    let words = name.replace('_', " ");
    words[..1].to_ascii_uppercase() + &words[1..]
}
