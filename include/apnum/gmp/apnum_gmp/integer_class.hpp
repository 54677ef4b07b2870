// mpz_class. Its operators give values, where GMP's give expressions; a temporary takes a spare handle.
#ifndef APNUM_GMP_INTEGER_CLASS_HPP
#define APNUM_GMP_INTEGER_CLASS_HPP

#include "../../detail/compiler.hpp"
#include "../gmp.h"

// Programs rely on what GMP's header brings with it.
#include <algorithm>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

class mpq_class;

namespace apnum_gmp {

template <bool Condition> using If = typename std::enable_if<Condition, int>::type;

// A built-in integer of up to 64 bits, an enumerator that converts to one, a float or a double.
template <class T, class Plain = typename std::decay<T>::type> constexpr bool is_built_in() {
    return std::is_same<Plain, float>::value || std::is_same<Plain, double>::value ||
           ((std::is_integral<Plain>::value || std::is_enum<Plain>::value) && std::is_convertible<Plain, std::int64_t>::value &&
            sizeof(typename std::conditional<std::is_scalar<Plain>::value, Plain, char>::type) <= 8);
}

// The one of three types that holds its every value.
template <class T>
using Widened = typename std::conditional<
    std::is_floating_point<T>::value, double,
    typename std::conditional<std::is_unsigned<decltype(+std::declval<T>())>::value, std::uint64_t, std::int64_t>::type>::type;

template <class T> Widened<T> widened(T value) { return static_cast<Widened<T>>(value); }

inline void set(ap_int *r, std::int64_t value) { ap_gmp_check(ap_int_set_i64(r, value)); }
inline void set(ap_int *r, std::uint64_t value) { ap_gmp_check(ap_int_set_u64(r, value)); }
inline void set(ap_int *r, double value) { ap_gmp_check(ap_int_set_f64(r, value)); }

template <class Exception, class... Arguments> [[noreturn]] void refuse(ap_status status, Arguments... arguments) {
#if APNUM_DETAIL_EXCEPTIONS
    static_cast<void>(status);
    throw Exception(arguments...);
#else
    ap_gmp_fail((static_cast<void>(sizeof...(arguments)), status));
#endif
}

// `print` appends to a buffer.
template <class Number> std::string printed(int (*print)(ap_gmp_buffer *, Number, int), Number x, int base) {
    Text text;
    if (!print(&text, x, base)) refuse<std::invalid_argument>(AP_ERR_INVALID_ARGUMENT, "there is no such base");
    return std::string(text.start, text.length);
}

} // namespace apnum_gmp

class mpz_class {
public:
    APNUM_DETAIL_INLINE mpz_class() noexcept { mpz_init(value_); }
    mpz_class(const mpz_class &other) : mpz_class() { *this = other; }
    APNUM_DETAIL_INLINE mpz_class(mpz_class &&other) noexcept : mpz_class() { swap(other); }
    template <class T, apnum_gmp::If<apnum_gmp::is_built_in<T>()> = 0> mpz_class(T value) : mpz_class() { *this = value; }
    explicit mpz_class(const char *text, int base = 0) : mpz_class() { parse(text, base); }
    explicit mpz_class(const std::string &text, int base = 0) : mpz_class(text.c_str(), base) {}
    explicit mpz_class(mpz_srcptr other) : mpz_class() { mpz_set(value_, other); }
    // Toward zero.
    explicit mpz_class(const mpq_class &other);
    APNUM_DETAIL_INLINE ~mpz_class() {
        if (value_->handle) ap_int_free(value_->handle);
    }

    mpz_class &operator=(const mpz_class &other) {
        if (value_->handle != other.value_->handle) ap_gmp_check(ap_int_set(destination(), ap_gmp_in(other.value_)));
        return *this;
    }
    APNUM_DETAIL_INLINE mpz_class &operator=(mpz_class &&other) noexcept { return swap(other), *this; }
    template <class T, apnum_gmp::If<apnum_gmp::is_built_in<T>()> = 0> mpz_class &operator=(T value) {
        const auto wide = apnum_gmp::widened(value);
        if (value_->handle || !(wide >= 0 && wide <= 0)) apnum_gmp::set(destination(), wide);
        return *this;
    }
    mpz_class &operator=(const char *text) { return parse(text, 0), *this; }
    mpz_class &operator=(const std::string &text) { return *this = text.c_str(); }
    mpz_class &operator=(const mpq_class &other);

    APNUM_DETAIL_INLINE void swap(mpz_class &other) noexcept { std::swap(value_->handle, other.value_->handle); }

