//! Ctrl+S and Ctrl+O: whole worlds and templates, kept by name in the data folder.

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use bevy_egui::egui::{self, Key};
use bevy_egui::{EguiContexts, EguiPrimaryContextPass};
use keyhollow_generator::Config;
use keyhollow_generator::design::Template;
use keyhollow_io::read;
use keyhollow_world::World;
use keyhollow_world::file::{Contents, Syntax};

use super::open_tools::{OpenTools, Tool, ToolOpened, ToolSystems};
use super::regenerator::{BuiltWorld, Regenerator};
use super::symbols::{DANGER, GOLD};
use crate::background::Job;
use crate::files::{read_world, warning_about, write_atomically};
use crate::notices::Notices;
use crate::play::CurrentWorld;
use crate::saves::DataFolder;
use crate::session::{Session, fresh_seed};

const NAME_LIMIT: usize = 60;
/// The most files in the list. Older ones stay on the disk.
const LISTED: usize = 500;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<SavedWorldsDialog>()
        .add_observer(list)
        .add_systems(Update, report_saving)
        .add_systems(EguiPrimaryContextPass, draw.in_set(ToolSystems));
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Kind {
    #[default]
    World,
    Template,
}

impl Kind {
    const ALL: [Self; 2] = [Self::World, Self::Template];

    const fn name(self) -> &'static str {
        match self {
            Self::World => "world",
            Self::Template => "template",
        }
    }

    fn folder(self, data: &DataFolder) -> PathBuf {
        data.path().join(format!("{}s", self.name()))
    }
}

#[derive(Resource, Default)]
struct SavedWorldsDialog {
    /// The newest first.
    files: Vec<(Kind, PathBuf)>,
    cursor: usize,
    kind: Kind,
    name: String,
    is_fresh: bool,
    /// The file that the user has been asked about replacing.
    asked: Option<PathBuf>,
    saving: Job<PathBuf>,
}

