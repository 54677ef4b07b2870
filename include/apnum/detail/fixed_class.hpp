// Fixed: a decimal number whose scale goes with its value. Its operators are exact; whatever has to
// round is a function that takes a scale and a mode.
#ifndef APNUM_DETAIL_FIXED_CLASS_HPP
#define APNUM_DETAIL_FIXED_CLASS_HPP

#include "../int.hpp"
#include "fixed_operations.hpp"

namespace apnum {

class Fixed : public detail::Owner<ap_fixed> {
    using Small = detail::Small;
    using Content = detail::Scaled;

public:
    APNUM_DETAIL_INLINE Fixed() noexcept {}
    // coefficient * 10^-scale.
    APNUM_DETAIL_INLINE Fixed(const Int &coefficient, detail::Whole scale = 0) {
        if (detail::Access::is_small(coefficient) && detail::is_small_scale(scale)) {
            content_ = {detail::Access::content(coefficient).units, scale};
        } else {
            write(ap_fixed_set_int, detail::IntOperand(coefficient), scale);
        }
    }
    template <class T, detail::IfInteger<T> = 0> APNUM_DETAIL_INLINE Fixed(T coefficient, detail::Whole scale = 0) : Fixed(Int(coefficient), scale) {}
    // The shortest decimal that reads back as this value of its type.
    template <class T, detail::IfFloat<T> = 0> explicit Fixed(T value) : Fixed(shortest(value)) {}
    explicit Fixed(detail::Text text) : Fixed(text, Parse::Plain) {}
    Fixed(detail::Text text, Parse flags) {
        parse(ap_fixed_parse, text.data, text.size, detail::to_c(flags));
        settle();
    }

    // Every digit of a floating-point value.
    static Fixed exactly(double value) { return detail::result<Fixed>(ap_fixed_set_f64_exact, value); }
    template <class T, detail::If<std::is_same<T, long double>::value> = 0> static Fixed exactly(T value) {
        const detail::Binary binary = detail::binary_of(value);
        if (binary.exponent >= 0) return binary.mantissa << binary.exponent;
        return Fixed(binary.mantissa * detail::power_of(5, -binary.exponent), -binary.exponent);
    }
    // Takes ownership of a handle from the C interface.
    static Fixed adopt(ap_fixed *raw) noexcept {
        Fixed value;
        if (raw) value.expose(raw);
        return value;
    }

    Int to_int(Rounding mode = Rounding::Down) const {
        Small whole;
        if (is_small() && detail::ratio(content_.units, 1, detail::ten_to(content_.scale), mode, whole)) return whole;
        return detail::result<Int>(ap_fixed_to_int, Operand(*this), detail::to_c(mode));
    }
    // The coefficient of the rounded value, or Overflow: 1999 for 19.99 at scale 2.
    std::int64_t to_i64(detail::Whole scale, Rounding mode) const {
        std::int64_t units;
        check(ap_fixed_to_i64(Operand(*this), &units, scale, detail::to_c(mode)));
        return units;
    }
    // Toward zero, or Overflow.
    template <class T, detail::IfInteger<T> = 0> explicit operator T() const {
        if (!is_small() && sign() != 0 && exponent() > 40) detail::fail(AP_ERR_OVERFLOW);
        return to_int().to<T>();
    }
    explicit operator bool() const { return sign() != 0; }
    // The nearest, or Overflow.
    explicit operator double() const { return detail::query<double>(ap_fixed_to_f64, Operand(*this)); }
    explicit operator float() const { return nearest<float>(); }
    explicit operator long double() const { return nearest<long double>(); }

    std::string to_string(Format flags = Format::Plain) const {
        const Operand self(*this);
        return detail::formatted([&](char *buffer, std::size_t size, std::size_t *needed) {
            return ap_fixed_format(self, detail::to_c(flags), buffer, size, needed);
        });
    }

    Int coefficient() const { return is_small() ? Int(Small{content_.units}) : detail::result<Int>(ap_fixed_coefficient, raw_); }
    APNUM_DETAIL_INLINE std::int64_t scale() const { return is_small() ? content_.scale : detail::query<std::int64_t>(ap_fixed_scale, raw_); }
    // floor(log10 |x|), or DomainError for zero.
    std::int64_t exponent() const { return detail::query<std::int64_t>(ap_fixed_exponent, Operand(*this)); }
    APNUM_DETAIL_INLINE int sign() const {
        return is_small() ? detail::order(content_.units, 0) : detail::query<std::int32_t>(ap_fixed_sign, raw_);
    }
    // -1, 0 or 1, by value.
    APNUM_DETAIL_INLINE int compare(const Fixed &other) const {
        if (other.is_small() && other.content_.units == 0) return sign();
        if (is_small() && content_.units == 0) return -other.sign();
        Small a, b;
        Content both;
        if (is_small() && other.is_small() && detail::align(content_, other.content_, a, b, both)) return detail::order(a, b);
        return compare(content_, held(), other.content_, other.held());
    }

