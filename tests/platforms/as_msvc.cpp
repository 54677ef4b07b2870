// The headers as MSVC sees them after <windows.h>, as far as clang can pretend without MSVC's own library.
// The standard headers come first, because they need the compiler's true macros.
#include "standard_headers.hpp"

#include <windows.h>

#include <intrin.h>

// MinGW leaves these out.
#define small char
#undef min
#undef max
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))

#undef __GNUC__
#undef __clang__
#undef __SIZEOF_INT128__
#undef __cplusplus
#define __cplusplus 199711L
#define _MSC_VER 1930
// Otherwise clang would now add its own <intrin.h> to that of MinGW.
#define __INTRIN_H
#define _MSVC_LANG STANDARD
#pragma GCC poison __int128 __builtin_clzll __attribute__ __atomic_load_n __extension__

#include <apnum.hpp>

#include "HugeInteger.h"
#include "big_int.hpp"
#include "bigint.hpp"
#include "num.hpp"

static_assert(sizeof(long) == 4, "this is not Windows");

bool uses_each_class(std::ostream &stream, long long word) {
    const apnum::Decimal<2> price("19.99");
    const apnum::Fixed total = price.to_fixed() * word + static_cast<unsigned long>(word);
    const apnum::Int count = total.to_int(apnum::Rounding::Down);
    stream << price << total << count << big_int(1) << bigint("2") << num("3") << count.get() << static_cast<long double>(total);
#if STANDARD >= 201703L
    stream << apnum::Int(std::string_view("12"));
#endif
#if STANDARD >= 202002L
    stream << ((count <=> 1) < 0);
#endif
    return price > std::numeric_limits<apnum::Decimal<2>>::epsilon() && HugeInteger("1").toString() == "1";
}
