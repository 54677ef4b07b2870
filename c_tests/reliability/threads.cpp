// Helper threads in a host that cancels threads, forbids system calls, or forks.
#include "tests.hpp"

#include <dlfcn.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <pthread.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include <set>
#include <thread>

static std::atomic<uint32_t> threads_started{0};

// The library's calls come here too.
extern "C" int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument) noexcept {
    ++threads_started;
    return reinterpret_cast<decltype(&pthread_create)>(dlsym(RTLD_NEXT, "pthread_create"))(thread, attributes, run, argument);
}

namespace {

// Long enough to start helpers.
void compute(int64_t places = 300000) {
    ap_fixed *pi = ap_fixed_new();
    ap_release_caches();
    OK(ap_fixed_pi(pi, places, AP_ROUND_DOWN));
    ap_fixed_free(pi);
}

bool gets_a_helper(Allocator &allocator) {
    std::atomic<bool> helped{false};
    allocator.hook = [&, caller = pthread_self()](size_t) {
        if (!pthread_equal(caller, pthread_self())) helped = true;
    };
    compute();
    allocator.hook = nullptr;
    return helped;
}

// Runs `work` on a thread that has been asked to cancel. It must end after the work, and not before.
void with_cancellation_pending(std::function<void()> work) {
    static bool finished;
    const auto run = [](void *work) -> void * {
        pthread_cancel(pthread_self());
        (*static_cast<std::function<void()> *>(work))();
        finished = true;
        pthread_testcancel();
        return nullptr;
    };
    pthread_t thread;
    void *outcome = nullptr;
    finished = false;
    CHECK(pthread_create(&thread, nullptr, run, &work) == 0 && pthread_join(thread, &outcome) == 0);
    CHECK(finished && outcome == PTHREAD_CANCELED);
}

} // namespace

void thread_cancellation() {
    Allocator &allocator = Allocator::install();
    with_cancellation_pending([] { OK(ap_set_threads(0)); });
    for (uint32_t threads : {1, 2}) {
        OK(ap_set_threads(threads));
        with_cancellation_pending([] { compute(); });
        with_cancellation_pending([] {
            bool reported = false;
            OK(ap_set_progress([](double, void *flag) { return pthread_testcancel(), *static_cast<bool *>(flag) = true, 0; }, &reported));
            compute(3000000);
            CHECK(reported);
        });
        allocator.hook = [](size_t) { pthread_testcancel(); };
        with_cancellation_pending([] { compute(); });
        allocator.hook = nullptr;
    }
}

// The calls that systemd's `~@resources` forbids, answered by killing and by refusing.
void sandbox() {
    for (uint32_t answer : {SECCOMP_RET_KILL_PROCESS, SECCOMP_RET_ERRNO | EPERM}) {
        CHECK(0 == status_of_child([&] {
            std::vector<sock_filter> filter{BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr))};
            for (uint32_t call : {SYS_sched_setaffinity, SYS_sched_setattr, SYS_sched_setparam, SYS_sched_setscheduler, SYS_setpriority,
                                  SYS_setrlimit, SYS_mbind, SYS_set_mempolicy, SYS_migrate_pages, SYS_move_pages, SYS_ioprio_set}) {
                filter.push_back(BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 1));
                filter.push_back(BPF_STMT(BPF_RET | BPF_K, answer));
            }
            filter.push_back(BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW));
            const sock_fprog program{static_cast<unsigned short>(filter.size()), filter.data()};
            CHECK(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0);
            OK(ap_set_threads(0));
            OK(ap_set_threads(2));
            CHECK(gets_a_helper(Allocator::install()));
        }));
    }
}

// After threaded work, and while another thread is in the middle of some.
void forking() {
    OK(ap_set_threads(3));
    const auto work = [] {
        Results results;
        for (const Function &function : functions())
            if (function.name == "ap_fixed_pi" || function.name == "ap_int_to_str") results.push_back(usual_result(function, 150000));
        ap_release_caches();
        return results;
    };
    const Results expected = work();
    std::atomic<bool> done{false};
    std::thread busy([&] {
        while (!done) work();
    });
    for (int i = 0; i < 20; ++i) CHECK(status_of_child([&] { CHECK(work() == expected); }) == 0);
    done = true;
    busy.join();
}

