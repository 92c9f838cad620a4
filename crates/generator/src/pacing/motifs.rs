//! Chooses the motifs of each room.

use std::collections::BTreeMap;
use std::sync::Arc;

use keyhollow_world::{Biome, Cell, DeviceKind, Lesson, Rect, Role, RoomId, Size};

use super::themes::Theme;
use super::{MeetingOrder, PacingInput, RoomPace};
use crate::dice::Dice;
use crate::pieces::{Abilities, MeasuredPiece, PieceKind, Variant, Way};
use crate::plan::{self, Link, Plan, PlannedRoom};

/// The most rooms that one motif is given to, as long as there is another.
const MOST_ROOMS: i32 = 3;
/// A world has a puzzle for so many of its courses, and a secret for so many.
const COURSES_PER_PUZZLE: usize = 12;
const COURSES_PER_SECRET: usize = 9;
/// A biome has a set piece for so many of its courses.
const COURSES_PER_SET_PIECE: usize = 8;
/// The columns that a room needs besides those of a piece, for its doorways and the walks to them.
const DOORWAY_COLUMNS: i32 = 12;
/// A piece whose ends are this many rows apart is a climb or a descent.
const CLIMB_ROWS: i32 = 6;

// What counts towards the score of a motif for a room:
const THEME_ABILITY: i32 = 40;
const THEME_DEVICE: i32 = 24;
/// For asking for an ability that is held.
const ASKS_FOR_ABILITY: i32 = 45;
const BIOME_DEVICE: i32 = 8;
/// For a climb in a tall room, and again if that room is narrow.
const CLIMBS: i32 = 40;
/// For a piece in which a miss is free where the theme is shown, and for a twist where one is due.
const SUITS_LESSON: i32 = 24;
/// For a piece within so many points of the chance that is aimed at.
const AS_HARD_AS_MEANT: i32 = 20;
const POINTS_OFF: i32 = 5;
/// Taken off for each room that it already has.
const PER_USE: i32 = 22;
/// The most that chance adds.
const CHANCE: i32 = 42;

/// Pieces that share an idea.
#[derive(Clone, Debug)]
pub(crate) struct Motif {
    pub kind: PieceKind,
    pub pieces: Arc<[Arc<MeasuredPiece>]>,
}

/// Hands the motifs out, so that none is overused and linked rooms share none.
pub(super) struct MotifChooser<'a> {
    plan: &'a Plan,
    input: PacingInput<'a>,
    links: Vec<Vec<(usize, Link)>>,
    motifs: Vec<Motif>,
    /// By motif: how many rooms have it.
    uses: Vec<i32>,
    /// By room: the indices of its motifs.
    chosen: Vec<Vec<usize>>,
}

impl<'a> MotifChooser<'a> {
    pub(super) fn new(plan: &'a Plan, input: PacingInput<'a>) -> Self {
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
        Self { plan, input, links: plan.links_by_room(), motifs, uses, chosen }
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
        usable.any(|(it, ..)| it.piece.twist.is_empty() && it.devices.contains(&device))
    }

    /// Gives every course its motifs, and turns some into set pieces, puzzles and secrets.
    pub(super) fn assign(
        &mut self,
        order: &MeetingOrder,
        themes: &[Theme],
        rooms: &mut [RoomPace],
        dice: &mut Dice,
    ) {
        let is_course = |id: &RoomId| rooms[id.index()].role == Role::Course;
        let courses: Vec<_> = order.rooms.iter().copied().filter(is_course).collect();
        self.add_special_rooms(&courses, rooms, dice);
        // Every room chooses its leading motif before any chooses a second.
        for rank in 0..2 {
            for &id in &courses {
                if self.chosen[id.index()].len() == rank {
                    let theme = themes[self.plan.rooms[id.index()].region];
                    let theme = if rank == 0 { theme } else { Theme::default() };
                    self.choose(id, PieceKind::Course, theme, &mut rooms[id.index()], dice);
                }
            }
        }
    }

