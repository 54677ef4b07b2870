/* A number in a field, for gmp_printf and for C++ streams. */
#ifndef APNUM_GMP_LAYOUT_H
#define APNUM_GMP_LAYOUT_H

#include "buffer.h"

typedef enum { NO_PREFIX, PREFIX_UNLESS_ZERO, PREFIX } Prefix;
typedef enum { FILL_BEFORE, FILL_INSIDE, FILL_AFTER } Padding;

typedef struct {
    /* 8, 10 or 16, and negative for capitals. */
    int base;
    /* What a number that is not negative starts with, or NUL. */
    char plus;
    Prefix prefix;
    /* As for printf. With -1, it is the digits that there are. */
    int precision;
    size_t width;
    char fill;
    Padding padding;
} Field;

/* The last is C's %a, whose exponent counts bits. */
typedef enum { FIXED, SCIENTIFIC, GENERAL, BINARY_EXPONENT } Notation;

typedef struct {
    Notation notation;
    /* Whether there is a point with no digits after it, and zeros up to the precision. */
    int keeps_point, keeps_zeros;
    const char *point;
    char exponent_mark;
} FloatStyle;

static inline const char *prefix_of(const Field *field, int is_zero) {
    if (field->prefix == NO_PREFIX || (field->prefix == PREFIX_UNLESS_ZERO && is_zero)) return "";
    return field->base == 16 ? "0x" : field->base == -16 ? "0X" : abs(field->base) == 8 ? "0" : "";
}

/* Appends a sign, a prefix, so many zeros and `count` bytes, with the fill that the field needs. */
static inline void pad(Buffer *out, const Field *field, int is_negative, const char *prefix, size_t zeros, const char *bytes, size_t count) {
    const char sign = is_negative ? '-' : field->plus;
    const size_t length = (sign != '\0') + strlen(prefix) + zeros + count, spare = field->width > length ? field->width - length : 0;
    if (field->padding == FILL_BEFORE) repeat(out, field->fill, spare);
    repeat(out, sign, sign != '\0');
    append_string(out, prefix);
    repeat(out, '0', zeros);
    if (field->padding == FILL_INSIDE) repeat(out, field->fill, spare);
    append(out, bytes, count);
    if (field->padding == FILL_AFTER) repeat(out, field->fill, spare);
}

/* `bottom` is NULL for an integer. */
static inline void lay_out_ratio(Buffer *out, mpz_srcptr top, mpz_srcptr bottom, const Field *field) {
    const int is_negative = mpz_sgn(top) < 0, is_hidden = mpz_sgn(top) == 0 && field->precision == 0;
    const char *inner_prefix = "";
    Buffer digits;
    open_buffer(&digits);
    if (!is_hidden) append_integer(&digits, top, field->base);
    if (bottom && mpz_cmp_si(bottom, 1) != 0) {
        inner_prefix = prefix_of(field, mpz_sgn(bottom) == 0);
        append_string(&digits, "/");
        append_string(&digits, inner_prefix);
        append_integer(&digits, bottom, field->base);
    }
    /* No prefix counts toward the precision. */
    const size_t count = digits.length - (size_t)is_negative, least = field->precision > 0 ? (size_t)field->precision + strlen(inner_prefix) : 0;
    const char *const prefix = prefix_of(field, mpz_sgn(top) == 0 && !is_hidden);
    pad(out, field, is_negative, prefix, least > count ? least - count : 0, digits.start + is_negative, count);
    close_buffer(&digits);
}

/* Digits with no zeros at their end, of which so many stand before the point. */
typedef struct {
    char *block, *start;
    size_t size;
    long count;
    mp_exp_t before_point;
} Digits;

