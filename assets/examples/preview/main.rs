//! Writes every sprite, tileset and sound, and a mock scene of each biome, to a folder.
//!
//! `cargo run -p keyhollow-assets --example preview -- FOLDER`

mod scene;

use std::error::Error;
use std::path::{Path, PathBuf};

use keyhollow_assets::art::{self, Layer, Picture, Sprite};
use keyhollow_assets::sound::{Effect, Music};
use keyhollow_world::{Biome, Dir, Emblem, KeyKind, Keys, Size};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(std::env::args_os().nth(1).ok_or("name a folder to write to")?);
    std::fs::create_dir_all(&folder)?;
    let emblems = emblems()?;
    let sprites = Sprite::ALL.iter().map(|sprite| sprite.animation().strip());
    save(&folder, "sprites", &contact_sheet(sprites, 480), 4)?;
    save(&folder, "interface", &contact_sheet(interface(&emblems), 480), 3)?;
    save(&folder, "surface", &scene::draw(Biome::Meadow, true, &emblems), 3)?;
    for &biome in Biome::ALL {
        let name = format!("{biome:?}").to_lowercase();
        save(&folder, &name, &scene::draw(biome, false, &emblems), 3)?;
        let tilesets = Layer::ALL.map(|layer| art::tileset(biome, layer));
        save(&folder, &format!("{name}-tiles"), &contact_sheet(tilesets, 790), 2)?;
    }
    for effect in Effect::ALL {
        std::fs::write(folder.join(format!("{effect:?}.wav")), effect.wav())?;
    }
    for music in Music::all() {
        std::fs::write(folder.join(format!("Music-{music:?}.wav")), music.wav())?;
    }
    Ok(())
}

fn emblems() -> Result<Vec<Emblem>, Box<dyn Error>> {
    let mut keys = Keys::default();
    for name in ["red", "blue", "sun", "green", "rune", "double_jump", "shrink", "dash"] {
        keys.add(name, KeyKind::of_name(name)).map_err(|_| "too many keys")?;
    }
    Ok(keys.all().iter().map(|key| keys.emblem(key)).collect())
}

fn interface(emblems: &[Emblem]) -> Vec<Picture> {
    let ascii: String = (' '..='~').chain('←'..='↓').collect();
    let words = format!("{ascii}\nDouble jump! Press Space again in the air. Seed 1234567890");
    let mut pictures = vec![art::logo(), art::panel(), art::text(&words, [255, 243, 176])];
    pictures.extend(emblems[..5].iter().map(|&emblem| art::key(emblem).frames.remove(0)));
    pictures.extend(emblems[5..].iter().map(|&emblem| art::orb(emblem).frames.remove(0)));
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

fn save(folder: &Path, name: &str, picture: &Picture, scale: u32) -> image::ImageResult<()> {
    let pixel = |x, y| image::Rgba(picture.pixel((x / scale) as i32, (y / scale) as i32));
    image::RgbaImage::from_fn(picture.width() * scale, picture.height() * scale, pixel)
        .save(folder.join(name).with_extension("png"))
}
