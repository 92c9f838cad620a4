//! Paths of straight legs that nothing blocks. Looking for one is much cheaper than a trial, and
//! only a manoeuvre that has one is worth a trial.

use keyhollow_world::{Dir, KeySet, Pos};

use crate::context::ProofContext;

/// The end of a clear path so far, and the keys of the doors on it.
#[derive(Clone, Copy)]
pub(super) struct ClearPath<'a> {
    context: &'a ProofContext<'a>,
    small: bool,
    pub at: Pos,
    pub needs: KeySet,
}

impl<'a> ClearPath<'a> {
    #[inline]
    pub(super) fn new(context: &'a ProofContext<'a>, at: Pos, small: bool) -> Self {
        Self { context, small, at, needs: KeySet::EMPTY }
    }

    /// The path one tile longer, if the body fits there. Floors do not count.
    #[inline]
    pub(super) fn step(mut self, dir: Dir) -> Option<Self> {
        let (course, from) = (&self.context.course, self.at);
        self.at = from.step(dir);
        let body = [self.at, self.head(self.at)];
        if body.iter().any(|&at| !course.tile(at).is_passable()) {
            return None;
        }
        if body.iter().any(|&at| course.door(at).is_some()) {
            self.needs |= self.door_keys(from, dir)?;
        }
        Some(self)
    }

    #[inline]
    fn head(&self, feet: Pos) -> Pos {
        feet.offset(0, -i32::from(!self.small))
    }

    /// The keys of the doors that a step enters, unless one is shut.
    #[cold]
    fn door_keys(&self, from: Pos, dir: Dir) -> Option<KeySet> {
        let context = self.context;
        let inside = [from, self.head(from)].map(|at| context.door_at(at));
        let doors =
            [self.at, self.head(self.at)].into_iter().filter_map(|at| context.course.door(at));
        let mut entered = doors.filter(|&(thing, _)| !inside.contains(&Some(thing)));
        entered.try_fold(KeySet::EMPTY, |keys, (_, door)| {
            Some(keys | door.needs(dir).filter(|&needs| context.keys.covers(needs))?)
        })
    }

    /// The path led sideways to a column.
    #[inline]
    pub(super) fn across(self, x: i32) -> Option<Self> {
        let dir = if x < self.at.x { Dir::West } else { Dir::East };
        (0..(x - self.at.x).abs()).try_fold(self, |path, _| path.step(dir))
    }

    /// The path one tile lower, unless a floor stops the fall.
    #[inline]
    pub(super) fn sink(self) -> Option<Self> {
        if self.context.course.has_floor(self.at) { None } else { self.step(Dir::South) }
    }

    /// The path led down to a row.
    #[inline]
    pub(super) fn down(self, y: i32) -> Option<Self> {
        (self.at.y..y).try_fold(self, |path, _| path.sink())
    }

    /// This path, and each higher one that a jump of `rows` or a swim leads to.
    pub(super) fn ascent(self, rows: i32) -> impl Iterator<Item = Self> {
        let higher = move |&(path, left): &(Self, i32)| {
            // Water is a foothold, and the leap starts at the top of its row.
            let left =
                if path.context.course.tile(path.at).is_swimmable() { rows + 1 } else { left };
            Some((path.step(Dir::North).filter(|_| left > 0)?, left - 1))
        };
        std::iter::successors(Some((self, rows)), higher).map(|(path, _)| path)
    }

    /// The lowest path that goes up at most `rows`, across and down to `to`, with its top row.
    pub(super) fn arch(self, to: Pos, rows: i32) -> Option<(Self, i32)> {
        let high_enough = self.ascent(rows).filter(|path| path.at.y <= to.y);
        let over = high_enough.into_iter().find_map(|path| path.across(to.x))?;
        Some((over.down(to.y)?, over.at.y))
    }
}
