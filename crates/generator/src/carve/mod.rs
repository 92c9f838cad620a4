//! Turns a plan into tiles, one room at a time.
//!
//! A room gets a shape from its biome's ideas. Its doorways and fixtures are pressed into that as
//! exact stamps, and then ways are dug and built until everything in it is joined.

mod brush;
mod canvas;
mod chamber;
mod doorway;
mod fixture;
mod furnish;
mod gate;
mod ground;
mod ideas;
mod join;
mod port;
mod reach;
mod relief;
mod scale;
mod script;
mod shape;
mod stamp;
mod style;
mod surface;
#[cfg(test)]
mod tests;
mod tidy;
mod trail;
mod water;
mod weather;

use keyhollow_world::{
    Grid, KeySet, Movement, Pos, Rect, RoomId, Seed, Size, ThingKind, Tile, World,
};

use self::canvas::Canvas;

pub(crate) use self::scale::MovementConfig;
use self::scale::Scale;
use self::stamp::Stamp;
pub(crate) use self::style::BiomesConfig;
use crate::GenerateError;
use crate::dice::Dice;
use crate::plan::{Link, Plan};
use crate::watch::{Change, Watch};

/// From this attempt on, a room gets a new shape too, and not only new fixtures and ways.
const RESHAPE_FROM: usize = 3;
/// From this attempt on, a room does without water and spikes, and may be flat.
const PLAIN_FROM: usize = 10;
/// From this attempt on, a chamber has a level floor in place of its nooks.
const BARE_FROM: usize = 12;
/// How often the screens grow for doorways that crowd each other.
const ENLARGEMENTS: usize = 6;

/// One room's tiles, and what is known about them.
#[derive(Clone, Debug)]
pub(crate) struct Carving {
    /// Solid wherever they are not the room's.
    pub tiles: Grid<Tile>,
    /// The dry places that the player gets to and back from with no key, in reading order.
    pub places: Vec<Pos>,
    /// Where the doorways open into the room.
    pub doorways: Vec<Pos>,
    pub things: Vec<(ThingKind, Pos)>,
    /// Things that belong here and have no place yet.
    pub unseated: Vec<ThingKind>,
    pub pads: Vec<Pad>,
}

/// A room's end of a teleporter link.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pad {
    /// The link's index in the plan.
    pub link: usize,
    /// Where the teleporter stands.
    pub at: Pos,
    /// Where the player arrives: outside its nook, if it has one.
    pub arrival: Pos,
    /// The keys that wake it. There is no teleporter at the far end of a one-way link.
    pub needs: Option<KeySet>,
}

/// All that the rooms of one world share.
pub(crate) struct Carver<'a> {
    plan: &'a Plan,
    biomes: &'a BiomesConfig,
    seed: &'a Seed,
    watch: Watch<'a>,
    scale: Scale,
    /// By room: its links, each with its index and as seen from that room.
    links: Vec<Vec<(usize, Link)>>,
    ports: Vec<Vec<Stamp>>,
    /// Each room's first shape, to which its doorways were fitted.
    shapes: Vec<Canvas>,
}

impl<'a> Carver<'a> {
    pub(crate) fn new(
        plan: &'a Plan,
        biomes: &'a BiomesConfig,
        movement: Movement,
        seed: &'a Seed,
        watch: Watch<'a>,
    ) -> Result<Self, GenerateError> {
        let mut scale = Scale::of(movement);
        for _ in 0..ENLARGEMENTS {
            check_size(bounds(plan, scale).size())?;
            watch.tell(|| ("The rooms are carved", Change::Screens(scale.cell)));
            let shapes = match &plan.cave {
                Some(cave) => chamber::canvases(cave, plan.rooms.len()),
                None => shape::all(plan, biomes, scale, seed, watch),
            };
            if let Some(ports) = doorway::site(plan, &shapes, scale, seed) {
                let links = plan.links_by_room();
                return Ok(Self { plan, biomes, seed, watch, scale, links, ports, shapes });
            }
            scale = scale.roomier();
        }
        Err(GenerateError::impossible("gates", "they do not fit in their rooms"))
    }

    pub(crate) fn cell_size(&self) -> Size {
        self.scale.cell
    }

    /// The tiles of the whole world.
    pub(crate) fn bounds(&self) -> Rect {
        bounds(self.plan, self.scale)
    }

    /// One attempt at a room. Each number gives another carving.
    pub(crate) fn carve(&self, id: RoomId, attempt: usize) -> Option<Carving> {
        let room = &self.plan.rooms[id.index()];
        let (style, is_plain) = (self.biomes.style(room.biome), attempt >= PLAIN_FROM);
        let dice = &mut Dice::numbered(self.seed, "carve", id.index(), attempt);

        let mut canvas = if attempt < RESHAPE_FROM {
            self.shapes[id.index()].clone()
        } else if room.cells.is_empty() {
            // It goes round, since some chambers have more floor when they are narrow.
            chamber::widened(&self.shapes[id.index()], attempt % 4)
        } else {
            let idea = shape::choose(style, self.scale.cell, &[], dice);
            shape::draw(room, style, idea, self.scale, dice, self.watch)
        };
        let show = |canvas: &Canvas, what| {
            self.watch.tell(|| (format!("Room {}: {what}", id.index()), canvas.change()))
        };
        self.ports[id.index()].iter().for_each(|port| port.press(&mut canvas));
        let doorways = canvas.anchors.clone();
        let pads = furnish::furnish(self, id, &mut canvas, attempt, dice)?;
        show(&canvas, "gates and fixtures");
        if room.cells.is_empty() && dice.chance(style.flood) {
            chamber::flood(&mut canvas, dice);
        }
        if is_plain {
            water::dry(&mut canvas);
        }
        water::pour(&mut canvas);
        tidy::tidy(&mut canvas);
        if !is_plain && !room.is_surface {
            relief::shelve(&mut canvas, self.scale.rise, dice);
            weather::spike(&mut canvas, style.spikes, dice);
        }
        show(&canvas, "water and spikes");
        let places = join::join(&mut canvas, self.scale.rise, dice, |canvas| {
            show(canvas, "a way is built")
        })?;
        show(&canvas, "joined");
        if !is_plain && !room.cells.is_empty() && relief::is_flat(&canvas) {
            return None;
        }

        let Canvas { tiles, things, unseated, .. } = canvas;
        Some(Carving { tiles, places, doorways, things, unseated, pads })
    }
}

fn bounds(plan: &Plan, scale: Scale) -> Rect {
    let cells = plan.rooms.iter().flat_map(|room| &room.cells);
    let cave = plan.cave.as_ref().map(Grid::bounds).unwrap_or_default();
    cells.fold(cave, |bounds, cell| bounds.union(cell.tiles(scale.cell)))
}

fn check_size(Size { width, height }: Size) -> Result<(), GenerateError> {
    let limit = World::TILE_LIMIT as u64;
    if width as u64 * height as u64 > limit {
        let reason = format!(
            "the world would be {width} by {height} tiles, and at most {limit} tiles are allowed"
        );
        return Err(GenerateError::impossible("layout", reason));
    }
    Ok(())
}
