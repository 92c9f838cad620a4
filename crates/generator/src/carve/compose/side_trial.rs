//! An optional, harder way to a chest, in the rock that a room's course has left.

use keyhollow_world::{Pos, ThingKind, Tile, TreasureKind};

use super::ports;
use super::site::Site;
use super::ways::{self, WayStyle};
use crate::carve::fixture::{self, Siting};
use crate::dice::Dice;

/// The least tiles between a side trial's prize and the rest of the room.
const TRIAL_DISTANCE: i32 = 18;

/// The site with a side trial, if there is room for one.
pub(super) fn added<'m>(
    site: &Site<'m>,
    style: WayStyle<'_, 'm>,
    dice: &mut Dice,
) -> Option<Site<'m>> {
    let mut site = Site { progress: Default::default(), ..site.clone() };
    // For the altar to lie far from, some of the open tiles stand in for the anchors.
    let is_open = |&at: &Pos| site.canvas.tile(at) != Tile::Solid;
    let open: Vec<_> = site.canvas.bounds().tiles().filter(is_open).step_by(5).collect();
    let anchors = std::mem::replace(&mut site.canvas.anchors, open);
    let altar = fixture::build(&fixture::altar(), &mut site.canvas, Siting::Far, dice)?;
    let open = std::mem::replace(&mut site.canvas.anchors, anchors);
    if open.iter().any(|&at| at != altar.anchor && at.distance(altar.anchor) < TRIAL_DISTANCE) {
        return None;
    }
    site.canvas.things.push((ThingKind::Treasure(TreasureKind::Chest), altar.thing_at));
    let end = ports::places_round(altar.anchor, &site.canvas);
    ways::join_all(&mut site, &[end], WayStyle { most: 3, lead_in: 0, ..style }, dice)?;
    (site.progress.phrases > 0).then_some(site)
}
