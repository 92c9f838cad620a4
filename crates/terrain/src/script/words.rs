//! The words of the language: what each is called, and how its arguments are read.

use super::arguments::{ArgumentReader, Parsed};
use super::operation::{Operation, PourFrom};
use crate::random::Ratio;
use crate::walk::WalkStyle;

/// The most letters by which a name can differ from a word that is suggested for it.
const MAX_TYPOS: usize = 2;

/// A word that a script may use.
#[derive(Debug)]
pub struct Word {
    /// How it is written.
    pub name: &'static str,
    /// The names of its arguments, in order.
    pub arguments: &'static str,
    /// What it does, in a line.
    pub summary: &'static str,
    pub(super) kind: WordKind,
}

#[derive(Debug)]
pub(super) enum WordKind {
    Operation(fn(&mut ArgumentReader) -> Parsed<Operation>),
    Repeat,
}

impl Word {
    /// Every word.
    pub const ALL: &[Self] = WORDS;

    pub(super) fn named(name: &str) -> Option<&'static Self> {
        WORDS.iter().find(|word| word.name == name)
    }

    /// The word of which `name` is likely to be a misspelling.
    pub(super) fn resembling(name: &str) -> Option<&'static Self> {
        let name = name.to_lowercase();
        let typos = |word: &&Self| strsim::osa_distance(word.name, &name);
        WORDS.iter().min_by_key(typos).filter(|word| typos(word) <= MAX_TYPOS)
    }
}

const fn word(
    name: &'static str,
    arguments: &'static str,
    summary: &'static str,
    read: fn(&mut ArgumentReader) -> Parsed<Operation>,
) -> Word {
    Word { name, arguments, summary, kind: WordKind::Operation(read) }
}

