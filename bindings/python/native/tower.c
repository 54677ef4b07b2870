#include "tower.h"

/* It needs decimal and fractions, which are slow to import, so it waits until it is needed. */
static PyObject *tower(State *state) {
    if (state->tower != NULL) return state->tower;
    PyObject *module = PyImport_ImportModule("apnum._tower");
    PyObject *decimal_type = module ? PyObject_GetAttrString(module, "Decimal") : NULL;
    /* Other threads run during an import. */
    if (state->tower == NULL && decimal_type != NULL) state->tower = module, state->decimal_type = decimal_type;
    else Py_XDECREF(module), Py_XDECREF(decimal_type);
    return decimal_type ? state->tower : NULL;
}

PyObject *from_tower(State *state, const char *name) {
    return tower(state) ? PyObject_GetAttrString(state->tower, name) : NULL;
}

PyObject *call_tower(State *state, const char *name, PyObject *argument) {
    return tower(state) ? PyObject_CallMethod(state->tower, name, "(O)", argument) : NULL;
}

PyObject *call_tower_with(State *state, const char *name, PyObject *first, PyObject *second) {
    return tower(state) ? PyObject_CallMethod(state->tower, name, "(OO)", first, second) : NULL;
}

PyObject *call_tower_method(const char *name, PyObject *self, PyObject *args, PyObject *keywords) {
    State *state = PyType_Check(self) ? state_of_type((PyTypeObject *)self) : state_of(self);
    PyObject *function = from_tower(state, name), *first = function ? PyTuple_Pack(1, self) : NULL;
    PyObject *all = first ? PySequence_Concat(first, args) : NULL;
    PyObject *result = all ? PyObject_Call(function, all, keywords) : NULL;
    Py_XDECREF(function);
    Py_XDECREF(first);
    Py_XDECREF(all);
    return result;
}

PyObject *tower_property(PyObject *self, void *name) { return call_tower(state_of(self), name, self); }

PyObject *mixed_operation(State *state, const char *name, PyObject *a, PyObject *b) {
    /* The operator of the Float, or beside an Int that of the Fixed, takes its turn next. */
    if (is_float(state, a) || is_float(state, b)) Py_RETURN_NOTIMPLEMENTED;
    if ((is_fixed(state, a) && is_int(state, b)) || (is_int(state, a) && is_fixed(state, b))) Py_RETURN_NOTIMPLEMENTED;
    return tower(state) ? PyObject_CallMethod(state->tower, "operate", "sOO", name, a, b) : NULL;
}

PyObject *mixed_comparison(State *state, PyObject *self, PyObject *other, int relation) {
    static const char *const names[] = {
        [Py_LT] = "lt", [Py_LE] = "le", [Py_EQ] = "eq", [Py_NE] = "ne", [Py_GT] = "gt", [Py_GE] = "ge",
    };
    if (is_fixed(state, other) || is_float(state, other) || !PyNumber_Check(other)) Py_RETURN_NOTIMPLEMENTED;
    return tower(state) ? PyObject_CallMethod(state->tower, "compare", "sOO", names[relation], self, other) : NULL;
}
