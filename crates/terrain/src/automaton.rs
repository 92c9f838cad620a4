//! Two-state cellular automata with any birth and survival rule.

use crate::{Flag, Map};

/// A cell's *case* is its count of live neighbours, plus this if it is live itself.
const LIVE_CASE: u8 = 16;
const CASES: usize = 2 * LIVE_CASE as usize;

/// The counts of live neighbours at which a cell is born or survives. Bit `n` stands for `n`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct AutomatonRule {
    born: u16,
    survives: u16,
    diagonals: bool,
}

impl AutomatonRule {
    /// Reads the usual notation, such as `B3/S23`. A final `V` leaves out diagonal neighbours.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let text = text.to_ascii_uppercase();
        let (born, survives) = text.strip_prefix('B')?.split_once("/S")?;
        let (survives, diagonals) =
            survives.strip_suffix('V').map_or((survives, true), |s| (s, false));
        let neighbours = if diagonals { 8 } else { 4 };
        let counts = |digits: &str| {
            digits
                .chars()
                .try_fold(0, |bits, digit| Some(bits | 1 << digit.to_digit(neighbours + 1)?))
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

    /// Runs one generation, and says whether any cell changed.
    fn step(self, map: &mut Map, live: Flag, dead: Flag) -> bool {
        // Three rows as they were before this step, so that the map can be changed in place.
        let mut old = [const { Vec::new() }; 3];
        read_row(map, 0, live, &mut old[1]);
        read_row(map, 0, live, &mut old[2]);
        let next_by_case = self.next_by_case(live, dead);
        let (width, corner_weight) = (map.width() as usize, u8::from(self.diagonals));
        let (mut cases, mut changed) = (vec![0; width], false);
        for y in 0..map.height() {
            old.rotate_left(1);
            read_row(map, y + 1, live, &mut old[2]);
            // Each row is shifted left, not at all and right. With slices of one length and a loop
            // that only counts, the compiler vectorises it.
            let [above, level, below] =
                old.each_ref().map(|row| [0, 1, 2].map(|x| &row[x..][..width]));
            for (x, case) in cases[..width].iter_mut().enumerate() {
                let sides = above[1][x] + level[0][x] + level[2][x] + below[1][x];
                let corners = above[0][x] + above[2][x] + below[0][x] + below[2][x];
                *case = LIVE_CASE * level[1][x] + sides + corner_weight * corners;
            }
            for (cell, &case) in map.row_mut(y).iter_mut().zip(&cases) {
                let takes_part = (*cell == live) | (*cell == dead);
                // The remainder changes nothing, but spares a bounds check.
                let next = if takes_part { next_by_case[usize::from(case) % CASES] } else { *cell };
                changed |= next != *cell;
                *cell = next;
            }
        }
        changed
    }

    /// What a cell becomes in each case.
    fn next_by_case(self, live: Flag, dead: Flag) -> [Flag; CASES] {
        let lives = u32::from(self.born) | u32::from(self.survives) << LIVE_CASE;
        std::array::from_fn(|case| if lives >> case & 1 == 1 { live } else { dead })
    }
}

/// Writes a row as 1 for each live cell and 0 for any other, with both end cells repeated. Below
/// the map, it is the last row.
fn read_row(map: &Map, y: i32, live: Flag, into: &mut Vec<u8>) {
    let row = map.row(y.min(map.height() - 1));
    into.clear();
    into.push(u8::from(row[0] == live));
    into.extend(row.iter().map(|&cell| u8::from(cell == live)));
    into.push(into[row.len()]);
}
