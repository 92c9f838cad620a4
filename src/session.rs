//! Which world is played: the first one, a new one, the same again, or a saved one.

use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::thread::JoinHandle;

use bevy::ecs::world::World as Ecs;
use bevy::prelude::*;
use keyhollow_generator::{Config, GenerateError, generate};
use keyhollow_world::{Seed, World};

use crate::controls::{Action, Controls};
use crate::launch::UNUSABLE;
use crate::notices::Notices;
use crate::play::{self, Progress, Stage};
use crate::saves::{self, DataFolder, SavedRun, Slot};
use crate::screen::{Frame, Screen};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Session>().add_systems(Startup, open_first_world).add_systems(
        Update,
        (
            hear_shortcuts.in_set(Frame::Answer).run_if(not(in_state(Screen::Carving))),
            (grant_request, open_carved_world).chain().in_set(Frame::Keep),
        ),
    );
}

/// A config, and the name that menus show for it.
#[derive(Clone, Debug)]
pub(crate) struct Recipe {
    pub name: String,
    pub config: Config,
}

impl Default for Recipe {
    fn default() -> Self {
        Self { name: "default".to_owned(), config: Config::default() }
    }
}

/// The world that the game opens on.
#[derive(Resource)]
pub(crate) enum Opening {
    Seed(Seed),
    World(Box<World>),
}

/// A change of world.
#[derive(Clone)]
pub(crate) enum Request {
    Generate(Seed),
    Restart,
    Continue(PathBuf),
}

#[derive(Resource, Default)]
pub(crate) struct Session {
    /// What new worlds are made from.
    pub recipe: Recipe,
    pub request: Option<Request>,
    carver: Option<JoinHandle<Result<World, GenerateError>>>,
    /// The player has been told that the run cannot be saved, and may now leave it all the same.
    is_warned: bool,
}

/// A seed that is short enough to tell a friend.
pub(crate) fn fresh_seed() -> Seed {
    Seed::from(RandomState::new().hash_one(0) % 1_000_000)
}

fn open_first_world(ecs: &mut Ecs) {
    let world = match ecs.remove_resource::<Opening>() {
        Some(Opening::World(world)) => Ok(*world),
        Some(Opening::Seed(seed)) => generate(&ecs.resource::<Session>().recipe.config, &seed),
        None => return,
    };
    match world {
        Ok(world) => start_run(ecs, world),
        Err(error) => {
            eprintln!("keyhollow: {error}");
            ecs.write_message(AppExit::from_code(UNUSABLE));
        }
    }
}

fn start_run(ecs: &mut Ecs, world: World) {
    let slot = ecs.get_resource::<DataFolder>().map(Slot::fresh);
    let progress = Progress::new(&world);
    enter(ecs, world, progress, slot);
}

fn enter(ecs: &mut Ecs, world: World, progress: Progress, slot: Option<Slot>) {
    if let Some(slot) = slot {
        ecs.insert_resource(slot);
    }
    ecs.resource_mut::<Session>().is_warned = false;
    ecs.resource_mut::<NextState<Screen>>().set(Screen::Playing);
    play::begin(ecs, world, progress);
}

fn hear_shortcuts(
    controls: Res<Controls>,
    screen: Res<State<Screen>>,
    progress: Res<Progress>,
    mut session: ResMut<Session>,
) {
    if *screen.get() == Screen::Playing || progress.won && !controls.is_typing {
        if controls.pressed(Action::NewWorld) {
            session.request = Some(Request::Generate(fresh_seed()));
        } else if controls.pressed(Action::Restart) {
            session.request = Some(Request::Restart);
        }
    }
}

fn grant_request(ecs: &mut Ecs) {
    let Some(request) = ecs.resource_mut::<Session>().request.take() else { return };
    if !saves::save_now(ecs)
        && !std::mem::replace(&mut ecs.resource_mut::<Session>().is_warned, true)
    {
        return ecs
            .resource_mut::<Notices>()
            .tell("Ask once more to leave this run unsaved.".to_owned());
    }
    match request {
        Request::Generate(seed) => {
            let mut session = ecs.resource_mut::<Session>();
            let config = session.recipe.config.clone();
            session.carver = Some(std::thread::spawn(move || generate(&config, &seed)));
            ecs.resource_mut::<NextState<Screen>>().set(Screen::Carving);
        }
        Request::Restart => start_run(ecs, ecs.resource::<Stage>().world.clone()),
        Request::Continue(path) => match SavedRun::read(&path) {
            Ok(run) => enter(ecs, run.world, run.progress, Some(Slot::at(path))),
            Err(error) => ecs
                .resource_mut::<Notices>()
                .tell(format!("{} is left as it is: {error}", path.display())),
        },
    }
}

fn open_carved_world(ecs: &mut Ecs) {
    let Some(carver) = ecs.resource_mut::<Session>().carver.take_if(|carver| carver.is_finished())
    else {
        return;
    };
    let carved = carver.join().map_err(|_| "the generator stopped".to_owned());
    match carved.and_then(|world| world.map_err(|error| error.to_string())) {
        Ok(world) => start_run(ecs, world),
        Err(error) => {
            ecs.resource_mut::<Notices>().tell(format!("No world came of that: {error}"));
            ecs.resource_mut::<NextState<Screen>>().set(Screen::Playing);
        }
    }
}
