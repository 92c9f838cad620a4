//! The room profiles of the jigsaw layout: a click sets a screen or an edge.

use bevy_egui::egui::{self, Color32, Rect, Sense, Ui, vec2};
use keyhollow_generator::design::{Profile, ProfileEdge, Source};
use keyhollow_world::{Cell, Dir};

use super::Edit;
use crate::designer::symbols::{GOLD, SAFE, TEXT};

/// The most points along the width of one screen.
const LARGEST: f32 = 84.0;
const EDGE: f32 = 10.0;

#[derive(Default)]
pub(super) struct RoomEditor {
    index: usize,
    /// The edge whose keys are shown.
    edge: Option<(Cell, Dir)>,
    /// The weight while it is being dragged.
    weight: Option<u32>,
    new_name: String,
}

impl RoomEditor {
    pub(super) fn show(&mut self, ui: &mut Ui, source: &Source) -> Edit {
        let profiles = source.profiles();
        self.index = self.index.min(profiles.len().saturating_sub(1));
        if profiles.is_empty() {
            ui.label("Only the Jigsaw layout is made of room profiles.");
            return None;
        }
        let mut weight = self.weight.unwrap_or(profiles[self.index].weight);
        let removes = ui.horizontal(|ui| {
            let list = egui::ComboBox::from_id_salt("profile").width(150.0).height(400.0);
            list.show_index(ui, &mut self.index, profiles.len(), |at| profiles[at].name.clone());
            let drag = egui::DragValue::new(&mut weight).range(0..=1000).prefix("weight ");
            let drag = ui.add(drag.update_while_editing(false));
            if drag
                .on_hover_text("How often it is drawn. With 0, only where it is named.")
                .changed()
            {
                self.weight = Some(weight);
            }
            ui.button("Remove").clicked()
        });
        let (known, mut profile) = (profiles[self.index], profiles[self.index].clone());
        let is_let_go = !ui.input(|input| input.pointer.any_down());
        profile.weight = self.weight.take_if(|_| is_let_go).unwrap_or(profile.weight);
        let copies = ui.horizontal(|ui| {
            ui.add(
                egui::TextEdit::singleline(&mut self.new_name)
                    .hint_text("a new name")
                    .desired_width(142.0),
            );
            ui.add_enabled(!self.new_name.trim().is_empty(), egui::Button::new("Add a copy"))
                .clicked()
        });
        ui.weak("Click a screen to add or remove it. Click an edge to change it:");
        ui.horizontal(|ui| {
            ui.label("a wall,");
            ui.colored_label(SAFE, "an optional doorway,");
            ui.colored_label(GOLD, "a mandatory one.");
        });
        self.picture(ui, &mut profile);
        self.gates(ui, &mut profile, source);

        if copies.inner {
            profile.name = std::mem::take(&mut self.new_name).trim().to_owned();
            self.index = profiles.len();
        }
        let kept = (!removes.inner).then_some(&profile);
        (copies.inner || kept != Some(known)).then(|| source.with_profile(self.index, kept))
    }

