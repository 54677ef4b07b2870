//! Division of two or three limbs by one or two, through a precomputed reciprocal.
//!
//! The method is Möller and Granlund's: multiply by the reciprocal, then correct the estimate by
//! at most one in each direction. `B` is 2^64 throughout.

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
        // SAFETY: only registers are touched. The compiler's own code takes three more of them.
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
    // SAFETY: only registers are touched. The compiler's own code is twice as long.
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
        // SAFETY: only registers are touched. The compiler's own code moves each product first.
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
        // SAFETY: only limbs of the two are read. The compiler would load each factor first.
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

/// A one-limb divisor, shifted until its top bit is set.
#[derive(Clone, Copy)]
pub struct Divisor1 {
    pub normalized: u64,
    pub shift: u32,
    /// `(B² − 1) / normalized − B`.
    reciprocal: u64,
}

impl Divisor1 {
    #[inline]
    pub fn new(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let normalized = divisor << shift;
        Self { normalized, shift, reciprocal: divide_wide(!normalized, u64::MAX, normalized).0 }
    }

    /// [`Self::new`], at compile time.
    pub const fn constant(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let normalized = divisor << shift;
        Self { normalized, shift, reciprocal: (u128::MAX / normalized as u128) as u64 }
    }

    #[inline]
    pub fn value(self) -> u64 {
        self.normalized >> self.shift
    }

    /// `B` modulo the divisor, which the reciprocal gives without a division.
    #[inline]
    pub fn rest_of_base(self) -> u64 {
        let quotient = split(join(1, self.reciprocal) << (self.shift % 64)).0;
        let rest = quotient.wrapping_mul(self.value()).wrapping_neg();
        if rest == self.value() { 0 } else { rest }
    }

    /// The remainder of a value that is below `B` times the divisor.
    #[inline]
    pub fn reduce(self, value: u128) -> u64 {
        let (high, low) = split(value << (self.shift % 64));
        self.step(high, low).1 >> self.shift
    }

    /// The remainder of `x·base^exponent`, where `x` and `base` are below the divisor.
    #[inline]
    pub fn times_power(self, mut x: u64, mut base: u64, mut exponent: u64) -> u64 {
        while exponent > 0 {
            if exponent & 1 == 1 {
                x = self.reduce(wide_mul(x, base));
            }
            (base, exponent) = (self.reduce(wide_mul(base, base)), exponent >> 1);
        }
        x
    }

    /// Quotient and remainder of `high·B + low` by the normalized divisor, which is above `high`.
    #[inline(always)]
    pub fn step(self, high: u64, low: u64) -> (u64, u64) {
        let estimate = wide_mul(high, self.reciprocal).wrapping_add(join(high + 1, low));
        let (quotient, fraction) = split(estimate);
        let remainder = low.wrapping_sub(quotient.wrapping_mul(self.normalized));
        let (quotient, remainder) =
            step_back_if_above(quotient, remainder, fraction, self.normalized);
        if remainder >= self.normalized {
            rarely();
            return (quotient + 1, remainder - self.normalized);
        }
        (quotient, remainder)
    }
}

/// One less and one divisor more, if `remainder > fraction`. That is a coin toss, so no branch.
#[inline]
fn step_back_if_above(
    mut quotient: u64,
    mut remainder: u64,
    fraction: u64,
    divisor: u64,
) -> (u64, u64) {
    let restored = remainder.wrapping_add(divisor);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: only registers are touched. The compiler's own code is three times as long.
    unsafe {
        core::arch::asm!(
            "cmp {fraction}, {r}", "cmovb {r}, {restored}", "sbb {q}, 0",
            q = inout(reg) quotient, r = inout(reg) remainder, fraction = in(reg) fraction, restored = in(reg) restored,
            options(pure, nomem, nostack),
        );
    }
    #[cfg(not(target_arch = "x86_64"))]
    {
        quotient = quotient.wrapping_sub(u64::from(remainder > fraction));
        remainder = core::hint::select_unpredictable(remainder > fraction, restored, remainder);
    }
    (quotient, remainder)
}

/// A two-limb divisor whose top bit is set.
#[derive(Clone, Copy)]
pub struct Divisor2 {
    pub value: u128,
    /// `(B³ − 1) / value − B`.
    reciprocal: u64,
}

impl Divisor2 {
    #[inline]
    pub fn new(high: u64, low: u64) -> Self {
        // One step of long division of `B³ − 1 − value·B`, whose estimate is at most 2 too high.
        let value = join(high, low);
        let (estimate, rest) = divide_wide(!high, !low, high);
        let (excess, fits) = wide_mul(estimate, low).overflowing_sub(join(rest, u64::MAX));
        let too_high = u64::from(!fits & (excess > 0)) + u64::from(!fits & (excess > value));
        Self { value, reciprocal: estimate - too_high }
    }

    /// Quotient and remainder of `high·B + low`, where `high` is below the divisor.
    #[inline(always)]
    pub fn step(self, high: u128, low: u64) -> (u64, u128) {
        let (top, middle) = split(high);
        let (divisor_high, divisor_low) = split(self.value);
        let (quotient, fraction) = split(wide_mul(top, self.reciprocal).wrapping_add(high));
        let remainder = join(middle.wrapping_sub(quotient.wrapping_mul(divisor_high)), low)
            .wrapping_sub(self.value)
            .wrapping_sub(wide_mul(quotient, divisor_low));
        let too_high = split(remainder).0 >= fraction;
        let quotient = quotient.wrapping_add(u64::from(!too_high));
        let restored = remainder.wrapping_add(self.value);
        let remainder = core::hint::select_unpredictable(too_high, restored, remainder);
        if remainder >= self.value {
            rarely();
            return (quotient + 1, remainder - self.value);
        }
        (quotient, remainder)
    }
}

/// Marks a branch as almost never taken, which keeps it off the dependency chain.
#[cold]
#[inline]
pub fn rarely() {}

/// Does nothing, but keeps a loop of few turns from being unrolled, which would take more registers
/// and more branches than it saves.
#[inline]
pub fn not_unrolled() {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: there is no instruction.
    unsafe {
        core::arch::asm!("", options(nomem, nostack, preserves_flags));
    }
}
