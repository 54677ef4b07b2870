// A drop-in `big_int`.
#ifndef APNUM_COMPAT_BIG_UNDERSCORE_INT_HPP
#define APNUM_COMPAT_BIG_UNDERSCORE_INT_HPP

#include "apnum_compat.hpp"

using namespace std;

enum class sign { POSITIVE, NEGATIVE };

struct invalid_string_integer : std::invalid_argument {
    invalid_string_integer() : std::invalid_argument("The string is not an integer") {}
};

struct division_by_zero : std::invalid_argument {
    division_by_zero() : std::invalid_argument("Division by zero") {}
};

class big_int {
public:
    big_int() {}
    big_int(std::int64_t value) : value_(value) {}
    big_int(const std::string &text) try : value_(apnum::detail::signed_digits(text)) {
    } catch (const apnum::InvalidDigit &) {
        throw invalid_string_integer();
    }
    // Digits in base 2^32, the most significant first.
    big_int(const std::vector<std::uint32_t> &digits) {
        const std::vector<std::uint32_t> reversed(digits.rbegin(), digits.rend());
        apnum::check(ap_int_set_bytes(value_.handle(), reinterpret_cast<const std::uint8_t *>(reversed.data()), 4 * reversed.size(), 0));
    }

    sign get_sign() const { return value_.sign() < 0 ? sign::NEGATIVE : sign::POSITIVE; }
    void negate() { value_ = -std::move(value_); }
    // Digits of the magnitude in base 2^32; 1 for zero.
    std::size_t coefficient_size() const { return std::max<std::size_t>(1, (value_.bit_length() + 31) / 32); }
    // The least significant digit is at 0.
    std::uint32_t at(std::size_t index) const {
        if (index >= coefficient_size()) throw std::out_of_range("big_int::at");
        return static_cast<std::uint32_t>(apnum::detail::query<std::uint64_t>(ap_int_bits, apnum::detail::IntOperand(value_), 32 * index));
    }

    friend big_int operator+(const big_int &a, const big_int &b) { return of(a.value_ + b.value_); }
    friend big_int operator-(const big_int &a, const big_int &b) { return of(a.value_ - b.value_); }
    friend big_int operator*(const big_int &a, const big_int &b) { return of(a.value_ * b.value_); }
    friend big_int operator/(const big_int &a, const big_int &b) { return of(a.value_ / b.as_divisor()); }
    friend big_int operator%(const big_int &a, const big_int &b) { return of(a.value_ % b.as_divisor()); }
    friend big_int operator<<(const big_int &a, const big_int &bits) { return of(a.value_ << bits.value_); }
    friend big_int operator-(const big_int &x) { return of(-x.value_); }
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_FRIEND, const big_int &, const big_int &, std::strong_ordering, a.value_.compare(b.value_))
    friend std::ostream &operator<<(std::ostream &out, const big_int &x) { return out << x.value_; }
    friend std::string print_base10(const big_int &x);

private:
    static big_int of(apnum::Int value) {
        big_int result;
        result.value_ = std::move(value);
        return result;
    }
    const apnum::Int &as_divisor() const { return value_ ? value_ : throw division_by_zero(); }

    apnum::Int value_;
};

// Always with a sign: +275, +0.
inline std::string print_base10(const big_int &x) { return x.value_.to_string(apnum::Format::Plus); }

#endif
