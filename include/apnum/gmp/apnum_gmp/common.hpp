// What the three classes share.
#ifndef APNUM_GMP_COMMON_HPP
#define APNUM_GMP_COMMON_HPP

#include "../gmp.h"

// Programs rely on what GMP's header brings with it.
#include <algorithm>
#include <cfloat>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

#ifdef __GNUC__
#define APNUM_GMP_SHORT inline __attribute__((__always_inline__))
#else
#define APNUM_GMP_SHORT inline
#endif

// The classes have GMP's names as well as its layout, so they can be passed to a library that was built on it.
// `T` is the C type of the value. `U` is the same, except in an expression of floats.
template <class T, class U> class __gmp_expr;
typedef __gmp_expr<mpz_t, mpz_t> mpz_class;
typedef __gmp_expr<mpq_t, mpq_t> mpq_class;
typedef __gmp_expr<mpf_t, mpf_t> mpf_class;

// Constructors and assignments name each type. A template would leave `{0}` to the one for text.
#define APNUM_GMP_EACH_BUILT_IN(DO)                                                                   \
    DO(signed char) DO(unsigned char) DO(short) DO(unsigned short) DO(int) DO(unsigned) DO(long) \
    DO(unsigned long) DO(long long) DO(unsigned long long) DO(float) DO(double)

namespace apnum_gmp {

template <bool Condition> using If = typename std::enable_if<Condition, int>::type;

template <class T, bool = std::is_integral<T>::value || std::is_enum<T>::value>
struct IsBuiltIn : std::integral_constant<bool, std::is_same<T, float>::value || std::is_same<T, double>::value> {};
template <class T> struct IsBuiltIn<T, true> : std::integral_constant<bool, std::is_convertible<T, std::int64_t>::value && sizeof(T) <= 8> {};

// For an integer of up to 64 bits, an enumerator that converts to one, a float or a double.
template <class T> using IfBuiltIn = If<IsBuiltIn<T>::value>;

// Any built-in integer.
struct Word {
    bool negative;
    mp_limb_t size;

    APNUM_GMP_SHORT int signed_size() const { return negative ? -1 : size != 0; }
    APNUM_GMP_SHORT bool fits_unsigned_long() const { return static_cast<unsigned long>(size) == size; }
};

APNUM_GMP_SHORT Word word(std::int64_t x) { return {x < 0, x < 0 ? 0 - static_cast<mp_limb_t>(x) : static_cast<mp_limb_t>(x)}; }

// Built-in operands come down to these two types.
APNUM_GMP_SHORT double widened(double x) { return x; }
template <class T, If<!std::is_floating_point<T>::value> = 0> APNUM_GMP_SHORT Word widened(T x) {
    return std::is_signed<decltype(+x)>::value ? word(static_cast<std::int64_t>(x)) : Word{false, static_cast<mp_limb_t>(x)};
}

#define APNUM_GMP_AS_ITSELF(Type) \
    inline Type as_built_in(Type x) { return x; }
APNUM_GMP_EACH_BUILT_IN(APNUM_GMP_AS_ITSELF)
#undef APNUM_GMP_AS_ITSELF

// An object that converts to a built-in type, such as a bit of a std::bitset, as one of those two.
template <class Wide> struct Converted {
    template <class T, If<std::is_class<T>::value> = 0, If<std::is_same<Wide, decltype(widened(apnum_gmp::as_built_in(std::declval<const T &>())))>::value> = 0>
    Converted(const T &x) : value(widened(apnum_gmp::as_built_in(x))) {}
    Wide value;
};

// `r` = the result of an operation on any operands, which are first brought to its class.
template <class Operation, class A, class B> APNUM_GMP_SHORT void compute(Operation, mpz_class &r, const A &a, const B &b);
template <class Operation, class A, class B> void compute(Operation, mpq_class &r, const A &a, const B &b);
template <class Operation, class A, class B> void compute(Operation, mpf_class &r, const A &a, const B &b);

// A number as it is, or an expression at its own precision.
template <class T> APNUM_GMP_SHORT const __gmp_expr<T, T> &evaluated(const __gmp_expr<T, T> &x) { return x; }
template <class T, class Step, If<!std::is_same<T, Step>::value> = 0> __gmp_expr<T, T> evaluated(const __gmp_expr<T, Step> &x) { return x; }

template <class Exception, class... Arguments> [[noreturn]] void refuse(Arguments... arguments) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    throw Exception(arguments...);
#else
    static_cast<void>(Exception(arguments...));
    std::abort();
#endif
}

// A size has often just been written. Read in one piece with its neighbours, it would stall the processor.
APNUM_GMP_SHORT void exchange(__mpz_struct &a, __mpz_struct &b) {
    const int size = static_cast<volatile int &>(b._mp_size);
    b._mp_size = a._mp_size, a._mp_size = size;
    std::swap(a._mp_alloc, b._mp_alloc), std::swap(a._mp_d, b._mp_d);
}

