/* Arguments, each checked for its type and range. A NULL argument is one that was left out. */
#ifndef APNUM_PYTHON_ARGUMENTS_H
#define APNUM_PYTHON_ARGUMENTS_H

#include "call.h"

typedef struct {
    int64_t scale;
    ap_rounding rounding;
} Precision;

/* Sorts the arguments of a FAST function into `found`, which starts out NULL and is as long as `names`. */
bool unpack(const char *function, const char *const *names, int required, PyObject *const *args, Py_ssize_t given, PyObject *keywords,
            PyObject **found);

/* The Fixed that equals a Decimal, as a borrowed reference that lasts until the next such call. It is NULL, without
 * an exception, if that is long or not finite. */
PyObject *fixed_for_decimal(State *state, PyObject *decimal);

const ap_int *converted_int_argument(Call *call, PyObject *argument);
const ap_fixed *fixed_argument(Call *call, PyObject *argument);
int64_t i64_argument(Call *call, PyObject *argument);
uint64_t u64_argument(Call *call, PyObject *argument);
double float_argument(Call *call, PyObject *argument);
uint32_t base_argument(Call *call, PyObject *argument);
uint32_t parse_flags_argument(Call *call, PyObject *argument);
uint32_t format_flags_argument(Call *call, PyObject *argument);
ap_rounding rounding_argument(Call *call, PyObject *argument, ap_rounding otherwise);
Precision precision_argument(Call *call, PyObject *scale, PyObject *rounding);

/* Whether it is an int that fits a word. That takes no handle, and so the size limit must be sure to allow it. */
static inline bool is_word(PyObject *argument, int64_t *word) {
    int overflows = 0;
    if (!PyLong_CheckExact(argument)) return false;
    *word = PyLong_AsLongLongAndOverflow(argument, &overflows);
    return !overflows && ap_max_digits() >= 19;
}

static inline const ap_int *int_argument(Call *call, PyObject *argument) {
    int64_t word;
    if (Py_IS_TYPE(argument, call->state->ints.type)) return int_operand(call, argument);
    if (call->has_failed || !is_word(argument, &word)) return converted_int_argument(call, argument);
    return ap_int_view(&call->views[call->view_count++], word < 0 ? -1 : 0, (uint64_t)word);
}

#endif
