//! Keys of which a world has only some, such as two of four abilities.

use keyhollow_world::{KeySet, Keys};
use serde::Deserialize;

use super::names::KeyNames;
use crate::dice::Dice;
use crate::reader::Count;

/// An entry of `progression.draw`, as it is written.
#[derive(Deserialize)]
#[serde(rename = "Draw", deny_unknown_fields)]
pub(super) struct WrittenDraw {
    pub count: Count<0, { Keys::LIMIT as i32 }>,
    pub from: KeyNames,
}

/// A world has `count` of the keys in `from`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Draw {
    count: usize,
    from: KeySet,
}

/// The draws of a config. No key is in two of them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Draws(Vec<Draw>);

impl Draws {
    /// Adds a draw, or says why it cannot be made.
    pub(super) fn add(&mut self, count: usize, from: KeySet, keys: &Keys) -> Result<(), String> {
        if let Some(other) = self.0.iter().find(|other| other.from.meets(from)) {
            let twice = keys.describe(other.from & from);
            return Err(format!("draw: a key can be in only one draw, and two have {twice}"));
        }
        if count > from.len() {
            return Err(format!("draw: {count} keys cannot be drawn from {}", keys.describe(from)));
        }
        self.0.push(Draw { count, from });
        Ok(())
    }

    /// Makes sure that every world has these keys. Each counts as one that its draw has given or,
    /// if that has none left to give, as one of another draw. So a world's keys are no more than
    /// they were, and still fit a layout that has just enough rooms.
    pub(super) fn keep(&mut self, kept: KeySet) {
        let mut too_many = 0;
        for draw in &mut self.0 {
            let given = (draw.from & kept).len();
            too_many += given.saturating_sub(draw.count);
            *draw = Draw { count: draw.count.saturating_sub(given), from: draw.from - kept };
        }
        for draw in &mut self.0 {
            let fewer = too_many.min(draw.count);
            draw.count -= fewer;
            too_many -= fewer;
        }
    }

    /// The keys that one world does without.
    pub(super) fn left_out(&self, dice: &mut Dice) -> KeySet {
        let rest = |draw: &Draw| {
            let mut keys: Vec<_> = draw.from.iter().collect();
            dice.shuffle(&mut keys);
            keys.split_off(draw.count)
        };
        self.0.iter().flat_map(rest).collect()
    }

    /// How many keys each draw gives, and the keys that it gives them from.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (usize, KeySet)> {
        self.0.iter().map(|draw| (draw.count, draw.from))
    }
}
