//! Uses every public item of the last release, and so stops compiling when a change breaks one.
//!
//! `cargo test --workspace` compiles it; there is nothing to run. `scripts/record_api.py` writes
//! the modules, one for each crate, and is run at each release. Between releases, mend the crate
//! and leave these files alone:
//!
//! - A renamed item keeps its old name, as a `#[deprecated]` alias or forwarding function.
//! - An alias cannot construct a tuple or unit struct, nor be the path of `use Enum::Variant`.
//!   For those, keep the old name with `#[doc(hidden)] pub use New as Old`.

#![allow(
    dead_code,
    deprecated,
    non_snake_case,
    unreachable_patterns,
    unused_imports,
    clippy::all,
    reason = "generated code that is compiled and never called"
)]

mod keyhollow;
mod keyhollow_assets;
mod keyhollow_export;
mod keyhollow_generator;
mod keyhollow_io;
mod keyhollow_motion;
mod keyhollow_proof;
mod keyhollow_terrain;
mod keyhollow_world;

/// Holds only between a type and itself.
trait SameAs<T> {}

impl<T> SameAs<T> for T {}

/// Compiles only if a value's type is exactly `T`. `let _: T = value` would let it coerce.
const fn has_type<T>(value: impl SameAs<T>) {
    std::mem::forget(value);
}
