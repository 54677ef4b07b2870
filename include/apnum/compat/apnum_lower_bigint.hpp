// A drop-in `bigint`.
#ifndef APNUM_COMPAT_LOWER_BIGINT_HPP
#define APNUM_COMPAT_LOWER_BIGINT_HPP

#include "apnum_compat.hpp"

using namespace std;

class bigint {
public:
    bigint() {}
    bigint(std::int64_t value) : value_(value) {}
    bigint(const std::string &text) try : value_(apnum::detail::signed_digits(text)) {
    } catch (const apnum::InvalidDigit &error) {
        throw std::invalid_argument(error.offset() == 0 ? "The first character must be digit or sign" : "Input must be digit");
    }

    bigint &operator+=(const bigint &other) { return value_ += other.value_, *this; }
    bigint &operator-=(const bigint &other) { return value_ -= other.value_, *this; }
    bigint &operator*=(const bigint &other) { return value_ *= other.value_, *this; }
    APNUM_DETAIL_MEMBER_OPERATOR(bigint, bigint, +, of(a.value_ + b.value_))
    APNUM_DETAIL_MEMBER_OPERATOR(bigint, bigint, -, of(a.value_ - b.value_))
    APNUM_DETAIL_MEMBER_OPERATOR(bigint, bigint, *, of(a.value_ * b.value_))
    bigint operator-() const { return of(-value_); }
    template <int = 0> friend bigint operator-(const bigint &x) { return x.operator-(); }
    APNUM_DETAIL_MEMBER_COMPARISONS(bigint)
    friend std::ostream &operator<<(std::ostream &out, const bigint &x) { return out << x.value_; }

private:
    static bigint of(apnum::Int value) {
        bigint result;
        result.value_ = std::move(value);
        return result;
    }

    apnum::Int value_;
};

#endif
