//! The player's preferences, kept in `settings.ron` in the data folder.

mod bindings;
mod hint;

use std::collections::BTreeSet;
use std::io;
use std::ops::RangeInclusive;

use bevy::prelude::*;
use keyhollow_generator::Config;
use keyhollow_io::read;
use serde::{Deserialize, Serialize};

pub(crate) use bindings::{Action, Bindings, button_label, can_be_stored, key_label};
pub(crate) use hint::Hint;

use crate::files::write_atomically;
use crate::notices::Notices;
use crate::play::Assists;
use crate::retrying_writer::RetryingWriter;
use crate::saves::DataFolder;
use crate::screen::FrameSystems;

const FILE: &str = "settings.ron";

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Settings>()
        .add_systems(PreStartup, load.run_if(resource_exists::<DataFolder>))
        .add_systems(PreUpdate, apply_assists.run_if(resource_changed::<Settings>))
        .add_systems(
            Update,
            save.in_set(FrameSystems::SaveAndLoad).run_if(resource_exists::<SettingsFile>),
        );
}

/// The player's preferences.
#[derive(Resource, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Settings {
    /// The volume of the music, from 0 to 10.
    pub music: u8,
    /// The volume of the effects, from 0 to 10.
    pub effects: u8,
    /// Whether hits shake the screen.
    pub screen_shake: bool,
    /// Whether the window fills the screen.
    pub full_screen: bool,
    /// Whether the minimap is shown.
    pub minimap: bool,
    /// Whether the line of controls is shown.
    pub controls_line: bool,
    /// Whether hints are given.
    pub hints: bool,
    /// The speed of the game in tenths, from 5 to 10.
    pub speed: u8,
    /// Options that make the game easier.
    pub assists: Assists,
    pub(crate) bindings: Bindings,
    pub(crate) hints_given: BTreeSet<Hint>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            music: 8,
            effects: 8,
            screen_shake: true,
            full_screen: false,
            minimap: true,
            controls_line: true,
            hints: true,
            speed: 10,
            assists: Assists::default(),
            bindings: Bindings::default(),
            hints_given: BTreeSet::new(),
        }
    }
}

impl Settings {
    pub(crate) const VOLUMES: RangeInclusive<u8> = 0..=10;
    pub(crate) const SPEEDS: RangeInclusive<u8> = 5..=10;

    fn parse(bytes: &[u8]) -> Result<Self, String> {
        let settings: Self = ron::from_str(&keyhollow_world::text::decode(bytes))
            .map_err(|error| format!("line {}: {}", error.span.start.line, error.code))?;
        for (name, value, range) in [
            ("music", settings.music, Self::VOLUMES),
            ("effects", settings.effects, Self::VOLUMES),
            ("speed", settings.speed, Self::SPEEDS),
        ] {
            if !range.contains(&value) {
                return Err(format!(
                    "{name} is {value}; it must be from {} to {}",
                    range.start(),
                    range.end()
                ));
            }
        }
        Ok(settings)
    }
}

/// What the file holds. Absent when there is no file to keep, or one that must not be touched.
#[derive(Resource)]
struct SettingsFile {
    settings: Settings,
    writer: RetryingWriter,
}

fn load(
    folder: Res<DataFolder>,
    mut settings: ResMut<Settings>,
    mut notices: ResMut<Notices>,
    mut commands: Commands,
) {
    let path = folder.path().join(FILE);
    if path.exists() {
        match read(&path, Config::SIZE_LIMIT)
            .map_err(|error| error.to_string())
            .and_then(|bytes| Settings::parse(&bytes))
        {
            Ok(read) => *settings = read,
            Err(error) => {
                let path = path.display();
                return notices.tell(format!(
                    "{path}: {error}. It is left as it is, and the defaults are used."
                ));
            }
        }
    }
    commands.insert_resource(SettingsFile { settings: settings.clone(), writer: default() });
}

fn save(
    folder: Res<DataFolder>,
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    mut file: ResMut<SettingsFile>,
    mut notices: ResMut<Notices>,
) {
    if settings.is_changed() && file.settings != *settings {
        file.settings = settings.clone();
        let (settings, path) = (settings.clone(), folder.path().join(FILE));
        file.writer.queue(move || {
            let text =
                ron::ser::to_string_pretty(&settings, default()).map_err(io::Error::other)?;
            write_atomically(&path, &[text])
        });
    }
    if let Err(error) = file.writer.poll(time.elapsed()) {
        let folder = folder.path().display();
        notices.tell(format!("The settings cannot be saved in {folder}: {error}"));
    }
}

fn apply_assists(settings: Res<Settings>, mut assists: ResMut<Assists>) {
    *assists = settings.assists;
}
