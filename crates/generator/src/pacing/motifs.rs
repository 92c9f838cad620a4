//! Chooses the motifs of each room.

use std::collections::BTreeMap;
use std::sync::Arc;

use keyhollow_world::{Biome, Cell, DeviceKind, Lesson, Rect, Role, RoomId, Size};
use rayon::prelude::*;

use super::themes::Theme;
use super::{MeetingOrder, PacingInput, RoomPace};
use crate::dice::Dice;
use crate::pieces::{Abilities, MeasuredPiece, PieceKind, Variant, Way};
use crate::plan::{Link, Plan, PlannedRoom};

/// The most rooms that one motif is given to, as long as there is another.
const MOST_ROOMS: i32 = 3;
/// A world has a puzzle for so many of its courses, and a secret for so many.
const COURSES_PER_PUZZLE: usize = 12;
const COURSES_PER_SECRET: usize = 9;
/// A biome has a set piece for so many of its courses.
const COURSES_PER_SET_PIECE: usize = 8;
/// Any of those may come once more for so many rooms.
const ROOMS_PER_ENCORE: usize = 80;
/// The columns that a room needs besides those of a piece, for its doorways and the walks to them.
const DOORWAY_COLUMNS: i32 = 12;
/// A piece whose ends are this many rows apart is a climb or a descent.
const CLIMB_ROWS: i32 = 6;

// What counts towards the score of a motif for a room:
/// For having the theme in a room with a lesson, and for having its ability at that.
const TEACHES: i32 = 120;
const THEME_ABILITY: i32 = 10;
/// For sharing a device with the set piece or the like that it lies round.
const RELATED: i32 = 80;
/// For asking for an ability that is held.
const ASKS_FOR_ABILITY: i32 = 45;
const BIOME_DEVICE: i32 = 8;
/// For a climb in a tall room, and again if that room is narrow.
const CLIMBS: i32 = 40;
/// For a piece in which a miss is free where the theme is shown.
const FREE_MISS: i32 = 24;
/// For a piece that is as hard as is meant, at some stretch.
const AS_HARD_AS_MEANT: i32 = 70;
/// Taken off for each room that it already has.
const PER_USE: i32 = 28;
/// The most that chance adds.
const CHANCE: i32 = 42;

/// Pieces that share an idea.
#[derive(Clone, Debug)]
pub(crate) struct Motif {
    pub kind: PieceKind,
    pub pieces: Arc<[Arc<MeasuredPiece>]>,
}

impl Motif {
    /// Whether a piece can lie beside this set piece or the like, and bring in nothing new.
    pub(crate) fn goes_with(&self, piece: &MeasuredPiece) -> bool {
        let is_own = |device| self.pieces.iter().any(|it| it.devices.contains(device));
        piece.piece.twist.is_empty() && piece.devices.iter().all(is_own)
    }
}

/// Hands the motifs out, so that none is overused and linked rooms share none.
pub(super) struct MotifChooser<'a> {
    plan: &'a Plan,
    input: PacingInput<'a>,
    links: &'a [Vec<(usize, Link)>],
    motifs: Vec<Motif>,
    /// By motif: how many rooms have it.
    uses: Vec<i32>,
    /// By room: the indices of its motifs.
    chosen: Vec<Vec<usize>>,
}

impl<'a> MotifChooser<'a> {
    pub(super) fn new(
        (plan, links): (&'a Plan, &'a [Vec<(usize, Link)>]),
        input: PacingInput<'a>,
    ) -> Self {
        // Pacing runs on one core, so the measuring that it will ask for is done first on all.
        let all = Abilities::of(plan.keys.abilities(), &plan.keys);
        let is_wanted = |it: &&Arc<MeasuredPiece>| {
            plan.rooms.iter().any(|room| is_plain_for(it, room.biome, all))
        };
        input
            .library
            .pieces
            .par_iter()
            .with_max_len(1)
            .filter(is_wanted)
            .for_each(|it| it.variants.iter().for_each(|it| _ = it.ways()));

        let mut by_name = BTreeMap::<_, Vec<_>>::new();
        for it in &input.library.pieces {
            by_name
                .entry((&it.piece.motif, it.piece.kind.name()))
                .or_default()
                .push(Arc::clone(it));
        }
        let motif = |pieces: Vec<Arc<MeasuredPiece>>| Motif {
            kind: pieces[0].piece.kind,
            pieces: pieces.into(),
        };
        let motifs: Vec<_> = by_name.into_values().map(motif).collect();
        let (uses, chosen) = (vec![0; motifs.len()], vec![Vec::new(); plan.rooms.len()]);
        Self { plan, input, links, motifs, uses, chosen }
    }

