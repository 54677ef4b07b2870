use core::ops::RangeInclusive;

use num_bigint::BigUint;
use num_integer::Integer;

use super::*;
use crate::kernel::Divisor1;
use crate::kernel::vectors;
use crate::nat::Nat;
use crate::testing::{CHECK_PRIME, Random, assert_near, big, garbage, nat, residue, trials};
use crate::thresholds::Threshold;

/// Divides `q·d + r`, with remainders at the ends and the middle of their range.
fn check(q: &BigUint, d: &BigUint, random: &mut Random) {
    let divisor = nat(d);
    let random_rest = big(&random.limbs(divisor.len())) % d;
    // About as much as an estimate leaves out.
    let slip = (d >> (58 + random.below(12))) + 1u32;
    let beside = [&slip % d, d - &slip, (d / 2u32 + &slip) % d, (d + d / 2u32 - &slip) % d];
    let rests = [[0u32.into(), d - 1u32, d / 2u32, random_rest], beside];
    let r = &rests.as_flattened()[random.below(8)];
    let a = nat(&(q * d + r));
    let (found_q, found_r) = a.div_rem(&divisor).unwrap();
    assert!((&big(&found_q), &big(&found_r)) == (q, r), "{} by {}", a.len(), divisor.len());

    let mut room = Scratch::new();
    let (found_q, tail) = quotient(&mut room, &a, &divisor).unwrap();
    assert!(big(found_q) == *q);
    assert!(!slices::add_limb(found_q, 1), "there is no room to round up");
    assert_eq!(big(exact_quotient(&mut Scratch::new(), &nat(&(q * d)), &divisor).unwrap()), *q);
    assert_eq!(tail, Tail::new(r.bits() == 0, (r * 2u32).cmp(d)));

    let mut rough = garbage(q.bits() as usize / 64 + 2);
    estimate(&mut rough, &a, 0, &divisor).unwrap();
    assert_near(&rough, q, ESTIMATE_ERROR);
}

#[test]
fn both_sides_of_every_threshold() {
    let mut random = Random::new(12);
    let edges = [
        2,
        ARRAY_LIMBS,
        Threshold::EstimatedQuotient.get(),
        Threshold::RecursiveDivision.get(),
        recursive::halved_estimate_limbs(),
        Threshold::NewtonDivision.get(),
    ];
    for n in edges.into_iter().flat_map(|edge| [edge - 1, edge, edge + 1]) {
        for q_len in
            trials(3).flat_map(|_| [1, 2, 3, n / 2, n / 2 + 1, n * 3 / 4, n, n + 1, 3 * n + 1])
        {
            check(&big(&random.limbs(q_len)), &big(&random.limbs(n)), &mut random);
            check(&big(&vec![u64::MAX; q_len]), &big(&random.limbs(n)), &mut random);
        }
    }
}

#[test]
fn both_sides_of_where_vectors_take_over() {
    let mut random = Random::new(58);
    let beside = |range: RangeInclusive<usize>| {
        [*range.start(), *range.end()].into_iter().flat_map(|edge| edge - 2..=edge + 1)
    };
    let for_vectors = beside(vectors::DIVISOR_LIMBS)
        .flat_map(|d_len| beside(vectors::QUOTIENT_LIMBS).map(move |q_len| (q_len, d_len)));
    let where_they_repay = (1..100).filter_map(|d_len| {
        let least = (1..100).find(|&q_len| vectors::suit_division(q_len, d_len))?;
        Some([(least - 2, d_len), (least - 1, d_len), (least, d_len)])
    });
    for (q_len, d_len) in for_vectors.chain(where_they_repay.flatten()) {
        let power_of_two = BigUint::from(1u32) << (64 * d_len - 1);
        for d in [big(&random.limbs(d_len)), big(&vec![u64::MAX; d_len]), power_of_two] {
            check(&big(&random.limbs(q_len)), &d, &mut random);
            check(&big(&vec![u64::MAX; q_len]), &d, &mut random);
        }
    }
}

