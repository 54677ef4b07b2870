/* The methods and properties of Fixed. */
#include "arguments.h"
#include "convert.h"
#include "libraries.h"
#include "protocols.h"
#include "text.h"
#include "tower.h"
#include "types.h"

/* What a rounded operation takes besides its precision. Exactly one function is set. */
typedef struct {
    /* For PyArg_ParseTupleAndKeywords. */
    const char *format;
    char *operand_name;
    ap_status (*of_nothing)(ap_fixed *, int64_t, ap_rounding);
    ap_status (*of_word)(ap_fixed *, int64_t, int64_t, ap_rounding);
    ap_status (*of_self)(ap_fixed *, const ap_fixed *, int64_t, ap_rounding);
    ap_status (*with_degree)(ap_fixed *, const ap_fixed *, uint64_t, int64_t, ap_rounding);
    ap_status (*with_other)(ap_fixed *, const ap_fixed *, const ap_fixed *, int64_t, ap_rounding);
    /* Whether short operands can give a long result. */
    bool may_grow;
} Rounded;

static PyObject *rounded(const Rounded *how, PyObject *self, PyObject *args, PyObject *keywords) {
    char *names[] = {how->operand_name, "scale", "rounding", NULL};
    PyObject *operand = NULL, *scale, *mode = NULL;
    if (how->operand_name ? !PyArg_ParseTupleAndKeywords(args, keywords, how->format, names, &operand, &scale, &mode)
                          : !PyArg_ParseTupleAndKeywords(args, keywords, how->format, names + 1, &scale, &mode))
        return NULL;
    const bool is_constant = how->of_nothing || how->of_word;
    BEGIN(call, is_constant ? state_of_type((PyTypeObject *)self) : state_of(self));
    const ap_fixed *x = is_constant ? NULL : fixed_argument(&call, self);
    const ap_fixed *y = how->with_other ? fixed_argument(&call, operand) : NULL;
    const int64_t word = how->of_word ? i64_argument(&call, operand) : 0;
    const uint64_t degree = how->with_degree ? u64_argument(&call, operand) : 0;
    const Precision to = precision_argument(&call, scale, mode);
    if (how->may_grow) expect(&call, 0);
    ap_fixed *r = fixed_result(&call);
    if (how->of_nothing) RUN(&call, how->of_nothing(r, to.scale, to.rounding));
    if (how->of_word) RUN(&call, how->of_word(r, word, to.scale, to.rounding));
    if (how->of_self) RUN(&call, how->of_self(r, x, to.scale, to.rounding));
    if (how->with_degree) RUN(&call, how->with_degree(r, x, degree, to.scale, to.rounding));
    if (how->with_other) RUN(&call, how->with_other(r, x, y, to.scale, to.rounding));
    return finish(&call);
}

/* X(name, the field that its C function fills, its operand's keyword, may_grow, what it gives) */
#define ROUNDED_METHODS(X)                                                              \
    X(round, of_self, NULL, false, "Itself")                                            \
    X(mul, with_other, "factor", false, "The product")                                  \
    X(div, with_other, "divisor", false, "The quotient")                                \
    X(reciprocal, of_self, NULL, false, "1 / self")                                     \
    X(pow, with_other, "exponent", true, "The power")                                   \
    X(sqrt, of_self, NULL, false, "The square root")                                    \
    X(root, with_degree, "degree", false, "The root of the given degree")               \
    X(exp, of_self, NULL, true, "e ** self")                                            \
    X(ln, of_self, NULL, false, "The natural logarithm")                                \
    X(log2, of_self, NULL, false, "The logarithm to base 2")                            \
    X(log10, of_self, NULL, false, "The logarithm to base 10")                          \
    X(sin, of_self, NULL, false, "The sine of so many radians")                         \
    X(cos, of_self, NULL, false, "The cosine of so many radians")                       \
    X(tan, of_self, NULL, false, "The tangent of so many radians")                      \
    X(asin, of_self, NULL, false, "The angle from -pi/2 to pi/2 with this sine")        \
    X(acos, of_self, NULL, false, "The angle from 0 to pi with this cosine")            \
    X(atan, of_self, NULL, false, "The angle between -pi/2 and pi/2 with this tangent") \
    X(atan2, with_other, "x", false, "The angle of the point (x, self)")                \
    X(sinh, of_self, NULL, true, "The hyperbolic sine")                                 \
    X(cosh, of_self, NULL, true, "The hyperbolic cosine")                               \
    X(tanh, of_self, NULL, false, "The hyperbolic tangent")

