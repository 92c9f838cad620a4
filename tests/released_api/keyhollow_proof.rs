//! The public API of `keyhollow_proof` 0.1.0.
//! Written by `scripts/record_api.py`. Do not edit.

use crate::has_type;

fn Errand_fields(it: keyhollow_proof::Errand) {
    let keyhollow_proof::Errand { key, rooms, .. } = it;
    has_type::<Option<keyhollow_world::KeyId>>(key);
    has_type::<Vec<keyhollow_world::RoomId>>(rooms);
}

fn Errand_traits(
    it: keyhollow_proof::Errand,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

const _: () = has_type::<usize>(keyhollow_proof::FREE_KEY_LIMIT);

fn Fault_fields(it: keyhollow_proof::Fault) {
    let keyhollow_proof::Fault { kind, keys, way, room, tile, .. } = it;
    has_type::<keyhollow_proof::FaultKind>(kind);
    has_type::<keyhollow_world::KeySet>(keys);
    has_type::<Vec<keyhollow_world::RoomId>>(way);
    has_type::<keyhollow_world::RoomId>(room);
    has_type::<Option<keyhollow_world::Pos>>(tile);
}

fn Fault_rooms(it: &keyhollow_proof::Fault) -> Vec<keyhollow_world::RoomId> {
    let _: fn(&keyhollow_proof::Fault) -> Vec<keyhollow_world::RoomId> =
        keyhollow_proof::Fault::rooms;
    it.rooms()
}

fn Fault_describe(it: &keyhollow_proof::Fault, arg_1: &keyhollow_world::Layout) -> String {
    let _: fn(&keyhollow_proof::Fault, &keyhollow_world::Layout) -> String =
        keyhollow_proof::Fault::describe;
    it.describe(arg_1)
}

fn Fault_traits(
    it: keyhollow_proof::Fault,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn FaultKind_variants(it: keyhollow_proof::FaultKind) {
    match it {
        keyhollow_proof::FaultKind::Unwinnable => {}
        keyhollow_proof::FaultKind::Softlock => {}
        keyhollow_proof::FaultKind::OutOfOrder { first, second } => {
            has_type::<keyhollow_world::KeyId>(first);
            has_type::<keyhollow_world::KeyId>(second);
        }
        keyhollow_proof::FaultKind::EarlyGoal { missing } => {
            has_type::<keyhollow_world::KeySet>(missing);
        }
        keyhollow_proof::FaultKind::Blocked { to } => {
            has_type::<keyhollow_world::RoomId>(to);
        }
        keyhollow_proof::FaultKind::OutOfReach(field_0) => {
            has_type::<keyhollow_world::ThingKind>(field_0);
        }
        keyhollow_proof::FaultKind::Skip { from } => {
            has_type::<keyhollow_world::RoomId>(from);
        }
        keyhollow_proof::FaultKind::Trap => {}
        keyhollow_proof::FaultKind::Outside => {}
        keyhollow_proof::FaultKind::BadArrival => {}
        _ => {}
    }
}

const fn FaultKind_name(it: &keyhollow_proof::FaultKind) -> &'static str {
    let _: fn(&keyhollow_proof::FaultKind) -> &'static str = keyhollow_proof::FaultKind::name;
    it.name()
}

fn FaultKind_traits(
    it: keyhollow_proof::FaultKind,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

const _: () = has_type::<usize>(keyhollow_proof::KEY_SET_LIMIT);

fn Leg_fields(it: keyhollow_proof::Leg) {
    let keyhollow_proof::Leg { inputs, thing, rooms, .. } = it;
    has_type::<Vec<keyhollow_motion::Input>>(inputs);
    has_type::<usize>(thing);
    has_type::<Vec<keyhollow_world::RoomId>>(rooms);
}

fn Leg_traits(
    it: keyhollow_proof::Leg,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn ProofError_variants(it: keyhollow_proof::ProofError) {
    match it {
        keyhollow_proof::ProofError::Malformed(field_0) => {
            has_type::<keyhollow_world::WorldError>(field_0);
        }
        keyhollow_proof::ProofError::NoSuchRoom => {}
        keyhollow_proof::ProofError::TooManyFreeKeys(field_0) => {
            has_type::<String>(field_0);
        }
        keyhollow_proof::ProofError::TooManyKeySets(field_0) => {
            has_type::<usize>(field_0);
        }
        keyhollow_proof::ProofError::RoomTooLarge(field_0) => {
            has_type::<i64>(field_0);
        }
        keyhollow_proof::ProofError::WaterTooDeep(field_0) => {
            has_type::<keyhollow_world::Pos>(field_0);
        }
        keyhollow_proof::ProofError::NoRoute => {}
        _ => {}
    }
}

fn ProofError_traits(
    it: keyhollow_proof::ProofError,
) -> impl Clone
+ Eq
+ From<keyhollow_world::WorldError>
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::error::Error
+ std::fmt::Debug
+ std::fmt::Display
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Reach_contains(it: &keyhollow_proof::Reach, arg_1: keyhollow_world::Pos) -> bool {
    let _: fn(&keyhollow_proof::Reach, keyhollow_world::Pos) -> bool =
        keyhollow_proof::Reach::contains;
    it.contains(arg_1)
}

fn Reach_touches(it: &keyhollow_proof::Reach, arg_1: usize) -> bool {
    let _: fn(&keyhollow_proof::Reach, usize) -> bool = keyhollow_proof::Reach::touches;
    it.touches(arg_1)
}

fn Reach_traits(
    it: keyhollow_proof::Reach,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Report_fields(it: keyhollow_proof::Report) {
    let keyhollow_proof::Report { verdicts, faults, .. } = it;
    has_type::<keyhollow_proof::Verdicts>(verdicts);
    has_type::<Vec<keyhollow_proof::Fault>>(faults);
}

fn Report_FAULT_LIMIT() {
    const { has_type::<usize>(keyhollow_proof::Report::FAULT_LIMIT) }
}

fn Report_is_sound(it: &keyhollow_proof::Report) -> bool {
    let _: fn(&keyhollow_proof::Report) -> bool = keyhollow_proof::Report::is_sound;
    it.is_sound()
}

fn Report_traits(
    it: keyhollow_proof::Report,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Route_fields(it: keyhollow_proof::Route) {
    let keyhollow_proof::Route { legs, .. } = it;
    has_type::<Vec<keyhollow_proof::Leg>>(legs);
}

fn Route_ticks(it: &keyhollow_proof::Route) -> usize {
    let _: fn(&keyhollow_proof::Route) -> usize = keyhollow_proof::Route::ticks;
    it.ticks()
}

fn Route_traits(
    it: keyhollow_proof::Route,
) -> impl Clone
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

const _: () = has_type::<usize>(keyhollow_proof::STATE_LIMIT);

fn Trek_fields(it: keyhollow_proof::Trek) {
    let keyhollow_proof::Trek { room, from, keys, ticks, .. } = it;
    has_type::<keyhollow_world::RoomId>(room);
    has_type::<keyhollow_world::Pos>(from);
    has_type::<keyhollow_world::KeySet>(keys);
    has_type::<u32>(ticks);
}

fn Trek_traits(
    it: keyhollow_proof::Trek,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Verdicts_fields(it: keyhollow_proof::Verdicts) {
    let keyhollow_proof::Verdicts { winnable, softlock_free, order_kept, keys_needed, .. } = it;
    has_type::<bool>(winnable);
    has_type::<bool>(softlock_free);
    has_type::<bool>(order_kept);
    has_type::<bool>(keys_needed);
}

fn Verdicts_traits(
    it: keyhollow_proof::Verdicts,
) -> impl Clone
+ Copy
+ Eq
+ PartialEq
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn check_layout(
    arg_0: &keyhollow_world::Layout,
) -> Result<keyhollow_proof::Report, keyhollow_proof::ProofError> {
    let _: fn(
        &keyhollow_world::Layout,
    ) -> Result<keyhollow_proof::Report, keyhollow_proof::ProofError> =
        keyhollow_proof::check_layout;
    keyhollow_proof::check_layout(arg_0)
}

fn check_world(
    arg_0: &keyhollow_world::World,
) -> Result<keyhollow_proof::Report, keyhollow_proof::ProofError> {
    let _: fn(
        &keyhollow_world::World,
    ) -> Result<keyhollow_proof::Report, keyhollow_proof::ProofError> =
        keyhollow_proof::check_world;
    keyhollow_proof::check_world(arg_0)
}

fn exploring_route(
    arg_0: &keyhollow_world::World,
) -> Result<keyhollow_proof::Route, keyhollow_proof::ProofError> {
    let _: fn(
        &keyhollow_world::World,
    ) -> Result<keyhollow_proof::Route, keyhollow_proof::ProofError> =
        keyhollow_proof::exploring_route;
    keyhollow_proof::exploring_route(arg_0)
}

fn longest_treks(
    arg_0: &keyhollow_world::World,
) -> Result<Vec<keyhollow_proof::Trek>, keyhollow_proof::ProofError> {
    let _: fn(
        &keyhollow_world::World,
    ) -> Result<Vec<keyhollow_proof::Trek>, keyhollow_proof::ProofError> =
        keyhollow_proof::longest_treks;
    keyhollow_proof::longest_treks(arg_0)
}

fn possibly_reached(
    arg_0: &keyhollow_world::World,
    arg_1: keyhollow_world::KeySet,
) -> Result<keyhollow_proof::Reach, keyhollow_proof::ProofError> {
    let _: fn(
        &keyhollow_world::World,
        keyhollow_world::KeySet,
    ) -> Result<keyhollow_proof::Reach, keyhollow_proof::ProofError> =
        keyhollow_proof::possibly_reached;
    keyhollow_proof::possibly_reached(arg_0, arg_1)
}

fn surely_reached(
    arg_0: &keyhollow_world::World,
    arg_1: keyhollow_world::KeySet,
) -> Result<keyhollow_proof::Reach, keyhollow_proof::ProofError> {
    let _: fn(
        &keyhollow_world::World,
        keyhollow_world::KeySet,
    ) -> Result<keyhollow_proof::Reach, keyhollow_proof::ProofError> =
        keyhollow_proof::surely_reached;
    keyhollow_proof::surely_reached(arg_0, arg_1)
}

fn walkthrough(
    arg_0: &keyhollow_world::Layout,
) -> Result<Vec<keyhollow_proof::Errand>, keyhollow_proof::ProofError> {
    let _: fn(
        &keyhollow_world::Layout,
    ) -> Result<Vec<keyhollow_proof::Errand>, keyhollow_proof::ProofError> =
        keyhollow_proof::walkthrough;
    keyhollow_proof::walkthrough(arg_0)
}

fn winning_route(
    arg_0: &keyhollow_world::World,
) -> Result<keyhollow_proof::Route, keyhollow_proof::ProofError> {
    let _: fn(
        &keyhollow_world::World,
    ) -> Result<keyhollow_proof::Route, keyhollow_proof::ProofError> =
        keyhollow_proof::winning_route;
    keyhollow_proof::winning_route(arg_0)
}
