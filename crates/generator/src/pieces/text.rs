//! Reads a file of pieces.

use std::path::Path;

use keyhollow_world::Biome;

use super::drawing::Drawing;
use super::marks::{self, DeviceMark};
use super::piece::{Piece, PieceKind};
use crate::reader::{ConfigError, unknown_name};

/// The most columns and rows of a drawing, at its greatest stretch.
const SIDE_LIMIT: usize = 96;
/// How often marked rows and columns are repeated if the piece does not say, and at most.
const USUAL_STRETCH: usize = 2;
const STRETCH_LIMIT: usize = 6;
/// The most pieces of one file, since each is measured.
const PIECE_LIMIT: usize = 400;
/// Marks a column from above the drawing, or a row from its right.
const STRETCHES: char = '*';
const FRAME: char = '|';
const WORDS: [&str; 8] =
    ["motif", "piece", "kind", "twist", "biomes", "landmark", "stretch", "mark"];

/// The pieces in the text of a file.
pub(super) fn parse(text: &str, file: &str) -> Result<Vec<Piece>, ConfigError> {
    let mut reader = Reader { file, ..Reader::default() };
    let read =
        (1..).zip(text.trim_start_matches('\u{feff}').lines()).try_for_each(|(line, text)| {
            reader.read(line, text.split("//").next().unwrap_or_default().trim_end())
        });
    let finished = read.and_then(|()| reader.finish_piece());
    let empty = || (1, "there is no piece in it; one starts with \"piece NAME\"".to_owned());
    match finished.err().or_else(|| reader.pieces.is_empty().then(empty)) {
        None => Ok(reader.pieces),
        Some((line, reason)) => {
            Err(ConfigError::new(reason).on_line(line).in_file(Path::new(file)))
        }
    }
}

/// A line, and what is wrong with it.
type Mistake = (usize, String);

#[derive(Default)]
struct Reader<'a> {
    file: &'a str,
    pieces: Vec<Piece>,
    /// What the lines between a `motif` and its first piece say of all its pieces.
    shared: Piece,
    piece: Option<Piece>,
    stretch: Option<usize>,
    /// The line of stretch marks that waits for the first row, and the places of its marks.
    column_marks: Option<(usize, Vec<usize>)>,
}

