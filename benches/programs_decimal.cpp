// Whole programs on decimals, written as people write them.
#include "programs.hpp"

namespace bench {
namespace {

// Fixed point as people build it on an integer class, cut toward zero.
template <class Z, int Places> struct Scaled {
    Z c;
    static const Z &one() {
        static const Z value(("1" + string(Places, '0')).c_str());
        return value;
    }
    static Scaled raw(Z c) {
        Scaled x;
        x.c = std::move(c);
        return x;
    }
    Scaled() {}
    Scaled(long n) : c(one() * n) {}
    friend Scaled operator+(const Scaled &a, const Scaled &b) { return raw(a.c + b.c); }
    friend Scaled operator-(const Scaled &a, const Scaled &b) { return raw(a.c - b.c); }
    friend Scaled operator*(const Scaled &a, const Scaled &b) { return raw(a.c * b.c / one()); }
    friend Scaled operator/(const Scaled &a, const Scaled &b) { return raw(a.c * one() / b.c); }
    friend Scaled operator*(const Scaled &a, long b) { return raw(a.c * b); }
    friend Scaled operator/(const Scaled &a, long b) { return raw(a.c / b); }
    Scaled &operator+=(const Scaled &b) { return c += b.c, *this; }
    friend bool operator<(const Scaled &a, const Scaled &b) { return a.c < b.c; }
    friend string units(const Scaled &x) { return text(x.c); }
};
template <std::int64_t Places> string units(const apnum::Decimal<Places, apnum::Rounding::Down> &x) {
    return text(x.to_fixed().coefficient());
}

template <class D> string ledger() {
    unsigned long s = 8;
    D total = 0;
    const D tax = D(825) / 10000, limit = 500;
    for (int i = 0; i < 50000; i++) {
        D price = D(long(next(s) % 100000)) / 100, line = price * long(1 + next(s) % 9);
        total += limit < line ? line + line * tax : line;
    }
    return units(total);
}

template <class D> string loan() {
    D paid = 0;
    for (long basis = 100; basis < 200; basis++) {
        const D rate = D(basis) / 120000, payment = 1200;
        for (D owed = 250000; D(0) < owed;) {
            D interest = owed * rate;
            owed = owed + interest - payment;
            paid += interest;
        }
    }
    return units(paid);
}

template <class D> string mandelbrot() {
    const D cx = D(-1) / 7, cy = D(2) / 3, four = 4;
    D x = 0, y = 0;
    for (int i = 0; i < 10000 && x * x + y * y < four; i++) {
        D t = x * x - y * y + cx;
        y = x * y * 2 + cy;
        x = t;
    }
    return units(x);
}

template <class D> string series() {
    D sum = 0;
    for (int round = 1; round <= 20; round++) {
        D term = round;
        for (long k = 1; D(0) < term; k++) {
            sum += term;
            term = term / k;
        }
    }
    return units(sum);
}

template <class D> string newton() {
    D sum = 0;
    for (long n = 2; n < 400; n++) {
        D root = n;
        for (int step = 0; step < 12; step++) root = (root + D(n) / root) / 2;
        sum += root;
    }
    return units(sum);
}

} // namespace

#define PROGRAM(name, places)                                                                                          \
    {                                                                                                                  \
#name, {                                                                                                       \
            name<apnum::Decimal<places, apnum::Rounding::Down>>, name<Scaled<mpz_class, places>>,                      \
                name<Scaled<Boost, places>>                                                                            \
        }                                                                                                              \
    }

std::vector<Program> decimal_programs() {
    return {PROGRAM(ledger, 4), PROGRAM(loan, 18), PROGRAM(mandelbrot, 60), PROGRAM(series, 1000), PROGRAM(newton, 40)};
}

} // namespace bench
