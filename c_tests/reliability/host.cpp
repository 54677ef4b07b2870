// What a host process may do around the library.
#include "tests.hpp"

#include <pthread.h>

#include <cfenv>
#include <clocale>
#include <thread>

namespace {

Results all_results(std::initializer_list<size_t> sizes) {
    Results results;
    for (size_t digits : sizes) for_each_function(digits, [&](const Function &function) { results.push_back(usual_result(function, digits)); });
    return results;
}

} // namespace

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
                            if (is_among(function.roles[i], "ijefyu")) call.words[i] = source.words[i];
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
