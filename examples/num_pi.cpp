// 100,000 places of pi by Machin's formula, as a user of the `num` class wrote it.
#include "num.hpp"

int main() {
    num::setPrecision(1, 12500, 8);
    num pi = num::arctanOfReciprocal(5) * 16 - num::arctanOfReciprocal(239) * 4;
    std::cout << pi << std::endl;
}
