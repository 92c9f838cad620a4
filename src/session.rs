//! Which world is played: the first one, a new one, the same again, a saved one, or the practice
//! world.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::time::Duration;

use bevy::ecs::world::World as Ecs;
use bevy::prelude::*;
use keyhollow_generator::design::ShareCode;
use keyhollow_generator::{generate, practice_world};
use keyhollow_world::{Seed, World};

use crate::background::{Job, catch_panic};
use crate::controls::Controls;
use crate::named_config::NamedConfig;
use crate::notices::Notices;
use crate::play::{self, CurrentWorld, Practice, Progress};
use crate::saves::{self, DataFolder, SaveFile, SavedRun};
use crate::screen::{FrameSystems, Screen};
use crate::settings::Action;
use crate::terminal::{UNUSABLE, warn};

/// The most changes of config that can be undone.
const UNDO_LIMIT: usize = 100;
/// For this long after a warning, a run that cannot be saved may be left all the same.
const WARNING_LASTS: Duration = Duration::from_secs(20);

pub(crate) fn plugin(app: &mut App) {
    let is_generating = || in_state(Screen::Carving);
    app.init_resource::<Session>()
        .init_resource::<NextWorld>()
        .add_systems(Startup, open_first_world)
        .add_systems(
            Update,
            (
                (handle_hotkeys.run_if(not(is_generating())), give_up.run_if(is_generating()))
                    .in_set(FrameSystems::HandleInput),
                (tell_of_config, carry_out_request, open_next_world)
                    .chain()
                    .in_set(FrameSystems::SaveAndLoad),
            ),
        );
}

/// The world that the game opens on.
#[derive(Resource)]
pub(crate) enum FirstWorld {
    Seed(Seed),
    World(Box<World>),
    Practice,
}

/// The world that the player has asked for, while it is generated.
#[derive(Resource, Default)]
#[non_exhaustive]
pub struct NextWorld(Job<WorldWithCode>);

impl NextWorld {
    /// Whether a world is on its way. Once this is false, none arrives until the player asks again.
    pub const fn is_coming(&self) -> bool {
        self.0.is_busy()
    }
}

/// A world, and the code that makes it again if it was generated.
pub(crate) type WorldWithCode = (World, Option<ShareCode>);

/// A way to leave the world being played.
pub(crate) enum Request {
    Generate(Seed),
    Play(Box<WorldWithCode>),
    Restart,
    Continue(PathBuf),
    Practise,
    /// Back to the run that was left for the practice world, or else on to a new world.
    LeavePractice,
    Quit,
}

/// What lasts from one world to the next.
#[derive(Resource, Default)]
pub(crate) struct Session {
    /// What new worlds are made from.
    pub config: NamedConfig,
    /// It is carried out in this frame, once the run is saved.
    pub request: Option<Request>,
    /// The code of the world being played. One from a file or a save has none.
    pub code: Option<ShareCode>,
    /// The earlier configs, the latest first.
    history: VecDeque<NamedConfig>,
    /// When the player was last told that leaving would lose this run.
    warned_at: Option<Duration>,
    /// The run that was left for the practice world.
    waiting_run: Option<WaitingRun>,
}

struct WaitingRun {
    world: WorldWithCode,
    progress: Progress,
    save_path: Option<PathBuf>,
}

impl Session {
    /// Makes new worlds from `config`, in a way that can be undone.
    pub(crate) fn set_config(&mut self, config: NamedConfig) {
        if config.source != self.config.source {
            self.history.truncate(UNDO_LIMIT - 1);
            self.history.push_front(self.config.clone());
        }
        self.config = config;
    }

    pub(crate) const fn has_waiting_run(&self) -> bool {
        self.waiting_run.is_some()
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.history.is_empty()
    }

    pub(crate) fn undo(&mut self) {
        if let Some(config) = self.history.pop_front() {
            self.config = config;
        }
    }
}

pub(crate) fn fresh_seed() -> Seed {
    keyhollow_io::arguments::fresh_seed().into()
}

/// The world of a code, or why there is none. A panic of the generator is such a reason too.
pub(crate) fn generate_world(code: &ShareCode) -> Result<World, String> {
    catch_panic(|| generate(code.source.config(), &code.seed).map_err(|error| error.to_string()))
}

fn with_its_world(code: ShareCode) -> Result<WorldWithCode, String> {
    Ok((generate_world(&code)?, Some(code)))
}

fn open_first_world(ecs: &mut Ecs) {
    let world = match ecs.remove_resource::<FirstWorld>() {
        Some(FirstWorld::World(world)) => Ok((*world, None)),
        Some(FirstWorld::Seed(seed)) => {
            with_its_world(ecs.resource::<Session>().config.with_seed(seed))
        }
        Some(FirstWorld::Practice) => return start_practice(ecs),
        None => return,
    };
    match world {
        Ok(world) => start_new_run(ecs, world),
        Err(error) => {
            warn(format_args!("no world could be generated: {error}"));
            ecs.write_message(AppExit::from_code(UNUSABLE));
        }
    }
}

fn start_new_run(ecs: &mut Ecs, (world, code): WorldWithCode) {
    let save_file = ecs.get_resource::<DataFolder>().map(SaveFile::fresh);
    let progress = Progress::new(&world);
    start_run(ecs, (world, code), progress, save_file);
}

