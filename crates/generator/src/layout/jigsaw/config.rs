//! The settings of the jigsaw layout.

use serde::Deserialize;

use super::profile::Profile;
use super::profile_set::{Choice, ProfileSet};
use crate::reader::{Count, Data, Share};

/// The fields of `Jigsaw(..)`, with the names of special rooms looked up.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "Written")]
pub(crate) struct JigsawConfig {
    pub(super) rooms_per_region: usize,
    pub(super) loops: Share,
    pub(super) profiles: Data<ProfileSet>,
    pub(super) special: Box<SpecialRooms>,
}

/// What each room with a special part may look like.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct SpecialRooms {
    pub start: Choice,
    pub goal: Choice,
    pub arena: Choice,
}

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Written {
    rooms_per_region: Count<1, 2000>,
    loops: Share,
    profiles: Option<Data<ProfileSet>>,
    start_room: Option<String>,
    final_room: Option<String>,
    guardian_room: Option<String>,
}

impl Default for Written {
    fn default() -> Self {
        Self {
            rooms_per_region: Count::new(9),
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

impl Default for JigsawConfig {
    fn default() -> Self {
        Written::default().try_into().expect("the built-in profiles are sound")
    }
}

impl TryFrom<Written> for JigsawConfig {
    type Error = String;

    fn try_from(written: Written) -> Result<Self, String> {
        let profiles = written.profiles.unwrap_or_else(|| Data::built_in("standard"));
        let choice = |field, name: &Option<String>, usual: &Option<String>| {
            profiles.for_role(field, name.as_deref().or(usual.as_deref()))
        };
        let special = Box::new(SpecialRooms {
            start: choice("start_room", &written.start_room, &profiles.roles.start_room)?,
            goal: choice("final_room", &written.final_room, &profiles.roles.final_room)?,
            arena: choice("guardian_room", &written.guardian_room, &profiles.roles.guardian_room)?,
        });
        let rooms_per_region = written.rooms_per_region.get() as usize;
        Ok(Self { rooms_per_region, loops: written.loops, profiles, special })
    }
}
