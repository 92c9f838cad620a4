//! Turns a plan into tiles, one room at a time.
//!
//! A room's doorways and fixtures are exact stamps. The composer digs the ways between them out of
//! solid rock, and the biome's shape is dressed round those. Where that fails, the stamps are drawn
//! over the shape, and the joiner digs and builds until everything is joined.

mod brush;
mod canvas;
mod chamber;
mod cleanup;
mod climb;
mod compose;
mod connectivity;
mod dimensions;
mod doorway_half;
mod doorway_placement;
mod erosion;
mod fixture;
mod floor_shaping;
mod furnish;
mod gap;
mod gap_sizes;
mod gate_corridor;
mod ideas;
mod join;
mod move_costs;
mod movement_config;
mod movement_estimate;
mod needs;
mod script;
mod shape;
mod spikes;
mod stamp;
mod style;
mod surface;
#[cfg(test)]
mod tests;
mod water;
mod way_builder;
mod way_finder;

use keyhollow_world::{
    Grid, KeySet, Pos, Rect, RoomDesign, RoomId, Seed, Size, ThingKind, Tile, World,
};

use self::canvas::RoomCanvas;
use self::dimensions::Dimensions;
use self::doorway_placement::PlacedHalf;
use self::furnish::Furnishing;
use self::gap_sizes::GapSizes;
pub(crate) use self::gap_sizes::GapUse;
pub(crate) use self::movement_config::MovementConfig;
pub(crate) use self::style::BiomesConfig;
use crate::dice::Dice;
use crate::observer::{Change, Observer};
use crate::pacing::{self, PacingInput, RoomPace};
use crate::pieces::Library;
use crate::plan::{Link, Plan};
use crate::{Config, GenerateError};

/// From this attempt on, a room gets a new shape too, and not only new fixtures and ways.
const RESHAPE_FROM: usize = 3;
/// From this attempt on, a room does without water and spikes, and may be flat.
const PLAIN_FROM: usize = 10;
/// From this attempt on, a chamber has a level floor in place of its nooks.
const BARE_FROM: usize = 12;
/// How many widths a chamber is tried at.
const WIDENINGS: usize = 4;
/// How often the screens grow for doorways that crowd each other.
const ENLARGEMENTS: usize = 9;

/// One room's tiles, and what is known about them.
#[derive(Clone, Debug)]
pub(crate) struct Carving {
    /// Solid wherever they are not the room's.
    pub tiles: Grid<Tile>,
    /// The dry places that the player gets to and back from with no key, in reading order.
    pub places: Vec<Pos>,
    /// Where its pieces have room for an enemy.
    pub posts: Vec<Pos>,
    /// And for a gem.
    pub perches: Vec<Pos>,
    /// Where the doorways open into the room.
    pub doorways: Vec<Pos>,
    pub things: Vec<(ThingKind, Pos)>,
    /// Things that belong here and have no place yet.
    pub unplaced: Vec<ThingKind>,
    pub teleporters: Vec<TeleporterEnd>,
    pub design: RoomDesign,
}

/// A room's end of a teleporter link.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TeleporterEnd {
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
    observer: Observer<'a>,
    dimensions: Dimensions,
    /// By room: its links, each with its index and as seen from that room.
    links: Vec<Vec<(usize, Link)>>,
    /// By room: its half of each of its doorways.
    doorway_halves: Vec<Vec<PlacedHalf>>,
    library: &'a Library,
    /// By room.
    paces: Vec<RoomPace>,
    /// Each room's first shape, to which its doorways were fitted.
    shapes: Vec<RoomCanvas>,
}

impl<'a> Carver<'a> {
    pub(crate) fn new(
        plan: &'a Plan,
        (config, library): (&'a Config, &'a Library),
        gap_use: GapUse,
        seed: &'a Seed,
        observer: Observer<'a>,
    ) -> Result<Self, GenerateError> {
        let (biomes, movement) = (&config.biomes, config.movement.movement());
        let mut dimensions = Dimensions::of(movement);
        let (difficulty, screen) = (config.difficulty, dimensions.cell);
        let paces = pacing::pace(plan, PacingInput { difficulty, library, biomes, screen }, seed);
        let gaps = GapSizes::new(plan, movement, gap_use);
        for _ in 0..ENLARGEMENTS {
            check_size(bounds(plan, dimensions).size())?;
            observer.tell(|| ("The rooms are carved", Change::Screens(dimensions.cell)));
            let shapes = match &plan.cave {
                Some(cave) => chamber::canvases(cave, plan.rooms.len()),
                None => shape::all(plan, biomes, dimensions, seed, observer),
            };
            if let Some(doorway_halves) =
                doorway_placement::place_all(plan, (&shapes, &paces), &gaps, dimensions, seed)
            {
                let links = plan.links_by_room();
                return Ok(Self {
                    plan,
                    biomes,
                    seed,
                    observer,
                    dimensions,
                    links,
                    doorway_halves,
                    library,
                    paces,
                    shapes,
                });
            }
            dimensions = dimensions.with_larger_screens();
        }
        Err(GenerateError::impossible("gates", "they do not fit in their rooms"))
    }

