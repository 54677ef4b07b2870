// Rational: an exact fraction, always in lowest terms and with a positive denominator.
#ifndef APNUM_RATIONAL_HPP
#define APNUM_RATIONAL_HPP

#include "streams.hpp"

namespace apnum {
namespace detail {

template <class T> struct IsAnyDecimal : std::integral_constant<bool, IsDecimal<T>::value || std::is_same<T, Fixed>::value> {};
template <std::int64_t Digits, Rounding Mode> struct IsAnyDecimal<Float<Digits, Mode>> : std::true_type {};
template <std::int64_t Digits, Rounding Mode> Fixed as_fixed(const Float<Digits, Mode> &x) { return x.to_fixed(); }

} // namespace detail

class Rational;
template <class T, detail::If<std::is_same<T, Rational>::value> = 0> Rational pow(const T &x, const Int &exponent);

class Rational {
public:
    Rational() noexcept {}
    Rational(Int value) noexcept : top_(std::move(value)) {}
    template <class T, detail::IfInteger<T> = 0> Rational(T value) : top_(value) {}
    Rational(const Int &numerator, const Int &denominator) { write(ap_ratio_reduce, detail::IntOperand(numerator), detail::IntOperand(denominator)); }

    // These three are exact: 0.1 as a double is not 1/10.
    explicit Rational(const Fixed &value) : Rational(value.coefficient(), detail::power_of(10, value ? value.scale() : 0)) {}
    template <std::int64_t Places, Rounding Mode> explicit Rational(const Decimal<Places, Mode> &value) : Rational(value.to_fixed()) {}
    template <class T, detail::IfFloat<T> = 0> explicit Rational(T value) : Rational(Fixed::exactly(static_cast<long double>(value))) {}

    // Two integers with a slash between, such as `-3/4`, or else whatever Fixed reads.
    explicit Rational(detail::Text text) {
        const void *slash = text.data ? std::memchr(text.data, '/', text.size) : nullptr;
        const std::size_t at = slash ? static_cast<std::size_t>(static_cast<const char *>(slash) - text.data) : 0;
        *this = slash ? Rational(part_of(text, 0, at), part_of(text, at + 1, text.size)) : Rational(Fixed(text));
    }

    // What has been moved from is zero.
    Rational(const Rational &) = default;
    Rational(Rational &&other) noexcept { swap(other); }
    Rational &operator=(Rational other) noexcept { return swap(other), *this; }

    void swap(Rational &other) noexcept { top_.swap(other.top_), bottom_.swap(other.bottom_); }
    friend void swap(Rational &a, Rational &b) noexcept { a.swap(b); }

    const Int &numerator() const noexcept { return top_; }
    const Int &denominator() const noexcept { return bottom_; }
    int sign() const { return top_.sign(); }
    bool is_integer() const { return bottom_ == 1; }

    // `scale` may be `significant(n)` or `exact`.
    Fixed to_fixed(detail::Whole scale, Rounding mode) const {
        return detail::result<Fixed>(ap_fixed_div, detail::FixedOperand(Fixed(top_)), detail::FixedOperand(Fixed(bottom_)), scale, detail::to_c(mode));
    }
    Int to_int(Rounding mode = Rounding::Down) const { return detail::shifted_ratio(top_, bottom_, 0, mode); }
    // `-3/4`, or `5` for a whole number.
    std::string to_string() const { return is_integer() ? top_.to_string() : top_.to_string() + '/' + bottom_.to_string(); }

    explicit operator bool() const { return sign() != 0; }
    // Toward zero, or Overflow.
    template <class T, detail::IfInteger<T> = 0> explicit operator T() const { return to_int().to<T>(); }
    // The nearest, or Overflow.
    template <class T, detail::IfFloat<T> = 0> explicit operator T() const {
        T value;
        if (!detail::find_nearest_ratio(top_, bottom_, value)) detail::fail(AP_ERR_OVERFLOW);
        return value;
    }

    // -1, 0 or 1.
    int compare(const Rational &other) const {
        return detail::query<std::int32_t>(ap_ratio_cmp, detail::IntOperand(top_), detail::IntOperand(bottom_), detail::IntOperand(other.top_),
                                           detail::IntOperand(other.bottom_));
    }

    // With a Fixed, a Decimal or a Float.
    template <class T, detail::If<detail::IsAnyDecimal<T>::value> = 0> int compare(const T &other) const {
        return Fixed(top_).compare(detail::as_fixed(other) * Fixed(bottom_));
    }

