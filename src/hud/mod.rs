//! The HUD, the menus and the maps, as one tree of `bevy_ui` nodes over the game.
//!
//! The tree lies exactly on the game's pixel canvas, and `px(1)` in it is one pixel of the art.
//! Most parts of it are a [`Widget`](widgets::Widget): a component that says what is shown.

mod banner;
mod controls_line;
mod font;
mod guardian_bar;
mod loading_screen;
mod map;
mod menu;
mod mouse;
mod notice;
mod prompt;
mod status;
mod text;
mod tint;
mod widgets;

use bevy::prelude::*;

use crate::screen::{FrameSystems, Screen};
use crate::view::View;
use widgets::{cover, set_shown};

pub(crate) fn plugin(app: &mut App) {
    let in_order = (HudSystems::Describe, HudSystems::Build, HudSystems::Style).chain();
    app.configure_sets(Update, in_order.in_set(FrameSystems::Draw))
        .add_plugins((font::plugin, widgets::plugin, tint::plugin, mouse::plugin))
        .add_plugins((
            status::plugin,
            guardian_bar::plugin,
            controls_line::plugin,
            prompt::plugin,
            banner::plugin,
            map::plugin,
            menu::plugin,
            loading_screen::plugin,
            notice::plugin,
        ))
        .add_systems(Startup, spawn)
        .add_systems(Update, (fit_to_canvas, show_for_screen).in_set(HudSystems::Describe));
}

/// The HUD's work in one frame, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum HudSystems {
    /// Each widget is told what to show.
    Describe,
    /// The widgets that have changed spawn their nodes anew.
    Build,
    /// Icons get their pictures, and nodes their colours.
    Style,
}

#[derive(Component)]
struct HudRoot;

/// A node that is displayed only on some screens.
#[derive(Component)]
struct ShownOn(&'static [Screen]);

fn spawn(mut commands: Commands) {
    let in_play = children![
        status::bundle(),
        guardian_bar::bundle(),
        map::minimap::bundle(),
        controls_line::bundle(),
        prompt::bundle(),
        banner::bundle(),
    ];
    commands.spawn((
        (HudRoot, Name::new("HUD")),
        Node { position_type: PositionType::Absolute, overflow: Overflow::clip(), ..default() },
        children![
            (ShownOn(&[Screen::Playing]), cover(), in_play),
            (ShownOn(&[Screen::Map, Screen::Travel]), map::full_map::bundle()),
            (ShownOn(&[Screen::Menu]), menu::bundle()),
            (ShownOn(&[Screen::Carving]), loading_screen::bundle()),
            notice::bundle(),
        ],
    ));
}

fn fit_to_canvas(
    view: Res<View>,
    mut scale: ResMut<UiScale>,
    mut root: Single<&mut Node, With<HudRoot>>,
) {
    if scale.0 != view.scale {
        scale.0 = view.scale;
    }
    let corner = view.in_window.min / view.scale;
    let (left, top, width, height) = (px(corner.x), px(corner.y), px(view.size.x), px(view.size.y));
    let fitted = Node { left, top, width, height, ..root.clone() };
    root.set_if_neq(fitted);
}

fn show_for_screen(screen: Res<State<Screen>>, mut nodes: Query<(&ShownOn, &mut Node)>) {
    for (ShownOn(screens), node) in &mut nodes {
        set_shown(node, screens.contains(screen.get()));
    }
}
