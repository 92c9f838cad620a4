//! Tilesets, and the cells that tiles show.

use keyhollow_assets::art::{self, Picture, TILE, TilemapLayer};
use keyhollow_world::{Biome, Grid, Pos, Rect, Size, Tile};

/// A well under the sky, a hall with platforms and spikes, and a pool.
const PLAN: &str = "\
........................
........................
#####.....##############
#####.....##############
#####.....##############
#####.....##############
#......................#
#......................#
#......................#
#===.......====........#
#......................#
#......................#
######^^####~~~~~~~~####
############~~~~~~~~####
############~~~~~~~~####
########################";
const SIZE: Size = Size::new(24, 16);

/// The plan, so many times side by side: decoration depends on the place.
pub(crate) fn rooms(count: i32) -> Grid<Tile> {
    let rows: Vec<_> = PLAN.lines().map(str::as_bytes).collect();
    let bounds = Rect::new(Pos::default(), Size::new(count * SIZE.width, SIZE.height));
    let mut tiles = Grid::filled(bounds, Tile::Air);
    for at in bounds.tiles() {
        let symbol = char::from(rows[at.y as usize][(at.x % SIZE.width) as usize]);
        tiles[at] = Tile::ALL.into_iter().find(|tile| tile.symbol() == symbol).unwrap();
    }
    tiles
}

pub(crate) fn cut(tileset: &Picture, cell: u32) -> Picture {
    let (left, top) = (cell as i32 % 16 * TILE, cell as i32 / 16 * TILE);
    Picture::from_fn(16, 16, |x, y| tileset.pixel(left + x, top + y))
}

#[test]
fn terrain_and_water_show_exactly_where_they_are() {
    let tiles = rooms(2);
    for &biome in Biome::ALL {
        for at in tiles.bounds().tiles() {
            let shows = |layer| art::cell(biome, layer, &tiles, at).is_some();
            assert_eq!(
                shows(TilemapLayer::Terrain),
                !matches!(tiles[at], Tile::Air | Tile::Water),
                "{at}"
            );
            assert_eq!(shows(TilemapLayer::Water), tiles[at] == Tile::Water, "{at}");
            assert!(
                tiles[at] != Tile::Solid
                    || !(shows(TilemapLayer::Decor) || shows(TilemapLayer::Fringe)),
                "{at}"
            );
        }
    }
}

#[test]
fn every_biome_has_lights_and_cells_that_move() {
    let tiles = rooms(8);
    for &biome in Biome::ALL {
        assert!(
            tiles.bounds().tiles().any(|at| art::glow(biome, &tiles, at).is_some()),
            "{biome:?}"
        );
        for layer in [TilemapLayer::Decor, TilemapLayer::Water] {
            let (tileset, mut moving) = (art::tileset(biome, layer), 0);
            for cell in tiles.bounds().tiles().filter_map(|at| art::cell(biome, layer, &tiles, at))
            {
                let Some(animation) = art::tile_animation(biome, layer, cell) else { continue };
                let frames = u32::from(cell)..u32::from(cell) + animation.frames;
                assert!(frames.end <= if layer == TilemapLayer::Water { 16 } else { 256 });
                assert!(
                    frames
                        .into_iter()
                        .any(|frame| cut(&tileset, frame) != cut(&tileset, cell.into()))
                );
                moving += 1;
            }
            assert!(moving > 0, "{biome:?} {layer:?}");
        }
    }
}

#[test]
fn a_back_wall_hides_the_sky_under_the_ground_and_nowhere_else() {
    let tiles = rooms(1);
    let wall = |x, y| art::surface_back_cell(&tiles, Pos::new(x, y));
    let tileset = art::tileset(Biome::Meadow, TilemapLayer::Back);
    for (x, y) in [(7, 4), (4, 4), (18, 8)] {
        let picture = cut(&tileset, wall(x, y).unwrap().into());
        assert!(picture.rgba().chunks(4).all(|pixel| pixel[3] == 255), "{x}, {y}");
    }
    assert!((0..SIZE.width).all(|x| wall(x, 1).is_none()));
}

#[test]
fn nothing_far_away_shows_through_a_lake() {
    let (mut tiles, at) = (rooms(1), Pos::new(7, 1));
    [at, at.offset(0, -1)].into_iter().for_each(|at| tiles[at] = Tile::Water);
    let cell = art::surface_back_cell(&tiles, at).unwrap();
    let picture = cut(&art::tileset(Biome::Meadow, TilemapLayer::Back), cell.into());
    assert!(picture.rgba().chunks(4).all(|pixel| pixel[3] == 255));
}

#[test]
fn a_platform_hangs_by_its_free_ends_alone() {
    let tiles = rooms(1);
    let over = |x| art::cell(Biome::Ruins, TilemapLayer::Decor, &tiles, Pos::new(x, 8));
    assert!(over(3).is_some());
    assert_eq!([11, 14].map(over), [over(3); 2]);
    assert!([1, 2, 13].into_iter().all(|x| over(x) != over(3)));
}

#[test]
fn a_crawlway_is_not_walled_up() {
    let mut tiles = rooms(1);
    let way = [(0, 11), (1, 13), (2, 13), (3, 13), (3, 12)].map(|(x, y)| Pos::new(x, y));
    way.iter().for_each(|&at| tiles[at] = Tile::Air);
    let wall = |at| art::cell(Biome::Ruins, TilemapLayer::Back, &tiles, at);
    assert_eq!(way.map(wall), [None; 5]);
    assert!(wall(Pos::new(1, 6)).is_some());
}

#[test]
fn a_terrain_cell_tells_its_tile() {
    let tiles = rooms(2);
    for at in tiles.bounds().tiles() {
        let cell = art::cell(Biome::Ember, TilemapLayer::Terrain, &tiles, at);
        assert!(cell.is_none_or(|cell| art::terrain_kind(cell) == tiles[at]), "{at}");
    }
}

#[test]
fn water_has_no_second_surface_under_the_first_beside_a_lower_pool() {
    let mut tiles = Grid::filled(Rect::new(Pos::default(), Size::new(12, 6)), Tile::Air);
    // The pool's first column is a tile lower than the rest.
    for at in tiles.bounds().tiles().filter(|at| at.y > i32::from(at.x == 0)) {
        tiles[at] = Tile::Water;
    }
    let cell = |x, y| art::cell(Biome::Cistern, TilemapLayer::Water, &tiles, Pos::new(x, y));
    let surface = cell(11, 1);
    assert!(surface.is_some() && cell(0, 2) == surface);
    assert!((1..12).all(|x| cell(x, 1) == surface && cell(x, 2) != surface));
}
