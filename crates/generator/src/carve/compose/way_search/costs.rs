//! What the parts of a way cost, and what the rest of one is expected to.

use std::collections::VecDeque;

use keyhollow_world::Grid;

use super::Request;
use crate::carve::compose::part::walk_tiles;
use crate::carve::compose::ports::Port;

// What the parts cost:
pub(super) const WALK: i32 = 4;
pub(super) const STEP: i32 = 12;
pub(super) const PER_ROW_OF_STEP: i32 = 6;
pub(super) const LADDER: i32 = 12;
pub(super) const PER_RUNG: i32 = 9;
/// For each column and row between the ends of a phrase.
pub(super) const PER_TILE_OF_PHRASE: i32 = 1;
/// For each of the last two phrases that is the same piece, and again if it has the same stretch.
pub(super) const SAME_AGAIN: i32 = 35;
/// For each point by which a way's hardest phrase is too easy.
pub(super) const TOO_EASY: i32 = 60;
/// For asking less than the phrase before.
pub(super) const ANTICLIMAX: i32 = 30;
/// What is taken off for a way's first phrase, for its second, and for each one more.
pub(super) const REWARDS: [i32; 3] = [220, 110, 30];
/// After a room's first phrase, this is taken off for each tile too, so that fuller pieces follow.
pub(super) const REWARD_PER_TILE: i32 = 7;
/// What is taken off for a phrase that stands alone, and for a room's first of the leading motif.
pub(super) const REWARD_ALONE: i32 = 400;
pub(super) const REWARD_LEAD: i32 = 120;
/// Where the walks and ladders after the last phrase cost more than this, the rest counts so many
/// times more. So a way makes no detour that it has to walk back from.
pub(super) const SHORT_END: i32 = 64;
pub(super) const LONG_END_FACTOR: i32 = 4;
/// More than any way costs.
pub(super) const FAR: i32 = i32::MAX / 8;

/// For each place with room for a walk, what plain walks and ladders from it to the nearest port that
/// is sought are expected to cost.
pub(super) fn estimates(request: &Request<'_, '_>) -> Grid<i32> {
    let mut estimates = Grid::filled(request.space.bounds(), FAR);
    let start = |port: &Port| (port.outside(), 0, port.outside().y);
    let mut open: VecDeque<_> = request.to.iter().map(start).collect();
    while let Some((at, tiles, row)) = open.pop_front() {
        if estimates.get(at) == Some(&FAR) && request.space.is_clear(walk_tiles(at)) {
            estimates[at] = WALK * tiles + (PER_RUNG - WALK) * (at.y - row).abs();
            open.extend(at.neighbours().map(|near| (near, tiles + 1, row)));
        }
    }
    estimates
}
