//! Limb loops for AArch64. Products set no flags there, so a carry chain runs through them.
//!
//! A loop takes one limb and then two if its length has those bits, and the rest in fours. `sub`,
//! `tbz` and `cbnz` leave the flags alone. In a subtraction, a set carry flag means no borrow.

use core::arch::asm;

use super::instantiate::instantiate;
use super::rows::Rows;

/// # Safety
/// All three are valid for `len` limbs. `out` is equal to an operand or disjoint from it.
#[inline(always)]
pub unsafe fn add_or_sub<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    let carry: usize;
    macro_rules! chain {
        ($start:literal, $op:literal, $overflowed:literal) => {
            asm!(
                $start,
                "tbz {len}, #0, 2f",
                "ldr {x0}, [{a}], #8", "ldr {y0}, [{b}], #8",
                concat!($op, " {x0}, {x0}, {y0}"), "str {x0}, [{out}], #8",
                "2:", "tbz {len}, #1, 3f",
                "ldp {x0}, {x1}, [{a}], #16", "ldp {y0}, {y1}, [{b}], #16",
                concat!($op, " {x0}, {x0}, {y0}"), concat!($op, " {x1}, {x1}, {y1}"),
                "stp {x0}, {x1}, [{out}], #16",
                "3:", "lsr {len}, {len}, #2", "cbz {len}, 5f",
                "4:",
                "ldp {x2}, {x3}, [{a}, #16]", "ldp {x0}, {x1}, [{a}], #32",
                "ldp {y2}, {y3}, [{b}, #16]", "ldp {y0}, {y1}, [{b}], #32",
                concat!($op, " {x0}, {x0}, {y0}"), concat!($op, " {x1}, {x1}, {y1}"),
                concat!($op, " {x2}, {x2}, {y2}"), concat!($op, " {x3}, {x3}, {y3}"),
                "stp {x2}, {x3}, [{out}, #16]", "stp {x0}, {x1}, [{out}], #32",
                "sub {len}, {len}, #1", "cbnz {len}, 4b",
                "5:", concat!("cset {len}, ", $overflowed),
                len = inout(reg) len => carry,
                out = inout(reg) out => _, a = inout(reg) a => _, b = inout(reg) b => _,
                x0 = out(reg) _, x1 = out(reg) _, x2 = out(reg) _, x3 = out(reg) _,
                y0 = out(reg) _, y1 = out(reg) _, y2 = out(reg) _, y3 = out(reg) _,
                options(nostack),
            )
        };
    }
    // SAFETY: exactly `len` limbs of each are touched, and each is read before it is written.
    unsafe {
        if SUB {
            chain!("cmp xzr, xzr", "sbcs", "cc")
        } else {
            chain!("cmn xzr, xzr", "adcs", "cs")
        }
    }
    carry != 0
}

/// Leaves in `p0` to `p3` the four limbs there times `factor`, plus `carry`, and in `carry` the limb
/// above. `$first` and `$last` say whether the flag comes in, and whether it goes on.
macro_rules! four_products {
    ($first:literal, $last:literal) => {
        concat!(
            "umulh {h0}, {p0}, {factor}\n mul {p0}, {p0}, {factor}\n",
            "umulh {h1}, {p1}, {factor}\n mul {p1}, {p1}, {factor}\n",
            $first,
            " {p0}, {p0}, {carry}\n adcs {p1}, {p1}, {h0}\n",
            "umulh {h0}, {p2}, {factor}\n mul {p2}, {p2}, {factor}\n",
            "umulh {carry}, {p3}, {factor}\n mul {p3}, {p3}, {factor}\n",
            "adcs {p2}, {p2}, {h1}\n adcs {p3}, {p3}, {h0}\n",
            $last,
        )
    };
}

