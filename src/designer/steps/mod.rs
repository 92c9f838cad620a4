//! F2: a world or a terrain script in the making, step by step.

mod scene;
mod worker;

use bevy::prelude::*;
use bevy_egui::egui::{self, Key};
use bevy_egui::{EguiContexts, EguiPrimaryContextPass};
use keyhollow_terrain::{Map, Script};
use keyhollow_world::Seed;

pub(crate) use worker::StepSource;

use super::egui_setup::{add_slider, top_bar, whole_window};
use super::open_tools::{Tool, ToolOpened, ToolSystems, shows};
use super::pan_zoom::PanZoom;
use super::symbols::{DANGER, TEXT};
use crate::play::CurrentWorld;
use crate::session::Session;
use scene::Scene;
use worker::{StepView, StepWorker};

/// The most steps in one frame, and so in one skip.
const STEPS_A_FRAME: u32 = 1000;
/// The width of the panel on the left, with the script's editor and without.
const EDITOR_WIDTH: f32 = 330.0;
const CHOICE_WIDTH: f32 = 110.0;

pub(super) fn plugin(app: &mut App) {
    let choose = choose.before(draw).run_if(resource_exists::<Steps>);
    app.init_resource::<ScriptEditor>().add_observer(open).add_systems(
        EguiPrimaryContextPass,
        (choose, draw.run_if(resource_exists::<Steps>))
            .in_set(ToolSystems)
            .run_if(shows(Tool::Steps)),
    );
    // A paused worker would keep a thread of the pool.
    let forget = |mut commands: Commands| commands.remove_resource::<Steps>();
    app.add_systems(Last, forget.run_if(resource_exists::<Steps>).run_if(not(shows(Tool::Steps))));
}

pub(super) fn install_alone(app: &mut App, watched: StepSource, pace: Pace) {
    let close = |keys: Res<ButtonInput<KeyCode>>, mut exits: MessageWriter<AppExit>| {
        if keys.just_pressed(KeyCode::Escape) {
            exits.write(AppExit::Success);
        }
    };
    app.world_mut().spawn((
        Camera2d,
        Msaa::Off,
        bevy::core_pipeline::tonemapping::Tonemapping::None,
    ));
    app.insert_resource(Steps::new(watched, pace))
        .add_systems(Update, close)
        .add_systems(EguiPrimaryContextPass, draw);
}

/// How the steps are shown.
#[derive(Clone, Copy)]
pub(crate) struct Pace {
    is_playing: bool,
    /// Pictures a second.
    speed: f32,
    /// Steps from one picture to the next.
    stride: u32,
    zoom: Option<f32>,
}

impl Pace {
    const WORLD: Self = Self { is_playing: true, speed: 40.0, stride: 1, zoom: None };
    const TERRAIN: Self = Self { speed: 15.0, ..Self::WORLD };

    /// The pace that the terrain command's flags ask for. A negative delay is steps to skip.
    pub(crate) fn of_terrain(is_manual: bool, delay: Option<i32>, zoom: Option<u8>) -> Self {
        let speed = delay.filter(|&delay| delay >= 0).map(|delay| 1000.0 / delay.max(1) as f32);
        Self {
            is_playing: !is_manual,
            speed: speed.unwrap_or(Self::TERRAIN.speed),
            stride: 1 + delay.unwrap_or(0).min(0).unsigned_abs().min(STEPS_A_FRAME - 1),
            zoom: zoom.map(f32::from),
        }
    }
}

#[derive(Resource)]
struct Steps {
    watched: StepSource,
    pace: Pace,
    worker: StepWorker,
    scene: Scene,
    pan_zoom: PanZoom,
    caption: egui::RichText,
    count: usize,
    /// The steps that are due and have not been shown.
    steps_due: u32,
    /// How far it is to the next picture, from 0 to 1.
    clock: f32,
    /// The part of the window that the panel on the left takes.
    margin: f32,
}

/// The terrain script that is being written in the game.
#[derive(Resource)]
struct ScriptEditor {
    text: String,
    size: [i32; 2],
    refusal: String,
}

impl Default for ScriptEditor {
    fn default() -> Self {
        Self { text: Script::STANDARD.to_owned(), size: [256, 128], refusal: String::new() }
    }
}

impl ScriptEditor {
    fn to_source(&self, seed: Seed) -> Result<StepSource, String> {
        let script = Script::parse(&self.text).map_err(|error| error.to_string())?;
        let map = Map::new(self.size[0], self.size[1]).map_err(|error| error.to_string())?;
        Ok(StepSource::Terrain(script, map, seed))
    }
}

impl Steps {
    fn new(watched: StepSource, pace: Pace) -> Self {
        Self {
            worker: StepWorker::of(watched.clone()),
            watched,
            pace,
            scene: default(),
            pan_zoom: PanZoom::zoomed(pace.zoom),
            caption: default(),
            count: 0,
            steps_due: 1,
            clock: 0.0,
            margin: 0.0,
        }
    }

    fn of_world(session: &Session, current: &CurrentWorld) -> Self {
        let source = session.code.as_ref().map_or(&session.config.source, |code| &code.source);
        let config = source.config().clone();
        Self::new(StepSource::World(config.into(), current.world.seed.clone()), Pace::WORLD)
    }

