// Arguments that are missing, shared, extreme or too short.
#include "tests.hpp"

#include <sys/resource.h>

namespace {

// Changes one argument, and requires a status. Any status at all will do for `ANY`.
const ap_status ANY = -1;

ap_status run_with(const Function &function, size_t digits, size_t i, uint64_t word, ap_status expected) {
    Call call(function, digits);
    const auto before = call.values();
    call.words[i] = word;
    const ap_status status = call.run();
    call.require(expected == ANY ? status != AP_ERR_OUT_OF_MEMORY : status == expected,
                 "argument " + std::to_string(i) + " as " + std::to_string(word) + " gave " + status_name(status));
    if (status != AP_OK) call.require_unchanged(before);
    return status;
}

template <class Test> void for_each_argument(size_t digits, const char *roles, Test test) {
    for_each_function(digits, [&](const Function &function) {
        for (size_t i = 0; i < function.roles.size(); ++i)
            if (is_among(function.roles[i], roles)) test(function, i);
    });
}

// Work that should have been refused at once runs into these.
void cap_memory_and_time() {
    Allocator::install().cap = 20 << 20;
    const rlimit seconds{20, 20};
    CHECK(setrlimit(RLIMIT_CPU, &seconds) == 0);
}

void copy_value(char role, uint64_t to, uint64_t from) {
    OK(is_among(role, "Ffyu") ? ap_fixed_set(from_word<ap_fixed *>(to), from_word<ap_fixed *>(from))
                             : ap_int_set(from_word<ap_int *>(to), from_word<ap_int *>(from)));
}

// Passes one handle for all the arguments in `set`, beside a call in which they are only equal.
void check_shared(const Function &function, size_t digits, const std::vector<size_t> &set) {
    Call apart(function, digits), shared(function, digits);
    size_t destinations = 0;
    for (size_t i : set) {
        copy_value(function.roles[i], apart.words[i], apart.words[set.back()]);
        shared.words[i] = shared.words[set.back()];
        destinations += is_among(function.roles[i], "IOF");
    }
    const auto before = shared.values();
    const ap_status status = shared.run();
    shared.require(status == (destinations > 1 ? AP_ERR_INVALID_ARGUMENT : apart.run()), "sharing a handle changed the status");
    if (status != AP_OK) return shared.require_unchanged(before);
    // The shared handle is the last one's, and holds the result of the first.
    for (size_t i = 0; i < function.roles.size(); ++i) {
        const bool is_shared = shared.words[i] == shared.words[set.back()];
        if (!is_shared || i == set.back()) shared.require(shared.value(i) == apart.value(is_shared ? set[0] : i), "sharing a handle changed a result");
    }
}

} // namespace

