//! Words that come and go: what was gained, why a gate is shut, hints, prompts and notices.

use std::collections::BTreeSet;

use bevy::prelude::*;
use keyhollow_world::{Biome, KeyId, KeyKind, KeySet, Keys, ThingKind, TreasureKind};

use super::sheet::{GREY, INK, LINE, MIDDLE, Rgb, Sheet, Stamp, TOP, WHITE, area, width_of, wrap};
use crate::controls::Controls;
use crate::notices::Notices;
use crate::play::{Cue, Guardian, Happening, Hero, Progress, Spotlight, Stage, Touching, space};
use crate::settings::{Action, Settings};
use crate::view::View;

pub(super) const FADE_SECONDS: f32 = 0.25;
/// A run opens under the game's name.
const LOGO_SECONDS: f32 = 2.5;

#[derive(Resource, Default)]
pub(super) struct Captions {
    /// The time of the run, so that a pause uses up no caption.
    now: f32,
    banner: Option<Banner>,
    greeted: BTreeSet<Biome>,
    /// Why a gate is shut: the words, the keys that are lacking, where, and for how long.
    refusal: Option<(String, KeySet, Vec2, f32)>,
}

/// Large words high on the screen.
struct Banner {
    title: String,
    line: String,
    colour: Rgb,
    key: Option<KeyId>,
    age: f32,
    seconds: f32,
}

impl Banner {
    fn new(title: &str, line: &str, colour: Rgb) -> Self {
        let seconds = if line.is_empty() { 2.2 } else { 4.0 };
        Self {
            title: title.to_owned(),
            line: line.to_owned(),
            colour,
            key: None,
            age: 0.0,
            seconds,
        }
    }
}

const fn name_of(biome: Biome) -> &'static str {
    match biome {
        Biome::Ruins => "Mossy Ruins",
        Biome::Crystal => "Crystal Caves",
        Biome::Cistern => "The Cistern",
        Biome::Ember => "Ember Depths",
        _ => "The Meadow",
    }
}

/// A key's name as a player would say it.
fn spoken(key: KeyId, keys: &Keys) -> String {
    let name = keys[key].name.replace('_', " ");
    let noun = match keys[key].kind {
        KeyKind::Colour => "key",
        KeyKind::Lever => "lever",
        _ => "",
    };
    if name.contains(noun) { name } else { format!("{name} {noun}") }
}

pub(super) fn title(key: KeyId, keys: &Keys) -> String {
    let mut title = spoken(key, keys);
    if let Some(first) = title.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    title
}

fn fanfare(key: KeyId, keys: &Keys, label: impl Fn(Action) -> String) -> Banner {
    let line = match keys[key].kind {
        KeyKind::DoubleJump => format!("Press {} again in the air.", label(Action::Jump)),
        KeyKind::Shrink => format!("Hold {} to fit through crawlways.", label(Action::Down)),
        KeyKind::Dash => format!("Press {} to dash. It breaks cracked walls.", label(Action::Dash)),
        KeyKind::Guardian => "The gate that it kept will open for you.".to_owned(),
        _ => "Opens the doors that bear this sign.".to_owned(),
    };
    let beaten = if keys[key].kind == KeyKind::Guardian { " beaten" } else { "" };
    let title = title(key, keys) + beaten;
    Banner { key: Some(key), ..Banner::new(&title, &line, keys.emblem(key).colour()) }
}

fn needs(lacking: KeySet, keys: &Keys) -> String {
    match lacking.iter().collect::<Vec<_>>()[..] {
        [key] if keys[key].kind == KeyKind::Dash => "Cracked. A dash would break it".to_owned(),
        [key] if keys[key].kind == KeyKind::Guardian => {
            "Sealed while the guardian lives".to_owned()
        }
        [key] => format!("Needs the {}", spoken(key, keys)),
        _ => format!("Needs {} more", lacking.len()),
    }
}

