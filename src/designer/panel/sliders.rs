//! The difficulty, the layout, and a slider for each number.

use bevy_egui::egui::{self, Ui};
use keyhollow_generator::design::{Knob, Source};
use keyhollow_world::Difficulty;

use super::Edit;
use crate::names::meaning_of_difficulty;

const LAYOUT_HELP: [&str; Source::LAYOUTS.len()] = [
    "Rooms of many shapes, joined edge to edge.",
    "A full grid of rooms, with gates in its walls and floors.",
    "A mission that rules grow, laid out as rooms.",
    "One cave, whose chambers are joined by teleporters.",
];

#[derive(Default)]
pub(super) struct Sliders {
    /// The knob in the user's hand, and where it stands. It counts once it is let go.
    held: Option<(&'static Knob, f64)>,
}

impl Sliders {
    pub(super) fn show(&mut self, ui: &mut Ui, source: &Source) -> Edit {
        let mut edit = None;
        ui.horizontal(|ui| {
            ui.strong("difficulty");
            for &difficulty in Difficulty::ALL {
                let is_chosen = difficulty == source.difficulty();
                let button = ui.selectable_label(is_chosen, difficulty.name());
                if button.on_hover_text(meaning_of_difficulty(difficulty)).clicked() && !is_chosen {
                    edit = Some(source.with_difficulty(difficulty));
                }
            }
        });
        ui.horizontal(|ui| {
            ui.strong("layout");
            for (name, help) in Source::LAYOUTS.into_iter().zip(LAYOUT_HELP) {
                let is_chosen = name == source.layout();
                if ui.selectable_label(is_chosen, name).on_hover_text(help).clicked() && !is_chosen
                {
                    edit = Some(source.with_layout(name));
                }
            }
        });
        ui.spacing_mut().slider_width = 180.0;
        let mut section = source.layout();
        for (knob, written) in source.knobs() {
            if std::mem::replace(&mut section, knob.section) != knob.section {
                ui.add_space(6.0);
                ui.strong(section);
            }
            let mut value = self.held.filter(|it| it.0 == knob).map_or(written, |it| it.1);
            let slider = egui::Slider::new(&mut value, knob.range.clone())
                .text(knob.field)
                .logarithmic(*knob.range.end() > 100.0)
                .clamping(egui::SliderClamping::Edits)
                .update_while_editing(false);
            let slider = if knob.is_whole { slider.integer() } else { slider.max_decimals(3) };
            let help = format!("{} It is {} by default.", knob.help, knob.default);
            if ui.add(slider).on_hover_text(help).changed() {
                self.held = Some((knob, value));
            }
        }
        let is_let_go = !ui.input(|input| input.pointer.any_down());
        let turned = self.held.take_if(|_| is_let_go);
        edit.or_else(|| turned.map(|(knob, value)| source.with_knob(knob, value)))
    }
}
