// apnum::Int beside mpz_class and Boost's cpp_int, written as their users would write them.
#include "harness.hpp"

#include <apnum.hpp>
#include <gmpxx.h>

#include <boost/multiprecision/cpp_int.hpp>

namespace bench {
namespace {

using boost::multiprecision::cpp_int;

std::string text(const apnum::Int &x) { return x.to_string(); }
std::string text(const mpz_class &x) { return x.get_str(); }
std::string text(const cpp_int &x) { return x.str(); }

template <class Number> struct Operands {
    Number a, b, c, r;
    bool less = false;

    explicit Operands(size_t n) : a(random_digits(n, 1)), b(random_digits(n, 2)), c(random_digits(n, 3)) {}

    template <class Work> auto bound(Work work) {
        return [this, work] {
            // The compiler must not see that the operands stay the same.
            asm volatile("" : : "r"(this) : "memory");
            work(*this);
        };
    }
};

template <class Peer, class Work> Operation beside(Work work) {
    return [work](size_t n) {
        Operands<apnum::Int> ours(n);
        Operands<Peer> peer(n);
        const Times times = race(ours.bound(work), peer.bound(work));
        require(text(ours.r) == text(peer.r) && ours.less == peer.less, "apnum and its peer disagree");
        return times;
    };
}

} // namespace

Operations classes() {
    Operations all;
    const auto add = [&](const std::string &name, auto work) {
        all["mpz_" + name] = beside<mpz_class>(work);
        all["boost_" + name] = beside<cpp_int>(work);
    };
    add("add", [](auto &x) { x.r = x.a + x.b; });
    add("sub", [](auto &x) { x.r = x.a - x.b; });
    add("mul", [](auto &x) { x.r = x.a * x.b; });
    add("inplace", [](auto &x) { x.r = x.c, x.r += x.a, x.r *= x.b; });
    add("cmp", [](auto &x) { x.less = x.a < x.b; });
    add("mixed", [](auto &x) { x.r = (x.a * x.b + x.c) / x.a - x.b * 3; });
    return all;
}

} // namespace bench