    APNUM_DETAIL_OPERATOR(Fixed, +, detail::FixedSum)
    APNUM_DETAIL_OPERATOR(Fixed, -, detail::FixedDifference)
    APNUM_DETAIL_OPERATOR(Fixed, *, detail::ExactProduct)
    APNUM_DETAIL_OPERATOR(Fixed, %, detail::FixedRemainder)
    APNUM_DETAIL_STEPS(Fixed)
    // Weak, because 1.5 and 1.50 are equal but print differently.
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_FRIEND, const Fixed &, const Fixed &, std::weak_ordering, a.compare(b))
    friend Fixed operator-(Fixed x) {
        if (x.is_small()) return Fixed(-Int(Small{x.content_.units}), x.content_.scale);
        x.write(ap_fixed_neg, x.raw_);
        return x;
    }
    friend void swap(Fixed &a, Fixed &b) noexcept { a.swap(b); }

private:
    friend Owner;
    friend struct detail::Access;

    APNUM_DETAIL_INLINE bool is_word() const { return is_small() && content_.scale == 0 && detail::is_word(content_.units); }
    APNUM_DETAIL_INLINE std::int64_t word() const { return static_cast<std::int64_t>(content_.units); }

    static int compare(Content a, const ap_fixed *a_held, Content b, const ap_fixed *b_held) {
        ap_view a_room, b_room;
        return detail::query<std::int32_t>(ap_fixed_cmp, a_held ? a_held : a.view(a_room), b_held ? b_held : b.view(b_room));
    }

    // Moves a new value out of its handle if its coefficient is a word, or else out of storage that is too large for it.
    APNUM_DETAIL_INLINE void settle() {
        const std::int64_t places = scale();
        std::int64_t units;
        if (detail::is_small_scale(places) && ap_fixed_to_i64(raw_, &units, places, AP_ROUND_DOWN) == AP_OK && detail::is_small(units))
            return become_small({units, places});
        ap_fixed_shrink(raw_);
    }

    template <class Operation> APNUM_DETAIL_INLINE static bool small_result(const Fixed &a, const Fixed &b, Content &result) {
        return a.is_small() && b.is_small() && Operation::of_small(a.content_, b.content_, result);
    }

    // Zeros that make no difference are not formed.
    template <class T> T nearest() const {
        if (sign() != 0 && exponent() > std::numeric_limits<T>::max_exponent10) detail::fail(AP_ERR_OVERFLOW);
        const Fixed trimmed = detail::result<Fixed>(ap_fixed_trim, Operand(*this));
        return detail::nearest<T>(trimmed.coefficient(), trimmed.scale());
    }

    static Fixed shortest(double value) { return detail::result<Fixed>(ap_fixed_set_f64, value); }

    // Tries ever more digits. Beside a power of two, the nearest of a length may miss where the next hits.
    template <class T> static Fixed shortest(T value) {
        const Fixed all = exactly(static_cast<long double>(value));
        for (std::int64_t digits = 1;; ++digits) {
            for (const ap_rounding mode : {AP_ROUND_HALF_EVEN, AP_ROUND_UP}) {
                const Fixed guess = detail::result<Fixed>(ap_fixed_round, Operand(all), significant(digits), mode);
                T read;
                if (detail::find_nearest(guess.coefficient(), guess.scale(), read) && !(read < value || read > value))
                    return detail::result<Fixed>(ap_fixed_trim, Operand(guess));
            }
        }
    }
};

} // namespace apnum

namespace std {

template <> struct hash<apnum::Fixed> {
    size_t operator()(const apnum::Fixed &x) const {
        return static_cast<size_t>(apnum::detail::query<uint64_t>(ap_fixed_hash, apnum::detail::FixedOperand(x)));
    }
};

template <> struct numeric_limits<apnum::Fixed> : apnum::detail::UnboundedLimits<apnum::Fixed, false, 10> {};

} // namespace std

#endif
