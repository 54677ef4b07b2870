/* The objects behind Int, Fixed and Float, and the state of the module that they belong to. */
#ifndef APNUM_PYTHON_NUMBER_H
#define APNUM_PYTHON_NUMBER_H

#include "stable_abi.h"

#include <apnum.h>
#include <stdbool.h>

typedef struct State State;

/* Its value never changes once Python code can see it, so any thread may read it without the lock. */
typedef struct {
    PyObject_HEAD
    union {
        ap_int *integer;
        ap_fixed *fixed;
    };
    /* NULL in an object of a subclass, which the garbage collector may free after the module. */
    State *state;
    /* About the bytes that it would take with all its zeros, or 0 until that is needed. Only for a decimal. */
    uint64_t weight;
    /* Likewise, or -1. */
    Py_hash_t hash;
    /* The significant digits of a Float, whose value is in `fixed`. */
    int64_t digits;
} Number;

enum { MOST_SPARES = 64, MODE_COUNT = 9, KEPT_DECIMALS = 16, KEPT_COUNTS = 128 };

/* A type, and freed objects of it that have kept their handles. */
typedef struct {
    PyTypeObject *type;
    int spare_count;
    Number *spares[MOST_SPARES];
} Kind;

/* Each interpreter has its own, which its lock guards. No Python object is kept anywhere else. */
struct State {
    Kind ints, fixeds, floats;
    /* The classes of apnum._options. */
    PyObject *rounding_type, *parse_type, *format_type;
    /* Its class Significant, the members of Rounding by their values, and the scales that `significant` has given. */
    PyObject *significant_type, *modes[MODE_COUNT], *counts[KEPT_COUNTS];
    /* decimal.Decimal once the tower is there, and short ones that were operands lately, each with its Fixed. */
    PyObject *decimal_type, *decimals[KEPT_DECIMALS], *equal_fixeds[KEPT_DECIMALS];
    /* apnum._tower, or NULL until it is first needed. */
    PyObject *tower;
    /* Methods of int itself, which a subclass cannot override, and arguments for them. */
    PyObject *bit_length, *to_bytes, *from_bytes, *little, *is_signed;
    /* The texts "__name__" and "_value_". */
    PyObject *name_key, *value_key;
    /* The thread that runs signal handlers, or 0 in an interpreter that runs none. */
    unsigned long signal_thread;
};

/* NULL unless the type is Int, Fixed, Float or a subclass. */
State *state_of_type(PyTypeObject *type);

Number *number_allocate(State *state, Kind *kind, PyTypeObject *type);
void int_dealloc(PyObject *self);
void fixed_dealloc(PyObject *self);
void float_dealloc(PyObject *self);
void free_spares(State *state);
uint64_t weight_of(const ap_fixed *x);

static inline State *state_of(PyObject *number) {
    State *state = ((Number *)number)->state;
    return state ? state : state_of_type(Py_TYPE(number));
}

/* Python calls an operator's slot with a Number on at least one side. */
static inline State *state_of_either(PyObject *a, PyObject *b) {
    if (Py_TYPE(a) == Py_TYPE(b) || PyLong_CheckExact(b)) return state_of(a);
    State *state = PyLong_CheckExact(a) ? NULL : state_of_type(Py_TYPE(a));
    return state ? state : state_of(b);
}

/* An object whose value means nothing yet. */
static inline Number *number_new(State *state, Kind *kind) {
    if (kind->spare_count == 0) return number_allocate(state, kind, kind->type);
    Number *spare = kind->spares[--kind->spare_count];
    spare->weight = 0, spare->hash = -1;
    return (Number *)PyObject_Init((PyObject *)spare, kind->type);
}

static inline bool is_int(State *state, PyObject *x) { return PyObject_TypeCheck(x, state->ints.type); }

static inline bool is_fixed(State *state, PyObject *x) { return PyObject_TypeCheck(x, state->fixeds.type); }

static inline bool is_float(State *state, PyObject *x) { return Py_IS_TYPE(x, state->floats.type); }

static inline bool is_decimal(State *state, PyObject *x) { return (PyObject *)Py_TYPE(x) == state->decimal_type; }

/* An Int or an int. */
static inline bool is_whole(State *state, PyObject *x) {
    return Py_IS_TYPE(x, state->ints.type) || PyLong_CheckExact(x) || PyLong_Check(x) || is_int(state, x);
}

static inline ap_int *integer_of(PyObject *x) { return ((Number *)x)->integer; }

static inline ap_fixed *fixed_of(PyObject *x) { return ((Number *)x)->fixed; }

/* For a new value, which may have the storage of a longer one that was freed. */
static inline PyObject *shrunk(State *state, PyObject *number) {
    if (Py_IS_TYPE(number, state->ints.type)) ap_int_shrink(integer_of(number));
    else ap_fixed_shrink(fixed_of(number));
    return number;
}

static inline int32_t sign_of(const ap_int *x) {
    int32_t sign = 0;
    ap_int_sign(x, &sign);
    return sign;
}

#endif
