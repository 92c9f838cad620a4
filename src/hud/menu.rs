//! The open menu: its title, its rows in a panel, and a note on the chosen row.

use std::ops::Range;

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;

use super::HudSystems;
use super::mouse::{OnClick, OnHover};
use super::text::{LINE, heading, label, paragraph, shorten, width_of};
use super::tint::palette::{DIM, GOLD, GREY, WHITE};
use super::tint::{Opacity, Tint};
use super::widgets::{
    FOOTER_HEIGHT, Widget, centred, cover, footer, icon, panel, placed, rebuilds, row,
};
use crate::controls::{Controls, MouseAction};
use crate::menu::{Menu, Page, Row, VICTORY_PAUSE};
use crate::play::{CurrentWorld, Progress};
use crate::screen::Screen;
use crate::view::{SpriteId, Sprites, View};

const ROW_HEIGHT: f32 = LINE + 2.0;
/// From the panel's edge to its rows, and from a row's edge to its words.
const PANEL_PADDING: Vec2 = Vec2::new(17.0, 9.0);
const ROW_PADDING: f32 = 3.0;
/// The line between a page's figures and its rows, with the space round it.
const DIVIDER_HEIGHT: f32 = 9.0;
/// Between the title, the panel and the note, and above them all.
const GAP: f32 = 4.0;
const NOTE_LINES: f32 = 2.0;
const NOTE_MARGIN: f32 = 20.0;
/// The least width that a row keeps for its label, however long its value is.
const LEAST_LABEL_WIDTH: f32 = 40.0;
const FADE_IN_SECONDS: f32 = 0.08;
const VICTORY_FADE_IN_SECONDS: f32 = 0.5;

pub(super) fn plugin(app: &mut App) {
    let describe = describe.in_set(HudSystems::Describe).run_if(in_state(Screen::Menu));
    app.add_plugins(rebuilds::<MenuPage>).add_systems(Update, describe);
}

#[derive(Component, Default, PartialEq)]
struct MenuPage {
    page: Page,
    /// The names and values that stand above the rows.
    figures: Vec<(&'static str, String)>,
    rows: Vec<Row>,
    cursor: usize,
    /// The rows that there is space for.
    shown: Range<usize>,
    help: String,
    canvas_width: f32,
}

pub(super) fn bundle() -> impl Bundle {
    let padding = UiRect { top: px(GAP), bottom: px(FOOTER_HEIGHT), ..default() };
    (MenuPage::default(), Opacity(1.0), centred(Node { padding, row_gap: px(GAP), ..cover() }))
}

fn figures(page: Page, current: &CurrentWorld, progress: &Progress) -> Vec<(&'static str, String)> {
    let (found, all) = progress.treasure(&current.world);
    match page {
        Page::Victory => vec![
            ("Time", progress.clock()),
            ("Treasure", format!("{found} of {all}")),
            ("Map", format!("{}%", progress.explored(&current.world))),
            ("Deaths", progress.deaths.to_string()),
            ("Seed", current.world.seed.to_string()),
        ],
        Page::Shrine => vec![("You have", format!("{} coins", progress.coins))],
        _ => Vec::new(),
    }
}

const fn panel_width(page: Page) -> f32 {
    match page {
        Page::Pause => 170.0,
        Page::Settings | Page::Assists | Page::Shrine | Page::Victory => 210.0,
        Page::Controls | Page::NewWorld => 280.0,
        Page::Runs => 340.0,
    }
}

/// How many rows fit on a canvas, with all else that a page has.
fn rows_that_fit(canvas_height: f32, title_height: f32, figures: usize) -> usize {
    let figures = if figures == 0 { 0.0 } else { figures as f32 * ROW_HEIGHT + DIVIDER_HEIGHT };
    let panel = 2.0 * PANEL_PADDING.y + figures;
    let taken = title_height + panel + NOTE_LINES * LINE + 3.0 * GAP + FOOTER_HEIGHT;
    (((canvas_height - taken) / ROW_HEIGHT) as usize).max(1)
}

/// Scrolls no further than it takes to show the cursor, so that rows stay still under the mouse.
fn scrolled(first_before: usize, cursor: usize, fitting: usize, rows: usize) -> Range<usize> {
    let count = fitting.min(rows);
    let first = first_before.max((cursor + 1).saturating_sub(count)).min(cursor).min(rows - count);
    first..first + count
}

fn describe(
    menu: Res<Menu>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    controls: Res<Controls>,
    view: Res<View>,
    mut sprites: Sprites<'_>,
    widget: Single<(&mut MenuPage, &mut Opacity)>,
) {
    let (mut page, mut opacity) = widget.into_inner();
    let faded_in = match menu.page {
        // The goal's burst of light is seen first. The page is whole once it takes buttons.
        Page::Victory => 1.0 - (VICTORY_PAUSE - menu.age) / VICTORY_FADE_IN_SECONDS,
        _ => menu.age / FADE_IN_SECONDS,
    };
    *opacity = Opacity(faded_in.clamp(0.0, 1.0));

    let figures = figures(menu.page, &current, &progress);
    let has_logo = menu.page == Page::Pause;
    let title_height = if has_logo { sprites.animation(SpriteId::Logo).size.y } else { 2.0 * LINE };
    let fitting = rows_that_fit(view.size.y, title_height, figures.len());
    let labels = controls.menu_labels();
    let mut help = format!("↑↓ choose   {} confirm", labels.confirm);
    if menu.page != Page::Victory {
        help += &format!("   {} back", labels.cancel);
    }
    let shown = scrolled(page.shown.start, menu.cursor, fitting, menu.rows.len());
    page.set_if_neq(MenuPage {
        page: menu.page,
        figures,
        rows: menu.rows.clone(),
        cursor: menu.cursor,
        shown,
        help,
        canvas_width: view.size.x,
    });
}

impl Widget for MenuPage {
    fn spawn_children(&self, parent: &mut ChildSpawnerCommands<'_>) {
        match self.page {
            Page::Pause => parent.spawn(icon(SpriteId::Logo)),
            page => parent.spawn(heading(page.title(), GOLD)),
        };
        let node = Node {
            flex_direction: FlexDirection::Column,
            width: px(panel_width(self.page)),
            padding: UiRect::axes(px(PANEL_PADDING.x), px(PANEL_PADDING.y)),
            ..default()
        };
        parent.spawn((panel(), node)).with_children(|panel| {
            self.spawn_figures(panel);
            self.shown.clone().for_each(|index| self.spawn_row(index, panel));
            self.spawn_scroll_arrows(panel);
        });

        let width = self.canvas_width - 2.0 * NOTE_MARGIN;
        let note = self.rows.get(self.cursor).map_or("", |row| &row.note);
        // Breaking at a space wastes a little of each line.
        let note = shorten(note, NOTE_LINES * (width - NOTE_MARGIN));
        let (width, height) = (px(width), px(NOTE_LINES * LINE));
        let node = Node { width, height, flex_direction: FlexDirection::Column, ..default() };
        parent.spawn((node, children![paragraph(note, WHITE)]));
        parent.spawn(footer(self.help.clone(), GREY));
    }
}

/// A line of the panel, with words at both ends.
fn line() -> Node {
    Node {
        height: px(ROW_HEIGHT),
        padding: UiRect::horizontal(px(ROW_PADDING)),
        justify_content: JustifyContent::SpaceBetween,
        ..row(0.0)
    }
}

impl MenuPage {
    /// The width that a line has for words.
    fn line_width(&self) -> f32 {
        panel_width(self.page) - 2.0 * (PANEL_PADDING.x + ROW_PADDING)
    }

