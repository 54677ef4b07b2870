// Numerical programs at 50 digits, on Float beside Boost's decimal type and its wrapper of MPFR.
#include "programs.hpp"

#include <boost/multiprecision/cpp_dec_float.hpp>
#include <boost/multiprecision/mpfr.hpp>
#include <array>
#include <iomanip>

namespace bench {
namespace {

// The types round differently, so only the first digits are compared.
template <class T> string first_digits(const T &x) {
    std::ostringstream out;
    out << std::scientific << std::setprecision(30) << x;
    return out.str();
}

// By the classical Runge-Kutta method.
template <class T> string lorenz() {
    using State = std::array<T, 3>;
    const T sigma = 10, rho = 28, beta = T(8) / 3, step = T(1) / 1000, half_step = step / 2;
    const auto slope = [&](const State &s) { return State{sigma * (s[1] - s[0]), s[0] * (rho - s[2]) - s[1], s[0] * s[1] - beta * s[2]}; };
    const auto moved = [](const State &s, const State &k, const T &h) { return State{s[0] + h * k[0], s[1] + h * k[1], s[2] + h * k[2]}; };
    State s{1, 1, 1};
    for (int i = 0; i < 2000; i++) {
        const State a = slope(s), b = slope(moved(s, a, half_step)), c = slope(moved(s, b, half_step)), d = slope(moved(s, c, step));
        for (size_t j = 0; j < 3; j++) s[j] += step * (a[j] + 2 * (b[j] + c[j]) + d[j]) / 6;
    }
    return first_digits(s[0]);
}

// With partial pivoting.
template <class T> string lu_solve() {
    const size_t n = 60;
    unsigned long s = 11;
    std::vector<std::vector<T>> a(n, std::vector<T>(n + 1));
    for (auto &row : a)
        for (T &x : row) x = T(long(next(s) % 2001) - 1000) / 997;
    for (size_t k = 0; k < n; k++) {
        size_t pivot = k;
        for (size_t i = k + 1; i < n; i++)
            if (abs(a[i][k]) > abs(a[pivot][k])) pivot = i;
        std::swap(a[k], a[pivot]);
        for (size_t i = k + 1; i < n; i++) {
            const T factor = a[i][k] / a[k][k];
            for (size_t j = k + 1; j <= n; j++) a[i][j] -= factor * a[k][j];
        }
    }
    for (size_t i = n; i-- > 0;) {
        for (size_t j = i + 1; j < n; j++) a[i][n] -= a[i][j] * a[j][n];
        a[i][n] /= a[i][i];
    }
    return first_digits(a[0][n]);
}

// Nodes and weights, by Newton's method on the polynomials' recurrence.
template <class T> string gauss_legendre() {
    const int n = 64;
    const T pi = acos(T(-1)), tolerance("1e-45");
    T integral = 0;
    for (int i = 1; i <= n / 2; i++) {
        T x = cos(pi * (4 * i - 1) / (4 * n + 2)), slope, change;
        do {
            T before = 1, value = x;
            for (int k = 2; k <= n; k++) {
                T after = ((2 * k - 1) * x * value - (k - 1) * before) / k;
                before = std::move(value), value = std::move(after);
            }
            slope = n * (x * value - before) / (x * x - 1);
            change = value / slope;
            x -= change;
        } while (abs(change) > tolerance);
        integral += 2 / ((1 - x * x) * slope * slope) / (1 + x * x);
    }
    return first_digits(integral);
}

} // namespace

#define PROGRAM(name) {#name, {name<apnum::Float<50>>, name<boost::multiprecision::mpfr_float_50>, name<boost::multiprecision::cpp_dec_float_50>}}

std::vector<Program> float_programs() { return {PROGRAM(lorenz), PROGRAM(lu_solve), PROGRAM(gauss_legendre)}; }

} // namespace bench
