//! Hops: the links of a chain that leads through devices without a rest.

use keyhollow_world::{Ability, PerAbility, Pos, Rect};

use super::Takeoff;
use crate::mechanics::abilities::double_jump::SecondJump;
use crate::mechanics::devices::PlacedDevice;
use crate::player::Player;

/// A place that a hop starts or ends at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stop {
    pub kind: StopKind,
    /// The tiles that the feet can be in there.
    pub tiles: Rect,
    /// Its device, among the world's things. A floor has none, even a swept one.
    pub thing: Option<usize>,
}

/// What it takes to have arrived at a stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StopKind {
    /// To stand still on it.
    Floor,
    /// To stand on it: a crumbling ledge, or a switch's blocks.
    Ledge,
    /// To stand on it: a floor that a jet or a saw sweeps.
    SweptFloor,
    /// To ride it.
    Mover,
    /// To be thrown by it.
    Spring,
    /// To glide in it.
    Updraft,
    /// To hold it.
    Ladder,
    /// To cling to the wall on the right, or on the left if `side` is negative.
    Ivy { side: i32 },
    /// To be thrown on from it.
    Hook,
    /// To take it.
    Refill,
    /// To press it.
    Button,
}

impl Stop {
    /// A stretch of floor.
    pub const fn floor(tiles: Rect) -> Self {
        Self { kind: StopKind::Floor, tiles, thing: None }
    }

    pub(crate) const fn on(placed: &PlacedDevice, kind: StopKind, tiles: Rect) -> Self {
        Self { kind, tiles, thing: Some(placed.thing) }
    }

    /// Its tile nearest to another.
    #[inline]
    pub fn nearest(&self, to: Pos) -> Pos {
        let Rect { min, max } = self.tiles;
        Pos::new(to.x.clamp(min.x, max.x), to.y.clamp(min.y, max.y))
    }
}

impl StopKind {
    /// The ability without which it is no stop.
    pub const fn ability(self) -> Option<Ability> {
        use StopKind::*;
        match self {
            Updraft => Some(Ability::Glide),
            Ivy { .. } => Some(Ability::WallJump),
            Hook => Some(Ability::Grapple),
            Floor | SweptFloor | Ledge | Mover | Spring | Ladder | Refill | Button => None,
        }
    }

    /// Whether the player has to come down on it, and so may miss it by a bad aim. The others are
    /// caught in passing.
    pub const fn is_landed_on(self) -> bool {
        matches!(self, Self::Floor | Self::SweptFloor | Self::Ledge | Self::Mover | Self::Spring)
    }

    /// The ways to leave it, the plainest first.
    pub const fn takeoffs(self) -> &'static [Takeoff] {
        use StopKind::*;
        use Takeoff::*;
        match self {
            Floor | SweptFloor | Button => &[Walk, RunningJump, Jump],
            Ledge | Mover => &[Walk, RunningJump, Jump, Drop],
            Ladder => &[Walk, Jump],
            Ivy { .. } => &[Jump, Walk],
            Spring | Updraft | Hook | Refill => &[Walk],
        }
    }
}

/// A moment that comes again and again on a room's clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Phase {
    /// The ticks into the round.
    pub tick: u16,
    /// The ticks after which all the devices that matter repeat. It divides the room's own round.
    pub round: u16,
}

impl Phase {
    /// Whether it has just come for a player.
    #[inline]
    pub const fn has_come(self, player: &Player) -> bool {
        player.phase() % self.round == self.tick
    }

    /// The phase some ticks later, or earlier if they are negative.
    #[must_use]
    pub const fn after(self, ticks: i32) -> Self {
        Self { tick: (self.tick as i32 + ticks).rem_euclid(self.round as i32) as u16, ..self }
    }
}

/// What is waited for at a stop before it is left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wait {
    Nothing,
    /// On a mover: for the room's clock to come to this phase.
    Phase(Phase),
    /// On a ladder or in an updraft: for the feet to come to this row, or as near as they can.
    Row(i32),
}

/// A plan to get from one stop to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hop {
    pub from: Stop,
    pub to: Stop,
    /// The tile of `to` that is steered for.
    pub aim: Pos,
    pub wait: Wait,
    /// For a player who is in the air already, [`Takeoff::Walk`] is to fly on.
    pub takeoff: Takeoff,
    /// Whether the player first rises or falls to the level of `aim`, and only then steers for it.
    pub turns_late: bool,
    /// The abilities that it uses on the way. Those of its two stops come on top.
    pub abilities: PerAbility<bool>,
    pub second_jump: SecondJump,
}
