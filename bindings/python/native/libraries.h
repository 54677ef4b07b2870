/* The hooks of libraries that would otherwise take a number by way of a float. */
#ifndef APNUM_PYTHON_LIBRARIES_H
#define APNUM_PYTHON_LIBRARIES_H

#include "number.h"

bool libraries_setup(State *state);

PyObject *number_to_numpy(PyObject *self, PyObject *args, PyObject *keywords);
PyObject *number_apply_ufunc(PyObject *self, PyObject *args, PyObject *keywords);
PyObject *number_to_sympy(PyObject *self, PyObject *unused);
PyObject *number_as_tuple(PyObject *self, PyObject *unused);
PyObject *number_class(PyObject *self, void *unused);
int number_set_class(PyObject *self, PyObject *type, void *unused);

#define LIBRARY_METHODS                                           \
    {"__array__", WITH_KEYWORDS(number_to_numpy), NULL},          \
    {"__array_ufunc__", WITH_KEYWORDS(number_apply_ufunc), NULL}, \
    {"_sympy_", number_to_sympy, METH_NOARGS, NULL},              \
    {"as_tuple", number_as_tuple, METH_NOARGS, "Its sign, digits and exponent, as for the equal Decimal."},

#define LIBRARY_PROPERTIES {"__class__", number_class, number_set_class, NULL, NULL},

#endif
