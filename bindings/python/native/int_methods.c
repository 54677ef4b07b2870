/* The methods and properties of Int. */
#include "arguments.h"
#include "convert.h"
#include "format.h"
#include "libraries.h"
#include "protocols.h"
#include "text.h"
#include "tower.h"
#include "types.h"

static PyObject *with_int(ap_status (*operation)(ap_int *, const ap_int *, const ap_int *), PyObject *self,
                          PyObject *other) {
    BEGIN(call, state_of(self));
    const ap_int *x = int_argument(&call, self), *y = int_argument(&call, other);
    ap_int *r = int_result(&call);
    RUN(&call, operation(r, x, y));
    return finish(&call);
}

static PyObject *gcd(PyObject *self, PyObject *other) { return with_int(ap_int_gcd, self, other); }
static PyObject *lcm(PyObject *self, PyObject *other) { return with_int(ap_int_lcm, self, other); }
static PyObject *mod(PyObject *self, PyObject *other) { return with_int(ap_int_mod, self, other); }
static PyObject *mod_inverse(PyObject *self, PyObject *other) { return with_int(ap_int_mod_inverse, self, other); }

static PyObject *gcd_ext(PyObject *self, PyObject *other) {
    BEGIN(call, state_of(self));
    const ap_int *x = int_argument(&call, self), *y = int_argument(&call, other);
    ap_int *g = int_result(&call), *s = int_result(&call), *t = int_result(&call);
    RUN(&call, ap_int_gcd_ext(g, s, t, x, y));
    return finish(&call);
}

static PyObject *div_rem(PyObject *self, PyObject *args, PyObject *keywords) {
    static char *names[] = {"divisor", "rounding", NULL};
    PyObject *divisor, *mode = NULL;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "O|O:div_rem", names, &divisor, &mode)) return NULL;
    BEGIN(call, state_of(self));
    const ap_int *x = int_argument(&call, self), *y = int_argument(&call, divisor);
    const ap_rounding rounding = rounding_argument(&call, mode, AP_ROUND_DOWN);
    ap_int *q = int_result(&call), *r = int_result(&call);
    RUN(&call, ap_int_div_rem(q, r, x, y, rounding));
    return finish(&call);
}

static PyObject *jacobi(PyObject *self, PyObject *other) {
    BEGIN(call, state_of(self));
    const ap_int *x = int_argument(&call, self), *m = int_argument(&call, other);
    int32_t symbol = 0;
    RUN(&call, ap_int_jacobi(x, m, &symbol));
    return succeeded(&call) ? PyLong_FromLong(symbol) : NULL;
}

static PyObject *square_root(PyObject *self, PyObject *Py_UNUSED(unused)) {
    BEGIN(call, state_of(self));
    const ap_int *x = int_argument(&call, self);
    ap_int *r = int_result(&call);
    RUN(&call, ap_int_sqrt(r, x));
    return finish(&call);
}

static PyObject *root(PyObject *self, PyObject *degree) {
    BEGIN(call, state_of(self));
    const ap_int *x = int_argument(&call, self);
    const uint64_t n = u64_argument(&call, degree);
    ap_int *r = int_result(&call);
    RUN(&call, ap_int_root(r, x, n));
    return finish(&call);
}

/* `effort` says how much longer than a product the work may take. */
static PyObject *passes(ap_status (*test)(const ap_int *, int32_t *), uint64_t effort, PyObject *self) {
    BEGIN(call, state_of(self));
    const ap_int *x = int_argument(&call, self);
    int32_t answer = 0;
    expect(&call, effort * call.bytes);
    RUN(&call, test(x, &answer));
    return succeeded(&call) ? PyBool_FromLong(answer) : NULL;
}

static PyObject *is_square(PyObject *self, PyObject *Py_UNUSED(unused)) { return passes(ap_int_is_square, 0, self); }
static PyObject *is_perfect_power(PyObject *self, PyObject *Py_UNUSED(unused)) { return passes(ap_int_is_perfect_power, 4, self); }

