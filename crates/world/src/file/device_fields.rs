//! A device's settings as the fields of a file, in seconds and tiles, and back.

use super::field_value::FieldValue;
use super::misspelt_fields::check_spelling;
use super::record::{DIRECTIONS, ThingRecord};
use crate::{Device, DeviceKind, DeviceSetting, Dir, Pos, Size};

const TICKS_PER_SECOND: f64 = Device::TICKS_PER_SECOND as f64;

/// What files call a setting.
const fn name_of(setting: DeviceSetting) -> &'static str {
    match setting {
        DeviceSetting::Height => "height",
        DeviceSetting::Width => "width",
        DeviceSetting::Period => "seconds",
        DeviceSetting::Offset => "offset",
        DeviceSetting::Rest => "rest",
        DeviceSetting::Facing => "facing",
        DeviceSetting::Speed => "speed",
        DeviceSetting::Button => "button",
        DeviceSetting::IsSolid => "solid",
    }
}

/// The name and the value of each setting of a device that stands at `at`. It is no stable API.
pub fn device_fields(device: Device, at: Pos) -> impl Iterator<Item = (&'static str, FieldValue)> {
    let field = move |&setting| (name_of(setting), value_of(setting, &device, at));
    device.kind.settings().iter().map(field)
}

fn value_of(setting: DeviceSetting, device: &Device, at: Pos) -> FieldValue {
    // Thousandths of a second are fine enough to lead back to the same tick.
    let seconds =
        |ticks| FieldValue::Number((f64::from(ticks) * 1000.0 / TICKS_PER_SECOND).round() / 1000.0);
    match setting {
        DeviceSetting::Height => FieldValue::Whole(device.height.into()),
        DeviceSetting::Width => FieldValue::Whole(device.width.into()),
        DeviceSetting::Period => seconds(device.period),
        DeviceSetting::Offset => seconds(device.offset),
        DeviceSetting::Rest => seconds(device.rest),
        DeviceSetting::Facing => FieldValue::Word(DIRECTIONS[device.facing as usize].to_owned()),
        DeviceSetting::Speed => FieldValue::Number(f64::from(device.speed) / 100.0),
        DeviceSetting::Button => FieldValue::Tile(
            at.x.saturating_add(device.button.x),
            at.y.saturating_add(device.button.y),
        ),
        DeviceSetting::IsSolid => FieldValue::Flag(device.is_solid),
    }
}

/// Gives a device one setting. An error says what the value must be.
fn set(
    setting: DeviceSetting,
    value: &FieldValue,
    device: &mut Device,
    at: Pos,
) -> Result<(), &'static str> {
    let in_parts = |parts: f64| value.number().map(|number| (number * parts).round() as i32);
    match (setting, value) {
        (DeviceSetting::Height, _) => device.height = value.whole()?,
        (DeviceSetting::Width, _) => device.width = value.whole()?,
        (DeviceSetting::Period, _) => device.period = in_parts(TICKS_PER_SECOND)?,
        (DeviceSetting::Offset, _) => device.offset = in_parts(TICKS_PER_SECOND)?,
        (DeviceSetting::Rest, _) => device.rest = in_parts(TICKS_PER_SECOND)?,
        (DeviceSetting::Speed, _) => device.speed = in_parts(100.0)?,
        (DeviceSetting::Facing, _) => {
            let place = value.place_among(&DIRECTIONS).ok_or("east, west, north or south")?;
            device.facing = Dir::ALL[place];
        }
        (DeviceSetting::Button, FieldValue::Tile(x, y)) => {
            device.button = Pos::new(x.saturating_sub(at.x), y.saturating_sub(at.y));
        }
        (DeviceSetting::Button, _) => return Err("a tile, as \"at\" is"),
        (DeviceSetting::IsSolid, &FieldValue::Flag(is_solid)) => device.is_solid = is_solid,
        (DeviceSetting::IsSolid, _) => return Err("true or false"),
    }
    Ok(())
}

/// An error here ends a sentence that begins with the thing's name.
impl ThingRecord {
    /// The settings that the file gives.
    fn settings(&self) -> impl Iterator<Item = (DeviceSetting, &FieldValue)> {
        let fields = [
            (DeviceSetting::Height, &self.height),
            (DeviceSetting::Width, &self.width),
            (DeviceSetting::Period, &self.seconds),
            (DeviceSetting::Offset, &self.offset),
            (DeviceSetting::Rest, &self.rest),
            (DeviceSetting::Facing, &self.facing),
            (DeviceSetting::Speed, &self.speed),
            (DeviceSetting::Button, &self.button),
            (DeviceSetting::IsSolid, &self.solid),
        ];
        fields.into_iter().filter_map(|(setting, value)| Some((setting, value.as_ref()?)))
    }

    pub(super) fn put_device(&mut self, device: &Device, at: Pos) {
        self.size = Some((device.size.width, device.size.height));
        for &setting in device.kind.settings() {
            let field = match setting {
                DeviceSetting::Height => &mut self.height,
                DeviceSetting::Width => &mut self.width,
                DeviceSetting::Period => &mut self.seconds,
                DeviceSetting::Offset => &mut self.offset,
                DeviceSetting::Rest => &mut self.rest,
                DeviceSetting::Facing => &mut self.facing,
                DeviceSetting::Speed => &mut self.speed,
                DeviceSetting::Button => &mut self.button,
                DeviceSetting::IsSolid => &mut self.solid,
            };
            *field = Some(value_of(setting, device, at));
        }
    }

    /// Refuses a setting that is not among those of the thing's kind, or a misspelling of one.
    pub(super) fn check_settings(&self, allowed: &[DeviceSetting]) -> Result<(), String> {
        let names: Vec<_> = allowed.iter().copied().map(name_of).collect();
        if let Some((setting, _)) = self.settings().find(|(it, _)| !allowed.contains(it)) {
            let known = if names.is_empty() { "none".to_owned() } else { names.join(", ") };
            return Err(format!("cannot have \"{}\"; its settings are: {known}", name_of(setting)));
        }
        check_spelling(&self.unknown_fields, &names).map_err(|it| format!("is misspelt: {it}"))
    }

    /// The device that this describes. [`crate::World::validate`] checks the settings' ranges.
    pub(super) fn device(&self, kind: DeviceKind) -> Result<Device, String> {
        self.check_settings(kind.settings())?;
        for (name, is_given) in [("needs", self.needs.is_some()), ("to", self.to.is_some())] {
            if is_given {
                return Err(format!("cannot have \"{name}\"; no device has it"));
            }
        }
        let only_size = matches!(kind, DeviceKind::Hook | DeviceKind::Refill).then_some((1, 1));
        let (width, height) = self.size.or(only_size).ok_or("lacks \"size\"")?;
        let mut device = Device::new(kind, Size::new(width, height));
        for (setting, value) in self.settings() {
            set(setting, value, &mut device, Pos::new(self.at.0, self.at.1)).map_err(|wanted| {
                format!("has \"{}\" {value}; it must be {wanted}", name_of(setting))
            })?;
        }
        // What is left out follows what is given.
        if self.seconds.is_none() {
            device = device.with_usual_period();
        }
        if kind == DeviceKind::Jet && self.rest.is_none() {
            device.rest = device.period * 2 / 3;
        }
        Ok(device)
    }
}
