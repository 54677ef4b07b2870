/* gmp_printf and its kin. C's own conversions go to the C library, one at a time. */
#include <limits.h>
#ifdef __GLIBC__
#include <obstack.h>
#endif

#include "conversion.h"
#include "layout.h"

typedef struct {
    char flags[8], type, conversion;
    int width, has_point, has_precision, precision;
} Specification;

static void add_flag(Specification *spec, char flag) {
    if (!is_among(flag, spec->flags)) spec->flags[strlen(spec->flags)] = flag;
}

/* From after the `%` up to the conversion, which it leaves to be read. The parts may come in any order. */
static Specification read_specification(const char **format, va_list *arguments) {
    Specification spec = {{0}, '\0', '\0', 0, 0, 0, 0};
    for (;;) {
        const char c = **format;
        if (is_among(c, spec.has_point ? "*0123456789" : "*123456789")) {
            const int count = c == '*' ? (++*format, va_arg(*arguments, int)) : read_count(format);
            if (spec.has_point) spec.has_precision = 1, spec.precision = count;
            else if (count >= 0) spec.width = count;
            else add_flag(&spec, '-'), spec.width = count == INT_MIN ? INT_MAX : -count;
            continue;
        }
        /* Without a conversion for a float after it, this is C's own conversion. */
        if (c == 'F' && !is_among((*format)[1 + strspn(*format + 1, "-+ #'.*0123456789")], "aAeEfgGn")) return spec.conversion = c, spec;
        if (is_among(c, "-+ #0'I")) add_flag(&spec, c);
        else if (is_type(c)) spec.type = next_type(spec.type, c);
        else if (c == '.') spec.has_point = 1;
        else return spec.conversion = c, spec;
        ++*format;
    }
}

/* For GMP's own types a point alone is no precision and a negative one is 0: the reverse of C's rules. */
static Field field_of(const Specification *spec, int base) {
    Field field = {base, '\0', NO_PREFIX, -1, (size_t)spec->width, ' ', FILL_BEFORE};
    if (spec->has_precision) field.precision = spec->precision < 0 ? 0 : spec->precision;
    /* Where two flags disagree, the later one holds. */
    for (const char *flag = spec->flags; *flag != '\0'; ++flag) {
        if (*flag == '+' || *flag == ' ') field.plus = *flag;
        if (*flag == '#') field.prefix = PREFIX_UNLESS_ZERO;
        if (*flag == '-') field.padding = FILL_AFTER;
        if (*flag == '0') field.fill = '0';
        if (*flag == '0' && field.padding == FILL_BEFORE) field.padding = FILL_INSIDE;
    }
    return field;
}

static void print_ratio(Buffer *out, const Specification *spec, mpz_srcptr top, mpz_srcptr bottom) {
    const Field field = field_of(spec, spec->conversion == 'o' ? 8 : spec->conversion == 'x' ? 16 : spec->conversion == 'X' ? -16 : 10);
    lay_out_ratio(out, top, bottom, &field);
}

static void print_float(Buffer *out, const Specification *spec, mpf_srcptr x) {
    const char kind = (char)(spec->conversion | 0x20);
    const int in_capitals = kind != spec->conversion, is_alternate = is_among('#', spec->flags);
    const Notation notation = kind == 'f' ? FIXED : kind == 'e' ? SCIENTIFIC : kind == 'g' ? GENERAL : BINARY_EXPONENT;
    const char mark = kind == 'a' ? "pP"[in_capitals] : "eE"[in_capitals];
    const FloatStyle style = {notation, is_alternate && kind != 'a', is_alternate || kind != 'g', localeconv()->decimal_point, mark};
    Field field = field_of(spec, kind != 'a' ? 10 : in_capitals ? -16 : 16);
    if (kind == 'a') field.prefix = PREFIX;
    else if (!spec->has_point) field.precision = 6;
    lay_out_float(out, x, &field, &style);
}

/* Appends what the C library makes of a format, and says whether it could. */
static int print_by_library(Buffer *out, const char *format, va_list given) {
    for (size_t room = 64;;) {
        va_list arguments;
        va_copy(arguments, given);
        const int length = vsnprintf(reserve(out, room), room + 1, format, arguments);
        va_end(arguments);
        if (length < 0) return 0;
        if ((size_t)length <= room) return out->length += (size_t)length, 1;
        room = (size_t)length;
    }
}

/* The same for one argument, of a type that C spells so. */
static int print_standard(Buffer *out, const Specification *spec, const char *type, ...) {
    char format[48];
    int length = snprintf(format, sizeof format, "%%%s%.0d", spec->flags, spec->width);
    if (spec->has_point && spec->precision >= 0) length += snprintf(format + length, 16, ".%d", spec->precision);
    snprintf(format + length, 8, "%s%c", type, spec->conversion);
    va_list argument;
    va_start(argument, type);
    const int is_sound = print_by_library(out, format, argument);
    va_end(argument);
    return is_sound;
}

