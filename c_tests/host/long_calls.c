/* What a long call takes from its system: helper threads, mapped blocks, per-thread callbacks and the
   floating-point environment. It needs only standard C, so that it runs on every platform. */
#include "../check.h"

#include <fenv.h>

static int32_t cancel(double fraction, void *reports) {
    CHECK(fraction >= 0 && fraction <= 1);
    return ++*(int *)reports >= 2;
}

static void cancelling_changes_nothing(void) {
    ap_fixed *x = make_fixed("-1.5");
    int reports = 0;
    OK(ap_set_progress(cancel, &reports));
    CHECK_STATUS(ap_fixed_pi(x, 30000000, AP_ROUND_DOWN), AP_ERR_CANCELLED);
    OK(ap_set_progress(NULL, NULL));
    CHECK(reports == 2);
    CHECK_FIXED(x, "-1.5");
    ap_fixed_free(x);
}

/* The residue of 3^exponent, by a product of its halves and on machine words. */
static void check_power(uint64_t exponent) {
    const int64_t modulus = 1000000007;
    ap_int *x = make_int("3");
    int64_t found = 0, expected = 1, square = 3;
    OK(ap_int_pow(x, x, exponent));
    OK(ap_int_div_i64(NULL, &found, x, modulus));
    for (; exponent; exponent /= 2, square = square * square % modulus)
        if (exponent % 2) expected = expected * square % modulus;
    CHECK(found == expected);
    ap_int_free(x);
}

static void any_rounding_mode_is_kept(void) {
#if defined(FE_UPWARD) && defined(FE_DOWNWARD) && defined(FE_TOWARDZERO)
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
#else
    const int modes[] = {FE_TONEAREST};
#endif
    size_t i;
    for (i = 0; i < COUNT(modes); ++i) {
        CHECK(fesetround(modes[i]) == 0);
        ap_release_caches();
        check_power(300001);
        CHECK(fegetround() == modes[i]);
    }
}

int main(void) {
    uint32_t threads;
    any_rounding_mode_is_kept();
    OK(ap_set_threads(0));
    CHECK(ap_threads() >= 1);
    for (threads = 1; threads <= 3; threads += 2) {
        OK(ap_set_threads(threads));
        cancelling_changes_nothing();
        check_power(6000001);
    }
    ap_release_caches();
    return 0;
}
