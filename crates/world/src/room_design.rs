//! What each room of a generated world is for, and where its courses and secrets lie.
//!
//! Nothing here bears on movement, so the proof does not read it.

use serde::{Deserialize, Serialize};

use crate::{Pos, Rect, RoomId};

/// What a room asks of the player.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Role {
    /// Nothing: it has a shrine, a view or a prize.
    #[default]
    Rest,
    /// Jumps, in phrases that share a motif.
    Course,
    /// A fight.
    Fight,
    /// Working out the way through.
    Puzzle,
    /// A sharp eye.
    Secret,
    /// One large course that belongs to its biome, such as a water wheel.
    SetPiece,
}

impl Role {
    /// Every one.
    pub const ALL: &[Self] =
        &[Self::Rest, Self::Course, Self::Fight, Self::Puzzle, Self::Secret, Self::SetPiece];

    /// Its name in files and reports.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Rest => "rest",
            Self::Course => "course",
            Self::Fight => "fight",
            Self::Puzzle => "puzzle",
            Self::Secret => "secret",
            Self::SetPiece => "set_piece",
        }
    }
}

/// How far a course has taken its region's theme.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Lesson {
    /// The theme is first met, where a miss costs little.
    Show,
    /// It asks for more.
    Develop,
    /// It is mixed with something older.
    Twist,
    /// Its hardest form, before the region's key.
    Test,
}

impl Lesson {
    /// Every one.
    pub const ALL: &[Self] = &[Self::Show, Self::Develop, Self::Twist, Self::Test];

    /// Its name in files and reports.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Show => "show",
            Self::Develop => "develop",
            Self::Twist => "twist",
            Self::Test => "test",
        }
    }
}

/// What one room was made to be.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RoomDesign {
    /// The room.
    pub room: RoomId,
    /// What it asks.
    pub role: Role,
    /// The theme of its region, such as `glide and jet`; empty if there is none.
    pub theme: String,
    /// What it is meant to do with that theme. Where no motif of the theme fits, it has another.
    pub lesson: Option<Lesson>,
    /// The motif that leads it, such as `crumbling ledges`; empty if there is none.
    pub motif: String,
    /// What its last phrase adds to the motif, such as `saw`; empty if nothing.
    pub twist: String,
    /// Whether the joiner had to build a way that the composer could not.
    pub needed_joiner: bool,
    /// Its stretches that have a meaning of their own.
    pub areas: Vec<Area>,
}

impl RoomDesign {
    /// A room with a role, and nothing else yet.
    pub const fn new(room: RoomId, role: Role) -> Self {
        Self {
            room,
            role,
            theme: String::new(),
            lesson: None,
            motif: String::new(),
            twist: String::new(),
            needed_joiner: false,
            areas: Vec::new(),
        }
    }
}

/// A block of a room's tiles with a meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Area {
    /// What it is.
    pub kind: AreaKind,
    /// Its tiles.
    pub tiles: Rect,
    /// The name of the piece that was laid there, or of the landmark; empty if there is none.
    pub name: String,
    /// For a piece that is crossed: where the feet are on first coming in, and on going out.
    pub ends: Option<[Pos; 2]>,
}

impl Area {
    /// An area with no ends.
    pub fn new(kind: AreaKind, tiles: Rect, name: &str) -> Self {
        Self { kind, tiles, name: name.to_owned(), ends: None }
    }
}

/// The kinds of [`Area`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum AreaKind {
    /// One piece of a way through the room.
    Phrase,
    /// One piece of an optional way to a prize. A miss there costs no heart.
    Trial,
    /// The place that is made for an ability.
    Chamber,
    /// Open tiles that look like rock until the player is in them.
    FalseWall,
    /// Where a large picture stands behind a set piece, such as `wheel`.
    Landmark,
    /// The one-way door of a quick way back from a course's far end.
    WayBack,
}

impl AreaKind {
    /// Every one.
    pub const ALL: &[Self] =
        &[Self::Phrase, Self::Trial, Self::Chamber, Self::FalseWall, Self::Landmark, Self::WayBack];

    /// Its name in files and reports.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Phrase => "phrase",
            Self::Trial => "trial",
            Self::Chamber => "chamber",
            Self::FalseWall => "false_wall",
            Self::Landmark => "landmark",
            Self::WayBack => "way_back",
        }
    }
}
