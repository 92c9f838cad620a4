//! The name and the life of the guardian that is being fought.

use bevy::prelude::*;

use super::HudSystems;
use super::text::label;
use super::tint::palette::{RED, WHITE};
use super::widgets::{Widget, centred, cover, gauge, rebuilds};
use crate::names;
use crate::play::{CurrentWorld, Guardian, Health};

const SIZE: Vec2 = Vec2::new(140.0, 4.0);
/// A hit turns the bar white for this many ticks.
const FLASH_TICKS: u32 = 3;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(rebuilds::<GuardianBar>)
        .add_systems(Update, describe.in_set(HudSystems::Describe));
}

#[derive(Component, Default, PartialEq)]
struct GuardianBar(Option<Fight>);

#[derive(PartialEq)]
struct Fight {
    name: String,
    full_pixels: u32,
    was_just_hit: bool,
}

pub(super) fn bundle() -> impl Bundle {
    (
        GuardianBar::default(),
        centred(Node { top: px(4), height: Val::Auto, row_gap: px(1), ..cover() }),
    )
}

fn describe(
    guardians: Query<(&Guardian, &Health)>,
    current: Res<CurrentWorld>,
    mut bar: Single<&mut GuardianBar>,
) {
    let awake = guardians.iter().find(|(guardian, _)| guardian.is_awake());
    let name = |key| names::title_of_key(key, &current.world.layout.keys);
    bar.set_if_neq(GuardianBar(awake.map(|(guardian, health)| Fight {
        name: current.thing(guardian.thing).key().map(name).unwrap_or_default(),
        full_pixels: (health.left as f32 / health.whole as f32 * SIZE.x).ceil() as u32,
        was_just_hit: health.since_hit < FLASH_TICKS,
    })));
}

impl Widget for GuardianBar {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>) {
        if let Some(fight) = &self.0 {
            parent.spawn(label(&fight.name, WHITE));
            parent.spawn(gauge(
                SIZE,
                fight.full_pixels,
                if fight.was_just_hit { WHITE } else { RED },
            ));
        }
    }
}
