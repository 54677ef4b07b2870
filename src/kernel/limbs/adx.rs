//! Limb loops for x86-64 with ADX, whose `adcx` and `adox` run two carry chains at once.

use core::arch::asm;

use super::instantiate::instantiate;
use super::rows::Rows;
use super::schoolbook;

/// Limbs in an unrolled block.
///
/// The loop starts by jumping into its first block, past the steps that it does not need. For that,
/// all steps are equally long: the registers are fixed, and each pointer is at the end of the block
/// so that every offset takes one byte.
const BLOCK: usize = 16;

/// # Safety
/// The processor has BMI2 and ADX, and the slices are equally long.
#[inline(always)]
pub unsafe fn sum_mul_limb<const SUB: bool>(x: &mut [u64], a: &[u64], factor: u64) -> u64 {
    let (odd, mut carry) = (a.len() % BLOCK, 0u64);
    macro_rules! limb {
        ($flip:literal, $carry:literal, $high:literal) => {
            concat!(
                "mulx ",
                $high,
                ", rax, [rsi + .Lat]\n",
                "adox rax, ",
                $carry,
                "\n",
                $flip,
                "adcx rax, [rdi + .Lat]\n",
                "mov [rdi + .Lat], rax\n",
                ".set .Lat, .Lat + 8\n",
                // The assembler refuses to move back, so a longer step is an error, and a shorter
                // one is padded with `nop`.
                ".org 3b + {step} * (16 + .Lat / 8), 0x90",
            )
        };
    }
    macro_rules! run {
        ($step_bytes:literal, $start:literal, $flip:literal, $finish:literal) => {
            // `sub` clears both flags. The overflow flag is folded in before `dec` clears it again.
            asm!(
                "lea {entry}, [rip + 4f]", "sub {entry}, rax", $start, "notrack jmp {entry}",
                "2:", "lea rsi, [rsi + 128]", "lea rdi, [rdi + 128]", "3:",
                ".set .Lat, -128", ".rept 8", limb!($flip, "r8", "r9"), limb!($flip, "r9", "r8"), ".endr",
                "4:", "mov eax, 0", "adox r8, rax", "dec {blocks}", "jns 2b", $finish,
                inout("rsi") a.as_ptr().add(odd) => _, inout("rdi") x.as_mut_ptr().add(odd) => _,
                in("rdx") factor, inout("r9") carry => _, inout("r8") carry,
                inout("rax") $step_bytes * odd => _, blocks = inout(reg) a.len() / BLOCK => _,
                step = const $step_bytes, entry = out(reg) _, options(nostack),
            )
        };
    }
    // SAFETY: exactly `a.len()` limbs of each are touched.
    unsafe {
        // `x − y` is `x + !y + 1`, which carries unless it borrows.
        if SUB { run!(26, "stc", "not rax\n", "sbb r8, -1") } else { run!(23, "", "", "adc r8, 0") }
    }
    carry
}

/// Made only inside functions that require ADX.
#[derive(Clone, Copy)]
struct Adx;

impl Rows for Adx {
    const WIDTH: usize = 8;

    #[inline(always)]
    fn row<const N: usize>(self, window: &mut [u64; N], a: &[u64; N], b: u64, addend: u64) -> u64 {
        let (window, mut lowest) = (&mut window[..], addend);
        // Operand 0 is `lowest`, and operand `i + 1` is `window[i]`. Each register is added into
        // the one below it and then takes a high half, so the window slides without a move.
        macro_rules! row {
            ($($below:literal $this:literal),+; $top:literal) => {
                asm!(
                    "xor {low:e}, {low:e}",
                    $(concat!(
                        "adox {", $below, "}, {", $this, "}\n",
                        "mulx {", $this, "}, {low}, [{a} + 8 * ", $below, "]\n",
                        "adcx {", $below, "}, {low}",
                    ),)+
                    "mov {low:e}, 0",
                    concat!("adox {", $top, "}, {low}\nadcx {", $top, "}, {low}"),
                    inout(reg) lowest, $(inout(reg) window[$below],)+
                    a = in(reg) a.as_ptr(), low = out(reg) _, in("rdx") b,
                    options(pure, readonly, nostack),
                )
            };
        }
        // SAFETY: `self` shows that the instructions exist, and only `a`'s `N` limbs are read.
        unsafe {
            match N {
                1 => row!(0 1; 1),
                2 => row!(0 1, 1 2; 2),
                3 => row!(0 1, 1 2, 2 3; 3),
                4 => row!(0 1, 1 2, 2 3, 3 4; 4),
                5 => row!(0 1, 1 2, 2 3, 3 4, 4 5; 5),
                6 => row!(0 1, 1 2, 2 3, 3 4, 4 5, 5 6; 6),
                7 => row!(0 1, 1 2, 2 3, 3 4, 4 5, 5 6, 6 7; 7),
                8 => row!(0 1, 1 2, 2 3, 3 4, 4 5, 5 6, 6 7, 7 8; 8),
                _ => unreachable!(),
            }
        }
        lowest
    }

