//! Splits RON into words, strings and punctuation. Any text is accepted, valid or not.

use std::ops::Range;

/// Where the tokens of a part of a text lie, without its comments and white space.
pub(crate) fn tokens(text: &str, part: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let mut at = part.start;
    std::iter::from_fn(move || {
        loop {
            let rest = text[at..part.end].trim_start_matches(is_space);
            let start = part.end - rest.len();
            at = start + token_length(rest)?;
            if !rest.starts_with("//") && !rest.starts_with("/*") {
                return Some(start..at);
            }
        }
    })
}

/// White space, and the invisible marks that RON or the reader skips like it.
fn is_space(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{200e}' | '\u{200f}' | '\u{feff}')
}

fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || "_.+-".contains(letter)
}

/// The bytes of the token or comment that a text starts with. One that is never closed takes all.
fn token_length(text: &str) -> Option<usize> {
    let first = text.chars().next()?;
    let length = if text.starts_with("//") {
        text.find('\n')
    } else if text.starts_with("/*") {
        block_comment_length(text)
    } else if first == '"' {
        string_length(text)
    } else if let Some(hashes) = raw_string_hashes(text) {
        let (opening, closing) = (format!("r{hashes}\""), format!("\"{hashes}"));
        text[opening.len()..].find(&closing).map(|inside| opening.len() + inside + closing.len())
    } else if is_in_word(first) {
        let prefix = if text.starts_with("r#") { "r#".len() } else { 0 };
        text[prefix..].find(|letter| !is_in_word(letter)).map(|word| prefix + word)
    } else {
        Some(first.len_utf8())
    };
    Some(length.unwrap_or(text.len()))
}

/// Block comments nest.
fn block_comment_length(text: &str) -> Option<usize> {
    let (mut at, mut depth) = (0, 0);
    loop {
        match text.as_bytes().get(at..at + 2)? {
            b"/*" => (at, depth) = (at + 2, depth + 1),
            b"*/" if depth == 1 => return Some(at + 2),
            b"*/" => (at, depth) = (at + 2, depth - 1),
            _ => at += 1,
        }
    }
}

fn string_length(text: &str) -> Option<usize> {
    let mut at = 1;
    loop {
        match text.as_bytes().get(at)? {
            b'"' => return Some(at + 1),
            b'\\' => at += 2,
            _ => at += 1,
        }
    }
}

/// The `##` of a text that starts with a raw string, such as `r##"..."##`.
fn raw_string_hashes(text: &str) -> Option<&str> {
    let after_r = text.strip_prefix('r')?;
    let (hashes, rest) = after_r.split_at(after_r.find(|letter| letter != '#')?);
    rest.starts_with('"').then_some(hashes)
}
