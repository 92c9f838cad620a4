//! Shrines heal, refill the lantern, sell wares, and are where death leads.

use bevy::prelude::*;
use keyhollow_world::ThingKind;

use super::Touching;
use crate::play::{Cue, Happening, Hero, Intent, Order, Progress, Stage, space};

pub(super) fn rest(
    hero: Single<&Hero>,
    touching: Res<Touching>,
    stage: Res<Stage>,
    mut progress: ResMut<Progress>,
    mut cues: MessageWriter<Cue>,
    mut last_rest: Local<u64>,
) {
    /// Hopping about on a shrine is one rest, not many.
    const AWAY_TICKS: u64 = 120;
    for (_, shrine) in touching.things(&stage).filter(|(_, thing)| thing.kind == ThingKind::Shrine)
    {
        let at = space::middle(shrine.at);
        let was_away = progress.ticks.abs_diff(*last_rest) > AWAY_TICKS;
        if was_away || progress.haven != shrine.at || progress.health < progress.hearts {
            cues.write(Happening::Rested.at(at));
        }
        (*last_rest, progress.haven) = (progress.ticks, shrine.at);
        progress.restore();
        if hero.uses {
            cues.write(Happening::ShrineUsed.at(at));
        }
    }
}

pub(super) fn obey(
    mut hero: Single<&mut Hero>,
    mut intent: ResMut<Intent>,
    touching: Res<Touching>,
    stage: Res<Stage>,
    mut progress: ResMut<Progress>,
    mut cues: MessageWriter<Cue>,
) {
    match intent.order.take_if(|order| matches!(order, Order::ReturnToShrine | Order::Buy(_))) {
        Some(Order::ReturnToShrine) if progress.health > 0 => {
            hero.arrive(progress.haven, &stage);
            cues.write(Happening::Teleported.at(hero.middle()));
        }
        Some(Order::Buy(ware)) => {
            let at_shrine =
                touching.things(&stage).any(|(_, thing)| thing.kind == ThingKind::Shrine);
            if at_shrine && progress.buy(ware) {
                cues.write(Happening::Bought.at(hero.middle()));
            }
        }
        _ => {}
    }
}
