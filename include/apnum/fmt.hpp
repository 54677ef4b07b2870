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
    template <class Visitor, class Context> static std::int64_t visit(Visitor visitor, Context &context, int index) {
#if FMT_VERSION >= 110000
        return context.arg(index).visit(visitor);
#else
        return fmt::visit_format_arg(visitor, context.arg(index));
#endif
    }
};

} // namespace detail
} // namespace apnum

namespace fmt {
APNUM_DETAIL_FORMATTERS(apnum::detail::FmtFormat)
} // namespace fmt

#endif
