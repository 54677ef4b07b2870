/* What libgmp does where GMP would end the process, and how libapnum's settings reach it. */
#include "../check.h"

#include <gmp.h>

static ap_status expected;

/* Each error leaves by the next call, as no jump is at hand on every platform. */
static void handler(ap_status status);

static void next_error(void) {
    static int step;
    static mpz_t x, zero;
    static mpq_t q;
    static mpf_t f;
    switch (step++) {
    case 0:
        /* A struct of zeros serves as a zero. */
        mpz_init_set_str(x, "-123456789012345678901234567890", 10), mpq_init(q), mpf_init_set_d(f, -1.5), mpz_add(x, zero, x);
        expected = AP_ERR_DIVISION_BY_ZERO, mpz_tdiv_q(x, x, zero);
        break;
    case 1: mpz_fdiv_r_ui(x, x, 0); break;
    case 2: mpq_inv(q, q); break;
    case 3: mpf_div_ui(f, f, 0); break;
    case 4: mpz_powm_sec(x, x, mpq_denref(q), x); break;
    case 5: expected = AP_ERR_DOMAIN, mpz_sqrt(x, x); break;
    case 6: mpf_sqrt(f, f); break;
    case 7: expected = AP_ERR_TOO_LARGE, mpz_pow_ui(x, x, 1000000000); break;
    case 8: CHECK(ap_set_max_digits(40) == AP_OK); mpz_mul(x, x, x); break;
    default: {
        /* An error changes nothing. */
        char text[60];
        CHECK(gmp_snprintf(text, sizeof text, "%Zd %Qd %.1Ff", x, q, f) == 38 && strcmp(text, "-123456789012345678901234567890 0 -1.5") == 0);
        CHECK(ap_gmp_set_error_handler(NULL) == handler);
        mpz_clears(x, zero, NULL), mpq_clear(q), mpf_clear(f);
        ap_release_caches();
        exit(0);
    }
    }
}

static void handler(ap_status status) {
    CHECK(status == expected);
    next_error();
}

int main(void) {
    CHECK(ap_gmp_set_error_handler(handler) == NULL);
    next_error();
    return 1;
}
