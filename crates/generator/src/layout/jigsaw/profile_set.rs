//! A set of room profiles, checked and indexed once so that placing a room is only look-ups.

use keyhollow_assets::data::Folder;
use keyhollow_world::{Cell, Dir};
use serde::Deserialize;

use super::profile::Profile;
use crate::dice::Dice;
use crate::reader::{DataFile, FieldError, Files, FromWritten, unknown_name};

/// The most profiles in a set.
const PROFILE_LIMIT: usize = 256;
/// Weights are multiplied by this, the least number that 1 to 8 edges can share evenly.
const WEIGHT_SCALE: usize = 840;

/// The pieces of a jigsaw, and which of them are for the start, the goal and the guardians.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "WrittenProfileSet")]
pub(crate) struct ProfileSet {
    pub(super) pieces: Vec<JigsawPiece>,
    /// The different `keys` lists of all edges. [`EdgeRule::keys`] counts into it.
    pub(super) key_lists: Vec<Option<Vec<String>>>,
    pub(super) special_names: SpecialRoomNames,
    /// The profiles that are drawn by weight.
    pub(super) drawn: ProfileChoice,
}

/// The profiles of special rooms, by name. A room with none is drawn like any other.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct SpecialRoomNames {
    /// The seed draws one of these.
    pub start_rooms: Vec<String>,
    pub final_room: Option<String>,
    pub guardian_room: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename = "Written", expecting = "a profile set", deny_unknown_fields)]
struct WrittenProfileSet {
    start_room: Option<String>,
    #[serde(default)]
    start_rooms: Vec<String>,
    final_room: Option<String>,
    guardian_room: Option<String>,
    profiles: Vec<Profile>,
}

/// A profile, with its edges indexed for placing.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct JigsawPiece {
    pub profile: Profile,
    /// Each cell, with its edges in the order of [`Dir::ALL`].
    pub cells: Vec<(Cell, [Option<EdgeRule>; 4])>,
    /// Each side that faces out, with its edge if it has one.
    pub outline: Vec<(Cell, Dir, Option<EdgeRule>)>,
}

/// What an edge asks of whatever meets it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct EdgeRule {
    pub is_mandatory: bool,
    /// Which of [`ProfileSet::key_lists`] it has.
    pub keys: u16,
}

/// One edge of a piece, by which the piece could be joined on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Attachment {
    pub piece: usize,
    pub cell: Cell,
    pub rule: EdgeRule,
    /// The weight of this attachment and all before it.
    weight_so_far: usize,
}

/// The ways to join one of some pieces onto an edge.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct ProfileChoice {
    /// By the side of the edge that they meet. Those that are best at closing a region come
    /// first: the fewest mandatory edges, then the fewest cells.
    attachments: [Vec<Attachment>; 4],
    pub pieces: Vec<usize>,
}

impl FromWritten for ProfileSet {
    type Written = Self;

    fn from_written(set: Self, _: &mut Files<'_>) -> Result<Self, FieldError> {
        Ok(set)
    }
}

impl DataFile for ProfileSet {
    const FOLDER: Folder = Folder::Rooms;
}

impl TryFrom<WrittenProfileSet> for ProfileSet {
    type Error = String;

    fn try_from(written: WrittenProfileSet) -> Result<Self, String> {
        let WrittenProfileSet { start_room, mut start_rooms, final_room, guardian_room, profiles } =
            written;
        if start_room.is_some() && !start_rooms.is_empty() {
            return Err("give start_room or start_rooms, not both".to_owned());
        }
        start_rooms.extend(start_room);
        if profiles.len() > PROFILE_LIMIT {
            return Err(format!("a set has at most {PROFILE_LIMIT} profiles"));
        }
        let mut key_lists = Vec::new();
        let mut pieces: Vec<JigsawPiece> = Vec::new();
        for profile in profiles {
            if pieces.iter().any(|piece| piece.profile.name == profile.name) {
                return Err(format!("two profiles are named {:?}", profile.name));
            }
            pieces.push(JigsawPiece::new(profile, &mut key_lists));
        }
        let weighty = (0..pieces.len()).filter(|&piece| pieces[piece].profile.weight > 0);
        let drawn = ProfileChoice::new(&pieces, weighty.collect());
        let special_names = SpecialRoomNames { start_rooms, final_room, guardian_room };
        let set = Self { pieces, key_lists, special_names, drawn };
        set.check_connects()?;
        Ok(set)
    }
}

