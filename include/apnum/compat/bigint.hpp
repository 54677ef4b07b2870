// A drop-in `bigint`.
#ifndef APNUM_COMPAT_BIGINT_HPP
#define APNUM_COMPAT_BIGINT_HPP

#include "apnum_compat.hpp"

using namespace std;

class bigint {
public:
    bigint() {}
    bigint(std::int64_t value) : value_(value) {}
    // An optional sign, then digits. The empty string is 0.
    bigint(const std::string &text) try : value_(text.empty() ? "0" : text, 10, AP_PARSE_STRICT) {
    } catch (const apnum::InvalidDigit &error) {
        throw std::invalid_argument(error.offset() == 0 ? "The first character must be digit or sign" : "Input must be digit");
    }

    bigint &operator+=(const bigint &other) { return value_ += other.value_, *this; }
    bigint &operator-=(const bigint &other) { return value_ -= other.value_, *this; }
    bigint &operator*=(const bigint &other) { return value_ *= other.value_, *this; }
    friend bigint operator+(bigint a, const bigint &b) { return std::move(a += b); }
    friend bigint operator-(bigint a, const bigint &b) { return std::move(a -= b); }
    friend bigint operator*(bigint a, const bigint &b) { return std::move(a *= b); }
    friend bigint operator-(bigint x) { return std::move(x *= -1); }
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_FRIEND, const bigint &, const bigint &, std::strong_ordering, a.value_.compare(b.value_))
    friend std::ostream &operator<<(std::ostream &out, const bigint &x) { return out << x.value_; }

private:
    apnum::Int value_;
};

#endif
