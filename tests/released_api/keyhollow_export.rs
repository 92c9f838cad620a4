//! The public API of `keyhollow_export` 0.1.0.
//! Written by `scripts/record_api.py`. Do not edit.

use keyhollow_export::terrain as _;

use crate::has_type;

fn ExportError_variants(it: keyhollow_export::ExportError) {
    match it {
        keyhollow_export::ExportError::TooFarApart => {}
        keyhollow_export::ExportError::TooManyTiles => {}
        _ => {}
    }
}

fn ExportError_traits(
    it: keyhollow_export::ExportError,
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

fn OpenError_traits(
    it: keyhollow_export::OpenError,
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

fn Picture_SCALES<'a>() {
    const { has_type::<std::ops::RangeInclusive<u32>>(keyhollow_export::Picture::<'a>::SCALES) }
}

fn Picture_of<'a>(arg_0: &'a keyhollow_world::file::Contents) -> keyhollow_export::Picture<'a> {
    let _: fn(&'a keyhollow_world::file::Contents) -> keyhollow_export::Picture<'a> =
        keyhollow_export::Picture::<'a>::of;
    keyhollow_export::Picture::<'a>::of(arg_0)
}

fn Picture_scale<'a>(
    it: keyhollow_export::Picture<'a>,
    arg_1: Option<u32>,
) -> keyhollow_export::Picture<'a> {
    let _: fn(keyhollow_export::Picture<'a>, Option<u32>) -> keyhollow_export::Picture<'a> =
        keyhollow_export::Picture::<'a>::scale;
    it.scale(arg_1)
}

fn Picture_fault<'a>(
    it: keyhollow_export::Picture<'a>,
    arg_1: keyhollow_world::RoomId,
    arg_2: Option<keyhollow_world::Pos>,
) -> keyhollow_export::Picture<'a> {
    let _: fn(
        keyhollow_export::Picture<'a>,
        keyhollow_world::RoomId,
        Option<keyhollow_world::Pos>,
    ) -> keyhollow_export::Picture<'a> = keyhollow_export::Picture::<'a>::fault;
    it.fault(arg_1, arg_2)
}

fn Picture_way<'a>(
    it: keyhollow_export::Picture<'a>,
    arg_1: &'a [keyhollow_world::RoomId],
) -> keyhollow_export::Picture<'a> {
    let _: fn(
        keyhollow_export::Picture<'a>,
        &'a [keyhollow_world::RoomId],
    ) -> keyhollow_export::Picture<'a> = keyhollow_export::Picture::<'a>::way;
    it.way(arg_1)
}

fn Picture_numbered<'a>(
    it: keyhollow_export::Picture<'a>,
    arg_1: impl IntoIterator<Item = keyhollow_world::KeyId>,
) -> keyhollow_export::Picture<'a> {
    it.numbered(arg_1)
}

fn Picture_png<'a>(
    it: &keyhollow_export::Picture<'a>,
) -> Result<Vec<u8>, keyhollow_export::ExportError> {
    let _: fn(&keyhollow_export::Picture<'a>) -> Result<Vec<u8>, keyhollow_export::ExportError> =
        keyhollow_export::Picture::<'a>::png;
    it.png()
}

fn Picture_traits<'a>(
    it: keyhollow_export::Picture<'a>,
) -> impl Clone
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Plot_new(arg_0: &str) -> keyhollow_export::Plot {
    let _: fn(&str) -> keyhollow_export::Plot = keyhollow_export::Plot::new;
    keyhollow_export::Plot::new(arg_0)
}

fn Plot_histogram(it: &mut keyhollow_export::Plot, arg_1: &str, arg_2: &[(f64, u64)], arg_3: f64) {
    let _: fn(&mut keyhollow_export::Plot, &str, &[(f64, u64)], f64) =
        keyhollow_export::Plot::histogram;
    it.histogram(arg_1, arg_2, arg_3)
}

