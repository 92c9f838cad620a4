//! The public API of `keyhollow_generator` 0.1.0.
//! Written by `scripts/record_api.py`. Do not edit.

use keyhollow_generator::design as _;

use crate::has_type;

fn Change_variants(it: keyhollow_generator::Change) {
    match it {
        keyhollow_generator::Change::Laid { cells, region } => {
            has_type::<Vec<keyhollow_world::Cell>>(cells);
            has_type::<usize>(region);
        }
        keyhollow_generator::Change::Refused(field_0) => {
            has_type::<Vec<keyhollow_world::Cell>>(field_0);
        }
        keyhollow_generator::Change::Undone(field_0) => {
            has_type::<Vec<keyhollow_world::Cell>>(field_0);
        }
        keyhollow_generator::Change::Mission { nodes, edges } => {
            has_type::<Vec<String>>(nodes);
            has_type::<Vec<(usize, usize, String)>>(edges);
        }
        keyhollow_generator::Change::Layout(field_0) => {
            has_type::<keyhollow_world::Layout>(field_0);
        }
        keyhollow_generator::Change::Screens(field_0) => {
            has_type::<keyhollow_world::Size>(field_0);
        }
        keyhollow_generator::Change::Tiles(field_0) => {
            has_type::<keyhollow_world::Grid<Option<keyhollow_world::Tile>>>(field_0);
        }
        keyhollow_generator::Change::Thing(field_0) => {
            has_type::<keyhollow_world::Thing>(field_0);
        }
        keyhollow_generator::Change::Cleared(field_0) => {
            has_type::<keyhollow_world::RoomId>(field_0);
        }
        keyhollow_generator::Change::Fault { room, tile } => {
            has_type::<keyhollow_world::RoomId>(room);
            has_type::<Option<keyhollow_world::Pos>>(tile);
        }
        keyhollow_generator::Change::Proved => {}
        _ => {}
    }
}

fn Change_traits(
    it: keyhollow_generator::Change,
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

fn Config_SIZE_LIMIT() {
    const { has_type::<usize>(keyhollow_generator::Config::SIZE_LIMIT) }
}

fn Config_preset(
    arg_0: &str,
) -> Result<keyhollow_generator::Config, keyhollow_generator::ConfigError> {
    let _: fn(&str) -> Result<keyhollow_generator::Config, keyhollow_generator::ConfigError> =
        keyhollow_generator::Config::preset;
    keyhollow_generator::Config::preset(arg_0)
}

fn Config_parse(
    arg_0: &str,
) -> Result<keyhollow_generator::Config, keyhollow_generator::ConfigError> {
    let _: fn(&str) -> Result<keyhollow_generator::Config, keyhollow_generator::ConfigError> =
        keyhollow_generator::Config::parse;
    keyhollow_generator::Config::parse(arg_0)
}

fn Config_load(
    arg_0: &std::path::Path,
    arg_1: impl Fn(&std::path::Path) -> std::io::Result<Vec<u8>>,
) -> Result<keyhollow_generator::Config, keyhollow_generator::ConfigError> {
    keyhollow_generator::Config::load(arg_0, arg_1)
}

fn Config_traits(
    it: keyhollow_generator::Config,
) -> impl Clone
+ Default
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Config_traits_2<'de>(it: keyhollow_generator::Config) -> impl serde::Deserialize<'de>
where
    keyhollow_generator::Config: Default,
{
    it
}

fn ConfigError_reason<'this>(it: &'this keyhollow_generator::ConfigError) -> &'this str {
    let _: fn(&'this keyhollow_generator::ConfigError) -> &'this str =
        keyhollow_generator::ConfigError::reason;
    it.reason()
}

