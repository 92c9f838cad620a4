//! Warns of flags that have no effect beside the others that are given.
//!
//! clap refuses `--frames` without `--screenshot`, but not when `--screenshot` itself conflicts
//! with a flag that is given, such as `--headless`. Scripts may hold such lines, so they still run.

use clap::ArgMatches;
use clap::parser::ValueSource;

/// A flag, by its field in `Options`, and the flag without which it does nothing.
const NEEDS: [(&str, &str); 10] = [
    ("frames", "screenshot"),
    ("every", "screenshot"),
    ("seeds", "headless"),
    ("explore", "autoplay"),
    ("skip", "autoplay"),
    ("frame_times", "autoplay"),
    ("terrain_size", "terrain"),
    ("terrain_manual", "terrain"),
    ("terrain_zoom", "terrain"),
    ("terrain_delay", "terrain"),
];

/// A flag, and one beside which it does nothing.
const OVERRIDDEN_BY: [(&str, &str); 3] =
    [("terrain", "headless"), ("data_dir", "autoplay"), ("data_dir", "terrain")];

/// A warning for each flag that is given and has no effect.
pub(super) fn warnings(matches: &ArgMatches) -> Vec<String> {
    let is_given = |field: &str| matches.value_source(field) == Some(ValueSource::CommandLine);
    // With no window, autoplay plays whether or not it is asked for.
    let is_on = |field: &str| is_given(field) || field == "autoplay" && is_given("headless");
    let flag = |field: &str| format!("--{}", field.replace('_', "-"));
    let lacking = (NEEDS.into_iter())
        .filter(|&(field, needed)| is_given(field) && !is_on(needed))
        .map(|(field, needed)| format!("{} has no effect without {}", flag(field), flag(needed)));
    let overridden = (OVERRIDDEN_BY.into_iter())
        .filter(|&(field, other)| is_given(field) && is_given(other))
        .map(|(field, other)| format!("{} has no effect with {}", flag(field), flag(other)));
    lacking.chain(overridden).collect()
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;
    use crate::launch::options::Options;

    fn warnings_for(line: &str) -> Vec<String> {
        let words = ["keyhollow"].into_iter().chain(line.split(' '));
        warnings(&Options::command().try_get_matches_from(words).unwrap())
    }

    #[test]
    fn each_flag_that_clap_lets_through_without_effect_is_named() {
        for (line, flags) in [
            ("--autoplay --headless --frames 3 --every 9", &["--frames", "--every"][..]),
            ("--autoplay --frame-times --frames 3", &["--frames"]),
            ("--autoplay --seeds 0..5 --size 960x540", &["--seeds"]),
            ("--autoplay --seeds 0..5 --skip 9", &["--seeds"]),
            ("--autoplay --data-dir saves", &["--data-dir"]),
            ("--terrain a.txt --explore --skip 9", &["--explore", "--skip"]),
            ("--terrain a.txt --headless --explore", &["--terrain"]),
            (
                "--preset lattice --terrain-manual --terrain-size 9x9",
                &["--terrain-size", "--terrain-manual"],
            ),
            ("--autoplay --headless --seeds 0..5 --explore --frame-times", &[]),
            ("--autoplay --screenshot a.png --frames 3 --every 9 --size 960x540", &[]),
            ("--terrain a.txt --terrain-manual", &[]),
        ] {
            let warnings = warnings_for(line);
            let named: Vec<_> = warnings.iter().filter_map(|it| it.split(' ').next()).collect();
            assert_eq!(named, flags, "{line}");
        }
    }
}
