//! F2: a world or a terrain script in the making, step by step.

mod reel;
mod scene;

use bevy::prelude::*;
use bevy_egui::egui::{self, Key};
use bevy_egui::{EguiContexts, EguiPrimaryContextPass};
use keyhollow_terrain::{Map, Script};
use keyhollow_world::Seed;

pub(crate) use reel::Subject;

use super::board::Board;
use super::desk::{Drawn, Opened, Tool, shows};
use super::egui_setup::{top_bar, whole_window};
use super::marks::{DANGER, INK};
use crate::play::Stage;
use crate::session::Session;
use reel::{Reel, Shot};
use scene::Scene;

/// The most steps in one frame, and so in one skip.
const STEPS_A_FRAME: u32 = 1000;

pub(super) fn plugin(app: &mut App) {
    let choose = choose.before(draw).run_if(resource_exists::<Steps>);
    app.init_resource::<Draft>().add_observer(open).add_systems(
        EguiPrimaryContextPass,
        (choose, draw.run_if(resource_exists::<Steps>)).in_set(Drawn).run_if(shows(Tool::Steps)),
    );
}

pub(super) fn install_alone(app: &mut App, subject: Subject, pace: Pace) {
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
    app.insert_resource(Steps::new(subject, pace))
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
    subject: Subject,
    pace: Pace,
    reel: Reel,
    scene: Scene,
    board: Board,
    caption: egui::RichText,
    count: usize,
    /// The steps that are due and have not been shown.
    owed: u32,
    /// How far it is to the next picture, from 0 to 1.
    clock: f32,
    /// The part of the window that the choice of a subject takes.
    margin: f32,
}

/// The terrain script that is being written in the game.
#[derive(Resource)]
struct Draft {
    text: String,
    size: [i32; 2],
    refusal: String,
}

impl Default for Draft {
    fn default() -> Self {
        Self { text: Script::STANDARD.to_owned(), size: [256, 128], refusal: String::new() }
    }
}

impl Draft {
    fn subject(&self, seed: Seed) -> Result<Subject, String> {
        let script = Script::parse(&self.text).map_err(|error| error.to_string())?;
        let map = Map::new(self.size[0], self.size[1]).map_err(|error| error.to_string())?;
        Ok(Subject::Terrain(script, map, seed))
    }
}

impl Steps {
    fn new(subject: Subject, pace: Pace) -> Self {
        Self {
            reel: Reel::of(subject.clone()),
            subject,
            pace,
            scene: default(),
            board: Board::zoomed(pace.zoom),
            caption: default(),
            count: 0,
            owed: 1,
            clock: 0.0,
            margin: 0.0,
        }
    }

    fn of_world(session: &Session, stage: &Stage) -> Self {
        let source = session.code.as_ref().map_or(&session.recipe.source, |code| &code.source);
        let config = source.config().clone();
        Self::new(Subject::World(config.into(), stage.world.seed.clone()), Pace::WORLD)
    }

    fn advance(&mut self, seconds: f32) {
        if self.pace.is_playing {
            self.clock += seconds * self.pace.speed;
            self.owed = self
                .owed
                .max((self.clock as u32).saturating_mul(self.pace.stride).min(STEPS_A_FRAME));
            self.clock = self.clock.fract();
        }
        for _ in 0..self.owed.min(STEPS_A_FRAME) {
            let Some((caption, shot)) = self.reel.take() else { break };
            let colour = if matches!(shot, Shot::Failure) { DANGER } else { INK };
            self.caption = egui::RichText::new(caption).color(colour);
            self.scene.apply(shot);
            (self.count, self.owed) = (self.count + 1, self.owed - 1);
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
            (self.pace.is_playing, self.owed) = (!self.pace.is_playing, 0);
        }
        if asks(ui, "Step", Key::Enter) {
            let waiting = if self.pace.is_playing { 0 } else { self.owed.min(STEPS_A_FRAME) };
            (self.pace.is_playing, self.owed) = (false, waiting + self.pace.stride);
        }
        if asks(ui, "Finish", Key::End) {
            self.owed = u32::MAX;
        }
        if asks(ui, "Again", Key::Home) {
            *self = Self::new(self.subject.clone(), self.pace);
        }
        let speed = egui::Slider::new(&mut self.pace.speed, 0.5..=2000.0).logarithmic(true);
        ui.add(speed.clamping(egui::SliderClamping::Edits).max_decimals(1).text("steps a second"));
        self.board.controls(ui);
    }
}

fn open(opened: On<Opened>, session: Res<Session>, stage: Res<Stage>, mut commands: Commands) {
    if opened.0 == Tool::Steps {
        commands.insert_resource(Steps::of_world(&session, &stage));
    }
}

/// The choice between this world and a terrain script, with the script's editor.
fn choose(
    mut contexts: EguiContexts,
    session: Res<Session>,
    stage: Res<Stage>,
    mut draft: ResMut<Draft>,
    mut steps: ResMut<Steps>,
) -> Result {
    let ui = &mut whole_window(&mut contexts, "subject")?;
    let is_terrain = matches!(steps.subject, Subject::Terrain(..));
    let width = if is_terrain { 330.0 } else { 110.0 };
    egui::Panel::left("subject panel").resizable(false).exact_size(width).show(ui, |ui| {
        ui.add_space(8.0);
        // A world from a file or a save does not say which settings made it.
        let world = if session.code.is_some() { "This world" } else { "This seed" };
        if ui.selectable_label(!is_terrain, world).clicked() {
            *steps = Steps::of_world(&session, &stage);
        }
        let mut runs = ui.selectable_label(is_terrain, "Terrain script").clicked();
        if is_terrain {
            ui.horizontal(|ui| {
                for (side, name) in draft.size.iter_mut().zip([" columns", " rows"]) {
                    ui.add(egui::DragValue::new(side).range(1..=2048).suffix(name));
                }
                runs |= ui.button("Run").clicked();
            });
        }
        ui.colored_label(DANGER, &draft.refusal);
        if is_terrain {
            let editor = egui::TextEdit::multiline(&mut draft.text).code_editor();
            egui::ScrollArea::vertical().show(ui, |ui| ui.add(editor.desired_width(width)));
        }
        if runs {
            let subject = draft.subject(stage.world.seed.clone());
            draft.refusal = subject.as_ref().err().cloned().unwrap_or_default();
            // A broken script must still open its editor, to be mended.
            let mendable = || Draft { text: String::new(), ..default() }.subject(default());
            if let Ok(subject) = subject.or_else(|_| mendable()) {
                *steps = Steps::new(subject, Pace::TERRAIN);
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
            let end = if steps.reel.is_over { ", the last" } else { "" };
            ui.label(format!("Step {}{end}:", steps.count));
            ui.add(egui::Label::new(steps.caption.clone()).truncate());
        });
    });
    steps.scene.show(ui, &mut steps.board);
    Ok(())
}
