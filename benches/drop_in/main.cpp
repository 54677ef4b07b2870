// Times the whole programs on mpz_class, from whichever gmpxx.h this is compiled on. For each program
// whose number it reads, it prints the name, the seconds of one run, and a hash of the answer.
#include "../programs.hpp"

#include <chrono>
#include <iostream>

int main() {
    std::vector<bench::Program> programs = bench::integer_programs();
    for (const bench::Program &program : bench::decimal_programs()) programs.push_back(program);
    for (size_t i; std::cin >> i && i < programs.size();) {
        const auto start = std::chrono::steady_clock::now();
        const std::string answer = programs[i].ways[1]();
        const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
        std::cout << programs[i].name << ' ' << took.count() << ' ' << std::hash<std::string>()(answer) << std::endl;
    }
}
