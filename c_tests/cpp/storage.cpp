// Where values live: what is allocated, what a handle's pointer means, and what is left at the end.
// With an argument, it counts through an allocator of its own. Without, handles are recycled.
#include "../check.hpp"

#include <apnum.hpp>

#include <atomic>
#include <thread>
#include <vector>

#if defined(__GLIBC__)
#include <malloc.h>
#endif

using apnum::Fixed;
using apnum::Int;
using Money = apnum::Decimal<2>;

namespace {

std::atomic<long> allocations{0}, outstanding{0};

#define ALLOCATIONS_OF(statements)                                                                 \
    [&] {                                                                                          \
        const long before = allocations;                                                           \
        statements;                                                                                \
        return allocations - before;                                                               \
    }()

void small_values_take_no_memory() {
    Int x = 1;
    Money total;
    CHECK(ALLOCATIONS_OF(for (int i = 1; i < 99; ++i) x = (x * 48271 + i) % 2147483647 - (x >> 3 ^ 5) / 7) == 0);
    CHECK(ALLOCATIONS_OF(for (int i = 1; i < 99; ++i) total += Money(i) / 7 * (Money(825) / 100) - 1) == 0);
    CHECK_PRINTS(total, "5619.25");
}

template <class T> void a_built_in_operand_has_no_handle(T b) {
    const Int large = pow(Int(10), 100);
    Int x = large * large;
    Fixed y = x;
    apnum::Decimal<60> z = large;
#define CHECK_IN_PLACE(value, op) CHECK(ALLOCATIONS_OF(value op##= b; value = b op std::move(value); value += 0) == 0)
    // This leaves each with room to spare.
    x <<= 300, x >>= 300, y *= x, y -= Fixed(y), y += x, z += z * z, z -= z - large;
    CHECK_IN_PLACE(x, +);
    CHECK_IN_PLACE(x, -);
    CHECK_IN_PLACE(x, *);
    CHECK_IN_PLACE(x, ^);
    CHECK_IN_PLACE(y, +);
    CHECK_IN_PLACE(y, *);
    CHECK_IN_PLACE(z, -);
    CHECK(ALLOCATIONS_OF(CHECK(x != b && b != y && z != b); x /= b; x |= b; x %= b; x &= b) == 0);
}

void pointers_follow_the_value() {
    Int x = 5;
    const ap_int *read = x.get();
    CHECK_INT(read, "5");
    x += 1, x *= pow(Int(10), 40), x /= pow(Int(10), 39), x %= 7;
    CHECK_INT(read, "4");
    x = 8;
    CHECK_INT(read, "8");
    ap_int *written = x.handle();
    OK(ap_int_set_i64(written, 9));
    CHECK(written == read && x == 9 && x.release() == written && x == 0 && Int::adopt(written) + 1 == 10 && Int::adopt(nullptr) == 0);

    Fixed y("1.50");
    const ap_fixed *decimal = y.get();
    y *= 3;
    CHECK_FIXED(decimal, "4.50");
    THROWN(apnum::DivisionByZero, y %= 0);
    CHECK_PRINTS(y, "4.50");
}

void threads_read_one_value() {
    for (int round = 0; round < 200; ++round) {
        const Int shared = round;
        const ap_int *seen[3];
        std::vector<std::thread> threads;
        for (const ap_int *&handle : seen) threads.emplace_back([&] { handle = shared.get(), CHECK(shared + 1 == round + 1); });
        for (std::thread &thread : threads) thread.join();
        CHECK(seen[0] == seen[1] && seen[1] == seen[2] && seen[0] == shared.get());
    }
}

// Each value is made just after a long one has ended, or from its storage.
void short_values_hold_little() {
    const Int x = pow(Int(10), 50), large = pow(Int(10), 15000);
    const auto is_lean = [](const Int &value) { return ap_int_footprint(value.get()) <= 2 * sizeof(ap_view); };
#define CHECK_LEAN(value) CHECK(large + 1 > 0 && is_lean(value))
    CHECK_LEAN(x + 1);
    CHECK_LEAN(Int(x));
    CHECK_LEAN(Int(5) += x);
    CHECK_LEAN(Int(x.to_string()));
    CHECK_LEAN(large + x - large);
    CHECK_LEAN((large + 1) % (x + 3));
    CHECK_LEAN((large + 1) >> 49600);
    CHECK_LEAN(Int(large) %= 1000);
    CHECK_LEAN(Int(large) %= x + 3);
    CHECK_LEAN(Int(large) >>= 49600);
    CHECK_LEAN(Int(large) = 0);
    CHECK_LEAN(gcd(large, x));
    CHECK_LEAN(div_rem(large, x + 1).remainder);
    CHECK_LEAN(apnum::Rational(large * x, large * 3).numerator());
    CHECK_LEAN(Int::adopt(ap_int_new()));
    CHECK_LEAN(Int::adopt([] { ap_int *five = nullptr; return OK(ap_int_from_i64(&five, 5)), five; }()));
    CHECK(Fixed(large) + 1 > 0 && ap_fixed_footprint((Fixed(x) + 1).get()) <= 2 * sizeof(ap_view));
}

void spares_are_bounded_and_end_with_their_thread() {
#if defined(__GLIBC__)
    const auto in_use = [] { return ap_release_caches(), mallinfo2().uordblks + mallinfo2().hblkhd; };
#else
    puts("Only glibc tells how much memory is in use, so the threads run without that check.");
    const auto in_use = [] { return size_t(0); };
#endif
    const auto work = [] {
        // This one is destroyed after the thread's spares.
        static thread_local Int late;
        late = Int(1) << 500;
        const std::vector<Int> many(3000, late);
        const std::vector<Fixed> others(20, late);
    };
    std::thread(work).join();
    const size_t before = in_use();
    for (int i = 0; i < 20; ++i) std::thread(work).join();
    CHECK(in_use() <= before);
    static_cast<void>(std::vector<Int>(20, Int(1) << 800000));
    static_cast<void>(std::vector<Int>(2000, Int(1) << 40000));
    CHECK(in_use() < before + 200000);
}

} // namespace

int main(int argc, char **) {
    const bool counts = argc > 1;
    if (counts) {
        OK(ap_set_allocator([](size_t size, size_t, void *) { return ++allocations, ++outstanding, malloc(size); },
                            [](void *block, size_t, size_t, void *) { --outstanding, free(block); }, nullptr));
        small_values_take_no_memory();
        a_built_in_operand_has_no_handle(7);
        a_built_in_operand_has_no_handle(INT64_MIN);
#ifdef __SIZEOF_INT128__
        a_built_in_operand_has_no_handle(UINT64_MAX);
#endif
    } else {
        spares_are_bounded_and_end_with_their_thread();
    }
    short_values_hold_little();
    pointers_follow_the_value();
    threads_read_one_value();
    ap_release_caches();
    CHECK(ap_has_allocator() == counts && outstanding == 0);
}
