/* Making and freeing objects. */
#include "number.h"

enum { MOST_SPARE_BYTES = 1024 };

State *state_of_type(PyTypeObject *type) {
    PyTypeObject *base;
    while ((base = PyType_GetSlot(type, Py_tp_base)) != NULL && base != &PyBaseObject_Type) type = base;
    const destructor dealloc = (destructor)PyType_GetSlot(type, Py_tp_dealloc);
    return dealloc == int_dealloc || dealloc == fixed_dealloc || dealloc == float_dealloc ? PyType_GetModuleState(type) : NULL;
}

Number *number_allocate(State *state, Kind *kind, PyTypeObject *type) {
    Number *number = (Number *)PyType_GenericAlloc(type, 0);
    if (number == NULL) return NULL;
    if (kind == &state->ints ? !(number->integer = ap_int_new()) : !(number->fixed = ap_fixed_new())) {
        Py_DECREF((PyObject *)number);
        return (Number *)PyErr_NoMemory();
    }
    if (type == kind->type) number->state = state;
    number->hash = -1;
    return number;
}

static bool keep_as_spare(Kind *kind, PyObject *self, size_t bytes) {
    if (kind->spare_count == MOST_SPARES || bytes > MOST_SPARE_BYTES) return false;
    kind->spares[kind->spare_count++] = (Number *)self;
    Py_DECREF((PyObject *)Py_TYPE(self));
    return true;
}

static void free_object(PyObject *self) {
    PyTypeObject *type = Py_TYPE(self);
    ((freefunc)PyType_GetSlot(type, Py_tp_free))(self);
    Py_DECREF((PyObject *)type);
}

void int_dealloc(PyObject *self) {
    State *state = ((Number *)self)->state;
    if (state && keep_as_spare(&state->ints, self, ap_int_footprint(integer_of(self)))) return;
    ap_int_free(integer_of(self));
    free_object(self);
}

static void decimal_dealloc(PyObject *self, Kind *kind) {
    if (kind && keep_as_spare(kind, self, ap_fixed_footprint(fixed_of(self)))) return;
    ap_fixed_free(fixed_of(self));
    free_object(self);
}

void fixed_dealloc(PyObject *self) {
    State *state = ((Number *)self)->state;
    decimal_dealloc(self, state ? &state->fixeds : NULL);
}

void float_dealloc(PyObject *self) {
    State *state = ((Number *)self)->state;
    decimal_dealloc(self, state ? &state->floats : NULL);
}

void free_spares(State *state) {
    Kind *const kinds[] = {&state->ints, &state->fixeds, &state->floats};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; ++i) {
        while (kinds[i]->spare_count > 0) {
            Number *spare = kinds[i]->spares[--kinds[i]->spare_count];
            if (kinds[i] == &state->ints) ap_int_free(spare->integer);
            else ap_fixed_free(spare->fixed);
            PyObject_Free(spare);
        }
    }
}

uint64_t weight_of(const ap_fixed *x) {
    int64_t scale = 0, exponent = 0;
    ap_fixed_scale(x, &scale);
    const size_t held = ap_fixed_footprint(x);
    /* A long one is watched anyway, and its digits may take long to count. */
    if (held > MOST_SPARE_BYTES || ap_fixed_exponent(x, &exponent) != AP_OK || exponent < 0) exponent = 0;
    return held + (uint64_t)(scale + exponent) / 2;
}
