//! Where a room may go, and the shapes that fit there.

use keyhollow_world::Pos;

use super::bit_window::{BitWindow, CellBits};
use super::shapes::RoomShape;
use crate::dice::Dice;

/// A prime above the count of poses. Stepping through them by it visits each once, in a mixed order,
/// without the cost of a shuffle.
const STRIDE: usize = 1_000_000_007;

/// The cells that a room must cover some of.
pub(super) struct AllowedCells {
    pub window: BitWindow,
    /// The room covers one of these cells...
    pub places: CellBits,
    /// ...and one of each of these.
    pub also_one_of: Vec<CellBits>,
}

impl AllowedCells {
    /// For a room that is to cover a certain cell.
    pub(super) fn only(place: Pos) -> Self {
        let window = BitWindow::new(place);
        Self { window, places: window.bits([place].into_iter()), also_one_of: Vec::new() }
    }

    /// The poses that fit round the cells that are `taken`, in a random order. `None` if all the cells
    /// that it must cover one of are taken.
    pub(super) fn fits<'a>(
        &'a self,
        poses: &'a [(RoomShape, CellBits)],
        taken: CellBits,
        dice: &mut Dice,
    ) -> Option<impl Iterator<Item = RoomShape> + use<'a>> {
        if self.also_one_of.iter().chain([&self.places]).any(|cells| cells & !taken == 0) {
            return None;
        }
        let mut places = Vec::with_capacity(RoomShape::MOST_SIDES);
        places.extend(self.window.cells(self.places & !taken));
        let (mut pose, mut place) = (dice.below(poses.len()), dice.below(places.len()));
        let (first, stride) = (pose, STRIDE % poses.len());
        // `(index + by) % count`, without a division.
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
            let ((pose, mask), place) = (&poses[pose], places[place]);
            let cells = self.window.moved(*mask, place);
            let fits =
                cells & taken == 0 && self.also_one_of.iter().all(|wanted| cells & wanted != 0);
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
        let poses: Vec<_> = RoomShape::poses().map(|pose| (pose, BitWindow::mask(&pose))).collect();
        for count in 1..=5 {
            let (window, row) =
                (BitWindow::new(Pos::default()), (0..count).map(|x| Pos::new(x, 0)));
            let allowed =
                AllowedCells { window, places: window.bits(row.clone()), also_one_of: Vec::new() };
            let fits = allowed.fits(&poses, 0, &mut Dice::new(&Seed::from(1), "test")).unwrap();
            let all = row.flat_map(|place| RoomShape::poses().map(move |pose| pose.at(place)));
            let sorted = |shapes: &mut dyn Iterator<Item = RoomShape>| {
                let mut cells: Vec<_> = shapes.map(|shape| shape.cells().to_vec()).collect();
                cells.sort();
                cells
            };
            assert_eq!(sorted(&mut { fits }), sorted(&mut { all }));
        }
    }
}
