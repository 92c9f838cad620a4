//! Files of a terrain map: text, BMP, PNG and TMX.

mod bitmap;
mod tmx;

use keyhollow_terrain::{Flag, Map};

pub use self::bitmap::{bmp, png};
pub use self::tmx::{tileset_png, tmx};

/// Faruolo and Aguiar's text format: a row a line, flags parted by commas, each line ending in `:`.
pub fn text(map: &Map) -> String {
    flags_as_csv(map, ":\n") + ":\n"
}

/// Every flag in reading order, with commas inside a row and `between_rows` from row to row.
fn flags_as_csv(map: &Map, between_rows: &str) -> String {
    let names: Vec<_> = (0..=u8::MAX).map(|flag| flag.to_string()).collect();
    let mut text = String::new();
    for (y, row) in map.rows().enumerate() {
        text += if y > 0 { between_rows } else { "" };
        for (x, flag) in row.iter().enumerate() {
            text += if x > 0 { "," } else { "" };
            text += &names[usize::from(flag.0)];
        }
    }
    text
}

/// Red, green and blue. Each of the 256 flags has a colour of its own.
pub fn colour(flag: Flag) -> [u8; 3] {
    match flag {
        Flag::EMPTY => [200, 226, 244],
        Flag::DIRT => [128, 88, 56],
        Flag::STONE => [96, 98, 110],
        Flag::WATER => [44, 100, 204],
        Flag::GRASS => [70, 168, 62],
        Flag(other) => [47, 113, 181].map(|step| other.wrapping_mul(step)),
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    /// Three columns, so that a BMP row needs padding.
    pub(super) fn sample() -> Map {
        let mut map = Map::new(3, 2).unwrap();
        for (x, y, flag) in [(1, 0, 4), (2, 0, 3), (0, 1, 1), (1, 1, 2), (2, 1, 255)] {
            map.set(x, y, Flag(flag));
        }
        map
    }

    #[test]
    fn text_is_in_the_format_of_the_thesis() {
        assert_eq!(text(&sample()), "0,4,3:\n1,2,255:\n");
    }

    #[test]
    fn no_two_flags_share_a_colour() {
        assert_eq!((0..=255).map(|flag| colour(Flag(flag))).collect::<BTreeSet<_>>().len(), 256);
    }
}
