//! Parsers and defaults for the command-line arguments that both programs take.

use std::hash::{BuildHasher, RandomState};
use std::ops::Range;
use std::path::PathBuf;

/// A fresh seed has at most six digits, so that it is easy to tell a friend.
const FRESH_SEED_LIMIT: u64 = 1_000_000;

/// A random seed, for when the user gives none.
pub fn fresh_seed() -> u64 {
    RandomState::new().hash_one(0) % FRESH_SEED_LIMIT
}

/// Reads `A..B`: the seeds from A up to but not including B.
pub fn seed_range(text: &str) -> Result<Range<u64>, &'static str> {
    let ends = text.split_once("..").map(|(a, b)| (a.trim().parse(), b.trim().parse()));
    match ends {
        Some((Ok(first), Ok(end))) if first < end => Ok(first..end),
        Some((Ok(_), Ok(_))) => Err("B is left out, so it must be greater than A"),
        _ => Err("write two whole numbers from 0 up, such as 0..100"),
    }
}

/// Reads the name of a picture that is to be written.
pub fn png_path(text: &str) -> Result<PathBuf, String> {
    let path = PathBuf::from(text);
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("png")) {
        return Err("the name must end in .png".to_owned());
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    match folder {
        Some(folder) if !folder.is_dir() => Err(format!("there is no folder {}", folder.display())),
        _ => Ok(path),
    }
}
