//! Devices as they stand in a world, and a room that holds every device and shape of hazard.

use keyhollow_assets::art::{self, DeviceLook};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Device, DeviceKind, Dir, Pos, Rect, Size, World};

const SHOWROOM: &str = "
    ##############################
    #...^^^^....J.........####^^^#
    #i..........J..h...r..####..^#
    #i..........J...........I#..^#
    #i..mmmmmmm.....www.....I#..^#
    #i..mmmmmmm.....www..^^.I#...#
    #i..............www..^^...uu.#
    #^..ccc..l==..............uu.#
    #^.......l...KKK#..BB.bb..uu.#
    #^.......l......#..BB.bb..uu.#
    #....^...l...j............uu.#
    #........l...j..S.........uu.#
    #.s......l...j.....^^.....uu.#
    ###....##############.#....###
    ###^^^^###~~~~~~~~~##^#^^^^###
    ##########~~~~~~~~~####^^^^###
    ##############################";

/// One screen with everything in it.
pub(crate) fn showroom() -> World {
    let marks = [('s', "spring"), ('c', "crumble"), ('m', "mover"), ('u', "updraft")];
    let more = [('l', "ladder"), ('i', "ivy"), ('I', "ivy"), ('h', "hook"), ('j', "jet")];
    let last = [('w', "saw"), ('r', "refill")];
    let marks = marks.into_iter().chain(more).chain(last);
    marks
        .fold(Sketch::of_format_2(SHOWROOM), |sketch, (mark, name)| sketch.device(mark, name))
        .device_with('J', "jet", |jet| jet.facing = Dir::South)
        .device_with('K', "jet", |jet| jet.facing = Dir::West)
        .device_with('B', "switch", |it| it.button = Pos::new(-1, 4))
        .device_with('b', "switch", |it| (it.is_solid, it.button) = (false, Pos::new(-5, 4)))
        .device_over(Rect::new(Pos::new(10, 14), Size::new(9, 2)), "current", |_| {})
        .world()
}

/// The parts of a device that covers `block`, each with its own tiles. A jet that blows down
/// is shown warning, and any other burning.
pub(crate) fn parts(world: &World, device: Device, block: Rect) -> Vec<(DeviceLook, Rect)> {
    use DeviceLook::*;
    let tile = |at| Rect::spanning(at, at);
    match device.kind {
        DeviceKind::Spring => vec![(Spring, block)],
        DeviceKind::Crumble => vec![(Ledge, block)],
        DeviceKind::Mover => {
            let spare =
                if device.facing == Dir::West { device.size.width - device.width } else { 0 };
            let platform = Rect::new(block.min.offset(spare, 0), Size::new(device.width, 1));
            vec![(Track(device.width, device.facing), block), (Mover, platform)]
        }
        DeviceKind::Updraft => vec![(Updraft, block)],
        DeviceKind::Ladder => vec![(Ladder, block)],
        DeviceKind::Ivy => {
            let strips = art::ivy_strips(&world.tiles, block).into_iter();
            strips.map(|(strip, wall)| (Ivy(wall), strip)).collect()
        }
        DeviceKind::Hook => vec![(Hook, block)],
        DeviceKind::Jet if device.facing == Dir::South => vec![(Sputter(device.facing), block)],
        DeviceKind::Jet => vec![(Flame(device.facing), block)],
        DeviceKind::Saw => vec![(Rail, block), (Saw, tile(block.min))],
        DeviceKind::Refill => vec![(Refill, block)],
        DeviceKind::Current => vec![(Current(device.facing), block)],
        DeviceKind::Switch => {
            let button = tile(block.min.offset(device.button.x, device.button.y));
            vec![(if device.is_solid { Blocks } else { BlocksGone }, block), (ButtonUp, button)]
        }
    }
}
