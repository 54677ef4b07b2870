#include "same.h"

#include <math.h>

static mpz_t r, s, t;

/* Also with the destination as the first operand, as the second, and as both. */
#define BINARY(function) (SETS(function(r, a, b)), mpz_set(r, a), SETS(function(r, r, b)), mpz_set(r, b), SETS(function(r, a, r)), \
                          mpz_set(r, b), SETS(function(r, r, r)))
#define UNARY(function) (SETS(function(r, a)), mpz_set(r, a), SETS(function(r, r)))
#define WITH_WORD(function, word) (SETS(function(r, a, word)), mpz_set(r, a), SETS(function(r, r, word)))
#define TWO(call) (SETS(call), show("", s))

static void of_one(mpz_srcptr a) {
    long exponent;
    UNARY(mpz_set), UNARY(mpz_neg), UNARY(mpz_abs), UNARY(mpz_com);
    GIVES(mpz_sgn(a)), GIVES(mpz_get_ui(a)), GIVES(mpz_get_si(a)), GIVES(mpz_size(a)), GIVES(mpz_popcount(a));
    REAL(mpz_get_d(a)), REAL(mpz_get_d_2exp(&exponent, a)), GIVES(exponent);
    TRUTH(mpz_odd_p(a)), TRUTH(mpz_even_p(a)), TRUTH(mpz_perfect_square_p(a)), TRUTH(mpz_perfect_power_p(a));
    TRUTH(mpz_fits_ulong_p(a)), TRUTH(mpz_fits_uint_p(a)), TRUTH(mpz_fits_ushort_p(a));
    TRUTH(mpz_fits_slong_p(a)), TRUTH(mpz_fits_sint_p(a)), TRUTH(mpz_fits_sshort_p(a));
    if (mpz_sgn(a) >= 0) UNARY(mpz_sqrt), TWO(mpz_sqrtrem(r, s, a)), mpz_set(s, a), TWO(mpz_sqrtrem(r, s, s));
    if (mpz_sgn(a) >= 0) mpz_set(r, a), TWO(mpz_sqrtrem(r, s, r)), mpz_set(r, a), SETS(mpz_sqrtrem(r, r, r));
    for (mp_size_t i = -1; i < 4; ++i) GIVES(mpz_getlimbn(a, i));
    for (mp_size_t i = 0; i < 4; ++i) mpz_set(r, a), SETS(_mpz_realloc(r, i)), SETS(mpz_realloc(r, 9)), mpz_set(r, a), SETS(mpz_realloc2(r, 43 * (mp_bitcnt_t)i));
    if (mpz_size(a) < 6) GIVES(mpz_probab_prime_p(a, 25)), UNARY(mpz_nextprime), GIVES(mpz_probab_prime_p(r, 25));
    if (mpz_size(a) < 6 && mpz_cmp_ui(a, 9) > 0) TRUTH(mpz_millerrabin(r, 25));
    EACH_OF(double, d, doubles) ORDER(mpz_cmp_d(a, *d)), ORDER(mpz_cmpabs_d(a, *d));
    if (mpz_size(a) < 16) ORDER(mpz_cmp_d(a, mpz_get_d(a)));
}

#define DIVISIONS_BY_WORD(q, rest, both, neither)                                                                      \
    (BOTH(q(r, a, w)), BOTH(rest(r, a, w)), BOTH(both(r, s, a, w)), show("", s), GIVES(neither(a, w)), mpz_set(r, a), \
     BOTH(q(r, r, w)), mpz_set(s, a), BOTH(both(r, s, s, w)), show("", s))

