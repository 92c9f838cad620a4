//! The public API of `keyhollow_motion` 0.1.0.
//! Written by `scripts/record_api.py`. Do not edit.

use crate::has_type;

fn Body_fields(it: keyhollow_motion::Body) {
    let keyhollow_motion::Body { x, y, small, .. } = it;
    has_type::<i32>(x);
    has_type::<i32>(y);
    has_type::<bool>(small);
}

fn Body_WIDTH() {
    const { has_type::<i32>(keyhollow_motion::Body::WIDTH) }
}

const fn Body_middle_of(arg_0: i32) -> i32 {
    let _: fn(i32) -> i32 = keyhollow_motion::Body::middle_of;
    keyhollow_motion::Body::middle_of(arg_0)
}

const fn Body_height(it: keyhollow_motion::Body) -> i32 {
    let _: fn(keyhollow_motion::Body) -> i32 = keyhollow_motion::Body::height;
    it.height()
}

fn Body_feet(it: keyhollow_motion::Body) -> keyhollow_world::Pos {
    let _: fn(keyhollow_motion::Body) -> keyhollow_world::Pos = keyhollow_motion::Body::feet;
    it.feet()
}

fn Body_tiles(it: keyhollow_motion::Body) -> keyhollow_world::Rect {
    let _: fn(keyhollow_motion::Body) -> keyhollow_world::Rect = keyhollow_motion::Body::tiles;
    it.tiles()
}

