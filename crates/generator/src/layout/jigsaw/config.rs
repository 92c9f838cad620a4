//! The settings of the jigsaw layout.

use std::sync::Arc;

use serde::Deserialize;

use super::profile::Profile;
use super::profile_set::{ProfileChoice, ProfileSet};
use crate::reader::{Count, DataField, FieldError, Files, FromWritten, Share, built_in};

/// The fields of `Jigsaw(..)`, with the names of special rooms looked up.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct JigsawConfig {
    pub(super) rooms_per_region: usize,
    pub(super) loops: Share,
    pub(super) profiles: Arc<ProfileSet>,
    pub(super) special: Box<SpecialRooms>,
}

/// The profiles that the start, the goal and a guardian's room may have.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct SpecialRooms {
    pub start: ProfileChoice,
    pub goal: ProfileChoice,
    pub arena: ProfileChoice,
}

/// The fields as they are written.
#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct WrittenJigsaw {
    rooms_per_region: Count<1, 2000>,
    loops: Share,
    profiles: Option<DataField<ProfileSet>>,
    start_room: Option<String>,
    final_room: Option<String>,
    guardian_room: Option<String>,
}

impl Default for WrittenJigsaw {
    fn default() -> Self {
        Self {
            rooms_per_region: Count::new(6),
            loops: Share::from_thousandths(200),
            profiles: None,
            start_room: None,
            final_room: None,
            guardian_room: None,
        }
    }
}

impl JigsawConfig {
    pub(in crate::layout) fn profiles(&self) -> Vec<&Profile> {
        self.profiles.pieces.iter().map(|piece| &piece.profile).collect()
    }
}

impl FromWritten for JigsawConfig {
    type Written = WrittenJigsaw;

    fn from_written(written: WrittenJigsaw, files: &mut Files<'_>) -> Result<Self, FieldError> {
        let profiles = match written.profiles {
            Some(profiles) => profiles.load("profiles", files)?,
            None => built_in("standard"),
        };
        // The config's own name for a special room comes before the one that its set gives.
        let choice = |field: &str, own: &Option<String>, of_set: &[String]| {
            let path = if own.is_some() { field.to_owned() } else { format!("profiles.{field}") };
            let choice = profiles
                .for_special_room(field, if own.is_some() { own.as_slice() } else { of_set });
            choice.map_err(|reason| FieldError::at(&path, reason))
        };
        let special = Box::new(SpecialRooms {
            start: choice("start_room", &written.start_room, &profiles.special_names.start_rooms)?,
            goal: choice(
                "final_room",
                &written.final_room,
                profiles.special_names.final_room.as_slice(),
            )?,
            arena: choice(
                "guardian_room",
                &written.guardian_room,
                profiles.special_names.guardian_room.as_slice(),
            )?,
        });
        let rooms_per_region = written.rooms_per_region.get() as usize;
        Ok(Self { rooms_per_region, loops: written.loops, profiles, special })
    }
}
