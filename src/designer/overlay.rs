//! F3: influence, reach, the winning route and its jumps, on the whole map and over the running game.

use bevy::prelude::*;
use bevy_egui::egui::{self, Align2, Color32, FontId, Pos2, pos2};
use bevy_egui::{EguiContexts, EguiPrimaryContextPass};
use keyhollow_generator::design::{InfluenceLayer, influence_map};
use keyhollow_motion::{Course, Player};
use keyhollow_proof::{ProofError, possibly_reached, surely_reached, winning_route};
use keyhollow_world::{Grid, KeySet, ThingKind, World};

use super::egui_setup::{top_bar, whole_window};
use super::jump_arcs::{self, JumpArc};
use super::open_tools::{OpenTools, Tool, ToolSystems, shows};
use super::pan_zoom::{self, BACKGROUND, PanZoom, PanZoomPainter, TileImage};
use super::regenerator::Regenerator;
use super::symbols::{self, GOLD, SAFE, TEXT};
use crate::background::Job;
use crate::play::coordinates::{self, TILE};
use crate::play::{CurrentWorld, Progress, RunStarted};
use crate::screen::Screen;
use crate::view::View;

/// The route's line and its dark edge, in logical pixels.
const ROUTE_WIDTH: f32 = 2.5;
const ROUTE_EDGE_WIDTH: f32 = 6.0;
/// Points of the route that are closer than so many tiles are drawn as one.
const ROUTE_STEP: f32 = 0.4;
const TINT_OPACITY: f32 = 0.55;

