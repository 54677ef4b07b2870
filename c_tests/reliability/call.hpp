// One call of any function, with arguments made up from their roles:
//
//   I F    destinations          O      an optional destination   X Y   the other half of a swap
//   i j e  integers: long, half as long and odd, short            f y   decimals between 0 and 1
//   N M S  a new integer, decimal or string                       t l   text, and its length
//   B z    a buffer, and its size                                 o q   an output, an optional one
//   p      `needed` or `error_offset`                             b g r a base, flags, a mode
//   n s    the size, as a count or a scale                        h w d half the size, 7, a double
//   v      7, as a scale                                          k     the size, as significant digits
//   a      a base for the values of digits                        u     a decimal between 1 and 2
#ifndef APNUM_RELIABILITY_CALL_HPP
#define APNUM_RELIABILITY_CALL_HPP

#include "../check.h"

#include <cstdint>
#include <functional>
#include <string>
#include <type_traits>
#include <vector>

struct Function {
    std::string name, roles;
    size_t most_digits;
    std::function<ap_status(const uint64_t *words)> invoke;
};

const std::vector<Function> &functions();
const std::vector<std::string> &other_functions();

template <class T> T from_word(uint64_t word) {
    T value;
    memcpy(&value, &word, sizeof value);
    return value;
}

template <class... Parameters, size_t... I>
ap_status invoke(ap_status (*function)(Parameters...), const uint64_t *words, std::index_sequence<I...>) {
    return function(from_word<Parameters>(words[I])...);
}

template <class... Parameters>
Function describe(const char *name, ap_status (*function)(Parameters...), const char *roles, size_t most_digits = SIZE_MAX) {
    CHECK(strlen(roles) == sizeof...(Parameters));
    return {name, roles, most_digits, [function](const uint64_t *words) { return invoke(function, words, std::index_sequence_for<Parameters...>()); }};
}

inline bool is_among(char role, const char *roles) { return strchr(roles, role) != nullptr; }

class Call {
public:
    Call(const Function &function, size_t digits);
    Call(const Call &) = delete;
    ~Call();

    ap_status run();
    // The value of argument `i`, as bytes. It takes no memory from the library.
    std::string value(size_t i) const;
    std::vector<std::string> values() const;
    // Fails the test unless all is as an error must leave it.
    void require_unchanged(const std::vector<std::string> &before) const;
    // Says which call it was, and fails the test, unless `condition` holds.
    void require(bool condition, const std::string &what) const;

    const Function &function;
    const size_t digits;
    // What is passed. A test may change these.
    std::vector<uint64_t> words;

private:
    void free_results();

    // What was made for each argument.
    std::vector<uint64_t> owned_, outputs_;
    std::string text_, buffer_;
};

// Calls `test` with each function that is quick enough at this size.
template <class Test> void for_each_function(size_t digits, Test test) {
    for (const Function &function : functions())
        if (digits <= function.most_digits) test(function);
}

// What a call leaves in its arguments when nothing interferes.
std::vector<std::string> usual_result(const Function &function, size_t digits);

#endif
