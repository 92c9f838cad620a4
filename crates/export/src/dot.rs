//! The room graph in Graphviz's DOT language.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_world::{KeySet, Layout};

/// A layout as a DOT graph: a box for each room, grouped by region, with its keys and gates.
///
/// Two passages that differ only in direction are one line without arrows.
pub fn dot(layout: &Layout) -> String {
    let keys = &layout.keys;
    let words = |set: KeySet| quoted(&keys.names(set).join(", "));
    let colour = |set: KeySet, plain: &str| match set.iter().last() {
        Some(key) => {
            let [red, green, blue] = keys.emblem(key).colour();
            format!("#{red:02x}{green:02x}{blue:02x}")
        }
        None => plain.to_owned(),
    };
    let mut lines = vec![
        "digraph keyhollow {".to_owned(),
        r##"  graph [bgcolor="#0e0f17", color="#3a3e54", fontcolor="#9a9eb4", fontname="sans", style=rounded]"##.to_owned(),
        r##"  node [shape=box, style="rounded,filled", color="#eeece4", fontname="sans"]"##.to_owned(),
        r#"  edge [fontname="sans"]"#.to_owned(),
    ];
    let mut regions = BTreeMap::<_, Vec<_>>::new();
    for (id, room) in layout.rooms() {
        let mut label = room.label.to_string();
        let ends = [(layout.start, " start"), (layout.goal, " goal")];
        label.extend(ends.iter().filter(|&&(end, _)| end == id).map(|&(_, word)| word));
        if !room.keys.is_empty() {
            label += &format!("\\n{}", words(room.keys));
        }
        let is_end = id == layout.start || id == layout.goal;
        let fill = colour(room.keys, if is_end { "#eeece4" } else { "#9a9eb4" });
        let node = format!(r#"    "{}" [label="{label}", fillcolor="{fill}"]"#, room.label);
        regions.entry(room.region).or_default().push(node);
    }
    for (region, nodes) in regions {
        lines.push(format!("  subgraph cluster_{region} {{\n    label=\"region {region}\""));
        lines.extend(nodes);
        lines.push("  }".to_owned());
    }
    let passages: BTreeSet<_> = layout.passages().map(|it| (it.from, it.to, it.needs)).collect();
    for &(from, to, needs) in &passages {
        let is_two_way = passages.contains(&(to, from, needs));
        if is_two_way && from > to {
            continue;
        }
        let (from, to) = (layout[from].label, layout[to].label);
        let (label, colour) = (words(needs), colour(needs, "#9a9eb4"));
        let dir = if is_two_way { "none" } else { "forward" };
        lines.push(format!(
            r#"  "{from}" -> "{to}" [dir={dir}, label="{label}", color="{colour}", fontcolor="{colour}"]"#
        ));
    }
    lines.join("\n") + "\n}\n"
}

/// A name as it must stand between double quotes to be shown as it is.
fn quoted(name: &str) -> String {
    let name = name.replace(char::is_control, " ");
    name.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
