// 123456789012345678901234567890_int and 19.99_fixed, after `using namespace apnum::literals`.
#ifndef APNUM_LITERALS_HPP
#define APNUM_LITERALS_HPP

#include "fixed.hpp"

#include <algorithm>

namespace apnum {
namespace detail {

inline std::string without_separators(std::string literal) {
    literal.erase(std::remove(literal.begin(), literal.end(), '\''), literal.end());
    return literal;
}

} // namespace detail

inline namespace literals {

// As in any C++ literal, a leading 0 means octal.
inline Int operator""_int(const char *literal) {
    const std::string text = detail::without_separators(literal);
    return Int(text, text[0] == '0' && text.find_first_of("xXbB") == std::string::npos ? 8 : 0);
}

inline Fixed operator""_fixed(const char *literal) { return Fixed(detail::without_separators(literal)); }

} // namespace literals
} // namespace apnum

#endif
