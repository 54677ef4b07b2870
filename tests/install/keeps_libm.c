/* The program's mathematics must come from libm, which sets errno and follows the rounding mode. */
#include "check.h"

#include <errno.h>
#include <fenv.h>
#include <math.h>

int main(void) {
    volatile double zero = 0, one = 1, small = 0x1p-80;
    ap_fixed *x = ap_fixed_new();
    OK(ap_set_threads(2));
    OK(ap_fixed_pi(x, 100000, AP_ROUND_DOWN));
    ap_fixed_free(x);

    errno = 0;
    CHECK(isnan(sqrt(-one)) && errno == EDOM);
    errno = 0;
    CHECK(isnan(fmod(one, zero)) && errno == EDOM);
    CHECK(fesetround(FE_UPWARD) == 0);
    CHECK(fma(one, one, small) > 1 && rint(small) == 1);
    return 0;
}
