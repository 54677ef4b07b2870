// mpf_class, and what a program may add to the classes.
#include "same.h"

#include <gmpxx.h>

#include <complex>
#include <iomanip>
#include <iostream>
#include <sstream>

#define SEE(...) (std::cout << PLACE " " << (__VA_ARGS__) << '\n')

// A program's own overloads are preferred to the library's.
static mpz_class operator%(const mpz_class &a, const mpz_class &b) {
    mpz_class r;
    mpz_mod(r.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
    return r;
}
static mpz_class gcd(mpz_class a, mpz_class b) { return a + b; }
static std::ostream &operator<<(std::ostream &out, const mpq_class &x) { return out << x.get_num() << " over " << x.get_den(); }

// And so are names that the library might have used.
int compute, evaluated, apply, order;

namespace {

struct Residue : mpz_class {
    Residue(int x) : mpz_class(x) {}
    Residue &operator+=(const Residue &other) { return mpz_class::operator+=(other), mpz_class::operator%=(5), *this; }
    friend Residue operator*(const Residue &, const Residue &) { return 77; }
};

struct Incomplete;
int operator<<(Incomplete &, int x) { return x; }

struct Holder {
    static const int constant = 6;
    unsigned field : 3;
};

void additions() {
    mpz_class a = -7, b = 5, x = 9;
    SEE(a % b), SEE(mpz_class(-7) % mpz_class(5)), SEE(a % 5), SEE(gcd(a, b)), SEE(mpq_class(2, 3));
    Residue r = 4;
    SEE(r += 3), SEE(r * r), SEE(Residue(1) * Residue(2)), SEE(r + r), SEE(-r), SEE(r < a);
    Holder holder{5};
    x = {0}, SEE(x), SEE(a + holder.field), SEE(holder.field * a), SEE(a * Holder::constant), SEE(a == Holder::constant), SEE(x += holder.field);
    SEE(*reinterpret_cast<Incomplete *>(&x) << 1);
}

#define WITH_PRECISION(...) (SEE(__VA_ARGS__), SEE(mpf_class(__VA_ARGS__).get_prec()))

template <class B> void arithmetic(const mpf_class &a, const B &b) {
    WITH_PRECISION(a + b), WITH_PRECISION(b - a), WITH_PRECISION(a * b), WITH_PRECISION(a / b), WITH_PRECISION(b / a), WITH_PRECISION((a + b) * (b - a) / (a * a));
    SEE(sign_of(cmp(a, b))), SEE(sign_of(cmp(b, a + a)));
    std::cout << (a == b) << (b != a) << (a < b) << (b <= a) << (a * 2 > b) << (b >= -a) << '\n';
    mpf_class x = a;
    SEE(x += b), SEE(x *= b), SEE(x -= b), SEE(x /= b), SEE(x += x * a), SEE(x = b), SEE(x = b - x * x), SEE(x.get_prec()), WITH_PRECISION(mpf_class(b, 300));
}

void members(const mpf_class &a) {
    mp_exp_t exponent;
    WITH_PRECISION(-a), SEE(+a), SEE(abs(a)), SEE(sqrt(abs(a))), SEE(hypot(a, a + 1)), SEE(hypot(3, a)), SEE(floor(a)), SEE(ceil(a)), SEE(trunc(a * 3)), SEE(sgn(a)), SEE(sgn(a - a)), SEE(a << 70), SEE(a >> 3);
    SEE(!a), SEE(a.get_si()), SEE(a.get_ui()), REAL(a.get_d()), SEE(a.get_str(exponent)), SEE(a.get_str(exponent, 16, 3)), SEE(exponent), SEE(a.get_mpf_t());
    std::cout << a.fits_sint_p() << a.fits_uint_p() << a.fits_sshort_p() << a.fits_ushort_p() << a.fits_slong_p() << a.fits_ulong_p() << '\n';
    mpf_class x(a.get_mpf_t()), y(a.get_mpf_t(), 500);
    SEE(x++), SEE(++x), SEE(x--), SEE(--x), SEE(x <<= 7), SEE(x >>= 9), swap(x, y), WITH_PRECISION(x), x.swap(y), WITH_PRECISION(x);
    x = y, SEE(x.get_prec()), x = std::move(y), SEE(x.get_prec()), y = 3, SEE(y), x.set_prec(200), x.set_prec_raw(64), SEE(x.get_prec()), x.set_prec_raw(200);
    mpz_class whole(a * 10);
    mpq_class ratio(a);
    SEE(whole), SEE(ratio), SEE(whole = a), SEE(ratio = a + 1), SEE(whole += a), SEE(ratio *= a);
}

void precisions() {
    // Every step is at the precision of the destination.
    const mpf_class one(1, 64), three(3, 64);
    mpf_class wide(0, 400);
    wide = one / three + sqrt(three) * one;
    std::cout << std::setprecision(100) << wide << '\n' << mpf_class(one / three, 400) << std::setprecision(15) << '\n';
    WITH_PRECISION(mpf_class("1.5")), WITH_PRECISION(mpf_class("ff.8", 200, 16)), WITH_PRECISION(mpf_class(std::string("1e3"), 100)), WITH_PRECISION(1.25e-1_mpf);
    SEE(wide = "2.5"), SEE(wide = std::string("-1e2")), SEE(wide.set_str("x", 10)), SEE(wide.set_str(std::string("11"), 2)), WITH_PRECISION(mpf_class(0, 200));
    try {
        wide = "one";
    } catch (const std::invalid_argument &) {
        SEE(wide);
    }
    const std::complex<mpf_class> z(mpf_class(1.5), mpf_class(-2));
    SEE(z * z + z), SEE(std::numeric_limits<mpf_class>::is_exact), SEE(std::numeric_limits<mpf_class>::is_specialized);
    static_assert(std::is_same<std::common_type<decltype(one + one), decltype(-one)>::type, mpf_class>::value, "");
    gmp_randclass random(gmp_randinit_lc_2exp, 6364136223846793005_mpz, 1, 64);
    SEE(wide = random.get_f()), WITH_PRECISION(mpf_class(random.get_f(200))), SEE(wide = random.get_f(20) * 2);
}

struct Comma : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
};

void streams() {
    using Ios = std::ios_base;
    const Ios::fmtflags none{};
    for (const char *text : {"0", "1.5", "0.25", "-255.75", "1e20", "0.000244140625"})
        for (const Ios::fmtflags base : {none, Ios::hex, Ios::oct})
            for (const Ios::fmtflags form : {none, Ios::fixed, Ios::scientific, Ios::fixed | Ios::scientific})
                for (const Ios::fmtflags style : {none, Ios::showbase | Ios::showpoint | Ios::uppercase | Ios::internal, Ios::showpos | Ios::left})
                    for (const int precision : {-1, 0, 1, 3}) {
                        std::ostringstream out;
                        if (precision == 3) out.imbue(std::locale(out.getloc(), new Comma));
                        out.flags(base | form | style), out.precision(precision), out.fill('*');
                        out << std::setw(12) << mpf_class(text), SEE(out.str());
                    }
    for (const char *text : {"", "x", "-", ".", "1.", "+.5e1", " 1,5", "1e", "1e+", "2E-2z", "1.2.3", "0x1"})
        for (const bool has_comma : {false, true}) {
            std::istringstream in(text);
            if (has_comma) in.imbue(std::locale(in.getloc(), new Comma));
            mpf_class x = 99;
            in >> x, SEE(x), SEE(in.rdstate()), in.clear(), SEE(in.get());
        }
}

} // namespace

void float_class() {
    additions();
    std::cout.precision(15);
    mpf_set_default_prec(128);
    for (const mpf_class &a : {mpf_class(2.75, 64), mpf_class(-123456789.125, 256)}) {
        members(a), arithmetic(a, a), arithmetic(a, mpf_class(0.1, 192)), arithmetic(a, mpz_class(-3)), arithmetic(a, mpq_class(11, 4));
        arithmetic(a, 7), arithmetic(a, -7L), arithmetic(a, ULONG_MAX), arithmetic(a, 0.3);
    }
    precisions(), streams();
}
