// The classes inside Boost.Rational, Eigen, fmt and, where there is one, std::format.
#include <fmt/format.h>

#include "../check.hpp"

#include <apnum/eigen.hpp>

#include <Eigen/Dense>
#include <boost/rational.hpp>

using apnum::Fixed;
using apnum::Int;

namespace {

void rationals() {
    boost::rational<Int> sum;
    for (int k = 1; k <= 50; ++k) sum += boost::rational<Int>(1, k);
    CHECK(sum.numerator() == Int("13943237577224054960759") && sum.denominator() == Int("3099044504245996706400"));
    CHECK(sum / -sum == -1 && -sum < sum && boost::rational<Int>(-2, 4) * 2 == -1 && boost::rational<Int>(2, -4) * 2 == -1);
}

template <class Real> void matrices(const Real &tolerance) {
    using Matrix = Eigen::Matrix<Real, Eigen::Dynamic, Eigen::Dynamic>;
    Matrix hilbert(5, 5);
    for (int i = 0; i < 25; ++i) hilbert(i / 5, i % 5) = Real(1) / (i / 5 + i % 5 + 1);
    CHECK((hilbert * hilbert.inverse()).isIdentity() && !hilbert.isIdentity());
    const Eigen::JacobiSVD<Matrix> svd(hilbert, Eigen::ComputeFullU | Eigen::ComputeFullV);
    CHECK((svd.matrixU() * svd.singularValues().asDiagonal() * svd.matrixV().transpose()).isApprox(hilbert));
    CHECK(abs(svd.singularValues().prod() * 266716800000 - 1) < tolerance);
    CHECK(hilbert.colPivHouseholderQr().solve(hilbert).isIdentity() && hilbert.ldlt().solve(hilbert).isIdentity());
    CHECK(abs(Eigen::SelfAdjointEigenSolver<Matrix>(hilbert).eigenvalues()(4) - svd.singularValues()(0)) < tolerance);
    CHECK((-hilbert).maxCoeff() == -hilbert(4, 4));
}

// Fixed point gets these wrong in the first digit.
void ill_conditioned() {
    using Real = apnum::Float<50>;
    using Matrix = Eigen::Matrix<Real, Eigen::Dynamic, Eigen::Dynamic>;
    Matrix hilbert(20, 20);
    for (int i = 0; i < 400; ++i) hilbert(i / 20, i % 20) = Real("1e-900") / (i / 20 + i % 20 + 1);
    const Matrix ones = Matrix::Ones(20, 1), sums = hilbert * ones;
    CHECK((hilbert.householderQr().solve(sums) - ones).norm() < 1e-20 && (hilbert.partialPivLu().solve(sums) - ones).norm() < 1e-20);
    CHECK(abs(sums.stableNorm() / sums.norm() - 1) < 1e-48);
}

template <class T> void bounding_box() {
    const T far(pow(Int(10), 100000));
    Eigen::AlignedBox<T, 2> box;
    CHECK(box.isEmpty());
    for (int i : {3, 5}) box.extend(Eigen::Matrix<T, 2, 1>(far * i, T(-i)));
    CHECK((box.min)()(0) == far * 3 && (box.max)()(0) == far * 5 && (box.min)()(1) == -5 && (box.max)()(1) == -3);
}

#ifdef __cpp_lib_format
#define CHECK_STANDARD(specification, ours, builtin) CHECK_TEXT(std::format(specification, ours).c_str(), std::format(specification, builtin).c_str())
#else
#define CHECK_STANDARD(specification, ours, builtin) static_cast<void>(0)
#endif
#define CHECK_LIKE(T, specification, value)                                                        \
    CHECK_STANDARD(specification, T(value), value), CHECK_TEXT(fmt::format(specification, T(value)).c_str(), fmt::format(specification, value).c_str())

void formatting() {
    for (long n : {0L, 255L, -1234567L}) {
        CHECK_LIKE(Int, "{}", n), CHECK_LIKE(Int, "{:+#012X}", n), CHECK_LIKE(Int, "{:*^13b}", n), CHECK_LIKE(Int, "{: #9o}", n);
        CHECK_LIKE(Int, "{:\xc2\xb7<12}|", n), CHECK_LIKE(Int, "{:Ld}", n);
    }
    for (double x : {0.0, 0.125, -1234.5, 9.99951171875}) {
        CHECK_LIKE(Fixed, "{}", x), CHECK_LIKE(Fixed, "{:+012.2f}", x), CHECK_LIKE(Fixed, "{:>14.3E}", x), CHECK_LIKE(Fixed, "{:.3g}", x);
        CHECK_LIKE(apnum::Float<30>, "{}", x), CHECK_LIKE(apnum::Float<30>, "{:.5}", x), CHECK_LIKE(apnum::Float<30>, "{:<9.2e}|", x);
    }
    CHECK(fmt::format("{0} {0:.1f} {0:e}", apnum::Decimal<3, apnum::Rounding::Up>("12.31")) == "12.310 12.4 1.2310e+01");
    CHECK(fmt::format("{:{}}|{:<{}.{}f}|", Int(7), 3, Fixed("2.675"), 6u, 2L) == "  7|2.68  |" && fmt::format("{2:{1}.{0}g}", 2, 8, Fixed(1250)) == " 1.2e+03");
    CHECK(fmt::format("{0} {0:>6} {0:.2} {0:f} {0:.1e} {0:.3g} {1:+}", apnum::Rational(-2, 3), apnum::Rational(4)) == "-2/3   -2/3 -0.67 -0.666667 -6.7e-01 -0.667 +4");
#ifdef __cpp_lib_format
    CHECK(std::format("{:{}.{}f} {}", Fixed("2.675"), 6, 2, apnum::Rational(1, 3)) == "  2.68 1/3");
#endif
    for (const char *bad : {"{:.2}", "{:f}", "{:{}}", "{0:{2}}", "{0:{3}}", "{0:{}}", "{:{"}) THROWN(fmt::format_error, fmt::format(fmt::runtime(bad), Int(1), -2, 2.0));
}

} // namespace

int main() {
    rationals();
    matrices(apnum::Decimal<50>("1e-30"));
    matrices(apnum::Decimal<30, apnum::Rounding::Down>("1e-12"));
    matrices(apnum::Float<50>("1e-40"));
    ill_conditioned();
    bounding_box<Int>(), bounding_box<apnum::Rational>(), bounding_box<apnum::Decimal<3>>();
    CHECK_PRINTS((Eigen::Matrix<apnum::Decimal<2>, 2, 1>(1000, 70).hypotNorm()), "1002.45");
    formatting();
}
