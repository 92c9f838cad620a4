//! How each of the map's markers looks.

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;
use keyhollow_world::{Dir, Emblem, KeySet, Keys, Rect as Tiles};

use super::{MapPane, pixel_middle};
use crate::controls::MouseAction;
use crate::hud::mouse::OnClick;
use crate::hud::text::label;
use crate::hud::tint::palette::{BLACK, GOLD, WHITE};
use crate::hud::tint::{Opacity, Tint};
use crate::hud::widgets::{Blinks, Widget, centred_on, icon, placed, row};
use crate::map::{GateStatus, MapMarker};
use crate::play::{CurrentWorld, Progress};
use crate::view::{SpriteId, colour};

/// The mark of a way that has not been taken.
pub(super) const ONWARD: &str = "?";
/// The opacity of what has been taken or beaten, and of a gate that has been passed.
const DONE: f32 = 0.35;
const PASSED: f32 = 0.55;
/// Markers this many pixels outside the pane may still reach into it.
const REACH: i32 = 24;
/// Badges overlap by their rims, and stand this far above an icon that has some.
const BADGE_PITCH: f32 = 8.0;
/// The side of the area that takes a click on a waystone, and of the chosen one's innermost frame.
const WAYSTONE_SIDE: f32 = 15.0;

/// The markers of one pane, from back to front, each at its pixel of the whole map.
#[derive(Component, Default, PartialEq)]
pub(super) struct MarkerLayer(Vec<(IVec2, Look)>);

#[derive(PartialEq)]
enum Look {
    /// With the badges of some keys above it.
    Icon {
        art: Art,
        opacity: f32,
        frame: Option<Color>,
        badges: Vec<Emblem>,
    },
    Key(Emblem),
    Gate {
        badges: Vec<Emblem>,
        only_way: Option<Dir>,
        status: GateStatus,
    },
    Onward,
    /// A waystone that can be travelled to, by its index in the world's things.
    Destination {
        thing: usize,
        is_chosen: bool,
    },
}

impl MarkerLayer {
    pub(super) fn new(
        pane: MapPane,
        markers: &[(Tiles, MapMarker)],
        current: &CurrentWorld,
        progress: &Progress,
    ) -> Self {
        let mut markers: Vec<_> = markers.iter().filter(|(_, it)| is_shown(*it, pane)).collect();
        // Treasure matters least, so it lies under the rest.
        markers.sort_by_key(|(_, marker)| !matches!(marker, MapMarker::Treasure(_)));
        let keys = &current.world.layout.keys;
        let mut looks: Vec<_> = (markers.into_iter())
            .map(|&(tiles, marker)| (pane.pixel_of(tiles), Look::of(marker, pane, keys)))
            .collect();
        if let Some(chosen) = pane.chosen_waystone {
            looks.extend(progress.destinations(&current.world).map(|thing| {
                let look = Look::Destination { thing, is_chosen: thing == chosen };
                (pane.pixel_of_tile(current.thing(thing).at), look)
            }));
        }
        looks.retain(|&(at, _)| pane.pixels.inflate(REACH).contains(at));
        Self(looks)
    }
}

/// In little space, only what the player still has to do is worth its pixels.
fn is_shown(marker: MapMarker, pane: MapPane) -> bool {
    match marker {
        MapMarker::Treasure(true)
        | MapMarker::Key(_, true)
        | MapMarker::Gate(_, None, GateStatus::Passed) => !pane.is_far() && !pane.is_minimap,
        MapMarker::Treasure(false) | MapMarker::Gate(.., GateStatus::Passed) => !pane.is_far(),
        _ => true,
    }
}

impl Look {
    fn of(marker: MapMarker, pane: MapPane, keys: &Keys) -> Self {
        let emblems = |set: KeySet| set.iter().map(|key| keys.emblem(key)).collect();
        let icon = |art, is_done, badges: KeySet| {
            let is_last_shrine = marker == MapMarker::Shrine(true);
            let frame = (is_last_shrine && pane.is_close()).then_some(GOLD);
            Self::Icon {
                art,
                opacity: if is_done { DONE } else { 1.0 },
                frame,
                badges: emblems(badges),
            }
        };
        let none = KeySet::EMPTY;
        match marker {
            MapMarker::Gate(needs, only_way, status) => {
                let is_bare = status == GateStatus::Passed && pane.is_minimap;
                Self::Gate { badges: emblems(if is_bare { none } else { needs }), only_way, status }
            }
            MapMarker::Onward => Self::Onward,
            MapMarker::Key(key, false) => Self::Key(keys.emblem(key)),
            MapMarker::Key(_, is_taken) | MapMarker::Treasure(is_taken) => {
                icon(Art::MapItem, is_taken, none)
            }
            MapMarker::Lever(key, false) if pane.is_close() => {
                icon(Art::MapLever, false, key.into())
            }
            MapMarker::Lever(_, is_pulled) => icon(Art::MapLever, is_pulled, none),
            MapMarker::Teleporter(lacking, _) => icon(Art::MapTeleporter, false, lacking),
            MapMarker::Guardian(is_beaten) => icon(Art::MapGuardian, is_beaten, none),
            MapMarker::Shrine(_) => icon(Art::MapShrine, false, none),
            MapMarker::Goal => icon(Art::MapGoal, false, none),
        }
    }

