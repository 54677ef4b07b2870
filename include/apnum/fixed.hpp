// Fixed: a decimal number whose scale goes with its value. Its operators are exact; whatever has to
// round is a function that takes a scale and a mode.
#ifndef APNUM_FIXED_HPP
#define APNUM_FIXED_HPP

#include "int.hpp"

namespace apnum {

// As a scale: every digit, or Inexact if they never end.
constexpr std::int64_t exact = AP_SCALE_EXACT;

class Fixed : public detail::Owner<ap_fixed, ap_fixed_new, ap_fixed_free, ap_fixed_set> {
public:
    Fixed() noexcept {}
    // coefficient * 10^-scale.
    Fixed(const Int &coefficient, std::int64_t scale = 0) { check(ap_fixed_set_int(handle(), coefficient.get(), scale)); }
    template <class T, detail::IfInteger<T> = 0> Fixed(T coefficient, std::int64_t scale = 0) {
        check(detail::is_word<T>() ? ap_fixed_set_i64(handle(), static_cast<std::int64_t>(coefficient), scale)
                      : ap_fixed_set_int(handle(), Int(coefficient).get(), scale));
    }
    // The shortest decimal that reads back as this double.
    template <class T, detail::IfFloat<T> = 0> explicit Fixed(T value) { check(ap_fixed_set_f64(handle(), value)); }
    // `flags` are AP_PARSE_ values.
    explicit Fixed(detail::Text text, std::uint32_t flags = 0) {
        std::size_t offset = 0;
        const ap_status status = ap_fixed_parse(handle(), text.data, text.size, flags, &offset);
        check(status, offset);
    }

    // Every digit of a double.
    static Fixed exactly(double value) { return detail::into(Fixed(), ap_fixed_set_f64_exact, value); }
    // Takes ownership of a handle from the C interface.
    static Fixed adopt(ap_fixed *raw) noexcept {
        Fixed value;
        value.raw_ = raw;
        return value;
    }

    Int to_int(Rounding mode = Rounding::Down) const {
        return detail::into(Int(), ap_fixed_to_int, get(), static_cast<ap_rounding>(mode));
    }
    // Toward zero, or Overflow.
    template <class T, detail::IfInteger<T> = 0> explicit operator T() const { return to_int().to<T>(); }
    explicit operator bool() const { return sign() != 0; }
    // The nearest double, or Overflow.
    explicit operator double() const { return detail::query<double>(ap_fixed_to_f64, get()); }

    // `flags` are AP_FORMAT_ values.
    std::string to_string(std::uint32_t flags = 0) const {
        return detail::formatted([&](char *buffer, std::size_t size, std::size_t *needed) {
            return ap_fixed_format(get(), flags, buffer, size, needed);
        });
    }

    Int coefficient() const { return detail::into(Int(), ap_fixed_coefficient, get()); }
    std::int64_t scale() const { return detail::query<std::int64_t>(ap_fixed_scale, get()); }
    int sign() const { return raw_ ? detail::query<std::int32_t>(ap_fixed_sign, raw_) : 0; }
    // -1, 0 or 1, by value.
    int compare(const Fixed &other) const { return detail::query<std::int32_t>(ap_fixed_cmp, get(), other.get()); }

    APNUM_DETAIL_OPERATOR(Fixed, +, ap_fixed_add)
    APNUM_DETAIL_OPERATOR(Fixed, -, ap_fixed_sub)
    APNUM_DETAIL_OPERATOR(Fixed, *, multiply_exactly)
    APNUM_DETAIL_OPERATOR(Fixed, %, ap_fixed_rem)
    APNUM_DETAIL_STEPS(Fixed)
    // Weak, because 1.5 and 1.50 are equal but print differently.
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_FRIEND, const Fixed &, const Fixed &, std::weak_ordering, a.compare(b))
    friend Fixed operator-(Fixed x) { return detail::into(std::move(x), ap_fixed_neg, x.get()); }
    friend void swap(Fixed &a, Fixed &b) noexcept { a.swap(b); }

private:
    static ap_status multiply_exactly(ap_fixed *r, const ap_fixed *a, const ap_fixed *b) {
        return ap_fixed_mul(r, a, b, exact, AP_ROUND_DOWN);
    }
};

inline std::string to_string(const Fixed &x) { return x.to_string(); }
inline Fixed abs(Fixed x) { return detail::into(std::move(x), ap_fixed_abs, x.get()); }
// Without trailing zeros after the point.
inline Fixed trim(const Fixed &x) { return detail::into(Fixed(), ap_fixed_trim, x.get()); }
// x * 10^places.
inline Fixed shift10(const Fixed &x, std::int64_t places) { return detail::into(Fixed(), ap_fixed_shift10, x.get(), places); }

// Each of these is `name(operands..., scale, mode)`, and rounds as `ap_fixed_name` does.
#define APNUM_DETAIL_CONSTANTS(each) each(pi) each(e) each(phi) each(ln2)
#define APNUM_DETAIL_UNARY(each)                                                                   \
    each(reciprocal) each(sqrt) each(exp) each(ln) each(log2) each(log10) each(sin) each(cos)      \
    each(tan) each(asin) each(acos) each(atan) each(sinh) each(cosh) each(tanh)
#define APNUM_DETAIL_BINARY(each) each(pow) each(atan2)

#define APNUM_DETAIL_DEFINE(name)                                                                  \
    inline Fixed name(std::int64_t scale, Rounding mode) {                                         \
        return detail::into(Fixed(), ap_fixed_##name, scale, static_cast<ap_rounding>(mode));      \
    }
APNUM_DETAIL_CONSTANTS(APNUM_DETAIL_DEFINE)
#undef APNUM_DETAIL_DEFINE

#define APNUM_DETAIL_DEFINE(name)                                                                  \
    inline Fixed name(const Fixed &x, std::int64_t scale, Rounding mode) {                         \
        return detail::into(Fixed(), ap_fixed_##name, x.get(), scale, static_cast<ap_rounding>(mode)); \
    }
APNUM_DETAIL_DEFINE(round)
APNUM_DETAIL_UNARY(APNUM_DETAIL_DEFINE)
#undef APNUM_DETAIL_DEFINE

#define APNUM_DETAIL_DEFINE(name)                                                                  \
    inline Fixed name(const Fixed &a, const Fixed &b, std::int64_t scale, Rounding mode) {         \
        return detail::into(Fixed(), ap_fixed_##name, a.get(), b.get(), scale, static_cast<ap_rounding>(mode)); \
    }
APNUM_DETAIL_DEFINE(mul)
APNUM_DETAIL_DEFINE(div)
APNUM_DETAIL_BINARY(APNUM_DETAIL_DEFINE)
#undef APNUM_DETAIL_DEFINE

// atan(1 / n).
inline Fixed atan_reciprocal(std::int64_t n, std::int64_t scale, Rounding mode) {
    return detail::into(Fixed(), ap_fixed_atan_reciprocal, n, scale, static_cast<ap_rounding>(mode));
}

} // namespace apnum

namespace std {

template <> struct hash<apnum::Fixed> {
    size_t operator()(const apnum::Fixed &x) const { return apnum::detail::query<uint64_t>(ap_fixed_hash, x.get()); }
};

template <> struct numeric_limits<apnum::Fixed> : apnum::detail::UnboundedLimits<apnum::Fixed, false, 10> {};

} // namespace std

#endif
