/* gmp_printf, gmp_scanf and their kin. */
#include "same.h"

static mpz_t r;
static mpq_t q;

static void fields(void) {
    static const char *const flags[] = {"", "-", "+", " ", "#", "0", "#0", "+0", "-#", "+ ", " +", "-0", "0-", "#+0"};
    static const char *const sizes[] = {"", "1", "9", ".0", ".1", ".5", "12.7", "3.", "*", "*.*"};
    static const char *const numbers[] = {"0", "1", "-8", "255", "-123456789012345678901", "3/8", "-255/16"};
    char format[40];
    for (size_t i = 0; i < LENGTH(flags) * LENGTH(sizes); ++i)
        for (const char *conversion = "diouxX"; *conversion; ++conversion)
            for (size_t j = 0; j < LENGTH(numbers); ++j) {
                const char *size = sizes[i / LENGTH(flags)];
                const int is_ratio = strchr(numbers[j], '/') || j == i % 5, stars = (*size == '*') + (strchr(size, '.') && *size == '*');
                sprintf(format, "[%%%s%s%c%c]", flags[i % LENGTH(flags)], size, is_ratio ? 'Q' : 'Z', *conversion);
                mpq_set_str(q, numbers[j], 10), printf("%s ", format);
                const void *x = is_ratio ? (const void *)q : mpq_numref(q);
                const int width = j % 2 ? 11 : -11, precision = (int)j - 1;
                GIVES(stars == 0 ? gmp_printf(format, x) : stars == 1 ? gmp_printf(format, width, x) : gmp_printf(format, width, precision, x));
            }
}

#define FORWARD(call) (va_start(arguments, format), GIVES(call), va_end(arguments))

static void printed_everywhere(const char *format, ...) {
    char text[600], *made;
    struct obstack stack;
    va_list arguments;
    FORWARD(gmp_vprintf(format, arguments)), FORWARD(gmp_vfprintf(stdout, format, arguments));
    FORWARD(gmp_vsprintf(text, format, arguments)), puts(text), FORWARD(gmp_vasprintf(&made, format, arguments)), show_string("", made);
    for (size_t size = 0; size < 40; size += 1 + size / 2) strcpy(text, "?"), FORWARD(gmp_vsnprintf(text, size, format, arguments)), puts(text);
    obstack_init(&stack), FORWARD(gmp_obstack_vprintf(&stack, format, arguments)), GIVES(gmp_obstack_printf(&stack, "%Zd%c", r, 0));
    puts(obstack_base(&stack)), obstack_free(&stack, NULL);
}

static void printing(void) {
    const mp_limb_t limbs[] = {5, 0, 1, 0};
    char text[100], *made;
    int count;
    signed char small;
    mpz_set_si(r, -42), mpq_set_si(q, 22, 7);
    printed_everywhere("");
    printed_everywhere("100%% of %s: %Zd, %-6.2f|%c|%Qx|%05d|%400Zd", "it", r, 2.5, 'c', q, -17, r);
    printed_everywhere("%hhd %hu %ld %llx %zu %td %jd %Lg %e %*.*s %p %ls", 300, 70000, -1L, ~0ULL, (size_t)9, (ptrdiff_t)-9, (intmax_t)7, 1.5L, 1e300, 8, 3, "abcdef", (void *)16, L"wide");
    printed_everywhere("%Mu %#Mx %Nd %#Nx %Nd %.200f", limbs[0], ~limbs[0], limbs, (mp_size_t)4, limbs, (mp_size_t)-3, limbs, (mp_size_t)0, 0.1);
    GIVES(gmp_fprintf(stdout, "%Zd%n and %hhn%Qn%d%Zn", r, &count, &small, q, 12, r)), GIVES(count), GIVES(small), show_ratio("", q), show("", r);
    GIVES(gmp_sprintf(text, "%#Zo", r)), puts(text), GIVES(gmp_snprintf(text, 3, "%Zd!!", r)), puts(text);
    const char *const rare[] = {"a %Id b", "%Zd %C %S", "%.2F"};
    GIVES(gmp_printf(rare[0], 3)), GIVES(gmp_printf(rare[1], values[5], L'a', L"b")), GIVES(gmp_printf(rare[2], 1.5));
    static const char *const odd[] = {"%Z08X", "%lZd", "%Z#x", "%Z5.4d", "%5%%Zd", "%'Zd", "%y%Zd", "%Zd is 100%", "%1-5Zd"};
    for (size_t i = 0; i < LENGTH(odd); ++i) GIVES(gmp_printf(odd[i], r));
    mp_limb_t counted[2] = {9, 9};
    GIVES(gmp_printf("%2$s %1$d", 1, "two")), GIVES(gmp_printf("abc%Nn", counted, (mp_size_t)2)), GIVES(counted[0] + counted[1]);
    GIVES(gmp_asprintf(&made, "%Qd", q)), show_string("", made);
}

