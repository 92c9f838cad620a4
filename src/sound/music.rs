//! The music of the place, or of the fight. A piece would take megabytes, so a thread synthesises
//! it just ahead of the speakers.

use std::num::NonZero;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use bevy::audio::{AddAudioSource, ChannelCount, Sample, SampleRate, Source, Volume};
use bevy::prelude::*;
use keyhollow_assets::sound::{Music, RATE};

use super::loudness;
use crate::play::{Guardian, Stage};
use crate::screen::{Frame, Screen};
use crate::settings::Settings;
use crate::view::View;

const CROSS_FADE_SECONDS: f32 = 1.5;
/// The samples that are handed over at a time: a twentieth of a second, in both channels.
const BLOCK: usize = 2 * RATE as usize / 20;
/// The blocks that are made ahead, to last while a long chord is synthesised on a busy machine.
const BLOCKS_AHEAD: usize = 20;

pub(super) fn plugin(app: &mut App) {
    app.add_audio_source::<Piece>().add_systems(Update, play.in_set(Frame::Dress));
}

/// A piece of music that is playing, and how far it has faded in.
#[derive(Component)]
struct Track(Music, f32);

#[derive(Asset, TypePath)]
struct Piece(Music);

/// Samples from another thread, which ends when this is dropped.
struct Stream {
    blocks: Receiver<Vec<i16>>,
    block: std::vec::IntoIter<i16>,
}

impl Stream {
    fn new<I: Iterator<Item = i16>>(samples: impl FnOnce() -> I + Send + 'static) -> Self {
        let (sender, blocks) = mpsc::sync_channel(BLOCKS_AHEAD);
        std::thread::spawn(move || {
            let mut samples = samples();
            while sender.send(samples.by_ref().take(BLOCK).collect()).is_ok() {}
        });
        Self { blocks, block: default() }
    }
}

impl Iterator for Stream {
    type Item = Sample;

    fn next(&mut self) -> Option<Sample> {
        if self.block.len() == 0 {
            // To wait for a late block would hold up every other sound too.
            self.block = self.blocks.try_recv().unwrap_or_else(|_| vec![0; BLOCK]).into_iter();
        }
        self.block.next().map(|sample| Sample::from(sample) / 32768.0)
    }
}

impl Source for Stream {
    fn current_span_len(&self) -> Option<usize> {
        None
    }

    fn channels(&self) -> ChannelCount {
        const { NonZero::new(2).unwrap() }
    }

    fn sample_rate(&self) -> SampleRate {
        const { NonZero::new(RATE).unwrap() }
    }

    fn total_duration(&self) -> Option<Duration> {
        None
    }
}

impl Decodable for Piece {
    type Decoder = Stream;

    fn decoder(&self) -> Stream {
        let music = self.0;
        Stream::new(move || music.endless())
    }
}

fn play(
    guardians: Query<&Guardian>,
    mut tracks: Query<(Entity, &mut Track, Option<&mut AudioSink>)>,
    stage: Res<Stage>,
    view: Res<View>,
    screen: Res<State<Screen>>,
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    mut pieces: ResMut<Assets<Piece>>,
    mut commands: Commands,
) {
    let is_fight = guardians.iter().any(Guardian::is_awake);
    let wanted = if is_fight { Music::Guardian } else { Music::Biome(stage.biome(view.room)) };
    if tracks.iter().all(|(_, track, _)| track.0 != wanted) {
        let playback = PlaybackSettings::ONCE.with_volume(Volume::SILENT);
        commands.spawn((AudioPlayer(pieces.add(Piece(wanted))), playback, Track(wanted, 0.0)));
    }
    let hush = if *screen.get() == Screen::Playing { 1.0 } else { 0.7 };
    for (entity, mut track, sink) in &mut tracks {
        let step = time.delta_secs() / CROSS_FADE_SECONDS;
        track.1 = (track.1 + if track.0 == wanted { step } else { -step }).min(1.0);
        if track.1 < 0.0 {
            commands.entity(entity).despawn();
        } else if let Some(mut sink) = sink {
            sink.set_volume(Volume::Linear(track.1 * hush * loudness(settings.music)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stream_is_silent_while_it_waits_and_then_loses_no_sample_nor_swaps_the_sides() {
        let (begin, wait) = mpsc::channel::<()>();
        let mut stream = Stream::new(move || {
            wait.recv().ok();
            (1..=i16::MAX).cycle()
        });
        assert!(stream.by_ref().take(3 * BLOCK).all(|sample| sample == 0.0));
        drop(begin);
        let heard = stream.enumerate().filter(|&(_, sample)| sample != 0.0);
        for (number, (at, sample)) in heard.take(3 * BLOCK).enumerate() {
            assert_eq!((at % 2, sample * 32768.0), (number % 2, (number + 1) as f32));
        }
    }
}
