// What Int and Fixed share: owning a handle, and the shapes of their operators.
#ifndef APNUM_HANDLE_HPP
#define APNUM_HANDLE_HPP

#include "errors.hpp"

#include <cstdint>
#include <cstring>
#include <type_traits>
#include <utility>

#if __cplusplus >= 201703L
#include <string_view>
#endif
#if __cplusplus >= 202002L
#include <compare>
#endif

namespace apnum {

enum class Rounding : ap_rounding {
    Down = AP_ROUND_DOWN,
    Up = AP_ROUND_UP,
    Floor = AP_ROUND_FLOOR,
    Ceiling = AP_ROUND_CEILING,
    HalfUp = AP_ROUND_HALF_UP,
    HalfDown = AP_ROUND_HALF_DOWN,
    HalfEven = AP_ROUND_HALF_EVEN,
    ZeroFiveUp = AP_ROUND_05UP,
    Unnecessary = AP_ROUND_UNNECESSARY,
};

namespace detail {

template <bool Condition> using If = typename std::enable_if<Condition, int>::type;
template <class T> using IfInteger = If<std::is_integral<T>::value>;
// The built-in types that the `_i64` functions take as they are.
template <class T> constexpr bool is_word() { return std::is_integral<T>::value && sizeof(T) < 8 + std::is_signed<T>::value; }
// Only these convert to a double without losing anything.
template <class T> using IfFloat = If<std::is_same<T, float>::value || std::is_same<T, double>::value>;

// Any kind of string, as an argument.
struct Text {
    const char *data;
    std::size_t size;

    Text(const char *text) : data(text), size(text ? std::strlen(text) : 1) {}
    Text(const std::string &text) : data(text.data()), size(text.size()) {}
#if __cplusplus >= 201703L
    Text(std::string_view text) : data(text.data()), size(text.size()) {}
#endif
};

// Calls one of the `format` functions twice: for the size, and for the text.
template <class Format> std::string formatted(Format format) {
    std::size_t needed = 0;
    const ap_status status = format(nullptr, 0, &needed);
    if (status != AP_ERR_BUFFER_TOO_SMALL) check(status);
    std::string text(needed, '\0');
    check(format(&text[0], text.size(), &needed));
    text.resize(needed - 1);
    return text;
}

// What a C function writes to its last argument.
template <class Out, class Function, class... Arguments> Out query(Function function, Arguments... arguments) {
    Out out;
    check(function(arguments..., &out));
    return out;
}

// A value that a C function sets in `result`, whose storage is reused.
template <class Value, class Function, class... Arguments>
Value &&into(Value &&result, Function function, Arguments... arguments) {
    check(function(result.handle(), arguments...));
    return std::forward<Value>(result);
}

// Owns a handle. Without one it stands for zero, so that making and moving never allocate.
template <class Raw, Raw *(*make)(), void (*destroy)(Raw *), ap_status (*copy)(Raw *, const Raw *)> class Owner {
public:
    // For reading through the C interface. Never null.
    const Raw *get() const { return raw_ ? raw_ : zero(); }

    // For writing through the C interface. Never null.
    Raw *handle() {
        if (!raw_ && !(raw_ = make())) throw OutOfMemory();
        return raw_;
    }

    // Gives up the handle, which the caller must free, and becomes zero.
    Raw *release() {
        Raw *raw = handle();
        raw_ = nullptr;
        return raw;
    }

    void swap(Owner &other) noexcept { std::swap(raw_, other.raw_); }

protected:
    Owner() noexcept {}
    Owner(const Owner &other) : Owner() { *this = other; }
    Owner(Owner &&other) noexcept { swap(other); }
    ~Owner() {
        if (raw_) destroy(raw_);
    }

    Owner &operator=(const Owner &other) {
        if (raw_ || other.raw_) check(copy(handle(), other.get()));
        return *this;
    }
    Owner &operator=(Owner &&other) noexcept {
        Owner(std::move(other)).swap(*this);
        return *this;
    }

    Raw *raw_ = nullptr;

private:
    // Destructors of other statics may still ask for it after it has been freed.
    static const Raw *zero() {
        static Raw *shared = nullptr;
        struct Keeper {
            Keeper() { renew(); }
            ~Keeper() { destroy(shared), shared = nullptr; }
            static Raw *renew() { return (shared = make()) ? shared : throw OutOfMemory(); }
        };
        static Keeper keeper;
        return shared ? shared : Keeper::renew();
    }
};

} // namespace detail
} // namespace apnum

// `a op b` and `a op= b`. A temporary operand becomes the result.
#define APNUM_DETAIL_OPERATOR(Type, op, function)                                                  \
    friend Type operator op(const Type &a, const Type &b) {                                        \
        return detail::into(Type(), function, a.get(), b.get());                                   \
    }                                                                                              \
    friend Type operator op(Type &&a, const Type &b) {                                             \
        return detail::into(std::move(a), function, a.get(), b.get());                             \
    }                                                                                              \
    friend Type operator op(const Type &a, Type &&b) {                                             \
        return detail::into(std::move(b), function, a.get(), b.get());                             \
    }                                                                                              \
    friend Type operator op(Type &&a, Type &&b) {                                                  \
        return std::move(a) op static_cast<const Type &>(b);                                       \
    }                                                                                              \
    Type &operator op##=(const Type &other) { return detail::into(*this, function, get(), other.get()); }

#if __cplusplus >= 202002L
#define APNUM_DETAIL_THREE_WAY(prefix, Left, Right, Ordering, order)                               \
    prefix() Ordering operator<=>(Left a, Right b) { return (order) <=> 0; }
#else
#define APNUM_DETAIL_THREE_WAY(prefix, Left, Right, Ordering, order)
#endif

#define APNUM_DETAIL_FRIEND() friend

// Every comparison of `a` with `b`, from an `order` that is below, at or above 0.
#define APNUM_DETAIL_COMPARISONS(prefix, Left, Right, Ordering, order)                             \
    prefix() bool operator==(Left a, Right b) { return (order) == 0; }                               \
    prefix() bool operator!=(Left a, Right b) { return (order) != 0; }                               \
    prefix() bool operator<(Left a, Right b) { return (order) < 0; }                                 \
    prefix() bool operator<=(Left a, Right b) { return (order) <= 0; }                               \
    prefix() bool operator>(Left a, Right b) { return (order) > 0; }                                 \
    prefix() bool operator>=(Left a, Right b) { return (order) >= 0; }                               \
    APNUM_DETAIL_THREE_WAY(prefix, Left, Right, Ordering, order)

// Unary plus, `++` and `--`, from `+=` and `-=`.
#define APNUM_DETAIL_STEPS(Type)                                                                   \
    friend Type operator+(Type x) { return x; }                                                    \
    Type &operator++() { return *this += 1; }                                                      \
    Type &operator--() { return *this -= 1; }                                                      \
    Type operator++(int) {                                                                         \
        Type before(*this);                                                                        \
        ++*this;                                                                                   \
        return before;                                                                             \
    }                                                                                              \
    Type operator--(int) {                                                                         \
        Type before(*this);                                                                        \
        --*this;                                                                                   \
        return before;                                                                             \
    }

#endif
