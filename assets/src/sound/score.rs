//! The `.score` format: parts for instruments, in bars of notes. `docs/art.md` describes it.

use super::instrument::{INSTRUMENTS, Instrument};
use super::reverb::Reverb;
use super::sample_count;
use super::sequencer::{ScheduledNote, Sequencer};

/// The most bars of a piece.
const BAR_LIMIT: usize = 64;

/// A pitch as MIDI numbers it, in semitones: 69 is the A of 440 hertz.
pub(super) type MidiNote = u8;

pub(super) fn hertz(key: MidiNote) -> f32 {
    440.0 * ((f32::from(key) - 69.0) / 12.0).exp2()
}

/// Reads a name such as `f#4`, in the octaves from 1 to 7.
pub(super) fn parse_note(name: &str) -> Result<MidiNote, String> {
    let (letter, sharp, octave) = match *name.as_bytes() {
        [letter @ b'a'..=b'g', octave @ b'1'..=b'7'] => (letter, 0, octave),
        [letter @ b'a'..=b'g', b'#', octave @ b'1'..=b'7'] => (letter, 1, octave),
        _ => return Err(format!("`{name}` is not a note such as `a4` or `f#5`")),
    };
    // The semitones from C up to each of the letters from A to G.
    const ABOVE_C: [u8; 7] = [9, 11, 0, 2, 4, 5, 7];
    Ok(ABOVE_C[usize::from(letter - b'a')] + sharp + 12 * (octave - b'0' + 1))
}

/// A note of a part. Its start and its length are counted in bars.
#[derive(Debug, PartialEq)]
struct Note {
    key: MidiNote,
    start: f32,
    length: f32,
}

/// What one instrument plays.
#[derive(Debug)]
struct ScorePart {
    instrument: Instrument,
    level: f32,
    pan: f32,
    bars: usize,
    notes: Vec<Note>,
}

#[derive(Debug)]
pub(super) struct Score {
    bar_seconds: f32,
    echo_strength: f32,
    echo_seconds: f32,
    bars: usize,
    parts: Vec<ScorePart>,
}

impl Score {
    pub(super) fn parse(text: &str) -> Result<Self, String> {
        let lines: Vec<_> =
            text.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#')).collect();
        let (heading, body) = lines.split_first().ok_or("it is empty")?;
        let parts = (body.chunk_by(|_, next| !next.starts_with('=')))
            .map(|block| {
                ScorePart::parse(block).map_err(|fault| format!("`{}`: {fault}", block[0]))
            })
            .collect::<Result<Vec<_>, _>>()?;
        let bars = parts.iter().map(|part| part.bars).max().ok_or("it has no parts")?;
        if let Some(odd) = parts.iter().find(|part| bars % part.bars != 0) {
            return Err(format!("a part of {} bars cannot repeat to fill {bars}", odd.bars));
        }
        let bar_seconds = setting(heading, "bar", 0.5, 8.0)?;
        let echo_strength = setting(heading, "echo", 0.0, 1.0)?;
        let echo_seconds = setting(heading, "hall", 0.1, 5.0)?;
        Ok(Self { bar_seconds, echo_strength, echo_seconds, bars, parts })
    }

    pub(super) fn sequencer(&self) -> Sequencer {
        let mut scheduled = Vec::new();
        for ScorePart { instrument, level, pan, bars, notes } in &self.parts {
            for note in notes {
                // A short part repeats until the piece ends.
                scheduled.extend((0..self.bars).step_by(*bars).map(|first| ScheduledNote {
                    start: sample_count((first as f32 + note.start) * self.bar_seconds),
                    instrument: *instrument,
                    hertz: hertz(note.key),
                    seconds: note.length * self.bar_seconds,
                    level: level * accent(note.start),
                    pan: *pan,
                }));
            }
        }
        let length = sample_count(self.bars as f32 * self.bar_seconds);
        Sequencer::new(scheduled, length, Reverb::new(self.echo_strength, self.echo_seconds))
    }

