// Only compiled, for its warnings.
#include <apnum.hpp>

using apnum::Fixed;
enum { PLACES = 2 };

void calls(Fixed &x, apnum::Rounding mode) {
    x = round(x, 0.01, mode); // warns
    x = apnum::sqrt(x, 2.0f, mode); // warns
    x = div(x, 3, 1e2, mode); // warns
    x = apnum::pi(1e6, mode); // warns
    x = shift10(x, 0.5); // warns
    x = apnum::atan_reciprocal(0.2, 5, mode); // warns
    x = Fixed(5, 0.1); // warns
    x = Fixed(apnum::Int(5), 2.0); // warns
    x = round(x, 2u, mode) + div(x, 3, PLACES, mode) + apnum::atan_reciprocal(5, PLACES, mode) + Fixed(5, PLACES);
    Fixed (*const function)(const Fixed &, std::int64_t, apnum::Rounding) = apnum::exp;
    x = function(x, 2, mode);
}
