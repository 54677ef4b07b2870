// Memory that runs out, and memory that must not be touched.
#include "tests.hpp"

#include <apnum.hpp>

#include <malloc.h>
#include <sys/resource.h>

#include <chrono>
#include <fstream>
#include <thread>

namespace {

// Fails the first allocation, then the second, and so on. Past `in_a_row` it goes in growing steps.
void fail_each_allocation(Allocator &allocator, const Function &function, size_t digits, long in_a_row, int warm_up = 0) {
    const auto expected = usual_result(function, digits);
    for (long nth = 0;; nth += nth < in_a_row ? 1 : nth / 2) {
        allocator.require_nothing_outstanding();
        for (int i = 0; i < warm_up; ++i) usual_result(function, digits);
        Call call(function, digits);
        const auto before = call.values();
        allocator.failed = false, allocator.countdown = nth;
        const ap_status status = call.run();
        allocator.countdown = -1;
        call.require(status == (allocator.failed ? AP_ERR_OUT_OF_MEMORY : AP_OK), status_name(status));
        if (status == AP_OK) return call.require(call.values() == expected, "a wrong result");
        call.require_unchanged(before);
        call.require(call.run() == AP_OK && call.values() == expected, "a wrong result from the caches that a failure left");
    }
}

size_t address_space() {
    size_t pages = 0;
    CHECK(std::ifstream("/proc/self/statm") >> pages);
    return pages * static_cast<size_t>(sysconf(_SC_PAGESIZE));
}

} // namespace

void failed_allocations() {
    Allocator &allocator = Allocator::install();
    // In registers, in the base case, past Karatsuba, past transforms and Newton's method.
    for (size_t digits : {9, 60, 200, 1500, 9000})
        for_each_function(digits, [&](const Function &function) { fail_each_allocation(allocator, function, digits, digits < 5000 ? 100000 : 100); });
    // The call after these makes a table.
    for_each_function(200, [&](const Function &function) {
        if (function.name == "ap_fixed_exp" || function.name == "ap_fixed_sin") fail_each_allocation(allocator, function, 200, 100000, 48);
    });
}

// At this size threads start, and the functions use the bit-burst method.
void failed_allocations_on_threads() {
    Allocator &allocator = Allocator::install();
    OK(ap_set_threads(2));
    for_each_function(110000, [&](const Function &function) {
        const bool is_function = function.roles.find("sr") != std::string::npos || function.roles.find("kr") != std::string::npos;
        fail_each_allocation(allocator, function, is_function ? 30000 : 110000, is_function ? 4 : 20);
    });
}

// With the C library's allocator. Threads fail to start as well, for want of a stack.
void address_space_limit() {
    OK(ap_set_threads(2));
    int refusals = 0;
    for_each_function(60000, [&](const Function &function) {
        // Each attempt is a fresh process, whose heap has no room left over from the last.
        for (size_t room = 0;; room = 3 * room + (64 << 10)) {
            const int outcome = status_of_child([&] {
                Call call(function, 60000);
                const auto before = call.values();
                rlimit limit{address_space() + room, RLIM_INFINITY};
                CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
                const ap_status status = call.run();
                limit.rlim_cur = RLIM_INFINITY;
                CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
                if (status == AP_ERR_OUT_OF_MEMORY) call.require_unchanged(before), _exit(status);
                call.require(status == AP_OK && call.values() == usual_result(function, 60000), "a wrong result");
            });
            if (outcome == 0) break;
            CHECK(WIFEXITED(outcome) && WEXITSTATUS(outcome) == AP_ERR_OUT_OF_MEMORY);
            ++refusals;
        }
    });
    CHECK(refusals > 50);

    // The largest blocks are mapped by the library itself.
    ap_int *x = make_int("1"), *square = make_int("-5");
    OK(ap_int_shl(x, x, 100000000));
    const rlimit limit{address_space() + (30 << 20), RLIM_INFINITY};
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
    CHECK_STATUS(ap_int_mul(square, x, x), AP_ERR_OUT_OF_MEMORY);
    CHECK_INT(square, "-5");
}

void guard_pages() {
    Allocator &allocator = Allocator::install();
    for (Allocator::Guard guard : {Allocator::Guard::Start, Allocator::Guard::End}) {
        allocator.guard = guard;
        for (size_t digits = 80; digits < 12000; digits += digits / 2) for_each_function(digits, [&](const Function &function) { usual_result(function, digits); });
        allocator.require_nothing_outstanding();
    }
}

