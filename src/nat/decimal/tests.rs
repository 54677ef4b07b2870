use num_bigint::BigUint;

use super::*;
use crate::testing::{Random, assert_near, big, nat, ten_to, trials};

fn power(exponent: u64) -> BigUint {
    ten_to(exponent).magnitude().clone()
}

#[test]
fn tables_hold_what_they_say() {
    for exponent in (0..).take_while(|&exponent| tables::power(exponent).is_some()) {
        assert_eq!(tables::power(exponent).unwrap(), power(exponent).to_u64_digits());
        let exact = (BigUint::from(1u32) << (64 * reciprocal_point(exponent))) / power(exponent);
        assert!(exact - big(tables::reciprocal(exponent).unwrap()) <= 1u32.into());
    }
}

#[test]
fn scaling_is_exact_on_and_beside_each_boundary() {
    let mut random = Random::new(17);
    for trial in trials(6000) {
        let exponent = if trial < 400 {
            trial
        } else {
            random.size(if trial % 20 == 0 { 30_000 } else { 700 })
        } as u64;
        let q_len = random.size(2 * limbs_for(exponent) + 8) - 1;
        let (q, unit) = (big(&random.limbs(q_len)), power(exponent));
        assert_eq!(big(&scaled_up(&nat(&q), exponent).unwrap()), &q * &unit);

        let near =
            [0u32.into(), &unit / 2u32, unit.clone(), big(&random.limbs(limbs_for(exponent)))];
        let r = (&near[random.below(4)] + &unit + random.below(3) - 1u32) % &unit;
        let (x, mut room) = (nat(&(&q * &unit + &r)), Scratch::new());
        let (kept, tail) = scale_down(&mut room, &x, exponent).unwrap();
        assert!(big(kept) == q && kept.last() == Some(&0), "10^{exponent}");
        assert_eq!(tail, Tail::new(r.bits() == 0, (&r * 2u32).cmp(&unit)));

        let fraction = random.size(limbs_for(exponent) + 3);
        let mut rough = vec![0; q_len + fraction];
        estimate_scaled_down(&mut rough, &x, exponent, fraction).unwrap();
        // Only a reciprocal from the table can meet a short product.
        let error = tables::reciprocal(exponent).map_or(div::ESTIMATE_ERROR, |_| ESTIMATE_ERROR);
        assert_near(&rough, &((big(&x) << (64 * fraction)) / &unit), error);
    }
}

#[test]
fn digits_are_counted_on_both_sides_of_a_power() {
    assert_eq!(digit_count(&[]), Ok(1));
    for exponent in (1..400).chain([5000, 77_777]) {
        assert_eq!(digit_count(&nat(&(power(exponent) - 1u32))), Ok(exponent));
        assert_eq!(digit_count(&nat(&power(exponent))), Ok(exponent + 1));
        assert_eq!(digit_count(&nat(&(power(exponent) * 7u32))), Ok(exponent + 1));
        // Across the doubt that a rough logarithm leaves.
        for thousandths in 990..1010u32 {
            let x = nat(&(power(exponent + 1) * thousandths));
            assert_eq!(digit_count(&x), Ok(exponent + 4 + u64::from(thousandths >= 1000)));
        }
    }
}

#[test]
fn fives_are_counted_up_to_the_limit() {
    for fives in (0..130).chain([1000, 4321]) {
        for cofactor in [BigUint::from(1u32), power(90) + 1u32] {
            let x = nat(&(BigUint::from(5u32).pow(fives) * cofactor));
            for limit in [0, 27, 28, 100, u64::MAX] {
                assert_eq!(count_fives(&x, limit), Ok(limit.min(fives.into())));
            }
        }
    }
}
