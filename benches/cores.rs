//! How well long operations use many cores: their work and span, and their times on one and two threads.
//!
//! The arguments may give the digits, which are otherwise 10^7, and name operations.

#![allow(dead_code, unused_imports)]
#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

include!("private.rs");

use std::time::Instant;

use host::threads::{self, span};

const RUNS: usize = 11;
/// The count that the tasks are cut for, when work and span are measured.
const CORES: u32 = 64;

/// The seconds that the last column allows for handing a task to another core.
const DELAY: f64 = 1e-6;

type Operation<'a> = (&'a str, &'a mut dyn FnMut() -> Result);

fn digits(count: usize, seed: u64) -> String {
    let mut random = testing::Random::new(seed);
    (0..count).map(|_| char::from(b'1' + random.below(9) as u8)).collect()
}

fn report((name, operation): Operation) {
    let mut run = || operation().unwrap();
    let mut times = [f64::MAX; 2];
    for turn in 0..2 * RUNS {
        threads::set_count(1 + turn as u32 % 2);
        let start = Instant::now();
        run();
        times[turn % 2] = times[turn % 2].min(start.elapsed().as_secs_f64());
    }
    threads::set_count(CORES);
    run();
    let profile = span::measure(RUNS, run);
    let [one, two, work, span, delayed] =
        [times[0], times[1], profile.work(), profile.span(0.0), profile.span(DELAY)]
            .map(|seconds| 1e3 * seconds);
    print!("{name:8}{one:10.2}{two:10.2}{:8.2}", one / two);
    println!("{work:10.2}{span:10.2}{:8.1}{:8.1}", work / span, work / delayed);
}

fn main() -> Result {
    let words = std::env::args().skip(1).filter(|word| !word.starts_with('-'));
    let (sizes, names): (Vec<_>, Vec<_>) = words.partition(|word| word.parse::<usize>().is_ok());
    let count = sizes.first().map_or(10_000_000, |size| size.parse().unwrap());
    let text = digits(count, 1);
    let [a, b, long] =
        [&text, &digits(count, 2), &digits(2 * count, 3)].map(|text| text.parse::<Int>().unwrap());
    let places = Precision::Places(count as i64, Rounding::Down);
    let operations: [Operation; 6] = [
        ("mul", &mut || Int::new().set_product(&a, &b)),
        ("div", &mut || {
            let [mut q, mut r] = [Int::new(), Int::new()];
            int::div_rem(
                &mut q,
                &mut r,
                int::Storage::value(&long),
                int::Storage::value(&b),
                Rounding::Down,
            )
        }),
        ("isqrt", &mut || Int::new().set_root(&long, 2)),
        ("parse", &mut || text.parse::<Int>().map(drop).map_err(Into::into)),
        ("print", &mut || a.to_text(10, Style::default()).map(drop)),
        ("pi", &mut || {
            math::release_caches();
            Fixed::new().set_constant(Constant::Pi, places)
        }),
    ];
    for name in &names {
        assert!(operations.iter().any(|(known, _)| known == name), "there is no operation {name}");
    }
    println!("{:?}, {count} digits, in milliseconds", kernel::cpu::path());
    println!("               one       two   ratio      work      span   ratio delayed");
    let is_named =
        |operation: &Operation| names.is_empty() || names.iter().any(|name| name == operation.0);
    operations.into_iter().filter(is_named).for_each(report);
    Ok(())
}
