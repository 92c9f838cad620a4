//! Devices: the things that take up a rectangle and change how the player moves in it.

use std::ops::RangeInclusive;

use strum::EnumCount;

use crate::{Dir, Pos, Rect, Size};

/// The kinds of device.
///
/// Like [`Ability`](crate::Ability), it is exhaustive on purpose, and no stable API.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, EnumCount)]
pub enum DeviceKind {
    /// Throws the player up. It lies in the open tile over a floor.
    Spring,
    /// A ledge that gives way soon after it is stood on, and comes back.
    Crumble,
    /// A platform that goes to and fro.
    Mover,
    /// Rising air, which lifts a player who glides.
    Updraft,
    /// Is climbed. Its top is a platform.
    Ladder,
    /// Makes the walls in and beside it fit for a wall jump.
    Ivy,
    /// What the grapple pulls the player to.
    Hook,
    /// A flame that burns and rests in turn.
    Jet,
    /// A blade that goes to and fro along one row or column, or round the edge of a larger block.
    Saw,
    /// Gives back the second jump and the dash.
    Refill,
    /// Pushes a swimmer.
    Current,
    /// Blocks that a button turns on or off for a time.
    Switch,
}

/// A field of [`Device`] that only some kinds have. It is no stable API.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is the field of `Device` with the same name")]
pub enum DeviceSetting {
    Height,
    Width,
    Period,
    Offset,
    Rest,
    Facing,
    Speed,
    Button,
    IsSolid,
}

impl DeviceKind {
    /// Every kind.
    pub const ALL: [Self; Self::COUNT] = {
        use DeviceKind::*;
        [Spring, Crumble, Mover, Updraft, Ladder, Ivy, Hook, Jet, Saw, Refill, Current, Switch]
    };

    /// Its `kind` in files and messages.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Spring => "spring",
            Self::Crumble => "crumble",
            Self::Mover => "mover",
            Self::Updraft => "updraft",
            Self::Ladder => "ladder",
            Self::Ivy => "ivy",
            Self::Hook => "hook",
            Self::Jet => "jet",
            Self::Saw => "saw",
            Self::Refill => "refill",
            Self::Current => "current",
            Self::Switch => "switch",
        }
    }

    /// The kind with this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }

    /// The settings that it has. It ignores the others.
    pub const fn settings(self) -> &'static [DeviceSetting] {
        use DeviceSetting::*;
        match self {
            Self::Spring => &[Height],
            Self::Mover => &[Width, Period, Offset, Facing],
            Self::Jet => &[Period, Offset, Rest, Facing],
            Self::Saw => &[Period, Offset, Facing],
            Self::Current => &[Facing, Speed],
            Self::Switch => &[Period, Button, IsSolid],
            Self::Crumble
            | Self::Updraft
            | Self::Ladder
            | Self::Ivy
            | Self::Hook
            | Self::Refill => &[],
        }
    }

    /// Whether it follows its room's clock.
    pub const fn has_clock(self) -> bool {
        matches!(self, Self::Mover | Self::Jet | Self::Saw)
    }
}

/// A spring, a moving platform, a ladder or the like. Times are in ticks, 60 to a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Device {
    /// What it is.
    #[doc(hidden)]
    pub kind: DeviceKind,
    /// Its columns and rows. For one that moves, that is all that it sweeps.
    pub size: Size,
    /// The rows that a spring throws the player up.
    pub height: i32,
    /// The columns of a mover's platform.
    pub width: i32,
    /// One round of a mover, a jet or a saw; or how long a switch stays thrown.
    pub period: i32,
    /// How far into its round it is when the player enters the room.
    pub offset: i32,
    /// The first part of a jet's round, in which it does not burn.
    pub rest: i32,
    /// The way that a jet blows or a current flows. A mover or a saw sets out from the top left of
    /// its rectangle, or from the top right if it faces west.
    pub facing: Dir,
    /// How hard a current pushes, in hundredths of a tile a second.
    pub speed: i32,
    /// The tile of a switch's button, counted from the top left of its blocks.
    pub button: Pos,
    /// Whether a switch's blocks are there until the button is pressed.
    pub is_solid: bool,
}

