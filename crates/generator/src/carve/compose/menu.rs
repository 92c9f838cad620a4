//! The pieces that a room may use, and what each costs at each turn of its course.

use keyhollow_proof::MeasuredWay;
use keyhollow_world::{Biome, Lesson, Pos, Size};

use crate::dice::Dice;
use crate::pacing::{Band, Motif};
use crate::pieces::{Abilities, MeasuredPiece, Variant, Way};

/// The turns of a course: the motif is stated, repeated and tested. Any later phrase is a test.
pub(super) const TURNS: usize = 3;
/// How much safer than its course's hardest each turn is meant to be, in points of chance.
const EASE: [i32; TURNS] = [4, 1, 0];
/// Phrases that are too easy by more points than this are all alike.
pub(super) const TOO_EASY_LIMIT: i32 = 4;

// What a phrase costs, where a column of plain walk costs 4:
/// For each point that its chance is off the aim, up to a limit.
const PER_POINT_OFF: i32 = 5;
const POINTS_OFF_LIMIT: i32 = 16;
/// For a twist before its turn, or where the theme is only being shown.
const EARLY_TWIST: i32 = 90;
/// For ending a way with no twist, once the theme has been shown.
const NO_TWIST: i32 = 200;
/// For hurting, where a theme is first shown.
const HURTS_AT_FIRST: i32 = 60;
/// For not hurting, anywhere else.
const HARMLESS: i32 = 400;
/// For asking for none of the abilities that are held.
const NEEDS_NOTHING: i32 = 20;
/// For needing a way back.
const ONE_WAY: i32 = 20;
/// The most that chance adds.
const CHANCE: i32 = 8;

/// A piece at one stretch, one way round, crossed in one direction.
#[derive(Clone)]
pub(super) struct Phrase<'a> {
    pub piece: &'a MeasuredPiece,
    pub variant: &'a Variant,
    pub way: &'a Way,
    pub is_mirrored: bool,
    /// Whether it cannot be crossed back, or not safely enough.
    pub is_one_way: bool,
    /// Whether it is of the room's leading motif.
    pub leads: bool,
    /// What it costs more to end a way with it. The last phrase is the climax.
    pub closing_cost: i32,
    /// By how many points it is too easy to be the hardest of its course.
    pub too_easy: i32,
    pub size: Size,
    /// Where it is entered and left, from its top left tile.
    pub ends: [Pos; 2],
    /// At each of those, 1 if the player heads east and -1 if west.
    pub headings: [i32; 2],
    /// By turn.
    pub costs: [i32; TURNS],
}

impl<'a> Phrase<'a> {
    /// Both ways round of a variant, crossed from its way in or `is_reversed` from its way out.
    pub(super) fn both_ways_round(
        (piece, variant, way): (&'a MeasuredPiece, &'a Variant, &'a Way),
        is_reversed: bool,
    ) -> [Self; 2] {
        let drawing = &variant.drawing;
        let mut ends = drawing.ends;
        ends.rotate_left(usize::from(is_reversed));
        [false, true].map(|is_mirrored| {
            let facing = if is_mirrored { -1 } else { 1 };
            let mut phrase = Self {
                piece,
                variant,
                way,
                is_mirrored,
                is_one_way: false,
                leads: true,
                closing_cost: 0,
                too_easy: 0,
                size: drawing.tiles.bounds().size(),
                ends,
                headings: [-facing * drawing.side_of(ends[0]), facing * drawing.side_of(ends[1])],
                costs: [0; TURNS],
            };
            phrase.ends = ends.map(|at| phrase.turned(at));
            phrase
        })
    }

    /// Where a tile of its drawing lies, from its top left tile.
    pub(super) const fn turned(&self, at: Pos) -> Pos {
        Pos::new(if self.is_mirrored { self.size.width - 1 - at.x } else { at.x }, at.y)
    }

    /// Whether it is a whole idea, and so is laid only once.
    pub(super) fn stands_alone(&self) -> bool {
        self.piece.piece.kind.stands_alone()
    }

    pub(super) fn is_twist(&self) -> bool {
        !self.piece.piece.twist.is_empty()
    }

    /// How much it asks, by its leaps and their risk. A course should build up.
    pub(super) fn weight(&self) -> i32 {
        const POINTS_PER_LEAP: i32 = 4;
        let MeasuredWay { leaps, chance, .. } = self.way.measured;
        POINTS_PER_LEAP * leaps as i32 + 100 - i32::from(chance)
    }
}

/// What a menu is drawn up for.
#[derive(Clone, Copy)]
pub(super) struct Order<'a> {
    /// The leading one first.
    pub motifs: &'a [Motif],
    pub biome: Biome,
    pub held: Abilities,
    pub band: Band,
    pub lesson: Option<Lesson>,
}

