//! Which part of its tile a hazard fills. The game draws it there, and it hurts there.

use std::ops::Range;

use crate::{Dir, Pos, World};

/// How a world's hazard tiles get their shapes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HazardRule {
    /// Every hazard is spikes in the lower half of its tile. Worlds of format 1 have this rule.
    #[default]
    LowerHalf,
    /// A hazard grows from the floor, ceiling or wall that it touches.
    AsDrawn,
}

/// The part of its tile that a hazard fills.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HazardShape {
    /// The lower half.
    Floor,
    /// The upper three quarters.
    Ceiling,
    /// The left three quarters.
    WestWall,
    /// The right three quarters.
    EastWall,
    /// All of it: a thicket, deep lava, or a corner.
    Whole,
}

impl HazardShape {
    /// The columns and the rows of pixels that it fills, of 16 each.
    ///
    /// A hazard on a ceiling or a wall is long enough that nobody stands in its tile unhurt.
    pub const fn pixels(self) -> (Range<i32>, Range<i32>) {
        match self {
            Self::Floor => (0..16, 8..16),
            Self::Ceiling => (0..16, 0..12),
            Self::WestWall => (0..12, 0..16),
            Self::EastWall => (4..16, 0..16),
            Self::Whole => (0..16, 0..16),
        }
    }
}

impl World {
    /// The shape of the hazard in a tile, if it holds one.
    pub fn hazard_shape(&self, at: Pos) -> Option<HazardShape> {
        if !self.tiles.tile(at).hurts() {
            return None;
        }
        if self.hazard_rule == HazardRule::LowerHalf {
            return Some(HazardShape::Floor);
        }
        let beside = |dir| self.tiles.tile(at.step(dir));
        // It grows from one side, unless more hazard lies over its tips.
        let grows_from = |dir: Dir| beside(dir).blocks() && !beside(dir.opposite()).hurts();
        Some(if beside(Dir::South).is_floor() {
            if beside(Dir::North).hurts() { HazardShape::Whole } else { HazardShape::Floor }
        } else if grows_from(Dir::North) {
            HazardShape::Ceiling
        } else {
            match (grows_from(Dir::West), grows_from(Dir::East)) {
                (true, false) => HazardShape::WestWall,
                (false, true) => HazardShape::EastWall,
                _ => HazardShape::Whole,
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::HazardShape::*;
    use super::*;
    use crate::sketch::Sketch;

    #[test]
    fn a_hazard_grows_from_what_it_touches_except_in_format_1() {
        let mut world = Sketch::new(
            "#########
             #...^...#
             #^.....^#
             #^..^...#
             #^....^.#
             #########",
        )
        .world();
        let shapes = |world: &World| -> Vec<_> {
            world.tiles.bounds().tiles().filter_map(|at| world.hazard_shape(at)).collect()
        };
        assert_eq!(shapes(&world), [Floor; 7]);
        world.hazard_rule = HazardRule::AsDrawn;
        assert_eq!(shapes(&world), [Ceiling, WestWall, EastWall, WestWall, Whole, Whole, Floor]);
    }
}
