//! Pours water into the basins a layer at a time, never a drop at a time.

use super::basins::{Basins, OpenRun};
use crate::map::Point;
use crate::{Flag, Map};

/// Where water is: a run, and a column of it.
#[derive(Clone, Copy, Debug)]
pub(super) struct WaterPosition {
    run: usize,
    x: u16,
}

/// How full one layer is.
#[derive(Clone, Copy, Debug)]
struct LayerFill {
    /// How many more cells the layer takes.
    space_left: u32,
    /// Where its first water arrived.
    inlet: Option<WaterPosition>,
    /// For a full layer, itself or a full layer over it: a short cut to the surface.
    higher: u32,
}

/// All the liquid of one flag on a map, always at rest.
pub(super) struct Flow {
    basins: Basins,
    fills: Vec<LayerFill>,
    flag: Flag,
}

impl Flow {
    /// Water looks past this many flooded holes on either side for the nearest dry one, and then
    /// takes any. Without a bound, rain on a comb would take quadratic time.
    const HOLES_SEARCHED: usize = 32;

    /// Takes the liquid of one flag off the map, and lets it come to rest in the basins.
    pub(super) fn take_from(map: &mut Map, flag: Flag) -> Self {
        // Ground can be poured like sand, but what lies there already stays.
        let liquid = if flag.is_ground() { Flag::EMPTY } else { flag };
        let basins = Basins::survey(map, |cell| cell == Flag::EMPTY || cell == liquid);
        let dry = (0..).zip(&basins.layers);
        let fills =
            dry.map(|(higher, layer)| LayerFill { space_left: layer.cells, inlet: None, higher });
        let mut flow = Self { fills: fills.collect(), basins, flag };
        if liquid == Flag::EMPTY {
            return flow;
        }
        for index in 0..flow.basins.runs.len() {
            let run = flow.basins.runs[index];
            let cells = &mut map.row_mut(run.y.into())[run.columns()];
            if let Some(first) = cells.iter().position(|&cell| cell == liquid) {
                let volume = cells.iter().filter(|&&cell| cell == liquid).count();
                cells.fill(Flag::EMPTY);
                let x = run.left + (first + volume / 2) as u16;
                flow.pour(WaterPosition { run: index, x }, volume as u32);
            }
        }
        flow
    }

    /// The place of a spring, unless it is inside something solid.
    pub(super) fn spot(&self, at: Point) -> Option<WaterPosition> {
        Some(WaterPosition { run: self.basins.run_at(at)?, x: at.x as u16 })
    }

    /// Pours `volume` cells at a spot, and returns how many of them found no room.
    pub(super) fn pour(&mut self, mut spot: WaterPosition, mut volume: u32) -> u32 {
        while volume > 0 {
            let layer = self.basins.runs[spot.run].layer as usize;
            let next = if self.fills[layer].space_left == 0 {
                let surface = self.surface(layer);
                let Some(outlet) = self.basins.layers[surface].outlet else { break };
                outlet.upper_run as usize
            } else if let Some(hole) = self.hole(spot, layer) {
                hole
            } else {
                let fill = &mut self.fills[layer];
                let taken = volume.min(fill.space_left);
                fill.space_left -= taken;
                fill.inlet.get_or_insert(spot);
                volume -= taken;
                continue;
            };
            spot = WaterPosition { run: next, x: self.basins.runs[next].nearest(spot.x) };
        }
        volume
    }

    /// The highest full layer over a full one.
    fn surface(&mut self, layer: usize) -> usize {
        let mut top = layer;
        loop {
            while self.fills[top].higher as usize != top {
                top = self.fills[top].higher as usize;
            }
            let outlet = self.basins.layers[top].outlet;
            let over = outlet.map(|outlet| self.basins.runs[outlet.upper_run as usize].layer);
            let Some(over) = over.filter(|&over| self.fills[over as usize].space_left == 0) else {
                break;
            };
            self.fills[top].higher = over;
        }
        // Every layer on the way now points straight at the top.
        let mut passed = layer;
        while passed != top {
            passed = std::mem::replace(&mut self.fills[passed].higher, top as u32) as usize;
        }
        top
    }

    /// A run of the row below, not yet full, into which water at `spot` drains.
    fn hole(&mut self, spot: WaterPosition, layer: usize) -> Option<usize> {
        let any = self.any_hole(layer)?;
        let runs = &self.basins.runs;
        let has_room = |&run: &usize| self.fills[runs[run].layer as usize].space_left > 0;
        let (before, after) = self.basins.split(runs[spot.run].holes(), spot.x);
        let left = before.rev().take(Self::HOLES_SEARCHED).find(has_room);
        let right = after.take(Self::HOLES_SEARCHED).find(has_room);
        let holes = left.into_iter().chain(right);
        Some(holes.min_by_key(|&run| runs[run].nearest(spot.x).abs_diff(spot.x)).unwrap_or(any))
    }

    /// A run with room in some layer under `layer`. Full ones are dropped from its list on the way.
    fn any_hole(&mut self, layer: usize) -> Option<usize> {
        loop {
            let under = self.basins.layers[layer].under? as usize;
            let outlet = self.basins.layers[under].outlet?;
            if self.fills[under].space_left > 0 {
                return Some(outlet.lower_run as usize);
            }
            self.basins.layers[layer].under = outlet.sibling;
        }
    }

    /// Puts the liquid back on the map.
    pub(super) fn write_to(self, map: &mut Map) {
        let Basins { runs, layers, .. } = &self.basins;
        let mut held: Vec<u32> = layers
            .iter()
            .zip(&self.fills)
            .map(|(layer, fill)| layer.cells - fill.space_left)
            .collect();
        let mut wet = |run: OpenRun, around: u16| {
            let length = (held[run.layer as usize] as usize).min(run.columns().len());
            held[run.layer as usize] -= length as u32;
            let left = usize::from(around).saturating_sub(length / 2);
            let left = left.clamp(run.left.into(), usize::from(run.end) - length);
            map.row_mut(run.y.into())[left..left + length].fill(self.flag);
        };
        // A layer that is not full keeps its water where it arrived.
        for inlet in self.fills.iter().filter_map(|fill| fill.inlet) {
            wet(runs[inlet.run], inlet.x);
        }
        for (index, &run) in runs.iter().enumerate() {
            if self.fills[run.layer as usize].inlet.is_some_and(|inlet| inlet.run != index) {
                wet(run, run.left);
            }
        }
    }
}
