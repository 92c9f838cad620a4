//! How each biome is carved and who lives in it: the config's `biomes`.

use std::sync::{Arc, LazyLock};

use keyhollow_assets::data::Folder;
use keyhollow_world::{Biome, DeviceKind, EnemyKind};
use serde::Deserialize;

use super::ideas::Idea;
use super::script::TerrainScript;
use super::surface::Opening;
use crate::reader::{
    Count, DataField, DataFile, FieldError, Files, FromWritten, Share, built_in, some_if_written,
    unknown_name,
};

/// How often something is drawn, against the others in its list.
pub(crate) type Weight = Count<1, 1000>;

/// The style of each biome.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct BiomesConfig {
    meadow: Arc<Style>,
    ruins: Arc<Style>,
    crystal: Arc<Style>,
    cistern: Arc<Style>,
    ember: Arc<Style>,
}

impl Default for BiomesConfig {
    fn default() -> Self {
        static BUILT_IN: LazyLock<BiomesConfig> = LazyLock::new(|| BiomesConfig {
            meadow: built_in("meadow"),
            ruins: built_in("ruins"),
            crystal: built_in("crystal"),
            cistern: built_in("cistern"),
            ember: built_in("ember"),
        });
        BUILT_IN.clone()
    }
}

/// The section as it is written. A biome that is left out keeps its built-in style.
#[derive(Default, Deserialize)]
#[serde(rename = "BiomesConfig", default, deny_unknown_fields)]
pub(crate) struct WrittenBiomes {
    #[serde(deserialize_with = "some_if_written")]
    meadow: Option<DataField<Style>>,
    #[serde(deserialize_with = "some_if_written")]
    ruins: Option<DataField<Style>>,
    #[serde(deserialize_with = "some_if_written")]
    crystal: Option<DataField<Style>>,
    #[serde(deserialize_with = "some_if_written")]
    cistern: Option<DataField<Style>>,
    #[serde(deserialize_with = "some_if_written")]
    ember: Option<DataField<Style>>,
}

impl FromWritten for BiomesConfig {
    type Written = WrittenBiomes;

    fn from_written(written: WrittenBiomes, files: &mut Files<'_>) -> Result<Self, FieldError> {
        let mut load = |field, style: Option<DataField<Style>>, default| match style {
            Some(style) => style.load(field, files),
            None => Ok(default),
        };
        let default = Self::default();
        Ok(Self {
            meadow: load("meadow", written.meadow, default.meadow)?,
            ruins: load("ruins", written.ruins, default.ruins)?,
            crystal: load("crystal", written.crystal, default.crystal)?,
            cistern: load("cistern", written.cistern, default.cistern)?,
            ember: load("ember", written.ember, default.ember)?,
        })
    }
}

impl BiomesConfig {
    /// The biomes that a world can begin in: the light ones that have a `surface`, or else those
    /// that have `openings`, or else the meadow.
    pub(crate) fn first_biomes(&self) -> Vec<Biome> {
        let light_with = |has: fn(&Style) -> bool| {
            let all = Biome::ALL.iter().copied();
            let found: Vec<_> = all.filter(|&it| !it.is_dark() && has(self.style(it))).collect();
            (!found.is_empty()).then_some(found)
        };
        light_with(|style| style.surface.is_some())
            .or_else(|| light_with(|style| !style.openings.is_empty()))
            .unwrap_or_else(|| vec![Biome::Meadow])
    }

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
    /// The ways to draw a room that lies open to the sky. With none, it is drawn like any other.
    pub(super) openings: Vec<(Weight, Opening)>,
    /// One script for that room, in place of `openings`.
    #[serde(deserialize_with = "some_if_written")]
    pub(super) surface: Option<TerrainScript>,
    /// How many tiles the rock is bent by.
    pub(super) erosion: Count<0, 3>,
    /// The share of long floors that get spikes.
    pub(super) spikes: Share,
    /// The share of rooms whose lower part is under water.
    pub(super) flood: Share,
    /// The devices that its regions take their themes from.
    pub devices: DeviceNames,
    pub enemies: Vec<(Weight, EnemyKind)>,
}

/// Kinds of device, written as their names.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "Vec<String>")]
pub(crate) struct DeviceNames(pub Vec<DeviceKind>);

impl TryFrom<Vec<String>> for DeviceNames {
    type Error = String;

    fn try_from(names: Vec<String>) -> Result<Self, String> {
        let kind = |name: &String| {
            let known = DeviceKind::ALL.map(DeviceKind::name);
            DeviceKind::named(name).ok_or_else(|| unknown_name("device", name, known))
        };
        names.iter().map(kind).collect::<Result<_, _>>().map(Self)
    }
}

impl Default for Style {
    fn default() -> Self {
        Self {
            ideas: Vec::new(),
            openings: Vec::new(),
            surface: None,
            erosion: Count::new(0),
            spikes: Share::from_thousandths(0),
            flood: Share::from_thousandths(0),
            devices: DeviceNames(DeviceKind::ALL.to_vec()),
            enemies: vec![(Weight::new(1), EnemyKind::Walker)],
        }
    }
}

impl FromWritten for Style {
    type Written = Self;

    fn from_written(style: Self, _: &mut Files<'_>) -> Result<Self, FieldError> {
        if style.surface.is_some() && !style.openings.is_empty() {
            return Err(FieldError::at("surface", "give a surface or openings, not both"));
        }
        Ok(style)
    }
}

impl DataFile for Style {
    const FOLDER: Folder = Folder::Biomes;
}
