//! The words of the language: what each is called, and how its arguments are read.

use super::ScriptError;
use super::action::{Action, Springs};
use super::reader::Reader;
use crate::chance::Ratio;
use crate::walk::Gait;

type Read<T> = Result<T, ScriptError>;

/// A word that a script may use.
#[derive(Debug)]
pub struct Word {
    /// How it is written.
    pub name: &'static str,
    /// The names of its arguments, in order.
    pub arguments: &'static str,
    /// What it does, in a line.
    pub summary: &'static str,
    pub(super) meaning: Meaning,
}

#[derive(Debug)]
pub(super) enum Meaning {
    Act(fn(&mut Reader) -> Read<Action>),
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
        let slips = |word: &&Self| strsim::osa_distance(word.name, &name);
        WORDS.iter().min_by_key(slips).filter(|word| slips(word) <= 2)
    }
}

const fn word(
    name: &'static str,
    arguments: &'static str,
    summary: &'static str,
    read: fn(&mut Reader) -> Read<Action>,
) -> Word {
    Word { name, arguments, summary, meaning: Meaning::Act(read) }
}

const WORDS: &[Word] = &[
    word("fill", "FLAG FRACTION", "fills that much of the map from the bottom", |r| {
        Ok(Action::Fill { flag: r.flag("FLAG")?, fraction: r.fraction("FRACTION")? })
    }),
    word("mdisp", "FLAG SMOOTHNESS", "raises ground between the edges' present heights", |r| {
        Ok(Action::Displace { flag: r.flag("FLAG")?, smoothness: r.smoothness()? })
    }),
    word("rb_mdisp", "FLAG SMOOTHNESS", "raises ground between two random heights", |r| {
        Ok(Action::DisplaceFreely { flag: r.flag("FLAG")?, smoothness: r.smoothness()? })
    }),
    word("relief", "FLAG SMOOTHNESS SWAY ROW ROW...", "raises ground through given rows", |r| {
        let (flag, smoothness, sway) = (r.flag("FLAG")?, r.smoothness()?, r.thickness("SWAY")?);
        Ok(Action::Relief { flag, smoothness, sway, rows: r.list(2, Reader::row)? })
    }),
    word("r4walk", "FLAG ROW COLUMN LENGTH TURN BRUSH", "walks in four directions", |r| {
        walk(r, |_| Ok(Gait::Four))
    }),
    word("r8walk", "FLAG ROW COLUMN LENGTH TURN BRUSH", "walks in eight directions", |r| {
        walk(r, |_| Ok(Gait::Eight))
    }),
    word("cave", "FLAG ROW COLUMN LENGTH TURN BRUSH RANGE", "walks with a swelling brush", |r| {
        walk(r, |r| Ok(Gait::Cave { range: r.range()? }))
    }),
    word("miners", "FLAG TARGET COUNT CALL", "digs veins of FLAG through TARGET", |r| {
        let (flag, target) = (r.flag("FLAG")?, r.flag("TARGET")?);
        Ok(Action::Miners { flag, target, count: r.count("COUNT")?, call: r.fraction("CALL")? })
    }),
    word("spring", "FLAG VOLUME ROW COLUMN", "pours from one point", |r| {
        let (flag, volume) = (r.flag("FLAG")?, r.count("VOLUME")?);
        Ok(Action::Pour { flag, volume, rate: Ratio::ONE, from: Springs::At(vec![r.place()?]) })
    }),
    word("springn", "FLAG VOLUME RATE ROW COLUMN...", "pours from several points", |r| {
        let (flag, volume, rate) = (r.flag("FLAG")?, r.count("VOLUME")?, r.fraction("RATE")?);
        Ok(Action::Pour { flag, volume, rate, from: Springs::At(r.list(1, Reader::place)?) })
    }),
    word("rain", "FLAG VOLUME", "pours evenly from the whole top row", |r| {
        let (flag, volume) = (r.flag("FLAG")?, r.count("VOLUME")?);
        Ok(Action::Pour { flag, volume, rate: Ratio::ONE, from: Springs::Sky })
    }),
    word("flood", "FLAG ROW", "fills every empty cell from that row down", |r| {
        Ok(Action::Flood { flag: r.flag("FLAG")?, top: r.row()? })
    }),
    word("surfrep", "FLAG TARGET", "replaces each column's highest bare TARGET", |r| {
        Ok(Action::Surface { flag: r.flag("FLAG")?, target: r.flag("TARGET")?, under_sky: false })
    }),
    word("cover", "FLAG TARGET", "replaces the TARGET that lies under open sky", |r| {
        Ok(Action::Surface { flag: r.flag("FLAG")?, target: r.flag("TARGET")?, under_sky: true })
    }),
    word("noise", "FLAG SHARE", "overwrites cells at random", |r| {
        Ok(Action::Noise { flag: r.flag("FLAG")?, share: r.fraction("SHARE")? })
    }),
    word("border", "FLAG THICKNESS", "draws a frame along the edges", |r| {
        Ok(Action::Border { flag: r.flag("FLAG")?, thickness: r.thickness("THICKNESS")? })
    }),
    word("automaton", "LIVE DEAD RULE ROUNDS", "runs a cellular automaton", |r| {
        let (live, dead) = (r.flag("LIVE")?, r.flag("DEAD")?);
        Ok(Action::Automaton { live, dead, rule: r.rule()?, rounds: r.count("ROUNDS")? })
    }),
    word("prune", "FLAG TARGET SIZE", "replaces regions of TARGET up to that size", |r| {
        let (flag, target) = (r.flag("FLAG")?, r.flag("TARGET")?);
        Ok(Action::Prune { flag, target, size: r.count("SIZE")? })
    }),
    word("voronoi", "FLAG SITES SHARE GAP", "overwrites a share of the Voronoi regions", |r| {
        let (flag, sites, share) = (r.flag("FLAG")?, r.sites()?, r.fraction("SHARE")?);
        Ok(Action::Voronoi { flag, sites, share, gap: r.thickness("GAP")? })
    }),
    word("tunnels", "FLAG SITES BRUSH WANDER LOOPS", "joins random points by tunnels", |r| {
        let (flag, sites, brush) = (r.flag("FLAG")?, Some(r.sites()?), r.brush()?);
        let (wander, loops) = (r.fraction("WANDER")?, r.fraction("LOOPS")?);
        Ok(Action::Tunnels { flag, sites, brush, wander, loops })
    }),
    word("connect", "FLAG BRUSH WANDER LOOPS", "joins the regions of FLAG by tunnels", |r| {
        let (flag, brush) = (r.flag("FLAG")?, r.brush()?);
        let (wander, loops) = (r.fraction("WANDER")?, r.fraction("LOOPS")?);
        Ok(Action::Tunnels { flag, sites: None, brush, wander, loops })
    }),
    Word {
        name: "repeat",
        arguments: "COUNT WORD...",
        summary: "runs the next word that many times",
        meaning: Meaning::Repeat,
    },
];

fn walk(r: &mut Reader, gait: fn(&mut Reader) -> Read<Gait>) -> Read<Action> {
    let (flag, start, length) = (r.flag("FLAG")?, r.place()?, r.count("LENGTH")?);
    let (turn, brush) = (r.fraction("TURN")?, r.brush()?);
    Ok(Action::Walk { flag, start, length, turn, brush, gait: gait(r)? })
}
