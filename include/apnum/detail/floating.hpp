// Between Int and the floating-point types, by integer arithmetic that rounds once.
#ifndef APNUM_DETAIL_FLOATING_HPP
#define APNUM_DETAIL_FLOATING_HPP

#include "int_class.hpp"

#include <cmath>
#include <limits>

namespace apnum {
namespace detail {

// mantissa * 2^exponent. Only zero has an even mantissa, and its exponent is 0.
struct Binary {
    Int mantissa;
    std::int64_t exponent;
};

// Whether it is below 2^exponent in size. Under -ffast-math no comparison tells NaN from a number, so this reads its bits.
inline bool is_below_two_to(int exponent, double value) {
    const volatile double opaque = value;
    const double copy = opaque;
    std::uint64_t bits;
    std::memcpy(&bits, &copy, sizeof bits);
    return static_cast<int>(bits >> 52 & 0x7ff) < 1023 + exponent;
}

template <class T> Binary binary_of(T value) {
    int exponent = 0;
    T rest = std::frexp(value, &exponent);
    if (!is_below_two_to(1, static_cast<double>(rest))) fail(AP_ERR_DOMAIN);
    Int mantissa;
    while (rest < 0 || rest > 0) {
        rest = std::ldexp(rest, 24);
        const auto piece = static_cast<std::int32_t>(rest);
        mantissa = (mantissa << 24) + piece;
        rest -= static_cast<T>(piece);
        exponent -= 24;
    }
    const auto twos = query<std::uint64_t>(ap_int_trailing_zeros, IntOperand(mantissa));
    return {mantissa >> twos, exponent + static_cast<std::int64_t>(twos)};
}

template <class T> Int whole_part(T value) {
    if (is_below_two_to(62, static_cast<double>(value))) return static_cast<std::int64_t>(value);
    const Binary binary = binary_of(value);
    return binary.exponent >= 0 ? binary.mantissa << binary.exponent : binary.mantissa / (Int(1) << -binary.exponent);
}

inline Int power_of(int base, std::int64_t exponent) {
    return result<Int>(ap_int_pow, IntOperand(Int(base)), static_cast<std::uint64_t>(exponent));
}

// a / (b * 2^exponent), rounded.
inline Int shifted_ratio(const Int &a, const Int &b, std::int64_t exponent, Rounding mode) {
    const Int dividend = exponent < 0 ? a << -exponent : a, divisor = exponent > 0 ? b << exponent : b;
    return result<Int>(ap_int_div_rem, nullptr, IntOperand(dividend), IntOperand(divisor), to_c(mode));
}

// The nearest to a / b, with ties to even, unless that is past the largest.
template <class T> bool find_nearest_ratio(const Int &a, const Int &b, T &value) {
    using Limits = std::numeric_limits<T>;
    const std::int64_t lowest = Limits::min_exponent - Limits::digits;
    value = 0;
    if (!a) return true;

    // The quotient at this exponent has all the type's digits, or one more.
    std::int64_t exponent = static_cast<std::int64_t>(a.bit_length()) - static_cast<std::int64_t>(b.bit_length()) - Limits::digits;
    if (shifted_ratio(a, b, exponent, Rounding::Down).bit_length() > std::uint64_t{Limits::digits}) ++exponent;
    if (exponent < lowest) exponent = lowest;
    Int mantissa = shifted_ratio(a, b, exponent, Rounding::HalfEven);
    if (static_cast<std::int64_t>(mantissa.bit_length()) + exponent > Limits::max_exponent) return false;
    // Each piece and each sum is exact.
    for (const std::int32_t base = 1 << 24; mantissa; mantissa /= base, exponent += 24)
        value += std::ldexp(static_cast<T>((mantissa % base).to<std::int32_t>()), static_cast<int>(exponent));
    return true;
}

// The same for coefficient * 10^-scale. A power of ten that is far out of range is not formed.
template <class T> bool find_nearest(const Int &coefficient, std::int64_t scale, T &value) {
    using Limits = std::numeric_limits<T>;
    const double log2 = static_cast<double>(coefficient.bit_length()) - static_cast<double>(scale) * 3.321928094887362;
    value = 0;
    if (!coefficient || log2 < Limits::min_exponent - Limits::digits - 2) return true;
    return log2 <= Limits::max_exponent + 2 && find_nearest_ratio(coefficient, power_of(10, scale), value);
}

template <class T> T nearest(const Int &coefficient, std::int64_t scale) {
    T value;
    if (!find_nearest(coefficient, scale, value)) fail(AP_ERR_OVERFLOW);
    return value;
}

} // namespace detail
} // namespace apnum

#endif
