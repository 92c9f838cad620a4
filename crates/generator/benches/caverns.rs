//! How long 120x120 caverns take: the room graph, the whole world with its things, and its proof.

use std::time::Duration;

use criterion::Criterion;
use keyhollow_generator::{Config, generate, generate_layout, generate_unproved};
use keyhollow_proof::check_world;
use keyhollow_world::Seed;

fn main() {
    let config = Config::preset("caverns").expect("the preset is built in");
    let seeds: Vec<_> = (0..20).map(Seed::from).collect();
    let world = |seed| generate(&config, seed).expect("the preset gives a world");
    let worlds: Vec<_> = seeds.iter().map(world).collect();
    let (mut seeds, mut worlds) = (seeds.iter().cycle(), worlds.iter().cycle());

    let mut criterion = Criterion::default().configure_from_args();
    let mut group = criterion.benchmark_group("caverns");
    group.sample_size(20).warm_up_time(Duration::from_millis(300));
    group.measurement_time(Duration::from_secs(3));
    group.bench_function("layout", |bencher| {
        bencher.iter(|| seeds.next().map(|seed| generate_layout(&config, seed)));
    });
    group.bench_function("with placement", |bencher| {
        bencher.iter(|| seeds.next().map(|seed| generate_unproved(&config, seed)));
    });
    group.bench_function("proof", |bencher| bencher.iter(|| worlds.next().map(check_world)));
    group.finish();
    criterion.final_summary();
}
