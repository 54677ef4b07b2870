// Libraries whose headers are written for GMP's, and one that was built on it.
#include <boost/multiprecision/gmp.hpp>
#include <gmpxx.h>
#include <iostream>
#include <mpfr.h>

#if defined(EXPECTS_APNUM) != defined(APNUM_GMP_H)
#error This is the wrong gmp.h.
#endif

int main() {
    using namespace boost::multiprecision;
    mpz_int factorial = 1;
    mpq_rational harmonic;
    for (int k = 1; k <= 300; ++k) factorial *= k, harmonic += mpq_rational(1, k);
    std::cout << factorial << ' ' << harmonic << ' ' << powm(mpz_int(3), factorial, factorial + 1) << ' ' << sqrt(factorial) << '\n';
    std::cout << gcd(factorial, numerator(harmonic) + 1) << ' ' << (-factorial >> 1000) << ' ' << lsb(factorial) << '\n';

    mpf_float::default_precision(220);
    const mpf_float two = 2, real(harmonic);
    std::cout << std::setprecision(200) << sqrt(two) << ' ' << exp(real) << ' ' << atan(1 / two) << ' ' << floor(real * 1e30) << '\n';

    mpfr_t x;
    mpz_class rounded;
    mpf_class copy(0, 3000);
    mpfr_init2(x, 3000), mpfr_set_q(x, harmonic.backend().data(), MPFR_RNDN), mpfr_gamma(x, x, MPFR_RNDN);
    mpfr_mul_z(x, x, factorial.backend().data(), MPFR_RNDN), mpfr_get_z(rounded.get_mpz_t(), x, MPFR_RNDD), mpfr_get_f(copy.get_mpf_t(), x, MPFR_RNDN);
    std::cout << rounded << ' ' << copy << std::endl;
    mpfr_printf("%.800Rg %Zx\n", x, rounded.get_mpz_t());
    mpfr_clear(x);
}
