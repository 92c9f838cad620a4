//! Sprites, backdrops, keys, doors and text.

use std::collections::BTreeSet;

use keyhollow_assets::art::{self, Picture, Sprite, TilemapLayer};
use keyhollow_world::{Ability, Biome, Dir, Emblem, KeyKind, Keys, Size};

/// What a letter with no colour is painted in.
const MISSING: [u8; 4] = [255, 0, 255, 255];

fn pixels(picture: &Picture) -> &[[u8; 4]] {
    picture.rgba().as_chunks().0
}

pub(crate) fn assert_drawn(picture: &Picture, name: &str) {
    assert!(pixels(picture).iter().any(|pixel| pixel[3] > 0), "{name} is blank");
    assert!(!pixels(picture).contains(&MISSING), "{name} has a letter with no colour");
}

pub(crate) fn distinct(pictures: impl IntoIterator<Item = Picture>) -> usize {
    pictures.into_iter().map(Picture::into_rgba).collect::<BTreeSet<_>>().len()
}

fn brightness(pixel: &[u8; 4]) -> u32 {
    (3 * u32::from(pixel[0]) + 6 * u32::from(pixel[1]) + u32::from(pixel[2])) / 10
}

/// As many emblems as a world can have.
fn emblems() -> Vec<Emblem> {
    let mut keys = Keys::default();
    let colours = ["red", "blue", "green", "yellow", "sun", "moon"];
    let named = colours.into_iter().chain(Ability::ALL.map(Ability::name));
    let names = named.map(String::from).chain((0..).map(|n| format!("k{n}")));
    for name in names.take(Keys::LIMIT) {
        keys.add(&name, Ability::named(&name).map_or(KeyKind::Colour, Ability::kind)).unwrap();
    }
    keys.all().iter().map(|key| keys.emblem(key)).collect()
}

#[test]
fn every_frame_of_every_sprite_is_drawn_and_animations_move() {
    for sprite in Sprite::ALL {
        let frames = sprite.animation().frames;
        let size = |frame: &Picture| (frame.width(), frame.height());
        for frame in &frames {
            assert_drawn(frame, &format!("{sprite:?}"));
            assert_eq!(size(frame), size(&frames[0]), "{sprite:?}");
        }
        assert!(frames.len() == 1 || distinct(frames) > 1, "{sprite:?} stands still");
    }
    let strips = Sprite::ALL.iter().map(|sprite| sprite.animation().strip());
    assert_eq!(distinct(strips), Sprite::ALL.len());
}

#[test]
fn every_biome_has_tilesets_that_fit_and_a_landmark_of_its_own() {
    for &biome in Biome::ALL {
        for layer in TilemapLayer::ALL {
            let tileset = art::tileset(biome, layer);
            assert_drawn(&tileset, &format!("{biome:?} {layer:?}"));
            assert_eq!((tileset.width(), tileset.height()), (256, 256));
        }
        assert_drawn(&art::landmark(biome), &format!("{biome:?}"));
        assert_drawn(&art::barrier(biome, Size::new(1, 3)), &format!("{biome:?}"));
    }
    assert_eq!(distinct(Biome::ALL.iter().map(|&biome| art::landmark(biome))), Biome::ALL.len());
    let colours: BTreeSet<_> = Biome::ALL.iter().map(|&biome| art::map_colour(biome)).collect();
    assert_eq!(colours.len(), Biome::ALL.len());
}

