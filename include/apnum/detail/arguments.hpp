// The kinds of argument that the classes take, and the shapes of the C calls that they make.
#ifndef APNUM_DETAIL_ARGUMENTS_HPP
#define APNUM_DETAIL_ARGUMENTS_HPP

#include "../errors.hpp"
#include "small.hpp"

#include <cstring>
#include <ios>
#include <string>
#include <type_traits>

#if APNUM_DETAIL_STANDARD >= 201703L
#include <string_view>
#endif

namespace apnum {
namespace detail {

template <bool Condition> using If = typename std::enable_if<Condition, int>::type;

// In strict modes the standard traits leave out the 128-bit types.
template <class T> constexpr bool is_integer() {
    return std::is_integral<T>::value || std::is_same<T, Small>::value || std::is_same<T, Size>::value;
}
template <class T> constexpr bool is_signed() { return std::is_signed<T>::value || std::is_same<T, Small>::value; }
template <class T> using IfInteger = If<is_integer<T>()>;
template <class T> using IfFloat = If<std::is_same<T, float>::value || std::is_same<T, double>::value || std::is_same<T, long double>::value>;

template <class T> constexpr bool fits_small(T value) {
    return sizeof(T) < sizeof(Small) || (is_signed<T>() ? is_small(static_cast<Small>(value)) : static_cast<Small>(value) >= 0);
}

// An integer, or what stands for one, such as an enumerator. Neither a floating-point value nor a flag does.
template <class T> constexpr bool is_whole() {
    return std::is_convertible<T, std::int64_t>::value && !std::is_floating_point<T>::value && !IsFlags<T>::value &&
           !(std::is_enum<T>::value && std::is_same<T, std::ios_base::fmtflags>::value);
}

// A scale, or another argument to which a built-in conversion would cut 0.01 in silence.
class Whole {
public:
    template <class T, If<is_whole<T>()> = 0> constexpr Whole(T value) : value_(narrowed(+value)) {}
    constexpr operator std::int64_t() const { return value_; }

private:
    // One that does not fit becomes a scale that every function refuses.
    template <class T> static constexpr std::int64_t narrowed(T value) {
        return static_cast<T>(static_cast<std::int64_t>(value)) == value && (static_cast<std::int64_t>(value) > 0) == (value > 0)
                   ? static_cast<std::int64_t>(value) : significant(0);
    }

    std::int64_t value_;
};

// The base of a text. One that is out of range becomes 1, which the library refuses.
struct Base {
    std::uint32_t value;

    template <class T, If<is_whole<T>()> = 0> Base(T base) : value(Whole(base) >> 8 == 0 ? static_cast<std::uint32_t>(base) : 1) {}
};

// Any kind of string, as an argument.
struct Text {
    const char *data;
    std::size_t size;

    Text(const char *text) : data(text), size(text ? std::strlen(text) : 1) {}
    Text(const std::string &text) : data(text.data()), size(text.size()) {}
#if APNUM_DETAIL_STANDARD >= 201703L
    Text(std::string_view text) : data(text.data()), size(text.size()) {}
#endif
};

// Calls one of the `format` functions. Only for a long text does it take a second call.
template <class Function> std::string formatted(Function format) {
    char buffer[128];
    std::size_t needed = 0;
    const ap_status status = format(buffer, sizeof buffer, &needed);
    if (status != AP_ERR_BUFFER_TOO_SMALL) return check(status), std::string(buffer, needed - 1);
    std::string text(needed, '\0');
    check(format(&text[0], text.size(), &needed));
    text.resize(needed - 1);
    return text;
}

// What a C function writes to its last argument.
template <class Out, class Function, class... Arguments> APNUM_DETAIL_INLINE Out query(Function function, const Arguments &...arguments) {
    Out out;
    check(function(arguments..., &out));
    return out;
}

} // namespace detail
} // namespace apnum

#endif
