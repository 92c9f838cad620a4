//! The public API of `keyhollow_world` 0.1.0.
//! Written by `scripts/record_api.py`. Do not edit.

use keyhollow_world::file as _;
use keyhollow_world::sketch as _;
use keyhollow_world::text as _;

use crate::has_type;

fn Biome_variants(it: keyhollow_world::Biome) {
    match it {
        keyhollow_world::Biome::Meadow => {}
        keyhollow_world::Biome::Ruins => {}
        keyhollow_world::Biome::Crystal => {}
        keyhollow_world::Biome::Cistern => {}
        keyhollow_world::Biome::Ember => {}
        _ => {}
    }
}

fn Biome_ALL() {
    const { has_type::<&[keyhollow_world::Biome]>(keyhollow_world::Biome::ALL) }
}

fn Biome_LANTERN_SECONDS() {
    const { has_type::<u32>(keyhollow_world::Biome::LANTERN_SECONDS) }
}

const fn Biome_is_dark(it: keyhollow_world::Biome) -> bool {
    let _: fn(keyhollow_world::Biome) -> bool = keyhollow_world::Biome::is_dark;
    it.is_dark()
}

fn Biome_traits(
    it: keyhollow_world::Biome,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ Ord
+ PartialEq
+ PartialOrd
+ Send
+ Sync
+ Unpin
+ serde::Serialize
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Biome_traits_2<'de>(it: keyhollow_world::Biome) -> impl serde::Deserialize<'de> {
    it
}

fn Cell_fields(it: keyhollow_world::Cell) {
    let keyhollow_world::Cell { x, y } = it;
    has_type::<i32>(x);
    has_type::<i32>(y);
}

const fn Cell_new(arg_0: i32, arg_1: i32) -> keyhollow_world::Cell {
    let _: fn(i32, i32) -> keyhollow_world::Cell = keyhollow_world::Cell::new;
    keyhollow_world::Cell::new(arg_0, arg_1)
}

const fn Cell_offset(it: keyhollow_world::Cell, arg_1: i32, arg_2: i32) -> keyhollow_world::Cell {
    let _: fn(keyhollow_world::Cell, i32, i32) -> keyhollow_world::Cell =
        keyhollow_world::Cell::offset;
    it.offset(arg_1, arg_2)
}

const fn Cell_step(
    it: keyhollow_world::Cell,
    arg_1: keyhollow_world::Dir,
) -> keyhollow_world::Cell {
    let _: fn(keyhollow_world::Cell, keyhollow_world::Dir) -> keyhollow_world::Cell =
        keyhollow_world::Cell::step;
    it.step(arg_1)
}

const fn Cell_neighbours(it: keyhollow_world::Cell) -> [keyhollow_world::Cell; 4] {
    let _: fn(keyhollow_world::Cell) -> [keyhollow_world::Cell; 4] =
        keyhollow_world::Cell::neighbours;
    it.neighbours()
}

const fn Cell_distance(it: keyhollow_world::Cell, arg_1: keyhollow_world::Cell) -> i32 {
    let _: fn(keyhollow_world::Cell, keyhollow_world::Cell) -> i32 =
        keyhollow_world::Cell::distance;
    it.distance(arg_1)
}

const fn Cell_tiles(
    it: keyhollow_world::Cell,
    arg_1: keyhollow_world::Size,
) -> keyhollow_world::Rect {
    let _: fn(keyhollow_world::Cell, keyhollow_world::Size) -> keyhollow_world::Rect =
        keyhollow_world::Cell::tiles;
    it.tiles(arg_1)
}

fn Cell_traits(
    it: keyhollow_world::Cell,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ Ord
+ PartialEq
+ PartialOrd
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::fmt::Display
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Dir_variants(it: keyhollow_world::Dir) {
    match it {
        keyhollow_world::Dir::East => {}
        keyhollow_world::Dir::West => {}
        keyhollow_world::Dir::North => {}
        keyhollow_world::Dir::South => {}
    }
}

const _: () = {
    assert!(keyhollow_world::Dir::East as isize == 0);
    assert!(keyhollow_world::Dir::West as isize == 1);
    assert!(keyhollow_world::Dir::North as isize == 2);
    assert!(keyhollow_world::Dir::South as isize == 3);
};

fn Dir_ALL() {
    const { has_type::<[keyhollow_world::Dir; 4]>(keyhollow_world::Dir::ALL) }
}

const fn Dir_opposite(it: keyhollow_world::Dir) -> keyhollow_world::Dir {
    let _: fn(keyhollow_world::Dir) -> keyhollow_world::Dir = keyhollow_world::Dir::opposite;
    it.opposite()
}

const fn Dir_delta(it: keyhollow_world::Dir) -> (i32, i32) {
    let _: fn(keyhollow_world::Dir) -> (i32, i32) = keyhollow_world::Dir::delta;
    it.delta()
}

const fn Dir_is_horizontal(it: keyhollow_world::Dir) -> bool {
    let _: fn(keyhollow_world::Dir) -> bool = keyhollow_world::Dir::is_horizontal;
    it.is_horizontal()
}

fn Dir_traits(
    it: keyhollow_world::Dir,
) -> impl Clone
+ Copy
+ Eq
+ Ord
+ PartialEq
+ PartialOrd
+ Send
+ Sync
+ Unpin
+ serde::Serialize
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Dir_traits_2<'de>(it: keyhollow_world::Dir) -> impl serde::Deserialize<'de> {
    it
}

const fn Door_shut(arg_0: keyhollow_world::Size) -> keyhollow_world::Door {
    let _: fn(keyhollow_world::Size) -> keyhollow_world::Door = keyhollow_world::Door::shut;
    keyhollow_world::Door::shut(arg_0)
}

const fn Door_with(
    it: keyhollow_world::Door,
    arg_1: keyhollow_world::Dir,
    arg_2: Option<keyhollow_world::KeySet>,
) -> keyhollow_world::Door {
    let _: fn(
        keyhollow_world::Door,
        keyhollow_world::Dir,
        Option<keyhollow_world::KeySet>,
    ) -> keyhollow_world::Door = keyhollow_world::Door::with;
    it.with(arg_1, arg_2)
}

const fn Door_size(it: &keyhollow_world::Door) -> keyhollow_world::Size {
    let _: fn(&keyhollow_world::Door) -> keyhollow_world::Size = keyhollow_world::Door::size;
    it.size()
}

const fn Door_needs(
    it: &keyhollow_world::Door,
    arg_1: keyhollow_world::Dir,
) -> Option<keyhollow_world::KeySet> {
    let _: fn(&keyhollow_world::Door, keyhollow_world::Dir) -> Option<keyhollow_world::KeySet> =
        keyhollow_world::Door::needs;
    it.needs(arg_1)
}

const fn Door_is_hatch(it: &keyhollow_world::Door) -> bool {
    let _: fn(&keyhollow_world::Door) -> bool = keyhollow_world::Door::is_hatch;
    it.is_hatch()
}

fn Door_keys(it: &keyhollow_world::Door) -> keyhollow_world::KeySet {
    let _: fn(&keyhollow_world::Door) -> keyhollow_world::KeySet = keyhollow_world::Door::keys;
    it.keys()
}

fn Door_traits(
    it: keyhollow_world::Door,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Emblem_SIDE() {
    const { has_type::<usize>(keyhollow_world::Emblem::SIDE) }
}

const fn Emblem_colour(it: keyhollow_world::Emblem) -> [u8; 3] {
    let _: fn(keyhollow_world::Emblem) -> [u8; 3] = keyhollow_world::Emblem::colour;
    it.colour()
}

const fn Emblem_covers(it: keyhollow_world::Emblem, arg_1: usize, arg_2: usize) -> bool {
    let _: fn(keyhollow_world::Emblem, usize, usize) -> bool = keyhollow_world::Emblem::covers;
    it.covers(arg_1, arg_2)
}

fn Emblem_traits(
    it: keyhollow_world::Emblem,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn EnemyKind_variants(it: keyhollow_world::EnemyKind) {
    match it {
        keyhollow_world::EnemyKind::Walker => {}
        keyhollow_world::EnemyKind::Flyer => {}
        keyhollow_world::EnemyKind::Shooter => {}
        keyhollow_world::EnemyKind::Leaper => {}
        _ => {}
    }
}

fn EnemyKind_traits(
    it: keyhollow_world::EnemyKind,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ serde::Serialize
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn EnemyKind_traits_2<'de>(it: keyhollow_world::EnemyKind) -> impl serde::Deserialize<'de> {
    it
}

fn Grid_filled<T>(arg_0: keyhollow_world::Rect, arg_1: T) -> keyhollow_world::Grid<T>
where
    T: Clone,
{
    let _: fn(keyhollow_world::Rect, T) -> keyhollow_world::Grid<T> =
        keyhollow_world::Grid::<T>::filled;
    keyhollow_world::Grid::<T>::filled(arg_0, arg_1)
}

fn Grid_map<T, U>(
    it: &keyhollow_world::Grid<T>,
    arg_1: impl FnMut(&T) -> U,
) -> keyhollow_world::Grid<U> {
    it.map::<U>(arg_1)
}

fn Grid_bounds<T>(it: &keyhollow_world::Grid<T>) -> keyhollow_world::Rect {
    let _: fn(&keyhollow_world::Grid<T>) -> keyhollow_world::Rect =
        keyhollow_world::Grid::<T>::bounds;
    it.bounds()
}

fn Grid_get<'this, T>(
    it: &'this keyhollow_world::Grid<T>,
    arg_1: keyhollow_world::Pos,
) -> Option<&'this T> {
    let _: fn(&'this keyhollow_world::Grid<T>, keyhollow_world::Pos) -> Option<&'this T> =
        keyhollow_world::Grid::<T>::get;
    it.get(arg_1)
}

fn Grid_get_mut<'this, T>(
    it: &'this mut keyhollow_world::Grid<T>,
    arg_1: keyhollow_world::Pos,
) -> Option<&'this mut T> {
    let _: fn(&'this mut keyhollow_world::Grid<T>, keyhollow_world::Pos) -> Option<&'this mut T> =
        keyhollow_world::Grid::<T>::get_mut;
    it.get_mut(arg_1)
}

fn Grid_rows<'this, T>(it: &'this keyhollow_world::Grid<T>) -> impl Iterator<Item = &'this [T]> {
    it.rows()
}

fn Grid_rows_mut<'this, T>(
    it: &'this mut keyhollow_world::Grid<T>,
) -> impl Iterator<Item = &'this mut [T]> {
    it.rows_mut()
}