/// The limb after a digit is what puts it in doubt, so these quotients have limbs on both sides of each margin.
#[test]
fn digits_at_the_edge_of_doubt() {
    let mut random = Random::new(73);
    for d_len in trials(600).flat_map(|_| 2..=16) {
        let mut d = random.limbs(d_len);
        let tops = [1 << 63, u64::MAX - 1, u64::MAX, random.next() | 1 << 63, d[d_len - 1]];
        d[d_len - 1] = random.pick(&tops);
        let mut limb = || {
            let margin = random.below(20) as u64;
            [margin / 4, !margin, random.next()][random.below(3)]
        };
        let q: Vec<u64> = (0..12).map(|_| limb()).collect();
        check(&big(&q), &big(&d), &mut random);
    }
}

#[test]
fn random_shapes() {
    let mut random = Random::new(13);
    for trial in trials(30_000) {
        let most = [4000, 300, 300, 300].get(trial % 100).copied().unwrap_or(30);
        let (q_len, d_len) = (random.size(most) - 1, random.size(most));
        check(&big(&random.limbs(q_len)), &big(&random.limbs(d_len)), &mut random);
    }
}

#[test]
fn one_limb_divisors_at_every_length() {
    let mut random = Random::new(14);
    for len in trials(60).flat_map(|_| (0..130).chain(395..420)) {
        // Each way of folding has its own largest divisor.
        let (a, divisor) = (random.limbs(len), (random.limbs(1)[0] >> random.below(6)).max(1));
        let mut q = garbage(len);
        let r = limb::div_rem_by(&mut q, &a, divisor);
        assert_eq!((big(&q), r.into()), big(&a).div_rem(&divisor.into()));
        assert_eq!(limb::rem(&a, Divisor1::new(divisor)), r);
    }
}

#[test]
fn reciprocals_are_within_three() {
    let mut random = Random::new(15);
    for _ in trials(400) {
        let (k, len) = (random.size(4000), 1 + random.size(4000));
        let mut d = random.limbs(len);
        if random.below(8) == 0 {
            d.fill(0);
        }
        d[len - 1] |= 1 << 63;
        let mut out = garbage(k + 1);
        let exact = |k: usize| (BigUint::from(1u32) << (64 * (k + len))) / big(&d);
        for known in [
            vec![],
            (exact(k / 2 + 1) + 10u32).to_u64_digits(),
            exact(random.size(k + 9)).to_u64_digits(),
        ] {
            newton::reciprocal(&mut out, &d, &known).unwrap();
            assert_near(&out, &exact(k), 3);
        }
    }
}

#[test]
fn huge_quotients_satisfy_the_division_identity() {
    let mut random = Random::new(16);
    for (a_len, d_len) in
        [(120_000, 60_000), (100_000, 7_000), (70_000, 61_000), (50_000, 2), (40_000, 50)]
    {
        let (a, d) = (Nat::copy_of(&random.limbs(a_len)).unwrap(), random.limbs(d_len));
        let (q, r) = a.div_rem(&d).unwrap();
        assert!(slices::compare(&r, &d).is_lt());
        assert_eq!((residue(&q) * residue(&d) + residue(&r)) % CHECK_PRIME, residue(&a));
    }
}

/// Runs of ones in the quotient make its carries go on.
#[test]
fn one_limb_divides_every_length() {
    let mut random = Random::new(84);
    for len in trials(60).flat_map(|_| 1..Threshold::DivisionInRuns.get() + 3) {
        let d = (random.limbs(1)[0] >> random.pick(&[0, 0, 1, 30, 62])).max(1);
        check(&big(&random.limbs(len)), &d.into(), &mut random);
        let (a, mut q) = (random.limbs(len), garbage(len));
        let rest = limb::div_rem_by(&mut q, &a, d);
        assert!(rest < d && big(&q) * d + rest == big(&a), "{len} limbs by {d}");
    }
}
