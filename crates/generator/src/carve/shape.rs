//! Gives a room made of screens its first shape, from its biome's ideas.

use std::mem::discriminant;

use keyhollow_world::{Cell, KeyKind, Pos, Rect, Seed, Size};
use rayon::prelude::*;

use super::brush::Brush;
use super::canvas::RoomCanvas;
use super::dimensions::Dimensions;
use super::ideas::Idea;
use super::stamp::block;
use super::style::{BiomesConfig, Style};
use super::{erosion, floor_shaping};
use crate::dice::Dice;
use crate::observer::Observer;
use crate::plan::{Plan, PlannedRoom};
use crate::reader::Count;

/// The rock that is left between an idea and the room's border.
const WALL: i32 = 2;
/// How often a lower storey of a tall room gets an idea of its own.
const OTHER_IDEA_PERCENT: i32 = 60;
/// For a room that no idea of its biome suits.
static GROTTO: Idea = Idea::Grotto { spacing: Count::new(8) };
/// For a guardian's room.
static ARENA: Idea = Idea::Arena { tiers: Count::new(3) };

/// The first shape of every room.
pub(super) fn all(
    plan: &Plan,
    biomes: &BiomesConfig,
    dimensions: Dimensions,
    seed: &Seed,
    observer: Observer<'_>,
) -> Vec<RoomCanvas> {
    let rooms = plan.rooms.par_iter().zip(main_ideas(plan, biomes, dimensions, seed)).enumerate();
    let shapes = rooms.map(|(index, (room, idea))| {
        let dice = &mut Dice::numbered(seed, "shape", index, 0);
        draw(room, biomes.style(room.biome), idea, dimensions, dice, observer)
    });
    shapes.collect()
}

/// The main idea of each room. Rooms that are linked get different ones, if their biomes have any.
fn main_ideas<'a>(
    plan: &Plan,
    biomes: &'a BiomesConfig,
    dimensions: Dimensions,
    seed: &Seed,
) -> Vec<&'a Idea> {
    let mut earlier = vec![Vec::new(); plan.rooms.len()];
    for link in &plan.links {
        earlier[link.from.max(link.to).index()].push(link.from.min(link.to).index());
    }
    let (guardians, mut dice) = (plan.keys.of_kind(KeyKind::Guardian), Dice::new(seed, "ideas"));
    let mut ideas: Vec<&Idea> = Vec::new();
    for (room, earlier) in plan.rooms.iter().zip(earlier) {
        let size = parts(&room.cells, dimensions.cell).first().map(|part| part.size());
        let size = size.unwrap_or(dimensions.cell);
        let used: Vec<_> = earlier.iter().filter_map(|&other| ideas.get(other).copied()).collect();
        ideas.push(if room.keys.meets(guardians) {
            &ARENA
        } else {
            choose(biomes.style(room.biome), size, &used, &mut dice)
        });
    }
    ideas
}

/// One of a style's ideas for a block; unlike those that are `used`, if there is such a one.
pub(super) fn choose<'a>(
    style: &'a Style,
    size: Size,
    used: &[&Idea],
    dice: &mut Dice,
) -> &'a Idea {
    let suited: Vec<_> = style.ideas.iter().filter(|(_, idea)| idea.suits(size)).collect();
    let is_new = |idea: &Idea| used.iter().all(|&other| discriminant(other) != discriminant(idea));
    let fresh: Vec<_> = suited.iter().copied().filter(|(_, idea)| is_new(idea)).collect();
    let choices = if fresh.is_empty() { suited } else { fresh };
    dice.weighted(&choices, |(weight, _)| weight.get() as u32).map_or(&GROTTO, |(_, idea)| idea)
}

