/* Bytes that grow: on the stack while they are few, and then in a block from the memory functions. */
#ifndef APNUM_GMP_BUFFER_H
#define APNUM_GMP_BUFFER_H

#include <gmp.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* It points into itself, so it is never copied. */
typedef struct {
    char *start;
    size_t length, room;
    char on_stack[512];
} Buffer;

static inline char *allocate_text(size_t size) {
    void *(*allocate)(size_t);
    mp_get_memory_functions(&allocate, NULL, NULL);
    return (char *)allocate(size);
}

static inline void release_text(char *text, size_t size) {
    void (*release)(void *, size_t);
    mp_get_memory_functions(NULL, NULL, &release);
    release(text, size);
}

static inline void open_buffer(Buffer *buffer) {
    buffer->start = buffer->on_stack;
    buffer->length = 0;
    buffer->room = sizeof buffer->on_stack;
}

static inline void close_buffer(Buffer *buffer) {
    if (buffer->start != buffer->on_stack) release_text(buffer->start, buffer->room);
}

/* The end of the bytes, with room for so many more and a NUL. */
static inline char *reserve(Buffer *buffer, size_t more) {
    if (more >= buffer->room - buffer->length) {
        /* No allocator grants the greatest size. */
        const size_t room = more < SIZE_MAX - 2 * buffer->length ? 2 * buffer->length + more + 1 : SIZE_MAX;
        char *const start = (char *)memcpy(allocate_text(room), buffer->start, buffer->length);
        close_buffer(buffer);
        buffer->start = start;
        buffer->room = room;
    }
    return buffer->start + buffer->length;
}

static inline void append(Buffer *buffer, const char *bytes, size_t count) {
    memcpy(reserve(buffer, count), bytes, count);
    buffer->length += count;
}

static inline void append_string(Buffer *buffer, const char *text) { append(buffer, text, strlen(text)); }

static inline void repeat(Buffer *buffer, int byte, size_t count) {
    memset(reserve(buffer, count), byte, count);
    buffer->length += count;
}

static inline char *as_string(Buffer *buffer) {
    *reserve(buffer, 0) = '\0';
    return buffer->start;
}

/* Appends `x`, unless there is no such base. */
static inline int append_integer(Buffer *buffer, mpz_srcptr x, int base) {
    if (base < -36 || base > 62) return 0;
    const char *const text = mpz_get_str(reserve(buffer, mpz_sizeinbase(x, abs(base)) + 1), base, x);
    buffer->length += strlen(text);
    return 1;
}

/* Closes it, and gives the count of bytes that it wrote to `stream`, or 0 after an error. */
static inline size_t write_buffer(Buffer *buffer, FILE *stream) {
    const size_t written = fwrite(buffer->start, 1, buffer->length, stream ? stream : stdout);
    close_buffer(buffer);
    return written == buffer->length ? written : 0;
}

/* Up to base 36, a letter is the same in either case. Whatever is no digit gives 99. */
static inline int digit_value(int c, int base) {
    if (c >= '0' && c <= '9') return c - '0';
    if (c >= 'A' && c <= 'Z') return c - 'A' + 10;
    return c >= 'a' && c <= 'z' ? c - 'a' + (base <= 36 ? 10 : 36) : 99;
}

/* The base that the character after a leading zero names. */
static inline int prefixed_base(int c) { return c == 'x' || c == 'X' ? 16 : c == 'b' || c == 'B' ? 2 : 8; }

#endif
