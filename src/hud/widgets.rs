//! The parts that the HUD is built from: icons, panels, gauges and rows.

use bevy::prelude::*;
use keyhollow_assets::art::PANEL_BORDER;

use super::HudSystems;
use super::text::{LINE, label};
use super::tint::{Tint, palette};
use crate::view::{SpriteId, Sprites};

/// Pixels from the edge of the canvas to what stands along it.
pub(super) const MARGIN: f32 = 6.0;
/// The height of a [`footer`].
pub(super) const FOOTER_HEIGHT: f32 = LINE + 3.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (show_icons, blink).in_set(HudSystems::Style));
}

/// A component that says what its node shows. Whenever it changes, the node's children are spawned
/// anew, so set it with `set_if_neq`.
pub(super) trait Widget: Component + PartialEq {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>);
}

/// The plugin that keeps one kind of widget up to date.
pub(super) fn rebuilds<W: Widget>(app: &mut App) {
    let rebuild = |widgets: Query<(Entity, &W), Changed<W>>, mut commands: Commands| {
        for (entity, widget) in &widgets {
            let mut node = commands.entity(entity);
            node.despawn_children().with_children(|parent| widget.spawn_children(parent));
        }
    };
    app.add_systems(Update, rebuild.in_set(HudSystems::Build));
}

/// A node that covers its parent.
pub(super) fn cover() -> Node {
    Node {
        position_type: PositionType::Absolute,
        width: percent(100),
        height: percent(100),
        ..default()
    }
}

/// A node whose children stand side by side, so many pixels apart.
pub(super) fn row(gap: f32) -> Node {
    Node { align_items: AlignItems::Center, column_gap: px(gap), ..default() }
}

/// A node whose children stand under each other, centred both ways.
pub(super) fn centred(node: Node) -> Node {
    Node {
        flex_direction: FlexDirection::Column,
        align_items: AlignItems::Center,
        justify_content: JustifyContent::Center,
        ..node
    }
}

/// A node with its top left corner at a place in its parent.
pub(super) fn placed(at: Vec2, node: Node) -> Node {
    Node { position_type: PositionType::Absolute, left: px(at.x), top: px(at.y), ..node }
}

/// A node of no size, whose children are centred on a point.
pub(super) fn centred_on(at: Vec2) -> Node {
    centred(placed(at, Node { width: px(0), height: px(0), ..default() }))
}

pub(super) fn move_to(mut node: Mut<'_, Node>, at: Vec2) {
    let moved = placed(at, node.clone());
    node.set_if_neq(moved);
}

pub(super) fn set_shown(node: Mut<'_, Node>, is_shown: bool) {
    let display = if is_shown { Display::Flex } else { Display::None };
    node.map_unchanged(|node| &mut node.display).set_if_neq(display);
}

/// A sprite in the HUD. It plays in real time, so it moves while the game is paused.
#[derive(Component)]
#[require(ImageNode, Tint::new(Color::WHITE))]
pub(super) struct Icon {
    sprite: SpriteId,
    /// How many times its own size it is. `None` leaves the size to its node.
    scale: Option<f32>,
}

pub(super) fn icon(sprite: impl Into<SpriteId>) -> Icon {
    Icon { sprite: sprite.into(), scale: Some(1.0) }
}

pub(super) fn large_icon(sprite: impl Into<SpriteId>) -> Icon {
    Icon { sprite: sprite.into(), scale: Some(2.0) }
}

/// A picture behind a node's children, whose middle is stretched and whose border is not.
pub(super) fn stretched(sprite: SpriteId, border: BorderRect) -> impl Bundle {
    let image_mode = NodeImageMode::Sliced(TextureSlicer { border, ..default() });
    let image = ImageNode { image_mode, visual_box: VisualBox::BorderBox, ..default() };
    (Icon { sprite, scale: None }, image)
}

/// The dark panel with the gilt frame.
pub(super) fn panel() -> impl Bundle {
    stretched(SpriteId::Panel, BorderRect::all(PANEL_BORDER as f32))
}

fn show_icons(
    time: Res<Time<Real>>,
    mut icons: Query<(Ref<Icon>, &mut ImageNode, &mut Node)>,
    mut sprites: Sprites<'_>,
) {
    for (icon, image, mut node) in &mut icons {
        let animation = sprites.animation(icon.sprite);
        let frame = animation.frame_at(time.elapsed_secs_wrapped());
        image.map_unchanged(|image| &mut image.image).set_if_neq(frame);
        if let Some(scale) = icon.scale.filter(|_| icon.is_added()) {
            let size = animation.size * scale;
            (node.width, node.height, node.flex_shrink) = (px(size.x), px(size.y), 0.0);
        }
    }
}

/// A node that is seen and hidden by turns, to catch the eye.
#[derive(Component)]
pub(super) struct Blinks;

pub(super) fn is_blink_on(time: &Time<Real>) -> bool {
    const PERIOD: f32 = 0.5;
    const SECONDS_ON: f32 = 0.3;
    time.elapsed_secs_wrapped() % PERIOD < SECONDS_ON
}

fn blink(time: Res<Time<Real>>, mut nodes: Query<&mut Visibility, With<Blinks>>) {
    let shown = if is_blink_on(&time) { Visibility::Inherited } else { Visibility::Hidden };
    for mut visibility in &mut nodes {
        visibility.set_if_neq(shown);
    }
}

/// A bar with a dark border, of whose inner width so many pixels are full.
pub(super) fn gauge(size: Vec2, full: u32, colour: Color) -> impl Bundle {
    let track = Node {
        box_sizing: BoxSizing::ContentBox,
        width: px(size.x),
        height: px(size.y),
        border: UiRect::all(px(1)),
        ..default()
    };
    let tint = Tint::new(palette::DIM.with_alpha(0.6)).with_border(palette::BLACK);
    (track, tint, children![(Node { width: px(full), ..default() }, Tint::new(colour))])
}

/// A line of text on a dark strip, in the middle of its parent's lower edge.
pub(super) fn footer(words: String, colour: Color) -> impl Bundle {
    let edge = Node { top: Val::Auto, bottom: px(0), height: px(FOOTER_HEIGHT), ..cover() };
    let strip = Node { padding: UiRect::horizontal(px(6)), height: percent(100), ..row(0.0) };
    let backing = Tint::new(palette::BLACK.with_alpha(0.8));
    (centred(edge), children![(strip, backing, children![label(words, colour)])])
}