fn Body_traits(
    it: keyhollow_motion::Body,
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

fn Course_new(arg_0: &keyhollow_world::World) -> keyhollow_motion::Course {
    let _: fn(&keyhollow_world::World) -> keyhollow_motion::Course = keyhollow_motion::Course::new;
    keyhollow_motion::Course::new(arg_0)
}

fn Course_shatter(it: &mut keyhollow_motion::Course, arg_1: usize) {
    let _: fn(&mut keyhollow_motion::Course, usize) = keyhollow_motion::Course::shatter;
    it.shatter(arg_1)
}

fn Course_tile(
    it: &keyhollow_motion::Course,
    arg_1: keyhollow_world::Pos,
) -> keyhollow_world::Tile {
    let _: fn(&keyhollow_motion::Course, keyhollow_world::Pos) -> keyhollow_world::Tile =
        keyhollow_motion::Course::tile;
    it.tile(arg_1)
}

fn Course_door(
    it: &keyhollow_motion::Course,
    arg_1: keyhollow_world::Pos,
) -> Option<(usize, keyhollow_world::Door)> {
    let _: fn(
        &keyhollow_motion::Course,
        keyhollow_world::Pos,
    ) -> Option<(usize, keyhollow_world::Door)> = keyhollow_motion::Course::door;
    it.door(arg_1)
}

fn Course_is_footing(it: &keyhollow_motion::Course, arg_1: keyhollow_world::Pos) -> bool {
    let _: fn(&keyhollow_motion::Course, keyhollow_world::Pos) -> bool =
        keyhollow_motion::Course::is_footing;
    it.is_footing(arg_1)
}

fn Course_has_headroom(it: &keyhollow_motion::Course, arg_1: keyhollow_world::Pos) -> bool {
    let _: fn(&keyhollow_motion::Course, keyhollow_world::Pos) -> bool =
        keyhollow_motion::Course::has_headroom;
    it.has_headroom(arg_1)
}

fn Course_has_floor(it: &keyhollow_motion::Course, arg_1: keyhollow_world::Pos) -> bool {
    let _: fn(&keyhollow_motion::Course, keyhollow_world::Pos) -> bool =
        keyhollow_motion::Course::has_floor;
    it.has_floor(arg_1)
}

fn Course_traits(
    it: keyhollow_motion::Course,
) -> impl Clone
+ Send
+ Sync
+ Unpin
+ std::fmt::Debug
+ std::panic::RefUnwindSafe
+ std::panic::UnwindSafe {
    it
}

fn Events_fields(it: keyhollow_motion::Events) {
    let keyhollow_motion::Events {
        jumped,
        air_jumped,
        dashed,
        landed,
        hurt,
        entered,
        smashed,
        stopped_by,
        used,
        ..
    } = it;
    has_type::<bool>(jumped);
    has_type::<bool>(air_jumped);
    has_type::<bool>(dashed);
    has_type::<bool>(landed);
    has_type::<bool>(hurt);
    has_type::<Option<usize>>(entered);
    has_type::<bool>(smashed);
    has_type::<Option<usize>>(stopped_by);
    has_type::<keyhollow_world::KeySet>(used);
}

fn Events_traits(
    it: keyhollow_motion::Events,
) -> impl Clone
+ Copy
+ Default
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

fn Input_fields(it: keyhollow_motion::Input) {
    let keyhollow_motion::Input { steer, down, jump, dash, .. } = it;
    has_type::<i8>(steer);
    has_type::<bool>(down);
    has_type::<bool>(jump);
    has_type::<bool>(dash);
}

fn Input_traits(
    it: keyhollow_motion::Input,
) -> impl Clone
+ Copy
+ Default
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

fn Player_standing(
    arg_0: keyhollow_world::Pos,
    arg_1: &keyhollow_motion::Course,
) -> keyhollow_motion::Player {
    let _: fn(keyhollow_world::Pos, &keyhollow_motion::Course) -> keyhollow_motion::Player =
        keyhollow_motion::Player::standing;
    keyhollow_motion::Player::standing(arg_0, arg_1)
}

fn Player_standing_off_centre(
    arg_0: keyhollow_world::Pos,
    arg_1: i32,
    arg_2: &keyhollow_motion::Course,
) -> keyhollow_motion::Player {
    let _: fn(keyhollow_world::Pos, i32, &keyhollow_motion::Course) -> keyhollow_motion::Player =
        keyhollow_motion::Player::standing_off_centre;
    keyhollow_motion::Player::standing_off_centre(arg_0, arg_1, arg_2)
}

const fn Player_body(it: &keyhollow_motion::Player) -> keyhollow_motion::Body {
    let _: fn(&keyhollow_motion::Player) -> keyhollow_motion::Body = keyhollow_motion::Player::body;
    it.body()
}

const fn Player_velocity(it: &keyhollow_motion::Player) -> (i32, i32) {
    let _: fn(&keyhollow_motion::Player) -> (i32, i32) = keyhollow_motion::Player::velocity;
    it.velocity()
}

const fn Player_facing(it: &keyhollow_motion::Player) -> i32 {
    let _: fn(&keyhollow_motion::Player) -> i32 = keyhollow_motion::Player::facing;
    it.facing()
}

const fn Player_is_grounded(it: &keyhollow_motion::Player) -> bool {
    let _: fn(&keyhollow_motion::Player) -> bool = keyhollow_motion::Player::is_grounded;
    it.is_grounded()
}

const fn Player_is_dashing(it: &keyhollow_motion::Player) -> bool {
    let _: fn(&keyhollow_motion::Player) -> bool = keyhollow_motion::Player::is_dashing;
    it.is_dashing()
}

fn Player_is_swimming(it: &keyhollow_motion::Player, arg_1: &keyhollow_motion::Course) -> bool {
    let _: fn(&keyhollow_motion::Player, &keyhollow_motion::Course) -> bool =
        keyhollow_motion::Player::is_swimming;
    it.is_swimming(arg_1)
}

fn Player_is_settled_at(it: &keyhollow_motion::Player, arg_1: i32) -> bool {
    let _: fn(&keyhollow_motion::Player, i32) -> bool = keyhollow_motion::Player::is_settled_at;
    it.is_settled_at(arg_1)
}

fn Player_may_come_back_to(
    it: &keyhollow_motion::Player,
    arg_1: keyhollow_world::Pos,
    arg_2: &keyhollow_motion::Course,
) -> bool {
    let _: fn(&keyhollow_motion::Player, keyhollow_world::Pos, &keyhollow_motion::Course) -> bool =
        keyhollow_motion::Player::may_come_back_to;
    it.may_come_back_to(arg_1, arg_2)
}

fn Player_steer_towards(it: &keyhollow_motion::Player, arg_1: i32) -> i8 {
    let _: fn(&keyhollow_motion::Player, i32) -> i8 = keyhollow_motion::Player::steer_towards;
    it.steer_towards(arg_1)
}

fn Player_knock_back(it: &mut keyhollow_motion::Player, arg_1: i32) {
    let _: fn(&mut keyhollow_motion::Player, i32) = keyhollow_motion::Player::knock_back;
    it.knock_back(arg_1)
}

fn Player_step(
    it: &mut keyhollow_motion::Player,
    arg_1: keyhollow_motion::Input,
    arg_2: keyhollow_world::KeySet,
    arg_3: &keyhollow_motion::Course,
) -> keyhollow_motion::Events {
    let _: fn(
        &mut keyhollow_motion::Player,
        keyhollow_motion::Input,
        keyhollow_world::KeySet,
        &keyhollow_motion::Course,
    ) -> keyhollow_motion::Events = keyhollow_motion::Player::step;
    it.step(arg_1, arg_2, arg_3)
}

fn Player_traits(
    it: keyhollow_motion::Player,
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

const _: () = has_type::<u32>(keyhollow_motion::TICKS_PER_SECOND);

const _: () = has_type::<i32>(keyhollow_motion::TILE);
