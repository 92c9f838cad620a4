//! The open space of a world as a body of one size finds it, cut into spans: stretches of one
//! row that lie in the same room and the same doors. In the drift zone each is one tile.

use std::ops::Range;

use keyhollow_motion::TILE;
use keyhollow_motion::mechanics::{Mechanic, hazard};
use keyhollow_world::{Ability, DeviceKind, Dir, KeySet, Pos, Rect, RoomId, ThingKind};

use super::flight::Band;
use super::{DriftZone, MovementLimits};
use crate::context::ProofContext;
use crate::strips::{Strip, Strips};

/// What the tiles of one span have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SpanKind {
    pub room: Option<RoomId>,
    /// The doors that the feet and the head are in.
    doors: [Option<u32>; 2],
    /// The column of a tile of the drift zone, which keeps it apart from its neighbours.
    column: Option<i32>,
}

/// What a span gives a player to push off from. A greater one lets the player rise further.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Foothold {
    None,
    Floor,
    Water,
}

/// The spans that adjoin a span, and the best foothold that its tiles give.
pub(super) struct Neighbours {
    foothold: Foothold,
    /// Whether a mover may carry the player out of it.
    pub is_carried: bool,
    /// For a tile of the drift zone, its number among those.
    pub drift_tile: Option<u32>,
    pub above: Range<usize>,
    pub below: Range<usize>,
    pub west: bool,
    pub east: bool,
}

/// Every tile that the feet of a body can be in.
pub(crate) struct OpenSpace {
    /// Whether the body is shrunk. A shrunk one goes wherever a tall one does.
    pub small: bool,
    pub spans: Strips<SpanKind>,
    pub(super) neighbours: Vec<Neighbours>,
    /// For each tile of the drift zone, the heights that the soles can be at.
    pub(super) bands: Vec<Band>,
    /// For each tile of the drift zone, the height of the lowest corner overhead that one who
    /// leaves it to the left, and to the right, may slip round.
    corners: Vec<[i32; 2]>,
}

/// A corner this many rows overhead is taken to be there, without a look.
const CORNER_ROWS: i32 = 24;

impl OpenSpace {
    pub(crate) fn new(context: &ProofContext<'_>, small: bool, zone: &DriftZone) -> Self {
        let door = |at| context.door_at(at).map(|thing| thing as u32);
        let zone = zone.tiles(context.world.tiles.bounds());
        let spans = Strips::new(&context.world.tiles, |at| {
            let head = if small { at } else { at.step(Dir::North) };
            (!context.course.tile(head).blocks()).then(|| SpanKind {
                room: context.rooms.room_at(at),
                doors: [door(at), door(head)],
                column: zone.as_ref().is_some_and(|zone| zone[at]).then_some(at.x),
            })
        });
        let footholds: Vec<_> = spans.all().iter().map(|span| foothold(context, span)).collect();
        let body = if small { Mechanic::Ability(Ability::Shrink) } else { Mechanic::Run };
        let body_height = body.bound(context.world.movement).body_height;
        let (mut bands, mut corners) = (Vec::new(), Vec::new());
        let mut neighbours: Vec<_> = (spans.all().iter().enumerate())
            .map(|(number, span)| {
                let holds = |other, x| {
                    let other: Option<&Strip<_>> = spans.all().get(other);
                    other.is_some_and(|other| other.contains(Pos::new(x, span.y)))
                };
                let west = holds(number.wrapping_sub(1), span.min - 1);
                let east = holds(number + 1, span.max + 1);
                // A body that is partly in a door can push off from the tile beside it and stay in.
                let beside = if span.kind.doors == [None; 2] { [false; 2] } else { [west, east] };
                let near =
                    &footholds[number - usize::from(beside[0])..=number + usize::from(beside[1])];
                let drift_tile = span.kind.column.map(|_| {
                    bands.push(band(context, span.end(1), body_height));
                    corners.push([-1, 1].map(|side| lowest_corner(context, span.end(1), side)));
                    bands.len() as u32 - 1
                });
                Neighbours {
                    is_carried: false,
                    drift_tile,
                    foothold: near.iter().copied().fold(Foothold::None, Ord::max),
                    above: spans.within(span.y - 1, span.min, span.max),
                    below: spans.within(span.y + 1, span.min, span.max),
                    west,
                    east,
                }
            })
            .collect();
        for mover in
            context.course.devices().iter().filter(|it| it.device.kind == DeviceKind::Mover)
        {
            let riders = mover.top().union(mover.tiles).tiles().filter_map(|at| spans.at(at));
            riders.for_each(|span| neighbours[span].is_carried = true);
        }
        Self { small, spans, neighbours, bands, corners }
    }

