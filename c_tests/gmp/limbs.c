/* The mpn_ functions, and the limbs of integers. */
#include "same.h"

/* Beyond GMP's manual, but in its library. */
#ifndef APNUM_GMP_H
void __gmpn_div_q(mp_ptr, mp_srcptr, mp_size_t, mp_srcptr, mp_size_t, mp_ptr);
void __gmpn_divexact(mp_ptr, mp_srcptr, mp_size_t, mp_srcptr, mp_size_t);
#define mpn_div_q __gmpn_div_q
#define mpn_divexact __gmpn_divexact
#endif

enum { MOST = 2600 };

static mp_limb_t a[MOST], b[MOST], r[2 * MOST + 8], s[2 * MOST + 8], t[2 * MOST + 8];

static mp_limb_t next_limb(void) {
    const mp_limb_t high = next_random();
    return high * 0x9e3779b97f4a7c15 + next_random();
}

/* Plain limbs, all ones, or long runs. The top one is not zero. */
static void fill(mp_ptr x, mp_size_t n) {
    const uint64_t kind = next_random() % 4;
    for (mp_size_t i = 0; i < n; ++i) x[i] = kind == 0 ? GMP_NUMB_MAX : kind == 1 && next_random() % 8 ? -(next_random() % 2) : next_limb();
    if (kind == 3) x[n - 1] >>= next_random() % 64;
    x[n - 1] += x[n - 1] == 0;
}

static void show_limbs(const char *name, mp_srcptr x, mp_size_t n) {
    uint64_t hash = 0;
    for (mp_size_t i = 0; i < n; ++i) hash = (hash ^ hash >> 29 ^ x[i]) * 0x9e3779b97f4a7c15;
    printf("%s %ld %llx\n", name, (long)n, (unsigned long long)hash);
}

#define WRITES(call, x, n) (call, show_limbs(PLACE, x, n))
#define CARRIES(call, x, n) WRITES(GIVES(call), x, n)
/* Also with the destination as the first operand, as the second, and as both. */
#define OF_TWO(KIND, function, ...)                                                                  \
    (KIND(function(r, a, b, __VA_ARGS__), r, n), mpn_copyi(r, a, n), KIND(function(r, r, b, __VA_ARGS__), r, n), mpn_copyi(r, b, n), \
     KIND(function(r, a, r, __VA_ARGS__), r, n), KIND(function(r, r, r, __VA_ARGS__), r, n))
#define OF_ONE(KIND, function, ...) (mpn_copyi(r, b, n), KIND(function(r, a, __VA_ARGS__), r, n), mpn_copyi(r, a, n), KIND(function(r, r, __VA_ARGS__), r, n))
/* From a few limbs up to the start, and the other way. */
#define DOWN(KIND, function, ...) (mpn_copyi(r + gap, a, n), KIND(function(r, r + gap, __VA_ARGS__), r, n))
#define UP(KIND, function, ...) (mpn_copyi(r, a, n), KIND(function(r + gap, r, __VA_ARGS__), r + gap, n))

