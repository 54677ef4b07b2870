// Watching long calls, and cancelling them.
#ifndef APNUM_PROGRESS_HPP
#define APNUM_PROGRESS_HPP

#include "errors.hpp"

#include <functional>
#include <utility>

namespace apnum {

// While this lives, long calls on its thread pass `report` the fraction done. If that returns false
// or throws, the call throws Cancelled and changes nothing. An inner scope hides an outer one.
class ProgressScope {
public:
    explicit ProgressScope(std::function<bool(double)> report) : report_(std::move(report)) {
        check(ap_get_progress(&outer_, &outer_user_));
        check(ap_set_progress(forward, this));
    }
    // Only a thread's first callback can fail to be set.
    ~ProgressScope() {
        const ap_status status = ap_set_progress(outer_, outer_user_);
        static_cast<void>(status);
    }
    ProgressScope(const ProgressScope &) = delete;
    ProgressScope &operator=(const ProgressScope &) = delete;

private:
    static int32_t forward(double fraction, void *scope) noexcept {
        const auto &report = static_cast<ProgressScope *>(scope)->report_;
#if APNUM_DETAIL_EXCEPTIONS
        try {
            return !report(fraction);
        } catch (...) {
            return 1;
        }
#else
        return !report(fraction);
#endif
    }

    std::function<bool(double)> report_;
    int32_t (*outer_)(double, void *) = nullptr;
    void *outer_user_ = nullptr;
};

} // namespace apnum

#endif
