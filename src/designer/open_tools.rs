//! Which of the tools are open, the keys that open them, and the line that shows errors.

use bevy::prelude::*;
use bevy_egui::egui::{self, Align2, Color32, RichText};
use bevy_egui::{EguiContexts, EguiPrimaryContextPass};

use super::regenerator::Regenerator;
use crate::clipboard::{control_keys, has_control};
use crate::controls::Controls;
use crate::play::{CurrentWorld, PausableSystems};
use crate::screen::FrameSystems;
use crate::settings::Settings;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<OpenTools>()
        .configure_sets(
            FixedUpdate,
            PausableSystems.run_if(|tools: Res<OpenTools>| tools.tool.is_none()),
        )
        .configure_sets(EguiPrimaryContextPass, ToolSystems.run_if(resource_exists::<CurrentWorld>))
        .add_systems(Update, handle_hotkeys.before(FrameSystems::HandleInput))
        .add_systems(EguiPrimaryContextPass, show_errors.after(ToolSystems));
}

/// The systems that draw a tool over the game.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct ToolSystems;

/// A tool that takes the keyboard, and stops the game while it is open.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Tool {
    Steps,
    Overlays,
    RoomGraph,
    Save,
    Open,
}

/// A tool has just been opened.
#[derive(Event)]
pub(super) struct ToolOpened(pub Tool);

#[derive(Resource, Default)]
pub(super) struct OpenTools {
    pub has_panel: bool,
    pub tool: Option<Tool>,
    /// Whether a widget had the keyboard in the last frame.
    has_focus: bool,
    took_keyboard: bool,
}

impl OpenTools {
    pub(super) fn toggle(&mut self, tool: Tool, commands: &mut Commands) {
        self.tool = (self.tool != Some(tool)).then_some(tool);
        self.tool.into_iter().for_each(|tool| commands.trigger(ToolOpened(tool)));
    }
}

/// The condition for drawing a tool.
pub(super) fn shows(tool: Tool) -> impl Fn(Res<OpenTools>) -> bool {
    move |tools| tools.tool == Some(tool)
}

fn handle_hotkeys(
    keys: Res<ButtonInput<KeyCode>>,
    settings: Res<Settings>,
    mut tools: ResMut<OpenTools>,
    mut controls: ResMut<Controls>,
    mut commands: Commands,
) {
    use KeyCode::*;
    let has_control = means_chord(&keys, &settings);
    let had_tool = tools.tool.is_some();
    for &key in keys.get_just_pressed() {
        match key {
            F1 => (tools.has_panel, tools.tool) = (had_tool || !tools.has_panel, None),
            F2 => tools.toggle(Tool::Steps, &mut commands),
            F3 => tools.toggle(Tool::Overlays, &mut commands),
            KeyP if has_control => tools.toggle(Tool::RoomGraph, &mut commands),
            KeyS if has_control => tools.toggle(Tool::Save, &mut commands),
            KeyO if has_control => tools.toggle(Tool::Open, &mut commands),
            Escape => tools.tool = None,
            _ => {}
        }
    }
    let is_in_panel = tools.has_panel && (tools.has_focus || keys.just_pressed(Tab));
    let takes_keyboard = had_tool || tools.tool.is_some() || is_in_panel;
    if takes_keyboard {
        controls.consume_presses();
    }
    if std::mem::replace(&mut tools.took_keyboard, takes_keyboard) || takes_keyboard {
        controls.is_typing = takes_keyboard;
    }
}

fn show_errors(
    mut contexts: EguiContexts,
    mut tools: ResMut<OpenTools>,
    mut regenerator: ResMut<Regenerator>,
) -> Result {
    let context = contexts.ctx_mut()?;
    tools.has_focus = context.egui_wants_keyboard_input();
    let (text, fill) = match regenerator.trouble() {
        Some(trouble) => (trouble, Color32::from_rgb(128, 28, 36)),
        None if regenerator.is_busy() => ("Building the world…", Color32::from_gray(40)),
        None => return Ok(()),
    };
    let area = egui::Area::new("report".into()).anchor(Align2::LEFT_BOTTOM, [12.0, -12.0]);
    let shown = area.show(context, |ui| {
        ui.set_max_width(context.content_rect().width() * 0.55);
        let label = egui::Label::new(RichText::new(text).size(15.0).color(Color32::WHITE));
        let label = label.selectable(false).sense(egui::Sense::CLICK);
        egui::Frame::popup(ui.style()).fill(fill).show(ui, |ui| ui.add(label).clicked()).inner
    });
    if shown.inner {
        regenerator.trouble = None;
    }
    Ok(())
}

/// A player who shoots with Ctrl means no chord by it.
fn means_chord(keys: &ButtonInput<KeyCode>, settings: &Settings) -> bool {
    let is_bound = |key| settings.bindings.keys.iter().any(|(_, bound)| bound.contains(&key));
    has_control(keys) && !control_keys(keys).any(is_bound)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_ctrl_key_that_is_bound_to_no_action_makes_a_chord() {
        let shoots = ron::from_str(r#"(bindings: (keys: {shoot: ["ControlLeft"]}))"#).unwrap();
        let is_chord = |key, settings: &Settings| {
            let mut keys = ButtonInput::default();
            keys.press(key);
            means_chord(&keys, settings)
        };
        assert!(is_chord(KeyCode::ControlLeft, &Settings::default()));
        assert!(!is_chord(KeyCode::ControlLeft, &shoots));
        assert!(is_chord(KeyCode::ControlRight, &shoots));
    }

    #[test]
    fn a_ctrl_key_that_is_let_go_within_the_frame_still_makes_a_chord() {
        let mut keys = ButtonInput::default();
        keys.press(KeyCode::ControlLeft);
        keys.clear();
        keys.release(KeyCode::ControlLeft);
        assert!(means_chord(&keys, &Settings::default()));
        keys.clear();
        assert!(!means_chord(&keys, &Settings::default()));
    }
}
