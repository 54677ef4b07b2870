// What a Float is made from, and its way to powers of two.
#ifndef APNUM_DETAIL_FLOAT_CONVERSIONS_HPP
#define APNUM_DETAIL_FLOAT_CONVERSIONS_HPP

#include "../fixed.hpp"

namespace apnum {
namespace detail {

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