impl ProfileSet {
    /// The choice for a special room: the profiles that are named, or else any that is drawn.
    pub(super) fn for_special_room(
        &self,
        field: &str,
        names: &[String],
    ) -> Result<ProfileChoice, String> {
        if names.is_empty() {
            return Ok(self.drawn.clone());
        }
        let pieces = names.iter().map(|name| self.special_piece(field, name));
        Ok(ProfileChoice::new(&self.pieces, pieces.collect::<Result<_, _>>()?))
    }

    /// The piece with a name, if it can be the special room of a field.
    fn special_piece(&self, field: &str, name: &str) -> Result<usize, String> {
        let names = || self.pieces.iter().map(|piece| piece.profile.name.as_str());
        let piece = names()
            .position(|known| known == name)
            .ok_or_else(|| format!("{field}: {}", unknown_name("profile", name, names())))?;
        let profile = &self.pieces[piece].profile;
        let fault = if profile.is_surface && field != "start_room" {
            "is a surface, which only the start room can be"
        } else if field == "final_room" && profile.mandatory_edges() > 1 {
            "has several mandatory edges, but nothing can lie beyond the goal"
        } else if !self.can_join(profile) {
            "cannot connect: no profile with a weight has an edge that faces its own"
        } else {
            return Ok(piece);
        };
        Err(format!("{field}: the profile {name:?} {fault}"))
    }

    /// Whether something can meet one edge of a profile, and each that is mandatory.
    fn can_join(&self, profile: &Profile) -> bool {
        let mut edges = profile.edges.iter().map(|edge| (edge, self.drawn.meeting(edge.side)));
        edges.clone().any(|(_, attachments)| !attachments.is_empty())
            && edges.all(|(edge, attachments)| !edge.is_mandatory || !attachments.is_empty())
    }

    fn check_connects(&self) -> Result<(), String> {
        let drawn = || self.drawn.pieces.iter().map(|&piece| &self.pieces[piece].profile);
        let has_spare_edge = |profile: &Profile| profile.mandatory_edges() < profile.edges.len();
        if let Some(profile) = drawn().find(|profile| !self.can_join(profile)) {
            return Err(format!(
                "the profile {:?} cannot connect: no profile with a weight has an edge that faces \
                 its own",
                profile.name
            ));
        }
        if !drawn().any(has_spare_edge) {
            return Err("the profiles cannot connect regions: none has both a weight and an \
                        optional edge"
                .to_owned());
        }
        Ok(())
    }
}

impl JigsawPiece {
    fn new(profile: Profile, key_lists: &mut Vec<Option<Vec<String>>>) -> Self {
        let mut socket_at = |cell, side| {
            let edge = profile.edges.iter().find(|edge| (edge.cell, edge.side) == (cell, side))?;
            let keys = key_lists.iter().position(|keys| *keys == edge.keys).unwrap_or_else(|| {
                key_lists.push(edge.keys.clone());
                key_lists.len() - 1
            });
            Some(EdgeRule { is_mandatory: edge.is_mandatory, keys: keys as u16 })
        };
        let outline =
            profile.outline().map(|(cell, side)| (cell, side, socket_at(cell, side))).collect();
        let cells = profile.cells.iter();
        let cells = cells.map(|&cell| (cell, Dir::ALL.map(|side| socket_at(cell, side)))).collect();
        Self { profile, cells, outline }
    }
}

impl ProfileChoice {
    fn new(all: &[JigsawPiece], mut pieces: Vec<usize>) -> Self {
        pieces.sort_by_key(|&piece| (all[piece].profile.mandatory_edges(), all[piece].cells.len()));
        let attachments = Dir::ALL.map(|side| {
            let (mut attachments, mut weight_so_far) = (Vec::new(), 0);
            for &piece in &pieces {
                let facing = all[piece].outline.iter().filter_map(|&(cell, facing, rule)| {
                    rule.filter(|_| facing == side.opposite()).map(|rule| (cell, rule))
                });
                // A piece's weight is shared among its edges, so that more edges are no advantage.
                let weight = WEIGHT_SCALE * all[piece].profile.weight.max(1) as usize;
                let each = weight / facing.clone().count().max(1);
                for (cell, rule) in facing {
                    weight_so_far += each;
                    attachments.push(Attachment { piece, cell, rule, weight_so_far });
                }
            }
            attachments
        });
        Self { attachments, pieces }
    }

    /// The attachments for an edge on the given side of its room.
    pub(super) fn meeting(&self, side: Dir) -> &[Attachment] {
        &self.attachments[side as usize]
    }

    /// One of those attachments, by weight.
    pub(super) fn draw(&self, side: Dir, dice: &mut Dice) -> Option<Attachment> {
        let attachments = self.meeting(side);
        let roll = dice.below(attachments.last()?.weight_so_far);
        Some(
            attachments[attachments.partition_point(|attachment| attachment.weight_so_far <= roll)],
        )
    }
}
