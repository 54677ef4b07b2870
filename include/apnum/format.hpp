// Format specifications, for std::format and, through fmt.hpp, for fmt:
//
//     [[fill]align][sign][#][0][width][.precision][L][type]
//
// The type of an Int is one of b, B, o, d, x and X, and that of a decimal or a fraction one of f, F, e, E, g and G.
// The width and the precision may be `{}` or `{index}`.
#ifndef APNUM_FORMAT_HPP
#define APNUM_FORMAT_HPP

#include "rational.hpp"

#if APNUM_DETAIL_STANDARD >= 202002L
#include <version>
#endif
#ifdef __cpp_lib_format
#include <format>
#endif

#if APNUM_DETAIL_STANDARD >= 201402L
#define APNUM_DETAIL_CONSTEXPR constexpr
#else
#define APNUM_DETAIL_CONSTEXPR
#endif

namespace apnum {
namespace detail {

class Specification {
public:
    // Reads up to the closing brace, and tells whether all of that was understood.
    template <class Iterator, class Context> APNUM_DETAIL_CONSTEXPR bool read(Iterator &at, Context &context, bool is_integer) {
        const Iterator end = context.end();
        read_alignment(at, end);
        sign_ = take(at, end, "+- ");
        has_prefix_ = take(at, end, "#") != 0;
        pads_with_zeros_ = take(at, end, "0") != 0;
        if (!read_field(at, context, width_, width_argument_)) return false;
        if (take(at, end, ".")) {
            if (is_integer || !read_field(at, context, precision_, precision_argument_)) return false;
            if (precision_ < 0 && precision_argument_ < 0) return false;
        }
        is_localized_ = take(at, end, "L") != 0;
        type_ = take(at, end, is_integer ? "bBodxX" : "fFeEgG");
        return (at == end || *at == '}') && (is_integer || !has_prefix_);
    }

    // Puts in the counts that are arguments, and tells whether they are counts.
    template <class Library, class Context> bool complete(Context &context) {
        return (width_argument_ < 0 || (width_ = Library::visit(AsCount(), context, width_argument_)) >= 0) &&
               (precision_argument_ < 0 || (precision_ = Library::visit(AsCount(), context, precision_argument_)) >= 0);
    }

    bool is_localized() const { return is_localized_; }

    std::string text(const Int &x, const Punctuation &punctuation) const {
        const unsigned base = type_ == 'b' || type_ == 'B' ? 2 : type_ == 'o' ? 8 : type_ == 'x' || type_ == 'X' ? 16 : 10;
        const std::string digits = x.to_string(base, type_ == 'X' ? Format::Upper : Format::Plain);
        if (base == 10) return padded(punctuation.applied_to(digits), "");
        return padded(digits, !has_prefix_ ? "" : base != 8 ? std::string{'0', type_} : x ? "0" : "");
    }

    // A precision counts places, or digits for `g`. Without one, no digit is lost.
    std::string text(const Fixed &x, const Punctuation &punctuation, Rounding mode = Rounding::HalfEven) const {
        return decimal_text(x, punctuation, mode, type_ ? type_ : 'f', (x ? x.exponent() + x.scale() : 0) + 1);
    }

    template <std::int64_t Places, Rounding Mode> std::string text(const Decimal<Places, Mode> &x, const Punctuation &punctuation) const {
        return text(x.to_fixed(), punctuation, Mode);
    }

    template <std::int64_t Digits, Rounding Mode> std::string text(const Float<Digits, Mode> &x, const Punctuation &punctuation) const {
        return decimal_text(x.to_fixed(), punctuation, Mode, type_ ? type_ : 'g', Digits);
    }

    // A type or a precision makes it a decimal. As the digits may never end, the precision is 6 unless it is given.
    std::string text(const Rational &x, const Punctuation &punctuation) const {
        if (!type_ && precision_ < 0)
            return padded(punctuation.applied_to(x.numerator().to_string()) + (x.is_integer() ? "" : '/' + punctuation.applied_to(x.denominator().to_string())), "");
        Specification decimal = *this;
        const std::int64_t count = decimal.precision_ = precision_ < 0 ? 6 : precision_;
        const std::int64_t scale = type_ == 'e' || type_ == 'E' ? significant(count + 1) : type_ == 'g' || type_ == 'G' ? significant(count + !count) : count;
        return decimal.text(x.to_fixed(scale, Rounding::HalfEven), punctuation);
    }

private:
    // -1 for what is no count.
    struct AsCount {
        template <class T> static constexpr bool counts() { return is_integer<T>() && sizeof(T) > 1; }
        template <class T, If<counts<T>()> = 0> std::int64_t operator()(T x) const { return x > 1000000000 ? -1 : static_cast<std::int64_t>(x); }
        template <class T, If<!counts<T>()> = 0> std::int64_t operator()(const T &) const { return -1; }
    };

    // A count, or the argument that has it, or neither.
    template <class Iterator, class Context> static APNUM_DETAIL_CONSTEXPR bool read_field(Iterator &at, Context &context, std::int64_t &count, int &argument) {
        const Iterator end = context.end();
        if (!take(at, end, "{")) return count = read_count(at, end), true;
        const std::int64_t index = read_count(at, end);
        if (index > 1000000 || !take(at, end, "}")) return false;
        argument = index < 0 ? static_cast<int>(context.next_arg_id()) : static_cast<int>(index);
        if (index >= 0) context.check_arg_id(static_cast<decltype(context.next_arg_id())>(index));
        return true;
    }

