/* Statuses as exceptions, and watching over a long call. */
#include "call.h"

static PyObject *note_main_thread(PyObject *module, PyObject *Py_UNUSED(unused)) {
    State *state = PyModule_GetState(module);
    state->signal_thread = PyThread_get_thread_ident();
    Py_RETURN_NONE;
}

static bool find_main_thread(State *state) {
    PyObject *threading = PyImport_ImportModule("threading");
    PyObject *thread = threading ? PyObject_CallMethod(threading, "main_thread", NULL) : NULL;
    PyObject *identity = thread ? PyObject_GetAttrString(thread, "ident") : NULL;
    if (identity != NULL) state->signal_thread = PyLong_AsUnsignedLong(identity);
    Py_XDECREF(threading);
    Py_XDECREF(thread);
    Py_XDECREF(identity);
    return !PyErr_Occurred();
}

/* In a child, the thread that forked is the main one. */
static bool follow_forks(PyObject *module) {
    static PyMethodDef method = {"note_main_thread", note_main_thread, METH_NOARGS, NULL};
    PyObject *os = PyImport_ImportModule("os");
    if (os != NULL && PyObject_HasAttrString(os, "register_at_fork")) {
        PyObject *function = PyObject_GetAttrString(os, "register_at_fork"), *none = PyTuple_New(0);
        PyObject *hook = Py_BuildValue("{sN}", "after_in_child", PyCFunction_New(&method, module));
        if (function && none && hook) Py_XDECREF(PyObject_Call(function, none, hook));
        Py_XDECREF(function);
        Py_XDECREF(none);
        Py_XDECREF(hook);
    }
    Py_XDECREF(os);
    return !PyErr_Occurred();
}

/* Signal handlers run only on the main thread of the first interpreter. */
bool call_setup(PyObject *module) {
    if (PyInterpreterState_GetID(PyInterpreterState_Get()) != 0) return true;
    return find_main_thread(PyModule_GetState(module)) && follow_forks(module);
}

static PyObject *exception_for(ap_status status) {
    switch (status) {
    case AP_ERR_DIVISION_BY_ZERO: return PyExc_ZeroDivisionError;
    case AP_ERR_INEXACT: return PyExc_ArithmeticError;
    case AP_ERR_OVERFLOW:
    case AP_ERR_TOO_LARGE: return PyExc_OverflowError;
    case AP_ERR_OUT_OF_MEMORY: return PyExc_MemoryError;
    case AP_ERR_INTERNAL: return PyExc_SystemError;
    default: return PyExc_ValueError;
    }
}

/* A cancelled call already has the exception that its signal handler raised. */
PyObject *raise_status(ap_status status) {
    if (!PyErr_Occurred()) PyErr_SetString(exception_for(status), ap_status_message(status));
    return NULL;
}

/* No other thread than the one for signals takes the lock back in the middle of a call, which would
 * end it there if the interpreter were shutting down. */
static int32_t report(double Py_UNUSED(fraction), void *user) {
    Call *call = user;
    int32_t is_interrupted = 0;
    if (PyThread_get_thread_ident() == call->state->signal_thread) {
        if (call->released != NULL) PyEval_RestoreThread(call->released);
        call->released = NULL;
        is_interrupted = PyErr_Occurred() != NULL || PyErr_CheckSignals() != 0;
    }
    if (call->released == NULL) call->released = PyEval_SaveThread();
    return is_interrupted;
}

/* A signal handler may make calls of its own, so the callback that was there is put back. */
bool start_watch(Call *call) {
    ap_get_progress(&call->outer_report, &call->outer_user);
    const ap_status status = ap_set_progress(report, call);
    if (status != AP_OK) {
        leave(call, status);
        return false;
    }
    call->is_watched = true;
    call->released = call->bytes >= UNLOCKED_BYTES ? PyEval_SaveThread() : NULL;
    return true;
}

void end_watch(Call *call) {
    /* Only a thread's first callback can need memory. */
    if (ap_set_progress(call->outer_report, call->outer_user) != AP_OK) Py_FatalError("apnum lost its callback");
    call->is_watched = false;
    if (call->released != NULL) PyEval_RestoreThread(call->released);
}

PyObject *finish_otherwise(Call *call) {
    PyObject *result = NULL, **parts = call->results;
    if (succeeded(call)) {
        for (int i = 0; i < call->result_count; ++i) shrunk(call->state, parts[i]);
        if (call->result_count <= 1) return call->result_count == 1 ? parts[0] : Py_NewRef(Py_None);
        result = call->result_count == 2 ? PyTuple_Pack(2, parts[0], parts[1])
                                         : PyTuple_Pack(3, parts[0], parts[1], parts[2]);
    }
    while (call->result_count > 0) Py_DECREF(parts[--call->result_count]);
    return result;
}
