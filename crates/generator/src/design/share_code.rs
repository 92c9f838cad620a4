//! Share codes: a seed, its settings and the generator's version in one word.

use std::collections::BTreeMap;
use std::fmt;
use std::io::Read;
use std::path::PathBuf;

use data_encoding::{BitOrder, Encoding, Specification};
use flate2::read::{DeflateDecoder, DeflateEncoder};
use flate2::{Compression, Crc};
use keyhollow_world::Seed;

use super::Source;
use crate::reader::FILE_LIMIT;
use crate::{Config, ConfigError, preset_names};

/// Goes up with each release in which some config and seed give another world than before.
///
/// The golden worlds in the tests cannot change while this is the version of a release.
pub const GENERATOR_VERSION: u32 = 2;

const PREFIX: &str = "KH";
/// Crockford's base 32, which has no two signs that look alike.
const DIGITS: &str = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
/// Stands between the texts of a code. UTF-8 never has this byte.
const SEPARATOR: u8 = 0xff;
/// How much of a CRC-32 is kept as the checksum.
const CHECK_BYTES: usize = 3;
/// The digits of the shortest code. Text with fewer is a seed that merely starts like a code.
const FEWEST_DIGITS: usize = 8;
/// The most bytes that a code unpacks to: enough for a config with all its files, and a seed.
const SIZE_LIMIT: u64 = (FILE_LIMIT as u64 + 1) * Config::SIZE_LIMIT as u64;
/// The most texts in a code: a seed, a config, and a path and a text for each other file.
const TEXT_LIMIT: usize = 2 * FILE_LIMIT;

/// All that it takes to make one world again. It is displayed as the code.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShareCode {
    /// The world's seed.
    pub seed: Seed,
    /// Its settings, with the files that they name.
    pub source: Source,
    /// The version of the generator that made the code.
    version: u32,
}

/// Why a share code cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ShareError {
    /// A later version made it, so its settings may mean nothing here.
    #[error(
        "the share code is from generator version {0}, and this is version {GENERATOR_VERSION}"
    )]
    Version(u32),
    /// Its checksum does not hold.
    #[error("the share code is mistyped or cut short")]
    Damaged,
    /// Other settings were given with it.
    #[error("a share code has its own settings; leave out the preset or the config")]
    OtherSettings,
    /// Its settings are refused.
    #[error("the share code cannot be used: {0}")]
    Settings(#[from] ConfigError),
}

impl ShareCode {
    /// The code of the world that a seed gives with some settings.
    pub const fn new(seed: Seed, source: Source) -> Self {
        Self { seed, source, version: GENERATOR_VERSION }
    }

    /// What to tell whoever gave a code of an earlier generator: that its world will differ.
    pub fn notice(&self) -> Option<String> {
        (self.version < GENERATOR_VERSION).then(|| {
            format!(
                "This share code is from generator version {}, and this is version \
                 {GENERATOR_VERSION}. Its seed and settings are used, but the world will differ.",
                self.version
            )
        })
    }

    /// The world that a command line asks for. The seed may be a code, unless settings are given.
    pub fn from_arguments(seed: Seed, settings: Option<Source>) -> Result<Self, ShareError> {
        match (Self::read(seed.as_str())?, settings) {
            (Some(_), Some(_)) => Err(ShareError::OtherSettings),
            (Some(code), None) => Ok(code),
            (None, settings) => Ok(Self::new(seed, settings.unwrap_or_default())),
        }
    }

    /// The former name of [`Self::from_arguments`].
    #[deprecated(note = "renamed to `from_arguments`")]
    pub fn asked(seed: Seed, settings: Option<Source>) -> Result<Self, ShareError> {
        Self::from_arguments(seed, settings)
    }

