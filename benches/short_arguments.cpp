// Functions of arguments as people type them, from empty caches, in multiples of apnum's own time for π.
#include "harness.hpp"

namespace bench {
namespace {

// A function, and its twin in MPFR. Only a power reads its second argument.
struct Function {
    ap_status (*ours)(ap_fixed *, const ap_fixed *, const ap_fixed *, int64_t, ap_rounding);
    int (*peer)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
};

template <auto ours, auto peer>
constexpr Function unary{
    [](ap_fixed *r, const ap_fixed *x, const ap_fixed *, int64_t scale, ap_rounding mode) { return ours(r, x, scale, mode); },
    [](mpfr_ptr r, mpfr_srcptr x, mpfr_srcptr, mpfr_rnd_t mode) { return peer(r, x, mode); }};

const std::map<std::string, Function> FUNCTIONS = {
    {"ln", unary<ap_fixed_ln, mpfr_log>},      {"log10", unary<ap_fixed_log10, mpfr_log10>},
    {"atan", unary<ap_fixed_atan, mpfr_atan>}, {"asin", unary<ap_fixed_asin, mpfr_asin>},
    {"exp", unary<ap_fixed_exp, mpfr_exp>},    {"sin", unary<ap_fixed_sin, mpfr_sin>},
    {"pow", {ap_fixed_pow, mpfr_pow}},
};

struct Call {
    std::string function, x, y = "";

    std::string name() const {
        if (!y.empty()) return x + "^" + y;
        return function + " " + (x.size() < 20 ? x : "of " + std::to_string(x.size() - 2) + " digits");
    }
};

// MPFR would take seconds for every place, so only the first thousand are compared.
void require_first_places(const Call &call, const ap_fixed *result, size_t places) {
    const size_t checked = std::min<size_t>(places, 1000);
    Decimal first;
    Real x(checked + 60), y(checked + 60);
    ok(ap_fixed_round(first.ours, result, checked, AP_ROUND_DOWN));
    mpfr_set_str(x.peer, call.x.c_str(), 10, MPFR_RNDN);
    mpfr_set_str(y.peer, call.y.c_str(), 10, MPFR_RNDN);
    FUNCTIONS.at(call.function).peer(x.peer, x.peer, y.peer, MPFR_RNDN);
    require_digits(first.ours, x, checked);
}

double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

// The call and π take turns, so that a slow spell of the machine falls on both.
double multiple_of_pi(const Call &call, size_t places, int rounds) {
    const Decimal x(call.x), y(call.y.empty() ? "0" : call.y), result, pi;
    auto function = [&] { ok(FUNCTIONS.at(call.function).ours(result.ours, x.ours, y.ours, places, AP_ROUND_DOWN)); };
    auto constant = [&] { ok(ap_fixed_pi(pi.ours, places, AP_ROUND_DOWN)); };
    std::vector<double> ratios;
    for (int round = 0; round < rounds; ++round) {
        ap_release_caches();
        const double seconds = seconds_per_call(function, 1);
        ap_release_caches();
        ratios.push_back(seconds / seconds_per_call(constant, 1));
    }
    require_first_places(call, result.ours, places);
    return median(ratios);
}

// `count` digits, the last of which is no zero, with `whole` of them before the point.
std::string typed(size_t count, size_t whole, unsigned seed) {
    std::string digits = random_digits(count, seed);
    if (digits.back() == '0') digits.back() = '7';
    if (whole < count) digits.insert(whole, whole == 0 ? "0." : ".");
    return digits;
}

// Arguments of one kind, each drawn from a seed.
struct Kind {
    std::string name;
    Call (*draw)(unsigned seed);
};

const Kind KINDS[] = {
    {"up to nine digits", [](unsigned seed) { return Call{"ln", typed(1 + seed % 9, seed % 4, seed)}; }},
    {"up to three digits", [](unsigned seed) { return Call{"atan", typed(2 + seed % 2, seed % 3, seed)}; }},
    {"four to six digits", [](unsigned seed) { return Call{"atan", typed(4 + seed % 3, seed % 2, seed)}; }},
    {"seven to twelve digits", [](unsigned seed) { return Call{"atan", typed(7 + seed % 6, seed / 6 % 2, seed)}; }},
    {"hundredths", [](unsigned seed) { return Call{"asin", typed(2, 0, seed)}; }},
    {"up to three places in the exponent",
     [](unsigned seed) { return Call{"pow", typed(3, 1 + seed % 2, seed), typed(2 + seed % 3, 1, ~seed)}; }},
};

// The slowest of many single timings is mostly noise, so the slowest few are timed again.
void print_kind(const Kind &kind, size_t places) {
    std::multimap<double, Call, std::greater<>> slowest_first, repeated;
    std::vector<double> multiples;
    for (unsigned seed = 0; seed < 100; ++seed) {
        const Call call = kind.draw(seed);
        multiples.push_back(multiple_of_pi(call, places, 1));
        slowest_first.emplace(multiples.back(), call);
    }
    for (auto next = slowest_first.begin(); repeated.size() < 8; ++next)
        repeated.emplace(multiple_of_pi(next->second, places, 7), next->second);
    const auto &[worst, call] = *repeated.begin();
    std::printf("%s, %s\t%5.2f\t%5.2f\t%s\n", call.function.c_str(), kind.name.c_str(), median(multiples), worst,
                call.name().c_str());
}

} // namespace

void short_arguments(const std::vector<std::string> &functions, std::vector<size_t> sizes) {
    for (const std::string &function : functions) require(FUNCTIONS.count(function) > 0, "unknown function");
    if (sizes.empty()) sizes = {1000000};
    for (size_t places : sizes) {
        const std::string full = typed(places, 0, 1);
        const Call calls[] = {
            {"ln", "1.5"}, {"ln", "3"}, {"ln", "10"}, {"ln", "97"}, {"ln", "757"}, {"ln", "12345.678"}, {"log10", "3"},
            {"atan", "1"}, {"atan", "0.2"}, {"atan", "0.5"}, {"atan", "0.57"}, {"atan", "4.7"}, {"atan", "0.7654"},
            {"pow", "2", "0.25"}, {"pow", "5", "1.2"}, {"pow", "1.5", "2.35"}, {"pow", "2", "0.123"},
            {"asin", "0.3"}, {"asin", "0.7"}, {"exp", "0.5"}, {"sin", "2"},
            {"ln", full}, {"atan", full}, {"exp", full},
        };
        std::printf("# to %zu places\tmedian\tworst\tat\n", places);
        for (const Call &call : calls)
            if (allows(functions, call.function)) std::printf("%s\t%5.2f\n", call.name().c_str(), multiple_of_pi(call, places, 7));
        for (const Kind &kind : KINDS)
            if (allows(functions, kind.draw(0).function)) print_kind(kind, places);
    }
}

} // namespace bench
