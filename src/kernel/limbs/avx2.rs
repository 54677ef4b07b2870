//! Limb loops for x86-64 with AVX2 and BMI2: one carry chain, kept in the flag across iterations.

use core::arch::asm;

use super::portable::{self, Portable};
use super::schoolbook;

/// Limbs in an unrolled block.
///
/// A loop starts by jumping into its first block, past the steps that it does not need. For that,
/// all steps are equally long: the registers are fixed, and each pointer is at the end of the block
/// so that every offset takes one byte.
pub const BLOCK: usize = 16;

/// # Safety
/// All three are valid for `len` limbs. `out` is equal to an operand or disjoint from it.
#[inline(always)]
pub unsafe fn add_or_sub<const SUB: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    let odd = len % BLOCK;
    let carry: usize;
    macro_rules! run {
        ($op:literal) => {
            // `lea` and `dec` leave the carry flag alone, and this `sub` clears it.
            asm!(
                "lea {entry}, [rip + 4f]", "sub {entry}, rax", "notrack jmp {entry}",
                "2:", "lea rsi, [rsi + 128]", "lea rdx, [rdx + 128]", "lea rdi, [rdi + 128]",
                ".set .Lat, -128", ".rept 16",
                "mov rax, [rsi + .Lat]", concat!($op, " rax, [rdx + .Lat]"), "mov [rdi + .Lat], rax",
                ".set .Lat, .Lat + 8", ".endr",
                "4:",  "dec {blocks}", "jns 2b", "setc al",
                inout("rsi") a.add(odd) => _, inout("rdx") b.add(odd) => _, inout("rdi") out.add(odd) => _,
                inout("rax") 12 * odd => carry, blocks = inout(reg) len / BLOCK => _, entry = out(reg) _,
                options(nostack),
            )
        };
    }
    // SAFETY: exactly `len` limbs of each are touched, and each is read before it is written.
    unsafe { if SUB { run!("sbb") } else { run!("adc") } }
    carry as u8 != 0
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
    let odd = len % BLOCK;
    // SAFETY: exactly `len` limbs of each are touched, and each is read before it is written.
    unsafe {
        // High halves go to `r8` and `r9` by turns, and the first step may read either.
        asm!(
            "lea {entry}, [rip + 4f]", "sub {entry}, rax", "notrack jmp {entry}",
            "2:", "lea rsi, [rsi + 128]", "lea rdi, [rdi + 128]",
            ".set .Lat, -128", ".rept 8",
            "mulx r9, rax, [rsi + .Lat]", "adc rax, r8", "mov [rdi + .Lat], rax",
            "mulx r8, rax, [rsi + .Lat + 8]", "adc rax, r9", "mov [rdi + .Lat + 8], rax",
            ".set .Lat, .Lat + 16", ".endr",
            "4:",  "dec {blocks}", "jns 2b", "adc r8, 0",
            inout("rsi") a.add(odd) => _, inout("rdi") out.add(odd) => _, in("rdx") factor,
            inout("r9") carry => _, inout("r8") carry, inout("rax") 13 * odd => _,
            blocks = inout(reg) len / BLOCK => _, entry = out(reg) _, options(nostack),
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