    fn spawn_figures(&self, panel: &mut ChildSpawnerCommands<'_>) {
        for (name, value) in &self.figures {
            let value = shorten(value, self.line_width() - width_of(name) - ROW_PADDING);
            panel.spawn((line(), children![label(*name, GREY), label(value, GOLD)]));
        }
        if !self.figures.is_empty() {
            let margin = UiRect::axes(px(ROW_PADDING), px((DIVIDER_HEIGHT - 1.0) / 2.0));
            panel.spawn((
                Node { height: px(1), margin, ..default() },
                Tint::new(DIM.with_alpha(0.6)),
            ));
        }
    }

    fn spawn_row(&self, index: usize, panel: &mut ChildSpawnerCommands<'_>) {
        let (entry, is_chosen) = (&self.rows[index], index == self.cursor);
        let (colour, value_colour) = match (entry.is_enabled, is_chosen) {
            (false, _) => (DIM, DIM),
            (true, true) => (GOLD, GOLD),
            (true, false) => (WHITE, GREY),
        };
        let highlight = Tint::new(if is_chosen { GOLD.with_alpha(0.03) } else { Color::NONE });
        let mouse = (OnHover(MouseAction::Hover(index)), OnClick(MouseAction::Click(index)));
        let has_arrows = is_chosen && entry.is_adjustable();
        let arrows_width = if has_arrows { width_of("←  →") } else { 0.0 };
        let value = shorten(&entry.value, self.line_width() - arrows_width - LEAST_LABEL_WIDTH);
        let words = shorten(&entry.label, self.line_width() - arrows_width - width_of(&value));

        panel.spawn((line(), highlight, mouse)).with_children(|line| {
            if is_chosen {
                line.spawn((icon(Art::Cursor), placed(Vec2::new(-11.0, 3.0), default())));
            }
            line.spawn(label(words, colour));
            line.spawn(row(0.0)).with_children(|right| {
                let arrow =
                    |words, by| (label(words, colour), OnClick(MouseAction::Adjust(index, by)));
                if has_arrows {
                    right.spawn(arrow("← ", -1));
                }
                right.spawn(label(value, value_colour));
                if has_arrows {
                    right.spawn(arrow(" →", 1));
                }
            });
        });
    }

    /// Arrows that tell of more rows, and scroll to the next when they are clicked.
    fn spawn_scroll_arrows(&self, panel: &mut ChildSpawnerCommands<'_>) {
        let beside_rows = Node { position_type: PositionType::Absolute, right: px(8), ..default() };
        let mut spawn = |arrow: &str, next_row: usize, node: Node| {
            panel.spawn((
                node,
                OnClick(MouseAction::Hover(next_row)),
                children![label(arrow, GREY)],
            ));
        };
        if let Some(above) = self.shown.start.checked_sub(1) {
            spawn("↑", above, Node { top: px(PANEL_PADDING.y), ..beside_rows.clone() });
        }
        if self.shown.end < self.rows.len() {
            spawn("↓", self.shown.end, Node { bottom: px(PANEL_PADDING.y), ..beside_rows });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_scrolls_only_when_the_cursor_leaves_it() {
        assert_eq!(scrolled(0, 4, 5, 20), 0..5);
        assert_eq!(scrolled(0, 5, 5, 20), 1..6);
        assert_eq!(scrolled(10, 12, 5, 20), 10..15);
        assert_eq!(scrolled(10, 3, 5, 20), 3..8);
        assert_eq!(scrolled(10, 2, 5, 3), 0..3, "a shorter page has opened");
    }
}
