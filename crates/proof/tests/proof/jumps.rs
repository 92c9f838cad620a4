//! The jumps that a world asks for.

use keyhollow_motion::Input;
use keyhollow_proof::{ProofError, route_jumps};
use keyhollow_world::Pos;

use crate::devices::{bed, holding, sketch};
use crate::play::assert_sound;

#[test]
fn the_jumps_come_in_order_with_their_chances() {
    let drawing = bed(&[(0, "...#####.......")]);
    let jumps = route_jumps(&sketch(&drawing).world()).unwrap();
    let [hop, far] = &jumps[..] else { panic!("{jumps:?}") };
    assert_eq!((hop.from, hop.to), (Pos::new(3, 6), Pos::new(7, 6)));
    assert_eq!((hop.novice, hop.skilled, hop.is_leap), (100, 100, true));
    assert!(far.novice < 95 && far.skilled > far.novice, "{far:?}");
    assert_eq!((far.path[0], far.path[far.path.len() - 1].0 / 16), ((184, 112), far.to.x));

    // An ability that is held anyway makes the same gap easy.
    let jumps = route_jumps(&holding(sketch(&drawing), &["double_jump"])).unwrap();
    assert_eq!(jumps[1].novice, 100);
}

#[test]
fn a_step_is_no_leap_and_a_world_with_no_way_has_no_jumps() {
    let step = sketch("|.......| |.......| |.....G.| |S...###| |#######|").world();
    let jumps = route_jumps(&step).unwrap();
    assert_eq!(jumps.iter().map(|it| (it.is_leap, it.novice)).collect::<Vec<_>>(), [(false, 100)]);
    let too_wide = sketch(&bed(&[(0, "............")])).world();
    assert_eq!(route_jumps(&too_wide), Err(ProofError::NoRoute));
}

#[test]
fn a_safe_way_round_is_preferred_to_a_risky_jump() {
    let over = "|...............| ".repeat(5) + "|.S...........G.|";
    let hardest = |under: &str| {
        let jumps = route_jumps(&sketch(&format!("{over} {under}")).world()).unwrap();
        jumps.iter().map(|jump| jump.novice).min().unwrap()
    };
    assert!(hardest("|####.......####| |####^^^^^^^####|") < 95);
    assert_eq!(hardest("|####.......####| |####^^###^^####|"), 100);
}

#[test]
fn a_route_does_not_wait_at_a_jet_that_is_resting() {
    let rows: Vec<_> = (1..=7).map(|height| (height, ".j.")).collect();
    let route = assert_sound(&sketch(&bed(&rows)).world());
    let first_rest = route.legs[0].inputs.iter().position(|&it| it == Input::default());
    // Only the landing beyond the jet is braked for.
    assert!(first_rest > Some(30), "{first_rest:?}");
}
