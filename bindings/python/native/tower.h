/* The way to apnum._tower, the part of the package that is written in Python. */
#ifndef APNUM_PYTHON_TOWER_H
#define APNUM_PYTHON_TOWER_H

#include "number.h"

/* A name there, as a new reference. */
PyObject *from_tower(State *state, const char *name);

/* The function `name` there, of one argument or of two. */
PyObject *call_tower(State *state, const char *name, PyObject *argument);
PyObject *call_tower_with(State *state, const char *name, PyObject *first, PyObject *second);

/* Defines `tower_NAME`, a method or class method that is the function NAME there. */
#define TOWER_METHOD(name)                                                              \
    static PyObject *tower_##name(PyObject *self, PyObject *args, PyObject *keywords) { \
        return call_tower_method(#name, self, args, keywords);                          \
    }
PyObject *call_tower_method(const char *name, PyObject *self, PyObject *args, PyObject *keywords);

/* A getter that is the function there whose name is its closure. */
PyObject *tower_property(PyObject *self, void *name);

/* The function `name` of the operator module, on operands of which one is of another type. */
PyObject *mixed_operation(State *state, const char *name, PyObject *a, PyObject *b);
PyObject *mixed_comparison(State *state, PyObject *self, PyObject *other, int relation);

#endif
