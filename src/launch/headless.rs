//! The game with no window, GPU or sound: for autoplay at full speed, and for tests.

use bevy::ecs::schedule::SingleThreadedExecutor;
use bevy::input::InputPlugin;
use bevy::prelude::*;
use bevy::state::app::StatesPlugin;
use bevy::time::{TimePlugin, TimeUpdateStrategy};
use keyhollow_generator::practice_world;
use keyhollow_world::Seed;

use super::Game;
use super::options::Options;
use crate::autoplay::Autopilot;
use crate::background;
use crate::play::Progress;
use crate::screen::Screen;
use crate::session::{FirstWorld, generate_world};
use crate::terminal::{LOST, say, warn};

/// As many as Bevy allows in one frame, since nobody looks between them.
const TICKS_PER_FRAME: u32 = 14;

impl Game {
    /// An app without a window, in which the first world has begun and each update is one tick.
    pub fn headless(self) -> App {
        self.headless_with(|_: &mut App| {})
    }

    /// Like [`headless`](Self::headless), with a plugin that otherwise only a window has.
    pub(crate) fn headless_with(self, plugin: impl Plugin) -> App {
        background::task_pools().create_default_pools();
        let mut app = App::new();
        app.add_plugins((TimePlugin, StatesPlugin, InputPlugin))
            .insert_resource(TimeUpdateStrategy::FixedTimesteps(1));
        self.install(&mut app);
        app.add_plugins(plugin);
        for (_, schedule) in app.world_mut().resource_mut::<Schedules>().iter_mut() {
            schedule.set_executor(SingleThreadedExecutor::new());
        }
        app.finish();
        app.cleanup();
        app.update();
        app
    }

    /// Plays the proof's route to its end, and returns the won run or why it was not won.
    pub fn play_out(self) -> Result<Progress, String> {
        let ticks = if self.is_timed { 1 } else { TICKS_PER_FRAME };
        let mut app = self.with_autoplay().headless();
        app.insert_resource(TimeUpdateStrategy::FixedTimesteps(ticks));
        loop {
            match (
                app.world().get_resource::<Progress>(),
                app.world().resource::<Autopilot>().fault(),
            ) {
                (Some(progress), _) if progress.won => return Ok(progress.clone()),
                (Some(_), None) if *app.world().resource::<State<Screen>>() != Screen::Playing => {
                    return Err("the route opened a menu".to_owned());
                }
                (Some(_), None) => app.update(),
                (_, fault) => return Err(fault.unwrap_or("there is no world to play").to_owned()),
            }
        }
    }
}

pub(super) fn run(options: &Options) -> Result<u8, String> {
    let Game { first_world, config, is_timed, autoplay, .. } = options.game()?;
    config.notice.iter().for_each(warn);
    let play_out = |world| Game { is_timed, autoplay, ..Game::new(world) }.play_out();
    let world_of = |seed: &Seed| generate_world(&config.with_seed(seed.clone()));
    let Some(seeds) = options.seeds.clone() else {
        let world = match first_world {
            FirstWorld::Seed(seed) => world_of(&seed)?,
            FirstWorld::World(world) => *world,
            FirstWorld::Practice => practice_world(),
        };
        let seed = world.seed.clone();
        return Ok(if report(&seed, play_out(world)) { 0 } else { LOST });
    };
    let count = seeds.end - seeds.start;
    let wins = |seed: &Seed| report(seed, world_of(seed).and_then(play_out));
    let won = seeds.map(Seed::from).filter(wins).count() as u64;
    say(format_args!("won {won} of {count}"));
    Ok(if won == count { 0 } else { LOST })
}

/// Prints how a run ended, and returns whether it was won.
pub(super) fn report(seed: &Seed, outcome: Result<Progress, String>) -> bool {
    let name =
        if seed.as_str().is_empty() { "the world".to_owned() } else { format!("seed {seed}") };
    match &outcome {
        Ok(run) => say(format_args!(
            "{name}: won in {} ({} ticks, {} rooms)",
            run.clock(),
            run.ticks,
            run.rooms.len()
        )),
        Err(fault) => warn(format_args!("{name}: not won: {fault}")),
    }
    outcome.is_ok()
}
