//! The player's box, and what stops it.

use keyhollow_world::{Dir, KeySet, Pos, Rect, Tile};

use crate::course::Course;
use crate::events::Events;
use crate::feel::{CORNER, HALF_WIDTH, SMALL, TALL, TILE};

/// The box that the player takes up, in units of which [`TILE`] make a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Body {
    /// Its middle, from the world's left edge.
    pub x: i32,
    /// Its soles, from the world's top edge.
    pub y: i32,
    /// Whether it is shrunk.
    pub small: bool,
}

/// The row or column that holds a coordinate.
#[inline]
fn tile_of(units: i32) -> i32 {
    units >> TILE.ilog2()
}

impl Body {
    /// Its width: under one tile.
    pub const WIDTH: i32 = 2 * HALF_WIDTH;

    /// The x of the middle of a column of tiles.
    #[inline]
    pub const fn middle_of(column: i32) -> i32 {
        column * TILE + TILE / 2
    }

    /// Its height: between one tile and two, or under one when shrunk.
    #[inline]
    pub const fn height(self) -> i32 {
        if self.small { SMALL } else { TALL }
    }

    /// The tile that the middle of its feet is in. It decides which room the player is in.
    #[inline]
    pub fn feet(self) -> Pos {
        Pos::new(tile_of(self.x), tile_of(self.y - 1))
    }

    /// The tiles that it overlaps.
    #[inline]
    pub fn tiles(self) -> Rect {
        Rect {
            min: Pos::new(tile_of(self.x - HALF_WIDTH), tile_of(self.y - self.height())),
            max: Pos::new(tile_of(self.x + HALF_WIDTH - 1), tile_of(self.y - 1)),
        }
    }

    #[inline]
    pub(crate) fn touches_hazard(self, course: &Course) -> bool {
        if !course.square(self.feet()).is_near_hazard {
            return false;
        }
        let Rect { min, max } = self.tiles();
        // Spikes fill the lower half of their tile.
        let lowest = tile_of(self.y - 1 - TILE / 2);
        (min.y..=lowest)
            .any(|y| [min.x, max.x].iter().any(|&x| course.tile(Pos::new(x, y)) == Tile::Hazard))
    }

    fn is_inside(self, door: Rect) -> bool {
        let own = self.tiles();
        own.min.x <= door.max.x
            && door.min.x <= own.max.x
            && own.min.y <= door.max.y
            && door.min.y <= own.max.y
    }

    /// Whether growing would push the head into rock, spikes or a door.
    pub(crate) fn is_cramped(self, course: &Course) -> bool {
        let tall = Self { small: false, ..self };
        let blocked = |at| {
            course.tile(at) == Tile::Solid
                || course.gate(at).is_some_and(|gate| !self.is_inside(gate.tiles))
        };
        tall.tiles().tiles().any(blocked) || tall.touches_hazard(course)
    }
}

/// Moves a body through a course for one tick, and notes the doors that it meets.
pub(crate) struct Mover<'a> {
    pub course: &'a Course,
    pub keys: KeySet,
    pub dashing: bool,
    pub events: Events,
}

impl Mover<'_> {
    /// Moves sideways by under a tile. Returns whether the way was free.
    #[inline]
    pub(crate) fn slide(&mut self, body: &mut Body, dx: i32) -> bool {
        let (now, next) = (body.tiles(), Body { x: body.x + dx, ..*body }.tiles());
        let (dir, column, stop) = if next.max.x > now.max.x {
            (Dir::East, next.max.x, next.max.x * TILE - HALF_WIDTH)
        } else if next.min.x < now.min.x {
            (Dir::West, next.min.x, now.min.x * TILE + HALF_WIDTH)
        } else {
            body.x += dx;
            return true;
        };
        let free = self.enter(*body, dir, (now.min.y..now.max.y + 1).map(|y| Pos::new(column, y)));
        body.x = if free { body.x + dx } else { stop };
        free
    }

    /// Moves up by under a tile, slipping round a corner that the head clips unless `steer` is
    /// towards it. Returns whether the way was free.
    #[inline]
    pub(crate) fn rise(&mut self, body: &mut Body, height: i32, steer: i32) -> bool {
        let now = body.tiles();
        let row = tile_of(body.y - body.height() - height);
        let above = |x| Pos::new(x, row);
        let free = row == now.min.y
            || self.enter(*body, Dir::North, [now.min.x, now.max.x].into_iter().map(above))
            || [
                (now.min.x, now.max.x * TILE - HALF_WIDTH),
                (now.max.x, now.max.x * TILE + HALF_WIDTH),
            ]
            .into_iter()
            .any(|(column, x)| {
                let nudge = x - body.x;
                let slips = now.min.x != now.max.x
                    && nudge.abs() <= CORNER
                    && nudge * steer >= 0
                    && self.enter(Body { x, ..*body }, Dir::North, std::iter::once(above(column)));
                if slips {
                    body.x = x;
                }
                slips
            });
        body.y = if free { body.y - height } else { now.min.y * TILE + body.height() };
        free
    }

    /// Moves down by under a tile. Returns whether the way was free.
    #[inline]
    pub(crate) fn fall(&self, body: &mut Body, depth: i32) -> bool {
        let now = body.tiles();
        let lands = tile_of(body.y + depth - 1) > now.max.y
            && [now.min.x, now.max.x]
                .iter()
                .any(|&x| self.course.has_floor(Pos::new(x, now.max.y)));
        body.y = if lands { (now.max.y + 1) * TILE } else { body.y + depth };
        !lands
    }

    /// Sinks a standing body into the platform or open hatch under it, if that is all it stands on.
    pub(crate) fn drop_through(&mut self, body: &mut Body) -> bool {
        let now = body.tiles();
        let free = self.enter(
            *body,
            Dir::South,
            (now.min.x..=now.max.x).map(|x| Pos::new(x, now.max.y + 1)),
        );
        body.y += i32::from(free);
        free
    }

    /// Whether `body` may enter all of `tiles` when it travels in `dir`.
    #[inline]
    fn enter(&mut self, body: Body, dir: Dir, tiles: impl Iterator<Item = Pos> + Clone) -> bool {
        for at in tiles.clone() {
            let square = self.course.square(at);
            if square.has_door {
                return self.enter_doors(body, dir, tiles);
            }
            if square.tile == Tile::Solid {
                return false;
            }
        }
        true
    }

    /// [`Mover::enter`], where some of the tiles are a door's.
    #[cold]
    fn enter_doors(&mut self, body: Body, dir: Dir, tiles: impl Iterator<Item = Pos>) -> bool {
        let mut events = self.events;
        for at in tiles {
            if self.course.tile(at) == Tile::Solid {
                return false;
            }
            let Some(gate) = self.course.gate(at).filter(|gate| !body.is_inside(gate.tiles)) else {
                continue;
            };
            let needs = gate.door.needs(dir).filter(|&needs| self.keys.covers(needs));
            let cracked = needs.is_some_and(|needs| needs.meets(self.course.dash));
            let Some(needs) = needs.filter(|_| !cracked || self.dashing) else {
                self.events.stopped_by = Some(gate.thing);
                return false;
            };
            events.used |= needs;
            events.entered = Some(gate.thing);
            events.smashed |= cracked;
        }
        self.events = events;
        true
    }
}