static void linear(mp_size_t n) {
    const mp_limb_t limb = next_random() % 3 ? next_limb() : GMP_NUMB_MAX;
    const mp_size_t gap = 1 + (mp_size_t)(next_random() % 5), shorter = 1 + (mp_size_t)(next_random() % (uint64_t)n);
    const unsigned count = 1 + next_random() % 63;
    OF_TWO(CARRIES, mpn_add_n, n), OF_TWO(CARRIES, mpn_sub_n, n), OF_ONE(CARRIES, mpn_neg, n), OF_ONE(WRITES, mpn_com, n);
    OF_ONE(CARRIES, mpn_add, n, b, shorter), OF_ONE(CARRIES, mpn_sub, n, b, shorter), OF_ONE(CARRIES, mpn_add_1, n, limb), OF_ONE(CARRIES, mpn_sub_1, n, limb);
    OF_TWO(WRITES, mpn_and_n, n), OF_TWO(WRITES, mpn_ior_n, n), OF_TWO(WRITES, mpn_xor_n, n), OF_TWO(WRITES, mpn_andn_n, n);
    OF_TWO(WRITES, mpn_iorn_n, n), OF_TWO(WRITES, mpn_nand_n, n), OF_TWO(WRITES, mpn_nior_n, n), OF_TWO(WRITES, mpn_xnor_n, n);
    OF_ONE(CARRIES, mpn_mul_1, n, limb), DOWN(CARRIES, mpn_mul_1, n, limb), OF_ONE(CARRIES, mpn_addmul_1, n, limb), OF_ONE(CARRIES, mpn_submul_1, n, limb);
    OF_ONE(CARRIES, mpn_lshift, n, count), UP(CARRIES, mpn_lshift, n, count), OF_ONE(CARRIES, mpn_rshift, n, count), DOWN(CARRIES, mpn_rshift, n, count);
    DOWN(WRITES, mpn_copyi, n), UP(WRITES, mpn_copyd, n), WRITES(mpn_zero(r, shorter), r, n), TRUTH(mpn_zero_p(r, n)), TRUTH(mpn_zero_p(r, shorter));
    CARRIES(mpn_neg(r, r, shorter), r, n), ORDER(mpn_cmp(a, b, n)), ORDER(mpn_cmp(a, a, n)), GIVES(mpn_popcount(a, n)), GIVES(mpn_hamdist(a, b, n));
    mpn_copyi(r, a, n), r[n] = 2, GIVES(mpn_scan0(r, 64 * (shorter - 1) + count)), GIVES(mpn_scan1(r, 64 * (shorter - 1) + count));

    OF_ONE(CARRIES, mpn_divmod_1, n, limb >> count | 1), OF_ONE(CARRIES, mpn_divexact_by3, n), OF_ONE(CARRIES, mpn_divexact_by3c, n, limb % 3);
    CARRIES(mpn_divrem_1(r, gap, a, n, limb | 1), r, n + gap), CARRIES(mpn_divrem_1(r, gap, a, 0, 7), r, gap);
    mpn_copyi(r + gap, a, n), CARRIES(mpn_divrem_1(r, gap, r + gap, n, count), r, n + gap);
    GIVES(mpn_mod_1(a, n, limb | 1)), GIVES(mpn_mod_1(a, n, count)), GIVES(mpn_mod_1(a, 0, count)), GIVES(mpn_gcd_1(a, n, 720720 * count));
    r[n] = mpn_mul_1(r, a, n, count), WRITES(mpn_divexact_1(r, r, n + 1, count), r, n + 1);
}

static void as_digits(mp_size_t n) {
    static unsigned char digits[64 * MOST + 2];
    const int base = next_random() % 2 ? 2 + (int)(next_random() % 255) : next_random() % 2 ? 10 : 2 << next_random() % 8;
    mpn_copyi(r, a, n);
    size_t count = mpn_get_str(digits, base, r, n), zeros = 0;
    while (digits[zeros] == 0) ++zeros;
    GIVES(count - zeros), GIVES(digits[zeros]), GIVES(digits[count - 1]), GIVES(mpn_sizeinbase(a, n, base));
    const mp_size_t size = mpn_set_str(r, digits + zeros, count - zeros, base);
    show_limbs(PLACE, r, size), ORDER(mpn_cmp(r, a, n));
}

static void roots(mp_size_t n) {
    const mp_size_t half = (n + 1) / 2;
    mp_size_t size = mpn_sqrtrem(r, s, a, n);
    show_limbs(PLACE, r, half), show_limbs("", s, size), TRUTH(mpn_sqrtrem(r, NULL, a, n)), TRUTH(mpn_perfect_square_p(a, n));
    mpn_copyi(s, a, n), size = mpn_sqrtrem(r, s, s, n), show_limbs(PLACE, s, size);
    WRITES(mpn_sqr(t, a, n), t, 2 * n), size = 2 * n - (t[2 * n - 1] == 0);
    CARRIES(mpn_sqrtrem(r, s, t, size), r, n), TRUTH(mpn_perfect_square_p(t, size));
}

static void divisors(mp_size_t n, mp_size_t m) {
    static mp_limb_t x[MOST + 1], y[MOST + 1];
    mp_size_t size, cofactor_size;
    mpn_copyi(x, a, n), mpn_copyi(y, b, m), size = mpn_gcdext(r, s, &cofactor_size, x, n, y, m);
    show_limbs(PLACE, r, size), GIVES(cofactor_size), show_limbs("", s, labs(cofactor_size));
    mpn_copyi(x, a, n), mpn_copyi(y, b, m), y[0] |= 1;
    if (n > m || mpn_cmp(x, y, n) >= 0) size = mpn_gcd(r, x, n, y, m), show_limbs(PLACE, r, size);
    mp_limb_signed_t first, second;
    GIVES(mpn_gcdext_1(&first, &second, a[n - 1], b[m - 1])), GIVES(first), GIVES(second), GIVES(mpn_gcd_11(a[0] | 1, b[0] | 1));
}