    /// For each span, the most that a player rises from a foothold in it before an air jump, or 0.
    pub(super) fn footholds(
        &self,
        context: &ProofContext<'_>,
        limits: &MovementLimits,
    ) -> Vec<i32> {
        let of_tiles = |neighbours: &Neighbours| match neighbours.foothold {
            Foothold::None => 0,
            Foothold::Floor => limits.jump_rise,
            Foothold::Water => limits.water_rise + limits.jump_rise,
        };
        let mut rises: Vec<_> = self.neighbours.iter().map(of_tiles).collect();
        let course = &context.course;
        for foothold in course.devices().iter().flat_map(|it| it.footholds(course, limits.air_rise))
        {
            if foothold.needs.is_some_and(|ability| !limits.abilities[ability]) {
                continue;
            }
            // As with a floor, a body that is partly in a door can use the tile beside it.
            let Pos { x, y } = foothold.at;
            for span in self.spans.within(y, x - 1, x + 1) {
                let span_is_door = self.spans[span].kind.doors != [None; 2];
                if span_is_door || self.spans[span].contains(foothold.at) {
                    rises[span] = rises[span].max(foothold.rise);
                }
            }
        }
        rises
    }

    /// The heights of a span's row, whatever is in it and over it.
    #[inline]
    pub(super) fn open_band(&self, span: usize) -> Band {
        let bottom = bottom_of(self.spans[span].y);
        Band { bottom, lowest: bottom, highest: bottom + TILE - 1 }
    }

    /// Whether one who leaves a tile of the drift zone to one side, and whose soles get no higher
    /// than `peak`, may slip round a corner of its ceiling.
    #[inline]
    pub(super) fn has_corner(&self, span: usize, side: i8, peak: i32) -> bool {
        let corner = |tile: u32| self.corners[tile as usize][usize::from(side > 0)];
        // The tallest body is under two tiles high.
        let head = peak + 2 * TILE;
        self.neighbours[span].drift_tile.is_some_and(|tile| corner(tile) <= head)
    }

    /// Whether the doors let a body go from one span into its neighbour in `dir`.
    #[inline]
    pub(super) fn doors_allow(
        &self,
        context: &ProofContext<'_>,
        from: usize,
        to: usize,
        dir: Dir,
        keys: KeySet,
    ) -> bool {
        let inside = self.spans[from].kind.doors;
        let mut entered = self.spans[to].kind.doors.into_iter().flatten();
        entered.all(|door| inside.contains(&Some(door)) || opens(context, door as usize, dir, keys))
    }
}

/// The height of the bottom of a row.
const fn bottom_of(row: i32) -> i32 {
    -(row + 1) * TILE
}

fn band(context: &ProofContext<'_>, at: Pos, body_height: i32) -> Band {
    let (course, bottom) = (&context.course, bottom_of(at.y));
    let rows = body_height / TILE + 1;
    let is_roofed = course.tile(at.offset(0, -rows)).blocks();
    let highest = bottom + if is_roofed { rows * TILE - body_height } else { TILE - 1 };
    Band { bottom, lowest: bottom + hazard::clearance(at, course), highest }
}

/// The height of the lowest tile over `at` that may stop a head, if the way up is open beside it.
fn lowest_corner(context: &ProofContext<'_>, at: Pos, side: i32) -> i32 {
    let course = &context.course;
    let mut above = (1..=CORNER_ROWS).map(|rows| at.offset(0, -rows));
    let ends_search =
        |&over: &Pos| course.tile(over.offset(side, 0)).blocks() || course.may_block(over);
    match above.find(ends_search) {
        Some(over) if course.tile(over.offset(side, 0)).blocks() => i32::MAX,
        Some(over) => bottom_of(over.y),
        None => bottom_of(at.y - CORNER_ROWS),
    }
}

fn foothold(context: &ProofContext<'_>, span: &Strip<SpanKind>) -> Foothold {
    let of_tile = |at| {
        if context.course.tile(at).is_swimmable() {
            Foothold::Water
        } else if context.course.has_floor(at) && hazard::clearance(at, &context.course) == 0 {
            Foothold::Floor
        } else {
            Foothold::None
        }
    };
    span.tiles().map(of_tile).fold(Foothold::None, Ord::max)
}

/// Whether a body may possibly move into a door.
///
/// A real body reaches up to two rows above the tiles that stand for it here. Just under a door it
/// may therefore be inside already, having come in by another side, and be free to rise.
fn opens(context: &ProofContext<'_>, thing: usize, dir: Dir, keys: KeySet) -> bool {
    let thing = &context.world.things[thing];
    let ThingKind::Door(door) = thing.kind else { return true };
    let open = |dir| door.needs(dir).is_some_and(|needs| keys.covers(needs));
    open(dir)
        || dir == Dir::North
            && (open(Dir::East)
                || open(Dir::West)
                || open(Dir::South) && !is_plain_hatch(context, thing.tiles()))
}

/// Whether a door is walled at both sides and wholly open above, so that one who came down into it
/// gains nothing by rising out of it again.
fn is_plain_hatch(context: &ProofContext<'_>, door: Rect) -> bool {
    let is_solid = |at| context.course.tile(at).blocks();
    let is_walled =
        |y| is_solid(Pos::new(door.min.x - 1, y)) && is_solid(Pos::new(door.max.x + 1, y));
    let with_headroom = Rect { min: door.min.offset(0, -2), ..door };
    let is_in_the_way = |at| is_solid(at) || !door.contains(at) && context.door_at(at).is_some();
    (door.min.y..=door.max.y).all(is_walled) && !with_headroom.tiles().any(is_in_the_way)
}