static PyObject *is_probable_prime(PyObject *self, PyObject *Py_UNUSED(unused)) {
    return passes(ap_int_is_probable_prime, 128, self);
}

static PyObject *adjacent_prime(ap_status (*find)(ap_int *, const ap_int *), PyObject *self) {
    BEGIN(call, state_of(self));
    const ap_int *x = int_argument(&call, self);
    expect(&call, 256 * call.bytes);
    ap_int *r = int_result(&call);
    RUN(&call, find(r, x));
    return finish(&call);
}

static PyObject *next_prime(PyObject *self, PyObject *Py_UNUSED(unused)) { return adjacent_prime(ap_int_next_prime, self); }
static PyObject *previous_prime(PyObject *self, PyObject *Py_UNUSED(unused)) { return adjacent_prime(ap_int_previous_prime, self); }

static PyObject *remove_factor(PyObject *self, PyObject *other) {
    BEGIN(call, state_of(self));
    const ap_int *x = int_argument(&call, self), *factor = int_argument(&call, other);
    uint64_t count = 0;
    ap_int *r = int_result(&call);
    RUN(&call, ap_int_remove_factor(r, &count, x, factor));
    return Py_BuildValue("NK", finish(&call), (unsigned long long)count);
}

static PyObject *counted(ap_status (*count)(const ap_int *, uint64_t *), PyObject *self) {
    BEGIN(call, state_of(self));
    const ap_int *x = int_argument(&call, self);
    uint64_t value = 0;
    RUN(&call, count(x, &value));
    return succeeded(&call) ? PyLong_FromUnsignedLongLong(value) : NULL;
}

static PyObject *digits(PyObject *self, PyObject *Py_UNUSED(unused)) { return counted(ap_int_digits, self); }
static PyObject *bit_count(PyObject *self, PyObject *Py_UNUSED(unused)) { return counted(ap_int_count_ones, self); }

static PyObject *trailing_zeros(PyObject *self, PyObject *Py_UNUSED(unused)) {
    return counted(ap_int_trailing_zeros, self);
}

static PyObject *bit_length(PyObject *self, PyObject *Py_UNUSED(unused)) {
    uint64_t length = 0;
    ap_int_bit_length(integer_of(self), &length);
    return PyLong_FromUnsignedLongLong(length);
}

static PyObject *bits(PyObject *self, PyObject *offset) {
    BEGIN(call, state_of(self));
    uint64_t word = 0;
    ap_int_bits(integer_of(self), u64_argument(&call, offset), &word);
    return succeeded(&call) ? PyLong_FromUnsignedLongLong(word) : NULL;
}

static PyObject *test_bit(PyObject *self, PyObject *index) {
    BEGIN(call, state_of(self));
    int32_t bit = 0;
    ap_int_test_bit(integer_of(self), u64_argument(&call, index), &bit);
    return succeeded(&call) ? PyBool_FromLong(bit) : NULL;
}

static PyObject *set_bit(PyObject *self, PyObject *args, PyObject *keywords) {
    static char *names[] = {"index", "value", NULL};
    PyObject *place, *value = Py_True;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "O|O:set_bit", names, &place, &value)) return NULL;
    BEGIN(call, state_of(self));
    const ap_int *x = int_argument(&call, self);
    const uint64_t index = u64_argument(&call, place), bit = u64_argument(&call, value);
    if (bit > 1) fail(&call, PyExc_ValueError, "a bit is 0 or 1");
    call.bytes += index / 8;
    ap_int *r = int_result(&call);
    RUN(&call, ap_int_set_bit(r, x, index, (int32_t)bit));
    return finish(&call);
}

