// A drop-in `HugeInteger`.
#ifndef APNUM_COMPAT_HUGE_INTEGER_H
#define APNUM_COMPAT_HUGE_INTEGER_H

#include "apnum_compat.hpp"

class HugeInteger {
public:
    HugeInteger() {}
    // An optional `-`, then digits.
    HugeInteger(const std::string &text) : value_(text, apnum::Parse::Strict) {
        if (text[0] == '+') throw apnum::InvalidDigit(0);
    }
    // A random number of exactly `digits` digits, with a random sign.
    HugeInteger(int digits) {
        if (digits < 1) throw std::invalid_argument("A number needs at least one digit");
        std::uint64_t state = apnum::detail::fresh_seed();
        value_ = apnum::random_digits(digits, state);
        if (apnum::random_below(2, state)) negate();
    }

    // On magnitudes, the sum is negative only if both terms are.
    HugeInteger add(const HugeInteger &other, bool magnitudes = false) const {
        const bool signs_differ = magnitudes && (value_ < 0) != (other.value_ < 0);
        return of(signs_differ ? abs(value_ - other.value_) : value_ + other.value_);
    }
    // On magnitudes, the difference is positive only if this is, and is the larger.
    HugeInteger subtract(const HugeInteger &other, bool magnitudes = false) const {
        if (!magnitudes) return of(value_ - other.value_);
        const apnum::Int distance = abs(abs(value_) - abs(other.value_));
        return of(value_ > 0 && compareToUnsigned(other) > 0 ? distance : -distance);
    }
    HugeInteger multiply(const HugeInteger &other) const { return of(value_ * other.value_); }
    // These two give -1, 0 or 1.
    int compareTo(const HugeInteger &other) const { return value_.compare(other.value_); }
    int compareToUnsigned(const HugeInteger &other) const { return apnum::cmp_abs(value_, other.value_); }
    // In place, and returns a copy.
    HugeInteger negate() { return value_ = -std::move(value_), *this; }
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
