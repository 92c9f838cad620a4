//! One errand: the edges to a thing, and the legs that play them.

use keyhollow_motion::{Input, Player};
use keyhollow_world::{KeySet, Pos};

use super::Leg;
use super::runner::Runner;
use crate::site::Site;
use crate::surely::pilot::{Flier, Slack};
use crate::surely::posts::Post;
use crate::surely::swim::Swimmer;
use crate::surely::{Edge, Sure, Way};

/// The edges to one key, one treasure or the goal.
pub(super) struct Errand<'a> {
    pub keys: KeySet,
    pub edges: Vec<&'a Edge>,
    pub thing: usize,
    pub post: Post,
}

impl Errand<'_> {
    /// Adds its legs, for a player who is put on `start`.
    pub(super) fn play(
        &self,
        site: &Site<'_>,
        sure: &Sure,
        mut start: Pos,
        legs: &mut Vec<Leg>,
    ) -> Option<()> {
        let mut runner = Runner::new(site, start, self.keys)?;
        for (number, edge) in self.edges.iter().enumerate() {
            let next = self.edges.get(number + 1).map_or(self.post.at, |next| next.ends().0);
            match edge.way {
                Way::Manoeuvre(plan) => runner.fly(plan, &sure.runs[edge.to], next)?,
                Way::Swim(ref swim) => {
                    let swimmer = Swimmer::new(swim, Slack::Exact);
                    runner.as_proved(swim.from, swimmer, swim.length(), &sure.runs[edge.to])?;
                }
                Way::Teleport { thing, from, to, .. } => {
                    runner.settle(from)?;
                    legs.push(self.leg(site, start, runner.inputs, thing));
                    (start, runner) = (to, Runner::new(site, to, self.keys)?);
                }
            }
        }
        if let Some(jump) = self.post.jump {
            let mut target = sure.runs[self.post.run];
            target.kind.wins = true;
            runner.as_proved(jump.from, Flier::new(jump, Slack::Exact), jump.length(), &target)?;
        }
        runner.settle(self.post.at)?;
        legs.push(self.leg(site, start, runner.inputs, self.thing));
        Some(())
    }

    fn leg(&self, site: &Site<'_>, start: Pos, inputs: Vec<Input>, thing: usize) -> Leg {
        let mut player = Player::standing(start, &site.course);
        let tiles = inputs.iter().map(|&input| {
            player.step(input, self.keys, &site.course);
            player.body().feet()
        });
        let mut rooms: Vec<_> = Vec::new();
        for room in [start].into_iter().chain(tiles).filter_map(|at| site.rooms.room_at(at)) {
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
