#ifndef APNUM_RELIABILITY_TESTS_HPP
#define APNUM_RELIABILITY_TESTS_HPP

#include "allocator.hpp"
#include "call.hpp"

#include <sys/wait.h>

// arguments.cpp
void library_functions();
void null_pointers();
void aliasing();
void extreme_arguments();
void short_buffers();
void size_limits();
void first_size_past_the_limit();
void refused_before_it_is_computed();
void long_near_powers();

// memory.cpp
void failed_allocations();
void failed_allocations_on_threads();
void address_space_limit();
void guard_pages();
void product_memory();
void huge_pages();
void spare_handles();
void first_value_without_memory();
void growth();

// callbacks.cpp
void cancellation();
void cancellation_of_short_input();
void fractions();
void nested_calls();

// threads.cpp
void thread_cancellation();
void sandbox();
void forking();
void helpers_after_fork();
void caches_after_fork();
void many_threads();
void one_maker();

// host.cpp
void shared_handles();
void small_stack();
void rounding_mode_and_locale();

// What some calls left in their arguments.
using Results = std::vector<std::vector<std::string>>;

// The wait status of a child that runs `work`. One that hangs is ended.
inline int status_of_child(const std::function<void()> &work) {
    const pid_t child = fork();
    if (child == 0) {
        alarm(300);
        work();
        _exit(0);
    }
    int status = 0;
    CHECK(child > 0 && waitpid(child, &status, 0) == child);
    return status;
}

#endif