static void with_word(mpz_srcptr a, unsigned long w) {
    const long n = (long)w;
    const mpz_ptr rest = r;
    WITH_WORD(mpz_add_ui, w), WITH_WORD(mpz_sub_ui, w), WITH_WORD(mpz_mul_ui, w), WITH_WORD(mpz_mul_si, n), WITH_WORD(mpz_lcm_ui, w);
    WITH_WORD(mpz_addmul_ui, w), WITH_WORD(mpz_submul_ui, w), SETS(mpz_ui_sub(r, w, a)), BOTH(mpz_gcd_ui(r, a, w)), GIVES(mpz_gcd_ui(NULL, a, w));
    ORDER(mpz_cmp_ui(a, w)), ORDER(mpz_cmp_si(a, n)), ORDER(mpz_cmpabs_ui(a, w)), ORDER(_mpz_cmp_ui(a, w)), ORDER(_mpz_cmp_si(a, n));
    GIVES(mpz_kronecker_ui(a, w)), GIVES(mpz_kronecker_si(a, n)), GIVES(mpz_ui_kronecker(w, a)), GIVES(mpz_si_kronecker(n, a));
    TRUTH(mpz_divisible_ui_p(a, w)), TRUTH(mpz_divisible_2exp_p(a, w));
    EACH_OF(unsigned long, c, words) TRUTH(mpz_congruent_ui_p(a, *c, w));
    GIVES(mpz_tstbit(a, w)), GIVES(mpz_scan0(a, w)), GIVES(mpz_scan1(a, w));
    WITH_WORD(mpz_tdiv_q_2exp, w), WITH_WORD(mpz_fdiv_q_2exp, w), WITH_WORD(mpz_cdiv_q_2exp, w), WITH_WORD(mpz_tdiv_r_2exp, w);
    if (mpz_sgn(a) != 0) SETS(mpz_powm_ui(r, values[COUNT - 1], w, a));
    if (w == 0) return;
    DIVISIONS_BY_WORD(mpz_tdiv_q_ui, mpz_tdiv_r_ui, mpz_tdiv_qr_ui, mpz_tdiv_ui);
    DIVISIONS_BY_WORD(mpz_fdiv_q_ui, mpz_fdiv_r_ui, mpz_fdiv_qr_ui, mpz_fdiv_ui);
    DIVISIONS_BY_WORD(mpz_cdiv_q_ui, mpz_cdiv_r_ui, mpz_cdiv_qr_ui, mpz_cdiv_ui);
    BOTH(mpz_mod_ui(r, a, w)), mpz_mul_ui(r, a, w), SETS(mpz_divexact_ui(r, r, w));
    BOTH(mpz_div_ui(r, a, w)), BOTH(mpz_divmod_ui(r, s, a, w)), BOTH(mpz_mdiv_ui(r, a, w));
    BOTH(mpz_mmod_ui(rest, a, w)), BOTH(mpz_mdivmod_ui(s, rest, a, w));
}

static void with_count(mpz_srcptr a, unsigned long n) {
    WITH_WORD(mpz_mul_2exp, n), WITH_WORD(mpz_fdiv_r_2exp, n), WITH_WORD(mpz_cdiv_r_2exp, n), WITH_WORD(mpz_tdiv_r_2exp, n);
    WITH_WORD(mpz_div_2exp, n), WITH_WORD(mpz_mod_2exp, n), WITH_WORD(mpz_cdiv_q_2exp, n), GIVES(mpz_scan0(a, n)), GIVES(mpz_scan1(a, n));
    mpz_set(r, a), SETS(mpz_setbit(r, n)), mpz_set(r, a), SETS(mpz_clrbit(r, n)), mpz_set(r, a), SETS(mpz_combit(r, n));
    if (mpz_size(a) * n < 70) WITH_WORD(mpz_pow_ui, n), TRUTH(mpz_perfect_power_p(r)), WITH_WORD(mpz_bin_ui, n);
    if (n == 0 || (mpz_sgn(a) < 0 && n % 2 == 0)) return;
    TRUTH(mpz_root(r, a, n)), show("", r), TWO(mpz_rootrem(r, s, a, n)), mpz_sub(r, a, s), TRUTH(mpz_root(r, r, n)), show("", r);
}

#define DIVISIONS(q, rest, both) \
    (BINARY(q), BINARY(rest), TWO(both(r, s, a, b)), mpz_set(r, b), mpz_set(s, a), TWO(both(r, s, s, r)), \
     mpz_set(r, a), mpz_set(s, b), TWO(both(r, s, r, s)))

#define POWER(function)                                                                                          \
    (SETS(function(r, a, c, b)), mpz_set(r, a), SETS(function(r, r, c, b)), mpz_set(r, c), SETS(function(r, a, r, b)), \
     mpz_set(r, b), SETS(function(r, a, c, r)))

