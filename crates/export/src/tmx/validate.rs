//! Validates a map, a tileset or a template before the `tiled` crate loads it.
//!
//! That crate allocates whatever size a file states, and does not read tiles that are stored as XML
//! elements. So each size is checked against a limit and against the data that follows it, and such
//! tiles are rewritten as CSV.

use std::error::Error;
use std::io::{self, Read};

use base64::Engine;
use flate2::bufread::{GzDecoder, ZlibDecoder};
use keyhollow_world::World;
use keyhollow_world::text::clip;
use quick_xml::events::{BytesStart, BytesText, Event};
use quick_xml::{Reader, Writer};

use super::TILE_LIMIT;

/// How deeply elements may nest.
const DEPTH_LIMIT: usize = 32;
/// The most tiles in the tilesets of one file.
const TILESET_LIMIT: u64 = 1_000_000;
/// Base64 data holds each tile as a 32-bit number.
const BYTES_PER_TILE: u64 = 4;

type Checked<T = ()> = Result<T, Box<dyn Error>>;

/// The same map, tileset or template, if it is safe to load.
pub(super) fn validated(text: &str) -> Result<Vec<u8>, String> {
    let mut reader = Reader::from_str(text);
    let (mut validator, mut writer) = (Validator::default(), Writer::new(Vec::new()));
    loop {
        let checked = match reader.read_event() {
            Ok(Event::Eof) if validator.depth == 0 => return Ok(writer.into_inner()),
            Ok(Event::Eof) => Err("the file ends too soon".into()),
            Ok(event) => validator.check_event(event, &mut writer),
            Err(error) => Err(error.into()),
        };
        checked.map_err(|reason| {
            let before = text.bytes().take(reader.buffer_position());
            format!("line {}: {reason}", 1 + before.filter(|&byte| byte == b'\n').count())
        })?;
    }
}

/// What has been seen of a file so far.
#[derive(Default)]
struct Validator {
    /// How many elements are open.
    depth: usize,
    is_infinite: bool,
    tileset_tiles: u64,
    layer_tiles: u64,
    /// How many tiles the layer or chunk that is being read should have.
    expected: Option<u64>,
    /// The `<data>` element that is being read. Its text is held back until it has been counted.
    data: Option<TileData>,
}

/// The tiles of a layer or a chunk, as they are stored.
struct TileData {
    encoding: Option<String>,
    compression: Option<String>,
    text: String,
}

impl Validator {
    /// Checks the next piece of the file, and copies it to `writer`.
    fn check_event(&mut self, event: Event<'_>, writer: &mut Writer<Vec<u8>>) -> Checked {
        let event = match (event, &mut self.data) {
            // `<data/>` and what is inside `<data>` are treated as a start and an end.
            (Event::Empty(tag), data) if data.is_some() || tag.local_name().as_ref() == b"data" => {
                self.check_event(Event::Start(tag.clone()), writer)?;
                return self.check_event(Event::End(tag.to_end()), writer);
            }
            (Event::Empty(tag), _) => {
                let tag = self.start_element(tag)?;
                self.end_element(tag.local_name().as_ref(), writer)?;
                Event::Empty(tag)
            }
            (Event::Text(text), Some(data)) => return data.add(&text),
            (Event::CData(text), Some(data)) => return data.add(&text),
            (Event::Start(tag), Some(data)) if tag.local_name().as_ref() == b"tile" => {
                let comma = if data.text.is_empty() { "" } else { "," };
                let gid = attribute(&tag, "gid")?.unwrap_or("0".to_owned());
                return data.add(format!("{comma}{gid}").as_bytes());
            }
            (Event::End(tag), Some(_)) if tag.local_name().as_ref() == b"tile" => return Ok(()),
            (Event::Start(tag), _) => Event::Start(self.start_element(tag)?),
            (Event::End(tag), _) => {
                self.end_element(tag.local_name().as_ref(), writer)?;
                Event::End(tag)
            }
            (other, _) => other,
        };
        Ok(writer.write_event(event)?)
    }

