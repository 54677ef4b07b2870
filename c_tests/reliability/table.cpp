// Every exported function, with one letter for the role of each argument; call.hpp has the key.
#include "call.hpp"

#define ROW(name, roles) describe(#name, name, roles)
#define ROW_UP_TO(digits, name, roles) describe(#name, name, roles, digits)

const std::vector<Function> &functions() {
    static const std::vector<Function> table{
        ROW(ap_int_from_str, "Nt"), ROW(ap_int_from_i64, "Nw"), ROW(ap_int_clone, "Ni"),
        ROW(ap_int_set, "Ii"), ROW(ap_int_swap, "IX"), ROW(ap_int_set_i64, "Iw"),
        ROW(ap_int_set_u64, "Iw"), ROW(ap_int_set_f64, "Id"), ROW(ap_int_parse, "Itlbgp"),
        ROW(ap_int_to_str, "iS"), ROW(ap_int_format, "ibgBzp"), ROW(ap_int_to_i64, "eo"),
        ROW(ap_int_to_u64, "eo"), ROW(ap_int_to_f64, "eo"), ROW(ap_int_set_bytes, "Itlg"),
        ROW(ap_int_to_bytes, "igBzp"), ROW(ap_int_cmp, "ijo"), ROW(ap_int_cmp_i64, "iwo"),
        ROW(ap_int_sign, "io"), ROW(ap_int_hash, "io"), ROW(ap_int_digits, "io"),
        ROW(ap_int_bit_length, "io"), ROW(ap_int_bits, "ino"), ROW(ap_int_neg, "Ii"),
        ROW(ap_int_abs, "Ii"), ROW(ap_int_add, "Iij"), ROW(ap_int_sub, "Iij"),
        ROW(ap_int_mul, "Iij"), ROW(ap_int_div, "Iij"), ROW(ap_int_rem, "Iij"),
        ROW(ap_int_mod, "Iij"), ROW(ap_int_div_rem, "OOijr"), ROW(ap_int_add_i64, "Iiw"),
        ROW(ap_int_mul_i64, "Iiw"), ROW(ap_int_div_i64, "Oqiw"), ROW(ap_int_and, "Iij"),
        ROW(ap_int_or, "Iij"), ROW(ap_int_xor, "Iij"), ROW(ap_int_not, "Ii"),
        ROW(ap_int_shl, "Iin"), ROW(ap_int_shr, "Iin"), ROW(ap_int_pow, "Iiw"),
        ROW(ap_int_sqrt, "Ii"), ROW(ap_int_root, "Iiw"), ROW(ap_int_gcd, "Iij"),
        ROW(ap_int_lcm, "Iij"), ROW(ap_int_gcd_ext, "IOOij"), ROW(ap_int_mod_inverse, "Iij"),
        ROW(ap_int_mod_pow, "Iiej"), ROW(ap_int_factorial, "In"), ROW(ap_int_binomial, "Inh"),
        ROW(ap_int_fibonacci, "In"), ROW(ap_int_random_digits, "Ino"),
        ROW(ap_int_add_mul, "Iij"), ROW(ap_int_sub_mul, "Iij"), ROW(ap_int_add_mul_i64, "Iiw"),
        ROW(ap_int_cmp_abs, "ijo"), ROW(ap_int_test_bit, "ino"), ROW(ap_int_set_bit, "Iinw"),
        ROW(ap_int_count_ones, "io"), ROW(ap_int_trailing_zeros, "io"), ROW(ap_int_jacobi, "ijo"),
        ROW(ap_int_random_below, "Iio"),
        ROW_UP_TO(200, ap_int_is_probable_prime, "jo"), ROW_UP_TO(60, ap_int_next_prime, "Ij"),
        ROW_UP_TO(60, ap_int_previous_prime, "Ij"), ROW(ap_int_is_square, "io"), ROW_UP_TO(20000, ap_int_is_perfect_power, "io"),
        ROW(ap_int_remove_factor, "Iqij"), ROW(ap_int_primorial, "In"), ROW(ap_int_multifactorial, "Inw"), ROW(ap_int_lucas, "In"),
        ROW(ap_int_binomial_of, "Ijw"), ROW(ap_int_div_exact, "Iij"), ROW(ap_int_div_rem_pow2, "OOinr"), ROW(ap_int_find_bit, "inwo"),
        ROW(ap_int_random_bits, "Ino"), ROW(ap_int_set_digits, "Itla"), ROW(ap_int_to_digits, "iaBzp"),
        ROW(ap_ratio_reduce, "IIij"), ROW(ap_ratio_add, "IIijje"), ROW(ap_ratio_sub, "IIijje"), ROW(ap_ratio_mul, "IIijje"),
        ROW(ap_ratio_div, "IIijej"), ROW(ap_ratio_cmp, "ijijo"),

        ROW(ap_fixed_from_str, "Mt"), ROW(ap_fixed_clone, "Mf"), ROW(ap_fixed_set, "Ff"),
        ROW(ap_fixed_swap, "FY"), ROW(ap_fixed_set_i64, "Fws"), ROW(ap_fixed_set_int, "Fis"),
        ROW(ap_fixed_set_f64, "Fd"), ROW(ap_fixed_set_f64_exact, "Fd"), ROW(ap_fixed_parse, "Ftlgp"),
        ROW(ap_fixed_to_str, "fS"), ROW(ap_fixed_format, "fgBzp"), ROW(ap_fixed_to_f64, "fo"),
        ROW(ap_fixed_to_int, "Ifr"), ROW(ap_fixed_coefficient, "If"), ROW(ap_fixed_scale, "fo"),
        ROW(ap_fixed_cmp, "fyo"), ROW(ap_fixed_sign, "fo"), ROW(ap_fixed_hash, "fo"),
        ROW(ap_fixed_neg, "Ff"), ROW(ap_fixed_abs, "Ff"), ROW(ap_fixed_trim, "Ff"),
        ROW(ap_fixed_add, "Ffy"), ROW(ap_fixed_sub, "Ffy"), ROW(ap_fixed_rem, "Ffy"),
        ROW(ap_fixed_mul_i64, "Ffw"), ROW(ap_fixed_shift10, "Ffs"), ROW(ap_fixed_round, "Ffhr"),
        ROW(ap_fixed_mul, "Ffysr"), ROW(ap_fixed_div, "Ffysr"), ROW(ap_fixed_div_i64, "Ffwsr"),
        ROW(ap_fixed_reciprocal, "Ffsr"), ROW(ap_fixed_pow_i64, "Ffwsr"), ROW(ap_fixed_pow, "Ffysr"),
        ROW(ap_fixed_sqrt, "Ffsr"), ROW(ap_fixed_exp, "Ffsr"), ROW(ap_fixed_ln, "Ffsr"),
        ROW(ap_fixed_log2, "Ffsr"), ROW(ap_fixed_log10, "Ffsr"), ROW(ap_fixed_sin, "Ffsr"),
        ROW(ap_fixed_cos, "Ffsr"), ROW(ap_fixed_tan, "Ffsr"), ROW(ap_fixed_asin, "Ffsr"),
        ROW(ap_fixed_acos, "Ffsr"), ROW(ap_fixed_atan, "Ffsr"), ROW(ap_fixed_sinh, "Ffsr"),
        ROW(ap_fixed_cosh, "Ffsr"), ROW(ap_fixed_tanh, "Ffsr"), ROW(ap_fixed_atan2, "Ffysr"),
        ROW(ap_fixed_atan_reciprocal, "Fwsr"), ROW(ap_fixed_pi, "Fsr"), ROW(ap_fixed_e, "Fsr"),
        ROW(ap_fixed_phi, "Fsr"), ROW(ap_fixed_ln2, "Fsr"), ROW(ap_fixed_add_i64, "Ffw"),
        ROW(ap_fixed_cmp_i64, "fwo"), ROW(ap_fixed_to_i64, "fovr"), ROW(ap_fixed_root, "Ffwsr"),
        ROW(ap_fixed_add_rounded, "Ffyhr"), ROW(ap_fixed_sub_rounded, "Ffyhr"), ROW(ap_fixed_fma, "Ffyfsr"),
        ROW(ap_fixed_exponent, "fo"), ROW(ap_fixed_round_to_multiple, "Ffyr"), ROW(ap_fixed_hypot, "Ffysr"),
        ROW(ap_fixed_expm1, "Ffsr"), ROW(ap_fixed_log1p, "Ffsr"), ROW(ap_fixed_asinh, "Ffsr"),
        ROW(ap_fixed_acosh, "Fusr"), ROW(ap_fixed_atanh, "Ffsr"), ROW(ap_fixed_catalan, "Fsr"),
        ROW_UP_TO(30000, ap_fixed_euler_gamma, "Fsr"), ROW_UP_TO(9000, ap_fixed_erf, "Ffsr"), ROW_UP_TO(9000, ap_fixed_erfc, "Ffsr"),
        ROW_UP_TO(200, ap_fixed_gamma, "Ffsr"), ROW_UP_TO(200, ap_fixed_lgamma, "Ffsr"), ROW_UP_TO(200, ap_fixed_zeta, "Ffsr"),

        // Again for significant digits: one of each way to a result.
        ROW(ap_fixed_round, "Ffkr"), ROW(ap_fixed_mul, "Ffykr"), ROW(ap_fixed_div, "Ffykr"),
        ROW(ap_fixed_pow_i64, "Ffwkr"), ROW(ap_fixed_sqrt, "Ffkr"), ROW(ap_fixed_root, "Ffwkr"),
        ROW(ap_fixed_exp, "Ffkr"), ROW(ap_fixed_sin, "Ffkr"), ROW(ap_fixed_pi, "Fkr"),
        ROW(ap_fixed_add_rounded, "Ffykr"),
    };
    return table;
}

// These compute nothing. `library_functions` in arguments.cpp checks them one by one.
const std::vector<std::string> &other_functions() {
    static const std::vector<std::string> names{
        "ap_version", "ap_status_message", "ap_cpu_path", "ap_string_free", "ap_set_threads",
        "ap_set_max_digits", "ap_threads", "ap_max_digits", "ap_set_allocator", "ap_set_progress",
        "ap_release_caches", "ap_int_new", "ap_int_free", "ap_fixed_new", "ap_fixed_free",
        "ap_has_allocator", "ap_get_progress", "ap_int_view", "ap_fixed_view", "ap_int_footprint", "ap_fixed_footprint",
        "ap_int_recycled", "ap_fixed_recycled", "ap_int_shrink", "ap_int_settle", "ap_fixed_shrink", "ap_gmp_attach",
        "ap_scale_exact", "ap_scale_digits",
    };
    return names;
}