static PyObject *to_str(PyObject *self, PyObject *args, PyObject *keywords) {
    static char *names[] = {"base", "flags", NULL};
    PyObject *base_given = NULL, *flags_given = NULL;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "|O$O:to_str", names, &base_given, &flags_given)) return NULL;
    BEGIN(call, state_of(self));
    const uint32_t base = base_argument(&call, base_given), flags = format_flags_argument(&call, flags_given);
    return succeeded(&call) ? number_to_text(self, base, flags) : NULL;
}

static PyObject *sequence(ap_status (*term)(ap_int *, uint64_t), PyObject *type, PyObject *index) {
    BEGIN(call, state_of_type((PyTypeObject *)type));
    const uint64_t n = u64_argument(&call, index);
    expect(&call, n / 4);
    ap_int *r = int_result(&call);
    RUN(&call, term(r, n));
    return finish(&call);
}

static PyObject *factorial(PyObject *type, PyObject *n) { return sequence(ap_int_factorial, type, n); }
static PyObject *fibonacci(PyObject *type, PyObject *n) { return sequence(ap_int_fibonacci, type, n); }
static PyObject *primorial(PyObject *type, PyObject *n) { return sequence(ap_int_primorial, type, n); }
static PyObject *lucas(PyObject *type, PyObject *n) { return sequence(ap_int_lucas, type, n); }

static PyObject *multifactorial(PyObject *type, PyObject *args) {
    PyObject *first, *stride;
    if (!PyArg_ParseTuple(args, "OO:multifactorial", &first, &stride)) return NULL;
    BEGIN(call, state_of_type((PyTypeObject *)type));
    const uint64_t n = u64_argument(&call, first), step = u64_argument(&call, stride);
    expect(&call, n / 4);
    ap_int *r = int_result(&call);
    RUN(&call, ap_int_multifactorial(r, n, step));
    return finish(&call);
}

static PyObject *binomial(PyObject *type, PyObject *args) {
    PyObject *all, *chosen;
    if (!PyArg_ParseTuple(args, "OO:binomial", &all, &chosen)) return NULL;
    BEGIN(call, state_of_type((PyTypeObject *)type));
    const ap_int *n = int_argument(&call, all);
    const uint64_t k = u64_argument(&call, chosen);
    expect(&call, k / 4);
    ap_int *r = int_result(&call);
    RUN(&call, ap_int_binomial_of(r, n, k));
    return finish(&call);
}

static PyObject *from_float(PyObject *type, PyObject *value) {
    BEGIN(call, state_of_type((PyTypeObject *)type));
    const double x = float_argument(&call, value);
    ap_int *r = int_result(&call);
    RUN(&call, ap_int_set_f64(r, x));
    return number_as_subclass((PyTypeObject *)type, finish(&call));
}

static PyObject *always_true(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(unused)) { Py_RETURN_TRUE; }

static PyObject *to_long(PyObject *self, PyObject *Py_UNUSED(unused)) { return int_to_long(self); }

TOWER_METHOD(as_integer_ratio)
TOWER_METHOD(from_bytes)
TOWER_METHOD(round_int)
TOWER_METHOD(to_bytes)

