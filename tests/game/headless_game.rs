//! The headless game, with a keyboard and a pad to play it by.

use std::time::Duration;

use bevy::ecs::message::MessageCursor;
use bevy::input::ButtonState;
use bevy::input::gamepad::{
    GamepadConnection, GamepadConnectionEvent, RawGamepadAxisChangedEvent,
    RawGamepadButtonChangedEvent, RawGamepadEvent,
};
use bevy::input::keyboard::{Key, KeyboardInput, NativeKey};
use bevy::prelude::*;
use bevy::window::WindowFocused;
use keyhollow::play::{CurrentWorld, EventKind, GameEvent, Hero, Progress, begin};
use keyhollow::{Game, Menu, Notices, Screen};
use keyhollow_generator::{Config, generate};
use keyhollow_motion::{Body, Player};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{
    Area, AreaKind, Pos, Role, RoomDesign, RoomId, Seed, ThingKind, TreasureKind, World,
};

pub(crate) const LEFT: KeyCode = KeyCode::ArrowLeft;
pub(crate) const RIGHT: KeyCode = KeyCode::ArrowRight;
pub(crate) const UP: KeyCode = KeyCode::ArrowUp;
pub(crate) const DOWN: KeyCode = KeyCode::ArrowDown;
pub(crate) const JUMP: KeyCode = KeyCode::Space;
pub(crate) const SHOOT: KeyCode = KeyCode::KeyX;
pub(crate) const DASH: KeyCode = KeyCode::KeyC;
pub(crate) const GLIDE: KeyCode = KeyCode::KeyV;
pub(crate) const GRAPPLE: KeyCode = KeyCode::KeyF;

pub(crate) fn generated(preset: &str, seed: u64) -> World {
    generate(&Config::preset(preset).unwrap(), &Seed::from(seed)).unwrap()
}

/// Two rooms with a key at x = 6, a chest at 9, a shrine at 12, a door at 15 and the goal at 27.
pub(crate) fn hall() -> World {
    Sketch::new(
        "|##############################|
         |#..............#.............#|
         |#..............#.............#|
         |#..............#.............#|
         |#..............R.............#|
         |#.S...r..c..s..R...........G.#|
         |##############################|",
    )
    .key('r', "red")
    .thing('c', ThingKind::Treasure(TreasureKind::Chest))
    .thing('s', ThingKind::Shrine)
    .door('R', Some(&["red"]), Some(&["red"]))
    .rooms(2, 1)
    .link(0, 1, &["red"])
    .world()
}

/// A world whose first room has some areas, each from its left and top to its right and bottom.
pub(crate) fn with_areas(mut world: World, areas: &[(AreaKind, [i32; 4])]) -> World {
    let mut design = RoomDesign::new(RoomId::new(0), Role::Course);
    for &(kind, [left, top, right, bottom]) in areas {
        let tiles = keyhollow_world::Rect::spanning(Pos::new(left, top), Pos::new(right, bottom));
        design.areas.push(Area::new(kind, tiles, ""));
    }
    world.designs = vec![design];
    world
}

pub(crate) struct HeadlessGame {
    pub app: App,
    /// All that has happened, oldest first.
    pub heard: Vec<EventKind>,
    events: MessageCursor<GameEvent>,
    held: Vec<KeyCode>,
    pad: Option<Entity>,
}

impl HeadlessGame {
    pub(crate) fn new(world: World) -> Self {
        assert_eq!(world.validate(), Ok(()));
        Self::of(Game::new(world))
    }

    pub(crate) fn of(game: Game) -> Self {
        Self { app: game.headless(), heard: vec![], events: default(), held: vec![], pad: None }
    }

    /// Goes on in the same world as if from a save that `change` has made.
    pub(crate) fn resume(&mut self, change: impl FnOnce(&mut Progress)) {
        let (world, mut progress) = (self.world().clone(), self.progress().clone());
        change(&mut progress);
        begin(self.app.world_mut(), world, progress);
    }

    /// Goes on with just these keys in hand, once what is near the hero has been spawned.
    pub(crate) fn grant(&mut self, names: &[&str]) {
        let keys = names.iter().map(|name| self.world().layout.keys.named(name).unwrap()).collect();
        self.resume(|progress| progress.keys = keys);
        self.wait(1);
    }

    pub(crate) fn get<R: Resource>(&self) -> &R {
        self.app.world().resource()
    }

    pub(crate) fn world(&self) -> &World {
        &self.get::<CurrentWorld>().world
    }

    pub(crate) fn progress(&self) -> &Progress {
        self.get()
    }

    pub(crate) fn screen(&self) -> Screen {
        *self.get::<State<Screen>>().get()
    }

    pub(crate) fn notice(&self) -> &str {
        self.get::<Notices>().current().unwrap_or_default()
    }

    /// Every entity with a component, and where it is in tiles, with y down.
    pub(crate) fn all<C: Component>(&self) -> Vec<(&C, Vec2)> {
        let ecs = self.app.world();
        let Some(mut query) = ecs.try_query::<(&C, &Transform)>() else { return Vec::new() };
        let found = query.iter(ecs);
        found.map(|(it, place)| (it, place.translation.xy() / Vec2::new(16.0, -16.0))).collect()
    }

    pub(crate) fn player(&self) -> Player {
        *self.all::<Hero>()[0].0.player()
    }

