// Float: a decimal floating-point number, whose every operation is rounded once to the significant digits of its type.
#ifndef APNUM_FLOAT_HPP
#define APNUM_FLOAT_HPP

#include "decimal.hpp"
#include "detail/float_conversions.hpp"

namespace apnum {

template <std::int64_t Digits, Rounding Mode = Rounding::HalfEven> class Float {
    static_assert(Digits >= 1 && Digits <= 1000000000, "Digits is a count of significant digits");

    using Sum = detail::FloatSum<Digits, Mode>;
    using Difference = detail::FloatDifference<Digits, Mode>;
    using Product = detail::FloatProduct<Digits, Mode>;
    using Quotient = detail::FloatQuotient<Digits, Mode>;
    enum : std::int64_t { precision = significant(Digits) };

public:
    static constexpr std::int64_t digits = Digits;
    static constexpr Rounding mode = Mode;

    APNUM_DETAIL_INLINE Float() noexcept {}
    Float(const Int &value) : Float(Fixed(value)) {}
    template <class T, detail::IfInteger<T> = 0> APNUM_DETAIL_INLINE Float(T value) : value_(value) {
        if (Digits < 5 * static_cast<std::int64_t>(sizeof(T) + 1) / 2) limit_digits();
    }
    // The shortest decimal that reads back, so that 0.1 is 0.1. A value of up to 24 significant bits is taken exactly.
    template <class T, detail::IfFloat<T> = 0> Float(T value) : Float(detail::as_meant(value)) {}
    explicit Float(Fixed value) : value_(std::move(value)) { limit_digits(); }
    explicit Float(detail::Text text) : Float(text, Parse::Plain) {}
    Float(detail::Text text, Parse flags) : Float(detail::with_any_exponent(text, flags)) {}
    template <std::int64_t Places, Rounding OtherMode> explicit Float(const Decimal<Places, OtherMode> &other) : Float(other.to_fixed()) {}
    template <std::int64_t OtherDigits, Rounding OtherMode> explicit Float(const Float<OtherDigits, OtherMode> &other) : Float(other.value_) {}

    // With exactly `Digits` digits.
    Fixed to_fixed() const { return apnum::round(value_, precision, Mode); }
    // Without trailing zeros.
    std::string to_string(Format flags = Format::General) const { return value_.to_string(flags | Format::Trim); }
    // Toward zero, or Overflow.
    template <class T, detail::IfInteger<T> = 0> explicit operator T() const { return static_cast<T>(value_); }
    explicit operator bool() const { return sign() != 0; }
    // The nearest, or Overflow.
    explicit operator double() const { return static_cast<double>(value_); }
    explicit operator float() const { return static_cast<float>(value_); }
    explicit operator long double() const { return static_cast<long double>(value_); }
    APNUM_DETAIL_INLINE int sign() const { return value_.sign(); }

    APNUM_DETAIL_OPERATOR(Float, +, Sum)
    APNUM_DETAIL_OPERATOR(Float, -, Difference)
    APNUM_DETAIL_OPERATOR(Float, *, Product)
    APNUM_DETAIL_OPERATOR(Float, /, Quotient)
    friend Float operator-(Float x) { return {-std::move(x.value_), AsIs()}; }
    APNUM_DETAIL_STEPS(Float)
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_FRIEND, const Float &, const Float &, std::strong_ordering, a.value_.compare(b.value_))

