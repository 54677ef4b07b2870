// mpz_class. Beside one, a double is cut to an integer, except in a comparison.
#ifndef APNUM_GMP_INTEGER_HPP
#define APNUM_GMP_INTEGER_HPP

#include "operations.hpp"

template <> class __gmp_expr<mpz_t, mpz_t> {
public:
    APNUM_GMP_SHORT __gmp_expr() noexcept {
        static const mp_limb_t zero = 0;
        *raw() = {0, 0, const_cast<mp_limb_t *>(&zero)};
    }
    APNUM_GMP_SHORT __gmp_expr(const mpz_class &other) { mpz_init_set(raw(), other.raw()); }
    APNUM_GMP_SHORT __gmp_expr(mpz_class &&other) noexcept : __gmp_expr() { swap(other); }
    // From a fraction or a float, toward zero.
    template <class T, class U> explicit __gmp_expr(const __gmp_expr<T, U> &other) : __gmp_expr() { *this = other; }
    explicit __gmp_expr(const char *text, int base = 0) : __gmp_expr() { parse(text, base); }
    explicit __gmp_expr(const std::string &text, int base = 0) : __gmp_expr(text.c_str(), base) {}
    explicit __gmp_expr(mpz_srcptr other) { mpz_init_set(raw(), other); }
    APNUM_GMP_SHORT ~__gmp_expr() {
        if (raw()->_mp_alloc != 0) mpz_clear(raw());
    }

    APNUM_GMP_SHORT mpz_class &operator=(const mpz_class &other) { return mpz_set(raw(), other.raw()), *this; }
    template <class U> mpz_class &operator=(const __gmp_expr<mpq_t, U> &other) { return mpz_set_q(raw(), other.get_mpq_t()), *this; }
    template <class U> mpz_class &operator=(const __gmp_expr<mpf_t, U> &other) { return mpz_set_f(raw(), apnum_gmp::evaluated(other).get_mpf_t()), *this; }

#define APNUM_GMP_FROM(Type)                                       \
    APNUM_GMP_SHORT __gmp_expr(Type x) : __gmp_expr() { *this = x; } \
    APNUM_GMP_SHORT mpz_class &operator=(Type x) { return set(apnum_gmp::widened(x)), *this; }
    APNUM_GMP_EACH_BUILT_IN(APNUM_GMP_FROM)
#undef APNUM_GMP_FROM

    APNUM_GMP_COMMON_MEMBERS
    APNUM_GMP_RANGE_MEMBERS(mpz)
    APNUM_GMP_COMPOUND(%=, Remainder)
    APNUM_GMP_COMPOUND(&=, And)
    APNUM_GMP_COMPOUND(|=, Or)
    APNUM_GMP_COMPOUND(^=, Xor)
    mpz_class &operator++() { return mpz_add_ui(raw(), raw(), 1), *this; }
    mpz_class &operator--() { return mpz_sub_ui(raw(), raw(), 1), *this; }

    APNUM_GMP_SHORT mpz_ptr get_mpz_t() { return raw(); }
    APNUM_GMP_SHORT mpz_srcptr get_mpz_t() const { return raw(); }
    int set_str(const char *text, int base) { return mpz_set_str(raw(), text, base); }
    std::string get_str(int base = 10) const { return apnum_gmp::adopted(mpz_get_str(nullptr, base, raw())); }
    double get_d() const { return mpz_get_d(raw()); }
    mp_bitcnt_t get_prec() const { return mpf_get_default_prec(); }
    explicit operator bool() const { return mpz_sgn(raw()) != 0; }

    // A negative `n` throws std::domain_error, and one beyond an unsigned long std::bad_alloc.
    static mpz_class factorial(const mpz_class &n) { return term(mpz_fac_ui, n); }
    static mpz_class primorial(const mpz_class &n) { return term(mpz_primorial_ui, n); }

    // It goes on below zero, with alternating signs.
    static mpz_class fibonacci(const mpz_class &n) {
        mpz_class value(n);
        mpz_abs(value.raw(), value.raw());
        value = term(mpz_fib_ui, value);
        apnum_gmp::negate_if(mpz_sgn(n.raw()) < 0 && mpz_even_p(n.raw()), value.raw());
        return value;
    }

    // The C value of each class goes by this name too. Its fields are reached only through it, as the
    // parts of an mpq_t are seen as objects of this class.
    APNUM_GMP_SHORT mpz_ptr raw() { return value_; }
    APNUM_GMP_SHORT mpz_srcptr raw() const { return value_; }

private:
    APNUM_GMP_SHORT void set(apnum_gmp::Word x) {
        if (x.size != 0 && raw()->_mp_alloc == 0) return mpz_set(raw(), apnum_gmp::WordView(x));
        if (x.size != 0) raw()->_mp_d[0] = x.size;
        raw()->_mp_size = x.signed_size();
    }

    void set(double x) { mpz_set_d(raw(), x); }

    void parse(const char *text, int base) {
        if (set_str(text, base) != 0) apnum_gmp::refuse<std::invalid_argument>("mpz_set_str");
    }

    static mpz_class term(void (*sequence)(mpz_ptr, unsigned long), const mpz_class &n) {
        if (mpz_sgn(n.raw()) < 0) apnum_gmp::refuse<std::domain_error>("the argument is negative");
        if (!n.fits_ulong_p()) apnum_gmp::refuse<std::bad_alloc>();
        mpz_class value;
        sequence(value.raw(), n.get_ui());
        return value;
    }

    mpz_t value_;
};

