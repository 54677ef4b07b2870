// Lets Eigen use Float, Decimal and Rational as scalars, and Int and Fixed where nothing is divided.
#ifndef APNUM_EIGEN_HPP
#define APNUM_EIGEN_HPP

#include "../apnum.hpp"

#include <Eigen/Core>

namespace apnum {
namespace detail {

template <class T> struct EigenTraits : Eigen::GenericNumTraits<T> {
    enum { RequireInitialization = 1, ReadCost = 2, AddCost = 10, MulCost = 30 };

    // Streams then print every place.
    static int digits10() { return 0; }
    static T dummy_precision() { return T(); }
};

} // namespace detail
} // namespace apnum

namespace Eigen {

template <> struct NumTraits<apnum::Int> : apnum::detail::EigenTraits<apnum::Int> {};
template <> struct NumTraits<apnum::Fixed> : apnum::detail::EigenTraits<apnum::Fixed> {};
template <> struct NumTraits<apnum::Rational> : apnum::detail::EigenTraits<apnum::Rational> {};

template <std::int64_t Places, apnum::Rounding Mode>
struct NumTraits<apnum::Decimal<Places, Mode>> : apnum::detail::EigenTraits<apnum::Decimal<Places, Mode>> {
    using Value = apnum::Decimal<Places, Mode>;

    // Eigen compares squares, in which anything smaller vanishes.
    static Value dummy_precision() { return Value(apnum::Fixed(1, Places / 2)); }
    // Iterations stop at this, so it has to be well above their rounding noise.
    static Value epsilon() { return Value(apnum::Fixed(1, Places - Places / 8)); }
};

template <std::int64_t Digits, apnum::Rounding Mode>
struct NumTraits<apnum::Float<Digits, Mode>> : apnum::detail::EigenTraits<apnum::Float<Digits, Mode>> {
    using Value = apnum::Float<Digits, Mode>;

    static int digits10() { return static_cast<int>(Digits); }
    // Three quarters of the digits, as for a double.
    static Value dummy_precision() { return Value(apnum::Fixed(1, Digits - Digits / 4 - 1)); }
};

namespace internal {

// Eigen's own two divide by the larger argument, and so lose the smaller.
template <std::int64_t Places, apnum::Rounding Mode> struct hypot_impl<apnum::Decimal<Places, Mode>> {
    using Value = apnum::Decimal<Places, Mode>;

    static Value run(const Value &a, const Value &b) { return hypot(a, b); }
};

template <std::int64_t Places, apnum::Rounding Mode> struct scalar_hypot_op<apnum::Decimal<Places, Mode>, apnum::Decimal<Places, Mode>> {
    using result_type = apnum::Decimal<Places, Mode>;

    result_type operator()(const result_type &a, const result_type &b) const { return hypot(a, b); }
};

} // namespace internal
} // namespace Eigen

#endif
