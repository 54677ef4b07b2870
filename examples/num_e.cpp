// 100,000 places of e by its series, as a user of the `num` class wrote it.
#include "num.hpp"

int main() {
    num::setPrecision(1, 12500, 8);
    num e(0), term(1), zero(0);
    for (ll r = 1; term != zero; ++r) {
        e = e + term;
        term = term / r;
    }
    std::cout << e << std::endl;
}
