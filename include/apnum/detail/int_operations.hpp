// Each operator of Int in its three forms: on two small values, on a handle and a word, and on two
// handles.
#ifndef APNUM_DETAIL_INT_OPERATIONS_HPP
#define APNUM_DETAIL_INT_OPERATIONS_HPP

#include "arguments.hpp"

namespace apnum {
namespace detail {

// What holds unless an operation says otherwise.
template <class Self> struct IntOperation {
    enum : bool {
        commutes = false,
        // It needs no copy of an operand that is also its destination.
        works_in_place = true,
        // Its result is often small.
        shrinks = false,
    };

    // Finds a result that is sure to be small.
    static bool reduce(const ap_int *, std::int64_t, Small &) { return false; }

    static ap_status with_word(ap_int *r, const ap_int *a, std::int64_t b) {
        ap_view room;
        return Self::with_handle(r, a, ap_int_view(&room, high_word(b), low_word(b)));
    }
};

struct Sum : IntOperation<Sum> {
    enum : bool { commutes = true };
    APNUM_DETAIL_INLINE static bool of_small(Small a, Small b, Small &r) { return add(a, b, r); }
    static ap_status with_word(ap_int *r, const ap_int *a, std::int64_t b) { return ap_int_add_i64(r, a, b); }
    static ap_status with_handle(ap_int *r, const ap_int *a, const ap_int *b) { return ap_int_add(r, a, b); }
};

struct Difference : IntOperation<Difference> {
    APNUM_DETAIL_INLINE static bool of_small(Small a, Small b, Small &r) { return subtract(a, b, r); }
    static ap_status with_word(ap_int *r, const ap_int *a, std::int64_t b) {
        return b == INT64_MIN ? IntOperation::with_word(r, a, b) : ap_int_add_i64(r, a, -b);
    }
    static ap_status with_handle(ap_int *r, const ap_int *a, const ap_int *b) { return ap_int_sub(r, a, b); }
};

struct Product : IntOperation<Product> {
    enum : bool { commutes = true, works_in_place = false };
    APNUM_DETAIL_INLINE static bool of_small(Small a, Small b, Small &r) { return multiply(a, b, r); }
    static ap_status with_word(ap_int *r, const ap_int *a, std::int64_t b) { return ap_int_mul_i64(r, a, b); }
    static ap_status with_handle(ap_int *r, const ap_int *a, const ap_int *b) { return ap_int_mul(r, a, b); }
};

struct Quotient : IntOperation<Quotient> {
    enum : bool { works_in_place = false, shrinks = true };
    APNUM_DETAIL_INLINE static bool of_small(Small a, Small b, Small &r) { return quotient(a, b, r); }
    static ap_status with_word(ap_int *r, const ap_int *a, std::int64_t b) { return ap_int_div_i64(r, nullptr, a, b); }
    static ap_status with_handle(ap_int *r, const ap_int *a, const ap_int *b) { return ap_int_div(r, a, b); }
};

struct Remainder : IntOperation<Remainder> {
    enum : bool { works_in_place = false, shrinks = true };
    APNUM_DETAIL_INLINE static bool of_small(Small a, Small b, Small &r) { return remainder(a, b, r); }
    static bool reduce(const ap_int *a, std::int64_t b, Small &r) {
        std::int64_t rest;
        return ap_int_div_i64(nullptr, &rest, a, b) == AP_OK && is_small(r = rest);
    }
    static ap_status with_handle(ap_int *r, const ap_int *a, const ap_int *b) { return ap_int_rem(r, a, b); }
};

struct And : IntOperation<And> {
    enum : bool { commutes = true, shrinks = true };
    APNUM_DETAIL_INLINE static bool of_small(Small a, Small b, Small &r) { return is_small(r = a & b); }
    static bool reduce(const ap_int *a, std::int64_t mask, Small &r) {
        if (mask < 0) return false;
        const auto low = query<std::uint64_t>(ap_int_bits, a, 0u);
        const bool negates = mask > 1 && query<std::int32_t>(ap_int_sign, a) < 0;
        r = static_cast<std::int64_t>((negates ? 0 - low : low) & static_cast<std::uint64_t>(mask));
        return true;
    }
    static ap_status with_handle(ap_int *r, const ap_int *a, const ap_int *b) { return ap_int_and(r, a, b); }
};

struct Or : IntOperation<Or> {
    enum : bool { commutes = true };
    APNUM_DETAIL_INLINE static bool of_small(Small a, Small b, Small &r) { return is_small(r = a | b); }
    static ap_status with_handle(ap_int *r, const ap_int *a, const ap_int *b) { return ap_int_or(r, a, b); }
};

struct Xor : IntOperation<Xor> {
    enum : bool { commutes = true };
    APNUM_DETAIL_INLINE static bool of_small(Small a, Small b, Small &r) { return is_small(r = a ^ b); }
    static ap_status with_handle(ap_int *r, const ap_int *a, const ap_int *b) { return ap_int_xor(r, a, b); }
};

// A negative count is refused, and one beyond a word has the effect of the largest.
template <class Self> struct Shift : IntOperation<Self> {
    static ap_status with_word(ap_int *r, const ap_int *x, std::int64_t count) {
        return count < 0 ? AP_ERR_INVALID_ARGUMENT : Self::shift(r, x, static_cast<std::uint64_t>(count));
    }
    static ap_status with_handle(ap_int *r, const ap_int *x, const ap_int *count) {
        std::int64_t word;
        if (ap_int_to_i64(count, &word) != AP_OK) word = query<std::int32_t>(ap_int_sign, count) * INT64_MAX;
        return with_word(r, x, word);
    }
};

struct LeftShift : Shift<LeftShift> {
    APNUM_DETAIL_INLINE static bool of_small(Small x, Small count, Small &r) {
        if (count < 0 || count >= small_bits - 1 - bit_length(size_of(x))) return false;
        return r = static_cast<Small>(static_cast<Size>(x) << static_cast<int>(count)), true;
    }
    static ap_status shift(ap_int *r, const ap_int *x, std::uint64_t count) { return ap_int_shl(r, x, count); }
};

struct RightShift : Shift<RightShift> {
    enum : bool { shrinks = true };
    APNUM_DETAIL_INLINE static bool of_small(Small x, Small count, Small &r) {
        return count >= 0 && (r = x >> (count < small_bits ? static_cast<int>(count) : small_bits - 1), true);
    }
    static ap_status shift(ap_int *r, const ap_int *x, std::uint64_t count) { return ap_int_shr(r, x, count); }
};

} // namespace detail
} // namespace apnum

#endif
