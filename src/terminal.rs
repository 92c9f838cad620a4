//! What the game tells the shell that started it. Neither line panics when its reader has gone.

use std::fmt::Display;
use std::io::{Write, stderr, stdout};

/// The exit status when autoplay does not win.
pub(crate) const LOST: u8 = 1;
/// The exit status for input that cannot be used.
pub(crate) const UNUSABLE: u8 = 2;

/// A result, on standard output.
pub(crate) fn say(line: impl Display) {
    writeln!(stdout(), "{line}").ok();
}

/// A problem or a notice, on standard error.
pub(crate) fn warn(line: impl Display) {
    writeln!(stderr(), "keyhollow: {line}").ok();
}
