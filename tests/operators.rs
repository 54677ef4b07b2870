//! The operators and the traits of other crates, beside num-bigint's.

#![cfg(all(feature = "num-traits", feature = "serde"))]
#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]
#![allow(clippy::op_ref, reason = "every form of operand is tried")]

use std::fmt::{Debug, Display};
use std::panic::{UnwindSafe, catch_unwind};

use apnum::{Fixed, Int, Rounding};
use num_bigint::BigInt;
use num_integer::{Integer, Roots};
use num_traits::{CheckedDiv, Euclid, FromPrimitive, Signed, ToPrimitive};
use serde::de::value::Error;
use serde::de::{DeserializeOwned, IntoDeserializer};

fn fixed(text: &str) -> Fixed {
    text.parse().unwrap()
}

fn pairs() -> Vec<(Int, BigInt)> {
    let ones = [0, 1, 3, 63, 64, 128, 129, 700].map(|bits| (BigInt::from(1) << bits) - 1);
    let sizes = ones.into_iter().chain([BigInt::from(6).pow(200), BigInt::from(1) << 64]);
    sizes.flat_map(|x: BigInt| [-&x, x]).map(|x| (x.to_string().parse().unwrap(), x)).collect()
}

#[track_caller]
fn same(ours: impl Display, theirs: impl Display) {
    assert_eq!(ours.to_string(), theirs.to_string());
}

#[test]
fn every_form_of_every_integer_operator() {
    macro_rules! check {
        ($($op:tt $assign:tt $divides:literal)*) => {$(
            for ((a, x), (b, y)) in pairs().iter().flat_map(|left| pairs().into_iter().map(move |right| (left, right))) {
                if !($divides && b.is_zero()) {
                    let mut assigned = a.clone();
                    assigned $assign b.clone();
                    for ours in [a $op &b, a.clone() $op &b, a $op b.clone(), a.clone() $op b.clone(), assigned] {
                        same(ours, x $op &y);
                    }
                    same(u128::MAX $op &b, BigInt::from(u128::MAX) $op &y);
                }
                same(a $op -7, x $op BigInt::from(-7));
            }
        )*};
    }
    check!(+ += false - -= false * *= false / /= true % %= true & &= false | |= false ^ ^= false);
    for (a, x) in pairs() {
        same(&a << 70u8, &x << 70u8);
        same(a.clone() >> 3, &x >> 3);
        same(!&a * -&a + !a.abs().pow(3), !&x * -&x + !x.abs().pow(3));
        assert_eq!((a.to_signed_bytes_be(), a.bit(64)), (x.to_signed_bytes_be(), x.bit(64)));
        assert_eq!(Int::from_signed_bytes_le(&x.to_signed_bytes_le()), a);
        assert_eq!(Int::from_signed_bytes_be(&x.to_signed_bytes_be()), a);
        let (m, n) = (Int::from(1_000_002), BigInt::from(1_000_002));
        same(a.modpow(&a.abs(), &m), x.modpow(&x.abs(), &n));
        assert_eq!(format!("{:?}", a.modinv(&m)), format!("{:?}", x.modinv(&n)));
    }
}

fn described<T>(a: &T, b: &T) -> String
where
    T: Integer + Roots + Signed + Euclid + CheckedDiv + ToPrimitive + FromPrimitive + Debug,
{
    let quotients = (!b.is_zero()).then(|| (a.div_rem(b), a.div_mod_floor(b), a.div_rem_euclid(b)));
    let whole = (a.gcd(b), a.lcm(b), a.is_multiple_of(b), a.is_odd(), a.cbrt(), a.abs().sqrt());
    let signs = (a.signum(), a.abs_sub(b), a.is_positive(), a.checked_div(b));
    let machine =
        (a.to_i64(), a.to_u128(), a.to_f64(), T::from_f64(-7.9), T::from_str_radix("-zz", 36).ok());
    format!("{quotients:?} {whole:?} {signs:?} {machine:?}")
}

