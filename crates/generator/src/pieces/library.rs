//! What the proof finds that each piece needs, and how hard it is, under one movement.

use std::collections::VecDeque;
use std::path::Path;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use keyhollow_proof::{MeasuredWay, measure_crossing};
use keyhollow_world::{
    Ability, Biome, DeviceKind, KeySet, Keys, Movement, Pos, Thing, ThingKind, Tile, World,
};
use rayon::prelude::*;

use super::drawing::{self, Drawing};
use super::piece::{Piece, PieceKind};
use crate::reader::ConfigError;

/// How many measured pieces are kept, of all movements together.
const KEPT: usize = 4000;

/// A set of abilities, whichever keys give them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Abilities(u8);

impl Abilities {
    pub(crate) const NONE: Self = Self(0);

    /// Those that some of a world's keys give.
    pub(crate) fn of(held: KeySet, keys: &Keys) -> Self {
        held.iter().filter_map(|key| keys[key].kind.ability()).fold(Self::NONE, Self::with)
    }

    pub(crate) const fn with(self, ability: Ability) -> Self {
        Self(self.0 | 1 << ability as u8)
    }

    pub(crate) const fn contains(self, ability: Ability) -> bool {
        self.covers(Self::NONE.with(ability))
    }

    pub(crate) const fn covers(self, needs: Self) -> bool {
        self.0 & needs.0 == needs.0
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = Ability> {
        Ability::ALL.into_iter().filter(move |&it| self.contains(it))
    }
}

/// A sure way from one end of a drawing to the other.
#[derive(Debug)]
pub(crate) struct Way {
    pub needs: Abilities,
    /// As the proof measured it on the drawing [alone](Drawing::alone).
    pub measured: MeasuredWay,
}

impl Way {
    /// Whether a tile of the drawing can be visited on this way.
    pub(crate) fn visits(&self, at: Pos) -> bool {
        self.measured.reached.contains(&Drawing::inset(at))
    }

    /// The columns of the drawing in which the head comes near the roof over its top row. With that
    /// roof any higher, the way would not be the one that was measured.
    pub(crate) fn columns_under_roof(&self) -> impl Iterator<Item = i32> + '_ {
        /// The pixels of a tile, and from the feet up to what the head may touch.
        const TILE: i32 = 16;
        const REACH: i32 = 26;
        let corner = Drawing::inset(Pos::default());
        let high = self.measured.path.iter().filter(move |(_, y)| y - REACH <= corner.y * TILE);
        high.map(move |(x, _)| x / TILE - corner.x).flat_map(|column| column - 1..=column + 1)
    }
}

/// What the proof finds of a variant.
#[derive(Debug)]
struct Measurement {
    ways: [Vec<Way>; 2],
    /// Why a way that would have been among them is not.
    fault: Option<String>,
    /// The sets of abilities with which a puzzle is crossed without its switches.
    bypasses: Vec<Abilities>,
}

/// A piece at one stretch. It is measured when it is first asked about.
#[derive(Debug)]
pub(crate) struct Variant {
    pub stretch: usize,
    pub drawing: Drawing,
    pub hurts: bool,
    kind: PieceKind,
    movement: Movement,
    measurement: OnceLock<Measurement>,
}

impl Variant {
    fn new(piece: &Piece, stretch: usize, movement: Movement) -> Option<Self> {
        let drawing = Drawing::of(piece, stretch).ok()?;
        let (hurts, measurement) = (drawing.hurts(), OnceLock::new());
        Some(Self { stretch, hurts, drawing, kind: piece.kind, movement, measurement })
    }

    fn measurement(&self) -> &Measurement {
        self.measurement.get_or_init(|| self.measure())
    }

    fn measure(&self) -> Measurement {
        let world = self.drawing.alone(self.kind, self.movement);
        let (mut fault, keys) = (None, drawing::ability_keys());
        let found = match measure_crossing(&world, self.drawing.ends_alone(self.kind)) {
            Ok(crossing) => [crossing.forward, crossing.back],
            Err(error) => {
                fault = Some(format!("cannot be judged: {error}"));
                Default::default()
            }
        };
        let corner = Drawing::inset(Pos::default());
        let ways = found.map(|ways| {
            let way = |measured: MeasuredWay| {
                if let Some(at) = measured.stranded {
                    let at = at.offset(-corner.x, -corner.y);
                    fault = Some(format!("is a trap: no sure way leads from {at} to an end"));
                    return None;
                }
                Some(Way { needs: Abilities::of(measured.needs, &keys), measured })
            };
            ways.into_iter().filter_map(way).collect()
        });
        Measurement { ways, fault, bypasses: self.bypasses(world) }
    }

    fn bypasses(&self, mut world: World) -> Vec<Abilities> {
        let switch = |thing: &Thing| match thing.kind {
            ThingKind::Device(device) if device.kind == DeviceKind::Switch => Some(device),
            _ => None,
        };
        if self.kind != PieceKind::Puzzle || !world.things.iter().any(|it| switch(it).is_some()) {
            return Vec::new();
        }
        for thing in world.things.iter().filter(|it| switch(it).is_some_and(|it| it.is_solid)) {
            thing.tiles().tiles().for_each(|at| world.tiles[at] = Tile::Solid);
        }
        world.things.retain(|it| switch(it).is_none());
        let crossing =
            measure_crossing(&world, self.drawing.ends_alone(self.kind)).unwrap_or_default();
        crossing.forward.iter().map(|way| Abilities::of(way.needs, &world.layout.keys)).collect()
    }

