//! A player in a drawn world, worked by a word of buttons.

use keyhollow_motion::{Course, Events, Input, Player, TILE};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{KeySet, World};

/// The input that holds `<` and `>` to steer, `j` to jump, `v` to crouch, `d` to dash, `^` and `_`
/// to climb up and down, `i` to grip ivy, `g` to glide and `h` to grapple a hook.
pub(crate) fn buttons(word: &str) -> Input {
    let mut input = Input::default();
    input.steer = i8::from(word.contains('>')) - i8::from(word.contains('<'));
    [input.jump, input.down, input.dash] = ['j', 'v', 'd'].map(|button| word.contains(button));
    input.climb = i8::from(word.contains('_')) - i8::from(word.contains('^'));
    [input.grip, input.glide, input.grapple] = ['i', 'g', 'h'].map(|button| word.contains(button));
    input
}

/// A length in tiles.
pub(crate) fn tiles(units: i32) -> f64 {
    f64::from(units) / f64::from(TILE)
}

/// A floor with `rows` of air over it, and the spawn near its left end.
pub(crate) fn field(rows: usize) -> Sketch {
    let air = format!("{}\n", ".".repeat(60)).repeat(rows - 1);
    Sketch::of_format_2(&format!("{air}.S{}", ".".repeat(58)))
}

#[derive(Clone)]
pub(crate) struct TestPlayer {
    pub course: Course,
    pub keys: KeySet,
    pub player: Player,
}

impl TestPlayer {
    pub(crate) fn new(world: &World, keys: &[&str]) -> Self {
        let course = Course::new(world);
        let keys = keys.iter().map(|name| world.layout.keys.named(name).unwrap()).collect();
        Self { player: Player::standing(world.spawn().unwrap(), &course), course, keys }
    }

    pub(crate) fn drawn(drawing: &str, keys: &[&str]) -> Self {
        Self::new(&Sketch::new(drawing).world(), keys)
    }

    pub(crate) fn step(&mut self, word: &str) -> Events {
        self.player.step(buttons(word), self.keys, &self.course)
    }

    /// Holds some buttons, and returns what happened in each tick.
    pub(crate) fn hold(&mut self, word: &str, ticks: usize) -> Vec<Events> {
        (0..ticks).map(|_| self.step(word)).collect()
    }

    /// Holds some buttons until something is so, and returns how many ticks that took.
    #[track_caller]
    pub(crate) fn until(&mut self, word: &str, is_done: impl Fn(&Player) -> bool) -> usize {
        let ticks = (1..600).find(|_| {
            self.step(word);
            is_done(&self.player)
        });
        ticks.expect("it happens within ten seconds")
    }

    /// Holds some buttons until the player stops rising, and returns the soles' least y.
    pub(crate) fn top(&mut self, word: &str) -> i32 {
        let mut top = self.y();
        loop {
            self.step(word);
            top = top.min(self.y());
            if self.player.velocity().1 >= 0 {
                return top;
            }
        }
    }

    /// The column and row of the feet.
    pub(crate) fn feet(&self) -> (i32, i32) {
        let feet = self.player.body().feet();
        (feet.x, feet.y)
    }

    /// The soles' distance from the top of the world.
    pub(crate) fn y(&self) -> i32 {
        self.player.body().y
    }
}
