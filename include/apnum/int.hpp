// Int, and the functions of integers.
#ifndef APNUM_INT_HPP
#define APNUM_INT_HPP

#include "detail/floating.hpp"
#include "detail/int_class.hpp"
#include "detail/limits.hpp"

namespace apnum {
namespace detail {

// An argument that counts something. A negative one throws, where a cast would make it huge.
struct Count {
    std::uint64_t value;

    Count(const Int &count) {
        if (count.sign() < 0) fail(AP_ERR_DOMAIN);
        value = count.to<std::uint64_t>();
    }
    template <class T, IfInteger<T> = 0> Count(T count) : Count(Int(count)) {}
};

template <class Function, class... Others> Int of_one(Function function, const Int &x, const Others &...others) {
    return result<Int>(function, IntOperand(x), others...);
}

template <class Function> Int of_two(Function function, const Int &a, const Int &b) { return of_one(function, a, IntOperand(b)); }

} // namespace detail

inline std::string to_string(const Int &x) { return x.to_string(); }
inline Int abs(Int x) { return x.sign() < 0 ? -std::move(x) : std::move(x); }
inline Int sqrt(const Int &x) { return detail::of_one(ap_int_sqrt, x); }
inline Int root(const Int &x, detail::Count degree) { return detail::of_one(ap_int_root, x, degree.value); }
inline Int pow(const Int &x, detail::Count exponent) { return detail::of_one(ap_int_pow, x, exponent.value); }

inline Int gcd(const Int &a, const Int &b) { return detail::of_two(ap_int_gcd, a, b); }
inline Int lcm(const Int &a, const Int &b) { return detail::of_two(ap_int_lcm, a, b); }
// Without these, the templates of <numeric> would be the better match.
template <class T, detail::IfInteger<T> = 0> Int gcd(const Int &a, T b) { return apnum::gcd(a, Int(b)); }
template <class T, detail::IfInteger<T> = 0> Int gcd(T a, const Int &b) { return apnum::gcd(Int(a), b); }
template <class T, detail::IfInteger<T> = 0> Int lcm(const Int &a, T b) { return apnum::lcm(a, Int(b)); }
template <class T, detail::IfInteger<T> = 0> Int lcm(T a, const Int &b) { return apnum::lcm(Int(a), b); }

// From 0 up to |m|, as are the next two.
inline Int mod(const Int &a, const Int &m) { return detail::of_two(ap_int_mod, a, m); }
inline Int mod_inverse(const Int &x, const Int &m) { return detail::of_two(ap_int_mod_inverse, x, m); }
inline Int mod_pow(const Int &x, const Int &exponent, const Int &m) {
    return detail::of_one(ap_int_mod_pow, x, detail::IntOperand(exponent), detail::IntOperand(m));
}

inline Int factorial(detail::Count n) { return detail::result<Int>(ap_int_factorial, n.value); }
inline Int binomial(detail::Count n, detail::Count k) { return detail::result<Int>(ap_int_binomial, n.value, k.value); }
inline Int fibonacci(detail::Count n) { return detail::result<Int>(ap_int_fibonacci, n.value); }
inline bool is_probable_prime(const Int &x) { return detail::query<std::int32_t>(ap_int_is_probable_prime, detail::IntOperand(x)) != 0; }
inline Int next_prime(const Int &x) { return detail::of_one(ap_int_next_prime, x); }
// Positive, with exactly that many digits. Advances `state`. Not for secrets.
inline Int random_digits(detail::Count digits, std::uint64_t &state) { return detail::result<Int>(ap_int_random_digits, digits.value, &state); }

struct Division {
    Int quotient, remainder;
};

inline Division div_rem(const Int &a, const Int &b, Rounding mode = Rounding::Down) {
    Division result;
    check(ap_int_div_rem(detail::Access::destination(result.quotient), detail::Access::destination(result.remainder), detail::IntOperand(a),
                         detail::IntOperand(b), detail::to_c(mode)));
    detail::Access::settle(result.quotient);
    detail::Access::settle(result.remainder);
    return result;
}

// gcd = s * a + t * b.
struct Bezout {
    Int gcd, s, t;
};

inline Bezout gcd_ext(const Int &a, const Int &b) {
    Bezout result;
    check(ap_int_gcd_ext(detail::Access::destination(result.gcd), detail::Access::destination(result.s), detail::Access::destination(result.t),
                         detail::IntOperand(a), detail::IntOperand(b)));
    for (Int *part : {&result.gcd, &result.s, &result.t}) detail::Access::settle(*part);
    return result;
}

// The rest are templates only so that a program's own function of the same name is preferred.

// r += a * b, and r -= a * b.
template <int = 0> Int &add_mul(Int &r, const Int &a, const Int &b) {
    if (detail::Access::is_small(r)) return r += a * b;
    return detail::Access::write(r, ap_int_add_mul, detail::IntOperand(a), detail::IntOperand(b)), r;
}
template <int = 0> Int &sub_mul(Int &r, const Int &a, const Int &b) {
    if (detail::Access::is_small(r)) return r -= a * b;
    return detail::Access::write(r, ap_int_sub_mul, detail::IntOperand(a), detail::IntOperand(b)), r;
}
template <int = 0> int cmp_abs(const Int &a, const Int &b) {
    return detail::query<std::int32_t>(ap_int_cmp_abs, detail::IntOperand(a), detail::IntOperand(b));
}
// These two use two's complement, and the next two the absolute value.
template <int = 0> bool test_bit(const Int &x, detail::Count index) {
    return detail::query<std::int32_t>(ap_int_test_bit, detail::IntOperand(x), index.value) != 0;
}
template <int = 0> Int &set_bit(Int &x, detail::Count index, bool value = true) {
    return detail::Access::write(x, ap_int_set_bit, detail::IntOperand(x), index.value, value), x;
}
template <int = 0> std::uint64_t count_ones(const Int &x) { return detail::query<std::uint64_t>(ap_int_count_ones, detail::IntOperand(x)); }
template <int = 0> std::uint64_t trailing_zeros(const Int &x) {
    return detail::query<std::uint64_t>(ap_int_trailing_zeros, detail::IntOperand(x));
}
template <int = 0> int jacobi(const Int &a, const Int &m) {
    return detail::query<std::int32_t>(ap_int_jacobi, detail::IntOperand(a), detail::IntOperand(m));
}
template <int = 0> bool is_square(const Int &x) { return detail::query<std::int32_t>(ap_int_is_square, detail::IntOperand(x)) != 0; }
template <int = 0> bool is_perfect_power(const Int &x) { return detail::query<std::int32_t>(ap_int_is_perfect_power, detail::IntOperand(x)) != 0; }
// Divides `x` by `factor` as often as that is exact, and says how often.
template <int = 0> std::uint64_t remove_factor(Int &x, const Int &factor) {
    std::uint64_t count = 0;
    detail::Access::write(x, ap_int_remove_factor, &count, detail::IntOperand(x), detail::IntOperand(factor));
    return count;
}
template <int = 0> Int previous_prime(const Int &x) { return detail::of_one(ap_int_previous_prime, x); }
template <int = 0> Int primorial(detail::Count n) { return detail::result<Int>(ap_int_primorial, n.value); }
template <int = 0> Int multifactorial(detail::Count n, detail::Count step) { return detail::result<Int>(ap_int_multifactorial, n.value, step.value); }
template <int = 0> Int lucas(detail::Count n) { return detail::result<Int>(ap_int_lucas, n.value); }
// From 0 up to `bound`, which it never is. Advances `state`. Not for secrets.
template <int = 0> Int random_below(const Int &bound, std::uint64_t &state) { return detail::of_one(ap_int_random_below, bound, &state); }

} // namespace apnum

#endif
