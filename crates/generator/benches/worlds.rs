//! Times whole worlds on a new seed every time, and their proof and winning route alone. The pieces
//! are measured once before that, and timed apart.

use criterion::Criterion;
use keyhollow_assets::data::Folder;
use keyhollow_generator::design::{measure_pieces, piece_reports_of};
use keyhollow_generator::{Config, generate};
use keyhollow_proof::{check_world, winning_route};
use keyhollow_world::Seed;

fn main() {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    for (name, text) in [("default", "()"), ("tenfold", "(layout: Jigsaw(rooms_per_region: 65))")] {
        let config = Config::parse(text).expect("the benchmark's config is sound");
        measure_pieces(&config);
        let made = |seed| generate(&config, &Seed::from(seed)).expect(name);
        let (world, mut seeds) = (made(0), 0..);
        let mut group = criterion.benchmark_group(name);
        group.bench_function("world", |bencher| bencher.iter(|| seeds.next().map(made)));
        group.bench_function("proof", |bencher| bencher.iter(|| check_world(&world)));
        group.bench_function("route", |bencher| bencher.iter(|| winning_route(&world)));
    }
    let text: String = Folder::Pieces.names().filter_map(|it| Folder::Pieces.text(it)).collect();
    let (config, mut files) = (Config::default(), 0..);
    // What has been measured is kept, so the same text gets another file's name each time.
    let mut measure =
        || files.next().map(|file| piece_reports_of(&text, &file.to_string(), &config));
    criterion.bench_function("pieces", |bencher| {
        bencher.iter(|| measure().map(|it| it.expect("sound")))
    });
    criterion.final_summary();
}