pub(super) fn plugin(app: &mut App) {
    let is_playing = |tools: Res<OpenTools>| tools.tool.is_none();
    app.init_resource::<Overlays>()
        .add_observer(reset)
        .add_systems(Update, toggle_jumps)
        .add_systems(
            EguiPrimaryContextPass,
            (
                update_data,
                draw_map.run_if(shows(Tool::Overlays)),
                draw_over_game.run_if(in_state(Screen::Playing)).run_if(is_playing),
            )
                .chain()
                .in_set(ToolSystems)
                .before(super::panel::draw),
        );
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum OverlayKind {
    #[default]
    Nothing,
    Influence(InfluenceLayer),
    Reach,
    Route,
    Jumps,
}

/// What is laid over the tiles.
enum OverlayData {
    Distances(Grid<Option<u8>>),
    /// Where the player surely gets to, and where possibly.
    Reach([keyhollow_proof::Reach; 2]),
    /// The line of each leg.
    Route(Vec<Vec<Pos2>>),
    Jumps(Vec<JumpArc>),
}

#[derive(Resource, Default)]
struct Overlays {
    choice: OverlayKind,
    keys: KeySet,
    /// What the data is, or is going to be, about.
    asked: (OverlayKind, KeySet),
    job: Job<Option<OverlayData>>,
    data: Option<OverlayData>,
    pan_zoom: PanZoom,
    tiles: TileImage,
    tint: TileImage,
}

fn reset(_: On<RunStarted>, mut overlays: ResMut<Overlays>) {
    *overlays = Overlays { choice: overlays.choice, ..default() };
}

fn toggle_jumps(keys: Res<ButtonInput<KeyCode>>, mut overlays: ResMut<Overlays>) {
    if keys.just_pressed(KeyCode::F4) {
        let is_on = overlays.choice == OverlayKind::Jumps;
        overlays.choice = if is_on { OverlayKind::Nothing } else { OverlayKind::Jumps };
    }
}

fn update_data(
    current: Res<CurrentWorld>,
    mut overlays: ResMut<Overlays>,
    mut regenerator: ResMut<Regenerator>,
) {
    let (choice, keys) = (overlays.choice, overlays.keys);
    if std::mem::replace(&mut overlays.asked, (choice, keys)) != (choice, keys) {
        let world = current.world.clone();
        overlays
            .job
            .start(move || work_out(&world, choice, keys).map_err(|error| error.to_string()));
    }
    if let Some(found) = overlays.job.poll() {
        let found =
            found.map_err(|trouble| regenerator.report_error(format!("No overlay: {trouble}")));
        overlays.data = found.unwrap_or_default();
        overlays.tint.invalidate();
    }
}

fn work_out(
    world: &World,
    choice: OverlayKind,
    keys: KeySet,
) -> Result<Option<OverlayData>, ProofError> {
    let keys = keys | world.layout.start_keys;
    Ok(Some(match choice {
        OverlayKind::Nothing => return Ok(None),
        OverlayKind::Influence(layer) => OverlayData::Distances(influence_map(world, layer)),
        OverlayKind::Reach => {
            OverlayData::Reach([surely_reached(world, keys)?, possibly_reached(world, keys)?])
        }
        OverlayKind::Route => OverlayData::Route(trace(world)?),
        OverlayKind::Jumps => OverlayData::Jumps(jump_arcs::of(world)?),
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
            let soles = coordinates::soles(player.body()) / TILE;
            pos2(soles.x, -soles.y - 0.5)
        });
        let mut line: Vec<_> = places.collect();
        line.dedup_by(|next, last| next.distance(*last) < ROUTE_STEP);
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
        TEXT,
        GOLD,
        symbols::rgb([226, 64, 60]),
        symbols::rgb([112, 36, 140]),
        symbols::rgb([24, 36, 104]),
    ];
    let place =
        f32::from(distance) / f32::from(InfluenceLayer::RANGE + 1) * (stops.len() - 1) as f32;
    stops[place as usize].lerp_to_gamma(stops[place as usize + 1], place.fract())
}

impl Overlays {
    fn paint(&mut self, tile_painter: &PanZoomPainter, world: &World) {
        let (bounds, clear) = (world.tiles.bounds(), Color32::TRANSPARENT);
        match &self.data {
            Some(OverlayData::Distances(distances)) => {
                self.tint.paint(tile_painter, bounds, |at| distances[at].map_or(clear, heat));
            }
            Some(OverlayData::Reach([surely, possibly])) => {
                self.tint.paint(tile_painter, bounds, |at| {
                    let further =
                        if possibly.contains(at) { GOLD.gamma_multiply(0.5) } else { clear };
                    if surely.contains(at) { SAFE } else { further }
                })
            }
            Some(OverlayData::Route(legs)) => {
                for (number, leg) in legs.iter().enumerate() {
                    let line: Vec<_> = leg.iter().map(|&point| tile_painter.at(point)).collect();
                    // The dark edge shows it against a bright sky, and the colour against rock.
                    tile_painter.painter.line(line.clone(), (ROUTE_EDGE_WIDTH, BACKGROUND));
                    tile_painter.painter.line(line, (ROUTE_WIDTH, symbols::hue(number, 1.0)));
                }
                for (number, leg) in legs.iter().enumerate() {
                    let Some(&end) = leg.last() else { continue };
                    let at = tile_painter.at(end)
                        - egui::vec2(0.0, 18.0_f32.max(tile_painter.zoom * 2.0));
                    tile_painter.painter.circle_filled(at, 9.0, symbols::hue(number, 1.0));
                    let font = FontId::proportional(12.0);
                    tile_painter.painter.text(
                        at,
                        Align2::CENTER_CENTER,
                        number + 1,
                        font,
                        BACKGROUND,
                    );
                }
            }
            Some(OverlayData::Jumps(arcs)) => jump_arcs::paint(arcs, tile_painter),
            None => {}
        }
    }

    fn choose(&mut self, ui: &mut egui::Ui) {
        ui.strong("Overlays");
        ui.selectable_value(&mut self.choice, OverlayKind::Nothing, "None");
        ui.selectable_value(&mut self.choice, OverlayKind::Route, "Winning route");
        ui.selectable_value(&mut self.choice, OverlayKind::Reach, "Reach");
        ui.selectable_value(&mut self.choice, OverlayKind::Jumps, "Jumps").on_hover_text("F4");
        ui.separator();
        ui.label("Influence of");
        for &layer in InfluenceLayer::ALL {
            ui.selectable_value(
                &mut self.choice,
                OverlayKind::Influence(layer),
                format!("{layer:?}"),
            );
        }
        ui.separator();
        self.pan_zoom.controls(ui);
        if self.job.is_busy() {
            ui.spinner();
        }
    }

    fn explain(&mut self, ui: &mut egui::Ui, world: &World, in_hand: KeySet) {
        ui.label(match self.choice {
            OverlayKind::Nothing => "An overlay stays over the game once Esc has closed this map.",
            OverlayKind::Influence(_) => "Steps to the nearest source in the room:",
            OverlayKind::Reach => {
                "Green: surely stood on. Gold: possibly passed. From the start, with"
            }
            OverlayKind::Jumps => "The jumps that the win requires, by the novice's chance:",
            OverlayKind::Route => {
                "What autoplay does. Each leg has a colour, and its number at its end."
            }
        });
        if let OverlayKind::Influence(_) = self.choice {
            for distance in (0..=InfluenceLayer::RANGE).step_by(4) {
                let ink = if distance < 12 { BACKGROUND } else { TEXT };
                let text = egui::RichText::new(format!("  {distance}  ")).color(ink);
                ui.label(text.background_color(heat(distance)));
            }
        } else if self.choice == OverlayKind::Jumps {
            jump_arcs::legend(ui);
        } else if self.choice == OverlayKind::Reach {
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
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    mut overlays: ResMut<Overlays>,
) -> Result {
    let (ui, world) = (&mut whole_window(&mut contexts, "overlays")?, &current.world);
    top_bar(ui, |ui| {
        ui.horizontal_wrapped(|ui| overlays.choose(ui));
        ui.horizontal_wrapped(|ui| overlays.explain(ui, world, progress.keys));
    });
    let bounds = world.tiles.bounds();
    let (tile_painter, response) = overlays.pan_zoom.show(ui, pan_zoom::area(bounds));
    overlays.tiles.paint(&tile_painter, bounds, |at| symbols::of_tile(world.tiles[at]));
    overlays.paint(&tile_painter, world);
    world.things.iter().for_each(|thing| symbols::thing(&tile_painter, thing, &world.layout.keys));
    let pointer = response.hover_pos();
    let is_pointed_at = |tiles| pointer.is_some_and(|at| tile_painter.rect(tiles).contains(at));
    if let Some((.., device)) = world.devices().find(|&(_, tiles, _)| is_pointed_at(tiles)) {
        response.on_hover_text_at_pointer(device.name());
    }
    Ok(())
}

fn draw_over_game(
    mut contexts: EguiContexts,
    current: Res<CurrentWorld>,
    view: Res<View>,
    mut overlays: ResMut<Overlays>,
) -> Result {
    let context = contexts.ctx_mut()?;
    let Rect { min, max } = view.in_window;
    let canvas = egui::Rect::from_min_max(pos2(min.x, min.y), pos2(max.x, max.y));
    let mut painter = egui::Painter::new(context.clone(), egui::LayerId::background(), canvas);
    // A line hides little, but a tint over every tile must let the game show through.
    let is_lines = matches!(overlays.data, Some(OverlayData::Route(_) | OverlayData::Jumps(_)));
    painter.set_opacity(if is_lines { 1.0 } else { TINT_OPACITY });
    let centre = pos2(view.centre.x, -view.centre.y) / TILE;
    overlays.paint(&PanZoomPainter { painter, centre, zoom: TILE * view.scale }, &current.world);
    Ok(())
}
