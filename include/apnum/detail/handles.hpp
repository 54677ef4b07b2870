// The C functions that both kinds of handle have.
#ifndef APNUM_DETAIL_HANDLES_HPP
#define APNUM_DETAIL_HANDLES_HPP

#include "../../apnum.h"

#include <cstdint>

namespace apnum {
namespace detail {

template <class Raw> struct Handles;

template <> struct Handles<ap_int> {
    enum : bool { has_rank = true };
    static ap_int *recycled() { return ap_int_recycled(); }
    static void destroy(ap_int *x) { ap_int_free(x); }
    static void shrink(ap_int *x) { ap_int_shrink(x); }
    // Shrinks it, and returns its rank or else 0.
    static std::int64_t settle(ap_int *x) { return ap_int_settle(x); }
    static ap_status copy(ap_int *r, const ap_int *x) { return ap_int_set(r, x); }
};

template <> struct Handles<ap_fixed> {
    enum : bool { has_rank = false };
    static ap_fixed *recycled() { return ap_fixed_recycled(); }
    static void destroy(ap_fixed *x) { ap_fixed_free(x); }
    static void shrink(ap_fixed *x) { ap_fixed_shrink(x); }
    static std::int64_t settle(ap_fixed *x) { return ap_fixed_shrink(x), 0; }
    static ap_status copy(ap_fixed *r, const ap_fixed *x) { return ap_fixed_set(r, x); }
};

} // namespace detail
} // namespace apnum

#endif
