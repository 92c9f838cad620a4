//! What a check finds, and how it is put into words.

use keyhollow_world::{KeyId, KeySet, Layout, Pos, RoomId, ThingKind};

/// What the room graph alone says. A state is a room and the keys held.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdicts {
    /// Some reachable state is in the goal room.
    pub winnable: bool,
    /// The goal can be reached from every reachable state.
    pub softlock_free: bool,
    /// No reachable state breaks a pair of the order.
    pub order_kept: bool,
    /// No reachable state in the goal room lacks a key that lies in some room.
    pub keys_needed: bool,
}

/// The judgement of a layout or a world.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The verdicts on the room graph.
    pub verdicts: Verdicts,
    /// A witness for each verdict that fails or, if all hold, the faults of the tiles.
    pub faults: Vec<Fault>,
}

impl Report {
    /// The most faults that a report lists.
    pub const FAULT_LIMIT: usize = 256;

    /// Whether nothing is wrong.
    pub fn is_sound(&self) -> bool {
        self.faults.is_empty()
    }
}

/// One thing that is wrong, with a witness.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// What is wrong.
    pub kind: FaultKind,
    /// The keys that the player holds.
    pub keys: KeySet,
    /// The rooms passed from the start, ending in [`Fault::room`].
    pub way: Vec<RoomId>,
    /// Where it is wrong.
    pub room: RoomId,
    /// The tile, for a fault of the tiles.
    pub tile: Option<Pos>,
}

/// The kinds of fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FaultKind {
    /// No way leads to the goal room. The witness goes as far as a player can.
    Unwinnable,
    /// No way leads on from this room to the goal room.
    Softlock,
    /// A key is held before one that should come first.
    OutOfOrder {
        /// The key that should come first.
        first: KeyId,
        /// The key that is held without it.
        second: KeyId,
    },
    /// The goal room is entered without some keys.
    EarlyGoal {
        /// The keys that were left behind.
        missing: KeySet,
    },
    /// A passage of the graph is not surely crossed by a player who stands on the tile.
    Blocked {
        /// The room that the passage leads to.
        to: RoomId,
    },
    /// The thing on the tile is not surely reached.
    OutOfReach(ThingKind),
    /// The tile can possibly be reached, though the graph keeps the player out of its room.
    Skip {
        /// The room that the player comes from.
        from: RoomId,
    },
    /// The tile can possibly be reached, and no sure way leads on from it.
    Trap,
    /// The tile can possibly be reached, and belongs to no room.
    Outside,
    /// The spawn or a teleporter puts the player on a tile that gives no safe place to stand.
    BadArrival,
    /// The tile is rock, and a device lies in it or moves through it.
    BuriedDevice(ThingKind),
}

impl FaultKind {
    /// The room on the other side of the border that the fault is on.
    pub(crate) const fn other_room(self) -> Option<RoomId> {
        match self {
            Self::Blocked { to: other } | Self::Skip { from: other } => Some(other),
            _ => None,
        }
    }

    /// A word for it, for programs to read.
    pub const fn name(&self) -> &'static str {
        match self {
            Self::Unwinnable => "unwinnable",
            Self::Softlock => "softlock",
            Self::OutOfOrder { .. } => "out_of_order",
            Self::EarlyGoal { .. } => "early_goal",
            Self::Blocked { .. } => "blocked",
            Self::OutOfReach(_) => "out_of_reach",
            Self::Skip { .. } => "skip",
            Self::Trap => "trap",
            Self::Outside => "outside",
            Self::BadArrival => "bad_arrival",
            Self::BuriedDevice(_) => "buried_device",
        }
    }
}

impl Fault {
    /// The rooms to blame: [`Fault::room`], then the other side if the fault is on a border.
    pub fn rooms(&self) -> Vec<RoomId> {
        [self.room].into_iter().chain(self.kind.other_room()).collect()
    }

    /// The fault and its witness in plain words, with the labels and names of its layout.
    pub fn describe(&self, layout: &Layout) -> String {
        let label = |room: RoomId| layout[room].label;
        let name = |key: KeyId| &layout.keys[key].name;
        let room = label(self.room);
        let place = match self.tile {
            Some(tile) => format!("tile {tile} of room {room}"),
            None => format!("room {room}"),
        };
        let what = match self.kind {
            FaultKind::Unwinnable => format!(
                "The goal, room {}, cannot be reached; the player gets as far as {place}",
                label(layout.goal)
            ),
            FaultKind::Softlock => format!("The player is stuck for good in {place}"),
            FaultKind::OutOfOrder { first, second } => {
                format!("The player can hold {} without {}, in {place}", name(second), name(first))
            }
            FaultKind::EarlyGoal { missing } => format!(
                "The goal, {place}, can be entered without {}",
                layout.keys.describe(missing)
            ),
            FaultKind::Blocked { to } => {
                format!("No sure way leads from {place} through its passage to room {}", label(to))
            }
            FaultKind::OutOfReach(thing) => {
                let title = match thing {
                    ThingKind::Key(key) | ThingKind::Guardian(key) | ThingKind::Lever(key) => {
                        format!("{} {}", thing.name(), name(key))
                    }
                    _ => thing.name().to_owned(),
                };
                format!("No sure way leads to the {title} on {place}")
            }
            FaultKind::Skip { from } => format!(
                "A gate can be skipped: the player may get from room {} to {place}, which should \
                 still be shut",
                label(from)
            ),
            FaultKind::BuriedDevice(device) => {
                format!("The {} needs open space, and runs into rock on {place}", device.name())
            }
            FaultKind::Trap => format!("The player may get to {place}, and no sure way leads on"),
            FaultKind::Outside => format!("The player may leave the map, next to {place}"),
            FaultKind::BadArrival => format!(
                "The spawn or teleporter on {place} leaves the player no safe place to stand"
            ),
        };
        let way: Vec<_> = self.way.iter().map(|&room| label(room).to_string()).collect();
        let keys = layout.keys.describe(self.keys);
        format!("{what}. Holding: {keys}. Way taken: {}.", way.join(" > "))
    }
}
