// Functions and constants, beside MPFR.
#include "harness.hpp"

namespace bench {
namespace {

void forget_everything() {
    ap_release_caches();
    mpfr_free_cache();
}

// Of a number between 0.2 and 0.9. If `cold`, each call is the first after the caches were freed.
// Otherwise they are warm below 5,000 digits, and freed every 20 calls up to 30,000.
template <auto ours, auto peer, bool cold> Times function(size_t n) {
    std::string digits = random_digits(n, 1);
    digits[0] = static_cast<char>('2' + digits[0] % 7);
    Decimal x(Integer(digits), n), y;
    Real argument(n), value(n), precise(n + 30);
    for (Real *real : {&argument, &precise}) mpfr_set_str(real->peer, ("0." + digits).c_str(), 10, MPFR_RNDN);

    const bool in_batches = !cold && n >= 5000 && n < 30000;
    const int calls = in_batches ? 20 : 1;
    const auto our_calls = [&] {
        if (cold || in_batches) ap_release_caches();
        for (int call = 0; call < calls; ++call) ok(ours(y.ours, x.ours, n, AP_ROUND_DOWN));
    };
    forget_everything();
    // A program that keeps to one precision soon gets tables for it.
    for (int call = 0; !cold && n < 5000 && call < 100; ++call) our_calls();
    Times times = race(our_calls, [&] {
        if (cold || in_batches) mpfr_free_cache();
        for (int call = 0; call < calls; ++call) peer(value.peer, argument.peer, MPFR_RNDZ);
    });
    times.ours /= calls;
    times.peer /= calls;
    peer(precise.peer, precise.peer, MPFR_RNDN);
    require_digits(y.ours, precise, n);
    return times;
}

// Of a number between 1.2 and 1.9, or between 0.2 and 0.9 if `is_small`, with both libraries' caches warm.
template <auto ours, auto peer, bool is_small = false> Times special(size_t n) {
    std::string text = (is_small ? "0." : "1.") + random_digits(n, 1);
    text[2] = static_cast<char>('2' + text[2] % 7);
    Decimal x(text), y;
    Real argument(n), value(n), precise(n + 30);
    for (Real *real : {&argument, &precise}) mpfr_set_str(real->peer, text.c_str(), 10, MPFR_RNDN);
    peer(precise.peer, precise.peer, MPFR_RNDN);
    const Times times = race([&] { ok(ours(y.ours, x.ours, n, AP_ROUND_DOWN)); }, [&] { peer(value.peer, argument.peer, MPFR_RNDZ); });
    require_digits(y.ours, precise, n);
    return times;
}

ap_status our_hypot(ap_fixed *r, const ap_fixed *x, int64_t scale, ap_rounding mode) { return ap_fixed_hypot(r, x, x, scale, mode); }
int peer_hypot(mpfr_ptr r, mpfr_srcptr x, mpfr_rnd_t mode) { return mpfr_hypot(r, x, x, mode); }

// To 30 digits, on operands near 10^exponent. The peer is the same call near 1.
template <auto operation, int sign, bool is_sum> Times far(size_t exponent) {
    const std::string a = "0." + random_digits(30, 1), b = "0." + random_digits(30, 2), power = "e" + std::to_string(sign * static_cast<long>(exponent));
    Decimal near_a(a), near_b(b), far_a(a + power), far_b(is_sum ? b + power : b), r;
    const auto on = [&](const Decimal &x, const Decimal &y) {
        return [&] { ok(operation(r.ours, x.ours, y.ours, AP_SCALE_DIGITS + 30, AP_ROUND_HALF_EVEN)); };
    };
    return race(on(far_a, far_b), on(near_a, near_b));
}

template <auto ours, auto peer> Times constant(size_t n) {
    Decimal x;
    Real value(n + 1), precise(n + 30);
    const Times times = race(
        [&] {
            char *text;
            ap_release_caches();
            ok(ours(x.ours, n, AP_ROUND_DOWN));
            ok(ap_fixed_to_str(x.ours, &text));
            ap_string_free(text);
        },
        [&] {
            mpfr_exp_t exponent;
            mpfr_free_cache();
            peer(value.peer, MPFR_RNDZ);
            mpfr_free_str(mpfr_get_str(nullptr, &exponent, 10, n + 1, value.peer, MPFR_RNDZ));
        });
    peer(precise.peer, MPFR_RNDN);
    require_digits(x.ours, precise, n);
    return times;
}

int peer_e(mpfr_ptr out, mpfr_rnd_t rounding) {
    mpfr_set_ui(out, 1, rounding);
    return mpfr_exp(out, out, rounding);
}

int peer_phi(mpfr_ptr out, mpfr_rnd_t rounding) {
    mpfr_sqrt_ui(out, 5, rounding);
    mpfr_add_ui(out, out, 1, rounding);
    return mpfr_div_2ui(out, out, 1, rounding);
}

} // namespace

Operations functions() {
    return {
        {"exp", function<ap_fixed_exp, mpfr_exp, false>},
        {"ln", function<ap_fixed_ln, mpfr_log, false>},
        {"atan", function<ap_fixed_atan, mpfr_atan, false>},
        {"sin", function<ap_fixed_sin, mpfr_sin, false>},
        {"exp_cold", function<ap_fixed_exp, mpfr_exp, true>},
        {"ln_cold", function<ap_fixed_ln, mpfr_log, true>},
        {"atan_cold", function<ap_fixed_atan, mpfr_atan, true>},
        {"sin_cold", function<ap_fixed_sin, mpfr_sin, true>},
        {"pi", constant<ap_fixed_pi, mpfr_const_pi>},
        {"e", constant<ap_fixed_e, peer_e>},
        {"phi", constant<ap_fixed_phi, peer_phi>},
        {"euler_gamma", constant<ap_fixed_euler_gamma, mpfr_const_euler>},
        {"catalan", constant<ap_fixed_catalan, mpfr_const_catalan>},
        {"expm1", special<ap_fixed_expm1, mpfr_expm1, true>},
        {"log1p", special<ap_fixed_log1p, mpfr_log1p, true>},
        {"asinh", special<ap_fixed_asinh, mpfr_asinh>},
        {"acosh", special<ap_fixed_acosh, mpfr_acosh>},
        {"atanh", special<ap_fixed_atanh, mpfr_atanh, true>},
        {"gamma", special<ap_fixed_gamma, mpfr_gamma>},
        {"lgamma", special<ap_fixed_lgamma, mpfr_lngamma>},
        {"erf", special<ap_fixed_erf, mpfr_erf>},
        {"erfc", special<ap_fixed_erfc, mpfr_erfc>},
        {"zeta", special<ap_fixed_zeta, mpfr_zeta>},
        {"hypot", special<our_hypot, peer_hypot>},
        {"huge_add", far<ap_fixed_add_rounded, 1, true>},
        {"tiny_add", far<ap_fixed_add_rounded, -1, true>},
        {"huge_mul", far<ap_fixed_mul, 1, false>},
        {"tiny_mul", far<ap_fixed_mul, -1, false>},
        {"huge_div", far<ap_fixed_div, 1, false>},
        {"tiny_div", far<ap_fixed_div, -1, false>},
    };
}

} // namespace bench
