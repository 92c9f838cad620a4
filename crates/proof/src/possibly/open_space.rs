//! The open space of a world as a body of one size finds it, cut into spans: stretches of one
//! row that lie in the same room and the same doors.

use std::ops::Range;

use keyhollow_world::{Dir, KeySet, Pos, Rect, RoomId, ThingKind};

use crate::context::ProofContext;
use crate::strips::{Strip, Strips};

/// What the tiles of one span have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SpanKind {
    pub room: Option<RoomId>,
    /// The doors that the feet and the head are in.
    doors: [Option<u32>; 2],
}

/// What a span gives a player to push off from. A greater one lets the player rise further.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Foothold {
    None,
    Floor,
    Water,
}

/// The spans that adjoin a span, and the best foothold that is had in it.
pub(super) struct Neighbours {
    pub foothold: Foothold,
    pub above: Range<usize>,
    pub below: Range<usize>,
    pub west: bool,
    pub east: bool,
}

/// Every tile that the feet of a body can be in. Within a span it drifts sideways without limit.
pub(crate) struct OpenSpace {
    /// Whether the body is shrunk. A shrunk one goes wherever a tall one does.
    pub small: bool,
    pub spans: Strips<SpanKind>,
    pub(super) neighbours: Vec<Neighbours>,
}

impl OpenSpace {
    pub(crate) fn new(context: &ProofContext<'_>, small: bool) -> Self {
        let door = |at| context.door_at(at).map(|thing| thing as u32);
        let spans = Strips::new(&context.world.tiles, |at| {
            let head = if small { at } else { at.step(Dir::North) };
            (!context.course.tile(head).blocks()).then(|| SpanKind {
                room: context.rooms.room_at(at),
                doors: [door(at), door(head)],
            })
        });
        let footholds: Vec<_> = spans.all().iter().map(|span| foothold(context, span)).collect();
        let neighbours = (spans.all().iter().enumerate())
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
                Neighbours {
                    foothold: near.iter().copied().fold(Foothold::None, Ord::max),
                    above: spans.within(span.y - 1, span.min, span.max),
                    below: spans.within(span.y + 1, span.min, span.max),
                    west,
                    east,
                }
            })
            .collect();
        Self { small, spans, neighbours }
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

fn foothold(context: &ProofContext<'_>, span: &Strip<SpanKind>) -> Foothold {
    let of_tile = |at| {
        if context.course.tile(at).is_swimmable() {
            Foothold::Water
        } else if context.course.is_footing(at) {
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
