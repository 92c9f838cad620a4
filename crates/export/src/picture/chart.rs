//! What is marked on a map, and where. Worlds and bare layouts each fill one in.

use std::collections::BTreeMap;

use keyhollow_world::{Dir, KeyId, KeySet, Keys, Layout, Pos, Rect, RoomId, Size};

use super::canvas::{Canvas, mix};
use super::palette::{FAINT, NIGHT, PORTAL};
use super::sign::{Sign, pointer};
use super::view::View;

/// The marks of one map. Places are in tiles.
#[derive(Default)]
pub(super) struct Chart {
    pub size: Size,
    /// By room: the tile where its label is written, and the one that stands for all of it.
    pub rooms: Vec<(Pos, Pos)>,
    pub gates: Vec<Gate>,
    /// Where each teleporter stands, and where it leads.
    pub hops: Vec<(Pos, Pos)>,
    pub marks: Vec<Mark>,
}

/// A row of signs, whose first stands on a tile.
pub(super) struct Mark {
    pub at: Pos,
    pub sign: Sign,
    /// The keys that wake it.
    pub needs: KeySet,
}

/// What a way between two rooms takes, in a direction and against it. `None` is shut.
pub(super) struct Gate {
    pub at: Rect,
    pub dir: Dir,
    pub forward: Option<KeySet>,
    pub back: Option<KeySet>,
}

/// What each passage takes, by the rooms that it leaves and enters.
pub(super) struct Tolls(pub BTreeMap<(RoomId, RoomId), Vec<KeySet>>);

impl Tolls {
    pub(super) fn of(layout: &Layout) -> Self {
        let mut tolls = BTreeMap::<_, Vec<_>>::new();
        for passage in layout.passages() {
            tolls.entry((passage.from, passage.to)).or_default().push(passage.needs);
        }
        Self(tolls)
    }

    /// The gate of the easiest passages between two rooms, if any joins them.
    pub(super) fn gate(&self, from: RoomId, to: RoomId, at: Rect, dir: Dir) -> Option<Gate> {
        let easiest = |pair| self.0.get(&pair)?.iter().copied().min_by_key(|needs| needs.len());
        let (forward, back) = (easiest((from, to)), easiest((to, from)));
        forward.or(back).map(|_| Gate { at, dir, forward, back })
    }
}

impl Chart {
    pub(super) fn mark(&mut self, at: Pos, sign: Sign) {
        self.marks.push(Mark { at, sign, needs: KeySet::EMPTY });
    }

    /// Every sign that is used.
    pub(super) fn signs(&self) -> impl Iterator<Item = Sign> {
        let is_one_way = self.gates.iter().any(|gate| gate.forward.and(gate.back).is_none());
        self.marks.iter().map(|mark| mark.sign).chain(is_one_way.then_some(Sign::OneWay(Dir::East)))
    }

    pub(super) fn draw(
        &mut self,
        canvas: &mut Canvas,
        view: View,
        layout: &Layout,
        order: &[KeyId],
    ) {
        let (keys, zoom) = (&layout.keys, view.zoom());
        if view.pixels > 1 {
            for ((_, room), &(corner, _)) in layout.rooms().zip(&self.rooms) {
                let corner = view.tile(corner).min.offset(3, 1);
                canvas.text(corner, &room.label.to_string(), 1, FAINT);
            }
        }
        let centre = |at: Pos, sign: Sign| {
            let tile = view.tile(at);
            match sign {
                Sign::Fault => tile.centre(),
                _ => Pos::new(tile.centre().x, tile.max.y - sign.radius(zoom)),
            }
        };
        for &(from, to) in &self.hops {
            // Both ways of a pair put their dots on the same pixels.
            let [from, to] = [from.min(to), from.max(to)].map(|at| centre(at, Sign::Teleporter));
            canvas.dots(from, to, zoom, mix(PORTAL, NIGHT, 15));
        }
        self.gates.iter().for_each(|gate| gate.draw(canvas, view, keys));
        self.marks.sort_by_key(|mark| mark.sign);
        for mark in &self.marks {
            let mut at = centre(mark.at, mark.sign);
            if let Some(place) = order.iter().position(|&key| mark.sign == Sign::Key(key)) {
                let above = at.offset(0, -mark.sign.radius(zoom) - 6 * zoom);
                canvas.tag(
                    above,
                    &(place + 1).to_string(),
                    zoom,
                    keys.emblem(order[place]).colour(),
                );
            }
            for sign in std::iter::once(mark.sign).chain(mark.needs.iter().map(Sign::Gate)) {
                sign.draw(canvas, at, zoom, keys);
                at.x += 2 * sign.radius(zoom) + 1;
            }
        }
    }
}

impl Gate {
    /// A gate that is the same both ways is a row of badges. Otherwise each direction that takes
    /// something has a row with an arrow: a white one if the other is shut, else a coloured one.
    fn draw(&self, canvas: &mut Canvas, view: View, keys: &Keys) {
        let zoom = view.zoom();
        let pitch = 2 * Sign::Teleporter.radius(zoom) + 2;
        let is_one_way = self.forward.and(self.back).is_none();
        let ways = [(self.dir, self.forward), (self.dir.opposite(), self.back)];
        let lanes: Vec<_> = (ways.into_iter().take(if self.forward == self.back { 1 } else { 2 }))
            .filter_map(|(dir, needs)| Some((dir, needs?)))
            .filter(|(_, needs)| is_one_way || !needs.is_empty())
            .collect();
        for (lane, &(dir, needs)) in (0..).zip(&lanes) {
            let across = (2 * lane + 1 - lanes.len() as i32) * pitch / 2;
            let (dx, dy) = dir.delta();
            let place = |along: i32| {
                let centre = view.block(self.at).centre();
                centre.offset(dx * along + dy.abs() * across, dy * along + dx.abs() * across)
            };
            let half = needs.len() as i32 * pitch / 2;
            for (index, key) in (0..).zip(needs.iter()) {
                Sign::Gate(key).draw(canvas, place(index * pitch + pitch / 2 - half), zoom, keys);
            }
            let tip = place(if needs.is_empty() { 0 } else { half + 2 * zoom });
            if is_one_way {
                Sign::OneWay(dir).draw(canvas, tip, zoom, keys);
            } else if let Some(key) = needs.iter().next().filter(|_| self.forward != self.back) {
                pointer(canvas, tip, dir, 3 * zoom, keys.emblem(key).colour());
            }
        }
    }
}
