// What a host process may do around the library.
#include "tests.hpp"

#include <pthread.h>

#include <cfenv>
#include <clocale>
#include <ctime>
#include <thread>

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

    void require_recent(double seconds) { call.require(cpu_seconds() - heard_at < seconds, "a long silence"); }

    static int32_t report(double fraction, void *user) {
        Watcher &self = *static_cast<Watcher *>(user);
        self.call.require(pthread_equal(self.thread, pthread_self()) && self.reports_left > 0, "a stray report");
        self.call.require(self.fraction <= fraction && fraction <= 1, "the fraction fell");
        self.require_recent(0.1);
        // A callback may use the library, even for work long enough to be watched.
        ap_int *own = ap_int_new();
        OK(ap_int_factorial(own, 20000));
        ap_int_free(own);
        self.fraction = fraction, self.heard_at = cpu_seconds();
        return --self.reports_left == 0;
    }
};

// Returns whether the call was long enough to be cancelled.
bool cancel_at(Call &call, int report) {
    const auto before = call.values();
    Watcher watcher{call, report};
    OK(ap_set_progress(Watcher::report, &watcher));
    const ap_status status = call.run();
    watcher.require_recent(0.2);
    OK(ap_set_progress(nullptr, nullptr));
    call.require((status == AP_ERR_CANCELLED) == (watcher.reports_left == 0), status_name(status));
    if (status != AP_OK) call.require_unchanged(before);
    return status == AP_ERR_CANCELLED;
}

using Results = std::vector<std::vector<std::string>>;

Results all_results(std::initializer_list<size_t> sizes) {
    Results results;
    for (size_t digits : sizes) for_each_function(digits, [&](const Function &function) { results.push_back(usual_result(function, digits)); });
    return results;
}

} // namespace

void cancellation() {
    Allocator &allocator = Allocator::install();
    int cancelled = 0;
    for (const Function &function : functions()) {
        for (uint32_t threads : {1, 2}) {
            OK(ap_set_threads(threads));
            Call call(function, function.most_digits == SIZE_MAX ? 5000000 : 30000);
            cancelled += cancel_at(call, threads == 1 ? 4 : 1);
        }
        allocator.require_nothing_outstanding();
    }
    CHECK(cancelled > 50);
}

// Readers share their operands, while the caches are filled and emptied under them.
void shared_handles() {
    OK(ap_set_threads(2));
    std::atomic<bool> done{false};
    std::thread releaser([&] {
        for (; !done; std::this_thread::sleep_for(std::chrono::microseconds(200))) ap_release_caches();
    });
    for (size_t digits : {60, 6000}) {
        for_each_function(digits, [&](const Function &function) {
            const auto expected = usual_result(function, digits);
            const Call source(function, digits);
            std::vector<std::thread> readers;
            for (int reader = 0; reader < 4; ++reader) {
                readers.emplace_back([&] {
                    for (int round = 0; round < (digits < 100 ? 40 : 3); ++round) {
                        Call call(function, digits);
                        for (size_t i = 0; i < call.words.size(); ++i)
                            if (is_among(function.roles[i], "ijefy")) call.words[i] = source.words[i];
                        call.require(call.run() == AP_OK && call.values() == expected, "a wrong result");
                    }
                });
            }
            for (std::thread &reader : readers) reader.join();
        });
    }
    done = true;
    releaser.join();
}

// After threaded work, and while another thread is in the middle of some.
void forking() {
    OK(ap_set_threads(3));
    const auto work = [] {
        Results results;
        for (const Function &function : functions())
            if (function.name == "ap_fixed_pi" || function.name == "ap_int_to_str") results.push_back(usual_result(function, 150000));
        ap_release_caches();
        return results;
    };
    const Results expected = work();
    std::atomic<bool> done{false};
    std::thread busy([&] {
        while (!done) work();
    });
    for (int i = 0; i < 20; ++i) CHECK(status_of_child([&] { CHECK(work() == expected); }) == 0);
    done = true;
    busy.join();
}

void small_stack() {
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(pthread_attr_init(&attributes) == 0 && pthread_attr_setstacksize(&attributes, 128 << 10) == 0);
    const auto work = [](void *) -> void * {
        all_results({60, 3000, 50000});
        // These recurse deepest.
        for (const Function &function : functions())
            for (const char *name : {"ap_int_gcd", "ap_int_sqrt", "ap_int_div_rem", "ap_int_to_str", "ap_int_parse", "ap_fixed_pi"})
                if (function.name == name) usual_result(function, 3000000);
        return nullptr;
    };
    CHECK(pthread_create(&thread, &attributes, work, nullptr) == 0 && pthread_join(thread, nullptr) == 0);
}

void rounding_mode_and_locale() {
    OK(ap_set_threads(2));
    const Results expected = all_results({9, 30, 60, 700, 20000});
    CHECK(setlocale(LC_ALL, "de_DE.UTF-8") && *localeconv()->decimal_point == ',');
    for (int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
        ap_release_caches();
        CHECK(fesetround(mode) == 0);
        CHECK(all_results({9, 30, 60, 700, 20000}) == expected && fegetround() == mode);
    }
}