static void of_two(mpz_srcptr a, mpz_srcptr b) {
    mpz_srcptr c = values[next_random() % COUNT];
    BINARY(mpz_add), BINARY(mpz_sub), BINARY(mpz_mul), BINARY(mpz_addmul), BINARY(mpz_submul);
    BINARY(mpz_and), BINARY(mpz_ior), BINARY(mpz_xor), BINARY(mpz_gcd), BINARY(mpz_lcm), GIVES(mpz_hamdist(a, b));
    TWO(mpz_gcdext(r, s, t, a, b)), show("", t), TWO(mpz_gcdext(r, s, NULL, a, b)), SETS(mpz_gcdext(NULL, r, s, a, b));
    mpz_set(r, a), mpz_set(s, b), TWO(mpz_gcdext(t, r, s, r, s)), mpz_set(r, b), TWO(mpz_gcdext(r, s, t, a, r)), show("", t);
    ORDER(mpz_cmp(a, b)), ORDER(mpz_cmpabs(a, b)), GIVES(mpz_kronecker(a, b)), TRUTH(mpz_divisible_p(a, b));
    TRUTH(mpz_congruent_p(a, c, b)), TRUTH(mpz_congruent_2exp_p(a, b, next_random() % 70));
    mpz_set(r, a), mpz_set(s, b), TWO(mpz_swap(r, s));
    if (mpz_odd_p(b)) GIVES(mpz_jacobi(a, b)), GIVES(mpz_legendre(a, b));
    if (mpz_sgn(b) == 0) return;
    DIVISIONS(mpz_tdiv_q, mpz_tdiv_r, mpz_tdiv_qr), DIVISIONS(mpz_fdiv_q, mpz_fdiv_r, mpz_fdiv_qr), DIVISIONS(mpz_cdiv_q, mpz_cdiv_r, mpz_cdiv_qr);
    BINARY(mpz_mod), BINARY(mpz_div), TWO(mpz_divmod(r, s, a, b)), SETS(mpz_mdiv(r, a, b)), SETS(mpz_mmod(r, a, b)), TWO(mpz_mdivmod(r, s, a, b));
    mpz_mul(t, a, b), SETS(mpz_divexact(r, t, b)), mpz_set(r, b), SETS(mpz_divexact(r, t, r)), SETS(mpz_divexact(t, t, b));
    mpz_mul(t, t, b), mpz_mul(t, t, b), BOTH(mpz_remove(r, t, b)), mpz_set(r, b), BOTH(mpz_remove(r, t, r));
    const int is_invertible = mpz_invert(r, a, b) != 0;
    if (is_invertible) show("mpz_invert", r);
    if (is_invertible) mpz_set(r, a), BOTH(mpz_invert(r, r, b)), mpz_set(r, b), BOTH(mpz_invert(r, a, r));
    if (mpz_size(b) * mpz_size(c) >= 200) return;
    if (is_invertible || mpz_sgn(c) >= 0) POWER(mpz_powm);
    if (mpz_odd_p(b) && mpz_sgn(c) >= 0) POWER(mpz_powm_sec);
}

static void sequences(unsigned long n) {
    SETS(mpz_fac_ui(r, n)), SETS(mpz_2fac_ui(r, n)), SETS(mpz_mfac_uiui(r, n, 1 + n % 9)), SETS(mpz_primorial_ui(r, n));
    SETS(mpz_fib_ui(r, n)), TWO(mpz_fib2_ui(r, s, n)), SETS(mpz_lucnum_ui(r, n)), TWO(mpz_lucnum2_ui(r, s, n));
    SETS(mpz_bin_uiui(r, n, n * n % 211)), SETS(mpz_bin_uiui(r, ULONG_MAX - n, n % 9)), SETS(mpz_ui_pow_ui(r, words[n % WORDS], n % 40));
}

#if __GNU_MP_RELEASE < 60300
static int mpz_prevprime(mpz_ptr prime, mpz_srcptr x) {
    if (mpz_cmp_ui(x, 2) <= 0) return 0;
    for (mpz_sub_ui(prime, x, 1); !mpz_probab_prime_p(prime, 25);) mpz_sub_ui(prime, prime, 1);
    return mpz_probab_prime_p(prime, 25);
}
#endif

static void primes(void) {
    EACH(a) if (mpz_size(a) < 6) BOTH(mpz_prevprime(r, a));
    for (unsigned long n = 1; n < 1UL << 62; n += n / 16 + 1) mpz_set_ui(r, n), mpz_nextprime(r, r), BOTH(mpz_probab_prime_p(r, 25));
}

