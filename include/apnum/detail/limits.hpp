// The members of std::numeric_limits for a type without bounds.
#ifndef APNUM_DETAIL_LIMITS_HPP
#define APNUM_DETAIL_LIMITS_HPP

#include "compiler.hpp"

#include <climits>
#include <limits>

namespace apnum {
namespace detail {

// The parentheses keep macros named `min` and `max` away.
template <class T, bool Integer, int Radix> struct UnboundedLimits : std::numeric_limits<int> {
    static constexpr bool is_integer = Integer, is_bounded = false, is_modulo = false, traps = true;
    static constexpr int radix = Radix, digits = INT_MAX, digits10 = digits;

    static T(min)() { return T(); }
    static T(max)() { return T(); }
    static T lowest() { return T(); }
    static T epsilon() { return T(); }
    static T round_error() { return T(); }
    static T infinity() { return T(); }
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

#endif
