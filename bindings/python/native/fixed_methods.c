/* The methods and properties of Fixed. */
#include "arguments.h"
#include "convert.h"
#include "decimals.h"
#include "format.h"
#include "libraries.h"
#include "protocols.h"
#include "text.h"
#include "tower.h"
#include "types.h"

/* What a rounded operation takes besides its precision. Exactly one function is set. */
typedef struct {
    const char *name, *operand_name;
    ap_status (*of_nothing)(ap_fixed *, int64_t, ap_rounding);
    ap_status (*of_word)(ap_fixed *, int64_t, int64_t, ap_rounding);
    ap_status (*of_self)(ap_fixed *, const ap_fixed *, int64_t, ap_rounding);
    ap_status (*with_degree)(ap_fixed *, const ap_fixed *, uint64_t, int64_t, ap_rounding);
    ap_status (*with_other)(ap_fixed *, const ap_fixed *, const ap_fixed *, int64_t, ap_rounding);
    /* Whether short operands can give a long result. */
    bool may_grow;
} Rounded;

static inline PyObject *rounded(const Rounded *how, PyObject *self, PyObject *const *args, Py_ssize_t given, PyObject *keywords) {
    const char *const names[] = {how->operand_name, "scale", "rounding", NULL};
    const int first = how->operand_name == NULL;
    PyObject *found[3] = {NULL};
    if (!unpack(how->name, names + first, 2 - first, args, given, keywords, found + first)) return NULL;
    PyObject *operand = found[0], *scale = found[1], *mode = found[2];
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
#define OTHER_ROUNDED_METHODS(X)                                             \
    X(round, of_self, NULL, false, "Itself")                                 \
    X(add_rounded, with_other, "other", false, "The sum")                    \
    X(sub_rounded, with_other, "other", false, "The difference")             \
    X(mul, with_other, "factor", false, "The product")                       \
    X(div, with_other, "divisor", false, "The quotient")                     \
    X(pow, with_other, "exponent", true, "The power")                        \
    X(root, with_degree, "degree", false, "The root of the given degree")    \
    X(hypot, with_other, "other", false, "sqrt(self ** 2 + other ** 2)")     \
    X(atan2, with_other, "x", false, "The angle of the point (x, self)")

#define DEFINE(method, field, keyword, grows, doc)                                                                  \
    static PyObject *rounded_##method(PyObject *self, PyObject *const *args, Py_ssize_t given, PyObject *keywords) { \
        static const Rounded how = {.name = #method, .operand_name = keyword, .field = ap_fixed_##method, .may_grow = grows}; \
        return rounded(&how, self, args, given, keywords);                                                          \
    }
#define DEFINE_FUNCTION(name, grows, doc) DEFINE(name, of_self, NULL, grows, doc)
#define DEFINE_CONSTANT(name, grows, doc) DEFINE(name, of_nothing, NULL, grows, doc)
OTHER_ROUNDED_METHODS(DEFINE)
FUNCTIONS_OF_ONE(DEFINE_FUNCTION)
CONSTANTS(DEFINE_CONSTANT)
DEFINE(atan_reciprocal, of_word, "n", false, NULL)

static PyObject *product_plus(PyObject *self, PyObject *args, PyObject *keywords) {
    static char *names[] = {"factor", "addend", "scale", "rounding", NULL};
    PyObject *factor, *addend, *scale, *mode = NULL;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "OOO|O:fma", names, &factor, &addend, &scale, &mode)) return NULL;
    BEGIN(call, state_of(self));
    const ap_fixed *x = fixed_argument(&call, self), *y = fixed_argument(&call, factor), *z = fixed_argument(&call, addend);
    const Precision to = precision_argument(&call, scale, mode);
    ap_fixed *r = fixed_result(&call);
    RUN(&call, ap_fixed_fma(r, x, y, z, to.scale, to.rounding));
    return finish(&call);
}

static PyObject *round_to_multiple(PyObject *self, PyObject *args, PyObject *keywords) {
    static char *names[] = {"step", "rounding", NULL};
    PyObject *step, *mode = NULL;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "O|O:round_to_multiple", names, &step, &mode)) return NULL;
    BEGIN(call, state_of(self));
    const ap_fixed *x = fixed_argument(&call, self), *y = fixed_argument(&call, step);
    const ap_rounding rounding = rounding_argument(&call, mode, AP_ROUND_HALF_EVEN);
    ap_fixed *r = fixed_result(&call);
    RUN(&call, ap_fixed_round_to_multiple(r, x, y, rounding));
    return finish(&call);
}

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
    ap_fixed *r = fixed_result(&call);
    RUN(&call, ap_fixed_shift10(r, x, places));
    return finish(&call);
}

