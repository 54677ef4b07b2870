//! Comparisons of floats, and conversions to machine numbers.

use core::cmp::Ordering;
use core::ffi::{c_int, c_long, c_short, c_uint, c_ulong, c_ushort};
use core::mem::MaybeUninit;

use super::Mpf;
use super::real::Real;
use crate::error::Result;
use crate::gmp::call::{Bits, exports};
use crate::gmp::mpz::comparison::{fits, wrapped_long};
use crate::gmp::mpz::{Mpz, Word};
use crate::int::{Signed, Storage};
use crate::nat::slices;

impl Mpf {
    /// The limb before the point, with the sign.
    fn units(&self) -> Signed<'_> {
        let whole = self.value().from(0);
        let limbs = if whole.low > 0 && !whole.is_zero() {
            &[0]
        } else {
            &whole.limbs[..whole.limbs.len().min(1)]
        };
        Signed { limbs, negative: whole.negative }
    }
}

/// The 64 bits of the size that start so far below its highest one.
fn bits_below_top(x: Real, depth: u64) -> u64 {
    match slices::bit_length(x.limbs).saturating_sub(depth) {
        left @ 64.. => slices::bits_at(x.limbs, left - 64),
        left => x.limbs[0].unbounded_shl(64 - left as u32),
    }
}

exports!(
    fn mpf_cmp(a: &Mpf, b: &Mpf) -> Ordering {
        a.value().compare(b.value())
    }

    fn mpf_cmp_z(a: &Mpf, b: &Mpz) -> Ordering {
        a.value().compare(Real::whole(b.value()))
    }

    fn mpf_cmp_ui(a: &Mpf, b: c_ulong) -> Ordering {
        a.value().compare(Real::whole(Word::from(b).value()))
    }

    fn mpf_cmp_si(a: &Mpf, b: c_long) -> Ordering {
        a.value().compare(Real::whole(Word::from(b).value()))
    }

    fn mpf_cmp_d(a: &Mpf, b: f64) -> Result<Ordering> {
        a.value().compare_f64(b)
    }

    fn mpf_eq(a: &Mpf, b: &Mpf, bits: Bits) -> bool {
        let (a, b) = (a.value(), b.value());
        if a.is_zero() || b.is_zero() {
            return a.is_zero() == b.is_zero();
        }
        let bits = u64::from(bits).min(64 * a.limbs.len().max(b.limbs.len()) as u64);
        let agree_at = |depth: u64| {
            let differing = bits_below_top(a, depth) ^ bits_below_top(b, depth);
            u64::from(differing.leading_zeros()) >= (bits - depth).min(64)
        };
        a.negative == b.negative
            && a.high_bits() == b.high_bits()
            && (0..bits).step_by(64).all(agree_at)
    }

    fn mpf_integer_p(x: &Mpf) -> bool {
        x.value().is_whole()
    }

    fn mpf_get_d(x: &Mpf) -> f64 {
        x.value().to_f64(0)
    }

    fn mpf_get_d_2exp(exponent: &mut MaybeUninit<c_long>, x: &Mpf) -> f64 {
        x.value().to_fraction(exponent)
    }

    fn mpf_get_ui(x: &Mpf) -> c_ulong {
        slices::low_pair(x.units().limbs) as c_ulong
    }

    fn mpf_get_si(x: &Mpf) -> c_long {
        wrapped_long(x.units())
    }
);

macro_rules! range_tests {
    ($($name:ident: $type:ty),*) => {
        exports!($(
            fn $name(x: &Mpf) -> bool {
                x.exponent <= 1 && fits::<$type>(x.units())
            }
        )*);
    };
}

range_tests!(mpf_fits_slong_p: c_long, mpf_fits_sint_p: c_int, mpf_fits_sshort_p: c_short);
range_tests!(mpf_fits_ulong_p: c_ulong, mpf_fits_uint_p: c_uint, mpf_fits_ushort_p: c_ushort);
