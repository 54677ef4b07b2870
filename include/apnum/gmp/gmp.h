/*
 * apnum's libgmp: the interface of GMP 6, with its structs and its symbols.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * GMP's manual describes these functions, and apnum's docs/gmp.md lists what differs. Unlike the rest
 * of apnum, they can end the process: see ap_gmp_set_error_handler.
 */
#ifndef __GMP_H__
#define __GMP_H__

#include <limits.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>

/* The packages that link both libraries define this. Elsewhere, apnum's own names are kept out. */
#ifdef APNUM_GMP_WITH_APNUM
#include <apnum.h>
#endif

#define APNUM_GMP_H 1

/* The release whose interface this is. */
#define __GNU_MP__ 6
#define __GNU_MP_VERSION 6
#define __GNU_MP_VERSION_MINOR 3
#define __GNU_MP_VERSION_PATCHLEVEL 0
#define __GNU_MP_RELEASE (__GNU_MP_VERSION * 10000 + __GNU_MP_VERSION_MINOR * 100 + __GNU_MP_VERSION_PATCHLEVEL)

/* Configure scripts take these as the way to compile code that goes with the library. */
#define __GMP_CC "cc"
#define __GMP_CFLAGS "-O2"

/* A limb has 64 bits on every platform. */
#define GMP_LIMB_BITS 64
#define GMP_NAIL_BITS 0
#define GMP_NUMB_BITS 64
#define GMP_NUMB_MASK (~(mp_limb_t)0)
#define GMP_NUMB_MAX GMP_NUMB_MASK
#define GMP_NAIL_MASK ((mp_limb_t)0)

#if ULONG_MAX > 0xffffffffUL
typedef unsigned long mp_limb_t;
typedef long mp_limb_signed_t;
#else
#define _LONG_LONG_LIMB 1
typedef unsigned long long mp_limb_t;
typedef long long mp_limb_signed_t;
#endif
typedef mp_limb_t *mp_ptr;
typedef const mp_limb_t *mp_srcptr;
typedef unsigned long mp_bitcnt_t;
typedef long mp_size_t;
typedef long mp_exp_t;

typedef struct {
    /* The limbs in the block, or 0 if they are only borrowed. */
    int _mp_alloc;
    /* The limbs in use, with the sign of the value. */
    int _mp_size;
    mp_limb_t *_mp_d;
} __mpz_struct;

typedef struct {
    __mpz_struct _mp_num;
    __mpz_struct _mp_den;
} __mpq_struct;

typedef struct {
    /* In limbs. The block has one more. */
    int _mp_prec;
    int _mp_size;
    /* The limbs before the point. */
    mp_exp_t _mp_exp;
    mp_limb_t *_mp_d;
} __mpf_struct;

typedef enum { GMP_RAND_ALG_DEFAULT = 0, GMP_RAND_ALG_LC = GMP_RAND_ALG_DEFAULT } gmp_randalg_t;

/* Its fields are private. */
typedef struct {
    __mpz_struct _mp_seed[1];
    int _mp_alg;
    void *_mp_algdata;
} __gmp_randstate_struct;

typedef __mpz_struct MP_INT, mpz_t[1], *mpz_ptr;
typedef __mpq_struct MP_RAT, mpq_t[1], *mpq_ptr;
typedef __mpf_struct mpf_t[1], *mpf_ptr;
typedef __gmp_randstate_struct gmp_randstate_t[1], *gmp_randstate_ptr;
typedef const __mpz_struct *mpz_srcptr;
typedef const __mpq_struct *mpq_srcptr;
typedef const __mpf_struct *mpf_srcptr;
typedef const __gmp_randstate_struct *gmp_randstate_srcptr;

/* The bits of gmp_errno. */
enum {
    GMP_ERROR_NONE = 0,
    GMP_ERROR_UNSUPPORTED_ARGUMENT = 1,
    GMP_ERROR_DIVISION_BY_ZERO = 2,
    GMP_ERROR_SQRT_OF_NEGATIVE = 4,
    GMP_ERROR_INVALID_ARGUMENT = 8
};

/* The headers of libraries on top of GMP look for these. */
#define __GMP_DECLSPEC
#define __GMP_DECLSPEC_XX
#define __GMP_DECLSPEC_EXPORT
#define __GMP_DECLSPEC_IMPORT
#define __GMP_LIBGMP_DLL 0
#define __GMP_MP_SIZE_T_INT 0
#define __GMP_NOTHROW
#define _GMP_H_HAVE_FILE 1
#define _GMP_H_HAVE_VA_LIST 1
#define __MPN(name) __gmpn_##name

/* With GCC on x86-64, a call goes straight to the library instead of through a stub. */
#if defined(__x86_64__) && defined(__ELF__) && defined(__has_attribute)
#if __has_attribute(__noplt__)
#define APNUM_GMP_API __attribute__((__noplt__))
#endif
#endif
#ifndef APNUM_GMP_API
#define APNUM_GMP_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Sets what takes a division by zero, exhausted memory and any other error, and returns the handler
 * before. It is given an ap_status of apnum.h, and may exit, longjmp or throw. If it returns, or is NULL
 * as at first, the process ends as it does with GMP.
 */
typedef void (*ap_gmp_error_handler)(int status);
ap_gmp_error_handler ap_gmp_set_error_handler(ap_gmp_error_handler);

#define gmp_version __gmp_version
extern const char *const gmp_version;
#define mp_bits_per_limb __gmp_bits_per_limb
extern const int mp_bits_per_limb;
#define gmp_errno __gmp_errno
extern int gmp_errno;

#define mp_set_memory_functions __gmp_set_memory_functions
void mp_set_memory_functions(void *(*)(size_t), void *(*)(void *, size_t, size_t), void (*)(void *, size_t));
#define mp_get_memory_functions __gmp_get_memory_functions
void mp_get_memory_functions(void *(**)(size_t), void *(**)(void *, size_t, size_t), void (**)(void *, size_t));

/* Integers: making, setting and converting */

