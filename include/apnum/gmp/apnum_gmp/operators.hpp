// The operators and functions of the three classes. Those of integers and fractions give values.
//
// All are templates, and take their operands by constant reference. So a program's own overload for
// these classes, or for one that it derives, is always preferred, as it is with GMP.
#ifndef APNUM_GMP_OPERATORS_HPP
#define APNUM_GMP_OPERATORS_HPP

#include "float.hpp"

namespace apnum_gmp {

// Of two operands, the one of higher rank gives the result its class.
template <class T> struct Rank : std::integral_constant<int, 0> {};
template <> struct Rank<mpz_class> : std::integral_constant<int, 1> {};
template <> struct Rank<mpq_class> : std::integral_constant<int, 2> {};
template <class U> struct Rank<__gmp_expr<mpf_t, U>> : std::integral_constant<int, 3> {};

template <class A, class B> using Higher = typename std::conditional<(Rank<A>::value >= Rank<B>::value), A, B>::type;

template <class Number> struct Pointer;
template <class T, class U> struct Pointer<__gmp_expr<T, U>> : std::decay<T> {};

// These are no type unless the operation has a meaning for the class.
template <class Operation, class Number, class P = typename Pointer<Number>::type>
using IfUnary = decltype(std::declval<Operation>()(P(), P()), 0);
template <class Operation, class Number, class P = typename Pointer<Number>::type>
using IfBinary = decltype(Operation()(P(), P(), P()), 0);

template <class Operation, class T, If<!std::is_same<T, mpf_t>::value> = 0, IfUnary<Operation, __gmp_expr<T, T>> = 0>
APNUM_GMP_SHORT __gmp_expr<T, T> apply(Operation operation, const __gmp_expr<T, T> &x) {
    __gmp_expr<T, T> value;
    operation(value.raw(), x.raw());
    return value;
}

template <class Operation, class U, IfUnary<Operation, mpf_class> = 0>
__gmp_expr<mpf_t, UnaryStep<Operation, __gmp_expr<mpf_t, U>>> apply(Operation operation, const __gmp_expr<mpf_t, U> &x) {
    return {{operation, x}};
}

template <class Operation, class A, class B, If<(Rank<Higher<A, B>>::value < 3)> = 0, IfBinary<Operation, Higher<A, B>> = 0>
APNUM_GMP_SHORT Higher<A, B> apply(Operation operation, const A &a, const B &b) {
    Higher<A, B> value;
    apnum_gmp::compute(operation, value, a, b);
    return value;
}

template <class Operation, class A, class B, If<Rank<Higher<A, B>>::value == 3> = 0, IfBinary<Operation, Higher<A, B>> = 0>
__gmp_expr<mpf_t, BinaryStep<Operation, A, B>> apply(Operation, const A &a, const B &b) {
    return {{a, b}};
}

template <class A, class B, If<(Rank<A>::value >= Rank<B>::value)> = 0> APNUM_GMP_SHORT int compare(const A &a, const B &b) { return order(a, b); }
template <class A, class B, If<(Rank<A>::value < Rank<B>::value)> = 0> APNUM_GMP_SHORT int compare(const A &a, const B &b) {
    const int reversed = order(b, a);
    return (reversed < 0) - (reversed > 0);
}

template <class A, class B> APNUM_GMP_SHORT bool equal(const A &a, const B &b, void *) { return compare(a, b) == 0; }
template <class A, class B> APNUM_GMP_SHORT bool equal(const A &a, const B &b) { return apnum_gmp::equal(a, b, static_cast<Higher<A, B> *>(nullptr)); }

APNUM_GMP_SHORT int sign(const mpz_class &x) { return mpz_sgn(x.raw()); }
inline int sign(const mpq_class &x) { return mpq_sgn(x.raw()); }
inline int sign(const mpf_class &x) { return mpf_sgn(x.raw()); }

} // namespace apnum_gmp

#define APNUM_GMP_RETURNS(...) \
    ->decltype(__VA_ARGS__) { return __VA_ARGS__; }

#define APNUM_GMP_WITH_CONVERTED(name, RESULT, detail, Type)                                                                       \
    template <class T, class U> auto name(const __gmp_expr<T, U> &a, apnum_gmp::Converted<Type> b) APNUM_GMP_RETURNS(RESULT(detail, a, b.value)) \
    template <class T, class U> auto name(apnum_gmp::Converted<Type> a, const __gmp_expr<T, U> &b) APNUM_GMP_RETURNS(RESULT(detail, a.value, b))

