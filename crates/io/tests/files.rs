//! No read is unbounded, and no write spoils a file.

use std::fs;
use std::path::Path;

use keyhollow_io::{AtomicFile, read};

fn unfinished(path: &Path, text: &str) -> AtomicFile {
    let mut file = AtomicFile::new(path).unwrap();
    file.write(text.as_bytes()).unwrap();
    file
}

#[test]
fn a_file_is_read_up_to_its_limit_and_no_further() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "four").unwrap();
    assert_eq!(read(file.path(), 4).unwrap(), b"four");
    assert!(read(file.path(), 3).unwrap_err().to_string().contains("over the limit"));
}

#[test]
fn only_a_finished_write_replaces_the_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("world.ron");
    unfinished(&path, "first").finish().unwrap();
    drop(unfinished(&path, "second"));
    assert_eq!(fs::read_to_string(&path).unwrap(), "first");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn a_link_and_the_permissions_are_kept_and_a_read_only_file_is_refused() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let (file, link) = (folder.path().join("file"), folder.path().join("link"));
    fs::write(&file, "first").unwrap();
    fs::set_permissions(&file, PermissionsExt::from_mode(0o640)).unwrap();
    symlink(&file, &link).unwrap();
    unfinished(&link, "second").finish().unwrap();
    assert!(link.is_symlink() && fs::read_to_string(&file).unwrap() == "second");
    assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o640);

    fs::set_permissions(&file, PermissionsExt::from_mode(0o440)).unwrap();
    assert!(AtomicFile::new(&link).is_err_and(|error| error.to_string().contains("read-only")));
}
