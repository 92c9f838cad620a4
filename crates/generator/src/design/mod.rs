//! What an editor needs: settings that can be changed and written back, share codes and templates.

mod document;
mod key_graph;
mod knob;
mod piece_reports;
mod profiles;
mod share_code;
mod source;
mod template;

pub use key_graph::{KeyDraw, KeyGraph, KeyNode};
pub use knob::Knob;
pub use piece_reports::{PieceReport, PieceWay, measure_pieces, piece_reports, piece_reports_of};
pub use share_code::{GENERATOR_VERSION, ShareCode, ShareError};
pub use source::Source;
pub use template::{Template, TemplateError};

pub use crate::layout::{Profile, ProfileEdge};
/// The earlier name of [`InfluenceLayer`], which new code should use.
// A type alias could be marked deprecated, but its variants could not be imported.
pub use crate::populate::InfluenceLayer as Layer;
pub use crate::populate::{InfluenceLayer, influence_map};
