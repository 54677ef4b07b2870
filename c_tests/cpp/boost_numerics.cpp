// Float inside Boost.Math and Boost.Odeint. The expected digits are from mpmath.
#include "../check.hpp"

#include <apnum/boost.hpp>

#include <boost/math/distributions/students_t.hpp>
#include <boost/math/quadrature/tanh_sinh.hpp>
#include <boost/math/special_functions/bessel.hpp>
#include <boost/numeric/odeint/integrate/integrate_adaptive.hpp>
#include <boost/numeric/odeint/stepper/bulirsch_stoer.hpp>

namespace {

template <class Real> void check_near(const Real &found, const char *expected) {
    CHECK(abs(found / Real(expected) - 1) < 10000 * std::numeric_limits<Real>::epsilon());
}

// Up to 34 digits, Boost has rational approximations with exact binary constants in them.
template <class Real> void special_functions() {
    check_near(boost::math::tgamma(Real(7.25)), "1155.381013919989687202703767970556578774300834245433");
    check_near(boost::math::erf(Real(0.375)), "0.4041169094348222983238250859191217675304340467510846");
}

} // namespace

int main() {
    namespace odeint = boost::numeric::odeint;
    using Real = apnum::Float<50>;
    special_functions<Real>(), special_functions<apnum::Float<30>>();
    check_near(boost::math::cyl_neumann(1, Real(7.25)), "-0.2893479941975870452912625509844162075932964354264805");
    check_near(cdf(boost::math::students_t_distribution<Real>(5), 0.375), "0.6384795876329755325085833437621222650414675731953887");
    check_near(boost::math::quadrature::tanh_sinh<Real>().integrate([](const Real &t) { return t * log(t); }, Real(0), Real(1), Real(1e-45)), "-0.25");

    Real state = 1;
    const auto decay = [](const Real &x, Real &slope, const Real &) { slope = -x; };
    odeint::integrate_adaptive(odeint::bulirsch_stoer<Real, Real>(1e-35, 0), decay, state, Real(0), Real(1), Real(0.01));
    CHECK(abs(state - exp(Real(-1))) < 1e-32);
}