/* `a` has `n` limbs, and `b` has `m`, which is no more. */
static void uneven(mp_size_t n, mp_size_t m) {
    const mp_size_t q = n - m + 1, fraction = (mp_size_t)(next_random() % 3);
    CARRIES(mpn_mul(t, a, n, b, m), t, n + m), WRITES(mpn_divexact(r, t, n + m, b, m), r, n + 1), WRITES(mpn_mul_n(r, a, b, m), r, 2 * m);
    WRITES(mpn_tdiv_qr(r, s, 0, t, n + m, b, m), r, n + 1), WRITES(mpn_tdiv_qr(r, s, 0, a, n, b, m), r, q), show_limbs("", s, m);
    mpn_copyi(s, a, n), WRITES(mpn_tdiv_qr(r, s, 0, s, n, b, m), r, q), show_limbs("", s, m), WRITES(mpn_div_q(r, a, n, b, m, t), r, q);
    mpn_copyi(t, a, n), mpn_zero(t + n, 3), WRITES(mpn_tdiv_qr(r, s, 0, t, n + 3, b, m), r, q + 3), WRITES(mpn_mul(r, t, n + 3, b, m), r, n + m + 3);
    divisors(n, m);
    b[m - 1] |= (mp_limb_t)1 << 63;
    mpn_copyi(s, a, n), CARRIES(mpn_divrem(r, fraction, s, n, b, m), r, n - m + fraction), show_limbs("", s, m);
    mpn_copyi(s, a, n), CARRIES(mpn_divmod(s + m, s, n, b, m), s, n);
    if (m == 2) mpn_copyi(s, a, n), CARRIES(mpn_divrem_2(r, fraction, s, n, b), r, n - 2 + fraction), show_limbs("", s, 2);
}

/* Of just the size that is asked for, so that the sanitizer sees a limb too many. */
static mp_ptr scratch(mp_size_t count) {
    static mp_ptr block;
    return block = realloc(block, (size_t)count * sizeof *block + 1);
}

static void secrets(mp_size_t n, mp_size_t m) {
    const mp_limb_t limb = next_limb(), condition = next_random() % 2 << limb % 64;
    const mp_bitcnt_t bits = 1 + next_random() % (64 * (uint64_t)(m < 14 ? m : 14));
    mpn_copyi(t, b, m), mpn_zero(t + m, n - m);
    CARRIES(mpn_cnd_add_n(condition, r, a, t, n), r, n), CARRIES(mpn_cnd_sub_n(condition, r, t, r, n), r, n), CARRIES(mpn_cnd_add_n(condition, r, r, r, n), r, n);
    WRITES(mpn_cnd_swap(condition, r, t, n), r, n), show_limbs("", t, n), WRITES(mpn_sec_tabselect(r, a, n / m, m, (mp_size_t)(limb % (uint64_t)m)), r, n / m);
    OF_ONE(CARRIES, mpn_sec_add_1, n, limb, scratch(mpn_sec_add_1_itch(n))), OF_ONE(CARRIES, mpn_sec_sub_1, n, limb, scratch(mpn_sec_sub_1_itch(n)));
    WRITES(mpn_sec_mul(r, a, n, b, m, scratch(mpn_sec_mul_itch(n, m))), r, n + m), WRITES(mpn_sec_sqr(r, a, n, scratch(mpn_sec_sqr_itch(n))), r, 2 * n);
    mpn_copyi(s, a, n), CARRIES(mpn_sec_div_qr(r, s, n, b, m, scratch(mpn_sec_div_qr_itch(n, m))), r, n - m), show_limbs("", s, m);
    mpn_copyi(s, a, n), WRITES(mpn_sec_div_r(s, n, b, m, scratch(mpn_sec_div_r_itch(n, m))), s, m);
    if (m > 40) return;
    b[0] |= 1, fill(t, m), t[(bits - 1) / 64] &= GMP_NUMB_MAX >> -bits % 64;
    WRITES(mpn_sec_powm(r, a, n, t, bits, b, m, scratch(mpn_sec_powm_itch(n, bits, m))), r, m);
    if (m == 1 && b[0] == 1) return;
    mpn_tdiv_qr(r, s, 0, a, n, b, m);
    if (mpn_sec_invert(r, s, b, m, 128 * (mp_bitcnt_t)m, scratch(mpn_sec_invert_itch(m)))) show_limbs(PLACE, r, m);
}

