//! Where a room may go, and the shapes that fit there.

use keyhollow_world::Pos;

use super::patch::{Bits, Patch};
use super::shapes::Shape;
use crate::dice::Dice;

/// A prime above any count of poses times places. Stepping by it visits each pairing once.
const STRIDE: usize = 1_000_000_007;

pub(super) struct Site {
    pub patch: Patch,
    /// The room covers one of these cells...
    pub places: Bits,
    /// ...and one of each of these.
    pub musts: Vec<Bits>,
}

impl Site {
    /// The site of a room that is to cover a certain cell.
    pub(super) fn only(place: Pos) -> Self {
        let patch = Patch::new(place);
        Self { patch, places: patch.bits([place].into_iter()), musts: Vec::new() }
    }

    /// The poses that fit round the cells that are `taken`, in a random order. `None` if it is plain
    /// that there are none.
    pub(super) fn fits<'a>(
        &'a self,
        poses: &'a [(Shape, Bits)],
        taken: Bits,
        dice: &mut Dice,
    ) -> Option<impl Iterator<Item = Shape> + use<'a>> {
        if self.musts.iter().chain([&self.places]).any(|cells| cells & !taken == 0) {
            return None;
        }
        let mut places = Vec::with_capacity(Shape::MOST_SIDES);
        places.extend(self.patch.cells(self.places & !taken));
        let pairings = places.len() * poses.len();
        let (mut pairing, stride) = (dice.below(pairings), STRIDE % pairings);
        Some((0..pairings).filter_map(move |_| {
            pairing += stride;
            pairing -= if pairing < pairings { 0 } else { pairings };
            let ((pose, stencil), place) =
                (&poses[pairing / places.len()], places[pairing % places.len()]);
            let cells = self.patch.moved(*stencil, place);
            let fits = cells & taken == 0 && self.musts.iter().all(|must| cells & must != 0);
            fits.then(|| pose.at(place))
        }))
    }
}
