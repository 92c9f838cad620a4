//! What stands in a world besides its tiles.

use serde::{Deserialize, Serialize};

use crate::{Device, Dir, KeyId, KeySet, Pos, Rect, RoomId, Size};

/// Something that stands in a room.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Thing {
    /// What it is.
    pub kind: ThingKind,
    /// The room that it is in.
    pub room: RoomId,
    /// The open tile that its feet are in; for a door or a device, its top left tile.
    pub at: Pos,
}

impl Thing {
    /// A thing in a room, on a tile.
    pub const fn new(kind: ThingKind, room: RoomId, at: Pos) -> Self {
        Self { kind, room, at }
    }

    /// The key that is gained from it, if any.
    pub const fn key(&self) -> Option<KeyId> {
        match self.kind {
            ThingKind::Key(key) | ThingKind::Guardian(key) | ThingKind::Lever(key) => Some(key),
            _ => None,
        }
    }

    /// The tiles that it takes up.
    pub const fn tiles(&self) -> Rect {
        use ThingKind::*;
        // Every kind is named, so that a new device cannot be left without its rectangle.
        match self.kind {
            Door(door) => Rect::new(self.at, door.size),
            Device(device) => Rect::new(self.at, device.size),
            Spawn
            | Goal
            | Shrine
            | Key(_)
            | Guardian(_)
            | Lever(_)
            | Teleporter { .. }
            | Enemy(_)
            | Treasure(_) => Rect::new(self.at, Size::new(1, 1)),
        }
    }
}

/// The kinds of thing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ThingKind {
    /// Where the player begins.
    Spawn,
    /// Touching it wins the game.
    Goal,
    /// Heals, and is where death leads once visited.
    Shrine,
    /// An ability or a coloured key, gained by touch.
    Key(KeyId),
    /// An enemy whose defeat is a key.
    Guardian(KeyId),
    /// A lever whose pulling is a key.
    Lever(KeyId),
    /// A door, a hatch or a cracked barrier.
    Door(Door),
    /// A teleporter, which wakes once the player holds `needs`.
    Teleporter {
        /// The tile that it leads to. A fast-travel stop has none: it leads to the visited stops.
        to: Option<Pos>,
        /// The keys that wake it.
        needs: KeySet,
    },
    /// An enemy. It hurts, but never blocks a way.
    Enemy(EnemyKind),
    /// Optional treasure.
    Treasure(TreasureKind),
    /// A spring, a moving platform, a ladder or the like.
    Device(Device),
}

impl ThingKind {
    /// Whether the player uses it with a button, standing on its tile.
    pub const fn is_used(&self) -> bool {
        matches!(self, Self::Shrine | Self::Lever(_) | Self::Teleporter { .. })
    }

    /// Whether it takes up a rectangle and bears on movement: a door or a device.
    pub const fn has_size(&self) -> bool {
        matches!(self, Self::Door(_) | Self::Device(_))
    }

    /// Its `kind` in files and messages.
    pub const fn name(&self) -> &'static str {
        match self {
            Self::Spawn => "spawn",
            Self::Goal => "goal",
            Self::Shrine => "shrine",
            Self::Key(_) => "key",
            Self::Guardian(_) => "guardian",
            Self::Lever(_) => "lever",
            Self::Door(_) => "door",
            Self::Teleporter { .. } => "teleporter",
            Self::Enemy(_) => "enemy",
            Self::Treasure(_) => "treasure",
            Self::Device(device) => device.name(),
        }
    }
}

/// A block of tiles that can be entered only in some directions, with some keys.
///
/// Whoever is inside a door may leave it in any direction. A direction that needs the dash is a
/// cracked barrier: it must be dashed into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Door {
    size: Size,
    needs: [Option<KeySet>; 4],
}

impl Door {
    /// A door that is shut in every direction.
    pub const fn shut(size: Size) -> Self {
        Self { size, needs: [None; 4] }
    }

    /// This door, open to one who travels in `dir` with `needs`; `None` shuts it.
    pub const fn with(mut self, dir: Dir, needs: Option<KeySet>) -> Self {
        self.needs[dir as usize] = needs;
        self
    }

    /// Its columns and rows.
    pub const fn size(&self) -> Size {
        self.size
    }

    /// The keys that travel in `dir` takes, or `None` if the door is shut that way.
    pub const fn needs(&self, dir: Dir) -> Option<KeySet> {
        self.needs[dir as usize]
    }

    /// Whether it lies in a floor: it is never passed from the side.
    pub const fn is_hatch(&self) -> bool {
        self.needs(Dir::East).is_none() && self.needs(Dir::West).is_none()
    }

    /// Every key that some direction needs.
    pub fn keys(&self) -> KeySet {
        self.needs.iter().flatten().fold(KeySet::EMPTY, |keys, &needs| keys | needs)
    }
}

/// How an enemy behaves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum EnemyKind {
    /// Patrols its floor.
    #[default]
    Walker,
    /// Hovers, and chases a player who comes near.
    Flyer,
    /// Stands and shoots.
    Shooter,
    /// Leaps at the player.
    Leaper,
}

/// What a treasure is worth.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum TreasureKind {
    /// A gem, found along the way.
    #[default]
    Gem,
    /// A chest, the reward of a dead end.
    Chest,
    /// More health for good, kept behind an ability.
    Heart,
}
