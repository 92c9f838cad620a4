//! Runs: stretches of floor along which a player walks freely.

use keyhollow_world::{Dir, RoomId};

use crate::possibly::Possible;
use crate::site::Site;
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
pub(crate) struct Floor {
    pub room: RoomId,
    pub door: Option<usize>,
    pub overhead: Overhead,
    /// Whether one who stands here touches the goal, and so goes no further.
    pub wins: bool,
}

pub(crate) type Run = Strip<Floor>;
pub(crate) type Runs = Strips<Floor>;

impl Run {
    #[inline]
    pub(crate) fn is_low(&self) -> bool {
        self.kind.overhead != Overhead::Open
    }
}

/// The runs of all the footing that is `possible`.
pub(crate) fn runs(site: &Site<'_>, possible: &Possible) -> Runs {
    Strips::new(&site.world.tiles, |at| {
        if !site.course.is_footing(at) || !possible.contains(at) {
            return None;
        }
        let head = at.step(Dir::North);
        let overhead = match site.door_at(head) {
            _ if site.course.has_headroom(at) => Overhead::Open,
            Some(door) => Overhead::Door(door),
            None => Overhead::Low,
        };
        let wins = at == site.goal || head == site.goal && overhead == Overhead::Open;
        Some(Floor { room: site.rooms.room_at(at)?, door: site.door_at(at), overhead, wins })
    })
}
