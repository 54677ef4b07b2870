/* The mpf_ functions. The last limbs of a result are not promised, so they are held against exact fractions. */
#include "same.h"

#include <math.h>

enum { FLOATS = 60 };

static mpf_t r, operands[FLOATS];
static mpq_t x, y, exact, error;
static mpz_t whole;

static void show_float(const char *name, mpf_srcptr value) { mpq_set_f(error, value), show_ratio(name, error); }

/* Whether `r` is `exact`, to the precision that it reports. */
static void show_accuracy(const char *name) {
    mpq_set_f(error, r), mpq_sub(error, error, exact), mpq_mul_2exp(error, error, mpf_get_prec(r) - 1);
    if (mpq_sgn(exact) != 0) mpq_div(error, error, exact);
    const int is_accurate = mpq_sgn(exact) != 0 ? mpz_cmpabs(mpq_numref(error), mpq_denref(error)) < 0 : mpf_sgn(r) == 0;
#ifdef APNUM_GMP_H
    if (!is_accurate) fprintf(stderr, "%s is not accurate\n", name), abort();
#endif
    printf("%s %d %d\n", name, is_accurate, abs(r->_mp_size) <= r->_mp_prec + 1 && (r->_mp_size == 0 ? r->_mp_exp == 0 : r->_mp_d[abs(r->_mp_size) - 1] != 0));
}

#define NEAR(call) (call, show_accuracy(PLACE))
#define EXACTLY(call) (call, show_float(PLACE, r))
#define LOAD(value, ratio) (mpf_set(r, value), mpq_set_f(ratio, r))

/* Also with the destination as each operand, and as both. */
static void binary(void (*function)(mpf_ptr, mpf_srcptr, mpf_srcptr), void (*twin)(mpq_ptr, mpq_srcptr, mpq_srcptr), mpf_srcptr a, mpf_srcptr b) {
    mpq_set_f(x, a), mpq_set_f(y, b), twin(exact, x, y), NEAR(function(r, a, b));
    LOAD(a, x), twin(exact, x, y), NEAR(function(r, r, b));
    mpq_set_f(x, a), LOAD(b, y), twin(exact, x, y), NEAR(function(r, a, r));
    LOAD(b, y), twin(exact, y, y), NEAR(function(r, r, r));
}

static void of_two(mpf_srcptr a, mpf_srcptr b) {
    binary(mpf_add, mpq_add, a, b), binary(mpf_sub, mpq_sub, a, b), binary(mpf_mul, mpq_mul, a, b), ORDER(mpf_cmp(a, b));
    if (mpf_sgn(b) != 0) binary(mpf_div, mpq_div, a, b);
    for (mp_bitcnt_t bits = 1; bits < 400; bits += 63) TRUTH(mpf_eq(a, b, bits));
    mpq_set_f(x, a), mpq_set_f(y, b), mpq_sub(exact, x, y), mpq_abs(exact, exact);
    if (mpf_sgn(a) != 0) mpq_div(exact, exact, x), NEAR(mpf_reldiff(r, a, b));
    else EXACTLY(mpf_reldiff(r, a, b));
}

#define WITH_WORD(function, twin) (mpq_set_f(x, a), twin(exact, x, y), NEAR(function(r, a, w)), LOAD(a, x), twin(exact, x, y), NEAR(function(r, r, w)))

static void with_word(mpf_srcptr a, unsigned long w) {
    mpq_set_ui(y, w, 1), WITH_WORD(mpf_add_ui, mpq_add), WITH_WORD(mpf_sub_ui, mpq_sub), WITH_WORD(mpf_mul_ui, mpq_mul);
    if (w != 0) WITH_WORD(mpf_div_ui, mpq_div);
    mpq_set_f(x, a), mpq_sub(exact, y, x), NEAR(mpf_ui_sub(r, w, a)), ORDER(mpf_cmp_ui(a, w)), ORDER(mpf_cmp_si(a, (long)w));
    if (mpf_sgn(a) != 0) mpq_div(exact, y, x), NEAR(mpf_ui_div(r, w, a));
    if (w > 65) return;
    mpq_mul_2exp(exact, x, w), NEAR(mpf_mul_2exp(r, a, w)), mpq_div_2exp(exact, x, w), NEAR(mpf_div_2exp(r, a, w));
    mpz_pow_ui(mpq_numref(exact), mpq_numref(x), w), mpz_pow_ui(mpq_denref(exact), mpq_denref(x), w), NEAR(mpf_pow_ui(r, a, w));
}

static void rounded(void (*function)(mpf_ptr, mpf_srcptr), void (*twin)(mpz_ptr, mpz_srcptr, mpz_srcptr), mpf_srcptr a) {
    mpq_set_f(x, a), twin(whole, mpq_numref(x), mpq_denref(x)), mpq_set_z(exact, whole), NEAR(function(r, a)), TRUTH(mpf_integer_p(r)), ORDER(mpf_cmp(r, a));
    mpf_set(r, a), EXACTLY(function(r, r));
}

