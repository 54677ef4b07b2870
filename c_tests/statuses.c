/* Each status that a caller can cause, and what the call leaves behind. */
#include "check.h"

static void library(void) {
    char version[32];
    ap_status status;
    sprintf(version, "%d.%d.%d", AP_VERSION_MAJOR, AP_VERSION_MINOR, AP_VERSION_PATCH);
    CHECK_TEXT(ap_version(), version);
    for (status = AP_OK; status <= AP_ERR_INTERNAL; ++status) {
        CHECK(strcmp(ap_status_message(status), ap_status_message(status + 1)) != 0);
        CHECK(strcmp(ap_status_message(status), ap_status_message(-1)) != 0);
    }
    CHECK(ap_threads() == 1);
    OK(ap_set_threads(0));
    CHECK(ap_threads() >= 1);
    OK(ap_set_threads(1));
}

static void arithmetic(void) {
    ap_int *a = make_int("23650078224912949497310933240250"), *zero = ap_int_new(), *r = make_int("7");
    ap_fixed *one = make_fixed("1"), *x = make_fixed("2.50");
    int64_t small = 42;
    uint64_t word = 42;

    CHECK_STATUS(ap_int_div(a, a, zero), AP_ERR_DIVISION_BY_ZERO);
    CHECK_STATUS(ap_int_mod(r, a, zero), AP_ERR_DIVISION_BY_ZERO);
    CHECK_STATUS(ap_int_div_i64(a, &small, a, 0), AP_ERR_DIVISION_BY_ZERO);
    CHECK_STATUS(ap_fixed_div_i64(x, x, 0, 2, AP_ROUND_UP), AP_ERR_DIVISION_BY_ZERO);
    CHECK_STATUS(ap_int_div_rem(a, r, r, a, AP_ROUND_UNNECESSARY), AP_ERR_INEXACT);
    CHECK_STATUS(ap_fixed_div_i64(x, one, 3, AP_SCALE_EXACT, AP_ROUND_DOWN), AP_ERR_INEXACT);
    CHECK_STATUS(ap_fixed_to_int(r, x, AP_ROUND_UNNECESSARY), AP_ERR_INEXACT);
    CHECK_STATUS(ap_int_to_i64(a, &small), AP_ERR_OVERFLOW);
    CHECK_STATUS(ap_int_to_u64(a, &word), AP_ERR_OVERFLOW);
    CHECK_STATUS(ap_int_add(r, NULL, a), AP_ERR_NULL_POINTER);
    CHECK_STATUS(ap_int_div_rem(r, r, a, a, AP_ROUND_DOWN), AP_ERR_INVALID_ARGUMENT);
    CHECK_STATUS(ap_int_random_digits(r, 0, &word), AP_ERR_INVALID_ARGUMENT);
    CHECK_STATUS(ap_fixed_round(x, x, 1, 9), AP_ERR_INVALID_ARGUMENT);
    CHECK_STATUS(ap_fixed_set_i64(x, 1, AP_SCALE_EXACT), AP_ERR_INVALID_ARGUMENT);
    CHECK_STATUS(ap_fixed_round(x, x, INT64_MIN, AP_ROUND_UP), AP_ERR_TOO_LARGE);
    CHECK_STATUS(ap_int_random_digits(r, UINT64_MAX, &word), AP_ERR_TOO_LARGE);

    CHECK_INT(a, "23650078224912949497310933240250");
    CHECK_INT(r, "7");
    CHECK_FIXED(x, "2.50");
    CHECK(small == 42 && word == 42);

    OK(ap_int_set_i64(r, INT64_MIN));
    OK(ap_int_div_i64(r, &small, r, -1));
    CHECK_INT(r, "9223372036854775808");
    CHECK(small == 0);
    OK(ap_fixed_set_i64(x, 5, -2));
    CHECK_FIXED(x, "500");
    OK(ap_fixed_div_i64(x, one, 8, AP_SCALE_EXACT, AP_ROUND_DOWN));
    CHECK_FIXED(x, "0.125");
    ap_int_free(a), ap_int_free(zero), ap_int_free(r), ap_fixed_free(one), ap_fixed_free(x);
}

static void text(void) {
    ap_int *x = make_int("-12345"), *made = x;
    char buffer[8] = "intact", *string = buffer;
    size_t offset = 99, needed = 0;

    CHECK_STATUS(ap_int_parse(x, "3273947j6568", 12, 10, 0, &offset), AP_ERR_INVALID_DIGIT);
    CHECK(offset == 7);
    CHECK_STATUS(ap_int_parse(x, NULL, 0, 10, 0, &offset), AP_ERR_INVALID_DIGIT);
    CHECK(offset == 0);
    CHECK_STATUS(ap_int_parse(x, "1", 1, 10, 16, NULL), AP_ERR_INVALID_ARGUMENT);
    CHECK_STATUS(ap_int_from_str(&made, "12a"), AP_ERR_INVALID_DIGIT);
    CHECK_STATUS(ap_int_to_str(NULL, &string), AP_ERR_NULL_POINTER);
    CHECK(made == NULL && string == NULL);

    CHECK_STATUS(ap_int_format(x, 10, 0, NULL, 0, &needed), AP_ERR_BUFFER_TOO_SMALL);
    CHECK(needed >= 7 && needed < 16);
    CHECK_STATUS(ap_int_format(x, 10, 0, buffer, 6, &needed), AP_ERR_BUFFER_TOO_SMALL);
    CHECK_TEXT(buffer, "intact");
    OK(ap_int_format(x, 10, 0, buffer, 7, &needed));
    CHECK_TEXT(buffer, "-12345");
    CHECK(needed == 7);
    ap_int_free(x);
}

static void limits(void) {
    ap_int *large = make_int("1000000000000000000000000000000"), *x = make_int("9999999999");
    ap_fixed *y = make_fixed("0.5");
    int32_t order;

    CHECK(ap_max_digits() == 1000000000);
    CHECK_STATUS(ap_set_max_digits(0), AP_ERR_INVALID_ARGUMENT);
    OK(ap_set_max_digits(10));
    CHECK_STATUS(ap_int_add_i64(x, x, 1), AP_ERR_TOO_LARGE);
    CHECK_STATUS(ap_int_mul(x, x, x), AP_ERR_TOO_LARGE);
    CHECK_STATUS(ap_int_set(x, large), AP_ERR_TOO_LARGE);
    CHECK_STATUS(ap_int_parse(x, "12345678901", 11, 10, 0, NULL), AP_ERR_TOO_LARGE);
    CHECK_STATUS(ap_fixed_round(y, y, 11, AP_ROUND_DOWN), AP_ERR_TOO_LARGE);
    CHECK_INT(x, "9999999999");
    OK(ap_int_parse(x, "00001234567890", 14, 10, 0, NULL));
    OK(ap_int_cmp(large, x, &order));
    CHECK(order == 1);
    CHECK_INT(large, "1000000000000000000000000000000");
    OK(ap_int_sub(large, large, large));
    OK(ap_set_max_digits(10000000000u));
    ap_int_free(large), ap_int_free(x), ap_fixed_free(y);
}

int main(void) {
    library();
    arithmetic();
    text();
    limits();
    ap_release_caches();
    return 0;
}
