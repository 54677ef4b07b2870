// Races the whole programs, and checks that all three classes give one answer.
#include "programs.hpp"
#include "harness.hpp"

namespace bench {

void programs(const std::vector<std::string> &names) {
    std::puts("# program\tmpz_class\tcpp_int");
    double logs[2] = {}, count = 0;
    for (const auto &list : {integer_programs(), decimal_programs()}) {
        for (const Program &program : list) {
            if (!allows(names, program.name)) continue;
            double best[3] = {1e9, 1e9, 1e9};
            string answers[3];
            for (int turn = 0; turn < 27; ++turn) {
                const int way = turn % 3;
                auto run = [&] { answers[way] = program.ways[way](); };
                best[way] = std::min(best[way], seconds_per_call(run, 1));
            }
            require(answers[0] == answers[1] && answers[0] == answers[2], "apnum and its peers disagree");
            std::printf("%-16s\t%5.2f\t%5.2f\n", program.name, best[1] / best[0], best[2] / best[0]);
            logs[0] += std::log(best[1] / best[0]), logs[1] += std::log(best[2] / best[0]), ++count;
        }
    }
    require(count > 0, "unknown program");
    std::printf("# geometric mean\t%5.2f\t%5.2f\n", std::exp(logs[0] / count), std::exp(logs[1] / count));
}

} // namespace bench
