//! The sound effects. Each is a function that adds up sweeps and short tunes.

use super::instrument::{Instrument, bell, harp, horn, marimba, strings};
use super::mix::MixBuffer;
use super::score::{hertz, parse_note};
use super::sweep::{Sweep, buzz, hiss, tone};
use super::wav::wav;

/// The strength of an effect's echo, beside the effect itself.
const ECHO_STRENGTH: f32 = 0.35;

/// An effect that is being put together. Times are in seconds, and a level of 1 is full strength.
#[derive(Default)]
struct EffectBuilder(MixBuffer);

impl EffectBuilder {
    fn add(mut self, start: f32, level: f32, sweep: Sweep) -> Self {
        self.0.add(&sweep.render(), start, level);
        self
    }

    /// Notes or chords `step` seconds apart, of which the last is held for three steps.
    fn tune(
        mut self,
        start: f32,
        level: f32,
        instrument: Instrument,
        step: f32,
        notes: &str,
    ) -> Self {
        let last = notes.split(' ').count() - 1;
        for (index, chord) in notes.split(' ').enumerate() {
            let held = if index == last { 3.0 * step } else { step };
            for name in chord.split('+') {
                let pitch = hertz(parse_note(name).unwrap_or_else(|fault| panic!("{fault}")));
                self.0.add(&instrument(pitch, held), start + index as f32 * step, level);
            }
        }
        self
    }

    fn echo(self, seconds: f32) -> Self {
        Self(self.0.with_reverb(ECHO_STRENGTH, seconds))
    }

    fn wav(self, decibels: i8) -> Vec<u8> {
        wav(&self.0.samples(decibels.into()))
    }
}

/// Lists each effect once, with its loudness in decibels and the function that makes it.
macro_rules! effects {
    ($($name:ident $decibels:literal $make:ident,)*) => {
        /// A sound that answers an action. The more often it is heard, the quieter it is.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Effect {
            $(#[doc = concat!("The sound `", stringify!($make), "`.")] $name,)*
        }

        impl Effect {
            /// Every effect.
            pub const ALL: &[Self] = &[$(Self::$name,)*];

            /// The sound, as a WAV file.
            pub fn wav(self) -> Vec<u8> {
                match self {
                    $(Self::$name => $make(EffectBuilder::default()).wav($decibels),)*
                }
            }
        }
    };
}

effects! {
    Step -33 step,
    Jump -22 jump,
    AirJump -21 air_jump,
    Dash -19 dash,
    Land -23 land,
    Splash -20 splash,
    Shrink -23 shrink,
    Grow -23 grow,
    Hurt -14 hurt,
    Death -14 death,
    Shoot -23 shoot,
    ShotSpent -30 shot_spent,
    Hit -18 hit,
    EnemyShoot -22 enemy_shoot,
    EnemyLeap -23 enemy_leap,
    EnemyDeath -17 enemy_death,
    GuardianRoar -13 guardian_roar,
    GuardianAttack -16 guardian_attack,
    GuardianStomp -14 guardian_stomp,
    GuardianDefeat -13 guardian_defeat,
    Coin -22 coin,
    Gem -19 gem,
    Chest -17 chest,
    Heart -16 heart,
    Key -15 key_found,
    Ability -14 ability,
    Door -19 door,
    Locked -20 locked,
    Barrier -15 barrier,
    Lever -19 lever,
    Shrine -18 shrine,
    Teleport -18 teleport,
    Victory -14 victory,
    MenuMove -27 menu_move,
    MenuAccept -22 menu_accept,
    Cling -26 cling,
    Slide -33 slide,
    WallKick -21 wall_kick,
    GlideOpen -23 glide_open,
    GlideWind -34 glide_wind,
    GrappleThrow -20 grapple_throw,
    GrappleRelease -22 grapple_release,
    HookInReach -32 hook_in_reach,
    Spring -18 spring,
    LedgeShake -22 ledge_shake,
    LedgeFall -20 ledge_fall,
    LedgeBack -29 ledge_back,
    MoverStart -30 mover_start,
    MoverStop -30 mover_stop,
    Updraft -26 updraft,
    Rung -30 rung,
    JetWarning -25 jet_warning,
    JetBurn -22 jet_burn,
    Saw -28 saw,
    Refill -19 refill,
    RefillBack -29 refill_back,
    Current -29 current,
    SwitchPress -19 switch_press,
    SwitchWarning -23 switch_warning,
    SwitchBack -20 switch_back,
    Secret -17 secret,
}

