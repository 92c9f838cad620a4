//! The jumps of a win that the model players miss most often, for `check`.

use std::collections::BTreeSet;

use keyhollow_proof::{Jump, ProofError, route_jumps};
use keyhollow_world::{Layout, World};
use serde_json::{Value, json};

/// How many are named.
const COUNT: usize = 5;

/// The hardest first, each once. Of two that are as hard, a leap comes first.
pub(crate) fn find(world: &World) -> Result<Vec<Jump>, ProofError> {
    let (mut jumps, mut seen) = (route_jumps(world)?, BTreeSet::new());
    jumps.sort_by_key(|jump| (jump.novice, jump.skilled, !jump.is_leap));
    jumps.retain(|jump| seen.insert((jump.from, jump.to)));
    jumps.truncate(COUNT);
    Ok(jumps)
}

fn abilities(jump: &Jump, layout: &Layout) -> Vec<String> {
    layout.keys.names(jump.needs & layout.keys.abilities())
}

pub(crate) fn as_text(jump: &Jump, layout: &Layout) -> String {
    let Jump { from, to, novice, skilled, .. } = jump;
    let (room, names) = (layout[jump.room].label, abilities(jump, layout));
    let with = if names.is_empty() { "no ability".to_owned() } else { names.join(" and ") };
    format!("novice {novice:3}%  skilled {skilled:3}%  room {room}, {from} to {to}, with {with}")
}

pub(crate) fn as_json(jump: &Jump, layout: &Layout) -> Value {
    json!({
        "room": layout[jump.room].label,
        "from": [jump.from.x, jump.from.y],
        "to": [jump.to.x, jump.to.y],
        "abilities": abilities(jump, layout),
        "novice": f64::from(jump.novice) / 100.0,
        "skilled": f64::from(jump.skilled) / 100.0,
    })
}
