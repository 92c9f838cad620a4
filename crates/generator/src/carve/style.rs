//! How each biome is carved and who lives in it: the config's `biomes`.

use std::sync::LazyLock;

use keyhollow_assets::data::Folder;
use keyhollow_world::{Biome, EnemyKind};
use serde::Deserialize;

use super::ideas::Idea;
use super::script::TerrainScript;
use crate::reader::{Count, Data, DataFile, Share};

/// How often something is drawn, against the others in its list.
pub(crate) type Weight = Count<1, 1000>;

/// The style of each biome.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct BiomesConfig {
    meadow: Data<Style>,
    ruins: Data<Style>,
    crystal: Data<Style>,
    cistern: Data<Style>,
    ember: Data<Style>,
}

impl Default for BiomesConfig {
    fn default() -> Self {
        static BUILT_IN: LazyLock<BiomesConfig> = LazyLock::new(|| BiomesConfig {
            meadow: Data::built_in("meadow"),
            ruins: Data::built_in("ruins"),
            crystal: Data::built_in("crystal"),
            cistern: Data::built_in("cistern"),
            ember: Data::built_in("ember"),
        });
        BUILT_IN.clone()
    }
}

impl BiomesConfig {
    pub(crate) fn style(&self, biome: Biome) -> &Style {
        match biome {
            Biome::Ruins => &self.ruins,
            Biome::Crystal => &self.crystal,
            Biome::Cistern => &self.cistern,
            Biome::Ember => &self.ember,
            _ => &self.meadow,
        }
    }
}

/// One biome's way of carving.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Style {
    /// A room that none of them suits is a grotto.
    pub(super) ideas: Vec<(Weight, Idea)>,
    /// Makes a room that lies open to the sky. Without it, such a room is drawn like any other.
    #[serde(deserialize_with = "crate::reader::given")]
    pub(super) surface: Option<TerrainScript>,
    /// How many tiles the rock is bent by.
    pub(super) erosion: Count<0, 3>,
    /// The share of long floors that get spikes.
    pub(super) spikes: Share,
    /// The share of rooms whose lower part is under water.
    pub(super) flood: Share,
    pub enemies: Vec<(Weight, EnemyKind)>,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            ideas: Vec::new(),
            surface: None,
            erosion: Count::new(0),
            spikes: Share::from_thousandths(0),
            flood: Share::from_thousandths(0),
            enemies: vec![(Weight::new(1), EnemyKind::Walker)],
        }
    }
}

impl DataFile for Style {
    const FOLDER: Folder = Folder::Biomes;
}
