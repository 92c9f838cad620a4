//! Reads a map's tile layers as the rows of a world file.

use std::collections::BTreeMap;

use keyhollow_world::text::clip;
use keyhollow_world::{Grid, Pos, Rect, Size, Tile};
use tiled::{ChunkData, LayerTile, Map, TileLayer};

use super::TILE_LIMIT;
use super::properties::name_in_files;

/// The rows of a world file. At each place, the topmost tile that has a type counts.
pub(super) fn rows(map: &Map, layers: &[TileLayer<'_>]) -> Result<Vec<String>, String> {
    let mut size = Size::new(map.width as i32, map.height as i32);
    // The size of an infinite map does not follow what is painted.
    for at in layers.iter().filter(|_| map.infinite()).flat_map(painted_tiles).map(|(at, _)| at) {
        size = Size::new(size.width.max(at.x + 1), size.height.max(at.y + 1));
    }
    if size.width.min(size.height) < 1 || size.width as u64 * size.height as u64 > TILE_LIMIT {
        let (width, height) = (size.width as u32, size.height as u32);
        return Err(format!("the map is {width} by {height}; it may have 1 to {TILE_LIMIT} tiles"));
    }
    let mut tiles = Grid::filled(Rect::new(Pos::default(), size), Tile::Air);
    let mut meanings = BTreeMap::new();
    for (at, tile) in layers.iter().flat_map(painted_tiles) {
        let meaning =
            meanings.entry((tile.tileset_index(), tile.id())).or_insert_with(|| meaning(tile));
        let Some(meaning) = meaning.as_ref().map_err(|reason| format!("tile {at} {reason}"))?
        else {
            continue;
        };
        let outside = || format!("tile {at} lies outside the map, which begins at [0, 0]");
        *tiles.get_mut(at).ok_or_else(outside)? = *meaning;
    }
    Ok(tiles.rows().map(|row| row.iter().map(|tile| tile.symbol()).collect()).collect())
}

/// Every tile that a layer holds.
fn painted_tiles<'map>(layer: &TileLayer<'map>) -> impl Iterator<Item = (Pos, LayerTile<'map>)> {
    let blocks = match layer {
        TileLayer::Finite(layer) => {
            vec![Rect::new(Pos::default(), Size::new(layer.width() as i32, layer.height() as i32))]
        }
        TileLayer::Infinite(layer) => {
            let size = Size::new(ChunkData::WIDTH as i32, ChunkData::HEIGHT as i32);
            let mut chunks: Vec<_> = layer.chunk_data().map(|(chunk, _)| chunk).collect();
            chunks.sort_unstable();
            let block = |(x, y)| Rect::new(Pos::new(x * size.width, y * size.height), size);
            chunks.into_iter().map(block).collect()
        }
    };
    let places = blocks.into_iter().flat_map(Rect::tiles);
    places.filter_map(|at| Some((at, layer.get_tile(at.x, at.y)?)))
}

/// What a tile's type says that it is. One without a type is decoration.
fn meaning(tile: LayerTile<'_>) -> Result<Option<Tile>, String> {
    let known = tile.get_tile().ok_or("is in none of the map's tilesets")?;
    let kind = known.user_type.trim().to_lowercase();
    if kind.is_empty() {
        return Ok(None);
    }
    Tile::ALL.into_iter().find(|&tile| name_in_files(tile) == kind).map(Some).ok_or_else(|| {
        let (kind, kinds) = (clip(&kind), Tile::ALL.map(name_in_files).join(", "));
        format!("has the type \"{kind}\"; a tile layer takes {kinds}, and a thing is an object")
    })
}
