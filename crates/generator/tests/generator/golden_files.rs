//! Stores the golden worlds, and keeps those of a released generator version from changing.
//!
//! | In the folder | What it is |
//! |---|---|
//! | `NAME.txt` | a drawing of a small world, so that a change can be read in a diff |
//! | `digests.txt` | the generator's version, then the length and checksum of each world's file |
//! | `released/0.1.0.txt` | `digests.txt` as it was in that release |
//!
//! Blessing writes the first two, and never `released/`. A share code promises the same world for as
//! long as its version is the same. So while a release has the present generator version, every line
//! of its digests must still hold, and only new worlds can be blessed. Once the version is raised,
//! anything can be blessed, as often as needed, until the next release.

use std::fs;
use std::path::Path;

const DIGESTS: &str = "digests.txt";
const RELEASED: &str = "released";

/// The golden files as the generator makes them now.
pub(crate) struct Goldens {
    /// The text of [`DIGESTS`].
    digests: String,
    /// The name and the text of each drawing's file.
    drawings: Vec<(String, String)>,
}

impl Goldens {
    pub(crate) fn new(generator_version: u32) -> Self {
        Self { digests: format!("generator version {generator_version}\n"), drawings: Vec::new() }
    }

    pub(crate) fn add_digest(&mut self, name: &str, world_file: &str) {
        let mut crc = flate2::Crc::new();
        crc.update(world_file.as_bytes());
        self.digests += &format!("{name}: {} bytes, CRC-32 {:08x}\n", world_file.len(), crc.sum());
    }

    pub(crate) fn add_drawing(&mut self, name: &str, drawing: String) {
        self.drawings.push((format!("{name}.txt"), drawing));
    }

    /// Compares them with the releases and with the files in a folder.
    pub(crate) fn check(&self, folder: &Path, package_version: &str) -> Result<(), String> {
        self.check_releases(folder, package_version)?;
        for (name, made) in self.files() {
            if fs::read_to_string(folder.join(name)).ok().as_deref() != Some(made) {
                let advice = "If that is meant, run `BLESS=1 cargo test golden`.";
                return Err(format!("{name} is now:\n{made}\n{advice}"));
            }
        }
        Ok(())
    }

    /// Writes them to a folder, unless that would change a world of a release.
    pub(crate) fn bless(&self, folder: &Path, package_version: &str) -> Result<(), String> {
        self.check_releases(folder, package_version)?;
        for (name, made) in self.files() {
            fs::write(folder.join(name), made).unwrap();
        }
        Ok(())
    }

    fn files(&self) -> impl Iterator<Item = (&str, &str)> {
        let drawings = self.drawings.iter().map(|(name, text)| (name.as_str(), text.as_str()));
        drawings.chain([(DIGESTS, self.digests.as_str())])
    }

    fn check_releases(&self, folder: &Path, package_version: &str) -> Result<(), String> {
        // So no release can be made without freezing its worlds, nor its record be deleted.
        let is_pre_release = package_version.contains('-');
        let record = format!("{RELEASED}/{package_version}.txt");
        if !is_pre_release && !folder.join(&record).exists() {
            return Err(format!(
                "{record} is missing. To release this version, copy {DIGESTS} there; until then, \
                 call it {package_version}-dev."
            ));
        }
        for entry in fs::read_dir(folder.join(RELEASED)).unwrap() {
            let path = entry.unwrap().path();
            let released = fs::read_to_string(&path).unwrap();
            let has_this_version = released.lines().next() == self.digests.lines().next();
            let is_lost = |line: &&str| !self.digests.lines().any(|made| made == *line);
            let lost: Vec<_> = released.lines().filter(is_lost).collect();
            if has_this_version && !lost.is_empty() {
                return Err(format!(
                    "These worlds of {} have changed:\n{}\nShare codes of that release would give \
                     other worlds. Undo the change, or raise GENERATOR_VERSION and then bless.",
                    path.display(),
                    lost.join("\n")
                ));
            }
        }
        Ok(())
    }
}

mod tests {
    use tempfile::TempDir;

    use super::*;

    fn goldens(generator_version: u32, world: &str) -> Goldens {
        let mut goldens = Goldens::new(generator_version);
        goldens.add_drawing("small", world.to_owned());
        goldens.add_digest("small", world);
        goldens
    }

    /// A folder as release 1.0.0 left it, with the world "old" at generator version 1.
    fn released_folder() -> TempDir {
        let folder = TempDir::new().unwrap();
        fs::create_dir(folder.path().join(RELEASED)).unwrap();
        goldens(1, "old").bless(folder.path(), "1.0.0-dev").unwrap();
        release(folder.path(), "1.0.0");
        folder
    }

    fn release(folder: &Path, package_version: &str) {
        let record = folder.join(RELEASED).join(format!("{package_version}.txt"));
        fs::copy(folder.join(DIGESTS), record).unwrap();
    }

    #[track_caller]
    fn assert_refused(outcome: Result<(), String>, words: &str) {
        let message = outcome.unwrap_err();
        assert!(message.contains(words), "{message}");
    }

    #[test]
    fn a_released_world_that_changes_fails_and_cannot_be_blessed() {
        let folder = released_folder();
        let folder = folder.path();
        for package_version in ["1.0.0", "1.1.0-dev"] {
            assert_refused(goldens(1, "new").check(folder, package_version), "GENERATOR_VERSION");
            assert_refused(goldens(1, "new").bless(folder, package_version), "GENERATOR_VERSION");
            assert_refused(Goldens::new(1).bless(folder, package_version), "GENERATOR_VERSION");
        }
        assert_eq!(goldens(1, "old").check(folder, "1.0.0"), Ok(()), "nothing was written");
    }

    #[test]
    fn deleting_files_does_not_let_a_released_world_be_blessed() {
        let folder = released_folder();
        let folder = folder.path();
        fs::remove_file(folder.join(DIGESTS)).unwrap();
        assert_refused(goldens(1, "new").bless(folder, "1.0.0"), "GENERATOR_VERSION");
        fs::remove_file(folder.join("released/1.0.0.txt")).unwrap();
        assert_refused(goldens(1, "new").bless(folder, "1.0.0"), "released/1.0.0.txt is missing");
    }

    #[test]
    fn a_raised_version_can_be_blessed_again_until_it_is_released() {
        let folder = released_folder();
        let folder = folder.path();
        for world in ["new", "newer"] {
            assert_refused(goldens(2, world).check(folder, "1.0.0"), "BLESS=1");
            assert_eq!(goldens(2, world).bless(folder, "1.0.0"), Ok(()));
            assert_eq!(goldens(2, world).check(folder, "1.0.0"), Ok(()));
        }
        assert_refused(goldens(2, "newer").check(folder, "1.1.0"), "released/1.1.0.txt is missing");
        release(folder, "1.1.0");
        assert_eq!(goldens(2, "newer").check(folder, "1.1.0"), Ok(()));
        assert_refused(goldens(2, "newest").bless(folder, "1.1.0"), "GENERATOR_VERSION");
    }

    #[test]
    fn a_world_can_be_added_without_a_new_version() {
        let folder = released_folder();
        let mut more = goldens(1, "old");
        more.add_digest("another", "new");
        assert_refused(more.check(folder.path(), "1.0.0"), "BLESS=1");
        assert_eq!(more.bless(folder.path(), "1.0.0"), Ok(()));
        assert_eq!(more.check(folder.path(), "1.0.0"), Ok(()));
    }
}
