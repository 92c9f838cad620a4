//! Just enough XML to write a map, in the layout that Tiled gives its own files.

use std::fmt::{self, Display};

/// A custom property: its name, its type in Tiled, and its value.
pub(super) type TiledProperty = (&'static str, &'static str, String);

pub(super) struct XmlElement {
    name: &'static str,
    attributes: String,
    children: Vec<XmlElement>,
    text: String,
}

impl XmlElement {
    pub(super) fn new(name: &'static str) -> Self {
        Self { name, attributes: String::new(), children: Vec::new(), text: String::new() }
    }

    pub(super) fn with(mut self, name: &str, value: impl Display) -> Self {
        self.attributes += &format!(" {name}=\"{}\"", escaped(&value.to_string()));
        self
    }

    pub(super) fn with_size(self, width: impl Display, height: impl Display) -> Self {
        self.with("width", width).with("height", height)
    }

    pub(super) fn with_children(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children);
        self
    }

    pub(super) fn with_properties(
        self,
        properties: impl IntoIterator<Item = TiledProperty>,
    ) -> Self {
        let property = |(name, kind, value): TiledProperty| {
            Self::new("property").with("name", name).with("type", kind).with("value", value)
        };
        let all = Self::new("properties").with_children(properties.into_iter().map(property));
        self.with_children((!all.children.is_empty()).then_some(all))
    }

    /// With lines of text inside it. They must need no escaping.
    pub(super) fn with_text(self, text: String) -> Self {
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
impl Display for XmlElement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
        self.write(f, 0)
    }
}

/// Text as the value of an attribute. `quick_xml`'s escaping would leave line breaks as they are,
/// and those are read back as spaces.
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
