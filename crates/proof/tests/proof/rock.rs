//! Solid rock to dig test worlds in.

use std::collections::BTreeMap;

use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Movement, Pos, Rect, Size, World};

/// Jump heights from 2.5 to 5, with those at which a whole row is only just gained.
pub(crate) const JUMPS: [f64; 9] = [2.5, 2.99, 3.0, 3.25, 3.4, 4.0, 4.25, 4.9, 5.0];

pub(crate) fn movement(jump: f64) -> Movement {
    Movement::new(jump, 1.9 * jump).unwrap()
}

/// The rows that a jump surely rises.
pub(crate) fn sure_rise(jump: f64) -> i32 {
    (jump - 0.25) as i32
}

/// A world whose player begins with some keys.
pub(crate) fn holding(mut world: World, names: &[&str]) -> World {
    let keys = &world.layout.keys;
    world.layout.start_keys = names.iter().map(|name| keys.named(name).unwrap()).collect();
    world
}

/// The marks of a [`Sketch`], in rock that has no end.
#[derive(Clone, Default)]
pub(crate) struct Rock(BTreeMap<Pos, char>);

impl Rock {
    pub(crate) fn drawn(drawing: &str) -> Self {
        let rows = (0..).zip(drawing.split_whitespace());
        let marks = rows.flat_map(|(y, row)| {
            (0..).zip(row.chars()).map(move |(x, mark)| (Pos::new(x, y), mark))
        });
        Self(marks.collect())
    }

    /// Fills the block between two corners.
    pub(crate) fn fill(mut self, (ax, ay): (i32, i32), (bx, by): (i32, i32), mark: char) -> Self {
        let block = Rect::spanning(Pos::new(ax, ay), Pos::new(bx, by));
        self.0.extend(block.tiles().map(|at| (at, mark)));
        self
    }

    pub(crate) fn dig(self, a: (i32, i32), b: (i32, i32)) -> Self {
        self.fill(a, b, '.')
    }

    pub(crate) fn put(self, at: (i32, i32), mark: char) -> Self {
        self.fill(at, at, mark)
    }

    pub(crate) fn mirrored(&self) -> Self {
        Self(self.0.iter().map(|(at, &mark)| (Pos::new(-at.x, at.y), mark)).collect())
    }

    /// This with spawn and goal changing places.
    pub(crate) fn reversed(&self) -> Self {
        let swap = |mark| match mark {
            'S' => 'G',
            'G' => 'S',
            other => other,
        };
        Self(self.0.iter().map(|(&at, &mark)| (at, swap(mark))).collect())
    }

    /// The world as one room, and as two with each border that parts the spawn from the goal.
    pub(crate) fn worlds(&self, meanings: impl Fn(Sketch) -> Sketch) -> Vec<World> {
        let find = |wanted| *self.0.iter().find(|&(_, &mark)| mark == wanted).unwrap().0;
        let between = Rect::spanning(find('S'), find('G'));
        let all = self.0.keys().map(|&at| Rect::spanning(at, at)).reduce(Rect::union).unwrap();
        let (all, Size { width, height }) = (all.grown(1), all.grown(1).size());
        let mut worlds = vec![meanings(self.sketch(all)).world()];
        let beside = (between.min.x + 1..=between.max.x)
            .map(|x| (Pos::new(x - width, all.min.y), Size::new(2, 1)));
        let stacked = (between.min.y + 1..=between.max.y)
            .map(|y| (Pos::new(all.min.x, y - height), Size::new(1, 2)));
        for (min, rooms) in beside.chain(stacked) {
            let block = Rect::new(min, Size::new(width * rooms.width, height * rooms.height));
            let sketch = meanings(self.sketch(block)).rooms(rooms.width, rooms.height);
            worlds.push(sketch.link(0, 1, &[]).world());
        }
        worlds
    }

    fn sketch(&self, block: Rect) -> Sketch {
        let row = |y| -> String {
            (block.min.x..=block.max.x)
                .map(|x| self.0.get(&Pos::new(x, y)).unwrap_or(&'#'))
                .collect()
        };
        Sketch::new(&(block.min.y..=block.max.y).map(row).collect::<Vec<_>>().join("\n"))
    }
}
