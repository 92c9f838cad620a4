//! F3: influence, reach and the winning route, on the whole map and over the running game.

use bevy::prelude::*;
use bevy_egui::egui::{self, Align2, Color32, FontId, Pos2, pos2};
use bevy_egui::{EguiContexts, EguiPrimaryContextPass};
use keyhollow_generator::design::{Layer, influence_map};
use keyhollow_motion::{Course, Player};
use keyhollow_proof::{ProofError, possibly_reached, surely_reached, winning_route};
use keyhollow_world::{Grid, KeySet, ThingKind, World};

use super::board::{self, Board, Mosaic, NIGHT, Sheet};
use super::desk::{Desk, Drawn, Tool, shows};
use super::egui_setup::{top_bar, whole_window};
use super::job::Job;
use super::marks::{self, GOLD, INK, SAFE};
use super::workbench::Workbench;
use crate::play::space::{self, TILE};
use crate::play::{Begun, Progress, Stage};
use crate::screen::Screen;
use crate::view::View;

pub(super) fn plugin(app: &mut App) {
    let is_playing = |desk: Res<Desk>| desk.tool.is_none();
    app.init_resource::<Overlays>().add_observer(start_afresh).add_systems(
        EguiPrimaryContextPass,
        (
            collect,
            draw_map.run_if(shows(Tool::Overlays)),
            draw_over_game.run_if(in_state(Screen::Playing)).run_if(is_playing),
        )
            .chain()
            .in_set(Drawn)
            .before(super::panel::draw),
    );
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Choice {
    #[default]
    Nothing,
    Influence(Layer),
    Reach,
    Route,
}

/// What is laid over the tiles.
enum Finding {
    Distances(Grid<Option<u8>>),
    /// Where the player surely gets to, and where possibly.
    Reach([keyhollow_proof::Reach; 2]),
    /// The line of each leg.
    Route(Vec<Vec<Pos2>>),
}

#[derive(Resource, Default)]
struct Overlays {
    choice: Choice,
    keys: KeySet,
    /// What the finding is, or is going to be, about.
    asked: (Choice, KeySet),
    job: Job<Option<Finding>>,
    finding: Option<Finding>,
    board: Board,
    tiles: Mosaic,
    tint: Mosaic,
}

fn start_afresh(_: On<Begun>, mut overlays: ResMut<Overlays>) {
    *overlays = Overlays { choice: overlays.choice, ..default() };
}

fn collect(stage: Res<Stage>, mut overlays: ResMut<Overlays>, mut bench: ResMut<Workbench>) {
    let (choice, keys) = (overlays.choice, overlays.keys);
    if std::mem::replace(&mut overlays.asked, (choice, keys)) != (choice, keys) {
        let world = stage.world.clone();
        overlays.job.start(move || find(&world, choice, keys).map_err(|error| error.to_string()));
    }
    if let Some(found) = overlays.job.poll() {
        let found = found.map_err(|trouble| bench.complain(format!("No overlay: {trouble}")));
        overlays.finding = found.unwrap_or_default();
        overlays.tint.spoil();
    }
}

fn find(world: &World, choice: Choice, keys: KeySet) -> Result<Option<Finding>, ProofError> {
    let keys = keys | world.layout.start_keys;
    Ok(Some(match choice {
        Choice::Nothing => return Ok(None),
        Choice::Influence(layer) => Finding::Distances(influence_map(world, layer)),
        Choice::Reach => {
            Finding::Reach([surely_reached(world, keys)?, possibly_reached(world, keys)?])
        }
        Choice::Route => Finding::Route(trace(world)?),
    }))
}

/// Plays the winning route, and notes where the player goes.
fn trace(world: &World) -> Result<Vec<Vec<Pos2>>, ProofError> {
    let course = Course::new(world);
    let (mut start, mut keys) = (world.spawn().unwrap_or_default(), world.layout.start_keys);
    let legs = winning_route(world)?.legs.into_iter().map(|leg| {
        let mut player = Player::standing(start, &course);
        let places = leg.inputs.iter().map(|&input| {
            player.step(input, keys, &course);
            let soles = space::soles(player.body()) / TILE;
            pos2(soles.x, -soles.y - 0.5)
        });
        let mut line: Vec<_> = places.collect();
        line.dedup_by(|next, last| next.distance(*last) < 0.4);
        let thing = &world.things[leg.thing];
        keys |= thing.key().into_iter().collect();
        start = match thing.kind {
            ThingKind::Teleporter { to: Some(to), .. } => to,
            _ => player.body().feet(),
        };
        line
    });
    Ok(legs.collect())
}

/// From white at a source, through gold and red, to blue where its influence ends.
fn heat(distance: u8) -> Color32 {
    let stops = [
        INK,
        GOLD,
        marks::rgb([226, 64, 60]),
        marks::rgb([112, 36, 140]),
        marks::rgb([24, 36, 104]),
    ];
    let place = f32::from(distance) / f32::from(Layer::RANGE + 1) * (stops.len() - 1) as f32;
    stops[place as usize].lerp_to_gamma(stops[place as usize + 1], place.fract())
}

impl Overlays {
    fn paint(&mut self, sheet: &Sheet, world: &World) {
        let (bounds, clear) = (world.tiles.bounds(), Color32::TRANSPARENT);
        match &self.finding {
            Some(Finding::Distances(distances)) => {
                self.tint.paint(sheet, bounds, |at| distances[at].map_or(clear, heat));
            }
            Some(Finding::Reach([surely, possibly])) => self.tint.paint(sheet, bounds, |at| {
                let further = if possibly.contains(at) { GOLD.gamma_multiply(0.5) } else { clear };
                if surely.contains(at) { SAFE } else { further }
            }),
            Some(Finding::Route(legs)) => {
                for (number, leg) in legs.iter().enumerate() {
                    let line = leg.iter().map(|&point| sheet.at(point)).collect();
                    sheet.painter.line(line, (2.5, marks::hue(number, 1.0)));
                }
                for (number, leg) in legs.iter().enumerate() {
                    let Some(&end) = leg.last() else { continue };
                    let at = sheet.at(end) - egui::vec2(0.0, 18.0_f32.max(sheet.zoom * 2.0));
                    sheet.painter.circle_filled(at, 9.0, marks::hue(number, 1.0));
                    let font = FontId::proportional(12.0);
                    sheet.painter.text(at, Align2::CENTER_CENTER, number + 1, font, NIGHT);
                }
            }
            None => {}
        }
    }

    fn choose(&mut self, ui: &mut egui::Ui) {
        ui.strong("Overlays");
        ui.selectable_value(&mut self.choice, Choice::Nothing, "None");
        ui.selectable_value(&mut self.choice, Choice::Route, "Winning route");
        ui.selectable_value(&mut self.choice, Choice::Reach, "Reach");
        ui.separator();
        ui.label("Influence of");
        for &layer in Layer::ALL {
            ui.selectable_value(&mut self.choice, Choice::Influence(layer), format!("{layer:?}"));
        }
        ui.separator();
        self.board.controls(ui);
        if self.job.is_busy() {
            ui.spinner();
        }
    }

    fn explain(&mut self, ui: &mut egui::Ui, world: &World, in_hand: KeySet) {
        ui.label(match self.choice {
            Choice::Nothing => "An overlay stays over the game once Esc has closed this map.",
            Choice::Influence(_) => "Steps to the nearest source in the room:",
            Choice::Reach => "Green: surely stood on. Gold: possibly passed. From the start, with",
            Choice::Route => {
                "What autoplay does. Each leg has a colour, and its number at its end."
            }
        });
        if let Choice::Influence(_) = self.choice {
            for distance in (0..=Layer::RANGE).step_by(4) {
                let ink = if distance < 12 { NIGHT } else { INK };
                let text = egui::RichText::new(format!("  {distance}  ")).color(ink);
                ui.label(text.background_color(heat(distance)));
            }
        } else if self.choice == Choice::Reach {
            let keys = &world.layout.keys;
            for key in (keys.all() - world.layout.start_keys).iter() {
                let mut is_held = self.keys.contains(key);
                ui.checkbox(&mut is_held, &keys[key].name);
                self.keys = if is_held { self.keys.with(key) } else { self.keys - key.into() };
            }
            if ui.button("Those in hand").clicked() {
                self.keys = in_hand;
            }
        }
    }
}

fn draw_map(
    mut contexts: EguiContexts,
    stage: Res<Stage>,
    progress: Res<Progress>,
    mut overlays: ResMut<Overlays>,
) -> Result {
    let (ui, world) = (&mut whole_window(&mut contexts, "overlays")?, &stage.world);
    top_bar(ui, |ui| {
        ui.horizontal_wrapped(|ui| overlays.choose(ui));
        ui.horizontal_wrapped(|ui| overlays.explain(ui, world, progress.keys));
    });
    let bounds = world.tiles.bounds();
    let (sheet, _) = overlays.board.show(ui, board::area(bounds));
    overlays.tiles.paint(&sheet, bounds, |at| marks::of_tile(world.tiles[at]));
    overlays.paint(&sheet, world);
    world.things.iter().for_each(|thing| marks::thing(&sheet, thing, &world.layout.keys));
    Ok(())
}

fn draw_over_game(
    mut contexts: EguiContexts,
    stage: Res<Stage>,
    view: Res<View>,
    mut overlays: ResMut<Overlays>,
) -> Result {
    let context = contexts.ctx_mut()?;
    let size = egui::vec2(view.size.x, view.size.y) * view.scale;
    let canvas = egui::Rect::from_center_size(context.content_rect().center(), size);
    let mut painter = egui::Painter::new(context.clone(), egui::LayerId::background(), canvas);
    painter.set_opacity(0.55);
    let centre = pos2(view.centre.x, -view.centre.y) / TILE;
    overlays.paint(&Sheet { painter, centre, zoom: TILE * view.scale }, &stage.world);
    Ok(())
}
