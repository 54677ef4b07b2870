// Int: an integer of any size that behaves as a built-in one does, without overflowing.
#ifndef APNUM_INT_HPP
#define APNUM_INT_HPP

#include "handle.hpp"

#include <functional>
#include <limits>

namespace apnum {

class Int : public detail::Owner<ap_int, ap_int_new, ap_int_free, ap_int_set> {
    template <class T> using IfWord = detail::If<detail::is_word<T>()>;

public:
    Int() noexcept {}
    template <class T, detail::IfInteger<T> = 0> Int(T value) { *this = value; }
    // Toward zero.
    template <class T, detail::IfFloat<T> = 0> explicit Int(T value) { check(ap_int_set_f64(handle(), value)); }
    // Base 0 reads a 0x, 0o or 0b prefix. `flags` are AP_PARSE_ values.
    explicit Int(detail::Text text, unsigned base = 10, std::uint32_t flags = 0) {
        std::size_t offset = 0;
        const ap_status status = ap_int_parse(handle(), text.data, text.size, base, flags, &offset);
        check(status, offset);
    }

    // Takes ownership of a handle from the C interface.
    static Int adopt(ap_int *raw) noexcept {
        Int value;
        value.raw_ = raw;
        return value;
    }

    template <class T, detail::IfInteger<T> = 0> Int &operator=(T value) {
        if (detail::is_word<T>()) return detail::into(*this, ap_int_set_i64, static_cast<std::int64_t>(value));
        return detail::into(*this, ap_int_set_bytes, reinterpret_cast<const std::uint8_t *>(&value), sizeof value, byte_flags<T>());
    }

    // The value as a built-in integer, or Overflow.
    template <class T, detail::IfInteger<T> = 0> T to() const {
        if (!fits<T>()) throw Overflow();
        T value;
        check(ap_int_to_bytes(get(), byte_flags<T>(), reinterpret_cast<std::uint8_t *>(&value), sizeof value, nullptr));
        return value;
    }
    template <class T, detail::IfInteger<T> = 0> bool fits() const {
        return compare(std::numeric_limits<T>::min()) >= 0 && compare(std::numeric_limits<T>::max()) <= 0;
    }
    template <class T, detail::IfInteger<T> = 0> explicit operator T() const { return to<T>(); }
    explicit operator bool() const { return sign() != 0; }
    // The nearest double, or Overflow.
    explicit operator double() const { return detail::query<double>(ap_int_to_f64, get()); }

    // `flags` are AP_FORMAT_ values.
    std::string to_string(unsigned base = 10, std::uint32_t flags = 0) const {
        return detail::formatted([&](char *buffer, std::size_t size, std::size_t *needed) {
            return ap_int_format(get(), base, flags, buffer, size, needed);
        });
    }

    int sign() const { return raw_ ? detail::query<std::int32_t>(ap_int_sign, raw_) : 0; }
    std::uint64_t digits() const { return detail::query<std::uint64_t>(ap_int_digits, get()); }
    std::uint64_t bit_length() const { return detail::query<std::uint64_t>(ap_int_bit_length, get()); }
    // -1, 0 or 1.
    int compare(const Int &other) const { return detail::query<std::int32_t>(ap_int_cmp, get(), other.get()); }
    template <class T, IfWord<T> = 0> int compare(T other) const {
        return detail::query<std::int32_t>(ap_int_cmp_i64, get(), static_cast<std::int64_t>(other));
    }

    APNUM_DETAIL_OPERATOR(Int, +, ap_int_add)
    APNUM_DETAIL_OPERATOR(Int, -, ap_int_sub)
    APNUM_DETAIL_OPERATOR(Int, *, ap_int_mul)
    APNUM_DETAIL_OPERATOR(Int, /, ap_int_div)
    APNUM_DETAIL_OPERATOR(Int, %, ap_int_rem)
    APNUM_DETAIL_OPERATOR(Int, &, ap_int_and)
    APNUM_DETAIL_OPERATOR(Int, |, ap_int_or)
    APNUM_DETAIL_OPERATOR(Int, ^, ap_int_xor)
    APNUM_DETAIL_OPERATOR(Int, <<, shift_left)
    APNUM_DETAIL_OPERATOR(Int, >>, shift_right)
    APNUM_DETAIL_STEPS(Int)
    friend Int operator-(Int x) { return detail::into(std::move(x), ap_int_neg, x.get()); }
    friend Int operator~(Int x) { return detail::into(std::move(x), ap_int_not, x.get()); }

    // These spare a built-in operand its handle.
    template <class T, IfWord<T> = 0> Int &operator+=(T other) {
        return detail::into(*this, ap_int_add_i64, get(), static_cast<std::int64_t>(other));
    }
    template <class T, IfWord<T> = 0> Int &operator-=(T other) {
        const std::int64_t word = other;
        return word == INT64_MIN ? *this -= Int(word) : *this += -word;
    }
    template <class T, IfWord<T> = 0> Int &operator*=(T other) {
        return detail::into(*this, ap_int_mul_i64, get(), static_cast<std::int64_t>(other));
    }
    template <class T, IfWord<T> = 0> Int &operator/=(T other) {
        return detail::into(*this, ap_int_div_i64, nullptr, get(), static_cast<std::int64_t>(other));
    }

#define APNUM_DETAIL_WORD_FRIEND() template <class T, IfWord<T> = 0> friend
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_FRIEND, const Int &, const Int &, std::strong_ordering, a.compare(b))
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_WORD_FRIEND, const Int &, T, std::strong_ordering, a.compare(b))
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_WORD_FRIEND, T, const Int &, std::strong_ordering, -b.compare(a))
#undef APNUM_DETAIL_WORD_FRIEND

    friend void swap(Int &a, Int &b) noexcept { a.swap(b); }

