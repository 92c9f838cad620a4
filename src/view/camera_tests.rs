//! The feel of the camera, a hit, a miss and an ability's pause, frame by frame.

use bevy::prelude::*;
use keyhollow_generator::{Config, generate};
use keyhollow_motion::{Player, TICKS_PER_SECOND};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Area, AreaKind, Pos, Rect as Tiles, Role, RoomDesign, RoomId, Seed};

use super::camera::{self, USUAL_CANVAS, View};
use super::canvas::{LARGEST_CANVAS, SMALLEST_CANVAS};
use super::shake_and_hit_stop;
use crate::Game;
use crate::play::coordinates::{self, TILE};
use crate::play::{CurrentWorld, DoorReveal, Enemy, Hero, Progress};
use crate::settings::Settings;

const RIGHT: KeyCode = KeyCode::ArrowRight;

/// The game under a camera. Each frame is a sixtieth of a second.
struct Film(App);

impl Film {
    fn of(game: Game, canvas: UVec2) -> Self {
        let mut app = game.headless_with(|app: &mut App| {
            app.add_plugins((camera::plugin, shake_and_hit_stop::plugin));
        });
        app.world_mut().resource_mut::<View>().size = canvas.as_vec2();
        app.world_mut().resource_mut::<Settings>().screen_shake = false;
        Self(app)
    }

    /// A sketch, once the camera has come to rest.
    fn of_sketch(sketch: &Sketch) -> Self {
        let mut film = Self::of(Game::new(sketch.world()), USUAL_CANVAS);
        (0..300).for_each(|_| film.frame(&[]));
        film
    }

    fn frame(&mut self, keys: &[KeyCode]) {
        let mut keyboard = self.0.world_mut().resource_mut::<ButtonInput<KeyCode>>();
        keyboard.reset_all();
        keys.iter().for_each(|&key| keyboard.press(key));
        self.0.update();
    }

    /// The view in each frame until something is so, for at most twenty seconds.
    #[track_caller]
    fn until(&mut self, keys: &[KeyCode], is_so: impl Fn(&Self) -> bool) -> Vec<Rect> {
        let mut views = vec![self.view()];
        while !is_so(self) {
            assert!(views.len() < 1200, "the hero is at {}", self.player().body().feet());
            self.frame(keys);
            views.push(self.view());
        }
        views
    }

    /// Lets autoplay run for at most two minutes, and looks at each frame.
    fn watch(game: Game, canvas: UVec2, look: impl FnMut(&Self)) {
        Self::watch_for(120.0, game, canvas, look);
    }

    fn watch_for(seconds: f32, game: Game, canvas: UVec2, mut look: impl FnMut(&Self)) {
        let mut film = Self::of(game.with_autoplay(), canvas);
        while !film.progress().won && film.progress().seconds() < seconds {
            assert_eq!(film.0.world().resource::<crate::Autopilot>().fault(), None);
            film.frame(&[]);
            look(&film);
        }
    }

    fn hero(&self) -> &Hero {
        let ecs = self.0.world();
        ecs.try_query::<&Hero>().unwrap().single(ecs).unwrap()
    }

    fn player(&self) -> &Player {
        self.hero().player()
    }

    fn progress(&self) -> &Progress {
        self.0.world().resource()
    }

    fn view(&self) -> Rect {
        self.0.world().resource::<View>().area()
    }

    fn is_on_door(&self) -> bool {
        self.0.world().resource::<DoorReveal>().in_view().is_some()
    }
}

fn moss() -> Game {
    Game::new(generate(&Config::default(), &Seed::new("moss")).unwrap())
}

/// A hall of rock and air, with each mark laid over the block from one tile to another.
fn hall(width: i32, height: i32, marks: &[(char, [i32; 4])]) -> Sketch {
    let mark = |x, y| {
        let covers = |[left, top, right, bottom]: [i32; 4]| {
            (left..=right).contains(&x) && (top..=bottom).contains(&y)
        };
        let rest = if covers([1, 1, width - 2, height - 2]) { '.' } else { '#' };
        marks.iter().rev().find(|it| covers(it.1)).map_or(rest, |it| it.0)
    };
    let rows = (0..height).map(|y| String::from_iter((0..width).map(|x| mark(x, y))) + " ");
    Sketch::of_format_2(&String::from_iter(rows))
}

const fn at(mark: char, x: i32, y: i32) -> (char, [i32; 4]) {
    (mark, [x, y, x, y])
}