    pub(crate) fn feet(&self) -> Pos {
        self.player().body().feet()
    }

    pub(crate) fn has(&self, key: &str) -> bool {
        self.progress().keys.contains(self.world().layout.keys.named(key).unwrap())
    }

    pub(crate) fn count(&self, what: EventKind) -> usize {
        self.heard.iter().filter(|&&heard| heard == what).count()
    }

    pub(crate) fn stroke(&mut self, key_code: KeyCode, state: ButtonState, text: Option<&str>) {
        self.app.world_mut().write_message(KeyboardInput {
            key_code,
            logical_key: Key::Unidentified(NativeKey::Unidentified),
            state,
            text: text.map(Into::into),
            repeat: false,
            window: Entity::PLACEHOLDER,
        });
    }

    /// Plays some ticks with these keys down, and no others.
    pub(crate) fn hold(&mut self, keys: &[KeyCode], ticks: u32) {
        let before = std::mem::replace(&mut self.held, keys.to_vec());
        for &key in before.iter().filter(|key| !keys.contains(key)) {
            self.stroke(key, ButtonState::Released, None);
        }
        for &key in keys.iter().filter(|key| !before.contains(key)) {
            self.stroke(key, ButtonState::Pressed, None);
        }
        for _ in 0..ticks {
            self.app.update();
            self.heard
                .extend(self.events.read(self.app.world().resource()).map(|event| event.what));
        }
    }

    pub(crate) fn wait(&mut self, ticks: u32) {
        self.hold(&[], ticks);
    }

    pub(crate) fn tap(&mut self, key: KeyCode) {
        self.hold(&[key], 1);
        self.wait(2);
    }

    /// Holds keys until something is so, for at most twenty seconds. Returns whether it came to be.
    #[must_use]
    pub(crate) fn until(&mut self, keys: &[KeyCode], is_so: impl Fn(&Self) -> bool) -> bool {
        (0..1200).any(|_| {
            self.hold(keys, 1);
            is_so(self)
        })
    }

    /// Runs to the middle of a column, and stops there.
    #[track_caller]
    pub(crate) fn walk_to(&mut self, column: i32) {
        let x = Body::middle_of(column);
        let arrives = (0..1200).any(|_| {
            let steer = self.player().steer_towards(x);
            self.hold([&[LEFT][..], &[], &[RIGHT]][(steer + 1) as usize], 1);
            self.player().is_settled_at(x) || self.progress().won
        });
        assert!(arrives, "on the way to column {column}, the hero is stuck at {}", self.feet());
    }

    /// Moves the menu's cursor down to a row.
    #[track_caller]
    pub(crate) fn select(&mut self, label: &str, mut down: impl FnMut(&mut Self)) {
        let is_found = (0..30).any(|_| {
            let is_there = self.get::<Menu>().selected().is_some_and(|row| row.starts_with(label));
            if !is_there {
                down(self);
            }
            is_there
        });
        assert!(is_found && self.screen() == Screen::Menu, "no menu shows a row {label:?}");
    }

    /// Confirms rows of the open menu, one after another.
    #[track_caller]
    pub(crate) fn choose(&mut self, labels: &[&str]) {
        for label in labels {
            self.select(label, |game| game.tap(DOWN));
            self.tap(KeyCode::Enter);
        }
    }

    /// Lets frames pass until work in the background is done.
    pub(crate) fn await_background(&mut self, is_done: impl Fn(&Self) -> bool) {
        let finishes = (0..12_000).any(|_| {
            std::thread::sleep(Duration::from_millis(10));
            self.wait(1);
            is_done(self)
        });
        assert!(finishes, "two minutes were not enough");
    }

    pub(crate) fn await_world(&mut self) {
        self.await_background(|game| game.screen() != Screen::Carving);
    }

    fn pad(&mut self) -> Entity {
        let ecs = self.app.world_mut();
        *self.pad.get_or_insert_with(|| {
            let pad = ecs.spawn_empty().id();
            let name = "a pad".to_owned();
            let connection =
                GamepadConnection::Connected { name, vendor_id: None, product_id: None };
            ecs.write_message(GamepadConnectionEvent::new(pad, connection));
            pad
        })
    }

    pub(crate) fn unplug_pad(&mut self) {
        let event = GamepadConnectionEvent::new(self.pad(), GamepadConnection::Disconnected);
        self.app.world_mut().write_message(event);
        self.wait(2);
    }

    pub(crate) fn set_focus(&mut self, focused: bool) {
        self.app.world_mut().write_message(WindowFocused { window: Entity::PLACEHOLDER, focused });
        self.wait(2);
    }

    pub(crate) fn set_button(&mut self, button: GamepadButton, is_down: bool) {
        let change = RawGamepadButtonChangedEvent::new(self.pad(), button, is_down.into());
        self.app.world_mut().write_message(RawGamepadEvent::Button(change));
    }

    pub(crate) fn set_stick(&mut self, x: f32, y: f32) {
        for (axis, value) in [(GamepadAxis::LeftStickX, x), (GamepadAxis::LeftStickY, y)] {
            let change = RawGamepadAxisChangedEvent::new(self.pad(), axis, value);
            self.app.world_mut().write_message(RawGamepadEvent::Axis(change));
        }
    }

    pub(crate) fn push(&mut self, button: GamepadButton) {
        for is_down in [true, false] {
            self.set_button(button, is_down);
            self.wait(2);
        }
    }
}