    pub(crate) fn cell_size(&self) -> Size {
        self.dimensions.cell
    }

    /// The tiles of the whole world.
    pub(crate) fn bounds(&self) -> Rect {
        bounds(self.plan, self.dimensions)
    }

    /// One attempt at a room. Each number gives another carving.
    pub(crate) fn carve(&self, id: RoomId, attempt: usize) -> Option<Carving> {
        // A landscape keeps its own shape, and so does a chamber of a cave that has no course.
        let composed = match self.plan.cave {
            _ if self.plan.rooms[id.index()].is_surface => 0,
            None => compose::ATTEMPTS,
            Some(_) if self.paces[id.index()].motifs.is_empty() => 0,
            Some(_) => compose::CALM_FROM,
        };
        match attempt.checked_sub(composed) {
            None => compose::compose(self, id, attempt),
            Some(attempt) => self.carve_with_joiner(id, attempt),
        }
    }

    /// The attempt that a faulty room goes on with, in place of the `next`. The same pieces would
    /// mostly have the same fault, so it skips to the second motif, and then to none.
    pub(crate) fn attempt_after_fault(&self, id: RoomId, next: usize) -> usize {
        let has_pieces = !self.paces[id.index()].motifs.is_empty();
        let mut stages = [compose::SECOND_MOTIF_FROM, compose::CALM_FROM].into_iter();
        stages.find(|&it| has_pieces && it >= next).unwrap_or(next)
    }

    /// The last resort: the room keeps its shape, and the joiner builds its ways.
    fn carve_with_joiner(&self, id: RoomId, attempt: usize) -> Option<Carving> {
        let room = &self.plan.rooms[id.index()];
        let (style, is_plain) = (self.biomes.style(room.biome), attempt >= PLAIN_FROM);
        let dice = &mut Dice::numbered(self.seed, "carve", id.index(), attempt);

        let mut canvas = if attempt < RESHAPE_FROM {
            self.shapes[id.index()].clone()
        } else if room.cells.is_empty() {
            // The widening starts over, since some chambers have more floor when they are narrow.
            chamber::widened(&self.shapes[id.index()], attempt % WIDENINGS)
        } else {
            let idea = shape::choose(style, self.dimensions.cell, &[], dice);
            shape::draw(room, style, idea, self.dimensions, dice, self.observer)
        };
        let show = |canvas: &RoomCanvas, what| {
            self.observer.tell(|| (format!("Room {}: {what}", id.index()), canvas.change()))
        };
        self.doorway_halves[id.index()].iter().for_each(|half| half.stamp.apply(&mut canvas));
        let doorways = canvas.anchors.clone();
        let teleporters =
            furnish::furnish(self, id, &mut canvas, (Furnishing::HERE, attempt), dice)?;
        show(&canvas, "gates and fixtures");
        if room.cells.is_empty() && dice.chance(style.flood) {
            chamber::flood(&mut canvas, dice);
        }
        if is_plain {
            water::dry(&mut canvas);
        }
        water::pour(&mut canvas);
        cleanup::clean_up(&mut canvas);
        if !is_plain && !room.is_surface {
            floor_shaping::add_platforms(&mut canvas, self.dimensions.sure_moves.rise, dice);
            spikes::sink_pits(&mut canvas, style.spikes, dice);
        }
        show(&canvas, "water and spikes");
        let effort = (self.dimensions.sure_moves, join::DETOURS_PER_SCREEN);
        let join::Joined { places, .. } =
            join::join(&mut canvas, effort, dice, |canvas| show(canvas, "a way is built"))?;
        show(&canvas, "joined");
        if !is_plain && !room.cells.is_empty() && floor_shaping::is_flat(&canvas) {
            return None;
        }

        let RoomCanvas { tiles, things, unplaced, .. } = canvas;
        let mut design = self.paces[id.index()].design_without_course(id);
        design.needed_joiner = true;
        let (posts, perches) = Default::default();
        Some(Carving {
            tiles,
            places,
            posts,
            perches,
            doorways,
            things,
            unplaced,
            teleporters,
            design,
        })
    }
}

fn bounds(plan: &Plan, dimensions: Dimensions) -> Rect {
    let cells = plan.rooms.iter().flat_map(|room| &room.cells);
    let cave = plan.cave.as_ref().map(Grid::bounds).unwrap_or_default();
    cells.fold(cave, |bounds, cell| bounds.union(cell.tiles(dimensions.cell)))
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