/// The furthest that the view moves from one frame to the next, in pixels.
fn longest_step(views: &[Rect]) -> f32 {
    views.windows(2).map(|two| two[0].center().distance(two[1].center())).fold(0.0, f32::max)
}

#[test]
fn all_of_the_hero_is_in_view_in_every_frame() {
    for canvas in [SMALLEST_CANVAS, USUAL_CANVAS] {
        for game in [moss(), Game::practice()] {
            Film::watch(game, canvas, |film| {
                let size = coordinates::size(film.player().body());
                let (body, view) =
                    (Rect::from_center_size(film.hero().middle(), size), film.view());
                let seconds = film.progress().seconds();
                assert!(film.is_on_door() || view.union(body) == view, "{canvas}, at {seconds} s");
            });
        }
    }
}

#[test]
fn enemies_do_the_same_in_a_window_of_any_size() {
    let [small, large] = [SMALLEST_CANVAS, LARGEST_CANVAS].map(|canvas| {
        let mut places = Vec::new();
        Film::watch(moss(), canvas, |film| {
            let ecs = film.0.world();
            let enemies = ecs.try_query_filtered::<&Transform, With<Enemy>>();
            let found = enemies.map(|mut it| Vec::from_iter(it.iter(ecs).map(|it| it.translation)));
            places.push(found.unwrap_or_default());
        });
        places
    });
    assert!(small.iter().any(|enemies| enemies.len() > 3) && small == large);
}

/// Whether the hero is not in free flight. A glide is steered all the way, and a refill begins
/// another move, so both count.
fn has_hold(film: &Film) -> bool {
    let (player, moved) = (film.player(), film.hero().moved);
    player.is_grounded()
        || player.is_on_ladder()
        || player.is_clinging()
        || player.is_gliding()
        || player.pulled_to().is_some()
        || player.is_swimming(&film.0.world().resource::<CurrentWorld>().course)
        || moved.kicked
        || moved.refilled.or(moved.sprung).is_some()
}

/// One free flight of autoplay's.
#[derive(Debug)]
struct Flight {
    from: Pos,
    to: Pos,
    is_seen_at_take_off: bool,
    /// Whether it passes over a hazard.
    is_leap: bool,
    /// For how many frames the landing had been in view when the hero came to it.
    frames_seen: usize,
}

impl Flight {
    /// A drop that is deeper than the view can show is fair if its end is seen in time to steer.
    fn is_blind(&self) -> bool {
        const LONG_DROP_ROWS: i32 = 11;
        const FRAMES_TO_STEER: usize = 24;
        let is_long_drop = self.to.y - self.from.y >= LONG_DROP_ROWS;
        !self.is_seen_at_take_off && (!is_long_drop || self.frames_seen < FRAMES_TO_STEER)
    }
}

/// The flights of some seconds of autoplay.
fn flights(game: Game, seconds: f32) -> Vec<Flight> {
    // The view in each frame since the take-off, and the tile of that.
    let (mut flights, mut views, mut from) = (Vec::new(), Vec::<Rect>::new(), Pos::default());
    let mut is_leap = false;
    Film::watch_for(seconds, game, USUAL_CANVAS, |film| {
        let body = film.player().body();
        if film.0.world().resource::<View>().has_just_cut() {
            return views.clear();
        }
        let course = &film.0.world().resource::<CurrentWorld>().course;
        let mut below = (0..).map(|rows| course.tile(body.feet().offset(0, rows)));
        is_leap |= below.find(|it| it.is_floor() || it.hurts()).is_some_and(|it| it.hurts());
        if has_hold(film) {
            let shows = |view: &&Rect| view.contains(coordinates::soles(body));
            if views.len() > 1 {
                let frames_seen = views.iter().rev().take_while(shows).count();
                let is_seen_at_take_off = shows(&&views[0]);
                flights.push(Flight {
                    from,
                    to: body.feet(),
                    is_seen_at_take_off,
                    is_leap,
                    frames_seen,
                });
            }
            (views, from, is_leap) = (Vec::new(), body.feet(), false);
        }
        views.push(film.view());
    });
    flights
}

#[test]
fn in_the_practice_world_no_leap_is_blind() {
    let flights = flights(Game::practice(), 120.0);
    assert!(flights.len() > 30, "{}", flights.len());
    let blind: Vec<_> = flights.iter().filter(|it| it.is_blind()).collect();
    assert!(blind.is_empty(), "{blind:?}");
}

