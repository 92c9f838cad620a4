//! The proof and the winning route, on a default world and on one with ten times the rooms.

use criterion::Criterion;
use keyhollow_generator::{Config, generate};
use keyhollow_proof::{check_world, winning_route};
use keyhollow_world::Seed;

fn main() {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    for (name, config) in [("default", "()"), ("large", "(layout: Jigsaw(rooms_per_region: 80))")] {
        let world = generate(&Config::parse(config).unwrap(), &Seed::from(0)).unwrap();
        let mut group = criterion.benchmark_group(name);
        group.bench_function("proof", |bencher| bencher.iter(|| check_world(&world)));
        group.bench_function("route", |bencher| bencher.iter(|| winning_route(&world)));
    }
    criterion.final_summary();
}
