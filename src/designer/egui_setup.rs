//! egui: which camera it draws on, its colours and clipboard, and the frames that the views share.

use bevy::asset::AssetEventSystems;
use bevy::camera::RenderTarget;
use bevy::prelude::*;
use bevy_egui::{
    EguiContexts, EguiGlobalSettings, EguiInput, EguiOutput, EguiPlugin, EguiPostUpdateSet,
    EguiPreUpdateSet, EguiPrimaryContextPass, PrimaryEguiContext, egui,
};

use crate::clipboard::{ClipboardAccess, is_chord};

pub(super) fn plugin(app: &mut App) {
    let paste = paste.after(EguiPreUpdateSet::ProcessInput).before(EguiPreUpdateSet::BeginPass);
    // Bindless textures gain nothing here, and a driver without them is warned of.
    app.add_plugins(EguiPlugin { bindless_mode_array_size: None, ..default() })
        // Otherwise a texture reaches the GPU a frame late, and one that changes is never seen.
        .configure_sets(PostUpdate, EguiPostUpdateSet::PostProcessOutput.before(AssetEventSystems))
        .add_systems(EguiPrimaryContextPass, brighten.run_if(run_once))
        .add_systems(PostStartup, choose_camera)
        .add_systems(PreUpdate, paste)
        .add_systems(PostUpdate, copy.after(EguiPostUpdateSet::ProcessOutput));
    // egui would take the first camera, which draws on the small canvas.
    app.world_mut().resource_mut::<EguiGlobalSettings>().auto_create_primary_context = false;
}

fn choose_camera(cameras: Query<(Entity, &RenderTarget)>, mut commands: Commands) {
    for (camera, _) in cameras.iter().filter(|(_, to)| matches!(to, RenderTarget::Window(_))) {
        commands.entity(camera).insert(PrimaryEguiContext);
    }
}

/// egui's own greys are hard to read beside the game.
fn brighten(mut contexts: EguiContexts) -> Result {
    let mut visuals = egui::Visuals::dark();
    visuals.widgets.noninteractive.fg_stroke.color = egui::Color32::from_gray(205);
    visuals.widgets.inactive.fg_stroke.color = egui::Color32::from_gray(225);
    visuals.weak_text_color = Some(egui::Color32::from_gray(155));
    let context = contexts.ctx_mut()?;
    context.set_theme(egui::Theme::Dark);
    context.set_visuals(visuals);
    Ok(())
}

fn paste(
    keys: Res<ButtonInput<KeyCode>>,
    mut clipboard: ClipboardAccess<'_>,
    mut input: Single<&mut EguiInput>,
) {
    input.events.extend(clipboard.pasted().map(egui::Event::Paste));
    input.events.extend(is_chord(&keys, KeyCode::KeyC).then_some(egui::Event::Copy));
    input.events.extend(is_chord(&keys, KeyCode::KeyX).then_some(egui::Event::Cut));
}

fn copy(output: Single<&EguiOutput>, mut clipboard: ClipboardAccess<'_>) {
    for command in &output.platform_output.commands {
        if let egui::OutputCommand::CopyText(text) = command {
            clipboard.copy(text);
        }
    }
}

/// The whole window, to put panels in.
pub(super) fn whole_window(contexts: &mut EguiContexts, name: &str) -> Result<egui::Ui> {
    let context = contexts.ctx_mut()?;
    let builder = egui::UiBuilder::new().layer_id(egui::LayerId::background());
    let builder = builder.max_rect(context.content_rect());
    Ok(egui::Ui::new(context.clone(), egui::Id::new(name), builder))
}

/// The bar along the top of a view.
pub(super) fn top_bar(ui: &mut egui::Ui, rows: impl FnOnce(&mut egui::Ui)) {
    let frame = egui::Frame::side_top_panel(ui.style()).inner_margin(8);
    egui::Panel::top(ui.id().with("bar")).frame(frame).show(ui, rows);
}

/// Adds a slider with a label to a row that wraps. egui does not know a slider's width before it
/// is drawn, so it would let one run over the edge instead of starting a new line.
pub(super) fn add_slider(
    ui: &mut egui::Ui,
    slider: egui::Slider<'_>,
    label: &str,
) -> egui::Response {
    /// The field with the number, and the gaps on both sides of it.
    const NUMBER_WIDTH: f32 = 70.0;
    let font = egui::TextStyle::Body.resolve(ui.style());
    let text = ui.painter().layout_no_wrap(label.to_owned(), font, egui::Color32::PLACEHOLDER);
    if ui.available_size_before_wrap().x < ui.spacing().slider_width + NUMBER_WIDTH + text.size().x
    {
        ui.end_row();
    }
    ui.add(slider.clamping(egui::SliderClamping::Edits).text(label))
}
