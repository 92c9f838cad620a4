//! The colour of each letter.

use std::sync::LazyLock;

/// The letter of a transparent pixel.
pub(super) const CLEAR: u8 = b'.';
/// What a letter with no colour is painted in, so that it cannot be overlooked.
const MISSING: [u8; 4] = [255, 0, 255, 255];

/// The palette of everything that looks the same in all biomes.
pub(super) static SPRITES: LazyLock<Palette> =
    LazyLock::new(|| Palette::embedded(include_str!("../../art/sprites/sprites.palette")));

#[derive(Clone, Debug)]
pub(super) struct Palette([[u8; 4]; 256]);

impl Palette {
    /// A palette that is part of the program. The tests read every one.
    pub(super) fn embedded(text: &str) -> Self {
        Self::parse(text).unwrap_or_else(|fault| panic!("a palette is faulty: {fault}"))
    }

    /// Reads lines such as `ab 102030 40506080`: letters, then a colour for each.
    fn parse(text: &str) -> Result<Self, String> {
        let mut colours = [MISSING; 256];
        colours[CLEAR as usize] = [0; 4];
        for (line, number) in text.lines().zip(1..) {
            let mut words = line.split_whitespace().take_while(|word| !word.starts_with('#'));
            let Some(letters) = words.next() else { continue };
            let found: Option<Vec<_>> = words.map(parse_colour).collect();
            let found = found.filter(|found| found.len() == letters.len()).ok_or_else(|| {
                format!("line {number}: each of `{letters}` needs one rrggbb or rrggbbaa")
            })?;
            letters.bytes().zip(found).for_each(|(ink, rgba)| colours[ink as usize] = rgba);
        }
        Ok(Self(colours))
    }

    pub(super) fn rgba(&self, ink: u8) -> [u8; 4] {
        self.0[ink as usize]
    }

    pub(super) fn rgb(&self, ink: u8) -> [u8; 3] {
        let [red, green, blue, _] = self.rgba(ink);
        [red, green, blue]
    }

    /// This palette, with each of `inks` in the colour that its partner in `source_inks` has in
    /// `source`.
    pub(super) fn recoloured(&self, inks: &[u8], source: &Self, source_inks: &[u8]) -> Self {
        let mut recoloured = self.clone();
        for (&ink, &source_ink) in inks.iter().zip(source_inks) {
            recoloured.0[ink as usize] = source.rgba(source_ink);
        }
        recoloured
    }

    /// This palette, with so many percent of a colour mixed into every ink.
    pub(super) fn mixed(&self, colour: [u8; 3], percent: u32) -> Self {
        let mix = |own: u8, other: u8| {
            ((u32::from(own) * (100 - percent) + u32::from(other) * percent) / 100) as u8
        };
        Self(self.0.map(|rgba| match rgba {
            MISSING | [.., 0] => rgba,
            [red, green, blue, alpha] => {
                [mix(red, colour[0]), mix(green, colour[1]), mix(blue, colour[2]), alpha]
            }
        }))
    }

    /// This palette, with the inks `6789` as shades of one colour. `8` is the colour itself.
    pub(super) fn tinted(&self, colour: [u8; 3]) -> Self {
        // Each ink, the colour that it is mixed with, and by how many percent. Shadows are cool,
        // and the highlight is warm.
        let shades = [
            (b'6', [24, 14, 56], 66),
            (b'7', [40, 20, 80], 34),
            (b'8', colour, 0),
            (b'9', [255, 252, 230], 62),
        ];
        let mut tinted = self.clone();
        for (ink, toward, percent) in shades {
            let mix =
                |i: usize| (colour[i] as u32 * (100 - percent) + toward[i] as u32 * percent) / 100;
            tinted.0[ink as usize] = [mix(0) as u8, mix(1) as u8, mix(2) as u8, 255];
        }
        tinted
    }
}

/// Reads `rrggbb` or `rrggbbaa`.
fn parse_colour(word: &str) -> Option<[u8; 4]> {
    let value = u32::from_str_radix(word, 16).ok()?;
    match word.len() {
        6 => Some((value << 8 | 0xff).to_be_bytes()),
        8 => Some(value.to_be_bytes()),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letters_take_their_colours_in_order() {
        let palette = Palette::parse("# note\nab 102030 40506080 # more").unwrap();
        assert_eq!(palette.rgba(b'a'), [0x10, 0x20, 0x30, 0xff]);
        assert_eq!(palette.rgba(b'b'), [0x40, 0x50, 0x60, 0x80]);
        assert_eq!(palette.rgba(b'c'), MISSING);
    }

    #[test]
    fn a_fault_names_its_line() {
        for text in ["\nab 102030", "\na 1020", "\na purple"] {
            assert!(Palette::parse(text).unwrap_err().starts_with("line 2"), "{text}");
        }
    }
}