fn Grid_values_mut<'this, T>(it: &'this mut keyhollow_world::Grid<T>) -> &'this mut [T] {
    let _: fn(&'this mut keyhollow_world::Grid<T>) -> &'this mut [T] =
        keyhollow_world::Grid::<T>::values_mut;
    it.values_mut()
}

fn Grid_slot<T>(it: &keyhollow_world::Grid<T>, arg_1: keyhollow_world::Pos) -> Option<usize> {
    let _: fn(&keyhollow_world::Grid<T>, keyhollow_world::Pos) -> Option<usize> =
        keyhollow_world::Grid::<T>::slot;
    it.slot(arg_1)
}

fn Grid_tile(
    it: &keyhollow_world::Grid<keyhollow_world::Tile>,
    arg_1: keyhollow_world::Pos,
) -> keyhollow_world::Tile {
    let _: fn(
        &keyhollow_world::Grid<keyhollow_world::Tile>,
        keyhollow_world::Pos,
    ) -> keyhollow_world::Tile = keyhollow_world::Grid::<keyhollow_world::Tile>::tile;
    it.tile(arg_1)
}

fn Grid_traits<T: Clone>(it: keyhollow_world::Grid<T>) -> impl Clone {
    it
}

fn Grid_traits_2<T: Eq>(it: keyhollow_world::Grid<T>) -> impl Eq {
    it
}

fn Grid_traits_3<T: PartialEq>(it: keyhollow_world::Grid<T>) -> impl PartialEq {
    it
}

fn Grid_traits_4<T: std::fmt::Debug>(it: keyhollow_world::Grid<T>) -> impl std::fmt::Debug {
    it
}

fn Grid_traits_5<T>(
    it: keyhollow_world::Grid<T>,
) -> impl std::ops::Index<keyhollow_world::Pos, Output = T> + std::ops::IndexMut<keyhollow_world::Pos>
{
    it
}

fn Grid_traits_6<T>(it: keyhollow_world::Grid<T>) -> impl Send
where
    T: Send,
{
    it
}

fn Grid_traits_7<T>(it: keyhollow_world::Grid<T>) -> impl Sync
where
    T: Sync,
{
    it
}

fn Grid_traits_8<T>(it: keyhollow_world::Grid<T>) -> impl Unpin
where
    T: Unpin,
{
    it
}

fn Grid_traits_9<T>(it: keyhollow_world::Grid<T>) -> impl std::panic::RefUnwindSafe
where
    T: std::panic::RefUnwindSafe,
{
    it
}

fn Grid_traits_10<T>(it: keyhollow_world::Grid<T>) -> impl std::panic::UnwindSafe
where
    T: std::panic::UnwindSafe,
{
    it
}

fn Key_fields(it: keyhollow_world::Key) {
    let keyhollow_world::Key { name, kind, .. } = it;
    has_type::<String>(name);
    has_type::<keyhollow_world::KeyKind>(kind);
}

fn Key_spelling(arg_0: &str) -> String {
    let _: fn(&str) -> String = keyhollow_world::Key::spelling;
    keyhollow_world::Key::spelling(arg_0)
}

