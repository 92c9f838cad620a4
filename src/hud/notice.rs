//! The panel that shows a message about files or settings, over any screen.

use bevy::prelude::*;

use super::HudSystems;
use super::text::paragraph;
use super::tint::palette::GREY;
use super::widgets::{FOOTER_HEIGHT, Widget, centred, panel, rebuilds, set_shown};
use crate::notices::Notices;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(rebuilds::<Notice>).add_systems(Update, describe.in_set(HudSystems::Describe));
}

#[derive(Component, Default, PartialEq)]
struct Notice(String);

pub(super) fn bundle() -> impl Bundle {
    let node = Node {
        position_type: PositionType::Absolute,
        left: px(18),
        right: px(18),
        bottom: px(FOOTER_HEIGHT),
        padding: UiRect::axes(px(12), px(7)),
        ..default()
    };
    (Notice::default(), panel(), Node { align_items: AlignItems::Stretch, ..centred(node) })
}

fn describe(notices: Res<Notices>, widget: Single<(&mut Notice, &mut Node)>) {
    let (mut notice, node) = widget.into_inner();
    set_shown(node, notices.current().is_some());
    notice.set_if_neq(Notice(notices.current().unwrap_or_default().to_owned()));
}

impl Widget for Notice {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>) {
        parent.spawn(paragraph(&self.0, GREY));
    }
}
