//! The key order, drawn as a graph and changed by clicks.

use bevy_egui::egui::{
    self, Align2, Color32, FontId, Pos2, Rect, Sense, StrokeKind, Ui, pos2, vec2,
};
use keyhollow_generator::design::{KeyGraph, Source};
use keyhollow_world::KeyKind;

use super::Edit;
use crate::designer::symbols::{self, FAINT, GOLD, TEXT};

const NODE: egui::Vec2 = vec2(104.0, 24.0);
const PITCH: egui::Vec2 = vec2(116.0, 54.0);

#[derive(Default)]
pub(super) struct KeyEditor {
    chosen: Option<String>,
    new_name: String,
}

impl KeyEditor {
    pub(super) fn show(&mut self, ui: &mut Ui, source: &Source) -> Edit {
        let known = source.key_graph();
        let mut graph = known.clone();
        self.chosen.take_if(|name| graph.keys.iter().all(|key| key.name != *name));
        ui.weak("Click a key, and then another to add or remove the arrow to it.");
        let clicked = egui::ScrollArea::horizontal().show(ui, |ui| self.picture(ui, &graph)).inner;
        match (clicked, self.chosen.take()) {
            (Some(then), Some(first)) if first != then => {
                let arrow = (first, then);
                if graph.unlocks.contains(&arrow) {
                    graph.unlocks.retain(|known| *known != arrow);
                } else {
                    graph.unlock(&arrow.0, &arrow.1);
                }
            }
            (clicked, chosen) => self.chosen = clicked.xor(chosen),
        }
        ui.separator();
        let everyone: Vec<_> = graph.keys.iter().map(|key| key.name.clone()).collect();
        let mut is_linear = graph.in_turn.iter().any(|group| group.len() == everyone.len());
        let was_linear = is_linear;
        ui.checkbox(&mut is_linear, "All keys come one after another").on_hover_text(
            "The seed draws an order that keeps the arrows, and the map enforces it.",
        );
        for draw in &mut graph.draws {
            let label = format!("of {} are drawn by the seed", draw.from.join(", "));
            ui.horizontal_wrapped(|ui| {
                let counts = egui::ComboBox::from_id_salt(&label).width(30.0);
                counts.selected_text(draw.count.to_string()).show_ui(ui, |ui| {
                    for count in 1..=draw.from.len() {
                        ui.selectable_value(&mut draw.count, count, count.to_string());
                    }
                });
                ui.label(label);
            });
        }
        if let Some(name) = self.chosen.clone() {
            self.details(ui, &mut graph, &name, is_linear);
        }
        if is_linear {
            graph.in_turn = vec![graph.keys.iter().map(|key| key.name.clone()).collect()];
        } else if was_linear {
            graph.in_turn.clear();
        }
        let is_same = graph.keys == known.keys
            && graph.unlocks == known.unlocks
            && graph.draws == known.draws
            && (is_linear && was_linear || graph.in_turn == known.in_turn);
        (!is_same).then(|| source.with_key_graph(&graph))
    }

    /// Draws the graph, and returns the key that is clicked.
    fn picture(&self, ui: &mut Ui, graph: &KeyGraph) -> Option<String> {
        let index = |name: &String| graph.keys.iter().position(|key| key.name == *name);
        let arrows: Vec<_> = graph
            .unlocks
            .iter()
            .filter_map(|(first, then)| index(first).zip(index(then)))
            .collect();
        let places = staggered(&symbols::lay_out_in_rows(graph.keys.len(), &arrows));
        let size = Rect::from_points(&places).size() * PITCH + NODE + vec2(8.0, 16.0);
        let (frame, _) =
            ui.allocate_exact_size(size.max(vec2(ui.available_width(), 0.0)), Sense::hover());
        let top = pos2(frame.center().x, frame.top() + NODE.y / 2.0 + 8.0);
        let node = |key: usize| Rect::from_center_size(top + places[key].to_vec2() * PITCH, NODE);
        let is_chosen = |key: usize| self.chosen.as_ref() == Some(&graph.keys[key].name);
        for &(first, then) in &arrows {
            // An arrow past a row leaves and arrives off centre, to be told from the short ones.
            let rows = places[then].y - places[first].y;
            let aside = vec2(if rows > 1.9 { NODE.x * 0.35 } else { 0.0 }, 0.0);
            let lean = vec2((places[first].x - places[then].x) * 16.0, 0.0);
            let (from, to) =
                (node(first).center_bottom() + aside, node(then).center_top() + aside + lean);
            let colour = if is_chosen(first) { GOLD } else { FAINT };
            ui.painter().line_segment([from, to], (1.5, colour));
            symbols::arrowhead(ui.painter(), to, to - from, colour);
        }
        let mut clicked = None;
        for (index, key) in graph.keys.iter().enumerate() {
            let rect = node(index);
            let response = ui.interact(rect, ui.id().with(&key.name), Sense::click());
            let rim = if is_chosen(index) {
                GOLD
            } else if response.hovered() {
                TEXT
            } else {
                FAINT
            };
            ui.painter().rect(rect, 5, Color32::from_gray(44), (1.0, rim), StrokeKind::Outside);
            let (painter, left) = (ui.painter_at(rect), rect.left_center());
            if let Some(emblem) = key.emblem.filter(|_| index > 0) {
                symbols::emblem(&painter, left + vec2(12.0, 0.0), emblem, 14.0);
            }
            let font = FontId::proportional(13.0);
            painter.text(left + vec2(25.0, 0.0), Align2::LEFT_CENTER, &key.name, font, TEXT);
            let help = if index == 0 { "held from the start" } else { kind_name(key.kind) };
            if response.on_hover_text(format!("{}: {help}", key.name)).clicked() {
                clicked = Some(key.name.clone());
            }
        }
        clicked
    }

