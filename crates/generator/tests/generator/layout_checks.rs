//! Makes room graphs for the tests, and measures them without the generator's help.

use std::collections::BTreeSet;

use keyhollow_generator::{Config, generate_layout};
use keyhollow_world::{Dir, KeyId, KeySet, Layout, Passage, RoomId, Seed};

/// The `gates` section with which the passes add no gate and no link.
pub(crate) const NO_EXTRAS: &str =
    "gates: (one_way: 0, old_keys: 0, combination: 0, two_faced: 0, shortcuts: 0, teleporters: 0)";

/// The layouts of the first seeds. Each has passed the graph check, and [`flaw`] finds nothing.
pub(crate) fn layouts(text: &str, seeds: usize) -> Vec<Layout> {
    let config = Config::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    let layout = |seed: usize| {
        let layout = generate_layout(&config, &Seed::new(&seed.to_string()))
            .unwrap_or_else(|error| panic!("{text}, seed {seed}: {error}"));
        assert_eq!(flaw(&layout), None, "{text}, seed {seed}");
        layout
    };
    (0..seeds).map(layout).collect()
}

/// Asserts that a config gives no layout, and that the error has each of these words.
pub(crate) fn assert_refused(text: &str, words: &[&str]) {
    let error = match Config::parse(text) {
        Ok(config) => generate_layout(&config, &Seed::new("0")).expect_err(text).to_string(),
        Err(error) => error.to_string(),
    };
    assert!(words.iter().all(|word| error.contains(word)), "{text}: {error}");
}

/// What is wrong with a layout, of the things that the graph check does not ask.
pub(crate) fn flaw(layout: &Layout) -> Option<&'static str> {
    let overlaps = (layout.rooms())
        .any(|(id, room)| room.cells.iter().any(|&cell| layout.room_at(cell) != Some(id)));
    let all = Explored::without(layout, KeySet::EMPTY);
    let can_be_skipped = |key: KeyId| {
        let explored = Explored::without(layout, key.into());
        explored.rooms[layout.goal.index()]
            || layout.order.iter().any(|&(a, b)| a == key && explored.keys.contains(b))
    };
    if overlaps {
        Some("two rooms overlap")
    } else if all.keys != layout.keys.all() {
        Some("a key is nowhere to be found")
    } else if all.rooms.contains(&false) {
        Some("a room cannot be entered")
    } else if layout.placed_keys().iter().any(can_be_skipped) {
        Some("one who returns to visited rooms at will can skip a key")
    } else {
        None
    }
}

/// All that a player can get to who may return to any visited room.
pub(crate) struct Explored {
    pub keys: KeySet,
    pub rooms: Vec<bool>,
}

impl Explored {
    /// For one who never takes some keys.
    pub(crate) fn without(layout: &Layout, shunned: KeySet) -> Self {
        Self::avoiding(layout, shunned, None)
    }

    /// For one who never enters a room either.
    pub(crate) fn avoiding(layout: &Layout, shunned: KeySet, avoided: Option<RoomId>) -> Self {
        let (mut keys, mut rooms) = (layout.start_keys, vec![false; layout.room_count()]);
        let (mut next, mut shut) = (vec![layout.start], Vec::<Passage>::new());
        while !next.is_empty() {
            while let Some(room) = next.pop() {
                if Some(room) == avoided
                    || std::mem::replace(&mut rooms[room.index()], true)
                    || room == layout.goal
                {
                    continue;
                }
                keys |= layout[room].keys - shunned;
                for exit in layout.exits(room) {
                    if keys.covers(exit.needs) { next.push(exit.to) } else { shut.push(exit) }
                }
            }
            next.extend(shut.extract_if(.., |exit| keys.covers(exit.needs)).map(|exit| exit.to));
        }
        Self { keys, rooms }
    }
}

/// Whether a gate of a key can be met before the key's room is entered.
pub(crate) fn is_lock_met_first(layout: &Layout, key: KeyId) -> bool {
    let explored = Explored::avoiding(layout, key.into(), Some(home(layout, key)));
    layout.passages().any(|way| way.needs.contains(key) && explored.rooms[way.from.index()])
}

/// Whether one key can be had without another.
pub(crate) fn can_precede(layout: &Layout, first: &str, second: &str) -> bool {
    Explored::without(layout, key(layout, second).into()).keys.contains(key(layout, first))
}

pub(crate) fn key(layout: &Layout, name: &str) -> KeyId {
    layout.keys.named(name).expect(name)
}

/// The room that a key lies in.
pub(crate) fn home(layout: &Layout, key: KeyId) -> RoomId {
    layout.rooms().find(|(_, room)| room.keys.contains(key)).expect("the key is placed").0
}

/// What the way back through a passage needs, if there is one.
pub(crate) fn way_back(layout: &Layout, way: Passage) -> Option<KeySet> {
    layout.exits(way.to).find(|back| back.to == way.from).map(|back| back.needs)
}

/// The pairs of rooms that are joined in either direction.
pub(crate) fn links(layout: &Layout) -> BTreeSet<(RoomId, RoomId)> {
    layout.passages().map(|way| (way.from.min(way.to), way.from.max(way.to))).collect()
}

/// A side of its room that a passage could leave by. A teleporter between far rooms has none.
pub(crate) fn side(layout: &Layout, way: Passage) -> Option<Dir> {
    let cells = &layout[way.from].cells;
    let faces = |&side: &Dir| cells.iter().any(|at| layout.room_at(at.step(side)) == Some(way.to));
    Dir::ALL.into_iter().find(faces)
}

/// The width and height of a room, in screens.
pub(crate) fn size(layout: &Layout, room: RoomId) -> (usize, usize) {
    let cells = layout[room].cells.iter();
    let (columns, rows): (BTreeSet<_>, BTreeSet<_>) = cells.map(|cell| (cell.x, cell.y)).unzip();
    (columns.len(), rows.len())
}

/// How many in a hundred of the items pass a test.
pub(crate) fn percent<T>(items: impl IntoIterator<Item = T>, test: impl Fn(T) -> bool) -> usize {
    let results: Vec<bool> = items.into_iter().map(test).collect();
    100 * results.iter().filter(|&&passed| passed).count() / results.len()
}

/// A `progression` section with coloured keys in a chain, `count` with the start key.
pub(crate) fn chain(count: usize) -> String {
    let links: String = (1..count).map(|key| format!(r#""k{}": "k{key}","#, key - 1)).collect();
    format!(r#"progression: (start: "k0", unlocks: {{{links}}})"#)
}

#[test]
fn each_kind_of_flaw_is_found() {
    let sound = layouts("()", 1).remove(0);
    let damaged = |damage: fn(&mut Layout)| {
        let mut layout = sound.clone();
        damage(&mut layout);
        flaw(&layout).expect("the damage is found")
    };
    assert!(damaged(|it| _ = it.add_room(it[it.start].clone())).contains("overlap"));
    assert!(damaged(|it| _ = it.add_room(Default::default())).contains("entered"));
    assert!(damaged(|it| it.start = it.goal).contains("nowhere"));
    assert!(damaged(|it| it.add_passage(it.start, it.goal, KeySet::EMPTY)).contains("skip"));
}
