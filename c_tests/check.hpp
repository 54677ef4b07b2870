// The assertions of check.h, for C++ values and exceptions.
#ifndef APNUM_TESTS_CHECK_HPP
#define APNUM_TESTS_CHECK_HPP

#include "check.h"

#include <sstream>
#include <string>

// What a chain of stream insertions writes.
#define WRITTEN(insertions)                                                                        \
    [&] {                                                                                          \
        std::ostringstream stream;                                                                 \
        stream << insertions;                                                                      \
        return stream.str();                                                                       \
    }()
#define CHECK_PRINTS(value, expected) CHECK_TEXT(WRITTEN((value)).c_str(), std::string(expected).c_str())
#define CHECK_WRITES(insertions, expected) CHECK_TEXT(WRITTEN(insertions).c_str(), std::string(expected).c_str())

// The message of the `Exception` that `expression` throws. Throwing none fails the test.
#define THROWN(Exception, expression)                                                              \
    [&]() -> std::string {                                                                         \
        try {                                                                                      \
            static_cast<void>(expression);                                                         \
        } catch (const Exception &error) {                                                         \
            return error.what();                                                                   \
        }                                                                                          \
        check_text("no exception", #Exception, __FILE__, __LINE__);                                \
        return "";                                                                                 \
    }()

#endif
