//! The music of the place, or of the fight. A piece takes megabytes, so it is synthesised when it
//! is wanted and dropped once it has faded out.

use std::num::NonZero;
use std::sync::Arc;
use std::thread::JoinHandle;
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

pub(super) fn plugin(app: &mut App) {
    app.add_audio_source::<Endless>().add_systems(Update, play.in_set(Frame::Dress));
}

/// A piece of music that is playing, and how far it has faded in.
#[derive(Component)]
struct Track(Music, f32);

/// Samples that go round for ever. Bevy's own loop would keep a copy of twice their size.
#[derive(Asset, TypePath, Clone)]
struct Endless {
    samples: Arc<Vec<i16>>,
    next: usize,
}

impl Iterator for Endless {
    type Item = Sample;

    fn next(&mut self) -> Option<Sample> {
        let sample = *self.samples.get(self.next)?;
        self.next = (self.next + 1) % self.samples.len();
        Some(Sample::from(sample) / 32768.0)
    }
}

impl Source for Endless {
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

impl Decodable for Endless {
    type Decoder = Self;

    fn decoder(&self) -> Self {
        self.clone()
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
    mut sources: ResMut<Assets<Endless>>,
    mut recording: Local<Option<JoinHandle<(Music, Vec<i16>)>>>,
    mut commands: Commands,
) {
    let is_fight = guardians.iter().any(Guardian::is_awake);
    let wanted = if is_fight { Music::Guardian } else { Music::Biome(stage.biome(view.room)) };
    let finished = recording.take_if(|thread| thread.is_finished());
    if let Some(Ok((music, samples))) = finished.map(JoinHandle::join) {
        let source = sources.add(Endless { samples: Arc::new(samples), next: 0 });
        let playback = PlaybackSettings::ONCE.with_volume(Volume::SILENT);
        commands.spawn((AudioPlayer(source), playback, Track(music, 0.0)));
    } else if recording.is_none() && tracks.iter().all(|(_, track, _)| track.0 != wanted) {
        *recording = Some(std::thread::spawn(move || (wanted, wanted.samples())));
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
    fn the_end_leads_into_the_start() {
        let music = Endless { samples: Arc::new(vec![16384, -16384, 0, 8192]), next: 0 };
        assert_eq!(music.take(6).collect::<Vec<_>>(), [0.5, -0.5, 0.0, 0.25, 0.5, -0.5]);
    }
}