static void of_integers(mpz_srcptr x) {
    static const mp_limb_t fixed[] = {1, 2, 3, 0};
    static const mpz_t constant = MPZ_ROINIT_N((mp_ptr)fixed, -3);
    const mp_size_t n = (mp_size_t)mpz_size(x);
    mpz_t y, view;
    mpz_init_set(y, x), show_limbs(PLACE, mpz_limbs_read(x), n), mpz_add(y, y, constant), show("", y);
    mpz_mul(y, mpz_roinit_n(view, fixed, -4), y), show("", y), GIVES(view->_mp_size), mpz_set(y, x);
    mp_ptr limbs = mpz_limbs_modify(y, n + 40);
    mpn_zero(limbs + n, 40), limbs[n + 1] = 5, mpz_limbs_finish(y, -n - 40), show(PLACE, y);
    limbs = mpz_limbs_write(y, 200), mpn_zero(limbs, 200), mpz_limbs_finish(y, 200), GIVES(y->_mp_size);
    mpz_realloc2(y, 130), GIVES(y->_mp_alloc), _mpz_realloc(y, 70), GIVES(y->_mp_alloc), mpz_clear(y), mpz_init2(y, 640), GIVES(y->_mp_alloc);

    /* A copy of the struct stands for the variable. */
    mpz_set(y, x), _mpz_realloc(y, 2 * n + 2), memcpy(view, y, sizeof view), mpz_mul(y, view, view), show(PLACE, y), mpz_clear(y);
    mpz_init(y), TRUTH(y->_mp_d[0] + 1 > y->_mp_d[0] || mpz_sgn(y) == 0), mpz_clear(y);
}

/* A result goes into an array of the program's, which has no more room than GMP asks for. */
static void into_lent_limbs(mpz_srcptr x, mpz_srcptr y) {
    const int n = (int)mpz_size(x), m = (int)mpz_size(y), longer = n > m ? n : m;
    if (n == 0 || m == 0) return;
#define LENT(room, call) (*z = (__mpz_struct){room, 0, r}, call, TRUTH(z->_mp_d == r), show("", z))
    mpz_t z;
    LENT(n, mpz_set(z, x)), LENT(1, mpz_set_si(z, -5)), LENT(longer + 1, mpz_sub(z, x, y)), LENT(n + 1, mpz_add_ui(z, x, 9));
    LENT(n + m, mpz_mul(z, x, y)), LENT(n + 1, mpz_mul_si(z, x, -9)), LENT(n + 2, mpz_mul_2exp(z, x, 70)), LENT(n, mpz_tdiv_q_2exp(z, x, 9));
    LENT(n, mpz_tdiv_q(z, x, y)), LENT(m, mpz_tdiv_r(z, x, y)), LENT(n, mpz_tdiv_q_ui(z, x, 9)), LENT(longer, mpz_gcd(z, x, y));
    LENT(m, mpz_powm_ui(z, x, 9, y)), LENT(longer + 1, mpz_xor(z, x, y)), LENT(longer + 1, mpz_and(z, x, y));
}

void limbs(void) {
    for (mp_size_t n = 1; n < MOST - 3; n += n < 70 ? 1 : 1 + n / 6)
        for (int round = 0; round < (n < 20 ? 40 : n < 70 ? 6 : 2); ++round) {
            const mp_size_t m = round % 4 == 0 ? n : 1 + (mp_size_t)(next_random() % (uint64_t)n);
            printf("\n%ld and %ld limbs\n", (long)n, (long)m);
            fill(a, n), fill(b, n), linear(n), as_digits(n), roots(n);
            fill(b, m), uneven(n, m);
            if (n < 300) fill(b, m), secrets(n, m);
            mpn_random(r, n), TRUTH(r[n - 1]), mpn_random2(r, n), TRUTH(r[n - 1]);
        }
    EACH(x) {
        of_integers(x);
        EACH(y) into_lent_limbs(x, y);
    }
}
