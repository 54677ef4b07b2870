#include "arguments.h"

#include "convert.h"
#include "text.h"
#include "tower.h"

static void refuse_type(Call *call, const char *expected, PyObject *found) {
    PyObject *name = PyType_GetName(Py_TYPE(found));
    if (name != NULL) PyErr_Format(PyExc_TypeError, "expected %s, not %U", expected, name);
    Py_XDECREF(name);
    call->has_failed = true;
}

bool unpack(const char *function, const char *const *names, int required, PyObject *const *args, Py_ssize_t given, PyObject *keywords,
            PyObject **found) {
    for (Py_ssize_t i = 0; i < given; ++i) {
        if (names[i] == NULL) return PyErr_Format(PyExc_TypeError, "%s() takes at most %zd arguments", function, i), false;
        found[i] = args[i];
    }
    for (Py_ssize_t i = 0; keywords != NULL && i < PyTuple_Size(keywords); ++i) {
        PyObject *keyword = PyTuple_GetItem(keywords, i);
        size_t place = 0;
        while (names[place] != NULL && PyUnicode_CompareWithASCIIString(keyword, names[place]) != 0) ++place;
        if (names[place] == NULL || found[place] != NULL)
            return PyErr_Format(PyExc_TypeError, "%s() got an unknown or repeated argument %R", function, keyword), false;
        found[place] = args[given + i];
    }
    for (int i = 0; i < required; ++i)
        if (found[i] == NULL) return PyErr_Format(PyExc_TypeError, "%s() is missing the argument '%s'", function, names[i]), false;
    return true;
}

/* A Decimal shows its digits only as text, which is slow beside a sum. Programs use the same rates again and again. */
PyObject *fixed_for_decimal(State *state, PyObject *decimal) {
    const size_t place = (uintptr_t)decimal / 16 * 2654435761u >> 16 & (KEPT_DECIMALS - 1);
    if (state->decimals[place] == decimal) return state->equal_fixeds[place];
    PyObject *text = PyObject_Str(decimal);
    PyObject *fixed = text && PyUnicode_GetLength(text) < 200 ? parsed(state, &state->fixeds, text, NULL, NULL) : NULL;
    Py_XDECREF(text);
    if (fixed == NULL) return PyErr_Clear(), NULL;
    PyObject *old_decimal = state->decimals[place], *old_fixed = state->equal_fixeds[place];
    state->decimals[place] = Py_NewRef(decimal), state->equal_fixeds[place] = fixed;
    Py_XDECREF(old_decimal), Py_XDECREF(old_fixed);
    return fixed;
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
    int64_t word;
    if (Py_IS_TYPE(argument, state->fixeds.type)) return fixed_operand(call, argument);
    if (is_word(argument, &word)) return ap_fixed_view(&call->views[call->view_count++], word < 0 ? -1 : 0, (uint64_t)word, 0);
    PyObject *equal = is_decimal(state, argument) ? fixed_for_decimal(state, argument) : NULL;
    if (equal != NULL) return fixed_operand(call, hold(call, Py_NewRef(equal)));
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
    int overflows = 0;
    const int64_t value = PyLong_AsLongLongAndOverflow(argument, &overflows);
    if (overflows) PyErr_SetString(PyExc_OverflowError, "the argument does not fit 64 bits");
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
    for (ap_rounding mode = 0; mode < MODE_COUNT; ++mode)
        if (argument == call->state->modes[mode]) return mode;
    return refuse_type(call, "a Rounding", argument), otherwise;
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
