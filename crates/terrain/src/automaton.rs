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
        // The next state of a dead cell for each count of neighbours, and from 16 on of a live one.
        let counts = u32::from(self.born) | u32::from(self.survives) << 16;
        let fates: [_; 32] =
            std::array::from_fn(|at| if counts >> at & 1 == 1 { live } else { dead });
        let (width, corner) = (map.width() as usize, u8::from(self.diagonals));
        let (mut cases, mut changed) = (vec![0; width], false);
        for y in 0..map.height() {
            old.rotate_left(1);
            read(map, y + 1, &mut old[2]);
            // Counting is a loop of its own, over slices of one length, so that it is vectorised.
            let [above, level, below] =
                old.each_ref().map(|row| [0, 1, 2].map(|x| &row[x..][..width]));
            for (x, case) in cases[..width].iter_mut().enumerate() {
                let sides = above[1][x] + level[0][x] + level[2][x] + below[1][x];
                let corners = above[0][x] + above[2][x] + below[0][x] + below[2][x];
                *case = 16 * level[1][x] + sides + corner * corners;
            }
            for (cell, &case) in map.row_mut(y).iter_mut().zip(&cases) {
                let is_ruled = (*cell == live) | (*cell == dead);
                let next = if is_ruled { fates[usize::from(case) % 32] } else { *cell };
                changed |= next != *cell;
                *cell = next;
            }
        }
        changed
    }
}
