// A drop-in `InfInt`.
#ifndef APNUM_COMPAT_INF_INT_H
#define APNUM_COMPAT_INF_INT_H

#include "apnum_compat.hpp"

#include <iomanip>

class InfIntException : public std::exception {
public:
    InfIntException(const std::string &text) : text_(text) {}
    const char *what() const noexcept override { return text_.what(); }

private:
    std::runtime_error text_;
};

class InfInt {
public:
    InfInt() {}
    template <class T, apnum::detail::IfInteger<T> = 0> InfInt(T value) : value_(value) {}
    template <class T, apnum::detail::If<std::is_enum<T>::value && apnum::detail::is_whole<T>()> = 0> InfInt(T value) : value_(+value) {}
    InfInt(const char *text) : InfInt(std::string(text ? text : "?")) {}
    InfInt(const std::string &text) try : value_(apnum::detail::signed_digits(text)) {
    } catch (const apnum::InvalidDigit &) {
        throw InfIntException("not an integer");
    }

    InfInt &operator+=(const InfInt &other) { return value_ += other.value_, *this; }
    InfInt &operator-=(const InfInt &other) { return value_ -= other.value_, *this; }
    InfInt &operator*=(const InfInt &other) { return value_ *= other.value_, *this; }
    InfInt &operator/=(const InfInt &other) { return value_ /= other.as_divisor(), *this; }
    InfInt &operator%=(const InfInt &other) { return value_ %= other.as_divisor(), *this; }
    APNUM_DETAIL_MEMBER_OPERATOR(InfInt, InfInt, +, of(a.value_ + b.value_))
    APNUM_DETAIL_MEMBER_OPERATOR(InfInt, InfInt, -, of(a.value_ - b.value_))
    APNUM_DETAIL_MEMBER_OPERATOR(InfInt, InfInt, *, of(a.value_ * b.value_))
    APNUM_DETAIL_MEMBER_OPERATOR(InfInt, InfInt, /, of(a.value_ / b.as_divisor()))
    APNUM_DETAIL_MEMBER_OPERATOR(InfInt, InfInt, %, of(a.value_ % b.as_divisor()))
    APNUM_DETAIL_MEMBER_COMPARISONS(InfInt)
    APNUM_DETAIL_STEPS(InfInt)
    InfInt operator-() const { return of(-value_); }

    InfInt intSqrt() const { return value_ < 0 ? throw InfIntException("intSqrt of a negative number") : of(sqrt(value_)); }
    // The digit's value, counted from the lowest.
    char digitAt(std::size_t index) const {
        // Callers walk over all the digits, so those of the last value are kept.
        static thread_local apnum::Int last;
        static thread_local std::string digits = "0";
        if (last != value_) {
            std::string text = abs(value_).to_string();
            last = value_, digits.swap(text);
        }
        return index < digits.size() ? static_cast<char>(digits[digits.size() - 1 - index] - '0') : throw InfIntException("invalid digit index");
    }
    std::size_t numberOfDigits() const { return static_cast<std::size_t>(value_.digits()); }
    // The bytes that it holds.
    std::size_t size() const { return sizeof *this + static_cast<std::size_t>(value_.bit_length() / 8); }

    std::string toString() const { return value_.to_string(); }
    int toInt() const { return to<int>(); }
    long toLong() const { return to<long>(); }
    long long toLongLong() const { return to<long long>(); }
    unsigned toUnsignedInt() const { return to<unsigned>(); }
    unsigned long toUnsignedLong() const { return to<unsigned long>(); }
    unsigned long long toUnsignedLongLong() const { return to<unsigned long long>(); }

    friend std::ostream &operator<<(std::ostream &out, const InfInt &x) { return out << x.value_; }
    friend std::istream &operator>>(std::istream &in, InfInt &x) { return apnum::detail::read_word(in, x); }

private:
    static InfInt of(apnum::Int value) {
        InfInt result;
        result.value_ = std::move(value);
        return result;
    }
    const apnum::Int &as_divisor() const { return value_ ? value_ : throw InfIntException("division by zero"); }
    template <class T> T to() const { return value_.fits<T>() ? value_.to<T>() : throw InfIntException("out of bounds"); }

    apnum::Int value_;
};

#endif
