//! The `.px` format: named drawings as grids of letters. `docs/art.md` describes it.

use std::sync::LazyLock;

use super::Animation;
use super::canvas::LetterCanvas;
use super::palette::{CLEAR, Palette};

/// The settings that a heading may have.
const SETTINGS: [&str; 13] = [
    "size",
    "fps",
    "once",
    "mirror",
    "outline",
    "on",
    "chance",
    "front",
    "glow",
    "reach",
    "sway",
    "flicker",
    "misleading",
];

/// The ink of an outline whose setting names none.
const DEFAULT_OUTLINE: u8 = b'k';

/// The drawings that look the same in every world.
pub(super) static SPRITE_SHEET: LazyLock<DrawingSheet> = LazyLock::new(|| {
    DrawingSheet::embedded(&[
        include_str!("../../art/sprites/hero.px"),
        include_str!("../../art/sprites/enemies.px"),
        include_str!("../../art/sprites/guardian.px"),
        include_str!("../../art/sprites/treasure.px"),
        include_str!("../../art/sprites/places.px"),
        include_str!("../../art/sprites/devices.px"),
        include_str!("../../art/sprites/interface.px"),
    ])
});

/// The drawings of one or more `.px` files.
#[derive(Debug)]
pub(super) struct DrawingSheet(Vec<Drawing>);

/// A named list of frames, with the settings of its heading.
#[derive(Debug)]
pub(super) struct Drawing {
    name: &'static str,
    settings: Vec<(&'static str, &'static str)>,
    pub(super) frames: Vec<LetterCanvas>,
}

impl Drawing {
    /// The value of a setting; empty for one that is only named.
    pub(super) fn setting(&self, name: &str) -> Option<&'static str> {
        self.settings.iter().find(|setting| setting.0 == name).map(|setting| setting.1)
    }

    pub(super) fn number(&self, name: &str) -> Option<u32> {
        self.setting(name)?.parse().ok()
    }

    /// A frame with the settings `mirror` and `outline` applied.
    fn finished(&self, mut frame: LetterCanvas, is_composed: bool) -> LetterCanvas {
        if self.setting("mirror").is_some() {
            frame = frame.cut((0, 0), (frame.width * 2, frame.height));
            frame.stamp(&frame.flipped(), 0, 0);
        }
        let Some(ink) = self.setting("outline") else { return frame };
        // A frame made of parts has a stated size, which leaves room for its outline.
        let padding = if is_composed { 0 } else { 1 };
        frame.padded(padding).outlined(ink.bytes().next().unwrap_or(DEFAULT_OUTLINE))
    }

    pub(super) fn animation(&self, palette: &Palette) -> Animation {
        Animation {
            frames: self.frames.iter().map(|frame| frame.paint(palette)).collect(),
            fps: self.number("fps").unwrap_or(1),
            looping: self.setting("once").is_none(),
        }
    }
}

