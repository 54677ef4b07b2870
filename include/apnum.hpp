// apnum for C++11 and later: Int, Fixed, Decimal, Float and Rational, header-only over the C interface.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef APNUM_HPP
#define APNUM_HPP

#include "apnum/complex.hpp"
#include "apnum/decimal.hpp"
#include "apnum/fixed.hpp"
#include "apnum/float.hpp"
#include "apnum/format.hpp"
#include "apnum/int.hpp"
#include "apnum/literals.hpp"
#include "apnum/progress.hpp"
#include "apnum/rational.hpp"
#include "apnum/streams.hpp"

// Otherwise include it yourself.
#ifdef FMT_VERSION
#include "apnum/fmt.hpp"
#endif

#endif