PyMethodDef int_methods[] = {
    {"gcd", gcd, METH_O, "The greatest common divisor, which is never negative."},
    {"lcm", lcm, METH_O, "The least common multiple, which is never negative."},
    {"gcd_ext", gcd_ext, METH_O, "(g, s, t), where g is the gcd and s * self + t * other == g."},
    {"mod", mod, METH_O, "The remainder from 0 up, whatever the signs."},
    {"mod_inverse", mod_inverse, METH_O, "The inverse modulo m, from 0 up, or ValueError if there is none."},
    {"div_rem", WITH_KEYWORDS(div_rem), "The quotient, toward zero unless a rounding is given, and what it leaves."},
    {"jacobi", jacobi, METH_O, "The Jacobi symbol over m, with Kronecker's extension to any m."},
    /* numpy would take a method named sqrt for the real square root. */
    {"isqrt", square_root, METH_NOARGS, "The square root, toward zero."},
    {"root", root, METH_O, "The root of the given degree, toward zero."},
    {"is_probable_prime", is_probable_prime, METH_NOARGS, "Whether it passes the Baillie-PSW test."},
    {"next_prime", next_prime, METH_NOARGS, "The least probable prime above it."},
    {"previous_prime", previous_prime, METH_NOARGS, "The greatest probable prime below it."},
    {"is_square", is_square, METH_NOARGS, "Whether it is the square of an integer."},
    {"is_perfect_power", is_perfect_power, METH_NOARGS, "Whether it is an integer to a power of 2 or more."},
    {"remove_factor", remove_factor, METH_O, "Itself divided by the factor as often as that is exact, and how often."},
    {"digits", digits, METH_NOARGS, "The count of decimal digits; 1 for zero."},
    {"bit_length", bit_length, METH_NOARGS, "The count of bits in its absolute value."},
    {"bit_count", bit_count, METH_NOARGS, "The count of ones in its absolute value."},
    {"trailing_zeros", trailing_zeros, METH_NOARGS, "How many times 2 divides it; 0 for zero."},
    {"bits", bits, METH_O, "The 64 bits of its absolute value from the given one up."},
    {"test_bit", test_bit, METH_O, "The given bit of its two's complement."},
    {"set_bit", WITH_KEYWORDS(set_bit), "A copy with the given bit of its two's complement set, or cleared."},
    {"to_str", WITH_KEYWORDS(to_str), "Its text in a base from 2 to 36, with Format flags."},
    {"factorial", factorial, METH_O | METH_CLASS, "n!"},
    {"fibonacci", fibonacci, METH_O | METH_CLASS, "Fibonacci number n, counting from 0, 1, 1, 2."},
    {"lucas", lucas, METH_O | METH_CLASS, "Lucas number n, counting from 2, 1, 3, 4."},
    {"primorial", primorial, METH_O | METH_CLASS, "The product of the primes up to n."},
    {"multifactorial", multifactorial, METH_VARARGS | METH_CLASS, "n * (n - step) * ..., while the factors are positive."},
    {"binomial", binomial, METH_VARARGS | METH_CLASS, "The number of ways to choose k of n."},
    {"from_float", from_float, METH_O | METH_CLASS, "A float, toward zero."},
    {"from_bytes", WITH_KEYWORDS(tower_from_bytes) | METH_CLASS, "As int.from_bytes."},
    {"to_bytes", WITH_KEYWORDS(tower_to_bytes), "As int.to_bytes."},
    {"as_integer_ratio", WITH_KEYWORDS(tower_as_integer_ratio), "(int(self), 1)"},
    {"is_integer", always_true, METH_NOARGS, "True."},
    {"__floor__", to_long, METH_NOARGS, NULL},
    {"__ceil__", to_long, METH_NOARGS, NULL},
    {"__trunc__", to_long, METH_NOARGS, NULL},
    {"__round__", WITH_KEYWORDS(tower_round_int), NULL},
    {"__format__", number_format, METH_O, NULL},
    PROTOCOL_METHODS
    LIBRARY_METHODS
    {NULL, NULL, 0, NULL},
};

static PyObject *sign(PyObject *self, void *Py_UNUSED(unused)) { return PyLong_FromLong(sign_of(integer_of(self))); }

PyGetSetDef int_properties[] = {
    {"sign", sign, NULL, "-1, 0 or 1.", NULL},
    {"numerator", tower_property, NULL, "Its value as an int.", "numerator"},
    {"denominator", tower_property, NULL, "1.", "denominator"},
    {"real", tower_property, NULL, "Itself.", "real"},
    {"imag", tower_property, NULL, "0.", "imag"},
    LIBRARY_PROPERTIES
    {NULL, NULL, NULL, NULL, NULL},
};
