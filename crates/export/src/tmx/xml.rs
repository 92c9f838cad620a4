//! Just enough XML to write a map, in the layout that Tiled gives its own files.

use std::fmt::{self, Display};

/// A custom property: its name, its type in Tiled, and its value.
pub(super) type Property = (&'static str, &'static str, String);

pub(super) struct Element {
    name: &'static str,
    attributes: String,
    children: Vec<Element>,
    text: String,
}

impl Element {
    pub(super) fn new(name: &'static str) -> Self {
        Self { name, attributes: String::new(), children: Vec::new(), text: String::new() }
    }

    pub(super) fn with(mut self, name: &str, value: impl Display) -> Self {
        self.attributes += &format!(" {name}=\"{}\"", escaped(&value.to_string()));
        self
    }

    pub(super) fn sized(self, width: impl Display, height: impl Display) -> Self {
        self.with("width", width).with("height", height)
    }

    pub(super) fn holding(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children);
        self
    }

    pub(super) fn properties(self, properties: impl IntoIterator<Item = Property>) -> Self {
        let property = |(name, kind, value): Property| {
            Self::new("property").with("name", name).with("type", kind).with("value", value)
        };
        let all = Self::new("properties").holding(properties.into_iter().map(property));
        self.holding((!all.children.is_empty()).then_some(all))
    }

    /// This element around lines that need no escaping.
    pub(super) fn around(self, text: String) -> Self {
        Self { text, ..self }
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, depth: usize) -> fmt::Result {
        let Self { name, attributes, children, text } = self;
        if children.is_empty() && text.is_empty() {
            return writeln!(f, "{:depth$}<{name}{attributes}/>", "");
        }
        write!(f, "{:depth$}<{name}{attributes}>\n{text}", "")?;
        children.iter().try_for_each(|child| child.write(f, depth + 1))?;
        writeln!(f, "{:depth$}</{name}>", "")
    }
}

/// The whole document.
impl Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
        self.write(f, 0)
    }
}

fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\t' | '\n' | '\r' => escaped += &format!("&#{};", u32::from(character)),
            // XML has no way to write these at all.
            ..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}