static void of_one(mpf_srcptr a) {
    long exponent;
    mp_exp_t place;
    EXACTLY(mpf_set(r, a)), EXACTLY(mpf_set(r, r)), EXACTLY(mpf_neg(r, r)), EXACTLY(mpf_abs(r, r)), EXACTLY(mpf_neg(r, a)), EXACTLY(mpf_abs(r, a));
    rounded(mpf_floor, mpz_fdiv_q, a), rounded(mpf_ceil, mpz_cdiv_q, a), rounded(mpf_trunc, mpz_tdiv_q, a);
    mpf_abs(r, a), mpq_set_f(exact, r), mpf_sqrt(r, r), mpq_set_f(x, r), mpq_mul(x, x, x), NEAR(mpf_set_q(r, x));
    GIVES(mpf_sgn(a)), TRUTH(mpf_integer_p(a)), REAL(mpf_get_d(a)), REAL(mpf_get_d_2exp(&exponent, a)), GIVES(exponent), GIVES(mpf_get_si(a)), GIVES(mpf_get_ui(a));
    TRUTH(mpf_fits_slong_p(a)), TRUTH(mpf_fits_sint_p(a)), TRUTH(mpf_fits_sshort_p(a)), TRUTH(mpf_fits_ulong_p(a)), TRUTH(mpf_fits_uint_p(a)), TRUTH(mpf_fits_ushort_p(a));
    mpz_set_f(whole, a), show(PLACE, whole), ORDER(mpf_cmp_z(a, whole)), EXACTLY(mpf_set_z(r, whole)), TRUTH(mpf_size(a) > 0);
    EACH_OF(double, d, doubles) ORDER(mpf_cmp_d(a, *d));
    EACH_OF(unsigned long, w, words) with_word(a, *w);
    mpf_set(r, a);
    for (int base = -36; base < 63; base += 1 + (base * base > 256) * 4) {
        const size_t count = next_random() % 3 ? 1 + next_random() % 9 : 0;
        if (abs(base) < 2) continue;
        char *const digits = mpf_get_str(NULL, &place, base, count, r);
        /* GMP's last digit of all that it gives may be one too low. */
        GIVES(strlen(digits) <= mpf_get_prec(r) + 2), GIVES(place), printf("%d %.9s\n", base, digits), show_string(NULL, digits);
    }
    GIVES(mpf_out_str(stdout, 10, 12, a)), GIVES(mpf_out_str(NULL, -16, 5, a)), GIVES(mpf_out_str(stdout, 62, 3, a)), GIVES(mpf_out_str(stdout, 0, 3, a));
}

/* Values that print the same however their last limbs fall. */
static void show_digits(const char *name) {
    char text[20];
    mp_exp_t place;
    printf("%s %s", name, mpf_get_str(text, &place, 10, 15, r)), GIVES(place);
}

static void read_from(const char *text, int base) {
    printf("[%s] in base %d\n", text, base);
    mpf_set_ui(r, 99), GIVES(mpf_set_str(r, text, base)), show_digits("");
    FILE *stream = stream_of(text, strlen(text));
    GIVES(mpf_inp_str(r, stream, base)), show_digits(""), GIVES(getc(stream)), rewind(stream);
    int count = -1;
    /* GMP takes a field that its width ends at an `e` for a number, and stores none. */
    GIVES(gmp_fscanf(stream, base == 10 || strpbrk(text, "eEpP") ? "%Ff%n" : "%4Fg%n", r, &count)), GIVES(count), show_digits(""), GIVES(getc(stream)), fclose(stream);
}

static void readings(void) {
    static const char *const samples[] = {"", "-", ".", "1.", ".5", "-.5", "+1", " 1 2.3 4", "1e", "1e+5", "1E-5", "1@10", "1e 5", "1e5x", "0e", "1.2.3", "0x1.8p4", "0X.Cp-1",
                                          "0x", "1e1e1", "ff.8@-a", "1e99999", "3.14159e-400000", "123456789012345678901234567890123456789012345678901234567890.5"};
    static const int bases[] = {10, 0, 2, 16, -16, 62, 63};
    for (size_t i = 0; i < LENGTH(samples); ++i) EACH_OF(int, base, bases) read_from(samples[i], *base);
    for (int i = 0; i < 3000; ++i) {
        char text[8] = "";
        for (size_t j = 0, length = 1 + next_random() % 7; j < length; ++j) text[j] = "0011259..ee@xp-+ "[next_random() % 17];
        read_from(text, bases[next_random() % 5]);
    }
    mpf_set_str(r, "0.000244140625e2", 10), show_float(PLACE, r), mpf_set_str(r, "-1e30", 10), show_float(PLACE, r);
    mpq_set_ui(exact, 1, 10), NEAR(mpf_set_str(r, "0.1", 10));
}

