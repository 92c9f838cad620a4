//! Shares one cave out among its chambers, so that each can be carved on its own.

use std::collections::VecDeque;

use keyhollow_world::{Dir, Grid, Rect, RoomId, Tile};

use super::canvas::Canvas;

/// How far a chamber may dig into the rock round it.
const DEPTH: u8 = 12;

/// Each chamber with the rock that is nearer to it than to any other.
pub(super) fn canvases(cave: &Grid<Option<RoomId>>, count: usize) -> Vec<Canvas> {
    let mut owners = cave.clone();
    let mut bounds: Vec<Option<Rect>> = vec![None; count];
    let open = cave.bounds().tiles().filter_map(|at| Some((at, cave[at]?, 0)));
    let mut front: VecDeque<_> = open.collect();
    while let Some((at, room, depth)) = front.pop_front() {
        let here = Rect::spanning(at, at);
        bounds[room.index()] = Some(bounds[room.index()].map_or(here, |known| known.union(here)));
        for near in Dir::ALL.map(|dir| at.step(dir)) {
            if depth < DEPTH && owners.get(near) == Some(&None) {
                owners[near] = Some(room);
                front.push_back((near, room, depth + 1));
            }
        }
    }

    let canvas = |(index, bounds): (usize, Option<Rect>)| {
        let own = Some(RoomId::new(index));
        let mut canvas = Canvas::new(bounds.unwrap_or_default());
        for at in canvas.bounds().tiles().filter(|&at| owners[at] == own) {
            if Rect::spanning(at, at).grown(1).tiles().all(|near| owners.get(near) == Some(&own)) {
                canvas.free(at);
                if cave[at].is_some() {
                    canvas.paint(at, Tile::Air);
                }
            }
        }
        canvas
    };
    bounds.into_iter().enumerate().map(canvas).collect()
}
