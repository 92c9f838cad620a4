//! What the marks of a drawing mean, and the lines that define more of them.

use std::collections::BTreeMap;

use keyhollow_world::{Device, DeviceKind, DeviceSetting, Dir, Pos, Size, Tile};

use crate::reader::unknown_name;

pub(super) const WAY_IN: char = 'S';
pub(super) const WAY_OUT: char = 'E';
pub(super) const KEY: char = 'K';
pub(super) const PRIZE: char = '$';
pub(super) const GEM: char = 'o';
pub(super) const ENEMY: char = 'e';
/// A hazard or air, by chance.
pub(super) const CHANCE: char = '?';
pub(super) const FALSE_WALL: char = '%';
pub(super) const LANDMARK: char = 'L';
/// One-way doors, each with the direction that it lets the player pass in.
pub(super) const DOORS: [(char, Dir); 2] = [('>', Dir::East), ('<', Dir::West)];

/// The devices that need no `mark` line, since they have their usual settings.
const USUAL_DEVICES: [(char, DeviceKind); 10] = [
    ('p', DeviceKind::Spring),
    ('l', DeviceKind::Ladder),
    ('c', DeviceKind::Crumble),
    ('m', DeviceKind::Mover),
    ('j', DeviceKind::Jet),
    ('w', DeviceKind::Saw),
    ('r', DeviceKind::Refill),
    ('i', DeviceKind::Ivy),
    ('h', DeviceKind::Hook),
    ('u', DeviceKind::Updraft),
];

const SETTINGS: [(&str, DeviceSetting); 9] = [
    ("height", DeviceSetting::Height),
    ("width", DeviceSetting::Width),
    ("seconds", DeviceSetting::Period),
    ("offset", DeviceSetting::Offset),
    ("rest", DeviceSetting::Rest),
    ("facing", DeviceSetting::Facing),
    ("speed", DeviceSetting::Speed),
    ("button", DeviceSetting::Button),
    ("solid", DeviceSetting::IsSolid),
];
const FACINGS: [(&str, Dir); 4] =
    [("east", Dir::East), ("west", Dir::West), ("north", Dir::North), ("south", Dir::South)];

/// Whether a mark means the same in every piece.
pub(super) fn is_fixed(mark: char) -> bool {
    [WAY_IN, WAY_OUT, KEY, PRIZE, GEM, ENEMY, CHANCE, FALSE_WALL, LANDMARK].contains(&mark)
        || DOORS.iter().any(|&(door, _)| door == mark)
        || tile_of(mark).is_some()
}

pub(super) fn tile_of(mark: char) -> Option<Tile> {
    Tile::ALL.into_iter().find(|tile| tile.symbol() == mark)
}

pub(super) fn usual_devices() -> BTreeMap<char, DeviceMark> {
    USUAL_DEVICES.into_iter().map(|(mark, kind)| (mark, DeviceMark::usual(kind))).collect()
}

/// A kind of device, and those of its settings that a `mark` line gives.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct DeviceMark {
    pub kind: DeviceKind,
    /// In ticks, tiles or hundredths, as [`Device`] holds them.
    numbers: Vec<(DeviceSetting, i32)>,
    facing: Option<Dir>,
    is_solid: Option<bool>,
    /// The mark of a switch's button.
    pub button: Option<char>,
}

impl DeviceMark {
    const fn usual(kind: DeviceKind) -> Self {
        Self { kind, numbers: Vec::new(), facing: None, is_solid: None, button: None }
    }

    /// Reads what follows `mark`, such as `J jet facing=south seconds=2`.
    pub(super) fn parse(text: &str) -> Result<(char, Self), String> {
        let mut words = text.split_whitespace();
        let (Some(mark), Some(name)) = (words.next(), words.next()) else {
            return Err("a mark needs a letter and a device, as in \"mark J jet\"".to_owned());
        };
        let kind = DeviceKind::named(name)
            .ok_or_else(|| unknown_name("device", name, DeviceKind::ALL.map(DeviceKind::name)))?;
        let mut device = Self::usual(kind);
        for word in words {
            let (name, value) = (word.split_once('='))
                .ok_or_else(|| format!("\"{word}\" needs a value, as in \"seconds=2\""))?;
            device.set(name, value)?;
        }
        if kind == DeviceKind::Switch && device.button.is_none() {
            return Err("a switch needs the mark of its button, as in \"button=a\"".to_owned());
        }
        Ok((free_mark(mark)?, device))
    }

    fn set(&mut self, name: &str, value: &str) -> Result<(), String> {
        let own = SETTINGS.iter().filter(|(_, setting)| self.kind.settings().contains(setting));
        let Some(&(_, setting)) = own.clone().find(|&&(known, _)| known == name) else {
            let what = format!("setting of a {} called", self.kind.name());
            return Err(unknown_name(&what, name, own.map(|&(known, _)| known)));
        };
        let wrong = |wanted: &str| format!("\"{name}\" must be {wanted}, not \"{value}\"");
        let in_parts = |parts: i32| {
            let number = value.parse::<f64>().ok().filter(|number| number.is_finite());
            number.map(|it| (it * f64::from(parts)).round() as i32).ok_or_else(|| wrong("a number"))
        };
        match setting {
            DeviceSetting::Height | DeviceSetting::Width => {
                self.numbers.push((setting, value.parse().map_err(|_| wrong("a whole number"))?));
            }
            DeviceSetting::Period | DeviceSetting::Offset | DeviceSetting::Rest => {
                self.numbers.push((setting, in_parts(Device::TICKS_PER_SECOND)?));
            }
            DeviceSetting::Speed => self.numbers.push((setting, in_parts(100)?)),
            DeviceSetting::Facing => {
                let known = FACINGS.iter().find(|&&(known, _)| known == value);
                self.facing = Some(known.ok_or_else(|| wrong("east, west, north or south"))?.1);
            }
            DeviceSetting::Button => self.button = Some(free_mark(value)?),
            DeviceSetting::IsSolid => {
                self.is_solid = Some(value.parse().map_err(|_| wrong("true or false"))?);
            }
        }
        Ok(())
    }

    /// The device over a block of some size. `button` is counted from that block's top left.
    pub(super) fn device(&self, size: Size, button: Option<Pos>) -> Device {
        let given = |wanted| self.numbers.iter().rev().find(|it| it.0 == wanted).map(|it| it.1);
        let mut device = Device::new(self.kind, size);
        device.height = given(DeviceSetting::Height).unwrap_or(device.height);
        device.width = given(DeviceSetting::Width).unwrap_or(device.width);
        device = device.with_usual_period();
        device.period = given(DeviceSetting::Period).unwrap_or(device.period);
        device.offset = given(DeviceSetting::Offset).unwrap_or(device.offset);
        if self.kind == DeviceKind::Jet {
            device.rest = given(DeviceSetting::Rest).unwrap_or(device.period / 3 * 2);
        }
        device.speed = given(DeviceSetting::Speed).unwrap_or(device.speed);
        device.facing = self.facing.unwrap_or(device.facing);
        device.is_solid = self.is_solid.unwrap_or(device.is_solid);
        device.button = button.unwrap_or(device.button);
        device
    }
}

/// A letter or a digit that a file may give a meaning.
fn free_mark(word: &str) -> Result<char, String> {
    match word.parse::<char>() {
        Ok(mark) if mark.is_ascii_alphanumeric() && !is_fixed(mark) => Ok(mark),
        Ok(mark) if is_fixed(mark) => Err(format!("the mark {mark} already has a meaning")),
        _ => Err(format!("a mark is one letter or digit, not \"{word}\"")),
    }
}
