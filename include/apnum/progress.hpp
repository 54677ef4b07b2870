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
    explicit ProgressScope(std::function<bool(double)> report) : report_(std::move(report)), outer_(innermost()) {
        check(activate(this));
    }
    // Only a thread's first callback can fail to be set.
    ~ProgressScope() { static_cast<void>(activate(outer_)); }
    ProgressScope(const ProgressScope &) = delete;
    ProgressScope &operator=(const ProgressScope &) = delete;

private:
    static ProgressScope *&innermost() {
        static thread_local ProgressScope *scope = nullptr;
        return scope;
    }

    static ap_status activate(ProgressScope *scope) {
        const ap_status status = ap_set_progress(scope ? forward : nullptr, scope);
        if (status == AP_OK) innermost() = scope;
        return status;
    }

    static int32_t forward(double fraction, void *scope) noexcept {
        try {
            return !static_cast<ProgressScope *>(scope)->report_(fraction);
        } catch (...) {
            return 1;
        }
    }

    std::function<bool(double)> report_;
    ProgressScope *outer_;
};

} // namespace apnum

#endif
