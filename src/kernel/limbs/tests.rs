use num_bigint::BigUint;

use super::*;
use crate::kernel::word::{Divisor1, Divisor2, join};
use crate::testing::{Random, big, garbage, trials};

fn with_top(limbs: &[u64], top: impl Into<u64>) -> BigUint {
    big(&[limbs, &[top.into()]].concat())
}

#[test]
fn linear_loops_at_every_short_length() {
    let mut random = Random::new(2);
    for len in trials(12).flat_map(|_| (0..70).chain(120..150)) {
        let (a, b) = (random.limbs(len), random.limbs(len));
        let factor = random.limbs(1)[0];
        let unit = BigUint::from(1u32) << (64 * len);
        let mut out = garbage(len);

        let carry = sum::<false>(&mut out, &a, &b);
        assert_eq!(with_top(&out, carry), big(&a) + big(&b));
        assert_eq!((sum_assign::<true>(&mut out, &b), &out), (carry, &a));
        let borrow = sum::<true>(&mut out, &a, &b);
        assert_eq!(big(&out) + big(&b), with_top(&a, borrow));
        assert_eq!((sub_from(&mut out, &a), &out), (borrow, &b));

        let top = mul_limb(&mut out, &a, factor);
        assert_eq!(with_top(&out, top), big(&a) * factor);
        out.copy_from_slice(&a);
        let top = mul_limb_assign(&mut out, factor, u64::MAX);
        assert_eq!(with_top(&out, top), big(&a) * factor + u64::MAX);
        out.copy_from_slice(&b);
        let top = sum_mul_limb::<false>(&mut out, &a, factor);
        assert_eq!(with_top(&out, top), big(&b) + big(&a) * factor);
        assert_eq!((sum_mul_limb::<true>(&mut out, &a, factor), &out), (top, &b));

        let shift = 1 + random.below(63) as u32;
        funnel_shift(&mut out, &[&a[..], &[factor]].concat(), shift);
        assert_eq!(big(&out), (with_top(&a, factor) >> shift) % unit);
    }
}

fn check_products(a: &[u64], b: &[u64], random: &mut Random) {
    let (product, len) = (big(a) * big(b), a.len() + b.len());
    let mut out = garbage(len);
    mul(&mut out, a, b);
    assert_eq!(big(&out), product, "{} by {}", a.len(), b.len());

    let mut out = garbage(2 * b.len());
    square(&mut out, b);
    assert_eq!(big(&out), big(b) * big(b), "{} squared", b.len());

    let from = random.below(len) * random.below(4).min(1);
    let mut out = garbage(1 + random.below(len - from));
    mul_window(&mut out, a, b, from);
    let modulus = BigUint::from(1u32) << (64 * out.len());
    let shortfall = ((product >> (64 * from)) + &modulus - big(&out)) % modulus;
    assert!(shortfall <= from.min(1).into(), "{} by {} from {from}", a.len(), b.len());
}

#[test]
fn products_of_every_small_shape() {
    let mut random = Random::new(3);
    for (long, short) in
        trials(3).flat_map(|_| 1..=34).flat_map(|long| (1..=long).map(move |short| (long, short)))
    {
        check_products(&random.limbs(long), &random.limbs(short), &mut random);
    }
}

/// All ones at the greatest length is what would overflow a lazy column sum.
#[test]
fn products_of_all_ones_up_to_the_longest() {
    let mut random = Random::new(4);
    for len in 1..=BASE_CASE_LIMBS {
        check_products(&[u64::MAX; BASE_CASE_LIMBS], &vec![u64::MAX; len], &mut random);
        check_products(&random.limbs(BASE_CASE_LIMBS), &random.limbs(len), &mut random);
    }
}

