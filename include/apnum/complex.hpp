// What <complex> needs mended for Float and Decimal.
#ifndef APNUM_COMPLEX_HPP
#define APNUM_COMPLEX_HPP

#include "float.hpp"

#ifdef __GLIBCXX__
#include <complex>

// The library's own `acos` takes pi from a long double. Callers write `std::acos`, so these must stand beside it.
namespace std {
#define APNUM_DETAIL_DEFINE(Type)                                                                  \
    template <int64_t Count, apnum::Rounding Mode> complex<Type<Count, Mode>> acos(const complex<Type<Count, Mode>> &z) { \
        const complex<Type<Count, Mode>> sine = asin(z);                                           \
        return {acos(Type<Count, Mode>()) - sine.real(), -sine.imag()};                            \
    }
APNUM_DETAIL_DEFINE(apnum::Float)
APNUM_DETAIL_DEFINE(apnum::Decimal)
#undef APNUM_DETAIL_DEFINE
} // namespace std
#endif

#endif
