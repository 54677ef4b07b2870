// A drop-in `BigInt`.
#ifndef APNUM_COMPAT_UPPER_BIGINT_HPP
#define APNUM_COMPAT_UPPER_BIGINT_HPP

#include "apnum_compat.hpp"

class BigInt {
    template <class T> using IfText = apnum::detail::If<std::is_same<T, char>::value>;

public:
    BigInt() {}
    BigInt(long long value) : value_(value) {}
    // An unsigned value keeps its top bit.
    template <class T, apnum::detail::IfInteger<T> = 0> BigInt(T value) : value_(value) {}
    // As a template, it is no match for a literal 0.
    template <class T, IfText<T> = 0> BigInt(const T *text) : BigInt(std::string(text)) {}
    BigInt(const std::string &text) try : value_(apnum::detail::signed_digits(text)) {
    } catch (const apnum::InvalidDigit &) {
        throw std::invalid_argument("Expected an integer, got '" + text + "'");
    }

    BigInt &operator+=(const BigInt &other) { return value_ += other.value_, *this; }
    BigInt &operator-=(const BigInt &other) { return value_ -= other.value_, *this; }
    BigInt &operator*=(const BigInt &other) { return value_ *= other.value_, *this; }
    BigInt &operator/=(const BigInt &other) { return value_ /= other.value_, *this; }
    BigInt &operator%=(const BigInt &other) { return value_ %= other.value_, *this; }
    APNUM_DETAIL_MEMBER_OPERATOR(BigInt, BigInt, +, of(a.value_ + b.value_))
    APNUM_DETAIL_MEMBER_OPERATOR(BigInt, BigInt, -, of(a.value_ - b.value_))
    APNUM_DETAIL_MEMBER_OPERATOR(BigInt, BigInt, *, of(a.value_ * b.value_))
    APNUM_DETAIL_MEMBER_OPERATOR(BigInt, BigInt, /, of(a.value_ / b.value_))
    APNUM_DETAIL_MEMBER_OPERATOR(BigInt, BigInt, %, of(a.value_ % b.value_))
    APNUM_DETAIL_MEMBER_COMPARISONS(BigInt)
    APNUM_DETAIL_STEPS(BigInt)
    BigInt operator-() const { return of(-value_); }

    std::string to_string() const { return value_.to_string(); }
    int to_int() const { return to<int>(); }
    long to_long() const { return to<long>(); }
    long long to_long_long() const { return to<long long>(); }

    friend std::ostream &operator<<(std::ostream &out, const BigInt &x) { return out << x.value_; }
    friend std::istream &operator>>(std::istream &in, BigInt &x) { return apnum::detail::read_word(in, x); }

    friend BigInt abs(const BigInt &x);
    friend BigInt sqrt(const BigInt &x);
    friend BigInt gcd(const BigInt &a, const BigInt &b);
    friend BigInt lcm(const BigInt &a, const BigInt &b);
    friend BigInt pow(const BigInt &base, int exponent);
    friend BigInt big_pow10(std::size_t exponent);
    friend BigInt big_random(std::size_t digits);

private:
    static BigInt of(apnum::Int value) {
        BigInt result;
        result.value_ = std::move(value);
        return result;
    }
    template <class T> T to() const { return value_.fits<T>() ? value_.to<T>() : throw std::out_of_range("The BigInt does not fit"); }

    apnum::Int value_;
};

inline BigInt abs(const BigInt &x) { return BigInt::of(abs(x.value_)); }
inline BigInt sqrt(const BigInt &x) { return x < 0 ? throw std::invalid_argument("A negative number has no square root") : BigInt::of(sqrt(x.value_)); }
inline BigInt gcd(const BigInt &a, const BigInt &b) { return BigInt::of(gcd(a.value_, b.value_)); }
inline BigInt lcm(const BigInt &a, const BigInt &b) { return BigInt::of(lcm(a.value_, b.value_)); }
inline BigInt big_pow10(std::size_t exponent) { return BigInt::of(pow(apnum::Int(10), exponent)); }

inline BigInt pow(const BigInt &base, int exponent) {
    if (exponent <= 0 && base == 0) throw std::logic_error("Zero has only positive powers");
    if (exponent >= 0) return BigInt::of(pow(base.value_, exponent));
    return abs(base) != 1 ? BigInt() : exponent % 2 ? base : BigInt(1);
}

// Without these, <cmath> and <numeric> would be the better match.
inline BigInt pow(const long long &base, int exponent) { return pow(BigInt(base), exponent); }
template <class T, apnum::detail::If<std::is_convertible<T, BigInt>::value> = 0> BigInt gcd(const BigInt &a, T b) { return gcd(a, BigInt(b)); }
template <class T, apnum::detail::If<std::is_convertible<T, BigInt>::value> = 0> BigInt gcd(T a, const BigInt &b) { return gcd(BigInt(a), b); }
template <class T, apnum::detail::If<std::is_convertible<T, BigInt>::value> = 0> BigInt lcm(const BigInt &a, T b) { return lcm(a, BigInt(b)); }
template <class T, apnum::detail::If<std::is_convertible<T, BigInt>::value> = 0> BigInt lcm(T a, const BigInt &b) { return lcm(BigInt(a), b); }

// With 0, it has from 1 to 1000 digits.
inline BigInt big_random(std::size_t digits = 0) {
    std::uint64_t state = apnum::detail::fresh_seed();
    const apnum::Int count = digits ? apnum::Int(digits) : apnum::random_below(1000, state) + 1;
    return BigInt::of(apnum::random_digits(count, state));
}

#endif