    /// The code in a text that was given as a seed, or `None` if it is a plain seed. Letter case,
    /// hyphens and line breaks do not count. Nothing is read from the disk. A code of an earlier
    /// generator opens too, and has a [notice](Self::notice).
    pub fn read(text: &str) -> Result<Option<Self>, ShareError> {
        let text = text.trim().to_ascii_uppercase();
        let Some((version, digits)) = version_and_digits(&text) else { return Ok(None) };
        if !(1..=GENERATOR_VERSION).contains(&version) {
            return Err(ShareError::Version(version));
        }
        let texts = bytes_of(digits).and_then(|bytes| unpack(&bytes)).unwrap_or_default();
        let [seed, settings, files @ ..] = &texts[..] else { return Err(ShareError::Damaged) };
        let files: BTreeMap<_, _> =
            files.chunks_exact(2).map(|file| (PathBuf::from(&file[0]), &file[1])).collect();
        let source = match settings.as_str() {
            "" => Source::default(),
            name if !name.contains('(') => Source::preset(name)?,
            text => Source::from_texts(text, |path| files.get(path).copied())?,
        };
        Ok(Some(Self { seed: Seed::new(seed), source, version }))
    }

    /// The seed; then a preset's name, or else the config and each file's path and text.
    fn texts(&self) -> Vec<String> {
        let is_same = |name: &&str| Config::preset(name).as_ref() == Ok(self.source.config());
        let mut texts = vec![self.seed.to_string()];
        match preset_names().find(is_same) {
            Some("default") => texts.push(String::new()),
            Some(name) => texts.push(name.to_owned()),
            None => {
                let source = self.source.condensed();
                texts.push(source.text().to_owned());
                for (path, text) in source.files() {
                    texts.extend([path.to_string_lossy().replace('\\', "/"), text.clone()]);
                }
            }
        }
        texts
    }
}

impl fmt::Display for ShareCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{PREFIX}{GENERATOR_VERSION}-{}", base32().encode(&pack(&self.texts())))
    }
}

/// The two parts of a text that has the form of a code.
fn version_and_digits(text: &str) -> Option<(u32, &str)> {
    let (version, digits) = text.strip_prefix(PREFIX)?.split_once('-')?;
    (digits.len() >= FEWEST_DIGITS).then_some((version.parse().ok()?, digits))
}

fn checksum(bytes: &[u8]) -> [u8; CHECK_BYTES] {
    let mut crc = Crc::new();
    crc.update(bytes);
    let [checksum @ .., _] = crc.sum().to_le_bytes();
    checksum
}

/// The texts, deflated if that is shorter; a byte that says whether it is; and a checksum.
fn pack(texts: &[String]) -> Vec<u8> {
    let plain = texts.iter().map(String::as_bytes).collect::<Vec<_>>().join(&SEPARATOR);
    let mut small = Vec::new();
    let is_deflated = DeflateEncoder::new(&plain[..], Compression::best())
        .read_to_end(&mut small)
        .is_ok_and(|length| length < plain.len());
    let mut bytes = if is_deflated { small } else { plain };
    bytes.push(is_deflated.into());
    bytes.extend(checksum(&bytes));
    bytes
}

/// The texts that [`pack`] was given, if the checksum holds.
fn unpack(bytes: &[u8]) -> Option<Vec<String>> {
    let (bytes, _) = bytes.split_last_chunk().filter(|(bytes, sum)| checksum(bytes) == **sum)?;
    let mut plain = Vec::new();
    match bytes.split_last()? {
        (0, bytes) => plain.extend(bytes),
        (_, bytes) => {
            DeflateDecoder::new(bytes).take(SIZE_LIMIT).read_to_end(&mut plain).ok()?;
        }
    }
    let texts = plain.splitn(TEXT_LIMIT, |&byte| byte == SEPARATOR);
    texts.map(|text| String::from_utf8(text.to_vec()).ok()).collect()
}

/// The lowest bits come first, there is no padding, and a letter that looks like a digit is read as it.
fn base32() -> Encoding {
    let mut base32 = Specification::new();
    base32.symbols.push_str(DIGITS);
    base32.bit_order = BitOrder::LeastSignificantFirst;
    base32.translate.from.push_str("OIL");
    base32.translate.to.push_str("011");
    base32.encoding().expect("there are 32 different digits")
}

fn bytes_of(digits: &str) -> Option<Vec<u8>> {
    let digits = digits.replace(|digit: char| digit.is_whitespace() || digit == '-', "");
    let base32 = base32();
    let decode = |digits: &str| base32.decode(digits.as_bytes()).ok();
    // A last zero that completes no byte changes nothing, so it is forgiven.
    decode(&digits).or_else(|| decode(digits.strip_suffix(['0', 'O'])?))
}
