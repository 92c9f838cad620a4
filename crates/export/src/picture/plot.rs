//! Histograms and curves, side by side in one picture.

use keyhollow_assets::art;
use keyhollow_world::{Pos, Rect, Size};

use super::canvas::{RgbCanvas, mix};
use super::card_grid::{self, GAP};
use super::palette::{BACKGROUND, CYAN, DIM_TEXT, FOREGROUND, GOLD};

const CARD_SIZE: Size = Size::new(348, 200);
/// The part of a card that holds its bars.
const BAR_AREA: Rect = Rect::new(Pos::new(GAP, 46), Size::new(CARD_SIZE.width - 2 * GAP, 120));
/// The most bars of a histogram.
const BAR_LIMIT: f64 = 27.0;

/// A sheet of small charts, yet to be drawn.
pub struct Plot {
    caption: String,
    cards: Vec<RgbCanvas>,
}

impl Plot {
    /// A sheet with no charts.
    pub fn new(caption: &str) -> Self {
        Self { caption: caption.to_owned(), cards: Vec::new() }
    }

    /// Adds a histogram of values, each with how often it was seen, and marks their median.
    pub fn histogram(&mut self, name: &str, counts: &[(f64, u64)], median: f64) {
        let values = || counts.iter().map(|&(value, _)| value);
        let (least, most) = (values().fold(median, f64::min), values().fold(median, f64::max));
        // With whole numbers, each bar must span equally many, or some would be falsely tall.
        let (step, bars) = if least == most || values().all(|value| value.fract() == 0.0) {
            let step = ((most - least + 1.0) / BAR_LIMIT).ceil();
            (step, ((most - least + 1.0) / step).ceil())
        } else {
            ((most - least) / BAR_LIMIT, BAR_LIMIT)
        };
        let bar_of = |value: f64| ((value - least) / step).min(bars - 1.0) as usize;
        let mut heights = vec![0; bars as usize];
        counts.iter().for_each(|&(value, count)| heights[bar_of(value)] += count);
        let tallest = heights.iter().copied().max().unwrap_or_default().max(1);

        let mut card = empty_card(name, &median.to_string());
        for (index, &count) in heights.iter().enumerate().filter(|&(_, &count)| count > 0) {
            card.fill(
                bar(index, heights.len(), 0.0, count as f64 / tallest as f64),
                mix(CYAN, BACKGROUND, 35),
            );
        }
        let middle = bar(bar_of(median), heights.len(), 0.0, 0.0).centre().x;
        card.fill(
            Rect::spanning(
                Pos::new(middle, BAR_AREA.min.y - 4),
                Pos::new(middle + 1, BAR_AREA.max.y),
            ),
            GOLD,
        );
        let first = bar(0, heights.len(), 0.0, 0.0).min.x;
        if least == most {
            axis_label(&mut card, BAR_AREA.centre().x, &least.to_string());
        } else {
            axis_label(&mut card, first, &least.to_string());
            axis_label(&mut card, CARD_SIZE.width - first, &most.to_string());
        }
        self.cards.push(card);
    }

    /// Adds a curve of numbered steps, each with a low, a middle and a high value from 0 up.
    pub fn curve(&mut self, name: &str, steps: &[[f64; 3]]) {
        let most = steps.iter().map(|step| step[2]).fold(0.0, f64::max);
        let mut card = empty_card(name, &format!("0 to {most}"));
        let mut before = None;
        for (index, step) in steps.iter().enumerate() {
            let [low, middle, high] = step.map(|value| if most > 0.0 { value / most } else { 0.0 });
            card.blend(bar(index, steps.len(), low, high), CYAN, 25);
            let point = bar(index, steps.len(), middle, middle).centre();
            card.dotted_line(before.replace(point).unwrap_or(point), point, 2, GOLD);
            card.rounded_square(point, 4, 4, GOLD);
            axis_label(&mut card, point.x, &(index + 1).to_string());
        }
        self.cards.push(card);
    }

    /// The bytes of a PNG file.
    pub fn png(&self) -> Vec<u8> {
        card_grid::png_of_cards(&self.caption, &Vec::from_iter(&self.cards))
    }
}

/// A chart with nothing in it but its name, a figure and its axis.
fn empty_card(name: &str, figure: &str) -> RgbCanvas {
    let mut card = RgbCanvas::new(CARD_SIZE.width, CARD_SIZE.height, BACKGROUND);
    card.text(Pos::new(GAP, GAP), name, 2, FOREGROUND);
    card.text(Pos::new(CARD_SIZE.width - GAP - text_width(figure), GAP), figure, 2, GOLD);
    card.fill(
        Rect::new(
            Pos::new(BAR_AREA.min.x, BAR_AREA.max.y + 1),
            Size::new(BAR_AREA.size().width, 1),
        ),
        DIM_TEXT,
    );
    card
}

/// The pixels of one of `count` bars, from the height `low` to `high`. A height of 1 is the top.
fn bar(index: usize, count: usize, low: f64, high: f64) -> Rect {
    let Size { width, height } = BAR_AREA.size();
    let pitch = (width / count as i32).min(60);
    let left = BAR_AREA.min.x + (width - pitch * count as i32) / 2 + pitch * index as i32;
    let row = |share: f64| BAR_AREA.max.y - (share * f64::from(height - 1)) as i32;
    Rect::spanning(Pos::new(left + 1, row(high)), Pos::new(left + pitch - 2, row(low)))
}

/// Writes under the axis, as nearly centred on a column as fits.
fn axis_label(card: &mut RgbCanvas, column: i32, text: &str) {
    let left =
        (column - text_width(text) / 2).min(CARD_SIZE.width - GAP - text_width(text)).max(GAP);
    card.text(Pos::new(left, BAR_AREA.max.y + 6), text, 2, DIM_TEXT);
}

fn text_width(text: &str) -> i32 {
    2 * art::text_width(text) as i32
}