/// Every phrase that meets an order.
pub(super) fn phrases<'a>(order: Order<'a>, dice: &mut Dice) -> Vec<Phrase<'a>> {
    let Order { motifs, biome, held, band, .. } = order;
    let is_safe = |way: &&Way| i32::from(way.measured.chance) >= band.least;
    let mut phrases = Vec::new();
    for (rank, motif) in motifs.iter().enumerate() {
        let pieces = motif.pieces.iter().filter(|it| rank == 0 || motifs[0].goes_with(it));
        for piece in pieces.filter(|it| it.suits(biome, held)) {
            for variant in piece.variants.iter().filter(|it| !it.is_bypassed(held)) {
                let ways = [false, true].map(|it| variant.way(it, held).filter(is_safe));
                for (direction, way) in ways.into_iter().enumerate() {
                    // Going back through a piece may be a mere drop, or its own way back.
                    let asks_as_much = |way: &&Way| {
                        ways[0].is_some_and(|it| 2 * way.measured.leaps >= it.measured.leaps)
                            && !motif.kind.stands_alone()
                            && !variant.drawing.has_door()
                    };
                    let Some(way) = way.filter(|it| direction == 0 || asks_as_much(it)) else {
                        continue;
                    };
                    let (is_one_way, leads) = (ways[1 - direction].is_none(), rank == 0);
                    let extra = ONE_WAY * i32::from(is_one_way) + dice.within(0..=CHANCE);
                    let costs = std::array::from_fn(|turn| {
                        extra + cost((piece, variant, way), turn, order)
                    });
                    let is_twist_due =
                        order.lesson != Some(Lesson::Show) && !motif.kind.stands_alone();
                    let closing_cost =
                        NO_TWIST * i32::from(is_twist_due && piece.piece.twist.is_empty());
                    let too_easy = band.too_easy(way.measured.chance).min(TOO_EASY_LIMIT);

                    let both = Phrase::both_ways_round((piece, variant, way), direction == 1);
                    phrases.extend(both.map(|it| Phrase {
                        is_one_way,
                        leads,
                        closing_cost,
                        too_easy,
                        costs,
                        ..it
                    }));
                }
            }
        }
    }
    // What every phrase costs alike is no reason to walk instead.
    for turn in 0..TURNS {
        let least = phrases.iter().map(|it| it.costs[turn]).min().unwrap_or(0);
        phrases.iter_mut().for_each(|it| it.costs[turn] -= least);
    }
    let least = phrases.iter().map(|it| it.too_easy).min().unwrap_or(0);
    phrases.iter_mut().for_each(|it| it.too_easy -= least);
    let least = phrases.iter().filter(|it| !it.stands_alone()).map(|it| it.closing_cost).min();
    for phrase in phrases.iter_mut().filter(|it| !it.stands_alone()) {
        phrase.closing_cost -= least.unwrap_or(0);
    }
    phrases
}

fn cost(
    (piece, variant, way): (&MeasuredPiece, &Variant, &Way),
    turn: usize,
    order: Order<'_>,
) -> i32 {
    let is_shown = order.lesson == Some(Lesson::Show);
    let is_first_sight = is_shown && turn == 0;
    let is_twist = !piece.piece.twist.is_empty();
    let needs_nothing = order.held != Abilities::NONE && way.needs == Abilities::NONE;
    cost_of_chance(way, order.band.aim + EASE[turn])
        + EARLY_TWIST * i32::from(is_twist && (is_shown || turn == 0))
        + HURTS_AT_FIRST * i32::from(is_first_sight && variant.hurts)
        + HARMLESS * i32::from(!is_first_sight && !variant.hurts)
        + NEEDS_NOTHING * i32::from(needs_nothing)
}

fn cost_of_chance(way: &Way, aim: i32) -> i32 {
    PER_POINT_OFF * (i32::from(way.measured.chance) - aim.min(100)).abs().min(POINTS_OFF_LIMIT)
}
