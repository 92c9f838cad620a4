//! Where a room may go, and the shapes that fit there.

use keyhollow_world::Pos;

use super::patch::{Bits, Patch};
use super::shapes::Shape;
use crate::dice::Dice;

/// A prime above the count of poses. Stepping by it visits each once, and unlike ones in a row.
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
        let (mut pose, mut place) = (dice.below(poses.len()), dice.below(places.len()));
        let (first, stride) = (pose, STRIDE % poses.len());
        let step =
            |index, by, count| if index + by < count { index + by } else { index + by - count };
        // Each round tries every pose once, and the next tries it a place further on.
        let (mut round, rounds) = (place, places.len());
        Some((0..rounds * poses.len()).filter_map(move |_| {
            (pose, place) = (step(pose, stride, poses.len()), step(place, 1, rounds));
            if pose == first {
                round = step(round, 1, rounds);
                place = round;
            }
            let ((pose, stencil), place) = (&poses[pose], places[place]);
            let cells = self.patch.moved(*stencil, place);
            let fits = cells & taken == 0 && self.musts.iter().all(|must| cells & must != 0);
            fits.then(|| pose.at(place))
        }))
    }
}

#[cfg(test)]
mod tests {
    use keyhollow_world::Seed;

    use super::*;

    #[test]
    fn on_open_ground_every_pose_is_offered_once_on_every_place() {
        let poses: Vec<_> = Shape::poses().map(|pose| (pose, Patch::stencil(&pose))).collect();
        for count in 1..=5 {
            let (patch, row) = (Patch::new(Pos::default()), (0..count).map(|x| Pos::new(x, 0)));
            let site = Site { patch, places: patch.bits(row.clone()), musts: Vec::new() };
            let fits = site.fits(&poses, 0, &mut Dice::new(&Seed::from(1), "test")).unwrap();
            let all = row.flat_map(|place| Shape::poses().map(move |pose| pose.at(place)));
            let sorted = |shapes: &mut dyn Iterator<Item = Shape>| {
                let mut cells: Vec<_> = shapes.map(|shape| shape.cells().to_vec()).collect();
                cells.sort();
                cells
            };
            assert_eq!(sorted(&mut { fits }), sorted(&mut { all }));
        }
    }
}
