//! Times whole worlds on a new seed every time, and their proof and winning route alone.

use criterion::Criterion;
use keyhollow_generator::{Config, generate};
use keyhollow_proof::{check_world, winning_route};
use keyhollow_world::Seed;

fn main() {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    for (name, text) in [("default", "()"), ("tenfold", "(layout: Jigsaw(rooms_per_region: 95))")] {
        let config = Config::parse(text).expect("the benchmark's config is sound");
        let made = |seed| generate(&config, &Seed::from(seed)).expect(name);
        let (world, mut seeds) = (made(0), 0..);
        let mut group = criterion.benchmark_group(name);
        group.bench_function("world", |bencher| bencher.iter(|| seeds.next().map(made)));
        group.bench_function("proof", |bencher| bencher.iter(|| check_world(&world)));
        group.bench_function("route", |bencher| bencher.iter(|| winning_route(&world)));
    }
    criterion.final_summary();
}
