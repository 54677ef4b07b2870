// Rational against cross products, and the functions of number theory that Int has.
#include "../check.hpp"

#include <apnum.hpp>

#include <iomanip>
#include <map>
#include <sstream>
#include <unordered_set>

using apnum::Fixed;
using apnum::Int;
using apnum::Rational;
using apnum::Rounding;

static bool is(const Rational &x, const Int &top, const Int &bottom) {
    return x.numerator() * bottom == top * x.denominator() && x.denominator() > 0 && gcd(x.numerator(), x.denominator()) == 1;
}

static void arithmetic() {
    std::uint64_t state = 3;
    const auto draw = [&] { return apnum::random_digits(1 + state % 45, state) * (static_cast<int>(state % 7) - 3); };
    for (int i = 0; i < 3000; ++i) {
        const Int shared = draw() | 1, a = draw(), b = (draw() | 1) * shared, c = draw() * shared, d = i % 2 ? b * 6 : draw() | 1;
        const Rational x(a, b), y(c, d);
        CHECK(is(x, a, b) && is(x + y, a * d + c * b, b * d) && is(x - y, a * d - c * b, b * d) && is(x * y, a * c, b * d));
        CHECK(c == 0 || (is(x / y, a * d, b * c) && is(y.reciprocal(), d, c) && is(pow(y, -2), d * d, c * c)));
        CHECK(x.compare(y) == ((a * d - c * b) * b * d).sign() && is(-x, -a, b) && is(abs(x), abs(a), abs(b)) && is(pow(x, 3), a * a * a, b * b * b));
        CHECK(is(x + c, a + c * b, b) && is(2 * x, 2 * a, b) && Rational(x.to_string()) == x);
        Rational z = x;
        CHECK((z += z) == x * 2 && (z -= y) + y == x + x && (z *= 0) == 0 && ++z == 1 && z.is_integer());
        const Rational below(x.to_fixed(9, Rounding::Floor));
        CHECK(below <= x && x - below < Rational(1, 1000000000) && x.to_int() == a / b);
    }
}

static void conversions() {
    CHECK(to_string(Rational(6, -8)) == "-3/4" && Rational(" 10 / 5 ").to_string() == "2" && Rational("-0.250") == Rational(-1, 4));
    CHECK(Rational(Fixed("1.50")) == Rational(3, 2) && Rational(apnum::Decimal<2, Rounding::Down>(3)) == 3 && Rational(0.375f) == Rational(3, 8));
    CHECK(Rational(0.1) != Rational(1, 10) && static_cast<double>(Rational(1, 10)) == 0.1 && static_cast<float>(Rational(-1, 3)) == -1.0f / 3);
    CHECK(static_cast<int>(Rational(-7, 2)) == -3 && Rational(5, 2).to_int(Rounding::HalfEven) == 2 && static_cast<double>(Rational(1, Int(1) << 5000)) == 0);
    CHECK(Rational(2, 3).to_fixed(apnum::significant(3), Rounding::HalfUp).to_string() == "0.667");
    CHECK(Rational(1, 8).to_fixed(apnum::exact, Rounding::Down).to_string() == "0.125");
    CHECK((std::unordered_set<Rational>{Rational(1, 2), Rational(2, 4), 2}.size() == 2));

    Rational from(1, 3), to(std::move(from));
    CHECK(is(to, 1, 3) && is(from, 0, 1));
    THROWN(apnum::DivisionByZero, Rational(1, 0));
    THROWN(apnum::DivisionByZero, to /= 0);
    THROWN(apnum::DivisionByZero, pow(Rational(), -1));
    THROWN(apnum::InvalidDigit, Rational("1/2/3"));
    THROWN(apnum::Inexact, to.to_fixed(apnum::exact, Rounding::Down));
    THROWN(apnum::Overflow, static_cast<double>(Rational(Int(1) << 2000, 3)));
    CHECK(is(to, 1, 3));

    std::stringstream stream("-6/8 0.5 7 1/0");
    Rational a, b, c;
    CHECK(stream >> a >> b >> c && !(stream >> c));
    std::ostringstream out;
    out << std::setw(6) << a << ' ' << std::showpos << b << ' ' << c;
    CHECK(out.str() == "  -3/4 +1/2 +7");
}

static void stream_flags() {
    std::stringstream stream;
    stream << std::hex << Rational(-255, 16) << ' ' << std::showbase << std::uppercase << std::showpos << Rational(1, 171) << ' ' << Rational(30) << ' ';
    stream << std::oct << std::noshowpos << Rational(8, 9) << ' ' << Rational(0);
    CHECK(stream.str() == "-ff/10 +0X1/0XAB +0X1E 010/011 0");
    Rational a, b, c, d;
    CHECK(stream >> std::hex >> a >> b >> c >> std::oct >> d && is(a, -255, 16) && is(b, 1, 171) && c == 30 && is(d, 8, 9));
    for (const char *text : {"a/", "a/0x0", "a/-b", "a/ b", "/b"}) {
        std::istringstream in(text);
        CHECK(!(in >> std::hex >> c) && c == 30);
    }

    std::ostringstream out;
    out << std::internal << std::setfill('_') << std::setw(6) << Rational(-1, 3) << std::hex << std::showbase << std::setw(10) << Rational(-1, 3);
    CHECK(out.str() == "-__1/3-0x__1/0x3");
}

static void number_theory() {
    Int x = 360;
    CHECK(remove_factor(x, 2) == 3 && x == 45 && !is_square(x) && is_square(x * 5) && is_perfect_power(Int(-27)) && previous_prime(x) == 43);
    CHECK(apnum::primorial(10) == 210 && apnum::multifactorial(9, 2) == 945 && apnum::lucas(10) == 123);
}

static void whole_parts_and_decimals() {
    for (int quarters = -11; quarters <= 11; ++quarters) {
        const Rational x(quarters, 4);
        const double same = quarters / 4.0;
        CHECK(floor(x) == Rational(std::floor(same)) && ceil(x) == Rational(std::ceil(same)));
        CHECK(trunc(x) == Rational(std::trunc(same)) && round(x) == Rational(std::round(same)) && x == apnum::Fixed(same));
    }
    const Rational third(1, 3);
    CHECK(third > apnum::Fixed("0.3333") && apnum::Decimal<2>("0.34") > third && third != apnum::Float<50>(1) / 3);
    CHECK(apnum::Float<5>("1e-900000000") < third && third <= apnum::Float<5>("1e900000000"));
}

int main() {
    whole_parts_and_decimals();
    arithmetic();
    conversions();
    stream_flags();
    number_theory();
}
