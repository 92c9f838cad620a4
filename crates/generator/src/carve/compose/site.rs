//! A room while its ways are dug, and how each part of a way is laid.

use keyhollow_world::{
    Area, AreaKind, Device, DeviceKind, Dir, Door, KeySet, Pos, Rect, ThingKind, Tile, TreasureKind,
};

use super::menu::Phrase;
use super::part::{Part, walk_tiles};
use super::way_search::Progress;
use crate::carve::canvas::{Protection, RoomCanvas};
use crate::dice::Dice;
use crate::pieces::{Slot, Way};

/// How often a chance slot holds its hazard.
const HAZARD_PERCENT: i32 = 55;

/// A room's canvas, and what the composer knows of the ways in it.
#[derive(Clone)]
pub(super) struct Site<'m> {
    pub canvas: RoomCanvas,
    /// The places outside the pieces that are joined so far, each with the number of its landing.
    /// No phrase lies between two places of one landing.
    pub places: Vec<(Pos, usize)>,
    pub landings: usize,
    /// The places of the ways back, whose roofs stay low.
    pub tunnels: Vec<Pos>,
    /// Where the pieces have room for an enemy.
    pub posts: Vec<Pos>,
    /// And for a gem.
    pub perches: Vec<Pos>,
    pub phrases: Vec<&'m Phrase<'m>>,
    pub areas: Vec<Area>,
    pub progress: Progress,
}

impl<'m> Site<'m> {
    pub(super) fn new(canvas: RoomCanvas) -> Self {
        Self {
            canvas,
            places: Vec::new(),
            landings: 1,
            tunnels: Vec::new(),
            posts: Vec::new(),
            perches: Vec::new(),
            phrases: Vec::new(),
            areas: Vec::new(),
            progress: Progress::default(),
        }
    }

    /// The joined places of the landings that `is_wanted`.
    pub(super) fn places_of(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<Pos> {
        self.places.iter().filter(|it| is_wanted(it.1)).map(|it| it.0).collect()
    }

    /// Lays a way that sets out from a landing, and returns the landing that it ends on.
    pub(super) fn lay_way(
        &mut self,
        parts: &[Part<'m>],
        mut landing: usize,
        kind: AreaKind,
        dice: &mut Dice,
    ) -> usize {
        for &part in parts {
            if let Part::Phrase(phrase, corner) = part {
                self.lay_piece(phrase, corner, kind, dice);
                self.phrases.push(phrase);
                landing = self.landings;
                self.landings += 1;
            } else {
                let places = self.dig(part);
                self.places.extend(places.into_iter().map(|at| (at, landing)));
            }
        }
        landing
    }

    /// Lays a way of no phrases, with a door near its end that opens only from within. It fails if
    /// the way has no level stretch for that door.
    pub(super) fn lay_way_back(&mut self, parts: &[Part<'m>]) -> Option<()> {
        let (at, heading) = parts.windows(3).rev().find_map(|three| match *three {
            [Part::Walk(from), Part::Walk(at), Part::Walk(_)] => {
                Some((at, if at.x > from.x { Dir::East } else { Dir::West }))
            }
            _ => None,
        })?;
        for &part in parts {
            let places = self.dig(part);
            self.tunnels.extend(places);
        }
        let tiles = walk_tiles(at);
        let door = Door::shut(tiles.size()).with(heading, Some(KeySet::EMPTY));
        self.canvas.things.push((ThingKind::Door(door), tiles.min));
        self.areas.push(Area::new(AreaKind::WayBack, tiles, ""));
        Some(())
    }

    /// Digs a part that is no phrase, and returns the places on its floor.
    fn dig(&mut self, part: Part<'m>) -> Vec<Pos> {
        let tiles = part.tiles();
        let places = match part {
            Part::Walk(at) => vec![at],
            Part::Step(from, to) => vec![from, to],
            Part::Ladder(from, to) => {
                let rungs = Rect { min: Pos::new(from.x, from.y.min(to.y) + 1), ..tiles };
                let ladder = Device::new(DeviceKind::Ladder, rungs.size());
                self.canvas.things.push((ThingKind::Device(ladder), rungs.min));
                vec![tiles.max]
            }
            Part::Phrase(..) => Vec::new(),
        };
        for place in &places {
            let column = Rect::spanning(Pos::new(place.x, tiles.min.y), *place);
            column.tiles().for_each(|at| self.canvas.set(at, Tile::Air, Protection::Fixed));
        }
        places
    }

    /// Lays a piece with its top left tile at `corner`, and fills its slots.
    pub(super) fn lay_piece(
        &mut self,
        phrase: &Phrase<'_>,
        corner: Pos,
        kind: AreaKind,
        dice: &mut Dice,
    ) {
        let (drawing, piece) = (&phrase.variant.drawing, &phrase.piece.piece);
        let place = |at: Pos| corner.offset(phrase.turned(at).x, at.y);
        let block = |tiles: Rect| Rect::spanning(place(tiles.min), place(tiles.max));
        for at in drawing.tiles.bounds().tiles() {
            self.canvas.set(place(at), drawing.tiles[at], Protection::Fixed);
        }
        let columns = phrase.variant.ways().iter().flatten().flat_map(Way::columns_under_roof);
        for roof in
            columns.filter(|x| (0..phrase.size.width).contains(x)).map(|x| place(Pos::new(x, -1)))
        {
            if self.canvas.is_free(roof) {
                self.canvas.set(roof, Tile::Solid, Protection::Fixed);
            }
        }
        for &(thing, at) in &drawing.things {
            let (size, turned) = match thing {
                ThingKind::Device(it) => (it.size, ThingKind::Device(it.mirrored())),
                ThingKind::Door(it) => {
                    (it.size(), ThingKind::Door(crate::carve::stamp::mirrored(it)))
                }
                _ => continue,
            };
            let thing = if phrase.is_mirrored { turned } else { thing };
            self.canvas.things.push((thing, block(Rect::new(at, size)).min));
        }
        for &(slot, at) in &drawing.slots {
            let is_visited = phrase.way.visits(at);
            match slot {
                Slot::Prize | Slot::Gem if !is_visited => {}
                Slot::Prize => {
                    self.canvas.things.push((ThingKind::Treasure(TreasureKind::Chest), place(at)))
                }
                Slot::Gem => self.perches.push(place(at)),
                Slot::Enemy => self.posts.push(place(at)),
                Slot::Chance if dice.percent(HAZARD_PERCENT) => {}
                Slot::Chance => self.canvas.set(place(at), Tile::Air, Protection::Fixed),
            }
        }
        let name = format!("{}: {}", piece.motif, piece.name);
        let mut area = Area::new(kind, Rect::new(corner, phrase.size), &name);
        area.ends = Some(phrase.ends.map(|at| corner.offset(at.x, at.y)));
        self.areas.push(area);
        let walls =
            drawing.false_walls.iter().map(|&it| Area::new(AreaKind::FalseWall, block(it), ""));
        self.areas.extend(walls);
        let landmark = |tiles| Area::new(AreaKind::Landmark, block(tiles), &piece.landmark);
        self.areas.extend(drawing.landmark.map(landmark));
    }
}
