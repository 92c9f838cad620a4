//! Teleporters that lead to one place, and fast travel among the stops already visited.

use bevy::prelude::*;
use keyhollow_world::{ThingKind, World};

use super::Touching;
use crate::play::{Cue, Happening, Hero, Intent, Order, Progress, Stage, space};

impl Progress {
    /// The stops that fast travel can lead to: those that are both visited and awake.
    pub(crate) fn destinations<'a>(&'a self, world: &'a World) -> impl Iterator<Item = usize> + 'a {
        self.stops.iter().copied().filter(|&stop| {
            matches!(world.things[stop].kind, ThingKind::Teleporter { to: None, needs } if self.keys.covers(needs))
        })
    }
}

pub(super) fn send(
    mut hero: Single<&mut Hero>,
    mut intent: ResMut<Intent>,
    touching: Res<Touching>,
    stage: Res<Stage>,
    mut progress: ResMut<Progress>,
    mut cues: MessageWriter<Cue>,
) {
    let order = intent.order.take_if(|order| matches!(order, Order::TravelTo(_)));
    for (index, thing) in touching.things(&stage) {
        let ThingKind::Teleporter { to, needs } = thing.kind else { continue };
        let (at, is_awake) = (space::middle(thing.at), progress.keys.covers(needs));
        if to.is_none() && progress.stops.insert(index) {
            cues.write(Happening::StopFound.at(at));
        }
        let destination = match (to, order) {
            _ if !is_awake => None,
            (Some(to), _) => hero.uses.then_some(to),
            (None, Some(Order::TravelTo(stop))) => (progress.destinations(&stage.world))
                .any(|known| known == stop)
                .then(|| stage.thing(stop).at),
            (None, _) => None,
        };
        if let Some(destination) = destination {
            hero.arrive(destination, &stage);
            cues.write(Happening::Teleported.at(hero.middle()));
            return;
        }
        if hero.uses {
            let what =
                if is_awake { Happening::StopUsed } else { Happening::TeleporterAsleep(index) };
            cues.write(what.at(at));
        }
    }
}
