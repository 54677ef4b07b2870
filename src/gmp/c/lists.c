/* The functions with variable arguments that have no format. */
#include <gmp.h>

#define FOR_EACH(Pointer, function)                                                  \
    void function##s(Pointer first, ...) {                                           \
        va_list others;                                                              \
        va_start(others, first);                                                     \
        for (Pointer each = first; each; each = va_arg(others, Pointer)) function(each); \
        va_end(others);                                                              \
    }

FOR_EACH(mpz_ptr, mpz_init)
FOR_EACH(mpq_ptr, mpq_init)
FOR_EACH(mpf_ptr, mpf_init)
FOR_EACH(mpz_ptr, mpz_clear)
FOR_EACH(mpq_ptr, mpq_clear)
FOR_EACH(mpf_ptr, mpf_clear)

void gmp_randinit(gmp_randstate_ptr state, gmp_randalg_t algorithm, ...) {
    va_list size;
    va_start(size, algorithm);
    if (algorithm != GMP_RAND_ALG_LC) gmp_errno |= GMP_ERROR_UNSUPPORTED_ARGUMENT;
    else if (!gmp_randinit_lc_2exp_size(state, va_arg(size, unsigned long))) gmp_errno |= GMP_ERROR_INVALID_ARGUMENT;
    va_end(size);
}
