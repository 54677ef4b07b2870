/* Every worked example of the classes that apnum replaces, through the C interface. */
#include "check.h"

#define IS(name) (strcmp(operation, name) == 0)

static ap_status integer_case(const char *operation, const char *left, const char *right, char *out, size_t size) {
    ap_int *a, *b = make_int(*right ? right : "0");
    ap_status status = ap_int_from_str(&a, left);
    int32_t order;
    if (status != AP_OK || IS("parse")) {
    } else if (IS("cmp")) {
        OK(ap_int_cmp(a, b, &order));
        status = ap_int_set_i64(a, order);
    } else {
        status = IS("neg")   ? ap_int_neg(a, a)
                 : IS("add") ? ap_int_add(a, a, b)
                 : IS("sub") ? ap_int_sub(a, a, b)
                 : IS("mul") ? ap_int_mul(a, a, b)
                 : IS("div") ? ap_int_div(a, a, b)
                             : AP_ERR_INTERNAL;
    }
    if (status == AP_OK) status = ap_int_format(a, 10, 0, out, size, NULL);
    ap_int_free(a);
    ap_int_free(b);
    return status;
}

static ap_status float_case(const char *operation, const char *left, const char *right, char *out, size_t size) {
    ap_fixed *a = make_fixed(left), *b = make_fixed(*right ? right : "0");
    ap_status status = IS("parse") ? AP_OK
                       : IS("add") ? ap_fixed_add(a, a, b)
                       : IS("sub") ? ap_fixed_sub(a, a, b)
                       : IS("mul") ? ap_fixed_mul(a, a, b, 30, AP_ROUND_DOWN)
                       : IS("div") ? ap_fixed_div(a, a, b, 30, AP_ROUND_DOWN)
                                   : AP_ERR_INTERNAL;
    if (status == AP_OK) status = ap_fixed_format(a, AP_FORMAT_TRIM | AP_FORMAT_POINT, out, size, NULL);
    ap_fixed_free(a);
    ap_fixed_free(b);
    return status;
}

int main(void) {
    static row r;
    FILE *file = open_cases("c_tests/documented-cases.tsv");
    int rows = 0;
    for (; read_row(file, &r); ++rows) {
        char text[200];
        const ap_status status = (strcmp(r.field[1], "int") == 0 ? integer_case : float_case)(r.field[2], r.field[3], r.field[4], text, sizeof text);
        CHECK_TEXT(status == AP_OK ? text : status_name(status), r.field[5]);
    }
    CHECK(rows == 77);
    fclose(file);
    return 0;
}