/// The rock of a room. All but its outermost tiles are free, and those too where it meets the sky.
fn rock(room: &PlannedRoom, cell: Size) -> RoomCanvas {
    let screens = room.cells.iter().map(|own| own.tiles(cell));
    let mut canvas = RoomCanvas::new(screens.reduce(Rect::union).unwrap_or_default());
    for &own in &room.cells {
        let Rect { min, max } = own.tiles(cell);
        let is_room = |dx, dy| {
            let near = own.offset(dx, dy);
            room.cells.contains(&near) || (room.is_surface && near.y < 0 && dx == 0)
        };
        // The edges and corners of a screen are free only if the room goes on beyond them.
        let columns = [(-1, min.x, min.x), (0, min.x + 1, max.x - 1), (1, max.x, max.x)];
        let rows = [(-1, min.y, min.y), (0, min.y + 1, max.y - 1), (1, max.y, max.y)];
        for (dx, left, right) in columns {
            for (dy, top, bottom) in rows {
                let is_sky = room.is_surface && own.y + dy < 0;
                if is_room(dx, 0) && is_room(0, dy) && (is_sky || is_room(dx, dy)) {
                    block(left, top, right, bottom).tiles().for_each(|at| canvas.free(at));
                }
            }
        }
    }
    canvas
}

/// Draws `main` in the room's largest part, and other ideas in the rest.
pub(super) fn draw(
    room: &PlannedRoom,
    style: &Style,
    main: &Idea,
    dimensions: Dimensions,
    dice: &mut Dice,
    observer: Observer<'_>,
) -> RoomCanvas {
    let mut canvas = rock(room, dimensions.cell);
    if room.is_surface
        && let Some(opening) = super::surface::choose(style, dice)
    {
        super::surface::draw(&mut canvas, &opening, dimensions, dice, observer);
        return canvas;
    }
    for (index, &part) in parts(&room.cells, dimensions.cell).iter().enumerate().rev() {
        let idea = if index == 0 { main } else { choose(style, part.size(), &[main], dice) };
        let storeys = (part.size().height - 1) / idea.tallest() + 1;
        for storey in 0..storeys {
            let row = |storey| part.min.y + storey * (part.size().height + WALL) / storeys;
            let area = block(part.min.x, row(storey), part.max.x, row(storey + 1) - WALL - 1);
            let is_other = storey > 0 && dice.percent(OTHER_IDEA_PERCENT);
            let idea = if is_other { choose(style, area.size(), &[idea], dice) } else { idea };
            let mut brush =
                Brush::new(&mut canvas, area, dimensions.sure_moves.rise, dice, observer);
            idea.draw(&mut brush);
            if storey == storeys - 1 && idea.can_flood() && brush.dice.chance(style.flood) {
                let depth = brush.dice.within(brush.height / 4..=brush.height * 2 / 5);
                brush.flood(0..=brush.right(), 0..=depth);
            }
            if !idea.is_exact() {
                erosion::erode(&mut canvas, area, style.erosion.get(), dice);
            }
            if idea.is_rough() {
                floor_shaping::terrace(&mut canvas, area);
            }
            observer.tell(|| (format!("An idea is drawn: {}", idea.name()), canvas.change()));
        }
    }
    if room.is_surface {
        super::surface::open_roof(&mut canvas);
    }
    canvas
}

/// Blocks that together cover the cells, less the walls; the largest first. Where they overlap,
/// as in the corner of an L, one idea runs into the other.
fn parts(cells: &[Cell], size: Size) -> Vec<Rect> {
    let is_room = |span: Rect| span.tiles().all(|at| cells.contains(&Cell::new(at.x, at.y)));
    let area = |span: &Rect| span.size().width * span.size().height;
    let mut spans: Vec<Rect> = Vec::new();
    for at in cells.iter().map(|cell| Pos::new(cell.x, cell.y)) {
        if spans.iter().any(|span| span.contains(at)) {
            continue;
        }
        // The block round `at`, grown as far as the room goes in one direction after another.
        let grown = |steps: [(i32, i32); 4]| {
            let mut span = Rect::spanning(at, at);
            for (dx, dy) in steps {
                let wider = |span: Rect| {
                    span.union(Rect::spanning(span.min.offset(dx, dy), span.max.offset(dx, dy)))
                };
                while is_room(wider(span)) {
                    span = wider(span);
                }
            }
            span
        };
        let wide = grown([(1, 0), (-1, 0), (0, 1), (0, -1)]);
        let tall = grown([(0, 1), (0, -1), (1, 0), (-1, 0)]);
        spans.push(if area(&tall) > area(&wide) { tall } else { wide });
    }
    spans.sort_by_key(|span| -area(span));
    let screen = |at: Pos| Cell::new(at.x, at.y).tiles(size);
    spans.iter().map(|span| screen(span.min).union(screen(span.max)).grown(-WALL)).collect()
}
