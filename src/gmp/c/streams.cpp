// libgmpxx: numbers on C++ streams.
#include "layout.h"

#include <clocale>
#include <istream>
#include <locale>
#include <ostream>
#include <string>

namespace {

using Ios = std::ios_base;

struct Text : Buffer {
    Text() { open_buffer(this); }
    Text(const Text &) = delete;
    ~Text() { close_buffer(this); }
    std::ostream &write_to(std::ostream &out) const { return out.write(start, static_cast<std::streamsize>(length)); }
};

bool has(const Ios &stream, Ios::fmtflags flag) { return (stream.flags() & flag) != 0; }

// 0 unless the stream names just one.
int base_of(const Ios &stream) {
    const Ios::fmtflags base = stream.flags() & Ios::basefield;
    return base == Ios::hex ? 16 : base == Ios::oct ? 8 : base == Ios::dec ? 10 : 0;
}

char point_of(const Ios &stream) { return std::use_facet<std::numpunct<char>>(stream.getloc()).decimal_point(); }

// It uses up the width.
Field take_field(std::ostream &out) {
    const Ios::fmtflags adjust = out.flags() & Ios::adjustfield;
    const int base = base_of(out);
    const std::streamsize width = out.width(0);
    Field field;
    field.base = base == 16 && has(out, Ios::uppercase) ? -16 : base ? base : 10;
    field.plus = has(out, Ios::showpos) ? '+' : '\0';
    field.prefix = !has(out, Ios::showbase) ? NO_PREFIX : base == 16 ? PREFIX : PREFIX_UNLESS_ZERO;
    field.precision = -1;
    field.width = width > 0 ? static_cast<std::size_t>(width) : 0;
    field.fill = out.fill();
    field.padding = adjust == Ios::left ? FILL_AFTER : adjust == Ios::internal ? FILL_INSIDE : FILL_BEFORE;
    return field;
}

std::ostream &write_ratio(std::ostream &out, mpz_srcptr top, mpz_srcptr bottom) {
    const Field field = take_field(out);
    Text text;
    lay_out_ratio(&text, top, bottom, &field);
    return text.write_to(out);
}

int next(std::istream &in) { return in.good() ? in.peek() : EOF; }

// Takes the next character if it is one of these two, and returns it or else 0.
int take(std::istream &in, char one, char other) { return next(in) == one || next(in) == other ? in.get() : 0; }

std::string take_sign(std::istream &in) { return take(in, '+', '-') == '-' ? "-" : ""; }

// Tells whether there was any.
bool take_digits(std::istream &in, std::string &text, int base) {
    const std::size_t before = text.size();
    while (digit_value(next(in), base) < base) text += static_cast<char>(in.get());
    return text.size() > before;
}

// From the sign on. On a stream that names no base, a prefix does.
std::istream &read_integer(std::istream &in, mpz_ptr r) {
    std::string text = take_sign(in);
    int base = base_of(in);
    if (base == 0) base = !take(in, '0', '0') ? 10 : take(in, 'x', 'X') ? 16 : (text += '0', 8);
    take_digits(in, text, base);
    if (mpz_set_str(r, text.c_str(), base) != 0) in.setstate(Ios::failbit);
    return in;
}

} // namespace

std::ostream &operator<<(std::ostream &out, mpz_srcptr x) { return write_ratio(out, x, nullptr); }
std::ostream &operator<<(std::ostream &out, mpq_srcptr x) { return write_ratio(out, mpq_numref(x), mpq_denref(x)); }

std::ostream &operator<<(std::ostream &out, mpf_srcptr x) {
    const Ios::fmtflags form = out.flags() & Ios::floatfield;
    const Notation notation = form == Ios::fixed ? FIXED : form == Ios::scientific ? SCIENTIFIC : GENERAL;
    const char point[] = {point_of(out), '\0'}, mark = base_of(out) == 16 ? '@' : has(out, Ios::uppercase) ? 'E' : 'e';
    const FloatStyle style = {notation, has(out, Ios::showpoint), has(out, Ios::showpoint) || notation != GENERAL, point, mark};
    Field field = take_field(out);
    field.precision = out.precision() > INT_MAX ? INT_MAX : out.precision() > 0 ? static_cast<int>(out.precision()) : notation == FIXED ? 0 : 6;
    Text text;
    lay_out_float(&text, x, &field, &style);
    return text.write_to(out);
}

std::istream &operator>>(std::istream &in, mpz_ptr x) { return std::istream::sentry(in) ? read_integer(in, x) : in; }

std::istream &operator>>(std::istream &in, mpq_ptr x) {
    if (!(in >> mpq_numref(x))) return in;
    if (take(in, '/', '/')) return read_integer(in, mpq_denref(x));
    mpz_set_ui(mpq_denref(x), 1);
    return in;
}

// Always in decimal.
std::istream &operator>>(std::istream &in, mpf_ptr x) {
    if (!std::istream::sentry(in)) return in;
    std::string text = take_sign(in) + '0';
    bool is_sound = take_digits(in, text, 10);
    if (take(in, point_of(in), point_of(in))) is_sound |= take_digits(in, text += std::localeconv()->decimal_point, 10);
    if (is_sound && take(in, 'e', 'E')) is_sound = take_digits(in, text += 'e' + take_sign(in), 10);
    if (is_sound) mpf_set_str(x, text.c_str(), 10);
    else in.setstate(Ios::failbit);
    return in;
}
