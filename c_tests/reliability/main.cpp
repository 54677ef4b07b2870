// The promises of docs/reliability.md, for every exported function: reliability TEST...
// Each test gets a process of its own, because the allocator can be set only once.
#include "tests.hpp"

#include <iostream>
#include <map>
#include <set>

namespace {

// Reads the library's exported names from standard input.
void table_is_complete() {
    std::set<std::string> known(other_functions().begin(), other_functions().end());
    for (const Function &function : functions()) known.insert(function.name);
    for (std::string name; std::cin >> name;) CHECK_TEXT(known.erase(name) ? name.c_str() : "a row missing from table.cpp", name.c_str());
    CHECK(known.empty());
}

} // namespace

int main(int argc, char **argv) {
#define TEST(name) {#name, name}
    const std::map<std::string, void (*)()> tests{
        TEST(table_is_complete), TEST(library_functions), TEST(null_pointers), TEST(aliasing),
        TEST(extreme_arguments), TEST(short_buffers), TEST(size_limits), TEST(failed_allocations),
        TEST(failed_allocations_on_threads), TEST(address_space_limit), TEST(guard_pages),
        TEST(product_memory), TEST(cancellation), TEST(shared_handles), TEST(forking),
        TEST(small_stack), TEST(rounding_mode_and_locale), TEST(huge_pages),
        TEST(cancellation_of_short_input), TEST(nested_calls), TEST(thread_cancellation), TEST(sandbox),
        TEST(helpers_after_fork), TEST(caches_after_fork), TEST(spare_handles), TEST(fractions),
        TEST(first_value_without_memory), TEST(first_size_past_the_limit), TEST(refused_before_it_is_computed),
        TEST(long_near_powers), TEST(many_threads), TEST(one_maker),
    };
    if (argc == 2 && std::string(argv[1]) == "growth") return growth(), 0;
    std::vector<std::string> chosen(argv + 1, argv + argc);
    if (chosen.empty())
        for (const auto &test : tests) chosen.push_back(test.first);

    int failed = 0;
    for (const std::string &name : chosen) {
        const int status = status_of_child(tests.at(name));
        std::cout << name << (status == 0 ? ": ok" : ": FAILED ") << (WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "") << std::endl;
        failed += status != 0;
    }
    std::cout << chosen.size() - static_cast<size_t>(failed) << " passed, " << failed << " failed" << std::endl;
    return failed > 0;
}