fn ConfigError_traits(
    it: keyhollow_generator::ConfigError,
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

fn ConfigError_traits_2(
    it: keyhollow_generator::design::ShareError,
) -> impl From<keyhollow_generator::ConfigError> {
    it
}

fn GenerateError_variants(it: keyhollow_generator::GenerateError) {
    match it {
        keyhollow_generator::GenerateError::Impossible { setting, reason } => {
            has_type::<String>(setting);
            has_type::<String>(reason);
        }
        keyhollow_generator::GenerateError::Unproved(field_0) => {
            has_type::<String>(field_0);
        }
        _ => {}
    }
}

fn GenerateError_traits(
    it: keyhollow_generator::GenerateError,
) -> impl Clone
+ Eq
+ From<keyhollow_proof::ProofError>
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

fn Step_fields(it: keyhollow_generator::Step) {
    let keyhollow_generator::Step { caption, change, .. } = it;
    has_type::<String>(caption);
    has_type::<keyhollow_generator::Change>(change);
}

fn Step_traits(
    it: keyhollow_generator::Step,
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

const _: () = has_type::<u32>(keyhollow_generator::design::GENERATOR_VERSION);

fn design_KeyGraph_fields(it: keyhollow_generator::design::KeyGraph) {
    let keyhollow_generator::design::KeyGraph { keys, unlocks, in_turn, .. } = it;
    has_type::<Vec<keyhollow_generator::design::KeyNode>>(keys);
    has_type::<Vec<(String, String)>>(unlocks);
    has_type::<Vec<Vec<String>>>(in_turn);
}

fn design_KeyGraph_unlock(
    it: &mut keyhollow_generator::design::KeyGraph,
    arg_1: &str,
    arg_2: &str,
) {
    let _: fn(&mut keyhollow_generator::design::KeyGraph, &str, &str) =
        keyhollow_generator::design::KeyGraph::unlock;
    it.unlock(arg_1, arg_2)
}

fn design_KeyGraph_remove(it: &mut keyhollow_generator::design::KeyGraph, arg_1: &str) {
    let _: fn(&mut keyhollow_generator::design::KeyGraph, &str) =
        keyhollow_generator::design::KeyGraph::remove;
    it.remove(arg_1)
}

fn design_KeyGraph_traits(
    it: keyhollow_generator::design::KeyGraph,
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

fn design_KeyNode_fields(it: keyhollow_generator::design::KeyNode) {
    let keyhollow_generator::design::KeyNode { name, kind, emblem, .. } = it;
    has_type::<String>(name);
    has_type::<keyhollow_world::KeyKind>(kind);
    has_type::<Option<keyhollow_world::Emblem>>(emblem);
}

fn design_KeyNode_traits(
    it: keyhollow_generator::design::KeyNode,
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

fn design_Knob_fields(it: keyhollow_generator::design::Knob) {
    let keyhollow_generator::design::Knob {
        section, field, default, range, is_whole, help, ..
    } = it;
    has_type::<&'static str>(section);
    has_type::<&'static str>(field);
    has_type::<f64>(default);
    has_type::<std::ops::RangeInclusive<f64>>(range);
    has_type::<bool>(is_whole);
    has_type::<&'static str>(help);
}

fn design_Knob_traits(
    it: keyhollow_generator::design::Knob,
) -> impl Clone
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn design_Layer_variants(it: keyhollow_generator::design::Layer) {
    match it {
        keyhollow_generator::design::Layer::Arrivals => {}
        keyhollow_generator::design::Layer::Keys => {}
        keyhollow_generator::design::Layer::Shrines => {}
        keyhollow_generator::design::Layer::Enemies => {}
        keyhollow_generator::design::Layer::Treasure => {}
        _ => {}
    }
}

fn design_Layer_ALL() {
    const { has_type::<&[keyhollow_generator::design::Layer]>(keyhollow_generator::design::Layer::ALL) }
}

fn design_Layer_RANGE() {
    const { has_type::<u8>(keyhollow_generator::design::Layer::RANGE) }
}

fn design_Layer_traits(
    it: keyhollow_generator::design::Layer,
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

fn design_Profile_fields(it: keyhollow_generator::design::Profile) {
    let keyhollow_generator::design::Profile { name, weight, is_surface, cells, edges, .. } = it;
    has_type::<String>(name);
    has_type::<u32>(weight);
    has_type::<bool>(is_surface);
    has_type::<Vec<keyhollow_world::Cell>>(cells);
    has_type::<Vec<keyhollow_generator::design::ProfileEdge>>(edges);
}

fn design_Profile_SIDE_LIMIT() {
    const { has_type::<i32>(keyhollow_generator::design::Profile::SIDE_LIMIT) }
}

fn design_Profile_outline<'this>(
    it: &'this keyhollow_generator::design::Profile,
) -> impl Iterator<Item = (keyhollow_world::Cell, keyhollow_world::Dir)> + 'this {
    it.outline()
}

fn design_Profile_traits(
    it: keyhollow_generator::design::Profile,
) -> impl Clone
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn design_Profile_traits_2<'de>(
    it: keyhollow_generator::design::Profile,
) -> impl serde::Deserialize<'de> {
    it
}

fn design_ProfileEdge_fields(it: keyhollow_generator::design::ProfileEdge) {
    let keyhollow_generator::design::ProfileEdge { cell, side, is_mandatory, keys, .. } = it;
    has_type::<keyhollow_world::Cell>(cell);
    has_type::<keyhollow_world::Dir>(side);
    has_type::<bool>(is_mandatory);
    has_type::<Option<Vec<String>>>(keys);
}

const fn design_ProfileEdge_optional(
    arg_0: keyhollow_world::Cell,
    arg_1: keyhollow_world::Dir,
) -> keyhollow_generator::design::ProfileEdge {
    let _: fn(
        keyhollow_world::Cell,
        keyhollow_world::Dir,
    ) -> keyhollow_generator::design::ProfileEdge =
        keyhollow_generator::design::ProfileEdge::optional;
    keyhollow_generator::design::ProfileEdge::optional(arg_0, arg_1)
}

fn design_ProfileEdge_traits(
    it: keyhollow_generator::design::ProfileEdge,
) -> impl Clone
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn design_ShareCode_fields(it: keyhollow_generator::design::ShareCode) {
    let keyhollow_generator::design::ShareCode { seed, source, .. } = it;
    has_type::<keyhollow_world::Seed>(seed);
    has_type::<keyhollow_generator::design::Source>(source);
}

const fn design_ShareCode_new(
    arg_0: keyhollow_world::Seed,
    arg_1: keyhollow_generator::design::Source,
) -> keyhollow_generator::design::ShareCode {
    let _: fn(
        keyhollow_world::Seed,
        keyhollow_generator::design::Source,
    ) -> keyhollow_generator::design::ShareCode = keyhollow_generator::design::ShareCode::new;
    keyhollow_generator::design::ShareCode::new(arg_0, arg_1)
}

fn design_ShareCode_asked(
    arg_0: keyhollow_world::Seed,
    arg_1: Option<keyhollow_generator::design::Source>,
) -> Result<keyhollow_generator::design::ShareCode, keyhollow_generator::design::ShareError> {
    let _: fn(
        keyhollow_world::Seed,
        Option<keyhollow_generator::design::Source>,
    ) -> Result<
        keyhollow_generator::design::ShareCode,
        keyhollow_generator::design::ShareError,
    > = keyhollow_generator::design::ShareCode::asked;
    keyhollow_generator::design::ShareCode::asked(arg_0, arg_1)
}

fn design_ShareCode_read(
    arg_0: &str,
) -> Result<Option<keyhollow_generator::design::ShareCode>, keyhollow_generator::design::ShareError>
{
    let _: fn(
        &str,
    ) -> Result<
        Option<keyhollow_generator::design::ShareCode>,
        keyhollow_generator::design::ShareError,
    > = keyhollow_generator::design::ShareCode::read;
    keyhollow_generator::design::ShareCode::read(arg_0)
}

fn design_ShareCode_traits(
    it: keyhollow_generator::design::ShareCode,
) -> impl Clone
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

fn design_ShareError_variants(it: keyhollow_generator::design::ShareError) {
    match it {
        keyhollow_generator::design::ShareError::Version(field_0) => {
            has_type::<u32>(field_0);
        }
        keyhollow_generator::design::ShareError::Damaged => {}
        keyhollow_generator::design::ShareError::OtherSettings => {}
        keyhollow_generator::design::ShareError::Settings(field_0) => {
            has_type::<keyhollow_generator::ConfigError>(field_0);
        }
        _ => {}
    }
}

fn design_ShareError_traits(
    it: keyhollow_generator::design::ShareError,
) -> impl Clone
+ Eq
+ From<keyhollow_generator::ConfigError>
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

fn design_Source_key_graph(
    it: &keyhollow_generator::design::Source,
) -> keyhollow_generator::design::KeyGraph {
    let _: fn(&keyhollow_generator::design::Source) -> keyhollow_generator::design::KeyGraph =
        keyhollow_generator::design::Source::key_graph;
    it.key_graph()
}

fn design_Source_with_key_graph(
    it: &keyhollow_generator::design::Source,
    arg_1: &keyhollow_generator::design::KeyGraph,
) -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> {
    let _: fn(
        &keyhollow_generator::design::Source,
        &keyhollow_generator::design::KeyGraph,
    )
        -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> =
        keyhollow_generator::design::Source::with_key_graph;
    it.with_key_graph(arg_1)
}

fn design_Source_knobs(
    it: &keyhollow_generator::design::Source,
) -> impl Iterator<Item = (&'static keyhollow_generator::design::Knob, f64)> {
    it.knobs()
}

fn design_Source_with_knob(
    it: &keyhollow_generator::design::Source,
    arg_1: &keyhollow_generator::design::Knob,
    arg_2: f64,
) -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> {
    let _: fn(
        &keyhollow_generator::design::Source,
        &keyhollow_generator::design::Knob,
        f64,
    )
        -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> =
        keyhollow_generator::design::Source::with_knob;
    it.with_knob(arg_1, arg_2)
}

fn design_Source_profiles<'this>(
    it: &'this keyhollow_generator::design::Source,
) -> Vec<&'this keyhollow_generator::design::Profile> {
    let _: fn(
        &'this keyhollow_generator::design::Source,
    ) -> Vec<&'this keyhollow_generator::design::Profile> =
        keyhollow_generator::design::Source::profiles;
    it.profiles()
}