void library_functions() {
    CHECK_STATUS(ap_set_allocator(nullptr, nullptr, nullptr), AP_ERR_NULL_POINTER);
    Allocator &allocator = Allocator::install();
    for (ap_status status : {INT32_MIN, -1, 13, INT32_MAX}) CHECK(ap_status_message(status) != nullptr);
    CHECK(*ap_version() && *ap_cpu_path());
    ap_int_free(nullptr), ap_fixed_free(nullptr), ap_string_free(nullptr);
    OK(ap_set_progress(nullptr, nullptr));
    CHECK_STATUS(ap_set_max_digits(UINT64_MAX), AP_ERR_INVALID_ARGUMENT);
    CHECK(ap_max_digits() == 1000000000);

    allocator.cap = 0;
    CHECK(ap_int_new() == nullptr && ap_fixed_new() == nullptr && !ap_int_recycled() && !ap_fixed_recycled());
    ap_view room;
    std::int64_t word = 0;
    CHECK(ap_int_to_i64(ap_int_view(&room, -1, UINT64_MAX - 4), &word) == AP_OK && word == -5 && !ap_int_view(nullptr, 0, 0));
    CHECK(!ap_fixed_view(nullptr, 0, 0, 0) && !ap_fixed_view(&room, 0, 0, -1) && !ap_fixed_view(&room, 0, 0, 1001));
    allocator.cap = SIZE_MAX;
    CHECK_FIXED(ap_fixed_view(&room, INT64_MIN, 0, 2), "-1701411834604692317316873037158841057.28");

    ap_release_caches();
    const size_t before = allocator.bytes;
    ap_int *whole = make_int(std::string(200, '7').c_str());
    ap_fixed *decimal = make_fixed("1.5");
    CHECK(ap_int_footprint(whole) + ap_fixed_footprint(decimal) == allocator.bytes - before);
    CHECK(ap_int_footprint(nullptr) == 0 && ap_fixed_footprint(nullptr) == 0 && ap_has_allocator() == 1);
    ap_int_free(whole), ap_fixed_free(decimal);

    whole = ap_int_recycled(), decimal = ap_fixed_recycled();
    const size_t bare = ap_int_footprint(whole);
    OK(ap_int_factorial(whole, 800)), OK(ap_fixed_set_int(decimal, whole, 0));
    OK(ap_int_set_i64(whole, -5)), OK(ap_fixed_set_i64(decimal, 150, 2));
    CHECK(ap_int_footprint(whole) > 800 && ap_int_shrink(whole) == AP_OK && ap_int_footprint(whole) == bare);
    CHECK(ap_fixed_footprint(decimal) > 800 && ap_fixed_shrink(decimal) == AP_OK && ap_fixed_footprint(decimal) < 2 * bare);
    CHECK(ap_int_settle(nullptr) == 0);
    CHECK(ap_scale_exact() == AP_SCALE_EXACT && ap_scale_digits(7) == AP_SCALE_DIGITS + 7);
    ap_fixed *zero = ap_fixed_new();
    for (uint64_t count : {uint64_t{0}, uint64_t{1} << 63, (uint64_t{1} << 63) + 2, UINT64_MAX})
        CHECK_STATUS(ap_fixed_round(zero, zero, ap_scale_digits(count), AP_ROUND_UP), AP_ERR_TOO_LARGE);
    ap_fixed_free(zero);
    CHECK(ap_int_shrink(nullptr) == AP_ERR_NULL_POINTER && ap_fixed_shrink(nullptr) == AP_ERR_NULL_POINTER);
    CHECK_INT(whole, "-5"), CHECK_FIXED(decimal, "1.50");
    ap_int_free(whole), ap_fixed_free(decimal);

    ap_gmp_attach(nullptr);

    int32_t (*report)(double, void *) = [](double, void *) { return 0; };
    void *user = &word;
    CHECK(ap_get_progress(&report, nullptr) == AP_ERR_NULL_POINTER && ap_get_progress(nullptr, &user) == AP_ERR_NULL_POINTER && user);
    CHECK(ap_get_progress(&report, &user) == AP_OK && !report && !user);

    CHECK_STATUS(ap_set_allocator([](size_t, size_t, void *) -> void * { return nullptr; }, [](void *, size_t, size_t, void *) {}, nullptr),
                 AP_ERR_INVALID_ARGUMENT);

    // A handle of 38 digits is one allocation.
    allocator.countdown = 1;
    ap_int_free(make_int("99999999999999999999999999999999999999"));
    allocator.countdown = -1;

    OK(ap_set_threads(UINT32_MAX));
    CHECK(ap_threads() == UINT32_MAX);
    for_each_function(100000, [](const Function &function) {
        if (function.name == "ap_fixed_pi") usual_result(function, 100000);
    });
    allocator.require_nothing_outstanding();
}

void null_pointers() {
    for_each_argument(30, "IFXYijefyuNMStBo", [](const Function &function, size_t i) { run_with(function, 30, i, 0, AP_ERR_NULL_POINTER); });
    for_each_argument(30, "Oqp", [](const Function &function, size_t i) { run_with(function, 30, i, 0, AP_OK); });
}