impl DrawingSheet {
    /// Files that are part of the program, read as one sheet. The tests read every one.
    pub(super) fn embedded(files: &[&'static str]) -> Self {
        let mut sheet = Self(Vec::new());
        for text in files {
            sheet.read(text).unwrap_or_else(|fault| panic!("a sheet is faulty: {fault}"));
        }
        sheet
    }

    pub(super) fn drawings(&self) -> &[Drawing] {
        &self.0
    }

    pub(super) fn find(&self, name: &str) -> Option<&Drawing> {
        self.0.iter().find(|drawing| drawing.name == name)
    }

    /// A drawing that the program relies on.
    pub(super) fn drawing(&self, name: &str) -> &Drawing {
        self.find(name).unwrap_or_else(|| panic!("no sheet has a drawing called `{name}`"))
    }

    /// The first frame of a drawing that the program relies on.
    pub(super) fn still(&self, name: &str) -> &LetterCanvas {
        &self.drawing(name).frames[0]
    }

    fn read(&mut self, text: &'static str) -> Result<(), String> {
        let lines: Vec<_> =
            text.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#')).collect();
        for block in lines.chunk_by(|_, next| !next.starts_with('=')) {
            let drawing = self.parse(block[0], &block[1..]);
            self.0.push(drawing.map_err(|fault| format!("`{}`: {fault}", block[0]))?);
        }
        Ok(())
    }

    fn parse(&self, heading: &'static str, body: &[&str]) -> Result<Drawing, String> {
        let mut words = heading.strip_prefix('=').unwrap_or("").split_whitespace();
        let name = words.next().ok_or("a drawing begins with `= name`")?;
        if self.find(name).is_some() {
            return Err("the name is taken".into());
        }
        let settings: Vec<_> =
            words.map(|word| word.split_once('=').unwrap_or((word, ""))).collect();
        for &(setting, value) in &settings {
            if !SETTINGS.contains(&setting) {
                return Err(format!("there is no setting `{setting}`"));
            }
            if ["fps", "chance", "reach"].contains(&setting)
                && !matches!(value.parse(), Ok(1..=999))
            {
                return Err(format!("`{setting}` is a number from 1 to 999"));
            }
        }
        let mut drawing = Drawing { name, settings, frames: Vec::new() };
        let is_composed = body.first().ok_or("it has no rows")?.starts_with('+');
        let frames = if is_composed {
            let size = drawing.setting("size").and_then(|size| parse_pair(size, 'x'));
            let size = size.ok_or("frames made of parts need `size=WIDTHxHEIGHT`")?;
            body.iter().map(|line| self.compose(line, size)).collect::<Result<_, _>>()?
        } else {
            parse_frames(body)?
        };
        drawing.frames =
            frames.into_iter().map(|frame| drawing.finished(frame, is_composed)).collect();
        Ok(drawing)
    }

    /// A frame from a line such as `+ head@6,4 legs:2@8,21 -arm@0,3`.
    fn compose(&self, line: &str, (width, height): (i32, i32)) -> Result<LetterCanvas, String> {
        let mut canvas = LetterCanvas::new(width, height);
        for word in line.split_whitespace().skip(1) {
            let placed = || {
                let (part, at) = word.trim_start_matches('-').split_once('@')?;
                let (name, frame) = part.split_once(':').unwrap_or((part, "0"));
                let frame = self.find(name)?.frames.get(frame.parse::<usize>().ok()?)?;
                Some((frame, parse_pair(at, ',')?))
            };
            let (part, (x, y)) =
                placed().ok_or_else(|| format!("`{word}` is not `earlier_drawing:frame@x,y`"))?;
            let part = if word.starts_with('-') { part.flipped() } else { part.clone() };
            canvas.stamp(&part, x, y);
        }
        Ok(canvas)
    }
}

fn parse_pair(text: &str, between: char) -> Option<(i32, i32)> {
    let (first, second) = text.split_once(between)?;
    Some((first.parse().ok()?, second.parse().ok()?))
}

/// Frames that stand side by side. Each is as wide as its longest row.
fn parse_frames(body: &[&str]) -> Result<Vec<LetterCanvas>, String> {
    let rows: Vec<Vec<_>> = body.iter().map(|row| row.split_whitespace().collect()).collect();
    if let Some(odd) = rows.iter().position(|row| row.len() != rows[0].len()) {
        return Err(format!("row {} has another number of frames than the first", odd + 1));
    }
    let frame = |frame: usize| {
        let width = rows.iter().map(|row| row[frame].len()).max().unwrap_or(0);
        LetterCanvas::from_fn(width as i32, rows.len() as i32, |x, y| {
            rows[y as usize][frame].as_bytes().get(x as usize).copied().unwrap_or(CLEAR)
        })
    };
    Ok((0..rows[0].len()).map(frame).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parts_are_placed_flipped_mirrored_and_outlined() {
        let sheet = DrawingSheet::embedded(&[
            "= part\nab cd\n= whole size=3x2\n+ part@0,0 -part:1@1,1\n= expected\nab\n.dc",
            "= both mirror outline\na\n= ringed\n.kk.\nkaak\n.kk.",
        ]);
        assert_eq!(sheet.still("whole"), sheet.still("expected"));
        assert_eq!(sheet.still("both"), sheet.still("ringed"));
    }

    #[test]
    fn a_fault_names_its_cause() {
        for (text, cause) in [
            ("ab", "begins with"),
            ("= a", "no rows"),
            ("= a\nx\n= a\nx", "taken"),
            ("= a fast\nx", "`fast`"),
            ("= a fps=0\nx", "`fps`"),
            ("= a\nx x\nx", "row 2"),
            ("= a\n+ b@0,0", "size="),
            ("= a size=1x1\n+ b@0,0", "`b@0,0`"),
        ] {
            let fault = DrawingSheet(Vec::new()).read(text).unwrap_err();
            assert!(fault.contains(cause), "{fault}");
        }
    }
}
