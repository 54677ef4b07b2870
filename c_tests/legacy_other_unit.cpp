// A second translation unit, which must link with the first and share its precision.
#include "num.hpp"

#include "bigint.hpp"

#include "big_int.hpp"

#include "HugeInteger.h"

#include <sstream>

std::string two_thirds_elsewhere() {
    ostringstream out;
    out << num(2) / 3 << ' ' << print_base10(big_int(5)) << ' ' << bigint(5) << ' ' << HugeInteger("5").toString();
    return out.str();
}