fn Key_traits(
    it: keyhollow_world::Key,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn KeyError_variants(it: keyhollow_world::KeyError) {
    match it {
        keyhollow_world::KeyError::TooMany(field_0) => {
            has_type::<String>(field_0);
        }
        keyhollow_world::KeyError::BadName(field_0) => {
            has_type::<String>(field_0);
        }
        _ => {}
    }
}

fn KeyError_traits(
    it: keyhollow_world::KeyError,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::error::Error
+ std::fmt::Debug
+ std::fmt::Display
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

const fn KeyId_index(it: keyhollow_world::KeyId) -> usize {
    let _: fn(keyhollow_world::KeyId) -> usize = keyhollow_world::KeyId::index;
    it.index()
}

fn KeyId_traits(
    it: keyhollow_world::KeyId,
) -> impl Clone
+ Copy
+ Eq
+ Ord
+ PartialEq
+ PartialOrd
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn KeyId_traits_2(
    it: keyhollow_world::KeySet,
) -> impl From<keyhollow_world::KeyId> + std::iter::FromIterator<keyhollow_world::KeyId> {
    it
}

fn KeyId_traits_3(
    it: keyhollow_world::Keys,
) -> impl std::ops::Index<keyhollow_world::KeyId, Output = keyhollow_world::Key> {
    it
}

fn KeyKind_variants(it: keyhollow_world::KeyKind) {
    match it {
        keyhollow_world::KeyKind::DoubleJump => {}
        keyhollow_world::KeyKind::Shrink => {}
        keyhollow_world::KeyKind::Dash => {}
        keyhollow_world::KeyKind::Colour => {}
        keyhollow_world::KeyKind::Guardian => {}
        keyhollow_world::KeyKind::Lever => {}
        _ => {}
    }
}

fn KeyKind_of_name(arg_0: &str) -> keyhollow_world::KeyKind {
    let _: fn(&str) -> keyhollow_world::KeyKind = keyhollow_world::KeyKind::of_name;
    keyhollow_world::KeyKind::of_name(arg_0)
}

const fn KeyKind_is_ability(it: keyhollow_world::KeyKind) -> bool {
    let _: fn(keyhollow_world::KeyKind) -> bool = keyhollow_world::KeyKind::is_ability;
    it.is_ability()
}

fn KeyKind_traits(
    it: keyhollow_world::KeyKind,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn KeySet_EMPTY() {
    const { has_type::<keyhollow_world::KeySet>(keyhollow_world::KeySet::EMPTY) }
}

const fn KeySet_is_empty(it: keyhollow_world::KeySet) -> bool {
    let _: fn(keyhollow_world::KeySet) -> bool = keyhollow_world::KeySet::is_empty;
    it.is_empty()
}

const fn KeySet_len(it: keyhollow_world::KeySet) -> usize {
    let _: fn(keyhollow_world::KeySet) -> usize = keyhollow_world::KeySet::len;
    it.len()
}

const fn KeySet_contains(it: keyhollow_world::KeySet, arg_1: keyhollow_world::KeyId) -> bool {
    let _: fn(keyhollow_world::KeySet, keyhollow_world::KeyId) -> bool =
        keyhollow_world::KeySet::contains;
    it.contains(arg_1)
}

const fn KeySet_covers(it: keyhollow_world::KeySet, arg_1: keyhollow_world::KeySet) -> bool {
    let _: fn(keyhollow_world::KeySet, keyhollow_world::KeySet) -> bool =
        keyhollow_world::KeySet::covers;
    it.covers(arg_1)
}

const fn KeySet_meets(it: keyhollow_world::KeySet, arg_1: keyhollow_world::KeySet) -> bool {
    let _: fn(keyhollow_world::KeySet, keyhollow_world::KeySet) -> bool =
        keyhollow_world::KeySet::meets;
    it.meets(arg_1)
}

const fn KeySet_with(
    it: keyhollow_world::KeySet,
    arg_1: keyhollow_world::KeyId,
) -> keyhollow_world::KeySet {
    let _: fn(keyhollow_world::KeySet, keyhollow_world::KeyId) -> keyhollow_world::KeySet =
        keyhollow_world::KeySet::with;
    it.with(arg_1)
}

fn KeySet_iter(
    it: keyhollow_world::KeySet,
) -> impl Iterator<Item = keyhollow_world::KeyId> + Clone {
    it.iter()
}

fn KeySet_traits(
    it: keyhollow_world::KeySet,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ From<keyhollow_world::KeyId>
+ Ord
+ PartialEq
+ PartialOrd
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::hash::Hash
+ std::iter::FromIterator<keyhollow_world::KeyId>
+ std::ops::BitAnd<Output = keyhollow_world::KeySet>
+ std::ops::BitOr<Output = keyhollow_world::KeySet>
+ std::ops::BitOrAssign
+ std::ops::Sub<Output = keyhollow_world::KeySet>
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Keys_emblem(
    it: &keyhollow_world::Keys,
    arg_1: keyhollow_world::KeyId,
) -> keyhollow_world::Emblem {
    let _: fn(&keyhollow_world::Keys, keyhollow_world::KeyId) -> keyhollow_world::Emblem =
        keyhollow_world::Keys::emblem;
    it.emblem(arg_1)
}

fn Keys_LIMIT() {
    const { has_type::<usize>(keyhollow_world::Keys::LIMIT) }
}

fn Keys_add(
    it: &mut keyhollow_world::Keys,
    arg_1: &str,
    arg_2: keyhollow_world::KeyKind,
) -> Result<keyhollow_world::KeyId, keyhollow_world::KeyError> {
    let _: fn(
        &mut keyhollow_world::Keys,
        &str,
        keyhollow_world::KeyKind,
    ) -> Result<keyhollow_world::KeyId, keyhollow_world::KeyError> = keyhollow_world::Keys::add;
    it.add(arg_1, arg_2)
}

fn Keys_named(it: &keyhollow_world::Keys, arg_1: &str) -> Option<keyhollow_world::KeyId> {
    let _: fn(&keyhollow_world::Keys, &str) -> Option<keyhollow_world::KeyId> =
        keyhollow_world::Keys::named;
    it.named(arg_1)
}

fn Keys_iter<'this>(
    it: &'this keyhollow_world::Keys,
) -> impl Iterator<Item = (keyhollow_world::KeyId, &'this keyhollow_world::Key)> {
    it.iter()
}

fn Keys_all(it: &keyhollow_world::Keys) -> keyhollow_world::KeySet {
    let _: fn(&keyhollow_world::Keys) -> keyhollow_world::KeySet = keyhollow_world::Keys::all;
    it.all()
}

fn Keys_of_kind(
    it: &keyhollow_world::Keys,
    arg_1: keyhollow_world::KeyKind,
) -> keyhollow_world::KeySet {
    let _: fn(&keyhollow_world::Keys, keyhollow_world::KeyKind) -> keyhollow_world::KeySet =
        keyhollow_world::Keys::of_kind;
    it.of_kind(arg_1)
}

fn Keys_abilities(it: &keyhollow_world::Keys) -> keyhollow_world::KeySet {
    let _: fn(&keyhollow_world::Keys) -> keyhollow_world::KeySet = keyhollow_world::Keys::abilities;
    it.abilities()
}

fn Keys_names(it: &keyhollow_world::Keys, arg_1: keyhollow_world::KeySet) -> Vec<String> {
    let _: fn(&keyhollow_world::Keys, keyhollow_world::KeySet) -> Vec<String> =
        keyhollow_world::Keys::names;
    it.names(arg_1)
}

fn Keys_describe(it: &keyhollow_world::Keys, arg_1: keyhollow_world::KeySet) -> String {
    let _: fn(&keyhollow_world::Keys, keyhollow_world::KeySet) -> String =
        keyhollow_world::Keys::describe;
    it.describe(arg_1)
}

fn Keys_traits(
    it: keyhollow_world::Keys,
) -> impl Clone
+ Default
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::ops::Index<keyhollow_world::KeyId, Output = keyhollow_world::Key>
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Layout_fields(it: keyhollow_world::Layout) {
    let keyhollow_world::Layout { keys, start_keys, order, start, goal, .. } = it;
    has_type::<keyhollow_world::Keys>(keys);
    has_type::<keyhollow_world::KeySet>(start_keys);
    has_type::<Vec<(keyhollow_world::KeyId, keyhollow_world::KeyId)>>(order);
    has_type::<keyhollow_world::RoomId>(start);
    has_type::<keyhollow_world::RoomId>(goal);
}

fn Layout_new(arg_0: keyhollow_world::Keys) -> keyhollow_world::Layout {
    let _: fn(keyhollow_world::Keys) -> keyhollow_world::Layout = keyhollow_world::Layout::new;
    keyhollow_world::Layout::new(arg_0)
}

fn Layout_reserve(it: &mut keyhollow_world::Layout, arg_1: usize, arg_2: usize) {
    let _: fn(&mut keyhollow_world::Layout, usize, usize) = keyhollow_world::Layout::reserve;
    it.reserve(arg_1, arg_2)
}

fn Layout_add_room(
    it: &mut keyhollow_world::Layout,
    arg_1: keyhollow_world::Room,
) -> keyhollow_world::RoomId {
    let _: fn(&mut keyhollow_world::Layout, keyhollow_world::Room) -> keyhollow_world::RoomId =
        keyhollow_world::Layout::add_room;
    it.add_room(arg_1)
}

fn Layout_add_passage(
    it: &mut keyhollow_world::Layout,
    arg_1: keyhollow_world::RoomId,
    arg_2: keyhollow_world::RoomId,
    arg_3: keyhollow_world::KeySet,
) {
    let _: fn(
        &mut keyhollow_world::Layout,
        keyhollow_world::RoomId,
        keyhollow_world::RoomId,
        keyhollow_world::KeySet,
    ) = keyhollow_world::Layout::add_passage;
    it.add_passage(arg_1, arg_2, arg_3)
}

fn Layout_room_count(it: &keyhollow_world::Layout) -> usize {
    let _: fn(&keyhollow_world::Layout) -> usize = keyhollow_world::Layout::room_count;
    it.room_count()
}

fn Layout_rooms<'this>(
    it: &'this keyhollow_world::Layout,
) -> impl Iterator<Item = (keyhollow_world::RoomId, &'this keyhollow_world::Room)> {
    it.rooms()
}

fn Layout_room_at(
    it: &keyhollow_world::Layout,
    arg_1: keyhollow_world::Cell,
) -> Option<keyhollow_world::RoomId> {
    let _: fn(&keyhollow_world::Layout, keyhollow_world::Cell) -> Option<keyhollow_world::RoomId> =
        keyhollow_world::Layout::room_at;
    it.room_at(arg_1)
}

fn Layout_passages<'this>(
    it: &'this keyhollow_world::Layout,
) -> impl Iterator<Item = keyhollow_world::Passage> + 'this {
    it.passages()
}

