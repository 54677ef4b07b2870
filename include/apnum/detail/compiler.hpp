// What differs between compilers.
#ifndef APNUM_DETAIL_COMPILER_HPP
#define APNUM_DETAIL_COMPILER_HPP

// MSVC gives 199711 for `__cplusplus`, unless it is told otherwise.
#if defined(_MSVC_LANG)
#define APNUM_DETAIL_STANDARD _MSVC_LANG
#else
#define APNUM_DETAIL_STANDARD __cplusplus
#endif

#if defined(__cpp_exceptions) || defined(__EXCEPTIONS) || defined(_CPPUNWIND)
#define APNUM_DETAIL_EXCEPTIONS 1
#else
#define APNUM_DETAIL_EXCEPTIONS 0
#endif

// A built-in operand costs nothing only if the operator that takes it is inlined.
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define APNUM_DETAIL_INLINE __attribute__((always_inline)) inline
#else
#define APNUM_DETAIL_INLINE inline
#endif

#if defined(__GNUC__)
#define APNUM_DETAIL_APART __attribute__((noinline))
#define APNUM_DETAIL_COLD __attribute__((cold))
// One for the program, even in a library whose symbols are hidden.
#define APNUM_DETAIL_SHARED __attribute__((visibility("default")))
#else
#include <intrin.h>
#define APNUM_DETAIL_APART __declspec(noinline)
#define APNUM_DETAIL_COLD
#define APNUM_DETAIL_SHARED
#endif

namespace apnum {
namespace detail {

// Atomic access to a pointer that is otherwise plain. As a `std::atomic`, it would keep every
// temporary in memory.
#if defined(__GNUC__)
template <class T> T *published(T *const &slot) { return __atomic_load_n(&slot, __ATOMIC_ACQUIRE); }

// Stores `value` if the slot is null, and tells whether it was.
template <class T> bool publish(T *&slot, T *value) {
    T *expected = nullptr;
    return __atomic_compare_exchange_n(&slot, &expected, value, false, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE);
}
#else
template <class T> T *published(T *&slot) {
    return static_cast<T *>(_InterlockedCompareExchangePointer(reinterpret_cast<void *volatile *>(&slot), nullptr, nullptr));
}

template <class T> bool publish(T *&slot, T *value) {
    return !_InterlockedCompareExchangePointer(reinterpret_cast<void *volatile *>(&slot), value, nullptr);
}
#endif

} // namespace detail
} // namespace apnum

#endif
