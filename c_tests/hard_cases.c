/* The rows of hard-cases.tsv, through the C interface. */
#include "check.h"

#define IS(name) (strcmp(function, name) == 0)

static ap_rounding mode(const char *name) {
    static const char *const names[] = {"DOWN", "UP", "FLOOR", "CEILING", "HALF_UP", "HALF_DOWN", "HALF_EVEN", "05UP"};
    ap_rounding i = 0;
    while (strcmp(names[i], name) != 0) CHECK(++i < (ap_rounding)COUNT(names));
    return i;
}

/* Doubles are compared bit for bit, through their exact hexadecimal form. */
static void write_double(char *out, double value) { sprintf(out, "%a", value); }

static ap_status integer_case(const char *function, char words[][500], char *out, size_t size) {
    ap_int *a = make_int(words[0]), *b = make_int(words[1]), *c = make_int(words[2]);
    const uint64_t count = strtoull(words[1], NULL, 10);
    int64_t small = 0;
    double real = 0;
    const ap_status status = IS("ap_int_rem")       ? ap_int_rem(a, a, b)
                             : IS("ap_int_shl")     ? ap_int_shl(a, a, count)
                             : IS("ap_int_shr")     ? ap_int_shr(a, a, count)
                             : IS("ap_int_pow")     ? ap_int_pow(a, a, count)
                             : IS("ap_int_mod_pow") ? ap_int_mod_pow(a, a, b, c)
                             : IS("ap_int_to_i64")  ? ap_int_to_i64(a, &small)
                             : IS("ap_int_to_f64")  ? ap_int_to_f64(a, &real)
                                                    : AP_ERR_INTERNAL;
    if (IS("ap_int_to_i64")) OK(ap_int_set_i64(a, small));
    OK(ap_int_format(a, 10, 0, out, size, NULL));
    if (IS("ap_int_to_f64")) write_double(out, real);
    ap_int_free(a), ap_int_free(b), ap_int_free(c);
    return status;
}

static ap_status fixed_case(const char *function, char words[][500], char *out, size_t size) {
    ap_fixed *a, *b = make_fixed(words[1]);
    double real = 0;
    ap_status status = ap_fixed_from_str(&a, words[0]);
    if (status == AP_OK) {
        status = IS("ap_fixed_round")    ? ap_fixed_round(a, a, atoi(words[1]), mode(words[2]))
                 : IS("ap_fixed_sqrt")   ? ap_fixed_sqrt(a, a, atoi(words[1]), mode(words[2]))
                 : IS("ap_fixed_div")    ? ap_fixed_div(a, a, b, atoi(words[2]), mode(words[3]))
                 : IS("ap_fixed_pow")    ? ap_fixed_pow(a, a, b, atoi(words[2]), mode(words[3]))
                 : IS("ap_fixed_to_f64") ? ap_fixed_to_f64(a, &real)
                                         : AP_ERR_INTERNAL;
        if (IS("ap_fixed_to_f64"))
            write_double(out, real);
        else
            OK(ap_fixed_format(a, 0, out, size, NULL));
    }
    ap_fixed_free(a), ap_fixed_free(b);
    return status;
}

int main(void) {
    static row r;
    FILE *file = open_cases("c_tests/hard-cases.tsv");
    int rows = 0;
    for (; read_row(file, &r); ++rows) {
        char words[4][500] = {"0", "0", "0", "0"}, found[500], expected[500];
        const char *function = r.field[0];
        ap_status status;
        CHECK(sscanf(r.field[1], "%499s %499s %499s %499s", words[0], words[1], words[2], words[3]) >= 1);
        status = (strstr(function, "ap_int") ? integer_case : fixed_case)(function, words, found, sizeof found);
        strcpy(expected, r.field[2]);
        if (strstr(function, "f64") && expected[0] != 'A') write_double(expected, strtod(r.field[2], NULL));
        CHECK_TEXT(status == AP_OK ? found : status_name(status), expected);
    }
    CHECK(rows == 70);
    fclose(file);
    ap_release_caches();
    return 0;
}