/// A few plain drops between courses begin before the camera has come down to their end.
#[test]
fn in_composed_worlds_no_leap_over_a_hazard_is_blind_and_every_landing_is_seen_in_time_to_react() {
    const REACTION_FRAMES: usize = 18;
    let world = |seed: u64| generate(&Config::default(), &seed.into()).unwrap();
    let flights: Vec<_> = (0..2).flat_map(|seed| flights(Game::new(world(seed)), 600.0)).collect();
    let blind: Vec<_> = flights.iter().filter(|it| it.is_blind()).collect();
    println!("{} of {} flights are blind", blind.len(), flights.len());
    assert!(flights.iter().filter(|it| it.is_leap).count() > 100);
    assert!(blind.iter().all(|it| !it.is_leap), "{blind:?}");
    assert!(flights.len() > 300 && blind.len() * 50 <= flights.len(), "{blind:?}");
    assert!(blind.iter().all(|it| it.frames_seen >= REACTION_FRAMES), "{blind:?}");
}

#[test]
fn it_shows_a_phrase_s_lowest_footing_and_the_end_of_a_shaft_beside_the_hero() {
    let (bank, floor) = (('#', [1, 20, 30, 58]), ('#', [1, 29, 58, 58]));
    let shows_floor = |more: (char, [i32; 4]), has_phrase: bool| {
        let marks = [bank, floor, more, at('S', 20, 19), at('G', 1, 19)];
        let mut world = hall(60, 60, &marks).world();
        let mut design = RoomDesign::new(RoomId::new(0), Role::Course);
        let tiles = Tiles::spanning(Pos::new(18, 14), Pos::new(40, 29));
        design.areas.extend(has_phrase.then(|| Area::new(AreaKind::Phrase, tiles, "")));
        world.designs.push(design);
        let mut film = Film::of(Game::new(world), USUAL_CANVAS);
        (0..120).for_each(|_| film.frame(&[]));
        film.view().min.y < coordinates::floor(Pos::new(0, 28)).y
    };
    let (nothing, shaft) = (at('#', 0, 0), ('.', [24, 20, 25, 28]));
    assert!(
        !shows_floor(nothing, false) && shows_floor(nothing, true) && shows_floor(shaft, false)
    );
}

#[test]
fn it_leads_a_run_and_a_hop_hardly_rocks_it() {
    let floor = ('#', [1, 30, 118, 58]);
    let mut film = Film::of_sketch(&hall(120, 60, &[floor, at('S', 20, 29), at('G', 1, 29)]));
    let views = film.until(&[RIGHT], |film| film.player().body().feet().x == 50);
    assert!(film.view().center().x - film.hero().middle().x > 2.5 * TILE);
    assert!(longest_step(&views) <= 5.0);
    let level = film.view().center().y;
    let views = film.until(&[RIGHT, KeyCode::Space], |film| film.player().body().feet().x == 70);
    assert!(views.iter().all(|it| (0.0..1.75 * TILE).contains(&(it.center().y - level))));
}

#[test]
fn from_a_brink_it_shows_the_floor_below() {
    let (cliff, floor) = (('#', [1, 20, 30, 58]), ('#', [1, 30, 58, 58]));
    let film = Film::of_sketch(&hall(60, 60, &[cliff, floor, at('S', 30, 19), at('G', 1, 19)]));
    assert!(film.view().contains(coordinates::floor(Pos::new(33, 30))));
}

#[test]
fn in_a_fall_or_a_glide_the_floor_is_seen_early_and_met_as_hard_as_the_fall_was() {
    for (keys, least_frames, impact) in
        [([RIGHT; 2], 30, 0.95..=1.0), ([RIGHT, KeyCode::KeyV], 200, 0.1..=0.2)]
    {
        let (cliff, floor) = (('#', [1, 10, 5, 88]), ('#', [1, 50, 18, 88]));
        let sketch = hall(20, 90, &[cliff, floor, at('S', 2, 9), at('k', 3, 9), at('G', 1, 9)]);
        let mut film = Film::of_sketch(&sketch.key('k', "glide"));
        let landing = coordinates::floor(Pos::new(10, 49));
        let has_landed = |it: &Film| it.player().is_grounded() && it.player().body().feet().y == 49;
        let views = film.until(&keys, has_landed);
        let seen = views.iter().filter(|view| view.contains(landing)).count();
        assert!(seen >= least_frames, "{keys:?}: {seen} frames");
        assert!(impact.contains(&film.hero().impact), "{keys:?}: {}", film.hero().impact);
        assert!(longest_step(&views) <= 9.0, "it does not lurch");
        assert!(views.iter().all(|it| it.center().y >= landing.y), "it never looks into the floor");
    }
}

