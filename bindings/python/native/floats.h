/* An operation on Floats. Its result has the most digits of any operand that is one. */
#ifndef APNUM_PYTHON_FLOATS_H
#define APNUM_PYTHON_FLOATS_H

#include "call.h"

enum { DEFAULT_DIGITS = 34 };

/* The last two arguments of a rounded function. */
#define TO_DIGITS(digits) AP_SCALE_DIGITS + (digits), AP_ROUND_HALF_EVEN

static inline int64_t digits_of(State *state, PyObject *x) { return is_float(state, x) ? ((Number *)x)->digits : 0; }

static inline int64_t most_digits(State *state, int64_t digits, PyObject *x) {
    return digits_of(state, x) > digits ? digits_of(state, x) : digits;
}

/* Any real number. A fraction that is no decimal is rounded to `digits`. */
const ap_fixed *real_argument(Call *call, PyObject *argument, int64_t digits);
int64_t digits_argument(Call *call, PyObject *argument, int64_t otherwise);
ap_fixed *float_result(Call *call, int64_t digits);

#endif
