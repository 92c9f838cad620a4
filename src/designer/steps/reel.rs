//! The making of a world or a terrain on another thread, which waits while nobody takes its steps.

use std::sync::mpsc::{Receiver, SyncSender, TryRecvError, sync_channel};

use bevy::platform::cell::SyncCell;
use keyhollow_generator::{Change, Config, generate_watched};
use keyhollow_terrain::{Map, Script, dice};
use keyhollow_world::Seed;

/// What is watched.
#[derive(Clone)]
pub(crate) enum Subject {
    World(Box<Config>, Seed),
    /// A script, and the map that it starts on.
    Terrain(Script, Map, Seed),
}

/// What a step shows.
pub(super) enum Shot {
    World(Change),
    Terrain(Map),
    /// No more comes, for the reason in the caption.
    Failure,
}

type Captioned = (String, Shot);

pub(super) struct Reel {
    steps: SyncCell<Receiver<Captioned>>,
    pub is_over: bool,
}

impl Reel {
    pub(super) fn of(subject: Subject) -> Self {
        // A terrain's steps are whole maps, so few of them may wait.
        let ahead = if matches!(subject, Subject::Terrain(..)) { 2 } else { 1024 };
        let (sender, steps) = sync_channel(ahead);
        std::thread::spawn(move || {
            if let Err(reason) = make(subject, &sender) {
                sender.send((reason, Shot::Failure)).ok();
            }
        });
        Self { steps: SyncCell::new(steps), is_over: false }
    }

    /// The next step, if it is ready.
    pub(super) fn take(&mut self) -> Option<Captioned> {
        let step = self.steps.get().try_recv();
        self.is_over = matches!(step, Err(TryRecvError::Disconnected));
        step.ok()
    }
}

/// Once the reel is dropped its steps go nowhere, and the work runs to its end unseen.
fn make(subject: Subject, sender: &SyncSender<Captioned>) -> Result<(), String> {
    let show = |caption, shot| drop(sender.send((caption, shot)));
    match subject {
        Subject::World(config, seed) => {
            generate_watched(&config, &seed, |step| show(step.caption, Shot::World(step.change)))
                .map_err(|error| error.to_string())?;
        }
        Subject::Terrain(script, mut map, seed) => {
            show("The empty map".to_owned(), Shot::Terrain(map.clone()));
            let filmed = script.run_filmed(&mut map, &mut dice(seed.as_str()), |stage| {
                let more = if stage.is_finished { "" } else { " …" };
                let caption = format!("Line {}: {}{more}", stage.line, stage.text);
                show(caption, Shot::Terrain(stage.map.clone()));
            });
            filmed.map_err(|error| error.to_string())?;
        }
    }
    Ok(())
}
