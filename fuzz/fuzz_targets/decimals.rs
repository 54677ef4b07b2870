//! Every `ap_fixed` call, on operands whose zeros are not stored.
//!
//! A call must not tell such an operand from its twin that has all its zeros. Where the exponents are too far for a
//! twin, it must move with them as arithmetic says, or at least end without a fault.

#![no_main]
#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

use std::ffi::c_void;
use std::ptr::{from_mut, from_ref, null_mut};

use apnum::{Error, Fixed, Int, Precision, Rounding, Style, with_progress};

type Handle = *const c_void;

macro_rules! exports {
    ($($($name:ident)+: $arguments:tt;)*) => {
        unsafe extern "C" { $($(exports!(@one $name $arguments);)+)* }
    };
    (@one $name:ident ($($type:ty),*)) => { safe fn $name($(_: $type),*) -> i32; };
}

// The fuzzer passes only live handles, and outputs of the right types.
exports! {
    ap_fixed_set ap_fixed_neg ap_fixed_abs ap_fixed_trim ap_fixed_coefficient: (Handle, Handle);
    ap_fixed_add ap_fixed_sub ap_fixed_rem: (Handle, Handle, Handle);
    ap_fixed_add_i64 ap_fixed_mul_i64 ap_fixed_shift10 ap_fixed_set_int: (Handle, Handle, i64);
    ap_fixed_round ap_fixed_reciprocal ap_fixed_sqrt ap_fixed_exp ap_fixed_expm1 ap_fixed_ln ap_fixed_log1p
    ap_fixed_log2 ap_fixed_log10 ap_fixed_sin ap_fixed_cos ap_fixed_tan ap_fixed_asin ap_fixed_acos ap_fixed_atan
    ap_fixed_sinh ap_fixed_cosh ap_fixed_tanh ap_fixed_asinh ap_fixed_acosh ap_fixed_atanh ap_fixed_gamma
    ap_fixed_lgamma ap_fixed_erf ap_fixed_erfc ap_fixed_zeta: (Handle, Handle, i64, i32);
    ap_fixed_add_rounded ap_fixed_sub_rounded ap_fixed_hypot ap_fixed_mul ap_fixed_div ap_fixed_atan2
    ap_fixed_pow: (Handle, Handle, Handle, i64, i32);
    ap_fixed_div_i64 ap_fixed_pow_i64: (Handle, Handle, i64, i64, i32);
    ap_fixed_root: (Handle, Handle, u64, i64, i32);
    ap_fixed_fma: (Handle, Handle, Handle, Handle, i64, i32);
    ap_fixed_round_to_multiple: (Handle, Handle, Handle, i32);
    ap_fixed_to_int: (Handle, Handle, i32);
    ap_fixed_scale ap_fixed_exponent ap_fixed_sign ap_fixed_hash ap_fixed_to_f64: (Handle, *mut u64);
    ap_fixed_cmp: (Handle, Handle, *mut u64);
    ap_fixed_cmp_i64: (Handle, i64, *mut u64);
    ap_fixed_to_i64: (Handle, *mut u64, i64, i32);
    ap_fixed_format: (Handle, u32, *mut u8, usize, *mut usize);
    ap_set_max_digits: (u64);
}

const UNARY: [extern "C" fn(Handle, Handle, i64, i32) -> i32; 26] = [
    ap_fixed_round,
    ap_fixed_reciprocal,
    ap_fixed_sqrt,
    ap_fixed_exp,
    ap_fixed_expm1,
    ap_fixed_ln,
    ap_fixed_log1p,
    ap_fixed_log2,
    ap_fixed_log10,
    ap_fixed_sin,
    ap_fixed_cos,
    ap_fixed_tan,
    ap_fixed_asin,
    ap_fixed_acos,
    ap_fixed_atan,
    ap_fixed_sinh,
    ap_fixed_cosh,
    ap_fixed_tanh,
    ap_fixed_asinh,
    ap_fixed_acosh,
    ap_fixed_atanh,
    ap_fixed_gamma,
    ap_fixed_lgamma,
    ap_fixed_erf,
    ap_fixed_erfc,
    ap_fixed_zeta,
];

/// With the power of a common factor of the operands that is in the result, if they have one.
type Binary = (extern "C" fn(Handle, Handle, Handle, i64, i32) -> i32, Option<i64>);
const BINARY: [Binary; 7] = [
    (ap_fixed_add_rounded, Some(1)),
    (ap_fixed_sub_rounded, Some(1)),
    (ap_fixed_hypot, Some(1)),
    (ap_fixed_mul, Some(2)),
    (ap_fixed_div, Some(0)),
    (ap_fixed_atan2, Some(0)),
    (ap_fixed_pow, None),
];

const DIGITS: i64 = i64::MIN;
const TOO_LARGE: i32 = Error::TooLarge as i32;
const CANCELLED: i32 = Error::Cancelled as i32;

#[derive(Clone, Copy)]
struct Call {
    choice: usize,
    word: i64,
    scale: i64,
    mode: i32,
}

/// A status, and each kind of result.
#[derive(Debug, Default, PartialEq)]
struct Outcome {
    status: i32,
    value: Fixed,
    scale: i64,
    whole: Int,
    word: u64,
    text: Vec<u8>,
}