// The forms of a function of two operands, whose `RESULT` takes them as they are or as built-in ones widened.
#define APNUM_GMP_BINARY(name, RESULT, detail)                                                                              \
    APNUM_GMP_WITH_CONVERTED(name, RESULT, detail, apnum_gmp::Word)                                                         \
    APNUM_GMP_WITH_CONVERTED(name, RESULT, detail, double)                                                                  \
    template <class T, class U, class V, class W>                                                                           \
    APNUM_GMP_SHORT auto name(const __gmp_expr<T, U> &a, const __gmp_expr<V, W> &b) APNUM_GMP_RETURNS(RESULT(detail, a, b))  \
    template <class T, class U, class B, apnum_gmp::IfBuiltIn<B> = 0>                                                       \
    APNUM_GMP_SHORT auto name(const __gmp_expr<T, U> &a, B b) APNUM_GMP_RETURNS(RESULT(detail, a, apnum_gmp::widened(b)))   \
    template <class A, class T, class U, apnum_gmp::IfBuiltIn<A> = 0>                                                       \
    APNUM_GMP_SHORT auto name(A a, const __gmp_expr<T, U> &b) APNUM_GMP_RETURNS(RESULT(detail, apnum_gmp::widened(a), b))

#define APNUM_GMP_APPLIED(Operation, a, b) apnum_gmp::apply(apnum_gmp::Operation(), a, b)
APNUM_GMP_BINARY(operator+, APNUM_GMP_APPLIED, Sum)
APNUM_GMP_BINARY(operator-, APNUM_GMP_APPLIED, Difference)
APNUM_GMP_BINARY(operator*, APNUM_GMP_APPLIED, Product)
APNUM_GMP_BINARY(operator/, APNUM_GMP_APPLIED, Quotient)
APNUM_GMP_BINARY(operator%, APNUM_GMP_APPLIED, Remainder)
APNUM_GMP_BINARY(operator&, APNUM_GMP_APPLIED, And)
APNUM_GMP_BINARY(operator|, APNUM_GMP_APPLIED, Or)
APNUM_GMP_BINARY(operator^, APNUM_GMP_APPLIED, Xor)
APNUM_GMP_BINARY(gcd, APNUM_GMP_APPLIED, Gcd)
APNUM_GMP_BINARY(lcm, APNUM_GMP_APPLIED, Lcm)
APNUM_GMP_BINARY(hypot, APNUM_GMP_APPLIED, Hypotenuse)

#define APNUM_GMP_EQUAL(wanted, a, b) (apnum_gmp::equal(a, b) == wanted)
APNUM_GMP_BINARY(operator==, APNUM_GMP_EQUAL, true)
APNUM_GMP_BINARY(operator!=, APNUM_GMP_EQUAL, false)

#define APNUM_GMP_COMPARED(relation, a, b) (apnum_gmp::compare(a, b) relation 0)
APNUM_GMP_BINARY(cmp, APNUM_GMP_COMPARED, +)
APNUM_GMP_BINARY(operator<, APNUM_GMP_COMPARED, <)
APNUM_GMP_BINARY(operator<=, APNUM_GMP_COMPARED, <=)
APNUM_GMP_BINARY(operator>, APNUM_GMP_COMPARED, >)
APNUM_GMP_BINARY(operator>=, APNUM_GMP_COMPARED, >=)

#define APNUM_GMP_FUNCTION(name, Operation) \
    template <class T, class U> APNUM_GMP_SHORT auto name(const __gmp_expr<T, U> &x) APNUM_GMP_RETURNS(apnum_gmp::apply(apnum_gmp::Operation(), x))

APNUM_GMP_FUNCTION(operator+, Copy)
APNUM_GMP_FUNCTION(operator-, Negation)
APNUM_GMP_FUNCTION(operator~, Complement)
APNUM_GMP_FUNCTION(abs, Absolute)
APNUM_GMP_FUNCTION(sqrt, SquareRoot)
APNUM_GMP_FUNCTION(floor, Floor)
APNUM_GMP_FUNCTION(ceil, Ceiling)
APNUM_GMP_FUNCTION(trunc, Truncation)

template <class T, class U>
APNUM_GMP_SHORT auto operator<<(const __gmp_expr<T, U> &x, mp_bitcnt_t count) APNUM_GMP_RETURNS(apnum_gmp::apply(apnum_gmp::ShiftLeft{count}, x))
template <class T, class U>
APNUM_GMP_SHORT auto operator>>(const __gmp_expr<T, U> &x, mp_bitcnt_t count) APNUM_GMP_RETURNS(apnum_gmp::apply(apnum_gmp::ShiftRight{count}, x))

template <class T, class U> APNUM_GMP_SHORT int sgn(const __gmp_expr<T, U> &x) { return apnum_gmp::sign(apnum_gmp::evaluated(x)); }
template <class U> mpz_class factorial(const __gmp_expr<mpz_t, U> &n) { return mpz_class::factorial(n); }
template <class U> mpz_class primorial(const __gmp_expr<mpz_t, U> &n) { return mpz_class::primorial(n); }
template <class U> mpz_class fibonacci(const __gmp_expr<mpz_t, U> &n) { return mpz_class::fibonacci(n); }

template <class T, class U> std::ostream &operator<<(std::ostream &out, const __gmp_expr<T, U> &x) { return out << apnum_gmp::evaluated(x).raw(); }
template <class T> std::istream &operator>>(std::istream &in, __gmp_expr<T, T> &x) { return in >> x.raw(); }

#endif
