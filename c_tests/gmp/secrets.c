/* Under memcheck, with the operands marked undefined: a branch or an address that depends on one is an error.
 * With an argument, it calls a function that does depend on them, to show that this is seen. */
#include <gmp.h>
#include <stdlib.h>
#include <valgrind/memcheck.h>

enum { MOST = 70 };

static mp_limb_t a[MOST], b[MOST], r[2 * MOST], s[MOST], scratch[100 * MOST], limb, condition;

#define HIDE(x) VALGRIND_MAKE_MEM_UNDEFINED(&(x), sizeof(x))

static void draw(void) {
    mpn_random(a, MOST), mpn_random(b, MOST), mpn_random(s, MOST), mpn_random(&limb, 1);
    b[0] |= 1, condition = limb & 1;
    HIDE(a), HIDE(b), HIDE(s), HIDE(limb), HIDE(condition);
}

static void linear(mp_size_t n) {
    mpn_add_n(r, a, b, n), mpn_sub_n(r, a, b, n), mpn_lshift(r, a, n, 5), mpn_rshift(r, a, n, 5);
    mpn_copyi(r, a, n), mpn_copyd(r, a, n), mpn_com(r, a, n), mpn_zero(r, n);
    mpn_and_n(r, a, b, n), mpn_ior_n(r, a, b, n), mpn_xor_n(r, a, b, n), mpn_andn_n(r, a, b, n);
    mpn_iorn_n(r, a, b, n), mpn_nand_n(r, a, b, n), mpn_nior_n(r, a, b, n), mpn_xnor_n(r, a, b, n);
    mpn_mul_1(r, a, n, limb), mpn_addmul_1(r, a, n, limb), mpn_submul_1(r, a, n, limb), mpn_addmul_1(r, r, n, limb), mpn_submul_1(r, r, n, limb);
    mpn_cnd_add_n(condition, r, a, b, n), mpn_cnd_sub_n(condition, r, r, b, n), mpn_cnd_swap(condition, r, s, n);
    mpn_sec_add_1(r, a, n, limb, scratch), mpn_sec_sub_1(r, r, n, limb, scratch), mpn_sec_tabselect(r, a, (n + 1) / 2, 2, (mp_size_t)condition);
    mpn_sec_sqr(r, a, n, scratch);
    if (n <= 16) mpn_sqr(r, a, n), mpn_mul_n(r, a, b, n);
}

static void uneven(mp_size_t n, mp_size_t m) {
    mpn_sec_mul(r, a, n, b, m, scratch), mpn_sec_div_qr(r, s, n, b, m, scratch), mpn_sec_div_r(s, n, b, m, scratch);
    if (n <= 16) mpn_mul(r, a, n, b, m);
}

static void modular(mp_size_t n) {
    for (mp_bitcnt_t bits = 3; bits < (n < 5 ? 1000 : 100); bits *= 3) mpn_sec_powm(r, a, n + 1, s, bits, b, n, scratch);
    mpn_sec_invert(r, s, b, n, 70, scratch);

    /* That the modulus is odd is checked, and so is no secret. */
    const mp_limb_t undefined_bits = ~(mp_limb_t)1;
    mpz_t power, base = MPZ_ROINIT_N(a, (int)(n % 2 ? n : -n)), exponent = MPZ_ROINIT_N(s, 2), modulus = MPZ_ROINIT_N(b, (int)n);
    if (VALGRIND_SET_VBITS(b, &undefined_bits, sizeof undefined_bits) != 1) abort();
    mpz_init(power), mpz_powm_sec(power, base, exponent, modulus), mpz_clear(power);
}

int main(int argc, char **argv) {
    (void)argv;
    if (!RUNNING_ON_VALGRIND) return 2;
    if (argc > 1) return draw(), mpn_cmp(a, b, MOST) == 2;
    for (mp_size_t n = 1; n < MOST; n += n < 36 ? 1 : 11) {
        draw(), linear(n), modular(n);
        for (mp_size_t m = 1; m <= n; m += m < 17 ? 1 : 9) draw(), uneven(n, m);
    }
    return 0;
}
