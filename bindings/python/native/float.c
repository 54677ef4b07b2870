/* The type Float and its operators, which round to significant digits. */
#include "floats.h"

#include "arguments.h"
#include "convert.h"
#include "decimals.h"
#include "protocols.h"
#include "text.h"
#include "tower.h"
#include "types.h"

typedef ap_status (*Binary)(ap_fixed *, const ap_fixed *, const ap_fixed *, int64_t, ap_rounding);

static bool is_native(State *state, PyObject *x) { return is_float(state, x) || is_whole(state, x) || is_fixed(state, x); }

/* A Fixed, or NotImplemented. */
static PyObject *as_real(State *state, PyObject *x, int64_t digits) {
    PyObject *function = from_tower(state, "as_real");
    PyObject *real = function ? PyObject_CallFunction(function, "OL", x, (long long)digits) : NULL;
    Py_XDECREF(function);
    return real;
}

const ap_fixed *real_argument(Call *call, PyObject *argument, int64_t digits) {
    if (call->has_failed) return NULL;
    if (is_native(call->state, argument)) return fixed_argument(call, argument);
    PyObject *real = hold(call, as_real(call->state, argument, digits));
    if (real == Py_NotImplemented) fail(call, PyExc_TypeError, "expected one of the real numbers of apnum, Python or numpy");
    return fixed_argument(call, real);
}

int64_t digits_argument(Call *call, PyObject *argument, int64_t otherwise) {
    if (argument == NULL || argument == Py_None) return otherwise;
    const int64_t digits = i64_argument(call, argument);
    if (digits < 1 || digits > 10000000000) fail(call, PyExc_ValueError, "the count of digits must be from 1 to 10**10");
    return digits;
}

ap_fixed *float_result(Call *call, int64_t digits) {
    Number *result = add_result(call, &call->state->floats);
    if (result == NULL) return NULL;
    call->bytes += (uint64_t)digits / 2;
    result->digits = digits;
    return result->fixed;
}

/* The four operations take no longer for a far exponent. */
static inline const ap_fixed *operand(Call *call, PyObject *x, bool is_basic) {
    return is_basic && is_float(call->state, x) ? fixed_of(x) : fixed_argument(call, x);
}

static inline PyObject *binary(Binary operation, bool is_basic, PyObject *a, PyObject *b) {
    State *state = state_of_either(a, b);
    const int64_t digits = most_digits(state, digits_of(state, a), b);
    BEGIN(call, state);
    if (!is_native(state, a)) a = hold(&call, as_real(state, a, digits));
    else if (!is_native(state, b)) b = hold(&call, as_real(state, b, digits));
    if (a == Py_NotImplemented || b == Py_NotImplemented) return succeeded(&call), Py_NewRef(Py_NotImplemented);
    if (call.has_failed) return finish(&call);
    const ap_fixed *x = operand(&call, a, is_basic), *y = operand(&call, b, is_basic);
    if (!is_basic) expect(&call, 0);
    ap_fixed *r = float_result(&call, digits);
    RUN(&call, operation(r, x, y, TO_DIGITS(digits)));
    return finish(&call);
}

/* A quotient with more digits than the result is rounded down. Any other is cut to a whole number. */
static ap_status floor_quotient(ap_fixed *r, const ap_fixed *a, const ap_fixed *b, int64_t digits, ap_rounding mode) {
    ap_status status = ap_fixed_div(r, a, b, digits, AP_ROUND_FLOOR);
    if (status == AP_OK) status = ap_fixed_round(r, r, 0, AP_ROUND_FLOOR);
    return status == AP_OK ? ap_fixed_round(r, r, digits, mode) : status;
}

static ap_status rounded_remainder(ap_fixed *r, const ap_fixed *a, const ap_fixed *b, int64_t digits, ap_rounding mode) {
    const ap_status status = ap_fixed_rem(r, a, b);
    if (status != AP_OK) return status;
    return fixed_sign(r) == -fixed_sign(b) ? ap_fixed_add_rounded(r, r, b, digits, mode) : ap_fixed_round(r, r, digits, mode);
}

