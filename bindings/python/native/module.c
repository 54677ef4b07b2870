/* The module apnum._native, and its settings. */
#include "arguments.h"
#include "convert.h"
#include "libraries.h"
#include "types.h"

static PyObject *set_threads(PyObject *module, PyObject *argument) {
    BEGIN(call, PyModule_GetState(module));
    const uint64_t count = u64_argument(&call, argument);
    RUN(&call, count > UINT32_MAX ? AP_ERR_OVERFLOW : ap_set_threads((uint32_t)count));
    return finish(&call);
}

static PyObject *threads(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(unused)) {
    return PyLong_FromUnsignedLong(ap_threads());
}

/* The count does not pass through an Int, which the present limit might refuse. */
static PyObject *set_max_digits(PyObject *module, PyObject *argument) {
    BEGIN(call, PyModule_GetState(module));
    const int64_t digits = i64_argument(&call, argument);
    RUN(&call, ap_set_max_digits((uint64_t)digits));
    return finish(&call);
}

static PyObject *max_digits(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(unused)) {
    return PyLong_FromUnsignedLongLong(ap_max_digits());
}

static PyObject *release_caches(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(unused)) {
    ap_release_caches();
    Py_RETURN_NONE;
}

static PyObject *cpu_path(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(unused)) {
    return PyUnicode_FromString(ap_cpu_path());
}

/* Gives the number and the next state. */
static PyObject *draw(PyObject *module, bool is_count_of_digits, PyObject *args) {
    PyObject *extent;
    unsigned long long seed;
    if (!PyArg_ParseTuple(args, "OK", &extent, &seed)) return NULL;
    BEGIN(call, PyModule_GetState(module));
    uint64_t state = seed;
    const uint64_t digits = is_count_of_digits ? u64_argument(&call, extent) : 0;
    const ap_int *bound = is_count_of_digits ? NULL : int_argument(&call, extent);
    call.bytes += digits / 2;
    ap_int *r = int_result(&call);
    RUN(&call, is_count_of_digits ? ap_int_random_digits(r, digits, &state) : ap_int_random_below(r, bound, &state));
    return Py_BuildValue("NK", finish(&call), (unsigned long long)state);
}

static PyObject *random_digits(PyObject *module, PyObject *args) { return draw(module, true, args); }
static PyObject *random_below(PyObject *module, PyObject *args) { return draw(module, false, args); }

static PyObject *significant(PyObject *module, PyObject *const *args, Py_ssize_t given, PyObject *keywords) {
    static const char *const names[] = {"count", NULL};
    PyObject *argument = NULL;
    if (!unpack("significant", names, 1, args, given, keywords, &argument)) return NULL;
    State *state = PyModule_GetState(module);
    int overflows = 0;
    const long long count = PyLong_AsLongLongAndOverflow(argument, &overflows);
    if (count < 1 || count > 10000000000)
        return PyErr_Occurred() ? NULL : PyErr_Format(PyExc_ValueError, "the count of significant digits must be from 1 to 10**10");
    if (count < KEPT_COUNTS && state->counts[count] != NULL) return Py_NewRef(state->counts[count]);
    PyObject *scale = PyObject_CallFunction(state->significant_type, "L", (long long)(AP_SCALE_DIGITS + count));
    if (count < KEPT_COUNTS && state->counts[count] == NULL) state->counts[count] = Py_XNewRef(scale);
    return scale;
}

