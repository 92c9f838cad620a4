//! Values of the command line.

use std::hash::{BuildHasher, RandomState};
use std::ops::Range;
use std::path::PathBuf;

/// A number for a seed that was left out, short enough to tell a friend.
pub fn fresh_seed() -> u64 {
    RandomState::new().hash_one(0) % 1_000_000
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
    match path.parent().filter(|folder| !folder.as_os_str().is_empty()) {
        _ if !path.extension().is_some_and(|end| end.eq_ignore_ascii_case("png")) => {
            Err("the name must end in .png".to_owned())
        }
        Some(folder) if !folder.is_dir() => Err(format!("there is no folder {}", folder.display())),
        _ => Ok(path),
    }
}
