//! A RON text that is edited in place, so that its comments and its other fields stay as they are.
//!
//! Values are named by the paths of [`locate`]. The text must be one that the parser has accepted.

use crate::reader::locate::{self, RonEntry};
use crate::reader::tokens::tokens;

const INDENT: &str = "    ";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Document(pub String);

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
        self.give_brackets(parent);
        let is_list_item = name.parse::<usize>().is_ok();
        let entry = if is_list_item { value.to_owned() } else { format!("{name}: {value}") };
        self.append(parent, &entry, path.matches('.').count());
    }

    /// Makes sure that a section is written, with brackets that a field can be added to.
    fn give_brackets(&mut self, path: &str) {
        match self.get(path) {
            None if path == "layout" => self.set(path, "Jigsaw()"),
            None if !path.is_empty() => self.set(path, "()"),
            Some(bare) if !bare.ends_with([')', ']']) => self.set(path, &format!("{bare}()")),
            _ => {}
        }
    }

    /// Adds an entry on a line of its own, at the end of a value that is nested `depth` deep.
    fn append(&mut self, path: &str, entry: &str, depth: usize) {
        let Some(outer) = self.find(path) else { return };
        let last = locate::entries(&self.0, &outer).pop();
        let indent = INDENT.repeat(depth);
        let closing_bracket = outer.value.end - 1;
        let end = self.0[..closing_bracket].trim_end().len();
        self.0
            .replace_range(end..closing_bracket, &format!("\n{indent}{INDENT}{entry},\n{indent}"));
        let lacks_comma = |last: &RonEntry| last.whole.end == last.value.end;
        if let Some(last) = last.filter(lacks_comma) {
            self.0.insert(last.value.end, ',');
        }
    }

    /// Takes out a value, and its line too if nothing else is on it.
    pub(super) fn remove(&mut self, path: &str) {
        if let Some(RonEntry { whole, .. }) = self.find(path) {
            let start = self.0[..whole.start].trim_end_matches([' ', '\t']).len();
            let rest = &self.0[whole.end..];
            let is_whole_line = self.0[..start].ends_with('\n') && rest.starts_with('\n');
            self.0.replace_range(start..whole.end + usize::from(is_whole_line), "");
        }
    }

    /// The names of a value's fields.
    pub(super) fn fields(&self, path: &str) -> Vec<String> {
        let Some(outer) = self.find(path) else { return Vec::new() };
        locate::entries(&self.0, &outer).into_iter().map(|entry| entry.name).collect()
    }

    /// The text without comments, spaces and trailing commas.
    pub(super) fn minified(&self) -> String {
        let mut text = String::new();
        for token in tokens(&self.0, 0..self.0.len()).map(|range| &self.0[range]) {
            if matches!(token, ")" | "]" | "}") && text.ends_with(',') {
                text.pop();
            }
            text += token;
        }
        text
    }

    /// The text of the whole value, without the comments before and after it.
    pub(super) fn body(&self) -> &str {
        self.get("").unwrap_or_default()
    }

    fn find(&self, path: &str) -> Option<RonEntry> {
        locate::find(&self.0, path)
    }
}
