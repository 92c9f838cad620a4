//! Which world is played: the first one, a new one, the same again, or a saved one.

use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::thread::JoinHandle;

use bevy::ecs::world::World as Ecs;
use bevy::prelude::*;
use keyhollow_generator::design::ShareCode;
use keyhollow_generator::{GenerateError, generate};
use keyhollow_world::{Seed, World};

use crate::controls::Controls;
use crate::notices::Notices;
use crate::play::{self, Progress, Stage};
use crate::recipe::Recipe;
use crate::saves::{self, DataFolder, SavedRun, Slot};
use crate::screen::{Frame, Screen};
use crate::settings::Action;
use crate::terminal::{UNUSABLE, warn};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Session>().add_systems(Startup, open_first_world).add_systems(
        Update,
        (
            hear_shortcuts.in_set(Frame::Answer).run_if(not(in_state(Screen::Carving))),
            (grant_request, open_carved_world).chain().in_set(Frame::Keep),
        ),
    );
}

/// The world that the game opens on.
#[derive(Resource)]
pub(crate) enum Opening {
    Seed(Seed),
    World(Box<World>),
}

/// A world, and the code that makes it again if it was generated.
pub(crate) type Coded = (World, Option<ShareCode>);

/// A change of world.
pub(crate) enum Request {
    Generate(Seed),
    Play(Box<Coded>),
    Restart,
    Continue(PathBuf),
}

#[derive(Resource, Default)]
pub(crate) struct Session {
    /// What new worlds are made from.
    pub recipe: Recipe,
    pub request: Option<Request>,
    /// The code of the world being played. One from a file or a save has none.
    pub code: Option<ShareCode>,
    carver: Option<JoinHandle<Result<Coded, GenerateError>>>,
    /// The player has been told that the run cannot be saved, and may now leave it all the same.
    is_warned: bool,
}

/// A seed that is short enough to tell a friend.
pub(crate) fn fresh_seed() -> Seed {
    Seed::from(RandomState::new().hash_one(0) % 1_000_000)
}

fn grow(code: ShareCode) -> Result<Coded, GenerateError> {
    Ok((generate(code.source.config(), &code.seed)?, Some(code)))
}

fn open_first_world(ecs: &mut Ecs) {
    let world = match ecs.remove_resource::<Opening>() {
        Some(Opening::World(world)) => Ok((*world, None)),
        Some(Opening::Seed(seed)) => grow(ecs.resource::<Session>().recipe.with_seed(seed)),
        None => return,
    };
    match world {
        Ok(world) => start_run(ecs, world),
        Err(error) => {
            warn(error);
            ecs.write_message(AppExit::from_code(UNUSABLE));
        }
    }
}

fn start_run(ecs: &mut Ecs, (world, code): Coded) {
    let slot = ecs.get_resource::<DataFolder>().map(Slot::fresh);
    let progress = Progress::new(&world);
    enter(ecs, (world, code), progress, slot);
}

fn enter(ecs: &mut Ecs, (world, code): Coded, progress: Progress, slot: Option<Slot>) {
    if let Some(slot) = slot {
        ecs.insert_resource(slot);
    }
    let mut session = ecs.resource_mut::<Session>();
    (session.code, session.is_warned) = (code, false);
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
            let code = session.recipe.with_seed(seed);
            session.carver = Some(std::thread::spawn(move || grow(code)));
            ecs.resource_mut::<NextState<Screen>>().set(Screen::Carving);
        }
        Request::Play(coded) => start_run(ecs, *coded),
        Request::Restart => {
            let code = ecs.resource::<Session>().code.clone();
            start_run(ecs, (ecs.resource::<Stage>().world.clone(), code));
        }
        Request::Continue(path) => match SavedRun::read(&path) {
            Ok(run) => enter(ecs, (run.world, None), run.progress, Some(Slot::at(path))),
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
