// What a Float is made from, and its way to powers of two.
#ifndef APNUM_DETAIL_FLOAT_CONVERSIONS_HPP
#define APNUM_DETAIL_FLOAT_CONVERSIONS_HPP

#include "../fixed.hpp"

#include <cmath>

namespace apnum {
namespace detail {

template <class T> constexpr bool is_plain_number() { return is_integer<T>() || std::is_floating_point<T>::value || std::is_same<T, Int>::value; }

// Whether the operands are some of the type `Own` and some plain numbers.
template <class Own, class A, class B, class C, int Owns = std::is_same<A, Own>::value + std::is_same<B, Own>::value + std::is_same<C, Own>::value>
constexpr bool are_beside() {
    return Owns > 0 && Owns < 3 && Owns + is_plain_number<A>() + is_plain_number<B>() + is_plain_number<C>() == 3;
}
template <class Own, class A, class B, class C = A>
using IfBeside = If<are_beside<Own, typename std::decay<A>::type, typename std::decay<B>::type, typename std::decay<C>::type>()>;

// The sign of an infinity, 2 for a NaN, and otherwise 0.
template <class T, If<!std::is_floating_point<T>::value> = 0> constexpr int beyond_finite(const T &) { return 0; }
template <class T, IfFloat<T> = 0> int beyond_finite(T x) { return std::isnan(x) ? 2 : !std::isinf(x) ? 0 : x < 0 ? -1 : 1; }

// The decimal that a floating-point value stands for. Typed digits hardly ever give 24 bits or fewer unless they are
// exact, so such a value is meant as it is.
template <class T> Fixed as_meant(T value) {
    if (is_below_two_to(31, static_cast<double>(value))) {
        const auto whole = static_cast<std::int32_t>(value);
        if (!(static_cast<long double>(whole) < value || static_cast<long double>(whole) > value)) return whole;
    }
    return binary_of(value).mantissa.bit_length() <= 24 ? Fixed::exactly(value) : Fixed(value);
}

// As `ap_fixed_parse`. That refuses a far exponent, for what exact sums and plain text would cost. A Float has neither.
inline ap_status parse_with_any_exponent(ap_fixed *r, const char *text, std::size_t size, std::uint32_t flags, std::size_t *offset) {
    ap_status status = ap_fixed_parse(r, text, size, flags, offset);
    if (status != AP_ERR_TOO_LARGE) return status;
    const std::size_t mark = std::string(text, size).find_last_of("eE");
    Int exponent;
    std::int64_t tens = 0;
    if (mark == std::string::npos || ap_int_parse(exponent.handle(), text + mark + 1, size - mark - 1, 10, 0, nullptr) != AP_OK ||
        ap_int_to_i64(exponent.get(), &tens) != AP_OK)
        return status;
    status = ap_fixed_parse(r, text, mark, flags, offset);
    if (status == AP_OK) status = ap_fixed_trim(r, r);
    return status == AP_OK ? ap_fixed_shift10(r, r, tens) : status;
}

inline Fixed with_any_exponent(Text text, Parse flags) {
    Fixed value;
    std::size_t offset = 0;
    const ap_status status = parse_with_any_exponent(Access::destination(value), text.data, text.size, to_c(flags), &offset);
    check(status, offset);
    Access::settle(value);
    return value;
}

// x * 2^twos. A long power is worked out only until the values on both sides of it round alike.
inline Fixed times_two_to(const Fixed &x, std::int64_t twos, std::int64_t digits, Rounding mode) {
    for (std::int64_t guard = 20;; guard = 2 * guard + digits) {
        const auto with = [&](Rounding side) { return mul(x, pow(Fixed(2), twos, significant(digits + guard), side), significant(digits), mode); };
        Fixed lower = with(Rounding::Down);
        if ((twos < 0 ? -twos : twos) <= digits + guard || lower == with(Rounding::Up)) return lower;
    }
}

} // namespace detail
} // namespace apnum

#endif
