// libgmpxx: the members of std::numeric_limits, whose addresses a program that was compiled on GMP's headers may take.
#include <gmp.h>
#include <limits>

template <class, class> class __gmp_expr;

#define EACH_LIMIT(DO, T, whole, exact)                                                                                         \
    DO(T, bool, is_specialized, true) DO(T, bool, is_signed, true) DO(T, bool, is_integer, whole) DO(T, bool, is_exact, exact)  \
    DO(T, bool, is_bounded, false) DO(T, bool, is_modulo, false) DO(T, bool, is_iec559, false) DO(T, bool, traps, false)        \
    DO(T, bool, has_infinity, false) DO(T, bool, has_quiet_NaN, false) DO(T, bool, has_signaling_NaN, false)                    \
    DO(T, bool, has_denorm_loss, false) DO(T, bool, tinyness_before, false) DO(T, int, has_denorm, 0) \
    DO(T, int, round_style, exact ? 0 : -1) \
    DO(T, int, radix, 2) DO(T, int, digits, 0) DO(T, int, digits10, 0) DO(T, int, max_digits10, 0) DO(T, int, min_exponent, 0)  \
    DO(T, int, min_exponent10, 0) DO(T, int, max_exponent, 0) DO(T, int, max_exponent10, 0)
#define DECLARE(T, Type, name, value) static const Type name;
#define DEFINE(T, Type, name, value) const Type numeric_limits<__gmp_expr<T, T>>::name = value;
#define LIMITS(T, whole, exact)                                                                    \
    template <> struct numeric_limits<__gmp_expr<T, T>> { EACH_LIMIT(DECLARE, T, whole, exact) }; \
    EACH_LIMIT(DEFINE, T, whole, exact)

namespace std {
LIMITS(mpz_t, true, true)
LIMITS(mpq_t, false, true)
LIMITS(mpf_t, false, false)
} // namespace std
