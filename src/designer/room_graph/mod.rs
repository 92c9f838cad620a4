//! Ctrl+P: the room graph with its keys and gates, to be walked room by room as in Stalnaker's demo.

mod walk;

use bevy::prelude::*;
use bevy_egui::egui::{self, Align2, FontId, Key, Pos2, Shape, Stroke, vec2};
use bevy_egui::{EguiContexts, EguiPrimaryContextPass};
use keyhollow_world::{Dir, KeySet, Keys, Layout, Passage, RoomId};

use super::egui_setup::{top_bar, whole_window};
use super::open_tools::{Tool, ToolSystems, shows};
use super::pan_zoom::{self, BACKGROUND, PanZoom, PanZoomPainter};
use super::symbols::{self, DANGER, FAINT, GOLD, PORTAL, SAFE, TEXT};
use crate::play::{CurrentWorld, Hero, Progress, RunStarted};
use walk::Walk;

const ARROWS: [Key; 4] = [Key::ArrowRight, Key::ArrowLeft, Key::ArrowUp, Key::ArrowDown];
const DIGITS: [Key; 9] = {
    use Key::*;
    [Num1, Num2, Num3, Num4, Num5, Num6, Num7, Num8, Num9]
};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<RoomGraphView>()
        .add_observer(
            |_: On<RunStarted>, current: Res<CurrentWorld>, mut graph: ResMut<RoomGraphView>| {
                *graph = RoomGraphView::of(&current);
            },
        )
        .add_systems(
            EguiPrimaryContextPass,
            draw.in_set(ToolSystems).run_if(shows(Tool::RoomGraph)),
        );
}

#[derive(Resource, Default)]
struct RoomGraphView {
    walk: Walk,
    /// By room: where its node is, in tiles.
    nodes: Vec<Pos2>,
    refusal: Option<String>,
    pan_zoom: PanZoom,
}

impl RoomGraphView {
    fn of(current: &CurrentWorld) -> Self {
        let (layout, size) = (&current.world.layout, current.world.cell_size);
        let node = |(id, room): (RoomId, &keyhollow_world::Room)| {
            let bounds = pan_zoom::area(current.rooms.bounds(id));
            let middle = bounds.center();
            let cells = room.cells.iter().map(|cell| pan_zoom::area(cell.tiles(size)));
            // The middle of a bent room may lie outside it.
            let nearest = cells.min_by_key(|cell| cell.center().distance(middle) as i32);
            let is_full =
                room.cells.len() as f32 * (size.width * size.height) as f32 >= bounds.area();
            nearest.filter(|_| !is_full).map_or(middle, |cell| cell.center())
        };
        let walk = Walk::new(layout, layout.start, layout.start_keys);
        Self { walk, nodes: layout.rooms().map(node).collect(), ..default() }
    }

    /// The rooms that are linked to the walker's, in either direction.
    fn neighbours(&self, layout: &Layout) -> Vec<RoomId> {
        let (here, _) = self.walk.state();
        let exits = layout.exits(here).map(|way| way.to);
        let mut rooms: Vec<_> = exits.chain(layout.entrances(here).map(|way| way.from)).collect();
        rooms.sort();
        rooms.dedup();
        rooms
    }

    /// The neighbour that a key asks for. An arrow asks for the one that lies most nearly its way.
    fn asked_for(&self, input: &egui::InputState, neighbours: &[RoomId]) -> Option<RoomId> {
        let numbered = DIGITS.iter().zip(neighbours).find(|(key, _)| input.key_pressed(**key));
        numbered.map(|(_, &room)| room).or_else(|| {
            let (_, dir) =
                ARROWS.into_iter().zip(Dir::ALL).find(|&(key, _)| input.key_pressed(key))?;
            let (here, (dx, dy)) = (self.nodes[self.walk.state().0.index()], dir.delta());
            let fit = |room: &RoomId| {
                (self.nodes[room.index()] - here).normalized().dot(vec2(dx as f32, dy as f32))
            };
            let fitting = neighbours.iter().copied().filter(|room| fit(room) > 0.3);
            fitting.max_by(|a, b| fit(a).total_cmp(&fit(b)))
        })
    }

    fn status(&self, ui: &mut egui::Ui, layout: &Layout) {
        let (room, keys) = self.walk.state();
        let (label, steps) = (layout[room].label, self.walk.steps());
        let held = layout.keys.describe(keys - layout.start_keys);
        ui.label(format!("Step {steps}: in room {label}, with {held}."));
        if let Some(refusal) = &self.refusal {
            ui.colored_label(DANGER, refusal);
        } else if room == layout.goal {
            ui.colored_label(GOLD, "This is the goal.");
        } else {
            ui.weak("Move by an arrow, a number or a click. Backspace steps back.");
        }
    }

