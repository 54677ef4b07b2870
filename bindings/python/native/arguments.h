/* Arguments, each checked for its type and range. A NULL argument is one that was left out. */
#ifndef APNUM_PYTHON_ARGUMENTS_H
#define APNUM_PYTHON_ARGUMENTS_H

#include "call.h"

typedef struct {
    int64_t scale;
    ap_rounding rounding;
} Precision;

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

static inline const ap_int *int_argument(Call *call, PyObject *argument) {
    if (!Py_IS_TYPE(argument, call->state->ints.type)) return converted_int_argument(call, argument);
    return int_operand(call, argument);
}

#endif
