//! Products and quotients of single limbs. `B` is 2^64 throughout.
//!
//! Inner loops are made of these. Each form in assembly does what the plain one beside it does, in
//! half the instructions or so.

#[inline]
pub const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// The high and the low limb.
#[inline]
pub const fn split(value: u128) -> (u64, u64) {
    ((value >> 64) as u64, value as u64)
}

#[inline]
pub const fn wide_mul(a: u64, b: u64) -> u128 {
    a as u128 * b as u128
}

/// The low and the high half of `a·b`.
#[inline]
pub fn pair_product(a: u128, b: u128) -> (u128, u128) {
    #[cfg(target_arch = "x86_64")]
    {
        let ((a_high, a_low), (b_high, b_low)) = (split(a), split(b));
        let mut limbs = [0; 4];
        // SAFETY: no memory is touched.
        unsafe {
            core::arch::asm!(
                "mov rax, {a0}", "mul {b0}", "mov {r0}, rax", "mov {r1}, rdx",
                "mov rax, {a0}", "mul {b1}", "add {r1}, rax", "adc rdx, 0", "mov {a0}, rdx",
                "mov rax, {a1}", "mul {b0}", "xor {b0:e}, {b0:e}",
                "add {r1}, rax", "adc {a0}, rdx", "adc {b0:e}, 0",
                "mov rax, {a1}", "mul {b1}", "add rax, {a0}", "adc rdx, {b0}",
                a0 = inout(reg) a_low => _, a1 = in(reg) a_high, b0 = inout(reg) b_low => _, b1 = in(reg) b_high,
                r0 = out(reg) limbs[0], r1 = out(reg) limbs[1], out("rax") limbs[2], out("rdx") limbs[3],
                options(pure, nomem, nostack),
            );
        }
        (join(limbs[1], limbs[0]), join(limbs[3], limbs[2]))
    }
    #[cfg(not(target_arch = "x86_64"))]
    a.carrying_mul(b, 0)
}

/// `sum += a·b`, for a sum that fits its three limbs.
#[inline]
pub fn add_product(sum: &mut [u64; 3], a: u64, b: u64) {
    let (high, low) = split(wide_mul(a, b));
    #[cfg(target_arch = "x86_64")]
    // SAFETY: no memory is touched.
    unsafe {
        core::arch::asm!(
            "add {0}, {low}", "adc {1}, {high}", "adc {2}, 0",
            inout(reg) sum[0], inout(reg) sum[1], inout(reg) sum[2], low = in(reg) low, high = in(reg) high,
            options(pure, nomem, nostack),
        );
    }
    #[cfg(not(target_arch = "x86_64"))]
    {
        let (total, overflow) = join(sum[1], sum[0]).overflowing_add(join(high, low));
        *sum = [split(total).1, split(total).0, sum[2] + u64::from(overflow)];
    }
}

/// `sum + a·b`, for one that fits two limbs.
#[inline]
pub fn plus_product(sum: u128, a: u64, b: u64) -> u128 {
    #[cfg(target_arch = "x86_64")]
    {
        let (mut sum_high, mut sum_low) = split(sum);
        // SAFETY: no memory is touched.
        unsafe {
            core::arch::asm!(
                "mul {b}", "add {0}, rax", "adc {1}, rdx",
                inout(reg) sum_low, inout(reg) sum_high, b = in(reg) b, inout("rax") a => _, out("rdx") _,
                options(pure, nomem, nostack),
            );
        }
        join(sum_high, sum_low)
    }
    #[cfg(not(target_arch = "x86_64"))]
    {
        sum + wide_mul(a, b)
    }
}

/// `x[0] + x[1]·factors[0] + x[2]·factors[1] + …`, for `N − 1` limbs and a sum that fits two.
#[inline(always)]
pub fn weighted_sum<const N: usize>(x: &[u64], factors: &[u64; N]) -> u128 {
    assert!(x.len() == N - 1);
    #[cfg(target_arch = "x86_64")]
    {
        let (mut high, mut low) = (0, x[0]);
        // SAFETY: only limbs of the two are read.
        unsafe {
            core::arch::asm!(
                ".set .Lat, 0", ".rept {count}",
                "mov rax, [{x} + .Lat + 8]", "mul qword ptr [{factors} + .Lat]",
                "add {low}, rax", "adc {high}, rdx", ".set .Lat, .Lat + 8", ".endr",
                low = inout(reg) low, high = inout(reg) high, count = const N - 2,
                x = in(reg) x.as_ptr(), factors = in(reg) factors.as_ptr(), out("rax") _, out("rdx") _,
                options(pure, readonly, nostack),
            );
        }
        join(high, low)
    }
    #[cfg(not(target_arch = "x86_64"))]
    {
        x[1..].iter().zip(factors).fold(x[0].into(), |sum, (&a, &b)| plus_product(sum, a, b))
    }
}

/// Quotient and remainder of `high·B + low` by a divisor above `high`.
#[inline]
pub fn divide_wide(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    assert!(high < divisor);
    #[cfg(target_arch = "x86_64")]
    {
        let (quotient, remainder);
        // SAFETY: the assertion rules out both faults of `div`.
        unsafe {
            core::arch::asm!(
                "div {}", in(reg) divisor, inout("rax") low => quotient, inout("rdx") high => remainder,
                options(pure, nomem, nostack),
            );
        }
        (quotient, remainder)
    }
    #[cfg(not(target_arch = "x86_64"))]
    divide_in_halves(high, low, divisor)
}

/// As [`divide_wide`], by long division in digits of 32 bits, for processors that divide only one word.
#[cfg(any(test, not(target_arch = "x86_64")))]
#[inline]
pub fn divide_in_halves(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    let shift = divisor.leading_zeros() % 64;
    let (divisor, (high, low)) = (divisor << shift, split(join(high, low) << shift));
    let (top, bottom) = (divisor >> 32, divisor & 0xffff_ffff);
    // An estimate from the top half is at most 2 too large, and at most `2^32 + 1`.
    let digit = |rest: u64, next: u64| {
        let (estimate, partial) = (rest / top, (rest % top) << 32 | next);
        let (rest, too_large) = partial.overflowing_sub(estimate * bottom);
        if !too_large {
            return (estimate, rest);
        }
        match rest.overflowing_add(divisor) {
            (rest, true) => (estimate - 1, rest),
            (rest, false) => (estimate - 2, rest.wrapping_add(divisor)),
        }
    };
    let (upper, rest) = digit(high, low >> 32);
    let (lower, rest) = digit(rest, low & 0xffff_ffff);
    (upper << 32 | lower, rest >> shift)
}