private:
    // The library runs on little-endian machines only.
    template <class T> static std::uint32_t byte_flags() { return std::is_signed<T>::value ? AP_BYTES_SIGNED : 0; }

    // A count beyond 64 bits has the effect of the largest one. A negative count is refused.
    static ap_status shift(decltype(ap_int_shl) *function, ap_int *r, const ap_int *x, const ap_int *count) {
        std::uint64_t bits = UINT64_MAX;
        const bool is_negative = ap_int_to_u64(count, &bits) != AP_OK && detail::query<std::int32_t>(ap_int_sign, count) < 0;
        return is_negative ? AP_ERR_INVALID_ARGUMENT : function(r, x, bits);
    }
    static ap_status shift_left(ap_int *r, const ap_int *x, const ap_int *count) { return shift(ap_int_shl, r, x, count); }
    static ap_status shift_right(ap_int *r, const ap_int *x, const ap_int *count) { return shift(ap_int_shr, r, x, count); }
};

namespace detail {

// An argument that counts something. A negative one throws, where a cast would make it huge.
struct Count {
    std::uint64_t value;

    Count(const Int &count) : value(count.sign() < 0 ? throw DomainError() : count.to<std::uint64_t>()) {}
    template <class T, IfInteger<T> = 0> Count(T count) : Count(Int(count)) {}
};

} // namespace detail

inline std::string to_string(const Int &x) { return x.to_string(); }
inline Int abs(Int x) { return detail::into(std::move(x), ap_int_abs, x.get()); }
inline Int sqrt(const Int &x) { return detail::into(Int(), ap_int_sqrt, x.get()); }
inline Int root(const Int &x, detail::Count degree) { return detail::into(Int(), ap_int_root, x.get(), degree.value); }
inline Int pow(const Int &x, detail::Count exponent) { return detail::into(Int(), ap_int_pow, x.get(), exponent.value); }
inline Int gcd(const Int &a, const Int &b) { return detail::into(Int(), ap_int_gcd, a.get(), b.get()); }
inline Int lcm(const Int &a, const Int &b) { return detail::into(Int(), ap_int_lcm, a.get(), b.get()); }
// From 0 up to |m|, as are the next two.
inline Int mod(const Int &a, const Int &m) { return detail::into(Int(), ap_int_mod, a.get(), m.get()); }
inline Int mod_inverse(const Int &x, const Int &m) { return detail::into(Int(), ap_int_mod_inverse, x.get(), m.get()); }
inline Int mod_pow(const Int &x, const Int &exponent, const Int &m) {
    return detail::into(Int(), ap_int_mod_pow, x.get(), exponent.get(), m.get());
}
inline Int factorial(detail::Count n) { return detail::into(Int(), ap_int_factorial, n.value); }
inline Int binomial(detail::Count n, detail::Count k) { return detail::into(Int(), ap_int_binomial, n.value, k.value); }
inline Int fibonacci(detail::Count n) { return detail::into(Int(), ap_int_fibonacci, n.value); }
inline bool is_probable_prime(const Int &x) { return detail::query<std::int32_t>(ap_int_is_probable_prime, x.get()) != 0; }
inline Int next_prime(const Int &x) { return detail::into(Int(), ap_int_next_prime, x.get()); }
// Positive, with exactly that many digits. Advances `state`. Not for secrets.
inline Int random_digits(detail::Count digits, std::uint64_t &state) {
    return detail::into(Int(), ap_int_random_digits, digits.value, &state);
}

struct Division {
    Int quotient, remainder;
};

inline Division div_rem(const Int &a, const Int &b, Rounding mode = Rounding::Down) {
    Division result;
    check(ap_int_div_rem(result.quotient.handle(), result.remainder.handle(), a.get(), b.get(), static_cast<ap_rounding>(mode)));
    return result;
}

// gcd = s * a + t * b.
struct Bezout {
    Int gcd, s, t;
};

inline Bezout gcd_ext(const Int &a, const Int &b) {
    Bezout result;
    check(ap_int_gcd_ext(result.gcd.handle(), result.s.handle(), result.t.handle(), a.get(), b.get()));
    return result;
}

namespace detail {

// The members of std::numeric_limits for a type without bounds.
template <class T, bool Integer, int Radix> struct UnboundedLimits : std::numeric_limits<int> {
    static constexpr bool is_integer = Integer, is_bounded = false, is_modulo = false, traps = true;
    static constexpr int radix = Radix, digits = std::numeric_limits<int>::max(), digits10 = digits;

    static T min() { return T(); }
    static T max() { return T(); }
    static T lowest() { return T(); }
    static T epsilon() { return T(); }
    static T round_error() { return T(); }
    static T infinity() { return T(); }
    static T quiet_NaN() { return T(); }
    static T signaling_NaN() { return T(); }
    static T denorm_min() { return T(); }
};

} // namespace detail
} // namespace apnum

namespace std {

template <> struct hash<apnum::Int> {
    size_t operator()(const apnum::Int &x) const { return apnum::detail::query<uint64_t>(ap_int_hash, x.get()); }
};

template <> struct numeric_limits<apnum::Int> : apnum::detail::UnboundedLimits<apnum::Int, true, 2> {};

} // namespace std

#endif
