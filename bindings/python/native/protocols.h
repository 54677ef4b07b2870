/* What Int and Fixed do alike for subclasses, pickle and copy. */
#ifndef APNUM_PYTHON_PROTOCOLS_H
#define APNUM_PYTHON_PROTOCOLS_H

#include "number.h"

/* `value`, an Int or a Fixed, as an object of `type`. It takes the reference, which may be NULL. */
PyObject *number_as_subclass(PyTypeObject *type, PyObject *value);

/* The same value, without its subclass. */
PyObject *number_plain(PyObject *self);

PyObject *number_conjugate(PyObject *self, PyObject *unused);
PyObject *number_itself(PyObject *self, PyObject *unused);
PyObject *number_reduce(PyObject *self, PyObject *protocol);
PyObject *number_new_arguments(PyObject *self, PyObject *unused);
PyObject *number_sizeof(PyObject *self, PyObject *unused);
PyObject *number_init_subclass(PyObject *type, PyObject *args, PyObject *keywords);

#define PROTOCOL_METHODS                                                           \
    {"conjugate", number_conjugate, METH_NOARGS, "Itself."},                       \
    {"__copy__", number_itself, METH_NOARGS, NULL},                                \
    {"__deepcopy__", number_itself, METH_O, NULL},                                 \
    {"__reduce_ex__", number_reduce, METH_O, NULL},                                \
    {"__getnewargs__", number_new_arguments, METH_NOARGS, NULL},                   \
    {"__sizeof__", number_sizeof, METH_NOARGS, NULL},                              \
    {"__init_subclass__", WITH_KEYWORDS(number_init_subclass) | METH_CLASS, NULL},

#endif
