/* An integer calculator: calculator A <+|-|x|/|%> B */
#include <apnum.h>
#include <stdio.h>

static ap_status apply(ap_int *result, const ap_int *a, char operation, const ap_int *b) {
    switch (operation) {
    case '+': return ap_int_add(result, a, b);
    case '-': return ap_int_sub(result, a, b);
    case 'x': return ap_int_mul(result, a, b);
    case '/': return ap_int_div(result, a, b);
    case '%': return ap_int_rem(result, a, b);
    default: return AP_ERR_INVALID_ARGUMENT;
    }
}

int main(int argc, char **argv) {
    ap_int *a = NULL, *b = NULL;
    char *text = NULL;
    ap_status status;

    if (argc != 4) {
        fputs("usage: calculator A <+|-|x|/|%> B\n", stderr);
        return 2;
    }
    status = ap_int_from_str(&a, argv[1]);
    if (status == AP_OK) status = ap_int_from_str(&b, argv[3]);
    if (status == AP_OK) status = apply(a, a, argv[2][0], b); /* a destination may be an operand */
    if (status == AP_OK) status = ap_int_to_str(a, &text);

    if (status == AP_OK)
        puts(text);
    else
        fprintf(stderr, "error: %s\n", ap_status_message(status));

    /* Whatever was not made is NULL, which is safe to free. */
    ap_string_free(text);
    ap_int_free(a);
    ap_int_free(b);
    return status != AP_OK;
}
