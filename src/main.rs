//! The Keyhollow game. All of it is in the library, where tests can reach it, but for two settings
//! of Linux's C libraries that belong to the whole process.

fn main() -> std::process::ExitCode {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    return_large_blocks();
    #[cfg(target_os = "linux")]
    if ["XDG_RUNTIME_DIR", "NODEVICE_SELECT"].iter().all(|name| std::env::var_os(name).is_none()) {
        // Away from a desktop, as under xvfb-run, Mesa's chooser of devices prints errors about
        // Wayland, and only this turns it off.
        // SAFETY: no other thread has started, so none reads the environment.
        #[expect(unsafe_code)]
        unsafe {
            std::env::set_var("NODEVICE_SELECT", "1");
        }
    }
    keyhollow::run()
}

/// Makes glibc give large freed blocks back to the system. Left alone it learns to keep them, in a
/// heap for each thread, and the pictures of five biomes leave 40 MB behind.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[expect(unsafe_code)]
fn return_large_blocks() {
    // SAFETY: it takes no pointer. The value is glibc's own first one, and setting it fixes it.
    unsafe { libc::mallopt(libc::M_MMAP_THRESHOLD, 128 << 10) };
}

#[cfg(all(test, target_os = "linux", target_env = "gnu"))]
mod tests {
    fn resident_kilobytes() -> usize {
        let status = std::fs::read_to_string("/proc/self/status").unwrap();
        let line = status.lines().find(|line| line.starts_with("RssAnon")).unwrap();
        line.split_whitespace().nth(1).unwrap().parse().unwrap()
    }

    #[test]
    fn a_large_block_is_given_back_however_often_it_is_asked_for() {
        super::return_large_blocks();
        let before = resident_kilobytes();
        for _ in 0..3 {
            drop(std::hint::black_box(vec![1_u8; 8 << 20]));
        }
        assert!(resident_kilobytes() < before + 4096);
    }
}