void aliasing() {
    for (size_t digits : {9, 35, 60, 150, 5000}) {
        for_each_function(digits, [&](const Function &function) {
            for (const char *type : {"IOije", "Ffyu"}) {
                for (unsigned mask = 3; mask < 1u << function.roles.size(); ++mask) {
                    std::vector<size_t> set;
                    for (size_t i = 0; i < function.roles.size(); ++i)
                        if (mask >> i & 1 && is_among(function.roles[i], type)) set.push_back(i);
                    // A modulus of thousands of digits is too slow as an exponent.
                    const bool is_slow = digits > 1000 && function.name == "ap_int_mod_pow" && (mask & 12) == 12;
                    if (set.size() > 1 && set.size() == static_cast<size_t>(__builtin_popcount(mask)) && !is_slow) check_shared(function, digits, set);
                }
            }
        });
    }
    for_each_argument(100, "XY", [](const Function &function, size_t i) {
        Call call(function, 100);
        const auto before = call.values();
        call.words[i] = call.words[0];
        OK(call.run());
        call.require_unchanged(before);
    });
}

void extreme_arguments() {
    cap_memory_and_time();
    for (size_t digits : {9, 100}) {
        for_each_argument(digits, "nshwdv", [&](const Function &function, size_t i) {
            // As doubles, these are zeros, NaNs and subnormals.
            for (uint64_t word : {0ul, 1ul, UINT64_MAX, UINT64_MAX - 1, 1ul << 63, (1ul << 63) - 1, (1ul << 63) - 2, 1ul << 40})
                run_with(function, digits, i, word, ANY);
        });
        for_each_argument(digits, "bgr", [&](const Function &function, size_t i) {
            const char role = function.roles[i];
            for (uint64_t word : {role == 'r' ? 9u : role == 'b' ? 37u : 128u, UINT32_MAX, 1u << 31, (1u << 31) - 1})
                run_with(function, digits, i, word, AP_ERR_INVALID_ARGUMENT);
        });
    }
    // No object is that long, so the text is not read.
    for_each_argument(9, "l", [](const Function &function, size_t i) { run_with(function, 9, i, UINT64_MAX, AP_ERR_TOO_LARGE); });
}

void short_buffers() {
    for (size_t digits = 1; digits < 5000; digits += digits / 4 + 1) {
        for_each_argument(digits, "z", [&](const Function &function, size_t i) {
            const uint64_t needed = std::stoull(usual_result(function, digits)[i + 1]);
            run_with(function, digits, i, needed, AP_OK);
            for (uint64_t size : {needed - 1, needed / 2, 0ul}) {
                run_with(function, digits, i, size, AP_ERR_BUFFER_TOO_SMALL);
                Call call(function, digits);
                call.words[i] = size;
                call.run();
                call.require(std::stoull(call.value(i + 1)) >= needed, "`needed` is not enough");
            }
        });
    }
}

void size_limits() {
    cap_memory_and_time();
    for_each_argument(9, "sv", [](const Function &function, size_t i) {
        for (int64_t scale : {1000000011L, -1000000011L}) run_with(function, 9, i, static_cast<uint64_t>(scale), AP_ERR_TOO_LARGE);
    });
    ap_int *x = make_int("3");
    uint64_t state = 0;
    // Each of these is 1% past the limit.
    for (ap_status status : {ap_int_pow(x, x, 2117000000), ap_int_shl(x, x, 3356000000), ap_int_factorial(x, 131500000),
                             ap_int_fibonacci(x, 4833000000), ap_int_binomial(x, 3356000000, 1678000000),
                             ap_int_random_digits(x, 1010000000, &state)})
        CHECK_STATUS(status, AP_ERR_TOO_LARGE);
    CHECK_INT(x, "3");
    ap_int_free(x);

    // Under a lowered maximum, no function leaves a result above it.
    for (size_t digits : {30, 200, 2000}) {
        for_each_argument(digits, "IOF", [&](const Function &function, size_t i) {
            Call call(function, digits);
            const auto before = call.values();
            OK(ap_set_max_digits(digits / 2));
            const ap_status status = call.run();
            OK(ap_set_max_digits(1000000000));
            if (status == AP_ERR_TOO_LARGE || is_among(function.roles.back(), "XY")) return status ? call.require_unchanged(before) : void();
            ap_int *result = ap_int_new();
            uint64_t found = 0;
            OK(function.roles[i] == 'F' ? ap_fixed_coefficient(result, from_word<ap_fixed *>(call.words[i])) : ap_int_set(result, from_word<ap_int *>(call.words[i])));
            OK(ap_int_digits(result, &found));
            call.require(status == AP_OK && found <= digits / 2, "a result is past the limit");
            ap_int_free(result);
        });
    }
}

