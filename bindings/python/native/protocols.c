#include "protocols.h"

#include "call.h"
#include "text.h"
#include "tower.h"

static bool is_of_subclass(PyObject *number) { return ((Number *)number)->state == NULL; }

static Kind *kind_of(State *state, PyObject *number) { return is_int(state, number) ? &state->ints : &state->fixeds; }

static PyObject *copy_as(PyTypeObject *type, PyObject *value) {
    State *state = state_of(value);
    Kind *kind = kind_of(state, value);
    Number *copy = number_allocate(state, kind, type);
    if (copy == NULL) return NULL;
    const ap_status status = kind == &state->ints ? ap_int_set(copy->integer, integer_of(value))
                                                  : ap_fixed_set(copy->fixed, fixed_of(value));
    if (status == AP_OK) return (PyObject *)copy;
    Py_DECREF((PyObject *)copy);
    return raise_status(status);
}

PyObject *number_as_subclass(PyTypeObject *type, PyObject *value) {
    if (value == NULL || Py_IS_TYPE(value, type)) return value;
    PyObject *self = copy_as(type, value);
    Py_DECREF(value);
    return self;
}

PyObject *number_plain(PyObject *self) {
    return is_of_subclass(self) ? copy_as(kind_of(state_of(self), self)->type, self) : Py_NewRef(self);
}

PyObject *number_conjugate(PyObject *self, PyObject *Py_UNUSED(unused)) { return number_plain(self); }

PyObject *number_itself(PyObject *self, PyObject *Py_UNUSED(unused)) { return Py_NewRef(self); }

/* A pickle is the class and the decimal text. Every later release must read that. An object of a
 * subclass is left to Python, which adds its attributes to what __getnewargs__ gives. */
PyObject *number_reduce(PyObject *self, PyObject *protocol) {
    if (!is_of_subclass(self)) return Py_BuildValue("O(N)", Py_TYPE(self), number_str(self));
    return PyObject_CallMethod((PyObject *)&PyBaseObject_Type, "__reduce_ex__", "OO", self, protocol);
}

PyObject *number_new_arguments(PyObject *self, PyObject *Py_UNUSED(unused)) {
    return Py_BuildValue("(N)", number_plain(self));
}

PyObject *number_sizeof(PyObject *self, PyObject *Py_UNUSED(unused)) {
    const bool is_integer = is_int(state_of(self), self);
    const size_t held = is_integer ? ap_int_footprint(integer_of(self)) : ap_fixed_footprint(fixed_of(self));
    return PyLong_FromSize_t(sizeof(Number) + held);
}

PyObject *number_init_subclass(PyObject *type, PyObject *args, PyObject *keywords) {
    return call_tower_method("init_subclass", type, args, keywords);
}
