//! The colours and signs that the views share.

use bevy_egui::egui::ecolor::Hsva;
use bevy_egui::egui::{Color32, Painter, Pos2, Rect, Shape, Stroke, Vec2, pos2};
use keyhollow_world::{Cell, Dir, Emblem, Keys, Size, Thing, ThingKind, Tile};

use super::pan_zoom::{BACKGROUND, PanZoomPainter};
use crate::device_colours::marks_of;

pub(super) const TEXT: Color32 = Color32::from_rgb(238, 236, 228);
pub(super) const FAINT: Color32 = Color32::from_rgb(140, 144, 166);
pub(super) const GOLD: Color32 = Color32::from_rgb(255, 208, 72);
pub(super) const DANGER: Color32 = Color32::from_rgb(255, 84, 92);
pub(super) const SAFE: Color32 = Color32::from_rgb(96, 228, 128);
pub(super) const PORTAL: Color32 = Color32::from_rgb(96, 244, 224);

pub(super) const fn rgb([red, green, blue]: [u8; 3]) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

/// A colour for each number, unlike those of the numbers next to it.
pub(super) fn hue(number: usize, brightness: f32) -> Color32 {
    Hsva::new((0.3 + number as f32 * 0.382).fract(), 0.75, brightness, 1.0).into()
}

pub(super) const fn of_tile(tile: Tile) -> Color32 {
    rgb(match tile {
        Tile::Solid => [30, 32, 44],
        Tile::Air => [104, 110, 130],
        Tile::Platform => [240, 216, 164],
        Tile::Water => [44, 116, 216],
        Tile::Hazard => [255, 68, 80],
    })
}

/// One room, with a gap round it that tells it from its neighbours.
pub(super) fn room(
    tile_painter: &PanZoomPainter,
    cells: &[Cell],
    cell_size: Size,
    colour: Color32,
) {
    for &cell in cells {
        let mut rect = tile_painter.rect(cell.tiles(cell_size));
        if tile_painter.painter.clip_rect().intersects(rect) {
            let gap = |side| {
                if cells.contains(&cell.step(side)) { -0.5 } else { 2.0 * tile_painter.zoom }
            };
            rect.min += Vec2::new(gap(Dir::West), gap(Dir::North));
            rect.max -= Vec2::new(gap(Dir::East), gap(Dir::South));
            tile_painter.painter.rect_filled(rect, 0, colour);
        }
    }
}

pub(super) fn thing(tile_painter: &PanZoomPainter, thing: &Thing, keys: &Keys) {
    let (rect, painter) = (tile_painter.rect(thing.tiles()), &tile_painter.painter);
    for (tiles, [red, green, blue, opacity]) in marks_of(thing) {
        let colour = Color32::from_rgba_unmultiplied(red, green, blue, opacity);
        painter.rect_filled(tile_painter.rect(tiles), 0, colour);
    }
    if !painter.clip_rect().intersects(rect) {
        return;
    }
    let (colour, radius) = match (thing.kind, thing.key()) {
        (_, Some(key)) => {
            return emblem(
                painter,
                rect.center(),
                keys.emblem(key),
                (tile_painter.zoom * 1.5).max(14.0),
            );
        }
        (ThingKind::Door(door), _) => {
            let colour =
                door.keys().iter().last().map_or(TEXT, |key| rgb(keys.emblem(key).colour()));
            painter.rect_filled(rect.expand(1.0), 0, colour);
            return;
        }
        (ThingKind::Device(_), _) => return,
        (ThingKind::Spawn, _) => (SAFE, 5.0),
        (ThingKind::Goal, _) => (GOLD, 6.0),
        (ThingKind::Shrine, _) => (TEXT, 3.0),
        (ThingKind::Teleporter { .. }, _) => (PORTAL, 3.0),
        (ThingKind::Enemy(_), _) => (DANGER, 1.8),
        _ => (GOLD, 1.5),
    };
    painter.circle(
        rect.center(),
        f32::max(radius, tile_painter.zoom * 0.4),
        colour,
        (0.5, BACKGROUND),
    );
}

/// A key's symbol in its colour, as the game shows it on doors.
pub(super) fn emblem(painter: &Painter, centre: Pos2, emblem: Emblem, side: f32) {
    let pixel = (side / Emblem::SIDE as f32).round().max(1.0);
    let size = Vec2::splat(pixel * Emblem::SIDE as f32);
    let whole = Rect::from_min_size((centre - size / 2.0).round(), size);
    painter.rect_filled(whole.expand(2.0), 3, BACKGROUND);
    for (x, y) in (0..Emblem::SIDE).flat_map(|y| (0..Emblem::SIDE).map(move |x| (x, y))) {
        if emblem.covers(x, y) {
            let min = whole.min + Vec2::new(x as f32, y as f32) * pixel;
            let dot = Rect::from_min_size(min, Vec2::splat(pixel));
            painter.rect_filled(dot, 0, rgb(emblem.colour()));
        }
    }
}

/// An arrowhead whose tip is at `tip`.
pub(super) fn arrowhead(painter: &Painter, tip: Pos2, way: Vec2, colour: Color32) {
    let back = way.normalized() * -8.0;
    let corners = vec![tip, tip + back + back.rot90() * 0.5, tip + back - back.rot90() * 0.5];
    painter.add(Shape::convex_polygon(corners, colour, Stroke::NONE));
}

/// Places for the nodes of a directed graph: y is the row, which is below every node that leads
/// there, and x is the place in that row, counted from its middle. A cycle is cut where it is met.
pub(super) fn lay_out_in_rows(count: usize, edges: &[(usize, usize)]) -> Vec<Pos2> {
    let (mut after, mut waits) = (vec![Vec::new(); count], vec![0_usize; count]);
    for &(from, to) in edges {
        after[from].push(to);
        waits[to] += 1;
    }
    let mut ready: Vec<_> = (0..count).rev().filter(|&node| waits[node] == 0).collect();
    let (mut depths, mut is_placed) = (vec![0; count], vec![false; count]);
    let (mut rows, mut met) = (Vec::<Vec<usize>>::new(), Vec::new());
    let mut rest = 0..count;
    while let Some(node) = ready.pop().or_else(|| met.pop()).or_else(|| rest.next()) {
        if std::mem::replace(&mut is_placed[node], true) {
            continue;
        }
        rows.resize(rows.len().max(depths[node] + 1), Vec::new());
        rows[depths[node]].push(node);
        for &next in after[node].iter().rev().filter(|&&next| !is_placed[next]) {
            depths[next] = depths[next].max(depths[node] + 1);
            waits[next] -= 1;
            if waits[next] == 0 { &mut ready } else { &mut met }.push(next);
        }
    }
    let mut places = vec![Pos2::ZERO; count];
    for (y, row) in rows.iter().enumerate() {
        for (x, &node) in row.iter().enumerate() {
            places[node] = pos2(x as f32 - (row.len() - 1) as f32 / 2.0, y as f32);
        }
    }
    places
}
