//! Pieces: the small drawings that courses are composed of. `docs/pieces.md` describes their files.

mod config;
mod drawing;
mod library;
mod marks;
mod piece;
mod text;

pub(crate) use config::PiecesConfig;
pub(crate) use drawing::{Drawing, Slot, WALK_ROWS};
pub(crate) use library::{Abilities, Library, MeasuredPiece, Variant, Way};
pub(crate) use piece::{Piece, PieceKind};
