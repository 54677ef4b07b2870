#include "libraries.h"

#include "tower.h"

#include <string.h>

bool libraries_setup(State *state) { return (state->name_key = PyUnicode_InternFromString("__name__")) != NULL; }

PyObject *number_to_numpy(PyObject *self, PyObject *args, PyObject *keywords) {
    return call_tower_method("to_numpy", self, args, keywords);
}

PyObject *number_apply_ufunc(PyObject *self, PyObject *args, PyObject *keywords) {
    return call_tower_method("apply_ufunc", self, args, keywords);
}

PyObject *number_to_sympy(PyObject *self, PyObject *Py_UNUSED(unused)) {
    return call_tower(state_of(self), "to_sympy", self);
}

PyObject *number_as_tuple(PyObject *self, PyObject *Py_UNUSED(unused)) {
    return call_tower(state_of(self), "as_tuple", self);
}

static bool is_called_by_polars(State *state) {
    PyObject *globals = PyEval_GetGlobals(), *name = globals ? PyDict_GetItem(globals, state->name_key) : NULL;
    if (name == NULL || !PyUnicode_Check(name)) return false;
    const char *text = PyUnicode_AsUTF8AndSize(name, NULL);
    if (text == NULL) PyErr_Clear();
    return text != NULL && strncmp(text, "polars.", strlen("polars.")) == 0;
}

/* Polars has no hook. It reads a Decimal through `as_tuple`, and a 64-bit integer through
 * `__index__`, but any other number as a float, even for a column of decimals. To polars alone,
 * then, such a number passes for a Decimal. */
PyObject *number_class(PyObject *self, void *Py_UNUSED(unused)) {
    State *state = state_of(self);
    int64_t word;
    const bool is_word = is_int(state, self) && ap_int_to_i64(integer_of(self), &word) == AP_OK;
    if (!is_word && is_called_by_polars(state)) return from_tower(state, "Decimal");
    return Py_NewRef((PyObject *)Py_TYPE(self));
}

int number_set_class(PyObject *self, PyObject *type, void *Py_UNUSED(unused)) {
    if (type == NULL) return PyErr_SetString(PyExc_TypeError, "__class__ cannot be deleted"), -1;
    PyObject *setter = from_tower(state_of(self), "set_class");
    PyObject *result = setter ? PyObject_CallFunctionObjArgs(setter, self, type, NULL) : NULL;
    Py_XDECREF(setter);
    Py_XDECREF(result);
    return result ? 0 : -1;
}
