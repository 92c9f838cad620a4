//! The ideas that rooms are drawn from. Each gives a shape; gates and ways are built in afterwards.

mod built;
mod natural;
mod wet;

use keyhollow_world::Size;
use serde::Deserialize;

use super::brush::Brush;
use super::script::TerrainScript;
use crate::reader::Count;

/// A design for a room, with its measures in tiles. Each room varies them a little.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) enum Idea {
    /// Vaults on pillars, some of them broken, with galleries between.
    PillaredHall { bay: Count<5, 30> },
    /// A climb on ledges that jut from either wall.
    Shaft { width: Count<10, 60> },
    /// Pits of spikes between short landings.
    SpikeRun { landing: Count<3, 20> },
    /// A great stair.
    Terraces { tread: Count<2, 20> },
    /// Storeys of chambers, with stairwells and doorways.
    Galleries { storey: Count<5, 20> },
    /// A stepped pyramid round a hollow heart.
    Vault { step: Count<2, 8> },
    /// Towers with battlements, and walks between them.
    Ramparts { tower: Count<4, 16> },
    /// A round hall about a hub of rock.
    Rotunda { hub: Count<2, 10> },
    /// A bowl under a dome, with tiers at its sides.
    Arena { tiers: Count<1, 8> },
    /// A bridge on piers over a lake.
    Bridge { span: Count<5, 30> },
    /// Tanks of water, with sluices to dive under.
    Tanks { tank: Count<8, 40> },
    /// Rocks that float in a void.
    Islands { radius: Count<2, 10> },
    /// A cave of stalactites and stalagmites.
    Grotto { spacing: Count<4, 30> },
    /// Round dens, joined by tubes.
    Burrow { radius: Count<3, 12> },
    /// A gorge under a broken walkway.
    Chasm { gap: Count<0, 3> },
    /// A tunnel that winds to and fro.
    Winding { bore: Count<2, 6> },
    /// Whatever a terrain script makes of solid rock.
    Cave { script: TerrainScript },
}

impl Idea {
    /// Its name in a config.
    pub(super) fn name(&self) -> String {
        format!("{self:?}").chars().take_while(char::is_ascii_alphabetic).collect()
    }

    /// Whether a block of this size shows the idea well. A screen is about 32 by 20 tiles, so a
    /// width of 40 takes two screens side by side, and a height of 24 or 30 two on top of each
    /// other.
    pub(super) fn suits(&self, Size { width, height }: Size) -> bool {
        match self {
            Self::Shaft { .. } => height >= 30 && width <= height,
            Self::SpikeRun { .. } | Self::Bridge { .. } | Self::Tanks { .. } => width > height,
            Self::Ramparts { .. } | Self::Vault { .. } => width >= 40,
            Self::Rotunda { .. } => width <= 64 && (24..=40).contains(&height),
            Self::Arena { .. } | Self::Chasm { .. } => width <= 64 && height <= 40,
            _ => true,
        }
    }

    /// The most rows that one drawing should span. A taller block is cut into storeys.
    pub(super) fn tallest(&self) -> i32 {
        match self {
            Self::SpikeRun { .. } | Self::Grotto { .. } | Self::Arena { .. } => 26,
            Self::PillaredHall { .. } | Self::Bridge { .. } | Self::Tanks { .. } => 28,
            Self::Vault { .. } | Self::Ramparts { .. } | Self::Rotunda { .. } => 46,
            Self::Chasm { .. } | Self::Terraces { .. } => 46,
            _ => i32::MAX,
        }
    }

    /// Whether its measures must stay as drawn, so that it takes no erosion.
    pub(super) fn is_exact(&self) -> bool {
        matches!(
            self,
            Self::SpikeRun { .. }
                | Self::Cave { .. }
                | Self::Grotto { .. }
                | Self::Chasm { .. }
                | Self::Burrow { .. }
                | Self::Islands { .. }
        )
    }

    /// Whether its floors are slopes, and not steps that were laid on purpose.
    pub(super) fn is_rough(&self) -> bool {
        matches!(
            self,
            Self::Cave { .. }
                | Self::Grotto { .. }
                | Self::Burrow { .. }
                | Self::Islands { .. }
                | Self::Winding { .. }
                | Self::Rotunda { .. }
                | Self::Terraces { .. }
        )
    }

    /// Whether it may be flooded: it has no water of its own, no spikes, and no floor to fight on.
    pub(super) fn can_flood(&self) -> bool {
        !matches!(
            self,
            Self::SpikeRun { .. } | Self::Bridge { .. } | Self::Tanks { .. } | Self::Arena { .. }
        )
    }

    pub(super) fn draw(&self, brush: &mut Brush<'_>) {
        match self {
            Self::PillaredHall { bay } => built::pillared_hall(brush, bay.get()),
            Self::Shaft { width } => built::shaft(brush, width.get()),
            Self::SpikeRun { landing } => built::spike_run(brush, landing.get()),
            Self::Terraces { tread } => built::terraces(brush, tread.get()),
            Self::Galleries { storey } => built::galleries(brush, storey.get()),
            Self::Vault { step } => built::vault(brush, step.get()),
            Self::Ramparts { tower } => built::ramparts(brush, tower.get()),
            Self::Rotunda { hub } => built::rotunda(brush, hub.get()),
            Self::Arena { tiers } => built::arena(brush, tiers.get()),
            Self::Bridge { span } => wet::bridge(brush, span.get()),
            Self::Tanks { tank } => wet::tanks(brush, tank.get()),
            Self::Islands { radius } => natural::islands(brush, radius.get()),
            Self::Grotto { spacing } => natural::grotto(brush, spacing.get()),
            Self::Burrow { radius } => natural::burrow(brush, radius.get()),
            Self::Chasm { gap } => natural::chasm(brush, gap.get()),
            Self::Winding { bore } => natural::winding(brush, bore.get()),
            Self::Cave { script } => script.draw(brush),
        }
    }
}
