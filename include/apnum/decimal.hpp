// Decimal: a number whose places and rounding are part of its type, so that `/` and generic numeric
// code work with no global setting.
#ifndef APNUM_DECIMAL_HPP
#define APNUM_DECIMAL_HPP

#include "fixed.hpp"

namespace apnum {

template <std::int64_t Places, Rounding Mode = Rounding::HalfEven> class Decimal {
    static_assert(Places >= 0 && Places != exact, "Places is a count of decimal places");

    using Product = detail::FixedProduct<Places, Mode>;
    using Quotient = detail::FixedQuotient<Places, Mode>;

public:
    static constexpr std::int64_t places = Places;
    static constexpr Rounding mode = Mode;

    APNUM_DETAIL_INLINE Decimal() noexcept {}
    Decimal(const Int &value) : Decimal(Fixed(value)) {}
    template <class T, detail::IfInteger<T> = 0> APNUM_DETAIL_INLINE Decimal(T value) : value_(value) {}
    // These may round, so they are explicit.
    explicit Decimal(Fixed value) : value_(std::move(value)) {
        const std::int64_t scale = value_.scale();
        if (scale > Places || (scale < Places && !detail::Access::is_small(value_))) value_ = to_fixed();
    }
    template <class T, detail::IfFloat<T> = 0> explicit Decimal(T value) : Decimal(Fixed(value)) {}
    explicit Decimal(detail::Text text) : Decimal(Fixed(text)) {}
    Decimal(detail::Text text, Parse flags) : Decimal(Fixed(text, flags)) {}
    template <std::int64_t OtherPlaces, Rounding OtherMode>
    explicit Decimal(const Decimal<OtherPlaces, OtherMode> &other) : Decimal(other.value_) {}

    // With exactly `Places` places.
    Fixed to_fixed() const { return apnum::round(value_, Places, Mode); }
    std::string to_string(Format flags = Format::Plain) const { return to_fixed().to_string(flags); }
    // Toward zero, or Overflow.
    template <class T, detail::IfInteger<T> = 0> explicit operator T() const { return static_cast<T>(value_); }
    explicit operator bool() const { return sign() != 0; }
    // The nearest, or Overflow.
    explicit operator double() const { return static_cast<double>(value_); }
    explicit operator float() const { return static_cast<float>(value_); }
    explicit operator long double() const { return static_cast<long double>(value_); }
    APNUM_DETAIL_INLINE int sign() const { return value_.sign(); }

    APNUM_DETAIL_OPERATOR(Decimal, +, detail::FixedSum)
    APNUM_DETAIL_OPERATOR(Decimal, -, detail::FixedDifference)
    APNUM_DETAIL_OPERATOR(Decimal, *, Product)
    APNUM_DETAIL_OPERATOR(Decimal, /, Quotient)
    APNUM_DETAIL_OPERATOR(Decimal, %, detail::FixedRemainder)
    friend Decimal operator-(Decimal x) { return {-std::move(x.value_), AsIs()}; }
    APNUM_DETAIL_STEPS(Decimal)
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_FRIEND, const Decimal &, const Decimal &, std::strong_ordering, a.value_.compare(b.value_))

    // By a Decimal of another type, rounded once.
    template <std::int64_t OtherPlaces, Rounding OtherMode> Decimal &operator*=(const Decimal<OtherPlaces, OtherMode> &other) {
        return value_ = apnum::mul(value_, other.value_, Places, Mode), *this;
    }
    template <std::int64_t OtherPlaces, Rounding OtherMode> Decimal &operator/=(const Decimal<OtherPlaces, OtherMode> &other) {
        return value_ = apnum::div(value_, other.value_, Places, Mode), *this;
    }

