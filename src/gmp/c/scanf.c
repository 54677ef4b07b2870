/* gmp_scanf and its kin. C's own conversions go to the C library, one at a time. */
#include "conversion.h"

/* A stream, or else a string. */
typedef struct {
    FILE *stream;
    const char *text;
    /* The characters that have been read, and the count at which the current field ends. */
    size_t count, end;
} Source;

/* How a directive ended. */
enum { MATCHED = 1, MISMATCHED = 0, ENDED = EOF };

static int peek(Source *in) {
    if (in->count >= in->end) return EOF;
    if (in->stream) return ungetc(getc(in->stream), in->stream);
    return in->text[in->count] != '\0' ? (unsigned char)in->text[in->count] : EOF;
}

static int take(Source *in) {
    const int c = in->stream ? getc(in->stream) : (unsigned char)in->text[in->count];
    ++in->count;
    return c;
}

/* Takes the next character if it is one of these, and returns it or else 0. */
static int take_any(Source *in, const char *set) { return peek(in) != EOF && is_among((char)peek(in), set) ? take(in) : 0; }

static void skip_spaces(Source *in) {
    while (isspace(peek(in))) take(in);
}

/* These append what they take. This one tells whether there was any. */
static int take_digits(Source *in, Buffer *text, int base) {
    const size_t before = text->length;
    while (digit_value(peek(in), base) < base) repeat(text, take(in), 1);
    return text->length > before;
}

static void take_sign(Source *in, Buffer *text) { repeat(text, '-', take_any(in, "+-") == '-'); }

/* Base 0 reads a prefix, which is not a number by itself. */
static int scan_integer(Source *in, int base, mpz_ptr r) {
    Buffer text;
    open_buffer(&text);
    take_sign(in, &text);
    if (base == 0) base = !take_any(in, "0") ? 10 : take_any(in, "xX") ? 16 : (append_string(&text, "0"), 8);
    take_digits(in, &text, base);
    const int is_sound = mpz_set_str(r, as_string(&text), base) == 0;
    close_buffer(&text);
    return is_sound;
}

static int scan_ratio(Source *in, int base, char type, void *out) {
    mpq_t value;
    mpq_init(value);
    const int is_sound = scan_integer(in, base, mpq_numref(value)) && (type != 'Q' || !take_any(in, "/") || scan_integer(in, base, mpq_denref(value)));
    if (is_sound && out && type == 'Q') mpq_set((mpq_ptr)out, value);
    if (is_sound && out && type == 'Z') mpz_set((mpz_ptr)out, mpq_numref(value));
    mpq_clear(value);
    return is_sound;
}

/* After `0x`, the digits are hexadecimal, and the exponent counts bits. */
static int scan_float(Source *in, mpf_ptr out) {
    Buffer text;
    open_buffer(&text);
    take_sign(in, &text);
    const int has_zero = take_any(in, "0"), base = has_zero && take_any(in, "xX") ? 16 : 10;
    append_string(&text, "0");
    int is_sound = take_digits(in, &text, base) || (has_zero && base == 10);
    const char *const point = localeconv()->decimal_point, *unread = point;
    while (*unread != '\0' && peek(in) == (unsigned char)*unread) take(in), ++unread;
    if (unread != point) append_string(&text, point), is_sound = *unread == '\0' && (take_digits(in, &text, base) || is_sound);

    const size_t mantissa = text.length;
    long bits = 0;
    if (is_sound && take_any(in, base == 16 ? "pP" : "eE")) {
        append_string(&text, "e"), take_sign(in, &text);
        is_sound = take_digits(in, &text, 10);
        if (base == 16) bits = strtol(as_string(&text) + mantissa + 1, NULL, 10), text.length = mantissa;
    }
    if (is_sound && out) {
        mpf_set_str(out, as_string(&text), base);
        if (bits > 0) mpf_mul_2exp(out, out, (mp_bitcnt_t)bits);
        if (bits < 0) mpf_div_2exp(out, out, 0 - (mp_bitcnt_t)bits);
    }
    close_buffer(&text);
    return is_sound;
}

