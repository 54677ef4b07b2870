// The arithmetic in the headers, beside the C library, on both sides of every edge of a small value.
#include "../check.hpp"

#include <apnum.hpp>

#include <random>
#include <vector>

using apnum::Fixed;
using apnum::Int;
using apnum::Rounding;

namespace {

// Texts of integers beside the powers of two and of ten at which some way of computing ends.
std::vector<std::string> edges() {
    std::vector<std::string> texts;
    std::mt19937_64 random(1);
    ap_int *x = ap_int_new();
    const auto add_neighbours = [&](std::int64_t base, unsigned exponent) {
        for (std::int64_t offset : {-1, 0, 1})
            for (std::int64_t sign : {-1, 1}) {
                OK(ap_int_set_i64(x, base)), OK(ap_int_pow(x, x, exponent));
                OK(ap_int_add_i64(x, x, offset)), OK(ap_int_mul_i64(x, x, sign));
                texts.push_back(Int::adopt([&] { ap_int *copy = nullptr; return OK(ap_int_clone(&copy, x)), copy; }()).to_string());
            }
    };
    for (unsigned exponent : {0u, 2u, 31u, 32u, 62u, 63u, 64u, 125u, 126u, 127u, 128u, 200u}) add_neighbours(2, exponent);
    for (unsigned exponent : {2u, 18u, 19u, 37u}) add_neighbours(10, exponent);
    // By the largest word, this leaves a word that is not small where that has 64 bits.
    texts.push_back("-18446744073709551613");
    texts.push_back("-170141183460469231713240559642174554112");
    texts.push_back("170141183460469231713240559642174554113");
    for (std::size_t digits = 1; digits < 42; digits += 2) {
        texts.push_back(random() % 2 ? "-5" : "5");
        while (texts.back().size() < digits) texts.back().insert(texts.back().size() - 1, std::to_string(1 + random() % 9));
    }
    ap_int_free(x);
    return texts;
}

// In the object whenever it fits there, which text near the edge is not.
Int inline_if_possible(const std::string &text) {
    Int value;
    const int sign = text[0] == '-' ? -1 : 1;
    for (char digit : text.substr(sign < 0)) value = value * 10 + sign * (digit - '0');
    return value.fits<apnum::detail::Small>() ? value.to<apnum::detail::Small>() : value;
}

template <class T> T in_a_handle(T value) { return value.handle(), value; }

template <class Work> std::string outcome(Work work) {
    try {
        return work().to_string();
    } catch (const apnum::Error &error) {
        return error.message();
    }
}

// What the C function gives.
template <class T, class Function, class... Options> std::string by_library(Function function, T a, T b, Options... options) {
    T result;
    const ap_status status = function(result.handle(), a.handle(), b.handle(), options...);
    return status == AP_OK ? result.to_string() : ap_status_message(status);
}

#define CHECK_FORMS(T, op, expected)                                                               \
    do {                                                                                           \
        const std::string text = (expected);                                                       \
        CHECK_TEXT(outcome([&] { return a op b; }).c_str(), text.c_str());                         \
        CHECK_TEXT(outcome([&] { return T(a) op b; }).c_str(), text.c_str());                      \
        CHECK_TEXT(outcome([&] { return a op T(b); }).c_str(), text.c_str());                      \
        CHECK_TEXT(outcome([&] { return T(a) op T(b); }).c_str(), text.c_str());                   \
        CHECK_TEXT(outcome([&] { return T(T(a) op##= b); }).c_str(), text.c_str());                \
    } while (0)

void check_pair(const Int &a, const Int &b) {
    CHECK_FORMS(Int, +, by_library(ap_int_add, a, b));
    CHECK_FORMS(Int, -, by_library(ap_int_sub, a, b));
    CHECK_FORMS(Int, *, by_library(ap_int_mul, a, b));
    CHECK_FORMS(Int, /, by_library(ap_int_div, a, b));
    CHECK_FORMS(Int, %, by_library(ap_int_rem, a, b));
    CHECK_FORMS(Int, &, by_library(ap_int_and, a, b));
    CHECK_FORMS(Int, |, by_library(ap_int_or, a, b));
    CHECK_FORMS(Int, ^, by_library(ap_int_xor, a, b));
    CHECK(a.compare(b) == in_a_handle(a).compare(in_a_handle(b)));
}

void integers(const std::vector<Int> &values) {
    for (const Int &a : values) {
        for (const Int &b : values) check_pair(a, b), check_pair(in_a_handle(a), b), check_pair(a, in_a_handle(b));
        const Int held = in_a_handle(a);
        for (unsigned count : {0u, 1u, 2u, 62u, 63u, 64u, 65u, 126u, 127u, 128u, 300u}) {
            const unsigned b = count;
            const Int power = pow(Int(2), count);
            CHECK_FORMS(Int, <<, by_library(ap_int_mul, a, power));
            CHECK_FORMS(Int, >>, div_rem(held, power, Rounding::Floor).quotient.to_string());
        }
        CHECK(-a == -held && ~a == -held - 1 && abs(a) == abs(held) && a.sign() == held.sign() && a.bit_length() == held.bit_length());
        CHECK(std::hash<Int>()(a) == std::hash<Int>()(held) && a.fits<long long>() == (a >= LLONG_MIN && a <= LLONG_MAX));
        Int twice = a;
        CHECK((twice += twice) == held * 2 && (twice *= twice) == held * held * 4 && (twice -= twice) == 0);
    }
}

template <std::int64_t Places, Rounding Mode> void check_decimals(const Fixed &x, const Fixed &y) {
    using T = apnum::Decimal<Places, Mode>;
    const T a(x), b(y);
    const Fixed p = round(in_a_handle(x), Places, Mode), q = round(in_a_handle(y), Places, Mode);
    CHECK_FORMS(T, +, by_library(ap_fixed_add, p, q));
    CHECK_FORMS(T, -, by_library(ap_fixed_sub, p, q));
    CHECK_FORMS(T, %, by_library(ap_fixed_rem, p, q));
    CHECK_FORMS(T, *, by_library(ap_fixed_mul, p, q, Places, static_cast<ap_rounding>(Mode)));
    CHECK_FORMS(T, /, by_library(ap_fixed_div, p, q, Places, static_cast<ap_rounding>(Mode)));
    CHECK((a < b) == (in_a_handle(p) < in_a_handle(q)) && (-a).to_string() == (-in_a_handle(p)).to_string());
}

void decimals(const std::vector<Int> &values) {
    std::mt19937_64 random(2);
    const std::int64_t scales[] = {0, 0, 0, 1, 2, 2, 4, 9, 18, 18, 19, 20, 37, 38, 39, -1};
    const auto draw = [&] { return Fixed(random() % 3 ? values[random() % values.size()] : Int(random() % 200) - 100, scales[random() % 16]); };
    for (int trial = 0; trial < 30000; ++trial) {
        const Fixed a = trial % 7 ? draw() : in_a_handle(draw()), b = draw();
        const std::int64_t scale = scales[random() % 16];
        const auto mode = static_cast<Rounding>(random() % 10);
        const auto c_mode = static_cast<ap_rounding>(mode);
        CHECK_TEXT(outcome([&] { return mul(a, b, scale, mode); }).c_str(), by_library(ap_fixed_mul, a, b, scale, c_mode).c_str());
        CHECK_TEXT(outcome([&] { return div(a, b, scale, mode); }).c_str(), by_library(ap_fixed_div, a, b, scale, c_mode).c_str());
        CHECK(outcome([&] { return round(a, scale, mode); }) == outcome([&] { return round(in_a_handle(a), scale, mode); }));
        CHECK(outcome([&] { return a.to_int(mode); }) == outcome([&] { return in_a_handle(a).to_int(mode); }));
        CHECK(a.compare(b) == apnum::detail::query<std::int32_t>(ap_fixed_cmp, a.get(), b.get()));
        if (trial % 4 != 0) continue;
        CHECK_FORMS(Fixed, +, by_library(ap_fixed_add, a, b));
        CHECK_FORMS(Fixed, -, by_library(ap_fixed_sub, a, b));
        CHECK_FORMS(Fixed, %, by_library(ap_fixed_rem, a, b));
        CHECK_FORMS(Fixed, *, by_library(ap_fixed_mul, a, b, apnum::exact, AP_ROUND_DOWN));
        check_decimals<2, Rounding::HalfEven>(a, b);
        check_decimals<18, Rounding::Floor>(a, b);
        check_decimals<60, Rounding::HalfUp>(a, b);
    }
}

// A new value in a handle is compared by its rank, which must go when the value may change.
void ranks() {
    std::vector<Int> values{0};
    for (int bits : {100, 126, 127, 128, 129, 130, 191, 192, 65533, 65534, 65535, 65536, 200000})
        for (int gap : {bits, 60, 48, 47, 46, 16, 15, 1}) values.push_back((Int(1) << bits) + (Int(1) << (bits - gap)));
    for (std::size_t i = 1, count = values.size(); i < count; ++i) values.push_back(values[i] * -1);
    for (const Int &a : values)
        for (const Int &b : values) {
            std::int32_t order = 2;
            OK(ap_int_cmp(Int(a).get(), Int(b).get(), &order));
            CHECK(a.compare(b) == order && (b != 0 || a.sign() == order));
        }
    const Int low(Int(1) << 200), high = pow(Int(2), 300);
    Int grown = low, written = low, exposed = low, assigned = low;
    grown <<= 200, assigned = high;
    apnum::add_mul(written, high, 2);
    ap_int *raw = exposed.handle();
    exposed += 1, exposed = low;
    OK(ap_int_shl(raw, raw, 200));
    CHECK(grown > high && written > high && exposed > high && assigned > (high >> 1));
    const Int copied = exposed, adopted = Int::adopt(Int(copied).release());
    CHECK(copied == exposed && -adopted == -exposed && copied > high);
    Int moved = std::move(exposed);
    OK(ap_int_neg(moved.handle(), moved.get()));
    CHECK(moved < low && moved.sign() < 0);
}

} // namespace

int main() {
    ranks();
    std::vector<Int> values;
    for (const std::string &text : edges()) {
        values.push_back(inline_if_possible(text));
        CHECK_TEXT(values.back().to_string().c_str(), text.c_str());
    }
    integers(values);
    decimals(values);
}
