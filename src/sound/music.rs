//! The music of the place, or of the fight. A piece would take megabytes, so it is synthesised
//! in the background, just ahead of the speakers.

use std::num::NonZero;
use std::time::Duration;

use bevy::audio::{AddAudioSource, ChannelCount, Sample, SampleRate, Source, Volume};
use bevy::prelude::*;
use bevy::tasks::futures::check_ready;
use bevy::tasks::{IoTaskPool, Task};
use keyhollow_assets::sound::{Music, RATE};

use super::loudness;
use crate::play::{CurrentWorld, Guardian};
use crate::screen::{FrameSystems, Screen};
use crate::settings::Settings;
use crate::view::View;

const CROSS_FADE_SECONDS: f32 = 1.5;
/// The music's share of its volume behind a menu.
const PAUSED_VOLUME: f32 = 0.7;
/// The samples of one block: a second, in both channels. While one block plays, the next is made.
const BLOCK: usize = 2 * RATE as usize;
/// The samples of silence that are played while a block is late: a fiftieth of a second.
const GAP: usize = 2 * RATE as usize / 50;

pub(super) fn plugin(app: &mut App) {
    app.add_audio_source::<MusicAsset>()
        .add_systems(Update, play.in_set(FrameSystems::UpdateVisuals));
}

/// A piece of music that is playing.
#[derive(Component)]
struct Track {
    music: Music,
    /// How far it has faded in, from 0 to 1.
    level: f32,
}

#[derive(Asset, TypePath)]
struct MusicAsset(Music);

type Synthesiser = Box<dyn Iterator<Item = i16> + Send>;

/// Samples for the audio thread, made a block ahead.
///
/// Its tasks are short and must not be late, so they run on the I/O pool. The other pools may be
/// busy with a world for seconds.
struct Stream {
    block: std::vec::IntoIter<i16>,
    next_block: Task<(Vec<i16>, Synthesiser)>,
}

impl Stream {
    fn new(synthesiser: impl FnOnce() -> Synthesiser + Send + 'static) -> Self {
        Self { block: default(), next_block: start_block(synthesiser) }
    }
}

/// The task hands the synthesiser back with its block.
fn start_block(
    synthesiser: impl FnOnce() -> Synthesiser + Send + 'static,
) -> Task<(Vec<i16>, Synthesiser)> {
    IoTaskPool::get().spawn(async {
        let mut synthesiser = synthesiser();
        (synthesiser.by_ref().take(BLOCK).collect(), synthesiser)
    })
}

impl Iterator for Stream {
    type Item = Sample;

    fn next(&mut self) -> Option<Sample> {
        if self.block.len() == 0 {
            self.block = match check_ready(&mut self.next_block) {
                Some((block, synthesiser)) => {
                    self.next_block = start_block(move || synthesiser);
                    block.into_iter()
                }
                // To wait for a late block would hold up every other sound too.
                None => vec![0; GAP].into_iter(),
            };
        }
        self.block.next().map(|sample| Sample::from(sample) / -Sample::from(i16::MIN))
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

impl Decodable for MusicAsset {
    type Decoder = Stream;

    fn decoder(&self) -> Stream {
        let music = self.0;
        Stream::new(move || Box::new(music.endless()))
    }
}

fn play(
    guardians: Query<&Guardian>,
    mut tracks: Query<(Entity, &mut Track, Option<&mut AudioSink>)>,
    current: Res<CurrentWorld>,
    view: Res<View>,
    screen: Res<State<Screen>>,
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    mut pieces: ResMut<Assets<MusicAsset>>,
    mut commands: Commands,
) {
    let is_fight = guardians.iter().any(Guardian::is_awake);
    let wanted = if is_fight { Music::Guardian } else { Music::Biome(current.biome(view.room)) };
    if tracks.iter().all(|(_, track, _)| track.music != wanted) {
        let playback = PlaybackSettings::ONCE.with_volume(Volume::SILENT);
        commands.spawn((
            AudioPlayer(pieces.add(MusicAsset(wanted))),
            playback,
            Track { music: wanted, level: 0.0 },
        ));
    }
    let hush = if *screen.get() == Screen::Playing { 1.0 } else { PAUSED_VOLUME };
    for (entity, mut track, sink) in &mut tracks {
        let step = time.delta_secs() / CROSS_FADE_SECONDS;
        track.level = (track.level + if track.music == wanted { step } else { -step }).min(1.0);
        if track.level < 0.0 {
            commands.entity(entity).despawn();
        } else if let Some(mut sink) = sink {
            sink.set_volume(Volume::Linear(track.level * hush * loudness(settings.music)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stream_is_silent_while_it_waits_and_then_loses_no_sample_nor_swaps_the_sides() {
        crate::background::task_pools().create_default_pools();
        let (begin, wait) = std::sync::mpsc::channel::<()>();
        let mut stream = Stream::new(move || {
            wait.recv().ok();
            Box::new((1..=i16::MAX).cycle())
        });
        assert!(stream.by_ref().take(3 * BLOCK).all(|sample| sample == 0.0));
        drop(begin);
        let heard = stream.enumerate().filter(|&(_, sample)| sample != 0.0);
        for (number, (at, sample)) in heard.take(3 * BLOCK).enumerate() {
            assert_eq!(
                (at % 2, sample * 32768.0),
                (number % 2, (number % i16::MAX as usize + 1) as f32)
            );
        }
    }
}