pub(super) fn listen(
    mut cues: MessageReader<Cue>,
    hero: Single<&Hero>,
    guardians: Query<&Guardian>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    controls: Res<Controls>,
    settings: Res<Settings>,
    mut captions: ResMut<Captions>,
) {
    let (captions, keys) = (&mut *captions, &stage.world.layout.keys);
    let seconds = progress.seconds() - std::mem::replace(&mut captions.now, progress.seconds());
    let label = |action| controls.label(action, &settings.bindings);
    captions.banner.take_if(|banner| {
        banner.age += seconds;
        banner.age > banner.seconds
    });
    captions.refusal.take_if(|(.., left)| {
        *left -= seconds;
        *left < 0.0
    });
    let biome = stage.biome(hero.room());
    captions.banner.take_if(|banner| banner.line.is_empty() && banner.title != name_of(biome));
    if captions.banner.is_none()
        && progress.seconds() > LOGO_SECONDS
        && !guardians.iter().any(Guardian::is_awake)
        && captions.greeted.insert(biome)
    {
        captions.banner = Some(Banner::new(name_of(biome), "", WHITE));
    }

    for &Cue { what, at } in cues.read() {
        let lacking = match what {
            Happening::Gained(key) if keys[key].kind != KeyKind::Lever => {
                captions.banner = Some(fanfare(key, keys, label));
                continue;
            }
            Happening::Found(TreasureKind::Heart) => {
                captions.banner =
                    Some(Banner::new("Heart", "One more heart, for good.", super::sheet::RED));
                continue;
            }
            Happening::StoppedBy(door) => stage.door(door).and_then(|door| {
                use keyhollow_world::Dir::{East, North, South, West};
                let way = at - hero.middle();
                let axis = usize::from(door.is_hatch());
                door.needs([[West, East], [South, North]][axis][usize::from(way[axis] > 0.0)])
            }),
            Happening::TeleporterAsleep(index) => match stage.thing(index).kind {
                ThingKind::Teleporter { needs, .. } => Some(needs),
                _ => None,
            },
            _ => continue,
        };
        let lacking = lacking.map(|needs| needs - progress.keys);
        let words = match lacking {
            None => "Opens from the other side".to_owned(),
            Some(KeySet::EMPTY) => format!("{} to dash through", label(Action::Dash)),
            Some(lacking) => needs(lacking, keys),
        };
        captions.refusal = Some((words, lacking.unwrap_or_default(), at, 2.0));
    }
}

/// Words on a dark strip, after the emblems of some keys, kept within the sheet.
fn tag(sheet: &mut Sheet, words: &str, badges: KeySet, keys: &Keys, at: IVec2) {
    let size = IVec2::new(width_of(words) + 11 * badges.len() as i32 + 10, LINE + 4);
    let corner = (at - size / 2).min(sheet.size - size - 4).max(IVec2::splat(4));
    sheet.fill(area(corner, size), INK, 225);
    sheet.frame(area(corner, size), INK, 225);
    let mut pen = corner + IVec2::new(4, size.y / 2);
    for key in badges.iter() {
        pen.x = sheet.stamp(Stamp::Badge(keys.emblem(key)), pen, Vec2::Y / 2.0).max.x + 2;
    }
    sheet.text(words, pen, Vec2::Y / 2.0, WHITE);
}