    Rational reciprocal() const {
        if (!*this) detail::fail(AP_ERR_DIVISION_BY_ZERO);
        return in_lowest_terms(bottom_ * sign(), abs(top_));
    }

#define APNUM_DETAIL_RATIONAL_OPERATOR(op, function)                                                  \
    friend Rational operator op(const Rational &a, const Rational &b) { return of(function, a, b); } \
    Rational &operator op##=(const Rational &other) { return *this = of(function, *this, other); }
    APNUM_DETAIL_RATIONAL_OPERATOR(+, ap_ratio_add)
    APNUM_DETAIL_RATIONAL_OPERATOR(-, ap_ratio_sub)
    APNUM_DETAIL_RATIONAL_OPERATOR(*, ap_ratio_mul)
    APNUM_DETAIL_RATIONAL_OPERATOR(/, ap_ratio_div)
#undef APNUM_DETAIL_RATIONAL_OPERATOR
    APNUM_DETAIL_STEPS(Rational)
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_FRIEND, const Rational &, const Rational &, std::strong_ordering, a.compare(b))
#define APNUM_DETAIL_DECIMAL_FRIEND() template <class T, detail::If<detail::IsAnyDecimal<T>::value> = 0> friend
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_DECIMAL_FRIEND, const Rational &, const T &, std::weak_ordering, a.compare(b))
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_DECIMAL_FRIEND, const T &, const Rational &, std::weak_ordering, -b.compare(a))
#undef APNUM_DETAIL_DECIMAL_FRIEND

    // As in <cmath>.
    friend Rational floor(const Rational &x) { return x.to_int(Rounding::Floor); }
    friend Rational ceil(const Rational &x) { return x.to_int(Rounding::Ceiling); }
    friend Rational trunc(const Rational &x) { return x.to_int(Rounding::Down); }
    friend Rational round(const Rational &x) { return x.to_int(Rounding::HalfUp); }
    friend Rational operator-(Rational x) { return in_lowest_terms(-std::move(x.top_), std::move(x.bottom_)); }

    // Each part is written as an Int is, and the width is that of the whole.
    friend std::ostream &operator<<(std::ostream &out, const Rational &x) {
        std::string text = detail::integer_text(out, x.top_, detail::sign_flag(out));
        if (!x.is_integer()) text += '/' + detail::integer_text(out, x.bottom_, Format::Plain);
        return detail::write_padded(out, std::move(text));
    }

    // Text that is no number, or has a denominator of 0, sets failbit and leaves `x` as it was.
    friend std::istream &operator>>(std::istream &in, Rational &x) {
        const unsigned base = detail::base_of(in) == 0 ? 10 : detail::base_of(in);
        Fixed top;
        Int whole, bottom = 1;
        if (base == 10) {
            in >> top;
        } else if (in >> whole) {
            top = std::move(whole);
        }
        if (in.good() && in.peek() == '/') {
            in.get();
            detail::Scanner scanner(in);
            if (detail::read_digits(scanner, bottom, base) && (!bottom || top.scale() != 0)) in.setstate(std::ios_base::failbit);
        }
        if (in) x = Rational(top) / bottom;
        return in;
    }

private:
    template <class T, detail::If<std::is_same<T, Rational>::value>> friend Rational pow(const T &x, const Int &exponent);

    static Rational in_lowest_terms(Int top, Int bottom) noexcept {
        Rational value(std::move(top));
        value.bottom_ = std::move(bottom);
        return value;
    }

    static Int part_of(detail::Text text, std::size_t start, std::size_t end) {
        Int value;
        std::size_t offset = 0;
        const ap_status status = ap_int_parse(value.handle(), text.data + start, end - start, 10, 0, &offset);
        check(status, start + offset);
        return value;
    }

    // For a value that nobody has seen yet.
    template <class Function, class... Operands> void write(Function function, const Operands &...operands) {
        check(function(detail::Access::destination(top_), detail::Access::destination(bottom_), operands...));
        detail::Access::settle(top_), detail::Access::settle(bottom_);
    }

    template <class Function> static Rational of(Function function, const Rational &a, const Rational &b) {
        Rational value;
        value.write(function, detail::IntOperand(a.top_), detail::IntOperand(a.bottom_), detail::IntOperand(b.top_), detail::IntOperand(b.bottom_));
        return value;
    }

    Int top_, bottom_ = 1;
};

// As templates, these take no part in a call with other types.
template <class T, detail::If<std::is_same<T, Rational>::value> = 0> Rational abs(const T &x) { return x.sign() < 0 ? -x : x; }
template <class T, detail::If<std::is_same<T, Rational>::value> = 0> std::string to_string(const T &x) { return x.to_string(); }

// The exponent may have either sign.
template <class T, detail::If<std::is_same<T, Rational>::value>> Rational pow(const T &x, const Int &exponent) {
    const Rational power = Rational::in_lowest_terms(pow(x.numerator(), abs(exponent)), pow(x.denominator(), abs(exponent)));
    return exponent < 0 ? power.reciprocal() : power;
}

} // namespace apnum

namespace std {

template <> struct hash<apnum::Rational> {
    size_t operator()(const apnum::Rational &x) const { return hash<apnum::Int>()(x.numerator()) * 31 + hash<apnum::Int>()(x.denominator()); }
};

template <> struct numeric_limits<apnum::Rational> : apnum::detail::UnboundedLimits<apnum::Rational, false, 2> {};

} // namespace std

#endif
