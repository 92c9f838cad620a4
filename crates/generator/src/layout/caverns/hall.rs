//! Halls with a flat floor, for guardians.

use keyhollow_world::{Pos, Rect, Size};

use super::chambers::{BORDER, Cave, WALL};

/// Large enough for the carver's smallest arena.
pub(super) const HALL: Size = Size::new(15, 8);

/// Opens a hall in each of the chambers `rooms`. One that has no space for it changes places with
/// the nearest that has, other than the start and the goal.
pub(super) fn make_halls(cave: &mut Cave, rooms: &[usize]) -> Option<()> {
    for (done, &room) in rooms.iter().enumerate() {
        let centre = |chamber: usize| cave.chambers[chamber].bounds.centre();
        let mut choices: Vec<_> = (1..cave.chambers.len() - 1).collect();
        choices.retain(|chamber| !rooms[..done].contains(chamber));
        choices.sort_by_key(|&chamber| centre(chamber).distance(centre(room)));
        let (chosen, hall) = choices.into_iter().find_map(|it| Some((it, site(cave, it)?)))?;
        cave.chambers.swap(room, chosen);

        let chamber = &mut cave.chambers[room];
        chamber.bounds = chamber.bounds.union(hall);
        for at in vaulted(hall) {
            if cave.owners[at].replace(chamber.mark).is_none() {
                chamber.tiles.push(at);
            }
        }
    }
    Some(())
}

/// The place for a hall that takes the least digging, and keeps clear of other chambers.
fn site(cave: &Cave, chamber: usize) -> Option<Rect> {
    let (own, bounds) = (Some(cave.chambers[chamber].mark), cave.chambers[chamber].bounds);
    let inland = cave.owners.bounds().grown(-BORDER - 1);
    let is_clear = |hall: &Rect| {
        let is_foreign = |at| cave.owners.get(at).is_some_and(|&it| it.is_some() && it != own);
        inland.contains(hall.min)
            && inland.contains(hall.max)
            && !hall.grown(WALL).tiles().any(is_foreign)
    };
    (bounds.tiles().filter(|&at| at.x % 2 == 0 && cave.owners[at] == own))
        .map(|middle| Rect::new(middle.offset(-HALL.width / 2, -HALL.height / 2), HALL))
        .filter(is_clear)
        .max_by_key(|&hall| vaulted(hall).filter(|&at| cave.owners[at] == own).count())
}

/// A hall's tiles, less its upper corners.
fn vaulted(hall: Rect) -> impl Iterator<Item = Pos> {
    let depth = move |at: &Pos| (at.x - hall.min.x).min(hall.max.x - at.x) + at.y - hall.min.y;
    hall.tiles().filter(move |at| depth(at) >= 3)
}
