//! Where a hop has met a jet or a saw. It takes the same path at any phase, so at most other phases
//! it need not be flown to be known to fail.

use keyhollow_motion::{Body, DeviceStage, Player};

use crate::context::ProofContext;

/// A place on a hop's path where a device can hurt.
#[derive(Clone, Copy)]
pub(super) struct KnownHurt {
    thing: usize,
    body: Body,
    /// From the phase of the exact try at the start of the hop.
    ticks: i32,
    /// Whether the exact try got past.
    pub is_close: bool,
}

impl KnownHurt {
    /// For a try that was hurt by a thing in the tick after `before`, in a hop whose exact try began
    /// as `start`. There is none if the player was not just going straight on.
    pub(super) fn new(
        context: &ProofContext<'_>,
        (start, before): (&Player, &Player),
        thing: usize,
        is_close: bool,
    ) -> Option<Self> {
        let (mut body, (across, down)) = (before.body(), before.velocity());
        (body.x, body.y) = (body.x + across, body.y + down);
        let ticks = i32::from(before.phase()) + 1 - i32::from(start.phase());
        let is_own =
            context.rooms.room_at(start.body().feet()) == Some(context.course.device(thing)?.room);
        Some(Self { thing, body, ticks, is_close })
            .filter(|it| is_own && it.round_if_met(context, start).is_some())
    }

    /// The round of its device, if that hurts there in a hop whose exact try begins as `start`.
    pub(super) fn round_if_met(&self, context: &ProofContext<'_>, start: &Player) -> Option<u16> {
        let period = context.course.device(self.thing)?.device.period;
        let phase = (i32::from(start.phase()) + self.ticks).rem_euclid(period);
        let state = start.at_phase(phase as u16).device_state(self.thing, &context.course)?;
        (state.stage == DeviceStage::Active && state.area.overlaps(self.body))
            .then_some(period as u16)
    }
}
