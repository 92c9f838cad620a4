//! Makes a room walkable: joins its anchors, gives its pits a way out, and opens its heights.

use std::cell::LazyCell;

use keyhollow_world::Pos;

use super::canvas::{Canvas, Stance};
use super::ground::Ground;
use super::reach::Reach;
use super::tidy;
use super::trail::{self, Finder};
use crate::dice::Dice;

/// The narrowest ledge that is worth a way up.
const WORTHWHILE: usize = 4;
/// The most moves spent on the way up to such a ledge.
const DETOUR: usize = 4;
/// And the most that they may cost.
const DETOUR_PRICE: u32 = 90;

/// Builds what the room lacks, and returns the dry places that the player can get to and back from.
pub(super) fn join(
    canvas: &mut Canvas,
    rise: i32,
    dice: &mut Dice,
    after_each_way: impl Fn(&Canvas),
) -> Option<Vec<Pos>> {
    let size = canvas.bounds().size();
    let screens = (size.width * size.height) as usize / 600 + 1;
    let mut detours = 2 * screens;
    let mut passed_over = Vec::new();
    let mut is_swept = false;
    for _ in 0..40 * screens + 4 * canvas.anchors.len() {
        let ground = Ground::new(canvas, rise);
        let lowest = || ground.places.last().copied();
        let reach = Reach::new(&ground, canvas.anchors.first().copied().or_else(lowest)?);
        let anchor = canvas.anchors.iter().copied().find(|&at| !reach.is_joined(at));
        if anchor.is_none() && !std::mem::replace(&mut is_swept, true) && tidy::has_specks(canvas) {
            tidy::sweep_specks(canvas);
            continue;
        }
        // The lowest pit comes first, since those above it may drain into it.
        let way = match anchor.or_else(|| reach.places().rev().find(|&at| reach.is_pit(at))) {
            Some(from) => Some(Finder::new(&ground, &reach).find(from, u32::MAX, dice)?),
            None => detour(&ground, &reach, &mut detours, &mut passed_over, dice),
        };
        let Some(way) = way else {
            let is_dry = |&at: &Pos| ground.canvas.stance(at) == Stance::Standing;
            return Some(reach.places().filter(|&at| reach.is_joined(at)).filter(is_dry).collect());
        };
        trail::lay(canvas, &way, dice);
        after_each_way(canvas);
    }
    None
}

/// A short way up to a ledge that is out of reach, while the budget lasts.
fn detour(
    ground: &Ground<'_>,
    reach: &Reach,
    budget: &mut usize,
    passed_over: &mut Vec<Pos>,
    dice: &mut Dice,
) -> Option<Vec<Pos>> {
    let finder = LazyCell::new(|| Finder::new(ground, reach));
    let mut seen = passed_over.clone();
    for at in reach.places().rev().filter(|&at| !reach.is_joined(at)) {
        if *budget == 0 {
            break;
        }
        if seen.contains(&at) {
            continue;
        }
        let ledge: Vec<_> = reach.fellows(at).collect();
        seen.extend(&ledge);
        if ledge.len() >= WORTHWHILE {
            *budget -= 1;
            passed_over.extend(&ledge);
            let way = finder.find(at, DETOUR_PRICE, dice);
            if way.as_ref().is_some_and(|way| way.len() <= DETOUR + ledge.len() / 4) {
                return way;
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use keyhollow_world::Seed;

    use super::*;

    fn joined(drawing: &str) -> (Canvas, Option<Vec<Pos>>) {
        let mut canvas = Canvas::drawn(drawing);
        let places = join(&mut canvas, 3, &mut Dice::new(&Seed::from(1), "test"), |_| {});
        (canvas, places)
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
        assert_eq!(canvas.tiles, Canvas::drawn(drawing).tiles);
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
        assert_ne!(canvas.tiles, Canvas::drawn(drawing).tiles);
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