const SECOND: i32 = Device::TICKS_PER_SECOND;

impl Device {
    /// The ticks in a second.
    pub const TICKS_PER_SECOND: i32 = 60;
    /// The rounds that a mover, a jet or a saw can have. Any mix of them repeats in 24 seconds.
    pub const PERIODS: &[i32] = &[60, 90, 120, 180, 240, 360, 480, 720];
    /// The most columns or rows of a device.
    pub const SIDE_LIMIT: i32 = 48;
    /// The fastest that a mover or a saw goes, in tiles a second.
    const SPEED_LIMIT: i32 = 12;
    /// A mover or a saw whose round is not given takes the shortest that is no faster than this.
    const USUAL_SPEED: i32 = 5;

    /// The device whose `kind` in files is `name`, with the usual settings for its size.
    pub fn named(name: &str, size: Size) -> Option<Self> {
        DeviceKind::named(name).map(|kind| Self::new(kind, size))
    }

    /// A device with the usual settings for its size.
    #[doc(hidden)]
    pub fn new(kind: DeviceKind, size: Size) -> Self {
        let is_upright = kind == DeviceKind::Jet && size.height >= size.width;
        let device = Self {
            kind,
            size,
            height: 6,
            width: size.width.min(3),
            period: 3 * SECOND,
            offset: 0,
            rest: 2 * SECOND,
            facing: if is_upright { Dir::North } else { Dir::East },
            speed: 560,
            button: Pos::new(-2, size.height.saturating_sub(1)),
            is_solid: true,
        };
        device.with_usual_period()
    }

    /// This device with the round that suits its path, if it moves.
    #[must_use]
    pub fn with_usual_period(mut self) -> Self {
        if matches!(self.kind, DeviceKind::Mover | DeviceKind::Saw) {
            let is_calm = |&period: &i32| Self { period, ..self }.is_within(Self::USUAL_SPEED);
            let longest = Self::PERIODS[Self::PERIODS.len() - 1];
            self.period = Self::PERIODS[2..].iter().copied().find(is_calm).unwrap_or(longest);
        }
        self
    }

