/* One program that calls every function of gmp.h and gmpxx.h. `compare` runs it on GMP and on
 * apnum's libgmp, and the two must print the same bytes. */
#ifndef APNUM_TESTS_GMP_SAME_H
#define APNUM_TESTS_GMP_SAME_H

#include <limits.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define obstack_chunk_alloc malloc
#define obstack_chunk_free free
#include <obstack.h>

#include <gmp.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { COUNT = 90, WORDS = 14, DOUBLES = 22 };

/* Edge values first, and then seeded ones. */
extern mpz_t values[COUNT];
extern const unsigned long words[WORDS];
extern double doubles[DOUBLES];

uint64_t next_random(void);
void show(const char *name, mpz_srcptr x);
void show_ratio(const char *name, mpq_srcptr x);
void show_long(const char *name, long value);
/* Prints it, unless it has no name, and frees it as programs do. */
void show_string(const char *name, char *text);
/* A stream that holds these bytes. */
FILE *stream_of(const void *bytes, size_t count);

void integers(void);
void texts(void);
void formats(void);
void rationals(void);
void floats(void);
void limbs(void);
void classes(void);
void float_class(void);

#ifdef __cplusplus
}
#endif

#define LENGTH(array) (sizeof(array) / sizeof *(array))
#define EACH(x) for (mpz_srcptr x = values[0]; x <= values[COUNT - 1]; ++x)
#define EACH_OF(Type, item, array) for (Type const *item = array; item < array + LENGTH(array); ++item)

/* Lines are labelled by their place here, as GMP's macros change the names of its functions. */
#define SPELL(line) #line
#define PLACE_OF(line) __FILE_NAME__ ":" SPELL(line)
#define PLACE PLACE_OF(__LINE__)

/* These print what a call writes to `r`, or returns, or both; or only the sign of an order, or a truth. */
#define SETS(call) (call, show(PLACE, r))
#define GIVES(call) show_long(PLACE, (long)(call))
#define BOTH(call) (GIVES(call), show("", r))
#define ORDER(call) show_long(PLACE, sign_of(call))
#define TRUTH(call) show_long(PLACE, (call) != 0)
#define REAL(call) printf("%s %a\n", PLACE, call)

static inline int sign_of(int order) { return (order > 0) - (order < 0); }

#endif
