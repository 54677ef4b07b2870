/* A host with KILOBYTES of thread-local data, which glibc takes out of each new thread's stack. */
#include "../check.h"

#include <stdatomic.h>

static _Thread_local volatile char data[KILOBYTES << 10];
static atomic_bool helped;

static void *allocate(size_t size, size_t align, void *user) {
    (void)align, (void)user;
    if (!data[0]) helped = 1;
    return malloc(size);
}

static void release(void *block, size_t size, size_t align, void *user) {
    (void)size, (void)align, (void)user;
    free(block);
}

int main(void) {
    data[0] = 1;
    OK(ap_set_allocator(allocate, release, NULL));
    OK(ap_set_threads(2));
    ap_fixed *x = ap_fixed_new();
    OK(ap_fixed_pi(x, 200000, AP_ROUND_DOWN));
    CHECK(helped);
    ap_fixed_free(x);
    ap_release_caches();
    return 0;
}
