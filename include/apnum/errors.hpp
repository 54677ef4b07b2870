// Statuses as exceptions. Each is derived from the standard exception that fits, and from Error.
#ifndef APNUM_ERRORS_HPP
#define APNUM_ERRORS_HPP

#include "../apnum.h"

#include <cstddef>
#include <new>
#include <stdexcept>
#include <string>

namespace apnum {

// Catches every exception of this library.
class Error {
public:
    ap_status status() const noexcept { return status_; }
    const char *message() const noexcept { return ap_status_message(status_); }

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
};

class InvalidDigit : public std::invalid_argument, public Error {
public:
    explicit InvalidDigit(std::size_t offset)
        : std::invalid_argument("the text is not a number from byte " + std::to_string(offset) + " on"),
          Error(AP_ERR_INVALID_DIGIT), offset_(offset) {}

    // The byte at which the text stopped being the start of a number.
    std::size_t offset() const noexcept { return offset_; }

private:
    std::size_t offset_;
};

namespace detail {

[[noreturn]] inline void fail(ap_status status, std::size_t offset) {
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
}

} // namespace detail

// Throws the exception for any status but AP_OK. For mixing in calls of the C interface.
inline void check(ap_status status, std::size_t error_offset = 0) {
    if (status != AP_OK) detail::fail(status, error_offset);
}

} // namespace apnum

#endif
