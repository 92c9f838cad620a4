//! The colour and symbol that a key shares with its gates, in the game and in pictures.

use crate::{KeyId, KeyKind, Keys};

/// Seven rows of seven pixels; the leftmost pixel of a row is bit 6.
type Symbol = [u8; 7];

/// A key's colour and symbol. No two keys of a world share either.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Emblem {
    colour: [u8; 3],
    symbol: Symbol,
}

const fn emblem(rgb: u32, symbol: Symbol) -> Emblem {
    let [_, red, green, blue] = rgb.to_be_bytes();
    Emblem { colour: [red, green, blue], symbol }
}

/// Two chevrons.
const DOUBLE_JUMP: Emblem = emblem(0x8f_e8_ff, [0x08, 0x1c, 0x36, 0x49, 0x1c, 0x36, 0x41]);
/// An arrow pressing on a floor.
const SHRINK: Emblem = emblem(0xc8_f0_6a, [0x08, 0x08, 0x3e, 0x1c, 0x08, 0x00, 0x7f]);
/// An arrow with speed lines.
const DASH: Emblem = emblem(0xff_b8_8a, [0x08, 0x6c, 0x0e, 0x7f, 0x0e, 0x6c, 0x08]);
/// An arrow that leaves a wall.
const WALL_JUMP: Emblem = emblem(0x78_e0_b0, [0x4f, 0x43, 0x45, 0x49, 0x50, 0x60, 0x40]);
/// A canopy on its cords.
const GLIDE: Emblem = emblem(0xff_f0_b8, [0x1c, 0x3e, 0x7f, 0x41, 0x22, 0x14, 0x08]);
/// A grapnel.
const GRAPPLE: Emblem = emblem(0xe0_a0_ff, [0x1c, 0x14, 0x08, 0x08, 0x49, 0x49, 0x3e]);
/// A skull.
const GUARDIAN: Emblem = emblem(0xe8_5a_c8, [0x3e, 0x7f, 0x49, 0x49, 0x7f, 0x3e, 0x2a]);

/// Emblems for the names that say what they should look like.
const NAMED: [(&str, Emblem); 12] = [
    // A bolt, a drop, a tree, a star.
    ("red", emblem(0xf0_48_50, [0x0e, 0x1c, 0x38, 0x7f, 0x0e, 0x1c, 0x30])),
    ("blue", emblem(0x48_88_ff, [0x08, 0x08, 0x1c, 0x3e, 0x3e, 0x3e, 0x1c])),
    ("green", emblem(0x40_d0_68, [0x08, 0x1c, 0x3e, 0x1c, 0x7f, 0x08, 0x08])),
    ("yellow", emblem(0xff_e8_40, [0x08, 0x08, 0x7f, 0x3e, 0x1c, 0x36, 0x22])),
    // A triangle, a diamond, a ring, a square.
    ("orange", emblem(0xff_8c_28, [0x00, 0x08, 0x1c, 0x1c, 0x3e, 0x3e, 0x7f])),
    ("purple", emblem(0xa8_68_f0, [0x08, 0x14, 0x22, 0x49, 0x22, 0x14, 0x08])),
    ("white", emblem(0xf4_f4_f4, [0x1c, 0x22, 0x41, 0x41, 0x41, 0x22, 0x1c])),
    ("grey", emblem(0x98_a0_a8, [0x7f, 0x41, 0x5d, 0x5d, 0x5d, 0x41, 0x7f])),
    // A cross, an hourglass, a sun, a crescent.
    ("pink", emblem(0xff_98_c0, [0x63, 0x77, 0x3e, 0x1c, 0x3e, 0x77, 0x63])),
    ("teal", emblem(0x28_c0_b8, [0x7f, 0x3e, 0x1c, 0x08, 0x1c, 0x3e, 0x7f])),
    ("sun", emblem(0xff_c8_38, [0x49, 0x1c, 0x3e, 0x7f, 0x3e, 0x1c, 0x49])),
    ("moon", emblem(0xc0_c0_ff, [0x1e, 0x38, 0x70, 0x70, 0x70, 0x38, 0x1e])),
];

impl Emblem {
    /// The side of a symbol, in pixels.
    pub const SIDE: usize = 7;

    /// Red, green and blue, in sRGB.
    pub const fn colour(self) -> [u8; 3] {
        self.colour
    }

