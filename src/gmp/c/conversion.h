/* What the formats of gmp_printf and gmp_scanf have in common. */
#ifndef APNUM_GMP_CONVERSION_H
#define APNUM_GMP_CONVERSION_H

#include "buffer.h"

#include <ctype.h>
#include <locale.h>

static inline int is_among(char c, const char *set) { return c != '\0' && strchr(set, c) != NULL; }

static inline int is_type(char c) { return is_among(c, "hlLqjztZQMNF"); }

/* One letter for a type that has had another: `H` for `hh`, `q` for `ll`, and otherwise the last. */
static inline char next_type(char type, char letter) { return type != letter ? letter : letter == 'h' ? 'H' : letter == 'l' ? 'q' : letter; }

static inline int read_count(const char **format) {
    int count = 0;
    for (; **format >= '0' && **format <= '9'; ++*format) count = count < INT_MAX / 10 ? 10 * count + (**format - '0') : INT_MAX;
    return count;
}

/* For `%n`. */
static inline void store_count(char type, void *out, size_t count) {
    switch (type) {
    case 'Z': mpz_set_ui((mpz_ptr)out, (unsigned long)count); break;
    case 'Q': mpq_set_ui((mpq_ptr)out, (unsigned long)count, 1); break;
    case 'F': mpf_set_ui((mpf_ptr)out, (unsigned long)count); break;
    case 'H': *(signed char *)out = (signed char)count; break;
    case 'h': *(short *)out = (short)count; break;
    case 'l': *(long *)out = (long)count; break;
    case 'N':
    case 'M': *(mp_limb_t *)out = count; break;
    case 'L':
    case 'q': *(long long *)out = (long long)count; break;
    case 'j': *(intmax_t *)out = (intmax_t)count; break;
    case 'z': *(size_t *)out = count; break;
    case 't': *(ptrdiff_t *)out = (ptrdiff_t)count; break;
    default: *(int *)out = (int)count;
    }
}

/* The body of a function with variable arguments after `format`, given its twin's call with `arguments`. */
#define WITH_ARGUMENTS(call)     \
    va_list arguments;           \
    va_start(arguments, format); \
    const int result = call;     \
    va_end(arguments);           \
    return result

#endif
