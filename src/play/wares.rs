//! What coins buy at a shrine. No ware changes how the hero moves, so none bears on the proof.

use bevy::prelude::*;
use serde::{Deserialize, Serialize};

use super::{
    EventKind, GameEvent, Hero, Intent, MenuOrder, PausableSystems, Progress, Shrine, Touching,
    is_run_in_progress,
};

pub(super) fn plugin(app: &mut App) {
    // The game is paused while the shop is open, and wares are bought all the same.
    app.add_systems(FixedUpdate, buy_on_order.after(PausableSystems).run_if(is_run_in_progress));
}

/// Something that a shrine sells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Ware {
    /// One more heart.
    Heart,
    /// Shots that hit harder.
    Spark,
    /// A lantern that lasts twice as long.
    Oil,
    /// The outlines of the rooms not yet visited.
    Atlas,
}

impl Ware {
    pub(crate) const ALL: [Self; 4] = [Self::Heart, Self::Spark, Self::Oil, Self::Atlas];

    const fn prices(self) -> &'static [u32] {
        match self {
            Self::Heart => &[50, 100, 160],
            Self::Spark => &[80, 180],
            Self::Oil => &[40],
            Self::Atlas => &[70],
        }
    }

    /// How many of it one run can buy.
    pub(super) const fn stock(self) -> u32 {
        self.prices().len() as u32
    }
}

impl Progress {
    pub(crate) fn owned(&self, ware: Ware) -> u32 {
        self.bought.get(&ware).copied().unwrap_or(0)
    }

    /// What the next of a ware costs, or `None` when it is sold out.
    pub(crate) fn price(&self, ware: Ware) -> Option<u32> {
        ware.prices().get(self.owned(ware) as usize).copied()
    }

    pub(crate) fn can_afford(&self, ware: Ware) -> bool {
        self.price(ware).is_some_and(|price| price <= self.coins)
    }

    /// Pays for a ware and takes it. Returns whether there was one, and coins enough.
    fn buy(&mut self, ware: Ware) -> bool {
        let Some(left) = self.price(ware).and_then(|price| self.coins.checked_sub(price)) else {
            return false;
        };
        self.coins = left;
        *self.bought.entry(ware).or_default() += 1;
        self.hearts += u32::from(ware == Ware::Heart);
        self.restore();
        true
    }
}

fn buy_on_order(
    hero: Single<&Hero>,
    mut intent: ResMut<Intent>,
    touching: Res<Touching>,
    shrines: Query<(), With<Shrine>>,
    mut progress: ResMut<Progress>,
    mut events: MessageWriter<GameEvent>,
) {
    let Some(MenuOrder::Buy(ware)) = intent.order else { return };
    intent.order = None;
    let is_at_shrine = touching.entities().any(|entity| shrines.contains(entity));
    if is_at_shrine && progress.buy(ware) {
        events.write(EventKind::Bought.at(hero.middle()));
    }
}
