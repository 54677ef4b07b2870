// mpf_class, and the expressions that its operators give. Every step of one is worked out at the
// precision of its destination, so none can be before that is known.
#ifndef APNUM_GMP_FLOAT_HPP
#define APNUM_GMP_FLOAT_HPP

#include "rational.hpp"

template <> class __gmp_expr<mpf_t, mpf_t> {
public:
    __gmp_expr() { mpf_init(raw()); }
    __gmp_expr(const mpf_class &other) : __gmp_expr(other, other.get_prec()) {}
    __gmp_expr(mpf_class &&other) : __gmp_expr(Bits{other.get_prec()}) { swap(other); }
    template <class T, class U> __gmp_expr(const __gmp_expr<T, U> &x) : __gmp_expr(x, x.get_prec()) {}
    template <class T, class U> __gmp_expr(const __gmp_expr<T, U> &x, mp_bitcnt_t bits) : __gmp_expr(Bits{bits}) { *this = x; }
    explicit __gmp_expr(const char *text) : __gmp_expr() { parse(text, 0); }
    __gmp_expr(const char *text, mp_bitcnt_t bits, int base = 0) : __gmp_expr(Bits{bits}) { parse(text, base); }
    explicit __gmp_expr(const std::string &text) : __gmp_expr(text.c_str()) {}
    __gmp_expr(const std::string &text, mp_bitcnt_t bits, int base = 0) : __gmp_expr(text.c_str(), bits, base) {}
    explicit __gmp_expr(mpf_srcptr other) : __gmp_expr(other, mpf_get_prec(other)) {}
    __gmp_expr(mpf_srcptr other, mp_bitcnt_t bits) : __gmp_expr(Bits{bits}) { mpf_set(raw(), other); }
    ~__gmp_expr() { mpf_clear(raw()); }

    // These keep the precision. Moving into it does not.
    mpf_class &operator=(const mpf_class &x) { return mpf_set(raw(), x.raw()), *this; }
    template <class U> mpf_class &operator=(const __gmp_expr<mpz_t, U> &x) { return mpf_set_z(raw(), x.raw()), *this; }
    template <class U> mpf_class &operator=(const __gmp_expr<mpq_t, U> &x) { return mpf_set_q(raw(), x.raw()), *this; }
    template <class U, apnum_gmp::If<!std::is_same<U, mpf_t>::value> = 0> mpf_class &operator=(const __gmp_expr<mpf_t, U> &x) {
        return x.step.write_to(*this), *this;
    }

#define APNUM_GMP_FROM(Type)                                                     \
    __gmp_expr(Type x) : __gmp_expr() { *this = x; }                               \
    __gmp_expr(Type x, mp_bitcnt_t bits) : __gmp_expr(Bits{bits}) { *this = x; } \
    mpf_class &operator=(Type x) { return set(apnum_gmp::widened(x)), *this; }
    APNUM_GMP_EACH_BUILT_IN(APNUM_GMP_FROM)
#undef APNUM_GMP_FROM

    APNUM_GMP_COMMON_MEMBERS
    APNUM_GMP_RANGE_MEMBERS(mpf)
    mpf_class &operator++() { return mpf_add_ui(raw(), raw(), 1), *this; }
    mpf_class &operator--() { return mpf_sub_ui(raw(), raw(), 1), *this; }

    mpf_ptr get_mpf_t() { return raw(); }
    mpf_srcptr get_mpf_t() const { return raw(); }
    mp_bitcnt_t get_prec() const { return mpf_get_prec(raw()); }
    void set_prec(mp_bitcnt_t bits) { mpf_set_prec(raw(), bits); }
    void set_prec_raw(mp_bitcnt_t bits) { mpf_set_prec_raw(raw(), bits); }

    int set_str(const char *text, int base) { return mpf_set_str(raw(), text, base); }
    std::string get_str(mp_exp_t &exponent, int base = 10, std::size_t digits = 0) const {
        return apnum_gmp::adopted(mpf_get_str(nullptr, &exponent, base, digits, raw()));
    }
    double get_d() const { return mpf_get_d(raw()); }
    explicit operator bool() const { return mpf_sgn(raw()) != 0; }

    APNUM_GMP_SHORT mpf_ptr raw() { return value_; }
    APNUM_GMP_SHORT mpf_srcptr raw() const { return value_; }

private:
    struct Bits { mp_bitcnt_t count; };
    explicit __gmp_expr(Bits bits) { mpf_init2(raw(), bits.count); }

    void set(apnum_gmp::Word x) { mpf_set_z(raw(), apnum_gmp::WordView(x)); }
    void set(double x) { mpf_set_d(raw(), x); }

    void parse(const char *text, int base) {
        if (set_str(text, base) != 0) apnum_gmp::refuse<std::invalid_argument>("mpf_set_str");
    }

    mpf_t value_;
};

