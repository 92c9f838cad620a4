//! The Keyhollow game. All of it is in the library, where tests can reach it.

fn main() -> std::process::ExitCode {
    #[cfg(target_os = "linux")]
    quieten_mesa();
    keyhollow::run()
}

/// Away from a desktop, as under xvfb-run, Mesa's chooser of devices prints errors about Wayland.
/// Only a variable turns it off, and the safe way to set one is to start the program again.
#[cfg(target_os = "linux")]
fn quieten_mesa() {
    use std::env;
    use std::os::unix::process::CommandExt;
    use std::process::Command;

    const SWITCH: &str = "NODEVICE_SELECT";
    let is_set = |name| env::var_os(name).is_some();
    if is_set("DISPLAY")
        && !is_set("XDG_RUNTIME_DIR")
        && !is_set(SWITCH)
        && let Ok(program) = env::current_exe()
    {
        // This returns only if it fails, and then the errors are no worse than printed.
        let _failure = Command::new(program).args(env::args_os().skip(1)).env(SWITCH, "1").exec();
    }
}
