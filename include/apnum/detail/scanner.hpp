// Reading a number from a stream.
#ifndef APNUM_DETAIL_SCANNER_HPP
#define APNUM_DETAIL_SCANNER_HPP

#include "../fixed.hpp"
#include "punctuation.hpp"

#include <istream>

namespace apnum {
namespace detail {

inline const char *digits_of(unsigned base) { return base == 16 ? "0123456789abcdefABCDEF" : base == 8 ? "01234567" : "0123456789"; }

// Other than 0 after `localized`.
APNUM_DETAIL_SHARED inline long &localization(std::ios_base &stream) {
    static const int index = std::ios_base::xalloc();
    return stream.iword(index);
}

// Gathers the characters of one number, and leaves the next in the stream.
class Scanner {
public:
    explicit Scanner(std::istream &in) : in_(in), locale_(in.getloc()), is_localized_(localization(in) != 0) {}

    bool take(const char *choices) { return take_into(text_, choices); }

    void take_digits(unsigned base = 10) {
        while (take(digits_of(base))) {}
    }

    void take_whole_part() {
        const std::size_t start = text_.size();
        take_digits();
        if (!is_localized_ || text_.size() == start) return;
        while (locale_.is_separator(next()) && digits_after_next(1) > 0) text_ += static_cast<char>(in_.get()), take_digits();
        is_sound_ = is_sound_ && locale_.is_whole_part(text_.substr(start));
        text_ = locale_.without_separators(text_);
    }

    void take_fraction_and_exponent() {
        const char point[] = {is_localized_ ? locale_.point : '.', '\0'};
        if (take(point)) text_.back() = '.', take_digits();
        if (text_.find_first_of("0123456789") != std::string::npos && take("eE")) take("+-"), take_digits();
    }

    // Text that is no number, or too large a one, sets failbit and leaves `value` as it was.
    template <class Value, class Function, class... Options> std::istream &finish(Value &value, Function parse, Options... options) {
        const bool is_whole = is_sound_ && (is_localized_ || !is_cut_short(std::is_same<Value, Fixed>::value));
        Value read;
        const ap_status status = is_whole ? parse(read.handle(), text_.data(), text_.size(), options..., 0u, nullptr) : AP_ERR_INVALID_DIGIT;
        if (status == AP_ERR_INVALID_DIGIT || status == AP_ERR_TOO_LARGE) return in_.setstate(std::ios_base::failbit), in_;
        check(status);
        Access::settle(read);
        value = std::move(read);
        return in_;
    }

private:
    int next() { return in_.good() ? in_.peek() : 0; }

    bool take_into(std::string &text, const char *choices) {
        const int c = next();
        const bool found = c > 0 && std::strchr(choices, c);
        if (found) text += static_cast<char>(in_.get());
        return found;
    }

    // Counts up to `most`, and leaves the stream where it was.
    std::size_t digits_after_next(std::size_t most) {
        std::string seen(1, static_cast<char>(in_.get()));
        while (seen.size() <= most && take_into(seen, digits_of(10))) {}
        for (auto c = seen.rbegin(); c != seen.rend(); ++c) in_.putback(*c);
        is_sound_ = is_sound_ && !in_.fail();
        return seen.size() - 1;
    }

    // Whether the plain number is only the start of one that is written in the stream's locale.
    bool is_cut_short(bool may_have_fraction) {
        const int c = next();
        const bool is_point = may_have_fraction && locale_.point != '.' && c == static_cast<unsigned char>(locale_.point);
        if (!is_point && (!locale_.is_separator(c) || c == ' ')) return false;
        const std::string so_far = text_.substr((std::min)(text_.find_first_not_of("+-"), text_.size()));
        if (is_point) return locale_.is_whole_part(so_far) && digits_after_next(1) > 0;
        const std::size_t count = digits_after_next(locale_.group_size(0) + 1);
        const std::string longer = so_far + locale_.separator + std::string(count, '0');
        // The group after the separator may be the last, or an inner one of another size.
        return locale_.is_whole_part(longer) || locale_.is_whole_part(longer + locale_.separator + std::string(locale_.group_size(0), '0'));
    }

    std::istream &in_;
    const Punctuation locale_;
    const bool is_localized_;
    bool is_sound_ = true;
    std::string text_;
};

} // namespace detail
} // namespace apnum

#endif