    APNUM_DETAIL_INLINE mpz_ptr get_mpz_t() { return value_; }
    APNUM_DETAIL_INLINE mpz_srcptr get_mpz_t() const { return value_; }

    int set_str(const char *text, int base) { return mpz_set_str(value_, text, base); }
    int set_str(const std::string &text, int base) { return set_str(text.c_str(), base); }
    std::string get_str(int base = 10) const { return apnum_gmp::printed<mpz_srcptr>(ap_gmp_print, value_, base); }

    long get_si() const { return mpz_get_si(value_); }
    unsigned long get_ui() const { return mpz_get_ui(value_); }
    double get_d() const { return mpz_get_d(value_); }
    explicit operator bool() const { return mpz_sgn(value_) != 0; }

    bool fits_sint_p() const { return mpz_fits_sint_p(value_) != 0; }
    bool fits_uint_p() const { return mpz_fits_uint_p(value_) != 0; }
    bool fits_sshort_p() const { return mpz_fits_sshort_p(value_) != 0; }
    bool fits_ushort_p() const { return mpz_fits_ushort_p(value_) != 0; }
    bool fits_slong_p() const { return mpz_fits_slong_p(value_) != 0; }
    bool fits_ulong_p() const { return mpz_fits_ulong_p(value_) != 0; }

    // A negative `n` throws std::domain_error, and one beyond an unsigned long std::bad_alloc.
    static mpz_class factorial(const mpz_class &n) { return term(mpz_fac_ui, n); }
    static mpz_class primorial(const mpz_class &n) { return term(mpz_primorial_ui, n); }

    // It goes on below zero, with alternating signs.
    static mpz_class fibonacci(const mpz_class &n) {
        mpz_class value(n);
        mpz_abs(value.value_, value.value_);
        value = term(mpz_fib_ui, value);
        if (mpz_sgn(n.value_) < 0 && mpz_even_p(n.value_)) mpz_neg(value.value_, value.value_);
        return value;
    }

    mpz_class &operator++() { return mpz_add_ui(value_, value_, 1), *this; }
    mpz_class &operator--() { return mpz_sub_ui(value_, value_, 1), *this; }
    mpz_class operator++(int) {
        mpz_class before(*this);
        ++*this;
        return before;
    }
    mpz_class operator--(int) {
        mpz_class before(*this);
        --*this;
        return before;
    }

private:
    APNUM_DETAIL_INLINE ap_int *destination() {
        if (!value_->handle) value_->handle = static_cast<ap_int *>(ap_gmp_required(ap_int_new()));
        return value_->handle;
    }

    void parse(const char *text, int base) {
        if (set_str(text, base) != 0) apnum_gmp::refuse<std::invalid_argument>(AP_ERR_INVALID_DIGIT, "mpz_set_str");
    }

    static mpz_class term(void (*sequence)(mpz_ptr, unsigned long), const mpz_class &n) {
        if (mpz_sgn(n.value_) < 0) apnum_gmp::refuse<std::domain_error>(AP_ERR_DOMAIN, "the argument is negative");
        if (!n.fits_ulong_p()) apnum_gmp::refuse<std::bad_alloc>(AP_ERR_TOO_LARGE);
        mpz_class value;
        sequence(value.value_, n.get_ui());
        return value;
    }

    mpz_t value_;
};

inline void swap(mpz_class &a, mpz_class &b) noexcept { a.swap(b); }
inline std::ostream &operator<<(std::ostream &out, const mpz_class &x) { return out << x.get_mpz_t(); }
inline std::istream &operator>>(std::istream &in, mpz_class &x) { return in >> x.get_mpz_t(); }
inline mpz_class operator""_mpz(const char *digits) { return mpz_class(digits); }

namespace apnum_gmp {

template <class Number, bool IsInteger> struct Limits : std::numeric_limits<Limits<Number, IsInteger> *> {
    static constexpr bool is_specialized = true, is_signed = true, is_exact = true, is_integer = IsInteger;
    static constexpr int radix = 2;
    static Number(min)() { return {}; }
    static Number(max)() { return {}; }
    static Number lowest() { return {}; }
    static Number epsilon() { return {}; }
    static Number round_error() { return {}; }
    static Number infinity() { return {}; }
    static Number quiet_NaN() { return {}; }
    static Number signaling_NaN() { return {}; }
    static Number denorm_min() { return {}; }
};

} // namespace apnum_gmp

namespace std {
template <> struct numeric_limits<mpz_class> : apnum_gmp::Limits<mpz_class, true> {};
} // namespace std

#endif