fn Plot_curve(it: &mut keyhollow_export::Plot, arg_1: &str, arg_2: &[[f64; 3]]) {
    let _: fn(&mut keyhollow_export::Plot, &str, &[[f64; 3]]) = keyhollow_export::Plot::curve;
    it.curve(arg_1, arg_2)
}

fn Plot_png(it: &keyhollow_export::Plot) -> Vec<u8> {
    let _: fn(&keyhollow_export::Plot) -> Vec<u8> = keyhollow_export::Plot::png;
    it.png()
}

fn Plot_traits(
    it: keyhollow_export::Plot,
) -> impl Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe {
    it
}

fn Thumbnail_of(
    arg_0: &keyhollow_world::file::Contents,
    arg_1: &str,
) -> Result<keyhollow_export::Thumbnail, keyhollow_export::ExportError> {
    let _: fn(
        &keyhollow_world::file::Contents,
        &str,
    ) -> Result<keyhollow_export::Thumbnail, keyhollow_export::ExportError> =
        keyhollow_export::Thumbnail::of;
    keyhollow_export::Thumbnail::of(arg_0, arg_1)
}

fn Thumbnail_traits(
    it: keyhollow_export::Thumbnail,
) -> impl Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe {
    it
}

fn contact_sheet(arg_0: &str, arg_1: &[keyhollow_export::Thumbnail]) -> Vec<u8> {
    let _: fn(&str, &[keyhollow_export::Thumbnail]) -> Vec<u8> = keyhollow_export::contact_sheet;
    keyhollow_export::contact_sheet(arg_0, arg_1)
}

fn dot(arg_0: &keyhollow_world::Layout) -> String {
    let _: fn(&keyhollow_world::Layout) -> String = keyhollow_export::dot;
    keyhollow_export::dot(arg_0)
}

fn open(
    arg_0: &std::path::Path,
    arg_1: impl Fn(&std::path::Path) -> std::io::Result<Vec<u8>>,
) -> Result<keyhollow_world::file::Contents, keyhollow_export::OpenError> {
    keyhollow_export::open(arg_0, arg_1)
}

fn terrain_bmp(arg_0: &keyhollow_terrain::Map) -> Vec<u8> {
    let _: fn(&keyhollow_terrain::Map) -> Vec<u8> = keyhollow_export::terrain::bmp;
    keyhollow_export::terrain::bmp(arg_0)
}

fn terrain_colour(arg_0: keyhollow_terrain::Flag) -> [u8; 3] {
    let _: fn(keyhollow_terrain::Flag) -> [u8; 3] = keyhollow_export::terrain::colour;
    keyhollow_export::terrain::colour(arg_0)
}

fn terrain_png(arg_0: &keyhollow_terrain::Map) -> Vec<u8> {
    let _: fn(&keyhollow_terrain::Map) -> Vec<u8> = keyhollow_export::terrain::png;
    keyhollow_export::terrain::png(arg_0)
}

fn terrain_text(arg_0: &keyhollow_terrain::Map) -> String {
    let _: fn(&keyhollow_terrain::Map) -> String = keyhollow_export::terrain::text;
    keyhollow_export::terrain::text(arg_0)
}

fn terrain_tileset_png() -> Vec<u8> {
    let _: fn() -> Vec<u8> = keyhollow_export::terrain::tileset_png;
    keyhollow_export::terrain::tileset_png()
}

fn terrain_tmx(arg_0: &keyhollow_terrain::Map, arg_1: &str) -> String {
    let _: fn(&keyhollow_terrain::Map, &str) -> String = keyhollow_export::terrain::tmx;
    keyhollow_export::terrain::tmx(arg_0, arg_1)
}

fn tmx(
    arg_0: &keyhollow_world::file::Contents,
    arg_1: &std::path::Path,
) -> Result<Vec<(std::path::PathBuf, Vec<u8>)>, keyhollow_export::ExportError> {
    let _: fn(
        &keyhollow_world::file::Contents,
        &std::path::Path,
    ) -> Result<Vec<(std::path::PathBuf, Vec<u8>)>, keyhollow_export::ExportError> =
        keyhollow_export::tmx;
    keyhollow_export::tmx(arg_0, arg_1)
}