fn step(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.6, hiss(900.0, 400.0, 0.05)).add(0.0, 1.0, tone(190.0, 110.0, 0.045))
}

fn jump(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, tone(250.0, 720.0, 0.14)).add(0.0, 0.25, buzz(250.0, 720.0, 0.14)).add(
        0.0,
        0.2,
        hiss(700.0, 1500.0, 0.06),
    )
}

fn air_jump(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.8, tone(400.0, 900.0, 0.1)).add(0.05, 0.7, tone(600.0, 1500.0, 0.16)).add(
        0.0,
        0.4,
        hiss(1000.0, 2800.0, 0.22).with_tremolo(28.0),
    )
}

fn dash(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, hiss(2800.0, 500.0, 0.26).with_attack(0.1)).add(
        0.0,
        0.6,
        tone(320.0, 90.0, 0.16),
    )
}

fn land(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, tone(190.0, 60.0, 0.1)).add(0.0, 0.45, hiss(800.0, 250.0, 0.09))
}

fn splash(it: EffectBuilder) -> EffectBuilder {
    let bubbles = [(0.02, 260.0), (0.11, 520.0), (0.17, 410.0), (0.26, 700.0)];
    let mut wash = it.add(0.0, 0.8, hiss(2200.0, 600.0, 0.38).with_attack(0.05));
    for (start, pitch) in bubbles {
        wash = wash.add(start, 0.6 - start, tone(pitch, 2.2 * pitch, 0.08));
    }
    wash
}

fn shrink(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, tone(900.0, 320.0, 0.17).with_tremolo(30.0))
}

fn grow(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, tone(320.0, 900.0, 0.17).with_tremolo(30.0).with_attack(0.3))
}

fn hurt(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, buzz(560.0, 130.0, 0.28).with_tremolo(36.0))
        .add(0.0, 0.7, hiss(1900.0, 400.0, 0.13))
        .add(0.0, 0.7, tone(160.0, 50.0, 0.16))
}

fn death(it: EffectBuilder) -> EffectBuilder {
    hurt(it).tune(0.2, 0.35, harp, 0.13, "b4 a4 f#4 d4 b3+b2").echo(1.2)
}

fn shoot(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, tone(1150.0, 300.0, 0.11)).add(0.0, 0.35, hiss(2400.0, 900.0, 0.08))
}

fn shot_spent(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, hiss(2600.0, 1300.0, 0.06))
}

fn hit(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, buzz(360.0, 120.0, 0.09)).add(0.0, 0.7, hiss(2200.0, 800.0, 0.05))
}

fn enemy_shoot(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.5, hiss(700.0, 1700.0, 0.07)).add(0.01, 1.0, buzz(170.0, 460.0, 0.12))
}

fn enemy_leap(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, buzz(120.0, 330.0, 0.2).with_tremolo(42.0))
}

fn enemy_death(it: EffectBuilder) -> EffectBuilder {
    hit(it).add(0.02, 0.8, hiss(1500.0, 200.0, 0.32)).add(0.05, 0.6, tone(330.0, 1100.0, 0.1))
}

fn guardian_roar(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, buzz(118.0, 62.0, 1.4).with_attack(0.15).with_tremolo(27.0))
        .add(0.0, 0.7, buzz(171.0, 88.0, 1.3).with_attack(0.2).with_tremolo(33.0))
        .add(0.0, 0.7, hiss(850.0, 260.0, 1.4).with_attack(0.15).with_tremolo(27.0))
        .echo(1.2)
}

