// What callers of the old classes do beyond their manuals.
#include "num.hpp"

// Only num.hpp has been included.
static const double absolute = abs(-1.5);

#include "HugeInteger.h"
#include "bigint.hpp"

#include "../check.hpp"

// Made before the precision is set, and so destroyed after all that goes with it.
static struct Late {
    ~Late() { CHECK_PRINTS(num("1e45") / 3 - num("1e45") / 7, "190476190476190476190476190476190476190476190.4762"); }
} late;

int main() {
    num::setPrecision(12, 1, 4);
    const num x = 4;
    CHECK(absolute == 1.5 && num(3).operator+(x) == 7 && x.operator*(2).operator/(x) == 2 && x.operator<(5) && operator-(x, x) == 0);
    CHECK(3 + x == 7 && 2 * x > x && std::string("8") / x == 2 && 4 == x && bigint(3).operator*(2) == 6 && 1 - bigint(3) < 0);
    const bigint three = 3;
    CHECK(-std::cref(three) == -3 && std::cref(x) / 8 * 2 == 1 && std::cref(x) * 2 == 8);
    CHECK_PRINTS(num("-5e47") + 0, "-5" + std::string(47, '0'));
    THROWN(std::overflow_error, num("5e47"));
    THROWN(std::overflow_error, num("-5e47") - num("0.0001"));
    THROWN(std::overflow_error, num("1e48"));

    HugeInteger a("-5"), b("3"), c("-3");
    CHECK(a.compareToUnsigned(b) == 1 && c.compareToUnsigned(b) == 0 && c.compareToUnsigned(a) == -1);
    CHECK(a.add(b, true).toString() == "8" && a.subtract(b, true).toString() == "-2" && a.add(c, true).toString() == "-8");
    CHECK(a.negate().toString() == "5" && a.toString() == "5" && a.subtract(c, true).toString() == "2");
}
