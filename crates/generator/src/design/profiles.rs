//! Room profiles as an editor changes them.

use std::path::Path;

use keyhollow_assets::data::Folder;
use keyhollow_world::Cell;

use super::document::Document;
use super::source::Source;
use crate::ConfigError;
use crate::layout::{Profile, ProfileEdge};

/// The path of the profile set in a config.
const SET: &str = "layout.profiles";
/// The spaces before a profile in a set that is written in place.
const PROFILE_INDENT: usize = 16;

impl Source {
    /// Its room profiles. Only the jigsaw layout has any.
    pub fn profiles(&self) -> Vec<&Profile> {
        self.config().layout.profiles()
    }

    /// With one profile replaced, or taken out if there is `None`. One past the last adds it.
    ///
    /// A set that is built in or has a file of its own is first copied into the config.
    pub fn with_profile(
        &self,
        index: usize,
        profile: Option<&Profile>,
    ) -> Result<Self, ConfigError> {
        let written = self.document.get(SET).unwrap_or("\"standard\"");
        let name = ron::from_str::<String>(written).ok().map(|name| name.trim().replace('\\', "/"));
        // The text of the set that is named. One that is written in place has no name.
        let set = name.and_then(|name| {
            Folder::Rooms.text(&name).or_else(|| Some(self.files().get(Path::new(&name))?))
        });
        self.edited(|document| {
            if let Some(set) = set {
                document.set(SET, &Document(set.to_owned()).body().replace('\n', "\n        "));
            }
            let path = format!("{SET}.profiles.{index}");
            match profile {
                Some(profile) => document.set(&path, &profile.ron()),
                None => document.remove(&path),
            }
        })
    }
}

impl Profile {
    fn ron(&self) -> String {
        let Self { name, weight, is_surface, cells, edges } = self;
        let last = |of: fn(&Cell) -> i32| cells.iter().map(of).max().unwrap_or(0);
        let mark = |cell| if cells.contains(&cell) { '#' } else { '.' };
        let row = |y| (0..=last(|cell| cell.x)).map(|x| mark(Cell::new(x, y))).collect();
        let shape: Vec<String> = (0..=last(|cell| cell.y)).map(row).collect();
        let surface = if *is_surface { " surface: true," } else { "" };
        let indent = " ".repeat(PROFILE_INDENT);
        let edges: String =
            edges.iter().map(|edge| format!("{indent}    {},\n", edge.ron())).collect();
        format!(
            "(name: {name:?}, weight: {weight},{surface} shape: {shape:?}, edges: [\n{edges}{indent}])"
        )
    }
}

impl ProfileEdge {
    fn ron(&self) -> String {
        let Self { cell: Cell { x, y }, side, is_mandatory, keys } = self;
        let mandatory = if *is_mandatory { ", mandatory: true" } else { "" };
        let keys = keys.as_ref().map(|keys| format!(", keys: {keys:?}")).unwrap_or_default();
        format!("(side: {side:?}, at: ({x}, {y}){mandatory}{keys})")
    }
}
