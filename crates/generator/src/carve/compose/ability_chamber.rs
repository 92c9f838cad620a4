//! Lays the chamber that an ability lies in.

use keyhollow_world::{Ability, AreaKind, Biome, Pos, Rect};

use super::menu::Phrase;
use super::part::walk_tiles;
use super::site::Site;
use super::space::Space;
use crate::dice::Dice;
use crate::pacing::RoomPace;
use crate::pieces::{Library, PieceKind};

/// The columns of rock that are left before a chamber's way in.
const FORECOURT: i32 = 5;
/// The most tiles that chance adds to a spot's distance from the doorways.
const CHANCE: i32 = 6;

/// Lays a chamber that is entered with what the room's player holds and left only with `ability`, far
/// from the doorways. Returns its way in, and where the ability lies.
pub(super) fn lay(
    site: &mut Site<'_>,
    library: &Library,
    (ability, biome, pace): (Ability, Biome, &RoomPace),
    dice: &mut Dice,
) -> Option<[Pos; 2]> {
    let mut chambers = Vec::new();
    let pieces = library.pieces.iter().filter(|it| it.piece.kind == PieceKind::Chamber);
    for piece in pieces.filter(|it| it.suits(biome, pace.held.with(ability))) {
        for variant in piece.variants.iter().filter(|it| it.way(true, pace.held).is_none()) {
            let ways =
                variant.way(false, pace.held).zip(variant.way(true, pace.held.with(ability)));
            if let Some((way_in, way_out)) = ways
                && i32::from(way_in.measured.chance.min(way_out.measured.chance)) >= pace.band.least
            {
                chambers.push(Phrase::both_ways_round((piece, variant, way_out), false));
            }
        }
    }
    dice.shuffle(&mut chambers);
    let space = Space::of(&site.canvas, &[]);
    let (phrase, corner) = chambers.iter().find_map(|both| {
        let spots = both.iter().flat_map(|it| space.bounds().tiles().map(move |at| (it, at)));
        let scored = spots.filter_map(|(phrase, corner)| {
            let door = corner.offset(phrase.ends[0].x, phrase.ends[0].y);
            let outside = door.offset(-phrase.headings[0] * FORECOURT, 0);
            let fits = space.is_clear(Rect::new(corner, phrase.size))
                && space.is_clear(walk_tiles(door).union(walk_tiles(outside)));
            // A way in that faces away from the doorways would have to be dug round the chamber.
            let distance = |to: Pos| site.canvas.anchors.iter().map(|it| it.distance(to)).min();
            let faces_them = distance(outside) <= distance(door);
            fits.then(|| {
                (
                    (faces_them, distance(door).unwrap_or(0) + dice.within(0..=CHANCE)),
                    (phrase, corner),
                )
            })
        });
        scored.max_by_key(|it| it.0).map(|it| it.1)
    })?;
    site.lay_piece(phrase, corner, AreaKind::Chamber, dice);
    site.canvas.taken.push(Rect::new(corner, phrase.size));
    Some(phrase.ends.map(|at| corner.offset(at.x, at.y)))
}
