//! Divisors, symbols, primes and sequences.

use core::ffi::{c_int, c_long, c_ulong};

use super::{Mpz, as_ints};
use crate::error::{Error, Result};
use crate::gmp::call::{Bits, In, Out, exports, read};
use crate::int::{Int, Storage};
use crate::nat::modular::primality;
use crate::nat::{gcd, slices};

/// For a probable prime: 2 where GMP 6.2 calls it certain, and otherwise 1.
fn certainty(prime: &Int) -> c_int {
    1 + c_int::from(prime.magnitude.to_u64().is_some_and(|prime| prime < 31 << 46))
}

exports!(
    fn mpz_gcd(r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
        let small = |x: &Mpz| slices::to_u128(x.value().limbs);
        match read([a, b], |[a, b]| small(a).zip(small(b))) {
            Some((a, b)) => r.get().set_small(false, gcd::word::gcd(a, b)),
            None => r.assign([a, b], |r, [a, b]| r.set_gcd(a, b)),
        }
    }

    fn mpz_gcd_ui(r: Option<Out<Mpz>>, a: In<Mpz>, b: c_ulong) -> Result<c_ulong> {
        let mut divisor = Int::new();
        as_ints([a], |[a]| divisor.set_gcd(a, &b.into()))?;
        r.map_or(Ok(()), |mut r| r.take(&divisor))?;
        Ok(c_ulong::try_from(&divisor).unwrap_or(0))
    }

    fn mpz_gcdext(
        g: Option<Out<Mpz>>,
        s: Option<Out<Mpz>>,
        t: Option<Out<Mpz>>,
        a: In<Mpz>,
        b: In<Mpz>,
    ) -> Result {
        let destinations = [g, s, t];
        let mut results = destinations.each_ref().map(|r| r.as_ref().map(|_| Int::new()));
        as_ints([a, b], |[a, b]| Int::gcd_ext(results.each_mut().map(Option::as_mut), a, b))?;
        let mut wanted = destinations.into_iter().flatten().zip(results.iter().flatten());
        wanted.try_for_each(|(mut r, result)| r.take(result))
    }

    fn mpz_lcm(r: Out<Mpz>, a: In<Mpz>, b: In<Mpz>) -> Result {
        r.assign([a, b], |r, [a, b]| r.set_lcm(a, b))
    }

    fn mpz_lcm_ui(r: Out<Mpz>, a: In<Mpz>, b: c_ulong) -> Result {
        r.assign([a], |r, [a]| r.set_lcm(a, &b.into()))
    }

    fn mpz_invert(r: Out<Mpz>, x: In<Mpz>, m: In<Mpz>) -> Result<bool> {
        match r.assign([x, m], |r, [x, m]| r.set_mod_inverse(x, m)) {
            Err(Error::Domain | Error::DivisionByZero) => Ok(false),
            outcome => outcome.map(|()| true),
        }
    }

    fn mpz_remove(r: Out<Mpz>, x: In<Mpz>, factor: In<Mpz>) -> Result<Bits> {
        Ok(r.assign([x, factor], |r, [x, factor]| r.set_without_factor(x, factor))? as Bits)
    }

    fn mpz_jacobi(a: In<Mpz>, b: In<Mpz>) -> Result<c_int> {
        as_ints([a, b], |[a, b]| a.jacobi(b))
    }

    fn mpz_legendre(a: In<Mpz>, b: In<Mpz>) -> Result<c_int> {
        mpz_jacobi(a, b)
    }

    fn mpz_kronecker_si(a: In<Mpz>, b: c_long) -> Result<c_int> {
        as_ints([a], |[a]| a.jacobi(&b.into()))
    }

    fn mpz_kronecker_ui(a: In<Mpz>, b: c_ulong) -> Result<c_int> {
        as_ints([a], |[a]| a.jacobi(&b.into()))
    }

    fn mpz_si_kronecker(a: c_long, b: In<Mpz>) -> Result<c_int> {
        as_ints([b], |[b]| Int::from(a).jacobi(b))
    }

    fn mpz_ui_kronecker(a: c_ulong, b: In<Mpz>) -> Result<c_int> {
        as_ints([b], |[b]| Int::from(a).jacobi(b))
    }

    /// The Baillie-PSW test, whatever the count of rounds. The sign is ignored.
    fn mpz_probab_prime_p(x: In<Mpz>, _rounds: c_int) -> Result<c_int> {
        as_ints([x], |[x]| {
            Ok(c_int::from(primality::is_probable_prime(&x.magnitude)?) * certainty(x))
        })
    }

    fn mpz_millerrabin(x: In<Mpz>, rounds: c_int) -> Result<c_int> {
        mpz_probab_prime_p(x, rounds)
    }

    fn mpz_nextprime(r: Out<Mpz>, x: In<Mpz>) -> Result {
        r.assign([x], |r, [x]| r.set_next_prime(x))
    }

    fn mpz_prevprime(r: Out<Mpz>, x: In<Mpz>) -> Result<c_int> {
        match r.assign([x], |r, [x]| r.set_previous_prime(x).map(|()| certainty(r))) {
            Err(Error::Domain) => Ok(0),
            outcome => outcome,
        }
    }

    fn mpz_fac_ui(r: Out<Mpz>, n: c_ulong) -> Result {
        r.assign([], |r, []| r.set_factorial(n.into()))
    }

    fn mpz_2fac_ui(r: Out<Mpz>, n: c_ulong) -> Result {
        mpz_mfac_uiui(r, n, 2)
    }

    fn mpz_mfac_uiui(r: Out<Mpz>, n: c_ulong, step: c_ulong) -> Result {
        r.assign([], |r, []| r.set_multifactorial(n.into(), step.into()))
    }

    fn mpz_primorial_ui(r: Out<Mpz>, n: c_ulong) -> Result {
        r.assign([], |r, []| r.set_primorial(n.into()))
    }

    fn mpz_bin_ui(r: Out<Mpz>, n: In<Mpz>, k: c_ulong) -> Result {
        r.assign([n], |r, [n]| r.set_binomial_of(n, k.into()))
    }

    fn mpz_bin_uiui(r: Out<Mpz>, n: c_ulong, k: c_ulong) -> Result {
        r.assign([], |r, []| r.set_binomial(n.into(), k.into()))
    }

    fn mpz_fib_ui(r: Out<Mpz>, n: c_ulong) -> Result {
        r.assign([], |r, []| r.set_fibonacci(n.into()))
    }

    /// `F(−1)` is `F(1)`.
    fn mpz_fib2_ui(r: Out<Mpz>, before: Out<Mpz>, n: c_ulong) -> Result {
        mpz_fib_ui(before, n.abs_diff(1))?;
        mpz_fib_ui(r, n)
    }

    fn mpz_lucnum_ui(r: Out<Mpz>, n: c_ulong) -> Result {
        r.assign([], |r, []| r.set_lucas(n.into()))
    }

    /// `L(−1)` is `−L(1)`.
    fn mpz_lucnum2_ui(r: Out<Mpz>, before: Out<Mpz>, n: c_ulong) -> Result {
        before
            .assign([], |r, []| r.set_lucas(n.abs_diff(1).into()).map(|()| r.set_sign(n == 0)))?;
        mpz_lucnum_ui(r, n)
    }
);
