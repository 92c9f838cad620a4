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
            format!("a world of {counts}, {} by {} tiles", size.width, size.height)
        }
    }
}

/// A number with its noun, such as "1 room" or "2 rooms".
pub(crate) fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
