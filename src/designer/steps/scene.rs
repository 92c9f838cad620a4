//! All that the steps so far have made, and its picture.

use bevy_egui::egui::{self, Align2, Color32, FontId, Pos2, Rect, StrokeKind, Ui, pos2};
use keyhollow_generator::Change;
use keyhollow_terrain::Map;
use keyhollow_world::{Cell, Grid, Layout, Pos, Rect as Tiles, Size, Thing, Tile};

use super::worker::StepView;
use crate::designer::pan_zoom::{self, BACKGROUND, PanZoom, PanZoomPainter, TileImage};
use crate::designer::symbols::{self, DANGER, FAINT, GOLD, PORTAL, TEXT};

/// How large a screen is drawn until the carver says.
const USUAL_SCREEN: Size = Size::new(32, 20);
/// From one node of a mission to the next, in tiles.
const NODE_PITCH: egui::Vec2 = egui::vec2(14.0, 9.0);

#[derive(Default)]
pub(super) struct Scene {
    /// The cells and the region of each room.
    rooms: Vec<(Vec<Cell>, usize)>,
    layout: Layout,
    screen: Option<Size>,
    tiles: Option<Grid<Option<Tile>>>,
    things: Vec<Thing>,
    /// These two are shown in place of the rooms.
    mission: Option<MissionGraph>,
    terrain: Option<Map>,
    /// What the last step was about, and the colour that it is framed in.
    latest: Vec<(Tiles, Color32)>,
    /// All that has been shown, so that a refused room does not shake the view.
    bounds: Option<Tiles>,
    tile_image: TileImage,
}

struct MissionGraph {
    nodes: Vec<String>,
    edges: Vec<(usize, usize, String)>,
}

impl Scene {
    pub(super) fn apply(&mut self, view: StepView) {
        self.latest.clear();
        self.tile_image.invalidate();
        match view {
            StepView::World(change) => self.change(change),
            StepView::Terrain(map) => {
                self.bounds =
                    Some(Tiles::new(Pos::default(), Size::new(map.width(), map.height())));
                self.terrain = Some(map);
            }
            StepView::Failure => {}
        }
        for &(tiles, _) in &self.latest {
            self.bounds = Some(self.bounds.map_or(tiles, |bounds| bounds.union(tiles)));
        }
    }

    fn change(&mut self, change: Change) {
        self.mission = None;
        match change {
            Change::Mission { nodes, edges } => self.mission = Some(MissionGraph { nodes, edges }),
            Change::Laid { cells, region } => {
                self.highlight(&cells, TEXT);
                self.rooms.push((cells, region));
            }
            Change::Refused(cells) => self.highlight(&cells, DANGER),
            Change::Undone(cells) => {
                self.highlight(&cells, GOLD);
                self.rooms.retain(|(own, _)| own.iter().all(|cell| !cells.contains(cell)));
            }
            Change::Layout(layout) => {
                self.rooms = layout.rooms().map(|(_, it)| (it.cells.clone(), it.region)).collect();
                self.layout = layout;
                self.reset_to_rooms();
            }
            Change::Screens(size) => {
                self.screen = Some(size);
                self.reset_to_rooms();
            }
            Change::Tiles(block) => self.add_tiles(&block),
            Change::Thing(thing) => {
                self.latest.push((thing.tiles().grown(2), TEXT));
                self.things.push(thing);
            }
            Change::Cleared(room) => self.things.retain(|thing| thing.room != room),
            Change::Fault { room, tile } => {
                self.highlight(&self.layout[room].cells.clone(), DANGER);
                self.latest.extend(tile.map(|at| (Tiles::spanning(at, at).grown(2), DANGER)));
            }
            _ => {}
        }
    }

    fn screen(&self) -> Size {
        self.screen.unwrap_or(USUAL_SCREEN)
    }

    fn highlight(&mut self, cells: &[Cell], colour: Color32) {
        let screen = self.screen();
        self.latest.extend(cells.iter().map(|cell| (cell.tiles(screen), colour)));
    }

