//! Which gates may stand where.

use keyhollow_world::{Dir, KeySet, Keys};

use crate::dice::Dice;
use crate::gate_keys::GateKeys;
use crate::plan::Way;

/// What a two-way link needs in each direction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Gate {
    pub forward: KeySet,
    pub back: KeySet,
}

impl Gate {
    /// No gate at all.
    pub(super) const FREE: Self = Self::both_ways(KeySet::EMPTY);

    pub(super) const fn both_ways(needs: KeySet) -> Self {
        Self { forward: needs, back: needs }
    }

    pub(super) const fn reversed(self) -> Self {
        Self { forward: self.back, back: self.forward }
    }

    /// The keys that it needs in either direction.
    pub(super) fn keys(self) -> KeySet {
        self.forward | self.back
    }

    /// Both gates in one place.
    pub(super) fn and(self, other: Self) -> Self {
        Self { forward: self.forward | other.forward, back: self.back | other.back }
    }
}

/// The gates that one place can take. By default, any.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct AllowedGates {
    /// The keys that it has no gate for.
    pub barred: KeySet,
    /// Whether it cannot be left free.
    pub is_always_locked: bool,
}

impl AllowedGates {
    /// What suits both sides of a wall.
    pub(super) fn and(self, other: Self) -> Self {
        Self {
            barred: self.barred | other.barred,
            is_always_locked: self.is_always_locked || other.is_always_locked,
        }
    }

    pub(super) fn accepts(self, gate: Gate) -> bool {
        if gate == Gate::FREE { !self.is_always_locked } else { !gate.keys().meets(self.barred) }
    }
}

/// The gates that may stand in walls, in floors and on teleporters.
pub(super) struct GateRules {
    /// By the direction of `forward`, in the order of [`Dir::ALL`].
    doorways: [Vec<Gate>; 4],
    teleporters: Vec<Gate>,
    /// For floors and for walls, whether the config lists their gates. Only those may then be used.
    is_listed: [bool; 2],
    /// The abilities whose gates are not needed on the way back down.
    climbing: KeySet,
}

impl GateRules {
    /// The gates that suit each side: a ledge or a shaft is climbed and freely dropped from, a
    /// crawlway or a barrier lies level, and a door stands anywhere.
    pub(super) fn natural(keys: &Keys, start_keys: KeySet) -> Self {
        let GateKeys { climbing, level, doors, .. } = GateKeys::of(keys, start_keys);
        // No gate, and then one for each key. There is room left for a climb in each direction.
        let each = |keys: KeySet| {
            let mut gates = Vec::with_capacity(keys.len() + 1 + 2 * climbing.len());
            gates.push(Gate::FREE);
            gates.extend(keys.iter().map(|key| Gate::both_ways(key.into())));
            gates
        };
        let (mut walls, mut floors) = (each(doors | level), each(doors));
        for key in climbing.iter() {
            let ledge = Gate { forward: key.into(), back: KeySet::EMPTY };
            walls.extend([ledge, ledge.reversed()]);
            floors.push(ledge);
        }
        Self {
            doorways: [reversed(&walls), walls, floors.clone(), reversed(&floors)],
            teleporters: each(keys.all() - start_keys),
            is_listed: [false; 2],
            climbing,
        }
    }

    /// Allows only these gates towards `side`, and only their reverses the other way.
    pub(super) fn map(&mut self, side: Dir, gates: Vec<Gate>) {
        self.doorways[side.opposite() as usize] = reversed(&gates);
        self.doorways[side as usize] = gates;
        self.is_listed[usize::from(side.is_horizontal())] = true;
    }

    /// The plain gates for a link.
    pub(super) fn for_way(&self, way: Way) -> &[Gate] {
        match way {
            Way::Doorway { side, .. } => &self.doorways[side as usize],
            Way::Teleporter => &self.teleporters,
        }
    }

    /// Whether gates other than the plain ones, such as combinations, may stand on a side.
    pub(super) fn allows_any(&self, side: Dir) -> bool {
        !self.is_listed[usize::from(side.is_horizontal())]
    }

    /// Whether a gate may stand on a side.
    pub(super) fn allows(&self, side: Dir, gate: Gate) -> bool {
        self.allows_any(side) || self.doorways[side as usize].contains(&gate)
    }

    /// A gate that someone with `held` passes both ways: none at all, if that is allowed.
    pub(super) fn open(
        &self,
        side: Dir,
        held: KeySet,
        takes: AllowedGates,
        dice: &mut Dice,
    ) -> Option<Gate> {
        if takes.accepts(Gate::FREE) && self.allows(side, Gate::FREE) {
            return Some(Gate::FREE);
        }
        self.draw(side, dice, |gate| held.covers(gate.keys()) && takes.accepts(gate))
    }

    /// A gate that needs just `needs` towards `side`, and no more than `held` on the way back.
    pub(super) fn lock(
        &self,
        side: Dir,
        needs: KeySet,
        held: KeySet,
        takes: AllowedGates,
        dice: &mut Dice,
    ) -> Option<Gate> {
        needs.iter().try_fold(Gate::FREE, |whole, key| {
            let fits = |gate: Gate| {
                gate.forward == key.into() && held.covers(gate.back) && takes.accepts(gate)
            };
            Some(whole.and(self.draw(side, dice, fits)?))
        })
    }

    /// A gate that needs `needs` towards a side that it does not suit, such as a crawlway in a
    /// floor. The carver gives it a vestibule, which takes up much of a room.
    pub(super) fn bulky_lock(&self, side: Dir, needs: KeySet, takes: AllowedGates) -> Option<Gate> {
        let gate = Gate { forward: needs, back: needs - self.climbing };
        (self.allows_any(side) && takes.accepts(gate)).then_some(gate)
    }

    /// One of the plain gates of a side that `fits`, at random.
    fn draw(&self, side: Dir, dice: &mut Dice, fits: impl Fn(Gate) -> bool) -> Option<Gate> {
        let mut fitting = self.doorways[side as usize].iter().copied().filter(|&gate| fits(gate));
        match fitting.clone().count() {
            0 | 1 => fitting.next(),
            count => fitting.nth(dice.below(count)),
        }
    }
}

fn reversed(gates: &[Gate]) -> Vec<Gate> {
    gates.iter().map(|gate| gate.reversed()).collect()
}
