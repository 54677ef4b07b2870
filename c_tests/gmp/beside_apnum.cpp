// The drop-in and apnum's own classes in one source file, with a handler that throws.
extern "C" {
#include <gmp.h>
}
#include <gmpxx.h>

#include "../check.hpp"

#include <apnum.hpp>

#include <cmath>
#include <sstream>

using namespace apnum;
using namespace std;

struct Derived : mpz_class {
    using mpz_class::mpz_class;
};

int main() {
    mpz_class power = 1;
    mpq_class sum;
    Rational own;
    for (long long i = 1; i <= 60; ++i) power *= 7, sum += mpq_class(1, i), own += Rational(1, i);
    ostringstream text;
    text << power << ' ' << sum;
    CHECK(text.str() == pow(Int(7), 60).to_string() + ' ' + own.to_string());
    CHECK(abs(-2) == 2 && sqrt(4.0) > 1 && abs(Derived(-2) * Derived(3)) == 6 && mpz_class(UINT64_MAX) + 1 == mpz_class(1) << 64);

    mpq_class taken(sum), other(std::move(taken));
    CHECK(taken == 0 && (taken += other) == sum && (taken.get_den() *= 2) > other.get_den());

    ap_gmp_set_error_handler([](ap_status status) { check(status); });
    THROWN(DivisionByZero, power = power / 0);
    THROWN(DivisionByZero, sum /= mpz_class());
    CHECK(power.get_str() == pow(Int(7), 60).to_string() && sum.get_str() == own.to_string());
}
