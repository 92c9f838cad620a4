//! The badges and arrows that show what a way between two rooms needs.

use std::collections::BTreeMap;

use keyhollow_world::{Dir, KeySet, Keys, Layout, Rect, RoomId};

use super::badge::{Badge, outlined_arrow};
use super::canvas::RgbCanvas;
use super::projection::Projection;

/// The keys that a way between two rooms needs, in a direction and against it. `None` is shut.
pub(super) struct GateMarker {
    /// The tiles that it is centred on.
    pub at: Rect,
    pub dir: Dir,
    pub forward: Option<KeySet>,
    pub back: Option<KeySet>,
}

/// The keys that each passage needs, by the rooms that it leaves and enters.
pub(super) struct PassageNeeds(BTreeMap<(RoomId, RoomId), Vec<KeySet>>);

impl PassageNeeds {
    pub(super) fn of(layout: &Layout) -> Self {
        let mut needs = BTreeMap::<_, Vec<_>>::new();
        for passage in layout.passages() {
            needs.entry((passage.from, passage.to)).or_default().push(passage.needs);
        }
        Self(needs)
    }

    /// Forgets one passage, if there is such a one, because something else shows it.
    pub(super) fn remove(&mut self, from: RoomId, to: RoomId, needs: KeySet) {
        if let Some(all) = self.0.get_mut(&(from, to))
            && let Some(index) = all.iter().position(|&other| other == needs)
        {
            all.remove(index);
        }
    }

    /// The marker of the passages that need the fewest keys between two rooms, if any joins them.
    pub(super) fn gate(&self, from: RoomId, to: RoomId, at: Rect, dir: Dir) -> Option<GateMarker> {
        let easiest = |pair| self.0.get(&pair)?.iter().copied().min_by_key(|needs| needs.len());
        let (forward, back) = (easiest((from, to)), easiest((to, from)));
        (forward.is_some() || back.is_some()).then_some(GateMarker { at, dir, forward, back })
    }
}

impl GateMarker {
    pub(super) fn is_one_way(&self) -> bool {
        self.forward.is_none() || self.back.is_none()
    }

    /// The directions that get a row of badges, with their keys. A gate that is the same both ways
    /// has one row for both, and a free direction has one only if it is the only way.
    fn rows(&self) -> Vec<(Dir, KeySet)> {
        let mut rows = Vec::from_iter(self.forward.map(|needs| (self.dir, needs)));
        if self.back != self.forward {
            rows.extend(self.back.map(|needs| (self.dir.opposite(), needs)));
        }
        rows.retain(|(_, needs)| self.is_one_way() || !needs.is_empty());
        rows
    }

    /// Draws its rows side by side. A row for one direction ends in an arrow: a white one if the
    /// other direction is shut, and else one in the colour of its first key.
    pub(super) fn draw(&self, canvas: &mut RgbCanvas, projection: Projection, keys: &Keys) {
        let zoom = projection.zoom();
        let centre = projection.block(self.at).centre();
        let pitch = 2 * Badge::Teleporter.radius(zoom) + 2;
        let rows = self.rows();
        for (row, &(dir, needs)) in (0..).zip(&rows) {
            let across = (2 * row + 1 - rows.len() as i32) * pitch / 2;
            let (dx, dy) = dir.delta();
            let place = |along: i32| {
                centre.offset(dx * along + dy.abs() * across, dy * along + dx.abs() * across)
            };
            let half_length = needs.len() as i32 * pitch / 2;
            for (index, key) in (0..).zip(needs.iter()) {
                let at = place(index * pitch + pitch / 2 - half_length);
                Badge::Gate(key).draw(canvas, at, zoom, keys);
            }
            let tip = place(if needs.is_empty() { 0 } else { half_length + 2 * zoom });
            if self.is_one_way() {
                Badge::OneWay(dir).draw(canvas, tip, zoom, keys);
            } else if self.forward != self.back
                && let Some(key) = needs.iter().next()
            {
                outlined_arrow(canvas, tip, dir, 3 * zoom, keys.emblem(key).colour());
            }
        }
    }
}
