#include "decimals.h"

#include "arguments.h"
#include "convert.h"
#include "tower.h"

PyObject *decimal_compare(PyObject *self, PyObject *other, int relation) {
    State *state = state_of(self);
    const bool is_native = Py_TYPE(other) == Py_TYPE(self) || (is_decimal(state, other) ? fixed_for_decimal(state, other) != NULL
                           : is_whole(state, other) || is_fixed(state, other) || is_float(state, other));
    if (!is_native) return mixed_comparison(state, self, other, relation);
    BEGIN(call, state);
    const ap_fixed *x = fixed_argument(&call, self), *y = fixed_argument(&call, other);
    int32_t order = 0;
    RUN(&call, ap_fixed_cmp(x, y, &order));
    if (!succeeded(&call)) return NULL;
    Py_RETURN_RICHCOMPARE(order, 0, relation);
}

enum { HASH_BITS = sizeof(Py_hash_t) == 8 ? 61 : 31 };
static const uint64_t HASH_PRIME = ((uint64_t)1 << HASH_BITS) - 1;

static uint64_t product_modulo_prime(uint64_t a, uint64_t b) {
    if (HASH_BITS == 31) return a * b % HASH_PRIME;
    /* In halves, where 2^61 is 1 and so 2^64 is 8. */
    const uint64_t a_low = a & UINT32_MAX, b_low = b & UINT32_MAX, a_high = a >> 32, b_high = b >> 32;
    const uint64_t middle = a_high * b_low + a_low * b_high, low = a_low * b_low;
    return (8 * a_high * b_high + (middle >> 29) + ((middle << 32) & HASH_PRIME) + (low >> 61) + (low & HASH_PRIME)) % HASH_PRIME;
}

/* The coefficient modulo the prime, without forming its zeros. */
static ap_status coefficient_residue(ap_fixed *room, const ap_fixed *x, int64_t scale, int64_t *residue) {
    ap_view prime;
    ap_status status = ap_fixed_shift10(room, x, scale);
    if (status == AP_OK) status = ap_fixed_rem(room, room, ap_fixed_view(&prime, 0, HASH_PRIME, 0));
    return status == AP_OK ? ap_fixed_to_i64(room, residue, 0, AP_ROUND_DOWN) : status;
}

/* Python hashes every rational as its value modulo a prime. */
Py_hash_t decimal_hash(PyObject *self) {
    Py_hash_t *kept = &((Number *)self)->hash;
    if (*kept != -1) return *kept;
    BEGIN(call, state_of(self));
    const ap_fixed *x = fixed_operand(&call, self);
    int64_t scale = 0, residue = 0;
    ap_fixed_scale(x, &scale);
    ap_fixed *room = ap_fixed_recycled();
    RUN(&call, room ? coefficient_residue(room, x, scale, &residue) : AP_ERR_OUT_OF_MEMORY);
    ap_fixed_free(room);
    if (!succeeded(&call)) return -1;
    uint64_t size = (uint64_t)(residue < 0 ? -residue : residue);
    for (uint64_t tenth = HASH_BITS == 61 ? 2075258708292324556 : 1503238553; scale > 0; scale /= 2) {
        if (scale % 2 == 1) size = product_modulo_prime(size, tenth);
        tenth = product_modulo_prime(tenth, tenth);
    }
    const Py_hash_t hash = residue < 0 ? -(Py_hash_t)size : (Py_hash_t)size;
    return *kept = hash == -1 ? -2 : hash;
}

int decimal_is_nonzero(PyObject *self) { return fixed_sign(fixed_of(self)) != 0; }

PyObject *decimal_sign(PyObject *self, void *Py_UNUSED(unused)) { return PyLong_FromLong(fixed_sign(fixed_of(self))); }

PyObject *decimal_exponent(PyObject *self, PyObject *Py_UNUSED(unused)) {
    BEGIN(call, state_of(self));
    const ap_fixed *x = fixed_operand(&call, self);
    int64_t exponent = 0;
    RUN(&call, ap_fixed_exponent(x, &exponent));
    return succeeded(&call) ? PyLong_FromLongLong(exponent) : NULL;
}

PyObject *decimal_rounded_to_int(PyObject *self, PyObject *mode, ap_rounding otherwise) {
    BEGIN(call, state_of(self));
    const ap_fixed *x = fixed_argument(&call, self);
    const ap_rounding rounding = rounding_argument(&call, mode, otherwise);
    ap_int *r = int_result(&call);
    RUN(&call, ap_fixed_to_int(r, x, rounding));
    return finish(&call);
}

PyObject *decimal_rounded_to_long(PyObject *self, ap_rounding rounding) {
    PyObject *whole = decimal_rounded_to_int(self, NULL, rounding), *value = whole ? int_to_long(whole) : NULL;
    Py_XDECREF(whole);
    return value;
}

PyObject *decimal_to_long(PyObject *self) { return decimal_rounded_to_long(self, AP_ROUND_DOWN); }
PyObject *decimal_floor(PyObject *self, PyObject *Py_UNUSED(unused)) { return decimal_rounded_to_long(self, AP_ROUND_FLOOR); }
PyObject *decimal_ceil(PyObject *self, PyObject *Py_UNUSED(unused)) { return decimal_rounded_to_long(self, AP_ROUND_CEILING); }
PyObject *decimal_trunc(PyObject *self, PyObject *Py_UNUSED(unused)) { return decimal_to_long(self); }
