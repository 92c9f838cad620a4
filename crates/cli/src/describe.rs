//! Words for what a world file holds.

use keyhollow_world::file::Contents;

/// What a world or a layout is, in a few words.
pub(crate) fn describe_contents(contents: &Contents) -> String {
    let layout = contents.layout();
    let counts = format!(
        "{} and {}",
        counted(layout.room_count(), "room"),
        counted(layout.placed_keys().len(), "key")
    );
    match contents {
        Contents::Layout(_) => format!("a layout of {counts}"),
        Contents::World(world) => {
            let size = world.tiles.bounds().size();
            let words = format!("a world of {counts}, {} by {} tiles", size.width, size.height);
            match world.devices().count() {
                0 => words,
                devices => format!("{words}, with {}", counted(devices, "device")),
            }
        }
    }
}

/// A number with its noun, such as "1 room" or "2 rooms".
pub(crate) fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
