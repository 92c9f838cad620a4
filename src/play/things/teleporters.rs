//! Teleporters that lead to one place, and waystones, which lead to any other that was visited.

use bevy::prelude::*;
use keyhollow_world::{KeySet, Pos, ThingKind, World};

use super::{ThingIndex, Touching};
use crate::play::{CurrentWorld, EventKind, GameEvent, Hero, Intent, MenuOrder, Progress};

/// A teleporter or a waystone.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Teleporter {
    /// The tile that it leads to. A waystone has none: the player chooses another on the map.
    pub to: Option<Pos>,
    /// The keys that wake it.
    pub needs: KeySet,
}

pub(super) fn bundle(to: Option<Pos>, needs: KeySet) -> impl Bundle {
    (Teleporter { to, needs }, Name::new(if to.is_some() { "Teleporter" } else { "Waystone" }))
}

impl Progress {
    /// The waystones that can be travelled to: those that are both visited and awake.
    pub(crate) fn destinations<'a>(&'a self, world: &'a World) -> impl Iterator<Item = usize> + 'a {
        self.stops.iter().copied().filter(|&stop| match world.things[stop].kind {
            ThingKind::Teleporter { to: None, needs } => self.keys.covers(needs),
            _ => false,
        })
    }
}

pub(super) fn teleport(
    mut hero: Single<&mut Hero>,
    mut intent: ResMut<Intent>,
    touching: Res<Touching>,
    teleporters: Query<(&Teleporter, &ThingIndex, &Transform)>,
    current: Res<CurrentWorld>,
    mut progress: ResMut<Progress>,
    mut events: MessageWriter<GameEvent>,
) {
    let order = intent.order.take_if(|order| matches!(order, MenuOrder::TravelTo(_)));
    for (teleporter, &ThingIndex(index), transform) in teleporters.iter_many(touching.entities()) {
        let at = transform.translation.xy();
        if teleporter.to.is_none() && progress.stops.insert(index) {
            events.write(EventKind::StopFound.at(at));
        }
        let is_awake = progress.keys.covers(teleporter.needs);
        let destination = match (teleporter.to, order) {
            _ if !is_awake => None,
            (Some(to), _) => hero.pressed_use.then_some(to),
            (None, Some(MenuOrder::TravelTo(stop))) => {
                let is_known = progress.destinations(&current.world).any(|known| known == stop);
                is_known.then(|| current.thing(stop).at)
            }
            (None, _) => None,
        };
        if let Some(destination) = destination {
            hero.arrive(destination, &current);
            events.write(EventKind::Teleported.at(hero.middle()));
            return;
        }
        if hero.pressed_use {
            let kind =
                if is_awake { EventKind::StopUsed } else { EventKind::TeleporterAsleep(index) };
            events.write(kind.at(at));
        }
    }
}
