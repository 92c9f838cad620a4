//! Saving the settings as RON, and their share code.

use std::path::{Component, Path, PathBuf};

use bevy_egui::egui::{self, RichText, Ui};
use keyhollow_generator::Config;
use keyhollow_generator::design::{ShareCode, Source};
use keyhollow_io::read;
use keyhollow_world::text;

use crate::designer::symbols::{DANGER, GOLD, SAFE};
use crate::files::write_atomically;
use crate::named_config::NamedConfig;

#[derive(Default)]
pub(super) struct SaveForm {
    path: Option<String>,
    /// The files that the user is being asked about replacing.
    asked: Vec<PathBuf>,
    outcome: RichText,
    /// The code, and what it was made of.
    code: Option<(ShareCode, String)>,
}

impl SaveForm {
    /// Returns the path of the config once it has been written.
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        config: &NamedConfig,
        now: ShareCode,
    ) -> Option<PathBuf> {
        let saved = self.save(ui, config);
        ui.separator();
        ui.strong("Share code");
        ui.label("It holds the seed and the settings, and is taken wherever a seed is.");
        if self.code.take_if(|(known, _)| *known != now).is_some() || self.code.is_none() {
            let code = now.to_string();
            self.code = Some((now, code));
        }
        if let Some((_, code)) = &self.code {
            ui.add(egui::Label::new(RichText::new(code).monospace().color(GOLD)).wrap());
            if ui.button("Copy it").on_hover_text("To the clipboard and the terminal.").clicked() {
                ui.ctx().copy_text(code.clone());
                crate::terminal::say(code);
            }
        }
        saved
    }

    fn save(&mut self, ui: &mut Ui, config: &NamedConfig) -> Option<PathBuf> {
        ui.strong("Save the settings as RON");
        ui.label("Comments are kept. From then on, saving that file rebuilds the world.");
        let usual = || config.file.as_deref().unwrap_or(Path::new("my.ron")).display().to_string();
        let typed = self.path.get_or_insert_with(usual);
        let row = ui.horizontal(|ui| {
            let field = ui.text_edit_singleline(typed).on_hover_text("A path that ends in .ron.");
            (field.changed(), ui.button("Save").clicked())
        });
        let (path, (is_retyped, mut saves)) = (PathBuf::from(typed.trim()), row.inner);
        let mut allowed = Vec::new();
        if is_retyped {
            (self.asked, self.outcome) = Default::default();
        }
        ui.label(self.outcome.clone());
        if !self.asked.is_empty() && ui.button("Replace").clicked() {
            (saves, allowed) = (true, std::mem::take(&mut self.asked));
        }
        if !saves {
            return None;
        }
        let (outcome, colour) = match write(&path, &config.source, &allowed) {
            Ok(in_the_way) if in_the_way.is_empty() => {
                self.outcome = RichText::new(format!("Saved as {}.", path.display())).color(SAFE);
                return Some(path);
            }
            Ok(in_the_way) => {
                let names: Vec<_> = in_the_way.iter().map(|it| it.display().to_string()).collect();
                self.asked = in_the_way;
                (format!("This would replace {}.", names.join(" and ")), GOLD)
            }
            Err(reason) => (format!("Not saved: {reason}"), DANGER),
        };
        self.outcome = RichText::new(outcome).color(colour);
        None
    }
}

/// Writes a config, and beside it the files that it names. If that would replace files other than
/// the `allowed` ones, it writes nothing and returns all that are in the way.
fn write(path: &Path, source: &Source, allowed: &[PathBuf]) -> Result<Vec<PathBuf>, String> {
    if !path.extension().is_some_and(|end| end.eq_ignore_ascii_case("ron")) {
        return Err("the name must end in .ron".to_owned());
    }
    let holds = |path: &Path, wanted: &str| {
        let bytes = || read(path, Config::SIZE_LIMIT);
        path.is_file() && bytes().is_ok_and(|bytes| text::decode(&bytes) == wanted)
    };
    let mut files = Vec::new();
    for (name, text) in source.files() {
        let place = path.with_file_name("").join(name);
        let is_inside =
            name.components().all(|it| matches!(it, Component::Normal(_) | Component::CurDir));
        if place == path {
            return Err(format!("the settings name {} themselves", name.display()));
        } else if holds(&place, text) {
            continue;
        } else if !is_inside {
            // The settings may be from a stranger's share code.
            return Err(format!("they name {}, which lies outside that folder", name.display()));
        }
        files.push((place, text.as_str()));
    }
    files.extend((!holds(path, source.text())).then(|| (path.to_owned(), source.text())));
    let in_the_way: Vec<_> =
        files.iter().map(|(path, _)| path.clone()).filter(|path| path.exists()).collect();
    if in_the_way.iter().any(|path| !allowed.contains(path)) {
        return Ok(in_the_way);
    }
    for (path, text) in files {
        write_atomically(&path, &[text]).map_err(|error| format!("{}: {error}", path.display()))?;
    }
    Ok(Vec::new())
}