#define mpz_init __gmpz_init
APNUM_GMP_API void mpz_init(mpz_ptr);
#define mpz_clear __gmpz_clear
APNUM_GMP_API void mpz_clear(mpz_ptr);
#define mpz_inits __gmpz_inits
APNUM_GMP_API void mpz_inits(mpz_ptr, ...);
#define mpz_clears __gmpz_clears
APNUM_GMP_API void mpz_clears(mpz_ptr, ...);
#define mpz_init2 __gmpz_init2
APNUM_GMP_API void mpz_init2(mpz_ptr, mp_bitcnt_t);
#define mpz_realloc2 __gmpz_realloc2
APNUM_GMP_API void mpz_realloc2(mpz_ptr, mp_bitcnt_t);
#define mpz_realloc __gmpz_realloc
APNUM_GMP_API void *mpz_realloc(mpz_ptr, mp_size_t);
#define mpz_array_init __gmpz_array_init
APNUM_GMP_API void mpz_array_init(mpz_ptr, mp_size_t, mp_size_t);
#define mpz_swap __gmpz_swap
APNUM_GMP_API void mpz_swap(mpz_ptr, mpz_ptr);
#define mpz_set __gmpz_set
APNUM_GMP_API void mpz_set(mpz_ptr, mpz_srcptr);
#define mpz_init_set __gmpz_init_set
APNUM_GMP_API void mpz_init_set(mpz_ptr, mpz_srcptr);
#define mpz_set_ui __gmpz_set_ui
APNUM_GMP_API void mpz_set_ui(mpz_ptr, unsigned long);
#define mpz_init_set_ui __gmpz_init_set_ui
APNUM_GMP_API void mpz_init_set_ui(mpz_ptr, unsigned long);
#define mpz_set_si __gmpz_set_si
APNUM_GMP_API void mpz_set_si(mpz_ptr, long);
#define mpz_init_set_si __gmpz_init_set_si
APNUM_GMP_API void mpz_init_set_si(mpz_ptr, long);
#define mpz_set_d __gmpz_set_d
APNUM_GMP_API void mpz_set_d(mpz_ptr, double);
#define mpz_init_set_d __gmpz_init_set_d
APNUM_GMP_API void mpz_init_set_d(mpz_ptr, double);
#define mpz_set_q __gmpz_set_q
APNUM_GMP_API void mpz_set_q(mpz_ptr, mpq_srcptr);
#define mpz_set_f __gmpz_set_f
APNUM_GMP_API void mpz_set_f(mpz_ptr, mpf_srcptr);
#define mpz_set_str __gmpz_set_str
APNUM_GMP_API int mpz_set_str(mpz_ptr, const char *, int);
#define mpz_init_set_str __gmpz_init_set_str
APNUM_GMP_API int mpz_init_set_str(mpz_ptr, const char *, int);
#define mpz_get_ui __gmpz_get_ui
APNUM_GMP_API unsigned long mpz_get_ui(mpz_srcptr);
#define mpz_get_si __gmpz_get_si
APNUM_GMP_API long mpz_get_si(mpz_srcptr);
#define mpz_get_d __gmpz_get_d
APNUM_GMP_API double mpz_get_d(mpz_srcptr);
#define mpz_get_d_2exp __gmpz_get_d_2exp
APNUM_GMP_API double mpz_get_d_2exp(long *, mpz_srcptr);
#define mpz_get_str __gmpz_get_str
APNUM_GMP_API char *mpz_get_str(char *, int, mpz_srcptr);
#define mpz_fits_ulong_p __gmpz_fits_ulong_p
APNUM_GMP_API int mpz_fits_ulong_p(mpz_srcptr);
#define mpz_fits_slong_p __gmpz_fits_slong_p
APNUM_GMP_API int mpz_fits_slong_p(mpz_srcptr);
#define mpz_fits_uint_p __gmpz_fits_uint_p
APNUM_GMP_API int mpz_fits_uint_p(mpz_srcptr);
#define mpz_fits_sint_p __gmpz_fits_sint_p
APNUM_GMP_API int mpz_fits_sint_p(mpz_srcptr);
#define mpz_fits_ushort_p __gmpz_fits_ushort_p
APNUM_GMP_API int mpz_fits_ushort_p(mpz_srcptr);
#define mpz_fits_sshort_p __gmpz_fits_sshort_p
APNUM_GMP_API int mpz_fits_sshort_p(mpz_srcptr);
#define mpz_sizeinbase __gmpz_sizeinbase
APNUM_GMP_API size_t mpz_sizeinbase(mpz_srcptr, int);
#define mpz_import __gmpz_import
APNUM_GMP_API void mpz_import(mpz_ptr, size_t, int, size_t, int, size_t, const void *);
#define mpz_export __gmpz_export
APNUM_GMP_API void *mpz_export(void *, size_t *, int, size_t, int, size_t, mpz_srcptr);

/* Integers: limbs */

#define mpz_size __gmpz_size
APNUM_GMP_API size_t mpz_size(mpz_srcptr);
#define mpz_getlimbn __gmpz_getlimbn
APNUM_GMP_API mp_limb_t mpz_getlimbn(mpz_srcptr, mp_size_t);
#define mpz_limbs_read __gmpz_limbs_read
APNUM_GMP_API mp_srcptr mpz_limbs_read(mpz_srcptr);
#define mpz_limbs_write __gmpz_limbs_write
APNUM_GMP_API mp_ptr mpz_limbs_write(mpz_ptr, mp_size_t);
#define mpz_limbs_modify __gmpz_limbs_modify
APNUM_GMP_API mp_ptr mpz_limbs_modify(mpz_ptr, mp_size_t);
#define mpz_limbs_finish __gmpz_limbs_finish
APNUM_GMP_API void mpz_limbs_finish(mpz_ptr, mp_size_t);
#define mpz_roinit_n __gmpz_roinit_n
APNUM_GMP_API mpz_srcptr mpz_roinit_n(mpz_ptr, mp_srcptr, mp_size_t);

/* Integers: arithmetic */