    /// Whether a room could have a plain course with a device.
    pub(super) fn has_course_with(
        &self,
        device: DeviceKind,
        biome: Biome,
        pace: &RoomPace,
    ) -> bool {
        let courses = self.motifs.iter().filter(|it| it.kind == PieceKind::Course);
        let mut usable = courses.flat_map(|it| usable(it, biome, pace));
        usable.any(|(it, ..)| it.devices.contains(&device))
    }

    /// Gives every course and fight its motifs, and turns some courses into set pieces, puzzles and secrets.
    pub(super) fn assign(&mut self, order: &MeetingOrder, rooms: &mut [RoomPace], dice: &mut Dice) {
        let is_course = |id: &RoomId| rooms[id.index()].role == Role::Course;
        let mut courses: Vec<_> = order.rooms.iter().copied().filter(is_course).collect();
        self.add_special_rooms(&courses, rooms, dice);
        // A theme's first and last lessons choose first, and every room chooses its leading motif
        // before any chooses a second.
        courses.sort_by_key(|id| {
            !matches!(rooms[id.index()].lesson, Some(Lesson::Show | Lesson::Test))
        });
        for rank in 0..2 {
            for &id in &courses {
                if self.chosen[id.index()].len() == rank {
                    self.choose(id, PieceKind::Course, &mut rooms[id.index()], dice);
                }
            }
        }
        // A guardian is an idea of its own, and a chamber of a cave keeps its shape.
        for &id in &order.rooms {
            let (room, pace) = (&self.plan.rooms[id.index()], &mut rooms[id.index()]);
            if pace.role == Role::Fight && room.keys.is_empty() && !room.cells.is_empty() {
                self.choose(id, PieceKind::Fight, pace, dice);
            }
        }
    }

    fn add_special_rooms(&mut self, courses: &[RoomId], rooms: &mut [RoomPace], dice: &mut Dice) {
        let plan = self.plan;
        let mut spare = courses.to_vec();
        spare.retain(|id| !plan.rooms[id.index()].keys.meets(plan.keys.abilities()));
        spare.retain(|id| rooms[id.index()].lesson != Some(Lesson::Show));
        dice.shuffle(&mut spare);
        // A large piece needs a long way with few others to cross it, in a room that it fills. It should lie where the player
        // has to go, and a theme's test is the last to give way to it.
        spare.sort_by_key(|&id| {
            let pace = &rooms[id.index()];
            let is_test = pace.lesson == Some(Lesson::Test);
            let extra_links = self.links[id.index()].len().saturating_sub(2);
            let is_vast = plan.rooms[id.index()].cells.len() > 3;
            (
                !pace.has_long_way,
                extra_links + usize::from(is_test) + usize::from(is_vast),
                pace.is_trial,
            )
        });
        let mut add = |kind, role, count: usize, biome: Option<Biome>| {
            let mut added = 0;
            for &id in &spare {
                let is_wanted = biome.is_none_or(|it| it == plan.rooms[id.index()].biome);
                let pace = &mut rooms[id.index()];
                if added < count
                    && is_wanted
                    && pace.role == Role::Course
                    && self.choose(id, kind, pace, dice)
                {
                    (pace.role, pace.lesson) = (role, None);
                    added += 1;
                }
            }
        };
        for &biome in Biome::ALL {
            let own = courses.iter().filter(|id| plan.rooms[id.index()].biome == biome).count();
            add(
                PieceKind::SetPiece,
                Role::SetPiece,
                own.div_ceil(COURSES_PER_SET_PIECE),
                Some(biome),
            );
        }
        add(PieceKind::Puzzle, Role::Puzzle, courses.len() / COURSES_PER_PUZZLE, None);
        add(PieceKind::Secret, Role::Secret, courses.len() / COURSES_PER_SECRET, None);
    }

    /// Gives a room the best motif of a kind. Returns whether there was one.
    fn choose(
        &mut self,
        id: RoomId,
        kind: PieceKind,
        pace: &mut RoomPace,
        dice: &mut Dice,
    ) -> bool {
        let room = &self.plan.rooms[id.index()];
        let near = self.links[id.index()].iter().map(|(_, link)| link.to).chain([id]);
        let taken: Vec<_> = near.flat_map(|it| &self.chosen[it.index()]).copied().collect();
        let space = self.space_in(room);
        // A set piece or the like is seen once, but for in a very large world.
        let is_spent = |index: usize| {
            kind.stands_alone()
                && self.uses[index] as usize > self.plan.rooms.len() / ROOMS_PER_ENCORE
        };
        let candidates = (self.motifs.iter().enumerate())
            .filter(|(index, motif)| {
                motif.kind == kind && !taken.contains(index) && !is_spent(*index)
            })
            .filter_map(|(index, motif)| {
                let score = self.score(motif, (room, &space), pace)?;
                let uses = self.uses[index];
                Some((uses < MOST_ROOMS, score - PER_USE * uses + dice.within(0..=CHANCE), index))
            });
        let Some((.., index)) = candidates.max() else { return false };
        self.uses[index] += 1;
        self.chosen[id.index()].push(index);
        pace.motifs.push(self.motifs[index].clone());
        true
    }

