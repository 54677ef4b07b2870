//! Measures where each algorithm takes over, for the table in `src/nat/thresholds.rs`.
//!
//! At each size, one level of the newer algorithm races the older one. Their recursion uses the
//! present table, so run this again after changing it. `APNUM_CPU` picks the path.

#![allow(dead_code, unused_imports)]
#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

// The algorithms are private to the library, so its lower floors are compiled in here. Cargo sets
// `cfg(test)` for benchmarks, which brings their test support along.
#[path = "../src/error.rs"]
mod error;
#[path = "../src/host/mod.rs"]
mod host;
#[path = "../src/kernel/mod.rs"]
mod kernel;
#[path = "../src/nat/mod.rs"]
mod nat;
#[path = "../src/testing/limbs.rs"]
mod testing;

use std::time::Instant;

use nat::div::{base_case, newton, recursive};
use nat::mul::transform::{Operand, Plan, Product, Spectrum};
use nat::mul::{karatsuba, large};

fn operand(len: usize, seed: u64) -> Vec<u64> {
    let mut random = testing::Random::new(seed);
    (0..len).map(|_| random.next() | 1 << 63).collect()
}

/// The best time of `work(true)` over that of `work(false)`.
fn ratio(mut work: impl FnMut(bool)) -> f64 {
    let mut best = [f64::MAX; 2];
    for round in 0..200 {
        let start = Instant::now();
        (0..4).for_each(|_| work(round % 2 == 1));
        best[round % 2] = best[round % 2].min(start.elapsed().as_secs_f64());
    }
    best[1] / best[0]
}

/// Prints the size at which switching loses least over the whole range.
fn tune<W: FnMut(bool)>(name: &str, present: usize, most: usize, prepare: impl Fn(usize) -> W) {
    let sizes = std::iter::successors(Some(present / 3), |&n| Some(n + n / 16 + 1));
    let (mut loss, mut least, mut best) = (0.0, 0.0, present / 3);
    for n in sizes.take_while(|&n| n <= most.min(3 * present)) {
        loss -= ratio(prepare(n)).ln();
        if loss < least {
            (least, best) = (loss, n + 1);
        }
    }
    println!("{name}: {best}, // now {present}");
}

fn main() {
    let present = nat::thresholds::thresholds();
    println!("// {:?}", kernel::cpu::path());
    let product =
        |n| (operand(n, 1), operand(n, 2), vec![0; 2 * n], vec![0; karatsuba::scratch_len(n, n)]);

    tune("karatsuba", present.karatsuba, kernel::BASE_CASE_LIMBS, |n| {
        let (a, b, mut out, mut scratch) = product(n);
        move |newer| {
            if newer {
                karatsuba::split(&mut out, &a, &b, &mut scratch)
            } else {
                kernel::mul(&mut out, &a, &b)
            }
        }
    });
    tune("karatsuba_square", present.karatsuba_square, kernel::BASE_CASE_LIMBS, |n| {
        let (a, _, mut out, mut scratch) = product(n);
        move |newer| {
            if newer {
                karatsuba::split(&mut out, &a, &a, &mut scratch)
            } else {
                kernel::square(&mut out, &a)
            }
        }
    });
    tune("transform", present.transform, usize::MAX, |n| {
        let (a, b, mut out, mut scratch) = product(n);
        move |newer| {
            if newer {
                large::mul(&mut out, &a, &b).unwrap()
            } else {
                karatsuba::mul(&mut out, &a, &b, &mut scratch)
            }
        }
    });
    tune("thrifty_transform", present.thrifty_transform, usize::MAX, |n| {
        let ((a, b, mut out, mut scratch), plan) = (product(n), Plan::covering(2 * n));
        let spectrum = Spectrum::new(plan, &b).unwrap();
        move |newer| match newer {
            true => Product::new(plan, &a, Operand::Spectrum(&spectrum))
                .and_then(|product| product.window(&mut out, 0))
                .unwrap(),
            false => karatsuba::mul(&mut out, &a, &b, &mut scratch),
        }
    });

    let division = |n: usize, by_newton: bool| {
        let (mut dividend, d, mut q) = (operand(2 * n, 1), operand(n, 2), vec![0; n]);
        dividend[2 * n - 1] = 1;
        move |newer| match (&mut dividend.clone(), by_newton, newer) {
            (u, false, false) => base_case::divide(&mut q, u, &d),
            (u, true, true) => newton::divide::<true>(&mut q, u, &d).unwrap(),
            (u, _, _) => recursive::in_halves(&mut q, u, &d).unwrap(),
        }
    };
    tune("recursive_division", present.recursive_division.max(18), usize::MAX, |n| {
        division(n, false)
    });
    tune("newton_division", present.newton_division, usize::MAX, |n| division(n, true));
    tune("half_gcd", present.half_gcd, usize::MAX, |n| {
        let (a, b) = (operand(n, 1), operand(n, 2));
        move |newer| {
            let mut state =
                nat::gcd::half::HalfGcd::new([&a, &b], nat::gcd::half::IDENTITY).unwrap();
            state.halve(newer, &mut ()).unwrap();
        }
    });
}