    fn advance(&mut self, seconds: f32) {
        if self.pace.is_playing {
            self.clock += seconds * self.pace.speed;
            self.steps_due = self
                .steps_due
                .max((self.clock as u32).saturating_mul(self.pace.stride).min(STEPS_A_FRAME));
            self.clock = self.clock.fract();
        }
        for _ in 0..self.steps_due.min(STEPS_A_FRAME) {
            let Some((caption, view)) = self.worker.take() else { break };
            let colour = if matches!(view, StepView::Failure) { DANGER } else { TEXT };
            self.caption = egui::RichText::new(caption).color(colour);
            self.scene.apply(view);
            (self.count, self.steps_due) = (self.count + 1, self.steps_due - 1);
        }
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        let is_free = !ui.ctx().egui_wants_keyboard_input();
        let asks = |ui: &mut egui::Ui, label: &str, key: Key| {
            ui.add(egui::Button::new(label).shortcut_text(key.name())).clicked()
                || is_free && ui.input(|input| input.key_pressed(key))
        };
        ui.strong("Step by step");
        if asks(ui, if self.pace.is_playing { "Pause" } else { "Play" }, Key::Space) {
            (self.pace.is_playing, self.steps_due) = (!self.pace.is_playing, 0);
        }
        if asks(ui, "Step", Key::Enter) {
            let waiting = if self.pace.is_playing { 0 } else { self.steps_due.min(STEPS_A_FRAME) };
            (self.pace.is_playing, self.steps_due) = (false, waiting + self.pace.stride);
        }
        if asks(ui, "Finish", Key::End) {
            self.steps_due = u32::MAX;
        }
        if asks(ui, "Again", Key::Home) {
            *self = Self::new(self.watched.clone(), self.pace);
        }
        let speed = egui::Slider::new(&mut self.pace.speed, 0.5..=2000.0).logarithmic(true);
        add_slider(ui, speed.max_decimals(1), "steps a second");
        self.pan_zoom.controls(ui);
    }
}

fn open(
    opened: On<ToolOpened>,
    session: Res<Session>,
    current: Res<CurrentWorld>,
    mut commands: Commands,
) {
    if opened.0 == Tool::Steps {
        commands.insert_resource(Steps::of_world(&session, &current));
    }
}

/// The choice between this world and a terrain script, with the script's editor.
fn choose(
    mut contexts: EguiContexts,
    session: Res<Session>,
    current: Res<CurrentWorld>,
    mut script: ResMut<ScriptEditor>,
    mut steps: ResMut<Steps>,
) -> Result {
    let ui = &mut whole_window(&mut contexts, "subject")?;
    let is_terrain = matches!(steps.watched, StepSource::Terrain(..));
    let width = if is_terrain { EDITOR_WIDTH } else { CHOICE_WIDTH };
    egui::Panel::left("subject panel").resizable(false).exact_size(width).show(ui, |ui| {
        ui.add_space(8.0);
        // A world from a file or a save does not say which settings made it.
        let world = if session.code.is_some() { "This world" } else { "This seed" };
        if ui.selectable_label(!is_terrain, world).clicked() {
            *steps = Steps::of_world(&session, &current);
        }
        let mut runs = ui.selectable_label(is_terrain, "Terrain script").clicked();
        if is_terrain {
            ui.horizontal(|ui| {
                for (side, name) in script.size.iter_mut().zip([" columns", " rows"]) {
                    ui.add(egui::DragValue::new(side).range(1..=2048).suffix(name));
                }
                runs |= ui.button("Run").clicked();
            });
        }
        ui.colored_label(DANGER, &script.refusal);
        if is_terrain {
            let editor = egui::TextEdit::multiline(&mut script.text).code_editor();
            egui::ScrollArea::vertical().show(ui, |ui| ui.add(editor.desired_width(width)));
        }
        if runs {
            let watched = script.to_source(current.world.seed.clone());
            script.refusal = watched.as_ref().err().cloned().unwrap_or_default();
            // A broken script must still open its editor, to be mended.
            let mendable =
                || ScriptEditor { text: String::new(), ..default() }.to_source(default());
            if let Ok(watched) = watched.or_else(|_| mendable()) {
                *steps = Steps::new(watched, Pace::TERRAIN);
            }
        }
    });
    steps.margin = width;
    Ok(())
}

fn draw(mut contexts: EguiContexts, time: Res<Time<Real>>, mut steps: ResMut<Steps>) -> Result {
    let (mut window, steps) = (whole_window(&mut contexts, "steps")?, &mut *steps);
    let rest = window.max_rect().with_min_x(steps.margin);
    let ui = &mut window.new_child(egui::UiBuilder::new().max_rect(rest));
    steps.advance(time.delta_secs().min(0.5));
    top_bar(ui, |ui| {
        ui.horizontal_wrapped(|ui| steps.controls(ui));
        ui.horizontal(|ui| {
            let end = if steps.worker.is_over { ", the last" } else { "" };
            ui.label(format!("Step {}{end}:", steps.count));
            ui.add(egui::Label::new(steps.caption.clone()).truncate());
        });
    });
    steps.scene.show(ui, &mut steps.pan_zoom);
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_controls_wrap_and_stay_inside_a_bar_of_any_width() {
        crate::background::task_pools().create_default_pools();
        let source =
            ScriptEditor { text: String::new(), ..default() }.to_source(default()).unwrap();
        let mut steps = Steps::new(source, Pace::TERRAIN);
        for width in (360..1500).step_by(10).map(|width| width as f32) {
            let window = egui::Rect::from_min_size(egui::Pos2::ZERO, egui::vec2(width, 540.0));
            let input = egui::RawInput { screen_rect: Some(window), ..default() };
            let mut output = egui::Context::default().run_ui(input, |ui| {
                let bar = ui.horizontal_wrapped(|ui| steps.controls(ui)).response.rect;
                assert!(bar.right() <= width, "{} in {width}", bar.right());
            });
            output.textures_delta.clear();
        }
    }
}