    // As in <cmath>.
    friend Float abs(Float x) { return {apnum::abs(std::move(x.value_)), AsIs()}; }
    friend Float fabs(Float x) { return abs(std::move(x)); }
    friend Float copysign(const Float &size, const Float &sign) { return signbit(size) == signbit(sign) ? size : -size; }
    friend Float fmin(const Float &a, const Float &b) { return b < a ? b : a; }
    friend Float fmax(const Float &a, const Float &b) { return a < b ? b : a; }
    friend Float fdim(const Float &a, const Float &b) { return a > b ? a - b : Float(); }
    friend Float fma(const Float &a, const Float &b, const Float &c) { return {apnum::fma(a.value_, b.value_, c.value_, precision, Mode), AsIs()}; }
    friend Float fmod(const Float &a, const Float &b) { return Float(trim(a.value_) % trim(b.value_)); }
    friend Float floor(const Float &x) { return x.whole(Rounding::Floor); }
    friend Float ceil(const Float &x) { return x.whole(Rounding::Ceiling); }
    friend Float trunc(const Float &x) { return x.whole(Rounding::Down); }
    friend Float round(const Float &x) { return x.whole(Rounding::HalfUp); }
    friend Float rint(const Float &x) { return x.whole(Mode); }
    friend Float nearbyint(const Float &x) { return x.whole(Mode); }
    friend long lround(const Float &x) { return static_cast<long>(round(x)); }
    friend long long llround(const Float &x) { return static_cast<long long>(round(x)); }
    friend Float modf(Float x, Float *whole) { return *whole = trunc(x), x - *whole; }
    friend Float log(const Float &x) { return ln(x); }
    friend Float exp2(const Float &x) { return pow(Float(2), x); }
    friend Float root(const Float &x, detail::Count degree) { return {apnum::root(x.value_, degree, precision, Mode), AsIs()}; }
    friend Float cbrt(const Float &x) { return root(x, 3); }
    friend Float tgamma(const Float &x) { return gamma(x); }
    friend Float riemann_zeta(const Float &x) { return zeta(x); }
    friend bool signbit(const Float &x) { return x.sign() < 0; }
    friend bool isfinite(const Float &) { return true; }
    friend bool isinf(const Float &) { return false; }
    friend bool isnan(const Float &) { return false; }
    friend bool isnormal(const Float &x) { return x.sign() != 0; }
    friend int fpclassify(const Float &x) { return x ? FP_NORMAL : FP_ZERO; }

    // These four go by the radix, which is 10.
    friend int ilogb(const Float &x) { return x ? Int(x.value_.exponent()).template to<int>() : FP_ILOGB0; }
    friend Float logb(const Float &x) { return x.value_.exponent(); }
    friend Float scalbn(const Float &x, detail::Whole tens) { return {shift10(trim(x.value_), tens), AsIs()}; }
    friend Float nextafter(const Float &x, const Float &toward) {
        if (x == toward) return x;
        if (!x) return copysign((std::numeric_limits<Float>::min)(), toward);
        const Fixed nudge = shift10(x < toward ? 1 : -1, x.value_.exponent() - Digits);
        return {add_rounded(x.value_, nudge, precision, x < toward ? Rounding::Ceiling : Rounding::Floor), AsIs()};
    }

    // These two go by powers of 2, and so they round.
    friend Float ldexp(const Float &x, detail::Whole twos) { return {detail::times_two_to(x.value_, twos, Digits, Mode), AsIs()}; }
    friend Float frexp(const Float &x, int *twos) {
        if (!x) return *twos = 0, x;
        Int count = apnum::log2(apnum::abs(x.value_), 0, Rounding::Floor).to_int() + 1;
        Float fraction = ldexp(x, -count.to<std::int64_t>());
        if (abs(fraction) == 1) fraction /= 2, ++count;
        return *twos = count.to<int>(), fraction;
    }

#define APNUM_DETAIL_DEFINE(name)                                                                  \
    static Float name() { return {apnum::name(precision, Mode), AsIs()}; }
    APNUM_DETAIL_CONSTANTS(APNUM_DETAIL_DEFINE)
#undef APNUM_DETAIL_DEFINE
#define APNUM_DETAIL_DEFINE(name)                                                                  \
    friend Float name(const Float &x) { return {apnum::name(x.value_, precision, Mode), AsIs()}; }
    APNUM_DETAIL_UNARY(APNUM_DETAIL_DEFINE)
#undef APNUM_DETAIL_DEFINE
#define APNUM_DETAIL_DEFINE(name)                                                                  \
    friend Float name(const Float &a, const Float &b) { return {apnum::name(a.value_, b.value_, precision, Mode), AsIs()}; }
    APNUM_DETAIL_DEFINE(pow) APNUM_DETAIL_DEFINE(hypot)
#undef APNUM_DETAIL_DEFINE
    friend Float atan2(const Float &y, const Float &x) { return x || y ? Float(apnum::atan2(y.value_, x.value_, precision, Mode), AsIs()) : Float(); }

