//! The overlay of jumps: the arc of each that the win requires, coloured by the novice's chance.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use bevy_egui::egui::{self, Align2, Color32, FontId, Pos2, RichText, pos2};
use keyhollow_proof::{ProofError, route_jumps};
use keyhollow_world::World;

use super::pan_zoom::{BACKGROUND, PanZoomPainter};
use super::symbols::{DANGER, GOLD, SAFE};
use crate::play::coordinates::TILE;

/// The least chance of each band, with its colour. Gentle keeps to the first, and Normal to three.
const BANDS: [(u8, Color32, &str); 4] = [
    (95, SAFE, "95% or more"),
    (88, GOLD, "88 to 94%"),
    (80, Color32::from_rgb(255, 144, 56), "80 to 87%"),
    (0, DANGER, "under 80%"),
];
/// An arc's line and its dark edge, in logical pixels.
const WIDTH: f32 = 2.5;
const EDGE_WIDTH: f32 = 5.0;
/// With fewer logical pixels to a tile, only the chances below the first band are written.
const ZOOM_FOR_ALL_LABELS: f32 = 10.0;

/// One jump.
pub(super) struct JumpArc {
    /// In tiles.
    line: Vec<Pos2>,
    /// The novice's, in percent.
    chance: u8,
}

/// The jumps of a world, the easiest first. One that is made twice is there once, at its hardest.
pub(super) fn of(world: &World) -> Result<Vec<JumpArc>, ProofError> {
    let (mut jumps, mut seen) = (route_jumps(world)?, BTreeSet::new());
    jumps.sort_by_key(|jump| jump.novice);
    jumps.retain(|jump| seen.insert((jump.from, jump.to)));
    jumps.sort_by_key(|jump| Reverse(jump.novice));
    let in_tiles = |&(x, y): &(i32, i32)| pos2(x as f32 / TILE, y as f32 / TILE - 0.25);
    let arcs = jumps.iter().map(|jump| JumpArc {
        line: jump.path.iter().map(in_tiles).collect(),
        chance: jump.novice,
    });
    Ok(arcs.collect())
}

fn colour_of(chance: u8) -> Color32 {
    BANDS.iter().find(|band| chance >= band.0).map_or(DANGER, |band| band.1)
}

pub(super) fn paint(arcs: &[JumpArc], tile_painter: &PanZoomPainter) {
    let (painter, mut labels) = (&tile_painter.painter, Vec::new());
    for &JumpArc { ref line, chance } in arcs {
        let mut line: Vec<_> = line.iter().map(|&point| tile_painter.at(point)).collect();
        if !painter.clip_rect().intersects(egui::Rect::from_points(&line)) {
            continue;
        }
        line.dedup_by(|next, last| next.distance(*last) < WIDTH);
        if chance < BANDS[0].0 || tile_painter.zoom >= ZOOM_FOR_ALL_LABELS {
            labels.extend(line.get(line.len() / 2).map(|&middle| (middle, chance)));
        }
        painter.line(line.clone(), (EDGE_WIDTH, BACKGROUND));
        painter.line(line, (WIDTH, colour_of(chance)));
    }
    for (at, chance) in labels {
        let plate = egui::Rect::from_center_size(at, egui::vec2(36.0, 15.0));
        painter.rect_filled(plate, 4.0, colour_of(chance));
        let font = FontId::proportional(12.0);
        painter.text(at, Align2::CENTER_CENTER, format!("{chance}%"), font, BACKGROUND);
    }
}

pub(super) fn legend(ui: &mut egui::Ui) {
    for (_, colour, words) in BANDS {
        ui.label(RichText::new(format!(" {words} ")).color(BACKGROUND).background_color(colour));
    }
}