    fn paint(&self, tile_painter: &PanZoomPainter, current: &CurrentWorld, neighbours: &[RoomId]) {
        let (layout, painter) = (&current.world.layout, &tile_painter.painter);
        let ((here, held), visited) = (self.walk.state(), self.walk.visited());
        let node = |room: RoomId| tile_painter.at(self.nodes[room.index()]);
        for (id, room) in layout.rooms() {
            let colour =
                symbols::hue(room.region, if visited.contains(&id) { 0.16 } else { 0.045 });
            symbols::room(tile_painter, &room.cells, current.world.cell_size, colour);
            if room.cells.is_empty() {
                painter.circle_filled(node(id), 5.0 * tile_painter.zoom, colour);
            }
        }
        let back = |way: &Passage| layout.exits(way.to).find(|back| back.to == way.from);
        for way in layout.passages().filter(|way| way.from < way.to || back(way).is_none()) {
            let (ends, cells) = ([node(way.from), node(way.to)], &layout[way.to].cells);
            let touches =
                layout[way.from].cells.iter().any(|a| cells.iter().any(|b| a.distance(*b) == 1));
            if touches {
                painter.line_segment(ends, (2.0, FAINT));
            } else {
                let stroke = Stroke::new(1.0, PORTAL.gamma_multiply(0.6));
                painter.extend(Shape::dashed_line(&ends, stroke, 6.0, 6.0));
            }
        }
        for way in layout.passages() {
            let (from, to) = (node(way.from), node(way.to));
            let is_alike = back(&way).is_some_and(|back| back.needs == way.needs);
            let gate = from.lerp(to, if is_alike { 0.5 } else { 0.35 });
            let needs = way.needs - layout.start_keys;
            if !is_alike && (!needs.is_empty() || back(&way).is_none()) {
                symbols::arrowhead(
                    painter,
                    gate + (to - from).normalized() * 18.0,
                    to - from,
                    TEXT,
                );
            }
            let frame = if held.covers(needs) { SAFE } else { DANGER };
            emblems(painter, gate, &layout.keys, needs, 14.0, frame);
        }
        let write = |at, text: String, colour| {
            painter.text(at, Align2::CENTER_CENTER, text, FontId::proportional(13.0), colour);
        };
        for (id, room) in layout.rooms() {
            painter.circle_filled(node(id), 4.0, if visited.contains(&id) { TEXT } else { FAINT });
            emblems(painter, node(id), &layout.keys, room.keys - held, 21.0, GOLD);
        }
        write(node(layout.start) - vec2(0.0, 19.0), "START".to_owned(), TEXT);
        write(node(layout.goal) - vec2(0.0, 19.0), "GOAL".to_owned(), GOLD);
        for (number, &room) in (1..=DIGITS.len()).zip(neighbours) {
            let at =
                node(room) + vec2(0.0, if held.covers(layout[room].keys) { 0.0 } else { 22.0 });
            painter.circle_filled(at, 8.0, TEXT);
            write(at, number.to_string(), BACKGROUND);
        }
        painter.circle(node(here), 9.0, GOLD, (3.0, BACKGROUND));
    }
}

/// Some keys side by side, in a frame.
fn emblems(
    painter: &egui::Painter,
    at: Pos2,
    keys: &Keys,
    set: KeySet,
    side: f32,
    frame: egui::Color32,
) {
    if !set.is_empty() {
        let pitch = side + 4.0;
        let row = egui::Rect::from_center_size(at.round(), vec2(pitch * set.len() as f32, pitch));
        painter.rect_filled(row.expand(1.5), 4, frame);
        for (place, key) in set.iter().enumerate() {
            let at = row.left_center() + vec2(pitch * (place as f32 + 0.5), 0.0);
            symbols::emblem(painter, at, keys.emblem(key), side);
        }
    }
}

fn draw(
    mut contexts: EguiContexts,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    hero: Single<&Hero>,
    mut graph: ResMut<RoomGraphView>,
) -> Result {
    let (ui, layout) = (&mut whole_window(&mut contexts, "graph")?, &current.world.layout);
    let before = graph.walk.state();
    top_bar(ui, |ui| {
        ui.horizontal_wrapped(|ui| {
            ui.strong("Room graph");
            if ui.button("From the start").clicked() {
                graph.walk = Walk::new(layout, layout.start, layout.start_keys);
            }
            if ui.button("From the hero").clicked() {
                graph.walk = Walk::new(layout, hero.room(), progress.keys);
            }
            graph.pan_zoom.controls(ui);
            ui.weak("Framed in gold: a key. In red: a shut gate. In green: an open one.");
        });
        ui.horizontal_wrapped(|ui| graph.status(ui, layout));
    });
    let (tile_painter, response) =
        graph.pan_zoom.show(ui, pan_zoom::area(current.world.tiles.bounds()));
    let clicked = response.interact_pointer_pos().filter(|_| response.clicked()).and_then(|at| {
        let distance =
            |room: &RoomId| tile_painter.at(graph.nodes[room.index()]).distance(at) as i32;
        layout.rooms().map(|(id, _)| id).min_by_key(distance)
    });
    // While a number is typed into the bar, the keys are not for walking.
    if !ui.ctx().text_edit_focused() {
        let asked_for = ui.input(|input| graph.asked_for(input, &graph.neighbours(layout)));
        if let Some(room) = clicked.or(asked_for) {
            graph.refusal = graph.walk.enter(layout, room).err();
        } else if ui.input(|input| input.key_pressed(Key::Backspace)) {
            graph.walk.undo();
        }
    }
    if graph.walk.state() != before {
        graph.refusal = None;
    }
    graph.paint(&tile_painter, &current, &graph.neighbours(layout));
    Ok(())
}
