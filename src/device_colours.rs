//! The colour of each device on the map and in the designer's views.

use keyhollow_world::{DeviceKind, Pos, Rect, Thing, ThingKind};

use crate::play::button_of;

/// The blocks of tiles that stand for a device, each with its red, green, blue and opacity. A thing
/// of another kind has none.
pub(crate) fn marks_of(thing: &Thing) -> Vec<(Rect, [u8; 4])> {
    let ThingKind::Device(device) = thing.kind else { return Vec::new() };
    let (tiles, colour) = (thing.tiles(), colour_of(device.kind));
    let Rect { min, max } = tiles;
    let mut blocks = vec![tiles];
    if device.is_loop() {
        let corners = [min, Pos::new(max.x, min.y), max, Pos::new(min.x, max.y), min];
        blocks = corners.windows(2).map(|ends| Rect::spanning(ends[0], ends[1])).collect();
    }
    blocks.extend(button_of(device, tiles).map(|button| Rect::spanning(button, button)));
    blocks.into_iter().map(|block| (block, colour)).collect()
}

/// What fills or sweeps open space lets the room show through.
const fn colour_of(kind: DeviceKind) -> [u8; 4] {
    match kind {
        DeviceKind::Spring => [255, 232, 64, 255],
        DeviceKind::Crumble => [240, 152, 96, 255],
        DeviceKind::Mover => [112, 224, 255, 170],
        DeviceKind::Updraft => [240, 252, 255, 110],
        DeviceKind::Ladder => [240, 192, 120, 255],
        DeviceKind::Ivy => [112, 248, 96, 255],
        DeviceKind::Hook => [240, 192, 255, 255],
        DeviceKind::Jet => [255, 136, 32, 200],
        DeviceKind::Saw => [255, 68, 80, 200],
        DeviceKind::Refill => [128, 255, 192, 255],
        DeviceKind::Current => [184, 232, 255, 110],
        DeviceKind::Switch => [255, 120, 224, 255],
    }
}
