// Rounding modes and text flags, as types that cannot pass for a base or a scale.
#ifndef APNUM_OPTIONS_HPP
#define APNUM_OPTIONS_HPP

#include "../apnum.h"

#include <cstdint>
#include <type_traits>

namespace apnum {

enum class Rounding : ap_rounding {
    Down = AP_ROUND_DOWN,
    Up = AP_ROUND_UP,
    Floor = AP_ROUND_FLOOR,
    Ceiling = AP_ROUND_CEILING,
    HalfUp = AP_ROUND_HALF_UP,
    HalfDown = AP_ROUND_HALF_DOWN,
    HalfEven = AP_ROUND_HALF_EVEN,
    ZeroFiveUp = AP_ROUND_05UP,
    Unnecessary = AP_ROUND_UNNECESSARY,
};

// These two combine with `|`.
enum class Parse : std::uint32_t {
    Plain = 0,
    Grouped = AP_PARSE_GROUPED,
    DecimalComma = AP_PARSE_DECIMAL_COMMA,
    Wrapped = AP_PARSE_WRAPPED,
    Strict = AP_PARSE_STRICT,
    Accounting = AP_PARSE_ACCOUNTING,
};

enum class Format : std::uint32_t {
    Plain = 0,
    Plus = AP_FORMAT_PLUS,
    Trim = AP_FORMAT_TRIM,
    Point = AP_FORMAT_POINT,
    Grouped = AP_FORMAT_GROUPED,
    DecimalComma = AP_FORMAT_DECIMAL_COMMA,
    Scientific = AP_FORMAT_SCIENTIFIC,
    Upper = AP_FORMAT_UPPER,
    Accounting = AP_FORMAT_ACCOUNTING,
    General = AP_FORMAT_GENERAL,
};

namespace detail {

constexpr ap_rounding to_c(Rounding mode) { return static_cast<ap_rounding>(mode); }
constexpr std::uint32_t to_c(Parse flags) { return static_cast<std::uint32_t>(flags); }
constexpr std::uint32_t to_c(Format flags) { return static_cast<std::uint32_t>(flags); }

// A flag of the C interface, which is an integer to C functions and `Flags` to the classes, but never a base.
template <class Flags> struct CFlags {
    std::uint32_t bits;

    constexpr operator std::uint32_t() const { return bits; }
    constexpr operator Flags() const { return static_cast<Flags>(bits); }
    friend constexpr CFlags operator~(CFlags a) { return {~a.bits}; }
#define APNUM_DETAIL_DEFINE(op)                                                                    \
    friend constexpr CFlags operator op(CFlags a, CFlags b) { return {a.bits op b.bits}; }         \
    template <class T, class = typename std::enable_if<std::is_integral<T>::value>::type>          \
    friend constexpr CFlags operator op(CFlags a, T b) { return {a.bits op static_cast<std::uint32_t>(b)}; } \
    template <class T, class = typename std::enable_if<std::is_integral<T>::value>::type>          \
    friend constexpr CFlags operator op(T a, CFlags b) { return {static_cast<std::uint32_t>(a) op b.bits}; } \
    CFlags &operator op##=(std::uint32_t other) { return bits op##= other, *this; }
    APNUM_DETAIL_DEFINE(|)
    APNUM_DETAIL_DEFINE(&)
    APNUM_DETAIL_DEFINE(^)
    APNUM_DETAIL_DEFINE(+)
#undef APNUM_DETAIL_DEFINE
};

template <class Flags> constexpr CFlags<Flags> c_flag(Flags flag) { return {to_c(flag)}; }

template <class T> struct IsFlags : std::false_type {};
template <class Flags> struct IsFlags<CFlags<Flags>> : std::true_type {};

} // namespace detail

constexpr Parse operator|(Parse a, Parse b) { return static_cast<Parse>(detail::to_c(a) | detail::to_c(b)); }
constexpr Format operator|(Format a, Format b) { return static_cast<Format>(detail::to_c(a) | detail::to_c(b)); }

// As a scale: every digit, or Inexact if they never end.
constexpr std::int64_t exact = AP_SCALE_EXACT;

// As a scale: so many significant digits. A count below 1 gives a scale that every function refuses as TooLarge.
constexpr std::int64_t significant(std::int64_t digits) {
    return digits < 1 || digits > AP_SCALE_EXACT / 4 ? AP_SCALE_DIGITS : AP_SCALE_DIGITS + digits;
}
template <class T, class = typename std::enable_if<std::is_floating_point<T>::value>::type> void significant(T digits) = delete;

} // namespace apnum

// As plain integers these would pass for a base: AP_FORMAT_GROUPED is 8.
#undef AP_PARSE_GROUPED
#define AP_PARSE_GROUPED ::apnum::detail::c_flag(::apnum::Parse::Grouped)
#undef AP_PARSE_DECIMAL_COMMA
#define AP_PARSE_DECIMAL_COMMA ::apnum::detail::c_flag(::apnum::Parse::DecimalComma)
#undef AP_PARSE_WRAPPED
#define AP_PARSE_WRAPPED ::apnum::detail::c_flag(::apnum::Parse::Wrapped)
#undef AP_PARSE_STRICT
#define AP_PARSE_STRICT ::apnum::detail::c_flag(::apnum::Parse::Strict)
#undef AP_PARSE_ACCOUNTING
#define AP_PARSE_ACCOUNTING ::apnum::detail::c_flag(::apnum::Parse::Accounting)
#undef AP_FORMAT_PLUS
#define AP_FORMAT_PLUS ::apnum::detail::c_flag(::apnum::Format::Plus)
#undef AP_FORMAT_TRIM
#define AP_FORMAT_TRIM ::apnum::detail::c_flag(::apnum::Format::Trim)
#undef AP_FORMAT_POINT
#define AP_FORMAT_POINT ::apnum::detail::c_flag(::apnum::Format::Point)
#undef AP_FORMAT_GROUPED
#define AP_FORMAT_GROUPED ::apnum::detail::c_flag(::apnum::Format::Grouped)
#undef AP_FORMAT_DECIMAL_COMMA
#define AP_FORMAT_DECIMAL_COMMA ::apnum::detail::c_flag(::apnum::Format::DecimalComma)
#undef AP_FORMAT_SCIENTIFIC
#define AP_FORMAT_SCIENTIFIC ::apnum::detail::c_flag(::apnum::Format::Scientific)
#undef AP_FORMAT_UPPER
#define AP_FORMAT_UPPER ::apnum::detail::c_flag(::apnum::Format::Upper)
#undef AP_FORMAT_ACCOUNTING
#define AP_FORMAT_ACCOUNTING ::apnum::detail::c_flag(::apnum::Format::Accounting)
#undef AP_FORMAT_GENERAL
#define AP_FORMAT_GENERAL ::apnum::detail::c_flag(::apnum::Format::General)

#endif
