//! The full map, with its title, its legend and its line of controls.

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;

use super::marker_layer::ONWARD;
use super::{MapPane, pane};
use crate::controls::Controls;
use crate::hud::text::{LINE, label};
use crate::hud::tint::Tint;
use crate::hud::tint::palette::{BLACK, DIM, GOLD, GREY};
use crate::hud::widgets::{
    FOOTER_HEIGHT, MARGIN, Widget, centred, cover, footer, icon, rebuilds, row,
};
use crate::map::MapView;
use crate::play::{CurrentWorld, Progress};
use crate::screen::Screen;
use crate::settings::{Action, Settings};
use crate::view::View;

/// The heights of what stands above the map and under it.
const TITLE_HEIGHT: f32 = LINE + 8.0;
const LEGEND_HEIGHT: f32 = 2.0 * LINE + 7.0;

const LEGEND: [(Art, &str); 7] = [
    (Art::MapPlayer, "you"),
    (Art::MapShrine, "shrine"),
    (Art::MapTeleporter, "teleporter"),
    (Art::MapItem, "treasure"),
    (Art::MapLever, "lever"),
    (Art::MapGuardian, "guardian"),
    (Art::MapGoal, "goal"),
];

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(rebuilds::<Captions>);
}

#[derive(Component)]
pub(super) struct FullMap;

/// The words round the map.
#[derive(Component, Default, PartialEq)]
pub(super) struct Captions {
    title: &'static str,
    summary: String,
    help: String,
}

pub(in crate::hud) fn bundle() -> impl Bundle {
    // The border lies just outside the pane.
    let frame = Node {
        position_type: PositionType::Absolute,
        left: px(MARGIN - 1.0),
        right: px(MARGIN - 1.0),
        top: px(TITLE_HEIGHT - 1.0),
        bottom: px(LEGEND_HEIGHT + FOOTER_HEIGHT - 1.0),
        border: UiRect::all(px(1)),
        ..default()
    };
    let framed = (frame, Tint::new(Color::NONE).with_border(DIM), children![(FullMap, pane())]);
    (cover(), Tint::new(BLACK), children![(Captions::default(), cover()), framed])
}

pub(super) fn describe(
    map_view: Res<MapView>,
    screen: Res<State<Screen>>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    controls: Res<Controls>,
    settings: Res<Settings>,
    view: Res<View>,
    mut pane: Single<&mut MapPane, With<FullMap>>,
    mut captions: Single<&mut Captions>,
) {
    let chosen_waystone = map_view.chosen_waystone();
    let size = view.size - Vec2::new(2.0 * MARGIN, TITLE_HEIGHT + LEGEND_HEIGHT + FOOTER_HEIGHT);
    **pane = MapPane {
        chosen_waystone,
        ..MapPane::new(size, map_view.centre, map_view.tiles_per_pixel())
    };

    let [closer, further] =
        [Action::Jump, Action::Shoot].map(|it| controls.label(it, &settings.bindings));
    let labels = controls.menu_labels();
    let (confirm, cancel) = (labels.confirm, labels.cancel);
    let (title, help) = match (screen.get(), chosen_waystone) {
        (Screen::Map, _) => {
            ("Map", format!("←↑↓→ pan   {closer} closer   {further} further   {cancel} close"))
        }
        (_, None) => ("Find another waystone to travel to", format!("{cancel} close")),
        (_, Some(_)) => ("Travel to", format!("←→ choose   {confirm} travel   {cancel} stay")),
    };
    let (found, all) = progress.treasure(&current.world);
    let (explored, clock) = (progress.explored(&current.world), progress.clock());
    let summary = format!("{explored}% explored   treasure {found}/{all}   {clock}");
    captions.set_if_neq(Captions { title, summary, help });
}

impl Widget for Captions {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>) {
        let title_line = Node {
            width: percent(100),
            height: px(TITLE_HEIGHT),
            padding: UiRect::horizontal(px(MARGIN)),
            justify_content: JustifyContent::SpaceBetween,
            ..row(0.0)
        };
        parent.spawn((title_line, children![label(self.title, GOLD), label(&self.summary, GREY)]));

        let under_map = Node { bottom: px(FOOTER_HEIGHT), height: px(LEGEND_HEIGHT), ..cover() };
        parent.spawn(centred(under_map)).with_children(|legend| {
            legend.spawn(row(10.0)).with_children(|entries| {
                for (art, name) in LEGEND {
                    entries.spawn((row(2.0), children![icon(art), label(name, GREY)]));
                }
            });
            let gates = "A gate shows its keys, and blinks once you have them.";
            legend.spawn(label(format!("{ONWARD} a way not yet taken    {gates}"), GREY));
        });
        parent.spawn(footer(self.help.clone(), DIM));
    }
}
