//! Draws in one block of a room, counting from its floor up, and mirrored half of the time.

use std::ops::RangeInclusive;

use keyhollow_terrain::{Flag, Map, MapSnapshot, Script};
use keyhollow_world::{Pos, Rect, Tile};

use super::canvas::RoomCanvas;
use crate::dice::Dice;
use crate::observer::Observer;

/// `length` values from 0 to `height` that rise and fall about once in `period`.
pub(super) fn wave(length: i32, period: i32, height: i32, dice: &mut Dice) -> Vec<i32> {
    /// Heights, and the way from one knot to the next, are counted in sixteenths.
    const ONE: i32 = 16;
    let knots: Vec<_> = (0..length / period + 2).map(|_| dice.within(0..=height * ONE)).collect();
    (0..length)
        .map(|x| {
            let (knot, t) = ((x / period) as usize, x % period * ONE / period);
            let smoothstep = t * t * (3 * ONE - 2 * t) / (ONE * ONE);
            let mixed = knots[knot] * (ONE - smoothstep) + knots[knot + 1] * smoothstep;
            (mixed + ONE * ONE / 2) / (ONE * ONE)
        })
        .collect()
}

/// Half the height of an ellipse with these radii, `dx` from its middle; -1 beyond its ends.
pub(super) fn ellipse_half_height(dx: i32, rx: i32, ry: i32) -> i32 {
    // Doubled, so that the radii reach to the far edges of their last tiles.
    let [dx, rx, ry] = [2 * dx, 2 * rx + 1, 2 * ry + 1].map(i64::from);
    if dx.abs() > rx { -1 } else { (((rx * rx - dx * dx) * ry * ry).isqrt() / (2 * rx)) as i32 }
}

/// Some columns or levels, or the choices for a measure.
pub(super) type Span = RangeInclusive<i32>;

/// Columns count from 0 to [`Brush::width`] less one, and levels from 0, the lowest row.
pub(super) struct Brush<'a> {
    canvas: &'a mut RoomCanvas,
    pub dice: &'a mut Dice,
    observer: Observer<'a>,
    area: Rect,
    is_mirrored: bool,
    pub width: i32,
    pub height: i32,
    /// The highest step.
    pub rise: i32,
}

impl<'a> Brush<'a> {
    /// A brush over `area`, which it makes solid.
    pub(super) fn new(
        canvas: &'a mut RoomCanvas,
        area: Rect,
        rise: i32,
        dice: &'a mut Dice,
        observer: Observer<'a>,
    ) -> Self {
        area.tiles().for_each(|at| canvas.paint(at, Tile::Solid));
        let (size, is_mirrored) = (area.size(), dice.percent(50));
        Self {
            canvas,
            dice,
            observer,
            area,
            is_mirrored,
            width: size.width,
            height: size.height,
            rise,
        }
    }

    /// The last column.
    pub(super) fn right(&self) -> i32 {
        self.width - 1
    }

    /// The highest level.
    pub(super) fn top(&self) -> i32 {
        self.height - 1
    }

    /// How far a column is from the nearer side.
    pub(super) fn distance_to_side(&self, x: i32) -> i32 {
        x.min(self.right() - x)
    }

    /// `middle`, give or take a quarter.
    pub(super) fn about(&mut self, middle: i32) -> i32 {
        self.dice.within(middle - middle / 4..=middle + middle / 4)
    }

    /// A [`wave`] with a value for every column.
    pub(super) fn wave(&mut self, period: i32, height: i32) -> impl Fn(i32) -> i32 + use<> {
        let values = wave(self.width, period.max(1), height.max(0), self.dice);
        move |x| values[x.clamp(0, values.len() as i32 - 1) as usize]
    }

    pub(super) fn dig(&mut self, columns: Span, levels: Span) {
        self.tiles(columns, levels).for_each(|at| self.canvas.paint(at, Tile::Air));
    }

    pub(super) fn dig_all(&mut self) {
        self.dig(0..=self.right(), 0..=self.top());
    }

    pub(super) fn fill(&mut self, columns: Span, levels: Span) {
        self.tiles(columns, levels).for_each(|at| self.canvas.paint(at, Tile::Solid));
    }

    pub(super) fn dig_ellipse(&mut self, x: i32, level: i32, rx: i32, ry: i32) {
        for dx in -rx..=rx {
            let half = ellipse_half_height(dx, rx, ry);
            self.dig(x + dx..=x + dx, level - half..=level + half);
        }
    }

    /// A platform, where there is air.
    pub(super) fn platform(&mut self, columns: Span, level: i32) {
        for at in self.tiles(columns, level..=level) {
            if self.canvas.tile(at) == Tile::Air {
                self.canvas.paint(at, Tile::Platform);
            }
        }
    }

    pub(super) fn spikes(&mut self, columns: Span, level: i32) {
        self.tiles(columns, level..=level).for_each(|at| self.canvas.paint(at, Tile::Hazard));
    }

    /// Draws what a terrain script makes of an empty map. Any flag but water is rock.
    pub(super) fn run_script(&mut self, script: &Script) {
        // A block too large for the script stays solid, and ways are dug through it.
        let Ok(mut map) = Map::new(self.width, self.height) else { return };
        let Self { canvas, dice, observer, area, .. } = self;
        let run = if observer.is_on() { Script::run_animated } else { Script::run_watched };
        let outcome = run(script, &mut map, dice.rng(), |stage: MapSnapshot<'_>| {
            observer.tell(|| {
                copy(stage.map, *area, canvas);
                (format!("Terrain: {}", stage.text), canvas.change())
            });
        });
        if outcome.is_ok() {
            copy(&map, *area, canvas);
        }
    }

    /// Has water poured into a block once the room's gates are in.
    pub(super) fn flood(&mut self, columns: Span, levels: Span) {
        let tiles = self.tiles(columns, levels).map(|at| Rect::spanning(at, at));
        self.canvas.basins.extend(tiles.reduce(Rect::union));
    }

    fn tiles(&self, columns: Span, levels: Span) -> impl Iterator<Item = Pos> + use<> {
        let (Rect { min, max }, is_mirrored) = (self.area, self.is_mirrored);
        let columns = (*columns.start()).max(0)..=(*columns.end()).min(self.right());
        let levels = (*levels.start()).max(0)..=(*levels.end()).min(self.top());
        levels.flat_map(move |level| {
            let column = move |x| if is_mirrored { max.x - x } else { min.x + x };
            columns.clone().map(move |x| Pos::new(column(x), max.y - level))
        })
    }
}

fn copy(map: &Map, area: Rect, canvas: &mut RoomCanvas) {
    for (at, &flag) in area.tiles().zip(map.rows().flatten()) {
        let tile = match flag {
            Flag::EMPTY => Tile::Air,
            Flag::WATER => Tile::Water,
            _ => Tile::Solid,
        };
        canvas.paint(at, tile);
    }
}
