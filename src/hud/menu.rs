//! Paints the open menu, and the wait for a new world.

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;

use super::sheet::{
    DIM, GOLD, GREY, INK, LEFT, LINE, MIDDLE, RIGHT, Sheet, Stamp, TOP, WHITE, area, shorten,
    width_of, wrap,
};
use crate::controls::Controls;
use crate::menu::{Menu, Page, Row, VICTORY_PAUSE};
use crate::play::{Progress, Stage};

const PITCH: i32 = LINE + 2;
const PADDING: i32 = 20;

/// The figures that stand above a page's rows.
fn facts(page: Page, stage: &Stage, progress: &Progress) -> Vec<(&'static str, String)> {
    let (found, all) = progress.treasure(&stage.world);
    match page {
        Page::Victory => vec![
            ("Time", progress.clock()),
            ("Treasure", format!("{found} of {all}")),
            ("Map", format!("{}%", progress.explored(&stage.world))),
            ("Deaths", progress.deaths.to_string()),
            ("Seed", stage.world.seed.to_string()),
        ],
        Page::Shrine => vec![("You have", format!("{} coins", progress.coins))],
        _ => Vec::new(),
    }
}

pub(super) fn paint(
    menu: Res<Menu>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    controls: Res<Controls>,
    mut sheet: ResMut<Sheet>,
) {
    let (size, facts) = (sheet.size, facts(menu.page, &stage, &progress));
    let width = match menu.page {
        Page::Pause => 170,
        Page::Controls | Page::Runs | Page::NewWorld => 280,
        _ => 210,
    };
    let (title_height, foot_height) = (2 * LINE + 12, 3 * LINE + 8);
    let facts_height = facts.len() as i32 * PITCH + if facts.is_empty() { 0 } else { 9 };
    let fitting =
        ((size.y - title_height - foot_height - facts_height - 24) / PITCH).max(1) as usize;
    let shown = menu.rows.len().min(fitting);
    let first = menu.cursor.saturating_sub(shown / 2).min(menu.rows.len() - shown);
    let height = facts_height + shown as i32 * PITCH + 18;
    let top = (size.y - height + title_height - foot_height) / 2;
    let panel = area(IVec2::new((size.x - width) / 2, top), IVec2::new(width, height));

    sheet.opacity = match menu.page {
        // The goal's burst of light is seen first. The page is whole once it takes buttons.
        Page::Victory => (1.0 - (VICTORY_PAUSE - menu.age) / 0.5).clamp(0.0, 1.0),
        _ => (menu.age / 0.08).min(1.0),
    };
    let title = if menu.page == Page::Pause {
        (Stamp::Logo, 1)
    } else {
        (Stamp::text(menu.page.title(), GOLD), 2)
    };
    sheet.stamp_large(title.0, IVec2::new(size.x / 2, top - 6), Vec2::new(0.5, 1.0), title.1);
    sheet.panel(panel);

    let (left, right, mut y) = (panel.min.x + PADDING, panel.max.x - PADDING, top + 10);
    for (name, value) in &facts {
        sheet.text(name, IVec2::new(left, y), LEFT, GREY);
        sheet.text(shorten(value, width / 2), IVec2::new(right, y), RIGHT, GOLD);
        y += PITCH;
    }
    if !facts.is_empty() {
        sheet.fill(IRect::new(left, y + 2, right, y + 3), DIM, 160);
        y += 9;
    }
    for (index, row) in menu.rows.iter().enumerate().skip(first).take(shown) {
        paint_row(row, index == menu.cursor, IRect::new(left, y, right, y + LINE), &mut sheet);
        y += PITCH;
    }
    for (has_more, arrow, y) in
        [(first > 0, '↑', top + 14), (first + shown < menu.rows.len(), '↓', y - 8)]
    {
        if has_more {
            sheet.text(arrow, IVec2::new(panel.max.x - 10, y), MIDDLE, GREY);
        }
    }

    let note = menu.rows.get(menu.cursor).map_or("", |row| &row.note);
    sheet.lines(&wrap(note, size.x - 40), IVec2::new(size.x / 2, panel.max.y + 4), WHITE);
    let [confirm, cancel, _] = controls.menu_labels();
    let back = if menu.page == Page::Victory { String::new() } else { format!("   {cancel} back") };
    sheet.footer(&format!("↑↓ choose   {confirm} confirm{back}"), GREY, 190);
    sheet.opacity = 1.0;
}

fn paint_row(row: &Row, is_chosen: bool, line: IRect, sheet: &mut Sheet) {
    let colour = match (row.is_enabled, is_chosen) {
        (false, _) => DIM,
        (true, true) => GOLD,
        (true, false) => WHITE,
    };
    if is_chosen {
        sheet.fill(
            IRect::new(line.min.x - 3, line.min.y - 1, line.max.x + 3, line.max.y + 1),
            GOLD,
            26,
        );
        let nudge = i32::from(sheet.blinks());
        sheet.stamp(
            Stamp::Art(Art::Cursor),
            IVec2::new(line.min.x - 9 + nudge, line.center().y),
            MIDDLE,
        );
    }
    let value =
        if is_chosen && row.turns() { format!("← {} →", row.value) } else { row.value.clone() };
    let value = shorten(&value, line.width() - 40);
    sheet.text(shorten(&row.label, line.width() - width_of(&value)), line.min, LEFT, colour);
    sheet.text(
        value,
        IVec2::new(line.max.x, line.min.y),
        RIGHT,
        if colour == WHITE { GREY } else { colour },
    );
}

pub(super) fn paint_carving(controls: Res<Controls>, mut sheet: ResMut<Sheet>) {
    let (middle, whole) = (sheet.size / 2, sheet.clip);
    sheet.fill(whole, INK, 255);
    sheet.stamp(Stamp::Logo, middle, Vec2::new(0.5, 1.0));
    let colour = if sheet.blinks() { WHITE } else { GREY };
    sheet.text("Carving a world, and proving it...", middle + IVec2::Y * 8, TOP, colour);
    let [.., pause] = controls.menu_labels();
    sheet.footer(&format!("{pause} go back"), DIM, 0);
}
