//! Finds where a value stands in a RON text, to edit it or to name its line in a message.
//!
//! A path names a value by its fields and list indices, as in `layout.profiles.profiles.3`. The
//! empty path is the whole value.

use std::ops::Range;

use super::tokens::tokens;

/// A field, or an item of a list.
pub(crate) struct RonEntry {
    /// The field's name, or the item's index.
    pub name: String,
    pub value: Range<usize>,
    /// From its name to its comma.
    pub whole: Range<usize>,
}

/// The entry at a path.
pub(crate) fn find(text: &str, path: &str) -> Option<RonEntry> {
    path.split_terminator('.').try_fold(root(text)?, |outer, name| child(text, &outer, name))
}

/// The line, counted from 1, on which the value at a path starts. For a value that is left out, it
/// is the line of the nearest one round it.
pub(super) fn line_of(text: &str, path: &str) -> usize {
    let Some(mut entry) = root(text) else { return 1 };
    for name in path.split_terminator('.') {
        match child(text, &entry, name) {
            Some(inner) => entry = inner,
            None => break,
        }
    }
    line_at(text, entry.value.start)
}

/// The line of a byte, counted from 1.
pub(super) fn line_at(text: &str, offset: usize) -> usize {
    text[..offset].matches('\n').count() + 1
}

/// The fields or items between the brackets of a value.
pub(crate) fn entries(text: &str, outer: &RonEntry) -> Vec<RonEntry> {
    let mut entries = Vec::new();
    // The tokens of the entry that is being read.
    let mut current = Vec::new();
    let mut depth = 0;
    for token in tokens(text, outer.value.clone()) {
        let depth_before = depth;
        match &text[token.clone()] {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth -= 1,
            _ => {}
        }
        let is_inside = depth_before > 0 && depth > 0;
        let is_separator = depth == 1 && &text[token.clone()] == ",";
        if is_inside && !is_separator {
            current.push(token);
        } else {
            let comma = is_separator.then_some(token);
            entries.extend(entry(text, &current, comma, entries.len()));
            current.clear();
        }
    }
    entries
}

/// The entry that some tokens make up, if there are any.
fn entry(
    text: &str,
    tokens: &[Range<usize>],
    comma: Option<Range<usize>>,
    index: usize,
) -> Option<RonEntry> {
    let (first, last) = (tokens.first()?, tokens.last()?);
    let (name, value_start) = match tokens {
        [name, colon, value, ..] if &text[colon.clone()] == ":" => {
            (text[name.clone()].trim_start_matches("r#").to_owned(), value.start)
        }
        _ => (index.to_string(), first.start),
    };
    let end = comma.map_or(last.end, |comma| comma.end);
    Some(RonEntry { name, value: value_start..last.end, whole: first.start..end })
}

fn child(text: &str, outer: &RonEntry, name: &str) -> Option<RonEntry> {
    entries(text, outer).into_iter().find(|entry| entry.name == name)
}

/// The whole value, after any lines such as `#![enable(implicit_some)]`.
fn root(text: &str) -> Option<RonEntry> {
    let mut tokens = tokens(text, 0..text.len());
    let mut first = tokens.next()?;
    while &text[first.clone()] == "#" {
        tokens.find(|token| &text[token.clone()] == "]")?;
        first = tokens.next()?;
    }
    let value = first.start..tokens.last().map_or(first.end, |last| last.end);
    Some(RonEntry { name: String::new(), whole: value.clone(), value })
}