    /// The sizes of a room's blocks of screens, less their walls.
    fn space_in(&self, room: &PlannedRoom) -> Vec<Size> {
        let Size { width, height } = self.input.screen;
        let is_room =
            |span: Rect| span.tiles().all(|at| room.cells.contains(&Cell::new(at.x, at.y)));
        let corner = |cell: &Cell| keyhollow_world::Pos::new(cell.x, cell.y);
        let corners = room.cells.iter().map(corner);
        let spans =
            corners.clone().flat_map(|a| corners.clone().map(move |b| Rect { min: a, max: b }));
        let blocks =
            spans.filter(|it| it.min.x <= it.max.x && it.min.y <= it.max.y && is_room(*it));
        let inside = |it: Size| Size::new(it.width * width - 2, it.height * height - 2);
        let sizes: Vec<_> = blocks.map(|it| inside(it.size())).collect();
        // A chamber of a cave is about as large as a screen and a half.
        if sizes.is_empty() { vec![Size::new(width * 3 / 2, height)] } else { sizes }
    }

    /// How well a motif suits a room, if any of its pieces can lie there.
    fn score(
        &self,
        motif: &Motif,
        (room, space): (&PlannedRoom, &[Size]),
        pace: &RoomPace,
    ) -> Option<i32> {
        let theme = pace.lesson.map_or(Theme::default(), |_| pace.theme);
        let centre = pace.motifs.first().filter(|it| it.kind.stands_alone());
        let own_devices = &self.input.biomes.style(room.biome).devices.0;
        let is_tall = space.iter().any(|it| it.height > self.input.screen.height);
        let is_narrow = space.iter().all(|it| it.width < self.input.screen.width);
        // Each merit counts once, whichever pieces have it.
        let mut merits: Option<[i32; 8]> = None;
        // A course cannot be made of its harmless pieces alone.
        let mut asks_something = motif.kind != PieceKind::Course
            || motif.pieces.iter().flat_map(|it| &it.variants).all(|it| !it.hurts);
        let pieces = usable(motif, room.biome, pace);
        for (it, variant, way) in
            pieces.filter(|it| centre.is_none_or(|centre| centre.goes_with(it.0)))
        {
            let (size, [from, to]) = (variant.drawing.tiles.bounds().size(), variant.drawing.ends);
            let climbs = (from.y - to.y).abs() >= CLIMB_ROWS;
            let margin = if climbs && is_tall { DOORWAY_COLUMNS / 2 } else { DOORWAY_COLUMNS };
            if !space.iter().any(|it| size.width + margin <= it.width && size.height <= it.height) {
                continue;
            }
            asks_something |= variant.hurts;
            let has_device = |device| it.devices.contains(&device);
            let mut ways = it.variants.iter().filter_map(|it| it.way(false, pace.held));
            let own = [
                AS_HARD_AS_MEANT
                    * i32::from(ways.any(|it| pace.band.is_met_by(it.measured.chance))),
                TEACHES * i32::from(theme.is_in(it, way)),
                THEME_ABILITY * i32::from(theme.ability.is_some_and(|it| way.needs.contains(it))),
                RELATED * i32::from(centre.is_some() && !it.devices.is_empty()),
                ASKS_FOR_ABILITY * i32::from(way.needs != Abilities::NONE),
                BIOME_DEVICE * i32::from(own_devices.iter().copied().any(has_device)),
                CLIMBS * i32::from(climbs && is_tall) * (1 + i32::from(is_narrow)),
                FREE_MISS * i32::from(pace.lesson == Some(Lesson::Show) && !variant.hurts),
            ];
            let best = merits.unwrap_or_default();
            merits = Some(std::array::from_fn(|index| best[index].max(own[index])));
        }
        merits.filter(|_| asks_something).map(|merits| merits.iter().sum())
    }
}

/// The plain pieces of a motif that a room's player crosses safely enough, each as it is least
/// stretched and with that way.
fn usable<'m>(
    motif: &'m Motif,
    biome: Biome,
    pace: &RoomPace,
) -> impl Iterator<Item = (&'m MeasuredPiece, &'m Variant, &'m Way)> {
    let (held, least) = (pace.held, pace.band.least);
    motif.pieces.iter().filter(move |it| is_plain_for(it, biome, held)).filter_map(move |it| {
        let variant = it.first().filter(|it| !it.is_bypassed(held))?;
        let way = variant.way(false, held).filter(|it| i32::from(it.measured.chance) >= least);
        Some((&**it, variant, way?))
    })
}

fn is_plain_for(piece: &MeasuredPiece, biome: Biome, held: Abilities) -> bool {
    piece.piece.twist.is_empty() && piece.suits(biome, held)
}