namespace apnum_gmp {

// An operand as an integer or a word.
APNUM_GMP_SHORT const mpz_class &integer(const mpz_class &x) { return x; }
APNUM_GMP_SHORT Word integer(Word x) { return x; }
template <class T> mpz_class integer(const T &x) { return mpz_class(x); }

template <class Operation> APNUM_GMP_SHORT void on_integers(Operation operation, mpz_ptr r, const mpz_class &a, const mpz_class &b) {
    operation(r, a.raw(), b.raw());
}

template <class Operation> APNUM_GMP_SHORT void on_integers(Operation operation, mpz_ptr r, const mpz_class &a, Word b) {
    if (b.fits_unsigned_long()) operation(r, a.raw(), b.negative, static_cast<unsigned long>(b.size));
    else operation(r, a.raw(), WordView(b));
}

template <class Operation> APNUM_GMP_SHORT void on_integers(Operation operation, mpz_ptr r, Word a, const mpz_class &b) {
    if (Operation::commutes) on_integers(operation, r, b, a);
    else operation(r, WordView(a), b.raw());
}

template <class Operation, class A, class B> APNUM_GMP_SHORT void compute(Operation operation, mpz_class &r, const A &a, const B &b) {
    on_integers(operation, r.raw(), integer(a), integer(b));
}

// The sign of the difference.
APNUM_GMP_SHORT int order(mpz_srcptr a, mpz_srcptr b) {
    if (a->_mp_size != b->_mp_size) return a->_mp_size < b->_mp_size ? -1 : 1;
    for (int i = std::abs(a->_mp_size); i-- > 0;)
        if (a->_mp_d[i] != b->_mp_d[i]) return (a->_mp_d[i] < b->_mp_d[i]) == (a->_mp_size > 0) ? -1 : 1;
    return 0;
}

APNUM_GMP_SHORT int order(const mpz_class &a, const mpz_class &b) { return order(a.raw(), b.raw()); }
APNUM_GMP_SHORT int order(const mpz_class &a, Word b) { return order(a.raw(), WordView(b)); }
inline int order(const mpz_class &a, double b) { return mpz_cmp_d(a.raw(), b); }

} // namespace apnum_gmp

APNUM_GMP_SHORT void swap(mpz_class &a, mpz_class &b) noexcept { a.swap(b); }
inline mpz_class operator""_mpz(const char *digits) { return mpz_class(digits); }

#endif
