// mpz_class, mpq_class, gmp_randclass and the streams.
#include "same.h"

#include <gmpxx.h>

#include <atomic>
#include <iomanip>
#include <iostream>
#include <numeric>
#include <sstream>
#include <vector>

using namespace std;

#define SEE(...) (cout << PLACE " " << (__VA_ARGS__) << '\n')

namespace {

enum Plain { minus_five = -5 };

template <class A, class B> void compared(const A &a, const B &b) {
    cout << sign_of(cmp(a, b)) << (a == b) << (a != b) << (a < b) << (a <= b) << (a > b) << (a >= b) << '\n';
}

template <class A, class B> void arithmetic(const A &a, const B &b, bool may_divide) {
    SEE(a + b), SEE(a - b), SEE(a * b), SEE((a + b) * (a - b) - a * (b + a)), SEE(b - (a * b)), SEE(-(a - b) + b);
    if (may_divide) SEE(a / b), SEE((a * b + a) / b);
    compared(a, b), compared(a + b, b);
}

template <class A, class B> void of_integers(const A &a, const B &b) {
    const bool may_divide = mpz_class(b) != 0;
    arithmetic(a, b, may_divide);
    SEE(a & b), SEE(a | b), SEE(a ^ b), SEE(gcd(a, b)), SEE(lcm(a, b)), SEE((a + b) & (a - b));
    if (may_divide) SEE(a % b), SEE((a + b) % b);
    mpz_class x = a;
    SEE(x += b), SEE(x *= b), SEE(x -= b), SEE(x ^= b), SEE(x |= b), SEE(x += x), SEE(x &= b), SEE(x = b), SEE(x = a), SEE(x = b - x * x);
    if (may_divide) SEE(x /= b), SEE(x %= b);
}

template <class A, class B> void of_rationals(const A &a, const B &b) {
    const bool may_divide = mpq_class(b) != 0;
    arithmetic(a, b, may_divide);
    mpq_class x = a;
    SEE(x += b), SEE(x *= b), SEE(x -= b), SEE(x *= x), SEE(x = b), SEE(x = a), SEE(x = b - x * x);
    if (may_divide) SEE(x /= b);
}

template <class T> void with_built_in(const mpz_class &a, const mpq_class &q, T b) {
    of_integers(a, b), of_integers(b, a), of_rationals(q, b), of_rationals(b, q);
}

void members(const mpz_class &a, const mpq_class &q) {
    SEE(+a), SEE(-a), SEE(~a), SEE(abs(a)), SEE(sqrt(abs(a))), SEE(sgn(a)), SEE(sgn(a - 1)), SEE(a << 65), SEE(a >> 3), SEE((a + 1) >> 64), SEE(!a);
    SEE(a.get_si()), SEE(a.get_ui()), REAL(a.get_d()), SEE(a.get_str()), SEE(a.get_str(-36)), SEE(a.get_str(62)), SEE(a.get_mpz_t());
    cout << a.fits_sint_p() << a.fits_uint_p() << a.fits_sshort_p() << a.fits_ushort_p() << a.fits_slong_p() << a.fits_ulong_p() << '\n';
    mpz_class x(a.get_mpz_t()), y(q);
    SEE(x++), SEE(++x), SEE(x--), SEE(--x), SEE(x <<= 7), SEE(x >>= 9), swap(x, y), SEE(x), x.swap(y), SEE(x), SEE(x = q), SEE(x += q);
    y = std::move(x), x = 3, SEE(x * y);

    SEE(+q), SEE(-q), SEE(abs(q)), SEE(sgn(q)), SEE(q << 3), SEE(q >> 70), SEE(!q), REAL(q.get_d()), SEE(q.get_str()), SEE(q.get_str(36));
    SEE(q.get_num()), SEE(q.get_den()), SEE(q.get_num_mpz_t()), SEE(q.get_den_mpz_t()), SEE(q.get_mpq_t());
    mpq_class u(q.get_mpq_t()), v(a, -6);
    SEE(u++), SEE(++u), SEE(u--), SEE(--u), SEE(u <<= 7), SEE(u >>= 9), v.canonicalize(), swap(u, v), SEE(u), u.swap(v), SEE(u);
    u.get_num() *= 6, mpz_mul_ui(u.get_den_mpz_t(), u.get_den_mpz_t(), 4), SEE(u), mpq_canonicalize(u.get_mpq_t()), SEE(u.get_num() + u.get_den());
    v = std::move(u), u = 2, SEE(u * v);
}

template <class Exception, class Work> void throws(Work work) {
    try {
        work(), SEE(false);
    } catch (const Exception &) {
        SEE(true);
    }
}

void texts_and_sequences() {
    mpz_class x;
    mpq_class q;
    SEE(x), SEE(q), SEE(mpz_class("0x1f")), SEE(mpz_class("z", 62)), SEE(mpz_class(std::string("017"))), SEE(x = "-12"), SEE(x = std::string("0b11"));
    SEE(mpq_class("6/8")), SEE(mpq_class("a/b", 16)), SEE(mpq_class(std::string("-1"))), SEE(q = "0x10/3"), SEE(q = std::string("5")), SEE(mpq_class(0, 1));
    SEE(x.set_str("77", 8)), SEE(x.set_str(std::string("8"), 8)), SEE(x), SEE(q.set_str("1/10", 2)), SEE(q), SEE(q.set_str(std::string("x"), 10));
    SEE(123456789012345678901234567890_mpz), SEE(-0x10_mpz), SEE(5_mpq / 15), SEE(mpz_class(-2.9)), SEE(mpq_class(0.1)), SEE(mpz_class(true));
    throws<std::invalid_argument>([] { mpz_class("12x"); }), throws<std::invalid_argument>([&] { x = ""; });
    throws<std::invalid_argument>([] { mpq_class("1/x"); }), throws<std::invalid_argument>([&] { q = "+1"; });
    for (long n = -30; n < 30; ++n) {
        SEE(mpz_class::fibonacci(n)), SEE(fibonacci(mpz_class(n) * 2));
        if (n >= 0) SEE(mpz_class::factorial(n)), SEE(factorial(mpz_class(n))), SEE(mpz_class::primorial(n)), SEE(primorial(mpz_class(n)));
    }
    throws<std::domain_error>([&] { x = mpz_class::factorial(-1); }), throws<std::domain_error>([&] { x = primorial(-1_mpz); });
    throws<std::bad_alloc>([&] { x = factorial(1_mpz << 70); }), throws<std::bad_alloc>([&] { x = fibonacci(1_mpz << 70); });
}

struct Half {
    operator double() const { return 0.5; }
};

void converted_operands() {
    std::vector<bool> bits{true, false};
    std::atomic<long> count{-3};
    mpz_class x = 5;
    mpq_class q(3, 7);
    SEE(x * 2 + bits[0]), SEE(x += bits[0]), SEE(count * x), SEE(x > count), SEE(q *= Half()), SEE(Half() - q), SEE(q == Half()), SEE(mpf_class(3) * Half());
    // Fractions are equal by their parts, even if they are not canonical.
    SEE(mpq_class(2, 4) == mpq_class(1, 2)), SEE(mpq_class(1, 0) != 5);
    mpq_class moved(std::move(q));
    SEE(q = moved * moved), SEE(std::numeric_limits<mpf_class>::round_style + 0);
    static_assert(std::is_same<std::common_type<decltype(mpf_class() + 1), int>::type, mpf_class>::value, "");
    static_assert(std::is_same<std::common_type<mpz_class, decltype(mpf_class() + 1)>::type, mpf_class>::value, "");
}

template <class T> void limits() {
    using Limits = std::numeric_limits<T>;
    cout << Limits::is_specialized << Limits::is_signed << Limits::is_integer << Limits::is_exact << Limits::is_bounded << Limits::is_modulo
         << Limits::radix << Limits::digits << Limits::has_infinity << Limits::min() << Limits::max() << Limits::lowest() << Limits::epsilon() << '\n';
    static_assert(std::is_same<typename std::common_type<T, int>::type, T>::value && std::is_nothrow_move_assignable<T>::value, "");
    static_assert(std::is_same<typename std::common_type<T, mpq_class>::type, mpq_class>::value && !std::is_convertible<T, long>::value, "");
}

void streams() {
    using Ios = std::ios_base;
    const Ios::fmtflags none{}, bases[] = {none, Ios::dec, Ios::hex, Ios::oct, Ios::hex | Ios::oct};
    for (const Ios::fmtflags base : bases) {
        for (const Ios::fmtflags adjust : {none, Ios::left, Ios::right, Ios::internal})
            for (const Ios::fmtflags style : {none, Ios::showbase, Ios::showbase | Ios::uppercase | Ios::showpos})
                for (const char *text : {"0", "-171", "10/11", "0/5", "-1/0"}) {
                    std::ostringstream out;
                    const mpq_class q(text);
                    out.flags(base | adjust | style), out.fill('*'), out.precision(9);
                    out << std::setw(12) << q << ' ' << std::setw(8) << q.get_num() << ' ' << q.get_num();
                    SEE(out.str());
                }
        for (const char *text : {"", " ", "x", "-", "12", " +17 ", "- 1", "0", "0x", "0X1f,", "-017/0x11z", "089", "1/", "1/-2", "4/ 2", "6 /8", "1/+2"})
            for (const Ios::fmtflags skips : {none, Ios::skipws}) {
                std::istringstream whole(text), ratio(text);
                mpz_class x = 99;
                mpq_class q = 99;
                whole.flags(base | skips), ratio.flags(base | skips);
                whole >> x, ratio >> q;
                cout << '[' << text << "] " << x << ' ' << whole.rdstate() << ' ' << ratio.rdstate() << ' ' << (ratio ? q : 0);
                whole.clear(), ratio.clear();
                cout << ' ' << whole.get() << ' ' << ratio.get() << '\n';
            }
    }
}

void draws(gmp_randclass &random) {
    random.seed(5_mpz << 80);
    const mpz_class first = random.get_z_bits(200);
    random.seed(7), SEE(mpz_class(random.get_z_bits(200_mpz)) == first);
    random.seed(5_mpz << 80), SEE(mpz_class(random.get_z_bits(200)) == first);
    mpz_class most;
    for (int i = 0; i < 200; ++i) most = std::max(most, mpz_class(random.get_z_range(9)));
    SEE(most);
}

} // namespace

