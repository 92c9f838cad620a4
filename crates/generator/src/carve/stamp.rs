//! Stamps: exact geometry that is drawn once, and then put anywhere, either way round.

use keyhollow_world::{Device, DeviceKind, Dir, Door, Pos, Rect, Size, ThingKind, Tile};

use super::canvas::{Protection, RoomCanvas};
use super::needs::Needs;

/// The block between two corners.
pub(super) fn block(x0: i32, y0: i32, x1: i32, y1: i32) -> Rect {
    Rect::spanning(Pos::new(x0, y0), Pos::new(x1, y1))
}

/// Whether fewer than `gap` tiles lie between two blocks.
pub(super) fn are_closer_than(a: Rect, b: Rect, gap: i32) -> bool {
    a.grown(gap).overlaps(b)
}

/// A door as it is in a mirror that swaps left and right.
pub(super) fn mirrored(door: Door) -> Door {
    door.with(Dir::East, door.needs(Dir::West)).with(Dir::West, door.needs(Dir::East))
}

/// What a block of a stamp is made of. Later kinds are drawn over earlier ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Material {
    /// Air that later steps may build in.
    LooseAir,
    /// A floor that may become a platform.
    LooseFloor,
    /// Rock that is never dug.
    Rock,
    /// Air inside a gate.
    GateAir,
    /// Air that stays air, and is part of the room.
    RoomAir,
    /// A platform inside a gate.
    GatePlatform,
    /// A hazard inside a gate.
    GateHazard,
    /// A platform that is part of the room.
    RoomPlatform,
}

impl Material {
    pub(super) fn tile(self) -> Tile {
        match self {
            Self::LooseFloor | Self::Rock => Tile::Solid,
            Self::LooseAir | Self::GateAir | Self::RoomAir => Tile::Air,
            Self::GatePlatform | Self::RoomPlatform => Tile::Platform,
            Self::GateHazard => Tile::Hazard,
        }
    }

    fn protection(self) -> Protection {
        match self {
            Self::LooseAir => Protection::Free,
            Self::LooseFloor => Protection::Floor,
            Self::RoomAir | Self::RoomPlatform => Protection::Fixed,
            Self::Rock | Self::GateAir | Self::GatePlatform | Self::GateHazard => {
                Protection::Sealed
            }
        }
    }
}

/// Blocks of tiles, the doors and devices among them, and the place where the room joins them.
#[derive(Clone, Debug, Default)]
pub(super) struct Stamp {
    /// Sorted by material.
    blocks: Vec<(Material, Rect)>,
    doors: Vec<(Rect, Door)>,
    devices: Vec<(Rect, Device)>,
    /// The standing place where the rest of the room joins it.
    pub anchor: Pos,
    /// Where the thing that it was built for stands.
    pub thing_at: Pos,
    /// Whether its mouth lies at the foot of a gate that is climbed.
    pub has_climb: bool,
}

impl Stamp {
    pub(super) fn draw(&mut self, material: Material, tiles: Rect) {
        let slot = self.blocks.partition_point(|&(earlier, _)| earlier <= material);
        self.blocks.insert(slot, (material, tiles));
    }

    /// Air with a wall of rock all round it. Other air of the stamp breaks through that wall.
    pub(super) fn tunnel(&mut self, tiles: Rect) {
        self.draw(Material::Rock, tiles.grown(1));
        self.draw(Material::GateAir, tiles);
    }

    /// A door over `tiles` that takes the given keys in each direction.
    pub(super) fn door(&mut self, tiles: Rect, ways: [(Dir, Needs); 2]) {
        let shut = Door::shut(tiles.size());
        self.doors
            .push((tiles, ways.iter().fold(shut, |door, &(dir, keys)| door.with(dir, keys.0))));
    }

    /// A device over `tiles`, with its usual settings.
    pub(super) fn device(&mut self, kind: DeviceKind, tiles: Rect) {
        self.devices.push((tiles, Device::new(kind, tiles.size())));
    }

    pub(super) fn blocks(&self) -> impl Iterator<Item = (Material, Rect)> + '_ {
        self.blocks.iter().copied()
    }

    pub(super) fn bounds(&self) -> Rect {
        let anchor = Rect::new(self.anchor, Size::new(1, 1));
        self.blocks.iter().fold(anchor, |bounds, &(_, tiles)| bounds.union(tiles))
    }

    /// This stamp with its `[0, 0]` at `origin`; mirrored if `facing` is -1.
    pub(super) fn placed(&self, origin: Pos, facing: i32) -> Self {
        let pos = |at: Pos| origin.offset(at.x * facing, at.y);
        let rect = |tiles: Rect| Rect::spanning(pos(tiles.min), pos(tiles.max));
        let turned = |door: Door| if facing < 0 { mirrored(door) } else { door };
        let faced = |device: Device| if facing < 0 { device.mirrored() } else { device };
        Self {
            blocks: self.blocks().map(|(material, tiles)| (material, rect(tiles))).collect(),
            doors: self.doors.iter().map(|&(tiles, door)| (rect(tiles), turned(door))).collect(),
            devices: self.devices.iter().map(|&(tiles, it)| (rect(tiles), faced(it))).collect(),
            anchor: pos(self.anchor),
            thing_at: pos(self.thing_at),
            has_climb: self.has_climb,
        }
    }

    /// Draws it on a room, which must from then on be joined to its anchor.
    pub(super) fn apply(&self, canvas: &mut RoomCanvas) {
        for (material, tiles) in self.blocks() {
            tiles.tiles().for_each(|at| canvas.set(at, material.tile(), material.protection()));
        }
        let doors = self.doors.iter().map(|&(tiles, door)| (ThingKind::Door(door), tiles.min));
        let devices = self.devices.iter().map(|&(tiles, it)| (ThingKind::Device(it), tiles.min));
        canvas.things.extend(doors.chain(devices));
        canvas.anchors.push(self.anchor);
        canvas.climb_feet.extend(self.has_climb.then_some(self.anchor));
        canvas.taken.push(self.bounds());
    }
}
