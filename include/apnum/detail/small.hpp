// Checked arithmetic on the integers that fit in an object. Each function returns false, and leaves
// the work to the library, if its result does not fit or does not exist.
#ifndef APNUM_DETAIL_SMALL_HPP
#define APNUM_DETAIL_SMALL_HPP

#include "../options.hpp"
#include "compiler.hpp"

#include <cstdint>

namespace apnum {
namespace detail {

// `Half` has half the bits of `Small`, and `Size` holds the absolute value of either.
// In its MSVC mode, clang has 128-bit integers but does not link their division.
#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER) && !defined(APNUM_DETAIL_NARROW)
__extension__ typedef __int128 Small;
__extension__ typedef unsigned __int128 Size;
// Without the padding that the usual alignment would add to an object.
typedef Small StoredSmall __attribute__((aligned(8)));
using Half = std::int64_t;
#else
using Small = std::int64_t;
using Size = std::uint64_t;
using StoredSmall = Small;
using Half = std::int32_t;
#endif

constexpr int small_bits = 8 * sizeof(Small), half_bits = small_bits / 2;
// The highest power of ten that is small.
constexpr std::int64_t most_small_scale = small_bits == 128 ? 38 : 18;

// This marks a value as being in a handle. Nothing with the same high half is small, so that one
// comparison tells.
constexpr Small not_small = -static_cast<Small>(~Size(0) >> 1) - 1;

constexpr bool is_small(Small x) { return static_cast<Half>(x >> half_bits) != static_cast<Half>(not_small >> half_bits); }
constexpr bool is_half(Small x) { return x == static_cast<Half>(x); }
constexpr bool is_word(Small x) { return x == static_cast<std::int64_t>(x); }
constexpr Size size_of(Small x) { return x < 0 ? 0 - static_cast<Size>(x) : static_cast<Size>(x); }
constexpr int order(Small a, Small b) { return a < b ? -1 : a > b; }
constexpr std::uint64_t low_word(Small x) { return static_cast<std::uint64_t>(x); }
constexpr std::int64_t high_word(Small x) { return static_cast<std::int64_t>(x >> 63 >> 1); }

inline int bit_length(Size x) {
#if defined(__GNUC__)
    const auto high = static_cast<std::uint64_t>(x >> 63 >> 1), low = static_cast<std::uint64_t>(x);
    return high ? 128 - __builtin_clzll(high) : low ? 64 - __builtin_clzll(low) : 0;
#else
    int length = 0;
    for (; x; x >>= 1) ++length;
    return length;
#endif
}

// For an exponent from 0 to `most_small_scale`.
APNUM_DETAIL_INLINE Small ten_to(std::int64_t exponent) {
    static constexpr std::int64_t powers[] = {
        1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000, 10000000000, 100000000000,
        1000000000000, 10000000000000, 100000000000000, 1000000000000000, 10000000000000000,
        100000000000000000, 1000000000000000000};
    if (exponent <= 18) return powers[exponent];
    Small power = 1;
    for (; exponent > 18; exponent -= 18) power *= powers[18];
    return power * powers[exponent];
}

APNUM_DETAIL_INLINE bool add(Small a, Small b, Small &sum) {
    sum = static_cast<Small>(static_cast<Size>(a) + static_cast<Size>(b));
    return (high_word(a ^ sum) & high_word(b ^ sum)) >= 0 && is_small(sum);
}

APNUM_DETAIL_INLINE bool subtract(Small a, Small b, Small &difference) {
    difference = static_cast<Small>(static_cast<Size>(a) - static_cast<Size>(b));
    return (high_word(a ^ b) & high_word(a ^ difference)) >= 0 && is_small(difference);
}

APNUM_DETAIL_INLINE bool multiply(Small a, Small b, Small &product) {
    if (is_half(a) && is_half(b)) return product = Small(static_cast<Half>(a)) * static_cast<Half>(b), true;
    return bit_length(size_of(a)) + bit_length(size_of(b)) < small_bits - 1 && (product = a * b, true);
}

APNUM_DETAIL_INLINE bool quotient(Small a, Small b, Small &result) {
    if (is_half(a) && is_half(b) && b > 0) return result = static_cast<Half>(a) / static_cast<Half>(b), true;
    return b != 0 && is_small(result = a / b);
}

APNUM_DETAIL_INLINE bool remainder(Small a, Small b, Small &result) {
    if (is_half(a) && is_half(b) && b > 0) return result = static_cast<Half>(a) % static_cast<Half>(b), true;
    return b != 0 && (result = a % b, true);
}

// x * 10^zeros.
APNUM_DETAIL_INLINE bool pad(Small x, std::int64_t zeros, Small &result) {
    if (zeros == 0) return result = x, true;
    return zeros > 0 && zeros <= most_small_scale && multiply(x, ten_to(zeros), result);
}

// The signed value of a quotient's size, rounded by the `rest` that it left of the `divisor`.
APNUM_DETAIL_INLINE bool rounded(bool negative, Size kept, Size rest, Size divisor, Rounding mode, Small &result) {
    bool up = false;
    switch (mode) {
    case Rounding::Down: break;
    case Rounding::Up: up = rest != 0; break;
    case Rounding::Floor: up = rest != 0 && negative; break;
    case Rounding::Ceiling: up = rest != 0 && !negative; break;
    case Rounding::HalfUp: up = rest >= divisor - rest; break;
    case Rounding::HalfDown: up = rest > divisor - rest; break;
    case Rounding::HalfEven: up = rest + kept % 2 > divisor - rest; break;
    case Rounding::ZeroFiveUp: up = rest != 0 && kept % 5 == 0; break;
    default:
        if (mode != Rounding::Unnecessary || rest != 0) return false;
    }
    if (kept >> (small_bits - 2) != 0) return false;
    result = negative ? -static_cast<Small>(kept + up) : static_cast<Small>(kept + up);
    return true;
}

// As `ratio`, by long division in digits of `half_bits`, if the product has at most three.
inline bool long_ratio(bool negative, Size a, Size b, Size divisor, Rounding mode, Small &result) {
    const Size mask = ~Size(0) >> half_bits, shorter = a < b ? a : b, longer = a < b ? b : a;
    if (shorter > mask) return false;
    const Size low = (longer & mask) * shorter, high = (longer >> half_bits) * shorter + (low >> half_bits);
    if (high <= mask) {
        const Size product = high << half_bits | (low & mask), kept = product / divisor;
        return rounded(negative, kept, product - kept * divisor, divisor, mode, result);
    }
    if (divisor > mask || high >> half_bits >= divisor) return false;
    const Size upper = high / divisor, rest = (high - upper * divisor) << half_bits | (low & mask), lower = rest / divisor;
    return rounded(negative, upper << half_bits | lower, rest - lower * divisor, divisor, mode, result);
}

// a * b / divisor, rounded.
APNUM_DETAIL_INLINE bool ratio(Small a, Small b, Small divisor, Rounding mode, Small &result) {
    if (divisor == 0) return false;
    const bool negative = ((a < 0) != (b < 0)) != (divisor < 0);
    if (is_half(a) && is_half(b) && is_half(divisor)) {
        const Small product = Small(static_cast<Half>(a)) * static_cast<Half>(b);
        if (is_word(product)) {
            const auto size = static_cast<std::uint64_t>(size_of(product)), by = static_cast<std::uint64_t>(size_of(divisor));
            return rounded(negative, size / by, size % by, by, mode, result);
        }
    }
    return long_ratio(negative, size_of(a), size_of(b), size_of(divisor), mode, result);
}

} // namespace detail
} // namespace apnum

#endif
