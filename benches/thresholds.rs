//! Measures the rows of `src/thresholds.rs` again, or those that the arguments name.
//!
//! Each row has some work whose size is in the row's own unit. That is timed at sizes on both sides of
//! the threshold, with the threshold at several places. `APNUM_CPU` picks the path.

#![allow(dead_code, unused_imports)]
#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

include!("private.rs");

use std::hint::black_box;
use std::time::Instant;

use host::Scratch;
use nat::radix::other_bases::{self, Alphabet};
use nat::{Nat, decimal, div, gcd, mul, radix, sequences, square_root};
use thresholds::{Threshold, trial};

/// The places tried, and the sizes timed, as multiples of the present threshold.
const PLACES: [f64; 5] = [1.0, 0.5, 0.7, 1.4, 2.0];
const SIZES: [f64; 4] = [0.6, 0.85, 1.2, 1.7];

type Work = Box<dyn FnMut() -> Result>;

fn operand(len: usize) -> Vec<u64> {
    let mut random = testing::Random::new(len as u64);
    (0..len).map(|_| random.next() | 1 << 63 | 1).collect()
}

/// Work on two operands, with an output of the third length.
fn on_limbs(lens: [usize; 3], work: fn(&mut [u64], &[u64], &[u64]) -> Result) -> Work {
    let (a, mut b, mut out) = (operand(lens[0]), operand(lens[1]), vec![0; lens[2]]);
    b.reverse();
    Box::new(move || work(&mut out, &a, &b))
}

/// Work on an argument that starts with `start`, to so many bits. Unless it is `short`, it has as many itself.
fn on_decimal(
    start: &str,
    short: bool,
    bits: usize,
    work: impl Fn(&mut Fixed, &Fixed, Precision) -> Result + 'static,
) -> Work {
    let places = bits * 3 / 10;
    let rest = operand(if short { 0 } else { places });
    let text = rest.iter().fold(start.to_owned(), |text, limb| text + &(limb / 2 % 10).to_string());
    let (x, mut result) = (text.parse().unwrap(), Fixed::new());
    Box::new(move || work(&mut result, &x, Precision::Places(places as i64, Rounding::Down)))
}

fn function(function: Function, start: &str, short: bool, bits: usize) -> Work {
    on_decimal(start, short, bits, move |r, x, precision| r.set_function(function, x, precision))
}

fn constant(constant: Constant, bits: usize) -> Work {
    first_call(on_decimal("0", true, bits, move |r, _, to| r.set_constant(constant, to)))
}

/// The same work, with no constant or table at hand.
fn first_call(mut work: Work) -> Work {
    Box::new(move || {
        math::release_caches();
        work()
    })
}

fn divide(out: &mut [u64], a: &[u64], d: &[u64]) -> Result {
    let (r, q) = out.split_at_mut(d.len());
    div::div_rem(q, r, a, d)
}

fn printing(len: usize) -> Work {
    let x = operand(len);
    Box::new(move || radix::print(&mut vec![0; radix::printed_len(&x)], &x).map(drop))
}