    /// Its `kind` in files and messages.
    pub const fn name(&self) -> &'static str {
        self.kind.name()
    }

    /// This device as it is in a mirror that swaps left and right.
    #[must_use]
    pub fn mirrored(mut self) -> Self {
        if self.kind.settings().contains(&DeviceSetting::Facing) && self.facing.is_horizontal() {
            self.facing = self.facing.opposite();
        }
        if self.kind == DeviceKind::Switch {
            self.button.x = self.size.width - 1 - self.button.x;
        }
        self
    }

    /// Whether it is a saw that goes round the edge of its rectangle.
    pub const fn is_loop(&self) -> bool {
        matches!(self.kind, DeviceKind::Saw) && self.size.width > 1 && self.size.height > 1
    }

    /// The ticks that a mover, or a saw that turns back, takes from one end to the other. It waits
    /// at the ends for the rest of its round.
    pub const fn crossing_ticks(&self) -> i32 {
        self.period * 3 / 8
    }

    /// Whether it goes no faster than some tiles a second.
    fn is_within(&self, speed: i32) -> bool {
        let (width, height) = (i64::from(self.size.width), i64::from(self.size.height));
        let (tiles, ticks) = match self.kind {
            DeviceKind::Mover => {
                ((width - i64::from(self.width)).max(height - 1), self.crossing_ticks())
            }
            DeviceKind::Saw if self.is_loop() => (2 * (width + height - 2), self.period),
            DeviceKind::Saw => (width.max(height) - 1, self.crossing_ticks()),
            _ => return true,
        };
        tiles * i64::from(SECOND) <= i64::from(speed * ticks)
    }

    /// What is wrong with it, if it stands at `at` in a world of `bounds`. It ends a sentence that
    /// begins with the device's name, and calls each setting what files call it.
    pub(crate) fn check(&self, at: Pos, bounds: Rect) -> Result<(), String> {
        let Size { width, height } = self.size;
        let (most_columns, most_rows) = match self.kind {
            DeviceKind::Hook | DeviceKind::Refill => (1, 1),
            DeviceKind::Spring | DeviceKind::Crumble => (Self::SIDE_LIMIT, 1),
            _ => (Self::SIDE_LIMIT, Self::SIDE_LIMIT),
        };
        if !(1..=most_columns).contains(&width) || !(1..=most_rows).contains(&height) {
            return Err(format!(
                "has the size [{width}, {height}]; it must be from [1, 1] to \
                 [{most_columns}, {most_rows}]"
            ));
        }
        if !bounds.contains(Rect::new(at, self.size).max) {
            return Err(format!("has the size [{width}, {height}], which does not fit the tiles"));
        }
        self.kind.settings().iter().try_for_each(|&setting| self.check_one(setting, at, bounds))?;
        if !self.is_within(Self::SPEED_LIMIT) {
            return Err(format!(
                "would go faster than {} tiles a second; give it more \"seconds\" or a shorter path",
                Self::SPEED_LIMIT
            ));
        }
        Ok(())
    }

    fn check_one(&self, setting: DeviceSetting, at: Pos, bounds: Rect) -> Result<(), String> {
        // `per_unit` is how many of the value make one of what a file gives.
        let within = |name: &str, value: i32, range: RangeInclusive<i32>, per_unit: i32| {
            let shown = |it: i32| (f64::from(it) * 100.0 / f64::from(per_unit)).round() / 100.0;
            let (given, least, most) = (shown(value), shown(*range.start()), shown(*range.end()));
            let wrong = || format!("has \"{name}\" {given}; it must be from {least} to {most}");
            range.contains(&value).then_some(()).ok_or_else(wrong)
        };
        match setting {
            DeviceSetting::Height => within("height", self.height, 2..=10, 1),
            DeviceSetting::Width => within("width", self.width, 1..=self.size.width, 1),
            DeviceSetting::Period if self.kind == DeviceKind::Switch => {
                within("seconds", self.period, SECOND..=12 * SECOND, SECOND)
            }
            DeviceSetting::Period if Self::PERIODS.contains(&self.period) => Ok(()),
            DeviceSetting::Period => Err(format!(
                "has \"seconds\" {:.2}; it must be 1, 1.5, 2, 3, 4, 6, 8 or 12",
                f64::from(self.period) / f64::from(SECOND)
            )),
            DeviceSetting::Offset => within("offset", self.offset, 0..=self.period - 1, SECOND),
            DeviceSetting::Rest => within("rest", self.rest, 0..=self.period - 1, SECOND),
            DeviceSetting::Speed => within("speed", self.speed, 100..=1500, 100),
            DeviceSetting::Facing
                if matches!(self.kind, DeviceKind::Mover | DeviceKind::Saw)
                    && !self.facing.is_horizontal() =>
            {
                Err("must have \"facing\" east or west".to_owned())
            }
            DeviceSetting::Button => {
                let Pos { x, y } = self.button;
                let button = Pos::new(at.x.saturating_add(x), at.y.saturating_add(y));
                let is_fit = bounds.contains(button) && !Rect::new(at, self.size).contains(button);
                let wrong = || {
                    format!("has its \"button\" at {button}, in its blocks or outside the tiles")
                };
                is_fit.then_some(()).ok_or_else(wrong)
            }
            DeviceSetting::Facing | DeviceSetting::IsSolid => Ok(()),
        }
    }
}