#define mpz_neg __gmpz_neg
APNUM_GMP_API void mpz_neg(mpz_ptr, mpz_srcptr);
#define mpz_abs __gmpz_abs
APNUM_GMP_API void mpz_abs(mpz_ptr, mpz_srcptr);
#define mpz_sqrt __gmpz_sqrt
APNUM_GMP_API void mpz_sqrt(mpz_ptr, mpz_srcptr);
#define mpz_add __gmpz_add
APNUM_GMP_API void mpz_add(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_sub __gmpz_sub
APNUM_GMP_API void mpz_sub(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_mul __gmpz_mul
APNUM_GMP_API void mpz_mul(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_addmul __gmpz_addmul
APNUM_GMP_API void mpz_addmul(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_submul __gmpz_submul
APNUM_GMP_API void mpz_submul(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_add_ui __gmpz_add_ui
APNUM_GMP_API void mpz_add_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_sub_ui __gmpz_sub_ui
APNUM_GMP_API void mpz_sub_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_mul_ui __gmpz_mul_ui
APNUM_GMP_API void mpz_mul_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_addmul_ui __gmpz_addmul_ui
APNUM_GMP_API void mpz_addmul_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_submul_ui __gmpz_submul_ui
APNUM_GMP_API void mpz_submul_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_pow_ui __gmpz_pow_ui
APNUM_GMP_API void mpz_pow_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_ui_sub __gmpz_ui_sub
APNUM_GMP_API void mpz_ui_sub(mpz_ptr, unsigned long, mpz_srcptr);
#define mpz_mul_si __gmpz_mul_si
APNUM_GMP_API void mpz_mul_si(mpz_ptr, mpz_srcptr, long);
#define mpz_mul_2exp __gmpz_mul_2exp
APNUM_GMP_API void mpz_mul_2exp(mpz_ptr, mpz_srcptr, mp_bitcnt_t);
#define mpz_ui_pow_ui __gmpz_ui_pow_ui
APNUM_GMP_API void mpz_ui_pow_ui(mpz_ptr, unsigned long, unsigned long);
#define mpz_powm __gmpz_powm
APNUM_GMP_API void mpz_powm(mpz_ptr, mpz_srcptr, mpz_srcptr, mpz_srcptr);
#define mpz_powm_sec __gmpz_powm_sec
APNUM_GMP_API void mpz_powm_sec(mpz_ptr, mpz_srcptr, mpz_srcptr, mpz_srcptr);
#define mpz_powm_ui __gmpz_powm_ui
APNUM_GMP_API void mpz_powm_ui(mpz_ptr, mpz_srcptr, unsigned long, mpz_srcptr);
#define mpz_sqrtrem __gmpz_sqrtrem
APNUM_GMP_API void mpz_sqrtrem(mpz_ptr, mpz_ptr, mpz_srcptr);
#define mpz_root __gmpz_root
APNUM_GMP_API int mpz_root(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_rootrem __gmpz_rootrem
APNUM_GMP_API void mpz_rootrem(mpz_ptr, mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_perfect_power_p __gmpz_perfect_power_p
APNUM_GMP_API int mpz_perfect_power_p(mpz_srcptr);
#define mpz_perfect_square_p __gmpz_perfect_square_p
APNUM_GMP_API int mpz_perfect_square_p(mpz_srcptr);

/* Integers: division */

#define mpz_cdiv_q __gmpz_cdiv_q
APNUM_GMP_API void mpz_cdiv_q(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_cdiv_r __gmpz_cdiv_r
APNUM_GMP_API void mpz_cdiv_r(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_fdiv_q __gmpz_fdiv_q
APNUM_GMP_API void mpz_fdiv_q(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_fdiv_r __gmpz_fdiv_r
APNUM_GMP_API void mpz_fdiv_r(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_tdiv_q __gmpz_tdiv_q
APNUM_GMP_API void mpz_tdiv_q(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_tdiv_r __gmpz_tdiv_r
APNUM_GMP_API void mpz_tdiv_r(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_mod __gmpz_mod
APNUM_GMP_API void mpz_mod(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_divexact __gmpz_divexact
APNUM_GMP_API void mpz_divexact(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_cdiv_qr __gmpz_cdiv_qr
APNUM_GMP_API void mpz_cdiv_qr(mpz_ptr, mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_fdiv_qr __gmpz_fdiv_qr
APNUM_GMP_API void mpz_fdiv_qr(mpz_ptr, mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_tdiv_qr __gmpz_tdiv_qr
APNUM_GMP_API void mpz_tdiv_qr(mpz_ptr, mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_cdiv_q_ui __gmpz_cdiv_q_ui
APNUM_GMP_API unsigned long mpz_cdiv_q_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_cdiv_r_ui __gmpz_cdiv_r_ui
APNUM_GMP_API unsigned long mpz_cdiv_r_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_fdiv_q_ui __gmpz_fdiv_q_ui
APNUM_GMP_API unsigned long mpz_fdiv_q_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_fdiv_r_ui __gmpz_fdiv_r_ui
APNUM_GMP_API unsigned long mpz_fdiv_r_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_tdiv_q_ui __gmpz_tdiv_q_ui
APNUM_GMP_API unsigned long mpz_tdiv_q_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_tdiv_r_ui __gmpz_tdiv_r_ui
APNUM_GMP_API unsigned long mpz_tdiv_r_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_cdiv_qr_ui __gmpz_cdiv_qr_ui
APNUM_GMP_API unsigned long mpz_cdiv_qr_ui(mpz_ptr, mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_fdiv_qr_ui __gmpz_fdiv_qr_ui
APNUM_GMP_API unsigned long mpz_fdiv_qr_ui(mpz_ptr, mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_tdiv_qr_ui __gmpz_tdiv_qr_ui
APNUM_GMP_API unsigned long mpz_tdiv_qr_ui(mpz_ptr, mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_cdiv_ui __gmpz_cdiv_ui
APNUM_GMP_API unsigned long mpz_cdiv_ui(mpz_srcptr, unsigned long);
#define mpz_fdiv_ui __gmpz_fdiv_ui
APNUM_GMP_API unsigned long mpz_fdiv_ui(mpz_srcptr, unsigned long);
#define mpz_tdiv_ui __gmpz_tdiv_ui
APNUM_GMP_API unsigned long mpz_tdiv_ui(mpz_srcptr, unsigned long);
#define mpz_cdiv_q_2exp __gmpz_cdiv_q_2exp
APNUM_GMP_API void mpz_cdiv_q_2exp(mpz_ptr, mpz_srcptr, mp_bitcnt_t);
#define mpz_cdiv_r_2exp __gmpz_cdiv_r_2exp
APNUM_GMP_API void mpz_cdiv_r_2exp(mpz_ptr, mpz_srcptr, mp_bitcnt_t);
#define mpz_fdiv_q_2exp __gmpz_fdiv_q_2exp
APNUM_GMP_API void mpz_fdiv_q_2exp(mpz_ptr, mpz_srcptr, mp_bitcnt_t);
#define mpz_fdiv_r_2exp __gmpz_fdiv_r_2exp
APNUM_GMP_API void mpz_fdiv_r_2exp(mpz_ptr, mpz_srcptr, mp_bitcnt_t);
#define mpz_tdiv_q_2exp __gmpz_tdiv_q_2exp
APNUM_GMP_API void mpz_tdiv_q_2exp(mpz_ptr, mpz_srcptr, mp_bitcnt_t);
#define mpz_tdiv_r_2exp __gmpz_tdiv_r_2exp
APNUM_GMP_API void mpz_tdiv_r_2exp(mpz_ptr, mpz_srcptr, mp_bitcnt_t);
#define mpz_divexact_ui __gmpz_divexact_ui
APNUM_GMP_API void mpz_divexact_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_divisible_p __gmpz_divisible_p
APNUM_GMP_API int mpz_divisible_p(mpz_srcptr, mpz_srcptr);
#define mpz_divisible_ui_p __gmpz_divisible_ui_p
APNUM_GMP_API int mpz_divisible_ui_p(mpz_srcptr, unsigned long);
#define mpz_divisible_2exp_p __gmpz_divisible_2exp_p
APNUM_GMP_API int mpz_divisible_2exp_p(mpz_srcptr, mp_bitcnt_t);
#define mpz_congruent_p __gmpz_congruent_p
APNUM_GMP_API int mpz_congruent_p(mpz_srcptr, mpz_srcptr, mpz_srcptr);
#define mpz_congruent_ui_p __gmpz_congruent_ui_p
APNUM_GMP_API int mpz_congruent_ui_p(mpz_srcptr, unsigned long, unsigned long);
#define mpz_congruent_2exp_p __gmpz_congruent_2exp_p
APNUM_GMP_API int mpz_congruent_2exp_p(mpz_srcptr, mpz_srcptr, mp_bitcnt_t);

/* Integers: number theory */

#define mpz_probab_prime_p __gmpz_probab_prime_p
APNUM_GMP_API int mpz_probab_prime_p(mpz_srcptr, int);
#define mpz_millerrabin __gmpz_millerrabin
APNUM_GMP_API int mpz_millerrabin(mpz_srcptr, int);
#define mpz_nextprime __gmpz_nextprime
APNUM_GMP_API void mpz_nextprime(mpz_ptr, mpz_srcptr);
#define mpz_prevprime __gmpz_prevprime
APNUM_GMP_API int mpz_prevprime(mpz_ptr, mpz_srcptr);
#define mpz_gcd __gmpz_gcd
APNUM_GMP_API void mpz_gcd(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_lcm __gmpz_lcm
APNUM_GMP_API void mpz_lcm(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_gcd_ui __gmpz_gcd_ui
APNUM_GMP_API unsigned long mpz_gcd_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_lcm_ui __gmpz_lcm_ui
APNUM_GMP_API void mpz_lcm_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_bin_ui __gmpz_bin_ui
APNUM_GMP_API void mpz_bin_ui(mpz_ptr, mpz_srcptr, unsigned long);
#define mpz_gcdext __gmpz_gcdext
APNUM_GMP_API void mpz_gcdext(mpz_ptr, mpz_ptr, mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_invert __gmpz_invert
APNUM_GMP_API int mpz_invert(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_jacobi __gmpz_jacobi
APNUM_GMP_API int mpz_jacobi(mpz_srcptr, mpz_srcptr);
#define mpz_legendre __gmpz_legendre
APNUM_GMP_API int mpz_legendre(mpz_srcptr, mpz_srcptr);
#define mpz_kronecker_si __gmpz_kronecker_si
APNUM_GMP_API int mpz_kronecker_si(mpz_srcptr, long);
#define mpz_kronecker_ui __gmpz_kronecker_ui
APNUM_GMP_API int mpz_kronecker_ui(mpz_srcptr, unsigned long);
#define mpz_si_kronecker __gmpz_si_kronecker
APNUM_GMP_API int mpz_si_kronecker(long, mpz_srcptr);
#define mpz_ui_kronecker __gmpz_ui_kronecker
APNUM_GMP_API int mpz_ui_kronecker(unsigned long, mpz_srcptr);
#define mpz_remove __gmpz_remove
APNUM_GMP_API mp_bitcnt_t mpz_remove(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_fac_ui __gmpz_fac_ui
APNUM_GMP_API void mpz_fac_ui(mpz_ptr, unsigned long);
#define mpz_2fac_ui __gmpz_2fac_ui
APNUM_GMP_API void mpz_2fac_ui(mpz_ptr, unsigned long);
#define mpz_primorial_ui __gmpz_primorial_ui
APNUM_GMP_API void mpz_primorial_ui(mpz_ptr, unsigned long);
#define mpz_fib_ui __gmpz_fib_ui
APNUM_GMP_API void mpz_fib_ui(mpz_ptr, unsigned long);
#define mpz_lucnum_ui __gmpz_lucnum_ui
APNUM_GMP_API void mpz_lucnum_ui(mpz_ptr, unsigned long);
#define mpz_mfac_uiui __gmpz_mfac_uiui
APNUM_GMP_API void mpz_mfac_uiui(mpz_ptr, unsigned long, unsigned long);
#define mpz_bin_uiui __gmpz_bin_uiui
APNUM_GMP_API void mpz_bin_uiui(mpz_ptr, unsigned long, unsigned long);
#define mpz_fib2_ui __gmpz_fib2_ui
APNUM_GMP_API void mpz_fib2_ui(mpz_ptr, mpz_ptr, unsigned long);
#define mpz_lucnum2_ui __gmpz_lucnum2_ui
APNUM_GMP_API void mpz_lucnum2_ui(mpz_ptr, mpz_ptr, unsigned long);

/* Integers: comparisons and bits */

#define mpz_cmp __gmpz_cmp
APNUM_GMP_API int mpz_cmp(mpz_srcptr, mpz_srcptr);
#define mpz_cmpabs __gmpz_cmpabs
APNUM_GMP_API int mpz_cmpabs(mpz_srcptr, mpz_srcptr);
#define mpz_cmp_d __gmpz_cmp_d
APNUM_GMP_API int mpz_cmp_d(mpz_srcptr, double);
#define mpz_cmpabs_d __gmpz_cmpabs_d
APNUM_GMP_API int mpz_cmpabs_d(mpz_srcptr, double);
#define mpz_cmp_ui __gmpz_cmp_ui
APNUM_GMP_API int mpz_cmp_ui(mpz_srcptr, unsigned long);
#define mpz_cmpabs_ui __gmpz_cmpabs_ui
APNUM_GMP_API int mpz_cmpabs_ui(mpz_srcptr, unsigned long);
#define mpz_cmp_si __gmpz_cmp_si
APNUM_GMP_API int mpz_cmp_si(mpz_srcptr, long);
#define mpz_and __gmpz_and
APNUM_GMP_API void mpz_and(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_ior __gmpz_ior
APNUM_GMP_API void mpz_ior(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_xor __gmpz_xor
APNUM_GMP_API void mpz_xor(mpz_ptr, mpz_srcptr, mpz_srcptr);
#define mpz_com __gmpz_com
APNUM_GMP_API void mpz_com(mpz_ptr, mpz_srcptr);
#define mpz_popcount __gmpz_popcount
APNUM_GMP_API mp_bitcnt_t mpz_popcount(mpz_srcptr);
#define mpz_hamdist __gmpz_hamdist
APNUM_GMP_API mp_bitcnt_t mpz_hamdist(mpz_srcptr, mpz_srcptr);
#define mpz_scan0 __gmpz_scan0
APNUM_GMP_API mp_bitcnt_t mpz_scan0(mpz_srcptr, mp_bitcnt_t);
#define mpz_scan1 __gmpz_scan1
APNUM_GMP_API mp_bitcnt_t mpz_scan1(mpz_srcptr, mp_bitcnt_t);
#define mpz_setbit __gmpz_setbit
APNUM_GMP_API void mpz_setbit(mpz_ptr, mp_bitcnt_t);
#define mpz_clrbit __gmpz_clrbit
APNUM_GMP_API void mpz_clrbit(mpz_ptr, mp_bitcnt_t);
#define mpz_combit __gmpz_combit
APNUM_GMP_API void mpz_combit(mpz_ptr, mp_bitcnt_t);
#define mpz_tstbit __gmpz_tstbit
APNUM_GMP_API int mpz_tstbit(mpz_srcptr, mp_bitcnt_t);

/* Integers: files and random values */

#define mpz_out_str __gmpz_out_str
APNUM_GMP_API size_t mpz_out_str(FILE *, int, mpz_srcptr);
#define mpz_inp_str __gmpz_inp_str
APNUM_GMP_API size_t mpz_inp_str(mpz_ptr, FILE *, int);
#define mpz_out_raw __gmpz_out_raw
APNUM_GMP_API size_t mpz_out_raw(FILE *, mpz_srcptr);
#define mpz_inp_raw __gmpz_inp_raw
APNUM_GMP_API size_t mpz_inp_raw(mpz_ptr, FILE *);
#define mpz_urandomb __gmpz_urandomb
APNUM_GMP_API void mpz_urandomb(mpz_ptr, gmp_randstate_ptr, mp_bitcnt_t);
#define mpz_rrandomb __gmpz_rrandomb
APNUM_GMP_API void mpz_rrandomb(mpz_ptr, gmp_randstate_ptr, mp_bitcnt_t);
#define mpz_urandomm __gmpz_urandomm
APNUM_GMP_API void mpz_urandomm(mpz_ptr, gmp_randstate_ptr, mpz_srcptr);
#define mpz_random __gmpz_random
APNUM_GMP_API void mpz_random(mpz_ptr, mp_size_t);
#define mpz_random2 __gmpz_random2
APNUM_GMP_API void mpz_random2(mpz_ptr, mp_size_t);

/* Rationals */

#define mpq_init __gmpq_init
APNUM_GMP_API void mpq_init(mpq_ptr);
#define mpq_clear __gmpq_clear
APNUM_GMP_API void mpq_clear(mpq_ptr);
#define mpq_canonicalize __gmpq_canonicalize
APNUM_GMP_API void mpq_canonicalize(mpq_ptr);
#define mpq_inits __gmpq_inits
APNUM_GMP_API void mpq_inits(mpq_ptr, ...);
#define mpq_clears __gmpq_clears
APNUM_GMP_API void mpq_clears(mpq_ptr, ...);
#define mpq_swap __gmpq_swap
APNUM_GMP_API void mpq_swap(mpq_ptr, mpq_ptr);
#define mpq_set __gmpq_set
APNUM_GMP_API void mpq_set(mpq_ptr, mpq_srcptr);
#define mpq_neg __gmpq_neg
APNUM_GMP_API void mpq_neg(mpq_ptr, mpq_srcptr);
#define mpq_abs __gmpq_abs
APNUM_GMP_API void mpq_abs(mpq_ptr, mpq_srcptr);
#define mpq_inv __gmpq_inv
APNUM_GMP_API void mpq_inv(mpq_ptr, mpq_srcptr);
#define mpq_set_z __gmpq_set_z
APNUM_GMP_API void mpq_set_z(mpq_ptr, mpz_srcptr);
#define mpq_set_num __gmpq_set_num
APNUM_GMP_API void mpq_set_num(mpq_ptr, mpz_srcptr);
#define mpq_set_den __gmpq_set_den
APNUM_GMP_API void mpq_set_den(mpq_ptr, mpz_srcptr);
#define mpq_get_num __gmpq_get_num
APNUM_GMP_API void mpq_get_num(mpz_ptr, mpq_srcptr);
#define mpq_get_den __gmpq_get_den
APNUM_GMP_API void mpq_get_den(mpz_ptr, mpq_srcptr);
#define mpq_set_ui __gmpq_set_ui
APNUM_GMP_API void mpq_set_ui(mpq_ptr, unsigned long, unsigned long);
#define mpq_set_si __gmpq_set_si
APNUM_GMP_API void mpq_set_si(mpq_ptr, long, unsigned long);
#define mpq_set_d __gmpq_set_d
APNUM_GMP_API void mpq_set_d(mpq_ptr, double);
#define mpq_set_f __gmpq_set_f
APNUM_GMP_API void mpq_set_f(mpq_ptr, mpf_srcptr);
#define mpq_set_str __gmpq_set_str
APNUM_GMP_API int mpq_set_str(mpq_ptr, const char *, int);
#define mpq_get_d __gmpq_get_d
APNUM_GMP_API double mpq_get_d(mpq_srcptr);
#define mpq_get_str __gmpq_get_str
APNUM_GMP_API char *mpq_get_str(char *, int, mpq_srcptr);
#define mpq_add __gmpq_add
APNUM_GMP_API void mpq_add(mpq_ptr, mpq_srcptr, mpq_srcptr);
#define mpq_sub __gmpq_sub
APNUM_GMP_API void mpq_sub(mpq_ptr, mpq_srcptr, mpq_srcptr);
#define mpq_mul __gmpq_mul
APNUM_GMP_API void mpq_mul(mpq_ptr, mpq_srcptr, mpq_srcptr);
#define mpq_div __gmpq_div
APNUM_GMP_API void mpq_div(mpq_ptr, mpq_srcptr, mpq_srcptr);
#define mpq_mul_2exp __gmpq_mul_2exp
APNUM_GMP_API void mpq_mul_2exp(mpq_ptr, mpq_srcptr, mp_bitcnt_t);
#define mpq_div_2exp __gmpq_div_2exp
APNUM_GMP_API void mpq_div_2exp(mpq_ptr, mpq_srcptr, mp_bitcnt_t);
#define mpq_cmp __gmpq_cmp
APNUM_GMP_API int mpq_cmp(mpq_srcptr, mpq_srcptr);
#define mpq_equal __gmpq_equal
APNUM_GMP_API int mpq_equal(mpq_srcptr, mpq_srcptr);
#define mpq_cmp_z __gmpq_cmp_z
APNUM_GMP_API int mpq_cmp_z(mpq_srcptr, mpz_srcptr);
#define mpq_cmp_ui __gmpq_cmp_ui
APNUM_GMP_API int mpq_cmp_ui(mpq_srcptr, unsigned long, unsigned long);
#define mpq_cmp_si __gmpq_cmp_si
APNUM_GMP_API int mpq_cmp_si(mpq_srcptr, long, unsigned long);
#define mpq_out_str __gmpq_out_str
APNUM_GMP_API size_t mpq_out_str(FILE *, int, mpq_srcptr);
#define mpq_inp_str __gmpq_inp_str
APNUM_GMP_API size_t mpq_inp_str(mpq_ptr, FILE *, int);

/* Floats */

#define mpf_set_default_prec __gmpf_set_default_prec
APNUM_GMP_API void mpf_set_default_prec(mp_bitcnt_t);
#define mpf_get_default_prec __gmpf_get_default_prec
APNUM_GMP_API mp_bitcnt_t mpf_get_default_prec(void);
#define mpf_init __gmpf_init
APNUM_GMP_API void mpf_init(mpf_ptr);
#define mpf_clear __gmpf_clear
APNUM_GMP_API void mpf_clear(mpf_ptr);
#define mpf_inits __gmpf_inits
APNUM_GMP_API void mpf_inits(mpf_ptr, ...);
#define mpf_clears __gmpf_clears
APNUM_GMP_API void mpf_clears(mpf_ptr, ...);
#define mpf_init2 __gmpf_init2
APNUM_GMP_API void mpf_init2(mpf_ptr, mp_bitcnt_t);
#define mpf_set_prec __gmpf_set_prec
APNUM_GMP_API void mpf_set_prec(mpf_ptr, mp_bitcnt_t);
#define mpf_set_prec_raw __gmpf_set_prec_raw
APNUM_GMP_API void mpf_set_prec_raw(mpf_ptr, mp_bitcnt_t);
#define mpf_get_prec __gmpf_get_prec
APNUM_GMP_API mp_bitcnt_t mpf_get_prec(mpf_srcptr);
#define mpf_size __gmpf_size
APNUM_GMP_API size_t mpf_size(mpf_srcptr);
#define mpf_swap __gmpf_swap
APNUM_GMP_API void mpf_swap(mpf_ptr, mpf_ptr);
#define mpf_set __gmpf_set
APNUM_GMP_API void mpf_set(mpf_ptr, mpf_srcptr);
#define mpf_init_set __gmpf_init_set
APNUM_GMP_API void mpf_init_set(mpf_ptr, mpf_srcptr);
#define mpf_neg __gmpf_neg
APNUM_GMP_API void mpf_neg(mpf_ptr, mpf_srcptr);
#define mpf_abs __gmpf_abs
APNUM_GMP_API void mpf_abs(mpf_ptr, mpf_srcptr);
#define mpf_sqrt __gmpf_sqrt
APNUM_GMP_API void mpf_sqrt(mpf_ptr, mpf_srcptr);
#define mpf_ceil __gmpf_ceil
APNUM_GMP_API void mpf_ceil(mpf_ptr, mpf_srcptr);
#define mpf_floor __gmpf_floor
APNUM_GMP_API void mpf_floor(mpf_ptr, mpf_srcptr);
#define mpf_trunc __gmpf_trunc
APNUM_GMP_API void mpf_trunc(mpf_ptr, mpf_srcptr);
#define mpf_set_ui __gmpf_set_ui
APNUM_GMP_API void mpf_set_ui(mpf_ptr, unsigned long);
#define mpf_init_set_ui __gmpf_init_set_ui
APNUM_GMP_API void mpf_init_set_ui(mpf_ptr, unsigned long);
#define mpf_sqrt_ui __gmpf_sqrt_ui
APNUM_GMP_API void mpf_sqrt_ui(mpf_ptr, unsigned long);
#define mpf_set_si __gmpf_set_si
APNUM_GMP_API void mpf_set_si(mpf_ptr, long);
#define mpf_init_set_si __gmpf_init_set_si
APNUM_GMP_API void mpf_init_set_si(mpf_ptr, long);
#define mpf_set_d __gmpf_set_d
APNUM_GMP_API void mpf_set_d(mpf_ptr, double);
#define mpf_init_set_d __gmpf_init_set_d
APNUM_GMP_API void mpf_init_set_d(mpf_ptr, double);
#define mpf_set_z __gmpf_set_z
APNUM_GMP_API void mpf_set_z(mpf_ptr, mpz_srcptr);
#define mpf_set_q __gmpf_set_q
APNUM_GMP_API void mpf_set_q(mpf_ptr, mpq_srcptr);
#define mpf_set_str __gmpf_set_str
APNUM_GMP_API int mpf_set_str(mpf_ptr, const char *, int);
#define mpf_init_set_str __gmpf_init_set_str
APNUM_GMP_API int mpf_init_set_str(mpf_ptr, const char *, int);
#define mpf_get_d __gmpf_get_d
APNUM_GMP_API double mpf_get_d(mpf_srcptr);
#define mpf_get_d_2exp __gmpf_get_d_2exp
APNUM_GMP_API double mpf_get_d_2exp(long *, mpf_srcptr);
#define mpf_get_si __gmpf_get_si
APNUM_GMP_API long mpf_get_si(mpf_srcptr);
#define mpf_get_ui __gmpf_get_ui
APNUM_GMP_API unsigned long mpf_get_ui(mpf_srcptr);
#define mpf_get_str __gmpf_get_str
APNUM_GMP_API char *mpf_get_str(char *, mp_exp_t *, int, size_t, mpf_srcptr);
#define mpf_add __gmpf_add
APNUM_GMP_API void mpf_add(mpf_ptr, mpf_srcptr, mpf_srcptr);
#define mpf_sub __gmpf_sub
APNUM_GMP_API void mpf_sub(mpf_ptr, mpf_srcptr, mpf_srcptr);
#define mpf_mul __gmpf_mul
APNUM_GMP_API void mpf_mul(mpf_ptr, mpf_srcptr, mpf_srcptr);
#define mpf_div __gmpf_div
APNUM_GMP_API void mpf_div(mpf_ptr, mpf_srcptr, mpf_srcptr);
#define mpf_reldiff __gmpf_reldiff
APNUM_GMP_API void mpf_reldiff(mpf_ptr, mpf_srcptr, mpf_srcptr);
#define mpf_add_ui __gmpf_add_ui
APNUM_GMP_API void mpf_add_ui(mpf_ptr, mpf_srcptr, unsigned long);
#define mpf_sub_ui __gmpf_sub_ui
APNUM_GMP_API void mpf_sub_ui(mpf_ptr, mpf_srcptr, unsigned long);
#define mpf_mul_ui __gmpf_mul_ui
APNUM_GMP_API void mpf_mul_ui(mpf_ptr, mpf_srcptr, unsigned long);
#define mpf_div_ui __gmpf_div_ui
APNUM_GMP_API void mpf_div_ui(mpf_ptr, mpf_srcptr, unsigned long);
#define mpf_pow_ui __gmpf_pow_ui
APNUM_GMP_API void mpf_pow_ui(mpf_ptr, mpf_srcptr, unsigned long);
#define mpf_ui_sub __gmpf_ui_sub
APNUM_GMP_API void mpf_ui_sub(mpf_ptr, unsigned long, mpf_srcptr);
#define mpf_ui_div __gmpf_ui_div
APNUM_GMP_API void mpf_ui_div(mpf_ptr, unsigned long, mpf_srcptr);
#define mpf_mul_2exp __gmpf_mul_2exp
APNUM_GMP_API void mpf_mul_2exp(mpf_ptr, mpf_srcptr, mp_bitcnt_t);
#define mpf_div_2exp __gmpf_div_2exp
APNUM_GMP_API void mpf_div_2exp(mpf_ptr, mpf_srcptr, mp_bitcnt_t);
#define mpf_cmp __gmpf_cmp
APNUM_GMP_API int mpf_cmp(mpf_srcptr, mpf_srcptr);
#define mpf_cmp_z __gmpf_cmp_z
APNUM_GMP_API int mpf_cmp_z(mpf_srcptr, mpz_srcptr);
#define mpf_cmp_d __gmpf_cmp_d
APNUM_GMP_API int mpf_cmp_d(mpf_srcptr, double);
#define mpf_cmp_ui __gmpf_cmp_ui
APNUM_GMP_API int mpf_cmp_ui(mpf_srcptr, unsigned long);
#define mpf_cmp_si __gmpf_cmp_si
APNUM_GMP_API int mpf_cmp_si(mpf_srcptr, long);
#define mpf_eq __gmpf_eq
APNUM_GMP_API int mpf_eq(mpf_srcptr, mpf_srcptr, mp_bitcnt_t);
#define mpf_integer_p __gmpf_integer_p
APNUM_GMP_API int mpf_integer_p(mpf_srcptr);
#define mpf_fits_ulong_p __gmpf_fits_ulong_p
APNUM_GMP_API int mpf_fits_ulong_p(mpf_srcptr);
#define mpf_fits_slong_p __gmpf_fits_slong_p
APNUM_GMP_API int mpf_fits_slong_p(mpf_srcptr);
#define mpf_fits_uint_p __gmpf_fits_uint_p
APNUM_GMP_API int mpf_fits_uint_p(mpf_srcptr);
#define mpf_fits_sint_p __gmpf_fits_sint_p
APNUM_GMP_API int mpf_fits_sint_p(mpf_srcptr);
#define mpf_fits_ushort_p __gmpf_fits_ushort_p
APNUM_GMP_API int mpf_fits_ushort_p(mpf_srcptr);
#define mpf_fits_sshort_p __gmpf_fits_sshort_p
APNUM_GMP_API int mpf_fits_sshort_p(mpf_srcptr);
#define mpf_out_str __gmpf_out_str
APNUM_GMP_API size_t mpf_out_str(FILE *, int, size_t, mpf_srcptr);
#define mpf_inp_str __gmpf_inp_str
APNUM_GMP_API size_t mpf_inp_str(mpf_ptr, FILE *, int);
#define mpf_urandomb __gmpf_urandomb
APNUM_GMP_API void mpf_urandomb(mpf_ptr, gmp_randstate_ptr, mp_bitcnt_t);
#define mpf_random2 __gmpf_random2
APNUM_GMP_API void mpf_random2(mpf_ptr, mp_size_t, mp_exp_t);

/* Arrays of limbs */

#define mpn_add_n __gmpn_add_n
APNUM_GMP_API mp_limb_t mpn_add_n(mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_sub_n __gmpn_sub_n
APNUM_GMP_API mp_limb_t mpn_sub_n(mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_add_1 __gmpn_add_1
APNUM_GMP_API mp_limb_t mpn_add_1(mp_ptr, mp_srcptr, mp_size_t, mp_limb_t);
#define mpn_sub_1 __gmpn_sub_1
APNUM_GMP_API mp_limb_t mpn_sub_1(mp_ptr, mp_srcptr, mp_size_t, mp_limb_t);
#define mpn_mul_1 __gmpn_mul_1
APNUM_GMP_API mp_limb_t mpn_mul_1(mp_ptr, mp_srcptr, mp_size_t, mp_limb_t);
#define mpn_addmul_1 __gmpn_addmul_1
APNUM_GMP_API mp_limb_t mpn_addmul_1(mp_ptr, mp_srcptr, mp_size_t, mp_limb_t);
#define mpn_submul_1 __gmpn_submul_1
APNUM_GMP_API mp_limb_t mpn_submul_1(mp_ptr, mp_srcptr, mp_size_t, mp_limb_t);
#define mpn_divexact_by3c __gmpn_divexact_by3c
APNUM_GMP_API mp_limb_t mpn_divexact_by3c(mp_ptr, mp_srcptr, mp_size_t, mp_limb_t);
#define mpn_add __gmpn_add
APNUM_GMP_API mp_limb_t mpn_add(mp_ptr, mp_srcptr, mp_size_t, mp_srcptr, mp_size_t);
#define mpn_sub __gmpn_sub
APNUM_GMP_API mp_limb_t mpn_sub(mp_ptr, mp_srcptr, mp_size_t, mp_srcptr, mp_size_t);
#define mpn_mul __gmpn_mul
APNUM_GMP_API mp_limb_t mpn_mul(mp_ptr, mp_srcptr, mp_size_t, mp_srcptr, mp_size_t);
#define mpn_neg __gmpn_neg
APNUM_GMP_API mp_limb_t mpn_neg(mp_ptr, mp_srcptr, mp_size_t);
#define mpn_mul_n __gmpn_mul_n
APNUM_GMP_API void mpn_mul_n(mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_and_n __gmpn_and_n
APNUM_GMP_API void mpn_and_n(mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_ior_n __gmpn_ior_n
APNUM_GMP_API void mpn_ior_n(mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_xor_n __gmpn_xor_n
APNUM_GMP_API void mpn_xor_n(mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_andn_n __gmpn_andn_n
APNUM_GMP_API void mpn_andn_n(mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_iorn_n __gmpn_iorn_n
APNUM_GMP_API void mpn_iorn_n(mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_nand_n __gmpn_nand_n
APNUM_GMP_API void mpn_nand_n(mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_nior_n __gmpn_nior_n
APNUM_GMP_API void mpn_nior_n(mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_xnor_n __gmpn_xnor_n
APNUM_GMP_API void mpn_xnor_n(mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_sqr __gmpn_sqr
APNUM_GMP_API void mpn_sqr(mp_ptr, mp_srcptr, mp_size_t);
#define mpn_com __gmpn_com
APNUM_GMP_API void mpn_com(mp_ptr, mp_srcptr, mp_size_t);
#define mpn_copyi __gmpn_copyi
APNUM_GMP_API void mpn_copyi(mp_ptr, mp_srcptr, mp_size_t);
#define mpn_copyd __gmpn_copyd
APNUM_GMP_API void mpn_copyd(mp_ptr, mp_srcptr, mp_size_t);
#define mpn_zero __gmpn_zero
APNUM_GMP_API void mpn_zero(mp_ptr, mp_size_t);
#define mpn_random __gmpn_random
APNUM_GMP_API void mpn_random(mp_ptr, mp_size_t);
#define mpn_random2 __gmpn_random2
APNUM_GMP_API void mpn_random2(mp_ptr, mp_size_t);
#define mpn_lshift __gmpn_lshift
APNUM_GMP_API mp_limb_t mpn_lshift(mp_ptr, mp_srcptr, mp_size_t, unsigned int);
#define mpn_rshift __gmpn_rshift
APNUM_GMP_API mp_limb_t mpn_rshift(mp_ptr, mp_srcptr, mp_size_t, unsigned int);
#define mpn_cmp __gmpn_cmp
APNUM_GMP_API int mpn_cmp(mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_zero_p __gmpn_zero_p
APNUM_GMP_API int mpn_zero_p(mp_srcptr, mp_size_t);
#define mpn_perfect_square_p __gmpn_perfect_square_p
APNUM_GMP_API int mpn_perfect_square_p(mp_srcptr, mp_size_t);
#define mpn_tdiv_qr __gmpn_tdiv_qr
APNUM_GMP_API void mpn_tdiv_qr(mp_ptr, mp_ptr, mp_size_t, mp_srcptr, mp_size_t, mp_srcptr, mp_size_t);
#define mpn_divrem __gmpn_divrem
APNUM_GMP_API mp_limb_t mpn_divrem(mp_ptr, mp_size_t, mp_ptr, mp_size_t, mp_srcptr, mp_size_t);
#define mpn_divrem_1 __gmpn_divrem_1
APNUM_GMP_API mp_limb_t mpn_divrem_1(mp_ptr, mp_size_t, mp_srcptr, mp_size_t, mp_limb_t);
#define mpn_divrem_2 __gmpn_divrem_2
APNUM_GMP_API mp_limb_t mpn_divrem_2(mp_ptr, mp_size_t, mp_ptr, mp_size_t, mp_srcptr);
#define mpn_mod_1 __gmpn_mod_1
APNUM_GMP_API mp_limb_t mpn_mod_1(mp_srcptr, mp_size_t, mp_limb_t);
#define mpn_gcd_1 __gmpn_gcd_1
APNUM_GMP_API mp_limb_t mpn_gcd_1(mp_srcptr, mp_size_t, mp_limb_t);
#define mpn_divexact_1 __gmpn_divexact_1
APNUM_GMP_API void mpn_divexact_1(mp_ptr, mp_srcptr, mp_size_t, mp_limb_t);
#define mpn_div_q __gmpn_div_q
APNUM_GMP_API void mpn_div_q(mp_ptr, mp_srcptr, mp_size_t, mp_srcptr, mp_size_t, mp_ptr);
#define mpn_divexact __gmpn_divexact
APNUM_GMP_API void mpn_divexact(mp_ptr, mp_srcptr, mp_size_t, mp_srcptr, mp_size_t);
#define mpn_gcd __gmpn_gcd
APNUM_GMP_API mp_size_t mpn_gcd(mp_ptr, mp_ptr, mp_size_t, mp_ptr, mp_size_t);
#define mpn_gcd_11 __gmpn_gcd_11
APNUM_GMP_API mp_limb_t mpn_gcd_11(mp_limb_t, mp_limb_t);
#define mpn_gcdext __gmpn_gcdext
APNUM_GMP_API mp_size_t mpn_gcdext(mp_ptr, mp_ptr, mp_size_t *, mp_ptr, mp_size_t, mp_ptr, mp_size_t);
#define mpn_gcdext_1 __gmpn_gcdext_1
APNUM_GMP_API mp_limb_t mpn_gcdext_1(mp_limb_signed_t *, mp_limb_signed_t *, mp_limb_t, mp_limb_t);
#define mpn_sqrtrem __gmpn_sqrtrem
APNUM_GMP_API mp_size_t mpn_sqrtrem(mp_ptr, mp_ptr, mp_srcptr, mp_size_t);
#define mpn_sizeinbase __gmpn_sizeinbase
APNUM_GMP_API size_t mpn_sizeinbase(mp_srcptr, mp_size_t, int);
#define mpn_get_str __gmpn_get_str
APNUM_GMP_API size_t mpn_get_str(unsigned char *, int, mp_ptr, mp_size_t);
#define mpn_set_str __gmpn_set_str
APNUM_GMP_API mp_size_t mpn_set_str(mp_ptr, const unsigned char *, size_t, int);
#define mpn_scan0 __gmpn_scan0
APNUM_GMP_API mp_bitcnt_t mpn_scan0(mp_srcptr, mp_bitcnt_t);
#define mpn_scan1 __gmpn_scan1
APNUM_GMP_API mp_bitcnt_t mpn_scan1(mp_srcptr, mp_bitcnt_t);
#define mpn_popcount __gmpn_popcount
APNUM_GMP_API mp_bitcnt_t mpn_popcount(mp_srcptr, mp_size_t);
#define mpn_hamdist __gmpn_hamdist
APNUM_GMP_API mp_bitcnt_t mpn_hamdist(mp_srcptr, mp_srcptr, mp_size_t);

/* Arrays of limbs that hold secrets */

#define mpn_cnd_add_n __gmpn_cnd_add_n
APNUM_GMP_API mp_limb_t mpn_cnd_add_n(mp_limb_t, mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_cnd_sub_n __gmpn_cnd_sub_n
APNUM_GMP_API mp_limb_t mpn_cnd_sub_n(mp_limb_t, mp_ptr, mp_srcptr, mp_srcptr, mp_size_t);
#define mpn_cnd_swap __gmpn_cnd_swap
APNUM_GMP_API void mpn_cnd_swap(mp_limb_t, volatile mp_limb_t *, volatile mp_limb_t *, mp_size_t);
#define mpn_sec_add_1 __gmpn_sec_add_1
APNUM_GMP_API mp_limb_t mpn_sec_add_1(mp_ptr, mp_srcptr, mp_size_t, mp_limb_t, mp_ptr);
#define mpn_sec_sub_1 __gmpn_sec_sub_1
APNUM_GMP_API mp_limb_t mpn_sec_sub_1(mp_ptr, mp_srcptr, mp_size_t, mp_limb_t, mp_ptr);
#define mpn_sec_mul __gmpn_sec_mul
APNUM_GMP_API void mpn_sec_mul(mp_ptr, mp_srcptr, mp_size_t, mp_srcptr, mp_size_t, mp_ptr);
#define mpn_sec_sqr __gmpn_sec_sqr
APNUM_GMP_API void mpn_sec_sqr(mp_ptr, mp_srcptr, mp_size_t, mp_ptr);
#define mpn_sec_powm __gmpn_sec_powm
APNUM_GMP_API void mpn_sec_powm(mp_ptr, mp_srcptr, mp_size_t, mp_srcptr, mp_bitcnt_t, mp_srcptr, mp_size_t, mp_ptr);
#define mpn_sec_tabselect __gmpn_sec_tabselect
APNUM_GMP_API void mpn_sec_tabselect(volatile mp_limb_t *, const volatile mp_limb_t *, mp_size_t, mp_size_t, mp_size_t);
#define mpn_sec_div_qr __gmpn_sec_div_qr
APNUM_GMP_API mp_limb_t mpn_sec_div_qr(mp_ptr, mp_ptr, mp_size_t, mp_srcptr, mp_size_t, mp_ptr);
#define mpn_sec_div_r __gmpn_sec_div_r
APNUM_GMP_API void mpn_sec_div_r(mp_ptr, mp_size_t, mp_srcptr, mp_size_t, mp_ptr);
#define mpn_sec_invert __gmpn_sec_invert
APNUM_GMP_API int mpn_sec_invert(mp_ptr, mp_ptr, mp_srcptr, mp_size_t, mp_bitcnt_t, mp_ptr);
#define mpn_sec_add_1_itch __gmpn_sec_add_1_itch
APNUM_GMP_API mp_size_t mpn_sec_add_1_itch(mp_size_t);
#define mpn_sec_sub_1_itch __gmpn_sec_sub_1_itch
APNUM_GMP_API mp_size_t mpn_sec_sub_1_itch(mp_size_t);
#define mpn_sec_sqr_itch __gmpn_sec_sqr_itch
APNUM_GMP_API mp_size_t mpn_sec_sqr_itch(mp_size_t);
#define mpn_sec_invert_itch __gmpn_sec_invert_itch
APNUM_GMP_API mp_size_t mpn_sec_invert_itch(mp_size_t);
#define mpn_sec_mul_itch __gmpn_sec_mul_itch
APNUM_GMP_API mp_size_t mpn_sec_mul_itch(mp_size_t, mp_size_t);
#define mpn_sec_div_qr_itch __gmpn_sec_div_qr_itch
APNUM_GMP_API mp_size_t mpn_sec_div_qr_itch(mp_size_t, mp_size_t);
#define mpn_sec_div_r_itch __gmpn_sec_div_r_itch
APNUM_GMP_API mp_size_t mpn_sec_div_r_itch(mp_size_t, mp_size_t);
#define mpn_sec_powm_itch __gmpn_sec_powm_itch
APNUM_GMP_API mp_size_t mpn_sec_powm_itch(mp_size_t, mp_bitcnt_t, mp_size_t);

/* Random states */

#define gmp_randinit_default __gmp_randinit_default
APNUM_GMP_API void gmp_randinit_default(gmp_randstate_ptr);
#define gmp_randinit_mt __gmp_randinit_mt
APNUM_GMP_API void gmp_randinit_mt(gmp_randstate_ptr);
#define gmp_randclear __gmp_randclear
APNUM_GMP_API void gmp_randclear(gmp_randstate_ptr);
#define gmp_randinit_lc_2exp __gmp_randinit_lc_2exp
APNUM_GMP_API void gmp_randinit_lc_2exp(gmp_randstate_ptr, mpz_srcptr, unsigned long, mp_bitcnt_t);
#define gmp_randinit_lc_2exp_size __gmp_randinit_lc_2exp_size
APNUM_GMP_API int gmp_randinit_lc_2exp_size(gmp_randstate_ptr, mp_bitcnt_t);
#define gmp_randinit_set __gmp_randinit_set
APNUM_GMP_API void gmp_randinit_set(gmp_randstate_ptr, gmp_randstate_srcptr);
#define gmp_randinit __gmp_randinit
APNUM_GMP_API void gmp_randinit(gmp_randstate_ptr, gmp_randalg_t, ...);
#define gmp_randseed __gmp_randseed
APNUM_GMP_API void gmp_randseed(gmp_randstate_ptr, mpz_srcptr);
#define gmp_randseed_ui __gmp_randseed_ui
APNUM_GMP_API void gmp_randseed_ui(gmp_randstate_ptr, unsigned long);
#define gmp_urandomb_ui __gmp_urandomb_ui
APNUM_GMP_API unsigned long gmp_urandomb_ui(gmp_randstate_ptr, unsigned long);
#define gmp_urandomm_ui __gmp_urandomm_ui
APNUM_GMP_API unsigned long gmp_urandomm_ui(gmp_randstate_ptr, unsigned long);

/* Formatted text */

#define gmp_printf __gmp_printf
APNUM_GMP_API int gmp_printf(const char *, ...);
#define gmp_scanf __gmp_scanf
APNUM_GMP_API int gmp_scanf(const char *, ...);
#define gmp_vprintf __gmp_vprintf
APNUM_GMP_API int gmp_vprintf(const char *, va_list);
#define gmp_vscanf __gmp_vscanf
APNUM_GMP_API int gmp_vscanf(const char *, va_list);
#define gmp_fprintf __gmp_fprintf
APNUM_GMP_API int gmp_fprintf(FILE *, const char *, ...);
#define gmp_fscanf __gmp_fscanf
APNUM_GMP_API int gmp_fscanf(FILE *, const char *, ...);
#define gmp_vfprintf __gmp_vfprintf
APNUM_GMP_API int gmp_vfprintf(FILE *, const char *, va_list);
#define gmp_vfscanf __gmp_vfscanf
APNUM_GMP_API int gmp_vfscanf(FILE *, const char *, va_list);
#define gmp_sprintf __gmp_sprintf
APNUM_GMP_API int gmp_sprintf(char *, const char *, ...);
#define gmp_vsprintf __gmp_vsprintf
APNUM_GMP_API int gmp_vsprintf(char *, const char *, va_list);
#define gmp_snprintf __gmp_snprintf
APNUM_GMP_API int gmp_snprintf(char *, size_t, const char *, ...);
#define gmp_vsnprintf __gmp_vsnprintf
APNUM_GMP_API int gmp_vsnprintf(char *, size_t, const char *, va_list);
#define gmp_asprintf __gmp_asprintf
APNUM_GMP_API int gmp_asprintf(char **, const char *, ...);
#define gmp_vasprintf __gmp_vasprintf
APNUM_GMP_API int gmp_vasprintf(char **, const char *, va_list);
#define gmp_sscanf __gmp_sscanf
APNUM_GMP_API int gmp_sscanf(const char *, const char *, ...);
#define gmp_vsscanf __gmp_vsscanf
APNUM_GMP_API int gmp_vsscanf(const char *, const char *, va_list);

/* For a program that has included <obstack.h> first. */
#ifdef obstack_grow
#define _GMP_H_HAVE_OBSTACK 1
#define gmp_obstack_printf __gmp_obstack_printf
APNUM_GMP_API int gmp_obstack_printf(struct obstack *, const char *, ...);
#define gmp_obstack_vprintf __gmp_obstack_vprintf
APNUM_GMP_API int gmp_obstack_vprintf(struct obstack *, const char *, va_list);
#endif

/* Macros, and other names */

#define MPZ_ROINIT_N(limbs, size) {{0, (size), (limbs)}}
#define mpz_sgn(x) ((x)->_mp_size < 0 ? -1 : (x)->_mp_size > 0)
#define mpf_sgn(x) mpz_sgn(x)
#define mpq_sgn(x) mpz_sgn(mpq_numref(x))
#define mpz_odd_p(x) ((x)->_mp_size != 0 && ((x)->_mp_d[0] & 1) != 0 ? 1 : 0)
#define mpz_even_p(x) (!mpz_odd_p(x))
#define mpq_numref(x) (&(x)->_mp_num)
#define mpq_denref(x) (&(x)->_mp_den)
#define mpn_divexact_by3(q, a, count) mpn_divexact_by3c(q, a, count, 0)
#define mpn_divmod(q, a, a_count, d, d_count) mpn_divrem(q, 0, a, a_count, d, d_count)
#define mpn_divmod_1(q, a, count, d) mpn_divrem_1(q, 0, a, count, d)
#define _mpz_realloc mpz_realloc
#define _mpz_cmp_si mpz_cmp_si
#define _mpz_cmp_ui mpz_cmp_ui
#define _mpq_cmp_si mpq_cmp_si
#define _mpq_cmp_ui mpq_cmp_ui
#define mpz_kronecker mpz_jacobi
#define mpz_mod_ui mpz_fdiv_r_ui
#define mpz_div mpz_fdiv_q
#define mpz_div_ui mpz_fdiv_q_ui
#define mpz_divmod mpz_fdiv_qr
#define mpz_divmod_ui mpz_fdiv_qr_ui
#define mpz_div_2exp mpz_fdiv_q_2exp
#define mpz_mod_2exp mpz_fdiv_r_2exp
#define mpz_mdiv mpz_fdiv_q
#define mpz_mdiv_ui mpz_fdiv_q_ui
#define mpz_mdivmod mpz_fdiv_qr
#define mpz_mdivmod_ui(q, r, a, d) ((r) ? mpz_fdiv_qr_ui(q, r, a, d) : mpz_fdiv_q_ui(q, a, d))
#define mpz_mmod mpz_fdiv_r
#define mpz_mmod_ui(r, a, d) ((r) ? mpz_fdiv_r_ui(r, a, d) : mpz_fdiv_ui(a, d))

/* Where the compiler can, these are not even calls. */
#ifdef __GNUC__
#define APNUM_GMP_INLINE extern __inline__ __attribute__((__gnu_inline__))
APNUM_GMP_INLINE size_t mpz_size(mpz_srcptr __x) { return __builtin_abs(__x->_mp_size) & INT_MAX; }
APNUM_GMP_INLINE mp_limb_t mpz_getlimbn(mpz_srcptr __x, mp_size_t __i) { return __i >= 0 && __i < __builtin_abs(__x->_mp_size) ? __x->_mp_d[__i] : 0; }
APNUM_GMP_INLINE unsigned long mpz_get_ui(mpz_srcptr __x) { return __x->_mp_size != 0 ? __x->_mp_d[0] & ULONG_MAX : 0; }
#endif

#ifdef __cplusplus
}

/* These are in libgmpxx. */
extern "C++" {
#include <iosfwd>
std::ostream &operator<<(std::ostream &, mpz_srcptr);
std::ostream &operator<<(std::ostream &, mpq_srcptr);
std::ostream &operator<<(std::ostream &, mpf_srcptr);
std::istream &operator>>(std::istream &, mpz_ptr);
std::istream &operator>>(std::istream &, mpq_ptr);
std::istream &operator>>(std::istream &, mpf_ptr);
}
#endif

#endif
