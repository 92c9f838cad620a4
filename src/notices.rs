//! Messages about files and settings, which the player sees in the window and on the terminal.

use std::collections::VecDeque;

use bevy::prelude::*;

use crate::screen::frame_seconds;
use crate::terminal::warn;

const SECONDS_EACH: f32 = 6.0;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Notices>().add_systems(Update, expire);
}

/// The messages that are waiting to be read, oldest first.
#[derive(Resource, Default, Debug)]
pub struct Notices {
    waiting: VecDeque<String>,
    shown_for: f32,
}

impl Notices {
    /// The message on show.
    pub fn current(&self) -> Option<&str> {
        self.waiting.front().map(String::as_str)
    }

    pub(crate) fn tell(&mut self, message: String) {
        if !self.waiting.contains(&message) {
            warn(&message);
            self.waiting.push_back(message);
        }
    }
}

fn expire(time: Res<Time<Real>>, mut notices: ResMut<Notices>) {
    notices.shown_for += frame_seconds(&time);
    if notices.shown_for > SECONDS_EACH || notices.waiting.is_empty() {
        notices.waiting.pop_front();
        notices.shown_for = 0.0;
    }
}
