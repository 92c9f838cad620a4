//! Lanes: clear paths of straight legs. Only a manoeuvre that has one is worth a trial.

use keyhollow_world::{Dir, KeySet, Pos, Tile};

use crate::site::Site;

/// The end of a clear path so far, and the keys of the doors on it.
#[derive(Clone, Copy)]
pub(super) struct Lane<'a> {
    site: &'a Site<'a>,
    small: bool,
    pub at: Pos,
    pub needs: KeySet,
}

impl<'a> Lane<'a> {
    #[inline]
    pub(super) fn new(site: &'a Site<'a>, at: Pos, small: bool) -> Self {
        Self { site, small, at, needs: KeySet::EMPTY }
    }

    /// The lane one tile longer, if the body fits there. Floors do not count.
    #[inline]
    pub(super) fn step(mut self, dir: Dir) -> Option<Self> {
        let (course, from) = (&self.site.course, self.at);
        self.at = from.step(dir);
        let body = [self.at, self.head(self.at)];
        if body.iter().any(|&at| matches!(course.tile(at), Tile::Solid | Tile::Hazard)) {
            return None;
        }
        if body.iter().any(|&at| course.door(at).is_some()) {
            self.needs |= self.toll(from, dir)?;
        }
        Some(self)
    }

    #[inline]
    fn head(&self, feet: Pos) -> Pos {
        feet.offset(0, -i32::from(!self.small))
    }

    /// The keys of the doors that a step enters, unless one is shut.
    #[cold]
    fn toll(&self, from: Pos, dir: Dir) -> Option<KeySet> {
        let site = self.site;
        let inside = [from, self.head(from)].map(|at| site.door_at(at));
        let doors = [self.at, self.head(self.at)].into_iter().filter_map(|at| site.course.door(at));
        let mut entered = doors.filter(|&(thing, _)| !inside.contains(&Some(thing)));
        entered.try_fold(KeySet::EMPTY, |keys, (_, door)| {
            Some(keys | door.needs(dir).filter(|&needs| site.keys.covers(needs))?)
        })
    }

    /// The lane led sideways to a column.
    #[inline]
    pub(super) fn across(self, x: i32) -> Option<Self> {
        let dir = if x < self.at.x { Dir::West } else { Dir::East };
        (0..(x - self.at.x).abs()).try_fold(self, |lane, _| lane.step(dir))
    }

    /// The lane one tile lower, unless a floor stops the fall.
    #[inline]
    pub(super) fn sink(self) -> Option<Self> {
        if self.site.course.has_floor(self.at) { None } else { self.step(Dir::South) }
    }

    /// The lane led down to a row.
    #[inline]
    pub(super) fn down(self, y: i32) -> Option<Self> {
        (self.at.y..y).try_fold(self, |lane, _| lane.sink())
    }

    /// This lane, and each higher one that a jump of `rows` or a swim leads to.
    pub(super) fn ascent(self, rows: i32) -> impl Iterator<Item = Self> {
        let higher = move |&(lane, left): &(Self, i32)| {
            let left = if lane.site.course.tile(lane.at) == Tile::Water { rows + 1 } else { left };
            Some((lane.step(Dir::North).filter(|_| left > 0)?, left - 1))
        };
        std::iter::successors(Some((self, rows)), higher).map(|(lane, _)| lane)
    }

    /// The lowest lane that goes up at most `rows`, across and down to `to`, with its top row.
    pub(super) fn arch(self, to: Pos, rows: i32) -> Option<(Self, i32)> {
        let high_enough = self.ascent(rows).filter(|lane| lane.at.y <= to.y);
        let over = high_enough.into_iter().find_map(|lane| lane.across(to.x))?;
        Some((over.down(to.y)?, over.at.y))
    }
}
