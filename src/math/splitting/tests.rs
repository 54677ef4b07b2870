use num_bigint::BigInt;

use super::*;
use crate::testing::{Random, big, trials, value_of};

/// By the definition: the terms after `start` and up to `end`, as a numerator and a denominator.
fn sum_of(series: &Series, factors: impl Factors, start: u64, end: u64) -> (BigInt, BigInt) {
    let (mut sum, mut above, mut below) = (BigInt::ZERO, BigInt::from(1), BigInt::from(1));
    for k in start + 1..=end.min(series.terms) {
        let weight = series.weight.map_or(1u32.into(), |w| big(w.slope) * k - big(w.offset));
        let sign = if series.alternating && (k - start).is_multiple_of(2) { -1 } else { 1 };
        let factor = BigInt::from(big(series.y) * factors(k).1) << series.shift;
        above *= BigInt::from(big(series.x) * factors(k).0);
        sum = sum * &factor + &above * BigInt::from(weight) * sign;
        below *= factor;
    }
    (sum, below)
}

/// 1, or all ones, or any odd number of up to two limbs.
fn constant(random: &mut Random) -> Nat {
    match random.below(5) {
        0 => Nat::copy_of(&[u64::MAX; 2][..random.size(2)]).unwrap(),
        1 | 2 => Nat::small(1),
        _ => Nat::small(u128::from(random.next()).pow(2) >> (128 - random.size(128)) | 1),
    }
}

/// Parts of one, two and three limbs, ratios on both sides of 1, and a series that ends before or within the leaf.
#[test]
fn a_leaf_is_the_sum_of_its_terms() {
    let mut random = Random::new(63);
    for _ in trials(4000) {
        let degree = random.below(4) as u32;
        let factors = |k: u64| (u128::from(k).pow(degree), u128::from(k));
        let start = random.size(1000) as u64 * random.pick(&[1, 1, 1, 1 << 30]) - 1;
        let end = start + random.size(80) as u64;
        let constants: [[Nat; 3]; 2] = from_fn(|_| from_fn(|_| constant(&mut random)));
        let mut series = constants.each_ref().map(|[x, y, slope]| Series {
            y,
            weight: (random.below(2) == 0).then_some(Weight { slope, offset: &[] }),
            ..Series::plain(end, random.below(2) == 0, x, random.pick(&[0, 0, 0, 1, 15, 64, 130]))
        });
        series[1].terms = start + random.below(100) as u64;

        let run = Run::<2>::of_terms(&series, &factors, start, end).unwrap();
        let terms = (start + 1..=end).map(factors);
        assert_eq!(big(&run.numerator), terms.clone().map(|term| term.0).product());
        assert_eq!(big(&run.denominator), terms.map(|term| term.1).product());
        for (series, found) in series.iter().zip(&run.sums) {
            let (sum, below) = sum_of(series, factors, start, end);
            let power = (big(series.y) << series.shift).pow(series.count(start, end) as u32);
            assert_eq!(value_of(found) * below, sum * BigInt::from(big(&run.denominator) * power));
        }
    }
}

/// Checks that the ball holds `sum / below`, and is no wider than `bits` allow.
fn assert_holds((numerator, denominator): &Fraction, (sum, below): (BigInt, BigInt), bits: i64) {
    let found = numerator.div(denominator).unwrap();
    assert!(found.error < found.log2_above().max(0.0) + 6.0 - bits as f64);
    let point = found.point.max(0);
    let mid = value_of(&found.mid) << (64 * (point - found.point));
    let miss = mid * &below - (sum << (64 * point));
    let size = miss.bits() as f64 - below.bits() as f64 - 64.0 * point as f64;
    assert!(size <= found.error + 1.0, "{size} {}", found.error);
}

/// From one piece to the most, with series that end in any of them, and runs long enough to lose common factors.
#[test]
fn series_summed_together_are_each_their_own_sum() {
    let mut random = Random::new(64);
    for _ in trials(40) {
        let (bits, most) = (20 + random.size(60_000) as i64, random.pick(&[30, 300, 1000, 2500]));
        let constants: [[Nat; 2]; 3] = from_fn(|_| {
            let x = random.pick(&[1, 1, 729, 1 << 12, u64::MAX]);
            [Nat::small(x.into()), Nat::small(u128::from(x) * random.size(100) as u128)]
        });
        let mut series = constants.each_ref().map(|[x, y]| Series {
            y,
            weight: Some(Weight { slope: &[7], offset: &[3] }),
            ..Series::plain(most, random.below(2) == 0, x, random.pick(&[0, 0, 2, 9]))
        });
        for later in &mut series[1..] {
            later.terms = 1 + random.below(most as usize) as u64;
        }
        let found = fractions::<4>(&series, arc_factors, true, bits).unwrap();
        for (series, found) in series.iter().zip(&found) {
            assert_holds(found, sum_of(series, arc_factors, 0, most), bits);
        }
    }
}

/// The terms of `e^±x` first grow, so later pieces need more bits than the first.
#[test]
fn terms_that_grow_and_cancel_keep_their_precision() {
    let mut random = Random::new(65);
    for _ in trials(30) {
        let (x, bits) = ([random.size(1500) as u64], 20 + random.size(20_000) as i64);
        let terms = factorial_terms(bits, -(x[0] as f64).log2());
        let (series, factors) =
            (Series::plain(terms, random.below(2) == 0, &x, 0), |k: u64| (1, k.into()));
        let found = series.fraction(factors, bits).unwrap();
        assert_holds(&found, sum_of(&series, factors, 0, terms), bits);
    }
}
