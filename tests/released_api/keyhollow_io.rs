//! The public API of `keyhollow_io` 0.1.0.
//! Written by `scripts/record_api.py`. Do not edit.

use keyhollow_io::arguments as _;

use crate::has_type;

fn Draft_new(arg_0: &std::path::Path) -> Result<keyhollow_io::Draft, keyhollow_io::WriteError> {
    let _: fn(&std::path::Path) -> Result<keyhollow_io::Draft, keyhollow_io::WriteError> =
        keyhollow_io::Draft::new;
    keyhollow_io::Draft::new(arg_0)
}

fn Draft_write(it: &mut keyhollow_io::Draft, arg_1: &[u8]) -> Result<(), keyhollow_io::WriteError> {
    let _: fn(&mut keyhollow_io::Draft, &[u8]) -> Result<(), keyhollow_io::WriteError> =
        keyhollow_io::Draft::write;
    it.write(arg_1)
}

fn Draft_finish(it: keyhollow_io::Draft) -> Result<(), keyhollow_io::WriteError> {
    let _: fn(keyhollow_io::Draft) -> Result<(), keyhollow_io::WriteError> =
        keyhollow_io::Draft::finish;
    it.finish()
}

fn Draft_traits(
    it: keyhollow_io::Draft,
) -> impl Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe {
    it
}

fn WriteError_fields(it: keyhollow_io::WriteError) {
    let keyhollow_io::WriteError { path, cause, .. } = it;
    has_type::<std::path::PathBuf>(path);
    has_type::<std::io::Error>(cause);
}

fn WriteError_traits(
    it: keyhollow_io::WriteError,
) -> impl Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display {
    it
}

fn arguments_fresh_seed() -> u64 {
    let _: fn() -> u64 = keyhollow_io::arguments::fresh_seed;
    keyhollow_io::arguments::fresh_seed()
}

fn arguments_png_path(arg_0: &str) -> Result<std::path::PathBuf, String> {
    let _: fn(&str) -> Result<std::path::PathBuf, String> = keyhollow_io::arguments::png_path;
    keyhollow_io::arguments::png_path(arg_0)
}

fn arguments_seed_range(arg_0: &str) -> Result<std::ops::Range<u64>, &'static str> {
    let _: fn(&str) -> Result<std::ops::Range<u64>, &'static str> =
        keyhollow_io::arguments::seed_range;
    keyhollow_io::arguments::seed_range(arg_0)
}

fn read(arg_0: &std::path::Path, arg_1: usize) -> std::io::Result<Vec<u8>> {
    let _: fn(&std::path::Path, usize) -> std::io::Result<Vec<u8>> = keyhollow_io::read;
    keyhollow_io::read(arg_0, arg_1)
}
