//! What the proof finds of each piece, for a designer who draws them.

use keyhollow_world::{Pos, Rect, Size, World};

use crate::pieces::{Drawing, MeasuredPiece, PiecesConfig, Variant, Way};
use crate::{Config, ConfigError};

/// One piece at one stretch.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PieceReport {
    /// The motif that it belongs to.
    pub motif: String,
    /// Its name within that motif.
    pub name: String,
    /// `course`, `fight`, `set_piece`, `puzzle`, `secret` or `chamber`.
    pub kind: &'static str,
    /// Its file.
    pub file: String,
    /// The line that it starts on.
    pub line: usize,
    /// How many times its stretching rows and columns are repeated.
    pub stretch: usize,
    /// Its columns and rows at that stretch.
    pub size: Size,
    /// The ways from its way in to its way out, one for each least set of abilities.
    pub forward: Vec<PieceWay>,
    /// The ways back.
    pub back: Vec<PieceWay>,
    /// Why it is left out, if it is. It ends a sentence that begins with the piece's name.
    pub fault: Option<String>,
    /// A world that holds nothing else.
    pub world: World,
    /// The piece's tiles in that world.
    pub tiles: Rect,
}

/// A sure way across a piece.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PieceWay {
    /// The names of the abilities that it takes.
    pub needs: Vec<&'static str>,
    /// The novice's chance at its hardest manoeuvre, in percent.
    pub chance: u8,
    /// Where that manoeuvre starts, in the piece's own columns and rows.
    pub hardest: Pos,
    /// How many of its flights pass over a hazard or a long fall.
    pub leaps: usize,
    /// Where the feet pass in the report's world, in pixels.
    pub path: Vec<(i32, i32)>,
}

/// Measures all the pieces of a config now. Otherwise each is measured when a world first needs it,
/// which would count towards that world's time.
pub fn measure_pieces(config: &Config) {
    config.pieces.library(config.movement.movement()).measured_whole();
}

/// Measures the pieces of a config under its movement.
pub fn piece_reports(config: &Config) -> Vec<PieceReport> {
    reports(&config.pieces, config)
}

/// Measures the pieces in the text of one file under a config's movement. Only a mistake in the text
/// is an error; a piece that does not work has a [fault](PieceReport::fault).
pub fn piece_reports_of(
    text: &str,
    file: &str,
    config: &Config,
) -> Result<Vec<PieceReport>, ConfigError> {
    Ok(reports(&PiecesConfig::parse(text, file)?, config))
}

fn reports(pieces: &PiecesConfig, config: &Config) -> Vec<PieceReport> {
    let (movement, corner) = (config.movement.movement(), Drawing::inset(Pos::default()));
    let way = |way: &Way| PieceWay {
        needs: way.needs.iter().map(|it| it.name()).collect(),
        chance: way.measured.chance,
        hardest: way.measured.hardest.offset(-corner.x, -corner.y),
        leaps: way.measured.leaps,
        path: way.measured.path.clone(),
    };
    let report = |MeasuredPiece { piece, .. }: &MeasuredPiece, variant: &Variant| {
        let size = variant.drawing.tiles.bounds().size();
        PieceReport {
            motif: piece.motif.clone(),
            name: piece.name.clone(),
            kind: piece.kind.name(),
            file: piece.file.clone(),
            line: piece.line,
            stretch: variant.stretch,
            size,
            forward: variant.ways()[0].iter().map(way).collect(),
            back: variant.ways()[1].iter().map(way).collect(),
            fault: variant.why_unusable(),
            world: variant.drawing.alone(piece.kind, movement),
            tiles: Rect::new(corner, size),
        }
    };
    let library = pieces.library(movement).measured_whole();
    let of_piece = library.pieces.iter().flat_map(|it| it.variants.iter().map(move |v| (it, v)));
    of_piece.map(|(piece, variant)| report(piece, variant)).collect()
}