/* `out` is NULL if the value is not wanted. */
static int scan_number(Source *in, int width, char type, char conversion, void *out) {
    const int base = conversion == 'i' ? 0 : conversion == 'o' ? 8 : conversion == 'x' || conversion == 'X' ? 16 : 10;
    skip_spaces(in);
    if (peek(in) == EOF) return ENDED;
    if (width > 0) in->end = in->count + (size_t)width;
    const int is_sound = type == 'F' ? scan_float(in, (mpf_ptr)out) : scan_ratio(in, base, type, out);
    in->end = SIZE_MAX;
    return is_sound ? MATCHED : MISMATCHED;
}

/* Gives the directive from `start` to `end` to the C library. */
static int scan_standard(Source *in, const char *start, const char *end, void *out) {
    Buffer directive;
    open_buffer(&directive);
    append(&directive, start, (size_t)(end - start));
    append_string(&directive, "%n");
    const char *const format = as_string(&directive);
    int count = -1;
    void *const first = out ? out : &count;
    const int assigned = in->stream ? fscanf(in->stream, format, first, &count) : sscanf(in->text + in->count, format, first, &count);
    close_buffer(&directive);
    if (count < 0) return assigned == EOF ? ENDED : MISMATCHED;
    in->count += (size_t)count;
    return MATCHED;
}

/* Reads the directive that `*format` starts with, and adds to `*fields` if it assigns one. */
static int scan_directive(Source *in, const char **format, va_list *arguments, int *fields) {
    const char *const start = (*format)++;
    int is_wanted = 1, width = 0;
    char type = '\0';
    /* The parts may come in any order. */
    while (is_type(**format) || is_among(**format, "*'m0123456789")) {
        if (isdigit((unsigned char)**format)) width = read_count(format);
        else if (is_type(**format)) type = next_type(type, *(*format)++);
        else is_wanted &= *(*format)++ != '*';
    }
    const char conversion = **format;
    if (conversion == '[') {
        const char *const set = *format + 1 + ((*format)[1] == '^');
        *format = *set != '\0' ? strchr(set + 1, ']') : NULL;
    }
    if (conversion == '\0' || !*format || type == 'M' || type == 'N') return MISMATCHED;
    ++*format;
    void *const out = is_wanted ? va_arg(*arguments, void *) : NULL;
    if (conversion == 'n') {
        if (out) store_count(type, out, in->count);
        return MATCHED;
    }
    const int outcome = is_among(type, "ZQF") ? scan_number(in, width, type, conversion, out) : scan_standard(in, start, *format, out);
    *fields += outcome == MATCHED && out;
    return outcome;
}

static int scan_all(FILE *stream, const char *text, const char *format, va_list given) {
    Source in = {stream, text, 0, SIZE_MAX};
    va_list arguments;
    va_copy(arguments, given);
    int fields = 0, outcome = MATCHED;
    while (outcome == MATCHED && *format != '\0') {
        /* Two of them stand for one that is to be matched. */
        if (*format == '%' && format[1] != '%') outcome = scan_directive(&in, &format, &arguments, &fields);
        else if (isspace((unsigned char)*format)) skip_spaces(&in), ++format;
        else if (peek(&in) == (unsigned char)*format) take(&in), format += 1 + (*format == '%');
        else outcome = peek(&in) == EOF ? ENDED : MISMATCHED;
    }
    va_end(arguments);
    return outcome == ENDED && fields == 0 ? EOF : fields;
}

int gmp_vscanf(const char *format, va_list arguments) { return scan_all(stdin, NULL, format, arguments); }
int gmp_vfscanf(FILE *stream, const char *format, va_list arguments) { return scan_all(stream, NULL, format, arguments); }
int gmp_vsscanf(const char *text, const char *format, va_list arguments) { return scan_all(NULL, text, format, arguments); }
int gmp_scanf(const char *format, ...) { WITH_ARGUMENTS(gmp_vscanf(format, arguments)); }
int gmp_fscanf(FILE *stream, const char *format, ...) { WITH_ARGUMENTS(gmp_vfscanf(stream, format, arguments)); }
int gmp_sscanf(const char *text, const char *format, ...) { WITH_ARGUMENTS(gmp_vsscanf(text, format, arguments)); }
