//! False walls: open tiles that look like rock until the hero walks into them.

use bevy::prelude::*;
use keyhollow_world::{AreaKind, Grid, Pos, Rect, Tile, World};

use super::{CurrentWorld, EventKind, GameEvent, Hero, Progress};

/// The false walls of a world. Saves know each by its place in the list.
pub(crate) struct FalseWalls {
    /// The blocks of each. Blocks that touch are one wall. One that has been found has none.
    walls: Vec<Vec<Rect>>,
    /// The world's tiles, with rock in those blocks. A world with no false wall needs no copy.
    disguised: Option<Grid<Tile>>,
}

impl FalseWalls {
    pub(super) fn of(world: &World) -> Self {
        let mut walls = Vec::new();
        for design in &world.designs {
            let areas = design.areas.iter().filter(|area| area.kind == AreaKind::FalseWall);
            let blocks = areas.filter_map(|area| area.tiles.intersection(world.tiles.bounds()));
            walls.extend(join_touching(blocks));
        }
        let disguised = (!walls.is_empty()).then(|| {
            let mut tiles = world.tiles.clone();
            walls.iter().flatten().flat_map(|it| it.tiles()).for_each(|at| tiles[at] = Tile::Solid);
            tiles
        });
        Self { walls, disguised }
    }

    pub(super) const fn disguised_tiles(&self) -> Option<&Grid<Tile>> {
        self.disguised.as_ref()
    }

    /// The wall that a tile belongs to, unless that has been found.
    pub(crate) fn at(&self, tile: Pos) -> Option<usize> {
        self.walls.iter().position(|blocks| blocks.iter().any(|block| block.contains(tile)))
    }

    /// Lets a wall's tiles look as they are. A number that is no wall's changes nothing.
    pub(super) fn uncover(&mut self, wall: usize, tiles: &Grid<Tile>) {
        if let (Some(blocks), Some(disguised)) = (self.walls.get_mut(wall), &mut self.disguised) {
            blocks.drain(..).flat_map(Rect::tiles).for_each(|at| disguised[at] = tiles[at]);
        }
    }
}

/// The blocks in groups that touch, side to side or at a corner.
fn join_touching(blocks: impl Iterator<Item = Rect>) -> Vec<Vec<Rect>> {
    let mut groups = Vec::<Vec<Rect>>::new();
    for block in blocks {
        let touches = |group: &mut Vec<Rect>| group.iter().any(|it| it.grown(1).overlaps(block));
        let joined = groups.extract_if(.., touches).flatten().chain([block]).collect();
        groups.push(joined);
    }
    groups
}

pub(super) fn find(
    hero: Single<&Hero>,
    mut current: ResMut<CurrentWorld>,
    mut progress: ResMut<Progress>,
    mut events: MessageWriter<GameEvent>,
) {
    let hidden = hero.player().body().tiles().tiles().find(|&at| current.is_hidden(at));
    if let Some(wall) = hidden.and_then(|at| current.false_walls.at(at)) {
        let CurrentWorld { false_walls, world, .. } = &mut *current;
        false_walls.uncover(wall, &world.tiles);
        progress.false_walls.insert(wall);
        events.write(EventKind::FalseWallFound(wall).at(hero.middle()));
    }
}