fn list(_: On<ToolOpened>, data: Option<Res<DataFolder>>, mut dialog: ResMut<SavedWorldsDialog>) {
    let mut files = Vec::new();
    for (kind, data) in Kind::ALL.into_iter().filter_map(|kind| Some((kind, data.as_ref()?))) {
        for entry in std::fs::read_dir(kind.folder(data)).into_iter().flatten().flatten() {
            let (path, time) = (entry.path(), entry.metadata().and_then(|it| it.modified()).ok());
            let is_known = |end: &std::ffi::OsStr| {
                ["ron", "json", "tmx"].iter().any(|it| end.eq_ignore_ascii_case(it))
            };
            if path.is_file() && path.extension().is_some_and(is_known) {
                files.push((time, kind, path));
            }
        }
    }
    files.sort_by_key(|&(time, ..)| std::cmp::Reverse(time));
    dialog.files = files.into_iter().take(LISTED).map(|(_, kind, path)| (kind, path)).collect();
    (dialog.cursor, dialog.asked, dialog.is_fresh) = (0, None, true);
    dialog.name.clear();
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

impl SavedWorldsDialog {
    /// The list. Returns the file that is clicked.
    fn rows(&mut self, ui: &mut egui::Ui, has_cursor: bool) -> Option<(Kind, PathBuf)> {
        let pressed = |key| usize::from(has_cursor && ui.input(|input| input.key_pressed(key)));
        let cursor = (self.cursor + pressed(Key::ArrowDown)).saturating_sub(pressed(Key::ArrowUp));
        let cursor = cursor.min(self.files.len().saturating_sub(1));
        let has_moved = std::mem::replace(&mut self.cursor, cursor) != cursor;
        if self.files.is_empty() {
            ui.weak("Nothing has been saved yet.");
        }
        let mut clicked = None;
        egui::ScrollArea::vertical().max_height(260.0).show(ui, |ui| {
            for (index, file @ (kind, path)) in self.files.iter().enumerate() {
                let row = egui::Button::selectable(has_cursor && index == cursor, stem(path));
                let row = row.right_text(kind.name()).min_size([ui.available_width(), 0.0].into());
                let row = ui.add(row).on_hover_text(path.display().to_string());
                if has_moved && index == cursor {
                    row.scroll_to_me(None);
                }
                if row.clicked() {
                    clicked = Some(file.clone());
                }
            }
        });
        clicked
    }

    /// The form for saving. Returns the path once the user is sure of it.
    fn ask_where(&mut self, ui: &mut egui::Ui, data: &DataFolder) -> Option<PathBuf> {
        ui.radio_value(&mut self.kind, Kind::World, "The whole world, tile for tile");
        ui.radio_value(
            &mut self.kind,
            Kind::Template,
            "A template: the layout, carved anew each time",
        );
        let field = egui::TextEdit::singleline(&mut self.name).char_limit(NAME_LIMIT);
        let field = ui.add(field.hint_text("A name").desired_width(f32::INFINITY));
        let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if std::mem::take(&mut self.is_fresh) || is_entered {
            field.request_focus();
        }
        let name = self.name.trim();
        let is_plain = name.chars().all(|it| it.is_alphanumeric() || " -_".contains(it));
        let path = self.kind.folder(data).join(format!("{name}.ron"));
        if !is_plain {
            ui.colored_label(DANGER, "A name has only letters, digits, spaces, - and _.");
        } else if self.asked.as_ref() == Some(&path) {
            ui.colored_label(GOLD, format!("There is a {} of that name.", self.kind.name()));
            return ui.button("Replace it").clicked().then_some(path);
        } else if !name.is_empty() && (ui.button("Save").clicked() || is_entered) {
            if !path.exists() {
                return Some(path);
            }
            self.asked = Some(path);
        }
        None
    }
}

/// The text of a world's template: the one that it was carved from, or that its settings give.
fn template_of(world: &World, config: &Config, opened: Option<Template>) -> Result<String, String> {
    let is_its_own = |template: &Template| template.layout() == world.layout;
    let template = (opened.filter(is_its_own))
        .or_else(|| Template::new(config, &world.seed).ok().filter(is_its_own))
        .ok_or("this world did not come from the present settings, so its layout is not known")?;
    Ok(template.write())
}

fn open(kind: Kind, path: &Path, config: &Config) -> Result<BuiltWorld, String> {
    if kind == Kind::World {
        let world = read_world(path)?;
        return Ok(BuiltWorld { warning: warning_about(&world), ..world.into() });
    }
    let bytes = read(path, Template::SIZE_LIMIT).map_err(|error| error.to_string())?;
    let template = Template::read(&bytes).map_err(|error| error.to_string())?;
    let world = template.carve(config, &fresh_seed()).map_err(|error| error.to_string())?;
    Ok(BuiltWorld { template: Some(template), ..world.into() })
}

fn draw(
    mut contexts: EguiContexts,
    data: Option<Res<DataFolder>>,
    current: Res<CurrentWorld>,
    session: Res<Session>,
    mut tools: ResMut<OpenTools>,
    mut dialog: ResMut<SavedWorldsDialog>,
    mut regenerator: ResMut<Regenerator>,
) -> Result {
    let Some(tool @ (Tool::Save | Tool::Open)) = tools.tool else { return Ok(()) };
    let config = || session.config.source.config().clone();
    let modal = egui::Modal::new("saved worlds".into()).show(contexts.ctx_mut()?, |ui| {
        ui.set_width(360.0);
        ui.heading(if tool == Tool::Save { "Save" } else { "Open" });
        let Some(data) = &data else {
            ui.label("There is no data folder. Give one with --data-dir.");
            return;
        };
        if tool == Tool::Open {
            let is_entered = ui.input(|input| input.key_pressed(Key::Enter));
            let chosen = dialog.rows(ui, true);
            let entered = || dialog.files.get(dialog.cursor).filter(|_| is_entered).cloned();
            let Some((kind, path)) = chosen.or_else(entered) else { return };
            let config = config();
            regenerator.trouble = None;
            regenerator.job.start(move || {
                open(kind, &path, &config).map_err(|why| format!("{}: {why}", path.display()))
            });
        } else {
            let path = dialog.ask_where(ui, data);
            ui.separator();
            if let Some((kind, path)) = dialog.rows(ui, false) {
                (dialog.kind, dialog.name) = (kind, stem(&path));
            }
            let Some(path) = path else { return };
            let (kind, world) = (dialog.kind, current.world.clone());
            let (config, opened) = (config(), regenerator.template.clone());
            dialog.saving.start(move || {
                let text = match kind {
                    Kind::World => Contents::World(world).write(Syntax::Ron),
                    Kind::Template => template_of(&world, &config, opened)?,
                };
                write_atomically(&path, &[&text]).map_err(|error| error.to_string())?;
                Ok(path)
            });
        }
        tools.tool = None;
    });
    if modal.backdrop_response.clicked() {
        tools.tool = None;
    }
    Ok(())
}

fn report_saving(
    mut dialog: ResMut<SavedWorldsDialog>,
    mut regenerator: ResMut<Regenerator>,
    mut notices: ResMut<Notices>,
) {
    match dialog.saving.poll() {
        Some(Ok(path)) => notices.tell(format!("Saved as {}", path.display())),
        Some(Err(trouble)) => regenerator.report_error(format!("Nothing was saved: {trouble}")),
        None => {}
    }
}