pub(super) fn paint_prompts(
    touching: Res<Touching>,
    spotlight: Res<Spotlight>,
    captions: Res<Captions>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    controls: Res<Controls>,
    settings: Res<Settings>,
    view: Res<View>,
    mut sheet: ResMut<Sheet>,
) {
    let keys = &stage.world.layout.keys;
    let above = |at: Vec2| view.on_canvas(at + Vec2::Y * 3.0 * space::TILE);
    if let Some(door) = spotlight.answering() {
        let lacking = stage.door(door).map_or(KeySet::EMPTY, |door| door.keys() - progress.keys);
        let words = if lacking.is_empty() {
            "Somewhere, a door opens".to_owned()
        } else {
            needs(lacking, keys)
        };
        tag(
            &mut sheet,
            &words,
            lacking,
            keys,
            above(space::area(stage.thing(door).tiles()).center()),
        );
    } else if let Some((words, lacking, at, left)) = &captions.refusal {
        sheet.opacity = (left / FADE_SECONDS).min(1.0);
        tag(&mut sheet, words, *lacking, keys, above(*at));
        sheet.opacity = 1.0;
    } else {
        for (index, thing) in touching.things(&stage) {
            let verb = match thing.kind {
                ThingKind::Lever(_) if !progress.taken.contains(&index) => "pull",
                ThingKind::Shrine => "offer coins",
                ThingKind::Teleporter { needs, .. } if !progress.keys.covers(needs) => "look",
                ThingKind::Teleporter { to: Some(_), .. } => "step through",
                ThingKind::Teleporter { to: None, .. } => "travel",
                _ => continue,
            };
            let words = format!("{}: {verb}", controls.label(Action::Up, &settings.bindings));
            tag(&mut sheet, &words, KeySet::EMPTY, keys, above(space::middle(thing.at)));
        }
    }
}

pub(super) fn paint(
    hero: Single<&Hero>,
    view: Res<View>,
    captions: Res<Captions>,
    progress: Res<Progress>,
    stage: Res<Stage>,
    mut sheet: ResMut<Sheet>,
) {
    let (size, keys) = (sheet.size, &stage.world.layout.keys);
    let (at, seconds) = (IVec2::new(size.x / 2, size.y / 5), progress.seconds());
    if seconds < LOGO_SECONDS && captions.banner.is_none() {
        sheet.opacity = ((LOGO_SECONDS - seconds) / FADE_SECONDS).min(1.0);
        sheet.stamp(Stamp::Logo, at, MIDDLE);
    }
    if let Some(banner) = &captions.banner {
        sheet.opacity =
            (banner.age.min(banner.seconds - banner.age) / FADE_SECONDS).clamp(0.0, 1.0);
        // It thins as the hero comes under it.
        let apart = (view.on_canvas(hero.middle()) - at).abs() - IVec2::new(110, 20);
        sheet.opacity *= (apart.max_element() as f32 / 16.0).clamp(0.35, 1.0);
        if !banner.line.is_empty() {
            let width = (2 * width_of(&banner.title) + 28).max(width_of(&banner.line)) + 28;
            sheet.panel(area(
                at - IVec2::new(width / 2, LINE + 7),
                IVec2::new(width, 3 * LINE + 17),
            ));
            sheet.text(&banner.line, at + IVec2::Y * (LINE + 2), TOP, WHITE);
        } else {
            sheet.ribbon(IRect::from_center_half_size(
                at,
                IVec2::new(width_of(&banner.title) + 60, LINE + 3),
            ));
        }
        let shift = IVec2::X * 12 * i32::from(banner.key.is_some());
        let title =
            sheet.stamp_large(Stamp::text(&banner.title, banner.colour), at + shift, MIDDLE, 2);
        if let Some(key) = banner.key {
            sheet.stamp_large(
                Stamp::Badge(keys.emblem(key)),
                IVec2::new(title.min.x - 14, at.y - 1),
                MIDDLE,
                2,
            );
        }
    }
    sheet.opacity = 1.0;
}

pub(super) fn paint_notice(notices: Res<Notices>, mut sheet: ResMut<Sheet>) {
    let Some(notice) = notices.current() else { return };
    let lines = wrap(notice, sheet.size.x - 60);
    let size = IVec2::new(sheet.size.x - 36, lines.len() as i32 * LINE + 14);
    let bounds = area(IVec2::new(18, sheet.size.y - size.y - 14), size);
    sheet.panel(bounds);
    sheet.lines(&lines, IVec2::new(bounds.center().x, bounds.min.y + 7), GREY);
}
