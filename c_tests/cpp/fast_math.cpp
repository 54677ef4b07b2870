// Built with -ffast-math, under which the compiler takes every value to be finite, and tiny ones are flushed.
#include "../check.hpp"

#include <apnum.hpp>

#include <cfloat>

using apnum::Fixed;
using apnum::Int;

namespace {

template <class T> void refuses(T value) {
    THROWN(apnum::DomainError, Int(value));
    THROWN(apnum::DomainError, Fixed(value));
    THROWN(apnum::DomainError, Fixed::exactly(value));
    THROWN(apnum::DomainError, apnum::Decimal<2>(value));
    THROWN(apnum::DomainError, apnum::Rational(value));
}

} // namespace

int main() {
    for (const char *text : {"nan", "-nan", "inf", "-inf"}) {
        refuses(std::strtof(text, nullptr));
        refuses(std::strtod(text, nullptr));
        refuses(std::strtold(text, nullptr));
    }
    CHECK(Int(-2.75) == -2 && Int(DBL_MAX) == ((Int(1) << 53) - 1) << 971 && Int(LDBL_MAX).bit_length() == LDBL_MAX_EXP);
    CHECK_PRINTS(Fixed(19.99f), "19.99");

    const double least = std::strtod("5e-324", nullptr), found = static_cast<double>(Fixed("5e-324"));
    CHECK(std::memcmp(&least, &found, sizeof least) == 0);
    CHECK(Fixed(least) == Fixed("5e-324") && Fixed::exactly(least).scale() == 1074);
}
