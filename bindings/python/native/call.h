/* One operation, from its Python arguments to its Python result:
 *
 *     BEGIN(call, state_of(a));
 *     const ap_int *x = int_argument(&call, a);
 *     ap_int *r = int_result(&call);
 *     RUN(&call, ap_int_neg(r, x));
 *     return finish(&call);
 *
 * After one step has raised an exception, the others do nothing, and `finish` gives NULL.
 */
#ifndef APNUM_PYTHON_CALL_H
#define APNUM_PYTHON_CALL_H

#include "number.h"

/* From so many bytes of numbers on, a call is watched: Ctrl-C stops it, and it gives up the
 * interpreter's lock if it lasts. From the second size on, it gives up the lock at once. */
enum { WATCHED_BYTES = 1024, UNLOCKED_BYTES = 32768 };

typedef struct {
    State *state;
    bool has_failed, is_watched;
    /* The size of the operands, and of the result where that may be far larger. */
    uint64_t bytes;
    int temporary_count, result_count, view_count;
    PyObject *temporaries[4], *results[3];
    /* For operands that are words. */
    ap_view views[4];
    /* While it is watched. */
    PyThreadState *released;
    int32_t (*outer_report)(double, void *);
    void *outer_user;
} Call;

bool call_setup(PyObject *module);
PyObject *raise_status(ap_status status);
bool start_watch(Call *call);
void end_watch(Call *call);
PyObject *finish_otherwise(Call *call);

/* The arrays are left unset, which a short operator would feel. */
#define BEGIN(call, state) \
    Call call;             \
    begin(&call, state)

static inline void begin(Call *call, State *state) {
    call->state = state;
    call->has_failed = call->is_watched = false;
    call->bytes = 0;
    call->temporary_count = call->result_count = call->view_count = 0;
}

static inline void fail(Call *call, PyObject *type, const char *message) {
    if (!call->has_failed) PyErr_SetString(type, message);
    call->has_failed = true;
}

/* Keeps a new reference until the call ends. NULL makes the call fail. */
static inline PyObject *hold(Call *call, PyObject *temporary) {
    if (temporary == NULL) call->has_failed = true;
    else call->temporaries[call->temporary_count++] = temporary;
    return temporary;
}

/* Says that the call may be long, whatever its operands, and takes about so many more bytes. */
static inline void expect(Call *call, uint64_t bytes) {
    call->bytes += WATCHED_BYTES + (bytes < UNLOCKED_BYTES ? bytes : UNLOCKED_BYTES);
}

static inline const ap_int *int_operand(Call *call, PyObject *number) {
    call->bytes += ap_int_footprint(integer_of(number));
    return integer_of(number);
}

static inline const ap_fixed *fixed_operand(Call *call, PyObject *number) {
    uint64_t *weight = &((Number *)number)->weight;
    if (*weight == 0) *weight = weight_of(fixed_of(number));
    call->bytes += *weight;
    return fixed_of(number);
}

static inline Number *add_result(Call *call, Kind *kind) {
    Number *result = call->has_failed ? NULL : number_new(call->state, kind);
    if (result == NULL) call->has_failed = true;
    else call->results[call->result_count++] = (PyObject *)result;
    return result;
}

static inline ap_int *int_result(Call *call) {
    Number *result = add_result(call, &call->state->ints);
    return result ? result->integer : NULL;
}

static inline ap_fixed *fixed_result(Call *call) {
    Number *result = add_result(call, &call->state->fixeds);
    return result ? result->fixed : NULL;
}

static inline bool enter(Call *call) {
    return !call->has_failed && (call->bytes < WATCHED_BYTES || start_watch(call));
}

static inline void leave(Call *call, ap_status status) {
    if (call->is_watched) end_watch(call);
    if (status != AP_OK) {
        raise_status(status);
        call->has_failed = true;
    }
}

/* `work` gives a status. It may run without the interpreter's lock, so it must not touch Python. */
#define RUN(call, work)                      \
    do {                                     \
        if (enter(call)) leave(call, work);  \
    } while (0)

/* The result, a tuple of several, or None. */
static inline PyObject *finish(Call *call) {
    const bool is_plain = !call->has_failed && call->result_count == 1 && call->temporary_count == 0;
    return is_plain ? shrunk(call->state, call->results[0]) : finish_otherwise(call);
}

/* Ends a call that has no numbers for results, and says whether it succeeded. */
static inline bool succeeded(Call *call) {
    while (call->temporary_count > 0) Py_DECREF(call->temporaries[--call->temporary_count]);
    return !call->has_failed;
}

#endif
