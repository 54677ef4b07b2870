//! Logic and single bits. A count or a place that does not exist is the greatest `mp_bitcnt_t`.

use super::{Mpz, as_ints, as_words};
use crate::error::Result;
use crate::gmp::call::{Bits, In, Out, exports};
use crate::int::{self, Int, Operand, Signed, Storage};
use crate::kernel;

fn count_ones(x: Signed) -> Bits {
    if x.negative { Bits::MAX } else { kernel::count_ones(x.limbs) as Bits }
}

#[inline(always)]
fn logic(
    mut r: Out<Mpz>,
    a: In<Mpz>,
    b: In<Mpz>,
    operation: impl Fn(u64, u64) -> u64 + Copy,
) -> Result {
    #[inline(never)]
    fn long(
        mut r: Out<Mpz>,
        a: In<Mpz>,
        b: In<Mpz>,
        operation: impl Fn(u64, u64) -> u64 + Copy,
    ) -> Result {
        r.update([a, b], |r, [a, b]| int::logic(r, a, b, operation))
    }
    match as_words([a, b]) {
        Some([a, b]) => r.get().set_word((operation(a as u64, b as u64) as i64).into()),
        None => long(r, a, b, operation),
    }
}

#[inline(never)]
fn set_bit(x: &mut Mpz, index: Bits, value: bool) -> Result {
    int::set_bit(x, Operand::destination(x), index.into(), value)
}

exports!(
    fn mpz_and(r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
        logic(r, a, b, |a, b| a & b)
    }

    fn mpz_ior(r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
        logic(r, a, b, |a, b| a | b)
    }

    fn mpz_xor(r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
        logic(r, a, b, |a, b| a ^ b)
    }

    fn mpz_com(r: Out<Mpz>, x: In<Mpz>) -> Result {
        r.update([x], |r, [x]| int::not(r, x))
    }

    fn mpz_popcount(x: &Mpz) -> Bits {
        count_ones(x.value())
    }

    fn mpz_hamdist(a: In<Mpz>, b: In<Mpz>) -> Result<Bits> {
        let mut differing = Int::new();
        as_ints([a, b], |[a, b]| differing.set_xor(a, b)).map(|()| count_ones(differing.value()))
    }

    fn mpz_scan0(x: &Mpz, from: Bits) -> Bits {
        int::find_bit(x.value(), from.into(), false).map_or(Bits::MAX, |index| index as Bits)
    }

    fn mpz_scan1(x: &Mpz, from: Bits) -> Bits {
        int::find_bit(x.value(), from.into(), true).map_or(Bits::MAX, |index| index as Bits)
    }

    fn mpz_tstbit(x: &Mpz, index: Bits) -> bool {
        int::bit(x.value(), index.into())
    }

    fn mpz_setbit(x: &mut Mpz, index: Bits) -> Result {
        set_bit(x, index, true)
    }

    fn mpz_clrbit(x: &mut Mpz, index: Bits) -> Result {
        set_bit(x, index, false)
    }

    fn mpz_combit(x: &mut Mpz, index: Bits) -> Result {
        set_bit(x, index, !mpz_tstbit(x, index))
    }
);
