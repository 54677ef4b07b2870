/* The type Int and its operators, which do as int's do. */
#include "arguments.h"
#include "convert.h"
#include "decimals.h"
#include "protocols.h"
#include "text.h"
#include "tower.h"
#include "types.h"

#include <math.h>
#include <stdlib.h>

typedef ap_status (*Unary)(ap_int *, const ap_int *);
typedef ap_status (*Binary)(ap_int *, const ap_int *, const ap_int *);

static inline PyObject *unary(Unary operation, PyObject *a) {
    BEGIN(call, state_of(a));
    const ap_int *x = int_argument(&call, a);
    ap_int *r = int_result(&call);
    RUN(&call, operation(r, x));
    return finish(&call);
}

static inline PyObject *binary(Binary operation, const char *name, PyObject *a, PyObject *b) {
    State *state = state_of_either(a, b);
    if (!is_whole(state, a) || !is_whole(state, b)) return mixed_operation(state, name, a, b);
    BEGIN(call, state);
    const ap_int *x = int_argument(&call, a), *y = int_argument(&call, b);
    ap_int *r = int_result(&call);
    RUN(&call, operation(r, x, y));
    return finish(&call);
}

static ap_status floor_quotient(ap_int *q, const ap_int *a, const ap_int *b) {
    return ap_int_div_rem(q, NULL, a, b, AP_ROUND_FLOOR);
}

static ap_status floor_remainder(ap_int *r, const ap_int *a, const ap_int *b) {
    return ap_int_div_rem(NULL, r, a, b, AP_ROUND_FLOOR);
}

static PyObject *negative(PyObject *a) { return unary(ap_int_neg, a); }
static PyObject *absolute(PyObject *a) { return unary(ap_int_abs, a); }
static PyObject *invert(PyObject *a) { return unary(ap_int_not, a); }
static PyObject *add(PyObject *a, PyObject *b) { return binary(ap_int_add, "add", a, b); }
static PyObject *subtract(PyObject *a, PyObject *b) { return binary(ap_int_sub, "sub", a, b); }
static PyObject *multiply(PyObject *a, PyObject *b) { return binary(ap_int_mul, "mul", a, b); }
static PyObject *floor_divide(PyObject *a, PyObject *b) { return binary(floor_quotient, "floordiv", a, b); }
static PyObject *modulo(PyObject *a, PyObject *b) { return binary(floor_remainder, "mod", a, b); }
static PyObject *bit_and(PyObject *a, PyObject *b) { return binary(ap_int_and, "and_", a, b); }
static PyObject *bit_or(PyObject *a, PyObject *b) { return binary(ap_int_or, "or_", a, b); }
static PyObject *bit_xor(PyObject *a, PyObject *b) { return binary(ap_int_xor, "xor", a, b); }

/* The nearest double to `a / b`, for short operands that are not zero. The quotient is scaled to 62 or 63 bits, of
 * which the last stands for all the rest, so that it is rounded only once. */
static bool find_quotient(const ap_int *a, const ap_int *b, double *nearest) {
    uint64_t a_bits = 0, b_bits = 0;
    ap_int_bit_length(a, &a_bits), ap_int_bit_length(b, &b_bits);
    if (a_bits == 0 || b_bits == 0 || a_bits > 900 || b_bits > 900) return false;
    const int shift = 62 + (int)b_bits - (int)a_bits;
    ap_int *q = ap_int_recycled(), *r = ap_int_recycled(), *shifted = ap_int_recycled();
    int64_t scaled = 0;
    const bool is_found = ap_int_shl(shifted, shift < 0 ? b : a, (uint64_t)abs(shift)) == AP_OK &&
                          ap_int_div_rem(q, r, shift < 0 ? a : shifted, shift < 0 ? shifted : b, AP_ROUND_FLOOR) == AP_OK &&
                          ap_int_to_i64(q, &scaled) == AP_OK;
    *nearest = ldexp((double)(scaled | (sign_of(r) != 0)), -shift);
    ap_int_free(q), ap_int_free(r), ap_int_free(shifted);
    return is_found;
}

