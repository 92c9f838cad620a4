//! The public API of `keyhollow_terrain` 0.1.0.
//! Written by `scripts/record_api.py`. Do not edit.

use crate::has_type;

fn Flag_fields(it: keyhollow_terrain::Flag) {
    let keyhollow_terrain::Flag(field_0) = it;
    has_type::<u8>(field_0);
}

fn Flag_EMPTY() {
    const { has_type::<keyhollow_terrain::Flag>(keyhollow_terrain::Flag::EMPTY) }
}

fn Flag_DIRT() {
    const { has_type::<keyhollow_terrain::Flag>(keyhollow_terrain::Flag::DIRT) }
}

fn Flag_STONE() {
    const { has_type::<keyhollow_terrain::Flag>(keyhollow_terrain::Flag::STONE) }
}

fn Flag_WATER() {
    const { has_type::<keyhollow_terrain::Flag>(keyhollow_terrain::Flag::WATER) }
}

fn Flag_GRASS() {
    const { has_type::<keyhollow_terrain::Flag>(keyhollow_terrain::Flag::GRASS) }
}

const fn Flag_is_ground(it: keyhollow_terrain::Flag) -> bool {
    let _: fn(keyhollow_terrain::Flag) -> bool = keyhollow_terrain::Flag::is_ground;
    it.is_ground()
}

fn Flag_traits(
    it: keyhollow_terrain::Flag,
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

fn Map_MAX_SIDE() {
    const { has_type::<i32>(keyhollow_terrain::Map::MAX_SIDE) }
}

fn Map_MAX_AREA() {
    const { has_type::<u32>(keyhollow_terrain::Map::MAX_AREA) }
}

fn Map_new(arg_0: i32, arg_1: i32) -> Result<keyhollow_terrain::Map, keyhollow_terrain::SizeError> {
    let _: fn(i32, i32) -> Result<keyhollow_terrain::Map, keyhollow_terrain::SizeError> =
        keyhollow_terrain::Map::new;
    keyhollow_terrain::Map::new(arg_0, arg_1)
}

const fn Map_width(it: &keyhollow_terrain::Map) -> i32 {
    let _: fn(&keyhollow_terrain::Map) -> i32 = keyhollow_terrain::Map::width;
    it.width()
}

const fn Map_height(it: &keyhollow_terrain::Map) -> i32 {
    let _: fn(&keyhollow_terrain::Map) -> i32 = keyhollow_terrain::Map::height;
    it.height()
}

const fn Map_area(it: &keyhollow_terrain::Map) -> u32 {
    let _: fn(&keyhollow_terrain::Map) -> u32 = keyhollow_terrain::Map::area;
    it.area()
}

fn Map_get(it: &keyhollow_terrain::Map, arg_1: i32, arg_2: i32) -> Option<keyhollow_terrain::Flag> {
    let _: fn(&keyhollow_terrain::Map, i32, i32) -> Option<keyhollow_terrain::Flag> =
        keyhollow_terrain::Map::get;
    it.get(arg_1, arg_2)
}

fn Map_set(
    it: &mut keyhollow_terrain::Map,
    arg_1: i32,
    arg_2: i32,
    arg_3: keyhollow_terrain::Flag,
) {
    let _: fn(&mut keyhollow_terrain::Map, i32, i32, keyhollow_terrain::Flag) =
        keyhollow_terrain::Map::set;
    it.set(arg_1, arg_2, arg_3)
}

fn Map_rows<'this>(
    it: &'this keyhollow_terrain::Map,
) -> impl std::iter::DoubleEndedIterator<Item = &'this [keyhollow_terrain::Flag]> {
    it.rows()
}

fn Map_count(it: &keyhollow_terrain::Map, arg_1: keyhollow_terrain::Flag) -> usize {
    let _: fn(&keyhollow_terrain::Map, keyhollow_terrain::Flag) -> usize =
        keyhollow_terrain::Map::count;
    it.count(arg_1)
}

