//! The top left corner: hearts, coins, the lantern and the keys in hand.

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;
use keyhollow_world::Emblem;

use super::HudSystems;
use super::text::label;
use super::tint::palette::{GOLD, RED};
use super::widgets::{MARGIN, Widget, gauge, icon, is_blink_on, placed, rebuilds, row};
use crate::play::{Coin, CurrentWorld, Hero, Progress};
use crate::view::SpriteId;

/// Hearts and keys go on in another row after this many.
const ICONS_PER_ROW: usize = 12;
const OIL_GAUGE: Vec2 = Vec2::new(36.0, 3.0);
/// The gauge turns red when fewer of its pixels than this are full.
const LOW_OIL: u32 = 8;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(rebuilds::<Status>).add_systems(Update, describe.in_set(HudSystems::Describe));
}

#[derive(Component, Default, PartialEq)]
struct Status {
    full_hearts: u32,
    hearts: u32,
    coins: u32,
    /// The full pixels of the lantern's gauge, which shows only in the dark.
    oil: Option<u32>,
    keys: Vec<Emblem>,
}

pub(super) fn bundle() -> impl Bundle {
    let column = Node { flex_direction: FlexDirection::Column, row_gap: px(2), ..default() };
    (Status::default(), placed(Vec2::splat(MARGIN), column))
}

fn describe(
    hero: Single<&Hero>,
    flying_coins: Query<&Coin>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    time: Res<Time<Real>>,
    mut status: Single<&mut Status>,
) {
    let layout = &current.world.layout;
    let last_heart_blinks = progress.health == 1 && !is_blink_on(&time);
    let oil = progress.lantern as f32 / progress.full_lantern() as f32;
    let keys = progress.keys - (layout.start_keys - layout.keys.abilities());
    status.set_if_neq(Status {
        full_hearts: if last_heart_blinks { 0 } else { progress.health },
        hearts: progress.hearts,
        // A coin is counted when it appears, and shown when it is caught.
        coins: progress.coins.saturating_sub(flying_coins.iter().map(|coin| coin.worth).sum()),
        oil: current.biome(hero.room()).is_dark().then(|| (oil * OIL_GAUGE.x).ceil() as u32),
        keys: keys.iter().map(|key| layout.keys.emblem(key)).collect(),
    });
}

impl Widget for Status {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>) {
        let heart = |n| if n < self.full_hearts { Art::HudHeartFull } else { Art::HudHeartEmpty };
        spawn_rows((0..self.hearts).map(|n| heart(n).into()).collect(), parent);
        parent.spawn((row(2.0), children![icon(Art::Coin), label(self.coins.to_string(), GOLD)]));
        if let Some(oil) = self.oil {
            let gauge = gauge(OIL_GAUGE, oil, if oil < LOW_OIL { RED } else { GOLD });
            parent.spawn((row(3.0), children![icon(Art::HudLantern), gauge]));
        }
        spawn_rows(self.keys.iter().copied().map(SpriteId::Badge).collect(), parent);
    }
}

fn spawn_rows(sprites: Vec<SpriteId>, parent: &mut ChildSpawnerCommands<'_>) {
    for sprites in sprites.chunks(ICONS_PER_ROW) {
        parent.spawn(row(1.0)).with_children(|row| {
            for &sprite in sprites {
                row.spawn(icon(sprite));
            }
        });
    }
}
