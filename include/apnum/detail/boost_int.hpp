// Int as a back end of Boost.Multiprecision, with the conventions and the exceptions of `cpp_int`.
#ifndef APNUM_DETAIL_BOOST_INT_HPP
#define APNUM_DETAIL_BOOST_INT_HPP

#include "../int.hpp"

#include <boost/multiprecision/cpp_int.hpp>

namespace apnum {
namespace boost_backend {

struct Backend;

} // namespace boost_backend
} // namespace apnum

namespace boost {
namespace multiprecision {

template <> struct number_category<apnum::boost_backend::Backend> : number_category<cpp_int_backend<>> {};
template <> struct expression_template_default<apnum::boost_backend::Backend> : std::integral_constant<expression_template_option, et_off> {};

} // namespace multiprecision
} // namespace boost

namespace apnum {

using boost_int = boost::multiprecision::number<boost_backend::Backend>;

// Boost finds these functions by their arguments.
namespace boost_backend {

struct Backend {
    using signed_types = boost::multiprecision::cpp_int_backend<>::signed_types;
    using unsigned_types = boost::multiprecision::cpp_int_backend<>::unsigned_types;
    using float_types = boost::multiprecision::cpp_int_backend<>::float_types;

    Int value;

    Backend() = default;
    // From `cpp_int`, and from its kin of fixed width.
    template <class Other, class = decltype(std::declval<const Other &>().limbs())> Backend(const Other &x)
        : value(detail::result<Int>(ap_int_set_bytes, reinterpret_cast<const std::uint8_t *>(x.limbs()), x.size() * sizeof *x.limbs(), 0u)) {
        if (x.sign()) negate();
    }

    template <class T, detail::IfInteger<T> = 0> APNUM_DETAIL_INLINE Backend &operator=(T x) { return value = x, *this; }
    template <class T, detail::IfFloat<T> = 0> Backend &operator=(T x) {
        if (!std::isfinite(x)) throw std::runtime_error("Cannot convert a non-finite number to an integer.");
        return value = Int(x), *this;
    }
    Backend &operator=(const char *text) try {
        const bool is_negative = *text == '-';
        const char *digits = text + is_negative;
        const int base = digits[0] != '0' ? 10 : digits[1] == 'x' || digits[1] == 'X' ? 16 : 8;
        digits += base == 16 ? 2 : 0;
        if (*digits == '-' || (*digits == '+' && digits != text)) throw InvalidDigit(0);
        Int size = *digits ? Int(digits, base, Parse::Strict) : Int();
        return value = is_negative ? -std::move(size) : std::move(size), *this;
    } catch (const InvalidDigit &) {
        throw std::runtime_error("Unexpected character encountered in input.");
    }

    std::string str(std::streamsize, std::ios_base::fmtflags flags) const {
        const bool is_upper = (flags & std::ios_base::uppercase) != 0, shows_base = (flags & std::ios_base::showbase) != 0;
        if (!(flags & (std::ios_base::oct | std::ios_base::hex))) return value.to_string(flags & std::ios_base::showpos ? Format::Plus : Format::Plain);
        if (value < 0) throw std::runtime_error("Base 8 or 16 printing of negative numbers is not supported.");
        if (flags & std::ios_base::hex) return (!shows_base ? "" : is_upper ? "0X" : "0x") + value.to_string(16, is_upper ? Format::Upper : Format::Plain);
        return (shows_base ? "0" : "") + value.to_string(8);
    }

