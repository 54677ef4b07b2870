// Each operation, on the C types that it has a meaning for.
#ifndef APNUM_GMP_OPERATIONS_HPP
#define APNUM_GMP_OPERATIONS_HPP

#include "common.hpp"

namespace apnum_gmp {

// A word as an operand of the C functions. It points into itself, so it is never copied.
class WordView {
public:
    APNUM_GMP_SHORT explicit WordView(Word x) : limb_(x.size), value_{0, x.signed_size(), &limb_} {}
    WordView(const WordView &) = delete;
    APNUM_GMP_SHORT operator mpz_srcptr() const { return &value_; }

private:
    mp_limb_t limb_;
    __mpz_struct value_;
};

APNUM_GMP_SHORT void negate_if(bool negates, mpz_ptr r) { r->_mp_size = negates ? -r->_mp_size : r->_mp_size; }

// Each of these also takes a word that fits an `unsigned long` as its second operand, as a sign and a size.

#define APNUM_GMP_OF_INTEGERS(function) \
    APNUM_GMP_SHORT void operator()(mpz_ptr r, mpz_srcptr a, mpz_srcptr b) const { function(r, a, b); }

#define APNUM_GMP_OF_ALL(of_integers, name)                                                       \
    APNUM_GMP_OF_INTEGERS(of_integers)                                                            \
    void operator()(mpq_ptr r, mpq_srcptr a, mpq_srcptr b) const { mpq_##name(r, a, b); } \
    void operator()(mpf_ptr r, mpf_srcptr a, mpf_srcptr b) const { mpf_##name(r, a, b); }

struct Sum {
    static constexpr bool commutes = true;
    APNUM_GMP_OF_ALL(mpz_add, add)
    APNUM_GMP_SHORT void operator()(mpz_ptr r, mpz_srcptr a, bool negative, unsigned long b) const {
        negative ? mpz_sub_ui(r, a, b) : mpz_add_ui(r, a, b);
    }
};

struct Difference {
    static constexpr bool commutes = false;
    APNUM_GMP_OF_ALL(mpz_sub, sub)
    APNUM_GMP_SHORT void operator()(mpz_ptr r, mpz_srcptr a, bool negative, unsigned long b) const { Sum()(r, a, !negative, b); }
};

struct Product {
    static constexpr bool commutes = true;
    APNUM_GMP_OF_ALL(mpz_mul, mul)
    APNUM_GMP_SHORT void operator()(mpz_ptr r, mpz_srcptr a, bool negative, unsigned long b) const { mpz_mul_ui(r, a, b), negate_if(negative, r); }
};

// Whether the compiler knows `x`, and it is a power of two.
APNUM_GMP_SHORT bool is_constant_power(unsigned long x) {
#ifdef __GNUC__
    return __builtin_constant_p(x) && x != 0 && (x & (x - 1)) == 0;
#else
    return static_cast<void>(x), false;
#endif
}

constexpr mp_bitcnt_t log2_of(unsigned long x) { return x > 1 ? 1 + log2_of(x / 2) : 0; }

struct Quotient {
    static constexpr bool commutes = false;
    APNUM_GMP_OF_ALL(mpz_tdiv_q, div)
    APNUM_GMP_SHORT void operator()(mpz_ptr r, mpz_srcptr a, bool negative, unsigned long b) const {
        if (is_constant_power(b)) mpz_tdiv_q_2exp(r, a, log2_of(b));
        else mpz_tdiv_q_ui(r, a, b);
        negate_if(negative, r);
    }
};

struct Remainder {
    static constexpr bool commutes = false;
    APNUM_GMP_OF_INTEGERS(mpz_tdiv_r)
    APNUM_GMP_SHORT void operator()(mpz_ptr r, mpz_srcptr a, bool, unsigned long b) const {
        if (is_constant_power(b)) mpz_tdiv_r_2exp(r, a, log2_of(b));
        else mpz_tdiv_r_ui(r, a, b);
    }
};

#define APNUM_GMP_SYMMETRIC(Name, function)                                                                  \
    struct Name {                                                                                            \
        static constexpr bool commutes = true;                                                               \
        APNUM_GMP_OF_INTEGERS(function)                                                                      \
        APNUM_GMP_SHORT void operator()(mpz_ptr r, mpz_srcptr a, bool negative, unsigned long b) const { \
            function(r, a, WordView({negative, b}));                                                         \
        }                                                                                                    \
    };

APNUM_GMP_SYMMETRIC(And, mpz_and)
APNUM_GMP_SYMMETRIC(Or, mpz_ior)
APNUM_GMP_SYMMETRIC(Xor, mpz_xor)
APNUM_GMP_SYMMETRIC(Gcd, mpz_gcd)
APNUM_GMP_SYMMETRIC(Lcm, mpz_lcm)

struct Hypotenuse {
    void operator()(mpf_ptr r, mpf_srcptr a, mpf_srcptr b) const {
        mpf_t square;
        mpf_init2(square, mpf_get_prec(r));
        mpf_mul(square, a, a), mpf_mul(r, b, b), mpf_add(r, r, square);
        mpf_clear(square);
        mpf_sqrt(r, r);
    }
};

// Those of one operand.

#define APNUM_GMP_UNARY(type, function) \
    APNUM_GMP_SHORT void operator()(type##_ptr r, type##_srcptr x) const { function; }
#define APNUM_GMP_UNARY_OF_ALL(Name, name)                                                                                     \
    struct Name {                                                                                                              \
        APNUM_GMP_UNARY(mpz, mpz_##name(r, x)) APNUM_GMP_UNARY(mpq, mpq_##name(r, x)) APNUM_GMP_UNARY(mpf, mpf_##name(r, x)) \
    };

APNUM_GMP_UNARY_OF_ALL(Copy, set)
APNUM_GMP_UNARY_OF_ALL(Negation, neg)
APNUM_GMP_UNARY_OF_ALL(Absolute, abs)
struct Complement { APNUM_GMP_UNARY(mpz, mpz_com(r, x)) };
struct SquareRoot { APNUM_GMP_UNARY(mpz, mpz_sqrt(r, x)) APNUM_GMP_UNARY(mpf, mpf_sqrt(r, x)) };
struct Floor { APNUM_GMP_UNARY(mpf, mpf_floor(r, x)) };
struct Ceiling { APNUM_GMP_UNARY(mpf, mpf_ceil(r, x)) };
struct Truncation { APNUM_GMP_UNARY(mpf, mpf_trunc(r, x)) };

struct ShiftLeft {
    mp_bitcnt_t count;
    APNUM_GMP_UNARY(mpz, mpz_mul_2exp(r, x, count))
    APNUM_GMP_UNARY(mpq, mpq_mul_2exp(r, x, count))
    APNUM_GMP_UNARY(mpf, mpf_mul_2exp(r, x, count))
};

struct ShiftRight {
    mp_bitcnt_t count;
    APNUM_GMP_UNARY(mpz, mpz_fdiv_q_2exp(r, x, count))
    APNUM_GMP_UNARY(mpq, mpq_div_2exp(r, x, count))
    APNUM_GMP_UNARY(mpf, mpf_div_2exp(r, x, count))
};

} // namespace apnum_gmp

#endif
