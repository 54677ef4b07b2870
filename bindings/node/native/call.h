// One call from JavaScript: its arguments as the library takes them, and its results as JavaScript does.
//
// A step that fails records why and gives NULL or 0, which every later step and every ap_ function
// tolerates. So a function is written without checks, and the first failure is thrown when it ends.

#ifndef APNUM_NODE_CALL_H
#define APNUM_NODE_CALL_H

#define NAPI_VERSION 8

#include <apnum.h>
#include <node_api.h>
#include <stdbool.h>

enum { MOST_ARGUMENTS = 8, MOST_INTS = 5, MOST_FIXEDS = 4 };

// No handle outlives its call. Finalizers never run during synchronous code, so a loop would
// otherwise hold on to every value that it ever made.
typedef struct {
    napi_env env;
    napi_value addon, arguments[MOST_ARGUMENTS];
    ap_status status;
    size_t error_offset;
    size_t int_count, fixed_count;
    ap_int *ints[MOST_INTS];
    ap_fixed *fixeds[MOST_FIXEDS];
    void *long_room;
    uint64_t short_room[256];
} Call;

typedef struct {
    const char *name;
    napi_value (*body)(Call *call);
} Function;

// The callback of every export, whose data is its Function.
napi_value run(napi_env env, napi_callback_info info);

// Records a failure, and says whether the call is still free of any.
bool check(Call *call, ap_status status);

ap_int *new_int(Call *call);
ap_fixed *new_fixed(Call *call);

const ap_int *int_at(Call *call, size_t index);
// It takes two arguments: a coefficient and a scale.
const ap_fixed *fixed_at(Call *call, size_t index);
// From a number or a BigInt, whose range the caller has checked. An int64_t comes in two's complement.
uint64_t word_at(Call *call, size_t index);
double double_at(Call *call, size_t index);
// UTF-8, which lasts until the next BigInt or text is converted.
const char *text_at(Call *call, size_t index, size_t *length);

// It drops the sign of `x`.
napi_value from_int(Call *call, ap_int *x);
// `[coefficient, scale]`.
napi_value from_fixed(Call *call, const ap_fixed *x);
napi_value from_word(Call *call, uint64_t x);
napi_value from_double(Call *call, double x);
napi_value from_text(Call *call, const char *text);
napi_value from_values(Call *call, uint32_t count, const napi_value *values);

// A value and how to write it. Just one of `integer` and `fixed` is set.
typedef struct {
    const ap_int *integer;
    const ap_fixed *fixed;
    uint32_t base, flags;
} Printable;

napi_value from_printable(Call *call, Printable x);

#endif