fn design_Source_with_profile(
    it: &keyhollow_generator::design::Source,
    arg_1: usize,
    arg_2: Option<&keyhollow_generator::design::Profile>,
) -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> {
    let _: fn(
        &keyhollow_generator::design::Source,
        usize,
        Option<&keyhollow_generator::design::Profile>,
    )
        -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> =
        keyhollow_generator::design::Source::with_profile;
    it.with_profile(arg_1, arg_2)
}

fn design_Source_LAYOUTS() {
    const { has_type::<[&str; 4]>(keyhollow_generator::design::Source::LAYOUTS) }
}

fn design_Source_preset(
    arg_0: &str,
) -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> {
    let _: fn(
        &str,
    )
        -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> =
        keyhollow_generator::design::Source::preset;
    keyhollow_generator::design::Source::preset(arg_0)
}

fn design_Source_load(
    arg_0: &std::path::Path,
    arg_1: impl Fn(&std::path::Path) -> std::io::Result<Vec<u8>>,
) -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> {
    keyhollow_generator::design::Source::load(arg_0, arg_1)
}

const fn design_Source_config<'this>(
    it: &'this keyhollow_generator::design::Source,
) -> &'this keyhollow_generator::Config {
    let _: fn(&'this keyhollow_generator::design::Source) -> &'this keyhollow_generator::Config =
        keyhollow_generator::design::Source::config;
    it.config()
}

