// The four drop-in classes in one translation unit: their documented cases, quirks and mends.
#include "HugeInteger.h"
#include "big_int.hpp"
#include "bigint.hpp"
#include "num.hpp"

#include "check.hpp"

#include <set>

// From legacy_other_unit.cpp.
std::string two_thirds_elsewhere();

namespace {

template <class T> int order(const T &a, const T &b) {
    CHECK((a <= b) == !(a > b) && (a >= b) == !(a < b) && (a != b) == !(a == b));
    return a < b ? -1 : a > b;
}

template <class T> T with_operators(const string &operation, const T &a, const T &b) {
    if (operation == "add") return a + b;
    if (operation == "sub") return a - b;
    if (operation == "mul") return a * b;
    if (operation == "neg") return -a;
    if (operation == "cmp") return T(order(a, b));
    CHECK(operation == "parse");
    return a;
}

bool holds(const string &type, const string &operation, const string &a, const string &b, const string &expected) {
    if (type == "num") return with_operators<num>(operation, a, b) == expected;
    if (type == "bigint") return with_operators<bigint>(operation, a, b) == expected;
    if (type == "big_int") return (operation == "div" ? big_int(a) / b : with_operators<big_int>(operation, a, b)) == expected;
    const HugeInteger x(a), y(b);
    if (operation == "cmp") return to_string(x.compareTo(y)) == expected;
    return (operation == "add" ? x.add(y) : operation == "sub" ? x.subtract(y) : operation == "mul" ? x.multiply(y) : x).toString() == expected;
}

void documented_cases() {
    static row r;
    FILE *file = open_cases("c_tests/documented-cases.tsv");
    int rows = 0;
    while (read_row(file, &r)) {
        const string type = r.field[0], b = *r.field[4] ? r.field[4] : "0";
        if (type == "AInteger" || type == "AFloat") continue;
        if (strcmp(r.field[5], "AP_ERR_INVALID_DIGIT") == 0)
            THROWN(invalid_argument, holds(type, r.field[2], r.field[3], b, "0"));
        else
            CHECK_TEXT(holds(type, r.field[2], r.field[3], b, r.field[5]) ? r.field[5] : "another value", r.field[5]);
        ++rows;
    }
    CHECK(rows == 63);
    fclose(file);
}

void num_precision() {
    CHECK(THROWN(runtime_error, num()) == "Precision not set");
    CHECK(THROWN(runtime_error, num(string("x"))) == "Precision not set");
    THROWN(invalid_argument, num::setPrecision(0, 2, 4));
    THROWN(invalid_argument, num::setPrecision(5, 2, 10));
    num::setPrecision(5, 2, 4);
    THROWN(logic_error, num::setPrecision(5, 2, 4));
    CHECK(two_thirds_elsewhere() == "0.66666666 +5 5 5");
}

void num_quirks() {
    num zero(0), x("1.5");
    CHECK(num::NumToString(x) == "1.5000" && num::NumToString(-x * 2) == "-3" && num::NumToString(zero) == "0");
    CHECK_PRINTS(num("-0.123456789"), "-0.12345678");
    CHECK_PRINTS(num("0.00001"), "0.00001000");
    CHECK(zero.signum() && x.signum() && !(-x).signum());
    CHECK_PRINTS(x.reciprocal() + num::int_reciprocal(-3), "0.33333333");
    num::shiftnum(x, 2);
    CHECK_PRINTS(x, "0.00000001");
    num::shiftnum(x, -3);
    CHECK_PRINTS(x, "10000");
    THROWN(overflow_error, num::shiftnum(x, INT64_MIN));
    num::shiftnum(x, INT64_MAX);
    CHECK(x == 0);
    x = -1;
    THROWN(logic_error, num::shiftnum(x, 1));
    THROWN(logic_error, x / 0);
    THROWN(logic_error, x / zero);
    THROWN(logic_error, num::sqrt(x));

    const num lowest("-50000000000000000000");
    CHECK_PRINTS(-(lowest + num("0.00000001")), "49999999999999999999.99999999");
    THROWN(overflow_error, -lowest);
    THROWN(overflow_error, lowest - num("0.00000001"));
    THROWN(invalid_argument, num("1.2x"));
    CHECK_PRINTS(num(6) / num(3), "2");
    CHECK_PRINTS(num::sqrt(zero), "0");
    CHECK_PRINTS(num::arctan(1) + num::arctan(-50), "-0.76540083");
    CHECK_PRINTS(num::arctanOfReciprocal(5), "0.19739555");
    CHECK_PRINTS(num(3) * 123456789012LL / 1000000000000LL, "0.37037036");
}

void big_int_quirks() {
    big_int zero(0), x(38374635927640);
    CHECK(x.coefficient_size() == 2 && x.at(0) == 3398105176u && x.at(1) == 8934);
    CHECK(x == big_int(vector<uint32_t>{0, 8934, 3398105176u}) && zero.coefficient_size() == 1 && zero.at(0) == 0);
    THROWN(out_of_range, x.at(2));
    x.negate(), zero.negate();
    CHECK(x.get_sign() == sign::NEGATIVE && zero.get_sign() == sign::POSITIVE && x.at(1) == 8934);
    CHECK(print_base10(275) == "+275" && print_base10(zero) == "+0" && print_base10(x % 1000) == "-640");
    CHECK_PRINTS(big_int(3) << 64, "55340232221128654848");
    THROWN(division_by_zero, x / zero);
    THROWN(invalid_argument, x % zero);
    for (const char *text : {"+-", " 1", "1_0", "1.0"}) THROWN(invalid_string_integer, big_int(text));
    for (const char *text : {"", "+", "-"}) CHECK(print_base10(big_int(text)) == "+0" && bigint(text) == 0);
}

void bigint_quirks() {
    string text = "-007";
    bigint x(text), zero(0);
    CHECK_WRITES(x << ' ' << text << ' ' << -zero << ' ' << bigint("") << ' ' << bigint("-0"), "-7 -007 0 0 0");
    CHECK(((x += 10) *= 5) == 15 && (x -= x) == zero);
    CHECK(THROWN(invalid_argument, bigint("x1")) == "The first character must be digit or sign");
    for (const char *bad : {"1x", "+8tq3", "-+", "1 "}) CHECK(THROWN(invalid_argument, bigint(bad)) == "Input must be digit");
}

void huge_integer_quirks() {
    set<size_t> lengths;
    for (int i = 0; i < 100; ++i) lengths.insert(HugeInteger(5).toString().size());
    CHECK((lengths == set<size_t>{5, 6}) && HugeInteger().toString() == "0");
    THROWN(invalid_argument, HugeInteger(0));
    for (const char *text : {"", "+1", " 1", "1 ", "-"}) THROWN(invalid_argument, HugeInteger(text));
}

} // namespace

int main() {
    num_precision();
    documented_cases();
    num_quirks();
    big_int_quirks();
    bigint_quirks();
    huge_integer_quirks();
    ap_release_caches();
}
