// An argument means what it seems to, or does not compile.
#include "../check.hpp"

#include <apnum.hpp>

using apnum::Fixed;
using apnum::Format;
using apnum::Int;
using apnum::Parse;
using Money = apnum::Decimal<2>;

namespace {

enum { PLACES = 2 };
const apnum::Rounding mode = apnum::Rounding::HalfEven;

// `name(x)` tells whether the expression compiles with that `x`.
#define PROBE(name, expression)                                                                    \
    template <class T> auto name(T x, int) -> decltype(static_cast<void>(expression), true) { return static_cast<void>(x), true; } \
    template <class T> bool name(T, long) { return false; }
#define CHECK_TAKES(name, good, ...) CHECK(name(good, 0) && !name(__VA_ARGS__, 0))

PROBE(fixed_from_text, Fixed("1.999", x))
PROBE(decimal_from_text, Money("1.999", x))
PROBE(int_from_text, Int("1", 10, x))
PROBE(fixed_to_text, Fixed().to_string(x))
PROBE(decimal_to_text, Money().to_string(x))
PROBE(int_to_text, Int().to_string(10, x))

void an_integer_is_never_flags() {
    CHECK_TAKES(fixed_from_text, Parse::Grouped, 3);
    CHECK_TAKES(decimal_from_text, Parse::Grouped, 3u);
    CHECK_TAKES(int_from_text, Parse::Grouped, 1);
    CHECK_TAKES(fixed_to_text, Format::Trim, 20);
    CHECK_TAKES(decimal_to_text, Format::Trim, PLACES);
    CHECK_TAKES(int_to_text, Format::Plus, 1);
    CHECK_TAKES(fixed_to_text, AP_FORMAT_TRIM, AP_PARSE_GROUPED);
}

PROBE(written_in, Int().to_string(x))
PROBE(read_in, Int("1", x))

void a_flag_is_never_a_base() {
    CHECK(Int(1234567).to_string(AP_FORMAT_GROUPED) == "1,234,567" && Int(1234567).to_string(8) == "4553207");
    CHECK(Int(1234567).to_string(AP_FORMAT_GROUPED | AP_FORMAT_PLUS) == "+1,234,567");
    CHECK(Int("1.011", AP_PARSE_GROUPED | AP_PARSE_DECIMAL_COMMA) == 1011 && Int("1011", 2u) == 11);
    CHECK(Int(1000).to_string((AP_FORMAT_GROUPED + AP_FORMAT_PLUS) & ~AP_FORMAT_PLUS) == "1,000");
    CHECK(Int("1,000", 0 | AP_PARSE_GROUPED | 0u) == 1000);
    CHECK_TAKES(written_in, 16L, 16.5);
    CHECK_TAKES(read_in, PLACES, AP_FORMAT_GROUPED);
    CHECK(!written_in(std::ios_base::hex, 0) || !std::is_enum<std::ios_base::fmtflags>::value);
    THROWN(apnum::InvalidArgument, Int(5).to_string((1LL << 32) + 10));
    THROWN(apnum::InvalidArgument, Int("5", 10 - (1LL << 32)));

    // To the C interface they are integers still.
    char text[16];
    auto flags = AP_FORMAT_GROUPED;
    flags |= AP_FORMAT_PLUS;
    OK(ap_int_format(Int(1000).get(), 10, flags & AP_FORMAT_PLUS ? AP_FORMAT_GROUPED : 0u, text, sizeof text, nullptr));
    CHECK_TEXT(text, "1,000");
}

PROBE(rounded, round(Fixed(), x, mode))
PROBE(root_to, apnum::sqrt(Fixed(), x, mode))
PROBE(divided, div(Fixed(), 3, x, mode))
PROBE(constant, apnum::pi(x, mode))
PROBE(shifted, shift10(Fixed(), x))
PROBE(arc, apnum::atan_reciprocal(x, 5, mode))
PROBE(scaled, Fixed(5, x))
PROBE(units, Fixed().to_i64(x, mode))
PROBE(fraction, apnum::Rational().to_fixed(x, mode))

void a_scale_is_whole() {
    CHECK_TAKES(rounded, 2u, 0.01);
    CHECK_TAKES(root_to, PLACES, 2.0f);
    CHECK_TAKES(divided, apnum::exact, 1e2);
    CHECK_TAKES(constant, apnum::significant(5), 1e6);
    CHECK_TAKES(shifted, -2, 0.5);
    CHECK_TAKES(arc, 5, 0.2);
    CHECK_TAKES(scaled, (std::integral_constant<int, 2>()), 0.1L);
    CHECK_TAKES(units, 2, 0.01);
    CHECK_TAKES(fraction, 2, 0.01);
    THROWN(apnum::TooLarge, round(Fixed(1234), std::uint64_t(2) - 3, mode));
}

} // namespace

int main() {
    an_integer_is_never_flags();
    a_flag_is_never_a_base();
    a_scale_is_whole();
}
