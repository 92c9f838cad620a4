//! Makes the next world while this one is still being played.

use bevy::prelude::*;
use keyhollow_generator::design::{ShareCode, Template};
use keyhollow_generator::generate;
use keyhollow_world::{Seed, World};

use super::job::Job;
use crate::notices::Notices;
use crate::screen::{Frame, Screen};
use crate::session::{Request, Session};
use crate::terminal::warn;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Workbench>()
        .add_systems(Update, deliver.in_set(Frame::Answer))
        // The player has asked for another world meanwhile.
        .add_systems(OnEnter(Screen::Carving), |mut bench: ResMut<Workbench>| {
            bench.job = default()
        });
}

/// The world that the designer's tools are making, and what went wrong last.
#[derive(Resource, Default)]
pub struct Workbench {
    pub(super) job: Job<Made>,
    pub(super) trouble: Option<String>,
    /// The template that was opened last.
    pub(super) template: Option<Template>,
}

pub(super) struct Made {
    pub world: World,
    pub code: Option<ShareCode>,
    pub template: Option<Template>,
    pub warning: Option<String>,
}

impl From<World> for Made {
    fn from(world: World) -> Self {
        Self { world, code: None, template: None, warning: None }
    }
}

impl Workbench {
    /// Why the last change gave no world. It stays on screen until one does.
    pub fn trouble(&self) -> Option<&str> {
        self.trouble.as_deref()
    }

    /// Whether a world is being made.
    pub const fn is_busy(&self) -> bool {
        self.job.is_busy()
    }

    pub(super) fn complain(&mut self, trouble: String) {
        warn(&trouble);
        self.trouble = Some(trouble);
    }

    /// Starts on the world of the session's recipe.
    pub(super) fn rebuild(&mut self, session: &Session, seed: Seed) {
        let code = session.recipe.with_seed(seed);
        self.trouble = None;
        self.job.start(move || match generate(code.source.config(), &code.seed) {
            Ok(world) => Ok(Made { code: Some(code), ..world.into() }),
            Err(error) => Err(format!("No world came of that: {error}")),
        });
    }
}

pub(super) fn deliver(
    mut bench: ResMut<Workbench>,
    mut session: ResMut<Session>,
    mut notices: ResMut<Notices>,
) {
    match bench.job.poll() {
        Some(Ok(Made { world, code, template, warning })) => {
            session.request = Some(Request::Play(Box::new((world, code))));
            bench.template = template;
            warning.into_iter().for_each(|warning| notices.tell(warning));
        }
        Some(Err(trouble)) => bench.complain(trouble),
        None => {}
    }
}
