//! The pieces of music.

use keyhollow_world::Biome;

use super::score::Score;
use super::tape::{master, wav};

/// A piece whose end leads into its start without a seam.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Music {
    /// A quiet piece for exploring.
    Biome(Biome),
    /// The fight with a guardian.
    Guardian,
}

impl Music {
    /// Every piece.
    pub fn all() -> impl Iterator<Item = Self> {
        Biome::ALL.iter().map(|&biome| Self::Biome(biome)).chain([Self::Guardian])
    }

    /// One turn of the loop, as a WAV file.
    pub fn wav(self) -> Vec<u8> {
        wav(&self.samples())
    }

    /// The same as bare samples at [`RATE`](super::RATE): left and right by turns.
    pub fn samples(self) -> Vec<i16> {
        // The second turn is the first that begins with the ring of the one before.
        let turn = 2 * self.score().perform().length;
        self.endless().skip(turn).take(turn).collect()
    }

    /// Samples that go round for ever, made as they are read. The call itself plays the piece
    /// through once, to learn its loudness, and so takes a moment.
    pub fn endless(self) -> impl Iterator<Item = i16> + Send {
        let performance = self.score().perform();
        let length = performance.length;
        master(performance, length, if self == Self::Guardian { -19.0 } else { -22.0 })
    }

    fn score(self) -> Score {
        let text = match self {
            Self::Guardian => include_str!("../../music/guardian.score"),
            Self::Biome(Biome::Ruins) => include_str!("../../music/ruins.score"),
            Self::Biome(Biome::Crystal) => include_str!("../../music/crystal.score"),
            Self::Biome(Biome::Cistern) => include_str!("../../music/cistern.score"),
            Self::Biome(Biome::Ember) => include_str!("../../music/ember.score"),
            Self::Biome(_) => include_str!("../../music/meadow.score"),
        };
        Score::parse(text)
            .unwrap_or_else(|fault| panic!("the score of {self:?} is faulty: {fault}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// So a cross-fade never clashes, nor does a fanfare over any piece.
    #[test]
    fn every_piece_keeps_to_the_notes_of_d_major() {
        for music in Music::all() {
            for key in music.score().keys() {
                assert!([2, 4, 6, 7, 9, 11, 1].contains(&(key % 12)), "{music:?} has key {key}");
            }
        }
    }
}
