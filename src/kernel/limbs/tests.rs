use num_bigint::BigUint;

use super::*;
use crate::kernel::word::{divide_in_halves, join};
use crate::kernel::{Divisor1, Divisor2};
use crate::testing::{Random, big, garbage, trials};

fn with_top(limbs: &[u64], top: impl Into<u64>) -> BigUint {
    big(&[limbs, &[top.into()]].concat())
}

#[test]
fn linear_loops_at_every_short_length() {
    let mut random = Random::new(2);
    for len in trials(12).flat_map(|_| (0..70).chain(120..150)) {
        let (a, b) = (random.limbs(len), random.limbs(len));
        let factor = random.limbs(1)[0] >> random.pick(&[0, 0, 11, 12, 12, 40]);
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
        let top = mul_limb_from(&mut out, Source::Out(len), factor);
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

#[test]
fn copies_at_every_place_across_a_page() {
    let (source, mut room) = (Random::new(60).limbs(70), vec![0; 2048]);
    let page = 512 + room.as_ptr().align_offset(4096);
    for len in 0..=source.len() {
        for start in page - len..=page {
            room.fill(7);
            copy_from(&mut room[start..], Source::Other(&source[..len]), 0);
            assert_eq!(room[start - 1..=start + len], [&[7], &source[..len], &[7]].concat());
        }
    }
}

/// Vectors carry from lane to lane, until a lane would pass a carry on.
#[test]
fn long_sums_with_one_run_of_carries_anywhere() {
    let mut random = Random::new(71);
    let places = [23, 24, 31, 32, 39, 141]
        .into_iter()
        .flat_map(|len| (0..len).map(move |start| (len, start)));
    for (len, start, run) in
        places.flat_map(|(len, start)| [1, 2, 9, len].map(|run| (len, start, run)))
    {
        let a: Vec<u64> = (0..len).map(|_| random.next()).collect();
        let passing = |flip: u64, random: &mut Random| -> Vec<u64> {
            let limb =
                |i| if (start..start + run).contains(&i) { a[i] ^ flip } else { random.next() };
            (0..len).map(limb).collect()
        };
        let (b, mut out) = (passing(u64::MAX, &mut random), a.clone());
        let carry = sum_assign::<false>(&mut out, &b);
        assert_eq!(with_top(&out, carry), big(&a) + big(&b), "{run} from {start}");
        let b = passing(0, &mut random);
        let borrow = sum::<true>(&mut out, &a, &b);
        assert_eq!(big(&out) + big(&b), with_top(&a, borrow), "{run} from {start}");
    }
}

fn check_products(a: &[u64], b: &[u64], random: &mut Random) {
    let len = a.len() + b.len();
    let (mut product, mut squared) = (garbage(len), garbage(2 * b.len()));
    mul(&mut product, a, b);
    square(&mut squared, b);
    assert_eq!(big(&product), big(a) * big(b), "{} by {}", a.len(), b.len());
    assert_eq!(big(&squared), big(b) * big(b), "{} squared", b.len());
    let from = random.below(len) * random.below(4).min(1);
    check_window(a, b, from, 1 + random.below(len - from));
}

fn check_window(a: &[u64], b: &[u64], from: usize, len: usize) {
    let (exact, modulus) = ((big(a) * big(b)) >> (64 * from), BigUint::from(1u32) << (64 * len));
    let mut out = garbage(len);
    mul_window(&mut out, a, b, from);
    let shortfall = (&exact + &modulus - big(&out)) % &modulus;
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

/// Doubles round each product of 48-bit digits. Like digits make errors of one sign, and these the largest.
#[test]
fn products_whose_rounding_errors_pile_up() {
    const HALF: u64 = 1 << 47;
    let (mut random, digits) =
        (Random::new(72), [1, HALF - 1, HALF, HALF + 1, 2 * HALF - 3, 2 * HALF - 1]);
    let repeated = |digit: u64, len: usize| -> Vec<u64> {
        let limbs = [digit | digit << 48, digit >> 16 | digit << 32, digit >> 32 | digit << 16];
        limbs.into_iter().cycle().take(len).collect()
    };
    for (x, y) in digits.into_iter().flat_map(|x| digits.map(|y| (x, y))) {
        for len in [41, 42, 48, 49, 51, 96, 99, BASE_CASE_LIMBS] {
            check_products(&repeated(x, BASE_CASE_LIMBS), &repeated(y, len), &mut random);
        }
    }
}

/// Rounding always one way would double those errors.
#[cfg(target_arch = "x86_64")]
#[test]
fn products_under_each_rounding_mode_of_the_host() {
    const DEFAULT: u32 = 0x1f80;
    // SAFETY: each value is a valid setting, for this thread alone.
    let set = |control: u32| unsafe { core::arch::asm!("ldmxcsr [{}]", in(reg) &control) };
    let mut random = Random::new(76);
    for mode in trials(10).flat_map(|_| 1..4) {
        let [a, b] = [(); 2].map(|()| (0..100).map(|_| random.next()).collect::<Vec<u64>>());
        let (mut product, mut squared) = (garbage(200), garbage(200));
        set(DEFAULT | mode << 13);
        mul(&mut product, &a, &b);
        square(&mut squared, &a);
        set(DEFAULT);
        assert_eq!((big(&product), big(&squared)), (big(&a) * big(&b), big(&a) * big(&a)));
    }
}

/// What a window leaves out is greatest with all ones.
#[test]
fn windows_of_all_ones_from_every_limb() {
    for (long, short) in [(18, 18), (27, 12), (53, 49), (BASE_CASE_LIMBS, BASE_CASE_LIMBS)] {
        let (a, b) = (vec![u64::MAX; long], vec![u64::MAX; short]);
        for from in 0..long + short {
            check_window(&a, &b, from, long + short - from);
        }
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
        let wide = join(u[1] % d[1], u[0]);
        let expected = ((wide / u128::from(d[1])) as u64, (wide % u128::from(d[1])) as u64);
        assert_eq!(divide_in_halves(u[1] % d[1], u[0], d[1]), expected);
        assert_eq!(divide_in_halves(d[1] - 1, u64::MAX, d[1]), (u64::MAX, d[1] - 1));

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
fn array_division_agrees_with_the_reference() {
    let mut random = Random::new(45);
    for len in trials(3000).flat_map(|_| 2..=ARRAY_LIMBS) {
        let (q_len, d) = (1 + random.below(10), random.limbs(len));
        let (quotient, near) = (big(&random.limbs(q_len)), big(&random.limbs(len - 1)) % big(&d));
        let rests = [big(&d) - 1u32 - &near, near, big(&random.limbs(len)) % big(&d)];
        let rest = &rests[random.below(3)];
        let mut a = (&quotient * big(&d) + rest).to_u64_digits();
        a.resize(a.len().max(q_len + len - 1), 0);
        let (mut q, mut r) = (garbage(q_len), garbage(len));
        array_div_rem(&mut q, &mut r, &a, &d);
        assert_eq!((big(&q), &big(&r)), (quotient, rest));
    }
}

const PAGE: usize = 1 << 16;

/// A copy of some limbs that touches an unreadable page at its start or at its end.
struct Guarded {
    pages: *mut libc::c_void,
    limbs: &'static mut [u64],
}

impl Guarded {
    fn new(source: &[u64], at_end: bool) -> Self {
        let (kind, access) =
            (libc::MAP_PRIVATE | libc::MAP_ANON, libc::PROT_READ | libc::PROT_WRITE);
        // SAFETY: the slice lies in the middle one of three fresh pages, which is made writable.
        unsafe {
            let pages = libc::mmap(core::ptr::null_mut(), 3 * PAGE, libc::PROT_NONE, kind, -1, 0);
            assert_eq!(libc::mprotect(pages.byte_add(PAGE), PAGE, access), 0);
            let start = pages.byte_add(if at_end { 2 * PAGE - size_of_val(source) } else { PAGE });
            let limbs = core::slice::from_raw_parts_mut(start.cast(), source.len());
            limbs.copy_from_slice(source);
            Self { pages, limbs }
        }
    }
}

impl core::ops::Deref for Guarded {
    type Target = [u64];

    fn deref(&self) -> &[u64] {
        self.limbs
    }
}

impl core::ops::DerefMut for Guarded {
    fn deref_mut(&mut self) -> &mut [u64] {
        self.limbs
    }
}

impl Drop for Guarded {
    fn drop(&mut self) {
        // SAFETY: the limbs are not used again.
        unsafe { libc::munmap(self.pages, 3 * PAGE) };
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
        let mut all = [len, short, len, 2 * len, len + short]
            .map(|len| Guarded::new(&random.limbs(len), at_end));
        let [a, b, x, wide, product] = all.each_mut().map(|limbs| &mut **limbs);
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

/// Runs a loop on operands elsewhere and in place, with an unreadable page at each end by turns.
fn in_and_out_of_place(
    a: &[u64],
    room: usize,
    expected: BigUint,
    run: impl Fn(&mut [u64], Source) -> usize,
) {
    for at_end in [false, true] {
        let mut out = Guarded::new(&garbage(room), at_end);
        let len = run(&mut out, Source::Other(&Guarded::new(a, at_end)));
        assert_eq!(big(&out[..len]), expected);
        out[..a.len()].copy_from_slice(a);
        let len = run(&mut out, Source::Out(a.len()));
        assert_eq!(big(&out[..len]), expected);
    }
}

#[test]
fn loops_that_work_in_place_stay_within_their_slices() {
    let mut random = Random::new(51);
    for len in trials(4).flat_map(|_| (1..=40).chain(125..=142).chain([256, 257, 700])) {
        let (short, count) = (len - random.size(len), random.size(64 * len) as u64 - 1);
        let (a, b) = (random.limbs(len), Guarded::new(&random.limbs(short), true));
        let (other, factor, whole) = (Source::Other(&b), random.next(), (count / 64) as usize);
        let check = |room, expected, run: &dyn Fn(&mut [u64], Source) -> usize| {
            in_and_out_of_place(&a, room, expected, run)
        };
        check(len + 1, big(&a) + big(&b), &|out, a| {
            out[len] = uneven_sum::<false>(out, a, other).into();
            len + 1
        });
        check(len, big(&a) - big(&b), &|out, a| {
            len - usize::from(uneven_sum::<true>(out, a, other))
        });
        check(len + 1, big(&a) * factor, &|out, a| {
            out[len] = mul_limb_from(out, a, factor);
            len + 1
        });
        check(len + whole + 1, big(&a) << count, &|out, a| {
            shift_up(out, a, count);
            out.len()
        });
        check(len, big(&a) >> count, &|out, a| {
            shift_down(out, a, count);
            len - whole
        });
        check(len, big(&a) ^ big(&b), &|out, a| {
            zip(out, [a, other], 0, |a, b| a ^ b);
            copy_from(out, a, short);
            len
        });
        assert_eq!(count_ones(&a), big(&a).count_ones());
    }
}
