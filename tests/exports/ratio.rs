//! Fractions, against cross products.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::handles::{Handle, Pointer as P};
use super::{DIVISION_BY_ZERO, Random, TOO_LARGE, exports, turn, with_max_digits};

exports! {
    ap_ratio_reduce(P, P, P, P); ap_ratio_cmp(P, P, P, P, &mut i32);
    ap_ratio_add(P, P, P, P, P, P); ap_ratio_sub(P, P, P, P, P, P);
    ap_ratio_mul(P, P, P, P, P, P); ap_ratio_div(P, P, P, P, P, P);
}

fn reduced(top: BigInt, bottom: BigInt) -> Option<[BigInt; 2]> {
    let common = top.gcd(&bottom) * bottom.signum();
    (!bottom.is_zero()).then(|| [top / &common, bottom / &common])
}

#[test]
fn results_are_in_lowest_terms_under_every_aliasing_and_limit() {
    let (_turn, mut random) = (turn(), Random::new(9));
    for trial in 0..20_000 {
        let most = if trial % 100 == 0 { 60 } else { random.pick(&[1, 1, 2, 6]) };
        // Shared factors give each gcd something to cancel.
        let pool = [(); 4].map(|()| random.integer(most) >> random.size(64));
        let mut part = || {
            &pool[random.size(4) - 1]
                * random.pick(&[1, 1, -6, 35])
                * pool[random.size(4) - 1].pow(trial % 2)
        };
        let raw: [BigInt; 4] = [part(), part(), part(), part()];
        let handles = raw.each_ref().map(|value| Handle::new(value, 0));
        let [p, q, r, s] = handles.each_ref().map(Handle::pointer);
        let Some(([a, b], [c, d])) =
            reduced(raw[0].clone(), raw[1].clone()).zip(reduced(raw[2].clone(), raw[3].clone()))
        else {
            assert_eq!(ap_ratio_add(p, q, p, q, r, s), DIVISION_BY_ZERO);
            continue;
        };
        let mut order = 9;
        assert_eq!(
            (ap_ratio_cmp(p, q, r, s, &mut order), order),
            (0, (&a * &d).cmp(&(&c * &b)) as i32)
        );
        assert_eq!([ap_ratio_reduce(p, q, p, q), ap_ratio_reduce(r, s, r, s)], [0, 0]);
        assert_eq!(handles.each_ref().map(Handle::value), [&a, &b, &c, &d].map(BigInt::clone));

        let (call, expected): (extern "C" fn(P, P, P, P, P, P) -> i32, _) = match random.size(4) {
            1 => (ap_ratio_add, reduced(&a * &d + &c * &b, &b * &d)),
            2 => (ap_ratio_sub, reduced(&a * &d - &c * &b, &b * &d)),
            3 => (ap_ratio_mul, reduced(&a * &c, &b * &d)),
            _ => (ap_ratio_div, reduced(&a * &d, &b * &c)),
        };
        let others = [&a, &d].map(|value| Handle::new(value, 9));
        let out = random.pick(&[
            [&others[0], &others[1]],
            [&handles[0], &handles[1]],
            [&handles[3], &handles[0]],
        ]);
        let before = out.map(Handle::value);
        let digits =
            expected.iter().flatten().map(|part| part.magnitude().to_string().len() as u64).max();
        let limit =
            random.pick(&[digits.unwrap_or(1), (digits.unwrap_or(1) - 1).max(1), 1_000_000]);
        let status =
            with_max_digits(limit, || call(out[0].pointer(), out[1].pointer(), p, q, r, s));
        let expected = match expected {
            None => (DIVISION_BY_ZERO, before),
            Some(_) if digits > Some(limit) => (TOO_LARGE, before),
            Some(parts) => (0, parts),
        };
        assert_eq!((status, out.map(Handle::value)), expected, "{a}/{b} {c}/{d} limit {limit}");
    }
}

#[test]
fn close_fractions_are_ordered() {
    let (_turn, mut random, mut order) = (turn(), Random::new(14), 9);
    for _ in 0..10_000 {
        let [a, b, factor] = [(); 3].map(|()| random.integer(5).abs() + 1u32);
        let (top, step) = (&a * &factor, random.pick(&[1, 0, -1]));
        let near = &top + ((&top >> (random.size(40) + 3)) + 1u32) * step;
        let handles = [near, &b * &factor, a, b].map(|value| Handle::new(&value, 0));
        let [p, q, r, s] = handles.each_ref().map(Handle::pointer);
        assert_eq!((ap_ratio_cmp(p, q, r, s, &mut order), order), (0, step));
    }
}
