/* Counts that a 32-bit length would take for small ones. Each gives its true result, or an error. */
#include "../check.h"

static const uint64_t wrap = (uint64_t)1 << 32;

static void bits_and_sequences(void) {
    ap_int *x = make_int("5"), *r = make_int("7");
    uint64_t bits = 1;
    int32_t bit = 1;
    CHECK_STATUS(ap_int_shl(r, x, 64 * wrap), AP_ERR_TOO_LARGE);
    CHECK_STATUS(ap_int_set_bit(r, x, 64 * wrap + 1, 1), AP_ERR_TOO_LARGE);
    CHECK_STATUS(ap_int_pow(r, x, 64 * wrap), AP_ERR_TOO_LARGE);
    CHECK_STATUS(ap_int_factorial(r, wrap + 5), AP_ERR_TOO_LARGE);
    CHECK_STATUS(ap_int_fibonacci(r, 92 * wrap + 5), AP_ERR_TOO_LARGE);
    CHECK_STATUS(ap_int_binomial(r, 64 * wrap, wrap + 2), AP_ERR_TOO_LARGE);
    CHECK_INT(r, "7");
    OK(ap_int_binomial(r, wrap + 10, 2));
    CHECK_INT(r, "9223372077656965165");
    OK(ap_int_shr(r, x, 64 * wrap));
    CHECK_INT(r, "0");
    OK(ap_int_set_bit(r, x, 64 * wrap, 0));
    CHECK_INT(r, "5");
    OK(ap_int_test_bit(x, 64 * wrap, &bit));
    OK(ap_int_bits(x, 64 * wrap, &bits));
    CHECK(bit == 0 && bits == 0);
    ap_int_free(x), ap_int_free(r);
}

static void check_scientific(const ap_fixed *x, const char *expected) {
    char text[64];
    OK(ap_fixed_format(x, AP_FORMAT_SCIENTIFIC, text, sizeof text, NULL));
    CHECK_TEXT(text, expected);
}

/* 125e-4294967298 must not pass for 1.25. */
static void scales(void) {
    ap_fixed *tiny = ap_fixed_new(), *one = make_fixed("1"), *r = ap_fixed_new();
    int32_t order = 0;
    double nearest = 1;
    OK(ap_fixed_set_i64(tiny, 125, (int64_t)wrap + 2));
    check_scientific(tiny, "1.25e-4294967296");
    OK(ap_fixed_cmp(tiny, one, &order));
    OK(ap_fixed_to_f64(tiny, &nearest));
    CHECK(order < 0 && nearest <= 0);
    OK(ap_fixed_round(r, tiny, 1, AP_ROUND_DOWN));
    CHECK_FIXED(r, "0.0");
    OK(ap_fixed_mul(r, tiny, one, 1, AP_ROUND_UP));
    CHECK_FIXED(r, "0.1");
    OK(ap_fixed_div(r, tiny, one, 3, AP_ROUND_DOWN));
    CHECK_FIXED(r, "0.000");
    OK(ap_fixed_exp(r, tiny, 3, AP_ROUND_UP));
    CHECK_FIXED(r, "1.001");
    OK(ap_fixed_log10(r, tiny, 3, AP_ROUND_DOWN));
    CHECK_FIXED(r, "-4294967295.903");
    OK(ap_fixed_sqrt(r, tiny, AP_SCALE_DIGITS + 4, AP_ROUND_DOWN));
    check_scientific(r, "1.118e-2147483648");
    OK(ap_fixed_sin(r, tiny, AP_SCALE_DIGITS + 4, AP_ROUND_DOWN));
    check_scientific(r, "1.249e-4294967296");
    ap_fixed_free(tiny), ap_fixed_free(one), ap_fixed_free(r);
}

#define REFUSED(call) \
    do { \
        const ap_status status = (call); \
        CHECK(status == AP_ERR_OUT_OF_MEMORY || status == AP_ERR_TOO_LARGE); \
    } while (0)

/* These are within the size limit, but a 32-bit system cannot hold them. */
static void beyond_the_address_space(void) {
    ap_int *x = make_int("3"), *r = ap_int_new();
    ap_fixed *tiny = ap_fixed_new(), *one = make_fixed("1"), *two = make_fixed("2"), *result = ap_fixed_new();
    const int64_t places = (int64_t)wrap + 2;
    char *text = NULL;
    size_t needed = 0;
    OK(ap_fixed_set_i64(tiny, 125, places));
    REFUSED(ap_int_shl(r, x, wrap + 1));
    REFUSED(ap_int_pow(r, x, wrap + 1));
    REFUSED(ap_int_fibonacci(r, wrap + 5));
    REFUSED(ap_int_binomial(r, 2 * wrap + 10, wrap + 2));
    REFUSED(ap_fixed_add(result, tiny, one));
    /* Zeros are not stored until they are asked for. */
    OK(ap_fixed_round(result, one, places, AP_ROUND_DOWN));
    REFUSED(ap_fixed_coefficient(r, result));
    REFUSED(ap_fixed_to_str(result, &text));
    OK(ap_fixed_shift10(result, one, places));
    REFUSED(ap_fixed_to_int(r, result, AP_ROUND_DOWN));
    REFUSED(ap_fixed_to_str(result, &text));
    REFUSED(ap_fixed_div_i64(result, one, 3, places, AP_ROUND_DOWN));
    REFUSED(ap_fixed_sin(result, one, places, AP_ROUND_DOWN));
    REFUSED(ap_fixed_root(result, two, 3, places, AP_ROUND_DOWN));
    REFUSED(ap_fixed_root(result, two, 3, AP_SCALE_DIGITS + places, AP_ROUND_DOWN));
    REFUSED(ap_fixed_ln2(result, places, AP_ROUND_DOWN));
    REFUSED(ap_fixed_phi(result, places, AP_ROUND_DOWN));
    REFUSED(ap_fixed_to_str(tiny, &text));
    REFUSED(ap_fixed_format(tiny, 0, NULL, 0, &needed));
    ap_int_free(x), ap_int_free(r), ap_fixed_free(tiny), ap_fixed_free(one), ap_fixed_free(two), ap_fixed_free(result);
}

int main(void) {
    bits_and_sequences();
    OK(ap_set_max_digits(10000000000));
    scales();
    if (sizeof(size_t) == 4) beyond_the_address_space();
    ap_release_caches();
    return 0;
}
