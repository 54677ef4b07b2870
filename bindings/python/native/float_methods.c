/* The methods and properties of Float. */
#include "arguments.h"
#include "decimals.h"
#include "floats.h"
#include "protocols.h"
#include "text.h"
#include "tower.h"
#include "types.h"

static PyObject *of_one(ap_status (*function)(ap_fixed *, const ap_fixed *, int64_t, ap_rounding), bool may_be_long, PyObject *self) {
    BEGIN(call, state_of(self));
    const int64_t digits = digits_of(call.state, self);
    const ap_fixed *x = fixed_operand(&call, self);
    if (may_be_long) expect(&call, 0);
    ap_fixed *r = float_result(&call, digits);
    RUN(&call, function(r, x, TO_DIGITS(digits)));
    return finish(&call);
}

static PyObject *of_two(ap_status (*function)(ap_fixed *, const ap_fixed *, const ap_fixed *, int64_t, ap_rounding), PyObject *self,
                        PyObject *other) {
    BEGIN(call, state_of(self));
    const int64_t digits = most_digits(call.state, digits_of(call.state, self), other);
    const ap_fixed *x = fixed_operand(&call, self), *y = real_argument(&call, other, digits);
    ap_fixed *r = float_result(&call, digits);
    RUN(&call, function(r, x, y, TO_DIGITS(digits)));
    return finish(&call);
}

static PyObject *constant(ap_status (*function)(ap_fixed *, int64_t, ap_rounding), bool may_be_long, PyObject *type, PyObject *args,
                          PyObject *keywords) {
    static char *names[] = {"digits", NULL};
    PyObject *count = NULL;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "|O", names, &count)) return NULL;
    BEGIN(call, state_of_type((PyTypeObject *)type));
    const int64_t digits = digits_argument(&call, count, DEFAULT_DIGITS);
    if (may_be_long) expect(&call, 0);
    ap_fixed *r = float_result(&call, digits);
    RUN(&call, function(r, TO_DIGITS(digits)));
    return finish(&call);
}

#define DEFINE_FUNCTION(name, grows, doc) \
    static PyObject *float_##name(PyObject *self, PyObject *Py_UNUSED(unused)) { return of_one(ap_fixed_##name, grows, self); }
#define DEFINE_CONSTANT(name, grows, doc)                                                  \
    static PyObject *float_##name(PyObject *type, PyObject *args, PyObject *keywords) {    \
        return constant(ap_fixed_##name, grows, type, args, keywords);                     \
    }
FUNCTIONS_OF_ONE(DEFINE_FUNCTION)
CONSTANTS(DEFINE_CONSTANT)

static PyObject *float_atan2(PyObject *self, PyObject *x) { return of_two(ap_fixed_atan2, self, x); }
static PyObject *float_hypot(PyObject *self, PyObject *other) { return of_two(ap_fixed_hypot, self, other); }

static ap_status cube_root(ap_fixed *r, const ap_fixed *x, int64_t scale, ap_rounding mode) { return ap_fixed_root(r, x, 3, scale, mode); }

static PyObject *float_cbrt(PyObject *self, PyObject *Py_UNUSED(unused)) { return of_one(cube_root, false, self); }

static PyObject *float_root(PyObject *self, PyObject *count) {
    BEGIN(call, state_of(self));
    const int64_t digits = digits_of(call.state, self);
    const ap_fixed *x = fixed_operand(&call, self);
    const uint64_t degree = u64_argument(&call, count);
    ap_fixed *r = float_result(&call, digits);
    RUN(&call, ap_fixed_root(r, x, degree, TO_DIGITS(digits)));
    return finish(&call);
}

static PyObject *float_fma(PyObject *self, PyObject *args) {
    PyObject *factor, *addend;
    if (!PyArg_ParseTuple(args, "OO:fma", &factor, &addend)) return NULL;
    BEGIN(call, state_of(self));
    const int64_t digits = most_digits(call.state, most_digits(call.state, digits_of(call.state, self), factor), addend);
    const ap_fixed *x = fixed_operand(&call, self), *y = real_argument(&call, factor, digits), *z = real_argument(&call, addend, digits);
    ap_fixed *r = float_result(&call, digits);
    RUN(&call, ap_fixed_fma(r, x, y, z, TO_DIGITS(digits)));
    return finish(&call);
}

