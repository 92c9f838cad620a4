//! Plays the notes of a piece in an endless loop. Only those that still sound are held in memory.

use std::collections::VecDeque;

use super::instrument::Instrument;
use super::mix::mix_into;
use super::reverb::Reverb;
use super::{SILENCE, StereoFrame};

/// A note, and when it is played.
#[derive(Clone, Copy)]
pub(super) struct ScheduledNote {
    /// In frames from the start of the piece.
    pub start: usize,
    pub instrument: Instrument,
    pub hertz: f32,
    pub seconds: f32,
    pub level: f32,
    pub pan: f32,
}

/// The frames of a piece, without end.
#[derive(Clone)]
pub(super) struct Sequencer {
    /// How many frames pass before the piece starts again.
    pub loop_length: usize,
    notes: Vec<ScheduledNote>,
    reverb: Reverb,
    /// In frames from the start of the piece.
    position: usize,
    /// The index of the first note that has not begun.
    next_note: usize,
    /// The frames to come, as far as the notes that have begun fill them.
    upcoming: VecDeque<StereoFrame>,
}

impl Sequencer {
    pub(super) fn new(mut notes: Vec<ScheduledNote>, loop_length: usize, reverb: Reverb) -> Self {
        notes.sort_by_key(|note| note.start);
        Self { loop_length, notes, reverb, position: 0, next_note: 0, upcoming: VecDeque::new() }
    }

    fn play(&mut self, note: ScheduledNote) {
        let sound = (note.instrument)(note.hertz, note.seconds);
        self.upcoming.resize(self.upcoming.len().max(sound.len()), SILENCE);
        mix_into(&mut self.upcoming, &sound, note.level, note.pan);
    }
}

impl Iterator for Sequencer {
    type Item = StereoFrame;

    fn next(&mut self) -> Option<StereoFrame> {
        while let Some(&note) = self.notes.get(self.next_note)
            && note.start <= self.position
        {
            self.play(note);
            self.next_note += 1;
        }
        self.position += 1;
        if self.position >= self.loop_length {
            self.position = 0;
            self.next_note = 0;
        }
        Some(self.reverb.process(self.upcoming.pop_front().unwrap_or(SILENCE)))
    }
}
