//! A RON text that is edited in place, so that its comments and its other fields stay as they are.
//!
//! A path names a value by its fields and list indices, as in `layout.profiles.profiles.3`. The
//! text must be one that the parser has accepted.

use std::ops::Range;

type Span = Range<usize>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Document(pub String);

/// A field, or an item of a list.
struct Entry {
    name: String,
    value: Span,
    /// From its name to its comma.
    whole: Span,
}

impl Document {
    /// The text of a value.
    pub(super) fn get(&self, path: &str) -> Option<&str> {
        Some(&self.0[self.find(path)?.value])
    }

    /// Replaces a value, or adds it with the sections that lead to it.
    pub(super) fn set(&mut self, path: &str, value: &str) {
        if let Some(entry) = self.find(path) {
            return self.0.replace_range(entry.value, value);
        }
        let (parent, name) = path.rsplit_once('.').unwrap_or(("", path));
        match self.get(parent) {
            None if parent == "layout" => self.set(parent, "Jigsaw()"),
            None if !parent.is_empty() => self.set(parent, "()"),
            Some(bare) if !bare.ends_with([')', ']']) => self.set(parent, &format!("{bare}()")),
            _ => {}
        }
        let Some(outer) = self.find(parent) else { return };
        let last = self.entries(&outer.value).pop();
        let indent = "    ".repeat(path.matches('.').count());
        let label = if name.parse::<usize>().is_ok() { String::new() } else { format!("{name}: ") };
        let close = outer.value.end - 1;
        let end = self.0[..close].trim_end().len();
        self.0.replace_range(end..close, &format!("\n{indent}    {label}{value},\n{indent}"));
        if let Some(last) = last.filter(|last| last.whole.end == last.value.end) {
            self.0.insert(last.value.end, ',');
        }
    }

    pub(super) fn remove(&mut self, path: &str) {
        if let Some(Entry { whole, .. }) = self.find(path) {
            let start = self.0[..whole.start].trim_end_matches([' ', '\t']).len();
            let rest = &self.0[whole.end..];
            let is_whole_line = self.0[..start].ends_with('\n') && rest.starts_with('\n');
            self.0.replace_range(start..whole.end + usize::from(is_whole_line), "");
        }
    }

    /// The names of a value's fields.
    pub(super) fn fields(&self, path: &str) -> Vec<String> {
        let entries = self.find(path).map(|entry| self.entries(&entry.value)).unwrap_or_default();
        entries.into_iter().map(|entry| entry.name).collect()
    }

    /// The same without comments, spaces and last commas.
    pub(super) fn minified(&self) -> String {
        let mut text = String::new();
        for token in self.tokens(0..self.0.len()).map(|span| &self.0[span]) {
            if matches!(token, ")" | "]" | "}") && text.ends_with(',') {
                text.pop();
            }
            text += token;
        }
        text
    }

    /// The text of the whole value, without what stands before and after it.
    pub(super) fn body(&self) -> &str {
        self.get("").unwrap_or_default()
    }

    fn find(&self, path: &str) -> Option<Entry> {
        let tokens: Vec<_> = self.tokens(0..self.0.len()).collect();
        // Lines such as `#![enable(implicit_some)]` may come first.
        let mut rest = &tokens[..];
        while &self.0[rest.first()?.clone()] == "#" {
            rest = &rest[rest.iter().position(|span| &self.0[span.clone()] == "]")? + 1..];
        }
        let value = rest.first()?.start..rest.last()?.end;
        let root = Entry { name: String::new(), whole: value.clone(), value };
        path.split_terminator('.').try_fold(root, |outer, name| {
            self.entries(&outer.value).into_iter().find(|entry| entry.name == name)
        })
    }

    fn entries(&self, value: &Span) -> Vec<Entry> {
        let (mut entries, mut depth) = (Vec::new(), 0);
        let mut parts: Vec<Span> = Vec::new();
        for span in self.tokens(value.clone()) {
            let token = &self.0[span.clone()];
            let outside = depth;
            depth += i32::from(matches!(token, "(" | "[" | "{"));
            depth -= i32::from(matches!(token, ")" | "]" | "}"));
            let is_comma = depth == 1 && token == ",";
            if outside > 0 && depth > 0 && !is_comma {
                parts.push(span);
            } else if let [first, .., last] | [first @ last] = &parts[..] {
                let (name, start) = match &parts[..] {
                    [name, colon, start, ..] if &self.0[colon.clone()] == ":" => {
                        (self.0[name.clone()].to_owned(), start.start)
                    }
                    _ => (entries.len().to_string(), first.start),
                };
                let whole = first.start..if is_comma { span.end } else { last.end };
                entries.push(Entry { name, value: start..last.end, whole });
                parts.clear();
            }
        }
        entries
    }

    fn tokens(&self, Span { start: mut at, end }: Span) -> impl Iterator<Item = Span> {
        std::iter::from_fn(move || {
            loop {
                let rest = self.0[at..end].trim_start();
                let start = end - rest.len();
                at = start + token_length(rest)?;
                if !rest.starts_with("//") && !rest.starts_with("/*") {
                    return Some(start..at);
                }
            }
        })
    }
}

/// The bytes of the comment, string, word or mark that a text starts with.
fn token_length(text: &str) -> Option<usize> {
    let is_in_word = |letter: char| letter.is_alphanumeric() || "_.+-".contains(letter);
    let (first, bytes) = (text.chars().next()?, text.as_bytes());
    let raw = text.strip_prefix('r').map(|rest| rest.trim_start_matches('#'));
    let length = if text.starts_with("//") {
        text.find('\n')
    } else if text.starts_with("/*") {
        let (mut at, mut depth) = (2, 1);
        while depth > 0 && at < bytes.len() {
            let change = i32::from(bytes[at..].starts_with(b"/*"))
                - i32::from(bytes[at..].starts_with(b"*/"));
            (at, depth) = (at + 1 + usize::from(change != 0), depth + change);
        }
        Some(at)
    } else if let Some(inside) = raw.and_then(|rest| rest.strip_prefix('"')) {
        let opening = text.len() - inside.len();
        let closing = format!("\"{}", &text[1..opening - 1]);
        inside.find(&closing).map(|at| opening + at + closing.len())
    } else if first == '"' {
        let mut is_escaped = true;
        let is_closing = |&byte: &u8| {
            let closes = !is_escaped && byte == b'"';
            is_escaped = !is_escaped && byte == b'\\';
            closes
        };
        bytes.iter().position(is_closing).map(|at| at + 1)
    } else if is_in_word(first) {
        text.find(|letter| !is_in_word(letter))
    } else {
        Some(first.len_utf8())
    };
    Some(length.unwrap_or(text.len()))
}
