// Int, Fixed and Decimal. Built-in numbers are the reference wherever they can be.
#include "check.hpp"

#include <apnum.hpp>

#include <cmath>
#include <iomanip>
#include <numeric>
#include <unordered_set>
#include <vector>

using apnum::Fixed;
using apnum::Int;
using apnum::Rounding;
using namespace apnum::literals;
using Money = apnum::Decimal<2>;

template <class T> struct IsValue {
    static_assert(std::is_nothrow_move_constructible<T>::value && std::is_nothrow_move_assignable<T>::value, "");
    static_assert(!std::is_convertible<double, T>::value && !std::is_assignable<T &, double>::value, "");
    static_assert(!std::is_convertible<T, double>::value && !std::is_convertible<T, long>::value, "");
    static_assert(std::is_constructible<T, double>::value && !std::is_convertible<const char *, T>::value, "");
    static_assert(std::numeric_limits<T>::is_specialized && !std::numeric_limits<T>::is_bounded, "");
};
template struct IsValue<Int>;
template struct IsValue<Fixed>;
template struct IsValue<Money>;
static_assert(std::numeric_limits<Int>::is_integer && !std::numeric_limits<Money>::is_integer, "");

namespace {

long allocations = 0, outstanding = 0;

#define CHECK_OPERATOR(op)                                                                         \
    CHECK((Int(a) op Int(b)) == (a op b) && (x op y) == (a op b) && (x op Int(b)) == (a op b));    \
    CHECK((x op T(b)) == (a op b) && (T(b) op y) == (b op b))
#define CHECK_COMPOUND(op)                                                                         \
    CHECK_OPERATOR(op);                                                                            \
    CHECK((Int(a) op##= T(b)) == (a op b) && (Int(a) op##= y) == (a op b))

template <class T> void operators_with() {
    for (long a : {-77L, 0L, 5L, 1234567L}) {
        const long b = 5;
        const Int x = a, y = b;
        CHECK_COMPOUND(+);
        CHECK_COMPOUND(-);
        CHECK_COMPOUND(*);
        CHECK_COMPOUND(/);
        CHECK_COMPOUND(%);
        CHECK_COMPOUND(&);
        CHECK_COMPOUND(|);
        CHECK_COMPOUND(^);
        CHECK_COMPOUND(>>);
        CHECK((x << T(b)) == a * 32 && (T(b) << y) == 160);
        CHECK_OPERATOR(==);
        CHECK_OPERATOR(!=);
        CHECK_OPERATOR(<);
        CHECK_OPERATOR(<=);
        CHECK_OPERATOR(>);
        CHECK_OPERATOR(>=);
        CHECK(-x == -a && +x == a && ~x == ~a && !x == !a);
        CHECK(Fixed(x) * T(b) + T(b) == a * b + b && T(b) / Money(2) == Money("2.5"));
#if __cplusplus >= 202002L
        CHECK((x <=> T(b)) == (a <=> b) && (T(b) <=> x) == (b <=> a) && (Fixed(x) <=> y) == (a <=> b));
#endif
    }
    const T lowest = std::numeric_limits<T>::min(), highest = std::numeric_limits<T>::max();
    CHECK(Int(lowest).to<T>() == lowest && static_cast<T>(Int(highest)) == highest);
    CHECK_PRINTS(Int(highest), std::to_string(highest));
    CHECK((Int() -= lowest) == -Int(lowest));
    THROWN(std::overflow_error, (Int(highest) + 1).to<T>());
    THROWN(std::overflow_error, static_cast<T>(Int(lowest) - 1));
}

void ownership() {
    Int a = 10_int, b = std::move(a);
    CHECK(a == 0 && b == 10 && a++ == 0 && --a == 0 && (a += b) == 10);
    ap_int *raw = a.release();
    CHECK(a == 0 && Int::adopt(raw) == 10);
    OK(ap_int_neg(a.handle(), b.get()));
    const Int &same = a;
    a = same;
    CHECK(a == -10 && Int(0) == Int());

    // The product takes a handle and its limbs. The sum fits into them.
    const Int large = pow(Int(10), 100);
    const long before = allocations;
    const Int result = large * large + large;
    CHECK(allocations - before == 2 && result.digits() == 201);
}

void functions() {
    CHECK_PRINTS(pow(Int(2), 100), "1267650600228229401496703205376");
    CHECK(0xffffffffffffffffff_int == (Int(1) << 72) - 1 && 017_int == 15 && operator""_int("1'000") == 1000 && Int("zz", 36) == 1295);
    CHECK(sqrt(Int(99)) == 9 && root(Int(-27), 3) == -3 && abs(Int(-4)) == 4 && mod(Int(-7), 3) == 2);
    CHECK(gcd(Int(12), 18) == 6 && lcm(4, Int(6)) == 12 && mod_pow(Int(3), -1, 7) == mod_inverse(Int(3), 7));
    CHECK(apnum::factorial(20) == 2432902008176640000 && apnum::binomial(5, 2) == 10 && apnum::fibonacci(10) == 55);
    CHECK(is_probable_prime(next_prime(Int(90))) && div_rem(Int(-7), 2, Rounding::Floor).remainder == 1);
    CHECK(gcd_ext(Int(240), 46).s == -9 && Int(-2.9) == -2 && static_cast<double>(Int(1) << 80) == std::ldexp(1, 80));

    CHECK_PRINTS(19.99_fixed * 3 + Int(1) - Fixed(5, 3), "60.965");
    CHECK_PRINTS(div(Fixed(2), 3, 5, Rounding::HalfUp), "0.66667");
    CHECK_PRINTS(sqrt(2.25_fixed, apnum::exact, Rounding::Down), "1.5");
    CHECK_PRINTS(apnum::pi(4, Rounding::Down) % 1, "0.1415");
    CHECK(to_string(Fixed(0.1)) == "0.1" && Fixed::exactly(0.1).scale() == 55 && trim(1.50_fixed).coefficient() == 15);
    CHECK((std::unordered_set<Fixed>{1.5_fixed, 1.50_fixed, 2}.size() == 2) && (std::unordered_set<Int>{1, 1u, 2}.size() == 2));
#if __cplusplus >= 201703L
    CHECK(Int(std::string_view("123456").substr(0, 3)) == 123);
#endif
}

template <class T> T hypotenuse(T a, T b) {
    using std::sqrt;
    return sqrt(a * a + b * b);
}

void decimals() {
    const std::vector<Money> prices{Money("0.125"), Money("0.135"), 2, Money()};
    CHECK_PRINTS(std::accumulate(prices.begin(), prices.end(), Money()) / 3, "0.75");
    CHECK_PRINTS(Money(), "0.00");
    CHECK_PRINTS(hypotenuse<Money>(1, 1), "1.41");
    CHECK_PRINTS((apnum::Decimal<3, Rounding::Up>::pi() / 3), "1.048");
    CHECK_PRINTS(floor(Money(-0.5)) + pow(Money(2), 3) + log(Money(1)), "7.00");
    CHECK_PRINTS(Money(apnum::Decimal<4>("1.2345")) + std::numeric_limits<Money>::epsilon(), "1.24");
    CHECK(std::hash<Money>()(Money()) == std::hash<Money>()(Money("0.001")));
}

void streams() {
#define CHECK_LIKE(T, builtin, value, manipulators) CHECK_WRITES(manipulators << T(value), WRITTEN(manipulators << builtin(value)))
    for (long n : {0L, 255L}) {
        CHECK_LIKE(Int, long, n, std::hex << std::showbase << std::uppercase << std::setw(9));
        CHECK_LIKE(Int, long, n, std::hex << std::showbase << std::internal << std::setfill('*') << std::setw(9));
        CHECK_LIKE(Int, long, n, std::oct << std::showbase << std::internal << std::setw(9));
        CHECK_LIKE(Int, long, -n, std::showpos << std::internal << std::setw(9));
        CHECK_LIKE(Int, long, n, std::left << std::setw(9));
    }
    for (double x : {0.0, 0.125, -1234.5, 9.99951171875}) {
        CHECK_LIKE(Fixed, double, x, std::fixed << std::setprecision(2) << std::showpos << std::setw(12));
        CHECK_LIKE(Fixed, double, x, std::scientific << std::setprecision(3) << std::uppercase);
    }
    CHECK_WRITES(std::hex << std::showbase << Int(-255), "-0xff");

    std::istringstream in(" -12, 0x1F 017 1.50e1x 2.675 - 7");
    Int a, b, c;
    Fixed d;
    Money e;
    char comma, letter;
    CHECK(in >> a >> comma >> std::setbase(0) >> b >> c >> d >> letter >> e);
    CHECK_WRITES(a << comma << b << c << d << letter << e, "-12,311515.0x2.68");
    CHECK(!(in >> a) && a == -12);
    std::istringstream last("42");
    CHECK(last >> a && last.eof() && a == 42 && !(last >> a));
}

void exceptions() {
    CHECK(THROWN(std::invalid_argument, Int("3273947j6568")) == "the text is not a number from byte 7 on");
    THROWN(std::invalid_argument, Int(1) << -1);
    THROWN(std::domain_error, Int(1) / 0);
    THROWN(std::domain_error, pow(Int(2), -1));
    THROWN(apnum::Inexact, div(Fixed(1), 3, apnum::exact, Rounding::Down));
    THROWN(std::overflow_error, Int(1) << (Int(1) << 70));
    THROWN(std::bad_alloc, Int(1) << 2000000000);
    try {
        CHECK(Fixed("1,5") == 0);
    } catch (const apnum::Error &error) {
        CHECK(error.status() == AP_ERR_INVALID_DIGIT);
    }
    const apnum::ProgressScope cancel([](double) { return false; });
    THROWN(apnum::Cancelled, apnum::pi(50000000, Rounding::Down));
}

} // namespace

int main() {
    // Counts, and refuses anything over 200 MB.
    OK(ap_set_allocator([](size_t size, size_t, void *) { return size > 200000000 ? nullptr : (++allocations, ++outstanding, malloc(size)); },
                        [](void *block, size_t, size_t, void *) { --outstanding, free(block); }, nullptr));
    operators_with<signed char>();
    operators_with<unsigned char>();
    operators_with<int>();
    operators_with<unsigned>();
    operators_with<long long>();
    operators_with<size_t>();
    ownership();
    functions();
    decimals();
    streams();
    exceptions();
    ap_release_caches();
    CHECK(outstanding == 0);
}
