/* The type Fixed and its operators, which are exact. */
#include "arguments.h"
#include "convert.h"
#include "decimals.h"
#include "protocols.h"
#include "text.h"
#include "tower.h"
#include "types.h"

typedef ap_status (*Unary)(ap_fixed *, const ap_fixed *);
typedef ap_status (*Binary)(ap_fixed *, const ap_fixed *, const ap_fixed *);

static inline bool is_operand(State *state, PyObject *x) {
    if (is_decimal(state, x)) return fixed_for_decimal(state, x) != NULL;
    return Py_IS_TYPE(x, state->fixeds.type) || is_whole(state, x) || is_fixed(state, x);
}

static PyObject *unary(Unary operation, PyObject *a) {
    BEGIN(call, state_of(a));
    const ap_fixed *x = fixed_argument(&call, a);
    ap_fixed *r = fixed_result(&call);
    RUN(&call, operation(r, x));
    return finish(&call);
}

static ap_status exact_product(ap_fixed *r, const ap_fixed *a, const ap_fixed *b) {
    return ap_fixed_mul(r, a, b, AP_SCALE_EXACT, AP_ROUND_DOWN);
}

static ap_status exact_quotient(ap_fixed *r, const ap_fixed *a, const ap_fixed *b) {
    return ap_fixed_div(r, a, b, AP_SCALE_EXACT, AP_ROUND_DOWN);
}

static ap_status exact_power(ap_fixed *r, const ap_fixed *a, const ap_fixed *b) {
    return ap_fixed_pow(r, a, b, AP_SCALE_EXACT, AP_ROUND_DOWN);
}

static ap_status floor_quotient(ap_fixed *r, const ap_fixed *a, const ap_fixed *b) {
    return ap_fixed_div(r, a, b, 0, AP_ROUND_FLOOR);
}

static ap_status floor_remainder(ap_fixed *r, const ap_fixed *a, const ap_fixed *b) {
    const ap_status status = ap_fixed_rem(r, a, b);
    return status == AP_OK && fixed_sign(r) == -fixed_sign(b) ? ap_fixed_add(r, r, b) : status;
}

static void suggest_rounding(const char *method) {
    PyErr_Format(PyExc_ArithmeticError, "the result has no last decimal digit; x.%s(y, scale) rounds it", method);
}

static inline PyObject *binary(Binary operation, const char *name, PyObject *a, PyObject *b) {
    State *state = state_of_either(a, b);
    if (!is_operand(state, a) || !is_operand(state, b)) return mixed_operation(state, name, a, b);
    BEGIN(call, state);
    const ap_fixed *x = fixed_argument(&call, a), *y = fixed_argument(&call, b);
    if (operation == exact_power) expect(&call, 0);
    ap_fixed *r = fixed_result(&call);
    ap_status status = AP_OK;
    RUN(&call, status = operation(r, x, y));
    if (status == AP_ERR_INEXACT) suggest_rounding(operation == exact_power ? "pow" : "div");
    return finish(&call);
}

static PyObject *negative(PyObject *a) { return unary(ap_fixed_neg, a); }
static PyObject *absolute(PyObject *a) { return unary(ap_fixed_abs, a); }
static PyObject *add(PyObject *a, PyObject *b) { return binary(ap_fixed_add, "add", a, b); }
static PyObject *subtract(PyObject *a, PyObject *b) { return binary(ap_fixed_sub, "sub", a, b); }
static PyObject *multiply(PyObject *a, PyObject *b) { return binary(exact_product, "mul", a, b); }
static PyObject *true_divide(PyObject *a, PyObject *b) { return binary(exact_quotient, "truediv", a, b); }
static PyObject *floor_divide(PyObject *a, PyObject *b) { return binary(floor_quotient, "floordiv", a, b); }
static PyObject *modulo(PyObject *a, PyObject *b) { return binary(floor_remainder, "mod", a, b); }

static PyObject *power(PyObject *a, PyObject *b, PyObject *modulus) {
    if (modulus != Py_None) Py_RETURN_NOTIMPLEMENTED;
    return binary(exact_power, "pow", a, b);
}

static PyObject *divide(PyObject *a, PyObject *b) {
    State *state = state_of_either(a, b);
    if (!is_operand(state, a) || !is_operand(state, b)) return mixed_operation(state, "divmod", a, b);
    BEGIN(call, state);
    const ap_fixed *x = fixed_argument(&call, a), *y = fixed_argument(&call, b);
    ap_fixed *q = fixed_result(&call), *r = fixed_result(&call);
    RUN(&call, floor_quotient(q, x, y));
    RUN(&call, floor_remainder(r, x, y));
    return finish(&call);
}

static PyObject *make(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    static char *names[] = {"value", "flags", NULL};
    PyObject *value = Py_False, *flags = NULL;
    if (keywords == NULL && PyTuple_Size(args) == 1) value = PyTuple_GetItem(args, 0);
    else if (!PyArg_ParseTupleAndKeywords(args, keywords, "|O$O:Fixed", names, &value, &flags)) return NULL;
    State *state = state_of_type(type);
    if (is_text(value)) return number_as_subclass(type, parsed(state, &state->fixeds, value, NULL, flags));
    if (flags) return PyErr_Format(PyExc_TypeError, "flags are only for text");
    if (is_fixed(state, value)) return number_as_subclass(type, number_plain(value));
    BEGIN(call, state);
    const ap_fixed *x = fixed_argument(&call, value);
    ap_fixed *r = fixed_result(&call);
    RUN(&call, ap_fixed_set(r, x));
    return number_as_subclass(type, finish(&call));
}

static PyType_Slot slots[] = {
    {Py_tp_doc, "Fixed(value=0, *, flags=None)\n--\n\n"
                "An immutable decimal number, from text, an integer, a Float, a Decimal or a Fraction.\n\n"
                "Its operators are exact. Its methods round once, to a scale: a count of decimal places,\n"
                "significant(n), or EXACT."},
    {Py_tp_new, make},
    {Py_tp_dealloc, fixed_dealloc},
    {Py_tp_methods, fixed_methods},
    {Py_tp_getset, fixed_properties},
    {Py_tp_str, number_str},
    {Py_tp_repr, number_repr},
    {Py_tp_hash, decimal_hash},
    {Py_tp_richcompare, decimal_compare},
    {Py_nb_bool, decimal_is_nonzero},
    {Py_nb_int, decimal_to_long},
    {Py_nb_float, fixed_to_float},
    {Py_nb_negative, negative},
    {Py_nb_positive, number_plain},
    {Py_nb_absolute, absolute},
    {Py_nb_add, add},
    {Py_nb_subtract, subtract},
    {Py_nb_multiply, multiply},
    {Py_nb_true_divide, true_divide},
    {Py_nb_floor_divide, floor_divide},
    {Py_nb_remainder, modulo},
    {Py_nb_divmod, divide},
    {Py_nb_power, power},
    {0, NULL},
};

PyType_Spec fixed_spec = {
    .name = "apnum.Fixed",
    .basicsize = sizeof(Number),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = slots,
};