// Each count is the least whose result has over 10^9 digits, by mpmath. Only the primorial's is a little more.
void first_size_past_the_limit() {
    cap_memory_and_time();
    const int64_t most = 1000000000;
    const auto whole = [](int zeros, const char *last) { return make_int(("1" + std::string(static_cast<size_t>(zeros), '0') + last).c_str()); };
    ap_int *r = ap_int_new();
    for (ap_status status : {ap_int_pow(r, make_int("10"), most), ap_int_pow(r, whole(99, "1"), most / 100), ap_int_pow(r, make_int("3"), 2095903275),
                             ap_int_factorial(r, 130202809), ap_int_fibonacci(r, 4784971969), ap_int_lucas(r, 4784971967),
                             ap_int_binomial_of(r, whole(30, ""), 43874894), ap_int_multifactorial(r, 251082123, 2), ap_int_primorial(r, 2302700000)})
        CHECK_STATUS(status, AP_ERR_TOO_LARGE);
    ap_fixed *x = ap_fixed_new(), *ten = make_fixed("10"), *hundred = make_fixed("100");
    for (ap_status status : {ap_fixed_shift10(x, ten, most - 1), ap_fixed_round(x, hundred, most - 2, AP_ROUND_DOWN),
                             ap_fixed_mul(x, ten, ten, most - 2, AP_ROUND_DOWN), ap_fixed_div(x, ten, ten, most, AP_ROUND_DOWN),
                             ap_fixed_sqrt(x, hundred, most - 1, AP_ROUND_DOWN), ap_fixed_ln(x, ten, most, AP_ROUND_DOWN),
                             ap_fixed_atan(x, ten, most, AP_ROUND_DOWN), ap_fixed_cosh(x, make_fixed("1"), most, AP_ROUND_DOWN),
                             ap_fixed_sinh(x, make_fixed("2302585094"), 0, AP_ROUND_DOWN)})
        CHECK_STATUS(status, AP_ERR_TOO_LARGE);
}

// With too little memory to compute them, these must still be refused for their size.
void refused_before_it_is_computed() {
    Allocator &allocator = Allocator::install();
    ap_int *r = ap_int_new(), *longest = make_int("1"), *few_limbs = make_int("1");
    ap_fixed *x = ap_fixed_new(), *one = make_fixed("1"), *power = ap_fixed_new(), *half = ap_fixed_new();
    OK(ap_int_shl(longest, longest, 3321900));
    OK(ap_int_shl(few_limbs, few_limbs, 300));
    OK(ap_fixed_set_int(power, longest, 0));
    OK(ap_fixed_shift10(half, one, 400000));
    OK(ap_set_max_digits(1000000));
    allocator.cap = allocator.bytes + 10000;
    CHECK_STATUS(ap_int_mul(r, longest, few_limbs), AP_ERR_TOO_LARGE);
    CHECK_STATUS(ap_fixed_mul(x, half, half, 900000, AP_ROUND_DOWN), AP_ERR_TOO_LARGE);
    CHECK_STATUS(ap_fixed_div(x, one, power, AP_SCALE_EXACT, AP_ROUND_DOWN), AP_ERR_TOO_LARGE);
    OK(ap_set_max_digits(1000));
    CHECK_STATUS(ap_int_div(r, longest, few_limbs), AP_ERR_TOO_LARGE);
}

// Neither has a small factor, and the second leaves the remainder of a power by every small prime.
// Trying each degree on the whole number would pass the cap on time.
void long_near_powers() {
    const rlimit seconds{20, 20};
    CHECK(setrlimit(RLIMIT_CPU, &seconds) == 0);
    ap_int *product = make_int("4001"), *successor = ap_int_new();
    OK(ap_int_pow(product, product, 4000000)), OK(ap_int_mul_i64(product, product, 4003));
    OK(ap_int_factorial(successor, 200000)), OK(ap_int_add_i64(successor, successor, 1));
    for (const ap_int *x : {product, successor}) {
        int32_t answer = 1;
        CHECK(ap_int_is_perfect_power(x, &answer) == AP_OK && answer == 0);
    }
}
