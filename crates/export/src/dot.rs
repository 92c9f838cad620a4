//! The room graph in Graphviz's DOT language.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_world::{KeySet, Keys, Layout, RoomId};

/// The opening of the graph, with the style of all that is in it.
const HEADER: &str = r##"digraph keyhollow {
  graph [bgcolor="#0e0f17", color="#3a3e54", fontcolor="#9a9eb4", fontname="sans", style=rounded]
  node [shape=box, style="rounded,filled", color="#eeece4", fontname="sans"]
  edge [fontname="sans"]"##;
/// The colour of a room or a passage without keys, and that of the start and the goal.
const GREY: &str = "#9a9eb4";
const WHITE: &str = "#eeece4";

/// A layout as a DOT graph: a box for each room, grouped by region, with its keys and gates.
///
/// Two passages that differ only in direction are one line without arrows.
pub fn dot(layout: &Layout) -> String {
    let mut lines = vec![HEADER.to_owned()];
    let mut regions = BTreeMap::<_, Vec<_>>::new();
    for (id, room) in layout.rooms() {
        regions.entry(room.region).or_default().push(node(layout, id));
    }
    for (region, nodes) in regions {
        lines.push(format!("  subgraph cluster_{region} {{\n    label=\"region {region}\""));
        lines.extend(nodes);
        lines.push("  }".to_owned());
    }
    let passages: BTreeSet<_> = layout.passages().map(|it| (it.from, it.to, it.needs)).collect();
    for &(from, to, needs) in &passages {
        let is_two_way = passages.contains(&(to, from, needs));
        if !is_two_way || from <= to {
            lines.push(edge(layout, from, to, needs, is_two_way));
        }
    }
    lines.join("\n") + "\n}\n"
}

fn node(layout: &Layout, id: RoomId) -> String {
    let room = &layout[id];
    let mut label = room.label.to_string();
    if id == layout.start {
        label += " start";
    }
    if id == layout.goal {
        label += " goal";
    }
    if !room.keys.is_empty() {
        label += &format!("\\n{}", key_names(&layout.keys, room.keys));
    }
    let is_end = id == layout.start || id == layout.goal;
    let fill = key_colour(&layout.keys, room.keys, if is_end { WHITE } else { GREY });
    format!(r#"    "{}" [label="{label}", fillcolor="{fill}"]"#, room.label)
}

fn edge(layout: &Layout, from: RoomId, to: RoomId, needs: KeySet, is_two_way: bool) -> String {
    let (from, to) = (layout[from].label, layout[to].label);
    let label = key_names(&layout.keys, needs);
    let colour = key_colour(&layout.keys, needs, GREY);
    let dir = if is_two_way { "none" } else { "forward" };
    format!(
        r#"  "{from}" -> "{to}" [dir={dir}, label="{label}", color="{colour}", fontcolor="{colour}"]"#
    )
}

/// The colour of a set's last key, or `fallback` if it has none.
fn key_colour(keys: &Keys, set: KeySet, fallback: &str) -> String {
    let Some(key) = set.iter().last() else { return fallback.to_owned() };
    let [red, green, blue] = keys.emblem(key).colour();
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// The names of a set's keys, escaped to stand between double quotes.
fn key_names(keys: &Keys, set: KeySet) -> String {
    let names = keys.names(set).join(", ").replace(char::is_control, " ");
    names.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
