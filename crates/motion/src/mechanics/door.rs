//! Doors, hatches and cracked barriers: blocks that are entered only in some directions, with some
//! keys. Whoever is inside may leave in any direction, and the top of a door is a floor.

use keyhollow_world::{Dir, Door, Pos, Rect, Thing, ThingKind};

use crate::body::Body;
use crate::collision::StepContext;
use crate::course::Course;
use crate::mechanics::Bound;
use crate::mechanics::abilities::dash;

// The rule

/// A door, and where it stands.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PlacedDoor {
    /// Its index in the world's things.
    pub thing: usize,
    pub tiles: Rect,
    pub door: Door,
}

impl PlacedDoor {
    /// Whether some of a body is inside it.
    #[inline]
    pub(crate) fn holds(&self, body: Body) -> bool {
        self.tiles.overlaps(body.tiles())
    }
}

/// Enters the thing with this index among the world's into a course, if it is a door.
pub(crate) fn place(course: &mut Course, index: usize, thing: &Thing) {
    let ThingKind::Door(door) = thing.kind else { return };
    let placed = PlacedDoor { thing: index, tiles: thing.tiles(), door };
    for at in placed.tiles.tiles() {
        if let Some(flagged) = course.tiles.get_mut(at) {
            flagged.has_door = true;
            course.doors.insert(at, placed);
        }
    }
}

/// [`StepContext::try_enter`], where some of the tiles are a door's.
#[cold]
pub(crate) fn try_enter(
    body: Body,
    dir: Dir,
    tiles: impl Iterator<Item = Pos>,
    context: &mut StepContext<'_>,
) -> bool {
    // A door counts as entered only if none of the other tiles stops the body.
    let (course, mut events_if_entered) = (context.course, context.events);
    for at in tiles {
        if course.tile(at).blocks() {
            return false;
        }
        let Some(placed) = course.placed_door(at).filter(|placed| !placed.holds(body)) else {
            continue;
        };
        let needs = placed.door.needs(dir).filter(|&needs| context.keys.covers(needs));
        let is_barrier = needs.is_some_and(|needs| dash::is_barrier(needs, course));
        let Some(needs) = needs.filter(|_| !is_barrier || context.breaks_barriers) else {
            context.events.stopped_by = Some(placed.thing);
            return false;
        };
        events_if_entered.used |= needs;
        events_if_entered.entered = Some(placed.thing);
        events_if_entered.smashed |= is_barrier;
    }
    context.events = events_if_entered;
    true
}

// The bound

/// A door stops the player or lets the player through, and never pushes.
pub(super) const BOUND: Bound = Bound::NOTHING;
