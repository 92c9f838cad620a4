//! What worlds and bare layouts have in common, to whoever draws them.

use keyhollow_world::RoomMap;
use keyhollow_world::file::Contents;

use super::canvas::Canvas;
use super::chart::Chart;
use super::rooms::Floor;
use super::tiles;
use super::view::View;
use crate::ExportError;

type Ground<'a> = Box<dyn FnOnce(&mut Canvas, View) + 'a>;

pub(super) struct Painting<'a> {
    pub chart: Chart,
    /// Paints what lies under the chart's marks.
    pub ground: Ground<'a>,
}

impl<'a> Painting<'a> {
    pub(super) fn of(contents: &'a Contents) -> Result<Self, ExportError> {
        Ok(match contents {
            Contents::World(world) => {
                let rooms = RoomMap::new(world);
                Self {
                    chart: tiles::chart(world, &rooms),
                    ground: Box::new(move |canvas, view| tiles::paint(canvas, view, world, &rooms)),
                }
            }
            Contents::Layout(layout) => {
                let floor = Floor::of(layout)?;
                Self {
                    chart: floor.chart(layout),
                    ground: Box::new(move |canvas, view| floor.paint(canvas, view, layout)),
                }
            }
        })
    }
}
