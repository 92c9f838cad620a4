//! A view that is panned by dragging and zoomed by the wheel. Its unit is one tile, with y down.

use bevy_egui::egui::{
    self, Color32, ColorImage, Painter, Pos2, Rect, Response, Sense, TextureHandle, TextureOptions,
    Ui, Vec2, pos2,
};
use keyhollow_world::{Pos, Rect as Tiles};

use super::egui_setup::add_slider;

pub(super) const BACKGROUND: Color32 = Color32::from_rgb(14, 15, 23);
const LEAST_ZOOM: f32 = 0.002;
const MOST_ZOOM: f32 = 64.0;
/// Fitted contents take this share of the view.
const FILLED_SHARE: f32 = 0.94;
/// Scrolling by so many points zooms by a factor of e.
const SCROLL_PER_ZOOM: f32 = 200.0;
/// The most samples along a side of the picture of the tiles in sight.
const SAMPLES: i32 = 1024;

#[derive(Default)]
pub(super) struct PanZoom {
    centre: Pos2,
    /// Points a tile.
    zoom: f32,
    /// Until the user moves it, it shows everything.
    is_moved: bool,
    is_zoomed: bool,
}

/// Where tiles lie on the screen in one frame, and the painter for them.
pub(super) struct PanZoomPainter {
    pub painter: Painter,
    pub centre: Pos2,
    pub zoom: f32,
}

/// A picture of the tiles in sight. However large the world is, it costs one screen.
#[derive(Default)]
pub(super) struct TileImage {
    texture: Option<TextureHandle>,
    /// The tiles that the texture shows, while it is up to date.
    shown: Option<Tiles>,
}

pub(super) fn area(tiles: Tiles) -> Rect {
    let corner = |at: Pos| pos2(at.x as f32, at.y as f32);
    Rect::from_min_max(corner(tiles.min), corner(tiles.max.offset(1, 1)))
}

impl PanZoom {
    /// A view at a fixed zoom, or one that fits its contents.
    pub(super) fn zoomed(zoom: Option<f32>) -> Self {
        Self { zoom: zoom.unwrap_or(1.0), is_zoomed: zoom.is_some(), ..Self::default() }
    }

    pub(super) fn controls(&mut self, ui: &mut Ui) {
        let zoom = egui::Slider::new(&mut self.zoom, 0.25..=MOST_ZOOM).logarithmic(true);
        let zoom = add_slider(ui, zoom.max_decimals(2), "zoom");
        self.is_zoomed |= zoom.on_hover_text("Or turn the wheel. Drag to move.").changed();
        if ui.button("Fit").on_hover_text("Show everything.").clicked() {
            (self.is_moved, self.is_zoomed) = (false, false);
        }
    }

    /// Takes the rest of `ui`, for contents that lie within `bounds`.
    pub(super) fn show(&mut self, ui: &mut Ui, bounds: Rect) -> (PanZoomPainter, Response) {
        let frame = ui.available_rect_before_wrap();
        let response = ui.allocate_rect(frame, Sense::CLICK | Sense::DRAG);
        if !self.is_zoomed {
            let fits =
                (frame.size() * FILLED_SHARE / bounds.size().max(Vec2::splat(1.0))).min_elem();
            self.zoom = fits.clamp(LEAST_ZOOM, MOST_ZOOM);
        }
        if !self.is_moved {
            self.centre = bounds.center();
        }
        let wheel =
            ui.input(|it| it.zoom_delta() * (it.smooth_scroll_delta.y / SCROLL_PER_ZOOM).exp());
        if let Some(pointer) = response.hover_pos().filter(|_| wheel != 1.0 || response.dragged()) {
            let zoom = (self.zoom * wheel).clamp(LEAST_ZOOM, MOST_ZOOM);
            // The tile under the pointer stays under it.
            self.centre += (pointer - frame.center()) * (1.0 / self.zoom - 1.0 / zoom);
            self.centre -= response.drag_delta() / zoom;
            (self.zoom, self.is_moved, self.is_zoomed) = (zoom, true, true);
        }
        let painter = ui.painter_at(frame);
        painter.rect_filled(frame, 0, BACKGROUND);
        (PanZoomPainter { painter, centre: self.centre, zoom: self.zoom }, response)
    }
}

impl PanZoomPainter {
    pub(super) fn at(&self, point: Pos2) -> Pos2 {
        self.painter.clip_rect().center() + (point - self.centre) * self.zoom
    }

    pub(super) fn rect(&self, tiles: Tiles) -> Rect {
        let area = area(tiles);
        Rect::from_min_max(self.at(area.min), self.at(area.max))
    }

    fn tile_at(&self, point: Pos2) -> Pos {
        let at = (self.centre + (point - self.painter.clip_rect().center()) / self.zoom).floor();
        Pos::new(at.x as i32, at.y as i32)
    }
}

impl TileImage {
    /// Says that the colours have changed.
    pub(super) const fn invalidate(&mut self) {
        self.shown = None;
    }

    pub(super) fn paint(
        &mut self,
        tile_painter: &PanZoomPainter,
        bounds: Tiles,
        colour: impl Fn(Pos) -> Color32,
    ) {
        let frame = tile_painter.painter.clip_rect();
        let (min, max) = (tile_painter.tile_at(frame.min), tile_painter.tile_at(frame.max));
        let seen = Tiles {
            min: Pos::new(min.x.max(bounds.min.x), min.y.max(bounds.min.y)),
            max: Pos::new(max.x.min(bounds.max.x), max.y.min(bounds.max.y)),
        };
        let size = seen.size();
        if size.width <= 0 || size.height <= 0 {
            return;
        }
        if self.shown.replace(seen) != Some(seen) {
            let samples = |side: i32| {
                let count = side.min(SAMPLES);
                (0..count)
                    .map(move |at| (i64::from(at) * i64::from(side) / i64::from(count)) as i32)
            };
            let places = samples(size.height)
                .flat_map(|y| samples(size.width).map(move |x| seen.min.offset(x, y)));
            let sides = [size.width, size.height].map(|side| side.min(SAMPLES) as usize);
            let image = ColorImage::new(sides, places.map(colour).collect());
            let style = TextureOptions {
                minification: egui::TextureFilter::Linear,
                ..TextureOptions::NEAREST
            };
            self.texture = Some(tile_painter.painter.ctx().load_texture("tiles", image, style));
        }
        if let Some(texture) = &self.texture {
            let whole = Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));
            tile_painter.painter.image(
                texture.id(),
                tile_painter.rect(seen),
                whole,
                Color32::WHITE,
            );
        }
    }
}