    #[inline(always)]
    fn first_row<const N: usize>(self, window: &mut [u64; N], a: &[u64; N], b: u64) -> u64 {
        let window = &mut window[..];
        let lowest;
        // Operand 0 is `lowest`, and operand `i + 1` is `window[i]`.
        macro_rules! row {
            ($($below:literal $this:literal),*; $top:literal) => {
                asm!(
                    "mulx {1}, {0}, [{a}]", "xor {low:e}, {low:e}",
                    $(concat!(
                        "mulx {", $this, "}, {low}, [{a} + 8 * ", $below, "]\n",
                        "adc {", $below, "}, {low}",
                    ),)*
                    concat!("adc {", $top, "}, 0"),
                    out(reg) lowest, out(reg) window[0], $(out(reg) window[$below],)*
                    a = in(reg) a.as_ptr(), low = out(reg) _, in("rdx") b,
                    options(pure, readonly, nostack),
                )
            };
        }
        // SAFETY: `self` shows that the instructions exist, and only `a`'s `N` limbs are read.
        unsafe {
            match N {
                1 => row!(; 1),
                2 => row!(1 2; 2),
                3 => row!(1 2, 2 3; 3),
                4 => row!(1 2, 2 3, 3 4; 4),
                5 => row!(1 2, 2 3, 3 4, 4 5; 5),
                6 => row!(1 2, 2 3, 3 4, 4 5, 5 6; 6),
                7 => row!(1 2, 2 3, 3 4, 4 5, 5 6, 6 7; 7),
                8 => row!(1 2, 2 3, 3 4, 4 5, 5 6, 6 7, 7 8; 8),
                _ => unreachable!(),
            }
        }
        lowest
    }

    #[inline(always)]
    fn double_and_add_squares(self, sum: &mut [u64], a: &[u64]) {
        assert!(!a.is_empty() && sum.len() == 2 * a.len());
        // SAFETY: `self` shows that the instructions exist, and the lengths were just checked.
        unsafe {
            asm!(
                "xor edx, edx",
                "2:", "mov rdx, [{a}]", "mulx rdx, {low}, rdx",
                "mov {limb}, [{sum}]", "adcx {limb}, {limb}", "adox {limb}, {low}", "mov [{sum}], {limb}",
                "mov {limb}, [{sum} + 8]", "adcx {limb}, {limb}", "adox {limb}, rdx", "mov [{sum} + 8], {limb}",
                "lea {a}, [{a} + 8]", "lea {sum}, [{sum} + 16]", "lea rcx, [rcx - 1]",
                "jrcxz 3f", "jmp 2b", "3:",
                a = inout(reg) a.as_ptr() => _, sum = inout(reg) sum.as_mut_ptr() => _,
                inout("rcx") a.len() => _, out("rdx") _, low = out(reg) _, limb = out(reg) _,
                options(nostack),
            );
        }
    }

