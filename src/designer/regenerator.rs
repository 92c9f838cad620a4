//! Makes the next world while this one is still being played.

use bevy::prelude::*;
use keyhollow_generator::design::{ShareCode, Template};
use keyhollow_world::{Seed, World};

use crate::background::Job;
use crate::notices::Notices;
use crate::screen::{FrameSystems, Screen};
use crate::session::{Request, Session, generate_world};
use crate::terminal::warn;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Regenerator>()
        .add_systems(Update, deliver.in_set(FrameSystems::HandleInput))
        // The player has asked for another world meanwhile.
        .add_systems(OnEnter(Screen::Carving), |mut regenerator: ResMut<Regenerator>| {
            regenerator.job = default()
        });
}

/// The world that the designer's tools are making, and what went wrong last.
#[derive(Resource, Default)]
pub struct Regenerator {
    pub(super) job: Job<BuiltWorld>,
    pub(super) trouble: Option<String>,
    /// The template that was opened last.
    pub(super) template: Option<Template>,
}

pub(super) struct BuiltWorld {
    pub world: World,
    pub code: Option<ShareCode>,
    pub template: Option<Template>,
    pub warning: Option<String>,
}

impl From<World> for BuiltWorld {
    fn from(world: World) -> Self {
        Self { world, code: None, template: None, warning: None }
    }
}

impl Regenerator {
    /// Why the last change gave no world. It stays on screen until one does.
    pub fn trouble(&self) -> Option<&str> {
        self.trouble.as_deref()
    }

    /// Whether a world is being made.
    pub const fn is_busy(&self) -> bool {
        self.job.is_busy()
    }

    pub(super) fn report_error(&mut self, trouble: String) {
        warn(&trouble);
        self.trouble = Some(trouble);
    }

    /// Starts on the world of the session's config.
    pub(super) fn rebuild(&mut self, session: &Session, seed: Seed) {
        let code = session.config.with_seed(seed);
        self.trouble = None;
        self.job.start(move || match generate_world(&code) {
            Ok(world) => Ok(BuiltWorld { code: Some(code), ..world.into() }),
            Err(error) => Err(format!("No world came of that: {error}")),
        });
    }
}

pub(super) fn deliver(
    mut regenerator: ResMut<Regenerator>,
    mut session: ResMut<Session>,
    mut notices: ResMut<Notices>,
) {
    match regenerator.job.poll() {
        Some(Ok(BuiltWorld { world, code, template, warning })) => {
            session.request = Some(Request::Play(Box::new((world, code))));
            regenerator.template = template;
            warning.into_iter().for_each(|warning| notices.tell(warning));
        }
        Some(Err(trouble)) => regenerator.report_error(trouble),
        None => {}
    }
}
