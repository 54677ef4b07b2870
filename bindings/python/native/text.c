#include "text.h"

#include "arguments.h"

bool is_text(PyObject *x) { return PyUnicode_Check(x) || PyBytes_Check(x) || PyByteArray_Check(x); }

PyObject *parsed(State *state, Kind *kind, PyObject *text, PyObject *base_given, PyObject *flags_given) {
    BEGIN(call, state);
    const uint32_t base = base_argument(&call, base_given), flags = parse_flags_argument(&call, flags_given);
    /* Another thread could change a bytearray, so that is copied. */
    if (!call.has_failed && PyByteArray_Check(text)) text = hold(&call, PyBytes_FromObject(text));
    if (call.has_failed) return finish(&call);
    Py_ssize_t length = 0;
    const char *start = PyUnicode_Check(text) ? PyUnicode_AsUTF8AndSize(text, &length) : PyBytes_AsString(text);
    if (PyBytes_Check(text)) length = PyBytes_Size(text);
    call.has_failed = start == NULL;
    call.bytes += (uint64_t)length / 2;

    size_t offset = SIZE_MAX;
    Number *r = add_result(&call, kind);
    RUN(&call, kind == &state->ints ? ap_int_parse(r->integer, start, (size_t)length, base, flags, &offset)
                                    : ap_fixed_parse(r->fixed, start, (size_t)length, flags, &offset));
    if (offset != SIZE_MAX && call.has_failed)
        PyErr_Format(PyExc_ValueError, "not a number from byte %zu on: %.60R", offset, text);
    return finish(&call);
}

typedef struct {
    const ap_int *integer;
    const ap_fixed *fixed;
    uint32_t base, flags;
    size_t needed;
} Printing;

static ap_status print(Printing *job, char *buffer, size_t size) {
    return job->integer ? ap_int_format(job->integer, job->base, job->flags, buffer, size, &job->needed)
                        : ap_fixed_format(job->fixed, job->flags, buffer, size, &job->needed);
}

PyObject *number_to_text(PyObject *self, uint32_t base, uint32_t flags) {
    BEGIN(call, state_of(self));
    Printing job = {.base = base, .flags = flags};
    if (is_int(call.state, self)) job.integer = int_operand(&call, self);
    else job.fixed = fixed_operand(&call, self);

    char on_stack[512];
    const ap_status status = print(&job, on_stack, call.bytes < WATCHED_BYTES ? sizeof on_stack : 0);
    if (status == AP_OK) return PyUnicode_FromStringAndSize(on_stack, (Py_ssize_t)job.needed - 1);
    if (status != AP_ERR_BUFFER_TOO_SMALL) return raise_status(status);

    char *buffer = PyMem_Malloc(job.needed);
    if (buffer == NULL) return PyErr_NoMemory();
    RUN(&call, print(&job, buffer, job.needed));
    PyObject *text = succeeded(&call) ? PyUnicode_FromStringAndSize(buffer, (Py_ssize_t)job.needed - 1) : NULL;
    PyMem_Free(buffer);
    return text;
}

PyObject *number_str(PyObject *self) { return number_to_text(self, 10, 0); }

PyObject *number_repr(PyObject *self) {
    PyObject *name = PyType_GetName(Py_TYPE(self)), *text = name ? number_str(self) : NULL;
    PyObject *repr = text ? PyUnicode_FromFormat("%U('%U')", name, text) : NULL;
    Py_XDECREF(name);
    Py_XDECREF(text);
    return repr;
}
