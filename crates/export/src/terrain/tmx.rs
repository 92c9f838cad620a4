//! A map for the Tiled editor, in which a tile's number is its flag.

use keyhollow_terrain::{Flag, Map};

use super::{flags_as_csv, png};

/// A tile's side, in pixels.
const TILE: i32 = 8;
/// Every flag but 0, which Tiled takes for no tile.
const TILES: i32 = 255;
const COLUMNS: i32 = 15;
const TILESET_SIZE: (i32, i32) = (COLUMNS * TILE, TILES / COLUMNS * TILE);

/// The map as a TMX file. It expects [`tileset_png`] beside it, under the name `tileset`.
pub fn tmx(map: &Map, tileset: &str) -> String {
    let (width, height) = (map.width(), map.height());
    let (sheet_width, sheet_height) = TILESET_SIZE;
    let tileset = quick_xml::escape::escape(tileset);
    let [red, green, blue] = super::colour(Flag::EMPTY);
    let cells = flags_as_csv(map, ",\n");
    format!(
        r##"<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" renderorder="right-down" width="{width}" height="{height}" tilewidth="{TILE}" tileheight="{TILE}" infinite="0" backgroundcolor="#{red:02x}{green:02x}{blue:02x}" nextlayerid="2" nextobjectid="1">
 <tileset firstgid="1" name="flags" tilewidth="{TILE}" tileheight="{TILE}" tilecount="{TILES}" columns="{COLUMNS}">
  <image source="{tileset}" width="{sheet_width}" height="{sheet_height}"/>
 </tileset>
 <layer id="1" name="terrain" width="{width}" height="{height}">
  <data encoding="csv">
{cells}
</data>
 </layer>
</map>
"##
    )
}

/// The picture of the tiles that [`tmx`] uses: a plain square for each flag.
pub fn tileset_png() -> Vec<u8> {
    let (width, height) = TILESET_SIZE;
    let mut sheet = Map::new(width, height).expect("the sheet is small");
    for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
        sheet.set(x, y, Flag((1 + y / TILE * COLUMNS + x / TILE) as u8));
    }
    png(&sheet)
}

#[cfg(test)]
mod tests {
    use super::super::colour;
    use super::super::tests::sample;
    use super::*;

    #[test]
    fn a_tile_number_is_its_flag() {
        let file = tmx(&sample(), "a&b.png");
        assert!(file.contains("<data encoding=\"csv\">\n0,4,3,\n1,2,255\n</data>"));
        assert!(file.contains(r#"<image source="a&amp;b.png" width="120" height="136"/>"#));
        let sheet = image::load_from_memory(&tileset_png()).unwrap().into_rgb8();
        assert_eq!(sheet.dimensions(), (120, 136));
        assert_eq!(sheet[(16, 7)].0, colour(Flag::WATER));
        assert_eq!(sheet[(119, 135)].0, colour(Flag(255)));
    }
}