    // An operand that is built in, or an Int, takes part with all its digits.
#define APNUM_DETAIL_MIXED(Result, name)                                                           \
    template <class A, class B, detail::IfBeside<Float, A, B> = 0> APNUM_DETAIL_FRIEND() Result name(A &&a, B &&b) { \
        return name(unrounded(std::forward<A>(a)), unrounded(std::forward<B>(b)));                 \
    }
#define APNUM_DETAIL_DEFINE(op)                                                                    \
    APNUM_DETAIL_MIXED(Float, operator op)                                                         \
    template <class T, detail::IfBeside<Float, Float, T> = 0> APNUM_DETAIL_INLINE Float &operator op##=(const T &x) { return *this op##= unrounded(x); }
    APNUM_DETAIL_DEFINE(+) APNUM_DETAIL_DEFINE(-) APNUM_DETAIL_DEFINE(*) APNUM_DETAIL_DEFINE(/)
#undef APNUM_DETAIL_DEFINE
    APNUM_DETAIL_MIXED(Float, pow) APNUM_DETAIL_MIXED(Float, hypot) APNUM_DETAIL_MIXED(Float, atan2)
    APNUM_DETAIL_MIXED(Float, fmod) APNUM_DETAIL_MIXED(Float, fdim) APNUM_DETAIL_MIXED(Float, nextafter)
#undef APNUM_DETAIL_MIXED
    template <class A, class B, class C, detail::IfBeside<Float, A, B, C> = 0> friend Float fma(A &&a, B &&b, C &&c) {
        return fma(unrounded(a), unrounded(b), unrounded(c));
    }
#define APNUM_DETAIL_DEFINE(op, holds)                                                             \
    template <class A, class B, detail::IfBeside<Float, A, B> = 0> friend bool operator op(const A &a, const B &b) { \
        const int order = order_of(a, b);                                                          \
        return holds;                                                                              \
    }
    APNUM_DETAIL_DEFINE(==, order == 0) APNUM_DETAIL_DEFINE(<, order == -1) APNUM_DETAIL_DEFINE(<=, order <= 0)
    APNUM_DETAIL_DEFINE(!=, order != 0) APNUM_DETAIL_DEFINE(>, order == 1) APNUM_DETAIL_DEFINE(>=, order == 0 || order == 1)
#undef APNUM_DETAIL_DEFINE
#if APNUM_DETAIL_STANDARD >= 202002L
    template <class A, class B, detail::IfBeside<Float, A, B> = 0> friend std::partial_ordering operator<=>(const A &a, const B &b) {
        const int order = order_of(a, b);
        return order == 2 ? std::partial_ordering::unordered : order <=> 0;
    }
#endif

private:
    template <std::int64_t, Rounding> friend class Float;
    friend struct std::hash<Float>;

    struct AsIs {};
    APNUM_DETAIL_INLINE Float(Fixed &&value, AsIs) noexcept : value_(std::move(value)) {}

    APNUM_DETAIL_INLINE static const Float &unrounded(const Float &x) { return x; }
    APNUM_DETAIL_INLINE static Float &&unrounded(Float &&x) { return std::move(x); }
    static Float unrounded(const Int &x) { return {Fixed(x), AsIs()}; }
    template <class T, detail::IfInteger<T> = 0> APNUM_DETAIL_INLINE static Float unrounded(T x) { return {Fixed(x), AsIs()}; }
    template <class T, detail::IfFloat<T> = 0> static Float unrounded(T x) { return {detail::as_meant(x), AsIs()}; }

    // -1, 0 or 1, or 2 beside a NaN.
    template <class A, class B> APNUM_DETAIL_INLINE static int order_of(const A &a, const B &b) {
        const int left = detail::beyond_finite(a), right = detail::beyond_finite(b);
        return left ? left : right ? (right == 2 ? 2 : -right) : unrounded(a).value_.compare(unrounded(b).value_);
    }

