//! Templates: a layout that is stored, and carved anew with any seed. `docs/formats.md` has the file.

mod check;
mod file;

use keyhollow_world::{Layout, Seed, World, text};
use ron::extensions::Extensions;
use ron::ser::PrettyConfig;
use serde::Deserialize;

use crate::observer::Observer;
use crate::plan::Plan;
use crate::reader::from_ron;
use crate::{Config, GenerateError, checked_plan, proved_world};
use file::TemplateFile;

/// The newest version of the file that this crate writes and reads.
const FORMAT: u32 = 2;

/// A sound room graph with its doorways, shrines and stops, and no tiles.
#[derive(Clone, Debug)]
pub struct Template(Plan);

/// Why a file holds no template.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct TemplateError(String);

/// Only the first field of a file.
#[derive(Deserialize)]
struct TemplateVersion {
    template: Option<u32>,
}

impl Template {
    /// The most bytes of a file.
    pub const SIZE_LIMIT: usize = 64 << 20;

    /// The template of the world that a config and a seed give.
    pub fn new(config: &Config, seed: &Seed) -> Result<Self, GenerateError> {
        checked_plan(config, seed, Observer::default()).map(|(plan, _)| Self(plan))
    }

    /// Reads a file's bytes, and checks its room graph.
    pub fn read(bytes: &[u8]) -> Result<Self, TemplateError> {
        plan_in(bytes).map(Self).map_err(|reason| TemplateError(text::abridge(reason)))
    }

    /// The text of its file.
    pub fn write(&self) -> String {
        let style = PrettyConfig::new().depth_limit(2).new_line("\n");
        let style = style.extensions(Extensions::IMPLICIT_SOME);
        let text = ron::ser::to_string_pretty(&TemplateFile::of(&self.0), style);
        text.expect("a record holds only strings, numbers and lists") + "\n"
    }

    /// The room graph that all its worlds have.
    pub fn layout(&self) -> Layout {
        self.0.layout()
    }

    /// A proved world. The config's `progression`, `layout` and `gates` play no part.
    pub fn carve(&self, config: &Config, seed: &Seed) -> Result<World, GenerateError> {
        proved_world(&self.0, config, seed, Observer::default())
    }
}

fn plan_in(bytes: &[u8]) -> Result<Plan, String> {
    if bytes.len() > Template::SIZE_LIMIT {
        return Err(format!("a template holds at most {} MB", Template::SIZE_LIMIT >> 20));
    }
    let text = text::decode(bytes);
    // The version comes first, since a newer file may differ in everything else.
    match from_ron::<TemplateVersion>(&text).map_err(|error| error.to_string())?.template {
        Some(1..=FORMAT) => {}
        Some(other) => {
            return Err(format!(
                "the template has format {other}, and this version of Keyhollow reads format \
                 {FORMAT} and earlier ones"
            ));
        }
        None => return Err("this is no template: it lacks \"template\"".to_owned()),
    }
    let plan = from_ron::<TemplateFile>(&text).map_err(|error| error.to_string())?.plan()?;
    check::check(&plan)?;
    Ok(plan)
}
