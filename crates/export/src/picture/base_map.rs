//! The map under a picture's markers: a world's tiles, or a bare layout's rooms.

use keyhollow_world::file::Contents;
use keyhollow_world::{Layout, RoomMap, World};

use super::canvas::RgbCanvas;
use super::layout_map::LayoutMap;
use super::overlay::MapOverlay;
use super::projection::Projection;
use super::{world_overlay, world_tiles};
use crate::ExportError;

pub(super) enum BaseMap<'a> {
    World(&'a World, RoomMap),
    Layout(&'a Layout, LayoutMap),
}

impl<'a> BaseMap<'a> {
    pub(super) fn of(contents: &'a Contents) -> Result<Self, ExportError> {
        Ok(match contents {
            Contents::World(world) => Self::World(world, RoomMap::new(world)),
            Contents::Layout(layout) => Self::Layout(layout, LayoutMap::of(layout)?),
        })
    }

    /// The map's size, and what is to be marked on it.
    pub(super) fn overlay(&self) -> MapOverlay {
        match self {
            Self::World(world, rooms) => world_overlay::overlay(world, rooms),
            Self::Layout(layout, map) => map.overlay(layout),
        }
    }

    pub(super) fn paint(&self, canvas: &mut RgbCanvas, projection: Projection) {
        match self {
            Self::World(world, rooms) => {
                world_tiles::paint(canvas, projection, world, rooms, world.tiles.bounds())
            }
            Self::Layout(layout, map) => map.paint(canvas, projection, layout),
        }
    }
}
