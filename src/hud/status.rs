//! What is always in sight: hearts, coins, keys, the lantern, the seed and the controls.

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;
use keyhollow_world::KeyKind;

use super::captions::{FADE_SECONDS, title};
use super::sheet::{
    GOLD, GREY, INK, LEFT, LINE, MIDDLE, RED, Sheet, Stamp, TOP, WHITE, area, shorten, width_of,
};
use crate::autoplay::Pilot;
use crate::controls::Controls;
use crate::hints::Hinting;
use crate::play::{Coin, Guardian, Hero, Progress, Stage, Vitality};
use crate::settings::{Action, Settings};

const MARGIN: i32 = 6;
/// Hearts and keys go on in another row after this many.
const ROW: i32 = 12;

pub(super) fn paint(
    hero: Single<&Hero>,
    coins: Query<&Coin>,
    guardians: Query<(&Guardian, &Vitality)>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    settings: Res<Settings>,
    controls: Res<Controls>,
    hinting: Res<Hinting>,
    pilot: Option<Res<Pilot>>,
    mut sheet: ResMut<Sheet>,
) {
    let hearts = (0..progress.hearts).map(|heart| {
        let throbs = progress.health == 1 && !sheet.blinks();
        Stamp::Art(if heart < progress.health && !throbs {
            Art::HudHeartFull
        } else {
            Art::HudHeartEmpty
        })
    });
    let mut y = rows(hearts.collect(), MARGIN, &mut sheet);

    let flying: u32 = coins.iter().map(|coin| coin.worth).sum();
    sheet.stamp(Stamp::Art(Art::Coin), IVec2::new(MARGIN + 5, y + 5), MIDDLE);
    sheet.text(
        progress.coins.saturating_sub(flying),
        IVec2::new(MARGIN + 12, y + 5),
        Vec2::Y / 2.0,
        GOLD,
    );
    y += 13;

    if stage.biome(hero.room()).is_dark() {
        let oil = progress.lantern as f32 / progress.full_lantern() as f32;
        sheet.stamp(Stamp::Art(Art::HudLantern), IVec2::new(MARGIN + 5, y + 5), MIDDLE);
        sheet.bar(
            area(IVec2::new(MARGIN + 14, y + 4), IVec2::new(36, 3)),
            oil,
            if oil < 0.2 { RED } else { GOLD },
        );
        y += 14;
    }
    let layout = &stage.world.layout;
    let shown = progress.keys - (layout.start_keys - layout.keys.abilities());
    rows(shown.iter().map(|key| Stamp::Badge(layout.keys.emblem(key))).collect(), y, &mut sheet);

    let size = sheet.size;
    for (guardian, vitality) in guardians.iter().filter(|(guardian, _)| guardian.is_awake()).take(1)
    {
        let name = stage.thing(guardian.thing).key().map(|key| title(key, &layout.keys));
        sheet.text(name.unwrap_or_default(), IVec2::new(size.x / 2, MARGIN - 2), TOP, WHITE);
        let life = vitality.left as f32 / vitality.whole as f32;
        let colour = if vitality.since_hit < 3 { WHITE } else { RED };
        sheet.bar(
            area(IVec2::new(size.x / 2 - 70, MARGIN + LINE), IVec2::new(140, 4)),
            life,
            colour,
        );
    }

    if let Some((hint, left)) = hinting.0 {
        sheet.opacity = (left / FADE_SECONDS).clamp(0.0, 1.0);
        sheet.footer(&hint.text(&controls, &settings), GOLD, 235);
    } else if settings.controls_line {
        let can_dash = progress.keys.meets(layout.keys.of_kind(KeyKind::Dash));
        let line = if pilot.is_some() {
            "Autoplay: the proof's own route".to_owned()
        } else {
            controls_line(&controls, &settings, can_dash)
        };
        sheet.footer(&line, GREY, 190);
    }
    sheet.opacity = 1.0;
    if !stage.world.seed.as_str().is_empty() {
        let y = if settings.minimap { super::map::MINIMAP.y + MARGIN + 2 } else { MARGIN };
        let seed = shorten(&format!("seed {}", stage.world.seed), 110);
        let corner = IVec2::new(size.x - MARGIN - width_of(&seed) - 2, y);
        sheet.fill(area(corner, IVec2::new(width_of(&seed) + 3, LINE)), INK, 170);
        sheet.text(seed, corner + IVec2::X * 2, LEFT, WHITE);
    }
}

/// Stamps icons in rows from the left margin, and returns the y under them.
fn rows(icons: Vec<Stamp>, top: i32, sheet: &mut Sheet) -> i32 {
    let mut last = area(IVec2::new(MARGIN, top - 1), IVec2::ZERO);
    for (index, icon) in (0..).zip(icons) {
        let at = if index % ROW == 0 {
            IVec2::new(MARGIN, last.max.y + 1)
        } else {
            IVec2::new(last.max.x + 1, last.min.y)
        };
        last = sheet.stamp(icon, at, LEFT);
    }
    last.max.y + 3
}

fn controls_line(controls: &Controls, settings: &Settings, can_dash: bool) -> String {
    let actions = [
        (Action::Jump, "jump", true),
        (Action::Shoot, "shoot", true),
        (Action::Dash, "dash", can_dash),
        (Action::Minimap, "minimap", true),
        (Action::Map, "map", true),
        (Action::NewWorld, "new world", !controls.uses_pad),
    ];
    let [.., pause] = controls.menu_labels();
    let parts = (actions.into_iter().filter(|&(.., is_shown)| is_shown))
        .map(|(action, name, _)| format!("{} {name}", controls.label(action, &settings.bindings)));
    parts.chain([format!("{pause} menu")]).collect::<Vec<_>>().join("   ")
}
