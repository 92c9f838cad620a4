//! Two-state cellular automata with any birth and survival rule.

use crate::{Flag, Map};

/// For which counts of live neighbours a cell is born or survives, one bit a count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rule {
    born: u16,
    survives: u16,
    diagonals: bool,
}

impl Rule {
    /// Reads the usual notation, such as `B3/S23`. A final `V` leaves out diagonal neighbours.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let text = text.to_ascii_uppercase();
        let (born, survives) = text.strip_prefix('B')?.split_once("/S")?;
        let (survives, diagonals) =
            survives.strip_suffix('V').map_or((survives, true), |s| (s, false));
        let radix = if diagonals { 9 } else { 5 };
        let counts = |digits: &str| {
            digits.chars().try_fold(0, |bits, digit| Some(bits | 1 << digit.to_digit(radix)?))
        };
        Some(Self { born: counts(born)?, survives: counts(survives)?, diagonals })
    }

    /// Runs up to `rounds` generations. Cells that are neither `live` nor `dead` never change and
    /// count as dead. Beyond an edge, the map repeats that edge.
    pub(crate) fn run(self, map: &mut Map, live: Flag, dead: Flag, rounds: u32) {
        for _ in 0..rounds {
            if !self.step(map, live, dead) {
                break;
            }
        }
    }

    /// Whether any cell changed.
    fn step(self, map: &mut Map, live: Flag, dead: Flag) -> bool {
        let read = |map: &Map, y: i32, into: &mut Vec<u8>| {
            let row = map.row(y.min(map.height() - 1));
            into.clear();
            into.push(u8::from(row[0] == live));
            into.extend(row.iter().map(|&cell| u8::from(cell == live)));
            into.push(into[row.len()]);
        };
        // Three rows as they were before this step, so that the map can be changed in place.
        let mut old = [const { Vec::new() }; 3];
        read(map, 0, &mut old[1]);
        read(map, 0, &mut old[2]);
        let mut changed = false;
        for y in 0..map.height() {
            old.rotate_left(1);
            read(map, y + 1, &mut old[2]);
            let [above, level, below] = old.each_ref().map(|row| row.windows(3));
            for (cell, (a, (l, b))) in map.row_mut(y).iter_mut().zip(above.zip(level.zip(below))) {
                let corners = if self.diagonals { a[0] + a[2] + b[0] + b[2] } else { 0 };
                let neighbours = a[1] + l[0] + l[2] + b[1] + corners;
                let counts = if l[1] == 1 { self.survives } else { self.born };
                let next = if counts >> neighbours & 1 == 1 { live } else { dead };
                let next = if *cell == live || *cell == dead { next } else { *cell };
                changed |= next != *cell;
                *cell = next;
            }
        }
        changed
    }
}
