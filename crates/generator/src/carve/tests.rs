//! Every mix of gates, on every side of one small room, passes the proof.

use keyhollow_world::{Ability, Biome, Cell, Dir, KeyKind, KeySet, RoomId, Seed, Tile};

use super::GapUse;
use crate::Config;
use crate::dice::Dice;
use crate::observer::Observer;
use crate::plan::{Link, Plan, PlannedRoom, Way};

/// A ring of eight rooms round a ninth, whose four doorways take any keys in each direction. The
/// keys lie in the ring, and a teleporter leads out of the middle.
fn crossroads(dice: &mut Dice) -> Plan {
    let mut plan = Plan::default();
    let abilities = Ability::ALL.map(|ability| (ability.name(), ability.kind()));
    let names = abilities.into_iter().chain([("red", KeyKind::Colour)]);
    let keys: Vec<_> = names.map(|(name, kind)| plan.keys.add(name, kind).unwrap()).collect();
    let ring = [(0, 0), (1, 0), (2, 0), (2, 1), (2, 2), (1, 2), (0, 2), (0, 1)];
    for (index, (x, y)) in ring.into_iter().chain([(1, 1), (3, 0)]).enumerate() {
        plan.rooms.push(PlannedRoom {
            cells: vec![Cell::new(x, y)],
            keys: keys.get(index).copied().into_iter().collect(),
            biome: *dice.pick(Biome::ALL).unwrap(),
            ..PlannedRoom::default()
        });
    }
    plan.goal = RoomId::new(9);

    let doorway = |from: usize, to: usize, forward, back| {
        let (cell, next) = (plan.rooms[from].cells[0], plan.rooms[to].cells[0]);
        let side = Dir::ALL.into_iter().find(|&side| cell.step(side) == next).unwrap();
        let way = Way::Doorway { cell, side };
        Link { from: RoomId::new(from), to: RoomId::new(to), way, forward, back }
    };
    let free = Some(KeySet::EMPTY);
    let mut links: Vec<_> = (0..8).map(|from| doorway(from, (from + 1) % 8, free, free)).collect();
    links.push(doorway(2, 9, Some(plan.keys.all()), free));
    for from in [1, 3, 5, 7] {
        let mut needs =
            || Some(keys.iter().copied().filter(|_| dice.percent(25)).collect::<KeySet>());
        let (forward, back) = (needs(), needs());
        let (forward, back) = *dice
            .pick(&[(forward, back), (forward, forward), (forward, None), (None, back)])
            .filter(|(forward, _)| forward.is_some() || from > 1)
            .unwrap_or(&(forward, back));
        links.push(doorway(from, 8, forward, back));
    }
    let (from, to) = (RoomId::new(8), RoomId::new(0));
    links.push(Link { from, to, way: Way::Teleporter, forward: free, back: None });
    Plan { links, ..plan }
}

#[test]
fn any_gates_on_any_side_pass_the_proof_at_any_jump_height() {
    for number in 0..120 {
        let seed = Seed::from(number);
        let jump = [2.5, 3.0, 3.25, 3.4, 3.99, 4.0, 4.5, 5.0][number as usize % 8];
        let config = Config::parse(&format!(
            "(pieces: [\"jumps\", \"springs\"], movement: (jump_height: {jump}))"
        ))
        .unwrap();
        let plan = crossroads(&mut Dice::new(&seed, "test"));
        if let Err(error) = crate::proved_world(&plan, &config, &seed, Observer::default()) {
            panic!("seed {number}, jump {jump}: {error}");
        }
    }
}

#[test]
fn a_plan_that_gets_gaps_is_also_proved_without_them() {
    let text = r#"(
        progression: (unlocks: {"neutral": ["dash", "glide", "grapple"]}),
        layout: Lattice(rows: 1, cols: 8, col_widths: [2]),
        pieces: [],
    )"#;
    let (config, seed) = (Config::parse(text).unwrap(), Seed::from(1));
    let plan = crate::plan(&config, &seed, Observer::default()).unwrap();
    let has_gap = |gap_use| {
        let world = crate::carve_and_prove(&plan, &config, gap_use, &seed, Observer::default());
        let is_wide_bed = |row: &[Tile]| row.windows(5).any(|bed| bed == [Tile::Hazard; 5]);
        world.unwrap().tiles.rows().any(is_wide_bed)
    };
    assert_eq!([GapUse::WhereTheyFit, GapUse::Never].map(has_gap), [true, false]);
}
