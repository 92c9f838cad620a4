//! Which world is played: the first one, a new one, the same again, or a saved one.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::thread::JoinHandle;
use std::time::Duration;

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

/// The most changes of recipe that can be undone.
const HISTORY: usize = 100;
/// For this long after a warning, a run that cannot be saved may be left all the same.
const WARNING_LASTS: Duration = Duration::from_secs(20);

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Session>().add_systems(Startup, open_first_world).add_systems(
        Update,
        (
            hear_shortcuts.in_set(Frame::Answer).run_if(not(in_state(Screen::Carving))),
            give_up_carving.in_set(Frame::Answer).run_if(in_state(Screen::Carving)),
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

/// A way to leave the world being played.
pub(crate) enum Request {
    Generate(Seed),
    Play(Box<Coded>),
    Restart,
    Continue(PathBuf),
    Quit,
}

#[derive(Resource, Default)]
pub(crate) struct Session {
    /// What new worlds are made from.
    pub recipe: Recipe,
    pub request: Option<Request>,
    /// The code of the world being played. One from a file or a save has none.
    pub code: Option<ShareCode>,
    carver: Option<JoinHandle<Result<Coded, GenerateError>>>,
    /// The earlier recipes, the latest first.
    history: VecDeque<Recipe>,
    /// When the player was last told that leaving would lose this run.
    warned_at: Option<Duration>,
}

impl Session {
    /// Makes new worlds from `recipe`, in a way that can be undone.
    pub(crate) fn adopt(&mut self, recipe: Recipe) {
        if recipe.source != self.recipe.source {
            self.history.truncate(HISTORY - 1);
            self.history.push_front(self.recipe.clone());
        }
        self.recipe = recipe;
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.history.is_empty()
    }

    pub(crate) fn undo(&mut self) {
        if let Some(recipe) = self.history.pop_front() {
            self.recipe = recipe;
        }
    }
}

pub(crate) fn fresh_seed() -> Seed {
    keyhollow_io::arguments::fresh_seed().into()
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
    (session.code, session.carver, session.warned_at) = (code, None, None);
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

fn give_up_carving(
    controls: Res<Controls>,
    mut session: ResMut<Session>,
    mut screen: ResMut<NextState<Screen>>,
) {
    if controls.pauses {
        session.carver = None;
        screen.set(Screen::Playing);
    }
}

fn grant_request(ecs: &mut Ecs) {
    let Some(request) = ecs.resource_mut::<Session>().request.take() else { return };
    let now = ecs.resource::<Time<Real>>().elapsed();
    if !saves::save_now(ecs)
        && (ecs.resource_mut::<Session>().warned_at.replace(now))
            .is_none_or(|then| now - then > WARNING_LASTS)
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
        Request::Quit => {
            // The exit has nothing left to save.
            ecs.remove_resource::<Slot>();
            ecs.write_message(AppExit::Success);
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
