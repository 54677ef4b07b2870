// mpq_class. Beside one, a double is taken exactly.
#ifndef APNUM_GMP_RATIONAL_HPP
#define APNUM_GMP_RATIONAL_HPP

#include "integer.hpp"

template <> class __gmp_expr<mpq_t, mpq_t> {
public:
    __gmp_expr() { mpq_init(raw()); }
    __gmp_expr(const mpq_class &other) : __gmp_expr() { *this = other; }
    // It leaves a zero that owns nothing, as an allocation might throw.
    __gmp_expr(mpq_class &&other) noexcept {
        static const mp_limb_t limbs[] = {0, 1};
        *raw() = *other.raw();
        *other.raw() = {{0, 0, const_cast<mp_limb_t *>(limbs)}, {0, 1, const_cast<mp_limb_t *>(limbs + 1)}};
    }
    __gmp_expr(const mpz_class &value) : __gmp_expr() { get_num() = value; }
    __gmp_expr(mpz_class &&value) : __gmp_expr() { get_num().swap(value); }
    template <class U> explicit __gmp_expr(const __gmp_expr<mpf_t, U> &value) : __gmp_expr() { *this = value; }
    // Neither these two parts nor text are reduced: see `canonicalize`.
    __gmp_expr(const mpz_class &top, const mpz_class &bottom) : __gmp_expr() { get_num() = top, get_den() = bottom; }
    // These are templates, so that the 0 of `mpq_class(0, 1)` is not taken for text.
    template <class Char, apnum_gmp::If<std::is_same<Char, char>::value> = 0>
    explicit __gmp_expr(const Char *text, int base = 0) : __gmp_expr() { parse(text, base); }
    template <class Traits> explicit __gmp_expr(const std::basic_string<char, Traits> &text, int base = 0) : __gmp_expr(text.c_str(), base) {}
    explicit __gmp_expr(mpq_srcptr other) : __gmp_expr() { mpq_set(raw(), other); }
    ~__gmp_expr() { mpq_clear(raw()); }

    mpq_class &operator=(const mpq_class &other) { return mpq_set(raw(), other.raw()), *this; }
    mpq_class &operator=(const mpz_class &value) { return mpq_set_z(raw(), value.raw()), *this; }
    template <class U> mpq_class &operator=(const __gmp_expr<mpf_t, U> &value) { return mpq_set_f(raw(), apnum_gmp::evaluated(value).raw()), *this; }

#define APNUM_GMP_FROM(Type)                       \
    __gmp_expr(Type x) : __gmp_expr() { *this = x; } \
    mpq_class &operator=(Type x) { return set(apnum_gmp::widened(x)), *this; }
    APNUM_GMP_EACH_BUILT_IN(APNUM_GMP_FROM)
#undef APNUM_GMP_FROM

    APNUM_GMP_COMMON_MEMBERS
    mpq_class &operator++() { return get_num() += get_den(), *this; }
    mpq_class &operator--() { return get_num() -= get_den(), *this; }
    void canonicalize() { mpq_canonicalize(raw()); }

    mpq_ptr get_mpq_t() { return raw(); }
    mpq_srcptr get_mpq_t() const { return raw(); }
    mpz_ptr get_num_mpz_t() { return mpq_numref(raw()); }
    mpz_ptr get_den_mpz_t() { return mpq_denref(raw()); }
    mpz_srcptr get_num_mpz_t() const { return mpq_numref(raw()); }
    mpz_srcptr get_den_mpz_t() const { return mpq_denref(raw()); }
    mpz_class &get_num() { return *reinterpret_cast<mpz_class *>(get_num_mpz_t()); }
    mpz_class &get_den() { return *reinterpret_cast<mpz_class *>(get_den_mpz_t()); }
    const mpz_class &get_num() const { return *reinterpret_cast<const mpz_class *>(get_num_mpz_t()); }
    const mpz_class &get_den() const { return *reinterpret_cast<const mpz_class *>(get_den_mpz_t()); }

    int set_str(const char *text, int base) { return mpq_set_str(raw(), text, base); }
    std::string get_str(int base = 10) const { return apnum_gmp::adopted(mpq_get_str(nullptr, base, raw())); }
    double get_d() const { return mpq_get_d(raw()); }
    mp_bitcnt_t get_prec() const { return mpf_get_default_prec(); }
    explicit operator bool() const { return mpq_sgn(raw()) != 0; }

    APNUM_GMP_SHORT mpq_ptr raw() { return value_; }
    APNUM_GMP_SHORT mpq_srcptr raw() const { return value_; }

private:
    void set(apnum_gmp::Word x) { mpq_set_z(raw(), apnum_gmp::WordView(x)); }
    void set(double x) { mpq_set_d(raw(), x); }

    void parse(const char *text, int base) {
        if (set_str(text, base) != 0) apnum_gmp::refuse<std::invalid_argument>("mpq_set_str");
    }

    mpq_t value_;
};

namespace apnum_gmp {

// An integer as a fraction, over the same limbs.
class WholeView {
public:
    explicit WholeView(const mpz_class &x) : value_{{0, x.raw()->_mp_size, x.raw()->_mp_d}, {0, 1, &one_}} {}
    explicit WholeView(Word x) : limb_(x.size), value_{{0, x.signed_size(), &limb_}, {0, 1, &one_}} {}
    WholeView(const WholeView &) = delete;
    mpq_srcptr raw() const { return &value_; }

private:
    mp_limb_t one_ = 1, limb_ = 0;
    __mpq_struct value_;
};

// What an operand becomes, to be one of the C functions.
template <class T> struct AsRational { using Type = mpq_class; };
template <> struct AsRational<mpq_class> { using Type = const mpq_class &; };
template <> struct AsRational<mpz_class> { using Type = WholeView; };
template <> struct AsRational<Word> { using Type = WholeView; };

template <class Operation, class A, class B> void compute(Operation operation, mpq_class &r, const A &a, const B &b) {
    typename AsRational<A>::Type left(a);
    typename AsRational<B>::Type right(b);
    operation(r.raw(), left.raw(), right.raw());
}

template <class B> int order(const mpq_class &a, const B &b) {
    typename AsRational<B>::Type right(b);
    return mpq_cmp(a.raw(), right.raw());
}

// In lowest terms, equal values have equal parts.
template <class A, class B> bool equal(const A &a, const B &b, mpq_class *) {
    typename AsRational<A>::Type left(a);
    typename AsRational<B>::Type right(b);
    return mpq_equal(left.raw(), right.raw()) != 0;
}

} // namespace apnum_gmp

inline void swap(mpq_class &a, mpq_class &b) noexcept { a.swap(b); }
inline mpq_class operator""_mpq(const char *digits) { return mpz_class(digits); }

#endif