    #[inline(always)]
    fn double_and_add_few_squares<const N: usize>(
        self,
        out: &mut [u64],
        sum: &[u64],
        a: &[u64; N],
    ) {
        assert!(out.len() == 2 * N && sum.len() == 2 * N);
        // Operand `i` is `sum[i + 1]`. The two end limbs of the sum are zero.
        macro_rules! in_registers {
            ($($i:literal $odd:literal $even:literal),+) => {
                asm!(
                    "mov rdx, [{a}]", "mulx rdx, {low}, rdx", "mov [{out}], {low}", "xor {low:e}, {low:e}",
                    $(concat!(
                        "adcx {", $odd, "}, {", $odd, "}\n", "adox {", $odd, "}, rdx\n",
                        "mov [{out} + 16 * ", $i, " - 8], {", $odd, "}\n",
                        "mov rdx, [{a} + 8 * ", $i, "]\n", "mulx rdx, {low}, rdx\n",
                        "adcx {", $even, "}, {", $even, "}\n", "adox {", $even, "}, {low}\n",
                        "mov [{out} + 16 * ", $i, "], {", $even, "}",
                    ),)+
                    "mov {low:e}, 0", "adcx rdx, {low}", "adox rdx, {low}", "mov [{out} + {top}], rdx",
                    $(inout(reg) sum[$odd + 1] => _, inout(reg) sum[$even + 1] => _,)+
                    a = in(reg) a.as_ptr(), out = in(reg) out.as_mut_ptr(), top = const 16 * N - 8,
                    out("rdx") _, low = out(reg) _, options(nostack),
                )
            };
        }
        // SAFETY: `self` shows that the instructions exist, and the lengths were just checked.
        unsafe {
            match N {
                3 => return in_registers!(1 0 1, 2 2 3),
                4 => return in_registers!(1 0 1, 2 2 3, 3 4 5),
                5 => return in_registers!(1 0 1, 2 2 3, 3 4 5, 4 6 7),
                _ => out.copy_from_slice(sum),
            }
            asm!(
                "xor edx, edx", ".set .Lat, 0", ".rept {count}",
                "mov rdx, [{a} + .Lat]", "mulx rdx, {low}, rdx",
                "mov {limb}, [{sum} + 2 * .Lat]", "adcx {limb}, {limb}", "adox {limb}, {low}", "mov [{sum} + 2 * .Lat], {limb}",
                "mov {limb}, [{sum} + 2 * .Lat + 8]", "adcx {limb}, {limb}", "adox {limb}, rdx", "mov [{sum} + 2 * .Lat + 8], {limb}",
                ".set .Lat, .Lat + 8", ".endr",
                a = in(reg) a.as_ptr(), sum = in(reg) out.as_mut_ptr(), count = const N,
                out("rdx") _, low = out(reg) _, limb = out(reg) _, options(nostack),
            );
        }
    }
}

instantiate!(Adx, #[target_feature(enable = "bmi2,adx")]);

/// For a `b` of up to 8 limbs, which is one strip. Equal lengths and squares have no loop.
///
/// # Safety
/// The processor has BMI2 and ADX.
#[inline(always)]
pub unsafe fn array_mul(out: &mut [u64], a: &[u64], b: &[u64]) {
    #[target_feature(enable = "bmi2,adx")]
    fn uneven<const N: usize>(out: &mut [u64], a: &[u64], b: &[u64]) {
        schoolbook::fixed_strip::<_, N, false>(Adx, out, b, a);
    }
    #[target_feature(enable = "bmi2,adx")]
    fn even<const N: usize>(out: &mut [u64], a: &[u64], b: &[u64]) {
        schoolbook::mul_unrolled::<_, N>(
            Adx,
            out,
            a.first_chunk().unwrap(),
            b.first_chunk().unwrap(),
        );
    }
    #[target_feature(enable = "bmi2,adx")]
    fn square<const N: usize>(out: &mut [u64], a: &[u64], _: &[u64]) {
        schoolbook::square_unrolled::<_, N>(Adx, out, a.first_chunk().unwrap());
    }
    type Product = unsafe fn(&mut [u64], &[u64], &[u64]);
    macro_rules! by_length {
        ($($n:literal)*) => { [$([uneven::<$n>, even::<$n>, square::<$n>]),*] };
    }
    const PRODUCTS: [[Product; 3]; 8] = by_length!(1 2 3 4 5 6 7 8);
    let shape = if a.len() == b.len() { 1 + usize::from(a.as_ptr() == b.as_ptr()) } else { 0 };
    // SAFETY: the caller vouches for the instructions.
    unsafe { PRODUCTS[b.len() - 1][shape](out, a, b) }
}