    // As in <cmath>.
    friend Decimal abs(Decimal x) { return {apnum::abs(std::move(x.value_)), AsIs()}; }
    friend Decimal fabs(Decimal x) { return abs(std::move(x)); }
    friend Decimal fmod(const Decimal &a, const Decimal &b) { return a % b; }
    friend Decimal floor(const Decimal &x) { return x.value_.to_int(Rounding::Floor); }
    friend Decimal ceil(const Decimal &x) { return x.value_.to_int(Rounding::Ceiling); }
    friend Decimal trunc(const Decimal &x) { return x.value_.to_int(Rounding::Down); }
    friend Decimal round(const Decimal &x) { return x.value_.to_int(Rounding::HalfUp); }
    friend Decimal log(const Decimal &x) { return ln(x); }
    friend Decimal root(const Decimal &x, detail::Count degree) { return Decimal(apnum::root(x.value_, degree, Places, Mode)); }
    friend Decimal tgamma(const Decimal &x) { return gamma(x); }
    friend Decimal fma(const Decimal &a, const Decimal &b, const Decimal &c) { return Decimal(apnum::fma(a.value_, b.value_, c.value_, Places, Mode)); }
    friend Decimal round_to_multiple(const Decimal &x, const Decimal &step) { return Decimal(apnum::round_to_multiple(x.value_, step.value_, Mode)); }
#ifdef __GLIBCXX__
    // `std::abs` of a complex number calls this. The library's own divides by the larger part, and so loses the smaller.
    template <template <class> class Complex> friend Decimal __complex_abs(Complex<Decimal> &&z) { return hypot(z.real(), z.imag()); }
#endif
    friend bool isfinite(const Decimal &) { return true; }
    friend bool isinf(const Decimal &) { return false; }
    friend bool isnan(const Decimal &) { return false; }

#define APNUM_DETAIL_DEFINE(name)                                                                  \
    static Decimal name() { return Decimal(apnum::name(Places, Mode)); }
    APNUM_DETAIL_CONSTANTS(APNUM_DETAIL_DEFINE)
#undef APNUM_DETAIL_DEFINE
#define APNUM_DETAIL_DEFINE(name)                                                                  \
    friend Decimal name(const Decimal &x) { return Decimal(apnum::name(x.value_, Places, Mode)); }
    APNUM_DETAIL_UNARY(APNUM_DETAIL_DEFINE)
#undef APNUM_DETAIL_DEFINE
#define APNUM_DETAIL_DEFINE(name)                                                                  \
    friend Decimal name(const Decimal &a, const Decimal &b) {                                      \
        return Decimal(apnum::name(a.value_, b.value_, Places, Mode));                             \
    }
    APNUM_DETAIL_BINARY(APNUM_DETAIL_DEFINE)
#undef APNUM_DETAIL_DEFINE

private:
    template <std::int64_t, Rounding> friend class Decimal;
    friend struct std::hash<Decimal>;

    struct AsIs {};
    APNUM_DETAIL_INLINE Decimal(Fixed &&value, AsIs) noexcept : value_(std::move(value)) {}

    APNUM_DETAIL_INLINE bool held() const { return !detail::Access::is_small(value_); }

    template <class Operation> APNUM_DETAIL_INLINE static Decimal apply(Decimal *spent, const Decimal &a, const Decimal &b) {
        return {detail::Access::apply<Operation>(spent ? &spent->value_ : nullptr, a.value_, b.value_), AsIs()};
    }

    // Nobody has a pointer to the handle, so a result may leave it.
    template <class Operation> APNUM_DETAIL_INLINE static Decimal &update(Decimal &a, const Decimal &b) {
        if (Operation::works_in_place) return detail::Access::update<Operation>(a.value_, b.value_), a;
        return a = apply<Operation>(&a, a, b);
    }

    // Has at most `Places` places. Left as it is, a whole number stays small and is a cheap factor.
    Fixed value_;
};

#if APNUM_DETAIL_STANDARD < 201703L
template <std::int64_t Places, Rounding Mode> constexpr std::int64_t Decimal<Places, Mode>::places;
template <std::int64_t Places, Rounding Mode> constexpr Rounding Decimal<Places, Mode>::mode;
#endif

template <std::int64_t Places, Rounding Mode> std::string to_string(const Decimal<Places, Mode> &x) { return x.to_string(); }

