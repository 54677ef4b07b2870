// Progress reports, cancelling, and calls from inside a callback.
#include "tests.hpp"

#include <pthread.h>

#include <ctime>

namespace {

// Of this thread, so that a busy machine does not look like a slow response.
double cpu_seconds() {
    timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

struct Watcher {
    const Call &call;
    int reports_left;
    pthread_t thread = pthread_self();
    double fraction = 0, heard_at = cpu_seconds();
    bool was_silent = false;

    void expect_recent(double seconds) { was_silent |= cpu_seconds() - heard_at >= seconds; }

    static int32_t report(double fraction, void *user) {
        Watcher &self = *static_cast<Watcher *>(user);
        self.call.require(pthread_equal(self.thread, pthread_self()) && self.reports_left > 0, "a stray report");
        self.call.require(self.fraction <= fraction && fraction <= 1, "the fraction fell");
        self.expect_recent(0.1);
        // A callback may use the library, even for work long enough to be watched.
        ap_int *own = ap_int_new();
        OK(ap_int_factorial(own, 20000));
        ap_int_free(own);
        self.fraction = fraction, self.heard_at = cpu_seconds();
        return --self.reports_left == 0;
    }
};

// Returns whether the call was long enough to be cancelled.
bool cancel_at(const Function &function, int report, int tries = 3) {
    Call call(function, function.most_digits == SIZE_MAX ? 5000000 : 30000);
    const auto before = call.values();
    Watcher watcher{call, report};
    OK(ap_set_progress(Watcher::report, &watcher));
    const ap_status status = call.run();
    watcher.expect_recent(0.2);
    OK(ap_set_progress(nullptr, nullptr));
    call.require((status == AP_ERR_CANCELLED) == (watcher.reports_left == 0), status_name(status));
    if (status != AP_OK) call.require_unchanged(before);
    // A virtual machine's pauses count as processor time too, but only the library's come back.
    call.require(!watcher.was_silent || tries > 1, "a long silence");
    if (!watcher.was_silent) return status == AP_ERR_CANCELLED;
    ap_release_caches();
    return cancel_at(function, report, tries - 1);
}

} // namespace

void cancellation() {
    Allocator &allocator = Allocator::install();
    int cancelled = 0;
    for (const Function &function : functions()) {
        for (uint32_t threads : {1, 2}) {
            OK(ap_set_threads(threads));
            cancelled += cancel_at(function, threads == 1 ? 4 : 1);
        }
        allocator.require_nothing_outstanding();
    }
    CHECK(cancelled > 50);
}

// Calls that are long because of a scale, an exponent or a value, and not the length of an operand.
void cancellation_of_short_input() {
    // Each call must far outlast the 30 ms before the first report.
    const int64_t places = 150000000;
    ap_int *n = ap_int_new(), *seven = make_int("7"), *modulus = ap_int_new(), *exponent = ap_int_new();
    ap_fixed *r = ap_fixed_new(), *three = make_fixed("3"), *large = make_fixed("150000000"), *tiny = ap_fixed_new();
    OK(ap_fixed_set_i64(tiny, 3, places));
    OK(ap_int_pow(modulus, seven, 1000));
    OK(ap_int_pow(exponent, seven, 1000000));
    ap_fixed *huge = ap_fixed_new(), *fraction = make_fixed("0.7"), *millions = make_fixed("2e7"), *odd = make_fixed("-2000001");
    OK(ap_fixed_set_i64(huge, 1, -places));
    const std::function<ap_status()> calls[] = {
        [&] { return ap_fixed_coefficient(n, huge); },
        [&] { return ap_fixed_to_int(n, huge, AP_ROUND_DOWN); },
        [&] { return ap_fixed_add(r, three, tiny); },
        [&] { return ap_fixed_add(r, huge, three); },
        [&] { return ap_fixed_sub_rounded(r, huge, tiny, 0, AP_ROUND_DOWN); },
        [&] { return ap_fixed_fma(r, huge, huge, three, 0, AP_ROUND_DOWN); },
        [&] { return ap_fixed_div(r, fraction, tiny, 0, AP_ROUND_DOWN); },
        [&] { return ap_fixed_round_to_multiple(r, huge, three, AP_ROUND_DOWN); },
        [&] { return ap_fixed_hypot(r, huge, huge, 0, AP_ROUND_DOWN); },
        [&] { return ap_fixed_sin(r, huge, 0, AP_ROUND_DOWN); },
        [&] { return ap_fixed_expm1(r, large, 0, AP_ROUND_DOWN); },
        [&] { return ap_fixed_gamma(r, millions, 0, AP_ROUND_DOWN); },
        [&] { return ap_fixed_lgamma(r, huge, 0, AP_ROUND_DOWN); },
        [&] { return ap_fixed_zeta(r, odd, 0, AP_ROUND_DOWN); },
        [&] { return ap_fixed_zeta(r, fraction, 20000, AP_ROUND_DOWN); },
        [&] { return ap_fixed_exp(r, large, 0, AP_ROUND_DOWN); },
        [&] { return ap_fixed_cosh(r, large, 0, AP_ROUND_DOWN); },
        [&] { return ap_fixed_pow(r, three, large, AP_SCALE_EXACT, AP_ROUND_DOWN); },
        [&] { return ap_fixed_pow_i64(r, three, 3 * places, 0, AP_ROUND_DOWN); },
        [&] { return ap_int_pow(n, seven, 2 * places); },
        [&] { return ap_int_mod_pow(n, seven, exponent, modulus); },
        [&] { return ap_int_next_prime(n, modulus); },
    };
    OK(ap_set_progress([](double, void *) { return 1; }, nullptr));
    for (const auto &call : calls) {
        ap_release_caches();
        CHECK_TEXT(call() == AP_ERR_CANCELLED ? "" : std::to_string(&call - calls).c_str(), "");
    }
}

// The estimate is rough, but a call that has hardly begun must not claim to be nearly done.
void fractions() {
    for (const Function &function : functions()) {
        for (const char *name : {"ap_int_to_str", "ap_int_gcd", "ap_int_jacobi", "ap_fixed_ln", "ap_fixed_sin", "ap_fixed_pi"}) {
            if (function.name != name) continue;
            Call call(function, 20000000);
            double first = 1;
            OK(ap_set_progress([](double fraction, void *first) { return *static_cast<double *>(first) = fraction, 1; }, &first));
            call.require(call.run() == AP_ERR_CANCELLED && first < 0.7, "the first report is " + std::to_string(first));
            OK(ap_set_progress(nullptr, nullptr));
        }
    }
}

// An allocator may use the library. Freed blocks are unmapped, so a watch that ended early is a fault.
void nested_calls() {
    Allocator &allocator = Allocator::install();
    allocator.guard = Allocator::Guard::End;
    static std::atomic<int> nested{0};
    allocator.hook = [](size_t size) {
        if (size < 300000) return;
        ap_release_caches();
        ap_int *own = make_int("12");
        OK(ap_int_factorial(own, 4000));
        ap_int_free(own);
        ++nested;
    };
    static int reports;
    const auto report = [](double fraction, void *last) {
        CHECK(fraction >= *static_cast<double *>(last));
        *static_cast<double *>(last) = fraction, ++reports;
        return 0;
    };
    for (uint32_t threads : {1, 2}) {
        double last = 0;
        ap_fixed *pi = ap_fixed_new();
        reports = nested = 0;
        OK(ap_set_threads(threads));
        OK(ap_set_progress(report, &last));
        OK(ap_fixed_pi(pi, 1500000, AP_ROUND_DOWN));
        CHECK(reports > 1 && nested > 0);
        ap_fixed_free(pi);
        allocator.require_nothing_outstanding();
    }
}