#[test]
fn it_runs_ahead_of_a_spring_s_throw() {
    let marks = [('#', [1, 40, 18, 58]), at('S', 8, 39), at('d', 10, 39), at('G', 1, 39)];
    let mut film =
        Film::of_sketch(&hall(20, 60, &marks).device_with('d', "spring", |it| it.height = 10));
    film.until(&[RIGHT], |film| film.hero().moved.sprung.is_some());
    while film.player().velocity().1 < 0 {
        film.frame(&[]);
        assert!(film.view().max.y - film.hero().middle().y > 6.0 * TILE);
    }
}

#[test]
fn it_looks_through_an_exit_and_not_through_a_wall() {
    for (opening, is_open) in [('.', true), ('#', false)] {
        let wall = [('#', [39, 1, 40, 18]), (opening, [39, 16, 40, 18])];
        let sketch = hall(80, 20, &[wall[0], wall[1], at('S', 20, 18), at('G', 78, 18)]);
        let mut film = Film::of_sketch(&sketch.rooms(2, 1).link(0, 1, &[]));
        film.until(&[RIGHT], |film| film.player().body().feet().x == 38);
        let tiles_beyond = film.view().max.x / TILE - 40.0;
        assert!(if is_open { tiles_beyond > 6.0 } else { tiles_beyond <= 1.0 }, "{tiles_beyond}");
    }
}

#[test]
fn a_miss_is_shown_and_play_goes_on_well_within_a_second() {
    for (keys, depth) in [([RIGHT; 2], 1), ([RIGHT, KeyCode::Space], 12)] {
        let (floor, bank) = (('#', [1, 21 + depth, 78, 58]), ('#', [1, 20, 30, 58]));
        let spikes = ('^', [31, 20 + depth, 78, 20 + depth]);
        let mut film =
            Film::of_sketch(&hall(80, 60, &[floor, bank, spikes, at('S', 29, 19), at('G', 1, 19)]));
        film.until(&keys, |film| film.hero().missed_at().is_some());
        let (hazard, ticks) = (film.hero().missed_at().unwrap(), film.progress().ticks);
        let views = film.until(&[], |film| film.progress().ticks > ticks);
        let seconds = views.len() as f32 / TICKS_PER_SECOND as f32;
        assert!((0.35..0.65).contains(&seconds), "{seconds} s");
        assert!(views[..12].iter().all(|view| view.contains(hazard)), "the cause stays in view");
        assert!(longest_step(&views) < 1.25 * TILE, "the camera does not jump");
        assert!(film.view().inflate(-2.0 * TILE).contains(film.hero().middle()));
    }
}

#[test]
fn a_hit_stops_the_game_for_a_tenth_of_a_second() {
    let walker = keyhollow_world::ThingKind::Enemy(keyhollow_world::EnemyKind::Walker);
    let sketch = hall(60, 8, &[at('S', 2, 6), at('e', 30, 6), at('G', 1, 1)]).thing('e', walker);
    let mut film = Film::of_sketch(&sketch);
    film.until(&[RIGHT], |film| film.progress().health < film.progress().hearts);
    let ticks = film.progress().ticks;
    let frames = film.until(&[], |film| film.progress().ticks > ticks).len() - 2;
    assert!((5..=7).contains(&frames), "{frames}");
}

#[test]
fn taking_an_ability_holds_the_game_for_a_moment_and_taking_a_key_does_not() {
    for (name, held) in [("dash", 80..=90), ("red", 6..=10)] {
        let sketch = hall(60, 8, &[at('S', 2, 6), at('k', 9, 6), at('G', 1, 1)]).key('k', name);
        let mut film = Film::of_sketch(&sketch);
        film.until(&[RIGHT], |film| !film.progress().keys.is_empty());
        let ticks = film.progress().ticks;
        let frames = film.until(&[], |film| film.progress().ticks > ticks).len() - 1;
        assert!(held.contains(&frames), "{name}: {frames}");
    }
}