namespace detail {

template <class T> struct IsDecimal : std::false_type {};
template <std::int64_t Places, Rounding Mode> struct IsDecimal<Decimal<Places, Mode>> : std::true_type {};

// A Decimal beside one of another type, or beside a Fixed.
template <class A, class B> constexpr bool are_mixed() {
    return IsDecimal<A>::value ? !std::is_same<A, B>::value && (IsDecimal<B>::value || std::is_same<B, Fixed>::value)
                               : std::is_same<A, Fixed>::value && IsDecimal<B>::value;
}

inline const Fixed &as_fixed(const Fixed &x) { return x; }
template <std::int64_t Places, Rounding Mode> Fixed as_fixed(const Decimal<Places, Mode> &x) { return x.to_fixed(); }

} // namespace detail

// Mixed operands give an exact Fixed. They have no `/`, as nothing says how to round it.
#define APNUM_DETAIL_MIXED() template <class A, class B, detail::If<detail::are_mixed<A, B>()> = 0>
APNUM_DETAIL_MIXED() Fixed operator+(const A &a, const B &b) { return detail::as_fixed(a) + detail::as_fixed(b); }
APNUM_DETAIL_MIXED() Fixed operator-(const A &a, const B &b) { return detail::as_fixed(a) - detail::as_fixed(b); }
APNUM_DETAIL_MIXED() Fixed operator*(const A &a, const B &b) { return detail::as_fixed(a) * detail::as_fixed(b); }
APNUM_DETAIL_MIXED() Fixed operator%(const A &a, const B &b) { return detail::as_fixed(a) % detail::as_fixed(b); }
APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_MIXED, const A &, const B &, std::weak_ordering, detail::as_fixed(a).compare(detail::as_fixed(b)))
#undef APNUM_DETAIL_MIXED

} // namespace apnum

namespace std {

template <int64_t Places, apnum::Rounding Mode> struct hash<apnum::Decimal<Places, Mode>> {
    size_t operator()(const apnum::Decimal<Places, Mode> &x) const { return hash<apnum::Fixed>()(x.value_); }
};

template <int64_t Places, apnum::Rounding Mode>
struct numeric_limits<apnum::Decimal<Places, Mode>> : apnum::detail::UnboundedLimits<apnum::Decimal<Places, Mode>, false, 10> {
private:
    using Value = apnum::Decimal<Places, Mode>;
    enum : int { places = Places < INT_MAX ? static_cast<int>(Places) : INT_MAX };

public:
    static constexpr int digits = places, digits10 = places, max_digits10 = places;
    static constexpr int min_exponent = 1 - places, min_exponent10 = -places, max_exponent = INT_MAX, max_exponent10 = INT_MAX;
    static constexpr float_round_style round_style = apnum::detail::round_style_of(Mode);

    // The last place is also the least value above zero.
    static Value epsilon() { return Value(apnum::Fixed(1, Places)); }
    static Value(min)() { return epsilon(); }
    static Value denorm_min() { return epsilon(); }
    // In last places.
    static Value round_error() { return round_style == round_to_nearest && Places > 0 ? Value(apnum::Fixed(5, 1)) : Value(1); }
};

#if APNUM_DETAIL_STANDARD < 201703L
#define APNUM_DETAIL_DEFINE(Type, name)                                                            \
    template <int64_t Places, apnum::Rounding Mode> constexpr Type numeric_limits<apnum::Decimal<Places, Mode>>::name;
APNUM_DETAIL_DEFINE(int, digits)
APNUM_DETAIL_DEFINE(int, digits10)
APNUM_DETAIL_DEFINE(int, max_digits10)
APNUM_DETAIL_DEFINE(int, min_exponent)
APNUM_DETAIL_DEFINE(int, min_exponent10)
APNUM_DETAIL_DEFINE(int, max_exponent)
APNUM_DETAIL_DEFINE(int, max_exponent10)
APNUM_DETAIL_DEFINE(float_round_style, round_style)
#undef APNUM_DETAIL_DEFINE
#endif

} // namespace std

#endif