/// # Safety
/// Both are valid for `len` limbs. If they overlap, `out` starts no higher than `a`.
#[inline(always)]
pub unsafe fn mul_limb(
    out: *mut u64,
    a: *const u64,
    len: usize,
    factor: u64,
    mut carry: u64,
) -> u64 {
    // SAFETY: exactly `len` limbs of each are touched, and each is read before it is written.
    unsafe {
        asm!(
            "cmn xzr, xzr",
            "tbz {len}, #0, 2f",
            "ldr {p0}, [{a}], #8", "mul {p1}, {p0}, {factor}", "adcs {p1}, {p1}, {carry}",
            "umulh {carry}, {p0}, {factor}", "str {p1}, [{out}], #8",
            "2:", "tbz {len}, #1, 3f",
            "ldp {p0}, {p1}, [{a}], #16",
            "umulh {h0}, {p0}, {factor}", "mul {p0}, {p0}, {factor}", "adcs {p0}, {p0}, {carry}",
            "umulh {carry}, {p1}, {factor}", "mul {p1}, {p1}, {factor}", "adcs {p1}, {p1}, {h0}",
            "stp {p0}, {p1}, [{out}], #16",
            "3:", "lsr {len}, {len}, #2", "cbz {len}, 5f",
            "4:", "ldp {p2}, {p3}, [{a}, #16]", "ldp {p0}, {p1}, [{a}], #32",
            four_products!("adcs", ""),
            "stp {p2}, {p3}, [{out}, #16]", "stp {p0}, {p1}, [{out}], #32",
            "sub {len}, {len}, #1", "cbnz {len}, 4b",
            "5:", "adc {carry}, {carry}, xzr",
            len = inout(reg) len => _, out = inout(reg) out => _, a = inout(reg) a => _,
            factor = in(reg) factor, carry = inout(reg) carry,
            p0 = out(reg) _, p1 = out(reg) _, p2 = out(reg) _, p3 = out(reg) _,
            h0 = out(reg) _, h1 = out(reg) _, options(nostack),
        );
    }
    carry
}

/// As [`super::sum_mul_limb`]. The sum needs a chain of its own, so each step ends both.
#[inline(always)]
pub fn sum_mul_limb<const SUB: bool>(x: &mut [u64], a: &[u64], factor: u64) -> u64 {
    assert!(x.len() == a.len());
    let mut carry = 0;
    macro_rules! run {
        ($op:literal, $op_with_flag:literal, $overflowed:literal) => {
            asm!(
                "tbz {len}, #0, 2f",
                "ldr {p0}, [{a}], #8", "ldr {h0}, [{x}]",
                "umulh {carry}, {p0}, {factor}", "mul {p0}, {p0}, {factor}",
                concat!($op, " {p0}, {h0}, {p0}"), concat!("cinc {carry}, {carry}, ", $overflowed),
                "str {p0}, [{x}], #8",
                "2:", "tbz {len}, #1, 3f",
                "ldp {p0}, {p1}, [{a}], #16", "ldp {p2}, {p3}, [{x}]",
                "umulh {h0}, {p0}, {factor}", "mul {p0}, {p0}, {factor}", "adds {p0}, {p0}, {carry}",
                "umulh {carry}, {p1}, {factor}", "mul {p1}, {p1}, {factor}", "adcs {p1}, {p1}, {h0}",
                "adc {carry}, {carry}, xzr",
                concat!($op, " {p0}, {p2}, {p0}"), concat!($op_with_flag, " {p1}, {p3}, {p1}"),
                concat!("cinc {carry}, {carry}, ", $overflowed), "stp {p0}, {p1}, [{x}], #16",
                "3:", "lsr {len}, {len}, #2", "cbz {len}, 5f",
                "4:", "ldp {p2}, {p3}, [{a}, #16]", "ldp {p0}, {p1}, [{a}], #32",
                four_products!("adds", "adc {carry}, {carry}, xzr"),
                "ldp {h0}, {h1}, [{x}]",
                concat!($op, " {p0}, {h0}, {p0}"), concat!($op_with_flag, " {p1}, {h1}, {p1}"),
                "ldp {h0}, {h1}, [{x}, #16]",
                concat!($op_with_flag, " {p2}, {h0}, {p2}"), concat!($op_with_flag, " {p3}, {h1}, {p3}"),
                concat!("cinc {carry}, {carry}, ", $overflowed),
                "stp {p2}, {p3}, [{x}, #16]", "stp {p0}, {p1}, [{x}], #32",
                "sub {len}, {len}, #1", "cbnz {len}, 4b",
                "5:",
                len = inout(reg) a.len() => _, x = inout(reg) x.as_mut_ptr() => _,
                a = inout(reg) a.as_ptr() => _, factor = in(reg) factor, carry = inout(reg) carry,
                p0 = out(reg) _, p1 = out(reg) _, p2 = out(reg) _, p3 = out(reg) _,
                h0 = out(reg) _, h1 = out(reg) _, options(nostack),
            )
        };
    }
    // SAFETY: exactly `a.len()` limbs of each are touched.
    unsafe { if SUB { run!("subs", "sbcs", "cc") } else { run!("adds", "adcs", "cs") } }
    carry
}

