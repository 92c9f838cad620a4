//! The picture of a world or a bare layout, with its gates and keys marked.
//!
//! A picture has a `BaseMap`, which is tiles for a world and plain rooms for a bare layout. Over
//! that lie the badges of a `MapOverlay`. The title is above it, and the `Legend` below.

mod badge;
mod base_map;
mod canvas;
mod card_grid;
mod card_sheet;
mod close_up;
mod contact_sheet;
mod devices;
mod gate_marker;
mod hazards;
mod layout_map;
mod legend;
mod overlay;
mod palette;
mod plot;
mod projection;
mod world_overlay;
mod world_tiles;

use std::ops::RangeInclusive;

use keyhollow_world::file::Contents;
use keyhollow_world::text::clip;
use keyhollow_world::{KeyId, Layout, Pos, Rect, RoomId, Size};

use crate::{ExportError, png};
use badge::Badge;
use base_map::BaseMap;
use canvas::RgbCanvas;
pub use card_sheet::{Card, card_sheet, card_sheets};
pub use close_up::CloseUp;
pub use contact_sheet::{Thumbnail, contact_sheet};
use legend::{LINE_HEIGHT, Legend};
use palette::{BACKGROUND, DANGER, FOREGROUND, PANEL};
pub use plot::Plot;
use projection::Projection;

const MARGIN: i32 = 28;
const TITLE_HEIGHT: i32 = LINE_HEIGHT + MARGIN / 2;
/// The least width that the title and legend need.
const LEAST_WIDTH: i32 = 720;
/// With no scale given, a map gets the one of these that brings it nearest to [`PREFERRED_SIDE`].
const DEFAULT_SCALES: RangeInclusive<i32> = 4..=12;
/// The pixels along a small map's longer side at which its badges no longer crowd it.
const PREFERRED_SIDE: i32 = 1440;
/// The pixels round a fault that are not dimmed.
const FAULT_RADIUS: i32 = 90;

/// A picture of a world or a bare layout, yet to be drawn.
#[derive(Clone, Debug)]
pub struct MapPicture<'a> {
    contents: &'a Contents,
    scale: Option<u32>,
    faults: Vec<(RoomId, Option<Pos>)>,
    way: &'a [RoomId],
    order: Vec<KeyId>,
}

impl<'a> MapPicture<'a> {
    /// The scales that there are.
    pub const SCALES: RangeInclusive<u32> = 1..=16;

    /// The picture of what a world file holds.
    pub fn of(contents: &'a Contents) -> Self {
        Self { contents, scale: None, faults: Vec::new(), way: &[], order: Vec::new() }
    }

    /// Sets the pixels along a tile; with none, a map gets 4, and a small one up to 12. A map of
    /// over 40 million pixels, or 16,000 a side, gets fewer.
    pub fn scale(self, scale: Option<u32>) -> Self {
        let (least, most) = Self::SCALES.into_inner();
        Self { scale: scale.map(|scale| scale.clamp(least, most)), ..self }
    }

    /// Rings a fault: a tile, or else the middle of one of the layout's rooms.
    pub fn fault(mut self, room: RoomId, tile: Option<Pos>) -> Self {
        self.faults.push((room, tile));
        self
    }

    /// Traces a way through some of the layout's rooms.
    pub fn way(self, way: &'a [RoomId]) -> Self {
        Self { way, ..self }
    }

    /// Numbers some of the layout's keys from 1, in the order that they are fetched.
    pub fn numbered(self, keys: impl IntoIterator<Item = KeyId>) -> Self {
        Self { order: keys.into_iter().collect(), ..self }
    }

    /// The bytes of a PNG file.
    pub fn png(&self) -> Result<Vec<u8>, ExportError> {
        Ok(png(&self.draw(&BaseMap::of(self.contents)?).0))
    }

    fn draw(&self, base_map: &BaseMap<'_>) -> RgbCanvas {
        let layout = self.contents.layout();
        let mut overlay = base_map.overlay();
        for &(room, tile) in &self.faults {
            overlay.add_marker(tile.unwrap_or(overlay.centre_of(room)), Badge::Fault);
        }
        let mut projection = Projection::fitting(overlay.size, self.pixels_per_tile(overlay.size));
        let map = projection.block(Rect::new(Pos::default(), overlay.size)).size();
        let width = map.width.max(LEAST_WIDTH);
        let legend = Legend::new(self.contents, overlay.badges().collect(), &self.order, width);

        let map_area = Rect::new(
            Pos::new(0, TITLE_HEIGHT),
            Size::new(width + 2 * MARGIN, map.height + 2 * MARGIN),
        );
        let height = map_area.max.y + legend.height + MARGIN;
        let mut canvas = RgbCanvas::new(map_area.size().width, height, PANEL);
        canvas.fill(map_area, BACKGROUND);
        projection.origin = map_area.min.offset(MARGIN + (width - map.width) / 2, MARGIN);
        base_map.paint(&mut canvas, projection);
        overlay.draw(&mut canvas, projection, layout, &self.order);

        let faults = overlay.markers.iter().filter(|marker| marker.badge == Badge::Fault);
        let faults: Vec<_> = faults.map(|marker| projection.tile(marker.at).centre()).collect();
        highlight_faults(&mut canvas, map_area, &faults);
        let pixel_of = |room| projection.tile(overlay.centre_of(room)).centre();
        for step in self.way.windows(2) {
            let thickness = projection.zoom() + 1;
            canvas.dotted_line(pixel_of(step[0]), pixel_of(step[1]), thickness, FOREGROUND);
        }

        legend::title(&mut canvas, Pos::new(MARGIN, MARGIN / 4), &self.caption(layout));
        legend.draw(&mut canvas, Pos::new(MARGIN, map_area.max.y + MARGIN / 2), layout);
        canvas
    }

    fn pixels_per_tile(&self, map: Size) -> i32 {
        let (least, most) = DEFAULT_SCALES.into_inner();
        let default = (PREFERRED_SIDE / map.width.max(map.height)).clamp(least, most);
        self.scale.map_or(default, |scale| scale as i32)
    }

    fn caption(&self, layout: &Layout) -> String {
        let counts =
            format!("rooms: {}   keys: {}", layout.room_count(), layout.placed_keys().len());
        match self.contents {
            Contents::World(world) if !world.seed.as_str().is_empty() => {
                format!("seed: {}   {counts}", clip(world.seed.as_str()))
            }
            _ => counts,
        }
    }
}

/// Dims the map but for a ringed disc round each fault, if there are any.
fn highlight_faults(canvas: &mut RgbCanvas, map_area: Rect, faults: &[Pos]) {
    if faults.is_empty() {
        return;
    }
    canvas.dim_except(map_area, BACKGROUND, faults, FAULT_RADIUS);
    for &centre in faults {
        canvas.ring(centre, FAULT_RADIUS, DANGER);
    }
}
