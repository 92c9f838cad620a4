//! Runs: stretches of floor along which a player walks freely.

use keyhollow_motion::manoeuvre::Stop;
use keyhollow_world::{Dir, Pos, Rect, RoomId};

use crate::context::ProofContext;
use crate::strips::{Strip, Strips};

/// What is over the head of a player who stands on a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Overhead {
    /// Room to be tall.
    Open,
    /// Rock or spikes.
    Low,
    /// A door that the feet are not in.
    Door(usize),
}

/// What the tiles of one run have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RunKind {
    pub room: RoomId,
    pub door: Option<usize>,
    pub overhead: Overhead,
    /// Whether one who stands here touches the goal, and so goes no further.
    pub wins: bool,
}

pub(crate) type FloorRun = Strip<RunKind>;
pub(crate) type FloorRuns = Strips<RunKind>;

impl FloorRun {
    /// Whether only a shrunk player can stand on it.
    #[inline]
    pub(crate) fn is_low(&self) -> bool {
        self.kind.overhead != Overhead::Open
    }

    /// This run as the start or the end of a hop.
    pub(crate) fn stop(&self) -> Stop {
        Stop::floor(Rect::spanning(self.end(-1), self.end(1)))
    }
}

/// The runs of all the safe footing that `is_possible`.
pub(crate) fn find(context: &ProofContext<'_>, is_possible: impl Fn(Pos) -> bool) -> FloorRuns {
    Strips::new(&context.world.tiles, |at| {
        if !context.course.is_safe_footing(at) || !is_possible(at) {
            return None;
        }
        let head = at.step(Dir::North);
        let overhead = match context.door_at(head) {
            _ if context.course.has_headroom(at) => Overhead::Open,
            Some(door) => Overhead::Door(door),
            None => Overhead::Low,
        };
        let wins = at == context.goal || head == context.goal && overhead == Overhead::Open;
        Some(RunKind {
            room: context.rooms.room_at(at)?,
            door: context.door_at(at),
            overhead,
            wins,
        })
    })
}