#[derive(Clone, Copy)]
struct Neon;

/// Expands `$row!` for a strip of `$n` limbs. Limb `i` comes as its index and the numbers of three
/// operands: the one below `window[i]`, `window[i]` itself, and `a[i]`. Operand 0 is the lowest limb.
macro_rules! for_width {
    ($n:ident, $row:ident) => {
        match $n {
            1 => $row!(; 0 0 1 2),
            2 => $row!(0 0 1 2; 1 1 3 4),
            3 => $row!(0 0 1 2, 1 1 3 4; 2 3 5 6),
            4 => $row!(0 0 1 2, 1 1 3 4, 2 3 5 6; 3 5 7 8),
            5 => $row!(0 0 1 2, 1 1 3 4, 2 3 5 6, 3 5 7 8; 4 7 9 10),
            6 => $row!(0 0 1 2, 1 1 3 4, 2 3 5 6, 3 5 7 8, 4 7 9 10; 5 9 11 12),
            7 => $row!(0 0 1 2, 1 1 3 4, 2 3 5 6, 3 5 7 8, 4 7 9 10, 5 9 11 12; 6 11 13 14),
            8 => $row!(0 0 1 2, 1 1 3 4, 2 3 5 6, 3 5 7 8, 4 7 9 10, 5 9 11 12, 6 11 13 14; 7 13 15 16),
            _ => unreachable!(),
        }
    };
}

impl Rows for Neon {
    const WIDTH: usize = 8;

    /// One chain adds the low halves, and a second the high ones. The first writes each sum into the
    /// register below, so the window slides without a move.
    #[inline(always)]
    fn row<const N: usize>(self, window: &mut [u64; N], a: &[u64; N], b: u64, addend: u64) -> u64 {
        let (window, a) = (&mut window[..], &a[..]);
        let lowest;
        macro_rules! row {
            ($($i:literal $below:literal $this:literal $a:literal),*; $top_i:literal $under:literal $top:literal $top_a:literal) => {
                asm!(
                    "cmn xzr, xzr",
                    $(concat!("mul {half}, {", $a, "}, {b}\n adcs {", $below, "}, {", $this, "}, {half}"),)*
                    concat!("mul {half}, {", $top_a, "}, {b}\n adcs {", $under, "}, {", $top, "}, {half}"),
                    concat!("umulh {half}, {", $top_a, "}, {b}\n adc {", $top, "}, {half}, xzr"),
                    "adds {0}, {0}, {addend}",
                    $(concat!("umulh {half}, {", $a, "}, {b}\n adcs {", $this, "}, {", $this, "}, {half}"),)*
                    concat!("adc {", $top, "}, {", $top, "}, xzr"),
                    out(reg) lowest, $(inout(reg) window[$i], in(reg) a[$i],)*
                    inout(reg) window[$top_i], in(reg) a[$top_i],
                    b = in(reg) b, addend = in(reg) addend, half = out(reg) _,
                    options(pure, nomem, nostack),
                )
            };
        }
        // SAFETY: no memory is touched.
        unsafe { for_width!(N, row) }
        lowest
    }

    #[inline(always)]
    fn double_and_add_squares(self, sum: &mut [u64], a: &[u64]) {
        assert!(!a.is_empty() && sum.len() == 2 * a.len());
        // SAFETY: the lengths were just checked.
        unsafe {
            asm!(
                "cmn xzr, xzr",
                "2:", "ldr {limb}, [{a}], #8", "ldp {low}, {high}, [{sum}]",
                "extr {doubled}, {low}, {below}, #63", "mov {below}, {high}", "extr {high}, {high}, {low}, #63",
                "mul {low}, {limb}, {limb}", "umulh {limb}, {limb}, {limb}",
                "adcs {low}, {low}, {doubled}", "adcs {high}, {high}, {limb}",
                "stp {low}, {high}, [{sum}], #16", "sub {len}, {len}, #1", "cbnz {len}, 2b",
                a = inout(reg) a.as_ptr() => _, sum = inout(reg) sum.as_mut_ptr() => _,
                len = inout(reg) a.len() => _, below = inout(reg) 0u64 => _,
                limb = out(reg) _, low = out(reg) _, high = out(reg) _, doubled = out(reg) _,
                options(nostack),
            );
        }
    }
}

instantiate!(Neon);
