/* Assertions and helpers for the C and C++ tests. A failure ends the program with status 1. */
#ifndef APNUM_TESTS_CHECK_H
#define APNUM_TESTS_CHECK_H

#include <apnum.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define CHECK(condition) check_text((condition) ? "" : #condition, "", __FILE__, __LINE__)
#define CHECK_TEXT(found, expected) check_text(found, expected, __FILE__, __LINE__)
#define CHECK_STATUS(call, status) CHECK_TEXT(status_name(call), status_name(status))
#define OK(call) CHECK_STATUS(call, AP_OK)
#define CHECK_INT(x, expected) check_owned(int_text(x), expected, __FILE__, __LINE__)
#define CHECK_FIXED(x, expected) check_owned(fixed_text(x), expected, __FILE__, __LINE__)

static inline void check_text(const char *found, const char *expected, const char *file, int line) {
    if (strcmp(found, expected) != 0) {
        fprintf(stderr, "%s:%d: found \"%.200s\", expected \"%.200s\"\n", file, line, found, expected);
        exit(1);
    }
}

static inline void check_owned(char *found, const char *expected, const char *file, int line) {
    check_text(found, expected, file, line);
    ap_string_free(found);
}

static inline const char *status_name(ap_status status) {
    static const char *const names[] = {
        "AP_OK", "AP_ERR_DIVISION_BY_ZERO", "AP_ERR_INVALID_DIGIT", "AP_ERR_DOMAIN", "AP_ERR_INEXACT",
        "AP_ERR_OVERFLOW", "AP_ERR_TOO_LARGE", "AP_ERR_OUT_OF_MEMORY", "AP_ERR_NULL_POINTER",
        "AP_ERR_INVALID_ARGUMENT", "AP_ERR_BUFFER_TOO_SMALL", "AP_ERR_CANCELLED", "AP_ERR_INTERNAL",
    };
    return status >= 0 && status <= AP_ERR_INTERNAL ? names[status] : "an unknown status";
}

static inline ap_int *make_int(const char *text) {
    ap_int *x;
    OK(ap_int_from_str(&x, text));
    return x;
}

static inline ap_fixed *make_fixed(const char *text) {
    ap_fixed *x;
    OK(ap_fixed_from_str(&x, text));
    return x;
}

static inline char *int_text(const ap_int *x) {
    char *text;
    OK(ap_int_to_str(x, &text));
    return text;
}

static inline char *fixed_text(const ap_fixed *x) {
    char *text;
    OK(ap_fixed_to_str(x, &text));
    return text;
}

/* A row of a tab-separated file. */
typedef struct {
    char line[1 << 16];
    const char *field[8];
} row;

/* Reads the next row that is not a comment, or returns 0. Missing fields are empty. */
static inline int read_row(FILE *file, row *out) {
    char *next = out->line;
    size_t i;
    do {
        if (!fgets(out->line, sizeof out->line, file)) return 0;
    } while (out->line[0] == '#');
    for (i = 0; i < COUNT(out->field); ++i) {
        out->field[i] = next;
        next += strcspn(next, "\t\n");
        if (*next) *next++ = '\0';
    }
    return 1;
}

static inline FILE *open_cases(const char *path) {
    FILE *file = fopen(path, "r");
    CHECK(file != NULL);
    return file;
}

#endif
