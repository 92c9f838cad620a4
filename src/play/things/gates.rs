//! The gate component, and the gates that are shapes in the tiles: ledges and crawlways.

use std::collections::BTreeSet;

use bevy::prelude::*;
use keyhollow_world::{Ability, KeyId, KeySet, Keys, Passage, Pos, RoomId, ThingKind};

use super::ThingIndex;
use crate::play::{CurrentWorld, Progress, coordinates};

/// Something that bars a way until the hero has some keys.
///
/// It only reports. Whether the hero gets through is for `keyhollow_motion` alone to say.
#[derive(Component, Debug, Default)]
#[non_exhaustive]
pub struct Gate {
    /// Whether a door stands open, a barrier is broken, or the hero can pass a ledge or a crawlway.
    pub is_open: bool,
    /// What it is.
    pub kind: GateKind,
    /// Every key that it takes in some direction.
    pub needs: KeySet,
}

/// The kinds of gate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GateKind {
    /// A door or a hatch.
    #[default]
    Door,
    /// A cracked barrier, which a dash breaks.
    Barrier,
    /// A ledge that only the double jump reaches. Its entity stands at the way out that it guards.
    Ledge,
    /// A gap that only a shrunken hero fits. Its entity stands at the way out that it guards.
    Crawlway,
}

impl GateKind {
    /// The gate that an ability opens.
    pub(crate) const fn opened_by(ability: Ability) -> Self {
        match ability {
            Ability::DoubleJump => Self::Ledge,
            Ability::Shrink => Self::Crawlway,
            Ability::Dash => Self::Barrier,
        }
    }

    /// Whether it is a shape in the tiles, and not one of the world's things.
    pub(crate) const fn is_shaped(self) -> bool {
        match self {
            Self::Door | Self::Barrier => false,
            Self::Ledge | Self::Crawlway => true,
        }
    }

    /// A world's abilities whose kind of gate passes a test.
    pub(crate) fn abilities_where(keys: &Keys, test: impl Fn(Self) -> bool) -> KeySet {
        let abilities = Ability::ALL.into_iter().filter(|&ability| test(Self::opened_by(ability)));
        abilities.fold(KeySet::EMPTY, |all, ability| all | keys.of_ability(ability))
    }

    /// A world's abilities that break barriers.
    pub(crate) fn barrier_keys(keys: &Keys) -> KeySet {
        Self::abilities_where(keys, |kind| kind == Self::Barrier)
    }
}

/// A gate's components, with a name such as "Door red, blue".
pub(super) fn bundle(kind: GateKind, needs: KeySet, keys: &Keys) -> impl Bundle + use<> {
    let key_names: Vec<_> = needs.iter().map(|key| keys[key].name.as_str()).collect();
    let name = format!("{kind:?} {}", key_names.join(", "));
    (Gate { is_open: false, kind, needs }, Name::new(name.trim_end().to_owned()))
}

/// A ledge or a crawlway. The world lists no thing for one, so they are found from its passages.
pub(in crate::play) struct ShapedGate {
    pub at: Pos,
    pub room: RoomId,
    kind: GateKind,
    key: KeyId,
}

impl ShapedGate {
    pub(in crate::play) fn find_all(current: &CurrentWorld) -> Vec<Self> {
        let keys = &current.world.layout.keys;
        let shaped = GateKind::abilities_where(keys, GateKind::is_shaped);
        let mut gates = Vec::new();
        // A crawlway bars the passage and the one back, and is one gate.
        let mut found = BTreeSet::new();
        for &(passage, doorway) in current.passages.iter().filter(|(it, _)| it.needs.meets(shaped))
        {
            let Some((at, asked_by_things)) = way_out(passage, doorway, current) else { continue };
            let rooms = (passage.from.min(passage.to), passage.from.max(passage.to));
            for key in ((passage.needs & shaped) - asked_by_things).iter() {
                if let Some(ability) = keys[key].kind.ability()
                    && found.insert((rooms, key))
                {
                    let kind = GateKind::opened_by(ability);
                    gates.push(Self { at, room: passage.from, kind, key });
                }
            }
        }
        gates
    }

    pub(in crate::play) fn bundle(&self, current: &CurrentWorld) -> impl Bundle + use<> {
        (
            bundle(self.kind, self.key.into(), &current.world.layout.keys),
            Transform::from_translation(coordinates::middle(self.at).extend(0.0)),
        )
    }
}

/// Where a passage leaves its room, and the keys that a teleporter or a door asks for there.
fn way_out(
    passage: Passage,
    doorway: Option<Pos>,
    current: &CurrentWorld,
) -> Option<(Pos, KeySet)> {
    let teleporter = current.world.things.iter().find_map(|thing| match thing.kind {
        ThingKind::Teleporter { to: Some(to), needs }
            if thing.room == passage.from && current.rooms.room_at(to) == Some(passage.to) =>
        {
            Some((thing.at, needs))
        }
        _ => None,
    });
    let through_doorway = doorway.map(|at| {
        let doors = current.world.doors().filter(|&(_, tiles, _)| Gate::guards(tiles, at));
        (at, doors.fold(KeySet::EMPTY, |keys, (.., door)| keys | door.keys()))
    });
    // Two rooms may be joined in both ways. A teleporter that asks for just this is the passage.
    teleporter.filter(|&(_, needs)| needs == passage.needs).or(through_doorway).or(teleporter)
}

impl Gate {
    /// Whether a door on some tiles is near enough to a doorway to be that doorway's.
    pub(crate) const fn guards(door: keyhollow_world::Rect, doorway: Pos) -> bool {
        const MOST_TILES_APART: i32 = 4;
        door.grown(MOST_TILES_APART).contains(doorway)
    }
}

pub(super) fn update_shaped_gates(
    progress: Res<Progress>,
    mut gates: Query<&mut Gate, Without<ThingIndex>>,
) {
    for gate in &mut gates {
        let is_open = progress.keys.covers(gate.needs);
        gate.map_unchanged(|gate| &mut gate.is_open).set_if_neq(is_open);
    }
}
