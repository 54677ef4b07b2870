//! The error bounds that were derived by hand, against plain Taylor sums with 128 bits more.

use num_bigint::{BigInt, BigUint};

use super::primes::Basis;
use super::reduce::{Table, without_table};
use super::*;
use crate::testing::{Random, assert_near, big, garbage, trials};

/// `Σ sign(k)·x^k / k!`, or over `k` alone, in units of the last limb of `x`.
fn reference(x: &[u64], factorial: bool, signs: [i32; 4]) -> BigUint {
    let (bits, x) = (64 * x.len(), BigInt::from(big(x)));
    let (mut sum, mut term) = (BigInt::ZERO, BigInt::from(1) << (bits + 128));
    for k in (1..).take_while(|&k| k < bits) {
        term = ((term * &x) >> bits) / if factorial { k } else { 1 };
        sum += &term * signs[k % 4] / if factorial { 1 } else { k };
        if term.bits() == 0 {
            break;
        }
    }
    (sum >> 128u32).to_biguint().unwrap()
}

fn fraction(random: &mut Random, n: usize) -> Vec<u64> {
    let len = random.pick(&[n, n, n, 1 + n / 2, 1]);
    let mut x = random.limbs(len);
    x.resize(n, 0);
    x
}

fn check_law<L: Law>(parts: &[[i32; 4]]) {
    let mut random = Random::new(34);
    for (limbs, widths) in [(16, 9..=16), (64, 63..=63)] {
        let table = Table::new::<L>(limbs).unwrap();
        for n in trials(2000 / limbs).flat_map(|_| widths.clone()) {
            let (x, mut tabled, mut plain) =
                (fraction(&mut random, n), garbage(L::PARTS * n), garbage(L::PARTS * n));
            table.evaluate::<L>(&mut tabled, &x).unwrap();
            without_table::<L>(&mut plain, &x).unwrap();
            for (i, &signs) in parts.iter().enumerate() {
                let exact = reference(&x, true, signs);
                assert_near(&tabled[i * n..][..n], &exact, 200);
                assert_near(&plain[i * n..][..n], &exact, 2);
                assert!(tabled[i * n + n - 1] != u64::MAX, "a value below zero has wrapped around");
            }
        }
    }
    let basis = Basis::new::<L>(200).unwrap();
    for (trial, n) in trials(60).zip([16, 17, 64, 16, 17, 199].into_iter().cycle()) {
        let (mut x, mut out) = (fraction(&mut random, n), garbage(L::PARTS * n));
        let small = random.next() >> (trial % 64);
        x[n - 1] = random.pick(&[x[n - 1], x[n - 1], small, 1, u64::MAX]);
        basis.evaluate::<L>(&mut out, &x).unwrap();
        for (part, &signs) in out.chunks(n).zip(parts) {
            assert_near(part, &reference(&x, true, signs), 8);
        }
    }
    // These use every relation, and chunks too.
    let basis = Basis::new::<L>(9000).unwrap();
    for n in [700, 2500, 8999] {
        let mut x: Vec<_> = (0..n).map(|_| random.next()).collect();
        x[n - 1] |= 1 << 60;
        let (mut reduced, mut plain) = (garbage(L::PARTS * n), garbage(L::PARTS * n));
        basis.evaluate::<L>(&mut reduced, &x).unwrap();
        without_table::<L>(&mut plain, &x).unwrap();
        reduced.chunks(n).zip(plain.chunks(n)).for_each(|(a, b)| assert_near(a, &big(b), 10));
    }
}

#[test]
fn decay_is_within_its_bound() {
    check_law::<Decay>(&[[-1, 1, -1, 1]]);
}

#[test]
fn rotation_is_within_its_bound() {
    check_law::<Rotation>(&[[0, 1, 0, -1], [-1, 0, 1, 0]]);
}

#[test]
fn arc_series_are_within_their_bound() {
    let mut random = Random::new(35);
    for _ in trials(2000) {
        let n = 8 + random.size(50);
        let (mut x, mut out, circular) =
            (fraction(&mut random, n), garbage(n), random.below(2) == 0);
        x[n - 1] >>= 8;
        if circular {
            taylor::arc::<true>(&mut out, &x)
        } else {
            taylor::arc::<false>(&mut out, &x)
        }
        .unwrap();
        assert_near(&out, &reference(&x, false, [0, 1, 0, if circular { -1 } else { 1 }]), 10);
    }
}

/// The law at the result must give the argument back. Its slope is between 1/2 and 1.
#[test]
fn logarithms_are_within_their_bound() {
    let mut random = Random::new(46);
    for n in inverse_widths() {
        let (mut x, mut out) = (fraction(&mut random, n), garbage(n));
        x[n - 1] >>= 1;
        inverse::evaluate::<Logarithm>(&mut out, &x).unwrap();
        assert_near(&x, &reference(&out, true, [-1, 1, -1, 1]), 253);
    }
}

/// `2x·cos − sin` is the error in the angle, times a distance of 1 or more.
#[test]
fn arctangents_are_within_their_bound() {
    let mut random = Random::new(47);
    for n in inverse_widths() {
        let (mut x, mut out) = (fraction(&mut random, n), garbage(n));
        x[n - 1] = x[n - 1] / 2 + random.pick(&[0, 0, 1 << 56]);
        inverse::evaluate::<Arctangent>(&mut out, &x).unwrap();
        let [sine, versine] =
            [[0, 1, 0, -1], [-1, 0, 1, 0]].map(|signs| reference(&out, true, signs));
        let turned = big(&x) * 2u32 - ((big(&x) * 2u32 * versine) >> (64 * n));
        assert!(
            *(BigInt::from(turned) - BigInt::from(sine)).magnitude() <= 506u32.into(),
            "{n} limbs"
        );
    }
}

/// The shortest widths, and both sides of a change in the tables' reach.
fn inverse_widths() -> impl Iterator<Item = usize> {
    trials(150).flat_map(|_| 9..=12).chain(trials(4).flat_map(|_| [63, 64, 65, 129]))
}