static PyObject *true_divide(PyObject *a, PyObject *b) {
    State *state = state_of_either(a, b);
    if (!is_whole(state, a) || !is_whole(state, b)) return mixed_operation(state, "truediv", a, b);
    BEGIN(call, state);
    const ap_int *x = int_argument(&call, a), *y = int_argument(&call, b);
    const int64_t most = (int64_t)1 << 53;
    int64_t top = 0, bottom = 0;
    double quotient = 0;
    const bool are_doubles = ap_int_to_i64(x, &top) == AP_OK && ap_int_to_i64(y, &bottom) == AP_OK && bottom != 0 &&
                             -most <= top && top <= most && -most <= bottom && bottom <= most;
    const bool is_found = are_doubles || find_quotient(x, y, &quotient);
    if (!succeeded(&call)) return NULL;
    if (!is_found) return mixed_operation(state, "truediv", a, b);
    return PyFloat_FromDouble(are_doubles ? (double)top / (double)bottom : quotient);
}

static PyObject *divide(PyObject *a, PyObject *b) {
    State *state = state_of_either(a, b);
    if (!is_whole(state, a) || !is_whole(state, b)) return mixed_operation(state, "divmod", a, b);
    BEGIN(call, state);
    const ap_int *x = int_argument(&call, a), *y = int_argument(&call, b);
    ap_int *q = int_result(&call), *r = int_result(&call);
    RUN(&call, ap_int_div_rem(q, r, x, y, AP_ROUND_FLOOR));
    return finish(&call);
}

/* A count that is not negative. One beyond 64 bits gives the same result or refusal as the
 * largest of its parity. */
static uint64_t clamped(const ap_int *count) {
    uint64_t value = 0;
    if (ap_int_to_u64(count, &value) == AP_OK) return value;
    ap_int_bits(count, 0, &value);
    return UINT64_MAX - 1 + value % 2;
}

static PyObject *shift(bool is_left, PyObject *a, PyObject *b) {
    State *state = state_of_either(a, b);
    if (!is_whole(state, a) || !is_whole(state, b)) Py_RETURN_NOTIMPLEMENTED;
    BEGIN(call, state);
    const ap_int *x = int_argument(&call, a), *y = int_argument(&call, b);
    if (sign_of(y) < 0) fail(&call, PyExc_ValueError, "negative shift count");
    const uint64_t count = call.has_failed ? 0 : clamped(y);
    if (is_left) call.bytes += count / 8;
    ap_int *r = int_result(&call);
    RUN(&call, is_left ? ap_int_shl(r, x, count) : ap_int_shr(r, x, count));
    return finish(&call);
}

static PyObject *shift_left(PyObject *a, PyObject *b) { return shift(true, a, b); }
static PyObject *shift_right(PyObject *a, PyObject *b) { return shift(false, a, b); }

/* Python gives it the sign of the modulus. */
static ap_status signed_mod_pow(ap_int *r, const ap_int *x, const ap_int *e, const ap_int *m) {
    const ap_status status = ap_int_mod_pow(r, x, e, m);
    return status == AP_OK && sign_of(m) < 0 && sign_of(r) != 0 ? ap_int_add(r, r, m) : status;
}

static PyObject *modular_power(PyObject *a, PyObject *b, PyObject *c) {
    State *state = state_of_type(Py_TYPE(c));
    if (state == NULL) state = state_of_either(a, b);
    if (!is_whole(state, a) || !is_whole(state, b) || !is_whole(state, c)) Py_RETURN_NOTIMPLEMENTED;
    BEGIN(call, state);
    const ap_int *x = int_argument(&call, a), *e = int_argument(&call, b), *m = int_argument(&call, c);
    if (!call.has_failed && sign_of(m) == 0) fail(&call, PyExc_ValueError, "the modulus must not be 0");
    expect(&call, 48 * call.bytes);
    ap_int *r = int_result(&call);
    RUN(&call, signed_mod_pow(r, x, e, m));
    return finish(&call);
}

static PyObject *power(PyObject *a, PyObject *b, PyObject *modulus) {
    if (modulus != Py_None) return modular_power(a, b, modulus);
    State *state = state_of_either(a, b);
    if (!is_whole(state, a) || !is_whole(state, b)) return mixed_operation(state, "pow", a, b);
    BEGIN(call, state);
    const ap_int *x = int_argument(&call, a), *e = int_argument(&call, b);
    if (call.has_failed || sign_of(e) < 0) return succeeded(&call) ? mixed_operation(state, "pow", a, b) : NULL;
    uint64_t bits = 0;
    ap_int_bit_length(x, &bits);
    const uint64_t exponent = clamped(e);
    expect(&call, exponent < 1 << 20 ? bits * exponent / 8 : UNLOCKED_BYTES);
    ap_int *r = int_result(&call);
    RUN(&call, ap_int_pow(r, x, exponent));
    return finish(&call);
}