    void swap(Backend &other) noexcept { value.swap(other.value); }
    void negate() { value = -std::move(value); }
    APNUM_DETAIL_INLINE int compare(const Backend &other) const { return value.compare(other.value); }
    template <class T, detail::IfInteger<T> = 0> APNUM_DETAIL_INLINE int compare(T other) const { return value.compare(other); }
    template <class T, detail::IfFloat<T> = 0> int compare(T other) const { return value.compare((Backend() = other).value); }
};

template <class T> using IfOperand = detail::If<detail::is_integer<T>() || std::is_same<T, Backend>::value>;

APNUM_DETAIL_INLINE const Int &value_of(const Backend &x) { return x.value; }
template <class T, detail::IfInteger<T> = 0> APNUM_DETAIL_INLINE Int value_of(T x) { return x; }

APNUM_DETAIL_INLINE const Int &divisor(const Int &x) { return x ? x : throw std::overflow_error("Division by zero."); }

// Boost has changed which exception this is.
inline const Int &positive(const Int &x) {
    if (x <= 0) boost::multiprecision::lsb(boost::multiprecision::cpp_int(x.sign()));
    return x;
}

#define APNUM_DETAIL_DEFINE(name, op, checked)                                                     \
    template <class B, IfOperand<B> = 0> APNUM_DETAIL_INLINE void name(Backend &r, const B &b) { r.value op##= checked(value_of(b)); } \
    template <class A, class B, IfOperand<A> = 0, IfOperand<B> = 0> APNUM_DETAIL_INLINE void name(Backend &r, const A &a, const B &b) { \
        r.value = value_of(a) op checked(value_of(b));                                             \
    }
APNUM_DETAIL_DEFINE(eval_add, +, )
APNUM_DETAIL_DEFINE(eval_subtract, -, )
APNUM_DETAIL_DEFINE(eval_multiply, *, )
APNUM_DETAIL_DEFINE(eval_divide, /, divisor)
APNUM_DETAIL_DEFINE(eval_modulus, %, divisor)
APNUM_DETAIL_DEFINE(eval_bitwise_and, &, )
APNUM_DETAIL_DEFINE(eval_bitwise_or, |, )
APNUM_DETAIL_DEFINE(eval_bitwise_xor, ^, )
APNUM_DETAIL_DEFINE(eval_left_shift, <<, )
APNUM_DETAIL_DEFINE(eval_right_shift, >>, )
#undef APNUM_DETAIL_DEFINE

APNUM_DETAIL_INLINE bool eval_is_zero(const Backend &x) { return !x.value; }
APNUM_DETAIL_INLINE int eval_get_sign(const Backend &x) { return x.value.sign(); }
inline void eval_complement(Backend &r, const Backend &x) { r.value = ~x.value; }
inline void eval_abs(Backend &r, const Backend &x) { r.value = abs(x.value); }
inline std::size_t hash_value(const Backend &x) { return std::hash<Int>()(x.value); }

inline void eval_gcd(Backend &r, const Backend &a, const Backend &b) { r.value = gcd(a.value, b.value); }
inline void eval_lcm(Backend &r, const Backend &a, const Backend &b) { r.value = lcm(a.value, b.value); }

inline void eval_qr(const Backend &a, const Backend &b, Backend &quotient, Backend &remainder) {
    Division both = div_rem(a.value, divisor(b.value));
    quotient.value = std::move(both.quotient), remainder.value = std::move(both.remainder);
}

template <class T, detail::IfInteger<T> = 0> T eval_integer_modulus(const Backend &x, T m) { return abs(x.value % divisor(m)).template to<T>(); }

inline void eval_integer_sqrt(Backend &root, Backend &remainder, const Backend &x) {
    Int whole = x.value ? sqrt(positive(x.value)) : Int();
    remainder.value = x.value - whole * whole, root.value = std::move(whole);
}

// The result has the sign that `%` would give it.
inline Int signed_power(const Int &x, const Int &exponent, const Int &m) {
    if (exponent < 0) throw std::runtime_error("powm requires a positive exponent.");
    Int size = mod_pow(abs(x), exponent, divisor(m));
    return x < 0 && test_bit(exponent, 0) ? -std::move(size) : std::move(size);
}
#define APNUM_DETAIL_DEFINE(Exponent, Modulus)                                                     \
    void eval_powm(Backend &r, const Backend &x, Exponent exponent, Modulus m) { r.value = signed_power(x.value, value_of(exponent), value_of(m)); }
inline APNUM_DETAIL_DEFINE(const Backend &, const Backend &)
template <class E, detail::IfInteger<E> = 0> APNUM_DETAIL_DEFINE(E, const Backend &)
template <class M, detail::IfInteger<M> = 0> APNUM_DETAIL_DEFINE(const Backend &, M)
template <class E, class M, detail::IfInteger<E> = 0, detail::IfInteger<M> = 0> APNUM_DETAIL_DEFINE(E, M)
#undef APNUM_DETAIL_DEFINE

// Bits are those of the absolute value.
using Index = decltype(boost::multiprecision::lsb(boost::multiprecision::cpp_int()));
inline Index eval_lsb(const Backend &x) { return Int(trailing_zeros(positive(x.value))).to<Index>(); }
inline Index eval_msb(const Backend &x) { return Int(positive(x.value).bit_length() - 1).to<Index>(); }
inline bool eval_bit_test(const Backend &x, Index index) { return x.value < 0 ? test_bit(-x.value, index) : test_bit(x.value, index); }
inline void put_bit(Backend &x, Index index, bool bit) {
    if (x.value < 0) x.negate(), set_bit(x.value, index, bit), x.negate();
    else set_bit(x.value, index, bit);
}
inline void eval_bit_set(Backend &x, Index index) { put_bit(x, index, true); }
inline void eval_bit_unset(Backend &x, Index index) { put_bit(x, index, false); }
inline void eval_bit_flip(Backend &x, Index index) { put_bit(x, index, !eval_bit_test(x, index)); }

// What does not fit gives the nearest value of a signed type, and the low bits of an unsigned one.
template <class T, detail::IfInteger<T> = 0> void eval_convert_to(T *r, const Backend &x) {
    if (x.value.fits<T>()) return void(*r = x.value.to<T>());
    if (x.value < 0 && !detail::is_signed<T>()) throw std::range_error("Attempt to assign a negative value to an unsigned type.");
    const Int end = Int(1) << (8 * sizeof(T) - detail::is_signed<T>());
    *r = (!detail::is_signed<T>() ? x.value % end : x.value < 0 ? -end : end - 1).template to<T>();
}

template <class T, detail::IfFloat<T> = 0> void eval_convert_to(T *r, const Backend &x) try {
    *r = static_cast<T>(x.value);
} catch (const Overflow &) {
    *r = static_cast<T>(x.value.sign()) * std::numeric_limits<T>::infinity();
}

} // namespace boost_backend
} // namespace apnum

// Boost has these two only for its own type.
namespace boost {
namespace multiprecision {

template <class Iterator> apnum::boost_int &import_bits(apnum::boost_int &x, Iterator first, Iterator last, apnum::boost_backend::Index chunk_bits = 0, bool highest_first = true) {
    cpp_int own;
    return x = import_bits(own, first, last, chunk_bits, highest_first);
}

template <class Iterator> Iterator export_bits(const apnum::boost_int &x, Iterator out, apnum::boost_backend::Index chunk_bits, bool highest_first = true) {
    return export_bits(cpp_int("0x" + abs(x.backend().value).to_string(16)), out, chunk_bits, highest_first);
}

} // namespace multiprecision
} // namespace boost

namespace std {

template <> class numeric_limits<apnum::boost_int> : public numeric_limits<boost::multiprecision::cpp_int> {
public:
#define APNUM_DETAIL_DEFINE(name) static apnum::boost_int(name)() { return {}; }
    APNUM_DETAIL_DEFINE(min) APNUM_DETAIL_DEFINE(max) APNUM_DETAIL_DEFINE(lowest) APNUM_DETAIL_DEFINE(epsilon) APNUM_DETAIL_DEFINE(round_error)
    APNUM_DETAIL_DEFINE(infinity) APNUM_DETAIL_DEFINE(quiet_NaN) APNUM_DETAIL_DEFINE(signaling_NaN) APNUM_DETAIL_DEFINE(denorm_min)
#undef APNUM_DETAIL_DEFINE
};

} // namespace std

#endif
