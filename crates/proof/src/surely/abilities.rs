//! The sets of abilities that a room is searched with, the fewest first.
//!
//! Measuring a piece and proving a world go through the same sets, and so find the same ways.

use keyhollow_world::{KeySet, RoomId};

use super::hop_planner::ON_THE_WAY;
use crate::context::ProofContext;

/// The keys of the abilities that a room's devices call for.
pub(crate) fn of_devices(context: &ProofContext<'_>, room: RoomId) -> KeySet {
    let devices = context.course.devices().iter().filter(|placed| placed.room == room);
    let called_for =
        devices.flat_map(|it| it.stops(&context.course)).flat_map(|it| it.kind.ability());
    called_for.fold(KeySet::EMPTY, |keys, ability| keys | context.ability_keys[ability])
}

/// The keys of a room's `own` abilities; those with each one more among `keys`; and with each two.
pub(crate) fn stages(context: &ProofContext<'_>, own: KeySet, keys: KeySet) -> [Vec<KeySet>; 3] {
    let more = ON_THE_WAY.into_iter().map(|ability| (context.ability_keys[ability] & keys) - own);
    let singles: Vec<_> = more.filter(|it| !it.is_empty()).map(|it| it | own).collect();
    let pairs = (0..singles.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
    let pairs = pairs.map(|(a, b)| singles[a] | singles[b]).collect();
    [vec![own], singles, pairs]
}
