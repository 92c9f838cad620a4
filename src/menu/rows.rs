//! What each page holds.

use std::time::Duration;

use super::choices::{Choice, NumericSetting, Switch};
use super::{Menu, Page};
use crate::names;
use crate::play::{Progress, Ware};
use crate::saves::SaveListing;
use crate::session::Session;
use crate::settings::{Action, Settings, button_label, key_label};

/// How many letters of a long seed are shown while it is typed, and in the list of runs.
const SEED_IN_FIELD: usize = 27;
const SEED_IN_LIST: usize = 18;

/// One line of a page.
#[derive(Clone, PartialEq)]
pub(crate) struct Row {
    pub label: String,
    /// Shown on the right.
    pub value: String,
    /// Shown under the page while the cursor is on this row.
    pub note: String,
    pub is_enabled: bool,
    pub(super) choice: Choice,
}

impl Row {
    fn new(label: &str, choice: Choice) -> Self {
        Self {
            label: label.to_owned(),
            value: String::new(),
            note: String::new(),
            is_enabled: true,
            choice,
        }
    }

    fn value(self, value: impl ToString) -> Self {
        Self { value: value.to_string(), ..self }
    }

    fn note(self, note: impl ToString) -> Self {
        Self { note: note.to_string(), ..self }
    }

    /// Whether left and right change its value.
    pub(crate) const fn is_adjustable(&self) -> bool {
        matches!(
            self.choice,
            Choice::NumericSetting(_) | Choice::Switch(_) | Choice::Preset | Choice::Difficulty
        )
    }
}

impl Page {
    pub(crate) const fn title(self) -> &'static str {
        match self {
            Self::Pause => "Paused",
            Self::NewWorld => "New world",
            Self::Runs => "Continue an earlier run",
            Self::Settings => "Settings",
            Self::Assists => "Assists",
            Self::Controls => "Controls",
            Self::Shrine => "Shrine",
            Self::Victory => "The hollow is yours",
        }
    }
}

pub(super) fn of(
    menu: &Menu,
    settings: &Settings,
    progress: &Progress,
    session: &Session,
    is_practice: bool,
) -> Vec<Row> {
    let has_code = session.code.is_some();
    let open = |page: Page| Row::new(page.title(), Choice::Open(page));
    let switch = |label, switch: Switch| {
        Row::new(label, Choice::Switch(switch)).value(if *switch.of(&mut settings.clone()) {
            "on"
        } else {
            "off"
        })
    };
    let numeric = |label, numeric, tenths: u8| {
        Row::new(label, Choice::NumericSetting(numeric)).value(format!("{}%", tenths * 10))
    };
    let again =
        Row::new("This world again", Choice::Restart).note("From the start. This run stays saved.");
    let share = Row { is_enabled: has_code, ..Row::new("Copy share code", Choice::Share) }.note(
        if has_code {
            "A friend can paste it as a seed, and get this very world."
        } else {
            "A world from a file or a save has none."
        },
    );
    let (back, quit) = (Row::new("Back", Choice::Back), Row::new("Quit", Choice::Quit));
    let leave = Row::new("Leave practice", Choice::LeavePractice)
        .note(if session.has_waiting_run() { "Back to your run." } else { "On to a new world." });

    match menu.page {
        Page::Pause if is_practice => vec![
            Row::new("Resume", Choice::Back),
            leave,
            Row::new("Return to shrine", Choice::ReturnToShrine)
                .note("Back to the last shrine or the start, with all you hold."),
            again.note("From the start."),
            open(Page::NewWorld),
            open(Page::Runs),
            open(Page::Settings),
            open(Page::Assists),
            open(Page::Controls),
            quit,
        ],
        Page::Victory if is_practice => vec![leave, again.note(""), quit],
        Page::Pause => vec![
            Row::new("Resume", Choice::Back),
            Row::new("Return to shrine", Choice::ReturnToShrine)
                .note("Back to the last shrine, with all you hold."),
            open(Page::NewWorld).note("This run stays saved."),
            again,
            open(Page::Runs),
            share,
            open(Page::Settings),
            open(Page::Assists),
            open(Page::Controls),
            Row::new("Practice", Choice::Practise)
                .note("Try every ability and device. This run waits for you."),
            quit.note("This run stays saved."),
        ],
        Page::Victory => vec![open(Page::NewWorld), again.note(""), open(Page::Runs), share, quit],
        Page::NewWorld => vec![
            Row::new("Seed", Choice::Seed)
                .value(if menu.seed.is_empty() && !menu.is_on_seed() {
                    "random".to_owned()
                } else {
                    format!("{}_", end_of(&menu.seed, SEED_IN_FIELD))
                })
                .note("Type anything, paste a share code, or leave it empty for a surprise."),
            Row::new("Preset", Choice::Preset)
                .value(menu.configs.first().map_or("", |config| &config.name)),
            Row::new("Difficulty", Choice::Difficulty)
                .value(menu.difficulty.name())
                .note(names::meaning_of_difficulty(menu.difficulty)),
            Row::new("Begin", Choice::Generate),
            back,
        ],
        Page::Runs => {
            let back =
                if menu.runs.is_empty() { back.note("There is no earlier run yet.") } else { back };
            menu.runs.iter().enumerate().map(run_row).chain([back]).collect()
        }
        Page::Settings => vec![
            numeric("Music", NumericSetting::Music, settings.music),
            numeric("Effects", NumericSetting::Effects, settings.effects),
            switch("Full screen", Switch::FullScreen).note("F11 does this too."),
            switch("Screen shake", Switch::ScreenShake),
            switch("Minimap", Switch::Minimap),
            switch("Line of controls", Switch::ControlsLine),
            switch("Hints", Switch::Hints).note("Turning them on again repeats them all."),
            back,
        ],
        Page::Assists => vec![
            switch("Harmless enemies", Switch::HarmlessEnemies)
                .note("Nothing alive can hurt or push you."),
            switch("Harmless spikes", Switch::HarmlessSpikes)
                .note("Spikes, lava, jets and saws send you back, but take no heart."),
            switch("Endless lantern", Switch::EndlessLantern).note("The light never narrows."),
            numeric("Game speed", NumericSetting::Speed, settings.speed),
            back,
        ],
        Page::Controls => (settings.bindings.keys.iter())
            .map(|(action, _)| binding_row(action, menu, settings))
            .chain([Row::new("Reset all", Choice::ResetBindings), back])
            .collect(),
        Page::Shrine => Ware::ALL
            .map(|ware| ware_row(ware, progress))
            .into_iter()
            .chain([Row::new("Leave", Choice::Back)])
            .collect(),
    }
}