    /// Starts again from bare rooms. A cave has none, and keeps its tiles.
    fn reset_to_rooms(&mut self) {
        let cells = self.rooms.iter().flat_map(|(cells, _)| cells);
        if let Some(bounds) = cells.map(|cell| cell.tiles(self.screen())).reduce(Tiles::union) {
            (self.bounds, self.tiles) = (Some(bounds), None);
        }
    }

    fn add_tiles(&mut self, block: &Grid<Option<Tile>>) {
        let bounds = self.bounds.unwrap_or(block.bounds());
        let tiles = self.tiles.get_or_insert_with(|| Grid::filled(bounds, None));
        for at in block.bounds().tiles() {
            if let Some(tile) = tiles.get_mut(at) {
                *tile = block[at].or(*tile);
            }
        }
        self.latest.push((block.bounds(), TEXT));
    }

    pub(super) fn show(&mut self, ui: &mut Ui, pan_zoom: &mut PanZoom) {
        if let Some(mission) = &self.mission {
            return mission.show(ui, pan_zoom);
        }
        let bounds = self.bounds.unwrap_or_default();
        let (tile_painter, _) = pan_zoom.show(ui, pan_zoom::area(bounds));
        if let Some(map) = &self.terrain {
            let flag = |at: Pos| map.get(at.x, at.y).map(keyhollow_export::terrain::colour);
            self.tile_image
                .paint(&tile_painter, bounds, |at| flag(at).map_or(BACKGROUND, symbols::rgb));
        }
        for (cells, region) in &self.rooms {
            symbols::room(&tile_painter, cells, self.screen(), symbols::hue(*region, 0.25));
        }
        if let Some(tiles) = &self.tiles {
            let colour = |at| tiles[at].map_or(Color32::TRANSPARENT, symbols::of_tile);
            self.tile_image.paint(&tile_painter, tiles.bounds(), colour);
        }
        self.things
            .iter()
            .for_each(|thing| symbols::thing(&tile_painter, thing, &self.layout.keys));
        for &(tiles, colour) in &self.latest {
            tile_painter.painter.rect_stroke(
                tile_painter.rect(tiles),
                0,
                (2.0, colour),
                StrokeKind::Inside,
            );
        }
    }
}

impl MissionGraph {
    /// It runs from left to right, which suits a window.
    fn show(&self, ui: &mut Ui, pan_zoom: &mut PanZoom) {
        let ends: Vec<_> = self.edges.iter().map(|&(from, to, _)| (from, to)).collect();
        let places: Vec<_> = (symbols::lay_out_in_rows(self.nodes.len(), &ends).into_iter())
            .map(|place| pos2(place.y * NODE_PITCH.x, place.x * NODE_PITCH.y))
            .collect();
        let bounds = Rect::from_points(&places).union(Rect::from_pos(Pos2::ZERO));
        let (tile_painter, _) = pan_zoom.show(ui, bounds.expand2(NODE_PITCH));
        let PanZoomPainter { painter, zoom, .. } = &tile_painter;
        let radius = (zoom * 1.2).clamp(2.0, 9.0);
        for (from, to, kind) in &self.edges {
            let colour = match kind.as_str() {
                "lock" => GOLD,
                "inhibit" => DANGER,
                "one-way" => PORTAL,
                "strong" => symbols::SAFE.gamma_multiply(0.5),
                _ => FAINT,
            };
            let [from, to] = [from, to].map(|&node| tile_painter.at(places[node]));
            painter.line_segment([from, to], (1.5, colour));
            symbols::arrowhead(painter, to - (to - from).normalized() * radius, to - from, colour);
        }
        for (name, &place) in self.nodes.iter().zip(&places) {
            painter.circle_filled(tile_painter.at(place), radius, TEXT);
            if *zoom > 2.0 {
                let at = tile_painter.at(place) + egui::vec2(0.0, radius + 1.0);
                let font = FontId::proportional((zoom * 3.0).clamp(9.0, 14.0).round());
                painter.text(at, Align2::CENTER_TOP, name, font, TEXT);
            }
        }
    }
}