inline void exchange(__mpq_struct &a, __mpq_struct &b) { exchange(a._mp_num, b._mp_num), exchange(a._mp_den, b._mp_den); }
inline void exchange(__mpf_struct &a, __mpf_struct &b) { std::swap(a, b); }

// Takes over what a `get_str` function has allocated.
inline std::string adopted(char *text) {
    struct Owner {
        char *block;
        ~Owner() {
            void (*release)(void *, std::size_t);
            mp_get_memory_functions(nullptr, nullptr, &release);
            release(block, std::strlen(block) + 1);
        }
    };
    if (!text) refuse<std::invalid_argument>("there is no such base");
    return Owner{text}.block;
}

template <class Number> struct Limits : std::numeric_limits<Limits<Number> *> {
    static constexpr bool is_specialized = true, is_signed = true;
    static constexpr bool is_integer = std::is_same<Number, mpz_class>::value, is_exact = !std::is_same<Number, mpf_class>::value;
    static constexpr int radix = 2;
    static constexpr std::float_round_style round_style = is_exact ? std::round_toward_zero : std::round_indeterminate;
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
template <> struct numeric_limits<mpz_class> : apnum_gmp::Limits<mpz_class> {};
template <> struct numeric_limits<mpq_class> : apnum_gmp::Limits<mpq_class> {};
template <> struct numeric_limits<mpf_class> : apnum_gmp::Limits<mpf_class> {};
} // namespace std

// The members below are the same in each class.

#define APNUM_GMP_COMPOUND_CONVERTED(op, Operation, Type)                                    \
    template <class = void> __gmp_expr &operator op(apnum_gmp::Converted<Type> x) {          \
        return apnum_gmp::compute(apnum_gmp::Operation(), *this, *this, x.value), *this;     \
    }

#define APNUM_GMP_COMPOUND(op, Operation)                                                              \
    APNUM_GMP_COMPOUND_CONVERTED(op, Operation, apnum_gmp::Word)                                       \
    APNUM_GMP_COMPOUND_CONVERTED(op, Operation, double)                                                \
    template <class T, class U> APNUM_GMP_SHORT __gmp_expr &operator op(const __gmp_expr<T, U> &x) {   \
        return apnum_gmp::compute(apnum_gmp::Operation(), *this, *this, x), *this;                     \
    }                                                                                                  \
    template <class T, apnum_gmp::IfBuiltIn<T> = 0> APNUM_GMP_SHORT __gmp_expr &operator op(T x) {     \
        return apnum_gmp::compute(apnum_gmp::Operation(), *this, *this, apnum_gmp::widened(x)), *this; \
    }

#define APNUM_GMP_COMMON_MEMBERS                                                                           \
    APNUM_GMP_COMPOUND(+=, Sum)                                                                            \
    APNUM_GMP_COMPOUND(-=, Difference)                                                                     \
    APNUM_GMP_COMPOUND(*=, Product)                                                                        \
    APNUM_GMP_COMPOUND(/=, Quotient)                                                                       \
    __gmp_expr &operator<<=(mp_bitcnt_t count) { return apnum_gmp::ShiftLeft{count}(raw(), raw()), *this; }  \
    __gmp_expr &operator>>=(mp_bitcnt_t count) { return apnum_gmp::ShiftRight{count}(raw(), raw()), *this; } \
    __gmp_expr operator++(int) {                                                                           \
        __gmp_expr before(*this);                                                                          \
        ++*this;                                                                                           \
        return before;                                                                                     \
    }                                                                                                      \
    __gmp_expr operator--(int) {                                                                           \
        __gmp_expr before(*this);                                                                          \
        --*this;                                                                                           \
        return before;                                                                                     \
    }                                                                                                      \
    __gmp_expr &operator=(const char *text) { return parse(text, 0), *this; }                              \
    __gmp_expr &operator=(const std::string &text) { return *this = text.c_str(); }                        \
    APNUM_GMP_SHORT __gmp_expr &operator=(__gmp_expr &&other) noexcept { return swap(other), *this; }      \
    APNUM_GMP_SHORT void swap(__gmp_expr &other) noexcept { apnum_gmp::exchange(*raw(), *other.raw()); }   \
    int set_str(const std::string &text, int base) { return set_str(text.c_str(), base); }

#define APNUM_GMP_RANGE_MEMBERS(prefix)                                      \
    long get_si() const { return prefix##_get_si(raw()); }                   \
    unsigned long get_ui() const { return prefix##_get_ui(raw()); }          \
    bool fits_sint_p() const { return prefix##_fits_sint_p(raw()) != 0; }     \
    bool fits_uint_p() const { return prefix##_fits_uint_p(raw()) != 0; }     \
    bool fits_sshort_p() const { return prefix##_fits_sshort_p(raw()) != 0; } \
    bool fits_ushort_p() const { return prefix##_fits_ushort_p(raw()) != 0; } \
    bool fits_slong_p() const { return prefix##_fits_slong_p(raw()) != 0; }   \
    bool fits_ulong_p() const { return prefix##_fits_ulong_p(raw()) != 0; }

#endif
