//! How long scripts take: the default one on large maps, water at its worst, and a room.

use std::time::Duration;

use criterion::{Criterion, SamplingMode, Throughput};
use keyhollow_terrain::{Map, Script};
use rand::SeedableRng;
use rand::rngs::ChaCha8Rng;

/// Rain on a sponge: as many separate hollows as a map can have.
const SPONGE: &str = "noise stone 0.3  rain water 40%";
const ROOM: &str = "noise stone 0.46  border stone 2  automaton stone empty B5678/S45678 6
                    prune stone empty 30  connect empty 5 0.5 0";

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    let mut group = criterion.benchmark_group("terrain");
    group.sample_size(10).sampling_mode(SamplingMode::Flat);
    group.warm_up_time(Duration::from_millis(300)).measurement_time(Duration::from_secs(2));
    for (name, source, width, height) in [
        ("default", Script::STANDARD, 4200, 1200),
        ("default", Script::STANDARD, 13_282, 3795),
        ("sponge", SPONGE, 1000, 500),
        ("sponge", SPONGE, 3162, 1581),
        ("room", ROOM, 64, 40),
    ] {
        let script = Script::parse(source).expect("the script is valid");
        group.throughput(Throughput::Elements(width as u64 * height as u64));
        group.bench_function(format!("{name}/{width}x{height}"), |bencher| {
            bencher.iter(|| {
                let mut map = Map::new(width, height).expect("the size is within the limits");
                script.run(&mut map, &mut ChaCha8Rng::seed_from_u64(1)).expect("the script runs");
                map
            });
        });
    }
    group.finish();
    criterion.final_summary();
}
