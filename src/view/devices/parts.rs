//! The parts that each kind of device is drawn in, and how each looks at every stage.

use bevy::prelude::*;
use keyhollow_assets::art::{self, DeviceLook};
use keyhollow_motion::DeviceStage;
use keyhollow_world::{Device as Settings, DeviceKind, Dir, Grid, Pos, Rect as Tiles, Size, Tile};

use crate::play::{CurrentWorld, Device};
use crate::view::Depth;
use crate::view::darkness::Glimmer;

/// One picture of a device.
#[derive(Component)]
pub(super) struct Part {
    role: Role,
    /// The tiles that it covers. Of a part that moves, only their size counts.
    pub tiles: Tiles,
    /// How it looked in the last frame.
    pub shown: Option<DeviceLook>,
}

#[derive(Clone, Copy)]
enum Role {
    Still(DeviceLook),
    Moving(DeviceLook),
    Ledge,
    Jet,
    Lava,
    Refill,
    Blocks,
    Button,
}

impl Part {
    pub(super) fn all_of(device: Settings, all: Tiles, tiles: &Grid<Tile>) -> Vec<Self> {
        use DeviceLook::*;
        use Role::{Moving, Still};
        let row = |at, columns| Tiles::new(at, Size::new(columns, 1));
        let parts = match device.kind {
            DeviceKind::Spring => vec![(Still(Spring), all)],
            DeviceKind::Crumble => vec![(Role::Ledge, all)],
            DeviceKind::Mover => vec![
                (Still(Track(device.width, device.facing)), all),
                (Moving(Mover), row(all.min, device.width)),
            ],
            DeviceKind::Updraft => vec![(Still(Updraft), all)],
            DeviceKind::Ladder => vec![(Still(Ladder), all)],
            DeviceKind::Ivy => (art::ivy_strips(tiles, all).into_iter())
                .map(|(strip, wall)| (Still(Ivy(wall)), strip))
                .collect(),
            DeviceKind::Hook => vec![(Still(Hook), all)],
            DeviceKind::Jet if is_lava(device) => {
                // The lowest layer reaches into a bed of lava, which fills only half its tiles.
                let under = row(Pos::new(all.min.x, all.max.y + 1), device.size.width);
                let is_on_bed =
                    under.tiles().all(|at| tiles.tile(at).hurts() || tiles.tile(at).blocks());
                vec![(Role::Lava, if is_on_bed { all.union(under) } else { all })]
            }
            DeviceKind::Jet => vec![(Role::Jet, all)],
            DeviceKind::Saw => vec![(Still(Rail), all), (Moving(Saw), row(all.min, 1))],
            DeviceKind::Refill => vec![(Role::Refill, all)],
            DeviceKind::Current => vec![(Still(Current(device.facing)), all)],
            DeviceKind::Switch => {
                let button = all.min.offset(device.button.x, device.button.y);
                vec![(Role::Blocks, all), (Role::Button, row(button, 1))]
            }
        };
        parts.into_iter().map(|(role, tiles)| Self { role, tiles, shown: None }).collect()
    }

    pub(super) const fn moves(&self) -> bool {
        matches!(self.role, Role::Moving(_))
    }

    pub(super) fn look(&self, device: &Device) -> DeviceLook {
        use DeviceLook::*;
        use DeviceStage::{Active, Gone, Ready, Returning, Warning};
        let (facing, state) = (device.settings.facing, device.state);
        match (self.role, state.stage) {
            (Role::Still(look) | Role::Moving(look), _) => look,
            (Role::Ledge, Ready) => Ledge,
            (Role::Ledge, Warning) => LedgeShaking,
            (Role::Ledge, _) => LedgeGone,
            (Role::Jet, Active) => Flame(facing),
            (Role::Jet, Warning) => Sputter(facing),
            (Role::Jet, _) => Nozzle(facing),
            (Role::Lava, Active) => Lava,
            (Role::Lava, Warning) => LavaWelling,
            (Role::Lava, _) => LavaDrained,
            (Role::Refill, Ready) => Refill,
            (Role::Refill, _) => RefillSpent,
            (Role::Blocks, Gone) => BlocksGone,
            (Role::Blocks, Returning) => BlocksComing,
            (Role::Blocks, Warning) => BlocksGoing,
            (Role::Blocks, _) => Blocks,
            (Role::Button, _) if state.is_thrown => ButtonDown,
            (Role::Button, _) => ButtonUp,
        }
    }
}

/// Whether it is a layer of rising lava: a jet that faces north, and is far wider than it is high.
pub(super) fn is_lava(device: Settings) -> bool {
    const LEAST_WIDTHS: i32 = 4;
    device.kind == DeviceKind::Jet
        && device.facing == Dir::North
        && device.size.width >= LEAST_WIDTHS * device.size.height
}

/// The tiles in `block` where devices leave no room for a decoration. Weed may grow in a current.
pub(in crate::view) fn tiles_kept_clear(block: Tiles, current: &CurrentWorld) -> Vec<Tiles> {
    let devices =
        current.course.devices().iter().filter(|it| it.device.kind != DeviceKind::Current);
    // A switch's button may be far from its blocks.
    let near =
        devices.filter(|it| it.device.kind == DeviceKind::Switch || it.tiles.overlaps(block));
    let parts = near.flat_map(|it| Part::all_of(it.device, it.tiles, &current.world.tiles));
    parts.map(|part| part.tiles).filter(|tiles| tiles.overlaps(block)).collect()
}

pub(super) const fn depth(look: DeviceLook) -> Depth {
    use DeviceLook::*;
    match look {
        Track(..) | Rail | Updraft | Current(_) => Depth::Track,
        Ladder | Ivy(_) | Hook => Depth::Handhold,
        Saw | Nozzle(_) | Sputter(_) | Flame(_) => Depth::Danger,
        LavaDrained | LavaWelling | Lava | LavaDeep => Depth::RisingLava,
        _ => Depth::Device,
    }
}

/// How a part shows in the dark. What hurts is brightest, and what only marks a way is dimmest.
pub(super) fn glimmer(look: DeviceLook, half_size: Vec2) -> Glimmer {
    use DeviceLook::*;
    let strength = match look {
        Flame(_) | Lava | LavaDeep => 1.0,
        Saw | Sputter(_) | LavaWelling | Refill | Hook => 0.7,
        LavaDrained => 0.0,
        Track(..) | Rail => 0.06,
        Updraft | Current(_) | Nozzle(_) | LedgeGone | BlocksGone | RefillSpent => 0.2,
        _ => 0.4,
    };
    let area = Rect::from_center_half_size(Vec2::ZERO, half_size);
    Glimmer { area, strength }
}