fn work_for(row: Threshold, n: usize) -> Work {
    use Threshold::*;
    match row {
        Karatsuba | Transform => on_limbs([n, n, 2 * n], mul::mul),
        KaratsubaSquare => on_limbs([n, 0, 2 * n], |out, a, _| mul::mul(out, a, a)),
        ThriftyTransform => printing(4 * n),
        HalvedProduct => {
            let mut out = Nat::ZERO;
            Box::new(move || sequences::others::multifactorial(&mut out, 21 * n as u64, 3))
        }
        RecursiveDivision | NewtonDivision => on_limbs([2 * n, n, 2 * n + 1], divide),
        EstimatedQuotient => {
            on_limbs([2 * n, n, 0], |_, a, d| div::quotient(&mut Scratch::new(), a, d).map(drop))
        }
        DivisionInRuns => on_limbs([n, 1, n], |q, a, d| div::div_rem(q, &mut [0], a, d)),
        FoldingThree | FoldingSeven | FoldingFifteen => on_limbs([n, 1, 1], |r, a, d| {
            r[0] = black_box(div::limb::rem_by(a, d[0] >> 30));
            Ok(())
        }),
        RecursiveSquareRoot => {
            on_limbs([2 * n, 0, n], |out, a, _| square_root::square_root(out, a, 0).map(drop))
        }
        LehmerGcd => on_limbs([n, n, 0], |_, a, b| gcd::with_gcd(a, b, |_| Ok(()))),
        LehmerCofactor => on_limbs([n, n, 0], |_, a, b| gcd::with_cofactor(a, b, |_, _, _| Ok(()))),
        LehmerSymbol => on_limbs([n, n, 0], |_, a, b| gcd::jacobi::jacobi(a, b).map(drop)),
        MontgomeryOnDoubles => {
            on_limbs([n, n, n], |out, a, m| nat::modular::power(out, a, &a[..2], m))
        }
        ReductionByPrimes => function(Function::Exp, "0.3", false, 64 * n),
        BitBurst => first_call(function(Function::Exp, "0.3", false, n * n / 21)),
        HalfGcd => on_limbs([4 * n, 4 * n, 0], |_, a, b| gcd::with_gcd(a, b, |_| Ok(()))),
        PrintingByFraction => printing(n),
        HalvedRadix => {
            let (x, mut room) = (operand(8 * n), vec![0; 256 * n]);
            Box::new(move || other_bases::print(&mut room, &x, 7, Alphabet::Values).map(drop))
        }
        DearReciprocal => on_limbs([n + 12, 0, 14], |out, x, _| {
            decimal::estimate_scaled_down(out, x, (x.len() as u64 - 12) * 192 / 10, 1)
        }),
        RootByBalls => on_decimal("1.7", false, 64 * n / 3, |r, x, to| r.set_root(x, 3, to)),
        PowerByBalls => {
            let five = "5".parse().unwrap();
            on_decimal("1.7", false, 64 * n / 5, move |r, x, to| r.set_power(x, &five, to))
        }
        InverseInTwoSteps => first_call(function(Function::Atan, "0.3", false, 64 * n)),
        HalvedArgument => first_call(function(Function::Exp, "0.00000001", false, 27 * n)),
        EvenSeries => function(Function::Exp, "0.3", false, 24 * n),
        LogarithmWithDivision => first_call(function(Function::Ln, "1.3", false, n)),
        RadicalByNewton => {
            let exponent = "0.2".parse().unwrap();
            on_decimal("5", true, n, move |r, x, to| r.set_power(x, &exponent, to))
        }
        SplitSeries => constant(Constant::Pi, 16 * n),
        ShortArgument => function(Function::Atan, "0.2", true, n),
        RootOfWordByNewton => constant(Constant::Phi, n),
        SeriesInPieces | ParallelSeries => constant(Constant::Pi, n),
        ExponentialBySquaring => first_call(function(Function::Exp, "5.3", false, n)),
        LogarithmWithoutLn2 => first_call(function(Function::Ln, "3", true, n)),
        LimbsPerThread => on_limbs([n, n, 2 * n], mul::mul),
        ParallelTransform => on_limbs([2 * n, 2 * n, 4 * n], mul::mul),
        ParallelPass => on_limbs([2 * n, n, 2 * n + 1], divide),
        ParallelText => printing(n),
    }
}

/// The best time of `work` with the threshold at each place. They take turns, so that noise hits all alike.
fn times(row: Threshold, places: &[usize], mut work: Work) -> Vec<f64> {
    let mut time = |place: usize, count: u32| {
        let start = Instant::now();
        trial::with_size(row, place, || (0..count).for_each(|_| work().unwrap()));
        start.elapsed().as_secs_f64()
    };
    time(places[0], 1);
    let count = (5e-5 / time(places[0], 1)).ceil() as u32;
    let mut best = vec![f64::MAX; places.len()];
    for _ in 0..25 {
        for (best, &place) in best.iter_mut().zip(places) {
            *best = best.min(time(place, count));
        }
    }
    best
}

fn tune(row: Threshold) {
    let times_present = |factor: f64| (row.get() as f64 * factor) as usize;
    let mut places = PLACES.map(times_present).to_vec();
    places.retain(|place| row.limits().contains(place));
    let mut means = vec![1.0; places.len()];
    for size in SIZES.map(times_present) {
        let times = times(row, &places, work_for(row, size));
        for (mean, time) in means.iter_mut().zip(&times) {
            *mean *= (time / times[0]).powf(1.0 / SIZES.len() as f64);
        }
    }
    print!("{:22} {:6} ", format!("{row:?}"), places[0]);
    places.iter().zip(means).skip(1).for_each(|(place, mean)| print!("  {place:6}: {mean:.2}"));
    println!();
}

fn main() {
    let names: Vec<_> = std::env::args().skip(1).filter(|name| !name.starts_with('-')).collect();
    let is_named = |row: &Threshold, name: &String| format!("{row:?}") == *name;
    for name in &names {
        assert!(Threshold::ALL.iter().any(|row| is_named(row, name)), "there is no row {name}");
    }
    println!(
        "{:?}: each row, and its time at other places beside that of today",
        kernel::cpu::path()
    );
    for row in Threshold::ALL {
        if names.is_empty() || names.iter().any(|name| is_named(row, name)) {
            let is_shared =
                *row == Threshold::LimbsPerThread || format!("{row:?}").starts_with("Parallel");
            host::threads::set_count(if is_shared { 0 } else { 1 });
            tune(*row);
        }
    }
}
