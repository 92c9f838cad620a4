//! What is drawn over a map, and where: room labels, things, gates and the lines of teleporters.

use keyhollow_world::{Dir, KeyId, KeySet, Keys, Layout, Pos, RoomId, Size};

use super::badge::Badge;
use super::canvas::{RgbCanvas, mix};
use super::gate_marker::GateMarker;
use super::palette::{BACKGROUND, CYAN, DIM_TEXT};
use super::projection::Projection;

/// All that is marked on one map. Places are in tiles.
#[derive(Default)]
pub(super) struct MapOverlay {
    /// The size of the whole map.
    pub size: Size,
    /// By the index of a room's id.
    pub rooms: Vec<RoomSpots>,
    pub gates: Vec<GateMarker>,
    /// Where each teleporter stands, and where it leads.
    pub teleports: Vec<(Pos, Pos)>,
    pub markers: Vec<Marker>,
}

pub(super) struct RoomSpots {
    /// Where the room's label is written.
    pub label: Pos,
    /// Where whatever concerns the whole room is marked.
    pub centre: Pos,
}

/// A badge on a tile.
pub(super) struct Marker {
    pub at: Pos,
    pub badge: Badge,
    /// The keys that a teleporter needs. Their badges follow its own in a row.
    pub needs: KeySet,
}

impl MapOverlay {
    pub(super) fn add_marker(&mut self, at: Pos, badge: Badge) {
        self.markers.push(Marker { at, badge, needs: KeySet::EMPTY });
    }

    pub(super) fn centre_of(&self, room: RoomId) -> Pos {
        self.rooms[room.index()].centre
    }

    /// The badges that the legend must explain, some of them more than once.
    pub(super) fn badges(&self) -> impl Iterator<Item = Badge> {
        let has_one_way = self.gates.iter().any(GateMarker::is_one_way);
        let one_way = has_one_way.then_some(Badge::OneWay(Dir::East));
        self.markers.iter().map(|marker| marker.badge).chain(one_way)
    }

    /// Draws it all. The keys of `order` are numbered.
    pub(super) fn draw(
        &mut self,
        canvas: &mut RgbCanvas,
        projection: Projection,
        layout: &Layout,
        order: &[KeyId],
    ) {
        if projection.pixels > 1 {
            for ((_, room), spots) in layout.rooms().zip(&self.rooms) {
                let corner = projection.tile(spots.label).min.offset(3, 1);
                canvas.text(corner, &room.label.to_string(), 1, DIM_TEXT);
            }
        }
        for &(from, to) in &self.teleports {
            // Sorted, so that both ways of a pair put their dots on the same pixels.
            let ends = [from.min(to), from.max(to)];
            let [from, to] = ends.map(|at| badge_centre(Badge::Teleporter, at, projection));
            canvas.dotted_line(from, to, projection.zoom(), mix(CYAN, BACKGROUND, 15));
        }
        for gate in &self.gates {
            gate.draw(canvas, projection, &layout.keys);
        }
        self.markers.sort_by_key(|marker| marker.badge);
        for marker in &self.markers {
            marker.draw(canvas, projection, &layout.keys, order);
        }
    }
}

impl Marker {
    fn draw(&self, canvas: &mut RgbCanvas, projection: Projection, keys: &Keys, order: &[KeyId]) {
        let zoom = projection.zoom();
        let mut centre = badge_centre(self.badge, self.at, projection);
        if let Some(place) = order.iter().position(|&key| self.badge == Badge::Key(key)) {
            let above = centre.offset(0, -self.badge.radius(zoom) - 6 * zoom);
            let colour = keys.emblem(order[place]).colour();
            canvas.text_on_plate(above, &(place + 1).to_string(), zoom, colour);
        }
        for badge in std::iter::once(self.badge).chain(self.needs.iter().map(Badge::Gate)) {
            badge.draw(canvas, centre, zoom, keys);
            centre.x += 2 * badge.radius(zoom) + 1;
        }
    }
}

/// The pixel at the middle of a badge. A fault rings its tile, and all else stands on its bottom.
fn badge_centre(badge: Badge, at: Pos, projection: Projection) -> Pos {
    let tile = projection.tile(at);
    match badge {
        Badge::Fault => tile.centre(),
        _ => Pos::new(tile.centre().x, tile.max.y - badge.radius(projection.zoom())),
    }
}
