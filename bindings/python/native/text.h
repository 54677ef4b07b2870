/* From and to text. */
#ifndef APNUM_PYTHON_TEXT_H
#define APNUM_PYTHON_TEXT_H

#include "number.h"

bool is_text(PyObject *x);
PyObject *parsed(State *state, Kind *kind, PyObject *text, PyObject *base, PyObject *flags);
PyObject *number_to_text(PyObject *self, uint32_t base, uint32_t flags);
PyObject *number_str(PyObject *self);
PyObject *number_repr(PyObject *self);

#endif
