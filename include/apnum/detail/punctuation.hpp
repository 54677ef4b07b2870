// A locale's decimal point and digit groups.
#ifndef APNUM_DETAIL_PUNCTUATION_HPP
#define APNUM_DETAIL_PUNCTUATION_HPP

#include <algorithm>
#include <climits>
#include <locale>
#include <string>

namespace apnum {
namespace detail {

struct Punctuation {
    char point = '.', separator = ',';
    // The sizes of the groups from the right, as `std::numpunct` gives them.
    std::string groups;

    Punctuation() = default;
    explicit Punctuation(const std::locale &locale) {
        const auto &facet = std::use_facet<std::numpunct<char>>(locale);
        point = facet.decimal_point(), separator = facet.thousands_sep(), groups = facet.grouping();
    }

    // Of the group at `index` from the right; 0 if it has no end.
    std::size_t group_size(std::size_t index) const {
        const int size = groups.empty() ? 0 : groups[(std::min)(index, groups.size() - 1)];
        return size <= 0 || size == CHAR_MAX ? 0 : static_cast<std::size_t>(size);
    }

    bool is_separator(int c) const { return group_size(0) != 0 && c == static_cast<unsigned char>(separator); }

    std::string grouped(const std::string &digits) const {
        std::string text;
        std::size_t index = 0, filled = 0;
        for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit, ++filled) {
            if (filled != 0 && filled == group_size(index)) text += separator, filled = 0, ++index;
            text += *digit;
        }
        return {text.rbegin(), text.rend()};
    }

    std::string without_separators(std::string text) const {
        if (group_size(0) != 0) text.erase(std::remove(text.begin(), text.end(), separator), text.end());
        return text;
    }

    // Whether these are decimal digits with no separators, or with all of them in their places and no
    // leading zero.
    bool is_whole_part(const std::string &text) const {
        const std::string digits = without_separators(text);
        return digits.find_first_not_of("0123456789") == std::string::npos && (text == digits || (text[0] != '0' && text == grouped(digits)));
    }

    // For a plain decimal number.
    std::string applied_to(std::string text) const {
        const std::size_t start = text.find_first_not_of("+-"), end = (std::min)(text.find_first_not_of("0123456789", start), text.size());
        if (end < text.size() && text[end] == '.') text[end] = point;
        return text.replace(start, end - start, grouped(text.substr(start, end - start)));
    }
};

} // namespace detail
} // namespace apnum

#endif
