//! Comparisons, and conversions to machine numbers.

use core::cmp::Ordering;
use core::ffi::{c_int, c_long, c_short, c_uint, c_ulong, c_ushort};
use core::mem::MaybeUninit;

use super::{Mpz, Word};
use crate::error::Result;
use crate::gmp::call::exports;
use crate::gmp::mpf::real::Real;
use crate::int::{Signed, Storage};
use crate::nat::slices;

/// Neither is a negative zero.
#[inline(always)]
pub fn compare(a: Signed, b: Signed) -> Ordering {
    match (a.negative, b.negative) {
        (false, false) => slices::compare(a.limbs, b.limbs),
        (true, true) => slices::compare(b.limbs, a.limbs),
        (a, b) => b.cmp(&a),
    }
}

impl Mpz {
    #[inline(always)]
    pub fn compare(&self, other: &Self) -> Ordering {
        self.size.cmp(&other.size).then_with(|| compare(self.value(), other.value()))
    }

    #[inline(always)]
    fn compare_word(&self, word: Word) -> Ordering {
        if self.len() > 1 { self.size.cmp(&0) } else { compare(self.value(), word.value()) }
    }
}

#[inline(always)]
pub fn fits<T: TryFrom<i128>>(x: Signed) -> bool {
    let size = i128::from(slices::low_pair(x.limbs) as u64);
    x.limbs.len() <= 1 && T::try_from(if x.negative { -size } else { size }).is_ok()
}

/// The low bits of the size, with the sign.
#[inline(always)]
pub fn wrapped_long(x: Signed) -> c_long {
    let low = slices::low_pair(x.limbs) as c_long;
    if x.negative && !x.limbs.is_empty() {
        -1 - (low.wrapping_sub(1) & c_long::MAX)
    } else {
        low & c_long::MAX
    }
}

exports!(
    fn mpz_cmp(a: &Mpz, b: &Mpz) -> Ordering {
        a.compare(b)
    }

    fn mpz_cmp_ui(a: &Mpz, b: c_ulong) -> Ordering {
        a.compare_word(b.into())
    }

    fn mpz_cmp_si(a: &Mpz, b: c_long) -> Ordering {
        a.compare_word(b.into())
    }

    fn mpz_cmp_d(a: &Mpz, b: f64) -> Result<Ordering> {
        Real::whole(a.value()).compare_f64(b)
    }

    fn mpz_cmpabs(a: &Mpz, b: &Mpz) -> Ordering {
        slices::compare(a.value().limbs, b.value().limbs)
    }

    fn mpz_cmpabs_ui(a: &Mpz, b: c_ulong) -> Ordering {
        slices::compare(a.value().limbs, Word::from(b).value().limbs)
    }

    fn mpz_cmpabs_d(a: &Mpz, b: f64) -> Result<Ordering> {
        Real::whole(Signed::natural(a.value().limbs)).compare_f64(b.abs())
    }

    fn mpz_get_ui(x: &Mpz) -> c_ulong {
        slices::low_pair(x.value().limbs) as c_ulong
    }

    fn mpz_get_si(x: &Mpz) -> c_long {
        wrapped_long(x.value())
    }

    fn mpz_get_d(x: &Mpz) -> f64 {
        Real::whole(x.value()).to_f64(0)
    }

    fn mpz_get_d_2exp(exponent: &mut MaybeUninit<c_long>, x: &Mpz) -> f64 {
        Real::whole(x.value()).to_fraction(exponent)
    }
);

macro_rules! range_tests {
    ($($name:ident: $type:ty),*) => {
        exports!($(
            fn $name(x: &Mpz) -> bool {
                fits::<$type>(x.value())
            }
        )*);
    };
}

range_tests!(mpz_fits_slong_p: c_long, mpz_fits_sint_p: c_int, mpz_fits_sshort_p: c_short);
range_tests!(mpz_fits_ulong_p: c_ulong, mpz_fits_uint_p: c_uint, mpz_fits_ushort_p: c_ushort);
