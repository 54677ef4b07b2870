/* From and to Python's int and float. */
#ifndef APNUM_PYTHON_CONVERT_H
#define APNUM_PYTHON_CONVERT_H

#include "number.h"

bool convert_setup(State *state);

/* From an int, or anything with __index__. */
PyObject *int_from_long(State *state, PyObject *value);
PyObject *int_to_long(PyObject *self);

PyObject *int_to_float(PyObject *self);
PyObject *fixed_to_float(PyObject *self);

#endif
