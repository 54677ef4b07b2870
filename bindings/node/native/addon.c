// The addon's exports, each named for the ap_ function that it calls. src/addon.ts has their types.

#include "call.h"

#define INT(index) int_at(call, index)
#define FIXED(index) fixed_at(call, index)
#define U64(index) word_at(call, index)
#define I64(index) (int64_t)word_at(call, index)
#define U32(index) (uint32_t)word_at(call, index)
#define MODE(index) (ap_rounding)word_at(call, index)
#define ROUNDED(index) I64(index), MODE(index + 1)

// The functions that differ only in their arguments, by what they give.
#define REGULAR_FUNCTIONS(X)                                     \
    X(GIVES_INT, int_mul, INT(0), INT(1))                        \
    X(GIVES_INT, int_pow, INT(0), U64(1))                        \
    X(GIVES_INT, int_root, INT(0), U64(1))                       \
    X(GIVES_INT, int_sqrt, INT(0))                               \
    X(GIVES_INT, int_rem, INT(0), INT(1))                        \
    X(GIVES_INT, int_gcd, INT(0), INT(1))                        \
    X(GIVES_INT, int_lcm, INT(0), INT(1))                        \
    X(GIVES_INT, int_mod_inverse, INT(0), INT(1))                \
    X(GIVES_INT, int_mod_pow, INT(0), INT(1), INT(2))            \
    X(GIVES_INT, int_next_prime, INT(0))                         \
    X(GIVES_INT, int_previous_prime, INT(0))                     \
    X(GIVES_INT, int_factorial, U64(0))                          \
    X(GIVES_INT, int_fibonacci, U64(0))                          \
    X(GIVES_INT, int_lucas, U64(0))                              \
    X(GIVES_INT, int_primorial, U64(0))                          \
    X(GIVES_INT, int_multifactorial, U64(0), U64(1))             \
    X(GIVES_INT, int_binomial_of, INT(0), U64(1))                \
    X(GIVES_INT, fixed_to_int, FIXED(0), MODE(2))                \
    X(GIVES_FIXED, fixed_set_f64_exact, double_at(call, 0))      \
    X(GIVES_FIXED, fixed_trim, FIXED(0))                         \
    X(GIVES_FIXED, fixed_shift10, FIXED(0), I64(2))              \
    X(GIVES_FIXED, fixed_add, FIXED(0), FIXED(2))                \
    X(GIVES_FIXED, fixed_sub, FIXED(0), FIXED(2))                \
    X(GIVES_FIXED, fixed_rem, FIXED(0), FIXED(2))                \
    X(GIVES_FIXED, fixed_mul, FIXED(0), FIXED(2), ROUNDED(4))    \
    X(GIVES_FIXED, fixed_div, FIXED(0), FIXED(2), ROUNDED(4))    \
    X(GIVES_FIXED, fixed_pow, FIXED(0), FIXED(2), ROUNDED(4))    \
    X(GIVES_FIXED, fixed_atan2, FIXED(0), FIXED(2), ROUNDED(4))  \
    X(GIVES_FIXED, fixed_root, FIXED(0), U64(2), ROUNDED(3))     \
    X(GIVES_FIXED, fixed_round, FIXED(0), ROUNDED(2))            \
    X(GIVES_FIXED, fixed_sqrt, FIXED(0), ROUNDED(2))             \
    X(GIVES_FIXED, fixed_exp, FIXED(0), ROUNDED(2))              \
    X(GIVES_FIXED, fixed_ln, FIXED(0), ROUNDED(2))               \
    X(GIVES_FIXED, fixed_log2, FIXED(0), ROUNDED(2))             \
    X(GIVES_FIXED, fixed_log10, FIXED(0), ROUNDED(2))            \
    X(GIVES_FIXED, fixed_sin, FIXED(0), ROUNDED(2))              \
    X(GIVES_FIXED, fixed_cos, FIXED(0), ROUNDED(2))              \
    X(GIVES_FIXED, fixed_tan, FIXED(0), ROUNDED(2))              \
    X(GIVES_FIXED, fixed_asin, FIXED(0), ROUNDED(2))             \
    X(GIVES_FIXED, fixed_acos, FIXED(0), ROUNDED(2))             \
    X(GIVES_FIXED, fixed_atan, FIXED(0), ROUNDED(2))             \
    X(GIVES_FIXED, fixed_sinh, FIXED(0), ROUNDED(2))             \
    X(GIVES_FIXED, fixed_cosh, FIXED(0), ROUNDED(2))             \
    X(GIVES_FIXED, fixed_tanh, FIXED(0), ROUNDED(2))             \
    X(GIVES_FIXED, fixed_expm1, FIXED(0), ROUNDED(2))            \
    X(GIVES_FIXED, fixed_log1p, FIXED(0), ROUNDED(2))            \
    X(GIVES_FIXED, fixed_asinh, FIXED(0), ROUNDED(2))            \
    X(GIVES_FIXED, fixed_acosh, FIXED(0), ROUNDED(2))            \
    X(GIVES_FIXED, fixed_atanh, FIXED(0), ROUNDED(2))            \
    X(GIVES_FIXED, fixed_gamma, FIXED(0), ROUNDED(2))            \
    X(GIVES_FIXED, fixed_lgamma, FIXED(0), ROUNDED(2))           \
    X(GIVES_FIXED, fixed_erf, FIXED(0), ROUNDED(2))              \
    X(GIVES_FIXED, fixed_erfc, FIXED(0), ROUNDED(2))             \
    X(GIVES_FIXED, fixed_zeta, FIXED(0), ROUNDED(2))             \
    X(GIVES_FIXED, fixed_hypot, FIXED(0), FIXED(2), ROUNDED(4))  \
    X(GIVES_FIXED, fixed_add_rounded, FIXED(0), FIXED(2), ROUNDED(4)) \
    X(GIVES_FIXED, fixed_sub_rounded, FIXED(0), FIXED(2), ROUNDED(4)) \
    X(GIVES_FIXED, fixed_fma, FIXED(0), FIXED(2), FIXED(4), ROUNDED(6)) \
    X(GIVES_FIXED, fixed_round_to_multiple, FIXED(0), FIXED(2), MODE(4)) \
    X(GIVES_FIXED, fixed_atan_reciprocal, I64(0), ROUNDED(1))    \
    X(GIVES_FIXED, fixed_euler_gamma, ROUNDED(0))                \
    X(GIVES_FIXED, fixed_catalan, ROUNDED(0))                    \
    X(GIVES_FIXED, fixed_pi, ROUNDED(0))                         \
    X(GIVES_FIXED, fixed_e, ROUNDED(0))                          \
    X(GIVES_FIXED, fixed_phi, ROUNDED(0))                        \
    X(GIVES_FIXED, fixed_ln2, ROUNDED(0))                        \
    X(GIVES_I32, int_jacobi, INT(0), INT(1))                     \
    X(GIVES_I32, int_is_probable_prime, INT(0))                  \
    X(GIVES_I32, int_is_square, INT(0))                          \
    X(GIVES_I32, int_is_perfect_power, INT(0))                   \
    X(GIVES_I32, fixed_cmp, FIXED(0), FIXED(2))                  \
    X(GIVES_I64, fixed_exponent, FIXED(0))                       \
    X(GIVES_U64, int_digits, INT(0))                             \
    X(GIVES_U64, int_count_ones, INT(0))                         \
    X(GIVES_DOUBLE, fixed_to_f64, FIXED(0))                      \
    X(DRAWS, int_random_digits, U64(1))                          \
    X(DRAWS, int_random_below, INT(1))                           \
    X(SETS, set_threads, U32(0))                                 \
    X(SETS, set_max_digits, U64(0))