#define ROUNDED_CONSTANTS(X)                                     \
    X(pi, of_nothing, NULL, false, "Pi")                         \
    X(e, of_nothing, NULL, false, "Euler's number")              \
    X(phi, of_nothing, NULL, false, "The golden ratio")          \
    X(ln2, of_nothing, NULL, false, "The natural logarithm of 2") \
    X(atan_reciprocal, of_word, "n", false, "atan(1 / n)")

#define FORMAT_of_nothing "O|O:"
#define FORMAT_of_self "O|O:"
#define FORMAT_of_word "OO|O:"
#define FORMAT_with_degree "OO|O:"
#define FORMAT_with_other "OO|O:"

#define DEFINE(name, field, keyword, grows, doc)                                                  \
    static PyObject *rounded_##name(PyObject *self, PyObject *args, PyObject *keywords) {         \
        static const Rounded how = {                                                              \
            .format = FORMAT_##field #name, .operand_name = keyword, .field = ap_fixed_##name, .may_grow = grows}; \
        return rounded(&how, self, args, keywords);                                               \
    }
ROUNDED_METHODS(DEFINE)
ROUNDED_CONSTANTS(DEFINE)

static PyObject *rem(PyObject *self, PyObject *divisor) {
    BEGIN(call, state_of(self));
    const ap_fixed *x = fixed_argument(&call, self), *y = fixed_argument(&call, divisor);
    ap_fixed *r = fixed_result(&call);
    RUN(&call, ap_fixed_rem(r, x, y));
    return finish(&call);
}

static PyObject *trim(PyObject *self, PyObject *Py_UNUSED(unused)) {
    BEGIN(call, state_of(self));
    const ap_fixed *x = fixed_argument(&call, self);
    ap_fixed *r = fixed_result(&call);
    RUN(&call, ap_fixed_trim(r, x));
    return finish(&call);
}

static PyObject *shift10(PyObject *self, PyObject *count) {
    BEGIN(call, state_of(self));
    const ap_fixed *x = fixed_argument(&call, self);
    const int64_t places = i64_argument(&call, count);
    if (places > 0) call.bytes += (uint64_t)places / 2;
    ap_fixed *r = fixed_result(&call);
    RUN(&call, ap_fixed_shift10(r, x, places));
    return finish(&call);
}

static PyObject *rounded_int(PyObject *self, PyObject *mode, ap_rounding otherwise) {
    BEGIN(call, state_of(self));
    const ap_fixed *x = fixed_argument(&call, self);
    const ap_rounding rounding = rounding_argument(&call, mode, otherwise);
    ap_int *r = int_result(&call);
    RUN(&call, ap_fixed_to_int(r, x, rounding));
    return finish(&call);
}

static PyObject *to_int(PyObject *self, PyObject *args, PyObject *keywords) {
    static char *names[] = {"rounding", NULL};
    PyObject *mode = NULL;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "|O:to_int", names, &mode)) return NULL;
    return rounded_int(self, mode, AP_ROUND_HALF_EVEN);
}

static PyObject *rounded_long(PyObject *self, ap_rounding rounding) {
    PyObject *whole = rounded_int(self, NULL, rounding), *value = whole ? int_to_long(whole) : NULL;
    Py_XDECREF(whole);
    return value;
}

static PyObject *to_floor(PyObject *self, PyObject *Py_UNUSED(unused)) { return rounded_long(self, AP_ROUND_FLOOR); }
static PyObject *to_ceil(PyObject *self, PyObject *Py_UNUSED(unused)) { return rounded_long(self, AP_ROUND_CEILING); }
static PyObject *to_trunc(PyObject *self, PyObject *Py_UNUSED(unused)) { return rounded_long(self, AP_ROUND_DOWN); }

static PyObject *to_str(PyObject *self, PyObject *args, PyObject *keywords) {
    static char *names[] = {"flags", NULL};
    PyObject *given = NULL;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "|O:to_str", names, &given)) return NULL;
    BEGIN(call, state_of(self));
    const uint32_t flags = format_flags_argument(&call, given);
    return succeeded(&call) ? number_to_text(self, 10, flags) : NULL;
}

static PyObject *from_float(PyObject *type, PyObject *args, PyObject *keywords) {
    static char *names[] = {"", "exact", NULL};
    PyObject *value, *exact = Py_False;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "O|$O!:from_float", names, &value, &PyBool_Type, &exact))
        return NULL;
    BEGIN(call, state_of_type((PyTypeObject *)type));
    const double x = float_argument(&call, value);
    ap_fixed *r = fixed_result(&call);
    RUN(&call, exact == Py_True ? ap_fixed_set_f64_exact(r, x) : ap_fixed_set_f64(r, x));
    return number_as_subclass((PyTypeObject *)type, finish(&call));
}

