/* What Fixed and Float do alike. */
#ifndef APNUM_PYTHON_DECIMALS_H
#define APNUM_PYTHON_DECIMALS_H

#include "number.h"

/* X(name, whether short operands can give a long result, what it gives), for each `ap_fixed_name` of one operand. */
#define FUNCTIONS_OF_ONE(X)                                      \
    X(reciprocal, false, "1 / self")                             \
    X(sqrt, false, "The square root")                            \
    X(exp, true, "e ** self")                                    \
    X(expm1, true, "e ** self - 1")                              \
    X(ln, false, "The natural logarithm")                        \
    X(log1p, false, "The natural logarithm of 1 + self")         \
    X(log2, false, "The logarithm to base 2")                    \
    X(log10, false, "The logarithm to base 10")                  \
    X(sin, false, "The sine of so many radians")                 \
    X(cos, false, "The cosine of so many radians")               \
    X(tan, false, "The tangent of so many radians")              \
    X(asin, false, "The angle from -pi/2 to pi/2 with this sine") \
    X(acos, false, "The angle from 0 to pi with this cosine")    \
    X(atan, false, "The angle between -pi/2 and pi/2 with this tangent") \
    X(sinh, true, "The hyperbolic sine")                         \
    X(cosh, true, "The hyperbolic cosine")                       \
    X(tanh, false, "The hyperbolic tangent")                     \
    X(asinh, false, "The inverse hyperbolic sine")               \
    X(acosh, false, "The inverse hyperbolic cosine")             \
    X(atanh, false, "The inverse hyperbolic tangent")            \
    X(gamma, true, "The gamma function")                         \
    X(lgamma, true, "The natural logarithm of abs(gamma(self))") \
    X(erf, true, "The error function")                           \
    X(erfc, true, "1 - erf(self)")                               \
    X(zeta, true, "Riemann's zeta function")

/* Likewise, for those of none. */
#define CONSTANTS(X)                            \
    X(pi, false, "Pi")                          \
    X(e, false, "Euler's number")               \
    X(phi, false, "The golden ratio")           \
    X(ln2, false, "The natural logarithm of 2") \
    X(euler_gamma, true, "Euler's constant")    \
    X(catalan, true, "Catalan's constant")

static inline int32_t fixed_sign(const ap_fixed *x) {
    int32_t sign = 0;
    ap_fixed_sign(x, &sign);
    return sign;
}

PyObject *decimal_compare(PyObject *self, PyObject *other, int relation);
Py_hash_t decimal_hash(PyObject *self);
int decimal_is_nonzero(PyObject *self);
PyObject *decimal_sign(PyObject *self, void *unused);
PyObject *decimal_exponent(PyObject *self, PyObject *unused);

/* An Int, in the given mode or else the other. */
PyObject *decimal_rounded_to_int(PyObject *self, PyObject *mode, ap_rounding otherwise);

/* These give an int. */
PyObject *decimal_rounded_to_long(PyObject *self, ap_rounding rounding);
PyObject *decimal_to_long(PyObject *self);
PyObject *decimal_floor(PyObject *self, PyObject *unused);
PyObject *decimal_ceil(PyObject *self, PyObject *unused);
PyObject *decimal_trunc(PyObject *self, PyObject *unused);

#define DECIMAL_METHODS                                                 \
    {"exponent", decimal_exponent, METH_NOARGS, "floor(log10(abs(self))), or ValueError for zero."}, \
    {"__floor__", decimal_floor, METH_NOARGS, NULL},                    \
    {"__ceil__", decimal_ceil, METH_NOARGS, NULL},                      \
    {"__trunc__", decimal_trunc, METH_NOARGS, NULL},

#endif