impl Reader<'_> {
    fn read(&mut self, line: usize, text: &str) -> Result<(), Mistake> {
        let trimmed = text.trim_start();
        if trimmed.is_empty() {
            return Ok(());
        }
        if trimmed.starts_with(FRAME) {
            return self.read_row(text).map_err(|reason| (line, reason));
        }
        if trimmed.chars().all(|it| it == STRETCHES || it == ' ') {
            if self.piece.as_ref().is_none_or(|it| !it.panels.is_empty()) {
                return Err((line, "columns are marked just above a drawing".to_owned()));
            }
            let marks = text.chars().enumerate().filter(|&(_, it)| it == STRETCHES);
            self.column_marks = Some((line, marks.map(|(place, _)| place).collect()));
            return Ok(());
        }
        let (word, rest) = trimmed.split_once(char::is_whitespace).unwrap_or((trimmed, ""));
        if matches!(word, "motif" | "piece") {
            self.finish_piece()?;
        }
        self.read_setting(word, rest.trim(), line).map_err(|reason| (line, reason))
    }

    fn read_setting(&mut self, word: &str, value: &str, line: usize) -> Result<(), String> {
        if !WORDS.contains(&word) {
            return Err(unknown_name("line that starts with", word, WORDS));
        }
        if value.is_empty() {
            return Err(format!("\"{word}\" needs something after it"));
        }
        let piece = self.piece.as_mut().unwrap_or(&mut self.shared);
        if !piece.panels.is_empty() {
            return Err(format!("\"{word}\" must come before the drawing of its piece"));
        }
        match word {
            "motif" => self.shared = Piece { motif: value.to_owned(), ..Piece::default() },
            "piece" => return self.start_piece(value, line),
            "kind" => {
                let known = PieceKind::ALL.into_iter().find(|kind| kind.name() == value);
                let names = PieceKind::ALL.map(PieceKind::name);
                piece.kind = known.ok_or_else(|| unknown_name("kind", value, names))?;
            }
            "twist" => piece.twist = value.to_owned(),
            "landmark" => piece.landmark = value.to_owned(),
            "biomes" => {
                piece.biomes = value.split_whitespace().map(biome).collect::<Result<_, _>>()?
            }
            "mark" => piece.devices.extend([DeviceMark::parse(value)?]),
            _ if self.piece.is_none() => return Err("\"stretch\" belongs to a piece".to_owned()),
            _ => {
                let count = value.parse().ok().filter(|&count| count <= STRETCH_LIMIT);
                let wrong = || format!("\"stretch\" must be from 0 to {STRETCH_LIMIT}");
                self.stretch = Some(count.ok_or_else(wrong)?);
            }
        }
        Ok(())
    }

    fn start_piece(&mut self, name: &str, line: usize) -> Result<(), String> {
        if self.shared.motif.is_empty() {
            return Err("a \"motif\" line must come before the first piece".to_owned());
        }
        if self.pieces.len() == PIECE_LIMIT {
            return Err(format!("a file holds at most {PIECE_LIMIT} pieces"));
        }
        let is_same = |it: &&Piece| it.name == name && it.motif == self.shared.motif;
        if let Some(other) = self.pieces.iter().find(is_same) {
            return Err(format!(
                "this motif already has a piece \"{name}\", on line {}",
                other.line
            ));
        }
        let mut devices = marks::usual_devices();
        devices.extend(self.shared.devices.clone());
        let (name, file) = (name.to_owned(), self.file.to_owned());
        self.piece = Some(Piece { name, file, line, devices, ..self.shared.clone() });
        Ok(())
    }

    fn read_row(&mut self, text: &str) -> Result<(), String> {
        let piece = self.piece.as_mut().ok_or("a \"piece\" line must come before a drawing")?;
        // Between the frames of the panels lie only spaces, and after the last perhaps a mark.
        let parts: Vec<_> = text.split(FRAME).collect();
        let gaps: String = parts.iter().step_by(2).map(|gap| gap.trim()).collect();
        let stretches = text.ends_with(STRETCHES);
        if parts.len() % 2 == 0 || gaps.len() != usize::from(stretches) {
            return Err(format!("each panel of a row lies between two {FRAME}"));
        }
        let panels: Vec<Vec<char>> =
            parts.iter().skip(1).step_by(2).map(|row| row.chars().collect()).collect();
        let width = piece.panels.first().map_or(panels[0].len(), |panel| panel[0].len());
        if let Some(row) = panels.iter().find(|row| row.len() != width || width == 0) {
            return Err(format!("this row has {} marks, and the first has {width}", row.len()));
        }
        let is_button = |mark| piece.devices.values().any(|it| it.button == Some(mark));
        let is_known = |mark| marks::is_fixed(mark) || piece.devices.contains_key(&mark);
        if let Some(mark) = panels.iter().flatten().find(|&&it| !is_known(it) && !is_button(it)) {
            return Err(format!("'{mark}' means nothing; a \"mark\" line makes it a device"));
        }
        if piece.panels.is_empty() {
            piece.panels = vec![Vec::new(); panels.len()];
            let first = parts[0].chars().count() + 1;
            for place in self.column_marks.take().map(|it| it.1).unwrap_or_default() {
                let column = place.checked_sub(first).filter(|&column| column < width);
                let wrong = || format!("a {STRETCHES} above this row is over no column of it");
                piece.stretching_columns.push(column.ok_or_else(wrong)?);
            }
        }
        if panels.len() != piece.panels.len() {
            let (own, first) = (panels.len(), piece.panels.len());
            return Err(format!("this row has {own} panels, and the first has {first}"));
        }
        piece.stretching_rows.extend(stretches.then_some(piece.panels[0].len()));
        piece.panels.iter_mut().zip(panels).for_each(|(panel, row)| panel.push(row));
        Ok(())
    }

    fn finish_piece(&mut self) -> Result<(), Mistake> {
        let Some(mut piece) = self.piece.take() else { return Ok(()) };
        let stretches = !piece.stretching_columns.is_empty() || !piece.stretching_rows.is_empty();
        let given = self.stretch.take();
        piece.stretch = given.unwrap_or(if stretches { USUAL_STRETCH } else { 0 });
        let wrong = |reason: &str| (piece.line, format!("the piece \"{}\" {reason}", piece.name));
        let Some(panel) = piece.panels.first() else { return Err(wrong("has no drawing")) };
        if piece.stretch > 0 && !stretches {
            return Err(wrong("has a \"stretch\", but no row or column is marked to stretch"));
        }
        let width = panel[0].len() + piece.stretch * piece.stretching_columns.len();
        let height = panel.len() + piece.stretch * piece.stretching_rows.len();
        if width.max(height) > SIDE_LIMIT {
            return Err(wrong(&format!("is more than {SIDE_LIMIT} tiles wide or high")));
        }
        for stretch in 0..=piece.stretch {
            let when =
                if stretch > 0 { format!(", when stretched by {stretch},") } else { String::new() };
            let name = &piece.name;
            Drawing::of(&piece, stretch)
                .map_err(|reason| (piece.line, format!("the piece \"{name}\"{when} {reason}")))?;
        }
        self.pieces.push(piece);
        Ok(())
    }
}

fn biome(name: &str) -> Result<Biome, String> {
    let known = Biome::ALL.iter().copied().find(|biome| biome.name() == name);
    known.ok_or_else(|| unknown_name("biome", name, Biome::ALL.iter().map(|it| it.name())))
}
