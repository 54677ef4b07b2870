// An allocator that counts, fails on request, and can put guard pages around every block.
#ifndef APNUM_RELIABILITY_ALLOCATOR_HPP
#define APNUM_RELIABILITY_ALLOCATOR_HPP

#include "../check.h"

#include <sys/mman.h>
#include <unistd.h>

#include <atomic>
#include <functional>

struct Allocator {
    // Which end of each block touches a page that cannot be read.
    enum class Guard { None, Start, End };

    Guard guard = Guard::None;
    // The allocation that fails, counting down; none if negative.
    std::atomic<long> countdown{-1};
    std::atomic<bool> failed{false};
    std::atomic<size_t> bytes{0}, peak{0}, cap{SIZE_MAX};
    // Runs before each allocation, with its size.
    std::function<void(size_t)> hook;

    static Allocator &install() {
        static Allocator allocator;
        OK(ap_set_allocator(allocate, release, &allocator));
        return allocator;
    }

    void require_nothing_outstanding() {
        ap_release_caches();
        CHECK(bytes == 0);
    }

private:
    static size_t page() { return static_cast<size_t>(sysconf(_SC_PAGESIZE)); }
    static size_t whole_pages(size_t size) { return (size + page() - 1) / page() * page(); }
    size_t lead(size_t size, size_t align) const {
        return page() + (guard == Guard::End ? (whole_pages(size) - size) / align * align : 0);
    }

    static void *allocate(size_t size, size_t align, void *user) {
        Allocator &self = *static_cast<Allocator *>(user);
        if (self.hook) self.hook(size);
        if (self.countdown-- == 0 || size > self.cap - self.bytes) return self.failed = true, nullptr;
        const size_t now = self.bytes += size;
        if (now > self.peak) self.peak = now;
        if (self.guard == Guard::None) return malloc(size);
        char *start = static_cast<char *>(mmap(nullptr, whole_pages(size) + 2 * page(), PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
        CHECK(start != MAP_FAILED && mprotect(start + page(), whole_pages(size), PROT_READ | PROT_WRITE) == 0);
        return start + self.lead(size, align);
    }

    static void release(void *block, size_t size, size_t align, void *user) {
        Allocator &self = *static_cast<Allocator *>(user);
        self.bytes -= size;
        if (self.guard == Guard::None) return free(block);
        CHECK(munmap(static_cast<char *>(block) - self.lead(size, align), whole_pages(size) + 2 * page()) == 0);
    }
};

#endif
