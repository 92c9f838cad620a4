//! What is had by touch: keys, treasure and the goal.

use bevy::prelude::*;
use keyhollow_world::{ThingKind, TreasureKind};

use super::{Fixture, Touching, gain};
use crate::play::{Cue, Happening, Progress, Stage, coins, space};

const GEM_COINS: u32 = 5;
const CHEST_COINS: u32 = 24;

pub(super) fn collect(
    touching: Res<Touching>,
    stage: Res<Stage>,
    mut progress: ResMut<Progress>,
    fixtures: Query<(Entity, &Fixture)>,
    mut cues: MessageWriter<Cue>,
    mut commands: Commands,
) {
    for (index, thing) in touching.things(&stage) {
        let at = space::middle(thing.at);
        match thing.kind {
            _ if progress.taken.contains(&index) => {}
            ThingKind::Key(_) => {
                gain(index, &stage, &mut progress, &mut cues);
                for (entity, _) in fixtures.iter().filter(|(_, fixture)| fixture.0 == index) {
                    commands.entity(entity).despawn();
                }
            }
            ThingKind::Treasure(kind) => {
                progress.taken.insert(index);
                match kind {
                    TreasureKind::Heart => {
                        progress.hearts += 1;
                        progress.health = progress.hearts;
                    }
                    TreasureKind::Chest => {
                        coins::scatter(CHEST_COINS, at, &mut progress, &mut commands)
                    }
                    _ => progress.coins = progress.coins.saturating_add(GEM_COINS),
                }
                cues.write(Happening::Found(kind).at(at));
            }
            ThingKind::Goal => {
                progress.won = true;
                cues.write(Happening::Won.at(at));
            }
            _ => {}
        }
    }
}