static int scanned(FILE *stream, const char *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int count = text ? gmp_vsscanf(text, format, arguments) : stream ? gmp_vfscanf(stream, format, arguments) : gmp_vscanf(format, arguments);
    va_end(arguments);
    return count;
}

static void scan(const char *text) {
    static const char *const formats[] = {"%Zd%n", "%Zi%n", "%Zx%n", "%Zo%n", "%Zu%n", "%3Zi%n", "%1Zd%n", " -%ZX%n", "%*Zd %Zd%n", "%*d/%Zi%n",
                                          "%Qd%n", "%Qi%n", "%Qx%n", "%4Qi%n", "%*Qd%Qd%n", "%*[0-7]%Qi%n", "%%%Zd%n", "%Z2d%n", "%'Zd%n"};
    for (size_t i = 0; i < LENGTH(formats); ++i) {
        void *out = strchr(formats[i], 'Q') ? (void *)q : (void *)r;
        FILE *stream = stream_of(text, strlen(text));
        for (int from_stream = 0; from_stream < 2; ++from_stream) {
            int count = -1;
            const int fields = scanned(stream, from_stream ? NULL : text, formats[i], out, &count);
            printf("[%s] %s %d %d\n", text, formats[i], fields, count);
            if (fields == 1) out == q ? show_ratio("", q) : show("", r);
        }
        GIVES(getc(stream)), fclose(stream);
    }
}

static void scanning(void) {
    static const char *const samples[] = {"", "  ", "x", "-", "+7", "0x", "0x1F", "-017/0x11", "1/", "1/-2", "12 34", "%5", "0b1", "09"};
    for (size_t i = 0; i < LENGTH(samples); ++i) scan(samples[i]);
    for (int i = 0; i < 300; ++i) {
        char text[8] = "";
        for (size_t j = 0, length = 1 + next_random() % 7; j < length; ++j) text[j] = "0001789ax-+ //"[next_random() % 14];
        scan(text);
    }
    char word[20], letter;
    double real;
    long whole;
    GIVES(gmp_sscanf("a]b 1.5 -3/4, 77z 9", "%[]ab] %lf %Qd, %Zd%c%ld%Zn", word, &real, q, r, &letter, &whole, mpq_denref(q)));
    gmp_printf("%s %g %Qd %Zd %c %ld\n", word, real, q, r, letter, whole);
    /* `compare` gives "11 12 13 14 15/16". */
    BOTH(gmp_scanf("%Zd", r)), BOTH(gmp_fscanf(stdin, "%Zd", r)), BOTH(scanned(NULL, NULL, "%Zd", r)), BOTH(mpz_inp_str(r, NULL, 10));
    GIVES(mpq_inp_str(q, NULL, 10)), show_ratio("", q), GIVES(gmp_scanf("%Zd", r));
}

void formats(void) {
    mpz_init(r), mpq_init(q);
    fields(), printing(), scanning();
    mpz_clear(r), mpq_clear(q);
}