    fn details(&mut self, ui: &mut Ui, graph: &mut KeyGraph, name: &str, is_linear: bool) {
        ui.separator();
        ui.strong(name);
        ui.horizontal(|ui| {
            let field = egui::TextEdit::singleline(&mut self.new_name).desired_width(150.0);
            let field = ui.add(field.hint_text("a new key")).on_hover_text(
                "double_jump, shrink, dash, wall_jump, glide and grapple are abilities. Any other \
                 name is a coloured key.",
            );
            let is_entered = field.lost_focus() && ui.input(|it| it.key_pressed(egui::Key::Enter));
            if ui.button("Add after it").clicked() || is_entered {
                graph.unlock(name, &std::mem::take(&mut self.new_name));
            }
        });
        let Some(key) = graph.keys.iter_mut().skip(1).find(|key| key.name == name) else { return };
        if !key.kind.is_ability() {
            ui.horizontal(|ui| {
                for kind in [KeyKind::Colour, KeyKind::Lever, KeyKind::Guardian] {
                    ui.radio_value(&mut key.kind, kind, kind_name(kind));
                }
            });
        }
        let mut is_in_turn = graph.in_turn.iter().flatten().any(|key| key == name);
        let turn =
            ui.add_enabled(!is_linear, egui::Checkbox::new(&mut is_in_turn, "Comes in turn"));
        if turn.on_hover_text("Keys that come in turn are never free to fetch at once.").changed() {
            graph.in_turn.iter_mut().for_each(|group| group.retain(|key| key != name));
            match graph.in_turn.first_mut().filter(|_| is_in_turn) {
                Some(group) => group.push(name.to_owned()),
                None => graph.in_turn.extend(is_in_turn.then(|| vec![name.to_owned()])),
            }
        }
        let remove = ui.button("Remove it");
        if remove.on_hover_text("What it unlocks then comes after its own parents.").clicked() {
            graph.remove(name);
        }
    }
}

/// Sets a row that is too long for the panel in two lines, as bricks are laid.
fn staggered(places: &[Pos2]) -> Vec<Pos2> {
    const MOST_IN_A_LINE: usize = 3;
    const SQUEEZE: f32 = 0.46;
    const STEP: f32 = 0.55;
    let row = |y: f32| places.iter().filter(move |it| it.y == y);
    let is_long = |y| row(y).count() > MOST_IN_A_LINE;
    let place = |&Pos2 { x, y }: &Pos2| {
        let lower = STEP * (0..y as u32).filter(|&above| is_long(above as f32)).count() as f32;
        let in_second_line = (row(y).filter(|it| it.x < x).count() % 2) as f32;
        if is_long(y) {
            pos2(x * SQUEEZE, y + lower + STEP * in_second_line)
        } else {
            pos2(x, y + lower)
        }
    };
    places.iter().map(place).collect()
}

const fn kind_name(kind: KeyKind) -> &'static str {
    match kind {
        KeyKind::Colour => "a coloured key",
        KeyKind::Lever => "a lever",
        KeyKind::Guardian => "a guardian",
        _ => "an ability",
    }
}