static PyMethodDef functions[] = {
    {"significant", FAST(significant), "As a scale: so many significant digits."},
    {"set_threads", set_threads, METH_O, "Lets one large operation use so many threads; 0 means one for each core."},
    {"threads", threads, METH_NOARGS, "The number of threads that one operation may use."},
    {"set_max_digits", set_max_digits, METH_O, "Sets the most digits that a result may have: 1 to 10**10."},
    {"max_digits", max_digits, METH_NOARGS, "The most digits that a result may have."},
    {"release_caches", release_caches, METH_NOARGS, "Frees the memory that is kept to speed up later calls."},
    {"cpu_path", cpu_path, METH_NOARGS, "The kernels in use: avx512, avx2, neon or portable."},
    {"random_digits", random_digits, METH_VARARGS, NULL},
    {"random_below", random_below, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

static bool add_type(PyObject *module, Kind *kind, PyType_Spec *spec) {
    kind->type = (PyTypeObject *)PyType_FromModuleAndSpec(module, spec, NULL);
    return kind->type != NULL && PyModule_AddType(module, kind->type) == 0;
}

static bool import_options(State *state) {
    PyObject *options = PyImport_ImportModule("apnum._options");
    const bool has_all = options && (state->rounding_type = PyObject_GetAttrString(options, "Rounding")) &&
                         (state->parse_type = PyObject_GetAttrString(options, "Parse")) &&
                         (state->format_type = PyObject_GetAttrString(options, "Format"));
    state->significant_type = has_all ? PyObject_GetAttrString(options, "Significant") : NULL;
    Py_XDECREF(options);
    for (int mode = 0; mode < MODE_COUNT && !PyErr_Occurred(); ++mode) state->modes[mode] = PyObject_CallFunction(state->rounding_type, "i", mode);
    return !PyErr_Occurred();
}

static int set_up(PyObject *module) {
    State *state = PyModule_GetState(module);
    const bool is_ready = import_options(state) && convert_setup(state) && libraries_setup(state) &&
                          call_setup(module) && add_type(module, &state->ints, &int_spec) &&
                          add_type(module, &state->fixeds, &fixed_spec) && add_type(module, &state->floats, &float_spec);
    return is_ready ? PyModule_AddStringConstant(module, "__version__", ap_version()) : -1;
}

#define FOR_EACH_REFERENCE(state, apply) \
    apply(state->ints.type);             \
    apply(state->fixeds.type);           \
    apply(state->floats.type);           \
    apply(state->rounding_type);         \
    apply(state->parse_type);            \
    apply(state->format_type);           \
    apply(state->significant_type);      \
    for (int i = 0; i < MODE_COUNT; ++i) apply(state->modes[i]);           \
    for (int i = 0; i < KEPT_COUNTS; ++i) apply(state->counts[i]);         \
    for (int i = 0; i < KEPT_DECIMALS; ++i) apply(state->decimals[i]);     \
    for (int i = 0; i < KEPT_DECIMALS; ++i) apply(state->equal_fixeds[i]); \
    apply(state->decimal_type);          \
    apply(state->tower);                 \
    apply(state->bit_length);            \
    apply(state->to_bytes);              \
    apply(state->from_bytes);            \
    apply(state->little);                \
    apply(state->is_signed);             \
    apply(state->name_key);              \
    apply(state->value_key)

static int traverse(PyObject *module, visitproc visit, void *arg) {
    State *state = PyModule_GetState(module);
    FOR_EACH_REFERENCE(state, Py_VISIT);
    return 0;
}

static int clear(PyObject *module) {
    State *state = PyModule_GetState(module);
    FOR_EACH_REFERENCE(state, Py_CLEAR);
    return 0;
}

static void tear_down(void *module) {
    clear(module);
    free_spares(PyModule_GetState(module));
}

/* Py_mod_multiple_interpreters and Py_MOD_PER_INTERPRETER_GIL_SUPPORTED, which are new in 3.12. */
#define MAY_HAVE_ITS_OWN_LOCK {3, (void *)2}

static PyModuleDef_Slot slots[] = {MAY_HAVE_ITS_OWN_LOCK, {Py_mod_exec, set_up}, {0, NULL}};

#define DEFINITION(first_slot)                                                                          \
    {PyModuleDef_HEAD_INIT, .m_name = "apnum._native", .m_size = sizeof(State), .m_methods = functions, \
     .m_slots = &slots[first_slot], .m_traverse = traverse, .m_clear = clear, .m_free = tear_down}

/* Python 3.11 refuses that slot, and in 3.12 the decimal module crashes such interpreters. */
static PyModuleDef definition = DEFINITION(0), definition_before_3_13 = DEFINITION(1);

PyMODINIT_FUNC PyInit__native(void) {
    return PyModuleDef_Init(Py_Version >= 0x030D0000 ? &definition : &definition_before_3_13);
}
