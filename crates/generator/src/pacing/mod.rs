//! Pacing: what each room asks of the player, along the order in which the rooms are met.

mod band;
mod motifs;
mod order;
mod roles;
mod themes;

use keyhollow_world::{Difficulty, Lesson, Role, RoomDesign, RoomId, Seed, Size};

pub(crate) use self::band::Band;
pub(crate) use self::motifs::Motif;
use self::motifs::MotifChooser;
pub(crate) use self::order::MeetingOrder;
use self::themes::Theme;
use crate::carve::BiomesConfig;
use crate::dice::Dice;
use crate::pieces::{Abilities, Library};
use crate::plan::{Link, Plan, Way};

/// What one room is to be.
#[derive(Clone, Default)]
pub(crate) struct RoomPace {
    pub role: Role,
    /// Whether it is a dead end that is only there for its prize.
    pub is_trial: bool,
    /// Its region's.
    pub theme: Theme,
    pub lesson: Option<Lesson>,
    /// The abilities that everyone in it holds.
    pub held: Abilities,
    /// How hard its ways are.
    pub band: Band,
    /// How hard an optional way in it is.
    pub trial_band: Band,
    /// The motif that is to lead it, and then one for if that does not fit.
    pub motifs: Vec<Motif>,
    /// The room that it is first entered from.
    pub entered_from: Option<RoomId>,
    /// Whether it is a dead end of several screens, or is left from another screen than the one that
    /// it is entered in.
    pub has_long_way: bool,
    /// The rooms beyond it by which a key or the goal is first come to.
    pub onward: Vec<RoomId>,
}

impl RoomPace {
    /// The design of its room, as long as no piece is laid there.
    pub(crate) fn design_without_course(&self, id: RoomId) -> RoomDesign {
        let role = if self.role == Role::Fight { Role::Fight } else { Role::Rest };
        let mut design = RoomDesign::new(id, role);
        design.theme = self.theme.name();
        design
    }
}

/// All that pacing reads besides the plan.
#[derive(Clone, Copy)]
pub(crate) struct PacingInput<'a> {
    pub difficulty: Difficulty,
    pub library: &'a Library,
    pub biomes: &'a BiomesConfig,
    /// The tiles of one screen.
    pub screen: Size,
}

/// The pace of each room, by its id.
pub(crate) fn pace(plan: &Plan, input: PacingInput<'_>, seed: &Seed) -> Vec<RoomPace> {
    let (order, dice) = (MeetingOrder::of(plan), &mut Dice::new(seed, "pacing"));
    let mut rooms = vec![RoomPace::default(); plan.rooms.len()];
    let links = plan.links_by_room();
    for (index, room) in rooms.iter_mut().enumerate() {
        room.held = Abilities::of(plan.rooms[index].held | plan.start_keys, &plan.keys);
        room.entered_from = order.entered_from[index];
        room.has_long_way =
            plan.rooms[index].cells.len() > 1 && is_crossed(&links[index], room.entered_from);
    }
    // Later rooms come first, so each knows by its turn whether anything lies beyond it.
    for &id in order.rooms.iter().rev() {
        let matters = id == plan.goal
            || !plan.rooms[id.index()].keys.is_empty()
            || !rooms[id.index()].onward.is_empty();
        if let Some(before) = order.entered_from[id.index()].filter(|_| matters) {
            rooms[before.index()].onward.push(id);
        }
    }
    roles::assign((plan, &links), &order, input.difficulty, &mut rooms);
    themes::assign_lessons(plan, &order, &mut rooms);
    for (index, room) in rooms.iter_mut().enumerate() {
        let (region, progress) = (plan.rooms[index].region, order.progress[index]);
        room.trial_band = Band::of_trial(input.difficulty, progress);
        room.band = match room.is_trial {
            true => room.trial_band,
            false => Band::of(input.difficulty, region, progress, room.lesson),
        };
    }

    let mut chooser = MotifChooser::new((plan, &links), input);
    let themes = themes::choose(plan, &order, (&rooms, &chooser), input.biomes, dice);
    for (room, planned) in rooms.iter_mut().zip(&plan.rooms) {
        room.theme = themes[planned.region];
    }
    chooser.assign(&order, &mut rooms, dice);
    rooms
}

/// Whether a room with some links has no way on, or one in another screen than its way in.
fn is_crossed(links: &[(usize, Link)], entered_from: Option<RoomId>) -> bool {
    let doorways = links.iter().filter_map(|(_, link)| match link.way {
        Way::Doorway { cell, .. } => Some((Some(link.to) == entered_from, cell)),
        Way::Teleporter => None,
    });
    let entry = doorways.clone().find(|it| it.0).map(|it| it.1);
    let mut exits = doorways.filter(|it| !it.0).peekable();
    exits.peek().is_none() || exits.any(|it| Some(it.1) != entry)
}