    /// Spawns its nodes round the origin of `parent`.
    fn spawn(&self, parent: &mut ChildSpawnerCommands<'_>) {
        match self {
            Self::Icon { art, opacity, frame: rim, badges } => {
                spawn_badges(badges, Vec2::NEG_Y * BADGE_PITCH, parent);
                let sprite = (icon(*art), Opacity(*opacity));
                let border = UiRect::all(px(u8::from(rim.is_some())));
                let tint = Tint::new(Color::NONE).with_border(rim.unwrap_or(Color::NONE));
                let framed = (Node { border, ..row(0.0) }, tint, children![sprite]);
                parent.spawn((centred_on(Vec2::ZERO), children![framed]));
            }
            Self::Key(emblem) => {
                spawn_badges(&[*emblem], Vec2::ZERO, parent);
                parent.spawn(frame(size_of_badges(1) + 2.0, colour(emblem.colour())));
            }
            Self::Gate { badges, only_way, status } => {
                let size = size_of_badges(badges.len());
                spawn_badges(badges, Vec2::ZERO, parent);
                if *status == GateStatus::Ready && !badges.is_empty() {
                    parent.spawn((Blinks, frame(size + 2.0, WHITE)));
                    parent.spawn((Blinks, frame(size + 4.0, GOLD)));
                }
                if let Some(way) = only_way {
                    let ahead = IVec2::from(way.delta()).as_vec2();
                    let beside =
                        if badges.is_empty() { Vec2::ZERO } else { (size / 2.0).floor() + 2.0 };
                    parent.spawn((centred_on(ahead * beside), children![arrow(*way)]));
                }
            }
            Self::Onward => {
                parent.spawn((centred_on(Vec2::ZERO), children![label(ONWARD, GOLD)]));
            }
            Self::Destination { thing, is_chosen } => {
                let click = OnClick(MouseAction::ClickWaystone(*thing));
                parent.spawn((frame(Vec2::splat(WAYSTONE_SIDE), Color::NONE), click));
                // Larger than a gate's frames, which may be blinking all round it.
                let rings = if *is_chosen { &[BLACK, WHITE, WHITE, BLACK][..] } else { &[] };
                for (ring, &colour) in rings.iter().enumerate() {
                    let side = WAYSTONE_SIDE + 2.0 * ring as f32;
                    parent.spawn((frame(Vec2::splat(side), colour), Pickable::IGNORE));
                }
            }
        }
    }
}

/// `bevy_ui` does not clip a turned node rightly, so the arrows are drawn both ways and mirrored.
fn arrow(way: Dir) -> impl Bundle {
    let art = if way.is_horizontal() { Art::MapArrowRight } else { Art::MapArrowDown };
    (icon(art), ImageNode { flip_x: way == Dir::West, flip_y: way == Dir::North, ..default() })
}

fn size_of_badges(count: usize) -> Vec2 {
    Vec2::new(BADGE_PITCH * count as f32, BADGE_PITCH) + 1.0
}

fn spawn_badges(badges: &[Emblem], middle: Vec2, parent: &mut ChildSpawnerCommands<'_>) {
    for (index, &emblem) in badges.iter().enumerate() {
        let from_middle = index as f32 - (badges.len() - 1) as f32 / 2.0;
        let at = middle + Vec2::X * BADGE_PITCH * from_middle;
        parent.spawn((centred_on(at), children![icon(SpriteId::Badge(emblem))]));
    }
}

/// A line of one pixel round the inside of an area that is centred on the origin.
fn frame(size: Vec2, colour: Color) -> impl Bundle {
    let node =
        Node { width: px(size.x), height: px(size.y), border: UiRect::all(px(1)), ..default() };
    (placed(-size / 2.0, node), Tint::new(Color::NONE).with_border(colour))
}

impl Widget for MarkerLayer {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>) {
        for (at, look) in &self.0 {
            let is_passed = matches!(look, Look::Gate { status: GateStatus::Passed, .. });
            let opacity = Opacity(if is_passed { PASSED } else { 1.0 });
            let origin = placed(pixel_middle(*at), default());
            parent.spawn((origin, opacity)).with_children(|marker| look.spawn(marker));
        }
    }
}
