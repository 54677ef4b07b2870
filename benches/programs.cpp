// Races the whole programs, and checks that all three classes give one answer.
#include "programs.hpp"
#include "harness.hpp"

namespace bench {

namespace {

// Returns how many of them it ran.
int race_programs(const char *peers, const std::vector<Program> &list, const std::vector<std::string> &names) {
    double logs[2] = {};
    int count = 0;
    for (const Program &program : list) {
        if (!allows(names, program.name)) continue;
        if (count++ == 0) std::printf("# program\t%s\n", peers);
        double best[3] = {1e9, 1e9, 1e9};
        string answers[3];
        for (int turn = 0; turn < 27; ++turn) {
            const int way = turn % 3;
            auto run = [&] { answers[way] = program.ways[way](); };
            best[way] = std::min(best[way], seconds_per_call(run, 1));
        }
        require(answers[0] == answers[1] && answers[0] == answers[2], "apnum and its peers disagree");
        std::printf("%-16s\t%5.2f\t%5.2f\n", program.name, best[1] / best[0], best[2] / best[0]);
        logs[0] += std::log(best[1] / best[0]), logs[1] += std::log(best[2] / best[0]);
    }
    if (count > 0) std::printf("# geometric mean\t%5.2f\t%5.2f\n", std::exp(logs[0] / count), std::exp(logs[1] / count));
    return count;
}

} // namespace

void programs(const std::vector<std::string> &names) {
    std::vector<Program> exact = integer_programs();
    for (const Program &program : decimal_programs()) exact.push_back(program);
    const int count = race_programs("mpz_class\tcpp_int", exact, names);
    require(count + race_programs("mpfr_float_50\tcpp_dec_float_50", float_programs(), names) > 0, "unknown program");
}

} // namespace bench