// An expression. Its last step knows the precision of its operands, and can write its value to a float.
template <class T, class Step> class __gmp_expr {
public:
    Step step;

    mp_bitcnt_t get_prec() const { return step.precision(); }
    explicit operator bool() const { return static_cast<bool>(mpf_class(*this)); }
};

namespace apnum_gmp {

// An operand of the C functions, for a destination of so many bits.
template <class T> class AsFloat {
public:
    AsFloat(const T &x, mp_bitcnt_t bits) : value_(x, bits) {}
    mpf_srcptr raw() const { return value_.raw(); }

private:
    mpf_class value_;
};

template <> class AsFloat<mpf_class> {
public:
    AsFloat(const mpf_class &x, mp_bitcnt_t) : value_(x.raw()) {}
    mpf_srcptr raw() const { return value_; }

private:
    mpf_srcptr value_;
};

template <> class AsFloat<Word> {
public:
    AsFloat(Word x, mp_bitcnt_t) : limb_(x.size), value_{2, x.signed_size(), x.size != 0, &limb_} {}
    AsFloat(const AsFloat &) = delete;
    mpf_srcptr raw() const { return &value_; }

private:
    mp_limb_t limb_;
    __mpf_struct value_;
};

template <class Operation, class A, class B> void compute(Operation operation, mpf_class &r, const A &a, const B &b) {
    const AsFloat<A> left(a, r.get_prec());
    const AsFloat<B> right(b, r.get_prec());
    operation(r.raw(), left.raw(), right.raw());
}

template <class T, class U> mp_bitcnt_t precision_of(const __gmp_expr<T, U> &x) { return x.get_prec(); }
template <class T> mp_bitcnt_t precision_of(const T &) { return 0; }

// An expression refers to the numbers in it, and has its own copy of all else.
template <class T> struct Held { using Type = T; };
template <class T> struct Held<__gmp_expr<T, T>> { using Type = const __gmp_expr<T, T> &; };

template <class Operation, class A> struct UnaryStep {
    Operation operation;
    typename Held<A>::Type a;

    mp_bitcnt_t precision() const { return precision_of(a); }
    void write_to(mpf_class &r) const { operation(r.raw(), AsFloat<A>(a, r.get_prec()).raw()); }
};

template <class Operation, class A, class B> struct BinaryStep {
    typename Held<A>::Type a;
    typename Held<B>::Type b;

    mp_bitcnt_t precision() const { return (std::max)(precision_of(a), precision_of(b)); }
    void write_to(mpf_class &r) const { apnum_gmp::compute(Operation(), r, a, b); }
};

inline int order(const mpf_class &a, const mpf_class &b) { return mpf_cmp(a.raw(), b.raw()); }
inline int order(const mpf_class &a, const mpz_class &b) { return mpf_cmp_z(a.raw(), b.raw()); }
inline int order(const mpf_class &a, Word b) { return mpf_cmp_z(a.raw(), WordView(b)); }
inline int order(const mpf_class &a, double b) { return mpf_cmp_d(a.raw(), b); }

// With so many bits, the product is exact.
inline int order(const mpf_class &a, const mpq_class &b) {
    mpf_class product(b.get_den(), static_cast<mp_bitcnt_t>(GMP_LIMB_BITS * (mpf_size(a.raw()) + mpz_size(b.get_den_mpz_t()))));
    return order(product *= a, b.get_num());
}

// The common type of a float, or an expression of floats, and a type of another kind.
template <class T, class = void> struct BesideFloat {};
template <class T> struct BesideFloat<T, decltype(void(true ? std::declval<mpf_class>() : std::declval<T>()))> {
    using type = typename std::decay<decltype(true ? std::declval<mpf_class>() : std::declval<T>())>::type;
};

} // namespace apnum_gmp

namespace std {
template <class U, class T> struct common_type<__gmp_expr<mpf_t, U>, T> : apnum_gmp::BesideFloat<T> {};
template <class T, class U> struct common_type<T, __gmp_expr<mpf_t, U>> : apnum_gmp::BesideFloat<T> {};
template <class U, class V> struct common_type<__gmp_expr<mpf_t, U>, __gmp_expr<mpf_t, V>> { using type = mpf_class; };
} // namespace std

inline void swap(mpf_class &a, mpf_class &b) noexcept { a.swap(b); }
inline mpf_class operator""_mpf(const char *digits) { return mpf_class(digits); }

#endif