#[test]
fn word_division_agrees_with_the_reference() {
    let mut random = Random::new(5);
    for _ in trials(50_000) {
        let (u, d) = (random.limbs(3), random.limbs(2));
        let by_one = Divisor1::new(d[1]);
        let (high, normalized) = (u[1] % by_one.normalized, u128::from(by_one.normalized));
        let expected =
            ((join(high, u[0]) / normalized) as u64, (join(high, u[0]) % normalized) as u64);
        assert_eq!(by_one.step(high, u[0]), expected);
        assert_eq!(Divisor1::constant(d[1]).step(high, u[0]), expected);

        let by_two = Divisor2::new(d[1] | 1 << 63, d[0]);
        let high = join(u[2], u[1]) % by_two.value;
        let (quotient, remainder) = by_two.step(high, u[0]);
        assert!(remainder < by_two.value);
        assert_eq!(
            BigUint::from(by_two.value) * quotient + remainder,
            (BigUint::from(high) << 64) + u[0]
        );
    }
}

/// Remainders near zero and near the divisor are the ones whose digit is in doubt.
#[test]
fn short_division_agrees_with_the_reference() {
    let mut random = Random::new(45);
    for len in trials(3000).flat_map(|_| 2..=SHORT_DIVISOR_LIMBS) {
        let (q_len, d) = (1 + random.below(10), random.limbs(len));
        let (quotient, near) = (big(&random.limbs(q_len)), big(&random.limbs(len - 1)) % big(&d));
        let rests = [big(&d) - 1u32 - &near, near, big(&random.limbs(len)) % big(&d)];
        let rest = &rests[random.below(3)];
        let mut a = (&quotient * big(&d) + rest).to_u64_digits();
        a.resize(a.len().max(q_len + len - 1), 0);
        let (mut q, mut r) = (garbage(q_len), garbage(len));
        short_div_rem(&mut q, &mut r, &a, &d);
        assert_eq!((big(&q), &big(&r)), (quotient, rest));
    }
}

/// A copy of `limbs` that touches an unreadable page at its start or at its end. It is never freed.
fn guarded(limbs: &[u64], at_end: bool) -> &'static mut [u64] {
    const PAGE: usize = 1 << 16;
    // SAFETY: the slice lies in the middle one of three fresh pages, which is made writable.
    unsafe {
        let pages = libc::mmap(
            core::ptr::null_mut(),
            3 * PAGE,
            libc::PROT_NONE,
            libc::MAP_PRIVATE | libc::MAP_ANON,
            -1,
            0,
        );
        assert_eq!(
            libc::mprotect(pages.byte_add(PAGE), PAGE, libc::PROT_READ | libc::PROT_WRITE),
            0
        );
        let start = pages.byte_add(if at_end { 2 * PAGE - size_of_val(limbs) } else { PAGE });
        let slice = core::slice::from_raw_parts_mut(start.cast(), limbs.len());
        slice.copy_from_slice(limbs);
        slice
    }
}

/// Sanitizers do not see inside assembly or masked loads. A stray access ends this test.
#[test]
fn no_kernel_reaches_outside_its_slices() {
    let mut random = Random::new(44);
    for (len, at_end) in (1..=70)
        .chain(127..=136)
        .chain([BASE_CASE_LIMBS])
        .flat_map(|len| [(len, false), (len, true)])
    {
        let short = 1 + random.below(len);
        let [a, b, x, wide, product] =
            [len, short, len, 2 * len, len + short].map(|len| guarded(&random.limbs(len), at_end));
        sum::<false>(x, a, a);
        sum_assign::<true>(x, a);
        mul_limb(x, a, 1);
        sum_mul_limb::<true>(x, a, 3);
        sum_mul_limb::<false>(x, a, 3);
        assert_eq!(x, a);
        funnel_shift(&mut x[1..], a, 5);
        mul_window(x, a, b, short);
        mul(product, a, b);
        square(wide, a);
        assert_eq!((big(product), big(wide)), (big(a) * big(b), big(a) * big(a)));
        montgomery_reduce(wide, a, 1);
    }
}
