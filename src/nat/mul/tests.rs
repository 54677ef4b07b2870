use num_bigint::BigUint;

use super::large::Way;
use super::transform::Plan;
use super::*;
use crate::testing::{Random, assert_near, big, garbage, trials};
use crate::thresholds::{SURELY_BASE_CASE, Threshold};

fn check(a: &[u64], b: &[u64]) {
    let mut out = garbage(a.len() + b.len());
    mul(&mut out, a, b).unwrap();
    assert!(big(&out) == big(a) * big(b), "{} by {}", a.len(), b.len());
}

#[test]
fn both_sides_of_every_threshold() {
    let mut random = Random::new(8);
    let edges = [
        5,
        SURELY_BASE_CASE,
        Threshold::Karatsuba.get(),
        Threshold::KaratsubaSquare.get(),
        Threshold::Transform.get(),
        Threshold::Transform.get() * 2 / 5,
    ];
    for short in
        edges.into_iter().flat_map(|edge| [edge - 1, edge, edge + 1, 2 * edge - 1, 2 * edge + 1])
    {
        for long in
            [short, short + 1, 2 * short - 2, 2 * short - 1, 2 * short, 7 * short + 3, short + 209]
        {
            check(&random.limbs(long), &random.limbs(short));
            check(&vec![u64::MAX; long], &vec![u64::MAX; short]);
        }
        for a in [random.limbs(short), vec![u64::MAX; short]] {
            check(&a, &a);
        }
    }
}

#[test]
fn thin_products_that_go_in_pieces() {
    let mut random = Random::new(43);
    for extra in [0, 1, 5, MOST_UNINTERRUPTED_LIMBS + 40] {
        check(&random.limbs(MOST_UNINTERRUPTED_LIMBS + extra), &random.limbs(20));
    }
}

#[test]
fn random_shapes() {
    let mut random = Random::new(9);
    for _ in trials(1500) {
        let (long, short) = (random.size(8000), random.size(3000));
        let (a, b) = (random.limbs(long), random.limbs(short));
        check(&a, &b);
        check(&b, &b);
    }
}

#[test]
fn each_way_of_using_a_plan() {
    let mut random = Random::new(29);
    for _ in trials(100) {
        let plan = Plan::covering(random.size(1000));
        let (n, part) = (plan.limbs(), 1 + random.below(plan.limbs() / 2));
        for (way, long) in [
            (Way::Whole, n - part),
            (Way::Wrapped, n - random.below(part)),
            (Way::InPieces, n + random.below(5 * n)),
        ] {
            let (a, b, mut out) = (random.limbs(long), random.limbs(part), garbage(long + part));
            large::mul_by(way, plan, &mut out, &a, &b).unwrap();
            assert!(big(&out) == big(&a) * big(&b), "{way:?} {plan:?}");
        }
    }
}

/// A residue of all ones, or of zero, is where undoing the wrap could go wrong.
#[test]
fn wrapped_products_that_are_multiples_of_the_modulus() {
    for limbs in [1024, 1408, 1792, 4096] {
        let (mut out, ones) = (garbage(limbs + 1), vec![u64::MAX; limbs / 2]);
        let mut conjugate = vec![0; limbs / 2 + 1];
        for end in [0, 1] {
            (conjugate[0], conjugate[limbs / 2]) = (end, end);
            large::mul_by(Way::Wrapped, Plan::covering(limbs), &mut out, &conjugate, &ones)
                .unwrap();
            assert_eq!(big(&out), big(&conjugate) * big(&ones));
        }
    }
}

#[test]
fn windows_are_within_one() {
    let mut random = Random::new(10);
    for _ in trials(3000) {
        let (a_len, b_len) = (random.size(2000) - 1, random.size(2000));
        let (a, b) = (random.limbs(a_len), random.limbs(b_len));
        let total = a.len() + b.len();
        let from = random.below(total + 3) * random.below(4).min(1);
        let spectrum = Factor::prepare(&b, total / 2 + random.below(total)).unwrap();
        for factor in [Factor::plain(&b), Factor { limbs: &b, spectrum: spectrum.as_ref() }] {
            let mut out = garbage(1 + random.below(total));
            factor.window(&mut out, &a, from).unwrap();
            assert_near(&out, &((big(&a) * big(&b)) >> (64 * from)), from.min(1) as u64);
            let mut out = garbage(total);
            factor.mul(&mut out, &a).unwrap();
            assert!(big(&out) == big(&a) * big(&b));
        }
    }
}

#[test]
fn small_differences_of_either_sign() {
    let mut random = Random::new(11);
    for _ in trials(400) {
        let len = 2 + random.size(2500);
        let a_len = 1 + random.below(len);
        let (a, b) = (random.limbs(a_len), random.limbs(len));
        let gap_len = random.pick(&[0, 1, len - 1]);
        let (product, gap) = (big(&a) * big(&b), big(&random.limbs(gap_len)));
        let modulus = BigUint::from(1u32) << (64 * len);
        for (u, difference) in
            [(&product + &gap, gap.clone()), (&product - &gap, (&modulus - &gap) % &modulus)]
        {
            let mut u = u.to_u64_digits();
            u.resize(a.len() + len + 1, 0);
            Factor::plain(&b).subtract_from(&mut u, &a, len).unwrap();
            assert!(big(&u[..len]) == difference);
        }
    }
}