static void printing(void) {
    static const char *const flags[] = {"", "#", "+0", "- "}, *const sizes[] = {"", ".", ".0", ".1", ".3", "14.2", ".15"};
    static const char *const numbers[] = {"0", "1", "-0.5", "0.25", "0.125", "9.9961", "-0.0412", "123456789.875", "1.23e-5", "0.0001", "999999.5", "1e20"};
    char format[20];
    for (size_t i = 0; i < LENGTH(flags) * LENGTH(sizes) * LENGTH(numbers); ++i)
        for (const char *conversion = "feEgGaA"; *conversion; ++conversion) {
            const char *const flag = flags[i % LENGTH(flags)], *const size = sizes[i / LENGTH(flags) % LENGTH(sizes)];
            /* So many digits reach the last limb of a fraction, where the libraries may differ. */
            if (strcmp(size, ".15") == 0 && (*conversion | 0x20) == 'a') continue;
            /* GMP pads this with hundreds of zeros. */
            if (*flag == '#' && strcmp(size, ".") == 0 && (*conversion | 0x20) == 'g') continue;
            mpf_set_str(r, numbers[i / LENGTH(flags) / LENGTH(sizes)], 10);
            sprintf(format, "[%%%s%sF%c]", flag, size, *conversion), printf("%s ", format), GIVES(gmp_printf(format, r));
        }
    GIVES(gmp_printf("%*.*Ff%Fn", -9, -2, r, r)), show_float("", r);
}

static void precisions(void) {
    mpf_t other;
    for (mp_bitcnt_t bits = 0; bits < 300; bits += 1 + bits % 7) {
        mpf_set_default_prec(bits), GIVES(mpf_get_default_prec()), mpf_init(other), GIVES(other->_mp_prec), mpf_clear(other);
        mpf_set_prec(r, 500), mpf_set_z(r, values[COUNT - 1]), EXACTLY(mpf_set_prec(r, bits)), GIVES(mpf_get_prec(r));
    }
    mpf_set_prec(r, 640), mpf_set_z(r, values[COUNT - 1]), EXACTLY(mpf_set_prec_raw(r, 64)), EXACTLY(mpf_neg(r, r));
    mpq_set_f(exact, r), mpq_mul(exact, exact, exact), NEAR(mpf_mul(r, r, r)), mpf_set_prec_raw(r, 640);
    mpf_init_set(other, r), EXACTLY(mpf_swap(r, other)), GIVES(mpf_get_prec(r)), mpf_clear(other);
    EACH_OF(unsigned long, w, words) {
        EXACTLY(mpf_set_ui(r, *w)), EXACTLY(mpf_set_si(r, (long)*w)), mpf_sqrt_ui(r, *w), show_digits(PLACE);
        mpf_init_set_ui(other, *w), show_float("", other), mpf_clear(other), mpf_init_set_si(other, (long)*w), show_float("", other), mpf_clear(other);
    }
    EACH_OF(double, d, doubles) if (isfinite(*d)) EXACTLY(mpf_set_d(r, *d)), REAL(mpf_get_d(r)), mpf_init_set_d(other, *d), show_float("", other), mpf_clear(other);
    GIVES(mpf_init_set_str(other, "-2.5", 10)), show_float("", other), mpf_clear(other);
}

static void draws(void) {
    gmp_randstate_t random;
    mpz_set_ui(whole, 6364136223846793005), gmp_randinit_lc_2exp(random, whole, 1, 64);
    for (mp_bitcnt_t bits = 0; bits < 900; bits += 37) EXACTLY(mpf_urandomb(r, random, bits));
    for (mp_size_t size = -3; size <= 3; ++size) mpf_random2(r, size, 2), GIVES(mpf_sgn(r)), TRUTH(labs(r->_mp_exp) <= 2 && mpf_size(r) <= 3);
    gmp_randclear(random);
}

void floats(void) {
    static const mp_bitcnt_t bits[] = {53, 128, 700};
    mpf_inits(r, NULL), mpq_inits(x, y, exact, error, NULL), mpz_init(whole);
    for (size_t i = 0; i < FLOATS; ++i) {
        mpf_init2(operands[i], 9000), mpf_set_z(operands[i], values[i < 20 ? 2 * i + i % 2 : 30 + i]);
        if (i % 3 == 2) mpf_div_2exp(operands[i], operands[i], next_random() % (i < 40 ? 130 : 1300));
        /* A near neighbour, so that differences cancel. */
        if (i % 10 == 9) mpf_div_2exp(operands[i], operands[i - 1], 300), mpf_sub(operands[i], operands[i - 1], operands[i]);
    }
    EACH_OF(mp_bitcnt_t, precision, bits) {
        mpf_set_prec(r, *precision);
        for (size_t i = 0; i < FLOATS; ++i) {
            show_float("\nwith", operands[i]), of_one(operands[i]);
            for (size_t j = 0; j < FLOATS; ++j) of_two(operands[i], operands[j]);
        }
    }
    mpf_set_prec(r, 64), readings(), printing(), precisions(), draws();
    for (size_t i = 0; i < FLOATS; ++i) mpf_clear(operands[i]);
    mpf_clears(r, NULL), mpq_clears(x, y, exact, error, NULL), mpz_clear(whole);
}