const WORDS: &[Word] = &[
    word("fill", "FLAG FRACTION", "fills that much of the map from the bottom", |r| {
        Ok(Operation::Fill { flag: r.flag("FLAG")?, fraction: r.fraction("FRACTION")? })
    }),
    word("mdisp", "FLAG SMOOTHNESS", "raises ground between the edges' present heights", |r| {
        Ok(Operation::Displace { flag: r.flag("FLAG")?, smoothness: r.smoothness()? })
    }),
    word("rb_mdisp", "FLAG SMOOTHNESS", "raises ground between two random heights", |r| {
        Ok(Operation::DisplaceFreely { flag: r.flag("FLAG")?, smoothness: r.smoothness()? })
    }),
    word("relief", "FLAG SMOOTHNESS SWAY ROW ROW...", "raises ground through given rows", |r| {
        let (flag, smoothness, sway) = (r.flag("FLAG")?, r.smoothness()?, r.thickness("SWAY")?);
        Ok(Operation::Relief { flag, smoothness, sway, rows: r.list(2, ArgumentReader::row)? })
    }),
    word("r4walk", "FLAG ROW COLUMN LENGTH TURN BRUSH", "walks in four directions", |r| {
        walk(r, |_| Ok(WalkStyle::Four))
    }),
    word("r8walk", "FLAG ROW COLUMN LENGTH TURN BRUSH", "walks in eight directions", |r| {
        walk(r, |_| Ok(WalkStyle::Eight))
    }),
    word("cave", "FLAG ROW COLUMN LENGTH TURN BRUSH RANGE", "walks with a swelling brush", |r| {
        walk(r, |r| Ok(WalkStyle::Cave { range: r.range()? }))
    }),
    word("miners", "FLAG TARGET COUNT CALL", "digs veins of FLAG through TARGET", |r| {
        let (flag, target) = (r.flag("FLAG")?, r.flag("TARGET")?);
        Ok(Operation::Miners { flag, target, count: r.count("COUNT")?, call: r.fraction("CALL")? })
    }),
    word("spring", "FLAG VOLUME ROW COLUMN", "pours from one point", |r| {
        let (flag, volume) = (r.flag("FLAG")?, r.count("VOLUME")?);
        Ok(Operation::Pour { flag, volume, rate: Ratio::ONE, from: PourFrom::At(vec![r.place()?]) })
    }),
    word("springn", "FLAG VOLUME RATE ROW COLUMN...", "pours from several points", |r| {
        let (flag, volume, rate) = (r.flag("FLAG")?, r.count("VOLUME")?, r.fraction("RATE")?);
        Ok(Operation::Pour {
            flag,
            volume,
            rate,
            from: PourFrom::At(r.list(1, ArgumentReader::place)?),
        })
    }),
    word("rain", "FLAG VOLUME", "pours evenly from the whole top row", |r| {
        let (flag, volume) = (r.flag("FLAG")?, r.count("VOLUME")?);
        Ok(Operation::Pour { flag, volume, rate: Ratio::ONE, from: PourFrom::Sky })
    }),
    word("flood", "FLAG ROW", "fills every empty cell from that row down", |r| {
        Ok(Operation::Flood { flag: r.flag("FLAG")?, top: r.row()? })
    }),
    word("surfrep", "FLAG TARGET", "replaces each column's highest bare TARGET", |r| {
        Ok(Operation::Surface {
            flag: r.flag("FLAG")?,
            target: r.flag("TARGET")?,
            under_sky: false,
        })
    }),
    word("cover", "FLAG TARGET", "replaces the TARGET that lies under open sky", |r| {
        Ok(Operation::Surface { flag: r.flag("FLAG")?, target: r.flag("TARGET")?, under_sky: true })
    }),
    word("noise", "FLAG SHARE", "overwrites cells at random", |r| {
        Ok(Operation::Noise { flag: r.flag("FLAG")?, share: r.fraction("SHARE")? })
    }),
    word("border", "FLAG THICKNESS", "draws a frame along the edges", |r| {
        Ok(Operation::Border { flag: r.flag("FLAG")?, thickness: r.thickness("THICKNESS")? })
    }),
    word("automaton", "LIVE DEAD RULE ROUNDS", "runs a cellular automaton", |r| {
        let (live, dead) = (r.flag("LIVE")?, r.flag("DEAD")?);
        Ok(Operation::Automaton { live, dead, rule: r.rule()?, rounds: r.count("ROUNDS")? })
    }),
    word("prune", "FLAG TARGET SIZE", "replaces regions of TARGET up to that size", |r| {
        let (flag, target) = (r.flag("FLAG")?, r.flag("TARGET")?);
        Ok(Operation::Prune { flag, target, size: r.count("SIZE")? })
    }),
    word("voronoi", "FLAG SITES SHARE GAP", "overwrites a share of the Voronoi regions", |r| {
        let (flag, sites, share) = (r.flag("FLAG")?, r.sites()?, r.fraction("SHARE")?);
        Ok(Operation::Voronoi { flag, sites, share, gap: r.thickness("GAP")? })
    }),
    word("tunnels", "FLAG SITES BRUSH WANDER LOOPS", "joins random points by tunnels", |r| {
        let (flag, sites, brush) = (r.flag("FLAG")?, Some(r.sites()?), r.brush()?);
        let (wander, loops) = (r.fraction("WANDER")?, r.fraction("LOOPS")?);
        Ok(Operation::Tunnels { flag, sites, brush, wander, loops })
    }),
    word("connect", "FLAG BRUSH WANDER LOOPS", "joins the regions of FLAG by tunnels", |r| {
        let (flag, brush) = (r.flag("FLAG")?, r.brush()?);
        let (wander, loops) = (r.fraction("WANDER")?, r.fraction("LOOPS")?);
        Ok(Operation::Tunnels { flag, sites: None, brush, wander, loops })
    }),
    Word {
        name: "repeat",
        arguments: "COUNT WORD...",
        summary: "runs the next word that many times",
        kind: WordKind::Repeat,
    },
];

fn walk(
    r: &mut ArgumentReader,
    style: fn(&mut ArgumentReader) -> Parsed<WalkStyle>,
) -> Parsed<Operation> {
    let (flag, start, length) = (r.flag("FLAG")?, r.place()?, r.count("LENGTH")?);
    let (turn, brush) = (r.fraction("TURN")?, r.brush()?);
    Ok(Operation::Walk { flag, start, length, turn, brush, style: style(r)? })
}