void product_memory() {
    Allocator &allocator = Allocator::install();
    for (uint32_t threads : {1, 2, 64}) {
        OK(ap_set_threads(threads));
        for (size_t bytes = 1500000; bytes < 3300000; bytes += bytes / 16) {
            ap_int *a = make_int("-1"), *b = ap_int_new(), *product = ap_int_new();
            OK(ap_int_shl(a, a, 8 * bytes));
            OK(ap_int_not(b, a));
            const size_t operands = allocator.peak = allocator.bytes.load();
            OK(ap_int_mul(product, a, b));
            CHECK(allocator.peak - operands <= 6 * 2 * bytes);
            ap_int_free(a), ap_int_free(b), ap_int_free(product);
        }
    }
}

// Advice to use huge pages stays on a range until it is unmapped.
void huge_pages() {
    const auto advised_ranges = [] {
        std::ifstream maps("/proc/self/smaps");
        int all = 0, advised = 0;
        for (std::string line; getline(maps, line);)
            if (line.rfind("VmFlags:", 0) == 0) ++all, advised += line.find(" hg") != std::string::npos;
        CHECK(all > 0);
        return advised;
    };
    // The C library then serves large blocks from the application's heap, and keeps them there.
    CHECK(mallopt(M_MMAP_THRESHOLD, 32 << 20) && mallopt(M_TRIM_THRESHOLD, 1 << 30));
    const int before = advised_ranges();
    ap_int *x = ap_int_new();
    OK(ap_int_fibonacci(x, 100000000));
    ap_int_free(x);
    ap_release_caches();
    CHECK(advised_ranges() == before);
}

// Freed handles are kept for the next new ones, but only until their thread ends.
void spare_handles() {
    const auto in_use = [] { return mallinfo2().uordblks; };
    const auto work = [] {
        std::vector<ap_int *> handles(20);
        for (ap_int *&x : handles) x = make_int(std::string(500, '7').insert(0, "-").c_str());
        for (ap_int *x : handles) ap_int_free(x);
        ap_fixed_free(make_fixed("-1.50"));
        ap_int *next = ap_int_new();
        ap_fixed *next_fixed = ap_fixed_new();
        CHECK_INT(next, "0");
        CHECK_FIXED(next_fixed, "0");
        ap_int_free(next), ap_fixed_free(next_fixed);
    };
    std::thread(work).join();
    const size_t before = in_use();
    for (int i = 0; i < 50; ++i) std::thread(work).join();
    CHECK(in_use() == before);

    // Nor do those whose first handle is made as they end.
    pthread_key_t key;
    CHECK(pthread_key_create(&key, [](void *) { CHECK(apnum::Int(1) << 200 > 0); }) == 0);
    for (int i = 0; i < 50; ++i) std::thread([&] { pthread_setspecific(key, &key); }).join();
    CHECK(in_use() == before);
}

// Memory ends just as a thread makes its first long value, with room for one block of each size in turn.
void first_value_without_memory() {
    for (size_t room = 8; room <= 128; room += 16) {
        CHECK(0 == status_of_child([&] {
            void *volatile last = malloc(room);
            const rlimit cap{64 << 20, 64 << 20};
            CHECK(setrlimit(RLIMIT_AS, &cap) == 0);
            for (size_t size = 1 << 20; size >= 8; size = size > 1024 ? size / 2 : size - 8)
                for (void *volatile block; (block = malloc(size));) {}
            free(last);
            try {
                CHECK(apnum::Int(1) << 200 > 0 && apnum::Fixed(0) + apnum::Fixed(1, 50) > 0);
            } catch (const apnum::OutOfMemory &) {
            }
        }));
    }
}

// Not a test: prints the time and the peak memory of each function at two sizes.
void growth() {
    Allocator &allocator = Allocator::install();
    puts("# function\tseconds at 10^6\tat 10^7\tratio\tMB at 10^6\tat 10^7\tratio");
    for_each_function(10000000, [&](const Function &function) {
        double seconds[2], megabytes[2];
        for (int i = 0; i < 2; ++i) {
            ap_release_caches();
            Call call(function, i == 0 ? 1000000 : 10000000);
            const size_t operands = allocator.peak = allocator.bytes.load();
            const auto start = std::chrono::steady_clock::now();
            call.run();
            seconds[i] = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
            megabytes[i] = static_cast<double>(allocator.peak - operands + 1) / 1e6;
        }
        printf("%-26s\t%.4f\t%.3f\t%.1f\t%.1f\t%.1f\t%.1f\n", function.name.c_str(), seconds[0], seconds[1], seconds[1] / seconds[0],
               megabytes[0], megabytes[1], megabytes[1] / megabytes[0]);
        fflush(stdout);
    });
}
