// Float. The expected digits are from Python's decimal module and from mpmath.
#include "../check.hpp"

#include <apnum.hpp>

#include <complex>
#include <iomanip>
#include <unordered_set>

using apnum::Fixed;
using apnum::Float;
using apnum::Rounding;
using Real = Float<20>;

namespace {

void every_operation_rounds_once() {
    CHECK_PRINTS(Real(2) / 3, "0.66666666666666666667");
    CHECK_PRINTS((Float<20, Rounding::Down>(2) / 3), "0.66666666666666666666");
    CHECK_PRINTS(1 / pow(Real("1.496e11"), 3), "2.9867936505412050979e-34");
    const Real huge("1e400000000"), tiny("-3e-400000000");
    CHECK(huge + tiny == huge && huge * tiny == -3 && huge - huge == 0 && fma(huge, tiny, 3) == 0);
    CHECK((Float<5, Rounding::Up>(1) + Float<5, Rounding::Up>("1e-999999")).to_string() == "1.0001");
    Real sum;
    for (int k = 1; k <= 10; ++k) sum += Real(1) / k, sum *= sum, sum /= 2, sum -= 1;
    CHECK_PRINTS(sum, "-0.77472129989166318854");
    CHECK(++Float<3>(999) == 1000 && ++Float<3>(1000) == 1000);
    THROWN(apnum::DivisionByZero, huge / 0);
    THROWN(apnum::TooLarge, huge * huge * huge);
    THROWN(apnum::DomainError, tgamma(Real(-1)));
}

void other_operands_keep_their_digits() {
    using Short = Float<6>;
    const Short million = 1000000;
    Short x = million;
    CHECK(million - 1000001 == -1 && 1000001 - Short(million) == 1 && (x -= 1000001.5) == -1.5 && million - apnum::Int(1000001) == -1);
    CHECK(million != 1000001 && million < 1000001 && 1000000.5 > million && million <= 1000000 && !(million >= 1000001u));
    CHECK(pow(Short(-1), 1000001) == -1 && pow(Short("1.0001"), 1234567) == Short("4.11039e53") && fmod(1000001, Short(2)) == 1);
    CHECK(fma(Short(1), 1000001, -1000000) == 1 && fdim(1000001, million) == 1 && nextafter(million, 1000001) == 1000010);
    const double infinity = std::numeric_limits<double>::infinity(), nan = std::numeric_limits<double>::quiet_NaN();
    CHECK(million < infinity && -infinity < million && infinity >= million && million != nan);
    CHECK(!(million == nan || million < nan || million >= nan || nan <= million || nan > million));
#if __cplusplus >= 202002L
    CHECK((million <=> 1000001) < 0 && (1000001 <=> million) > 0 && (million <=> nan) == std::partial_ordering::unordered);
#endif
}

void conversions() {
    CHECK(Float<3>(12345) == Float<3>("1.23e4") && Float<19>(UINT64_MAX) == Float<19>("1.844674407370955162e19") && Float<2>('\x7f') == 130);
    CHECK(Float<4>(short{32767}) == 32770 && Float<9>(2147483647) == 2147483650 && Float<2>(apnum::Int(255)) == 260);
    CHECK(Float<50>(0.1) == Float<50>("0.1") && Float<50>(1e300) == Float<50>("1e300") && Float<50>(-7.0) == -7);
    CHECK(Float<50>(0.1f) == Float<50>("0.100000001490116119384765625") && Float<50>(std::ldexp(1.0, -60)) * (1LL << 60) == 1);
    CHECK(Float<3>(Real(2) / 3) == 0.667 && Real(apnum::Decimal<2>("1.25")) == 1.25 && Real("(1,000.5)", apnum::Parse::Accounting | apnum::Parse::Grouped) == -1000.5);
    CHECK(static_cast<int>(Real("-7.9")) == -7 && static_cast<double>(Real("0.1")) == 0.1 && static_cast<float>(Real("1e-400000000")) == 0);
    THROWN(apnum::Overflow, static_cast<long>(Real("1e400000000")));
    THROWN(apnum::Overflow, static_cast<long double>(Real("1e400000000")));
    THROWN(apnum::TooLarge, Real("1e99999999999999999999"));
    THROWN(apnum::InvalidDigit, Real("1e400000000x"));
    THROWN(apnum::DomainError, Real(std::numeric_limits<double>::quiet_NaN()));
    CHECK_PRINTS(Float<4>(2).to_fixed(), "2.000");
    CHECK((std::unordered_set<Real>{Real("1e30"), Real("1e15") * Real("1e15"), Real(pow(apnum::Int(10), 30))}.size() == 1));
}

void as_in_cmath() {
    CHECK_PRINTS(tgamma(Real("0.5")), "1.7724538509055160273");
    CHECK_PRINTS(erfc(Real(30)), "2.5646562037561116e-393");
    CHECK_PRINTS(riemann_zeta(Real(3)), "1.2020569031595942854");
    CHECK_PRINTS(Real::euler_gamma(), "0.57721566490153286061");
    CHECK(hypot(Real(3), 4) == 5 && cbrt(Real(-27)) == -3 && exp2(Real(-2)) == 0.25 && log(Real(1)) == 0 && fmod(Real("1e400000000"), 7) == 4);
    for (double x : {-2.5, -0.5, 0.0, 1.5, 2.5, 7.75}) {
        Real whole;
        double own_whole;
        int twos = 9, own_twos;
        CHECK(floor(Real(x)) == std::floor(x) && ceil(Real(x)) == std::ceil(x) && trunc(Real(x)) == std::trunc(x));
        CHECK(round(Real(x)) == std::round(x) && rint(Real(x)) == std::rint(x) && lround(Real(x)) == std::lround(x));
        CHECK(modf(Real(x), &whole) == std::modf(x, &own_whole) && whole == own_whole && copysign(Real(3), x) == std::copysign(3, x));
        CHECK(frexp(Real(x), &twos) == std::frexp(x, &own_twos) && twos == own_twos && ldexp(Real(x), -9) == std::ldexp(x, -9));
        CHECK(fmin(Real(x), 1) == std::fmin(x, 1) && fmax(Real(x), 1) == std::fmax(x, 1) && fdim(Real(x), 1) == std::fdim(x, 1));
    }
    CHECK_PRINTS(ldexp(Real(3), -1000000000), "6.5033939028508020065e-301029996");
    CHECK(ilogb(Real("0.05")) == -2 && scalbn(Real(5), -2) == 0.05);
    CHECK(nextafter(Float<3>(1), 2) == 1.01 && nextafter(Float<3>(1), 0) == 0.999 && nextafter(Float<3>(-10), 0) == -9.99);
#ifdef __GLIBCXX__
    const std::complex<Real> z(Real("3e-300000"), Real("4e-300000"));
    CHECK(abs(z) == Real("5e-300000") && z / z == Real(1) && abs(exp(std::complex<Real>(0, Real::pi())) + Real(1)) < 1e-19);
    CHECK(abs(sqrt(z) * sqrt(z) / z - Real(1)) < 1e-18 && abs(pow(std::complex<Real>(0, 1), Real(2)) + Real(1)) < 1e-18);
    using Long = Float<40>;
    CHECK(std::arg(std::complex<Long>()) == 0 && abs(std::acos(std::complex<Long>(0.25, 0.25)).real() - Long("1.326274161659356472771179505032424438142")) < 1e-38);
    CHECK(std::acos(std::complex<apnum::Decimal<30>>()).real() == apnum::Decimal<30>("1.570796326794896619231321691640"));
#endif
}

void limits() {
    using Limits = std::numeric_limits<Real>;
    static_assert(Limits::is_specialized && Limits::is_bounded && Limits::is_signed && !Limits::is_exact && !Limits::has_infinity, "");
    static_assert(Limits::radix == 10 && Limits::digits == 20 && Limits::digits10 == 20 && Limits::round_style == std::round_to_nearest, "");
    CHECK(1 + Limits::epsilon() == nextafter(Real(1), 2) && 1 + Limits::epsilon() / 2 == 1);
    CHECK(ilogb((Limits::max)()) == Limits::max_exponent10 && ilogb((Limits::min)()) == Limits::min_exponent10 && Limits::lowest() < 0);
    CHECK((Limits::max)() * (Limits::max)() * (Limits::min)() * (Limits::min)() > 0.5 && (Limits::min)() * Limits::epsilon() > 0);
}

void streams() {
    for (double x : {0.0, -1.5, 1234.5, 0.0001220703125, 99999.5, 1e22, 6.103515625e-05}) {
        CHECK_WRITES(std::setprecision(5) << Real(x), WRITTEN(std::setprecision(5) << x));
        CHECK_WRITES(std::setprecision(9) << std::showpoint << std::showpos << std::uppercase << Real(x), WRITTEN(std::setprecision(9) << std::showpoint << std::showpos << std::uppercase << x));
        CHECK_WRITES(std::scientific << std::setw(15) << Real(x), WRITTEN(std::scientific << std::setw(15) << x));
        CHECK_WRITES(std::fixed << std::setprecision(2) << Real(x), WRITTEN(std::fixed << std::setprecision(2) << x));
    }
    for (const Real &x : {Real(1) / 7, (std::numeric_limits<Real>::max)(), (std::numeric_limits<Real>::min)()}) {
        Real read;
        std::istringstream in(WRITTEN(x));
        CHECK(in >> read && read == x && Real(to_string(x)) == x);
    }
    CHECK(to_string(Real("1.50e20")) == "150000000000000000000" && to_string(Real("1.50e21")) == "1.5e+21");
}

void on_fixed_and_decimal() {
    using Money = apnum::Decimal<2, Rounding::HalfUp>;
    CHECK_PRINTS(round_to_multiple(Fixed("7.03"), Fixed("0.05"), Rounding::HalfUp), "7.05");
    CHECK_PRINTS(round_to_multiple(Money("7.25"), Money("0.1")), "7.30");
    CHECK_PRINTS(sub_rounded(Fixed(1), Fixed("1e-999999"), apnum::significant(3), Rounding::Down), "0.999");
    CHECK_PRINTS(fma(Money("0.05"), Money("0.1"), Money("-0.01")), "-0.01");
    CHECK_PRINTS(erf(Money(1)), "0.84");
    CHECK(Fixed("0.0012").exponent() == -3 && Fixed("1.0e-7").to_string(apnum::Format::General) == "1e-7");
}

} // namespace

int main() {
    every_operation_rounds_once();
    other_operands_keep_their_digits();
    conversions();
    as_in_cmath();
    limits();
    streams();
    on_fixed_and_decimal();
}
