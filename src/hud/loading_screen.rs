//! The screen that is shown while a new world is generated.

use bevy::prelude::*;

use super::HudSystems;
use super::text::label;
use super::tint::Tint;
use super::tint::palette::{BLACK, DIM, GREY, WHITE};
use super::widgets::{Widget, centred, cover, footer, icon, is_blink_on, rebuilds};
use crate::controls::Controls;
use crate::screen::Screen;
use crate::view::SpriteId;

pub(super) fn plugin(app: &mut App) {
    let describe = describe.in_set(HudSystems::Describe).run_if(in_state(Screen::Carving));
    app.add_plugins(rebuilds::<LoadingScreen>).add_systems(Update, describe);
}

#[derive(Component, Default, PartialEq)]
struct LoadingScreen {
    is_bright: bool,
    back_button: &'static str,
}

pub(super) fn bundle() -> impl Bundle {
    (LoadingScreen::default(), Tint::new(BLACK), centred(Node { row_gap: px(8), ..cover() }))
}

fn describe(
    controls: Res<Controls>,
    time: Res<Time<Real>>,
    mut screen: Single<&mut LoadingScreen>,
) {
    let back_button = controls.menu_labels().pause;
    screen.set_if_neq(LoadingScreen { is_bright: is_blink_on(&time), back_button });
}

impl Widget for LoadingScreen {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>) {
        let colour = if self.is_bright { WHITE } else { GREY };
        parent.spawn(icon(SpriteId::Logo));
        parent.spawn(label("Carving a world, and proving it...", colour));
        parent.spawn(footer(format!("{} go back", self.back_button), DIM));
    }
}