    fn start_element<'a>(&mut self, mut tag: BytesStart<'a>) -> Checked<BytesStart<'a>> {
        self.depth += 1;
        if self.depth > DEPTH_LIMIT {
            return Err(format!("elements may be nested at most {DEPTH_LIMIT} deep").into());
        }
        let side = World::SIDE_LIMIT.into();
        let size = || -> Checked<_> {
            Ok([
                number_attribute(&tag, "width", 0, side)?,
                number_attribute(&tag, "height", 0, side)?,
            ]
            .map(|it| it as u64))
        };
        match tag.local_name().as_ref() {
            b"map" => self.is_infinite = attribute(&tag, "infinite")?.as_deref() == Some("1"),
            b"tileset" => {
                self.tileset_tiles +=
                    number_attribute(&tag, "tilecount", 0, TILESET_LIMIT as i64)? as u64;
                if self.tileset_tiles > TILESET_LIMIT {
                    return Err(format!("tilesets may have at most {TILESET_LIMIT} tiles").into());
                }
            }
            b"layer" if self.is_infinite => self.expected = Some(0),
            b"layer" => self.expect_tiles(size()?, 1)?,
            b"chunk" if self.data.is_some() => {
                number_attribute(&tag, "x", -side, side)?;
                number_attribute(&tag, "y", -side, side)?;
                self.expect_tiles(size()?, tiled::ChunkData::WIDTH.into())?;
            }
            b"data" if self.expected.is_some() => {
                let (encoding, compression) =
                    (attribute(&tag, "encoding")?, attribute(&tag, "compression")?);
                if encoding.is_none() {
                    tag.push_attribute(("encoding", "csv"));
                }
                self.data = Some(TileData { encoding, compression, text: String::new() });
            }
            _ => {}
        }
        Ok(tag)
    }

    /// Counts a layer or a chunk towards the limit. `tiled` will store it in whole squares of
    /// `grain` tiles a side.
    fn expect_tiles(&mut self, [width, height]: [u64; 2], grain: u64) -> Checked {
        self.expected = Some(width * height);
        self.layer_tiles += width.next_multiple_of(grain) * height.next_multiple_of(grain);
        if self.layer_tiles > TILE_LIMIT {
            return Err(format!("a map's layers may have at most {TILE_LIMIT} tiles").into());
        }
        Ok(())
    }

    fn end_element(&mut self, name: &[u8], writer: &mut Writer<Vec<u8>>) -> Checked {
        self.depth = self.depth.saturating_sub(1);
        let block: &[u8] = if self.is_infinite { b"chunk" } else { b"data" };
        if name == block
            && let (Some(data), Some(expected)) = (&mut self.data, self.expected)
        {
            let found =
                data.count(expected).map_err(|it| format!("the tiles are damaged: {it}"))?;
            if found != expected {
                let side = if found < expected { "fewer" } else { "more" };
                return Err(format!("the layer has {side} tiles than its size, {expected}").into());
            }
            writer.write_event(Event::Text(BytesText::new(&std::mem::take(&mut data.text))))?;
        }
        match name {
            b"data" => self.data = None,
            b"layer" => self.expected = None,
            _ => {}
        }
        Ok(())
    }
}

impl TileData {
    fn add(&mut self, text: &[u8]) -> Checked {
        self.text.extend(str::from_utf8(text)?.split_whitespace());
        Ok(())
    }

    /// How many tiles it holds, or some number over `most` if there are more than that.
    fn count(&self, most: u64) -> Checked<u64> {
        if self.encoding.as_deref() != Some("base64") {
            return Ok(self.text.split_terminator(',').count() as u64);
        }
        let packed = base64::engine::general_purpose::STANDARD.decode(&self.text)?;
        let bytes: Box<dyn Read> = match self.compression.as_deref() {
            Some("zlib") => Box::new(ZlibDecoder::new(&packed[..])),
            Some("gzip") => Box::new(GzDecoder::new(&packed[..])),
            Some("zstd") => Box::new(zstd::Decoder::with_buffer(&packed[..])?),
            Some(other) => return Err(format!("\"{}\" is no compression", clip(other)).into()),
            None => Box::new(&packed[..]),
        };
        Ok(io::copy(&mut bytes.take(BYTES_PER_TILE * (most + 1)), &mut io::sink())?
            / BYTES_PER_TILE)
    }
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Checked<Option<String>> {
    let mut found = None;
    for attribute in tag.attributes() {
        let attribute = attribute?;
        if attribute.key.local_name().as_ref() == name.as_bytes() {
            found = Some(attribute.unescape_value()?.into_owned());
        }
    }
    Ok(found)
}

/// A whole number within limits; 0 if it is left out.
fn number_attribute(tag: &BytesStart<'_>, name: &str, least: i64, most: i64) -> Checked<i64> {
    let Some(text) = attribute(tag, name)? else { return Ok(0) };
    let number = text.parse().ok().filter(|number| (least..=most).contains(number));
    let text = clip(&text);
    Ok(number.ok_or(format!("{name} is \"{text}\", not a whole number from {least} to {most}"))?)
}