    /// Whether it is a puzzle that a player with some abilities need not solve.
    pub(crate) fn is_bypassed(&self, held: Abilities) -> bool {
        self.measurement().bypasses.iter().any(|&needs| held.covers(needs))
    }

    /// From its way in to its way out, and back: one for each least set of abilities.
    pub(crate) fn ways(&self) -> &[Vec<Way>; 2] {
        &self.measurement().ways
    }

    /// The safest way in one direction for a player who holds some abilities.
    pub(crate) fn way(&self, is_reversed: bool, held: Abilities) -> Option<&Way> {
        let open = self.ways()[usize::from(is_reversed)].iter().filter(|it| held.covers(it.needs));
        open.max_by_key(|way| way.measured.chance)
    }

    /// Why it is of no use, if it is not. It ends a sentence that begins with the piece's name.
    pub(crate) fn why_unusable(&self) -> Option<String> {
        let [forward, back] = self.ways();
        let is_chamber = self.kind == PieceKind::Chamber;
        let reason = if forward.is_empty() {
            "cannot be crossed: no sure way leads from its way in to its far end"
        } else if is_chamber && back.is_empty() {
            "cannot be left: no sure way leads back from its K"
        } else if is_chamber && self.way(true, Abilities::NONE).is_some() {
            "is a chamber, but can be left with no ability"
        } else {
            return None;
        };
        Some(self.measurement().fault.clone().unwrap_or_else(|| reason.to_owned()))
    }
}

/// A piece at each of its stretches.
#[derive(Debug)]
pub(crate) struct MeasuredPiece {
    pub piece: Arc<Piece>,
    pub devices: Vec<DeviceKind>,
    pub variants: Vec<Variant>,
    movement: Movement,
}

impl MeasuredPiece {
    fn new(piece: &Arc<Piece>, movement: Movement) -> Self {
        let variants: Vec<_> =
            (0..=piece.stretch).filter_map(|it| Variant::new(piece, it, movement)).collect();
        let devices = variants.first().map(|it| it.drawing.device_kinds()).unwrap_or_default();
        Self { piece: Arc::clone(piece), devices, variants, movement }
    }

    /// Whether it may lie in a biome, for a player who can use all its hooks, ivy and updrafts. This
    /// takes no measuring.
    pub(crate) fn suits(&self, biome: Biome, held: Abilities) -> bool {
        let is_usable = |device: &DeviceKind| match device {
            DeviceKind::Hook => held.contains(Ability::Grapple),
            DeviceKind::Ivy => held.contains(Ability::WallJump),
            DeviceKind::Updraft => held.contains(Ability::Glide),
            _ => true,
        };
        // In a secret, they may be for coming back to.
        self.piece.suits(biome)
            && (self.piece.kind == PieceKind::Secret || self.devices.iter().all(is_usable))
    }

    /// The variant that stands for it when motifs are chosen: the least stretched that is crossed.
    pub(crate) fn first(&self) -> Option<&Variant> {
        self.variants.iter().find(|it| !it.ways()[0].is_empty())
    }

    /// Why none of its variants is of use, if none is.
    pub(crate) fn why_unusable(&self) -> Option<String> {
        let reasons = self.variants.iter().map(|it| it.why_unusable());
        reasons.collect::<Option<Vec<_>>>()?.into_iter().next()
    }
}

/// The measured pieces of one config.
pub(crate) struct Library {
    pub pieces: Vec<Arc<MeasuredPiece>>,
}

impl Library {
    /// What is known of each under this movement is kept from one library to the next.
    pub(super) fn of(pieces: &[Arc<Piece>], movement: Movement) -> Self {
        static MEASURED: Mutex<VecDeque<Arc<MeasuredPiece>>> = Mutex::new(VecDeque::new());
        let mut kept = MEASURED.lock().unwrap_or_else(PoisonError::into_inner);
        let find = |piece: &Arc<Piece>| {
            let is_same = |it: &&Arc<MeasuredPiece>| {
                it.piece.line == piece.line && it.movement == movement && it.piece == *piece
            };
            kept.iter().rev().find(is_same).cloned().unwrap_or_else(|| {
                let fresh = Arc::new(MeasuredPiece::new(piece, movement));
                if kept.len() == KEPT {
                    kept.pop_front();
                }
                kept.push_back(Arc::clone(&fresh));
                fresh
            })
        };
        Self { pieces: pieces.iter().map(find).collect() }
    }

    /// Measures every variant now, on all cores.
    pub(crate) fn measured_whole(self) -> Self {
        let variants: Vec<_> = self.pieces.iter().flat_map(|it| &it.variants).collect();
        variants.into_par_iter().with_max_len(1).for_each(|it| _ = it.measurement());
        self
    }
}

/// Refuses the first piece that works neither with `movement` nor with the usual one.
pub(super) fn refuse_faulty(pieces: &[Arc<Piece>], movement: Movement) -> Result<(), ConfigError> {
    for measured in Library::of(pieces, movement).measured_whole().pieces {
        let usual = || Library::of(std::slice::from_ref(&measured.piece), Movement::default());
        if let Some(reason) = measured.why_unusable()
            && usual().pieces[0].why_unusable().is_some()
        {
            let Piece { name, file, line, .. } = &*measured.piece;
            let error = ConfigError::new(format!("the piece \"{name}\" {reason}"));
            return Err(error.on_line(*line).in_file(Path::new(file)));
        }
    }
    Ok(())
}
