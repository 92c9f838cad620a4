//! Gems, chests and hearts.

use bevy::prelude::*;
use keyhollow_world::TreasureKind;

use super::{ThingIndex, Touching};
use crate::play::{EventKind, GameEvent, Progress, coins};

const GEM_COINS: u32 = 5;
const CHEST_COINS: u32 = 24;

/// A treasure. A gem or a heart is despawned when it is taken. An opened chest stays, and
/// [`Progress::taken`] then holds its [`ThingIndex`].
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Treasure {
    /// What it is worth.
    pub kind: TreasureKind,
}

pub(super) fn bundle(kind: TreasureKind) -> impl Bundle {
    (Treasure { kind }, Name::new(format!("{kind:?}")))
}

pub(super) fn collect(
    touching: Res<Touching>,
    treasures: Query<(Entity, &Treasure, &ThingIndex, &Transform)>,
    mut progress: ResMut<Progress>,
    mut events: MessageWriter<GameEvent>,
    mut commands: Commands,
) {
    for (entity, &Treasure { kind }, index, transform) in treasures.iter_many(touching.entities()) {
        if !progress.taken.insert(index.0) {
            continue;
        }
        let at = transform.translation.xy();
        match kind {
            TreasureKind::Heart => {
                progress.hearts += 1;
                progress.health = progress.hearts;
            }
            TreasureKind::Chest => coins::scatter(CHEST_COINS, at, &mut progress, &mut commands),
            _ => progress.coins = progress.coins.saturating_add(GEM_COINS),
        }
        if kind != TreasureKind::Chest {
            commands.entity(entity).despawn();
        }
        events.write(EventKind::Found(kind).at(at));
    }
}
