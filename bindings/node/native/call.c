#include "call.h"

#include <stdlib.h>

// The limits of V8 on a BigInt and on a string.
enum { MOST_BITS = 1 << 30, MOST_CHARACTERS = (1 << 29) - 24 };

bool check(Call *call, ap_status status) {
    if (call->status == AP_OK) call->status = status;
    return call->status == AP_OK;
}

// Node-API also fails when an exception is pending or the thread is ending. Then this status is never seen.
static bool check_node(Call *call, napi_status status) {
    return check(call, status == napi_ok ? AP_OK : AP_ERR_INVALID_ARGUMENT);
}

// Cancels the work of a worker that is told to end, for which Node.js would otherwise wait. Node-API
// has no query for that, but from then on it refuses even a comparison.
static int32_t is_ending(double fraction, void *user) {
    (void)fraction;
    Call *call = user;
    bool is_same;
    return napi_strict_equals(call->env, call->addon, call->addon, &is_same) != napi_ok;
}

// The addon's `fail` is JavaScript, so the error is of the caller's realm.
static void throw_failure(Call *call) {
    napi_value fail, details[] = {from_double(call, call->status), from_double(call, (double)call->error_offset)};
    if (napi_get_named_property(call->env, call->addon, "fail", &fail) == napi_ok) {
        napi_call_function(call->env, call->addon, fail, 2, details, NULL);
    }
}

napi_value run(napi_env env, napi_callback_info info) {
    // Not zeroed as a whole, as its room is long.
    Call call;
    call.env = env;
    call.status = AP_OK;
    call.error_offset = call.int_count = call.fixed_count = 0;
    call.long_room = NULL;

    size_t count = MOST_ARGUMENTS;
    void *function;
    if (napi_get_cb_info(env, info, &count, call.arguments, &call.addon, &function) != napi_ok) return NULL;

    napi_value result = NULL;
    if (check(&call, ap_set_progress(is_ending, &call))) {
        result = ((const Function *)function)->body(&call);
        check(&call, ap_set_progress(NULL, NULL));
    }
    while (call.int_count > 0) ap_int_free(call.ints[--call.int_count]);
    while (call.fixed_count > 0) ap_fixed_free(call.fixeds[--call.fixed_count]);
    free(call.long_room);

    if (call.status == AP_OK) return result;
    throw_failure(&call);
    return NULL;
}

static void *allocated(Call *call, void *block) {
    if (block == NULL) check(call, AP_ERR_OUT_OF_MEMORY);
    return block;
}

// Working space, which lasts until more is asked for.
static void *room(Call *call, size_t size) {
    if (size <= sizeof call->short_room) return call->short_room;
    free(call->long_room);
    return call->long_room = allocated(call, malloc(size));
}

ap_int *new_int(Call *call) {
    if (!check(call, call->int_count < MOST_INTS ? AP_OK : AP_ERR_INTERNAL)) return NULL;
    return call->ints[call->int_count++] = allocated(call, ap_int_new());
}

ap_fixed *new_fixed(Call *call) {
    if (!check(call, call->fixed_count < MOST_FIXEDS ? AP_OK : AP_ERR_INTERNAL)) return NULL;
    return call->fixeds[call->fixed_count++] = allocated(call, ap_fixed_new());
}

// The library runs only on little-endian processors, so a BigInt's words are its bytes in order.
const ap_int *int_at(Call *call, size_t index) {
    napi_value value = call->arguments[index];
    size_t count;
    int is_negative;
    if (!check_node(call, napi_get_value_bigint_words(call->env, value, NULL, &count, NULL))) return NULL;
    uint64_t *words = room(call, count * sizeof *words);
    if (!check_node(call, napi_get_value_bigint_words(call->env, value, &is_negative, &count, words))) return NULL;
    ap_int *x = new_int(call);
    check(call, ap_int_set_bytes(x, (const uint8_t *)words, count * sizeof *words, 0));
    return check(call, is_negative ? ap_int_neg(x, x) : AP_OK) ? x : NULL;
}

