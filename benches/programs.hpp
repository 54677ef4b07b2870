// One program text, on apnum's classes, on GMP's and on Boost's.
#ifndef APNUM_BENCH_PROGRAMS_HPP
#define APNUM_BENCH_PROGRAMS_HPP

#include <apnum.hpp>
#include <gmpxx.h>

#include <boost/multiprecision/cpp_int.hpp>
#include <algorithm>
#include <map>
#include <queue>
#include <set>
#include <sstream>
#include <vector>

namespace bench {

using Boost = boost::multiprecision::cpp_int;
using std::string;

struct Program {
    const char *name;
    // Each returns the answer.
    string (*ways[3])();
};

std::vector<Program> integer_programs();
std::vector<Program> decimal_programs();
std::vector<Program> float_programs();

template <class T> string text(const T &x) {
    std::ostringstream out;
    out << x;
    return out.str();
}

// 31 random bits.
inline unsigned long next(unsigned long &state) { return (state = state * 6364136223846793005UL + 1442695040888963407UL) >> 33; }

template <class T> T digits(int count, unsigned long &state) {
    string written(1, static_cast<char>('1' + next(state) % 9));
    while (--count) written += static_cast<char>('0' + next(state) % 10);
    return T(written.c_str());
}

} // namespace bench

#endif
