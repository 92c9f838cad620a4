//! The line that the player follows along an edge, and what lies under it.

use keyhollow_motion::manoeuvre::{HopPilot, ManoeuvrePilot, Slack};
use keyhollow_motion::mechanics::swim::SwimPilot;
use keyhollow_motion::{Player, TILE};
use keyhollow_world::Pos;

use crate::context::ProofContext;
use crate::surely::chain::follow_hop;
use crate::surely::floor_runs::FloorRuns;
use crate::surely::trial::Trial;
use crate::surely::{Edge, EdgeKind};

const PIXELS_PER_TILE: i32 = 16;
/// A flight over a fall of this many rows below both its ends is a leap.
const LEAP_DEPTH: i32 = 6;

/// The exact try at an edge.
#[derive(Default)]
pub(crate) struct Trace {
    /// The middle of the soles in each tick in which they move, in pixels.
    pub path: Vec<(i32, i32)>,
    /// How many of its flights pass over a hazard or a deep fall.
    pub leaps: usize,
    /// The tiles of the present flight.
    flown: Vec<Pos>,
}

impl Trace {
    pub(crate) fn of(context: &ProofContext<'_>, runs: &FloorRuns, edge: &Edge) -> Self {
        let (mut trace, target) = (Self::default(), (&runs[edge.to], true));
        let mut trial = Trial::new(context, Player::standing(edge.ends().0, &context.course));
        trial.keys = edge.needs;
        trace.pass(context, &trial.player);
        // Each has been proved to arrive.
        match &edge.kind {
            EdgeKind::Manoeuvre(plan) => {
                let pilot = ManoeuvrePilot::new(*plan, Slack::Exact);
                trial.follow(pilot, target, plan.length(), |_, player| trace.pass(context, player));
            }
            EdgeKind::Swim(swim) => {
                let pilot = SwimPilot::new(swim, Slack::Exact);
                trial.follow(pilot, target, swim.length(), |_, player| trace.pass(context, player));
            }
            EdgeKind::Chain(chain) => {
                trial.player = trial.player.at_phase(chain.phase.tick);
                (trial.knows_time, trial.may_win) = (true, true);
                for &hop in &chain.hops {
                    let pilot = &mut HopPilot::new(hop, Slack::Exact, &trial.player);
                    follow_hop(context, &mut trial, pilot, |_, it| trace.pass(context, &it.player));
                    trace.end_flight(context, trial.player.body().feet());
                }
            }
            EdgeKind::Teleport { .. } => {}
        }
        trace
    }

    /// The point of one who stands on a tile.
    pub(crate) const fn point(at: Pos) -> (i32, i32) {
        (at.x * PIXELS_PER_TILE + PIXELS_PER_TILE / 2, (at.y + 1) * PIXELS_PER_TILE)
    }

    fn pass(&mut self, context: &ProofContext<'_>, player: &Player) {
        let (body, pixel) = (player.body(), TILE / PIXELS_PER_TILE);
        let point = (body.x / pixel, body.y / pixel);
        if self.path.last() != Some(&point) {
            self.path.push(point);
        }
        if player.is_grounded() || player.is_on_ladder() || player.is_swimming(&context.course) {
            self.end_flight(context, body.feet());
        } else if self.flown.last() != Some(&body.feet()) {
            self.flown.push(body.feet());
        }
    }

    fn end_flight(&mut self, context: &ProofContext<'_>, end: Pos) {
        let deep = self.flown.first().map_or(end.y, |start| start.y.max(end.y)) + LEAP_DEPTH;
        let is_over_danger = |at: &Pos| {
            let below = (at.y + 1..=deep).map(|y| context.course.tile(Pos::new(at.x, y)));
            let mut ground = below.filter(|it| it.hurts() || it.is_floor() || it.is_swimmable());
            ground.next().is_none_or(|tile| tile.hurts())
        };
        self.leaps += usize::from(self.flown.iter().skip(1).any(is_over_danger));
        self.flown = vec![end];
    }
}
