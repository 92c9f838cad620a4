//! Text from outside: decoding it as editors really save it, and shortening it for messages.

/// The text in `bytes`: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
pub fn decode(bytes: &[u8]) -> String {
    use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
    // Every format that Keyhollow reads begins with an ASCII character. In UTF-16, one of its two
    // bytes is zero, and which one tells the byte order.
    let guess = match bytes {
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    // A byte-order mark overrides the guess, and is removed.
    let text = guess.decode(bytes).0;
    // Where lines end in a lone carriage return, the first comment would swallow them all.
    if text.contains('\n') { text.into_owned() } else { text.replace('\r', "\n") }
}

/// The start of a text that came from outside, short enough to quote in a message.
pub fn clip(text: &str) -> String {
    const CHARACTERS_SHOWN: usize = 60;
    match text.char_indices().nth(CHARACTERS_SHOWN) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

/// A message without its middle, if it has grown long by quoting something from outside.
pub fn abridge(message: String) -> String {
    const BYTES_KEPT_AT_EACH_END: usize = 200;
    if message.len() <= 2 * BYTES_KEPT_AT_EACH_END {
        return message;
    }
    let head = &message[..message.floor_char_boundary(BYTES_KEPT_AT_EACH_END)];
    let tail = &message[message.ceil_char_boundary(message.len() - BYTES_KEPT_AT_EACH_END)..];
    format!("{head}...{tail}")
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn every_common_encoding_gives_the_same_text() {
        let text = "// café – 3\n()";
        let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
            format!("{mark}{text}").encode_utf16().flat_map(bytes).collect::<Vec<_>>()
        };
        for bytes in [
            text.as_bytes().to_vec(),
            format!("\u{feff}{text}").into_bytes(),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
            utf16("", u16::to_be_bytes),
            text.replace('\n', "\r").into_bytes(),
            b"// caf\xe9 \x96 3\n()".to_vec(),
        ] {
            assert_eq!(decode(&bytes), text);
        }
    }
}