static int print_integer(Buffer *out, const Specification *spec, va_list *arguments) {
    switch (spec->type) {
    case 'Z': return print_ratio(out, spec, va_arg(*arguments, mpz_srcptr), NULL), 1;
    case 'Q': {
        const mpq_srcptr value = va_arg(*arguments, mpq_srcptr);
        return print_ratio(out, spec, mpq_numref(value), mpq_denref(value)), 1;
    }
    case 'N': {
        const mp_srcptr limbs = va_arg(*arguments, mp_srcptr);
        mpz_t value;
        /* Programs pass an int for the size as often as an mp_size_t. Either way, this reads it. */
        const mp_size_t size = (int)va_arg(*arguments, mp_size_t);
        return print_ratio(out, spec, mpz_roinit_n(value, limbs, size), NULL), 1;
    }
    case 'M': return print_standard(out, spec, "ll", (unsigned long long)va_arg(*arguments, mp_limb_t));
    case 'L':
    case 'q': return print_standard(out, spec, "ll", va_arg(*arguments, long long));
    case 'l': return print_standard(out, spec, "l", va_arg(*arguments, long));
    case 'j': return print_standard(out, spec, "j", va_arg(*arguments, intmax_t));
    case 'z': return print_standard(out, spec, "z", va_arg(*arguments, size_t));
    case 't': return print_standard(out, spec, "t", va_arg(*arguments, ptrdiff_t));
    default: return print_standard(out, spec, spec->type == 'H' ? "hh" : spec->type == 'h' ? "h" : "", va_arg(*arguments, int));
    }
}

static void print_count(const Buffer *out, const Specification *spec, va_list *arguments) {
    void *const count = va_arg(*arguments, void *);
    const mp_size_t limbs = spec->type == 'N' ? labs(va_arg(*arguments, mp_size_t)) : 1;
    if (limbs > 1) mpn_zero((mp_ptr)count, limbs);
    if (limbs > 0) store_count(spec->type, count, out->length);
}

static int print_one(Buffer *out, const Specification *spec, va_list *arguments) {
    const char conversion = spec->conversion, *const wide = spec->type == 'l' ? "l" : "";
    if (conversion == '\0') return 0;
    if (is_among(conversion, "diouxX")) return print_integer(out, spec, arguments);
    if (is_among(conversion, "aAeEfFgG")) {
        if (spec->type == 'F') return print_float(out, spec, va_arg(*arguments, mpf_srcptr)), 1;
        if (spec->type == 'L') return print_standard(out, spec, "L", va_arg(*arguments, long double));
        return print_standard(out, spec, "", va_arg(*arguments, double));
    }
    if (conversion == 'n') return print_count(out, spec, arguments), 1;
    if (is_among(conversion, "cC")) return print_standard(out, spec, wide, va_arg(*arguments, int));
    if (is_among(conversion, "sSp")) return print_standard(out, spec, wide, va_arg(*arguments, void *));
    return print_standard(out, spec, "", "");
}

/* Opens `out` and fills it, up to any error. Returns its length, or -1. */
static int print_all(Buffer *out, const char *format, va_list given) {
    int is_sound = 1;
    open_buffer(out);
    /* The C library also knows numbered arguments. */
    if (strchr(format, '$') && !strpbrk(format, "ZQFMN")) return print_by_library(out, format, given) ? (int)out->length : -1;
    va_list arguments;
    va_copy(arguments, given);
    while (is_sound && *format != '\0') {
        const size_t plain = strcspn(format, "%");
        append(out, format, plain);
        format += plain;
        if (*format == '%') {
            ++format;
            const Specification spec = read_specification(&format, &arguments);
            is_sound = print_one(out, &spec, &arguments);
            format += is_sound;
        }
    }
    va_end(arguments);
    return is_sound && out->length <= INT_MAX ? (int)out->length : -1;
}

/* Closes `text`, and leaves as much of it as fits in a string of `size` bytes. */
static void hand_over(Buffer *text, char *out, size_t size) {
    if (size > 0) {
        if (text->length >= size) text->length = size - 1;
        memcpy(out, as_string(text), text->length + 1);
    }
    close_buffer(text);
}

int gmp_vfprintf(FILE *stream, const char *format, va_list arguments) {
    Buffer text;
    const int length = print_all(&text, format, arguments);
    return write_buffer(&text, stream) == (size_t)length ? length : -1;
}

int gmp_vsnprintf(char *out, size_t size, const char *format, va_list arguments) {
    Buffer text;
    const int length = print_all(&text, format, arguments);
    hand_over(&text, out, size);
    return length;
}

int gmp_vasprintf(char **out, const char *format, va_list arguments) {
    Buffer text;
    const int length = print_all(&text, format, arguments);
    if (length < 0) close_buffer(&text);
    else hand_over(&text, *out = allocate_text(text.length + 1), SIZE_MAX);
    return length;
}

int gmp_vprintf(const char *format, va_list arguments) { return gmp_vfprintf(stdout, format, arguments); }
int gmp_vsprintf(char *out, const char *format, va_list arguments) { return gmp_vsnprintf(out, SIZE_MAX, format, arguments); }
int gmp_printf(const char *format, ...) { WITH_ARGUMENTS(gmp_vprintf(format, arguments)); }
int gmp_fprintf(FILE *stream, const char *format, ...) { WITH_ARGUMENTS(gmp_vfprintf(stream, format, arguments)); }
int gmp_sprintf(char *out, const char *format, ...) { WITH_ARGUMENTS(gmp_vsprintf(out, format, arguments)); }
int gmp_snprintf(char *out, size_t size, const char *format, ...) { WITH_ARGUMENTS(gmp_vsnprintf(out, size, format, arguments)); }
int gmp_asprintf(char **out, const char *format, ...) { WITH_ARGUMENTS(gmp_vasprintf(out, format, arguments)); }

#ifdef __GLIBC__
int gmp_obstack_vprintf(struct obstack *stack, const char *format, va_list arguments) {
    Buffer text;
    const int length = print_all(&text, format, arguments);
    if (length > 0) obstack_grow(stack, text.start, length);
    close_buffer(&text);
    return length;
}

int gmp_obstack_printf(struct obstack *stack, const char *format, ...) { WITH_ARGUMENTS(gmp_obstack_vprintf(stack, format, arguments)); }
#endif
