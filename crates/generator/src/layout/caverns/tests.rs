use std::collections::BTreeSet;

use keyhollow_proof::check_layout;
use keyhollow_world::{Dir, KeySet, Pos, Rect};

use super::chambers::{BORDER, SMALLEST, WALL, around};
use super::hall::HALL;
use super::*;
use crate::{Config, generate};

const FREE_ORDER: &str =
    r#"(unlocks: {"neutral": ["a", "b", "c"], "a": ["d"], "b": ["d"]}, linear: false)"#;

fn planned(
    progression: &str,
    caverns: &str,
    one_way: f32,
    seed: u64,
) -> Result<Plan, GenerateError> {
    let text = format!(
        "(progression: {progression}, layout: Caverns({caverns}), gates: (one_way: {one_way}))"
    );
    crate::layout::plan(&Config::parse(&text).unwrap(), &Seed::from(seed), Watch::default())
}

fn usual_plans() -> impl Iterator<Item = Plan> {
    (0..25).map(|seed| planned("()", "", 0.0, seed).unwrap())
}

fn tiles_of(plan: &Plan, room: usize) -> BTreeSet<Pos> {
    let cave = plan.cave.as_ref().unwrap();
    cave.bounds().tiles().filter(|&at| cave[at] == Some(RoomId::new(room))).collect()
}

/// By room: the fewest teleports from the start for one who holds `keys`, never using link `shut`.
fn teleports(plan: &Plan, keys: KeySet, shut: Option<usize>) -> Vec<Option<usize>> {
    let mut steps = vec![None; plan.rooms.len()];
    steps[plan.start.index()] = Some(0);
    let open = plan.links.iter().enumerate().filter(|&(index, _)| Some(index) != shut);
    let ways: Vec<_> = open.flat_map(|(_, &link)| [link, link.reversed()]).collect();
    for step in 0..plan.rooms.len() {
        for way in ways.iter().filter(|way| way.forward.is_some_and(|needs| keys.covers(needs))) {
            if steps[way.from.index()] == Some(step) {
                steps[way.to.index()].get_or_insert(step + 1);
            }
        }
    }
    steps
}

#[test]
fn chambers_are_whole_and_of_a_like_size() {
    for plan in usual_plans() {
        let chambers: Vec<_> = (0..plan.rooms.len()).map(|room| tiles_of(&plan, room)).collect();
        let floor: usize = chambers.iter().map(BTreeSet::len).sum();
        assert!(floor > 120 * 120 / 4);
        for mut tiles in chambers {
            assert!((SMALLEST..floor / 4).contains(&tiles.len()));
            let mut front = Vec::from_iter(tiles.pop_first());
            while let Some(at) = front.pop() {
                front.extend(Dir::ALL.iter().filter_map(|&dir| tiles.take(&at.step(dir))));
            }
            assert_eq!(tiles, BTreeSet::new());
        }
    }
}

#[test]
fn rock_parts_the_chambers_and_closes_the_border() {
    for cave in usual_plans().map(|plan| plan.cave.unwrap()) {
        for at in cave.bounds().tiles().filter(|&at| cave[at].is_some()) {
            assert!(cave.bounds().grown(-BORDER).contains(at));
            let mut near = around(at, WALL).tiles().filter_map(|near| *cave.get(near)?);
            assert!(near.all(|room| Some(room) == cave[at]), "a thin wall at {at}");
        }
    }
}

#[test]
fn a_guardian_has_a_hall() {
    for plan in usual_plans() {
        let guardians = plan.keys.of_kind(KeyKind::Guardian);
        let room = plan.rooms.iter().position(|room| room.keys.meets(guardians)).unwrap();
        let tiles = tiles_of(&plan, room);
        let is_floor = |&left: &Pos| {
            let space = Rect::spanning(left, left.offset(HALL.width - 1, -4));
            space.tiles().all(|at| tiles.contains(&at))
        };
        assert!(tiles.iter().any(is_floor));
    }
}

#[test]
fn the_chambers_form_a_two_way_ring_with_the_goal_far_from_the_start() {
    for plan in usual_plans() {
        assert!(plan.links.iter().all(|link| link.forward.is_some() && link.back.is_some()));
        // On a ring, any one link can be spared. Only the goal hangs off it.
        for (index, link) in plan.links.iter().enumerate() {
            let is_whole = !teleports(&plan, plan.keys.all(), Some(index)).contains(&None);
            assert_eq!(is_whole, link.to != plan.goal);
        }
        let to_goal = teleports(&plan, plan.keys.all(), None)[plan.goal.index()].unwrap();
        assert!(to_goal >= 4, "{to_goal} of {}", plan.rooms.len());
        let [start, goal] = [plan.start, plan.goal].map(|room| tiles_of(&plan, room.index()));
        assert!(start.first().unwrap().distance(*goal.last().unwrap()) > 80);
    }
}

#[test]
fn any_key_order_is_kept() {
    let guardians = r#"(unlocks: {"neutral": ["a", "b"]}, guardians: ["a", "b"], linear: false)"#;
    for (progression, caverns) in [
        ("()", ""),
        ("(linear: true)", "width: 200, height: 70"),
        (FREE_ORDER, ""),
        (guardians, "width: 80, height: 80"),
        ("(unlocks: {})", "width: 60, height: 60"),
    ] {
        for seed in 0..30 {
            let plan =
                planned(progression, caverns, [0.0, 0.1, 1.0][seed % 3], seed as u64).unwrap();
            let report = check_layout(&plan.layout()).unwrap();
            assert!(report.is_sound(), "{progression}, seed {seed}: {:?}", report.faults);
        }
    }
}

#[test]
fn free_keys_can_be_fetched_in_any_order() {
    for seed in 0..20 {
        let plan = planned(FREE_ORDER, "", 0.1, seed).unwrap();
        for room in 0..plan.rooms.len() {
            let steps = teleports(&plan, plan.rooms[room].held, None);
            assert!(steps[room].is_some(), "room {room} waits for a key that it does not need");
        }
    }
}

#[test]
fn a_share_of_the_teleporters_lead_one_way() {
    for (share, percent) in [(0.1, 10..17), (0.3, 28..37)] {
        let links: Vec<_> =
            (0..10).flat_map(|seed| planned("()", "", share, seed).unwrap().links).collect();
        let found = links.iter().filter(|link| link.back.is_none()).count() * 100 / links.len();
        assert!(percent.contains(&found), "{found}% for {share}");
    }
}

#[test]
fn a_map_too_small_for_the_keys_is_refused_by_name() {
    let message = planned("()", "width: 40, height: 40", 0.0, 1).unwrap_err().to_string();
    assert!(message.starts_with("layout.width: caverns of 40x40 held at most"), "{message}");
    assert!(message.contains("these keys take 12"), "{message}");
}

#[test]
fn whole_worlds_pass_the_proof() {
    let config = Config::preset("caverns").unwrap();
    for seed in 0..6 {
        generate(&config, &Seed::from(seed)).unwrap_or_else(|error| panic!("seed {seed}: {error}"));
    }
}