fn Map_traits(
    it: keyhollow_terrain::Map,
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

fn Remark_fields(it: keyhollow_terrain::Remark) {
    let keyhollow_terrain::Remark { line, word, text, .. } = it;
    has_type::<usize>(line);
    has_type::<&'static str>(word);
    has_type::<String>(text);
}

fn Remark_traits(
    it: keyhollow_terrain::Remark,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::fmt::Display
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Script_STANDARD() {
    const { has_type::<&str>(keyhollow_terrain::Script::STANDARD) }
}

fn Script_parse(arg_0: &str) -> Result<keyhollow_terrain::Script, keyhollow_terrain::ScriptError> {
    let _: fn(&str) -> Result<keyhollow_terrain::Script, keyhollow_terrain::ScriptError> =
        keyhollow_terrain::Script::parse;
    keyhollow_terrain::Script::parse(arg_0)
}

fn Script_run(
    it: &keyhollow_terrain::Script,
    arg_1: &mut keyhollow_terrain::Map,
    arg_2: &mut rand::rngs::ChaCha8Rng,
) -> Result<Vec<keyhollow_terrain::Remark>, keyhollow_terrain::ScriptError> {
    let _: fn(
        &keyhollow_terrain::Script,
        &mut keyhollow_terrain::Map,
        &mut rand::rngs::ChaCha8Rng,
    ) -> Result<Vec<keyhollow_terrain::Remark>, keyhollow_terrain::ScriptError> =
        keyhollow_terrain::Script::run;
    it.run(arg_1, arg_2)
}

fn Script_run_watched(
    it: &keyhollow_terrain::Script,
    arg_1: &mut keyhollow_terrain::Map,
    arg_2: &mut rand::rngs::ChaCha8Rng,
    arg_3: impl FnMut(keyhollow_terrain::Stage<'_>),
) -> Result<Vec<keyhollow_terrain::Remark>, keyhollow_terrain::ScriptError> {
    it.run_watched(arg_1, arg_2, arg_3)
}

fn Script_run_filmed(
    it: &keyhollow_terrain::Script,
    arg_1: &mut keyhollow_terrain::Map,
    arg_2: &mut rand::rngs::ChaCha8Rng,
    arg_3: impl FnMut(keyhollow_terrain::Stage<'_>),
) -> Result<Vec<keyhollow_terrain::Remark>, keyhollow_terrain::ScriptError> {
    it.run_filmed(arg_1, arg_2, arg_3)
}

fn Script_effort(
    it: &keyhollow_terrain::Script,
    arg_1: &keyhollow_terrain::Map,
    arg_2: u64,
) -> Result<u64, keyhollow_terrain::ScriptError> {
    let _: fn(
        &keyhollow_terrain::Script,
        &keyhollow_terrain::Map,
        u64,
    ) -> Result<u64, keyhollow_terrain::ScriptError> = keyhollow_terrain::Script::effort;
    it.effort(arg_1, arg_2)
}

fn Script_traits(
    it: keyhollow_terrain::Script,
) -> impl Clone
+ Default
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe
+ std::str::FromStr<Err = keyhollow_terrain::ScriptError> {
    it
}

fn ScriptError_fields(it: keyhollow_terrain::ScriptError) {
    let keyhollow_terrain::ScriptError { line, word, problem, .. } = it;
    has_type::<usize>(line);
    has_type::<String>(word);
    has_type::<String>(problem);
}

fn ScriptError_traits(
    it: keyhollow_terrain::ScriptError,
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

fn SizeError_traits(
    it: keyhollow_terrain::SizeError,
) -> impl Clone
+ Copy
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

fn Stage_fields<'a>(it: keyhollow_terrain::Stage<'a>) {
    let keyhollow_terrain::Stage { line, word, text, map, is_finished, .. } = it;
    has_type::<usize>(line);
    has_type::<&'static str>(word);
    has_type::<&'a str>(text);
    has_type::<&'a keyhollow_terrain::Map>(map);
    has_type::<bool>(is_finished);
}

fn Stage_traits<'a>(
    it: keyhollow_terrain::Stage<'a>,
) -> impl Clone
+ Copy
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Word_fields(it: keyhollow_terrain::Word) {
    let keyhollow_terrain::Word { name, arguments, summary, .. } = it;
    has_type::<&'static str>(name);
    has_type::<&'static str>(arguments);
    has_type::<&'static str>(summary);
}

fn Word_ALL() {
    const { has_type::<&[keyhollow_terrain::Word]>(keyhollow_terrain::Word::ALL) }
}

fn Word_traits(
    it: keyhollow_terrain::Word,
) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe
{
    it
}

fn dice(arg_0: &str) -> rand::rngs::ChaCha8Rng {
    let _: fn(&str) -> rand::rngs::ChaCha8Rng = keyhollow_terrain::dice;
    keyhollow_terrain::dice(arg_0)
}
