// Lets Boost.Math and Boost.Odeint work on Float, and gives `apnum::boost_int` in place of Boost's `cpp_int`.
#ifndef APNUM_BOOST_HPP
#define APNUM_BOOST_HPP

#include "../apnum.hpp"
#include "detail/boost_int.hpp"

#include <boost/math/policies/policy.hpp>
#include <boost/math/special_functions/lanczos.hpp>
#include <boost/numeric/odeint/algebra/algebra_dispatcher.hpp>

namespace boost {
namespace math {
namespace policies {

// Boost counts bits. These are the most whose epsilon is no finer than the type's, unless the policy asks for fewer.
template <std::int64_t Digits, apnum::Rounding Mode, class Policy> struct precision<apnum::Float<Digits, Mode>, Policy> {
private:
    static constexpr int own = static_cast<int>((Digits - 1) * 3321928 / 1000000 + 1), asked = Policy::precision_type::value;

public:
    using type = digits2<(asked > 0 && asked < own ? asked : own)>;
};

} // namespace policies

namespace lanczos {

// Each of Lanczos's approximations needs every binary digit of a double, where a Float takes its shortest decimal.
template <std::int64_t Digits, apnum::Rounding Mode, class Policy> struct lanczos<apnum::Float<Digits, Mode>, Policy> {
    using type = undefined_lanczos;
};

} // namespace lanczos
} // namespace math

namespace numeric {
namespace odeint {

// One Float can be the whole state, as one double can.
template <std::int64_t Digits, apnum::Rounding Mode> struct algebra_dispatcher<apnum::Float<Digits, Mode>> {
    using algebra_type = vector_space_algebra;
};

template <std::int64_t Digits, apnum::Rounding Mode> struct vector_space_norm_inf<apnum::Float<Digits, Mode>> {
    using result_type = apnum::Float<Digits, Mode>;

    result_type operator()(const result_type &x) const { return abs(x); }
};

} // namespace odeint
} // namespace numeric
} // namespace boost

#endif
