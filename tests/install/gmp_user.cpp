// Prints the product of its two arguments, as a program for GMP does, but from the far side of a thrown error.
#include <gmpxx.h>
#include <iostream>

#ifndef APNUM_GMPXX_H
#error This is the header of GMP itself.
#endif

int main(int, char **argv) {
    ap_gmp_set_error_handler([](int status) { throw status; });
    try {
        return sgn(mpz_class(argv[1]) / 0);
    } catch (int) {
        std::cout << mpz_class(argv[1]) * mpz_class(argv[2]) << '\n';
    }
}
