//! The minimap and the full map. Each is a [`MapPane`]: a picture of the rooms, with markers on it.

pub(super) mod full_map;
mod marker_layer;
pub(super) mod minimap;
mod picture;

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;
use keyhollow_world::{Pos, Rect as Tiles};

use super::HudSystems;
use super::widgets::{centred_on, icon, move_to, rebuilds};
use crate::map::MapMarkers;
use crate::play::{CurrentWorld, Hero, Progress, RunStarted};
use crate::screen::Screen;
use marker_layer::MarkerLayer;
use picture::RoomsImage;

pub(super) fn plugin(app: &mut App) {
    let is_full_map_open = in_state(Screen::Map).or_else(in_state(Screen::Travel));
    let aim_panes = (
        minimap::describe.run_if(in_state(Screen::Playing)),
        full_map::describe.run_if(is_full_map_open),
    );
    app.add_plugins((rebuilds::<MarkerLayer>, minimap::plugin, full_map::plugin))
        .add_observer(|_: On<RunStarted>, mut pictures: Query<&mut RoomsImage>| {
            pictures.iter_mut().for_each(|mut picture| *picture = default());
        })
        .add_systems(Update, (aim_panes, describe_layers).chain().in_set(HudSystems::Describe))
        .add_systems(Update, picture::redraw.in_set(HudSystems::Build));
}

/// A window on the map. It is written in each frame in which it is shown.
///
/// The whole map is an image of so many tiles to a pixel, and places on it are in those pixels.
#[derive(Component, Clone, Copy, Default, PartialEq)]
struct MapPane {
    /// The pixels that it shows. They are whole, so that nothing shimmers as it pans.
    pixels: IRect,
    tiles_per_pixel: f32,
    /// The minimap has space only for what the player has still to do.
    is_minimap: bool,
    /// The waystone that is chosen to travel to.
    chosen_waystone: Option<usize>,
}

impl MapPane {
    /// A pane of so many pixels, centred on a point in tiles.
    fn new(size: Vec2, centre: Vec2, tiles_per_pixel: f32) -> Self {
        let min = (centre / tiles_per_pixel).as_ivec2() - size.as_ivec2() / 2;
        Self { pixels: IRect { min, max: min + size.as_ivec2() }, tiles_per_pixel, ..default() }
    }

    /// The pixel at the middle of some tiles.
    fn pixel_of(self, tiles: Tiles) -> IVec2 {
        let ends = IVec2::new(tiles.min.x + tiles.max.x + 1, tiles.min.y + tiles.max.y + 1);
        (ends.as_vec2() / 2.0 / self.tiles_per_pixel).as_ivec2()
    }

    fn pixel_of_tile(self, at: Pos) -> IVec2 {
        self.pixel_of(Tiles::spanning(at, at))
    }

    fn tile_at(self, pixel: IVec2) -> Pos {
        let tile = (pixel.as_vec2() * self.tiles_per_pixel).floor().as_ivec2();
        Pos::new(tile.x, tile.y)
    }

    /// The tiles under it, and under a margin of so many pixels.
    fn tiles(self, margin: i32) -> Tiles {
        let pixels = self.pixels.inflate(margin);
        Tiles::spanning(self.tile_at(pixels.min), self.tile_at(pixels.max))
    }

    /// Whether it is zoomed in far enough for details, such as where a teleporter leads.
    fn is_close(self) -> bool {
        self.tiles_per_pixel <= 1.0
    }

    /// Whether it is zoomed out so far that treasure would cover the rooms.
    fn is_far(self) -> bool {
        self.tiles_per_pixel > 2.0
    }
}

#[derive(Component)]
struct HeroMarker;

/// A pane, which fills its parent.
fn pane() -> impl Bundle {
    let over = |sprite| (centred_on(Vec2::ZERO), children![icon(sprite)]);
    (
        MapPane::default(),
        Node { flex_grow: 1.0, overflow: Overflow::clip(), ..default() },
        children![
            picture::bundle(),
            (MarkerLayer::default(), Node::default()),
            (HeroMarker, Node::default(), children![over(Art::MapPlayer), over(Art::MapCorners)]),
        ],
    )
}

fn describe_layers(
    panes: Query<(&MapPane, &Children), Changed<MapPane>>,
    mut layers: Query<(Option<&mut RoomsImage>, Option<&mut MarkerLayer>, &mut Node)>,
    hero: Single<&Hero>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    all_markers: Res<MapMarkers>,
) {
    for (&pane, children) in panes.iter().filter(|(pane, _)| !pane.pixels.is_empty()) {
        // A teleporter's dotted line may come from well outside the pane.
        let markers = all_markers.within(pane.tiles(pane.pixels.width()), &current, &progress);
        let mut layers = layers.iter_many_mut(children);
        while let Some(layer) = layers.fetch_next() {
            match layer {
                (Some(mut picture), ..) => {
                    picture.set_if_neq(RoomsImage::new(pane, &markers, hero.room(), &progress));
                }
                (_, Some(mut layer), node) => {
                    layer.set_if_neq(MarkerLayer::new(pane, &markers, &current, &progress));
                    move_to(node, -pane.pixels.min.as_vec2());
                }
                (.., hero_marker) => {
                    let here = pane.pixel_of_tile(hero.player().body().feet());
                    move_to(hero_marker, pixel_middle(here - pane.pixels.min));
                }
            }
        }
    }
}

/// Icons have odd sides, so they lie on whole pixels when they are centred on the middle of one.
fn pixel_middle(pixel: IVec2) -> Vec2 {
    pixel.as_vec2() + 0.5
}
