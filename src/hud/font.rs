//! Makes TrueType fonts of the pixel font, since that is what Bevy's text takes.
//!
//! Bevy draws no outline round text, so there are two: the letters, and the dark rim round them.

use std::collections::BTreeSet;
use std::error::Error;

use bevy::asset::uuid_handle;
use bevy::prelude::*;
use bevy::text::FontCx;
use bevy_egui::egui::FontDefinitions;
use fontique::Script;
use keyhollow_assets::art::{self, Glyph, LINE_HEIGHT};
use read_fonts::tables::glyf::CurvePoint;
use write_fonts::FontBuilder;
use write_fonts::tables::cmap::Cmap;
use write_fonts::tables::glyf::{Contour, GlyfLocaBuilder, SimpleGlyph};
use write_fonts::tables::head::Head;
use write_fonts::tables::hhea::Hhea;
use write_fonts::tables::hmtx::{Hmtx, LongMetric};
use write_fonts::tables::maxp::Maxp;
use write_fonts::tables::name::{Name, NameRecord};
use write_fonts::types::{GlyphId, NameId};

pub(super) const LETTERS: Handle<Font> = uuid_handle!("6b1c0c5e-6f0a-4c57-9a55-0d3f4c1e7a01");
pub(super) const RIMS: Handle<Font> = uuid_handle!("6b1c0c5e-6f0a-4c57-9a55-0d3f4c1e7a02");

/// The font size at which a pixel of a glyph is one pixel of the HUD.
pub(super) const SIZE: f32 = 10.0;
/// A power of two, so that scaling to whole pixels is exact.
const UNITS_PER_PIXEL: i32 = 64;
/// From the top of a line to the baseline: the rim, and a capital letter.
const ASCENT: i32 = 1 + Glyph::CAPITAL_HEIGHT;

/// The scripts in which a character that the pixel font lacks is taken from a smooth one.
const FALLBACK_SCRIPTS: [[u8; 4]; 4] = [*b"Latn", *b"Grek", *b"Cyrl", *b"Zyyy"];

type Pixels = BTreeSet<(i32, i32)>;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, (add_pixel_fonts, add_fallback_font));
}

fn add_pixel_fonts(mut fonts: ResMut<Assets<Font>>) -> Result {
    fonts.insert(&LETTERS, Font::from_bytes(true_type("Keyhollow", |pixels| pixels)?))?;
    fonts.insert(&RIMS, Font::from_bytes(true_type("Keyhollow Rims", rim)?))?;
    Ok(())
}

/// egui's monospace font is in the program anyway, and has Greek and Cyrillic.
fn add_fallback_font(mut context: ResMut<FontCx>) -> Result {
    let fonts = FontDefinitions::default().font_data;
    let bytes = fonts.get("Hack").ok_or("egui has no font called Hack")?.font.to_vec();
    let families = context.collection.register_fonts(bytes.into(), None);
    for script in FALLBACK_SCRIPTS.map(Script::from_bytes) {
        context.collection.set_fallbacks(script, families.iter().map(|&(family, _)| family));
    }
    Ok(())
}

/// The pixels that lie beside a shape's own.
fn rim(shape: Pixels) -> Pixels {
    let beside = |&(x, y): &(i32, i32)| [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)];
    shape.iter().flat_map(beside).filter(|pixel| !shape.contains(pixel)).collect()
}

/// A square for each pixel. TrueType's y goes up from the baseline.
fn outline(pixels: &Pixels) -> SimpleGlyph {
    let corner = |x: i32, y: i32| {
        // The first column is left for the rim.
        let (x, y) = (x + 1, Glyph::CAPITAL_HEIGHT - y);
        CurvePoint::on_curve(units(x), units(y))
    };
    let square = |&(x, y): &(i32, i32)| {
        Contour::from(vec![corner(x, y), corner(x + 1, y), corner(x + 1, y + 1), corner(x, y + 1)])
    };
    let mut glyph = SimpleGlyph { contours: pixels.iter().map(square).collect(), ..default() };
    glyph.recompute_bounding_box();
    glyph
}

const fn units(pixels: i32) -> i16 {
    (pixels * UNITS_PER_PIXEL) as i16
}

/// A font file whose glyphs are what `restyle` makes of the pixel font's.
fn true_type(
    family: &str,
    restyle: fn(Pixels) -> Pixels,
) -> Result<Vec<u8>, Box<dyn Error + Send + Sync>> {
    // The first glyph stands for any character that no font has.
    let unknown = art::glyphs().filter(|&(character, _)| character == '?');
    let (mut outlines, mut metrics) = (GlyfLocaBuilder::new(), Vec::new());
    for (_, glyph) in unknown.chain(art::glyphs()) {
        let outline = outline(&restyle(glyph.pixels.iter().copied().collect()));
        metrics.push(LongMetric::new(units(glyph.width + 1) as u16, outline.bbox.x_min));
        outlines.add_glyph(&outline)?;
    }
    let (glyf, loca, loca_format) = outlines.build();
    let ids = art::glyphs().zip(1..).map(|((character, _), id)| (character, GlyphId::new(id)));
    let count = metrics.len() as u16;

    let head = Head {
        units_per_em: units(SIZE as i32) as u16,
        index_to_loc_format: loca_format as i16,
        ..default()
    };
    let hhea = Hhea {
        ascender: units(ASCENT).into(),
        descender: units(ASCENT - LINE_HEIGHT as i32).into(),
        number_of_h_metrics: count,
        ..default()
    };
    let (windows, unicode, us_english) = (3, 1, 0x409);
    let family = family.to_owned().into();
    let name = NameRecord::new(windows, unicode, us_english, NameId::FAMILY_NAME, family);
    Ok(FontBuilder::new()
        .add_table(&head)?
        .add_table(&hhea)?
        .add_table(&Maxp::new(count))?
        .add_table(&Name::new(vec![name]))?
        .add_table(&Cmap::from_mappings(ids)?)?
        .add_table(&Hmtx::new(metrics, Vec::new()))?
        .add_table(&glyf)?
        .add_table(&loca)?
        .build())
}