void classes() {
    std::vector<mpz_class> whole;
    std::vector<mpq_class> ratios;
    EACH(a) whole.emplace_back(a);
    for (const mpz_class &a : whole) ratios.push_back(mpq_class(a) / (abs(whole[next_random() % COUNT]) + 1));
    for (size_t i = 0; i < COUNT; ++i) {
        const mpz_class &a = whole[i];
        const mpq_class &q = ratios[i];
        members(a, q);
        for (size_t j = i % 3; j < COUNT; j += 3) of_integers(a, whole[j]), of_rationals(q, ratios[j]), of_rationals(q, whole[j]), of_rationals(a, ratios[j]);
        for (const unsigned long word : words) with_built_in(a, q, word), with_built_in(a, q, std::max(static_cast<long>(word), -LONG_MAX));
        // GMP traps on this as a dividend.
        of_integers(a, LONG_MIN);
        for (const double real : {0.0, -0.5, 2.75, -0x1p63, 1e23}) with_built_in(a, q, real);
        with_built_in(a, q, -7), with_built_in(a, q, static_cast<unsigned char>(200)), with_built_in(a, q, 1.5f), SEE(a * minus_five);
    }
    std::sort(ratios.begin(), ratios.end()), SEE(ratios[COUNT / 3]);
    converted_operands(), texts_and_sequences(), limits<mpz_class>(), limits<mpq_class>(), streams();

    gmp_randclass plain(gmp_randinit_default), twister(gmp_randinit_mt), sized(gmp_randinit_lc_2exp_size, 100), old(GMP_RAND_ALG_LC, 100);
    gmp_randclass linear(gmp_randinit_lc_2exp, 6364136223846793005_mpz, 1, 100);
    for (gmp_randclass *random : {&plain, &twister, &sized, &old, &linear}) draws(*random);
    throws<std::length_error>([] { gmp_randclass(gmp_randinit_lc_2exp_size, 129); });
}