/// Practice is never saved. The run that it interrupts waits, to go on as from its save.
fn start_practice(ecs: &mut Ecs) {
    let mut waiting_run = ecs.resource_mut::<Session>().waiting_run.take();
    if let Some(current) = ecs.get_resource::<CurrentWorld>()
        && !ecs.contains_resource::<Practice>()
    {
        waiting_run = Some(WaitingRun {
            world: (current.world.clone(), ecs.resource::<Session>().code.clone()),
            progress: ecs.resource::<Progress>().clone(),
            save_path: ecs.remove_resource::<SaveFile>().map(|file| file.path.clone()),
        });
    }
    let world = practice_world();
    let progress = Progress::new(&world);
    start_run(ecs, (world, None), progress, None);
    ecs.insert_resource(Practice);
    ecs.resource_mut::<Session>().waiting_run = waiting_run;
}

fn generate_next_world(ecs: &mut Ecs, seed: Seed) {
    let code = ecs.resource::<Session>().config.with_seed(seed);
    ecs.resource_mut::<NextWorld>().0.start(move || with_its_world(code));
    ecs.resource_mut::<NextState<Screen>>().set(Screen::Carving);
}

fn start_run(
    ecs: &mut Ecs,
    (world, code): WorldWithCode,
    progress: Progress,
    save_file: Option<SaveFile>,
) {
    if let Some(save_file) = save_file {
        ecs.insert_resource(save_file);
    }
    ecs.insert_resource(NextWorld::default());
    let mut session = ecs.resource_mut::<Session>();
    session.code = code;
    (session.warned_at, session.waiting_run) = (None, None);
    ecs.remove_resource::<Practice>();
    ecs.resource_mut::<NextState<Screen>>().set(Screen::Playing);
    play::begin(ecs, world, progress);
}

fn tell_of_config(mut session: ResMut<Session>, mut notices: ResMut<Notices>) {
    if let Some(notice) = session.bypass_change_detection().config.notice.take() {
        notices.tell(notice);
    }
}

fn handle_hotkeys(
    controls: Res<Controls>,
    screen: Res<State<Screen>>,
    progress: Res<Progress>,
    mut session: ResMut<Session>,
) {
    let is_on_victory_screen = progress.won && !controls.is_typing;
    if *screen.get() != Screen::Playing && !is_on_victory_screen {
        return;
    }
    if controls.pressed(Action::NewWorld) {
        session.request = Some(Request::Generate(fresh_seed()));
    } else if controls.pressed(Action::Restart) {
        session.request = Some(Request::Restart);
    }
}

fn give_up(
    controls: Res<Controls>,
    mut next_world: ResMut<NextWorld>,
    mut screen: ResMut<NextState<Screen>>,
) {
    if controls.menu.goes_back() {
        *next_world = default();
        screen.set(Screen::Playing);
    }
}

/// Saves the run. If that fails, the player is warned, and may leave it only by asking again.
fn may_leave_run(ecs: &mut Ecs) -> bool {
    if saves::save_now(ecs) {
        return true;
    }
    let now = ecs.resource::<Time<Real>>().elapsed();
    let last_warning = ecs.resource_mut::<Session>().warned_at.replace(now);
    let was_warned = last_warning.is_some_and(|then| now - then <= WARNING_LASTS);
    if !was_warned {
        ecs.resource_mut::<Notices>().tell("Ask once more to leave this run unsaved.".to_owned());
    }
    was_warned
}

fn carry_out_request(ecs: &mut Ecs) {
    let Some(request) = ecs.resource_mut::<Session>().request.take() else { return };
    if !may_leave_run(ecs) {
        return;
    }
    match request {
        Request::Generate(seed) => generate_next_world(ecs, seed),
        Request::Practise => start_practice(ecs),
        Request::Restart if ecs.contains_resource::<Practice>() => start_practice(ecs),
        Request::LeavePractice => match ecs.resource_mut::<Session>().waiting_run.take() {
            Some(run) => start_run(ecs, run.world, run.progress, run.save_path.map(SaveFile::at)),
            None => generate_next_world(ecs, fresh_seed()),
        },
        Request::Play(world) => start_new_run(ecs, *world),
        Request::Restart => {
            let code = ecs.resource::<Session>().code.clone();
            start_new_run(ecs, (ecs.resource::<CurrentWorld>().world.clone(), code));
        }
        Request::Quit => {
            // The exit has nothing left to save.
            ecs.remove_resource::<SaveFile>();
            ecs.write_message(AppExit::Success);
        }
        Request::Continue(path) => match SavedRun::read(&path) {
            Ok(run) => start_run(ecs, (run.world, None), run.progress, Some(SaveFile::at(path))),
            Err(error) => ecs
                .resource_mut::<Notices>()
                .tell(format!("{} is left as it is: {error}", path.display())),
        },
    }
}

fn open_next_world(ecs: &mut Ecs) {
    match ecs.resource_mut::<NextWorld>().0.poll() {
        Some(Ok(world)) => start_new_run(ecs, world),
        Some(Err(error)) => {
            ecs.resource_mut::<Notices>().tell(format!("No world came of that: {error}"));
            ecs.resource_mut::<NextState<Screen>>().set(Screen::Playing);
        }
        None => {}
    }
}
