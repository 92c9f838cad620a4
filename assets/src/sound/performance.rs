//! Plays notes round and round. Only the notes that still sound are held in memory.

use std::collections::VecDeque;

use super::reverb::Reverb;
use super::tape::{Frame, mix};
use super::voice::Voice;

/// A note, and when it is struck.
#[derive(Clone, Copy)]
pub(super) struct Stroke {
    /// In samples from the start of the piece.
    pub at: usize,
    pub voice: Voice,
    pub hertz: f32,
    pub seconds: f32,
    pub level: f32,
    pub pan: f32,
}

/// The frames of a piece, without end.
#[derive(Clone)]
pub(super) struct Performance {
    /// The frames of one turn.
    pub length: usize,
    strokes: Vec<Stroke>,
    reverb: Reverb,
    /// The place in this turn, and how many of its strokes are behind.
    clock: usize,
    struck: usize,
    /// What the strokes so far will yet give.
    ringing: VecDeque<Frame>,
}

impl Performance {
    pub(super) fn new(mut strokes: Vec<Stroke>, length: usize, reverb: Reverb) -> Self {
        strokes.sort_by_key(|stroke| stroke.at);
        Self { length, strokes, reverb, clock: 0, struck: 0, ringing: VecDeque::new() }
    }

    fn strike(&mut self, stroke: Stroke) {
        let sound = (stroke.voice)(stroke.hertz, stroke.seconds);
        self.ringing.resize(self.ringing.len().max(sound.len()), [0.0; 2]);
        mix(&mut self.ringing, &sound, stroke.level, stroke.pan);
    }
}

impl Iterator for Performance {
    type Item = Frame;

    fn next(&mut self) -> Option<Frame> {
        while let Some(&stroke) = self.strokes.get(self.struck).filter(|it| it.at <= self.clock) {
            self.strike(stroke);
            self.struck += 1;
        }
        self.clock += 1;
        if self.clock >= self.length {
            (self.clock, self.struck) = (0, 0);
        }
        Some(self.reverb.echoed(self.ringing.pop_front().unwrap_or_default()))
    }
}
