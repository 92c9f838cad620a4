//! The pieces of music.

use keyhollow_world::Biome;

use super::loudness::normalised;
use super::score::Score;
use super::wav::wav;

/// The loudness of a biome's piece, and of the fight with a guardian.
const BIOME_DECIBELS: f32 = -22.0;
const GUARDIAN_DECIBELS: f32 = -19.0;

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

    /// The piece once through, as a WAV file.
    pub fn wav(self) -> Vec<u8> {
        wav(&self.samples())
    }

    /// The same as bare samples at [`RATE`](super::RATE): left and right by turns.
    pub fn samples(self) -> Vec<i16> {
        // The first pass begins in silence. The second begins with the notes and echoes that ring
        // on from the end of the first, so that is the one that loops without a seam.
        let samples_per_pass = 2 * self.score().sequencer().loop_length;
        self.endless().skip(samples_per_pass).take(samples_per_pass).collect()
    }

    /// Samples that go round for ever, made as they are read. The call itself plays the piece
    /// through once, to learn its loudness, and so takes a moment.
    pub fn endless(self) -> impl Iterator<Item = i16> + Send {
        let sequencer = self.score().sequencer();
        let loop_length = sequencer.loop_length;
        let decibels = if self == Self::Guardian { GUARDIAN_DECIBELS } else { BIOME_DECIBELS };
        normalised(sequencer, loop_length, decibels)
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
