//! The composer: digs a room's ways out of solid rock, from pieces, and then dresses them.

mod ability_chamber;
mod ends;
mod menu;
mod overlay;
mod part;
mod ports;
mod roofs;
mod side_trial;
mod site;
mod space;
mod way_search;
mod ways;

use std::slice;

use keyhollow_world::{AreaKind, Dir, KeySet, Pos, Rect, Role, RoomDesign, RoomId, ThingKind};

use self::menu::Order;
use self::site::Site;
use self::ways::WayStyle;
use super::canvas::RoomCanvas;
use super::fixture::{self, Siting};
use super::furnish::{self, Furnishing};
use super::{Carver, Carving, floor_shaping, join};
use crate::dice::Dice;
use crate::pacing::RoomPace;
use crate::pieces::{Piece, PieceKind};
use crate::plan::{PlannedRoom, Way};

/// From this attempt on, a course may have a single phrase.
const SHORT_FROM: usize = 2;
/// From this attempt on, a room's second motif leads it every other time.
pub(super) const SECOND_MOTIF_FROM: usize = 3;
/// From this attempt on, an ability lies on an altar if its chamber leaves no room for the ways.
const ALTAR_FROM: usize = 5;
/// From this attempt on, a room has no course.
pub(super) const CALM_FROM: usize = 6;
/// How often a room is composed before it is left to the joiner.
pub(super) const ATTEMPTS: usize = 11;
/// The most phrases of one way.
const MOST_PHRASES: usize = 5;
/// The columns of walk before the first phrase of a room with a shrine or a teleporter. After the first
/// attempt it is half that.
const STATION_COLUMNS: i32 = 7;
/// A level walk has room for an enemy at every so many columns, but for so many at each end.
const POST_SPACING: usize = 4;
const SAFE_COLUMNS: usize = 3;

/// One attempt at a room.
pub(super) fn compose(carver: &Carver<'_>, id: RoomId, attempt: usize) -> Option<Carving> {
    let (room, pace) = (&carver.plan.rooms[id.index()], &carver.paces[id.index()]);
    let (shape, moves) = (&carver.shapes[id.index()], carver.dimensions.sure_moves);
    let dice = &mut Dice::numbered(carver.seed, "compose", id.index(), attempt);
    let is_course = !pace.motifs.is_empty() && attempt < CALM_FROM;
    let motifs = match &pace.motifs[..] {
        _ if !is_course => &[],
        [.., second] if attempt >= SECOND_MOTIF_FROM && attempt % 2 == 1 => slice::from_ref(second),
        // A piece that stands alone needs another motif round it.
        [lead, ..] if !lead.kind.stands_alone() => slice::from_ref(lead),
        all => all,
    };
    let order =
        Order { motifs, biome: room.biome, held: pace.held, band: pace.band, lesson: pace.lesson };
    let menu = menu::phrases(order, dice);
    let has_trial = room.cells.len() > 1 && motifs.iter().all(|it| it.kind == PieceKind::Course);
    let trial_order = Order { band: pace.trial_band, lesson: None, ..order };
    let trial_menu = if has_trial { menu::phrases(trial_order, dice) } else { Vec::new() };
    let show = |site: &Site<'_>, what| {
        carver.observer.tell(|| (format!("Room {}: {what}", id.index()), site.canvas.change()))
    };

    let mut site = Site::new(shape.filled());
    carver.doorway_halves[id.index()].iter().for_each(|half| half.stamp.apply(&mut site.canvas));
    let doorways = site.canvas.anchors.clone();
    let has_chamber = is_course && attempt < ALTAR_FROM;
    let chamber = has_chamber.then(|| add_chamber(carver, (room, pace), &mut site, dice)).flatten();
    let furnishing = Furnishing {
        prizes: if is_course { Siting::Far } else { Siting::In(shape) },
        nooks: if is_course { Siting::Aside } else { Siting::In(shape) },
        in_chamber: chamber.map_or(KeySet::EMPTY, |it| it.0),
        is_trial: pace.is_trial && is_course,
    };
    let teleporters = furnish::furnish(carver, id, &mut site.canvas, (furnishing, attempt), dice)?;
    // A way needs two ends.
    if site.canvas.anchors.len() + usize::from(chamber.is_some()) < 2 {
        fixture::build(&fixture::clearing(), &mut site.canvas, furnishing.prizes, dice)?;
    }
    show(&site, "gates and fixtures");

    let mut ends = ends::in_order(carver, id, &mut site.canvas, (attempt, dice))?;
    if let Some((_, way_in)) = chamber {
        ends.insert(1.min(ends.len()), vec![way_in]);
    }
    site.places = ends.first()?.iter().map(|&at| (at, 0)).collect();
    let has_teleporter = carver.links[id.index()].iter().any(|it| it.1.way == Way::Teleporter);
    let has_station = room.has_shrine || room.stop.is_some() || has_teleporter;
    let style = WayStyle {
        menu: &menu,
        kind: if furnishing.is_trial { AreaKind::Trial } else { AreaKind::Phrase },
        most: (room.cells.len() + 2).min(MOST_PHRASES),
        lead_in: if has_station { STATION_COLUMNS >> attempt.min(1) } else { 0 },
        landing: pace.band.landing,
        surcharge: &|at| if is_course { 0 } else { overlay::surcharge(shape, at) },
    };
    ways::join_all(&mut site, &ends[1..], style, dice)?;
    // Nothing that the player needs may stand in a side trial, and it teaches no theme.
    let teaches = site.phrases.iter().any(|it| pace.theme.is_in(it.piece, it.way));
    let mut places = site.places_of(|_| true);
    // Where the doorways lie too near each other for a course, a trial takes its place.
    if !trial_menu.is_empty() && (room.cells.len() > 2 || site.phrases.len() < 2) {
        let style = WayStyle { menu: &trial_menu, kind: AreaKind::Trial, landing: 1, ..style };
        site = side_trial::added(&site, style, dice).unwrap_or(site);
    }
    if is_course && chamber.is_none() && !is_good_enough(&site, (room, pace), attempt) {
        return None;
    }
    let mut design = design_of(id, pace, &site);
    design.lesson = pace.lesson.filter(|_| teaches);
    show(&site, "ways are composed");

    if is_course {
        roofs::raise(&mut site, shape, carver.biomes.style(room.biome).erosion.get() > 0, dice);
        places.retain(|&at| site.canvas.is_solid(at.step(Dir::South)));
        places.sort_by_key(|at| (at.y, at.x));
        places.dedup();
        let walks = places.chunk_by(|a, b| a.step(Dir::East) == *b);
        let inner =
            walks.filter_map(|it| it.get(SAFE_COLUMNS..it.len().checked_sub(SAFE_COLUMNS)?));
        let posts = inner.flat_map(|it| it.iter().step_by(POST_SPACING));
        site.posts.extend(posts.filter(|_| design.role != Role::Fight));
    } else {
        overlay::lay_shape(&mut site, shape, moves);
        let joined = join::join(&mut site.canvas, (moves, 0), dice, |_| {})?;
        (places, design.needed_joiner) = (joined.places, joined.ways > 0);
    }
    show(&site, "dressed");
    if !room.cells.is_empty() && floor_shaping::is_flat(&site.canvas) {
        return None;
    }
    let Site { canvas: RoomCanvas { tiles, things, unplaced, .. }, posts, perches, areas, .. } =
        site;
    design.areas = areas;
    let devices = things.iter().filter_map(|&(kind, at)| match kind {
        ThingKind::Device(device) => Some(Rect::new(at, device.size)),
        _ => None,
    });
    let devices: Vec<_> = devices.collect();
    places.retain(|&at| devices.iter().all(|device| !device.contains(at)));
    Some(Carving { tiles, places, posts, perches, doorways, things, unplaced, teleporters, design })
}

