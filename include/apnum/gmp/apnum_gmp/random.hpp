// gmp_randclass.
#ifndef APNUM_GMP_RANDOM_HPP
#define APNUM_GMP_RANDOM_HPP

#include "float.hpp"

namespace apnum_gmp {

// With 0 bits, it has those of its destination.
struct RandomStep {
    gmp_randstate_ptr state;
    mp_bitcnt_t bits;

    mp_bitcnt_t precision() const { return bits ? bits : mpf_get_default_prec(); }
    void write_to(mpf_class &r) const { mpf_urandomb(r.raw(), state, bits ? bits : r.get_prec()); }
};

} // namespace apnum_gmp

class gmp_randclass {
public:
    gmp_randclass(void (*initialize)(gmp_randstate_ptr)) { initialize(state_); }

    gmp_randclass(void (*initialize)(gmp_randstate_ptr, mpz_srcptr, unsigned long, mp_bitcnt_t), const mpz_class &multiplier,
                  unsigned long addend, mp_bitcnt_t bits) {
        initialize(state_, multiplier.get_mpz_t(), addend, bits);
    }

    gmp_randclass(int (*initialize)(gmp_randstate_ptr, mp_bitcnt_t), mp_bitcnt_t bits) {
        if (!initialize(state_, bits)) apnum_gmp::refuse<std::length_error>("gmp_randinit_lc_2exp_size");
    }

    gmp_randclass(gmp_randalg_t, unsigned long bits) : gmp_randclass(gmp_randinit_lc_2exp_size, bits) {}
    gmp_randclass(const gmp_randclass &) = delete;
    gmp_randclass &operator=(const gmp_randclass &) = delete;
    ~gmp_randclass() { gmp_randclear(state_); }

    void seed(unsigned long value) { gmp_randseed_ui(state_, value); }
    void seed(const mpz_class &value) { gmp_randseed(state_, value.get_mpz_t()); }

    mpz_class get_z_bits(mp_bitcnt_t bits) {
        mpz_class value;
        mpz_urandomb(value.get_mpz_t(), state_, bits);
        return value;
    }

    mpz_class get_z_bits(const mpz_class &bits) { return get_z_bits(bits.get_ui()); }

    mpz_class get_z_range(const mpz_class &bound) {
        mpz_class value;
        mpz_urandomm(value.get_mpz_t(), state_, bound.get_mpz_t());
        return value;
    }

    __gmp_expr<mpf_t, apnum_gmp::RandomStep> get_f(mp_bitcnt_t bits = 0) { return {{state_, bits}}; }

private:
    gmp_randstate_t state_;
};

#endif
