// Statuses as exceptions. Each is derived from the standard exception that fits, and from Error.
#ifndef APNUM_ERRORS_HPP
#define APNUM_ERRORS_HPP

#include "../apnum.h"
#include "detail/compiler.hpp"

#include <atomic>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <stdexcept>
#include <string>

namespace apnum {

// Catches every exception of this library.
class Error {
public:
    ap_status status() const noexcept { return status_; }
    const char *message() const noexcept { return ap_status_message(status_); }
    virtual const char *what() const noexcept { return message(); }

protected:
    explicit Error(ap_status status) noexcept : status_(status) {}
    ~Error() = default;
    Error(const Error &) = default;
    Error &operator=(const Error &) = default;

private:
    ap_status status_;
};

namespace detail {

template <class Standard, ap_status Status> struct Exception : Standard, Error {
    Exception() : Standard(ap_status_message(Status)), Error(Status) {}
    const char *what() const noexcept override { return Standard::what(); }
};

} // namespace detail

using DivisionByZero = detail::Exception<std::domain_error, AP_ERR_DIVISION_BY_ZERO>;
using DomainError = detail::Exception<std::domain_error, AP_ERR_DOMAIN>;
using Inexact = detail::Exception<std::domain_error, AP_ERR_INEXACT>;
using Overflow = detail::Exception<std::overflow_error, AP_ERR_OVERFLOW>;
using TooLarge = detail::Exception<std::overflow_error, AP_ERR_TOO_LARGE>;
using InvalidArgument = detail::Exception<std::invalid_argument, AP_ERR_INVALID_ARGUMENT>;
using Cancelled = detail::Exception<std::runtime_error, AP_ERR_CANCELLED>;
using InternalError = detail::Exception<std::logic_error, AP_ERR_INTERNAL>;

struct OutOfMemory : std::bad_alloc, Error {
    OutOfMemory() noexcept : Error(AP_ERR_OUT_OF_MEMORY) {}
    const char *what() const noexcept override { return std::bad_alloc::what(); }
};

class InvalidDigit : public std::invalid_argument, public Error {
public:
    explicit InvalidDigit(std::size_t offset)
        : std::invalid_argument("the text is not a number from byte " + std::to_string(offset) + " on"),
          Error(AP_ERR_INVALID_DIGIT), offset_(offset) {}

    const char *what() const noexcept override { return std::invalid_argument::what(); }
    // The byte at which the text stopped being the start of a number.
    std::size_t offset() const noexcept { return offset_; }

private:
    std::size_t offset_;
};

// Where exceptions are turned off, this takes each error in their place. It must not return.
using ErrorHandler = void (*)(ap_status status);

namespace detail {

APNUM_DETAIL_SHARED inline std::atomic<ErrorHandler> &error_handler() {
    static std::atomic<ErrorHandler> handler{nullptr};
    return handler;
}

[[noreturn]] APNUM_DETAIL_COLD inline void fail(ap_status status, std::size_t offset = 0) {
#if APNUM_DETAIL_EXCEPTIONS
    switch (status) {
    case AP_ERR_DIVISION_BY_ZERO: throw DivisionByZero();
    case AP_ERR_INVALID_DIGIT: throw InvalidDigit(offset);
    case AP_ERR_DOMAIN: throw DomainError();
    case AP_ERR_INEXACT: throw Inexact();
    case AP_ERR_OVERFLOW: throw Overflow();
    case AP_ERR_TOO_LARGE: throw TooLarge();
    case AP_ERR_OUT_OF_MEMORY: throw OutOfMemory();
    case AP_ERR_CANCELLED: throw Cancelled();
    case AP_ERR_INTERNAL: throw InternalError();
    default: throw InvalidArgument();
    }
#else
    static_cast<void>(offset);
    if (const ErrorHandler handler = error_handler().load()) handler(status);
    std::fprintf(stderr, "apnum: %s\n", ap_status_message(status));
    std::abort();
#endif
}

} // namespace detail

// Returns the handler before. The first, null, prints the error and aborts.
inline ErrorHandler set_error_handler(ErrorHandler handler) noexcept { return detail::error_handler().exchange(handler); }

// Throws the exception for any status but AP_OK. For mixing in calls of the C interface.
inline void check(ap_status status, std::size_t error_offset = 0) {
    if (status != AP_OK) detail::fail(status, error_offset);
}

} // namespace apnum

#endif
