// A drop-in `bigint`. Where file names have no case, bigint.hpp and BigInt.hpp are one file, which then gives both classes.
#include "apnum_lower_bigint.hpp"

#ifdef __has_include
#if __has_include("BIGINT.HPP")
#include "apnum_upper_bigint.hpp"
#endif
#endif