#define GIVES_INT(function, ...)           \
    ap_int *r = new_int(call);             \
    check(call, function(r, __VA_ARGS__)); \
    return from_int(call, r)

#define GIVES_FIXED(function, ...)         \
    ap_fixed *r = new_fixed(call);         \
    check(call, function(r, __VA_ARGS__)); \
    return from_fixed(call, r)

#define GIVES_NUMBER(Type, function, ...)   \
    Type r = 0;                             \
    check(call, function(__VA_ARGS__, &r)); \
    return from_double(call, (double)r)

#define GIVES_I32(function, ...) GIVES_NUMBER(int32_t, function, __VA_ARGS__)
#define GIVES_I64(function, ...) GIVES_NUMBER(int64_t, function, __VA_ARGS__)
#define GIVES_U64(function, ...) GIVES_NUMBER(uint64_t, function, __VA_ARGS__)
#define GIVES_DOUBLE(function, ...) GIVES_NUMBER(double, function, __VA_ARGS__)

// The first argument is the state of a random stream, and the second result is its next state.
#define DRAWS(function, ...)                       \
    ap_int *r = new_int(call);                     \
    uint64_t state = U64(0);                       \
    check(call, function(r, __VA_ARGS__, &state)); \
    return from_values(call, 2, (napi_value[]){from_int(call, r), from_word(call, state)})