static PyObject *to_int(PyObject *self, PyObject *args, PyObject *keywords) {
    static char *names[] = {"rounding", NULL};
    PyObject *mode = NULL;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "|O:to_int", names, &mode)) return NULL;
    return decimal_rounded_to_int(self, mode, AP_ROUND_HALF_EVEN);
}

static PyObject *python_round(PyObject *self, PyObject *const *args, Py_ssize_t given) {
    if (given > 1) return PyErr_Format(PyExc_TypeError, "__round__() takes at most 1 argument");
    if (given == 0 || args[0] == Py_None) return decimal_rounded_to_long(self, AP_ROUND_HALF_EVEN);
    int overflows = 0;
    if (PyLong_CheckExact(args[0]) && PyLong_AsLongLongAndOverflow(args[0], &overflows) >= 0) return rounded_round(self, args, 1, NULL);
    return call_tower_with(state_of(self), "round_fixed", self, args[0]);
}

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
    ap_fixed *r = fixed_result(&call);
    RUN(&call, ap_fixed_set_int(r, x, scale));
    return number_as_subclass((PyTypeObject *)type, finish(&call));
}

TOWER_METHOD(as_integer_ratio)
TOWER_METHOD(allocate)
TOWER_METHOD(is_integer)
TOWER_METHOD(to_decimal)
TOWER_METHOD(to_mpmath)

#define ENTRY(name, field, keyword, grows, doc) {#name, FAST(rounded_##name), doc ", rounded to a scale."},
#define FUNCTION_ENTRY(name, grows, doc) ENTRY(name, , , , doc)
#define CONSTANT_ENTRY(name, grows, doc) {#name, FAST(rounded_##name) | METH_CLASS, doc ", rounded to a scale."},

PyMethodDef fixed_methods[] = {
    OTHER_ROUNDED_METHODS(ENTRY)
    FUNCTIONS_OF_ONE(FUNCTION_ENTRY)
    CONSTANTS(CONSTANT_ENTRY)
    CONSTANT_ENTRY(atan_reciprocal, , "atan(1 / n)")
    {"fma", WITH_KEYWORDS(product_plus), "self * factor + addend, rounded once to a scale."},
    {"round_to_multiple", WITH_KEYWORDS(round_to_multiple), "The nearest multiple of the step, unless another rounding is given."},
    {"allocate", WITH_KEYWORDS(tower_allocate),
     "Shares in proportion to the weights, at its own scale or the one given, that add up to it exactly."},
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
    DECIMAL_METHODS
    {"__round__", (PyCFunction)(void (*)(void))python_round, METH_FASTCALL, NULL},
    {"__format__", number_format, METH_O, NULL},
    {"_mpmath_", WITH_KEYWORDS(tower_to_mpmath), NULL},
    PROTOCOL_METHODS
    LIBRARY_METHODS
    {NULL, NULL, 0, NULL},
};

static PyObject *coefficient(PyObject *self, void *Py_UNUSED(unused)) {
    BEGIN(call, state_of(self));
    const ap_fixed *x = fixed_operand(&call, self);
    ap_int *r = int_result(&call);
    RUN(&call, ap_fixed_coefficient(r, x));
    return finish(&call);
}

static PyObject *scale(PyObject *self, void *Py_UNUSED(unused)) {
    int64_t places = 0;
    ap_fixed_scale(fixed_of(self), &places);
    return PyLong_FromLongLong(places);
}

PyGetSetDef fixed_properties[] = {
    {"coefficient", coefficient, NULL, "Its digits without the point, as an Int.", NULL},
    {"scale", scale, NULL, "Its count of decimal places.", NULL},
    {"sign", decimal_sign, NULL, "-1, 0 or 1.", NULL},
    {"numerator", tower_property, NULL, "An int, in lowest terms.", "numerator"},
    {"denominator", tower_property, NULL, "An int, in lowest terms.", "denominator"},
    {"real", tower_property, NULL, "Itself.", "real"},
    {"imag", tower_property, NULL, "0.", "imag"},
    LIBRARY_PROPERTIES
    {NULL, NULL, NULL, NULL, NULL},
};
