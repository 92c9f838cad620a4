//! Pours water into the basins a layer at a time, never a drop at a time.

use super::basins::{Basins, Run};
use crate::map::Point;
use crate::{Flag, Map};

/// Where water is: a run, and a column of it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Spot {
    run: usize,
    x: u16,
}

#[derive(Clone, Copy, Debug)]
struct Level {
    /// How many more cells the layer takes.
    room: u32,
    /// Where its first water arrived.
    inlet: Option<Spot>,
    /// For a full layer, itself or a full layer over it: a short cut to the surface.
    higher: u32,
}

/// All the liquid of one flag on a map, always at rest.
pub(super) struct Flow {
    basins: Basins,
    levels: Vec<Level>,
    flag: Flag,
}

impl Flow {
    /// Water looks past this many flooded holes on either side for the nearest dry one, and then
    /// takes any. Without a bound, rain on a comb would take quadratic time.
    const SIGHT: usize = 32;

    /// Takes up the liquid that is on the map, and lets it come to rest.
    pub(super) fn lift(map: &mut Map, flag: Flag) -> Self {
        // Ground can be poured like sand, but what lies there already stays.
        let liquid = if flag.is_ground() { Flag::EMPTY } else { flag };
        let basins = Basins::survey(map, |cell| cell == Flag::EMPTY || cell == liquid);
        let dry = (0..).zip(&basins.layers);
        let levels = dry.map(|(higher, layer)| Level { room: layer.cells, inlet: None, higher });
        let mut flow = Self { levels: levels.collect(), basins, flag };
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
                flow.pour(Spot { run: index, x }, volume as u32);
            }
        }
        flow
    }

    /// The place of a spring, unless it is inside something solid.
    pub(super) fn spot(&self, at: Point) -> Option<Spot> {
        Some(Spot { run: self.basins.run_at(at)?, x: at.x as u16 })
    }

    /// Returns how much of `volume` found no room.
    pub(super) fn pour(&mut self, mut spot: Spot, mut volume: u32) -> u32 {
        while volume > 0 {
            let layer = self.basins.runs[spot.run].layer as usize;
            let next = if self.levels[layer].room == 0 {
                let surface = self.surface(layer);
                let Some(neck) = self.basins.layers[surface].neck else { break };
                neck.upper_run as usize
            } else if let Some(hole) = self.hole(spot, layer) {
                hole
            } else {
                let level = &mut self.levels[layer];
                let taken = volume.min(level.room);
                level.room -= taken;
                level.inlet.get_or_insert(spot);
                volume -= taken;
                continue;
            };
            spot = Spot { run: next, x: self.basins.runs[next].nearest(spot.x) };
        }
        volume
    }

    /// The highest full layer over a full one.
    fn surface(&mut self, layer: usize) -> usize {
        let mut top = layer;
        loop {
            while self.levels[top].higher as usize != top {
                top = self.levels[top].higher as usize;
            }
            let neck = self.basins.layers[top].neck;
            let over = neck.map(|neck| self.basins.runs[neck.upper_run as usize].layer);
            let Some(over) = over.filter(|&over| self.levels[over as usize].room == 0) else {
                break;
            };
            self.levels[top].higher = over;
        }
        let mut passed = layer;
        while passed != top {
            passed = std::mem::replace(&mut self.levels[passed].higher, top as u32) as usize;
        }
        top
    }

    /// A run of the row below, not yet full, into which water at `spot` drains.
    fn hole(&mut self, spot: Spot, layer: usize) -> Option<usize> {
        let any = self.any_hole(layer)?;
        let runs = &self.basins.runs;
        let has_room = |&run: &usize| self.levels[runs[run].layer as usize].room > 0;
        let (before, after) = self.basins.split(runs[spot.run].holes(), spot.x);
        let left = before.rev().take(Self::SIGHT).find(has_room);
        let right = after.take(Self::SIGHT).find(has_room);
        let holes = left.into_iter().chain(right);
        Some(holes.min_by_key(|&run| runs[run].nearest(spot.x).abs_diff(spot.x)).unwrap_or(any))
    }

    /// Drops full layers from the list of those under `layer`, until one has room.
    fn any_hole(&mut self, layer: usize) -> Option<usize> {
        loop {
            let under = self.basins.layers[layer].under? as usize;
            let neck = self.basins.layers[under].neck?;
            if self.levels[under].room > 0 {
                return Some(neck.lower_run as usize);
            }
            self.basins.layers[layer].under = neck.sibling;
        }
    }

    /// Puts the liquid back on the map.
    pub(super) fn settle(self, map: &mut Map) {
        let Basins { runs, layers, .. } = &self.basins;
        let mut held: Vec<u32> = layers
            .iter()
            .zip(&self.levels)
            .map(|(layer, level)| layer.cells - level.room)
            .collect();
        let mut wet = |run: Run, around: u16| {
            let length = (held[run.layer as usize] as usize).min(run.columns().len());
            held[run.layer as usize] -= length as u32;
            let left = usize::from(around).saturating_sub(length / 2);
            let left = left.clamp(run.left.into(), usize::from(run.end) - length);
            map.row_mut(run.y.into())[left..left + length].fill(self.flag);
        };
        // A layer that is not full keeps its water where it arrived.
        for inlet in self.levels.iter().filter_map(|level| level.inlet) {
            wet(runs[inlet.run], inlet.x);
        }
        for (index, &run) in runs.iter().enumerate() {
            if self.levels[run.layer as usize].inlet.is_some_and(|inlet| inlet.run != index) {
                wet(run, run.left);
            }
        }
    }
}
