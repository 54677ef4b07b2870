// Arithmetic and decimal conversion, beside GMP.
#include "harness.hpp"

#include <cstring>

namespace bench {
namespace {

template <auto ours, auto peer> Times binary(size_t a_digits, size_t b_digits) {
    Integer a(a_digits, 1), b(b_digits, 2), r;
    const Times times = race([&] { ok(ours(r.ours, a.ours, b.ours)); },
                             [&] { peer(r.peer, a.peer, b.peer); });
    r.require_agreement();
    return times;
}

Times square(size_t n) {
    Integer a(n, 1), r;
    const Times times = race([&] { ok(ap_int_mul(r.ours, a.ours, a.ours)); },
                             [&] { mpz_mul(r.peer, a.peer, a.peer); });
    r.require_agreement();
    return times;
}

Times divide(size_t n) {
    Integer a(2 * n, 1), b(n, 2), q, r;
    const Times times = race([&] { ok(ap_int_div_rem(q.ours, r.ours, a.ours, b.ours, AP_ROUND_DOWN)); },
                             [&] { mpz_tdiv_qr(q.peer, r.peer, a.peer, b.peer); });
    q.require_agreement();
    r.require_agreement();
    return times;
}

Times divide_by_word(size_t n) {
    const int64_t divisor = std::stoll(random_digits(18, 2));
    Integer a(n, 1), q;
    int64_t our_rest = 0;
    unsigned long peer_rest = 0;
    const Times times = race([&] { ok(ap_int_div_i64(q.ours, &our_rest, a.ours, divisor)); },
                             [&] { peer_rest = mpz_tdiv_q_ui(q.peer, a.peer, divisor); });
    q.require_agreement();
    require(static_cast<unsigned long>(our_rest) == peer_rest, "the remainders disagree");
    return times;
}

Times square_root(size_t n) {
    Integer a(2 * n, 1), r;
    const Times times = race([&] { ok(ap_int_sqrt(r.ours, a.ours)); }, [&] { mpz_sqrt(r.peer, a.peer); });
    r.require_agreement();
    return times;
}

Times modular_power(size_t n) {
    std::string odd = random_digits(n, 3);
    odd.back() = '7';
    Integer base(n, 1), exponent(n, 2), modulus(odd), r;
    const Times times = race([&] { ok(ap_int_mod_pow(r.ours, base.ours, exponent.ours, modulus.ours)); },
                             [&] { mpz_powm(r.peer, base.peer, exponent.peer, modulus.peer); });
    r.require_agreement();
    return times;
}

// Here the size is the argument, not a count of digits.
template <auto ours, auto peer> Times sequence(size_t n) {
    Integer r;
    const Times times = race([&] { ok(ours(r.ours, n)); }, [&] { peer(r.peer, n); });
    r.require_agreement();
    return times;
}

Times parse(size_t n) {
    const std::string text = random_digits(n, 1);
    Integer r;
    const Times times = race([&] { ok(ap_int_parse(r.ours, text.data(), text.size(), 10, 0, nullptr)); },
                             [&] { mpz_set_str(r.peer, text.c_str(), 10); });
    r.require_agreement();
    return times;
}

Times print(size_t n) {
    Integer x(n, 1);
    std::string ours(n + 3, '\0'), peer = ours;
    const Times times = race([&] { ok(ap_int_format(x.ours, 10, 0, &ours[0], ours.size(), nullptr)); },
                             [&] { mpz_get_str(&peer[0], 10, x.peer); });
    require(std::strcmp(ours.c_str(), peer.c_str()) == 0, "the digits disagree");
    return times;
}

// Two numbers from strings, their product as a string, and everything freed.
Times job(size_t n) {
    const std::string left = random_digits(n, 1), right = random_digits(n, 2);
    const auto ours = [&] {
        ap_int *a, *b, *product = ap_int_new();
        char *text;
        ok(ap_int_from_str(&a, left.c_str()));
        ok(ap_int_from_str(&b, right.c_str()));
        ok(ap_int_mul(product, a, b));
        ok(ap_int_to_str(product, &text));
        for (ap_int *x : {a, b, product}) ap_int_free(x);
        return std::unique_ptr<char, void (*)(char *)>(text, ap_string_free);
    };
    const auto peer = [&] {
        mpz_t a, b, product;
        mpz_init_set_str(a, left.c_str(), 10);
        mpz_init_set_str(b, right.c_str(), 10);
        mpz_init(product);
        mpz_mul(product, a, b);
        char *text = mpz_get_str(nullptr, 10, product);
        for (mpz_ptr x : {a, b, product}) mpz_clear(x);
        return std::unique_ptr<char, void (*)(void *)>(text, std::free);
    };
    require(std::strcmp(ours().get(), peer().get()) == 0, "the digits disagree");
    return race(ours, peer);
}

// `a * b` or `a / b` at `scale`, toward zero. The peer has its power of ten at hand.
template <bool multiplies> Times fixed(size_t digits, size_t scale) {
    Integer a(digits, 1), b(digits, 2), unit, wide, r;
    Decimal x(a, scale), y(b, scale), z;
    mpz_ui_pow_ui(unit.peer, 10, scale);
    const auto operation = multiplies ? ap_fixed_mul : ap_fixed_div;
    const Times times = race([&] { ok(operation(z.ours, x.ours, y.ours, scale, AP_ROUND_DOWN)); },
                             [&] {
                                 mpz_mul(wide.peer, a.peer, multiplies ? b.peer : unit.peer);
                                 mpz_tdiv_q(r.peer, wide.peer, multiplies ? unit.peer : b.peer);
                             });
    ok(ap_fixed_coefficient(r.ours, z.ours));
    r.require_agreement();
    return times;
}

} // namespace

Operations arithmetic() {
    constexpr auto multiply = binary<ap_int_mul, mpz_mul>;
    return {
        {"add", [](size_t n) { return binary<ap_int_add, mpz_add>(n, n); }},
        {"mul", [](size_t n) { return multiply(n, n); }},
        {"mul_1", [](size_t n) { return multiply(n, 18); }},
        {"mul_10th", [](size_t n) { return multiply(n, n / 10); }},
        {"mul_1000th", [](size_t n) { return multiply(n, n / 1000); }},
        {"sqr", square},
        {"div", divide},
        {"div_1", divide_by_word},
        {"isqrt", square_root},
        {"gcd", [](size_t n) { return binary<ap_int_gcd, mpz_gcd>(n, n); }},
        {"modpow", modular_power},
        {"factorial", sequence<ap_int_factorial, mpz_fac_ui>},
        {"fibonacci", sequence<ap_int_fibonacci, mpz_fib_ui>},
        {"parse", parse},
        {"print", print},
        {"job", job},
        {"fmul", [](size_t n) { return fixed<true>(n, n); }},
        {"fdiv", [](size_t n) { return fixed<false>(n, n); }},
        {"money", [](size_t n) { return fixed<true>(n, 2); }},
    };
}

} // namespace bench
