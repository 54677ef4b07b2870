//! The reference is each function at 200 places, which shares no table or series with this folder.

use num_bigint::BigInt;

use super::*;
use crate::math::Function::*;
use crate::testing::{Random, big, coefficient_of, fixed, ten_to, trials};
use crate::{Constant, Rounding};

const PRECISE: Precision = Precision::Places(200, Rounding::Down);

/// `compute`'s result, in units of the last of `limbs` limbs.
fn reference(limbs: usize, compute: impl FnOnce(&mut Fixed) -> Result) -> BigInt {
    let mut value = Fixed::new();
    compute(&mut value).unwrap();
    (coefficient_of(&value) << (64 * limbs)) / ten_to(200)
}

fn units<const N: usize>(x: Number<N>) -> BigInt {
    (BigInt::from(x.whole as i64) << (64 * N)) + BigInt::from(big(&x.fraction))
}

#[track_caller]
fn assert_within(found: BigInt, expected: BigInt, bits: u32, what: &dyn std::fmt::Debug) {
    assert!((&found - &expected).bits() <= bits.into(), "{what:?}: {found} for {expected}");
}

/// Often beside a step of the tables, where a digit is in doubt.
fn argument(random: &mut Random) -> Fixed {
    let scale = random.size(170) as i64 - 1;
    let mut x = BigInt::from(big(&random.limbs(10))) % ten_to(scale + 1) + 1;
    match random.below(6) {
        0 => x /= ten_to(random.size(13) as i64),
        1 => x *= ten_to(random.size(9) as i64 - 1),
        2 => x /= 10,
        3 => {
            let bits = random.pick(&[1, 8, 16, 24]);
            x = ((ten_to(scale) * random.below(2 << bits)) >> bits) + random.pick(&[-1, 0, 1]);
        }
        _ => {}
    }
    fixed(&(x * random.pick(&[1, 1, -1])), scale)
}

#[test]
fn every_function_is_within_its_bound() {
    let mut random = Random::new(61);
    for function in [Exp, Ln, Log2, Log10, Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh] {
        for limbs in trials(100).flat_map(|_| 2..=ARRAY_LIMBS) {
            let covered = (0..200).map(|_| argument(&mut random)).find_map(|x| {
                with_width!(limbs, N => functions::value::<N>(function, &x).map(units))
                    .map(|found| (x, found))
            });
            let (x, found) = covered.unwrap_or_else(|| panic!("{function:?} takes no argument"));
            let expected = reference(limbs, |r| r.set_function(function, &x, PRECISE));
            assert_within(found, expected, functions::error_bits(function, &x), &(function, &x));
        }
    }
}

#[test]
fn angles_of_points_are_within_their_bound() {
    let mut random = Random::new(62);
    for limbs in trials(150).flat_map(|_| 2..=ARRAY_LIMBS) {
        let [y, x] = [(); 2].map(|()| argument(&mut random));
        let found = with_width!(limbs, N => functions::atan2::<N>(&y, &x).map(units));
        assert_eq!(found.is_none(), y.is_zero());
        if let Some(found) = found {
            assert_within(found, reference(limbs, |r| r.set_atan2(&y, &x, PRECISE)), 5, &(&y, &x));
        }
    }
}

#[test]
fn tables_hold_their_functions() {
    fn check<const LEVELS: usize>(
        table: &tables::Table<LEVELS>,
        function: Function,
        argument: fn(BigInt) -> BigInt,
        entry: fn(BigInt) -> BigInt,
    ) {
        for (level, index) in (0..LEVELS).flat_map(|level| (0..=255).map(move |i| (level, i))) {
            let x = fixed(&argument((ten_to(24) * index) >> (8 * level + 8)), 24);
            let expected = entry(reference(8, |r| r.set_function(function, &x, PRECISE)));
            assert_within(big(table.at::<8>(level, index)).into(), expected, 1, &(function, &x));
        }
    }
    let from_one = |value| (BigInt::from(1) << 512) - value;
    check(&tables::DECAYS, Exp, |x| -x, from_one);
    check(&tables::SINES, Sin, |x| x, |value| value);
    check(&tables::VERSINES, Cos, |x| x, from_one);
    check(&tables::LOGARITHMS, Ln, |x| x + ten_to(24), |value| value);
    check(&tables::ARCTANGENTS, Atan, |x| x, |value| value);

    let of = |function, x: i32| reference(9, |r| r.set_function(function, &x.into(), PRECISE));
    let reciprocal = |value: BigInt| (BigInt::from(1) << (128 * 9)) / value;
    for (constant, expected) in [
        (&tables::HALF_PI, reference(9, |r| r.set_constant(Constant::Pi, PRECISE)) / 2),
        (&tables::LN_2, of(Ln, 2)),
        (&tables::LN_10, of(Ln, 10)),
        (&tables::LOG2_E, reciprocal(of(Ln, 2))),
        (&tables::LOG2_10, of(Log2, 10)),
        (&tables::LOG10_E, reciprocal(of(Ln, 10))),
        (&tables::LOG10_2, of(Log10, 2)),
    ] {
        assert_within(big(constant).into(), expected, 2, constant);
    }
}

/// At every count of places, on both sides of each change of width.
#[test]
fn one_pass_rounds_as_the_precise_value_does() {
    let (mut random, mut settled) = (Random::new(63), 0);
    for count in trials(20).flat_map(|_| 1..=150) {
        let (x, mode) = (argument(&mut random), random.pick(&crate::testing::MODES));
        let precision = random
            .pick(&[Precision::Places(count - 1, mode), Precision::Digits(count as u64, mode)]);
        let chosen = random.pick(&[Exp, Ln, Log10, Sin, Tan, Acos, Atan, Cosh, Tanh]);
        let (mut found, mut precise, mut expected) = (Fixed::new(), Fixed::new(), Fixed::new());
        if let Some(outcome) = function(&mut found, chosen, &x, precision) {
            outcome.unwrap();
            precise.set_function(chosen, &x, Precision::Places(200, Rounding::ZeroFiveUp)).unwrap();
            expected.set_rounded(&precise, precision).unwrap();
            assert_eq!(found.to_string(), expected.to_string(), "{chosen:?} {x} {precision:?}");
            settled += 1;
        }
    }
    assert!(settled > trials(1200).count());
}
