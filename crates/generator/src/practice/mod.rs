//! The practice world: a drawn row of rooms that shows each device and each ability in turn.
//!
//! `rooms.txt` holds the rooms from left to right, each under the name of its biome. Its marks are
//! those of [`DEVICES`] and [`ABILITIES`], and those that [`with_tuned_devices`] gives a meaning.

use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Ability, Biome, Device, Dir, Layout, Pos, Rect, Size, Tile, World};

const ROOMS: &str = include_str!("rooms.txt");
const SCREEN: Size = Size::new(32, 20);

/// The marks of the devices that have their usual settings.
const DEVICES: [(char, &str); 10] = [
    ('p', "spring"),
    ('l', "ladder"),
    ('c', "crumble"),
    ('m', "mover"),
    ('j', "jet"),
    ('w', "saw"),
    ('r', "refill"),
    ('i', "ivy"),
    ('h', "hook"),
    ('u', "updraft"),
];

/// The marks of the abilities. The way out of each one's room needs it.
const ABILITIES: [(char, Ability); 6] = [
    ('1', Ability::Shrink),
    ('2', Ability::Dash),
    ('3', Ability::WallJump),
    ('4', Ability::Grapple),
    ('5', Ability::Glide),
    ('6', Ability::DoubleJump),
];

/// The room whose water flows.
const CURRENT_ROOM: i32 = 5;

/// A world with no enemies that shows every ability and device in turn. It is always the same, and
/// it passes the proof like any other.
pub fn practice_world() -> World {
    let rooms: Vec<Vec<_>> = ROOMS.split("\n\n").map(|room| room.lines().collect()).collect();
    let row = |y: i32| rooms.iter().map(|lines| lines[y as usize + 1]).collect::<String>();
    let drawing = (0..SCREEN.height).map(row).collect::<Vec<_>>().join("\n");

    let mut sketch = with_tuned_devices(Sketch::of_format_2(&drawing)).rooms(rooms.len() as i32, 1);
    for (mark, name) in DEVICES {
        sketch = sketch.device(mark, name);
    }
    let mut needs = vec![Vec::new(); rooms.len()];
    for (mark, ability) in ABILITIES {
        needs[(sketch.find(mark).x / SCREEN.width) as usize].push(ability.name());
        sketch = sketch.key(mark, ability.name());
    }
    for (room, needs) in needs.iter().enumerate().take(rooms.len() - 1) {
        sketch = sketch.passage(room, room + 1, needs);
    }

    let mut world = sketch.world();
    let biome = |lines: &Vec<&str>| ron::from_str(lines[0]).expect("each room names its biome");
    world.layout = with_biomes(&world.layout, rooms.iter().map(biome));
    // A saw that goes round is drawn as a block, and has rock inside its path.
    let loops: Vec<_> = world.devices().filter(|(.., device)| device.is_loop()).collect();
    for at in loops.into_iter().flat_map(|(_, tiles, _)| tiles.grown(-1).tiles()) {
        world.tiles[at] = Tile::Solid;
    }
    world
}

fn with_tuned_devices(sketch: Sketch) -> Sketch {
    let button = |button: char, blocks: char| {
        let (button, blocks) = (sketch.find(button), sketch.find(blocks));
        Pos::new(button.x - blocks.x, button.y - blocks.y)
    };
    let (bridge, wall) = (button('a', 'A'), button('b', 'B'));
    let water = |x, y, width, height| {
        Rect::new(Pos::new(CURRENT_ROOM * SCREEN.width + x, y), Size::new(width, height))
    };
    let flowing = |facing| move |it: &mut Device| (it.facing, it.speed) = (facing, 750);
    sketch
        .device_with('A', "switch", |it| (it.button, it.is_solid) = (bridge, false))
        .device_with('B', "switch", |it| it.button = wall)
        .device_with('J', "jet", |it| (it.facing, it.offset) = (Dir::South, 90))
        .device_with('k', "jet", |it| it.offset = 45)
        .device('W', "saw")
        .device_over(water(9, 16, 14, 3), "current", flowing(Dir::East))
        .device_over(water(23, 11, 4, 8), "current", flowing(Dir::North))
}

/// A layout with a biome for each of its rooms in turn. Each change of biome begins a region.
fn with_biomes(plain: &Layout, biomes: impl Iterator<Item = Biome>) -> Layout {
    let mut layout = Layout::new(plain.keys.clone());
    (layout.start, layout.goal) = (plain.start, plain.goal);
    let (mut region, mut last) = (0, None);
    for ((_, room), biome) in plain.rooms().zip(biomes) {
        region += usize::from(last.replace(biome).is_some_and(|last| last != biome));
        let mut room = room.clone();
        (room.biome, room.region) = (biome, region);
        layout.add_room(room);
    }
    plain.passages().for_each(|way| layout.add_passage(way.from, way.to, way.needs));
    layout
}
