#include "arguments.h"

#include "convert.h"
#include "tower.h"

static void refuse_type(Call *call, const char *expected, PyObject *found) {
    PyObject *name = PyType_GetName(Py_TYPE(found));
    if (name != NULL) PyErr_Format(PyExc_TypeError, "expected %s, not %U", expected, name);
    Py_XDECREF(name);
    call->has_failed = true;
}

const ap_int *converted_int_argument(Call *call, PyObject *argument) {
    if (call->has_failed) return NULL;
    if (!is_int(call->state, argument)) argument = hold(call, int_from_long(call->state, argument));
    return argument ? int_operand(call, argument) : NULL;
}

static PyObject *fixed_from_whole(State *state, PyObject *value) {
    BEGIN(call, state);
    const ap_int *x = int_argument(&call, value);
    ap_fixed *r = fixed_result(&call);
    RUN(&call, ap_fixed_set_int(r, x, 0));
    return finish(&call);
}

const ap_fixed *fixed_argument(Call *call, PyObject *argument) {
    if (call->has_failed) return NULL;
    State *state = call->state;
    if (!is_fixed(state, argument) && !is_float(state, argument)) {
        argument = is_whole(state, argument) ? fixed_from_whole(state, argument)
                                             : call_tower(state, "as_fixed", argument);
        if (!hold(call, argument)) return NULL;
        if (!is_fixed(state, argument)) return refuse_type(call, "a Fixed", argument), NULL;
    }
    return fixed_operand(call, argument);
}

int64_t i64_argument(Call *call, PyObject *argument) {
    if (call->has_failed) return 0;
    const int64_t value = PyLong_AsLongLong(argument);
    call->has_failed = value == -1 && PyErr_Occurred();
    return value;
}

uint64_t u64_argument(Call *call, PyObject *argument) {
    uint64_t value = 0;
    const ap_int *x = int_argument(call, argument);
    if (call->has_failed) return 0;
    if (sign_of(x) < 0) fail(call, PyExc_ValueError, "the argument must not be negative");
    RUN(call, ap_int_to_u64(x, &value));
    return value;
}

double float_argument(Call *call, PyObject *argument) {
    if (!call->has_failed && !PyFloat_Check(argument)) refuse_type(call, "a float", argument);
    return call->has_failed ? 0 : PyFloat_AsDouble(argument);
}

uint32_t base_argument(Call *call, PyObject *argument) {
    const int64_t base = argument ? i64_argument(call, argument) : 10;
    if (base < 0 || base == 1 || base > 36) fail(call, PyExc_ValueError, "the base must be from 2 to 36");
    return (uint32_t)base;
}

/* The value of a member of one of the enumerations. */
static int64_t member_argument(Call *call, PyObject *argument, PyObject *type, const char *type_name) {
    if (!Py_IS_TYPE(argument, (PyTypeObject *)type)) return refuse_type(call, type_name, argument), 0;
    PyObject *value = PyObject_GetAttr(argument, call->state->value_key);
    if (value == NULL) call->has_failed = true;
    const int64_t number = i64_argument(call, value);
    Py_XDECREF(value);
    return number;
}

static uint32_t flags_argument(Call *call, PyObject *argument, PyObject *type, const char *type_name) {
    if (argument == NULL || argument == Py_None || call->has_failed) return 0;
    return (uint32_t)member_argument(call, argument, type, type_name);
}

uint32_t parse_flags_argument(Call *call, PyObject *argument) {
    return flags_argument(call, argument, call->state->parse_type, "Parse");
}

uint32_t format_flags_argument(Call *call, PyObject *argument) {
    return flags_argument(call, argument, call->state->format_type, "Format");
}

ap_rounding rounding_argument(Call *call, PyObject *argument, ap_rounding otherwise) {
    if (argument == NULL || call->has_failed) return otherwise;
    return (ap_rounding)member_argument(call, argument, call->state->rounding_type, "a Rounding");
}

Precision precision_argument(Call *call, PyObject *scale, PyObject *rounding) {
    Precision precision;
    /* It is an int too, but in the place of a scale it is a slip. */
    if (!call->has_failed && PyBool_Check(scale)) refuse_type(call, "a scale", scale);
    precision.scale = i64_argument(call, scale);
    precision.rounding = rounding_argument(call, rounding, AP_ROUND_HALF_EVEN);
    /* Counts of significant digits are offsets from the least scale. */
    const uint64_t bits = (uint64_t)precision.scale, offset = bits - (uint64_t)AP_SCALE_DIGITS;
    const uint64_t digits = precision.scale >= 0 ? bits : offset < 0 - bits ? offset : 0 - bits;
    if (precision.scale == AP_SCALE_EXACT) return precision;
    call->bytes += digits < 2 * UNLOCKED_BYTES ? digits / 2 : UNLOCKED_BYTES;
    return precision;
}
