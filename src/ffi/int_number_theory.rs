//! `ap_int`: divisors, modular arithmetic, counting and primes.

use super::aliasing::{out_of_place, several_out_of_place};
use super::boundary::{report, set_optional};
use super::constants::*;
use crate::Int;

/// `r` = the greatest common divisor, which is never negative.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_gcd(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [a, b], |r, [a, b]| r.set_gcd(a, b)) }
}

/// `r` = the least common multiple, which is never negative.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_lcm(r: *mut Int, a: *const Int, b: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [a, b], |r, [a, b]| r.set_lcm(a, b)) }
}

/// `g` = the greatest common divisor, and `s * a + t * b = g`.
///
/// The cofactors are the smallest, as from GMP's `mpz_gcdext`. `s` and `t` may be NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_gcd_ext(
    g: *mut Int,
    s: *mut Int,
    t: *mut Int,
    a: *const Int,
    b: *const Int,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        if g.is_null() {
            return AP_ERR_NULL_POINTER;
        }
        several_out_of_place([g, s, t], [a, b], |results, [a, b]| Int::gcd_ext(results, a, b))
    }
}

/// `r` = the inverse of `x` modulo `m`, with `0 <= r < |m|`, or `AP_ERR_DOMAIN` if there is none.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_mod_inverse(
    r: *mut Int,
    x: *const Int,
    m: *const Int,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [x, m], |r, [x, m]| r.set_mod_inverse(x, m)) }
}

/// `r = x^e` modulo `m`, with `0 <= r < |m|`. A negative `e` uses the inverse of `x`.
///
/// Its time depends on the values, so it is not for secrets.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_mod_pow(
    r: *mut Int,
    x: *const Int,
    e: *const Int,
    m: *const Int,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [x, e, m], |r, [x, e, m]| r.set_mod_power(x, e, m)) }
}

/// `*out` = the Jacobi symbol of `a` over `m`: -1, 0 or 1. Kronecker's extension allows any `m`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_jacobi(
    a: Option<&Int>,
    m: Option<&Int>,
    out: *mut i32,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([a, m], out, |[a, m]| a.jacobi(m)) }
}

/// `r = n!`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_factorial(r: *mut Int, n: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [], |r, []| r.set_factorial(n)) }
}

/// `r` = the number of ways to choose `k` of `n`; 0 if `k > n`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_binomial(r: *mut Int, n: u64, k: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [], |r, []| r.set_binomial(n, k)) }
}

/// `r` = the `n`th Fibonacci number, counting from 0, 1, 1, 2.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_fibonacci(r: *mut Int, n: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [], |r, []| r.set_fibonacci(n)) }
}

/// `*out` = 1 if `x` passes the Baillie-PSW test, and otherwise 0.
///
/// Every prime passes. No composite is known to, and none below 2^64 does.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_is_probable_prime(x: Option<&Int>, out: *mut i32) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(x.is_probable_prime()?.into())) }
}

/// `r` = the least number above `x` that passes `ap_int_is_probable_prime`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_next_prime(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [x], |r, [x]| r.set_next_prime(x)) }
}

/// `r` = the greatest number below `x` that passes `ap_int_is_probable_prime`, or `AP_ERR_DOMAIN` if
/// `x` is 2 or less.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_previous_prime(r: *mut Int, x: *const Int) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [x], |r, [x]| r.set_previous_prime(x)) }
}

/// `*out` = 1 if `x` is the square of an integer, and otherwise 0.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_is_square(x: Option<&Int>, out: *mut i32) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(x.is_square()?.into())) }
}

/// `*out` = 1 if `x` is an integer to a power of 2 or more, as 0, 1 and -1 are, and otherwise 0.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_is_perfect_power(x: Option<&Int>, out: *mut i32) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { report([x], out, |[x]| Ok(x.is_perfect_power()?.into())) }
}

/// `r` = `x` divided by `factor` as often as that leaves no remainder, and `*count` = how often.
///
/// The count is 0 if `x` is 0, or if `factor` is 1 or -1. `count` may be NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_remove_factor(
    r: *mut Int,
    count: *mut u64,
    x: *const Int,
    factor: *const Int,
) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe {
        out_of_place(r, [x, factor], |r, [x, factor]| {
            r.set_without_factor(x, factor).map(|times| set_optional(count, times))
        })
    }
}

/// `r` = the product of the primes up to `n`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_primorial(r: *mut Int, n: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [], |r, []| r.set_primorial(n)) }
}

/// `r = n * (n - step) * (n - 2 * step) * ...`, while the factors are positive. `step` must not be 0.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_multifactorial(r: *mut Int, n: u64, step: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [], |r, []| r.set_multifactorial(n, step)) }
}

/// `r` = the `n`th Lucas number, counting from 2, 1, 3, 4.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_lucas(r: *mut Int, n: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [], |r, []| r.set_lucas(n)) }
}

/// `r = n * (n - 1) * ... * (n - k + 1) / k!`: the binomial coefficient, for any integer `n`.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_int_binomial_of(r: *mut Int, n: *const Int, k: u64) -> ap_status {
    // SAFETY: the caller's pointers are NULL or valid.
    unsafe { out_of_place(r, [n], |r, [n]| r.set_binomial_of(n, k)) }
}
