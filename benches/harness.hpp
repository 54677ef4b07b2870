// Times apnum and a peer by turns on the same operands, and keeps the best round of each.
#ifndef APNUM_BENCH_HARNESS_HPP
#define APNUM_BENCH_HARNESS_HPP

#include <apnum.h>
#include <gmp.h>
#include <mpfr.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <map>
#include <memory>
#include <random>
#include <string>
#include <vector>

namespace bench {

// Seconds for one call.
struct Times {
    double ours;
    double peer;
};

// Measures one operation on operands of the given number of digits.
using Operation = std::function<Times(size_t digits)>;
using Operations = std::map<std::string, Operation>;

Operations arithmetic();
Operations functions();
Operations classes();

// Times the exported functions whose names hold one of `words`, or all, at each of `sizes`.
void survey(const std::vector<std::string> &words, std::vector<size_t> sizes);

// Times the whole programs of these names, or all.
void programs(const std::vector<std::string> &names);

// Times these functions, or all, on short arguments, to each of `sizes` places.
void short_arguments(const std::vector<std::string> &functions, std::vector<size_t> sizes);

// An empty list from the command line allows everything.
template <class Item, class Like> bool allows(const std::vector<Item> &list, const Like &item) {
    return list.empty() || std::count(list.begin(), list.end(), item) > 0;
}

inline void require(bool condition, const char *what) {
    if (!condition) {
        std::fprintf(stderr, "benchmark failed: %s\n", what);
        std::exit(1);
    }
}

inline void ok(ap_status status) {
    if (status != AP_OK) require(false, ap_status_message(status));
}

template <class Work> __attribute__((noinline)) double seconds_per_call(Work &work, long calls) {
    const auto start = std::chrono::steady_clock::now();
    for (long i = 0; i < calls; ++i) work();
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    return elapsed.count() / static_cast<double>(calls);
}

// Enough calls that a round takes a millisecond.
template <class Work> long calls_per_round(Work &work) {
    long calls = 1;
    while (seconds_per_call(work, calls) * static_cast<double>(calls) < 1e-3) calls *= 2;
    return calls;
}

template <class Ours, class Peer> Times race(Ours ours, Peer peer, int rounds = 60) {
    ours();
    const long our_calls = calls_per_round(ours), peer_calls = calls_per_round(peer);
    Times best{1e9, 1e9};
    for (int round = 0; round < rounds && (round < 3 || round * (best.ours + best.peer) < 1); ++round) {
        best.ours = std::min(best.ours, seconds_per_call(ours, our_calls));
        best.peer = std::min(best.peer, seconds_per_call(peer, peer_calls));
    }
    return best;
}

// The same on every run.
inline std::string random_digits(size_t count, unsigned seed) {
    std::mt19937_64 random(count * 16 + seed);
    std::string digits(std::max<size_t>(count, 1), '0');
    for (char &digit : digits) digit = static_cast<char>('0' + random() % 10);
    digits[0] = static_cast<char>('1' + random() % 9);
    return digits;
}

inline std::string adopt(char *text) {
    const std::unique_ptr<char, void (*)(char *)> owner(text, ap_string_free);
    return text;
}

// One integer, held by both libraries.
struct Integer {
    ap_int *ours;
    mpz_t peer;

    explicit Integer(const std::string &digits = "0") {
        ok(ap_int_from_str(&ours, digits.c_str()));
        mpz_init_set_str(peer, digits.c_str(), 10);
    }
    Integer(size_t digits, unsigned seed) : Integer(random_digits(digits, seed)) {}
    Integer(const Integer &) = delete;
    ~Integer() {
        ap_int_free(ours);
        mpz_clear(peer);
    }

    // In hexadecimal, which does not rely on the conversion that is being measured.
    void require_agreement() const {
        std::string our_text(mpz_sizeinbase(peer, 16) + 2, '\0'), peer_text = our_text;
        ok(ap_int_format(ours, 16, 0, &our_text[0], our_text.size(), nullptr));
        mpz_get_str(&peer_text[0], 16, peer);
        require(our_text == peer_text, "apnum and its peer disagree");
    }
};

struct Decimal {
    ap_fixed *ours = ap_fixed_new();

    Decimal() = default;
    explicit Decimal(const std::string &text) : ours(nullptr) { ok(ap_fixed_from_str(&ours, text.c_str())); }
    Decimal(const Integer &coefficient, size_t scale) {
        ok(ap_fixed_set_int(ours, coefficient.ours, static_cast<int64_t>(scale)));
    }
    Decimal(const Decimal &) = delete;
    ~Decimal() { ap_fixed_free(ours); }
};

struct Real {
    mpfr_t peer;

    explicit Real(size_t digits) { mpfr_init2(peer, static_cast<mpfr_prec_t>(std::ceil(digits * std::log2(10)))); }
    Real(const Real &) = delete;
    ~Real() { mpfr_clear(peer); }
};

// `ours` must be the first `places` places of `precise`, which has at least 30 more.
inline void require_digits(const ap_fixed *ours, Real &precise, size_t places) {
    Integer digits;
    mpz_ui_pow_ui(digits.peer, 10, places);
    mpfr_mul_z(precise.peer, precise.peer, digits.peer, MPFR_RNDN);
    mpfr_get_z(digits.peer, precise.peer, MPFR_RNDZ);
    ok(ap_fixed_coefficient(digits.ours, ours));
    digits.require_agreement();
}

} // namespace bench

#endif
