// Each operation of Fixed and Decimal in its three forms: on two small values, on a handle and a
// whole word, and on two handles.
#ifndef APNUM_DETAIL_FIXED_OPERATIONS_HPP
#define APNUM_DETAIL_FIXED_OPERATIONS_HPP

#include "../handle.hpp"

namespace apnum {
namespace detail {

using Scaled = Content<ap_fixed>;

constexpr bool is_small_scale(std::int64_t scale) { return scale >= 0 && scale <= most_small_scale; }

// The units of both at the larger scale, which becomes that of `result`.
APNUM_DETAIL_INLINE bool align(const Scaled &a, const Scaled &b, Small &a_units, Small &b_units, Scaled &result) {
    a_units = a.units, b_units = b.units;
    result.scale = a.scale < b.scale ? b.scale : a.scale;
    if (a.scale == b.scale) return true;
    return a.scale < b.scale ? pad(a.units, b.scale - a.scale, a_units) : pad(b.units, a.scale - b.scale, b_units);
}

template <bool (*operation)(Small, Small, Small &)> APNUM_DETAIL_INLINE bool aligned(const Scaled &a, const Scaled &b, Scaled &result) {
    Small x, y, units;
    return align(a, b, x, y, result) && operation(x, y, units) && (result.units = units, true);
}

APNUM_DETAIL_INLINE bool rounded_product(const Scaled &a, const Scaled &b, std::int64_t scale, Rounding mode, Scaled &result) {
    if (!is_small_scale(scale)) return false;
    const std::int64_t dropped = a.scale + b.scale - scale;
    Small factor = b.units, units;
    if (dropped > most_small_scale || (dropped < 0 && !pad(b.units, -dropped, factor))) return false;
    return ratio(a.units, factor, ten_to(dropped < 0 ? 0 : dropped), mode, units) && (result = Scaled{units, scale}, true);
}

APNUM_DETAIL_INLINE bool rounded_quotient(const Scaled &a, const Scaled &b, std::int64_t scale, Rounding mode, Scaled &result) {
    if (!is_small_scale(scale)) return false;
    const std::int64_t zeros = scale + b.scale - a.scale;
    Small divisor = b.units, units;
    if (zeros > most_small_scale || (zeros < 0 && !pad(b.units, -zeros, divisor))) return false;
    return ratio(a.units, ten_to(zeros < 0 ? 0 : zeros), divisor, mode, units) && (result = Scaled{units, scale}, true);
}

// What holds unless an operation says otherwise. The members mean what those of IntOperation do.
template <class Self> struct FixedOperation {
    enum : bool { commutes = false, works_in_place = true, shrinks = false };

    static ap_status with_word(ap_fixed *r, const ap_fixed *a, std::int64_t b) {
        ap_view room;
        return Self::with_handle(r, a, Scaled{b, 0}.view(room));
    }
};

struct FixedSum : FixedOperation<FixedSum> {
    APNUM_DETAIL_INLINE static bool of_small(const Scaled &a, const Scaled &b, Scaled &r) { return aligned<add>(a, b, r); }
    static ap_status with_handle(ap_fixed *r, const ap_fixed *a, const ap_fixed *b) { return ap_fixed_add(r, a, b); }
};

struct FixedDifference : FixedOperation<FixedDifference> {
    APNUM_DETAIL_INLINE static bool of_small(const Scaled &a, const Scaled &b, Scaled &r) { return aligned<subtract>(a, b, r); }
    static ap_status with_handle(ap_fixed *r, const ap_fixed *a, const ap_fixed *b) { return ap_fixed_sub(r, a, b); }
};

struct FixedRemainder : FixedOperation<FixedRemainder> {
    enum : bool { works_in_place = false, shrinks = true };
    APNUM_DETAIL_INLINE static bool of_small(const Scaled &a, const Scaled &b, Scaled &r) { return aligned<remainder>(a, b, r); }
    static ap_status with_handle(ap_fixed *r, const ap_fixed *a, const ap_fixed *b) { return ap_fixed_rem(r, a, b); }
};

// A product of operands with at most `Places` places, to at most as many.
template <std::int64_t Places, Rounding Mode> struct FixedProduct {
    enum : bool { commutes = true, works_in_place = false, shrinks = is_small_scale(Places) };

    APNUM_DETAIL_INLINE static bool of_small(const Scaled &a, const Scaled &b, Scaled &r) {
        const std::int64_t scale = a.scale + b.scale;
        if (scale > Places) return rounded_product(a, b, Places, Mode, r);
        Small units;
        return scale <= most_small_scale && multiply(a.units, b.units, units) && (r = Scaled{units, scale}, true);
    }
    static ap_status with_word(ap_fixed *r, const ap_fixed *a, std::int64_t b) { return ap_fixed_mul_i64(r, a, b); }
    static ap_status with_handle(ap_fixed *r, const ap_fixed *a, const ap_fixed *b) { return ap_fixed_mul(r, a, b, Places, to_c(Mode)); }
};

using ExactProduct = FixedProduct<exact, Rounding::Down>;

template <std::int64_t Places, Rounding Mode> struct FixedQuotient {
    enum : bool { commutes = false, works_in_place = false, shrinks = is_small_scale(Places) };

    APNUM_DETAIL_INLINE static bool of_small(const Scaled &a, const Scaled &b, Scaled &r) { return rounded_quotient(a, b, Places, Mode, r); }
    static ap_status with_word(ap_fixed *r, const ap_fixed *a, std::int64_t b) { return ap_fixed_div_i64(r, a, b, Places, to_c(Mode)); }
    static ap_status with_handle(ap_fixed *r, const ap_fixed *a, const ap_fixed *b) { return ap_fixed_div(r, a, b, Places, to_c(Mode)); }
};

// The operations of Float. Even on small values, they are left to the library.
#define APNUM_DETAIL_DEFINE(Name, function)                                                        \
    template <std::int64_t Digits, Rounding Mode> struct Name : FixedOperation<Name<Digits, Mode>> { \
        APNUM_DETAIL_INLINE static bool of_small(const Scaled &, const Scaled &, Scaled &) { return false; } \
        static ap_status with_handle(ap_fixed *r, const ap_fixed *a, const ap_fixed *b) {          \
            return function(r, a, b, AP_SCALE_DIGITS + Digits, to_c(Mode));                        \
        }                                                                                          \
    };
APNUM_DETAIL_DEFINE(FloatSum, ap_fixed_add_rounded)
APNUM_DETAIL_DEFINE(FloatDifference, ap_fixed_sub_rounded)
APNUM_DETAIL_DEFINE(FloatProduct, ap_fixed_mul)
APNUM_DETAIL_DEFINE(FloatQuotient, ap_fixed_div)
#undef APNUM_DETAIL_DEFINE

} // namespace detail
} // namespace apnum

#endif
