// Floating-point and 128-bit conversions, beside the C library's own reading and printing.
#include "../check.hpp"

#include <apnum.hpp>

#include <cfloat>
#include <random>

using apnum::Fixed;
using apnum::Int;
using apnum::Rounding;

namespace {

float read(const std::string &text, float) { return std::strtof(text.c_str(), nullptr); }
double read(const std::string &text, double) { return std::strtod(text.c_str(), nullptr); }
long double read(const std::string &text, long double) { return std::strtold(text.c_str(), nullptr); }

template <class T> void check_nearest(const Fixed &x) {
    const T expected = read(x.to_string(), T());
    if (std::isinf(expected)) return static_cast<void>(THROWN(apnum::Overflow, static_cast<T>(x)));
    const T found = static_cast<T>(x), most = std::numeric_limits<T>::max();
    for (const T neighbour : {std::nextafter(found, most), std::nextafter(found, -most)})
        CHECK(abs(x - Fixed::exactly(found)) <= abs(x - Fixed::exactly(neighbour)));
    // MinGW's own reading is wrong beside some ties.
#if !defined(__MINGW32__)
    CHECK(found == expected);
#endif
    if (x.scale() == 0) CHECK(static_cast<T>(x.coefficient()) == found);
}

template <class T> void floating_point() {
    using Limits = std::numeric_limits<T>;
    std::mt19937_64 random(3);
    for (int trial = 0; trial < 400; ++trial) {
        const int edges[] = {Limits::min_exponent - Limits::digits + trial % 70, Limits::max_exponent - 1};
        const int exponent = trial % 20 < 2 ? edges[trial % 2] : static_cast<int>(random() % 200) - 100;
        const T fraction = trial % 3 ? 1 + static_cast<T>(random() >> 1) / static_cast<T>(1e19) : 1;
        const T value = std::ldexp(random() % 2 ? fraction : -fraction, exponent);
        const Fixed all = Fixed::exactly(value), shortest(value);
        CHECK(read(all.to_string(), T()) == value && read(shortest.to_string(), T()) == value && Int(value) == all.to_int());

        const Fixed digits(shortest.to_string(apnum::Format::Scientific | apnum::Format::Trim));
        const std::string mantissa = abs(digits).to_string(apnum::Format::Scientific | apnum::Format::Trim);
        const auto count = static_cast<std::int64_t>(mantissa.find('e')) - 1;
        const std::int64_t fewer = count - 1 - (static_cast<std::int64_t>(all.coefficient().digits()) - all.scale());
        for (Rounding mode : {Rounding::Down, Rounding::Up})
            CHECK(count < 2 || read(round(all, fewer, mode).to_string(), T()) != value);

        // A tie, and a hair to each side, which rounding twice gets wrong.
        const Fixed tie = (all + Fixed::exactly(std::nextafter(value, T()))) * Fixed(5, 1), hair(1, tie.scale() + 30);
        for (const Fixed &x : {tie, tie + hair, tie - hair, all * 3, trim(tie) + 1}) check_nearest<T>(x);
    }
    THROWN(apnum::DomainError, Fixed(Limits::infinity()));
    THROWN(apnum::DomainError, Int(Limits::quiet_NaN()));
    CHECK(static_cast<T>(Fixed(1, 900000000)) == 0 && Fixed(-T()).to_string() == "0");
}

void wide_integers() {
#ifdef __SIZEOF_INT128__
    __extension__ typedef __int128 Wide;
    __extension__ typedef unsigned __int128 Unsigned;
    const Unsigned all = ~Unsigned(0);
    const Wide highest = static_cast<Wide>(all >> 1), lowest = -highest - 1;
    CHECK(Int(all) == (Int(1) << 128) - 1 && Int(lowest) == -(Int(1) << 127) && highest + Int(1) == -Int(lowest));
    CHECK(Int(all).to<Unsigned>() == all && static_cast<Wide>(Int(lowest)) == lowest && static_cast<Wide>(Fixed(highest, 1)) == highest / 10);
    CHECK(!Int(all).fits<Wide>() && !Int(-1).fits<Unsigned>() && !(Int(lowest) - 1).fits<Wide>() && !(Int(all) + 1).fits<Unsigned>());
    CHECK_PRINTS(apnum::Decimal<1>(lowest), "-170141183460469231731687303715884105728.0");
#endif
}

} // namespace

int main() {
    floating_point<float>();
    floating_point<double>();
    floating_point<long double>();
    wide_integers();
    CHECK_WRITES(Fixed(19.99f) << ' ' << Fixed(19.99L) << ' ' << Fixed(1e10f) << ' ' << apnum::Decimal<9>(0.1f), "19.99 19.99 10000000000 0.100000000");
    CHECK(static_cast<float>(apnum::Decimal<2>("0.10")) == 0.1f);
}
