#include "convert.h"

#include "call.h"

bool convert_setup(State *state) {
    PyObject *type = (PyObject *)&PyLong_Type;
    return (state->bit_length = PyObject_GetAttrString(type, "bit_length")) &&
           (state->to_bytes = PyObject_GetAttrString(type, "to_bytes")) &&
           (state->from_bytes = PyObject_GetAttrString(type, "from_bytes")) &&
           (state->little = PyUnicode_FromString("little")) &&
           (state->value_key = PyUnicode_InternFromString("_value_")) &&
           (state->is_signed = Py_BuildValue("{sO}", "signed", Py_True));
}

/* Takes the reference to `args`, which may be NULL. */
static PyObject *call_signed(State *state, PyObject *method, PyObject *args) {
    PyObject *result = args ? PyObject_Call(method, args, state->is_signed) : NULL;
    Py_XDECREF(args);
    return result;
}

/* Its two halves are far quicker to get than its bytes. */
static bool set_two_words(Call *call, ap_int *r, PyObject *value) {
    PyObject *count = PyLong_FromLong(64), *above = count ? PyNumber_Rshift(value, count) : NULL;
    int overflows = 0;
    const long long high = above ? PyLong_AsLongLongAndOverflow(above, &overflows) : 0;
    call->has_failed = above == NULL;
    Py_XDECREF(count), Py_XDECREF(above);
    ap_view view;
    if (!overflows) RUN(call, ap_int_set(r, ap_int_view(&view, high, PyLong_AsUnsignedLongLongMask(value))));
    return !overflows;
}

static void set_long(Call *call, ap_int *r, PyObject *value) {
    State *state = call->state;
    if (set_two_words(call, r, value)) return;
    PyObject *bits = hold(call, PyObject_CallFunctionObjArgs(state->bit_length, value, NULL));
    if (bits == NULL) return;
    const Py_ssize_t size = (Py_ssize_t)(PyLong_AsLongLong(bits) / 8 + 1);
    PyObject *bytes = hold(call, call_signed(state, state->to_bytes, Py_BuildValue("OnO", value, size, state->little)));
    const uint8_t *start = bytes ? (const uint8_t *)PyBytes_AsString(bytes) : NULL;
    RUN(call, ap_int_set_bytes(r, start, (size_t)size, AP_BYTES_SIGNED));
}

PyObject *int_from_long(State *state, PyObject *value) {
    BEGIN(call, state);
    if (!PyLong_CheckExact(value)) value = hold(&call, PyNumber_Index(value));
    int overflows = 0;
    const long long word = value ? PyLong_AsLongLongAndOverflow(value, &overflows) : 0;
    ap_int *r = int_result(&call);
    if (overflows && !call.has_failed) set_long(&call, r, value);
    else RUN(&call, ap_int_set_i64(r, word));
    return finish(&call);
}

PyObject *int_to_long(PyObject *self) {
    const ap_int *x = integer_of(self);
    int64_t word;
    if (ap_int_to_i64(x, &word) == AP_OK) return PyLong_FromLongLong(word);
    uint64_t bits = 0;
    ap_int_bit_length(x, &bits);
    char text[64];
    if (bits < 200 && ap_int_format(x, 16, 0, text, sizeof text, NULL) == AP_OK) return PyLong_FromString(text, NULL, 16);
    const size_t size = (size_t)(bits / 8 + 1);
    PyObject *bytes = PyBytes_FromStringAndSize(NULL, (Py_ssize_t)size);
    if (bytes == NULL) return NULL;
    const ap_status status = ap_int_to_bytes(x, AP_BYTES_SIGNED, (uint8_t *)PyBytes_AsString(bytes), size, NULL);
    State *state = state_of(self);
    PyObject *value = status == AP_OK ? call_signed(state, state->from_bytes, PyTuple_Pack(2, bytes, state->little))
                                      : raise_status(status);
    Py_DECREF(bytes);
    return value;
}

PyObject *int_to_float(PyObject *self) {
    double value;
    const ap_status status = ap_int_to_f64(integer_of(self), &value);
    return status == AP_OK ? PyFloat_FromDouble(value) : raise_status(status);
}

PyObject *fixed_to_float(PyObject *self) {
    BEGIN(call, state_of(self));
    const ap_fixed *x = fixed_operand(&call, self);
    double value = 0;
    RUN(&call, ap_fixed_to_f64(x, &value));
    return succeeded(&call) ? PyFloat_FromDouble(value) : NULL;
}
