//! The picture of a world or a bare layout, with its gates and keys marked.
//!
//! `tiles` and `rooms` each paint the ground and fill in a `Chart` of what to mark on it; the
//! marks, the title and the legend are then drawn in the same way for both.

mod canvas;
mod cards;
mod chart;
mod contact;
mod legend;
mod painting;
mod palette;
mod plot;
mod rooms;
mod sign;
mod tiles;
mod view;

use std::ops::RangeInclusive;

use keyhollow_world::file::Contents;
use keyhollow_world::text::clip;
use keyhollow_world::{KeyId, Layout, Pos, Rect, RoomId, Size};

use crate::{ExportError, png};
use canvas::Canvas;
use chart::Chart;
pub use contact::{Thumbnail, contact_sheet};
use legend::{LINE, Legend};
use painting::Painting;
use palette::{DANGER, INK, NIGHT, PANEL};
pub use plot::Plot;
use sign::Sign;
use view::View;

const MARGIN: i32 = 28;
/// The least width that the title and legend need.
const NARROWEST: i32 = 720;
/// The pixels across a small map at which its signs no longer crowd it.
const ROOMY: i32 = 1440;
/// The radius of the light round a fault.
const SPOTLIGHT: i32 = 90;

/// A picture of a world or a bare layout, yet to be drawn.
#[derive(Clone, Debug)]
pub struct Picture<'a> {
    contents: &'a Contents,
    scale: Option<u32>,
    faults: Vec<(RoomId, Option<Pos>)>,
    way: &'a [RoomId],
    order: Vec<KeyId>,
}

impl<'a> Picture<'a> {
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
        Ok(png(&self.compose(Painting::of(self.contents)?).0))
    }

    fn compose(&self, Painting { mut chart, ground }: Painting<'_>) -> Canvas {
        let layout = self.contents.layout();
        let middle = |chart: &Chart, room: RoomId| chart.rooms[room.index()].1;
        for &(room, tile) in &self.faults {
            chart.mark(tile.unwrap_or(middle(&chart, room)), Sign::Fault);
        }
        let roomy = (ROOMY / chart.size.width.max(chart.size.height)).clamp(4, 12);
        let view = View::fitting(chart.size, self.scale.map_or(roomy, |scale| scale as i32));
        let map = view.block(Rect::new(Pos::default(), chart.size)).size();
        let width = map.width.max(NARROWEST);
        let has_tiles = matches!(self.contents, Contents::World(_));
        let legend = Legend::new(layout, chart.signs().collect(), has_tiles, &self.order, width);

        let head = LINE + MARGIN / 2;
        let stage =
            Rect::new(Pos::new(0, head), Size::new(width + 2 * MARGIN, map.height + 2 * MARGIN));
        let mut canvas =
            Canvas::new(stage.size().width, stage.max.y + legend.height + MARGIN, PANEL);
        canvas.fill(stage, NIGHT);
        let view =
            View { origin: stage.min.offset(MARGIN + (width - map.width) / 2, MARGIN), ..view };
        ground(&mut canvas, view);
        chart.draw(&mut canvas, view, layout, &self.order);
        let faults = chart.marks.iter().filter(|mark| mark.sign == Sign::Fault);
        let faults: Vec<_> = faults.map(|mark| view.tile(mark.at).centre()).collect();
        if !faults.is_empty() {
            canvas.dim_but(stage, NIGHT, &faults, SPOTLIGHT);
            faults.iter().for_each(|&centre| canvas.ring(centre, SPOTLIGHT, DANGER));
        }
        for step in self.way.windows(2) {
            let [from, to] = [0, 1].map(|end| view.tile(middle(&chart, step[end])).centre());
            canvas.dots(from, to, view.zoom() + 1, INK);
        }
        legend::title(&mut canvas, Pos::new(MARGIN, MARGIN / 4), &self.caption(layout));
        legend.draw(&mut canvas, Pos::new(MARGIN, stage.max.y + MARGIN / 2), layout);
        canvas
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
