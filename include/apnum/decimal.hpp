// Decimal: a number whose places and rounding are part of its type, so that `/` and generic numeric
// code work with no global setting.
#ifndef APNUM_DECIMAL_HPP
#define APNUM_DECIMAL_HPP

#include "fixed.hpp"

namespace apnum {

template <std::int64_t Places, Rounding Mode = Rounding::HalfEven> class Decimal {
    static_assert(Places >= 0 && Places != exact, "Places is a count of decimal places");

public:
    static constexpr std::int64_t places = Places;
    static constexpr Rounding mode = Mode;

    Decimal() noexcept {}
    Decimal(const Int &value) : Decimal(Fixed(value)) {}
    template <class T, detail::IfInteger<T> = 0> Decimal(T value) : Decimal(Fixed(value)) {}
    // These may round, so they are explicit.
    explicit Decimal(Fixed value) : value_(std::move(value)) {
        if (value_.scale() != Places) detail::into(value_, ap_fixed_round, value_.get(), Places, static_cast<ap_rounding>(Mode));
    }
    template <class T, detail::IfFloat<T> = 0> explicit Decimal(T value) : Decimal(Fixed(value)) {}
    explicit Decimal(detail::Text text, std::uint32_t flags = 0) : Decimal(Fixed(text, flags)) {}
    template <std::int64_t OtherPlaces, Rounding OtherMode>
    explicit Decimal(const Decimal<OtherPlaces, OtherMode> &other) : Decimal(other.to_fixed()) {}

    // With exactly `Places` places.
    Fixed to_fixed() const { return round(value_, Places, Mode); }
    std::string to_string(std::uint32_t flags = 0) const { return to_fixed().to_string(flags); }
    // Toward zero, or Overflow.
    template <class T, detail::IfInteger<T> = 0> explicit operator T() const { return static_cast<T>(value_); }
    explicit operator bool() const { return sign() != 0; }
    explicit operator double() const { return static_cast<double>(value_); }
    int sign() const { return value_.sign(); }

    Decimal &operator+=(const Decimal &other) { return value_ += other.value_, *this; }
    Decimal &operator-=(const Decimal &other) { return value_ -= other.value_, *this; }
    Decimal &operator%=(const Decimal &other) { return value_ %= other.value_, *this; }
    Decimal &operator*=(const Decimal &other) { return update(ap_fixed_mul, other); }
    Decimal &operator/=(const Decimal &other) { return update(ap_fixed_div, other); }
    friend Decimal operator+(Decimal a, const Decimal &b) { return std::move(a += b); }
    friend Decimal operator-(Decimal a, const Decimal &b) { return std::move(a -= b); }
    friend Decimal operator*(Decimal a, const Decimal &b) { return std::move(a *= b); }
    friend Decimal operator/(Decimal a, const Decimal &b) { return std::move(a /= b); }
    friend Decimal operator%(Decimal a, const Decimal &b) { return std::move(a %= b); }
    friend Decimal operator-(Decimal x) { return Decimal(-std::move(x.value_)); }
    APNUM_DETAIL_STEPS(Decimal)
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_FRIEND, const Decimal &, const Decimal &, std::strong_ordering, a.value_.compare(b.value_))

    friend Decimal abs(Decimal x) { return Decimal(apnum::abs(std::move(x.value_))); }
    // To whole numbers, as in <cmath>.
    friend Decimal floor(const Decimal &x) { return x.value_.to_int(Rounding::Floor); }
    friend Decimal ceil(const Decimal &x) { return x.value_.to_int(Rounding::Ceiling); }
    friend Decimal trunc(const Decimal &x) { return x.value_.to_int(Rounding::Down); }
    friend Decimal round(const Decimal &x) { return x.value_.to_int(Rounding::HalfUp); }
    friend Decimal log(const Decimal &x) { return ln(x); }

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
    friend struct std::hash<Decimal>;

    Decimal &update(decltype(ap_fixed_mul) *function, const Decimal &other) {
        detail::into(value_, function, value_.get(), other.value_.get(), Places, static_cast<ap_rounding>(Mode));
        return *this;
    }

    // Has `Places` places, or is zero.
    Fixed value_;
};

#if __cplusplus < 201703L
template <std::int64_t Places, Rounding Mode> constexpr std::int64_t Decimal<Places, Mode>::places;
template <std::int64_t Places, Rounding Mode> constexpr Rounding Decimal<Places, Mode>::mode;
#endif

template <std::int64_t Places, Rounding Mode> std::string to_string(const Decimal<Places, Mode> &x) { return x.to_string(); }

} // namespace apnum

namespace std {

template <int64_t Places, apnum::Rounding Mode> struct hash<apnum::Decimal<Places, Mode>> {
    size_t operator()(const apnum::Decimal<Places, Mode> &x) const { return hash<apnum::Fixed>()(x.value_); }
};

template <int64_t Places, apnum::Rounding Mode>
struct numeric_limits<apnum::Decimal<Places, Mode>> : apnum::detail::UnboundedLimits<apnum::Decimal<Places, Mode>, false, 10> {
    // The last place.
    static apnum::Decimal<Places, Mode> epsilon() { return apnum::Decimal<Places, Mode>(apnum::Fixed(1, Places)); }
};

} // namespace std

#endif