/// The last so many letters of a text, after "..." if there are more.
fn end_of(text: &str, letters: usize) -> String {
    match text.char_indices().nth_back(letters - 1) {
        Some((cut, _)) if cut > 0 => format!("...{}", &text[cut..]),
        _ => text.to_owned(),
    }
}

/// A saved run. Its number tells it from every other, even of the same seed and minute.
fn run_row((index, listing): (usize, &SaveListing)) -> Row {
    let row = |label: &str| Row::new(label, Choice::Continue(index));
    let run = match &listing.summary {
        Ok(run) => run,
        Err(error) => {
            let name = listing.path.file_name().unwrap_or_default().to_string_lossy();
            return row(&name).value("cannot be opened").note(format!("Left as it is: {error}"));
        }
    };
    let Progress { won, health, hearts, coins, .. } = run.progress;
    let state = if won { "won".to_owned() } else { format!("{}%", run.explored) };
    let age = listing.age.map(how_long_ago).unwrap_or_default();
    let place = run.biome.map_or(String::new(), |biome| format!("{}. ", names::of_biome(biome)));
    let keys =
        if run.keys.is_empty() { String::new() } else { format!(", {}", run.keys.join(", ")) };
    let seed = match run.seed.as_str() {
        "" => "No seed".to_owned(),
        seed => format!("Seed {}", end_of(seed, SEED_IN_LIST)),
    };
    row(&format!("{seed}, run {}", listing.number))
        .value(format!("{}  {state}  {age}", run.progress.clock()))
        .note(format!("{place}{health} of {hearts} hearts, {coins} coins{keys}."))
}

fn how_long_ago(age: Duration) -> String {
    let minutes = age.as_secs() / 60;
    match (minutes / (24 * 60), minutes / 60, minutes) {
        (.., 0) => "just now".to_owned(),
        (_, 0, minutes) => format!("{minutes} min ago"),
        (0 | 1, hours, _) => format!("{hours} h ago"),
        (days, ..) => format!("{days} days ago"),
    }
}

fn binding_row(action: Action, menu: &Menu, settings: &Settings) -> Row {
    let row = Row::new(action.label(), Choice::Rebind(action));
    if menu.rebinding == Some(action) {
        return row.value("press a key or button").note("Esc or Start keeps it as it is.");
    }
    let keys = settings.bindings.keys.of(action).iter().take(2).map(|&key| key_label(key));
    let pad = settings
        .bindings
        .buttons
        .of(action)
        .first()
        .map(|&button| format!("pad {}", button_label(button)));
    row.value(keys.chain(pad).collect::<Vec<_>>().join(", "))
}

fn ware_row(ware: Ware, progress: &Progress) -> Row {
    let (label, note) = match ware {
        Ware::Heart => ("Heart", "One more heart, for good."),
        Ware::Spark => ("Brighter spark", "Your shots hit harder."),
        Ware::Oil => ("Lamp oil", "Your lantern lasts twice as long."),
        Ware::Atlas => ("Atlas", "The map outlines the rooms you have not seen."),
    };
    let price =
        progress.price(ware).map_or("sold out".to_owned(), |price| format!("{price} coins"));
    Row {
        is_enabled: progress.can_afford(ware),
        ..Row::new(label, Choice::Buy(ware)).value(price).note(note)
    }
}