#[test]
fn generic_code_gets_what_it_does_from_num_bigint() {
    for (a, x) in &pairs() {
        for (b, y) in &pairs() {
            assert_eq!(described(a, b), described(x, y));
        }
    }
}

#[test]
fn sums_and_products_of_iterators() {
    for count in [0, 1, 170, 500, 3000u32] {
        same((1..=count).product::<Int>(), (1..=count).product::<BigInt>());
    }
    same(
        pairs().iter().map(|pair| &pair.0).skip(1).step_by(2).sum::<Int>(),
        pairs().iter().map(|pair| &pair.1).skip(1).step_by(2).sum::<BigInt>(),
    );
    same(["1.10", "2.205"].map(fixed).iter().sum::<Fixed>(), "3.305");
    assert_eq!(
        std::iter::repeat_n(fixed("0.5"), 3000).product::<Fixed>()
            * Fixed::from(Int::from(1) << 3000),
        1.into()
    );
}

/// The quotients are those of Python's `decimal`.
#[test]
fn decimal_operators() {
    let (price, rate) = (fixed("19.90"), fixed("0.075"));
    let mut total = &price * 3 + &rate;
    total -= 1;
    total *= &rate;
    same(&total, "4.408125");
    total /= fixed("0.5");
    total %= 5;
    same(total, "3.81625");
    assert_eq!([0.1, f32::NAN].map(Fixed::from_f32), [Some(fixed("0.1")), None]);
    same(200 / fixed("3"), "66.6666666666666666666666666667");
    same(-1 / fixed("3e30"), format!("-0.{}{}", "0".repeat(30), "3".repeat(28)));
    same(1 / fixed("2").pow(50), "0.00000000000000088817841970012523233890533447265625");
    same(
        (-&price).abs().round(0, Rounding::HalfUp) - Fixed::from_coefficient(150, 2).trim(),
        "18.5",
    );
    assert_eq!(
        (price.clone().max(rate), fixed("-7.9").to_i32(), price.checked_div(&0.into())),
        (price, Some(-7), None)
    );
}

#[test]
fn what_has_no_result_panics_with_its_cause() {
    fn cause<T: Debug>(work: impl FnOnce() -> T + UnwindSafe) -> String {
        *catch_unwind(work).unwrap_err().downcast().unwrap()
    }
    assert_eq!(cause(|| Int::from(1) / 0), "division by zero");
    assert_eq!(cause(|| fixed("1") % 0), "division by zero");
    assert_eq!(cause(|| Int::from(1) << u128::MAX), "the number is too large");
    assert_eq!(cause(|| Int::from(1) >> -1), "the argument is outside the function's domain");
}

#[test]
fn an_operator_is_not_cancelled() {
    let x = (Int::from(1) << 20_000_000) - 1;
    let square = apnum::with_progress(|_| false, || Ok(&x * &x));
    assert_eq!(square.map(|square: Int| square.bit_length()), Ok(40_000_000));
}

#[test]
fn serde_keeps_every_digit_or_refuses() {
    fn read<T: DeserializeOwned + Display>(
        value: impl IntoDeserializer<'static, Error>,
    ) -> Option<String> {
        T::deserialize(value.into_deserializer()).ok().map(|x| x.to_string())
    }
    struct Written<T>(T);
    impl<T: serde::Serialize> Display for Written<T> {
        fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
            self.0.serialize(out)
        }
    }
    let long = format!("-{}", "1234567890".repeat(9));
    same(Written(long.parse::<Int>().unwrap()), &long);
    same(Written(fixed("19.90")), "19.90");
    let found =
        [read::<Int>(long.clone()), read::<Fixed>("19.90"), read::<Int>(-2), read::<Int>(u64::MAX)];
    assert_eq!(found.map(Option::unwrap), [&long, "19.90", "-2", "18446744073709551615"]);
    let refused = [
        read::<Int>("1.5"),
        read::<Int>(1.5),
        read::<Int>(1e30),
        read::<Fixed>(0.1),
        read::<Fixed>(f64::NAN),
        read::<Fixed>(true),
    ];
    assert_eq!(refused, [const { None }; 6]);
}
