//! Where the player stands to get at each thing.

use keyhollow_world::{Dir, KeySet, Pos, Thing, ThingKind};

use super::lane::Lane;
use super::pilot::{AirJump, Manoeuvre, Takeoff};
use super::runs::Runs;
use super::trial::attempt;
use crate::site::Site;

/// The tile from which a thing is had.
#[derive(Clone, Copy)]
pub(crate) struct Post {
    pub run: usize,
    pub at: Pos,
    /// The jump on the spot that touches a thing in mid-air.
    pub jump: Option<Manoeuvre>,
    /// The keys that the jump takes.
    pub needs: KeySet,
}

/// Whether the proof must show that a thing can be had.
pub(crate) fn is_wanted(thing: &Thing) -> bool {
    !matches!(thing.kind, ThingKind::Spawn | ThingKind::Door(_) | ThingKind::Enemy(_))
}

/// The post of a wanted thing, if it has one.
pub(super) fn post(site: &Site<'_>, runs: &Runs, thing: &Thing) -> Option<Post> {
    // Chambers have no cells, so a thing may lie on a tile that another one has claimed.
    site.rooms.room_at(thing.at).filter(|&room| room == thing.room)?;
    let standing = |at| Some(Post { run: runs.at(at)?, at, jump: None, needs: KeySet::EMPTY });
    if thing.kind.is_used() || site.course.is_footing(thing.at) {
        return standing(thing.at);
    }
    // A thing acts only while the feet are in its room.
    let head_on = thing.at.step(Dir::South);
    let is_in_room = site.rooms.room_at(head_on) == Some(thing.room);
    let cruise = if is_in_room { head_on.y } else { thing.at.y };

    let fall = std::iter::successors(Some(Lane::new(site, thing.at, true)), |lane| lane.sink());
    let post = standing(fall.last()?.at).filter(|post| !runs[post.run].is_low())?;
    if post.at.y == cruise {
        return Some(post);
    }
    // Touching the goal is what this jump is for.
    let mut target = runs[post.run];
    target.kind.wins |= thing.kind == ThingKind::Goal;
    [None, Some(AirJump::High)].into_iter().find_map(|air_jump| {
        let takeoff = Takeoff::Jump;
        let jump = Manoeuvre { takeoff, cruise, air_jump, ..Manoeuvre::walk(post.at, post.at) };
        Some(Post {
            jump: Some(jump),
            needs: attempt(site, jump, &target, KeySet::EMPTY)?.needs,
            ..post
        })
    })
}
