// apnum's libgmp: mpz_class, mpq_class, mpf_class and gmp_randclass, for C++11 and later. See gmp.h.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef __GMP_PLUSPLUS__
#define __GMP_PLUSPLUS__

#define APNUM_GMPXX_H 1

#include "apnum_gmp/operators.hpp"
#include "apnum_gmp/random.hpp"

#endif
