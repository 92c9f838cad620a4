//! Joins a room's doorways and fixtures, one way at a time.

use keyhollow_world::{AreaKind, Pos, Rect};

use super::menu::Phrase;
use super::part::{Part, walk_tiles};
use super::ports::Port;
use super::site::Site;
use super::space::Space;
use super::way_search::{self, FoundWay, Progress, Request};
use crate::dice::Dice;

/// A way with this many phrases is given a way back if there is room, even if it needs none.
const LONG_COURSE: usize = 3;

/// What the ways of one kind in a room have in common.
#[derive(Clone, Copy)]
pub(super) struct WayStyle<'a, 'm> {
    pub menu: &'m [Phrase<'m>],
    pub kind: AreaKind,
    /// The most phrases of one way.
    pub most: usize,
    /// The columns of walk before the room's first phrase, and between two.
    pub lead_in: i32,
    pub landing: i32,
    /// What it costs more to stand on a place.
    pub surcharge: &'a dyn Fn(Pos) -> i32,
}

/// Joins each of `ends` in turn to what is joined already. An end is the standing places of a doorway
/// or a fixture.
pub(super) fn join_all<'m>(
    site: &mut Site<'m>,
    ends: &[Vec<Pos>],
    style: WayStyle<'_, 'm>,
    dice: &mut Dice,
) -> Option<()> {
    for (index, end) in ends.iter().enumerate() {
        // The rock before the later ones is kept for them.
        let later = ends[index + 1..].iter().flat_map(|it| Port::all(it, &site.canvas));
        let mouth = |port: Port| {
            let outside = port.outside();
            walk_tiles(outside).union(walk_tiles(outside.step(port.dir))).grown(1)
        };
        let kept: Vec<_> = later.filter(|port| port.dir.is_horizontal()).map(mouth).collect();
        let mut attempt = |may_be_one_way| joined(site, end, &kept, (style, may_be_one_way), dice);
        let has_one_way = style.menu.iter().any(|phrase| phrase.is_one_way);
        *site = has_one_way.then(|| attempt(true)).flatten().or_else(|| attempt(false))?;
    }
    Some(())
}

/// A site with one more way, and with a way back if that one needs it.
fn joined<'m>(
    site: &Site<'m>,
    end: &[Pos],
    kept: &[Rect],
    (style, may_be_one_way): (WayStyle<'_, 'm>, bool),
    dice: &mut Dice,
) -> Option<Site<'m>> {
    let menu: Vec<_> = style.menu.iter().filter(|it| may_be_one_way || !it.is_one_way).collect();
    let FoundWay { from, parts, progress } = way_search::find(&Request {
        space: &Space::of(&site.canvas, kept),
        from: &Port::all(&site.places_of(|_| true), &site.canvas),
        to: &Port::all(end, &site.canvas),
        menu: &menu,
        progress: site.progress,
        most: style.most,
        lead_in: if site.progress.phrases == 0 { style.lead_in } else { 0 },
        landing: style.landing,
        surcharge: style.surcharge,
    })?;
    let mut site = Site { progress, ..site.clone() };
    let first = site.places.iter().find(|it| it.0 == from.at)?.1;
    let last = site.lay_way(&parts, first, style.kind, dice);
    site.places.extend(end.iter().map(|&at| (at, last)));

    let phrases = parts.iter().filter_map(|part| match part {
        Part::Phrase(phrase, _) => Some(phrase),
        _ => None,
    });
    if phrases.clone().any(|phrase| phrase.is_one_way) {
        add_way_back(&mut site, (last, first), kept)?;
    } else if phrases.count() >= LONG_COURSE {
        // The course can be crossed back, so it can do without.
        let _ = add_way_back(&mut site, (last, first), kept);
    }
    Some(site)
}

/// Digs a plain tunnel from one landing to another, if there is room.
fn add_way_back(site: &mut Site<'_>, (from, to): (usize, usize), kept: &[Rect]) -> Option<()> {
    let ports = |landing| Port::all(&site.places_of(|it| it == landing), &site.canvas);
    let way = way_search::find(&Request {
        space: &Space::of(&site.canvas, kept),
        from: &ports(from),
        to: &ports(to),
        menu: &[],
        progress: Progress::default(),
        most: 0,
        lead_in: 0,
        landing: 0,
        surcharge: &|_| 0,
    })?;
    site.lay_way_back(&way.parts)
}