    fn add_special_rooms(&mut self, courses: &[RoomId], rooms: &mut [RoomPace], dice: &mut Dice) {
        let plan = self.plan;
        let mut spare = courses.to_vec();
        spare.retain(|id| !plan.rooms[id.index()].keys.meets(plan.keys.abilities()));
        dice.shuffle(&mut spare);
        // A large piece needs a long way with few others to cross it. It should lie where the player
        // has to go, and a theme's first and last lessons are the last to give way to it.
        spare.sort_by_key(|&id| {
            let pace = &rooms[id.index()];
            let is_lesson = matches!(pace.lesson, Some(Lesson::Show | Lesson::Test));
            let extra_links = self.links[id.index()].len().saturating_sub(2);
            (!self.has_long_way(id, pace), extra_links + usize::from(is_lesson), pace.is_trial)
        });
        let mut add = |kind, role, count: usize, biome: Option<Biome>| {
            let mut added = 0;
            for &id in &spare {
                let is_wanted = biome.is_none_or(|it| it == plan.rooms[id.index()].biome);
                let pace = &mut rooms[id.index()];
                if added < count
                    && is_wanted
                    && pace.role == Role::Course
                    && self.choose(id, kind, Theme::default(), pace, dice)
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

    /// Whether a room is a dead end of several screens, or is left from another screen than the one
    /// that it is entered in.
    fn has_long_way(&self, id: RoomId, pace: &RoomPace) -> bool {
        let doorways = self.links[id.index()].iter().filter_map(|(_, link)| match link.way {
            plan::Way::Doorway { cell, .. } => Some((Some(link.to) == pace.entered_from, cell)),
            plan::Way::Teleporter => None,
        });
        let entry = doorways.clone().find(|it| it.0).map(|it| it.1);
        let mut exits = doorways.filter(|it| !it.0).peekable();
        self.plan.rooms[id.index()].cells.len() > 1
            && (exits.peek().is_none() || exits.any(|it| Some(it.1) != entry))
    }

    /// Gives a room the best motif of a kind. Returns whether there was one.
    fn choose(
        &mut self,
        id: RoomId,
        kind: PieceKind,
        theme: Theme,
        pace: &mut RoomPace,
        dice: &mut Dice,
    ) -> bool {
        let room = &self.plan.rooms[id.index()];
        let near = self.links[id.index()].iter().map(|(_, link)| link.to).chain([id]);
        let taken: Vec<_> = near.flat_map(|it| &self.chosen[it.index()]).copied().collect();
        let space = self.space_in(room);
        let candidates = (self.motifs.iter().enumerate())
            .filter(|(index, motif)| motif.kind == kind && !taken.contains(index))
            .filter_map(|(index, motif)| {
                let score = self.score(motif, (room, &space), theme, pace)?;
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
        theme: Theme,
        pace: &RoomPace,
    ) -> Option<i32> {
        let own_devices = &self.input.biomes.style(room.biome).devices.0;
        let is_tall = space.iter().any(|it| it.height > self.input.screen.height);
        let is_narrow = space.iter().all(|it| it.width < self.input.screen.width);
        // Each merit counts once, whichever pieces have it.
        let mut merits: Option<[i32; 7]> = None;
        let mut has_plain_piece = false;
        for (it, variant, way) in usable(motif, room.biome, pace) {
            let (size, [from, to]) = (variant.drawing.tiles.bounds().size(), variant.drawing.ends);
            let climbs = (from.y - to.y).abs() >= CLIMB_ROWS;
            let margin = if climbs && is_tall { DOORWAY_COLUMNS / 2 } else { DOORWAY_COLUMNS };
            if !space.iter().any(|it| size.width + margin <= it.width && size.height <= it.height) {
                continue;
            }
            let is_plain = it.piece.twist.is_empty();
            has_plain_piece |= is_plain;
            let suits_lesson = match pace.lesson {
                Some(Lesson::Show) => !variant.hurts,
                Some(Lesson::Develop) => false,
                _ => !is_plain,
            };
            let has_device = |device| is_plain && it.devices.contains(&device);
            let own = [
                THEME_ABILITY * i32::from(theme.ability.is_some_and(|it| way.needs.contains(it))),
                THEME_DEVICE * i32::from(theme.device.is_some_and(has_device)),
                ASKS_FOR_ABILITY * i32::from(is_plain && way.needs != Abilities::NONE),
                BIOME_DEVICE * i32::from(own_devices.iter().copied().any(has_device)),
                CLIMBS * i32::from(climbs && is_tall) * (1 + i32::from(is_narrow)),
                SUITS_LESSON * i32::from(suits_lesson),
                AS_HARD_AS_MEANT
                    * i32::from(
                        is_plain
                            && (i32::from(way.measured.chance) - pace.band.aim).abs() <= POINTS_OFF,
                    ),
            ];
            let best = merits.unwrap_or_default();
            merits = Some(std::array::from_fn(|index| best[index].max(own[index])));
        }
        merits.filter(|_| has_plain_piece).map(|merits| merits.iter().sum())
    }
}

/// The variants of a motif that a room's player crosses safely enough, each with that way.
fn usable<'m>(
    motif: &'m Motif,
    biome: Biome,
    pace: &RoomPace,
) -> impl Iterator<Item = (&'m MeasuredPiece, &'m Variant, &'m Way)> {
    let (held, least) = (pace.held, pace.band.least);
    let pieces = motif.pieces.iter().filter(move |it| it.piece.suits(biome));
    pieces.flat_map(move |it| {
        it.variants.iter().filter_map(move |variant| {
            let way = variant.way(false, held).filter(|it| i32::from(it.measured.chance) >= least);
            Some((&**it, variant, way?))
        })
    })
}
