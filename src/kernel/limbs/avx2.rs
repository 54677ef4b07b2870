//! Limb loops for x86-64 with AVX2 and BMI2: one carry chain, kept in the flag across iterations.

use core::arch::asm;

use super::portable::{self, Portable};
use super::schoolbook;

/// # Safety
/// All three are valid for `len` limbs. `out` is equal to an operand or disjoint from it.
#[inline(always)]
pub unsafe fn add_or_sub<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    let carry: u8;
    macro_rules! limbs {
        ($op:literal, $count:literal) => {
            concat!(
                ".set .Loffset, 0\n.rept ",
                $count,
                "\n",
                "mov {limb}, [{a} + .Loffset]\n",
                $op,
                " {limb}, [{b} + .Loffset]\n",
                "mov [{out} + .Loffset], {limb}\n",
                ".set .Loffset, .Loffset + 8\n.endr\n",
                "lea {a}, [{a} + .Loffset]\n",
                "lea {b}, [{b} + .Loffset]\n",
                "lea {out}, [{out} + .Loffset]",
            )
        };
    }
    macro_rules! run {
        ($op:literal) => {
            // `lea`, `dec` and `jrcxz` leave the carry flag alone.
            asm!(
                "test ecx, ecx", "jz 3f",
                "2:", limbs!($op, 1), "dec ecx", "jnz 2b",
                "3:", "mov rcx, {blocks}", "jrcxz 5f",
                "4:", limbs!($op, 4), "dec rcx", "jnz 4b",
                "5:", "setc {carry}",
                a = inout(reg) a => _, b = inout(reg) b => _, out = inout(reg) out => _,
                blocks = in(reg) len / 4, inout("rcx") len % 4 => _,
                limb = out(reg) _, carry = lateout(reg_byte) carry, options(nostack),
            )
        };
    }
    // SAFETY: exactly `len` limbs of each are touched, and each is read before it is written.
    unsafe { if SUB { run!("sbb") } else { run!("adc") } }
    carry != 0
}

/// # Safety
/// The processor has BMI2. Both are valid for `len` limbs, and are equal or disjoint.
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
            "test ecx, ecx", "jz 3f",
            "2:",
            "mulx {high}, {low}, [{a}]", "adc {low}, {carry}", "mov [{out}], {low}", "mov {carry}, {high}",
            "lea {a}, [{a} + 8]", "lea {out}, [{out} + 8]", "dec ecx", "jnz 2b",
            "3:", "mov rcx, {blocks}", "jrcxz 5f",
            "4:",
            "mulx {high}, {low}, [{a}]", "adc {low}, {carry}", "mov [{out}], {low}",
            "mulx {carry}, {low}, [{a} + 8]", "adc {low}, {high}", "mov [{out} + 8], {low}",
            "mulx {high}, {low}, [{a} + 16]", "adc {low}, {carry}", "mov [{out} + 16], {low}",
            "mulx {carry}, {low}, [{a} + 24]", "adc {low}, {high}", "mov [{out} + 24], {low}",
            "lea {a}, [{a} + 32]", "lea {out}, [{out} + 32]", "dec rcx", "jnz 4b",
            "5:", "adc {carry}, 0",
            a = inout(reg) a => _, out = inout(reg) out => _, carry = inout(reg) carry,
            blocks = in(reg) len / 4, inout("rcx") len % 4 => _, in("rdx") factor,
            low = out(reg) _, high = out(reg) _, options(nostack),
        );
    }
    carry
}

#[target_feature(enable = "avx2,bmi2")]
pub fn funnel_shift(out: &mut [u64], a: &[u64], shift: u32) {
    portable::funnel_shift(out, a, shift);
}

// Without ADX, the compiler's own `mulx` code is as good as any.
schoolbook::instantiate!(Portable, #[target_feature(enable = "bmi2")]);
