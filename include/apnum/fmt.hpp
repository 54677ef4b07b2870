// Lets the fmt library format apnum's numbers, with the specifications of format.hpp.
#ifndef APNUM_FMT_HPP
#define APNUM_FMT_HPP

#include "format.hpp"

#include <fmt/format.h>

namespace apnum {
namespace detail {

struct FmtFormat {
    static void refuse() { refuse_specification<fmt::format_error>(); }
    template <class Context> static std::locale locale(Context &context) { return context.locale().template get<std::locale>(); }
};

} // namespace detail
} // namespace apnum

namespace fmt {
APNUM_DETAIL_FORMATTERS(apnum::detail::FmtFormat)
} // namespace fmt

#endif
