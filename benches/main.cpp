// Prints apnum's speed as a multiple of its peer's, one tab-separated row a measurement.
//
//   compare TARGETS [--sweep] [--threads N] [OPERATION...] [DIGITS...]
//   compare TARGETS --exports [PART_OF_A_NAME...] [DIGITS...]
//   compare TARGETS --programs [PROGRAM...]
//   compare TARGETS --short [FUNCTION...] [DIGITS...]
//
// The sizes are those of the TARGETS file unless DIGITS are given. --sweep takes sizes 10% apart.
// --exports times every exported function instead, on operands of mixed signs and lengths.
// --programs times whole C++ programs, with which a run without arguments also starts.
// --short times functions of short arguments, as multiples of the time for π.
#include "harness.hpp"

#include <fstream>
#include <sstream>
#include <vector>

namespace {

struct Cell {
    std::string operation;
    size_t digits;
    std::string target;
};

std::vector<Cell> read_targets(const char *path) {
    std::ifstream file(path);
    bench::require(file.good(), "cannot read the targets");
    std::vector<Cell> cells;
    for (std::string line; std::getline(file, line);) {
        Cell cell;
        if (line[0] != '#' && std::istringstream(line) >> cell.operation >> cell.digits >> cell.target)
            cells.push_back(cell);
    }
    return cells;
}

} // namespace

int main(int argc, char **argv) {
    bench::require(argc >= 2, "usage: compare TARGETS [--sweep | --exports | --programs | --short] [--threads N] [OPERATION...] [DIGITS...]");
    bench::Operations operations = bench::arithmetic();
    operations.merge(bench::functions());
    operations.merge(bench::classes());

    std::vector<std::string> chosen;
    std::vector<size_t> sizes;
    bool is_survey = false, is_programs = false, is_short = false;
    for (int i = 2; i < argc; ++i) {
        const std::string word = argv[i];
        if (word == "--sweep") {
            for (double digits = 20; digits < 2.1e6; digits *= 1.1) sizes.push_back(static_cast<size_t>(digits));
        } else if (word == "--exports") {
            is_survey = true;
        } else if (word == "--programs") {
            is_programs = true;
        } else if (word == "--short") {
            is_short = true;
        } else if (word == "--threads" && i + 1 < argc) {
            ap_set_threads(static_cast<uint32_t>(std::stoul(argv[++i])));
        } else if (word.find_first_not_of("0123456789") == std::string::npos) {
            sizes.push_back(std::stoull(word));
        } else {
            bench::require(is_survey || is_programs || is_short || operations.count(word) > 0, "unknown operation");
            chosen.push_back(word);
        }
    }

    std::printf("# apnum %s, %s path, %u thread(s), beside GMP %s\n", ap_version(), ap_cpu_path(), ap_threads(), gmp_version);
    if (is_survey) return bench::survey(chosen, sizes), 0;
    if (is_short) return bench::short_arguments(chosen, sizes), 0;
    if (is_programs || argc == 2) bench::programs(chosen);
    if (is_programs) return 0;

    std::vector<Cell> cells;
    for (const std::string &operation : chosen)
        for (size_t digits : sizes) cells.push_back({operation, digits, "-"});
    if (cells.empty()) {
        for (const Cell &cell : read_targets(argv[1]))
            if (bench::allows(chosen, cell.operation) && bench::allows(sizes, cell.digits)) cells.push_back(cell);
    }

    std::printf("# operation\tdigits\tapnum_ns\tpeer_ns\tratio\tavx512_target\n");
    for (const Cell &cell : cells) {
        const bench::Times times = operations.at(cell.operation)(cell.digits);
        std::printf("%-10s\t%9zu\t%12.1f\t%12.1f\t%5.2f\t%s\n", cell.operation.c_str(), cell.digits, 1e9 * times.ours,
                    1e9 * times.peer, times.peer / times.ours, cell.target.c_str());
        std::fflush(stdout);
    }
}
