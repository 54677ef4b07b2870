// Int: an integer of any size that behaves as a built-in one does, without overflowing.
#ifndef APNUM_DETAIL_INT_CLASS_HPP
#define APNUM_DETAIL_INT_CLASS_HPP

#include "../handle.hpp"
#include "int_operations.hpp"

#include <functional>

namespace apnum {

class Int;

namespace detail {

// These are in floating.hpp.
template <class T> T nearest(const Int &coefficient, std::int64_t scale);
template <class T> Int whole_part(T value);

} // namespace detail

class Int : public detail::Owner<ap_int> {
    using Small = detail::Small;
    using Content = detail::Content<ap_int>;

public:
    APNUM_DETAIL_INLINE Int() noexcept {}
    template <class T, detail::IfInteger<T> = 0> APNUM_DETAIL_INLINE Int(T value) { *this = value; }
    // Toward zero.
    template <class T, detail::IfFloat<T> = 0> explicit Int(T value) : Int(detail::whole_part(value)) {}
    // Base 0 reads a 0x, 0o or 0b prefix.
    explicit Int(detail::Text text, detail::Base base = 10) : Int(text, base, Parse::Plain) {}
    Int(detail::Text text, detail::Base base, Parse flags) {
        parse(ap_int_parse, text.data, text.size, base.value, detail::to_c(flags));
        settle();
    }
    Int(detail::Text text, Parse flags) : Int(text, 10, flags) {}

    // Takes ownership of a handle from the C interface.
    static Int adopt(ap_int *raw) noexcept {
        Int value;
        if (raw) value.expose(raw);
        return value;
    }

    template <class T, detail::IfInteger<T> = 0> APNUM_DETAIL_INLINE Int &operator=(T value) {
        if (detail::fits_small(value)) return assign({static_cast<Small>(value)}), *this;
        write(ap_int_set_bytes, reinterpret_cast<const std::uint8_t *>(&value), sizeof value, byte_flags<T>());
        return *this;
    }

    // The value as a built-in integer, or Overflow.
    template <class T, detail::IfInteger<T> = 0> T to() const {
        if (!fits<T>()) detail::fail(AP_ERR_OVERFLOW);
        if (is_small()) return static_cast<T>(units());
        T value;
        check(ap_int_to_bytes(raw_, byte_flags<T>(), reinterpret_cast<std::uint8_t *>(&value), sizeof value, nullptr));
        return value;
    }
    template <class T, detail::IfInteger<T> = 0> bool fits() const {
        const T highest = static_cast<T>(~detail::Size(0) >> (detail::small_bits - 8 * sizeof(T) + detail::is_signed<T>()));
        return compare(highest) <= 0 && (detail::is_signed<T>() ? compare(-1 - static_cast<Small>(highest)) : sign()) >= 0;
    }
    template <class T, detail::IfInteger<T> = 0> explicit operator T() const { return to<T>(); }
    explicit operator bool() const { return sign() != 0; }
    // The nearest, or Overflow.
    explicit operator double() const { return detail::query<double>(ap_int_to_f64, Operand(*this)); }
    explicit operator float() const { return detail::nearest<float>(*this, 0); }
    explicit operator long double() const { return detail::nearest<long double>(*this, 0); }

    std::string to_string(detail::Base base = 10, Format flags = Format::Plain) const {
        const Operand self(*this);
        return detail::formatted([&](char *buffer, std::size_t size, std::size_t *needed) {
            return ap_int_format(self, base.value, detail::to_c(flags), buffer, size, needed);
        });
    }
    std::string to_string(Format flags) const { return to_string(10, flags); }

    APNUM_DETAIL_INLINE int sign() const {
        return is_small() ? detail::order(units(), 0) : is_ranked() ? sign_of_rank() : detail::query<std::int32_t>(ap_int_sign, raw_);
    }
    std::uint64_t digits() const { return detail::query<std::uint64_t>(ap_int_digits, Operand(*this)); }
    std::uint64_t bit_length() const {
        if (is_small()) return static_cast<std::uint64_t>(detail::bit_length(detail::size_of(units())));
        return detail::query<std::uint64_t>(ap_int_bit_length, raw_);
    }
    // -1, 0 or 1.
    APNUM_DETAIL_INLINE int compare(const Int &other) const {
        if (other.is_small()) return is_small() ? detail::order(units(), other.units()) : compare_held(other.units());
        if (is_small()) return -other.compare_held(units());
        if (is_ranked() && other.is_ranked() && rank() != other.rank()) return rank() < other.rank() ? -1 : 1;
        return detail::query<std::int32_t>(ap_int_cmp, raw_, other.raw_);
    }
    template <class T, detail::IfInteger<T> = 0> APNUM_DETAIL_INLINE int compare(T other) const { return compare(Int(other)); }

