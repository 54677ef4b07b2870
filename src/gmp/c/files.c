/* Numbers on C's streams, as text and in GMP's raw format. A NULL stream is the standard one. */
#include "buffer.h"

#include <ctype.h>
#include <locale.h>

size_t mpz_out_str(FILE *stream, int base, mpz_srcptr x) {
    Buffer text;
    open_buffer(&text);
    append_integer(&text, x, base);
    return write_buffer(&text, stream);
}

size_t mpq_out_str(FILE *stream, int base, mpq_srcptr x) {
    Buffer text;
    open_buffer(&text);
    if (append_integer(&text, mpq_numref(x), base) && mpz_cmp_ui(mpq_denref(x), 1) != 0) {
        append_string(&text, "/");
        append_integer(&text, mpq_denref(x), base);
    }
    return write_buffer(&text, stream);
}

size_t mpf_out_str(FILE *stream, int base, size_t count, mpf_srcptr x) {
    mp_exp_t exponent;
    char *const digits = mpf_get_str(NULL, &exponent, base, count, x);
    if (!digits) return 0;
    Buffer text;
    open_buffer(&text);
    append_string(&text, mpf_sgn(x) < 0 ? "-0" : "0");
    append_string(&text, localeconv()->decimal_point);
    append_string(&text, digits + (mpf_sgn(x) < 0));
    release_text(digits, strlen(digits) + 1);
    text.length += (size_t)snprintf(reserve(&text, 30), 30, "%c%ld", base <= 10 ? 'e' : '@', exponent);
    return write_buffer(&text, stream);
}

/* Returns the first character that is no white space, and counts those before it. */
static int skip_spaces(FILE *stream, size_t *count) {
    int c;
    for (*count = 0; isspace(c = getc(stream));) ++*count;
    return c;
}

/* Reads an integer that starts with `c`. Returns the count of its characters, or 0 if there is none. */
static size_t read_integer(mpz_ptr r, FILE *stream, int base, int c) {
    const int is_negative = c == '-';
    size_t count = (size_t)is_negative;
    if (base > 62) return 0;
    if (is_negative) c = getc(stream);
    if (digit_value(c, base) >= (base ? base : 10)) return 0;
    if (base == 0 && c == '0') {
        base = prefixed_base(c = getc(stream));
        count += base == 8 ? 1 : 2;
        if (base != 8) c = getc(stream);
    }
    base = base ? base : 10;
    Buffer text;
    open_buffer(&text);
    append_string(&text, is_negative ? "-0" : "0");
    for (; digit_value(c, base) < base; c = getc(stream), ++count) repeat(&text, c, 1);
    ungetc(c, stream);
    mpz_set_str(r, as_string(&text), base);
    close_buffer(&text);
    return count;
}

size_t mpz_inp_str(mpz_ptr r, FILE *stream, int base) {
    size_t spaces;
    if (!stream) stream = stdin;
    const size_t count = read_integer(r, stream, base, skip_spaces(stream, &spaces));
    return count ? spaces + count : 0;
}

size_t mpq_inp_str(mpq_ptr r, FILE *stream, int base) {
    if (!stream) stream = stdin;
    mpz_set_ui(mpq_denref(r), 1);
    const size_t count = mpz_inp_str(mpq_numref(r), stream, base);
    if (count == 0) return 0;
    const int next = getc(stream);
    if (next != '/') return ungetc(next, stream), count;
    const size_t more = read_integer(mpq_denref(r), stream, base, getc(stream));
    if (more == 0) mpq_set_ui(r, 0, 1);
    return more ? count + 1 + more : 0;
}

/* It takes all up to the next white space. */
size_t mpf_inp_str(mpf_ptr r, FILE *stream, int base) {
    size_t spaces;
    Buffer text;
    open_buffer(&text);
    if (!stream) stream = stdin;
    int c = skip_spaces(stream, &spaces);
    for (; c != EOF && !isspace(c); c = getc(stream)) repeat(&text, c, 1);
    ungetc(c, stream);
    const int is_sound = mpf_set_str(r, as_string(&text), base) == 0;
    close_buffer(&text);
    return is_sound ? spaces + text.length : 0;
}

/* The raw format is a count of bytes, which has the number's sign, and then its size. Both are big-endian. */

size_t mpz_out_raw(FILE *stream, mpz_srcptr x) {
    const size_t count = mpz_sgn(x) == 0 ? 0 : (mpz_sizeinbase(x, 2) + 7) / 8;
    const uint32_t header = mpz_sgn(x) < 0 ? 0 - (uint32_t)count : (uint32_t)count;
    if (count > INT32_MAX) return 0;
    Buffer raw;
    open_buffer(&raw);
    for (int shift = 24; shift >= 0; shift -= 8) repeat(&raw, (int)(header >> shift & 255), 1);
    mpz_export(reserve(&raw, count), NULL, 1, 1, 1, 0, x);
    raw.length += count;
    return write_buffer(&raw, stream);
}

size_t mpz_inp_raw(mpz_ptr r, FILE *stream) {
    uint8_t start[4];
    if (!stream) stream = stdin;
    if (fread(start, 1, 4, stream) != 4) return 0;
    const uint32_t header = (uint32_t)start[0] << 24 | (uint32_t)start[1] << 16 | (uint32_t)start[2] << 8 | start[3];
    const size_t count = header >> 31 ? 0 - header : header;
    Buffer raw;
    open_buffer(&raw);
    /* In pieces, so that a damaged count takes no more memory than the file has bytes. */
    for (size_t piece = 1; piece > 0 && raw.length < count; raw.length += piece) {
        piece = count - raw.length < 1 << 20 ? count - raw.length : 1 << 20;
        piece = fread(reserve(&raw, piece), 1, piece, stream);
    }
    if (raw.length == count) mpz_import(r, count, 1, 1, 1, 0, raw.start);
    close_buffer(&raw);
    if (raw.length < count) return 0;
    if (header >> 31) mpz_neg(r, r);
    return count + 4;
}
