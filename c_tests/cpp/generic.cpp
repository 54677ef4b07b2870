// The classes as the standard library and careless callers use them.
#include "../check.hpp"

#include <apnum.hpp>

#include <complex>
#include <iomanip>
#include <numeric>
#include <vector>

using namespace std;
using apnum::Decimal;
using apnum::Fixed;
using apnum::Format;
using apnum::Int;
using apnum::Parse;
using apnum::Rounding;
using Money = Decimal<2>;

// A program's own function keeps its name.
static int count_ones(const Int &) { return -1; }

namespace {

void typed_options() {
    CHECK(Int(1234567).to_string(Format::Grouped | Format::Plus) == "+1,234,567" && Int(255).to_string(16, Format::Upper) == "FF");
    CHECK(Int("1234", Parse::Strict) == 1234 && Int("1,234", Parse::Grouped) == 1234 && Int("ff", 16, Parse::Strict) == 255);
    CHECK(Money("1.234,5", Parse::Grouped | Parse::DecimalComma).to_string(Format::Grouped) == "1,234.50");
    CHECK(Fixed("1,50", Parse::DecimalComma).to_string(Format::Trim) == "1.5");
    CHECK(Int("12", 10, {}).to_string(10, {}) == Fixed("12", {}).to_string({}) && Money("1", {}).to_string({}) == "1.00");
    CHECK(Int(4).compare<int>(3) == 1);
    static_assert(!is_constructible<Fixed, int, Format>::value && !is_constructible<Int, const char *, Format>::value, "");
}

void mixed_places() {
    Money price("100");
    const Decimal<4> rate("0.075");
    static_assert(is_same<decltype(price * rate), Fixed>::value && is_same<decltype(price * 2), Money>::value, "");
    CHECK_WRITES(price * rate << ' ' << rate + price << ' ' << price - Fixed("0.001") << ' ' << Fixed(7) % rate, "7.500000 100.0750 99.999 0.0250");
    CHECK(rate < price && price != rate && price == Decimal<0>(100) && Fixed(100) <= price && (price == Decimal<2, Rounding::Up>(100)));
    CHECK_PRINTS(price *= rate, "7.50");
    CHECK_PRINTS(price /= Decimal<3>("0.007"), "1071.43");
}

void named_functions() {
    CHECK(gcd(Int(4), 6) == 2 && gcd(6u, Int(4)) == 2 && lcm(Int(4), 6L) == 12 && lcm(6, Int(4)) == 12 && gcd(Int(4), Int(6)) == 2);
    Int x = 5;
    CHECK(add_mul(x, 3, 4) == 17 && set_bit(x, 200) == pow(Int(2), 200) + 17 && sub_mul(x, x, 2) == -pow(Int(2), 200) - 17);
    CHECK(add_mul(x, x, -1) == 0 && set_bit(x -= 1, 0, false) == -2 && test_bit(x, 999) && !test_bit(x, 0) && cmp_abs(x, 1) == 1);
    CHECK(apnum::count_ones(-7) == 3 && count_ones(x) == -1 && trailing_zeros(Int(40)) == 3 && jacobi(Int(2), 5) == -1);
    uint64_t state = 1;
    CHECK(random_below(Int(1), state) == 0 && state != 1 && Fixed("19.995").to_i64(2, Rounding::HalfUp) == 2000);
    try {
        x = Int("1x");
    } catch (const apnum::Error &error) {
        x = strcmp(error.what(), "the text is not a number from byte 1 on");
    }
    CHECK(x == 0);
}

void numeric_code() {
    using Limits = numeric_limits<Money>;
    CHECK_WRITES((Limits::min)() << ' ' << Limits::round_error() << ' ' << (max)(Limits::digits10, 0) << Limits::min_exponent10, "0.01 0.50 2-2");
    CHECK(Limits::round_style == round_to_nearest && (numeric_limits<Decimal<2, Rounding::Floor>>::round_error() == 1));

    // Other libraries have complex numbers only of the built-in types.
#if defined(__GLIBCXX__)
    using Real = Decimal<30>;
    CHECK_PRINTS(std::abs(complex<Decimal<2>>(1000, 70)), "1002.45");
    const complex<Real> z(3, 4), root = sqrt(z), turn = exp(complex<Real>(0, Real::pi()));
    CHECK(abs(z) == 5 && z * conj(z) == Real(25) && abs(root - complex<Real>(2, 1)) < Real("1e-28") && abs(turn + Real(1)) < Real("1e-28"));
    CHECK(z / z == Real(1));
#endif
    CHECK(hypot(Money(3), Money(4)) == 5 && isfinite(Money()) && fmod(Money("5.5"), Money(2)) == Money("1.5"));
    vector<Int> values(30);
    iota(values.begin(), values.end(), 1);
    CHECK(accumulate(values.begin(), values.end(), Int(1), multiplies<Int>()) == apnum::factorial(30));
    CHECK(inner_product(values.begin(), values.end(), values.begin(), Int()) == 9455);
}

struct Punctuated : numpunct<char> {
    Punctuated(char point, char separator, const char *groups) : point_(point), separator_(separator), groups_(groups) {}
    char do_decimal_point() const override { return point_; }
    char do_thousands_sep() const override { return separator_; }
    string do_grouping() const override { return groups_; }
    char point_, separator_;
    string groups_;
};

// What was read, and what was left.
template <class T> string read(const locale &where, ios_base &(*manipulator)(ios_base &), const char *text) {
    istringstream in(text);
    in.imbue(where);
    T value = 7;
    if (!(in >> manipulator >> value)) return value == 7 ? "refused" : "changed";
    return value.to_string() + '|' + string(istreambuf_iterator<char>(in), {});
}

void locales() {
    const locale german(locale::classic(), new Punctuated(',', '.', "\3")), indian(locale::classic(), new Punctuated('.', ',', "\3\2"));
    const auto plain = apnum::unlocalized, local = apnum::localized;
    for (const char *text : {"1.234,50", "-1,5", "1.234.567", ",5"}) CHECK(read<Money>(german, plain, text) == "refused");
    CHECK(read<Int>(german, plain, "1.234") == "refused" && read<Int>(indian, plain, "12,34,567") == "refused");
    CHECK(read<Money>(german, plain, "1.5,2.5") == "1.50|,2.5" && read<Money>(german, plain, "12, 3") == "12.00|, 3");
    CHECK(read<Int>(indian, plain, "1,2,3") == "1|,2,3" && read<Int>(german, plain, "5.") == "5|." && read<Int>(locale::classic(), plain, "1,234") == "1|,234");

    CHECK(read<Money>(german, local, "-1.234,50 EUR") == "-1234.50| EUR" && read<Fixed>(german, local, "1234,5e1.") == "12345|.");
    CHECK(read<Int>(indian, local, "12,34,567, 8") == "1234567|, 8" && read<Int>(german, local, "1.234,5") == "1234|,5");
    for (const char *text : {"1.5", "0.125", "1.2345", "1234.567", ".123"}) CHECK(read<Money>(german, local, text) == "refused");

    ostringstream fraction;
    fraction.imbue(german);
    fraction << local << apnum::Rational(-1234567, 1000);
    CHECK(fraction.str() == "-1.234.567/1.000" && read<apnum::Rational>(german, local, "-1.234.567/1.000;") == "-1234567/1000|;");
    CHECK(read<apnum::Rational>(german, plain, "1/1.000") == "refused" && read<apnum::Rational>(german, local, "1/1.00") == "refused");

    for (const locale &where : {german, indian}) {
        ostringstream ours, theirs;
        ours.imbue(where), theirs.imbue(where);
        ours << Money(1234) << local << fixed << setprecision(2) << setw(15) << internal << Money("-1234567.5") << Int(123456789);
        theirs << "1234.00" << fixed << setprecision(2) << setw(15) << internal << -1234567.5 << 123456789;
        CHECK_TEXT(ours.str().c_str(), theirs.str().c_str());
    }
}

template <class T> void searches_start_from_the_limits() {
    using Limits = std::numeric_limits<T>;
    const T huge(Int(1) << 1048576);
    CHECK((Limits::max)() == huge && Limits::infinity() == huge && Limits::lowest() == -huge && !Limits::is_bounded);
    CHECK(Limits::is_integer ? (Limits::min)() == -huge : (Limits::min)() >= 0);
}

void a_decimal_is_written_in_its_own_mode() {
    const apnum::Decimal<3, apnum::Rounding::Up> x("12.301");
    CHECK_WRITES(std::setprecision(1) << std::fixed << x << ' ' << std::scientific << x, "12.4 1.3e+01");
}

} // namespace

int main() {
    typed_options();
    mixed_places();
    named_functions();
    numeric_code();
    locales();
    searches_start_from_the_limits<Int>(), searches_start_from_the_limits<apnum::Fixed>();
    searches_start_from_the_limits<apnum::Decimal<2>>(), searches_start_from_the_limits<apnum::Rational>();
    a_decimal_is_written_in_its_own_mode();
}
