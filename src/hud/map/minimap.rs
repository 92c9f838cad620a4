//! The top right corner: the minimap, and the seed under it.

use bevy::prelude::*;

use super::{MapPane, pane};
use crate::hud::text::{label, shorten};
use crate::hud::tint::palette::{BLACK, GREY, WHITE};
use crate::hud::tint::{Opacity, Tint};
use crate::hud::widgets::{MARGIN, Widget, rebuilds, set_shown};
use crate::play::{CurrentWorld, Hero, coordinates};
use crate::settings::Settings;
use crate::view::View;

const SIZE: Vec2 = Vec2::new(84.0, 54.0);
const TILES_PER_PIXEL: f32 = 1.5;
/// A chamber is hardly a screen wide, and its markers would cover it.
const TILES_PER_PIXEL_IN_CHAMBERS: f32 = 0.5;
/// The minimap's opacity, and the same while it covers some of the hero's phrase, or the hero is
/// within so many pixels of it.
const OPACITY: f32 = 0.92;
const OPACITY_OVER_HERO: f32 = 0.25;
const HERO_CLEARANCE: f32 = 14.0;
/// How briskly it goes from one to the other, for `smooth_nudge`.
const FADE_RATE: f32 = 10.0;
const SEED_WIDTH: f32 = 110.0;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(rebuilds::<SeedLabel>);
}

#[derive(Component)]
pub(super) struct MinimapFrame;

#[derive(Component)]
pub(super) struct Minimap;

#[derive(Component, Default, PartialEq)]
pub(super) struct SeedLabel(String);

pub(in crate::hud) fn bundle() -> impl Bundle {
    let corner = Node {
        position_type: PositionType::Absolute,
        // The frame lies outside the margin.
        right: px(MARGIN - 1.0),
        top: px(MARGIN - 1.0),
        flex_direction: FlexDirection::Column,
        align_items: AlignItems::End,
        row_gap: px(1),
        ..default()
    };
    let frame = Node {
        box_sizing: BoxSizing::ContentBox,
        width: px(SIZE.x),
        height: px(SIZE.y),
        border: UiRect::all(px(1)),
        ..default()
    };
    let tint = Tint::new(BLACK.with_alpha(0.92)).with_border(GREY.with_alpha(0.85));
    let minimap = (MinimapFrame, frame, tint, Opacity(OPACITY), children![(Minimap, pane())]);
    (corner, children![minimap, (SeedLabel::default(), Node::default())])
}

pub(super) fn describe(
    hero: Single<&Hero>,
    current: Res<CurrentWorld>,
    settings: Res<Settings>,
    view: Res<View>,
    time: Res<Time<Real>>,
    frame: Single<(&mut Node, &mut Opacity), With<MinimapFrame>>,
    mut pane: Single<&mut MapPane, With<Minimap>>,
    mut seed: Single<&mut SeedLabel>,
) {
    if seed.0 != current.world.seed.as_str() {
        seed.0 = current.world.seed.to_string();
    }
    let (node, mut opacity) = frame.into_inner();
    set_shown(node, settings.minimap);
    if !settings.minimap {
        return;
    }
    let corner = Vec2::new(view.size.x - MARGIN - SIZE.x, MARGIN);
    let near = Rect::from_corners(corner, corner + SIZE).inflate(HERO_CLEARANCE);
    let hides_hero = near.contains(view.on_canvas(hero.middle()));
    let feet = hero.player().body().feet();
    let under =
        [near.min, near.max].map(|it| view.centre + (it - view.size / 2.0) * Vec2::new(1.0, -1.0));
    let under = Rect::from_corners(under[0], under[1]).inflate(-HERO_CLEARANCE);
    let hides_phrase = (current.phrase_at(feet))
        .is_some_and(|phrase| !coordinates::area(phrase.tiles).intersect(under).is_empty());
    let wanted = if hides_hero || hides_phrase { OPACITY_OVER_HERO } else { OPACITY };
    opacity.0.smooth_nudge(&wanted, FADE_RATE, time.delta_secs());

    let is_chamber = current.is_chamber(hero.room());
    let scale = if is_chamber { TILES_PER_PIXEL_IN_CHAMBERS } else { TILES_PER_PIXEL };
    let centre = IVec2::new(feet.x, feet.y).as_vec2();
    **pane = MapPane { is_minimap: true, ..MapPane::new(SIZE, centre, scale) };
}

impl Widget for SeedLabel {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>) {
        if !self.0.is_empty() {
            let words = shorten(&format!("seed {}", self.0), SEED_WIDTH);
            let strip = Node { padding: UiRect::horizontal(px(2)), ..default() };
            parent.spawn((
                strip,
                Tint::new(BLACK.with_alpha(0.67)),
                children![label(words, WHITE)],
            ));
        }
    }
}
