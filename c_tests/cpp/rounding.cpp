// Significant digits, roots and accounting negatives. The values are those of Python's `decimal`.
#include "../check.hpp"

#include <apnum.hpp>

using apnum::Fixed;
using apnum::Format;
using apnum::Int;
using apnum::Parse;
using apnum::Rounding;
using apnum::significant;

namespace {

void significant_digits() {
    const Rounding even = Rounding::HalfEven;
    CHECK_PRINTS(round(Fixed("0.012345"), significant(3), even), "0.0123");
    CHECK_PRINTS(round(Fixed("9.996"), significant(3), even), "10.0");
    CHECK_PRINTS(round(Fixed(2), significant(3), even), "2.00");
    CHECK_PRINTS(round(Fixed(123456), significant(3), even), "123000");
    CHECK_PRINTS(round(Fixed("0.000"), significant(3), even), "0");
    CHECK_PRINTS(mul(Fixed("1.25"), Fixed("-0.001"), significant(2), even), "-0.0012");
    CHECK_PRINTS(div(Fixed(1), Fixed(700), significant(6), even), "0.00142857");
    CHECK_PRINTS(reciprocal(Fixed(8), significant(5), even), "0.12500");
    CHECK_PRINTS(exp(Fixed(-10000000), significant(20), even).to_string(Format::Scientific), "1.5169367808987343576e-4342945");
    CHECK_PRINTS(apnum::pi(significant(4), even), "3.142");
    for (const std::int64_t count : {std::int64_t(0), std::int64_t(-1), INT64_MIN, std::int64_t(1000000001), INT64_MAX})
        THROWN(apnum::TooLarge, round(Fixed(1), significant(count), even));
    THROWN(apnum::InvalidArgument, Fixed("19.99").to_i64(significant(4), even));
    THROWN(apnum::TooLarge, Fixed("19.99").to_i64(AP_SCALE_DIGITS, even));
    THROWN(apnum::TooLarge, Fixed(1999, significant(2)));
}

void roots() {
    CHECK_PRINTS(root(Fixed("-3.375"), 3, apnum::exact, Rounding::Down), "-1.5");
    CHECK_PRINTS(root(Fixed("1.05"), 12, 10, Rounding::Down), "1.0040741237");
    CHECK_PRINTS(root(apnum::Decimal<4>("1.05"), 12), "1.0041");
    CHECK_PRINTS(root(Int(30), 3), "3");
    THROWN(apnum::DomainError, root(Fixed(-1), 4, 2, Rounding::Down));
    THROWN(apnum::InvalidArgument, root(Fixed(1), 0, 2, Rounding::Down));
}

void accounting() {
    CHECK_PRINTS(Fixed("(1,516.90)", Parse::Accounting | Parse::Grouped), "-1516.90");
    CHECK_PRINTS(apnum::Decimal<2>("516.9-", Parse::Accounting).to_string(Format::Accounting), "(516.90)");
    CHECK_PRINTS(Int("(5)", Parse::Accounting).to_string(Format::Accounting), "(5)");
    THROWN(apnum::InvalidDigit, Fixed("(-5)", Parse::Accounting));
}

} // namespace

int main() {
    significant_digits();
    roots();
    accounting();
}