#define SETS(function, ...)             \
    check(call, function(__VA_ARGS__)); \
    return NULL

#define DEFINE(BODY, name, ...) \
    static napi_value name(Call *call) { BODY(ap_##name, __VA_ARGS__); }

REGULAR_FUNCTIONS(DEFINE)

// Unlike ap_int_div, it takes a mode.
static napi_value int_div(Call *call) { GIVES_INT(ap_int_div_rem, NULL, INT(0), INT(1), MODE(2)); }

static napi_value int_div_rem(Call *call) {
    ap_int *quotient = new_int(call), *rest = new_int(call);
    check(call, ap_int_div_rem(quotient, rest, INT(0), INT(1), MODE(2)));
    return from_values(call, 2, (napi_value[]){from_int(call, quotient), from_int(call, rest)});
}

static napi_value int_gcd_ext(Call *call) {
    ap_int *g = new_int(call), *s = new_int(call), *t = new_int(call);
    check(call, ap_int_gcd_ext(g, s, t, INT(0), INT(1)));
    return from_values(call, 3, (napi_value[]){from_int(call, g), from_int(call, s), from_int(call, t)});
}

static napi_value int_remove_factor(Call *call) {
    ap_int *rest = new_int(call);
    uint64_t count = 0;
    check(call, ap_int_remove_factor(rest, &count, INT(0), INT(1)));
    return from_values(call, 2, (napi_value[]){from_int(call, rest), from_double(call, (double)count)});
}

static napi_value int_parse(Call *call) {
    size_t length = 0;
    const char *text = text_at(call, 0, &length);
    GIVES_INT(ap_int_parse, text, length, U32(1), U32(2), &call->error_offset);
}

static napi_value fixed_parse(Call *call) {
    size_t length = 0;
    const char *text = text_at(call, 0, &length);
    GIVES_FIXED(ap_fixed_parse, text, length, U32(1), &call->error_offset);
}

static napi_value int_format(Call *call) {
    return from_printable(call, (Printable){.integer = INT(0), .base = U32(1), .flags = U32(2)});
}

static napi_value fixed_format(Call *call) { return from_printable(call, (Printable){.fixed = FIXED(0), .flags = U32(2)}); }
static napi_value status_message(Call *call) { return from_text(call, ap_status_message((ap_status)U32(0))); }
static napi_value version(Call *call) { return from_text(call, ap_version()); }
static napi_value cpu_path(Call *call) { return from_text(call, ap_cpu_path()); }
static napi_value threads(Call *call) { return from_double(call, ap_threads()); }
static napi_value max_digits(Call *call) { return from_double(call, (double)ap_max_digits()); }

static napi_value release_caches(Call *call) {
    (void)call;
    ap_release_caches();
    return NULL;
}

#define ENTRY(name) {#name, name}
#define REGULAR_ENTRY(BODY, name, ...) ENTRY(name),

static const Function FUNCTIONS[] = {
    ENTRY(int_div), ENTRY(int_div_rem), ENTRY(int_gcd_ext), ENTRY(int_remove_factor),
    ENTRY(int_parse), ENTRY(fixed_parse), ENTRY(int_format), ENTRY(fixed_format),
    ENTRY(status_message), ENTRY(version), ENTRY(cpu_path), ENTRY(threads), ENTRY(max_digits), ENTRY(release_caches),
    REGULAR_FUNCTIONS(REGULAR_ENTRY)
};

NAPI_MODULE_INIT() {
    for (size_t i = 0; i < sizeof FUNCTIONS / sizeof *FUNCTIONS; ++i) {
        napi_property_descriptor property = {.utf8name = FUNCTIONS[i].name, .method = run, .data = (void *)&FUNCTIONS[i]};
        // It fails only in a thread that is ending.
        if (napi_define_properties(env, exports, 1, &property) != napi_ok) return NULL;
    }
    return exports;
}