fn guardian_attack(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, buzz(110.0, 380.0, 0.55).with_attack(0.7).with_tremolo(19.0)).add(
        0.0,
        0.4,
        hiss(300.0, 1800.0, 0.55).with_attack(0.7),
    )
}

fn guardian_stomp(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, buzz(120.0, 36.0, 0.36)).add(0.0, 0.7, hiss(600.0, 90.0, 0.55))
}

fn guardian_defeat(it: EffectBuilder) -> EffectBuilder {
    let mut blasts = guardian_stomp(it);
    for start in [0.17, 0.36, 0.6] {
        blasts = blasts.add(start, 0.7, hiss(1300.0 - 900.0 * start, 110.0, 0.45));
    }
    blasts
        .add(0.0, 0.6, buzz(260.0, 45.0, 1.3).with_tremolo(22.0))
        .tune(1.1, 0.25, horn, 0.2, "g3+b3+d4 a3+c#4+e4 a3+d4+f#4")
        .echo(1.5)
}

fn coin(it: EffectBuilder) -> EffectBuilder {
    it.tune(0.0, 1.0, marimba, 0.04, "a5 e6")
}

fn gem(it: EffectBuilder) -> EffectBuilder {
    it.tune(0.0, 1.0, bell, 0.045, "f#5 a5 d6 e6").echo(0.6)
}

fn chest(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.9, buzz(130.0, 230.0, 0.2).with_attack(0.4).with_tremolo(48.0))
        .tune(0.16, 0.7, bell, 0.055, "d5 f#5 a5 b5 d6+a5")
        .echo(0.8)
}

fn heart(it: EffectBuilder) -> EffectBuilder {
    it.tune(0.0, 1.0, harp, 0.1, "g4+b4 a4+d5 b4+g5 d5+f#5+a5").echo(1.0)
}

/// The first notes of the meadow's tune, which the greater fanfares carry on.
fn key_found(it: EffectBuilder) -> EffectBuilder {
    it.tune(0.0, 1.0, bell, 0.11, "d5 f#5 a5 b5 a5+d6")
        .tune(0.0, 0.5, harp, 0.22, "d4 g4 d4+f#4+a4")
        .echo(1.2)
}

fn ability(it: EffectBuilder) -> EffectBuilder {
    it.tune(0.0, 0.5, harp, 0.045, "d3 a3 d4 e4 f#4 a4 d5")
        .tune(0.32, 0.8, horn, 0.15, "d4+a3 f#4+d4 a4+f#4 b4+g4")
        .tune(1.22, 0.7, horn, 0.25, "d5+a4+f#4+d3")
        .tune(1.22, 0.35, bell, 0.08, "d5 f#5 a5 d6 f#6")
        .echo(1.6)
}

fn door(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.6, buzz(420.0, 300.0, 0.04))
        .add(0.03, 0.7, hiss(220.0, 520.0, 0.4).with_attack(0.3).with_tremolo(24.0))
        .add(0.32, 0.9, tone(150.0, 65.0, 0.13))
}

fn locked(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, buzz(196.0, 185.0, 0.09)).add(0.11, 1.0, buzz(147.0, 139.0, 0.15))
}

fn barrier(it: EffectBuilder) -> EffectBuilder {
    let chips = [(0.0, 2600.0), (0.09, 1500.0), (0.17, 2000.0), (0.28, 1100.0), (0.37, 1600.0)];
    let mut crash =
        it.add(0.0, 1.0, tone(170.0, 45.0, 0.24)).add(0.0, 0.8, hiss(1200.0, 160.0, 0.5));
    for (start, pitch) in chips {
        crash = crash.add(start, 0.6 - start, hiss(pitch, pitch / 2.0, 0.05));
    }
    crash
}

fn lever(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.7, hiss(1100.0, 1900.0, 0.17).with_attack(0.5).with_tremolo(34.0))
        .add(0.15, 1.0, buzz(220.0, 90.0, 0.1))
        .tune(0.15, 0.4, marimba, 0.05, "a4")
}