/// Whether a course will do, or the room should have another attempt.
fn is_good_enough(
    site: &Site<'_>,
    (room, pace): (&PlannedRoom, &RoomPace),
    attempt: usize,
) -> bool {
    let is_long = site.phrases.len() > 1
        || room.cells.len() <= 1
        || site.phrases.iter().any(|it| it.stands_alone());
    // A set piece or the like is worth another try.
    let insists = pace.role != Role::Course;
    !site.phrases.is_empty()
        && (is_long || attempt >= SHORT_FROM)
        && (site.progress.has_lead || !insists || attempt >= SECOND_MOTIF_FROM)
}

/// Lays a chamber for the room's ability, if it has one and one fits. Returns that key, and the way in.
fn add_chamber(
    carver: &Carver<'_>,
    (room, pace): (&PlannedRoom, &RoomPace),
    site: &mut Site<'_>,
    dice: &mut Dice,
) -> Option<(KeySet, Pos)> {
    let keys = &carver.plan.keys;
    let (key, ability) = room.keys.iter().find_map(|key| Some((key, keys[key].kind.ability()?)))?;
    let [way_in, at] =
        ability_chamber::lay(site, carver.library, (ability, room.biome, pace), dice)?;
    site.canvas.things.push((ThingKind::Key(key), at));
    Some((key.into(), way_in))
}

/// What a room has turned out to be.
fn design_of(id: RoomId, pace: &RoomPace, site: &Site<'_>) -> RoomDesign {
    let (mut design, phrases) = (pace.design_without_course(id), &site.phrases);
    let Some(lead) = phrases.iter().find(|it| it.leads).or(phrases.first()) else {
        if site.areas.iter().any(|it| it.kind == AreaKind::Chamber) {
            design.role = Role::Course;
        }
        return design;
    };
    let Piece { motif, kind, .. } = &*lead.piece.piece;
    design.role = if *kind == PieceKind::Course { Role::Course } else { pace.role };
    design.motif.clone_from(motif);
    let own = phrases.iter().map(|it| &it.piece.piece).filter(|it| it.motif == *motif);
    design.twist = own.map(|it| it.twist.clone()).rfind(|it| !it.is_empty()).unwrap_or_default();
    design
}
