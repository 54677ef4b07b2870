// A drop-in `HugeInteger`.
#ifndef APNUM_COMPAT_HUGE_INTEGER_H
#define APNUM_COMPAT_HUGE_INTEGER_H

#include "apnum_compat.hpp"

#include <random>

class HugeInteger {
public:
    HugeInteger() {}
    // An optional `-`, then digits.
    HugeInteger(const std::string &text) : value_(text, 10, AP_PARSE_STRICT) {
        if (text[0] == '+') throw apnum::InvalidDigit(0);
    }
    // A random number of exactly `digits` digits, with a random sign.
    HugeInteger(int digits) {
        if (digits < 1) throw std::invalid_argument("A number needs at least one digit");
        static thread_local std::mt19937_64 random{std::random_device()()};
        std::uint64_t state = random();
        value_ = apnum::random_digits(digits, state) * (random() % 2 ? 1 : -1);
    }

    HugeInteger add(const HugeInteger &other) const { return of(value_ + other.value_); }
    HugeInteger subtract(const HugeInteger &other) const { return of(value_ - other.value_); }
    HugeInteger multiply(const HugeInteger &other) const { return of(value_ * other.value_); }
    // -1, 0 or 1.
    int compareTo(const HugeInteger &other) const { return value_.compare(other.value_); }
    std::string toString() const { return value_.to_string(); }

private:
    static HugeInteger of(apnum::Int value) {
        HugeInteger result;
        result.value_ = std::move(value);
        return result;
    }

    apnum::Int value_;
};

#endif