    /// Whether the symbol covers a pixel, counted from its top left.
    pub const fn covers(self, x: usize, y: usize) -> bool {
        x < Self::SIDE && y < Self::SIDE && self.symbol[y] >> (Self::SIDE - 1 - x) & 1 == 1
    }

    /// A rune for a key whose name suggests nothing: a stem, and a stroke for each bit of `number`.
    fn rune(number: usize) -> Self {
        /// The hues in one turn of the colour wheel.
        const WHEEL: i32 = 768;
        const DIMMEST: i32 = 101;
        const BRIGHTEST: i32 = 251;
        const STROKES: [Symbol; 6] = [
            [0x78, 0x40, 0x40, 0, 0, 0, 0],
            [0, 0, 0, 0, 0x01, 0x01, 0x0f],
            [0x0f, 0x01, 0x01, 0, 0, 0, 0],
            [0, 0, 0, 0, 0x40, 0x40, 0x78],
            [0, 0, 0, 0x78, 0, 0, 0],
            [0, 0, 0, 0x0f, 0, 0, 0],
        ];
        let mut symbol = [0x08; 7];
        for (_, stroke) in STROKES.iter().enumerate().filter(|(bit, _)| number >> bit & 1 == 1) {
            symbol.iter_mut().zip(stroke).for_each(|(row, more)| *row |= more);
        }
        // Steps of 25/64 of the colour wheel keep successive keys far apart, and never repeat.
        let hue = (number * 25 % Keys::LIMIT) as i32 * WHEEL / Keys::LIMIT as i32;
        // A channel is at its brightest within a sixth of the wheel from its own hue, and has faded
        // to its dimmest at a third.
        let channel = |own_hue: i32| {
            let away = (hue - own_hue).rem_euclid(WHEEL).min((own_hue - hue).rem_euclid(WHEEL));
            let strength = (WHEEL / 3 - away).clamp(0, WHEEL / 6);
            (DIMMEST + strength * (BRIGHTEST - DIMMEST) / (WHEEL / 6)) as u8
        };
        Self { colour: [0, WHEEL / 3, 2 * WHEEL / 3].map(channel), symbol }
    }
}

impl Keys {
    /// The colour and symbol of a key.
    pub fn emblem(&self, key: KeyId) -> Emblem {
        let taken = |emblem: &Emblem| {
            self.iter().any(|(other, _)| other < key && self.suggested(other) == Some(*emblem))
        };
        self.suggested(key).filter(|e| !taken(e)).unwrap_or_else(|| Emblem::rune(key.index()))
    }

    fn suggested(&self, key: KeyId) -> Option<Emblem> {
        let key = &self[key];
        match key.kind {
            KeyKind::DoubleJump => Some(DOUBLE_JUMP),
            KeyKind::Shrink => Some(SHRINK),
            KeyKind::Dash => Some(DASH),
            KeyKind::WallJump => Some(WALL_JUMP),
            KeyKind::Glide => Some(GLIDE),
            KeyKind::Grapple => Some(GRAPPLE),
            KeyKind::Guardian => Some(GUARDIAN),
            KeyKind::Colour | KeyKind::Lever => (key.name.split(['_', ' ', '-']))
                .find_map(|word| NAMED.iter().find(|(name, _)| *name == word))
                .map(|&(_, emblem)| emblem),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::Ability;

    #[test]
    fn no_two_keys_share_a_colour_or_a_symbol() {
        let named = Ability::ALL
            .map(Ability::name)
            .into_iter()
            .chain(["dark_red"])
            .chain(NAMED.map(|n| n.0));
        for first in [named.map(String::from).collect(), vec![]] {
            let mut keys = Keys::default();
            for name in first.into_iter().chain((0..).map(|n| format!("k{n}"))).take(Keys::LIMIT) {
                keys.add(&name, Ability::named(&name).map_or(KeyKind::Colour, Ability::kind))
                    .unwrap();
            }
            let emblems: Vec<_> = keys.all().iter().map(|key| keys.emblem(key)).collect();
            assert_eq!(emblems.iter().map(|e| e.colour).collect::<BTreeSet<_>>().len(), 64);
            assert_eq!(emblems.iter().map(|e| e.symbol).collect::<BTreeSet<_>>().len(), 64);
            assert!(keys.add("one_more", KeyKind::Colour).is_err());
        }
    }
}
