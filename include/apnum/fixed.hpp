// Fixed, and the functions of decimal numbers.
#ifndef APNUM_FIXED_HPP
#define APNUM_FIXED_HPP

#include "detail/fixed_class.hpp"

namespace apnum {

inline std::string to_string(const Fixed &x) { return x.to_string(); }
inline Fixed abs(Fixed x) { return x.sign() < 0 ? -std::move(x) : std::move(x); }
// Without trailing zeros after the point.
inline Fixed trim(const Fixed &x) { return detail::result<Fixed>(ap_fixed_trim, detail::FixedOperand(x)); }
// x * 10^places.
inline Fixed shift10(const Fixed &x, detail::Whole places) { return detail::result<Fixed>(ap_fixed_shift10, detail::FixedOperand(x), places); }

inline Fixed mul(const Fixed &a, const Fixed &b, detail::Whole scale, Rounding mode) {
    using detail::Access;
    detail::Scaled result;
    if (Access::is_small(a) && Access::is_small(b) && detail::rounded_product(Access::content(a), Access::content(b), scale, mode, result))
        return Access::of_small<Fixed>(result);
    return detail::result<Fixed>(ap_fixed_mul, detail::FixedOperand(a), detail::FixedOperand(b), scale, detail::to_c(mode));
}

inline Fixed div(const Fixed &a, const Fixed &b, detail::Whole scale, Rounding mode) {
    using detail::Access;
    detail::Scaled result;
    if (Access::is_small(a) && Access::is_small(b) && detail::rounded_quotient(Access::content(a), Access::content(b), scale, mode, result))
        return Access::of_small<Fixed>(result);
    return detail::result<Fixed>(ap_fixed_div, detail::FixedOperand(a), detail::FixedOperand(b), scale, detail::to_c(mode));
}

inline Fixed round(const Fixed &x, detail::Whole scale, Rounding mode) {
    using detail::Access;
    detail::Scaled result;
    if (Access::is_small(x) && detail::rounded_product(Access::content(x), {1, 0}, scale, mode, result)) return Access::of_small<Fixed>(result);
    return detail::result<Fixed>(ap_fixed_round, detail::FixedOperand(x), scale, detail::to_c(mode));
}

// a * b + c, rounded once.
inline Fixed fma(const Fixed &a, const Fixed &b, const Fixed &c, detail::Whole scale, Rounding mode) {
    using detail::FixedOperand;
    return detail::result<Fixed>(ap_fixed_fma, FixedOperand(a), FixedOperand(b), FixedOperand(c), scale, detail::to_c(mode));
}

// At the scale of `step`, which is above 0.
inline Fixed round_to_multiple(const Fixed &x, const Fixed &step, Rounding mode) {
    return detail::result<Fixed>(ap_fixed_round_to_multiple, detail::FixedOperand(x), detail::FixedOperand(step), detail::to_c(mode));
}

// The root of that degree, which is odd if x is negative.
inline Fixed root(const Fixed &x, detail::Count degree, detail::Whole scale, Rounding mode) {
    return detail::result<Fixed>(ap_fixed_root, detail::FixedOperand(x), degree.value, scale, detail::to_c(mode));
}

// atan(1 / n).
inline Fixed atan_reciprocal(detail::Whole n, detail::Whole scale, Rounding mode) {
    return detail::result<Fixed>(ap_fixed_atan_reciprocal, n, scale, detail::to_c(mode));
}

// Each of these is `name(operands..., scale, mode)`, and rounds as `ap_fixed_name` does.
#define APNUM_DETAIL_CONSTANTS(each) each(pi) each(e) each(phi) each(ln2) each(euler_gamma) each(catalan)
#define APNUM_DETAIL_UNARY(each)                                                                   \
    each(reciprocal) each(sqrt) each(exp) each(ln) each(log2) each(log10) each(sin) each(cos)      \
    each(tan) each(asin) each(acos) each(atan) each(sinh) each(cosh) each(tanh)       \
    each(expm1) each(log1p) each(asinh) each(acosh) each(atanh) each(gamma) each(lgamma)           \
    each(erf) each(erfc) each(zeta)
#define APNUM_DETAIL_BINARY(each) each(pow) each(atan2) each(hypot)

#define APNUM_DETAIL_DEFINE(name)                                                                  \
    inline Fixed name(detail::Whole scale, Rounding mode) {                                        \
        return detail::result<Fixed>(ap_fixed_##name, scale, detail::to_c(mode));                  \
    }
APNUM_DETAIL_CONSTANTS(APNUM_DETAIL_DEFINE)
#undef APNUM_DETAIL_DEFINE

#define APNUM_DETAIL_DEFINE(name)                                                                  \
    inline Fixed name(const Fixed &x, detail::Whole scale, Rounding mode) {                        \
        return detail::result<Fixed>(ap_fixed_##name, detail::FixedOperand(x), scale, detail::to_c(mode)); \
    }
APNUM_DETAIL_UNARY(APNUM_DETAIL_DEFINE)
#undef APNUM_DETAIL_DEFINE

#define APNUM_DETAIL_DEFINE(name)                                                                  \
    inline Fixed name(const Fixed &a, const Fixed &b, detail::Whole scale, Rounding mode) {        \
        return detail::result<Fixed>(ap_fixed_##name, detail::FixedOperand(a), detail::FixedOperand(b), scale, detail::to_c(mode)); \
    }
APNUM_DETAIL_BINARY(APNUM_DETAIL_DEFINE)
APNUM_DETAIL_DEFINE(add_rounded)
APNUM_DETAIL_DEFINE(sub_rounded)
#undef APNUM_DETAIL_DEFINE

} // namespace apnum

#endif
