#include "same.h"

#include <math.h>

mpz_t values[COUNT];
const unsigned long words[WORDS] = {0, 1, 2, 3, 7, 10, 63, 64, 65, 1000000007, LONG_MAX, LONG_MAX + 1UL, ULONG_MAX - 58, ULONG_MAX};
double doubles[DOUBLES] = {0, -0.0, 0.5, -0.5, 1, -1, 2.75, -3.25, 0x1p53, -0x1p63, 0x1p64, 0x1.0000000000001p64, 1e23, -1e100, 0x1p128,
                           0x1.fffffffffffffp1023, 0x1p-1022, -0x1p-1074, 0x1.8p-1070, 0.1, INFINITY, -INFINITY};

uint64_t next_random(void) {
    static uint64_t state = 1;
    return (state = state * 6364136223846793005 + 1442695040888963407) >> 33;
}

/* Each block remembers its size, so a wrong one shows when it is freed. */
static void *allocate(size_t size) {
    size_t *block = malloc(size + 16);
    *block = size;
    return (char *)block + 16;
}

static void release(void *block, size_t size) {
    size_t *start = (size_t *)((char *)block - 16);
    if (*start != size) abort();
    free(start);
}

static void *reallocate(void *block, size_t old_size, size_t size) {
    void *moved = memcpy(allocate(size), block, old_size < size ? old_size : size);
    release(block, old_size);
    return moved;
}

void show_string(const char *name, char *text) {
    void (*release_text)(void *, size_t);
    mp_get_memory_functions(NULL, NULL, &release_text);
    if (name) printf("%s %s\n", name, text ? text : "NULL");
    if (text) release_text(text, strlen(text) + 1);
}

void show(const char *name, mpz_srcptr x) { show_string(name, mpz_get_str(NULL, 16, x)); }
void show_ratio(const char *name, mpq_srcptr x) { show(name, mpq_numref(x)), show("/", mpq_denref(x)); }
void show_long(const char *name, long value) { printf("%s %ld\n", name, value); }

FILE *stream_of(const void *bytes, size_t count) {
    FILE *stream = fmemopen(NULL, count + 2, "w+");
    if (!stream || fwrite(bytes, 1, count, stream) != count) abort();
    rewind(stream);
    return stream;
}

static void make_values(void) {
    static const char *const edges[] = {
        "0", "1", "2", "3", "4", "7", "27", "64", "7fff", "8000", "ffff", "7fffffff", "80000000", "ffffffff", "1fffffffffffff", "20000000000001",
        "7fffffffffffffff", "8000000000000000", "ffffffffffffffff", "10000000000000000", "10000000000000001",
        "ffffffffffffffffffffffffffffffff", "100000000000000000000000000000000", "7fffffffffffffffffffffffffffffff"};
    size_t i = 0;
    for (; i < 2 * LENGTH(edges); ++i) {
        mpz_init_set_str(values[i], edges[i / 2], 16);
        if (i % 2) mpz_neg(values[i], values[i]);
    }
    for (; i < COUNT; ++i) {
        char digits[1200] = "-";
        const size_t length = 1 + next_random() % (i % 7 ? 70 : sizeof digits - 2);
        for (size_t j = 1; j <= length; ++j) digits[j] = "0123456789abcdef"[i % 3 ? next_random() % 16 : j / 19 % 2 * 15];
        mpz_init_set_str(values[i], digits + next_random() % 2, 16);
        if (i % 5 == 0) mpz_pow_ui(values[i], values[i - 1 - i % 2], 2 + i % 4);
    }
}

int main(int argc, char **argv) {
    (void)argv;
    if (argc > 1) mp_set_memory_functions(allocate, reallocate, release);
    printf("%d %d %d %c\n", __GNU_MP_VERSION, mp_bits_per_limb, GMP_NUMB_BITS, gmp_version[0]);
    make_values();
    integers();
    texts();
    formats();
    rationals();
    floats();
    limbs();
    classes();
    float_class();
    for (size_t i = 0; i < COUNT; ++i) mpz_clear(values[i]);
    return 0;
}