static PyObject *from_coefficient(PyObject *type, PyObject *args, PyObject *keywords) {
    static char *names[] = {"coefficient", "scale", NULL};
    PyObject *digits, *places;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "OO:from_coefficient", names, &digits, &places)) return NULL;
    BEGIN(call, state_of_type((PyTypeObject *)type));
    const ap_int *x = int_argument(&call, digits);
    const int64_t scale = i64_argument(&call, places);
    if (scale < 0) expect(&call, (0 - (uint64_t)scale) / 2);
    ap_fixed *r = fixed_result(&call);
    RUN(&call, ap_fixed_set_int(r, x, scale));
    return number_as_subclass((PyTypeObject *)type, finish(&call));
}

TOWER_METHOD(as_integer_ratio)
TOWER_METHOD(format_fixed)
TOWER_METHOD(is_integer)
TOWER_METHOD(round_fixed)
TOWER_METHOD(to_decimal)
TOWER_METHOD(to_mpmath)

#define ENTRY(name, field, keyword, grows, doc) {#name, WITH_KEYWORDS(rounded_##name), doc ", rounded to a scale."},
#define CLASS_ENTRY(name, field, keyword, grows, doc) \
    {#name, WITH_KEYWORDS(rounded_##name) | METH_CLASS, doc ", rounded to a scale."},

PyMethodDef fixed_methods[] = {
    ROUNDED_METHODS(ENTRY)
    ROUNDED_CONSTANTS(CLASS_ENTRY)
    {"rem", rem, METH_O, "What whole multiples of the divisor leave, with the sign of self, as for Decimal's %."},
    {"trim", trim, METH_NOARGS, "Itself, without trailing zeros after the point."},
    {"shift10", shift10, METH_O, "self * 10 ** places."},
    {"to_int", WITH_KEYWORDS(to_int), "The nearest Int, unless another rounding is given."},
    {"to_str", WITH_KEYWORDS(to_str), "Its text, with Format flags."},
    {"to_decimal", WITH_KEYWORDS(tower_to_decimal), "The equal Decimal, with as many places."},
    {"from_float", WITH_KEYWORDS(from_float) | METH_CLASS,
     "The shortest decimal that reads back as the float, or every digit of it if exact."},
    {"from_coefficient", WITH_KEYWORDS(from_coefficient) | METH_CLASS, "coefficient * 10 ** -scale."},
    {"as_integer_ratio", WITH_KEYWORDS(tower_as_integer_ratio), "Its numerator and denominator in lowest terms."},
    {"is_integer", WITH_KEYWORDS(tower_is_integer), "Whether it is a whole number."},
    {"__floor__", to_floor, METH_NOARGS, NULL},
    {"__ceil__", to_ceil, METH_NOARGS, NULL},
    {"__trunc__", to_trunc, METH_NOARGS, NULL},
    {"__round__", WITH_KEYWORDS(tower_round_fixed), NULL},
    {"__format__", WITH_KEYWORDS(tower_format_fixed), NULL},
    {"_mpmath_", WITH_KEYWORDS(tower_to_mpmath), NULL},
    PROTOCOL_METHODS
    LIBRARY_METHODS
    {NULL, NULL, 0, NULL},
};

static PyObject *coefficient(PyObject *self, void *Py_UNUSED(unused)) {
    BEGIN(call, state_of(self));
    ap_int *r = int_result(&call);
    RUN(&call, ap_fixed_coefficient(r, fixed_of(self)));
    return finish(&call);
}

static PyObject *scale(PyObject *self, void *Py_UNUSED(unused)) {
    int64_t places = 0;
    ap_fixed_scale(fixed_of(self), &places);
    return PyLong_FromLongLong(places);
}

static PyObject *sign(PyObject *self, void *Py_UNUSED(unused)) {
    int32_t value = 0;
    ap_fixed_sign(fixed_of(self), &value);
    return PyLong_FromLong(value);
}

PyGetSetDef fixed_properties[] = {
    {"coefficient", coefficient, NULL, "Its digits without the point, as an Int.", NULL},
    {"scale", scale, NULL, "Its count of decimal places.", NULL},
    {"sign", sign, NULL, "-1, 0 or 1.", NULL},
    {"numerator", tower_property, NULL, "An int, in lowest terms.", "numerator"},
    {"denominator", tower_property, NULL, "An int, in lowest terms.", "denominator"},
    {"real", tower_property, NULL, "Itself.", "real"},
    {"imag", tower_property, NULL, "0.", "imag"},
    LIBRARY_PROPERTIES
    {NULL, NULL, NULL, NULL, NULL},
};
