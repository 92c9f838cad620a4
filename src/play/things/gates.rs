//! The gate component, and the gates that are shapes in the tiles, such as ledges and gaps.

use std::collections::BTreeSet;

use bevy::prelude::*;
use keyhollow_world::{Ability, HazardRule, KeyId, KeySet, Keys, Passage, Pos, RoomId, ThingKind};

use super::ThingIndex;
use crate::play::{CurrentWorld, Progress, coordinates};

/// Something that bars a way until the hero has some keys.
///
/// It only reports. Whether the hero gets through is for `keyhollow_motion` alone to say.
#[derive(Component, Debug, Default)]
#[non_exhaustive]
pub struct Gate {
    /// Whether a door stands open, a barrier is broken, or the hero can pass a shape in the tiles.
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
    /// A chimney with ivy, which the wall jump climbs. Its entity stands as a ledge's does.
    Chimney,
    /// An updraft or a chasm, which takes the glide. Its entity stands as a ledge's does.
    Updraft,
    /// Hooks up a shaft or over a void, which take the grapple. Its entity stands as a ledge's does.
    Hooks,
    /// Hazards under a low roof, which only a dash crosses. Its entity stands as a ledge's does.
    Gap,
}

impl GateKind {
    /// The shape in the tiles that an ability passes.
    const fn shaped_for(ability: Ability) -> Self {
        match ability {
            Ability::DoubleJump => Self::Ledge,
            Ability::Shrink => Self::Crawlway,
            Ability::Dash => Self::Gap,
            Ability::WallJump => Self::Chimney,
            Ability::Glide => Self::Updraft,
            Ability::Grapple => Self::Hooks,
        }
    }

    /// A world's abilities that break barriers.
    pub(crate) fn barrier_keys(keys: &Keys) -> KeySet {
        keys.of_ability(Ability::Dash)
    }
}

impl CurrentWorld {
    /// What the shapes in the tiles take of a passage's needs, where it leaves its room `at` a tile.
    pub(crate) fn shaped_needs(&self, passage: Passage, at: Pos) -> KeySet {
        let keys = &self.world.layout.keys;
        let (abilities, dash) = (passage.needs & keys.abilities(), GateKind::barrier_keys(keys));
        let has_gaps = self.world.hazard_rule != HazardRule::LowerHalf;
        let is_gap = abilities.meets(dash) && has_gaps && !self.has_barrier(passage, at, dash);
        if is_gap { abilities } else { abilities - dash }
    }

    /// Whether a barrier stands in one of a passage's rooms, and nearer to it than to any other
    /// passage that takes the dash.
    fn has_barrier(&self, passage: Passage, at: Pos, dash: KeySet) -> bool {
        let rooms = [passage.from, passage.to];
        let is_other = |it: &Passage| !rooms.contains(&it.from) || !rooms.contains(&it.to);
        self.world.doors().filter(|(.., door)| door.keys().meets(dash)).any(|(index, tiles, _)| {
            let (room, middle) = (self.thing(index).room, tiles.centre());
            let mut rivals = (self.passages.iter())
                .filter(|(it, _)| it.needs.meets(dash) && is_other(it))
                .filter(|(it, _)| it.from == room || it.to == room)
                .filter_map(|&(_, doorway)| doorway);
            rooms.contains(&room) && rivals.all(|it| it.distance(middle) >= at.distance(middle))
        })
    }
}

/// A gate's components, with a name such as "Door red, blue".
pub(super) fn bundle(kind: GateKind, needs: KeySet, keys: &Keys) -> impl Bundle + use<> {
    let key_names: Vec<_> = needs.iter().map(|key| keys[key].name.as_str()).collect();
    let name = format!("{kind:?} {}", key_names.join(", "));
    (Gate { is_open: false, kind, needs }, Name::new(name.trim_end().to_owned()))
}

/// A gate that is a shape in the tiles. The world lists no thing for one, so they are found from
/// its passages.
pub(in crate::play) struct ShapedGate {
    pub at: Pos,
    pub room: RoomId,
    kind: GateKind,
    key: KeyId,
}

impl ShapedGate {
    pub(in crate::play) fn find_all(current: &CurrentWorld) -> Vec<Self> {
        let keys = &current.world.layout.keys;
        let shaped = keys.abilities();
        let mut gates = Vec::new();
        // A crawlway bars the passage and the one back, and is one gate.
        let mut found = BTreeSet::new();
        for &(passage, doorway) in current.passages.iter().filter(|(it, _)| it.needs.meets(shaped))
        {
            let Some((at, asked_by_things)) = way_out(passage, doorway, current) else { continue };
            let rooms = (passage.from.min(passage.to), passage.from.max(passage.to));
            for key in (current.shaped_needs(passage, at) - asked_by_things).iter() {
                if let Some(ability) = keys[key].kind.ability()
                    && found.insert((rooms, key))
                {
                    let kind = GateKind::shaped_for(ability);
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