fn shrine(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.4, hiss(300.0, 1100.0, 0.45).with_attack(0.3))
        .tune(0.0, 0.35, strings, 0.2, "d4+a4+e5")
        .tune(0.1, 0.7, bell, 0.17, "a4 e5 f#5")
        .echo(1.6)
}

fn teleport(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, tone(200.0, 1800.0, 0.55).with_attack(0.5).with_tremolo(21.0))
        .add(0.0, 0.3, hiss(400.0, 3400.0, 0.55).with_attack(0.6))
        .tune(0.34, 0.35, bell, 0.05, "e6 b5 a5")
        .echo(1.0)
}

fn victory(it: EffectBuilder) -> EffectBuilder {
    it.tune(0.0, 0.9, horn, 0.18, "d4 f#4 a4 b4")
        .tune(1.08, 0.9, horn, 0.18, "a4 b4 c#5 e5")
        .tune(2.16, 0.9, horn, 0.45, "d5+f#5")
        .tune(0.0, 0.4, horn, 0.54, "d3+a3 g3+d4 e3+b3 a3+e4 d3+a3+f#4")
        .tune(2.16, 0.45, bell, 0.09, "d5 f#5 a5 d6 a5 d6 f#6 a6")
        .echo(2.0)
}

fn menu_move(it: EffectBuilder) -> EffectBuilder {
    it.tune(0.0, 1.0, marimba, 0.012, "a5")
}

fn menu_accept(it: EffectBuilder) -> EffectBuilder {
    it.tune(0.0, 1.0, marimba, 0.05, "d5 a5")
}

/// A rustle of leaves.
fn cling(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, hiss(3200.0, 1700.0, 0.13).with_tremolo(45.0)).add(
        0.0,
        0.5,
        tone(210.0, 130.0, 0.05),
    )
}

fn slide(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, hiss(2500.0, 2000.0, 0.2).with_attack(0.15).with_tremolo(31.0))
}

fn wall_kick(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.8, tone(200.0, 90.0, 0.05))
        .add(0.0, 0.5, hiss(3000.0, 1400.0, 0.12).with_tremolo(45.0))
        .add(0.02, 1.0, tone(330.0, 880.0, 0.14))
}

/// Cloth that fills with a snap.
fn glide_open(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.6, hiss(500.0, 1700.0, 0.08).with_attack(0.5))
        .add(0.06, 1.0, tone(170.0, 105.0, 0.11))
        .add(0.06, 0.5, hiss(900.0, 450.0, 0.24).with_tremolo(22.0))
}

fn glide_wind(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, hiss(760.0, 600.0, 0.7).with_attack(0.12).with_tremolo(11.0))
}

/// The rope runs out, and the claw rings on the hook.
fn grapple_throw(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.7, hiss(1200.0, 3600.0, 0.07)).tune(0.04, 0.6, bell, 0.02, "e6+b6").add(
        0.06,
        0.45,
        buzz(180.0, 520.0, 0.26).with_attack(0.3).with_tremolo(55.0),
    )
}

fn grapple_release(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.8, tone(520.0, 1240.0, 0.13)).add(0.0, 0.7, hiss(2600.0, 800.0, 0.22))
}

fn hook_in_reach(it: EffectBuilder) -> EffectBuilder {
    it.tune(0.0, 1.0, marimba, 0.015, "b6")
}

fn spring(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.7, tone(160.0, 70.0, 0.06))
        .add(0.01, 1.0, tone(170.0, 760.0, 0.38).with_tremolo(26.0))
        .add(0.01, 0.3, buzz(255.0, 1140.0, 0.26).with_tremolo(26.0))
}

/// Stones that grind for as long as the ledge holds.
fn ledge_shake(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.7, hiss(2100.0, 1100.0, 0.04)).add(
        0.0,
        1.0,
        hiss(330.0, 620.0, 0.55).with_attack(0.6).with_tremolo(20.0),
    )
}

fn ledge_fall(it: EffectBuilder) -> EffectBuilder {
    let mut fall = it.add(0.0, 1.0, hiss(800.0, 170.0, 0.35));
    for (start, pitch) in [(0.0, 240.0), (0.08, 310.0), (0.15, 200.0), (0.25, 260.0)] {
        fall = fall.add(start, 0.8 - 2.0 * start, tone(pitch, pitch / 2.0, 0.06));
    }
    fall
}