    APNUM_DETAIL_OPERATOR(Int, +, detail::Sum)
    APNUM_DETAIL_OPERATOR(Int, -, detail::Difference)
    APNUM_DETAIL_OPERATOR(Int, *, detail::Product)
    APNUM_DETAIL_OPERATOR(Int, /, detail::Quotient)
    APNUM_DETAIL_OPERATOR(Int, %, detail::Remainder)
    APNUM_DETAIL_OPERATOR(Int, &, detail::And)
    APNUM_DETAIL_OPERATOR(Int, |, detail::Or)
    APNUM_DETAIL_OPERATOR(Int, ^, detail::Xor)
    APNUM_DETAIL_OPERATOR(Int, <<, detail::LeftShift)
    APNUM_DETAIL_OPERATOR(Int, >>, detail::RightShift)
    APNUM_DETAIL_STEPS(Int)
    friend Int operator-(Int x) {
        if (x.is_small()) return 0 - x;
        x.write(ap_int_neg, x.raw_);
        return x;
    }
    friend Int operator~(Int x) { return -1 - std::move(x); }

    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_FRIEND, const Int &, const Int &, std::strong_ordering, a.compare(b))
    // These win over a comparison of some other class that a built-in integer converts to.
#define APNUM_DETAIL_BUILT_IN_FRIEND() template <class T, detail::IfInteger<T> = 0> APNUM_DETAIL_FRIEND()
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_BUILT_IN_FRIEND, const Int &, T, std::strong_ordering, a.compare(b))
    APNUM_DETAIL_COMPARISONS(APNUM_DETAIL_BUILT_IN_FRIEND, T, const Int &, std::strong_ordering, -b.compare(a))
#undef APNUM_DETAIL_BUILT_IN_FRIEND

    friend void swap(Int &a, Int &b) noexcept { a.swap(b); }

private:
    friend Owner;
    friend struct detail::Access;

    // The library runs on little-endian machines only.
    template <class T> static std::uint32_t byte_flags() { return detail::is_signed<T>() ? AP_BYTES_SIGNED : 0; }

    APNUM_DETAIL_INLINE Small units() const { return content_.units; }
    APNUM_DETAIL_INLINE bool is_word() const { return is_small() && detail::is_word(units()); }
    APNUM_DETAIL_INLINE std::int64_t word() const { return static_cast<std::int64_t>(units()); }

    // These four are for a value in a handle.
    APNUM_DETAIL_INLINE detail::Half rank() const { return static_cast<detail::Half>(units()); }
    APNUM_DETAIL_INLINE bool is_ranked() const { return rank() < detail::unranked || rank() > detail::exposed; }
    APNUM_DETAIL_INLINE int sign_of_rank() const { return rank() < 0 ? -1 : 1; }
    APNUM_DETAIL_INLINE int compare_held(Small other) const {
        const detail::Half beyond_small = detail::Half(detail::small_bits + 1) << (detail::half_bits - 17);
        return rank() > beyond_small || rank() < -beyond_small ? sign_of_rank() : compare(raw_, other);
    }

    static int compare(const ap_int *a, Small b) {
        if (detail::is_word(b)) return detail::query<std::int32_t>(ap_int_cmp_i64, a, static_cast<std::int64_t>(b));
        ap_view room;
        return detail::query<std::int32_t>(ap_int_cmp, a, ap_int_view(&room, detail::high_word(b), detail::low_word(b)));
    }

    // Moves a new value out of its handle if it is small, or else out of storage that is too large for it.
    APNUM_DETAIL_INLINE void settle() {
        const std::int64_t rank = ap_int_settle(raw_);
        const auto bits = static_cast<std::uint64_t>(rank < 0 ? -rank : rank) >> 47;
        if (bits < detail::small_bits - 1) return become_small({read_small(raw_, bits)});
        own(raw_, rank);
    }

    static Small read_small(const ap_int *raw, std::uint64_t bits) {
        if (bits < 64) return detail::query<std::int64_t>(ap_int_to_i64, raw);
        Small value;
        check(ap_int_to_bytes(raw, AP_BYTES_SIGNED, reinterpret_cast<std::uint8_t *>(&value), sizeof value, nullptr));
        return value;
    }

    // Finds the result if it needs no handle.
    template <class Operation> APNUM_DETAIL_INLINE static bool small_result(const Int &a, const Int &b, Content &result) {
        Small units = 0;
        const bool is_found = a.is_small() && b.is_small() ? Operation::of_small(a.units(), b.units(), units)
                              : b.is_word()                ? Operation::reduce(a.raw_, b.word(), units)
                                                           : Operation::commutes && a.is_word() && Operation::reduce(b.raw_, a.word(), units);
        result.units = units;
        return is_found;
    }
};

} // namespace apnum

namespace std {

template <> struct hash<apnum::Int> {
    size_t operator()(const apnum::Int &x) const {
        return static_cast<size_t>(apnum::detail::query<uint64_t>(ap_int_hash, apnum::detail::IntOperand(x)));
    }
};

} // namespace std

#endif