#[test]
fn a_set_piece_s_picture_fills_any_size_and_stays_dim() {
    for (name, _) in art::set_piece_names() {
        for (width, height) in [(8, 8), (24, 30), (30, 9), (9, 26)] {
            let drawn = art::set_piece(name, Size::new(width, height)).unwrap();
            let (still, turning) = (drawn.still, drawn.turning.map(|it| it.0));
            assert_eq!([still.width(), still.height()], [width, height].map(|it| it as u32 * 16));
            assert_eq!(turning.is_some(), ["wheel", "windmill"].contains(&name));
            let mut covered = 0;
            for picture in turning.iter().chain([&still]) {
                assert_drawn(picture, name);
                let inked = pixels(picture).iter().filter(|pixel| pixel[3] > 0);
                let bright = inked.clone().filter(|pixel| brightness(pixel) > 112).count();
                assert!(bright < pixels(picture).len() / 50, "{name} is too bright");
                covered += inked.count();
            }
            assert!(covered > pixels(&still).len() / 16, "{name} is lost in {width} by {height}");
        }
        assert!(art::set_piece(name, Size::new(0, i32::MAX)).is_some());
    }
    let all = art::set_piece_names().filter_map(|it| art::set_piece(it.0, Size::new(8, 8)));
    assert_eq!(distinct(all.map(|it| it.still)), 3 * Biome::ALL.len());
    assert_eq!(art::set_piece("teapot", Size::new(8, 8)), None);
}

#[test]
fn backdrops_cover_the_view_and_stay_dim_underground() {
    let underground = Biome::ALL.iter().map(|&biome| (Some(biome), art::backdrops(biome)));
    for (biome, layers) in underground.chain([(None, art::sky())]) {
        assert!(pixels(&layers[0].picture).iter().all(|pixel| pixel[3] == 255), "{biome:?}");
        assert!(layers.is_sorted_by(|far, near| far.parallax < near.parallax), "{biome:?}");
        for layer in layers {
            assert_drawn(&layer.picture, &format!("{biome:?}"));
            let all = pixels(&layer.picture);
            let bright = all.iter().filter(|pixel| brightness(pixel) > 112).count();
            assert!(biome.is_none() || bright < all.len() / 50, "{biome:?} is too bright");
        }
    }
}

#[test]
fn keys_and_doors_differ_by_symbol_even_in_one_colour() {
    let emblems = emblems();
    let shape = |picture: Picture| {
        let is_dark = |x, y| brightness(&picture.pixel(x, y)) < 24;
        Picture::from_fn(picture.width(), picture.height(), |x, y| [is_dark(x, y).into(); 4])
    };
    let pictures: [fn(Emblem) -> Picture; 3] = [
        art::badge,
        |emblem| art::key(emblem).frames.remove(0),
        |emblem| art::door(Size::new(1, 3), &[(Dir::East, &[emblem]), (Dir::West, &[emblem])]),
    ];
    for picture in pictures {
        assert_eq!(distinct(emblems.iter().map(|&emblem| shape(picture(emblem)))), emblems.len());
    }
    assert_drawn(&art::orb(emblems[0]).strip(), "an orb");
}

#[test]
fn a_door_of_any_size_takes_any_keys() {
    let emblems = emblems();
    for (size, pixels) in [((1, 1), (16, 16)), ((5, 2), (80, 32)), ((0, i32::MAX), (16, 4096))] {
        let size = Size::new(size.0, size.1);
        for count in [0, 1, 5, emblems.len()] {
            let ways = [(Dir::North, &emblems[..count]), (Dir::South, &emblems[..1])];
            for door in [art::door(size, &ways), art::door(size, &[])] {
                assert_drawn(&door, "a door");
                assert_eq!((door.width(), door.height()), pixels);
            }
        }
    }
}

#[test]
fn every_character_has_its_own_glyph_and_text_is_as_wide_as_measured() {
    let characters = ('!'..='~').chain('←'..='↓');
    let texts = characters.clone().map(|character| art::text(&character.to_string(), [255; 3]));
    assert_eq!(distinct(texts), characters.count());
    assert_eq!(art::text("鍵", [255; 3]), art::text("?", [255; 3]));
    for (words, lines) in [("", 1), ("Double jump!", 1), ("two\nlonger lines", 2)] {
        let picture = art::text(words, [255; 3]);
        assert_eq!(
            (picture.width(), picture.height()),
            (art::text_width(words), lines * art::LINE_HEIGHT)
        );
    }
    assert_drawn(&art::logo(), "the logo");
    assert_drawn(&art::panel(), "the panel");
}
