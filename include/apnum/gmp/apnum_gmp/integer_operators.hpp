// The operators and functions of mpz_class. Beside one, a double is cut to an integer, except in a comparison.
#ifndef APNUM_GMP_INTEGER_OPERATORS_HPP
#define APNUM_GMP_INTEGER_OPERATORS_HPP

#include "../../detail/int_operations.hpp"
#include "integer_class.hpp"

namespace apnum_gmp {

template <class T> constexpr bool is_integer() { return std::is_base_of<mpz_class, typename std::decay<T>::type>::value; }

// At least one is an mpz_class.
template <class A, class B> constexpr bool are_integers() {
    return is_integer<A>() ? is_integer<B>() || is_built_in<B>() : is_built_in<A>() && is_integer<B>();
}

APNUM_DETAIL_INLINE const ap_int *in(const mpz_class &x) { return ap_gmp_in(x.get_mpz_t()); }

// An operand in the form that the functions below take.
APNUM_DETAIL_INLINE const mpz_class &operand(const mpz_class &x) { return x; }
template <class T, If<is_built_in<T>()> = 0> APNUM_DETAIL_INLINE Widened<T> operand(T x) { return widened(x); }

APNUM_DETAIL_INLINE bool is_word(std::int64_t) { return true; }
APNUM_DETAIL_INLINE bool is_word(std::uint64_t x) { return ap_gmp_is_word(x) != 0; }
APNUM_DETAIL_INLINE bool is_word(double) { return false; }

template <class Operation> APNUM_DETAIL_INLINE ap_status compute(ap_int *r, const mpz_class &a, const mpz_class &b) {
    return Operation::with_handle(r, in(a), in(b));
}

template <class Operation, class T, If<is_built_in<T>()> = 0> APNUM_DETAIL_INLINE ap_status compute(ap_int *r, const mpz_class &a, T b) {
    if (!is_word(b)) return compute<Operation>(r, a, mpz_class(b));
    apnum::detail::Small word;
    if (Operation::reduce(in(a), static_cast<std::int64_t>(b), word)) return ap_int_set_i64(r, static_cast<std::int64_t>(word));
    return Operation::with_word(r, in(a), static_cast<std::int64_t>(b));
}

template <class Operation, class T, If<is_built_in<T>()> = 0> APNUM_DETAIL_INLINE ap_status compute(ap_int *r, T a, const mpz_class &b) {
    return Operation::commutes ? compute<Operation>(r, b, a) : compute<Operation>(r, mpz_class(a), b);
}

// An operand that is about to end, if this is one.
APNUM_DETAIL_INLINE mpz_class *spent(mpz_class &&x) { return x.get_mpz_t()->handle ? &x : nullptr; }
template <class T> APNUM_DETAIL_INLINE mpz_class *spent(const T &) { return nullptr; }

// The value that `write` gives to a handle: that of `lender` if there is one, and otherwise a spare.
template <class Write> APNUM_DETAIL_INLINE mpz_class result(mpz_class *lender, Write write) {
    mpz_class value;
    if (!lender) value.get_mpz_t()->handle = static_cast<ap_int *>(ap_gmp_required(ap_int_recycled()));
    ap_gmp_check(write((lender ? *lender : value).get_mpz_t()->handle));
    if (lender) value.swap(*lender);
    ap_int_shrink(value.get_mpz_t()->handle);
    return value;
}

template <class Operation, class A, class B> APNUM_DETAIL_INLINE mpz_class apply(A &&a, B &&b) {
    mpz_class *lender = nullptr;
    if (Operation::works_in_place || is_built_in<B>() || (Operation::commutes && is_built_in<A>())) {
        lender = spent(std::forward<A>(a));
        if (!lender) lender = spent(std::forward<B>(b));
    }
    return result(lender, [&](ap_int *r) { return compute<Operation>(r, operand(a), operand(b)); });
}

template <ap_gmp_binary Function> struct Divisors : apnum::detail::IntOperation<Divisors<Function>> {
    enum : bool { commutes = true, works_in_place = false };
    static ap_status with_handle(ap_int *r, const ap_int *a, const ap_int *b) { return Function(r, a, b); }
};

APNUM_DETAIL_INLINE int order(const mpz_class &a, const mpz_class &b) { return mpz_cmp(a.get_mpz_t(), b.get_mpz_t()); }
APNUM_DETAIL_INLINE int order(const mpz_class &a, std::int64_t b) { return ap_gmp_cmp_word(a.get_mpz_t(), b); }
APNUM_DETAIL_INLINE int order(const mpz_class &a, std::uint64_t b) { return is_word(b) ? order(a, static_cast<std::int64_t>(b)) : order(a, mpz_class(b)); }
inline int order(const mpz_class &a, double b) { return mpz_cmp_d(a.get_mpz_t(), b); }
template <class T, If<is_built_in<T>()> = 0> APNUM_DETAIL_INLINE int order(T a, const mpz_class &b) { return -order(b, a); }

} // namespace apnum_gmp

#define APNUM_GMP_INTEGERS template <class A, class B, apnum_gmp::If<apnum_gmp::are_integers<A, B>()> = 0> APNUM_DETAIL_INLINE

