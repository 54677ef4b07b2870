#include "same.h"

#include <math.h>

static mpq_t q, ratios[COUNT];
static mpz_t r;

#define RATIO(call) (call, show_ratio(PLACE, q))
#define BINARY(function) (RATIO(function(q, a, b)), mpq_set(q, a), RATIO(function(q, q, b)), mpq_set(q, b), RATIO(function(q, a, q)), \
                          mpq_set(q, b), RATIO(function(q, q, q)))
#define UNARY(function) (RATIO(function(q, a)), mpq_set(q, a), RATIO(function(q, q)))

static void of_one(mpq_srcptr a) {
    UNARY(mpq_set), UNARY(mpq_neg), UNARY(mpq_abs), GIVES(mpq_sgn(a)), REAL(mpq_get_d(a));
    SETS(mpq_get_num(r, a)), SETS(mpq_get_den(r, a)), SETS(mpz_set_q(r, a)), ORDER(mpq_cmp_z(a, r)), RATIO(mpq_set_z(q, r));
    if (mpq_sgn(a) != 0) UNARY(mpq_inv);
    for (unsigned long n = 0; n < 1200; n += n < 3 || n > 1000 ? 1 + n / 200 : 61) {
        RATIO(mpq_mul_2exp(q, a, n)), REAL(mpq_get_d(q));
        mpq_set(q, a), RATIO(mpq_div_2exp(q, q, n)), REAL(mpq_get_d(q));
    }
    for (int base = -37; base < 64; base += 10) show_string("mpq_get_str", mpq_get_str(NULL, base, a));
    GIVES(mpq_out_str(stdout, 62, a)), GIVES(mpq_out_str(NULL, -16, a));
    EACH_OF(unsigned long, top, words) EACH_OF(unsigned long, bottom, words)
        if (*bottom != 0) ORDER(mpq_cmp_ui(a, *top, *bottom)), ORDER(mpq_cmp_si(a, (long)*top, *bottom));
    ORDER(_mpq_cmp_ui(a, 2, 3)), ORDER(_mpq_cmp_si(a, -2, 3));
}

static void of_two(mpq_srcptr a, mpq_srcptr b) {
    BINARY(mpq_add), BINARY(mpq_sub), BINARY(mpq_mul), ORDER(mpq_cmp(a, b)), TRUTH(mpq_equal(a, b));
    if (mpq_sgn(b) != 0) BINARY(mpq_div);
}

void rationals(void) {
    mpq_t other;
    mpz_init(r), mpq_inits(q, other, NULL), show_ratio("", q);
    for (size_t i = 0; i < COUNT; ++i) {
        mpq_init(ratios[i]);
        mpq_set_num(q, values[i]), RATIO(mpq_set_den(q, values[2 + next_random() % (i % 2 ? 20 : COUNT - 2)]));
        if (mpz_sgn(mpq_denref(q)) == 0) mpz_set_ui(mpq_denref(q), 6);
        RATIO(mpq_canonicalize(q)), RATIO(mpq_swap(q, ratios[i]));
    }
    for (size_t i = 0; i < COUNT; ++i) {
        of_one(ratios[i]);
        for (size_t j = 0; j < COUNT; ++j) of_two(ratios[i], ratios[j]);
    }
    EACH_OF(unsigned long, top, words) EACH_OF(unsigned long, bottom, words)
        RATIO(mpq_set_ui(q, *top, *bottom)), RATIO(mpq_set_si(q, (long)*top, *bottom));
    EACH_OF(double, d, doubles) if (isfinite(*d)) RATIO(mpq_set_d(q, *d)), REAL(mpq_get_d(q));
    for (size_t i = 0; i < COUNT; ++i) mpq_clear(ratios[i]);
    mpz_clear(r), mpq_clears(q, other, NULL);
}