/* A pickle is the class, the text and the count of digits. Every later release must read that. */
static PyObject *reduce(PyObject *self, PyObject *Py_UNUSED(unused)) {
    return Py_BuildValue("O(NL)", Py_TYPE(self), PyObject_Str(self), (long long)digits_of(state_of(self), self));
}

TOWER_METHOD(as_integer_ratio)
TOWER_METHOD(float_to_decimal)
TOWER_METHOD(float_to_sympy)
TOWER_METHOD(format_float)
TOWER_METHOD(is_integer)
TOWER_METHOD(round_float)
TOWER_METHOD(to_mpmath)

#define FUNCTION_ENTRY(name, grows, doc) {#name, float_##name, METH_NOARGS, doc "."},
#define CONSTANT_ENTRY(name, grows, doc) {#name, WITH_KEYWORDS(float_##name) | METH_CLASS, doc ", to 34 digits or so many."},
#define NUMPY_NAME(alias, name, flags) {#alias, float_##name, flags, "numpy's name for " #name "."},

PyMethodDef float_methods[] = {
    FUNCTIONS_OF_ONE(FUNCTION_ENTRY)
    CONSTANTS(CONSTANT_ENTRY)
    {"cbrt", float_cbrt, METH_NOARGS, "The cube root."},
    {"root", float_root, METH_O, "The root of the given degree."},
    {"hypot", float_hypot, METH_O, "sqrt(self ** 2 + other ** 2)."},
    {"atan2", float_atan2, METH_O, "The angle of the point (x, self)."},
    {"fma", float_fma, METH_VARARGS, "self * factor + addend, rounded once."},
    NUMPY_NAME(log, ln, METH_NOARGS)
    NUMPY_NAME(arcsin, asin, METH_NOARGS)
    NUMPY_NAME(arccos, acos, METH_NOARGS)
    NUMPY_NAME(arctan, atan, METH_NOARGS)
    NUMPY_NAME(arctan2, atan2, METH_O)
    NUMPY_NAME(arcsinh, asinh, METH_NOARGS)
    NUMPY_NAME(arccosh, acosh, METH_NOARGS)
    NUMPY_NAME(arctanh, atanh, METH_NOARGS)
    {"to_decimal", WITH_KEYWORDS(tower_float_to_decimal), "The equal Decimal."},
    {"as_integer_ratio", WITH_KEYWORDS(tower_as_integer_ratio), "Its numerator and denominator in lowest terms."},
    {"is_integer", WITH_KEYWORDS(tower_is_integer), "Whether it is a whole number."},
    {"conjugate", number_conjugate, METH_NOARGS, "Itself."},
    DECIMAL_METHODS
    {"__round__", WITH_KEYWORDS(tower_round_float), NULL},
    {"__format__", WITH_KEYWORDS(tower_format_float), NULL},
    {"__reduce__", reduce, METH_NOARGS, NULL},
    {"__copy__", number_itself, METH_NOARGS, NULL},
    {"__deepcopy__", number_itself, METH_O, NULL},
    {"__sizeof__", number_sizeof, METH_NOARGS, NULL},
    {"_mpmath_", WITH_KEYWORDS(tower_to_mpmath), NULL},
    {"_sympy_", WITH_KEYWORDS(tower_float_to_sympy), NULL},
    {NULL, NULL, 0, NULL},
};

static PyObject *digits(PyObject *self, void *Py_UNUSED(unused)) { return PyLong_FromLongLong(digits_of(state_of(self), self)); }

PyGetSetDef float_properties[] = {
    {"digits", digits, NULL, "Its count of significant digits.", NULL},
    {"sign", decimal_sign, NULL, "-1, 0 or 1.", NULL},
    {"real", tower_property, NULL, "Itself.", "real"},
    {"imag", tower_property, NULL, "0.", "imag"},
    {NULL, NULL, NULL, NULL, NULL},
};