static PyObject *add(PyObject *a, PyObject *b) { return binary(ap_fixed_add_rounded, true, a, b); }
static PyObject *subtract(PyObject *a, PyObject *b) { return binary(ap_fixed_sub_rounded, true, a, b); }
static PyObject *multiply(PyObject *a, PyObject *b) { return binary(ap_fixed_mul, true, a, b); }
static PyObject *true_divide(PyObject *a, PyObject *b) { return binary(ap_fixed_div, true, a, b); }
static PyObject *floor_divide(PyObject *a, PyObject *b) { return binary(floor_quotient, true, a, b); }
static PyObject *modulo(PyObject *a, PyObject *b) { return binary(rounded_remainder, false, a, b); }

static PyObject *power(PyObject *a, PyObject *b, PyObject *modulus) {
    if (modulus != Py_None) Py_RETURN_NOTIMPLEMENTED;
    return binary(ap_fixed_pow, false, a, b);
}

static PyObject *divide(PyObject *a, PyObject *b) {
    PyObject *quotient = floor_divide(a, b);
    return quotient && quotient != Py_NotImplemented ? Py_BuildValue("NN", quotient, modulo(a, b)) : quotient;
}

static PyObject *with_sign(ap_status (*operation)(ap_fixed *, const ap_fixed *), PyObject *self) {
    BEGIN(call, state_of(self));
    ap_fixed *r = float_result(&call, digits_of(call.state, self));
    RUN(&call, operation(r, fixed_of(self)));
    return finish(&call);
}

static PyObject *negative(PyObject *self) { return with_sign(ap_fixed_neg, self); }
static PyObject *absolute(PyObject *self) { return with_sign(ap_fixed_abs, self); }

static PyObject *to_str(PyObject *self) { return number_to_text(self, 10, AP_FORMAT_GENERAL | AP_FORMAT_TRIM); }

static PyObject *to_repr(PyObject *self) {
    const long long digits = digits_of(state_of(self), self);
    PyObject *text = to_str(self);
    if (text == NULL) return NULL;
    PyObject *repr = PyUnicode_FromFormat(digits == DEFAULT_DIGITS ? "Float('%U')" : "Float('%U', %lld)", text, digits);
    Py_DECREF(text);
    return repr;
}

static PyObject *make(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    static char *names[] = {"value", "digits", "flags", NULL};
    PyObject *value = Py_False, *count = NULL, *flags = Py_None;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "|OO$O:Float", names, &value, &count, &flags)) return NULL;
    State *state = state_of_type(type);
    BEGIN(call, state);
    const int64_t digits = digits_argument(&call, count, is_float(state, value) ? digits_of(state, value) : DEFAULT_DIGITS);
    if (!is_text(value) && flags != Py_None) fail(&call, PyExc_TypeError, "flags are only for text");
    if (is_text(value) && !call.has_failed) {
        PyObject *exact = parsed(state, &state->fixeds, value, NULL, flags);
        if (exact == NULL && PyErr_ExceptionMatches(PyExc_OverflowError)) {
            PyErr_Clear();
            PyObject *rest = PyTuple_Pack(2, value, flags);
            exact = rest ? call_tower_method("with_far_exponent", (PyObject *)type, rest, NULL) : NULL;
            Py_XDECREF(rest);
        }
        value = hold(&call, exact);
    }
    const ap_fixed *x = real_argument(&call, value, digits);
    ap_fixed *r = float_result(&call, digits);
    RUN(&call, ap_fixed_round(r, x, TO_DIGITS(digits)));
    return finish(&call);
}

static PyType_Slot slots[] = {
    {Py_tp_doc, "Float(value=0, digits=34, *, flags=None)\n--\n\n"
                "An immutable decimal floating-point number, from text or any real number.\n\n"
                "Each operation is rounded once, with ties to even, to the most digits of any operand."},
    {Py_tp_new, make},
    {Py_tp_dealloc, float_dealloc},
    {Py_tp_methods, float_methods},
    {Py_tp_getset, float_properties},
    {Py_tp_str, to_str},
    {Py_tp_repr, to_repr},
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

PyType_Spec float_spec = {
    .name = "apnum.Float",
    .basicsize = sizeof(Number),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = slots,
};
