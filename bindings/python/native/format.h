/* The method __format__ of Int and Fixed. */
#ifndef APNUM_PYTHON_FORMAT_H
#define APNUM_PYTHON_FORMAT_H

#include "number.h"

PyObject *number_format(PyObject *self, PyObject *specification);

#endif
