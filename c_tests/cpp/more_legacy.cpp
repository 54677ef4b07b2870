// The drop-in BigInt and InfInt, as their callers write. Expected values are from Python.
#include "BigInt.hpp"
#include "InfInt.h"

#include "../check.hpp"

#include <numeric>

using namespace std;

namespace {

void big_int_operands() {
    BigInt x = "1234567890123456789012345678901234567890", zero, copy = x;
    const string text = "-1000000007";
    CHECK_PRINTS(x * x / text % 1000000000000LL + "5" - 2, "-299517141775");
    CHECK(1 + x > x && text < x && "5" * BigInt(2) == "10" && 7 % BigInt(-4) == 3 && -7 / BigInt(2) == -3 && zero == 0 && +x == copy++);
    copy = 0, copy += text, copy *= "2", copy -= 1, copy /= 3LL, copy %= 1000;
    CHECK(copy == -671 && --copy == -672 && BigInt(ULLONG_MAX) > 0 && BigInt(LLONG_MIN).to_long_long() == LLONG_MIN);
    CHECK(BigInt("+007").to_string() == "7" && BigInt("-0").to_string() == "0" && BigInt(INT_MAX).to_int() == INT_MAX);
    THROWN(std::invalid_argument, BigInt("12a"));
    THROWN(std::logic_error, x / 0);
    THROWN(std::logic_error, x %= zero);
    THROWN(std::out_of_range, x.to_long());
    THROWN(std::out_of_range, (BigInt(INT_MAX) + 1).to_int());
    istringstream in("  -42\n");
    CHECK(in >> x && x == -42 && !(in >> x) && x == -42);
}

void big_int_functions() {
    const BigInt x = big_pow10(30);
    CHECK(sqrt(x - 1) == "999999999999999" && abs(-x) == x && gcd(x, 48) == 16 && gcd("75", x) == 25 && gcd(x, x) == x);
    CHECK(lcm(x, string("-3")) == 3 * x && lcm(7LL, x) == 7 * x && lcm(x, 0) == 0 && sqrt("17") == 4);
    CHECK(pow(2LL, 100) == "1267650600228229401496703205376" && pow("-3", 3) == -27 && pow(x, 0) == 1);
    CHECK(pow(x, -1) == 0 && pow(BigInt(-1), -3) == -1 && pow(BigInt(-1), -2) == 1 && pow(2.0, 2) > 3.5);
    THROWN(std::logic_error, pow(BigInt(), 0));
    THROWN(std::invalid_argument, sqrt(-x));
    CHECK(big_random(77).to_string().size() == 77 && big_random().to_string().size() <= 1000 && big_random(30) != big_random(30));
}

void inf_int() {
    InfInt factorial = 1, small = "-120";
    for (unsigned long i = 2; i <= 100; ++i) factorial *= i;
    int digit_sum = 0;
    for (size_t i = 0; i < factorial.numberOfDigits(); ++i) digit_sum += factorial.digitAt(i);
    CHECK(digit_sum == 648 && factorial.numberOfDigits() == 158 && factorial.size() > 65 && small.digitAt(2) == 1 && InfInt().digitAt(0) == 0);
    CHECK(InfInt().numberOfDigits() == 1 && small / 7 == -17 && small % 7 == -1 && 3 - small == string("123") && -small++ == 120);
    CHECK_PRINTS(factorial.intSqrt() % 1000000007, "773222150");
    CHECK(InfInt(ULLONG_MAX).toUnsignedLongLong() == ULLONG_MAX && small.toInt() == -119 && small.toString() == "-119" && (small = 0) == 0);
    THROWN(InfIntException, factorial / small);
    THROWN(InfIntException, factorial.toLongLong());
    THROWN(InfIntException, InfInt(-1).toUnsignedInt());
    THROWN(InfIntException, InfInt(-1).intSqrt());
    THROWN(InfIntException, small.digitAt(1));
    THROWN(InfIntException, InfInt("1.5"));
    istringstream("99 ") >> small;
    CHECK(small == 99);
}

} // namespace

int main() {
    big_int_operands();
    big_int_functions();
    inf_int();
}