fn Layout_exits<'this>(
    it: &'this keyhollow_world::Layout,
    arg_1: keyhollow_world::RoomId,
) -> impl Iterator<Item = keyhollow_world::Passage> + 'this {
    it.exits(arg_1)
}

fn Layout_entrances<'this>(
    it: &'this keyhollow_world::Layout,
    arg_1: keyhollow_world::RoomId,
) -> impl Iterator<Item = keyhollow_world::Passage> + 'this {
    it.entrances(arg_1)
}

fn Layout_placed_keys(it: &keyhollow_world::Layout) -> keyhollow_world::KeySet {
    let _: fn(&keyhollow_world::Layout) -> keyhollow_world::KeySet =
        keyhollow_world::Layout::placed_keys;
    it.placed_keys()
}

fn Layout_traits(
    it: keyhollow_world::Layout,
) -> impl Clone
+ Default
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::ops::Index<keyhollow_world::RoomId, Output = keyhollow_world::Room>
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Movement_new(
    arg_0: f64,
    arg_1: f64,
) -> Result<keyhollow_world::Movement, keyhollow_world::MovementError> {
    let _: fn(f64, f64) -> Result<keyhollow_world::Movement, keyhollow_world::MovementError> =
        keyhollow_world::Movement::new;
    keyhollow_world::Movement::new(arg_0, arg_1)
}

const fn Movement_jump(it: keyhollow_world::Movement) -> i32 {
    let _: fn(keyhollow_world::Movement) -> i32 = keyhollow_world::Movement::jump;
    it.jump()
}

const fn Movement_double_jump(it: keyhollow_world::Movement) -> i32 {
    let _: fn(keyhollow_world::Movement) -> i32 = keyhollow_world::Movement::double_jump;
    it.double_jump()
}

const fn Movement_air_jump(it: keyhollow_world::Movement) -> i32 {
    let _: fn(keyhollow_world::Movement) -> i32 = keyhollow_world::Movement::air_jump;
    it.air_jump()
}

