/* Runs one operation with both libraries and checks that they agree, and then repeats it with one:
   repeat OPERATION DIGITS apnum|gmp TIMES */
#include "../../c_tests/check.h"

#include <gmp.h>

/* The third is twice as long. */
static char *texts[3];
static ap_int *ours[3], *our_result, *our_rest;
static mpz_t theirs[3], their_result, their_rest;

static void with_apnum(const char *operation) {
    if (!strcmp(operation, "mul")) {
        OK(ap_int_mul(our_result, ours[0], ours[1]));
    } else if (!strcmp(operation, "div")) {
        OK(ap_int_div_rem(our_result, our_rest, ours[2], ours[0], AP_ROUND_DOWN));
    } else {
        ap_int *a = make_int(texts[0]), *b = make_int(texts[1]), *product = ap_int_new();
        OK(ap_int_mul(product, a, b));
        ap_string_free(int_text(product));
        ap_int_swap(product, our_result);
        ap_int_free(a), ap_int_free(b), ap_int_free(product);
    }
}

static void with_gmp(const char *operation) {
    if (!strcmp(operation, "mul")) {
        mpz_mul(their_result, theirs[0], theirs[1]);
    } else if (!strcmp(operation, "div")) {
        mpz_tdiv_qr(their_result, their_rest, theirs[2], theirs[0]);
    } else {
        mpz_t a, b, product;
        mpz_init_set_str(a, texts[0], 10), mpz_init_set_str(b, texts[1], 10), mpz_init(product);
        mpz_mul(product, a, b);
        free(mpz_get_str(NULL, 10, product));
        mpz_swap(product, their_result);
        mpz_clears(a, b, product, NULL);
    }
}

int main(int argc, char **argv) {
    CHECK(argc == 5);
    for (int i = 0; i < 3; ++i) {
        const size_t digits = (size_t)atol(argv[2]) << i / 2;
        texts[i] = calloc(digits + 1, 1);
        for (size_t at = 0; at < digits; ++at) texts[i][at] = (char)(at ? '0' + rand() % 10 : '1' + rand() % 9);
        ours[i] = make_int(texts[i]);
        mpz_init_set_str(theirs[i], texts[i], 10);
    }
    our_result = ap_int_new(), our_rest = ap_int_new();
    mpz_inits(their_result, their_rest, NULL);
    with_apnum(argv[1]), with_gmp(argv[1]);
    CHECK_INT(our_result, mpz_get_str(NULL, 10, their_result));
    CHECK_INT(our_rest, mpz_get_str(NULL, 10, their_rest));
    for (int times = atoi(argv[4]); times > 0; --times) (strcmp(argv[3], "gmp") ? with_apnum : with_gmp)(argv[1]);
    return 0;
}