    fn picture(&mut self, ui: &mut Ui, profile: &mut Profile) {
        // There is a free row and column on each side, as far as the limit allows.
        let span = |of: fn(&Cell) -> i32| {
            let count = profile.cells.iter().map(of).max().unwrap_or(0) + 1;
            let spare = i32::from(count < Profile::SIDE_LIMIT);
            -spare..count + spare
        };
        let (columns, rows) = (span(|cell| cell.x), span(|cell| cell.y));
        let width = (ui.available_width() / columns.len() as f32).min(LARGEST);
        let screen = vec2(width, width * 0.7);
        let size = screen * vec2(columns.len() as f32, rows.len() as f32);
        let (frame, _) = ui.allocate_exact_size(size, Sense::hover());
        let rect = |cell: Cell| {
            let place = vec2((cell.x - columns.start) as f32, (cell.y - rows.start) as f32);
            Rect::from_min_size(frame.min + place * screen, screen)
        };
        let button = |rect: Rect, name: (Cell, Option<Dir>), colour: Color32| {
            let response = ui.interact(rect, ui.id().with(name), Sense::CLICK);
            let light = if response.hovered() { 0.3 } else { 0.0 };
            ui.painter().rect_filled(rect, 2, colour.lerp_to_gamma(TEXT, light));
            response
        };
        let mut toggled = None;
        for cell in rows.clone().flat_map(|y| columns.clone().map(move |x| Cell::new(x, y))) {
            let is_own = profile.cells.contains(&cell);
            let colour =
                if is_own { Color32::from_rgb(62, 78, 122) } else { Color32::from_gray(34) };
            if button(rect(cell).shrink(1.0), (cell, None), colour).clicked() {
                toggled = Some(cell);
            }
        }
        for (cell, side) in
            profile.cells.clone().into_iter().flat_map(|cell| Dir::ALL.map(|side| (cell, side)))
        {
            let (dx, dy) = side.delta();
            let middle = rect(cell).center() + vec2(dx as f32, dy as f32) * screen / 2.0;
            let size =
                if dx == 0 { vec2(screen.x / 2.0, EDGE) } else { vec2(EDGE, screen.y / 2.0) };
            let index = profile.edges.iter().position(|it| (it.cell, it.side) == (cell, side));
            let colour = match index.map(|index| &profile.edges[index]) {
                Some(edge) if edge.is_mandatory => GOLD,
                Some(_) => SAFE,
                None if profile.cells.contains(&cell.step(side)) => Color32::TRANSPARENT,
                None => Color32::from_gray(96),
            };
            let response = button(Rect::from_center_size(middle, size), (cell, Some(side)), colour);
            if self.edge == Some((cell, side)) && index.is_some() {
                ui.painter().rect_stroke(response.rect, 2, (1.5, TEXT), egui::StrokeKind::Outside);
            }
            if response.clicked() || response.secondary_clicked() {
                self.edge = Some((cell, side));
            }
            match index.filter(|_| response.clicked()) {
                Some(index) if profile.edges[index].is_mandatory => {
                    drop(profile.edges.remove(index))
                }
                Some(index) => profile.edges[index].is_mandatory = true,
                None if response.clicked() => {
                    profile.edges.push(ProfileEdge::optional(cell, side));
                }
                None => {}
            }
        }
        toggled.into_iter().for_each(|cell| toggle(profile, cell));
    }

    /// The keys whose gates the chosen edge can take.
    fn gates(&self, ui: &mut Ui, profile: &mut Profile, source: &Source) {
        let mut edges = profile.edges.iter_mut();
        let Some(edge) = edges.find(|edge| Some((edge.cell, edge.side)) == self.edge) else {
            ui.weak("Right-click a doorway to choose the gates that it can take.");
            return;
        };
        ui.label(format!(
            "The {:?} edge of screen {} can take the gates of:",
            edge.side, edge.cell
        ));
        let all: Vec<_> = source.key_graph().keys.into_iter().map(|key| key.name).collect();
        ui.horizontal_wrapped(|ui| {
            for (index, name) in all.iter().enumerate() {
                let mut takes = edge.keys.as_ref().is_none_or(|keys| keys.contains(name));
                if ui.checkbox(&mut takes, if index == 0 { "no key" } else { name }).changed() {
                    let mut keys = edge.keys.take().unwrap_or_else(|| all.clone());
                    keys.retain(|key| key != name);
                    keys.extend(takes.then(|| name.clone()));
                    edge.keys = all.iter().any(|key| !keys.contains(key)).then_some(keys);
                }
            }
        });
    }
}

/// Adds or removes a screen. Edges that are then no longer on the outline go too.
fn toggle(profile: &mut Profile, cell: Cell) {
    if profile.cells.contains(&cell) {
        profile.cells.retain(|&own| own != cell);
    } else {
        profile.cells.push(cell);
    }
    let outline: Vec<_> = profile.outline().collect();
    profile.edges.retain(|edge| outline.contains(&(edge.cell, edge.side)));
    let least = |of: fn(&Cell) -> i32| profile.cells.iter().map(of).min().unwrap_or(0);
    let (left, top) = (least(|cell| cell.x), least(|cell| cell.y));
    let cells = profile.cells.iter_mut().chain(profile.edges.iter_mut().map(|it| &mut it.cell));
    cells.for_each(|cell| *cell = cell.offset(-left, -top));
}
