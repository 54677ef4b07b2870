// 100,000 places of the golden ratio, as a user of the `num` class wrote it.
#include "num.hpp"

int main() {
    num::setPrecision(1, 12500, 8);
    num phi = (num::sqrt(num(5)) + num(1)) / 2;
    std::cout << phi << std::endl;
}