fn design_Source_text<'this>(it: &'this keyhollow_generator::design::Source) -> &'this str {
    let _: fn(&'this keyhollow_generator::design::Source) -> &'this str =
        keyhollow_generator::design::Source::text;
    it.text()
}

const fn design_Source_files<'this>(
    it: &'this keyhollow_generator::design::Source,
) -> &'this std::collections::BTreeMap<std::path::PathBuf, String> {
    let _: fn(
        &'this keyhollow_generator::design::Source,
    ) -> &'this std::collections::BTreeMap<std::path::PathBuf, String> =
        keyhollow_generator::design::Source::files;
    it.files()
}

const fn design_Source_layout(it: &keyhollow_generator::design::Source) -> &'static str {
    let _: fn(&keyhollow_generator::design::Source) -> &'static str =
        keyhollow_generator::design::Source::layout;
    it.layout()
}

fn design_Source_with_layout(
    it: &keyhollow_generator::design::Source,
    arg_1: &str,
) -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> {
    let _: fn(
        &keyhollow_generator::design::Source,
        &str,
    )
        -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> =
        keyhollow_generator::design::Source::with_layout;
    it.with_layout(arg_1)
}

fn design_Source_with_text(
    it: &keyhollow_generator::design::Source,
    arg_1: &str,
) -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> {
    let _: fn(
        &keyhollow_generator::design::Source,
        &str,
    )
        -> Result<keyhollow_generator::design::Source, keyhollow_generator::ConfigError> =
        keyhollow_generator::design::Source::with_text;
    it.with_text(arg_1)
}

fn design_Source_traits(
    it: keyhollow_generator::design::Source,
) -> impl Clone
+ Default
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn design_Template_SIZE_LIMIT() {
    const { has_type::<usize>(keyhollow_generator::design::Template::SIZE_LIMIT) }
}

fn design_Template_new(
    arg_0: &keyhollow_generator::Config,
    arg_1: &keyhollow_world::Seed,
) -> Result<keyhollow_generator::design::Template, keyhollow_generator::GenerateError> {
    let _: fn(
        &keyhollow_generator::Config,
        &keyhollow_world::Seed,
    )
        -> Result<keyhollow_generator::design::Template, keyhollow_generator::GenerateError> =
        keyhollow_generator::design::Template::new;
    keyhollow_generator::design::Template::new(arg_0, arg_1)
}

