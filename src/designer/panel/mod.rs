//! F1: the settings of the world, beside the running game. Each change rebuilds it.

mod keys;
mod rooms;
mod save;
mod sliders;

use bevy::prelude::*;
use bevy_egui::egui::{self, Ui};
use bevy_egui::{EguiContexts, EguiPrimaryContextPass};
use keyhollow_generator::design::Source;
use keyhollow_generator::{ConfigError, preset_names, preset_summary};
use keyhollow_world::Seed;

use super::egui_setup::whole_window;
use super::live_reload::WatchedConfig;
use super::open_tools::{OpenTools, Tool, ToolSystems};
use super::regenerator::Regenerator;
use super::symbols::DANGER;
use crate::named_config::NamedConfig;
use crate::play::{CurrentWorld, RunStarted};
use crate::session::{Session, fresh_seed};
use crate::view::SidePanelWidth;

const WIDTH: f32 = 400.0;
/// The config's text takes half the window, up to this width.
const WIDEST_FOR_TEXT: f32 = 800.0;

/// What a tab asks for in one frame: other settings, which the parser may have refused.
type Edit = Option<Result<Source, ConfigError>>;

pub(super) fn plugin(app: &mut App) {
    let is_open = |tools: Res<OpenTools>| tools.has_panel && tools.tool.is_none();
    app.init_resource::<Panel>()
        .add_observer(|_: On<RunStarted>, current: Res<CurrentWorld>, mut panel: ResMut<Panel>| {
            panel.seed = current.world.seed.clone();
            panel.typed = panel.seed.to_string();
        })
        .add_systems(EguiPrimaryContextPass, draw.in_set(ToolSystems).run_if(is_open))
        .add_systems(
            Last,
            (|mut width: ResMut<SidePanelWidth>| width.0 = 0.0).run_if(not(is_open)),
        );
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Tab {
    #[default]
    World,
    Keys,
    Rooms,
    Text,
    Save,
}

#[derive(Resource, Default)]
pub(super) struct Panel {
    tab: Tab,
    /// The seed that changes are built on.
    seed: Seed,
    /// What stands in its field.
    typed: String,
    /// Why the last change was not made.
    refusal: String,
    /// The config's text, and what has been typed over it.
    text: (String, String),
    sliders: sliders::Sliders,
    keys: keys::KeyEditor,
    rooms: rooms::RoomEditor,
    save: save::SaveForm,
}

impl Panel {
    /// The seed and the preset. Returns the config to build, if either was given.
    fn seed_and_preset(&mut self, ui: &mut Ui, config: &NamedConfig) -> Option<NamedConfig> {
        let mut is_given = false;
        ui.horizontal(|ui| {
            ui.label("Seed");
            let field = ui.add(egui::TextEdit::singleline(&mut self.typed).desired_width(200.0));
            let field = field.on_hover_text("A number, any text or a share code. Enter builds it.");
            is_given = field.lost_focus() && ui.input(|it| it.key_pressed(egui::Key::Enter));
            is_given |= ui.button("Build").on_hover_text("Make this seed's world.").clicked();
            if ui.button("Random").on_hover_text("The same settings on another seed.").clicked() {
                (self.typed, is_given) = (fresh_seed().to_string(), true);
            }
        });
        let mut preset = None;
        let presets = egui::ComboBox::from_label("Preset").selected_text(&config.name);
        let presets = presets.show_ui(ui, |ui| {
            for name in preset_names() {
                let row = ui.selectable_label(name == config.name, name);
                if row.on_hover_text(preset_summary(name).unwrap_or_default()).clicked() {
                    preset = NamedConfig::of_preset(name).ok();
                }
            }
        });
        presets.response.on_hover_text("Replaces every setting. Undo brings them back.");
        if !is_given {
            return preset;
        }
        match config.for_seed(Seed::new(&self.typed)) {
            Ok((config, seed)) => {
                self.seed = seed;
                Some(config)
            }
            Err(error) => {
                self.refusal = error.to_string();
                None
            }
        }
    }

    /// The config as RON, for the fields that have no widget.
    fn text(&mut self, ui: &mut Ui, source: &Source) -> Edit {
        let (known, typed) = &mut self.text;
        if known != source.text() {
            (*known, *typed) = (source.text().to_owned(), source.text().to_owned());
        }
        let applies = ui.add_enabled(typed != known, egui::Button::new("Apply")).clicked();
        egui::ScrollArea::vertical().show(ui, |ui| {
            ui.add(egui::TextEdit::multiline(typed).code_editor().desired_width(f32::INFINITY));
        });
        applies.then(|| source.with_text(typed))
    }
}

fn tool_buttons(ui: &mut Ui, tools: &mut OpenTools, commands: &mut Commands) {
    for (tool, label, key) in [
        (Tool::Steps, "Steps", "F2: watch this world being made."),
        (Tool::Overlays, "Overlays", "F3: influence, reach, the winning route and its jumps."),
        (Tool::RoomGraph, "Room graph", "Ctrl+P: walk it room by room."),
        (Tool::Save, "Save world", "Ctrl+S: the whole world, or its template."),
        (Tool::Open, "Open world", "Ctrl+O: a world or a template."),
    ] {
        if ui.button(label).on_hover_text(key).clicked() {
            tools.toggle(tool, commands);
        }
    }
}

pub(super) fn draw(
    mut contexts: EguiContexts,
    mut panel: ResMut<Panel>,
    mut tools: ResMut<OpenTools>,
    mut session: ResMut<Session>,
    mut regenerator: ResMut<Regenerator>,
    mut covered: ResMut<SidePanelWidth>,
    mut commands: Commands,
) -> Result {
    let (ui, panel) = (&mut whole_window(&mut contexts, "panel")?, &mut *panel);
    let (config, mut next, mut undoes, mut saved) = (&session.config, None, false, None);
    let (source, mut edit) = (&config.source, None);
    let frame = egui::Frame::side_top_panel(ui.style()).inner_margin(10);
    let text_width = (ui.max_rect().width() / 2.0).clamp(WIDTH, WIDEST_FOR_TEXT);
    let width = if panel.tab == Tab::Text { text_width } else { WIDTH };
    covered.0 = width;
    egui::Panel::right("settings").frame(frame).resizable(false).exact_size(width).show(ui, |ui| {
        ui.horizontal(|ui| tool_buttons(ui, &mut tools, &mut commands));
        ui.separator();
        next = panel.seed_and_preset(ui, config);
        ui.separator();
        ui.horizontal(|ui| {
            for tab in [Tab::World, Tab::Keys, Tab::Rooms, Tab::Text, Tab::Save] {
                if ui.selectable_value(&mut panel.tab, tab, format!("{tab:?}")).changed() {
                    panel.refusal.clear();
                }
            }
            ui.separator();
            let undo = ui.add_enabled(session.can_undo(), egui::Button::new("Undo"));
            undoes =
                undo.on_hover_text("Go back to the settings before the last change.").clicked();
        });
        ui.separator();
        if !panel.refusal.is_empty() {
            egui::Panel::bottom("refusal").show(ui, |ui| {
                ui.add_space(6.0);
                ui.colored_label(DANGER, format!("Refused: {}", panel.refusal));
            });
        }
        if panel.tab == Tab::Text {
            edit = panel.text(ui, source);
            return;
        }
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| match panel.tab {
            Tab::Keys => edit = panel.keys.show(ui, source),
            Tab::Rooms => edit = panel.rooms.show(ui, source),
            Tab::Save => {
                saved = panel.save.show(ui, config, config.with_seed(panel.seed.clone()));
            }
            _ => edit = panel.sliders.show(ui, source),
        });
    });

    match edit {
        Some(Ok(source)) => next = Some(config.edited(source)),
        Some(Err(error)) if panel.tab == Tab::Text => panel.refusal = error.to_string(),
        Some(Err(error)) => panel.refusal = error.reason().to_owned(),
        None => {}
    }
    if let Some(path) = saved {
        commands.insert_resource(WatchedConfig::new(path.clone(), source.clone()));
        session.config = NamedConfig::of_file(&path, source.clone());
    }
    match next {
        Some(config) => session.set_config(config),
        None if undoes => session.undo(),
        None => return Ok(()),
    }
    panel.refusal.clear();
    regenerator.rebuild(&session, panel.seed.clone());
    Ok(())
}
