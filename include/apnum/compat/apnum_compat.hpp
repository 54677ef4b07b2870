// What every drop-in header includes. Callers of the old classes lean on these standard headers.
#ifndef APNUM_COMPAT_HPP
#define APNUM_COMPAT_HPP

#include "../../apnum.hpp"

#include <algorithm>
#include <climits>
#include <cmath>
#include <cstdint>
#include <ctime>
#include <iostream>
#include <random>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace apnum {
namespace detail {

// An optional sign, then any count of digits.
inline Int signed_digits(const std::string &text) { return text.empty() || text == "+" || text == "-" ? Int() : Int(text, Parse::Strict); }

// Reads up to white space, and leaves bad text to the constructor.
template <class T> std::istream &read_word(std::istream &in, T &x) {
    std::string word;
    if (in >> word) x = T(word);
    return in;
}

// Any large odd step keeps the streams of two calls apart.
inline std::uint64_t fresh_seed() {
    static std::atomic<std::uint64_t> seeds{std::mt19937_64(std::random_device()())()};
    return seeds += 0xd1342543de82ef95;
}

} // namespace detail
} // namespace apnum

// `op` as a member, which callers may name, and as a function for a left operand of another type.
// Being a template, that one loses to the member where both apply.
#define APNUM_DETAIL_MEMBER_OPERATOR(Type, Result, op, value)                                      \
    Result operator op(const Type &b) const {                                                      \
        const Type &a = *this;                                                                     \
        return value;                                                                              \
    }                                                                                              \
    template <int = 0> friend Result operator op(const Type &a, const Type &b) { return a.operator op(b); }

#define APNUM_DETAIL_MEMBER_COMPARISONS(Type)                                                      \
    APNUM_DETAIL_MEMBER_OPERATOR(Type, bool, ==, a.value_ == b.value_)                             \
    APNUM_DETAIL_MEMBER_OPERATOR(Type, bool, !=, a.value_ != b.value_)                             \
    APNUM_DETAIL_MEMBER_OPERATOR(Type, bool, <, a.value_ < b.value_)                               \
    APNUM_DETAIL_MEMBER_OPERATOR(Type, bool, <=, a.value_ <= b.value_)                             \
    APNUM_DETAIL_MEMBER_OPERATOR(Type, bool, >, a.value_ > b.value_)                               \
    APNUM_DETAIL_MEMBER_OPERATOR(Type, bool, >=, a.value_ >= b.value_)                             \
    APNUM_DETAIL_THREE_WAY(APNUM_DETAIL_FRIEND, const Type &, const Type &, std::strong_ordering, a.value_.compare(b.value_))

#endif