static PyObject *compare(PyObject *self, PyObject *other, int relation) {
    State *state = state_of(self);
    if (!is_whole(state, other)) return mixed_comparison(state, self, other, relation);
    BEGIN(call, state);
    int32_t order = 0;
    ap_int_cmp(integer_of(self), int_argument(&call, other), &order);
    if (!succeeded(&call)) return NULL;
    Py_RETURN_RICHCOMPARE(order, 0, relation);
}

/* As for int: the remainder by a Mersenne prime, with the number's sign. */
static Py_hash_t hash(PyObject *self) {
    const int64_t modulus = ((int64_t)1 << (sizeof(Py_hash_t) == 8 ? 61 : 31)) - 1;
    int64_t rest = 0;
    const ap_status status = ap_int_div_i64(NULL, &rest, integer_of(self), modulus);
    if (status != AP_OK) return raise_status(status), -1;
    return rest == -1 ? -2 : (Py_hash_t)rest;
}

static int is_nonzero(PyObject *self) { return sign_of(integer_of(self)) != 0; }

/* What only int reads, such as the digits of other scripts, is left to it. */
static PyObject *from_text(State *state, PyObject *text, PyObject *base, PyObject *flags) {
    PyObject *value = parsed(state, &state->ints, text, base, flags);
    if (value != NULL || (flags != NULL && flags != Py_None) || !PyErr_ExceptionMatches(PyExc_ValueError)) return value;
    PyObject *kind, *error, *trace;
    PyErr_Fetch(&kind, &error, &trace);
    PyObject *read = PyObject_CallFunctionObjArgs((PyObject *)&PyLong_Type, text, base, NULL);
    if (read == NULL) return PyErr_Restore(kind, error, trace), NULL;
    Py_XDECREF(kind), Py_XDECREF(error), Py_XDECREF(trace);
    value = int_from_long(state, read);
    Py_DECREF(read);
    return value;
}

/* Toward zero, as int does. */
static PyObject *from_number(State *state, PyObject *value) {
    if (PyLong_CheckExact(value)) return int_from_long(state, value);
    if (is_int(state, value)) return number_plain(value);
    if (is_fixed(state, value) || is_float(state, value)) return decimal_rounded_to_int(value, NULL, AP_ROUND_DOWN);
    PyObject *whole = PyNumber_Long(value), *result = whole ? int_from_long(state, whole) : NULL;
    Py_XDECREF(whole);
    return result;
}

static PyObject *make(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    static char *names[] = {"value", "base", "flags", NULL};
    PyObject *value = Py_False, *base = NULL, *flags = NULL;
    if (keywords == NULL && PyTuple_Size(args) == 1) value = PyTuple_GetItem(args, 0);
    else if (!PyArg_ParseTupleAndKeywords(args, keywords, "|OO$O:Int", names, &value, &base, &flags)) return NULL;
    State *state = state_of_type(type);
    if (is_text(value)) return number_as_subclass(type, from_text(state, value, base, flags));
    if (base || flags) return PyErr_Format(PyExc_TypeError, "a base and flags are only for text");
    return number_as_subclass(type, from_number(state, value));
}

static PyType_Slot slots[] = {
    {Py_tp_doc, "Int(value=0, base=10, *, flags=None)\n--\n\n"
                "An immutable integer, from whatever int takes. It does whatever int does."},
    {Py_tp_new, make},
    {Py_tp_dealloc, int_dealloc},
    {Py_tp_methods, int_methods},
    {Py_tp_getset, int_properties},
    {Py_tp_str, number_str},
    {Py_tp_repr, number_repr},
    {Py_tp_hash, hash},
    {Py_tp_richcompare, compare},
    {Py_nb_bool, is_nonzero},
    {Py_nb_int, int_to_long},
    {Py_nb_index, int_to_long},
    {Py_nb_float, int_to_float},
    {Py_nb_negative, negative},
    {Py_nb_positive, number_plain},
    {Py_nb_absolute, absolute},
    {Py_nb_invert, invert},
    {Py_nb_add, add},
    {Py_nb_subtract, subtract},
    {Py_nb_multiply, multiply},
    {Py_nb_true_divide, true_divide},
    {Py_nb_floor_divide, floor_divide},
    {Py_nb_remainder, modulo},
    {Py_nb_divmod, divide},
    {Py_nb_power, power},
    {Py_nb_and, bit_and},
    {Py_nb_or, bit_or},
    {Py_nb_xor, bit_xor},
    {Py_nb_lshift, shift_left},
    {Py_nb_rshift, shift_right},
    {0, NULL},
};

PyType_Spec int_spec = {
    .name = "apnum.Int",
    .basicsize = sizeof(Number),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = slots,
};
