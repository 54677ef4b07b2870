// Prints the product of its two arguments, if two kinds of class agree on it.
#include "bigint.hpp"

#include <apnum.hpp>

int main(int, char **argv) {
    const std::string product = to_string(apnum::Int(argv[1]) * apnum::Int(argv[2]));
    if (bigint(argv[1]) * bigint(argv[2]) == product) std::cout << product << '\n';
}
