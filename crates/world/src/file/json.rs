//! What JSON world files need beyond `serde_json`: a layout, plainer errors, and `3.0` for `3`.

use std::io;

use serde_json::ser::Formatter;

use super::write::DEPTH_WITH_LINES;
use crate::text::clip;

/// An error with its place first and, if it is one of syntax, the word that stands there.
pub(super) fn describe_error(error: &serde_json::Error, json: &str) -> String {
    let (line, column) = (error.line(), error.column());
    let message = error.to_string();
    let reason = message.trim_end_matches(&format!(" at line {line} column {column}"));
    match word_at(json, line, column) {
        Some(word) if error.is_syntax() => {
            format!("line {line}, column {column}: {reason}, found {}", clip(word))
        }
        _ => format!("line {line}, column {column}: {reason}"),
    }
}

/// The first word from a line and a column on, both counted from 1.
fn word_at(text: &str, line: usize, column: usize) -> Option<&str> {
    let line = text.lines().nth(line.saturating_sub(1))?;
    line.get(column.saturating_sub(1)..)?.split_whitespace().next()
}

/// Rewrites each `3.0` as `3`, since some engines write every number with a point and serde would
/// refuse it as a whole number. Spaces fill the gap, so that columns in messages stay true.
pub(super) fn without_zero_fractions(json: &str) -> String {
    let mut bytes = json.as_bytes().to_vec();
    let (mut at, mut is_quoted) = (0, false);
    while at < bytes.len() {
        match bytes[at] {
            b'\\' if is_quoted => at += 1,
            b'"' => is_quoted = !is_quoted,
            b'.' if !is_quoted => {
                let end = at + 1 + bytes[at + 1..].iter().take_while(|&&it| it == b'0').count();
                if !bytes.get(end).is_some_and(u8::is_ascii_alphanumeric) {
                    bytes[at..end].fill(b' ');
                }
            }
            _ => {}
        }
        at += 1;
    }
    String::from_utf8(bytes).expect("only ASCII was changed")
}

/// Lays JSON out with line breaks down to [`DEPTH_WITH_LINES`], and all that is deeper on one line.
#[derive(Default)]
pub(super) struct JsonFormatter {
    depth: usize,
}

impl JsonFormatter {
    fn open<W: ?Sized + io::Write>(&mut self, out: &mut W, bracket: &str) -> io::Result<()> {
        self.depth += 1;
        write!(out, "{bracket}")
    }

    fn close<W: ?Sized + io::Write>(&mut self, out: &mut W, bracket: &str) -> io::Result<()> {
        self.depth -= 1;
        if self.depth < DEPTH_WITH_LINES {
            write!(out, "\n{}", "  ".repeat(self.depth))?;
        }
        write!(out, "{bracket}")
    }

    fn begin_item<W: ?Sized + io::Write>(&self, out: &mut W, first: bool) -> io::Result<()> {
        if self.depth <= DEPTH_WITH_LINES {
            let comma = if first { "" } else { "," };
            write!(out, "{comma}\n{}", "  ".repeat(self.depth))
        } else if first {
            Ok(())
        } else {
            write!(out, ", ")
        }
    }
}

impl Formatter for JsonFormatter {
    fn begin_array<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, "[")
    }

    fn end_array<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, "]")
    }

    fn begin_array_value<W: ?Sized + io::Write>(
        &mut self,
        out: &mut W,
        first: bool,
    ) -> io::Result<()> {
        self.begin_item(out, first)
    }

    fn begin_object<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, "{")
    }

    fn end_object<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, "}")
    }

    fn begin_object_key<W: ?Sized + io::Write>(
        &mut self,
        out: &mut W,
        first: bool,
    ) -> io::Result<()> {
        self.begin_item(out, first)
    }

    fn begin_object_value<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        write!(out, ": ")
    }
}