impl Call {
    /// One that takes long is cancelled.
    fn run(self, [x, y]: [&Fixed; 2]) -> Outcome {
        let Self { choice, word, scale, mode } = self;
        let mut out = Outcome { text: vec![0; 2000], ..Outcome::default() };
        let (r, whole): (Handle, Handle) =
            (from_mut(&mut out.value).cast(), from_mut(&mut out.whole).cast());
        let (x, y, answer): (Handle, Handle, _) =
            (from_ref(x).cast(), from_ref(y).cast(), &raw mut out.word);
        let mut call = || match choice {
            0..7 => BINARY[choice].0(r, x, y, scale, mode),
            7..33 => UNARY[choice - 7](r, x, scale, mode),
            33..37 => [ap_fixed_set, ap_fixed_neg, ap_fixed_abs, ap_fixed_trim][choice - 33](r, x),
            37..40 => [ap_fixed_add, ap_fixed_sub, ap_fixed_rem][choice - 37](r, x, y),
            40..43 => {
                [ap_fixed_add_i64, ap_fixed_mul_i64, ap_fixed_shift10][choice - 40](r, x, word)
            }
            43..45 => [ap_fixed_div_i64, ap_fixed_pow_i64][choice - 43](r, x, word, scale, mode),
            45..50 => {
                [ap_fixed_scale, ap_fixed_exponent, ap_fixed_sign, ap_fixed_hash, ap_fixed_to_f64]
                    [choice - 45](x, answer)
            }
            50 => ap_fixed_root(r, x, word.unsigned_abs(), scale, mode),
            51 => ap_fixed_fma(r, x, y, x, scale, mode),
            52 => ap_fixed_round_to_multiple(r, x, y, mode),
            53 => ap_fixed_to_int(whole, x, mode),
            54 => ap_fixed_coefficient(whole, x),
            55 => ap_fixed_cmp(x, y, answer),
            56 => ap_fixed_cmp_i64(x, word, answer),
            57 => ap_fixed_to_i64(x, answer, scale, mode),
            _ => ap_fixed_format(x, word as u32 & 0x37f, out.text.as_mut_ptr(), 2000, null_mut()),
        };
        let mut status = CANCELLED;
        let _ = with_progress(
            |_| false,
            || {
                status = call();
                Ok(())
            },
        );
        assert_ne!(status, Error::Internal as i32);
        Outcome { status, scale: out.value.scale(), ..out }
    }
}

fn shifted(x: &Fixed, places: i64) -> Option<Fixed> {
    let mut moved = Fixed::new();
    moved.set_shifted(x, places).ok().map(|()| moved)
}

/// Short and round digits are common, and so are zeros that fill its scale.
fn operand([shape, tens, zeros, digits @ ..]: [u8; 27]) -> Fixed {
    let digits: String = digits[..usize::from(shape % 25)].iter().map(u8::to_string).collect();
    let sign = if shape >= 128 { '-' } else { '+' };
    let (value, mut padded) =
        (format!("{sign}0{digits}e{}", tens as i8).parse::<Fixed>().unwrap(), Fixed::new());
    let places = value.scale() + i64::from(zeros.saturating_sub(128));
    padded.set_rounded(&value, Precision::Places(places, Rounding::Down)).map(|()| padded).unwrap()
}

fn with_its_zeros(x: &Fixed) -> Fixed {
    let (coefficient, mut twin) = (x.coefficient().unwrap(), Fixed::new());
    assert_eq!(
        ap_fixed_set_int(from_mut(&mut twin).cast(), from_ref(&coefficient).cast(), x.scale()),
        0
    );
    assert_eq!(*twin.to_text(Style::default()).unwrap(), *x.to_text(Style::default()).unwrap());
    twin
}

libfuzzer_sys::fuzz_target!(|input: ([[u8; 27]; 2], [u8; 4], i16, [i32; 2])| {
    let (operands, [choice, kind, count, mode], word, far) = input;
    let scale =
        [DIGITS + 1 + i64::from(count), i64::from(count as i8), i64::MAX][usize::from(kind % 3)];
    let call = Call {
        choice: usize::from(choice % 59),
        word: word.into(),
        scale,
        mode: i32::from(mode % 9),
    };
    assert_eq!(ap_set_max_digits(1000), 0);
    let [x, y] = operands.map(operand);
    let (near, twin) = (call.run([&x, &y]), call.run([&with_its_zeros(&x), &with_its_zeros(&y)]));
    // What is both inexact and too long may be refused as either.
    let is_refused = near.status != 0 && twin.status != 0;
    assert!(near == twin || is_refused || near.status == CANCELLED || twin.status == CANCELLED);

    assert_eq!(ap_set_max_digits(10_000_000), 0);
    let far = far.map(|far| i64::from(far) / 200);
    let power = BINARY.get(call.choice).and_then(|&(_, power)| power).filter(|_| kind % 3 == 0);
    let second = if power.is_some() { far[0] } else { far[1] };
    let Some((x, y)) = shifted(&x, far[0]).zip(shifted(&y, second)) else { return };
    let moved = call.run([&x, &y]);
    if let Some(power) = power.filter(|_| near.status != TOO_LARGE && moved.status != TOO_LARGE) {
        assert_eq!(moved.status, near.status);
        assert!(
            shifted(&near.value, power * far[0]).is_none_or(|expected| expected == moved.value)
        );
    }
});
