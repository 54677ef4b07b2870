use num_bigint::BigUint;

use super::*;
use crate::kernel::ntt::{SHAPES, SHORTEST_LOG};
use crate::testing::{CHECK_PRIME, Random, big, garbage, residue};

#[test]
fn every_shape_multiplies_cyclically() {
    let mut random = Random::new(6);
    for (shape, log_len) in
        SHAPES.into_iter().flat_map(|shape| (SHORTEST_LOG..=12).map(move |log| (shape, log)))
    {
        let plan = Plan { shape, log_len };
        let n = plan.limbs();
        let modulus = (BigUint::from(1u32) << (64 * n)) - 1u32;
        let mut nearly_all_ones = vec![u64::MAX; n];
        nearly_all_ones[0] -= 1;
        let short = 1 + random.below(n);
        for (a, b) in
            [(nearly_all_ones.clone(), nearly_all_ones), (random.limbs(n), random.limbs(short))]
        {
            let spectrum = Spectrum::new(plan, &b).unwrap();
            for (operand, value) in [
                (Multiplier::Limbs(&b), &b),
                (Multiplier::Spectrum(&spectrum), &b),
                (Multiplier::Limbs(&a), &a),
            ] {
                let mut out = garbage(n);
                Product::new(plan, &a, operand).unwrap().wrapped(&mut out).unwrap();
                assert_eq!(big(&out) % &modulus, big(&a) * big(value) % &modulus, "{plan:?}");
            }
        }
    }
}

/// Past 2^16 points, or 2^19 with IFMA, roots are made on the way and the work is shared between threads.
#[test]
fn long_transforms_agree_modulo_a_prime() {
    threads::set_count(crate::testing::THREADS);
    let mut random = Random::new(7);
    for (shape, log_len) in SHAPES.into_iter().zip([20, 17, 15, 16, 17]) {
        let plan = Plan { shape, log_len };
        let half = plan.limbs() / 2;
        for (a, b) in [
            (vec![u64::MAX; half], vec![u64::MAX; half]),
            (random.limbs(half + 999), random.limbs(half - 999)),
        ] {
            let mut out = garbage(plan.limbs());
            Product::new(plan, &a, Multiplier::Limbs(&b)).unwrap().window(&mut out, 0).unwrap();
            assert_eq!(residue(&out), residue(&a) * residue(&b) % CHECK_PRIME, "{plan:?}");
        }
    }
}

#[test]
fn plans_are_exact_and_reach_past_the_size_limit() {
    let mut plan = Plan::covering(1);
    while plan.limbs() < 1 << 32 {
        let larger = plan.larger();
        assert!(larger.log_len <= larger.shape.longest_log());
        assert!(larger.limbs() > plan.limbs() && larger.words() > plan.words());
        assert_eq!(larger.smaller(), Some(plan));
        plan = larger;
    }
}

#[test]
fn a_covering_plan_is_the_cheapest_of_all() {
    let all = || {
        let plans = SHAPES.map(|shape| {
            (SHORTEST_LOG..=shape.longest_log().min(27)).map(move |log_len| Plan { shape, log_len })
        });
        plans.into_iter().flatten()
    };
    for limbs in
        all().filter(|plan| plan.log_len < 27).flat_map(|plan| [plan.limbs(), plan.limbs() + 1])
    {
        let cheapest = all().filter(|plan| plan.limbs() >= limbs).min_by_key(|plan| plan.words());
        assert_eq!(Some(Plan::covering(limbs)), cheapest);
    }
    assert_eq!(Plan::covering(1).smaller(), None);
}
