/* Strings in, arithmetic, strings out, at sizes that reach every algorithm: main_job [CPU_PATH] */
#include "check.h"

/* (10^n - 1)^2 is n - 1 nines, an eight, n - 1 zeros and a one. */
static void square_nines(size_t n) {
    char *nines = calloc(n + 1, 1), *square = calloc(2 * n + 1, 1);
    ap_int *x, *y, *rest = ap_int_new();
    memset(nines, '9', n);
    memset(square, '9', n - 1);
    memset(square + n, '0', n - 1);
    square[n - 1] = '8';
    square[2 * n - 1] = '1';

    x = make_int(nines);
    y = make_int(nines);
    OK(ap_int_mul(y, x, y));
    CHECK_INT(y, square);
    OK(ap_int_add_i64(y, y, 5));
    OK(ap_int_div_rem(y, rest, y, x, AP_ROUND_DOWN));
    CHECK_INT(y, nines);
    CHECK_INT(rest, "5");
    ap_int_free(x), ap_int_free(y), ap_int_free(rest), free(nines), free(square);
}

int main(int argc, char **argv) {
    size_t digits;
    if (argc > 1) CHECK_TEXT(ap_cpu_path(), argv[1]);
    for (digits = 1; digits < 50000; digits += digits / 2 + 1) square_nines(digits);
    OK(ap_set_threads(2));
    square_nines(120000);
    ap_release_caches();
    return 0;
}
