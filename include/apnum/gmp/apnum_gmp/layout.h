/* A number in a field, for gmp_printf and for C++ streams. */
#ifndef APNUM_GMP_LAYOUT_H
#define APNUM_GMP_LAYOUT_H

#include "rational.h"

typedef enum { AP_GMP_NO_PREFIX, AP_GMP_PREFIX_UNLESS_ZERO, AP_GMP_PREFIX } ap_gmp_prefix;
typedef enum { AP_GMP_FILL_BEFORE, AP_GMP_FILL_INSIDE, AP_GMP_FILL_AFTER } ap_gmp_padding;

typedef struct {
    /* Negative for capitals. */
    int base;
    /* What a number that is not negative starts with, or NUL. */
    char plus;
    ap_gmp_prefix prefix;
    /* The least count of digits, or -1. */
    int precision;
    size_t width;
    char fill;
    ap_gmp_padding padding;
} ap_gmp_field;

/* `bottom` is NULL for an integer. */
static inline void ap_gmp_lay_out(ap_gmp_buffer *out, mpz_srcptr top, mpz_srcptr bottom, const ap_gmp_field *field) {
    const char *prefix = field->prefix == AP_GMP_NO_PREFIX ? "" : field->base == 16 ? "0x" : field->base == -16 ? "0X" : field->base == 8 ? "0" : "";
    const int sign = mpz_sgn(top), is_hidden = sign == 0 && field->precision == 0;
    size_t inner_prefix = 0;
    ap_gmp_buffer digits;
    ap_gmp_open(&digits);
    if (!is_hidden) ap_gmp_print(&digits, top, field->base);
    if (bottom && mpz_cmp_si(bottom, 1) != 0) {
        ap_gmp_repeat(&digits, '/', 1);
        if (field->prefix == AP_GMP_PREFIX || mpz_sgn(bottom) != 0) inner_prefix = strlen(prefix);
        ap_gmp_append(&digits, prefix, inner_prefix);
        ap_gmp_print(&digits, bottom, field->base);
    }
    if (sign == 0 && !is_hidden && field->prefix == AP_GMP_PREFIX_UNLESS_ZERO) prefix = "";

    const char mark = sign < 0 ? '-' : field->plus;
    const size_t count = digits.length - (sign < 0);
    /* No prefix counts toward the precision. */
    const size_t least = field->precision > 0 ? (size_t)field->precision + inner_prefix : 0, zeros = least > count ? least - count : 0;
    const size_t length = (mark != '\0') + strlen(prefix) + zeros + count, spare = field->width > length ? field->width - length : 0;
    if (field->padding == AP_GMP_FILL_BEFORE) ap_gmp_repeat(out, field->fill, spare);
    ap_gmp_repeat(out, mark, mark != '\0');
    ap_gmp_append(out, prefix, strlen(prefix));
    ap_gmp_repeat(out, '0', zeros);
    if (field->padding == AP_GMP_FILL_INSIDE) ap_gmp_repeat(out, field->fill, spare);
    ap_gmp_append(out, digits.start + (sign < 0), count);
    if (field->padding == AP_GMP_FILL_AFTER) ap_gmp_repeat(out, field->fill, spare);
    ap_gmp_close(&digits);
}

#endif