const ap_fixed *fixed_at(Call *call, size_t index) {
    ap_fixed *x = new_fixed(call);
    return check(call, ap_fixed_set_int(x, int_at(call, index), (int64_t)word_at(call, index + 1))) ? x : NULL;
}

uint64_t word_at(Call *call, size_t index) {
    int64_t number;
    if (napi_get_value_int64(call->env, call->arguments[index], &number) == napi_ok) return (uint64_t)number;
    uint64_t word = 0;
    bool is_lossless;
    check_node(call, napi_get_value_bigint_uint64(call->env, call->arguments[index], &word, &is_lossless));
    return word;
}

double double_at(Call *call, size_t index) {
    double x = 0;
    check_node(call, napi_get_value_double(call->env, call->arguments[index], &x));
    return x;
}

const char *text_at(Call *call, size_t index, size_t *length) {
    napi_value value = call->arguments[index];
    if (!check_node(call, napi_get_value_string_utf8(call->env, value, NULL, 0, length))) return NULL;
    char *text = room(call, *length + 1);
    return check_node(call, napi_get_value_string_utf8(call->env, value, text, *length + 1, length)) ? text : NULL;
}

napi_value from_int(Call *call, ap_int *x) {
    int32_t sign;
    uint64_t bits;
    if (!check(call, ap_int_sign(x, &sign)) || !check(call, ap_int_bit_length(x, &bits))) return NULL;
    if (!check(call, bits <= MOST_BITS ? ap_int_abs(x, x) : AP_ERR_TOO_LARGE)) return NULL;
    size_t count = bits == 0 ? 1 : (size_t)(bits + 63) / 64;
    uint64_t *words = room(call, count * sizeof *words);
    if (!check(call, ap_int_to_bytes(x, 0, (uint8_t *)words, count * sizeof *words, NULL))) return NULL;
    napi_value value;
    return check_node(call, napi_create_bigint_words(call->env, sign < 0, count, words, &value)) ? value : NULL;
}

napi_value from_fixed(Call *call, const ap_fixed *x) {
    ap_int *coefficient = new_int(call);
    int64_t scale;
    if (!check(call, ap_fixed_coefficient(coefficient, x)) || !check(call, ap_fixed_scale(x, &scale))) return NULL;
    return from_values(call, 2, (napi_value[]){from_int(call, coefficient), from_double(call, (double)scale)});
}

napi_value from_word(Call *call, uint64_t x) {
    napi_value value = NULL;
    check_node(call, napi_create_bigint_uint64(call->env, x, &value));
    return value;
}

napi_value from_double(Call *call, double x) {
    napi_value value = NULL;
    check_node(call, napi_create_double(call->env, x, &value));
    return value;
}

napi_value from_text(Call *call, const char *text) {
    napi_value value = NULL;
    check_node(call, napi_create_string_latin1(call->env, text, NAPI_AUTO_LENGTH, &value));
    return value;
}

napi_value from_values(Call *call, uint32_t count, const napi_value *values) {
    napi_value array;
    if (!check_node(call, napi_create_array_with_length(call->env, count, &array))) return NULL;
    for (uint32_t i = 0; i < count; ++i) check_node(call, napi_set_element(call->env, array, i, values[i]));
    return array;
}

static ap_status print(Printable x, char *text, size_t size, size_t *needed) {
    if (x.fixed != NULL) return ap_fixed_format(x.fixed, x.flags, text, size, needed);
    return ap_int_format(x.integer, x.base, x.flags, text, size, needed);
}

napi_value from_printable(Call *call, Printable x) {
    size_t size = sizeof call->short_room;
    char *text = room(call, size);
    ap_status status = print(x, text, size, &size);
    if (status == AP_ERR_BUFFER_TOO_SMALL) {
        if (!check(call, size <= MOST_CHARACTERS ? AP_OK : AP_ERR_TOO_LARGE)) return NULL;
        text = room(call, size);
        status = print(x, text, size, NULL);
    }
    return check(call, status) ? from_text(call, text) : NULL;
}