// The parent's only helper is held up in the allocator, and its caller with it.
void helpers_after_fork() {
    Allocator &allocator = Allocator::install();
    OK(ap_set_threads(2));
    std::atomic<int> held{0};
    std::atomic<bool> forked{false};
    std::thread busy([&] {
        allocator.hook = [&, caller = pthread_self()](size_t) {
            if (forked || (pthread_equal(caller, pthread_self()) && held == 0)) return;
            for (++held; !forked;) std::this_thread::yield();
        };
        while (!forked) compute();
    });
    while (held == 0) std::this_thread::yield();
    CHECK(status_of_child([&] { CHECK(gets_a_helper(allocator)); }) == 0);
    forked = true;
    busy.join();
}

// A child without its caches would allocate to compute them again in every call.
void caches_after_fork() {
    Allocator &allocator = Allocator::install();
    const auto repeat = [](int calls) {
        ap_fixed *x = make_fixed("12.345"), *r = ap_fixed_new();
        while (calls--) OK(ap_fixed_exp(r, x, 50, AP_ROUND_DOWN));
        ap_fixed_free(x), ap_fixed_free(r);
    };
    const auto allocations_when_warm = [&] {
        repeat(100);
        const long before = allocator.countdown;
        repeat(10);
        return before - allocator.countdown;
    };
    const long usual = allocations_when_warm();
    std::atomic<bool> done{false};
    std::thread busy([&] {
        while (!done) repeat(1000);
    });
    for (int i = 0; i < 600; ++i) CHECK(status_of_child([&] { CHECK(allocations_when_warm() == usual); }) == 0);
    done = true;
    busy.join();
}

// Each result and each peak of memory is beside that of one thread.
void many_threads() {
    Allocator &allocator = Allocator::install();
    const std::set<std::string> long_ones{"ap_int_mul", "ap_int_div_rem", "ap_int_sqrt", "ap_int_parse", "ap_int_to_str", "ap_fixed_pi", "ap_fixed_e"};
    for (size_t digits : {150000, 3000000}) {
        for_each_function(digits, [&](const Function &function) {
            if (digits > 150000 && !long_ones.count(function.name)) return;
            std::vector<std::string> expected;
            size_t least = 0;
            for (uint32_t threads : {1, 3, 64}) {
                OK(ap_set_threads(threads));
                Call call(function, digits);
                ap_release_caches();
                const size_t operands = allocator.peak = allocator.bytes.load();
                threads_started = 0;
                call.require(call.run() == AP_OK, "a failure");
                const size_t peak = allocator.peak - operands;
                if (threads == 1) expected = call.values(), least = peak;
                call.require(threads_started < threads, "helpers that started again");
                call.require(threads == 1 || threads_started > 0 || !long_ones.count(function.name), "no helper");
                call.require(call.values() == expected, "other digits");
                call.require(digits == 150000 || peak <= least * 3 / 2, "too much memory: " + std::to_string(peak * 100 / (least + 1)) + "%");
            }
        });
    }
}

// Alone, each would allocate as often as one does.
void one_maker() {
    Allocator &allocator = Allocator::install();
    const auto allocations_on = [&](size_t count) {
        ap_release_caches();
        const long before = allocator.countdown;
        std::vector<std::thread> threads;
        while (threads.size() < count)
            threads.emplace_back([] {
                ap_fixed *pi = ap_fixed_new();
                OK(ap_fixed_pi(pi, 2000000, AP_ROUND_DOWN));
                ap_fixed_free(pi);
            });
        for (std::thread &thread : threads) thread.join();
        return before - allocator.countdown;
    };
    CHECK(allocations_on(6) < allocations_on(1) * 3 / 2);
}