fn ledge_back(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.6, hiss(300.0, 900.0, 0.1)).add(0.06, 1.0, tone(200.0, 290.0, 0.06))
}

/// A ratchet that gathers speed.
fn mover_start(it: EffectBuilder) -> EffectBuilder {
    let clicks = [0.0, 0.11, 0.2, 0.27, 0.33];
    let hum = it.add(0.0, 0.5, buzz(75.0, 110.0, 0.45).with_attack(0.3));
    clicks.into_iter().fold(hum, |it, start| it.add(start, 0.8 - start, hiss(1500.0, 900.0, 0.03)))
}

fn mover_stop(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, buzz(140.0, 75.0, 0.1)).add(0.0, 0.4, hiss(1300.0, 700.0, 0.04))
}

fn updraft(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, hiss(450.0, 1700.0, 0.75).with_attack(0.15)).add(
        0.0,
        0.15,
        tone(440.0, 880.0, 0.7).with_attack(0.4),
    )
}

fn rung(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, tone(430.0, 330.0, 0.045)).add(0.0, 0.3, hiss(1700.0, 1100.0, 0.025))
}

/// Three clicks of a lighter over a rising hiss of gas.
fn jet_warning(it: EffectBuilder) -> EffectBuilder {
    let gas = it.add(0.0, 0.5, hiss(1500.0, 3400.0, 0.52).with_attack(0.8));
    let clicks = [0.0, 0.16, 0.32];
    clicks.into_iter().fold(gas, |it, start| it.add(start, 0.8, buzz(1300.0, 700.0, 0.03)))
}

fn jet_burn(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.7, tone(130.0, 55.0, 0.18))
        .add(0.0, 1.0, hiss(620.0, 240.0, 0.9).with_attack(0.05).with_tremolo(23.0))
        .add(0.0, 0.3, hiss(2400.0, 1300.0, 0.7))
}

/// A whine, which is played over and over while a blade is near.
fn saw(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.7, buzz(700.0, 660.0, 0.4).with_attack(0.2).with_tremolo(62.0)).add(
        0.0,
        0.6,
        hiss(3400.0, 3000.0, 0.4).with_attack(0.2).with_tremolo(62.0),
    )
}

fn refill(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.9, tone(500.0, 1400.0, 0.05)).tune(0.03, 0.6, harp, 0.035, "a5 d6 a6").echo(0.5)
}

fn refill_back(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, tone(590.0, 1175.0, 0.12).with_attack(0.3))
}

fn current(it: EffectBuilder) -> EffectBuilder {
    let mut rush = it.add(0.0, 1.0, hiss(330.0, 520.0, 0.7).with_attack(0.12).with_tremolo(7.0));
    for (start, pitch) in [(0.05, 300.0), (0.22, 440.0), (0.36, 350.0)] {
        rush = rush.add(start, 0.35, tone(pitch, 1.9 * pitch, 0.06));
    }
    rush
}

fn switch_press(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 1.0, buzz(260.0, 110.0, 0.07)).tune(0.04, 0.7, marimba, 0.07, "d5 b5")
}

/// One tick of the clock that runs out.
fn switch_warning(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.5, hiss(3000.0, 2200.0, 0.02)).tune(0.0, 1.0, marimba, 0.02, "e6")
}

fn switch_back(it: EffectBuilder) -> EffectBuilder {
    it.tune(0.0, 0.7, marimba, 0.07, "b5 d5").add(0.0, 1.0, buzz(170.0, 65.0, 0.14))
}

/// Stones slide away, and a chime climbs.
fn secret(it: EffectBuilder) -> EffectBuilder {
    it.add(0.0, 0.45, hiss(700.0, 200.0, 0.3))
        .tune(0.05, 0.8, bell, 0.075, "b5 f#5 a5 e6 d6+a6")
        .echo(1.1)
}