static void made(void) {
    static mpz_t x, row[3];
    EACH_OF(unsigned long, w, words) {
        SETS(mpz_set_ui(r, *w)), SETS(mpz_set_si(r, (long)*w));
        mpz_init_set_ui(x, *w), show("", x), mpz_clear(x), mpz_init_set_si(x, (long)*w), show("", x), mpz_clear(x);
    }
    EACH_OF(double, d, doubles) if (isfinite(*d)) SETS(mpz_set_d(r, *d)), mpz_init_set_d(x, *d), show("", x), mpz_clear(x);
    mpz_init_set(x, r), show("", x), mpz_clear(x), mpz_init2(x, 500), show("", x), mpz_clear(x), mpz_init(x), show("", x), mpz_clear(x);
    mpz_array_init(row[0], 3, 128), mpz_set_si(row[2], -4), show("", row[2]);
}

/* The streams differ, so only what is promised of them is printed. */
static void draws(gmp_randstate_t random) {
    gmp_randstate_t copy;
    gmp_randseed_ui(random, 5), gmp_randseed(random, values[COUNT - 2]), gmp_randinit_set(copy, random);
    mpz_urandomb(r, random, 300), mpz_urandomb(s, copy, 300), ORDER(mpz_cmp(r, s)), gmp_randclear(copy);
    for (unsigned long bits = 0; bits < 200; bits += 9) {
        unsigned long seen = 0, most = 0;
        mpz_set_ui(s, 0);
        for (int i = 0; i < 200; ++i) {
            mpz_urandomb(r, random, bits), mpz_ior(s, s, r);
            const unsigned long below = gmp_urandomm_ui(random, 1 + bits % 7);
            seen |= gmp_urandomb_ui(random, bits), most = below > most ? below : most;
        }
        show("mpz_urandomb", s), GIVES(seen), GIVES(most), mpz_rrandomb(r, random, bits), GIVES(mpz_sizeinbase(r, 2));
    }
    EACH(bound) if (mpz_sgn(bound) != 0) mpz_set(r, bound), mpz_urandomm(r, random, r), TRUTH(mpz_sgn(r) >= 0 && mpz_cmpabs(r, bound) < 0);
    gmp_randclear(random);
}

/* The manual defines this one. */
static void congruential(mpz_srcptr multiplier, mp_bitcnt_t bits) {
    gmp_randstate_t random;
    gmp_randinit_lc_2exp(random, multiplier, 12345, bits);
    for (mp_bitcnt_t n = 0; n < 300; n += 23) SETS(mpz_urandomb(r, random, n)), GIVES(gmp_urandomb_ui(random, n % 65));
    EACH(x) {
        gmp_randseed(random, x), SETS(mpz_urandomb(r, random, 200));
        if (mpz_sgn(x) > 0) SETS(mpz_urandomm(r, random, x)), GIVES(gmp_urandomm_ui(random, mpz_get_ui(x) / 2 + 1));
    }
    gmp_randclear(random);
}

static void random_numbers(void) {
    gmp_randstate_t random;
    mpz_set_str(t, "5851f42d4c957f2d2360ed051fc65da44385df649fccf645", 16);
    for (mp_bitcnt_t bits = 16; bits < 300; bits += bits % 64 == 0 ? 2 : 62 - bits % 64 + 2) congruential(t, bits);
    gmp_randinit(random, GMP_RAND_ALG_LC, 129UL), gmp_randinit(random, (gmp_randalg_t)1, 9UL), GIVES(gmp_errno);
    gmp_randinit_default(random), draws(random), gmp_randinit_mt(random), draws(random);
    mpz_set_ui(r, 6364136223846793005), gmp_randinit_lc_2exp(random, r, 1, 64), draws(random);
    TRUTH(gmp_randinit_lc_2exp_size(random, 129)), TRUTH(gmp_randinit_lc_2exp_size(random, 128)), draws(random);
    gmp_randinit(random, GMP_RAND_ALG_DEFAULT, 64UL), draws(random);
    for (mp_size_t n = -3; n <= 3; ++n) mpz_random(r, n), GIVES(mpz_sgn(r) * (long)mpz_size(r)), mpz_random2(r, n), GIVES(mpz_sgn(r) * (long)mpz_size(r));
}

void integers(void) {
    mpz_inits(r, s, t, NULL);
    made();
    EACH(a) {
        show("\nwith", a);
        of_one(a);
        EACH_OF(unsigned long, w, words) with_word(a, *w);
        for (unsigned long n = 0; n < 300; n += n < 8 || (62 <= n && n < 66) ? 1 : 9) with_count(a, n);
        EACH(b) of_two(a, b);
    }
    for (unsigned long n = 0; n < 9000; n += n < 200 ? 1 : 397) sequences(n);
    primes();
    random_numbers();
    mpz_clears(r, s, t, NULL);
}
