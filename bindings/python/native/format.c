/* The everyday specifications, on short numbers. The rest, and every error, are left to apnum._format. */
#include "format.h"

#include "call.h"
#include "convert.h"
#include "tower.h"

#include <string.h>

enum { MOST_WIDTH = 99, ROOM = 256 };

/* [[fill]align][sign][0][width][grouping][.precision][type], where a missing character is 0 and a missing count -1. */
typedef struct {
    char fill, align, sign, grouping, type;
    int width, precision;
} Specification;

static bool is_among(char c, const char *choices) {
    while (*choices != 0 && *choices != c) ++choices;
    return *choices != 0;
}

static char take(const char **at, const char *choices) { return is_among(**at, choices) ? *(*at)++ : 0; }

static int take_count(const char **at) {
    int count = -1;
    while (count <= MOST_WIDTH && **at >= '0' && **at <= '9') count = (count < 0 ? 0 : 10 * count) + *(*at)++ - '0';
    return count;
}

static bool read_specification(Specification *s, const char *at, const char *end) {
    s->fill = at[0] != 0 && is_among(at[1], "<>=^") ? *at++ : 0;
    s->align = take(&at, "<>=^");
    s->sign = take(&at, "+- ");
    const char zero = take(&at, "0");
    s->width = take_count(&at);
    s->grouping = take(&at, ",_");
    const char point = take(&at, ".");
    s->precision = point ? take_count(&at) : -1;
    s->type = take(&at, "dfFe%");
    if (!s->fill) s->fill = zero ? '0' : ' ';
    if (!s->align) s->align = zero ? '=' : '>';
    const bool groups_zeros = s->grouping && s->fill == '0' && s->align == '=';
    return at == end && !groups_zeros && s->width <= MOST_WIDTH && s->precision <= MOST_WIDTH && (!point || s->precision >= 0);
}

/* The length of the text, or 0. A value that rounds to zero has lost its sign. */
static size_t write_decimal(char *text, const ap_fixed *x, const Specification *s) {
    uint32_t flags = s->grouping ? AP_FORMAT_GROUPED : 0;
    int64_t scale = s->precision < 0 ? AP_SCALE_EXACT : s->precision, exponent = 0;
    if (s->type == 'd' || (s->type == 0 && s->precision >= 0)) return 0;
    if (s->type == 'e') {
        if (s->precision < 0 || ap_fixed_exponent(x, &exponent) != AP_OK) return 0;
        flags = AP_FORMAT_SCIENTIFIC, scale = AP_SCALE_DIGITS + s->precision + 1;
    }
    size_t needed = 0;
    ap_fixed *rounded = ap_fixed_recycled();
    const bool is_written = (s->type != '%' || ap_fixed_shift10(rounded, x, 2) == AP_OK) &&
                            ap_fixed_round(rounded, s->type == '%' ? rounded : x, scale, AP_ROUND_HALF_EVEN) == AP_OK &&
                            ap_fixed_format(rounded, flags, text, ROOM - 1, &needed) == AP_OK;
    ap_fixed_free(rounded);
    if (!is_written) return 0;
    if (s->type == '%') return text[needed - 1] = '%', needed;
    if (s->type != 'e') return needed - 1;
    /* A large value has zeros beyond the digits that were asked for. */
    char *const mark = strchr(text, 'e'), *const end = text + (*text == '-') + 1 + (s->precision > 0) + s->precision;
    memmove(end, mark, (size_t)(text + needed - mark));
    return needed - 1 - (size_t)(mark - end);
}

static size_t write_integer(char *text, const ap_int *x, const Specification *s) {
    size_t needed = 0;
    const bool is_plain = (s->type == 0 || s->type == 'd') && s->precision < 0;
    return is_plain && ap_int_format(x, 10, s->grouping ? AP_FORMAT_GROUPED : 0, text, ROOM, &needed) == AP_OK ? needed - 1 : 0;
}

static PyObject *laid_out(const char *text, size_t length, bool is_negative, const Specification *s) {
    if (*text == '-') ++text, --length;
    const char sign = is_negative ? '-' : s->sign == '-' ? 0 : s->sign;
    const size_t used = length + (sign != 0), missing = s->width > (int)used ? (size_t)s->width - used : 0;
    const size_t before = s->align == '<' ? 0 : s->align == '^' ? missing / 2 : missing;
    char all[ROOM + 1], *at = all;
    if (missing > 0) memset(all, s->fill, used + missing);
    if (s->align != '=') at += before;
    if (sign) *at++ = sign;
    if (s->align == '=') at += before;
    memcpy(at, text, length);
    for (size_t i = 0; s->grouping == '_' && i < length; ++i)
        if (at[i] == ',') at[i] = '_';
    return PyUnicode_FromStringAndSize(all, (Py_ssize_t)(used + missing));
}

PyObject *number_format(PyObject *self, PyObject *specification) {
    State *state = state_of(self);
    const bool is_integer = Py_IS_TYPE(self, state->ints.type) || (!Py_IS_TYPE(self, state->fixeds.type) && is_int(state, self));
    Py_ssize_t size = 0;
    const char *start = PyUnicode_Check(specification) ? PyUnicode_AsUTF8AndSize(specification, &size) : NULL;
    if (start == NULL) PyErr_Clear();
    if (start != NULL && size == 0) return PyObject_Str(self);
    const bool is_short = (is_integer ? ap_int_footprint(integer_of(self)) : ap_fixed_footprint(fixed_of(self))) < ROOM;
    Specification s;
    char text[ROOM];
    if (start != NULL && is_short && read_specification(&s, start, start + size)) {
        int32_t sign = 0;
        is_integer ? ap_int_sign(integer_of(self), &sign) : ap_fixed_sign(fixed_of(self), &sign);
        const size_t length = is_integer ? write_integer(text, integer_of(self), &s) : write_decimal(text, fixed_of(self), &s);
        if (length > 0) return laid_out(text, length, sign < 0, &s);
    }
    if (!is_integer || !is_short || start == NULL) return call_tower_with(state, is_integer ? "format_int" : "format_fixed", self, specification);
    PyObject *value = int_to_long(self), *result = value ? PyObject_Format(value, specification) : NULL;
    Py_XDECREF(value);
    return result;
}
