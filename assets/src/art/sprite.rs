//! The sprites that look the same in every world.

use keyhollow_world::Biome;

use super::palette::{Palette, SPRITES};
use super::sheet::SPRITE_SHEET;
use super::tiles::BiomeArt;
use super::{Animation, effects};

/// The inks that enemies' coats are drawn in, and those of a biome's palette that replace them.
const COAT_INKS: &[u8] = b"PpvV";
const BIOME_COAT_INKS: &[u8] = b"IJKL";

/// Lists each sprite once, with the name of its drawing or the function that draws it.
macro_rules! sprites {
    (drawn { $($drawn:ident $name:literal,)* } made { $($made:ident $make:ident,)* }) => {
        /// An animation with a name. All face right. Whatever stands has its feet at the middle of
        /// the bottom edge; whatever flies is centred.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Sprite {
            $(#[doc = concat!("The drawing `", $name, "`.")] $drawn,)*
            $(#[doc = concat!("The effect `", stringify!($make), "`.")] $made,)*
        }

        impl Sprite {
            /// Every sprite.
            pub const ALL: &[Self] = &[$(Self::$drawn,)* $(Self::$made,)*];

            /// Its frames.
            pub fn animation(self) -> Animation {
                self.painted(&SPRITES)
            }

            /// An enemy's frames, with its coat in a colour that stands out in a biome.
            pub fn coated(self, biome: Biome) -> Animation {
                let biome_palette = &BiomeArt::of(biome).palette;
                self.painted(&SPRITES.recoloured(COAT_INKS, biome_palette, BIOME_COAT_INKS))
            }

            fn painted(self, palette: &Palette) -> Animation {
                match self {
                    $(Self::$drawn => SPRITE_SHEET.drawing($name).animation(palette),)*
                    $(Self::$made => effects::$make(),)*
                }
            }
        }
    };
}

sprites! {
    drawn {
        HeroIdle "hero_idle",
        HeroRun "hero_run",
        HeroRise "hero_rise",
        HeroFall "hero_fall",
        HeroShrunk "hero_shrunk",
        HeroCrawl "hero_crawl",
        HeroDash "hero_dash",
        HeroHurt "hero_hurt",
        HeroSwim "hero_swim",
        HeroShoot "hero_shoot",
        WalkerWalk "walker_walk",
        FlyerFly "flyer_fly",
        FlyerChase "flyer_chase",
        ShooterIdle "shooter_idle",
        ShooterWindUp "shooter_wind_up",
        ShooterFire "shooter_fire",
        LeaperIdle "leaper_idle",
        LeaperWindUp "leaper_wind_up",
        LeaperLeap "leaper_leap",
        GuardianIdle "guardian_idle",
        GuardianTelegraph "guardian_telegraph",
        GuardianAttack "guardian_attack",
        GuardianHurt "guardian_hurt",
        HeroShot "hero_shot",
        EnemyShot "enemy_shot",
        GuardianShot "guardian_shot",
        Coin "coin",
        Gem "gem",
        ChestShut "chest_shut",
        ChestOpen "chest_open",
        Heart "heart",
        ShrineUnlit "shrine_unlit",
        ShrineLit "shrine_lit",
        TeleporterAsleep "teleporter",
        StopAsleep "stop_asleep",
        StopAwake "stop_awake",
        LeverOff "lever_off",
        LeverOn "lever_on",
        Spark "spark",
        Bubble "bubble",
        HudHeartFull "hud_heart_full",
        HudHeartEmpty "hud_heart_empty",
        HudLantern "hud_lantern",
        MapPlayer "map_player",
        MapShrine "map_shrine",
        MapTeleporter "map_teleporter",
        MapItem "map_item",
        MapGuardian "map_guardian",
        MapLever "map_lever",
        MapGoal "map_goal",
        Cursor "cursor",
        MapCorners "map_corners",
        MapArrowRight "map_arrow_right",
        MapArrowDown "map_arrow_down",
        HeroCling "hero_cling",
        HeroKick "hero_kick",
        HeroGlide "hero_glide",
        HeroPulled "hero_pulled",
        HeroClimb "hero_climb",
        Canopy "canopy",
        Claw "claw",
        Rope "rope",
        HookMark "hook_mark",
        TrialFlag "trial_flag",
        Crack "crack",
    }
    made {
        TeleporterAwake portal,
        Goal goal,
        Dust dust,
        Splash splash,
        Burst burst,
        Ring ring,
    }
}
