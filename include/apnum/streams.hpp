// Stream input and output, with the flags that built-in numbers honour.
#ifndef APNUM_STREAMS_HPP
#define APNUM_STREAMS_HPP

#include "detail/scanner.hpp"
#include "float.hpp"

#include <istream>
#include <ostream>

namespace apnum {
namespace detail {

inline bool has(const std::ios_base &stream, std::ios_base::fmtflags flag) { return (stream.flags() & flag) != 0; }

inline Format sign_flag(const std::ios_base &stream) { return has(stream, std::ios_base::showpos) ? Format::Plus : Format::Plain; }

// 0 if the stream names none.
inline unsigned base_of(const std::ios_base &stream) {
    return has(stream, std::ios_base::hex) ? 16 : has(stream, std::ios_base::oct) ? 8 : has(stream, std::ios_base::dec) ? 10 : 0;
}

// As `%.*e` writes it. The mantissa takes the flags.
inline std::string scientific(const Fixed &x, std::int64_t places, Rounding mode, Format flags, bool is_upper) {
    std::int64_t exponent = x ? x.exponent() : 0;
    Fixed mantissa = round(shift10(x, -exponent), places, mode);
    if (abs(mantissa) == 10) mantissa = round(mantissa.sign(), places, Rounding::Down), ++exponent;
    const std::string size = std::to_string(exponent < 0 ? -exponent : exponent);
    return mantissa.to_string(flags) + (is_upper ? "E" : "e") + (exponent < 0 ? "-" : "+") + (size.size() < 2 ? "0" : "") + size;
}

// As `%#.*g` writes it, or without the `#` if the flags trim.
inline std::string general(const Fixed &x, std::int64_t digits, Rounding mode, Format flags, bool is_upper) {
    digits = (std::max<std::int64_t>)(digits, 1);
    const Fixed rounded = x ? round(x, significant(digits), mode) : Fixed(0, digits - 1);
    const std::int64_t exponent = x ? rounded.exponent() : 0;
    return exponent < -4 || exponent >= digits ? scientific(rounded, digits - 1, mode, flags, is_upper) : rounded.to_string(flags);
}

inline std::string punctuated(std::ostream &out, std::string text) {
    if (localization(out)) return Punctuation(out.getloc()).applied_to(std::move(text));
    return text;
}

// In the stream's base, with the prefix that it asks for.
inline std::string integer_text(std::ostream &out, const Int &x, Format sign) {
    const unsigned base = base_of(out);
    if (base != 8 && base != 16) return punctuated(out, x.to_string(sign));
    const bool is_upper = has(out, std::ios_base::uppercase);
    std::string text = x.to_string(base, is_upper ? sign | Format::Upper : sign);
    if (has(out, std::ios_base::showbase) && x) text.insert(text.find_first_not_of("+-"), base == 8 ? "0" : is_upper ? "0X" : "0x");
    return text;
}

// Internal padding goes after the sign and any `0x`.
inline std::ostream &write_padded(std::ostream &out, std::string text) {
    const std::streamsize padding = out.width() - static_cast<std::streamsize>(text.size());
    if (has(out, std::ios_base::internal) && padding > 0) {
        const std::size_t start = text.find_first_not_of("+-");
        const bool has_prefix = text[start + 1] == 'x' || text[start + 1] == 'X';
        text.insert(has_prefix ? start + 2 : start, static_cast<std::size_t>(padding), out.fill());
    }
    return out << text;
}

// Every place, unless `fixed` or `scientific` asks for the stream's precision.
inline std::ostream &write(std::ostream &out, const Fixed &x, Rounding mode) {
    const std::int64_t places = out.precision() < 0 ? 6 : out.precision();
    std::string text = has(out, std::ios_base::fixed)        ? round(x, places, mode).to_string(sign_flag(out))
                       : has(out, std::ios_base::scientific) ? scientific(x, places, mode, sign_flag(out), has(out, std::ios_base::uppercase))
                                                             : x.to_string(sign_flag(out));
    return write_padded(out, punctuated(out, std::move(text)));
}

// What follows an integer's sign. In base 0, its prefix chooses the base.
inline std::istream &read_digits(Scanner &scanner, Int &x, unsigned base) {
    if ((base == 16 || base == 0) && scanner.take("0")) base = scanner.take("xX") || base == 16 ? 16 : 8;
    if (base == 8 || base == 16) {
        scanner.take_digits(base);
    } else {
        scanner.take_whole_part();
    }
    return scanner.finish(x, ap_int_parse, base);
}

template <class Parser> std::istream &read_decimal(std::istream &in, Fixed &x, Parser parse) {
    if (!std::istream::sentry(in)) return in;
    Scanner scanner(in);
    scanner.take("+-");
    scanner.take_whole_part();
    scanner.take_fraction_and_exponent();
    return scanner.finish(x, parse);
}

} // namespace detail

// From here on, numbers on this stream have the decimal point and the digit groups of its locale.
inline std::ios_base &localized(std::ios_base &stream) { return detail::localization(stream) = 1, stream; }
// Back to plain text, as at first.
inline std::ios_base &unlocalized(std::ios_base &stream) { return detail::localization(stream) = 0, stream; }

// A negative number is a sign and a magnitude in every base.
inline std::ostream &operator<<(std::ostream &out, const Int &x) {
    return detail::write_padded(out, detail::integer_text(out, x, detail::sign_flag(out)));
}

inline std::ostream &operator<<(std::ostream &out, const Fixed &x) { return detail::write(out, x, Rounding::HalfEven); }

inline std::istream &operator>>(std::istream &in, Int &x) {
    if (!std::istream::sentry(in)) return in;
    detail::Scanner scanner(in);
    scanner.take("+-");
    return detail::read_digits(scanner, x, detail::base_of(in));
}

inline std::istream &operator>>(std::istream &in, Fixed &x) { return detail::read_decimal(in, x, ap_fixed_parse); }

template <std::int64_t Places, Rounding Mode> std::ostream &operator<<(std::ostream &out, const Decimal<Places, Mode> &x) {
    return detail::write(out, x.to_fixed(), Mode);
}

// As a double, but with every digit while the stream has its first precision, 6, and neither `fixed` nor `scientific`.
template <std::int64_t Digits, Rounding Mode> std::ostream &operator<<(std::ostream &out, const Float<Digits, Mode> &x) {
    using namespace detail;
    if (has(out, std::ios_base::floatfield)) return write(out, x.to_fixed(), Mode);
    const std::int64_t digits = out.precision() == 6 || out.precision() < 0 ? Digits : out.precision();
    const Format flags = has(out, std::ios_base::showpoint) ? sign_flag(out) : sign_flag(out) | Format::Trim;
    return write_padded(out, punctuated(out, general(x.to_fixed(), digits, Mode, flags, has(out, std::ios_base::uppercase))));
}

template <std::int64_t Digits, Rounding Mode> std::istream &operator>>(std::istream &in, Float<Digits, Mode> &x) {
    Fixed value;
    if (detail::read_decimal(in, value, detail::parse_with_any_exponent)) x = Float<Digits, Mode>(std::move(value));
    return in;
}

template <std::int64_t Places, Rounding Mode> std::istream &operator>>(std::istream &in, Decimal<Places, Mode> &x) {
    Fixed value;
    if (in >> value) x = Decimal<Places, Mode>(std::move(value));
    return in;
}

} // namespace apnum

#endif
