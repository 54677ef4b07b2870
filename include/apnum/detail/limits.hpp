// The members of std::numeric_limits for a type without bounds.
#ifndef APNUM_DETAIL_LIMITS_HPP
#define APNUM_DETAIL_LIMITS_HPP

#include "int_class.hpp"

#include <climits>
#include <limits>

namespace apnum {
namespace detail {

constexpr std::float_round_style round_style_of(Rounding mode) {
    return mode == Rounding::Down      ? std::round_toward_zero
           : mode == Rounding::Floor   ? std::round_toward_neg_infinity
           : mode == Rounding::Ceiling ? std::round_toward_infinity
           : mode == Rounding::HalfUp || mode == Rounding::HalfDown || mode == Rounding::HalfEven ? std::round_to_nearest
                                                                                                  : std::round_indeterminate;
}

// The parentheses keep macros named `min` and `max` away.
template <class T, bool Integer, int Radix> struct UnboundedLimits : std::numeric_limits<int> {
    static constexpr bool is_integer = Integer, is_bounded = false, is_modulo = false, traps = true;
    static constexpr int radix = Radix, digits = INT_MAX, digits10 = digits;

    // There is no largest value, but searches start from these.
    static T(max)() { return T(Int(1) << (1 << 20)); }
    static T lowest() { return -(max)(); }
    static T(min)() { return Integer ? lowest() : T(); }
    static T infinity() { return (max)(); }
    static T epsilon() { return T(); }
    static T round_error() { return T(); }
    static T quiet_NaN() { return T(); }
    static T signaling_NaN() { return T(); }
    static T denorm_min() { return T(); }
};

#if APNUM_DETAIL_STANDARD < 201703L
template <class T, bool Integer, int Radix> constexpr bool UnboundedLimits<T, Integer, Radix>::is_integer;
template <class T, bool Integer, int Radix> constexpr bool UnboundedLimits<T, Integer, Radix>::is_bounded;
template <class T, bool Integer, int Radix> constexpr bool UnboundedLimits<T, Integer, Radix>::is_modulo;
template <class T, bool Integer, int Radix> constexpr bool UnboundedLimits<T, Integer, Radix>::traps;
template <class T, bool Integer, int Radix> constexpr int UnboundedLimits<T, Integer, Radix>::radix;
template <class T, bool Integer, int Radix> constexpr int UnboundedLimits<T, Integer, Radix>::digits;
template <class T, bool Integer, int Radix> constexpr int UnboundedLimits<T, Integer, Radix>::digits10;
#endif

} // namespace detail
} // namespace apnum

namespace std {

template <> struct numeric_limits<apnum::Int> : apnum::detail::UnboundedLimits<apnum::Int, true, 2> {};

} // namespace std

#endif