#define APNUM_GMP_OPERATOR(op, Operation)                                                                                       \
    APNUM_GMP_INTEGERS mpz_class operator op(A &&a, B &&b) {                                                                    \
        return apnum_gmp::apply<apnum::detail::Operation>(std::forward<A>(a), std::forward<B>(b));                              \
    }                                                                                                                           \
    template <class B, apnum_gmp::If<apnum_gmp::are_integers<mpz_class, B>()> = 0>                                              \
    APNUM_DETAIL_INLINE mpz_class &operator op##=(mpz_class &a, const B &b) {                                                   \
        ap_int *r = ap_gmp_out(a.get_mpz_t());                                                                                  \
        return ap_gmp_check(apnum_gmp::compute<apnum::detail::Operation>(r, a, apnum_gmp::operand(b))), a;                      \
    }

APNUM_GMP_OPERATOR(+, Sum)
APNUM_GMP_OPERATOR(-, Difference)
APNUM_GMP_OPERATOR(*, Product)
APNUM_GMP_OPERATOR(/, Quotient)
APNUM_GMP_OPERATOR(%, Remainder)
APNUM_GMP_OPERATOR(&, And)
APNUM_GMP_OPERATOR(|, Or)
APNUM_GMP_OPERATOR(^, Xor)

// Each form names mpz_class, so that it is preferred to std::gcd and std::lcm, which take any types.
#define APNUM_GMP_DIVISORS(name, function)                                                                                                 \
    inline mpz_class name(const mpz_class &a, const mpz_class &b) { return apnum_gmp::apply<apnum_gmp::Divisors<function>>(a, b); }        \
    template <class T, apnum_gmp::If<apnum_gmp::is_built_in<T>()> = 0> mpz_class name(const mpz_class &a, T b) { return name(a, mpz_class(b)); } \
    template <class T, apnum_gmp::If<apnum_gmp::is_built_in<T>()> = 0> mpz_class name(T a, const mpz_class &b) { return name(mpz_class(a), b); }

APNUM_GMP_DIVISORS(gcd, ap_int_gcd)
APNUM_GMP_DIVISORS(lcm, ap_int_lcm)

#define APNUM_GMP_COMPARISONS(prefix, order)                               \
    prefix int cmp(const A &a, const B &b) { return order; }               \
    prefix bool operator==(const A &a, const B &b) { return (order) == 0; } \
    prefix bool operator!=(const A &a, const B &b) { return (order) != 0; } \
    prefix bool operator<(const A &a, const B &b) { return (order) < 0; }   \
    prefix bool operator<=(const A &a, const B &b) { return (order) <= 0; } \
    prefix bool operator>(const A &a, const B &b) { return (order) > 0; }   \
    prefix bool operator>=(const A &a, const B &b) { return (order) >= 0; }

APNUM_GMP_COMPARISONS(APNUM_GMP_INTEGERS, apnum_gmp::order(apnum_gmp::operand(a), apnum_gmp::operand(b)))

// Templates, so that a built-in argument never converts to find one.
#define APNUM_GMP_INTEGER template <class A, apnum_gmp::If<apnum_gmp::is_integer<A>()> = 0> APNUM_DETAIL_INLINE

#define APNUM_GMP_UNARY(name, function)                                                                                            \
    APNUM_GMP_INTEGER mpz_class name(A &&a) {                                                                                      \
        return apnum_gmp::result(apnum_gmp::spent(std::forward<A>(a)), [&](ap_int *r) { return function(r, apnum_gmp::in(a)); }); \
    }

APNUM_GMP_UNARY(operator+, ap_int_set)
APNUM_GMP_UNARY(operator-, ap_int_neg)
APNUM_GMP_UNARY(operator~, ap_int_not)
APNUM_GMP_UNARY(abs, ap_int_abs)
APNUM_GMP_UNARY(sqrt, ap_int_sqrt)

APNUM_GMP_INTEGER int sgn(const A &a) { return mpz_sgn(a.get_mpz_t()); }
APNUM_GMP_INTEGER mpz_class factorial(const A &n) { return mpz_class::factorial(n); }
APNUM_GMP_INTEGER mpz_class primorial(const A &n) { return mpz_class::primorial(n); }
APNUM_GMP_INTEGER mpz_class fibonacci(const A &n) { return mpz_class::fibonacci(n); }

APNUM_GMP_INTEGER mpz_class operator<<(A &&a, mp_bitcnt_t count) {
    return apnum_gmp::result(apnum_gmp::spent(std::forward<A>(a)), [&](ap_int *r) { return ap_int_shl(r, apnum_gmp::in(a), count); });
}

APNUM_GMP_INTEGER mpz_class operator>>(A &&a, mp_bitcnt_t count) {
    return apnum_gmp::result(apnum_gmp::spent(std::forward<A>(a)), [&](ap_int *r) { return ap_int_shr(r, apnum_gmp::in(a), count); });
}

inline mpz_class &operator<<=(mpz_class &a, mp_bitcnt_t count) { return mpz_mul_2exp(a.get_mpz_t(), a.get_mpz_t(), count), a; }
inline mpz_class &operator>>=(mpz_class &a, mp_bitcnt_t count) { return mpz_fdiv_q_2exp(a.get_mpz_t(), a.get_mpz_t(), count), a; }

#endif
