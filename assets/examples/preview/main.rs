//! Writes every sprite, tileset and sound, or else a screen of each room of a world.
//!
//! `cargo run -p keyhollow-assets --example preview -- FOLDER [WORLD]`

mod devices;
mod scene;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use keyhollow_assets::art::{self, DeviceLook, Picture, Sprite, TilemapLayer};
use keyhollow_assets::sound::{Effect, Music};
use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::{Ability, Biome, Dir, Emblem, KeyKind, Keys, Pos, Size};

/// The most rooms that are drawn.
const ROOM_LIMIT: usize = 100;
/// Pictures are written this many times as large as they are drawn.
const SCALE: u32 = 3;
const COLOURED_KEYS: [&str; 5] = ["red", "blue", "sun", "green", "rune"];

type PreviewResult = Result<(), Box<dyn Error>>;

fn main() -> ExitCode {
    let paths: Vec<_> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let outcome = match paths.as_slice() {
        [folder] => catalogue(folder),
        [folder, world] => rooms(folder, world),
        _ => Err("give a folder to write to, and a world file if you want its rooms".into()),
    };
    outcome
        .inspect_err(|error| eprintln!("preview: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn catalogue(folder: &Path) -> PreviewResult {
    fs::create_dir_all(folder)?;
    let sprites = Sprite::ALL.iter().map(|sprite| sprite.animation().strip());
    save(folder, "sprites", &contact_sheet(sprites, 480))?;
    save(folder, "interface", &contact_sheet(interface(&emblems()?), 480))?;
    for &biome in Biome::ALL {
        let tilesets = TilemapLayer::ALL.map(|layer| art::tileset(biome, layer));
        let backdrops = art::backdrops(biome).into_iter().map(|layer| layer.picture);
        save(
            folder,
            &format!("{biome:?}"),
            &contact_sheet(tilesets.into_iter().chain(backdrops), 1040),
        )?;
        let middle = Pos::new(scene::VIEW.width / 2, scene::VIEW.height / 2);
        let showroom = scene::draw(&devices::showroom(), biome, biome == Biome::Meadow, middle);
        save(folder, &format!("{biome:?}-showroom"), &showroom)?;
        let stages = |look| art::device(look, biome, Size::new(2, 2)).strip();
        let stages = DeviceLook::all().into_iter().map(stages);
        save(folder, &format!("{biome:?}-devices"), &contact_sheet(stages, 900))?;
    }
    for (name, _) in art::set_piece_names() {
        let sizes = [Size::new(8, 8), Size::new(24, 12), Size::new(16, 24)];
        let pictures = sizes.into_iter().filter_map(|size| set_piece(name, size));
        save(folder, &format!("set-piece-{name}"), &contact_sheet(pictures, 780))?;
    }
    for effect in Effect::ALL {
        fs::write(folder.join(format!("{effect:?}.wav")), effect.wav())?;
    }
    for music in Music::all() {
        fs::write(folder.join(format!("Music-{music:?}.wav")), music.wav())?;
    }
    Ok(())
}

/// A set piece's picture, with its turning part at rest.
fn set_piece(name: &str, size: Size) -> Option<Picture> {
    let art::SetPiecePicture { mut still, turning, .. } = art::set_piece(name, size)?;
    if let Some((part, (x, y))) = turning {
        still.draw(&part, x - part.width() as i32 / 2, y - part.height() as i32 / 2);
    }
    Some(still)
}

fn rooms(folder: &Path, file: &Path) -> PreviewResult {
    let syntax = Syntax::of_path(file).ok_or("a world file ends in .ron or .json")?;
    let bytes = fs::read(file).map_err(|error| format!("{}: {error}", file.display()))?;
    let Contents::World(world) = Contents::read(&bytes, syntax)? else {
        return Err("the file holds a layout with no tiles".into());
    };
    fs::create_dir_all(folder)?;
    for (id, room) in world.layout.rooms().take(ROOM_LIMIT) {
        if let Some(scene) = scene::of_room(&world, id) {
            save(folder, &format!("{:?}-{:02}", room.biome, room.label), &scene)?;
        }
    }
    Ok(())
}

/// The emblems of [`COLOURED_KEYS`], and then those of the abilities.
fn emblems() -> Result<Vec<Emblem>, Box<dyn Error>> {
    let mut keys = Keys::default();
    for name in COLOURED_KEYS.into_iter().chain(Ability::ALL.map(Ability::name)) {
        let kind = Ability::named(name).map_or(KeyKind::Colour, Ability::kind);
        keys.add(name, kind).map_err(|_| "too many keys")?;
    }
    Ok(keys.all().iter().map(|key| keys.emblem(key)).collect())
}

fn interface(emblems: &[Emblem]) -> Vec<Picture> {
    let ascii: String = (' '..='~').chain('←'..='↓').collect();
    let words = format!("{ascii}\nDouble jump! Press Space again in the air. Seed 1234567890");
    let mut pictures = vec![art::logo(), art::panel(), art::text(&words, [255, 243, 176])];
    let (keys, abilities) = emblems.split_at(COLOURED_KEYS.len());
    pictures.extend(keys.iter().map(|&emblem| art::key(emblem).frames.remove(0)));
    pictures.extend(abilities.iter().map(|&emblem| art::orb(emblem).frames.remove(0)));
    for (size, forth) in
        [(Size::new(1, 3), Dir::East), (Size::new(1, 1), Dir::East), (Size::new(3, 1), Dir::South)]
    {
        let back = forth.opposite();
        pictures.extend([
            art::door(size, &[(forth, &emblems[..1]), (back, &emblems[..1])]),
            art::door(size, &[(forth, &emblems[1..4]), (back, &emblems[1..4])]),
            art::door(size, &[(forth, &emblems[..1]), (back, &emblems[1..2])]),
            art::door(size, &[(forth, &[])]),
            art::door(size, &[(back, emblems)]),
            art::shortcut_door(size, back),
            art::barrier(Biome::Ruins, size),
        ]);
    }
    pictures.extend(Biome::ALL.iter().map(|&biome| art::landmark(biome)));
    pictures
}

/// Pictures in rows, on grey.
fn contact_sheet(pictures: impl IntoIterator<Item = Picture>, width: u32) -> Picture {
    let (mut x, mut y, mut bottom, mut placed) = (0, 0, 0, Vec::new());
    for picture in pictures {
        if x + picture.width() > width {
            (x, y) = (0, bottom);
        }
        bottom = bottom.max(y + picture.height() + 3);
        let next = x + picture.width() + 3;
        placed.push((picture, x as i32, y as i32));
        x = next;
    }
    let mut sheet = Picture::from_fn(width, bottom, |_, _| [52, 60, 76, 255]);
    placed.iter().for_each(|(picture, x, y)| sheet.draw(picture, *x, *y));
    sheet
}

fn save(folder: &Path, name: &str, picture: &Picture) -> image::ImageResult<()> {
    let pixel = |x, y| image::Rgba(picture.pixel((x / SCALE) as i32, (y / SCALE) as i32));
    image::RgbaImage::from_fn(picture.width() * SCALE, picture.height() * SCALE, pixel)
        .save(folder.join(name).with_extension("png"))
}
