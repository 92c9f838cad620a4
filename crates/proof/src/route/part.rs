//! One part of a route: the edges to a thing, and the legs that play them.

use keyhollow_motion::manoeuvre::{ManoeuvrePilot, Slack};
use keyhollow_motion::mechanics::swim::SwimPilot;
use keyhollow_motion::{Input, Player};
use keyhollow_world::{KeySet, Pos};

use super::Leg;
use super::recorder::InputRecorder;
use crate::context::ProofContext;
use crate::surely::standing_spots::StandingSpot;
use crate::surely::{Edge, EdgeKind, SureGraph};

/// The edges to one key, one treasure or the goal.
pub(super) struct RoutePart<'a> {
    pub keys: KeySet,
    pub edges: Vec<&'a Edge>,
    pub thing: usize,
    pub spot: StandingSpot,
}

impl RoutePart<'_> {
    /// Adds its legs, of which a teleporter starts a new one, for a player who is put on `start`.
    pub(super) fn play(
        &self,
        context: &ProofContext<'_>,
        sure: &SureGraph,
        mut start: Pos,
        legs: &mut Vec<Leg>,
    ) -> Option<()> {
        let mut recorder = InputRecorder::new(context, start, self.keys)?;
        for (number, edge) in self.edges.iter().enumerate() {
            let next = self.edges.get(number + 1).map_or(self.spot.at, |next| next.ends().0);
            match edge.kind {
                EdgeKind::Manoeuvre(plan) => recorder.fly(plan, &sure.runs[edge.to], next)?,
                EdgeKind::Swim(ref swim) => {
                    let swimmer = SwimPilot::new(swim, Slack::Exact);
                    recorder.as_proved(swim.from, swimmer, swim.length(), &sure.runs[edge.to])?;
                }
                EdgeKind::Chain(ref chain) => recorder.follow_chain(chain, &sure.runs[edge.to])?,
                EdgeKind::Teleport { thing, from, to, .. } => {
                    recorder.end_leg(from)?;
                    legs.push(self.leg(context, start, recorder.inputs, thing));
                    (start, recorder) = (to, InputRecorder::new(context, to, self.keys)?);
                }
            }
        }
        if let Some(jump) = self.spot.jump {
            let mut target = sure.runs[self.spot.run];
            target.kind.wins = true;
            recorder.as_proved(
                jump.from,
                ManoeuvrePilot::new(jump, Slack::Exact),
                jump.length(),
                &target,
            )?;
        }
        recorder.end_leg(self.spot.at)?;
        legs.push(self.leg(context, start, recorder.inputs, self.thing));
        Some(())
    }

    fn leg(&self, context: &ProofContext<'_>, start: Pos, inputs: Vec<Input>, thing: usize) -> Leg {
        let mut player = Player::standing(start, &context.course);
        let tiles = inputs.iter().map(|&input| {
            player.step(input, self.keys, &context.course);
            player.body().feet()
        });
        let mut rooms: Vec<_> = Vec::new();
        for room in [start].into_iter().chain(tiles).filter_map(|at| context.rooms.room_at(at)) {
            // A jump that dips into a room and comes straight back does not pass it.
            match rooms[..] {
                [.., last] if last == room => {}
                [.., before, _] if before == room => drop(rooms.pop()),
                _ => rooms.push(room),
            }
        }
        Leg { inputs, thing, rooms }
    }
}
