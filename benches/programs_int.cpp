// Whole programs on integers, written as people write them.
#include "programs.hpp"

namespace bench {
namespace {

template <class T> string word_sized() {
    T sum = 0, x = 1;
    for (int i = 1; i <= 100000; i++) {
        x = (x * 48271 + i) % 2147483647;
        if (x > 1000000) sum = sum + x;
    }
    return text(sum);
}

template <class T> string fibonacci_loop() {
    T a = 0, b = 1, c;
    for (int round = 0; round < 30; round++) {
        a = 0;
        b = 1;
        for (int i = 0; i < 3000; i++) {
            c = a + b;
            a = b;
            b = c;
        }
    }
    return text(a);
}

template <class T> string factorial_loop() {
    T f;
    for (int round = 0; round < 20; round++) {
        f = 1;
        for (int i = 2; i <= 1000; i++) f = f * i;
    }
    return text(f);
}

template <class T> string collatz() {
    unsigned long s = 1;
    long steps = 0;
    for (int i = 0; i < 50; i++)
        for (T n = digits<T>(40, s); n != 1; steps++) {
            if (n % 2 == 0)
                n = n / 2;
            else
                n = 3 * n + 1;
        }
    return text(steps);
}

template <class T> string digit_sum() {
    unsigned long s = 2;
    T sum = 0;
    for (int i = 0; i < 100; i++)
        for (T n = digits<T>(300, s); n > 0; n /= 10) sum += n % 10;
    return text(sum);
}

template <class T> string pollard_rho() {
    const T n = T("1000000007") * T("170141183460469231731687303715884105727");
    T x = 2, y = 2, d = 1;
    while (d == 1) {
        x = (x * x + 1) % n;
        y = (y * y + 1) % n;
        y = (y * y + 1) % n;
        T gap = abs(x - y);
        d = gcd(gap, n);
    }
    return text(d);
}

template <class T> string square_and_multiply(int size, int count) {
    unsigned long s = 3;
    T r;
    while (count--) {
        T b = digits<T>(size, s), e = digits<T>(size, s), m = digits<T>(size, s);
        for (r = 1; e > 0; e >>= 1) {
            if ((e & 1) == 1) r = r * b % m;
            b = b * b % m;
        }
    }
    return text(r);
}

template <class T> string power_77() { return square_and_multiply<T>(77, 60); }

template <class T> string power_617() { return square_and_multiply<T>(617, 2); }

template <class T> string lucas_lehmer() {
    T m = (T(1) << 4423) - 1, s = 4;
    for (int i = 0; i < 4421; i++) s = (s * s - 2) % m;
    return text(s);
}

template <class T> string spigot() {
    T q = 1, r = 0, t = 1;
    string out;
    for (long i = 1; out.size() < 1500; i++) {
        const long u = 3 * (3 * i + 1) * (3 * i + 2);
        T y = (q * (27 * i - 12) + 5 * r) / (5 * t);
        r = 10 * u * (q * (5 * i - 2) + r - y * t);
        q *= 10 * i * (2 * i - 1);
        t *= u;
        out += text(y);
    }
    return out;
}

template <class T> string determinant() {
    const int n = 45;
    unsigned long s = 4;
    std::vector<std::vector<T>> a(n, std::vector<T>(n));
    T last = 1;
    for (auto &row : a)
        for (auto &x : row) x = long(next(s) % 2000001) - 1000000;
    for (int k = 0; k + 1 < n; last = a[k][k], k++)
        for (int i = k + 1; i < n; i++)
            for (int j = k + 1; j < n; j++) a[i][j] = (a[i][j] * a[k][k] - a[i][k] * a[k][j]) / last;
    return text(a[n - 1][n - 1]);
}

template <class T> string pascal() {
    std::vector<T> row{T(1)};
    for (int n = 1; n <= 500; n++) {
        std::vector<T> below(n + 1, T(1));
        for (int k = 1; k < n; k++) below[k] = row[k - 1] + row[k];
        row = std::move(below);
    }
    return text(row[250]);
}

template <class T> string polynomial() {
    unsigned long s = 5;
    std::vector<T> a, b, c(400);
    for (int i = 0; i < 200; i++) a.push_back(digits<T>(50, s)), b.push_back(-digits<T>(50, s));
    for (int i = 0; i < 200; i++)
        for (int j = 0; j < 200; j++) c[i + j] += a[i] * b[j];
    return text(c[199]);
}

template <class T> string fractions() {
    T p = 0, q = 1;
    for (int k = 1; k <= 1200; k++) {
        p = p * k + q;
        q *= k;
        T g = gcd(p, q);
        p /= g;
        q /= g;
    }
    return text(p);
}

template <class T> string euclid() {
    unsigned long s = 6;
    T x0;
    for (int i = 0; i < 60; i++) {
        T a = digits<T>(150, s), b = digits<T>(150, s), x1 = 0;
        x0 = 1;
        while (b != 0) {
            T q = a / b, r = a - q * b, x = x0 - q * x1;
            a = b;
            b = r;
            x0 = x1;
            x1 = x;
        }
    }
    return text(x0);
}

template <class T> string sorting() {
    unsigned long s = 7;
    std::vector<T> all;
    for (int i = 0; i < 20000; i++) all.push_back(T(long(next(s))) * long(next(s)) * long(next(s)));
    std::sort(all.begin(), all.end());
    return text(all[777]);
}

template <class T> string partitions() {
    std::vector<T> ways(1501);
    ways[0] = 1;
    for (size_t part = 1; part <= 300; part++)
        for (size_t total = part; total < ways.size(); total++) ways[total] += ways[total - part];
    return text(ways.back());
}

template <class T> string pell() {
    T total = 0;
    for (long n : {661, 9949, 1000099, 16785407, 40000003}) {
        const long root = static_cast<long>(std::sqrt(n));
        T p = root, q = 1, p_before = 1, q_before = 0;
        for (long m = 0, d = 1, a = root; p * p - n * q * q != 1;) {
            m = d * a - m, d = (n - m * m) / d, a = (root + m) / d;
            T p_next = a * p + p_before, q_next = a * q + q_before;
            p_before = p, q_before = q, p = p_next, q = q_next;
        }
        total += p;
    }
    return text(total);
}

// Doubles a point on y^2 = x^3 + 7 again and again, in Jacobian coordinates.
template <class T> string curve() {
    const T p = (T(1) << 255) - 19;
    unsigned long s = 9;
    T x = digits<T>(70, s), y = digits<T>(70, s), z = 1;
    for (int i = 0; i < 5000; i++) {
        const T yy = y * y % p, a = 4 * x * yy % p, slope = 3 * x * x % p;
        z = 2 * y * z % p;
        x = (slope * slope + 2 * (p - a)) % p;
        y = (slope * (a - x + p) + 8 * (p - yy * yy % p)) % p;
    }
    return text(x) + text(z);
}

template <class T> string tally() {
    unsigned long s = 10;
    const T modulus = digits<T>(60, s);
    std::map<T, int> seen;
    T x = 2;
    for (int i = 0; i < 20000; i++) {
        x = (x * 6364136223846793005L + 1) % modulus;
        seen[x >> (i % 4 * 60)]++;
    }
    return text(seen.size()) + text(seen.rbegin()->first);
}

// Made once, so that the programs on them time only their own work.
template <class T, int Digits> const std::vector<T> &readings() {
    static const std::vector<T> all = [] {
        unsigned long s = Digits;
        std::vector<T> values;
        for (int i = 0; i < 20000; i++) values.push_back(digits<T>(Digits, s));
        return values;
    }();
    return all;
}

template <class T> string running_median() {
    std::priority_queue<T> lower;
    std::priority_queue<T, std::vector<T>, std::greater<T>> upper;
    T highest = 0;
    for (const T &x : readings<T, 120>()) {
        if (lower.empty() || x < lower.top()) lower.push(x); else upper.push(x);
        if (lower.size() > upper.size() + 1) upper.push(lower.top()), lower.pop();
        if (upper.size() > lower.size()) lower.push(upper.top()), upper.pop();
        if (lower.top() > highest) highest = lower.top();
    }
    return text(highest) + text(lower.top());
}

template <class T> string rising_run() {
    std::vector<T> ends;
    for (const T &x : readings<T, 400>()) {
        const auto place = std::lower_bound(ends.begin(), ends.end(), x);
        if (place == ends.end()) ends.push_back(x); else *place = x;
    }
    return text(ends.size()) + text(ends.back());
}

// Dijkstra's, with four edges from each node.
template <class T> string shortest_paths() {
    const std::vector<T> &weights = readings<T, 60>();
    const size_t nodes = weights.size() / 4;
    std::vector<T> distances(nodes, T(-1));
    std::set<std::pair<T, size_t>> open{{T(0), 0}};
    for (distances[0] = 0; !open.empty(); open.erase(open.begin())) {
        const size_t from = open.begin()->second;
        for (size_t edge = 4 * from; edge < 4 * from + 4; edge++) {
            const size_t to = edge * 2654435761 % 1000003 % nodes;
            const T through = distances[from] + weights[edge];
            if (distances[to] >= 0 && distances[to] <= through) continue;
            open.erase({distances[to], to});
            distances[to] = through;
            open.insert({through, to});
        }
    }
    return text(*std::max_element(distances.begin(), distances.end()));
}

} // namespace

#define PROGRAM(name)                                                                                                  \
    {                                                                                                                  \
#name, { name<apnum::Int>, name<mpz_class>, name<Boost> }                                                      \
    }

std::vector<Program> integer_programs() {
    return {PROGRAM(word_sized),   PROGRAM(fibonacci_loop), PROGRAM(factorial_loop), PROGRAM(collatz),
            PROGRAM(digit_sum),    PROGRAM(pollard_rho),    PROGRAM(power_77),       PROGRAM(power_617),
            PROGRAM(lucas_lehmer), PROGRAM(spigot),         PROGRAM(determinant),    PROGRAM(pascal),
            PROGRAM(polynomial),   PROGRAM(fractions),      PROGRAM(euclid),         PROGRAM(sorting),
            PROGRAM(partitions),   PROGRAM(pell),           PROGRAM(curve),          PROGRAM(tally),
            PROGRAM(running_median), PROGRAM(rising_run),   PROGRAM(shortest_paths)};
}

} // namespace bench