/* With a count of 0, it is all that the precision of `x` holds. */
static inline Digits digits_of(mpf_srcptr x, int base, size_t count) {
    Digits digits;
    digits.block = mpf_get_str(NULL, &digits.before_point, base, count, x);
    digits.start = digits.block + (mpf_sgn(x) < 0);
    digits.size = strlen(digits.block) + 1;
    digits.count = (long)strlen(digits.start);
    return digits;
}

/* To the nearest, and ties away from zero. */
static inline void round_digits(Digits *digits, int base, long places) {
    const char *const letters = base < 0 ? "0123456789ABCDEF" : "0123456789abcdef";
    long kept = digits->before_point + places;
    if (kept >= digits->count) return;
    const int goes_up = kept >= 0 && 2 * digit_value(digits->start[kept], 16) >= abs(base);
    while (kept > 0 && digits->start[kept - 1] == letters[goes_up ? abs(base) - 1 : 0]) --kept;
    digits->count = kept > 0 ? kept : goes_up;
    if (kept > 0) digits->start[kept - 1] = letters[digit_value(digits->start[kept - 1], 16) + goes_up];
    else if (goes_up) digits->start[0] = '1', ++digits->before_point;
    else digits->before_point = 0;
}

/* mpf_get_str rounds to a count of digits. A few more are rounded again, unless they seem to be a tie. */
static inline Digits digits_to_places(mpf_srcptr x, int base, int places) {
    Digits digits = digits_of(x, base, 1);
    if (digits.before_point + places >= 0) {
        release_text(digits.block, digits.size);
        digits = digits_of(x, base, (size_t)digits.before_point + (size_t)places + 8);
    }
    if (digits.count > 0 && digits.count == digits.before_point + places + 1 && 2 * digit_value(digits.start[digits.count - 1], 16) == abs(base)) {
        release_text(digits.block, digits.size);
        digits = digits_of(x, base, 0);
    }
    round_digits(&digits, base, places);
    return digits;
}

static inline void lay_out_float(Buffer *out, mpf_srcptr x, const Field *field, const FloatStyle *style) {
    const int precision = field->precision, is_general = style->notation == GENERAL;
    const size_t significant = precision < 0 ? 0 : (size_t)precision + (!is_general || precision == 0);
    const Digits digits = style->notation == FIXED && precision >= 0 ? digits_to_places(x, field->base, precision) : digits_of(x, field->base, significant);
    const long exponent = digits.count > 0 ? digits.before_point - 1 : 0, most_plain = precision < 0 ? (long)mpf_get_prec(x) : (long)significant;
    const int is_plain = style->notation == FIXED || (is_general && exponent >= -4 && exponent < most_plain);

    const long before = is_plain ? digits.before_point : 1, whole = before < 0 ? 0 : before < digits.count ? before : digits.count;
    const long whole_zeros = before > 0 ? before - whole : 1, leading_zeros = before < 0 ? -before : 0;
    const long places = leading_zeros + digits.count - whole, shown = places + (is_general ? whole + whole_zeros : 0);
    const long trailing_zeros = style->keeps_zeros && precision > shown ? precision - shown : 0;
    Buffer text;
    open_buffer(&text);
    append(&text, digits.start, (size_t)whole);
    repeat(&text, '0', (size_t)whole_zeros);
    if (places + trailing_zeros > 0 || style->keeps_point) append_string(&text, style->point);
    repeat(&text, '0', (size_t)leading_zeros);
    append(&text, digits.start + whole, (size_t)(digits.count - whole));
    repeat(&text, '0', (size_t)trailing_zeros);
    if (!is_plain) {
        const int counts_bits = style->notation == BINARY_EXPONENT;
        text.length += (size_t)snprintf(reserve(&text, 30), 30, "%c%+.*ld", style->exponent_mark, 2 - counts_bits, counts_bits ? 4 * exponent : exponent);
    }
    release_text(digits.block, digits.size);
    pad(out, field, mpf_sgn(x) < 0, prefix_of(field, digits.count == 0), 0, text.start, text.length);
    close_buffer(&text);
}

#endif