    std::string decimal_text(const Fixed &x, const Punctuation &punctuation, Rounding mode, char type, std::int64_t all_digits) const {
        const auto precision_or = [this](std::int64_t otherwise) { return precision_ < 0 ? otherwise : precision_; };
        const std::string text = type == 'e' || type == 'E'   ? scientific(x, precision_or(all_digits - 1), mode, Format::Plain, type == 'E')
                                 : type == 'g' || type == 'G' ? general(x, precision_or(all_digits), mode, Format::Trim, type == 'G')
                                                              : round(x, precision_or(x.scale()), mode).to_string();
        return padded(punctuation.applied_to(text), "");
    }

    // The next character if it is among `choices`, and otherwise 0.
    template <class Iterator> static APNUM_DETAIL_CONSTEXPR char take(Iterator &at, Iterator end, const char *choices) {
        for (; *choices && at != end; ++choices)
            if (*at == *choices) return *at++;
        return 0;
    }

    // -1 if there is none. The digits of too long a one are left unread.
    template <class Iterator> static APNUM_DETAIL_CONSTEXPR std::int64_t read_count(Iterator &at, Iterator end) {
        std::int64_t count = -1;
        while (count < 1000000000 && at != end && *at >= '0' && *at <= '9') count = (count < 0 ? 0 : 10 * count) + (*at++ - '0');
        return count;
    }

    // The fill is one character of UTF-8.
    template <class Iterator> APNUM_DETAIL_CONSTEXPR void read_alignment(Iterator &at, Iterator end) {
        if (at == end || *at == '}') return;
        Iterator after = at + 1;
        while (after != end && after - at < 4 && (*after & 0xc0) == 0x80) ++after;
        const Iterator fill_end = after;
        if ((align_ = take(after, end, "<>^")) == 0) {
            align_ = take(at, end, "<>^");
            return;
        }
        for (char *out = fill_; at != fill_end;) *out++ = *at++;
        at = after;
    }

    std::string padded(std::string text, const std::string &prefix) const {
        if (text[0] != '-' && (sign_ == '+' || sign_ == ' ')) text.insert(0, 1, sign_);
        const std::size_t start = text.find_first_not_of("+- ");
        text.insert(start, prefix);
        const auto missing = static_cast<std::size_t>((std::max<std::int64_t>)(0, width_ - static_cast<std::int64_t>(text.size())));
        if (pads_with_zeros_ && !align_) return text.insert(start + prefix.size(), missing, '0');
        const std::size_t before = align_ == '<' ? 0 : align_ == '^' ? missing / 2 : missing;
        return filling(before) + text + filling(missing - before);
    }

    std::string filling(std::size_t count) const {
        std::string text;
        while (count-- > 0) text += fill_;
        return text;
    }

    char fill_[5] = " ", align_ = 0, sign_ = 0, type_ = 0;
    bool has_prefix_ = false, pads_with_zeros_ = false, is_localized_ = false;
    std::int64_t width_ = -1, precision_ = -1;
    int width_argument_ = -1, precision_argument_ = -1;
};

// `Library` has `refuse()`, `locale(context)` and `visit(visitor, context, index)`.
template <class Library, class Value> class Formatter {
public:
    template <class Context> APNUM_DETAIL_CONSTEXPR auto parse(Context &context) -> decltype(context.begin()) {
        auto at = context.begin();
        if (!specification_.read(at, context, std::is_same<Value, Int>::value)) Library::refuse();
        return at;
    }

    template <class Context> auto format(const Value &x, Context &context) const -> decltype(context.out()) {
        Specification whole = specification_;
        if (!whole.complete<Library>(context)) Library::refuse();
        const std::string text = whole.text(x, whole.is_localized() ? Punctuation(Library::locale(context)) : Punctuation());
        return std::copy(text.begin(), text.end(), context.out());
    }

private:
    Specification specification_;
};

template <class Error> [[noreturn]] void refuse_specification() {
#if APNUM_DETAIL_EXCEPTIONS
    throw Error("apnum does not know this format specification");
#else
    fail(AP_ERR_INVALID_ARGUMENT);
#endif
}

#ifdef __cpp_lib_format
struct StandardFormat {
    static void refuse() { refuse_specification<std::format_error>(); }
    template <class Context> static std::locale locale(Context &context) { return context.locale(); }
    template <class Visitor, class Context> static std::int64_t visit(Visitor visitor, Context &context, int index) {
#if __cpp_lib_format >= 202306L
        return context.arg(static_cast<std::size_t>(index)).visit(visitor);
#else
        return std::visit_format_arg(visitor, context.arg(static_cast<std::size_t>(index)));
#endif
    }
};
#endif

} // namespace detail
} // namespace apnum

// For the namespace of a library's `formatter`.
#define APNUM_DETAIL_FORMATTERS(Library)                                                           \
    template <> struct formatter<apnum::Int, char> : apnum::detail::Formatter<Library, apnum::Int> {}; \
    template <> struct formatter<apnum::Fixed, char> : apnum::detail::Formatter<Library, apnum::Fixed> {}; \
    template <> struct formatter<apnum::Rational, char> : apnum::detail::Formatter<Library, apnum::Rational> {}; \
    template <std::int64_t Places, apnum::Rounding Mode>                                           \
    struct formatter<apnum::Decimal<Places, Mode>, char> : apnum::detail::Formatter<Library, apnum::Decimal<Places, Mode>> {}; \
    template <std::int64_t Digits, apnum::Rounding Mode>                                           \
    struct formatter<apnum::Float<Digits, Mode>, char> : apnum::detail::Formatter<Library, apnum::Float<Digits, Mode>> {};

#ifdef __cpp_lib_format
namespace std {
APNUM_DETAIL_FORMATTERS(apnum::detail::StandardFormat)
} // namespace std
#endif

#endif
