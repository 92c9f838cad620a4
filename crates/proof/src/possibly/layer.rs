//! The open space of a world as a body of one size finds it, cut into spans.

use std::ops::Range;

use keyhollow_world::{Dir, KeySet, Pos, Rect, RoomId, ThingKind, Tile};

use crate::site::Site;
use crate::strips::{Strip, Strips};

/// What the tiles of one span have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Space {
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

/// How a span joins its neighbours.
pub(super) struct Joints {
    pub foothold: Foothold,
    pub above: Range<usize>,
    pub below: Range<usize>,
    pub west: bool,
    pub east: bool,
}

/// Every tile that the feet of a body can be in. Within a span it drifts sideways without limit.
pub(crate) struct Layer {
    /// Whether the body is shrunk. A shrunk one goes wherever a tall one does.
    pub small: bool,
    pub spans: Strips<Space>,
    pub(super) joints: Vec<Joints>,
}

impl Layer {
    pub(crate) fn new(site: &Site<'_>, small: bool) -> Self {
        let door = |at| site.door_at(at).map(|thing| thing as u32);
        let spans = Strips::new(&site.world.tiles, |at| {
            let head = if small { at } else { at.step(Dir::North) };
            (site.course.tile(head) != Tile::Solid)
                .then(|| Space { room: site.rooms.room_at(at), doors: [door(at), door(head)] })
        });
        let footholds: Vec<_> = spans.all().iter().map(|span| foothold(site, span)).collect();
        let joints = (spans.all().iter().enumerate())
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
                Joints {
                    foothold: near.iter().copied().fold(Foothold::None, Ord::max),
                    above: spans.within(span.y - 1, span.min, span.max),
                    below: spans.within(span.y + 1, span.min, span.max),
                    west,
                    east,
                }
            })
            .collect();
        Self { small, spans, joints }
    }

    /// Whether the doors let a body go from one span into its neighbour in `dir`.
    #[inline]
    pub(super) fn lets(
        &self,
        site: &Site<'_>,
        from: usize,
        to: usize,
        dir: Dir,
        keys: KeySet,
    ) -> bool {
        let inside = self.spans[from].kind.doors;
        let mut entered = self.spans[to].kind.doors.into_iter().flatten();
        entered.all(|door| inside.contains(&Some(door)) || opens(site, door as usize, dir, keys))
    }
}

fn foothold(site: &Site<'_>, span: &Strip<Space>) -> Foothold {
    let of_tile = |at| match site.course.tile(at) {
        Tile::Water => Foothold::Water,
        _ if site.course.is_footing(at) => Foothold::Floor,
        _ => Foothold::None,
    };
    span.tiles().map(of_tile).fold(Foothold::None, Ord::max)
}

/// Whether a body may possibly move into a door.
///
/// A real body reaches up to two rows above the tiles that stand for it here. Just under a door it
/// may therefore be inside already, having come in by another side, and be free to rise.
fn opens(site: &Site<'_>, thing: usize, dir: Dir, keys: KeySet) -> bool {
    let thing = &site.world.things[thing];
    let ThingKind::Door(door) = thing.kind else { return true };
    let open = |dir| door.needs(dir).is_some_and(|needs| keys.covers(needs));
    open(dir)
        || dir == Dir::North
            && (open(Dir::East)
                || open(Dir::West)
                || open(Dir::South) && !is_plain_hatch(site, thing.tiles()))
}

/// Whether a door is walled at both sides and wholly open above, so that one who came down into it
/// gains nothing by rising out of it again.
fn is_plain_hatch(site: &Site<'_>, door: Rect) -> bool {
    let is_solid = |at| site.course.tile(at) == Tile::Solid;
    let is_walled =
        |y| is_solid(Pos::new(door.min.x - 1, y)) && is_solid(Pos::new(door.max.x + 1, y));
    let with_headroom = Rect { min: door.min.offset(0, -2), ..door };
    let is_in_the_way = |at| is_solid(at) || !door.contains(at) && site.door_at(at).is_some();
    (door.min.y..=door.max.y).all(is_walled) && !with_headroom.tiles().any(is_in_the_way)
}