fn design_Template_read(
    arg_0: &[u8],
) -> Result<keyhollow_generator::design::Template, keyhollow_generator::design::TemplateError> {
    let _: fn(
        &[u8],
    ) -> Result<
        keyhollow_generator::design::Template,
        keyhollow_generator::design::TemplateError,
    > = keyhollow_generator::design::Template::read;
    keyhollow_generator::design::Template::read(arg_0)
}

fn design_Template_write(it: &keyhollow_generator::design::Template) -> String {
    let _: fn(&keyhollow_generator::design::Template) -> String =
        keyhollow_generator::design::Template::write;
    it.write()
}

fn design_Template_layout(it: &keyhollow_generator::design::Template) -> keyhollow_world::Layout {
    let _: fn(&keyhollow_generator::design::Template) -> keyhollow_world::Layout =
        keyhollow_generator::design::Template::layout;
    it.layout()
}

fn design_Template_carve(
    it: &keyhollow_generator::design::Template,
    arg_1: &keyhollow_generator::Config,
    arg_2: &keyhollow_world::Seed,
) -> Result<keyhollow_world::World, keyhollow_generator::GenerateError> {
    let _: fn(
        &keyhollow_generator::design::Template,
        &keyhollow_generator::Config,
        &keyhollow_world::Seed,
    ) -> Result<keyhollow_world::World, keyhollow_generator::GenerateError> =
        keyhollow_generator::design::Template::carve;
    it.carve(arg_1, arg_2)
}

fn design_Template_traits(
    it: keyhollow_generator::design::Template,
) -> impl Clone
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn design_TemplateError_traits(
    it: keyhollow_generator::design::TemplateError,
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

fn design_influence_map(
    arg_0: &keyhollow_world::World,
    arg_1: keyhollow_generator::design::Layer,
) -> keyhollow_world::Grid<Option<u8>> {
    let _: fn(
        &keyhollow_world::World,
        keyhollow_generator::design::Layer,
    ) -> keyhollow_world::Grid<Option<u8>> = keyhollow_generator::design::influence_map;
    keyhollow_generator::design::influence_map(arg_0, arg_1)
}

fn generate(
    arg_0: &keyhollow_generator::Config,
    arg_1: &keyhollow_world::Seed,
) -> Result<keyhollow_world::World, keyhollow_generator::GenerateError> {
    let _: fn(
        &keyhollow_generator::Config,
        &keyhollow_world::Seed,
    ) -> Result<keyhollow_world::World, keyhollow_generator::GenerateError> =
        keyhollow_generator::generate;
    keyhollow_generator::generate(arg_0, arg_1)
}

fn generate_layout(
    arg_0: &keyhollow_generator::Config,
    arg_1: &keyhollow_world::Seed,
) -> Result<keyhollow_world::Layout, keyhollow_generator::GenerateError> {
    let _: fn(
        &keyhollow_generator::Config,
        &keyhollow_world::Seed,
    ) -> Result<keyhollow_world::Layout, keyhollow_generator::GenerateError> =
        keyhollow_generator::generate_layout;
    keyhollow_generator::generate_layout(arg_0, arg_1)
}

fn generate_unproved(
    arg_0: &keyhollow_generator::Config,
    arg_1: &keyhollow_world::Seed,
) -> Result<keyhollow_world::World, keyhollow_generator::GenerateError> {
    let _: fn(
        &keyhollow_generator::Config,
        &keyhollow_world::Seed,
    ) -> Result<keyhollow_world::World, keyhollow_generator::GenerateError> =
        keyhollow_generator::generate_unproved;
    keyhollow_generator::generate_unproved(arg_0, arg_1)
}

fn generate_watched(
    arg_0: &keyhollow_generator::Config,
    arg_1: &keyhollow_world::Seed,
    arg_2: impl FnMut(keyhollow_generator::Step) + Send,
) -> Result<keyhollow_world::World, keyhollow_generator::GenerateError> {
    keyhollow_generator::generate_watched(arg_0, arg_1, arg_2)
}

fn preset_names() -> impl Iterator<Item = &'static str> {
    keyhollow_generator::preset_names()
}

fn preset_summary(arg_0: &str) -> Result<&'static str, keyhollow_generator::ConfigError> {
    let _: fn(&str) -> Result<&'static str, keyhollow_generator::ConfigError> =
        keyhollow_generator::preset_summary;
    keyhollow_generator::preset_summary(arg_0)
}

fn preset_text(arg_0: &str) -> Result<&'static str, keyhollow_generator::ConfigError> {
    let _: fn(&str) -> Result<&'static str, keyhollow_generator::ConfigError> =
        keyhollow_generator::preset_text;
    keyhollow_generator::preset_text(arg_0)
}
