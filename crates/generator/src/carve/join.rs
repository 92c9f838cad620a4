//! Makes a room walkable: joins its anchors, gives its pits a way out, and opens its heights.

use std::cell::LazyCell;

use keyhollow_world::Pos;

use super::canvas::{RoomCanvas, Support};
use super::connectivity::Connectivity;
use super::move_costs::MoveCosts;
use super::movement_estimate::SureMoves;
use super::way_finder::WayFinder;
use super::{cleanup, way_builder};
use crate::dice::Dice;

/// The narrowest ledge that is worth a way up.
const WORTHWHILE_LEDGE: usize = 4;
/// The most moves spent on the way up to such a ledge.
const DETOUR_MOVES: usize = 4;
/// A wider ledge is worth one more move for this many of its tiles.
const LEDGE_TILES_PER_MOVE: usize = 4;
/// The most that the way up to a ledge may cost.
const DETOUR_PRICE: u32 = 90;
/// About the size of a screen. The budgets below grow with a room's screens.
const TILES_PER_SCREEN: usize = 600;
/// The usual number of ways to high ledges.
pub(super) const DETOURS_PER_SCREEN: usize = 2;
/// A room that takes more ways than these two allow is given up.
const WAYS_PER_SCREEN: usize = 40;
const WAYS_PER_ANCHOR: usize = 4;

/// A room that has been joined.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Joined {
    /// The dry places that the player can get to and back from.
    pub places: Vec<Pos>,
    /// How many ways had to be built.
    pub ways: usize,
}

/// Builds what the room lacks, and some ways for each screen to ledges that it could do without.
pub(super) fn join(
    canvas: &mut RoomCanvas,
    (moves, detours_per_screen): (SureMoves, usize),
    dice: &mut Dice,
    after_each_way: impl Fn(&RoomCanvas),
) -> Option<Joined> {
    let size = canvas.bounds().size();
    let screens = (size.width * size.height) as usize / TILES_PER_SCREEN + 1;
    let mut detours = detours_per_screen * screens;
    let mut passed_over = Vec::new();
    let (mut is_swept, mut ways) = (false, 0);
    for _ in 0..WAYS_PER_SCREEN * screens + WAYS_PER_ANCHOR * canvas.anchors.len() {
        let costs = MoveCosts::new(canvas, moves);
        let lowest = || costs.places.last().copied();
        let connectivity =
            Connectivity::new(&costs, canvas.anchors.first().copied().or_else(lowest)?);
        let anchor = canvas.anchors.iter().copied().find(|&at| !connectivity.is_joined(at));
        // Once the anchors are joined, the specks that the digging left are swept, just once.
        if anchor.is_none()
            && !std::mem::replace(&mut is_swept, true)
            && cleanup::has_specks(canvas)
        {
            cleanup::sweep_specks(canvas);
            continue;
        }
        // The lowest pit comes first, since those above it may drain into it.
        let lowest_pit = || connectivity.places().rev().find(|&at| connectivity.is_pit(at));
        let way = match anchor.or_else(lowest_pit) {
            Some(from) => Some(WayFinder::new(&costs, &connectivity).find(from, u32::MAX, dice)?),
            None => detour(&costs, &connectivity, &mut detours, &mut passed_over, dice),
        };
        let Some(way) = way else {
            let is_dry = |&at: &Pos| costs.canvas.support(at) == Support::Floor;
            let joined = connectivity.places().filter(|&at| connectivity.is_joined(at));
            return Some(Joined { places: joined.filter(is_dry).collect(), ways });
        };
        way_builder::build(canvas, &way, moves, dice);
        after_each_way(canvas);
        ways += 1;
    }
    None
}

/// A short way up to a ledge that is out of reach, while the budget lasts.
fn detour(
    costs: &MoveCosts<'_>,
    connectivity: &Connectivity,
    budget: &mut usize,
    passed_over: &mut Vec<Pos>,
    dice: &mut Dice,
) -> Option<Vec<Pos>> {
    let finder = LazyCell::new(|| WayFinder::new(costs, connectivity));
    let mut seen = passed_over.clone();
    for at in connectivity.places().rev().filter(|&at| !connectivity.is_joined(at)) {
        if *budget == 0 {
            break;
        }
        if seen.contains(&at) {
            continue;
        }
        let ledge: Vec<_> = connectivity.places_in_group_of(at).collect();
        seen.extend(&ledge);
        if ledge.len() >= WORTHWHILE_LEDGE {
            *budget -= 1;
            passed_over.extend(&ledge);
            let way = finder.find(at, DETOUR_PRICE, dice);
            let longest = DETOUR_MOVES + ledge.len() / LEDGE_TILES_PER_MOVE;
            if way.as_ref().is_some_and(|way| way.len() <= longest) {
                return way;
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use keyhollow_world::{Movement, Seed};

    use super::*;

    fn joined(drawing: &str) -> (RoomCanvas, Option<Vec<Pos>>) {
        let mut canvas = RoomCanvas::drawn(drawing);
        let places = join(
            &mut canvas,
            (SureMoves::of(Movement::default()), DETOURS_PER_SCREEN),
            &mut Dice::new(&Seed::from(1), "test"),
            |_| {},
        );
        (canvas, places.map(|joined| joined.places))
    }

    #[test]
    fn a_walkable_room_is_left_as_it_is() {
        let drawing = "##########
                       #........#
                       #........#
                       #......a.#
                       #.a...####
                       ##########";
        let (canvas, places) = joined(drawing);
        assert_eq!(canvas.tiles, RoomCanvas::drawn(drawing).tiles);
        assert_eq!(places.map(|places| places.len()), Some(8));
    }

    #[test]
    fn a_deep_pit_gets_a_way_out() {
        let drawing = "
             ############
             #..........#
             #..........#
             #..........#
             #.a........#
             ####.....###
             ####.....###
             ####.....###
             ####.....###
             ####.....###
             ############";
        let (canvas, places) = joined(drawing);
        assert!(places.unwrap().contains(&Pos::new(6, 9)));
        assert_ne!(canvas.tiles, RoomCanvas::drawn(drawing).tiles);
    }

    #[test]
    fn a_wall_between_anchors_is_dug_but_a_dam_is_not() {
        let dry = "##########
                   #...##...#
                   #...##...#
                   #.a.##.a.#
                   ##########";
        assert!(joined(dry).1.unwrap().contains(&Pos::new(4, 3)));
        assert_eq!(
            joined(&dry.replace("#.a.##.a.#", "#.a.#~#a.#").replace("...##...", "...#~#..")).1,
            None
        );
    }
}
