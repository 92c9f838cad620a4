//! Turns the actions of each frame into the [`Intent`] of each tick.
//!
//! Frames and ticks do not line up: a frame may have no tick, or several. No press is lost or
//! doubled on that account.

use bevy::prelude::*;
use keyhollow_world::Ability;

use super::{Actions, Controls, read_devices};
use crate::ability_pause::AbilityPause;
use crate::autoplay::Autopilot;
use crate::play::{CurrentWorld, Hero, Intent, Progress, TickSystems};
use crate::screen::Screen;
use crate::settings::Action;

pub(super) fn plugin(app: &mut App) {
    let write_intent = write_intent.run_if(not(resource_exists::<Autopilot>));
    app.init_resource::<HeroInput>()
        .add_systems(PreUpdate, collect_presses.after(read_devices))
        .add_systems(OnEnter(Screen::Playing), forget_menu_presses)
        .add_systems(FixedUpdate, write_intent.in_set(TickSystems::RecordInput));
}

#[derive(Resource, Default)]
struct HeroInput {
    /// Presses that no tick has seen yet.
    pending: Actions,
    /// What the last tick saw as held.
    last_tick: Actions,
    /// Held since a menu closed, and so not meant for the hero.
    left_over_from_menu: Actions,
}

impl HeroInput {
    /// The actions that the next tick sees as held.
    fn next_tick(&mut self, held: &Actions) -> &Actions {
        // A button that was let go and pressed again between two ticks is up for one tick first,
        // or the second press would look like the first going on.
        let pressed_again = &self.pending & &self.last_tick;
        let down = &(held - &self.left_over_from_menu) | &self.pending;
        self.last_tick = &down - &pressed_again;
        self.pending = pressed_again;
        &self.last_tick
    }
}

fn collect_presses(
    controls: Res<Controls>,
    pause: Option<Res<AbilityPause>>,
    mut input: ResMut<HeroInput>,
) {
    // A button that is tried while its name is shown must not go off a second later.
    if pause.is_none() {
        input.pending.extend(&controls.pressed);
    }
    input.left_over_from_menu.retain(|action| controls.held.contains(action));
}

fn forget_menu_presses(controls: Res<Controls>, mut input: ResMut<HeroInput>) {
    // Running, shrinking and gliding go on at once, since holding them starts nothing by mistake.
    let goes_on = Actions::from([Action::Left, Action::Right, Action::Down, Action::Glide]);
    input.pending.clear();
    input.left_over_from_menu = &controls.held - &goes_on;
}

fn write_intent(
    hero: Single<&Hero>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    controls: Res<Controls>,
    mut input: ResMut<HeroInput>,
    mut intent: ResMut<Intent>,
) {
    let actions = input.next_tick(&controls.held);
    let is_down = |action| actions.contains(&action);
    intent.motion.steer = i8::from(is_down(Action::Right)) - i8::from(is_down(Action::Left));
    intent.motion.down = is_down(Action::Down);
    intent.motion.jump = is_down(Action::Jump);
    intent.motion.dash = is_down(Action::Dash);
    intent.motion.glide = is_down(Action::Glide);
    intent.motion.grapple = is_down(Action::Grapple);
    intent.motion.climb = i8::from(is_down(Action::Down)) - i8::from(is_down(Action::Up));
    // Gripping has no button. It is off on the ground, so that a hero at rest holds nothing.
    intent.motion.grip = !is_down(Action::Down)
        && !hero.player().is_grounded()
        && progress.has_ability(Ability::WallJump, &current.world);
    intent.shoot = is_down(Action::Shoot);
    intent.up = is_down(Action::Up);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tap_between_two_ticks_is_seen_once_and_a_second_press_after_a_gap() {
        let (jump, nothing) = (Actions::from([Action::Jump]), Actions::new());
        let mut input = HeroInput { pending: jump.clone(), ..default() };
        assert_eq!(*input.next_tick(&nothing), jump);
        input.pending = jump.clone();
        assert_eq!(*input.next_tick(&jump), nothing);
        assert_eq!(*input.next_tick(&nothing), jump);
        assert_eq!(*input.next_tick(&nothing), nothing);
    }
}
