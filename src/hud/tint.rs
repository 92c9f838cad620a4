//! The HUD's colours, and fading a node together with all its children, which `bevy_ui` cannot.

use bevy::prelude::*;

use super::{HudRoot, HudSystems};

pub(super) mod palette {
    use bevy::prelude::Color;

    pub(in crate::hud) const WHITE: Color = Color::srgb_u8(244, 240, 232);
    pub(in crate::hud) const GREY: Color = Color::srgb_u8(164, 164, 184);
    pub(in crate::hud) const DIM: Color = Color::srgb_u8(104, 102, 126);
    pub(in crate::hud) const GOLD: Color = Color::srgb_u8(255, 214, 104);
    pub(in crate::hud) const RED: Color = Color::srgb_u8(236, 84, 100);
    pub(in crate::hud) const BLACK: Color = Color::srgb_u8(12, 10, 22);
    /// Round the letters.
    pub(in crate::hud) const RIM: Color = Color::srgb_u8(20, 15, 34);
}

/// How long words take to fade in or out.
pub(super) const FADE_SECONDS: f32 = 0.25;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, apply.in_set(HudSystems::Style));
}

/// A node's colours before any fading. `main` is that of its text or picture, or else its background.
#[derive(Component, Clone, Copy, PartialEq)]
#[require(Node)]
pub(super) struct Tint {
    main: Color,
    border: Color,
}

impl Tint {
    pub(super) const fn new(main: Color) -> Self {
        Self { main, border: Color::NONE }
    }

    pub(super) const fn with_border(self, border: Color) -> Self {
        Self { border, ..self }
    }
}

/// How opaque a node and all that is in it are, from 0 to 1.
#[derive(Component, Clone, Copy, PartialEq)]
pub(super) struct Opacity(pub f32);

impl Opacity {
    /// For what is so many seconds from appearing or vanishing.
    pub(super) fn fading(seconds: f32) -> Self {
        Self((seconds / FADE_SECONDS).clamp(0.0, 1.0))
    }
}

fn apply(
    root: Single<Entity, With<HudRoot>>,
    tree: Query<(&Node, Option<&Opacity>, Option<&Children>)>,
    mut tinted: Query<(
        &Tint,
        Option<&mut TextColor>,
        Option<&mut ImageNode>,
        &mut BackgroundColor,
        &mut BorderColor,
    )>,
) {
    let mut waiting = vec![(*root, 1.0)];
    while let Some((entity, inherited)) = waiting.pop() {
        let Ok((node, own, children)) = tree.get(entity) else { continue };
        if node.display == Display::None {
            continue;
        }
        let opacity = inherited * own.map_or(1.0, |own| own.0);
        waiting.extend(children.into_iter().flatten().map(|&child| (child, opacity)));

        let Ok((tint, text, image, background, mut border)) = tinted.get_mut(entity) else {
            continue;
        };
        let faded = |colour: Color| colour.with_alpha(colour.alpha() * opacity);
        let mut main = match (text, image) {
            (Some(text), _) => text.map_unchanged(|text| &mut text.0),
            (_, Some(image)) => image.map_unchanged(|image| &mut image.color),
            _ => background.map_unchanged(|background| &mut background.0),
        };
        main.set_if_neq(faded(tint.main));
        border.set_if_neq(BorderColor::all(faded(tint.border)));
    }
}