    // A small value of few enough digits stays in the object.
    APNUM_DETAIL_INLINE void limit_digits() {
        const bool fits = !held() && (Digits > detail::most_small_scale ||
                                      detail::size_of(detail::Access::content(value_).units) < detail::size_of(detail::ten_to(Digits)));
        if (!fits) value_ = to_fixed();
    }

    Float whole(Rounding rounding) const { return {apnum::round(value_, 0, rounding), AsIs()}; }

    APNUM_DETAIL_INLINE bool held() const { return !detail::Access::is_small(value_); }

    template <class Operation> APNUM_DETAIL_INLINE static Float apply(Float *spent, const Float &a, const Float &b) {
        return {detail::Access::apply<Operation>(spent ? &spent->value_ : nullptr, a.value_, b.value_), AsIs()};
    }

    template <class Operation> APNUM_DETAIL_INLINE static Float &update(Float &a, const Float &b) {
        return detail::Access::update<Operation>(a.value_, b.value_), a;
    }

    // Has at most `Digits` significant digits, unless it is an `unrounded` operand.
    Fixed value_;
};

#if APNUM_DETAIL_STANDARD < 201703L
template <std::int64_t Digits, Rounding Mode> constexpr std::int64_t Float<Digits, Mode>::digits;
template <std::int64_t Digits, Rounding Mode> constexpr Rounding Float<Digits, Mode>::mode;
#endif

template <std::int64_t Digits, Rounding Mode> std::string to_string(const Float<Digits, Mode> &x) { return x.to_string(); }

} // namespace apnum

namespace std {

template <int64_t Digits, apnum::Rounding Mode> struct hash<apnum::Float<Digits, Mode>> {
    size_t operator()(const apnum::Float<Digits, Mode> &x) const { return hash<apnum::Fixed>()(x.value_); }
};

// Generic code multiplies and divides by the ends of the range, and counts on an infinity or a zero if that goes too
// far. There is none, so the range is given as a quarter of what the size limit allows. The constants are for its default.
template <int64_t Digits, apnum::Rounding Mode> struct numeric_limits<apnum::Float<Digits, Mode>> : numeric_limits<int> {
private:
    using Value = apnum::Float<Digits, Mode>;
    static int64_t reach() { return static_cast<int64_t>(ap_max_digits() / 4); }

public:
    static constexpr bool is_integer = false, is_exact = false, is_modulo = false, traps = true;
    static constexpr int radix = 10, digits = static_cast<int>(Digits), digits10 = digits, max_digits10 = digits;
    static constexpr int max_exponent = 250000000, max_exponent10 = max_exponent - 1;
    static constexpr int min_exponent = 1 - max_exponent, min_exponent10 = -max_exponent;
    static constexpr float_round_style round_style = apnum::detail::round_style_of(Mode);

    // The parentheses keep macros named `min` and `max` away.
    static Value(max)() { return Value(apnum::Fixed(pow(apnum::Int(10), Digits) - 1, Digits - reach())); }
    static Value(min)() { return Value(apnum::Fixed(1, reach())); }
    static Value lowest() { return -(max)(); }
    static Value denorm_min() { return (min)(); }
    static Value epsilon() { return Value(apnum::Fixed(1, Digits - 1)); }
    static Value round_error() { return round_style == round_to_nearest ? Value(apnum::Fixed(5, 1)) : Value(1); }
    // There is none, but searches start from it.
    static Value infinity() { return (max)(); }
    static Value quiet_NaN() { return Value(); }
    static Value signaling_NaN() { return Value(); }
};

#if APNUM_DETAIL_STANDARD < 201703L
#define APNUM_DETAIL_DEFINE(Type, name)                                                            \
    template <int64_t Digits, apnum::Rounding Mode> constexpr Type numeric_limits<apnum::Float<Digits, Mode>>::name;
APNUM_DETAIL_DEFINE(bool, is_integer)
APNUM_DETAIL_DEFINE(bool, is_exact)
APNUM_DETAIL_DEFINE(bool, is_modulo)
APNUM_DETAIL_DEFINE(bool, traps)
APNUM_DETAIL_DEFINE(int, radix)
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