fn Movement_traits(
    it: keyhollow_world::Movement,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn MovementError_variants(it: keyhollow_world::MovementError) {
    match it {
        keyhollow_world::MovementError::Jump(field_0) => {
            has_type::<f64>(field_0);
        }
        keyhollow_world::MovementError::DoubleJump(field_0) => {
            has_type::<f64>(field_0);
        }
        _ => {}
    }
}

fn MovementError_traits(
    it: keyhollow_world::MovementError,
) -> impl Clone
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::error::Error
+ std::fmt::Debug
+ std::fmt::Display
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Passage_fields(it: keyhollow_world::Passage) {
    let keyhollow_world::Passage { from, to, needs, .. } = it;
    has_type::<keyhollow_world::RoomId>(from);
    has_type::<keyhollow_world::RoomId>(to);
    has_type::<keyhollow_world::KeySet>(needs);
}

fn Passage_traits(
    it: keyhollow_world::Passage,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Pos_fields(it: keyhollow_world::Pos) {
    let keyhollow_world::Pos { x, y } = it;
    has_type::<i32>(x);
    has_type::<i32>(y);
}

const fn Pos_new(arg_0: i32, arg_1: i32) -> keyhollow_world::Pos {
    let _: fn(i32, i32) -> keyhollow_world::Pos = keyhollow_world::Pos::new;
    keyhollow_world::Pos::new(arg_0, arg_1)
}

const fn Pos_offset(it: keyhollow_world::Pos, arg_1: i32, arg_2: i32) -> keyhollow_world::Pos {
    let _: fn(keyhollow_world::Pos, i32, i32) -> keyhollow_world::Pos =
        keyhollow_world::Pos::offset;
    it.offset(arg_1, arg_2)
}

const fn Pos_step(it: keyhollow_world::Pos, arg_1: keyhollow_world::Dir) -> keyhollow_world::Pos {
    let _: fn(keyhollow_world::Pos, keyhollow_world::Dir) -> keyhollow_world::Pos =
        keyhollow_world::Pos::step;
    it.step(arg_1)
}

const fn Pos_neighbours(it: keyhollow_world::Pos) -> [keyhollow_world::Pos; 4] {
    let _: fn(keyhollow_world::Pos) -> [keyhollow_world::Pos; 4] = keyhollow_world::Pos::neighbours;
    it.neighbours()
}

const fn Pos_distance(it: keyhollow_world::Pos, arg_1: keyhollow_world::Pos) -> i32 {
    let _: fn(keyhollow_world::Pos, keyhollow_world::Pos) -> i32 = keyhollow_world::Pos::distance;
    it.distance(arg_1)
}

const fn Pos_cell(it: keyhollow_world::Pos, arg_1: keyhollow_world::Size) -> keyhollow_world::Cell {
    let _: fn(keyhollow_world::Pos, keyhollow_world::Size) -> keyhollow_world::Cell =
        keyhollow_world::Pos::cell;
    it.cell(arg_1)
}

fn Pos_traits(
    it: keyhollow_world::Pos,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ Ord
+ PartialEq
+ PartialOrd
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::fmt::Display
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Pos_traits_2<T>(
    it: keyhollow_world::Grid<T>,
) -> impl std::ops::Index<keyhollow_world::Pos, Output = T> + std::ops::IndexMut<keyhollow_world::Pos>
{
    it
}

fn Rect_fields(it: keyhollow_world::Rect) {
    let keyhollow_world::Rect { min, max } = it;
    has_type::<keyhollow_world::Pos>(min);
    has_type::<keyhollow_world::Pos>(max);
}

const fn Rect_new(
    arg_0: keyhollow_world::Pos,
    arg_1: keyhollow_world::Size,
) -> keyhollow_world::Rect {
    let _: fn(keyhollow_world::Pos, keyhollow_world::Size) -> keyhollow_world::Rect =
        keyhollow_world::Rect::new;
    keyhollow_world::Rect::new(arg_0, arg_1)
}

fn Rect_spanning(
    arg_0: keyhollow_world::Pos,
    arg_1: keyhollow_world::Pos,
) -> keyhollow_world::Rect {
    let _: fn(keyhollow_world::Pos, keyhollow_world::Pos) -> keyhollow_world::Rect =
        keyhollow_world::Rect::spanning;
    keyhollow_world::Rect::spanning(arg_0, arg_1)
}

const fn Rect_size(it: keyhollow_world::Rect) -> keyhollow_world::Size {
    let _: fn(keyhollow_world::Rect) -> keyhollow_world::Size = keyhollow_world::Rect::size;
    it.size()
}

const fn Rect_centre(it: keyhollow_world::Rect) -> keyhollow_world::Pos {
    let _: fn(keyhollow_world::Rect) -> keyhollow_world::Pos = keyhollow_world::Rect::centre;
    it.centre()
}

const fn Rect_contains(it: keyhollow_world::Rect, arg_1: keyhollow_world::Pos) -> bool {
    let _: fn(keyhollow_world::Rect, keyhollow_world::Pos) -> bool =
        keyhollow_world::Rect::contains;
    it.contains(arg_1)
}

const fn Rect_overlaps(it: keyhollow_world::Rect, arg_1: keyhollow_world::Rect) -> bool {
    let _: fn(keyhollow_world::Rect, keyhollow_world::Rect) -> bool =
        keyhollow_world::Rect::overlaps;
    it.overlaps(arg_1)
}

fn Rect_union(it: keyhollow_world::Rect, arg_1: keyhollow_world::Rect) -> keyhollow_world::Rect {
    let _: fn(keyhollow_world::Rect, keyhollow_world::Rect) -> keyhollow_world::Rect =
        keyhollow_world::Rect::union;
    it.union(arg_1)
}

fn Rect_intersection(
    it: keyhollow_world::Rect,
    arg_1: keyhollow_world::Rect,
) -> Option<keyhollow_world::Rect> {
    let _: fn(keyhollow_world::Rect, keyhollow_world::Rect) -> Option<keyhollow_world::Rect> =
        keyhollow_world::Rect::intersection;
    it.intersection(arg_1)
}

const fn Rect_grown(it: keyhollow_world::Rect, arg_1: i32) -> keyhollow_world::Rect {
    let _: fn(keyhollow_world::Rect, i32) -> keyhollow_world::Rect = keyhollow_world::Rect::grown;
    it.grown(arg_1)
}

fn Rect_tiles(it: keyhollow_world::Rect) -> impl Iterator<Item = keyhollow_world::Pos> + Clone {
    it.tiles()
}

fn Rect_traits(
    it: keyhollow_world::Rect,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Room_fields(it: keyhollow_world::Room) {
    let keyhollow_world::Room { label, cells, keys, region, biome, .. } = it;
    has_type::<i64>(label);
    has_type::<Vec<keyhollow_world::Cell>>(cells);
    has_type::<keyhollow_world::KeySet>(keys);
    has_type::<usize>(region);
    has_type::<keyhollow_world::Biome>(biome);
}

fn Room_new(
    arg_0: i64,
    arg_1: Vec<keyhollow_world::Cell>,
    arg_2: keyhollow_world::KeySet,
) -> keyhollow_world::Room {
    let _: fn(i64, Vec<keyhollow_world::Cell>, keyhollow_world::KeySet) -> keyhollow_world::Room =
        keyhollow_world::Room::new;
    keyhollow_world::Room::new(arg_0, arg_1, arg_2)
}

fn Room_traits(
    it: keyhollow_world::Room,
) -> impl Clone
+ Default
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

const fn RoomId_new(arg_0: usize) -> keyhollow_world::RoomId {
    let _: fn(usize) -> keyhollow_world::RoomId = keyhollow_world::RoomId::new;
    keyhollow_world::RoomId::new(arg_0)
}

const fn RoomId_index(it: keyhollow_world::RoomId) -> usize {
    let _: fn(keyhollow_world::RoomId) -> usize = keyhollow_world::RoomId::index;
    it.index()
}

fn RoomId_traits(
    it: keyhollow_world::Layout,
) -> impl std::ops::Index<keyhollow_world::RoomId, Output = keyhollow_world::Room> {
    it
}

fn RoomId_traits_2(
    it: keyhollow_world::RoomId,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ Ord
+ PartialEq
+ PartialOrd
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn RoomMap_new(arg_0: &keyhollow_world::World) -> keyhollow_world::RoomMap {
    let _: fn(&keyhollow_world::World) -> keyhollow_world::RoomMap = keyhollow_world::RoomMap::new;
    keyhollow_world::RoomMap::new(arg_0)
}

fn RoomMap_room_at(
    it: &keyhollow_world::RoomMap,
    arg_1: keyhollow_world::Pos,
) -> Option<keyhollow_world::RoomId> {
    let _: fn(&keyhollow_world::RoomMap, keyhollow_world::Pos) -> Option<keyhollow_world::RoomId> =
        keyhollow_world::RoomMap::room_at;
    it.room_at(arg_1)
}

fn RoomMap_bounds(
    it: &keyhollow_world::RoomMap,
    arg_1: keyhollow_world::RoomId,
) -> keyhollow_world::Rect {
    let _: fn(&keyhollow_world::RoomMap, keyhollow_world::RoomId) -> keyhollow_world::Rect =
        keyhollow_world::RoomMap::bounds;
    it.bounds(arg_1)
}

fn RoomMap_traits(
    it: keyhollow_world::RoomMap,
) -> impl Clone
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Seed_new(arg_0: &str) -> keyhollow_world::Seed {
    let _: fn(&str) -> keyhollow_world::Seed = keyhollow_world::Seed::new;
    keyhollow_world::Seed::new(arg_0)
}

fn Seed_as_str<'this>(it: &'this keyhollow_world::Seed) -> &'this str {
    let _: fn(&'this keyhollow_world::Seed) -> &'this str = keyhollow_world::Seed::as_str;
    it.as_str()
}

fn Seed_traits(
    it: keyhollow_world::Seed,
) -> impl Clone
+ Default
+ Eq
+ From<u64>
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::fmt::Display
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe
+ std::str::FromStr<Err = std::convert::Infallible> {
    it
}

fn Size_fields(it: keyhollow_world::Size) {
    let keyhollow_world::Size { width, height } = it;
    has_type::<i32>(width);
    has_type::<i32>(height);
}

const fn Size_new(arg_0: i32, arg_1: i32) -> keyhollow_world::Size {
    let _: fn(i32, i32) -> keyhollow_world::Size = keyhollow_world::Size::new;
    keyhollow_world::Size::new(arg_0, arg_1)
}

fn Size_traits(
    it: keyhollow_world::Size,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Thing_fields(it: keyhollow_world::Thing) {
    let keyhollow_world::Thing { kind, room, at, .. } = it;
    has_type::<keyhollow_world::ThingKind>(kind);
    has_type::<keyhollow_world::RoomId>(room);
    has_type::<keyhollow_world::Pos>(at);
}

const fn Thing_new(
    arg_0: keyhollow_world::ThingKind,
    arg_1: keyhollow_world::RoomId,
    arg_2: keyhollow_world::Pos,
) -> keyhollow_world::Thing {
    let _: fn(
        keyhollow_world::ThingKind,
        keyhollow_world::RoomId,
        keyhollow_world::Pos,
    ) -> keyhollow_world::Thing = keyhollow_world::Thing::new;
    keyhollow_world::Thing::new(arg_0, arg_1, arg_2)
}

const fn Thing_key(it: &keyhollow_world::Thing) -> Option<keyhollow_world::KeyId> {
    let _: fn(&keyhollow_world::Thing) -> Option<keyhollow_world::KeyId> =
        keyhollow_world::Thing::key;
    it.key()
}

const fn Thing_tiles(it: &keyhollow_world::Thing) -> keyhollow_world::Rect {
    let _: fn(&keyhollow_world::Thing) -> keyhollow_world::Rect = keyhollow_world::Thing::tiles;
    it.tiles()
}

fn Thing_traits(
    it: keyhollow_world::Thing,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn ThingKind_variants(it: keyhollow_world::ThingKind) {
    match it {
        keyhollow_world::ThingKind::Spawn => {}
        keyhollow_world::ThingKind::Goal => {}
        keyhollow_world::ThingKind::Shrine => {}
        keyhollow_world::ThingKind::Key(field_0) => {
            has_type::<keyhollow_world::KeyId>(field_0);
        }
        keyhollow_world::ThingKind::Guardian(field_0) => {
            has_type::<keyhollow_world::KeyId>(field_0);
        }
        keyhollow_world::ThingKind::Lever(field_0) => {
            has_type::<keyhollow_world::KeyId>(field_0);
        }
        keyhollow_world::ThingKind::Door(field_0) => {
            has_type::<keyhollow_world::Door>(field_0);
        }
        keyhollow_world::ThingKind::Teleporter { to, needs } => {
            has_type::<Option<keyhollow_world::Pos>>(to);
            has_type::<keyhollow_world::KeySet>(needs);
        }
        keyhollow_world::ThingKind::Enemy(field_0) => {
            has_type::<keyhollow_world::EnemyKind>(field_0);
        }
        keyhollow_world::ThingKind::Treasure(field_0) => {
            has_type::<keyhollow_world::TreasureKind>(field_0);
        }
        _ => {}
    }
}

const fn ThingKind_is_used(it: &keyhollow_world::ThingKind) -> bool {
    let _: fn(&keyhollow_world::ThingKind) -> bool = keyhollow_world::ThingKind::is_used;
    it.is_used()
}

const fn ThingKind_name(it: &keyhollow_world::ThingKind) -> &'static str {
    let _: fn(&keyhollow_world::ThingKind) -> &'static str = keyhollow_world::ThingKind::name;
    it.name()
}

fn ThingKind_traits(
    it: keyhollow_world::ThingKind,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Tile_variants(it: keyhollow_world::Tile) {
    match it {
        keyhollow_world::Tile::Solid => {}
        keyhollow_world::Tile::Air => {}
        keyhollow_world::Tile::Platform => {}
        keyhollow_world::Tile::Water => {}
        keyhollow_world::Tile::Hazard => {}
    }
}

const _: () = {
    assert!(keyhollow_world::Tile::Solid as isize == 0);
    assert!(keyhollow_world::Tile::Air as isize == 1);
    assert!(keyhollow_world::Tile::Platform as isize == 2);
    assert!(keyhollow_world::Tile::Water as isize == 3);
    assert!(keyhollow_world::Tile::Hazard as isize == 4);
};

fn Tile_ALL() {
    const { has_type::<[keyhollow_world::Tile; 5]>(keyhollow_world::Tile::ALL) }
}

const fn Tile_symbol(it: keyhollow_world::Tile) -> char {
    let _: fn(keyhollow_world::Tile) -> char = keyhollow_world::Tile::symbol;
    it.symbol()
}

const fn Tile_is_floor(it: keyhollow_world::Tile) -> bool {
    let _: fn(keyhollow_world::Tile) -> bool = keyhollow_world::Tile::is_floor;
    it.is_floor()
}

fn Tile_traits(
    it: keyhollow_world::Tile,
) -> impl Clone
+ Copy
+ Eq
+ Ord
+ PartialEq
+ PartialOrd
+ Send
+ Sync
+ Unpin
+ serde::Serialize
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Tile_traits_2<'de>(it: keyhollow_world::Tile) -> impl serde::Deserialize<'de> {
    it
}

fn TreasureKind_variants(it: keyhollow_world::TreasureKind) {
    match it {
        keyhollow_world::TreasureKind::Gem => {}
        keyhollow_world::TreasureKind::Chest => {}
        keyhollow_world::TreasureKind::Heart => {}
        _ => {}
    }
}

fn TreasureKind_traits(
    it: keyhollow_world::TreasureKind,
) -> impl Clone
+ Copy
+ Default
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ serde::Serialize
+ std::fmt::Debug
+ std::hash::Hash
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn TreasureKind_traits_2<'de>(it: keyhollow_world::TreasureKind) -> impl serde::Deserialize<'de> {
    it
}

fn World_fields(it: keyhollow_world::World) {
    let keyhollow_world::World { seed, layout, cell_size, movement, tiles, things, .. } = it;
    has_type::<keyhollow_world::Seed>(seed);
    has_type::<keyhollow_world::Layout>(layout);
    has_type::<keyhollow_world::Size>(cell_size);
    has_type::<keyhollow_world::Movement>(movement);
    has_type::<keyhollow_world::Grid<keyhollow_world::Tile>>(tiles);
    has_type::<Vec<keyhollow_world::Thing>>(things);
}

fn World_TILE_LIMIT() {
    const { has_type::<usize>(keyhollow_world::World::TILE_LIMIT) }
}

fn World_SIDE_LIMIT() {
    const { has_type::<i32>(keyhollow_world::World::SIDE_LIMIT) }
}

fn World_new(
    arg_0: keyhollow_world::Layout,
    arg_1: keyhollow_world::Size,
    arg_2: keyhollow_world::Grid<keyhollow_world::Tile>,
) -> keyhollow_world::World {
    let _: fn(
        keyhollow_world::Layout,
        keyhollow_world::Size,
        keyhollow_world::Grid<keyhollow_world::Tile>,
    ) -> keyhollow_world::World = keyhollow_world::World::new;
    keyhollow_world::World::new(arg_0, arg_1, arg_2)
}

fn World_is_open_to_sky(it: &keyhollow_world::World, arg_1: keyhollow_world::RoomId) -> bool {
    let _: fn(&keyhollow_world::World, keyhollow_world::RoomId) -> bool =
        keyhollow_world::World::is_open_to_sky;
    it.is_open_to_sky(arg_1)
}

fn World_spawn(it: &keyhollow_world::World) -> Option<keyhollow_world::Pos> {
    let _: fn(&keyhollow_world::World) -> Option<keyhollow_world::Pos> =
        keyhollow_world::World::spawn;
    it.spawn()
}

fn World_doors<'this>(
    it: &'this keyhollow_world::World,
) -> impl Iterator<Item = (usize, keyhollow_world::Rect, keyhollow_world::Door)> + 'this {
    it.doors()
}

fn World_validate(it: &keyhollow_world::World) -> Result<(), keyhollow_world::WorldError> {
    let _: fn(&keyhollow_world::World) -> Result<(), keyhollow_world::WorldError> =
        keyhollow_world::World::validate;
    it.validate()
}

fn World_traits(
    it: keyhollow_world::World,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn WorldError_traits(
    it: keyhollow_world::WorldError,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::error::Error
+ std::fmt::Debug
+ std::fmt::Display
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn file_Contents_variants(it: keyhollow_world::file::Contents) {
    match it {
        keyhollow_world::file::Contents::Layout(field_0) => {
            has_type::<keyhollow_world::Layout>(field_0);
        }
        keyhollow_world::file::Contents::World(field_0) => {
            has_type::<keyhollow_world::World>(field_0);
        }
    }
}

fn file_Contents_SIZE_LIMIT() {
    const { has_type::<usize>(keyhollow_world::file::Contents::SIZE_LIMIT) }
}

fn file_Contents_read(
    arg_0: &[u8],
    arg_1: keyhollow_world::file::Syntax,
) -> Result<keyhollow_world::file::Contents, keyhollow_world::file::FileError> {
    let _: fn(
        &[u8],
        keyhollow_world::file::Syntax,
    ) -> Result<keyhollow_world::file::Contents, keyhollow_world::file::FileError> =
        keyhollow_world::file::Contents::read;
    keyhollow_world::file::Contents::read(arg_0, arg_1)
}

fn file_Contents_check_format(arg_0: i64) -> Result<(), keyhollow_world::file::FileError> {
    let _: fn(i64) -> Result<(), keyhollow_world::file::FileError> =
        keyhollow_world::file::Contents::check_format;
    keyhollow_world::file::Contents::check_format(arg_0)
}

fn file_Contents_write(
    it: &keyhollow_world::file::Contents,
    arg_1: keyhollow_world::file::Syntax,
) -> String {
    let _: fn(&keyhollow_world::file::Contents, keyhollow_world::file::Syntax) -> String =
        keyhollow_world::file::Contents::write;
    it.write(arg_1)
}

fn file_Contents_layout<'this>(
    it: &'this keyhollow_world::file::Contents,
) -> &'this keyhollow_world::Layout {
    let _: fn(&'this keyhollow_world::file::Contents) -> &'this keyhollow_world::Layout =
        keyhollow_world::file::Contents::layout;
    it.layout()
}

fn file_Contents_traits(
    it: keyhollow_world::file::Contents,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn file_Contents_traits_2<'de>(
    it: keyhollow_world::file::Contents,
) -> impl serde::Deserialize<'de> {
    it
}

const _: () = has_type::<u32>(keyhollow_world::file::FORMAT);

fn file_FileError_traits(
    it: keyhollow_world::file::FileError,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::error::Error
+ std::fmt::Debug
+ std::fmt::Display
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn file_Syntax_variants(it: keyhollow_world::file::Syntax) {
    match it {
        keyhollow_world::file::Syntax::Ron => {}
        keyhollow_world::file::Syntax::Json => {}
        _ => {}
    }
}

fn file_Syntax_of_path(arg_0: &std::path::Path) -> Option<keyhollow_world::file::Syntax> {
    let _: fn(&std::path::Path) -> Option<keyhollow_world::file::Syntax> =
        keyhollow_world::file::Syntax::of_path;
    keyhollow_world::file::Syntax::of_path(arg_0)
}

fn file_Syntax_traits(
    it: keyhollow_world::file::Syntax,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn sketch_Sketch_new(arg_0: &str) -> keyhollow_world::sketch::Sketch {
    let _: fn(&str) -> keyhollow_world::sketch::Sketch = keyhollow_world::sketch::Sketch::new;
    keyhollow_world::sketch::Sketch::new(arg_0)
}

fn sketch_Sketch_rooms(
    it: keyhollow_world::sketch::Sketch,
    arg_1: i32,
    arg_2: i32,
) -> keyhollow_world::sketch::Sketch {
    let _: fn(keyhollow_world::sketch::Sketch, i32, i32) -> keyhollow_world::sketch::Sketch =
        keyhollow_world::sketch::Sketch::rooms;
    it.rooms(arg_1, arg_2)
}

fn sketch_Sketch_passage(
    it: keyhollow_world::sketch::Sketch,
    arg_1: usize,
    arg_2: usize,
    arg_3: &[&str],
) -> keyhollow_world::sketch::Sketch {
    let _: fn(
        keyhollow_world::sketch::Sketch,
        usize,
        usize,
        &[&str],
    ) -> keyhollow_world::sketch::Sketch = keyhollow_world::sketch::Sketch::passage;
    it.passage(arg_1, arg_2, arg_3)
}

fn sketch_Sketch_link(
    it: keyhollow_world::sketch::Sketch,
    arg_1: usize,
    arg_2: usize,
    arg_3: &[&str],
) -> keyhollow_world::sketch::Sketch {
    let _: fn(
        keyhollow_world::sketch::Sketch,
        usize,
        usize,
        &[&str],
    ) -> keyhollow_world::sketch::Sketch = keyhollow_world::sketch::Sketch::link;
    it.link(arg_1, arg_2, arg_3)
}

fn sketch_Sketch_thing(
    it: keyhollow_world::sketch::Sketch,
    arg_1: char,
    arg_2: keyhollow_world::ThingKind,
) -> keyhollow_world::sketch::Sketch {
    let _: fn(
        keyhollow_world::sketch::Sketch,
        char,
        keyhollow_world::ThingKind,
    ) -> keyhollow_world::sketch::Sketch = keyhollow_world::sketch::Sketch::thing;
    it.thing(arg_1, arg_2)
}

fn sketch_Sketch_key(
    it: keyhollow_world::sketch::Sketch,
    arg_1: char,
    arg_2: &str,
) -> keyhollow_world::sketch::Sketch {
    let _: fn(keyhollow_world::sketch::Sketch, char, &str) -> keyhollow_world::sketch::Sketch =
        keyhollow_world::sketch::Sketch::key;
    it.key(arg_1, arg_2)
}

fn sketch_Sketch_lever(
    it: keyhollow_world::sketch::Sketch,
    arg_1: char,
    arg_2: &str,
) -> keyhollow_world::sketch::Sketch {
    let _: fn(keyhollow_world::sketch::Sketch, char, &str) -> keyhollow_world::sketch::Sketch =
        keyhollow_world::sketch::Sketch::lever;
    it.lever(arg_1, arg_2)
}

fn sketch_Sketch_guardian(
    it: keyhollow_world::sketch::Sketch,
    arg_1: char,
    arg_2: &str,
) -> keyhollow_world::sketch::Sketch {
    let _: fn(keyhollow_world::sketch::Sketch, char, &str) -> keyhollow_world::sketch::Sketch =
        keyhollow_world::sketch::Sketch::guardian;
    it.guardian(arg_1, arg_2)
}

fn sketch_Sketch_door(
    it: keyhollow_world::sketch::Sketch,
    arg_1: char,
    arg_2: Option<&[&str]>,
    arg_3: Option<&[&str]>,
) -> keyhollow_world::sketch::Sketch {
    let _: fn(
        keyhollow_world::sketch::Sketch,
        char,
        Option<&[&str]>,
        Option<&[&str]>,
    ) -> keyhollow_world::sketch::Sketch = keyhollow_world::sketch::Sketch::door;
    it.door(arg_1, arg_2, arg_3)
}

fn sketch_Sketch_hatch(
    it: keyhollow_world::sketch::Sketch,
    arg_1: char,
    arg_2: Option<&[&str]>,
    arg_3: Option<&[&str]>,
) -> keyhollow_world::sketch::Sketch {
    let _: fn(
        keyhollow_world::sketch::Sketch,
        char,
        Option<&[&str]>,
        Option<&[&str]>,
    ) -> keyhollow_world::sketch::Sketch = keyhollow_world::sketch::Sketch::hatch;
    it.hatch(arg_1, arg_2, arg_3)
}

fn sketch_Sketch_teleporter(
    it: keyhollow_world::sketch::Sketch,
    arg_1: char,
    arg_2: Option<char>,
    arg_3: &[&str],
) -> keyhollow_world::sketch::Sketch {
    let _: fn(
        keyhollow_world::sketch::Sketch,
        char,
        Option<char>,
        &[&str],
    ) -> keyhollow_world::sketch::Sketch = keyhollow_world::sketch::Sketch::teleporter;
    it.teleporter(arg_1, arg_2, arg_3)
}

fn sketch_Sketch_find(it: &keyhollow_world::sketch::Sketch, arg_1: char) -> keyhollow_world::Pos {
    let _: fn(&keyhollow_world::sketch::Sketch, char) -> keyhollow_world::Pos =
        keyhollow_world::sketch::Sketch::find;
    it.find(arg_1)
}

fn sketch_Sketch_world(it: &keyhollow_world::sketch::Sketch) -> keyhollow_world::World {
    let _: fn(&keyhollow_world::sketch::Sketch) -> keyhollow_world::World =
        keyhollow_world::sketch::Sketch::world;
    it.world()
}

fn sketch_Sketch_traits(
    it: keyhollow_world::sketch::Sketch,
) -> impl Clone
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn text_abridge(arg_0: String) -> String {
    let _: fn(String) -> String = keyhollow_world::text::abridge;
    keyhollow_world::text::abridge(arg_0)
}

fn text_clip(arg_0: &str) -> String {
    let _: fn(&str) -> String = keyhollow_world::text::clip;
    keyhollow_world::text::clip(arg_0)
}

fn text_decode(arg_0: &[u8]) -> String {
    let _: fn(&[u8]) -> String = keyhollow_world::text::decode;
    keyhollow_world::text::decode(arg_0)
}