    #[cfg(test)]
    pub(super) fn keys(&self) -> impl Iterator<Item = MidiNote> {
        self.parts.iter().flat_map(|part| &part.notes).map(|note| note.key)
    }
}

impl ScorePart {
    fn parse(block: &[&str]) -> Result<Self, String> {
        let name = block[0].strip_prefix('=').and_then(|rest| rest.split_whitespace().next());
        let &(_, instrument) = (INSTRUMENTS.iter().find(|instrument| Some(instrument.0) == name))
            .ok_or_else(|| {
            format!("name one of {}", INSTRUMENTS.map(|instrument| instrument.0).join(", "))
        })?;
        let bars: Vec<_> = block[1..].iter().flat_map(|line| line.split('|')).collect();
        if !(1..=BAR_LIMIT).contains(&bars.len()) {
            return Err(format!("a part has 1 to {BAR_LIMIT} bars"));
        }
        let mut notes = Vec::<Note>::new();
        // Where in `notes` the latest chord begins. A `-` makes all of it longer.
        let mut chord_start = 0;
        for (bar, text) in bars.iter().enumerate() {
            let steps = text.split_whitespace().count() as f32;
            if steps == 0.0 {
                return Err(format!("bar {} is empty; a rest is `.`", bar + 1));
            }
            for (step, word) in text.split_whitespace().enumerate() {
                let (start, length) = (bar as f32 + step as f32 / steps, 1.0 / steps);
                if word == "-" {
                    notes[chord_start..].iter_mut().for_each(|note| note.length += length);
                    continue;
                }
                chord_start = notes.len();
                for name in word.split('+').filter(|_| word != ".") {
                    notes.push(Note { key: parse_note(name)?, start, length });
                }
            }
        }
        let (level, pan) =
            (setting(block[0], "level", 0.0, 1.0)?, setting(block[0], "pan", -1.0, 1.0)?);
        Ok(Self { instrument, level, pan, bars: bars.len(), notes })
    }
}

/// The loudness of a note by where in its bar it starts. A player leans on the first beat, and a
/// little on the middle.
fn accent(start: f32) -> f32 {
    match start.fract() {
        0.0 => 1.0,
        0.5 => 0.88,
        _ => 0.75,
    }
}

/// The number after `name=` in a line.
fn setting(line: &str, name: &str, least: f32, most: f32) -> Result<f32, String> {
    let text = line.split_whitespace().find_map(|word| word.strip_prefix(name)?.strip_prefix('='));
    (text.and_then(|text| text.parse().ok()))
        .filter(|value| (least..=most).contains(value))
        .ok_or_else(|| format!("`{name}=` needs a number from {least} to {most}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    const START: &str = "bar=1 echo=0 hall=1\n= harp level=1 pan=0\n";

    #[test]
    fn steps_share_their_bar_and_a_dash_holds_a_chord() {
        let score = Score::parse(&format!("{START}a4 . - c4+f#4 | - .")).unwrap();
        let note = |key, start, length| Note { key, start, length };
        let notes = [note(69, 0.0, 0.25), note(60, 0.75, 0.75), note(66, 0.75, 0.75)];
        assert_eq!(score.parts[0].notes, notes);
        assert_eq!(hertz(81), 880.0);
    }

    #[test]
    fn a_fault_names_its_cause() {
        for (rest, cause) in [
            ("", "1 to 64 bars"),
            ("h4", "`h4`"),
            ("a4 | | a4", "bar 2"),
            ("a4\n= kazoo\na4", "harp, bell"),
            ("a4\n= bell level=2 pan=0\na4", "`level=`"),
            (".|.|.\n= bell level=1 pan=0\n.|.", "2 bars"),
        ] {
            let fault = Score::parse(&format!("{START}{rest}")).unwrap_err();
            assert!(fault.contains(cause), "{fault}");
        }
    }
}
