// One program for Boost's cpp_int, run on that and on boost_int: they must print the same and throw the same.
#include "../check.hpp"

#include <apnum/boost.hpp>

#include <boost/multiprecision/cpp_dec_float.hpp>
#include <boost/multiprecision/miller_rabin.hpp>
#include <boost/rational.hpp>

#include <iomanip>
#include <typeinfo>
#include <unordered_set>

namespace mp = boost::multiprecision;

namespace {

#define SHOW(...)                                                                                  \
    try {                                                                                          \
        std::ostringstream text;                                                                   \
        text << #__VA_ARGS__ << " of " << a << " and " << b << ": " << __VA_ARGS__;                \
        lines.push_back(text.str());                                                               \
    } catch (const std::exception &error) {                                                        \
        lines.push_back(std::string(#__VA_ARGS__ " throws ") + kind_of(error));                    \
    }

const char *kind_of(const std::exception &error) {
    return dynamic_cast<const std::overflow_error *>(&error)  ? "overflow"
           : dynamic_cast<const std::range_error *>(&error)   ? "range"
           : dynamic_cast<const std::runtime_error *>(&error) ? "runtime"
                                                              : "logic";
}

template <class N> void of_two(std::vector<std::string> &lines, const N &a, const N &b) {
    N q, r;
    SHOW(a + b << ' ' << a - b << ' ' << a * b << ' ' << (a & b) << ' ' << (a | b) << ' ' << (a ^ b) << ' ' << (a < b) << (a == b))
    SHOW(a / b << ' ' << a % b)
    SHOW((divide_qr(a, b, q, r), q) << ' ' << r)
    SHOW(N(gcd(a, b)) << ' ' << N(abs(lcm(a, b))))
    SHOW(N(powm(a, N(abs(b)), N(1000003))) << ' ' << N(powm(a, 5, b)) << ' ' << N(powm(a, 2u, 97)) << ' ' << N(powm(a, N(3), 97)))
    SHOW((q = a, q *= q, q -= b, q += q, q = b - q, q))
}

template <class N> void of_one(std::vector<std::string> &lines, const N &a) {
    const int b = 0;
    N r;
    SHOW(-a << ' ' << ~a << ' ' << (a << 70) << ' ' << (N(abs(a)) >> 3) << ' ' << 7 - a << ' ' << a * 3u << ' ' << a / -2 << ' ' << a % 10LL << (a > 5))
    SHOW(N(pow(a, 3)) << ' ' << (r = a, ++r, r--, r) << ' ' << a.sign() << a.is_zero() << !a << ' ' << integer_modulus(a, 97) << ' ' << N(gcd(a, 12)))
    SHOW(msb(a) << ' ' << lsb(a))
    SHOW(N(sqrt(a, r)) << ' ' << r)
    SHOW(bit_test(a, 1) << bit_test(a, 64) << ' ' << (r = a, bit_set(r, 65), bit_flip(r, 2), bit_unset(r, 0), r))
    SHOW(a.template convert_to<int>() << ' ' << static_cast<long long>(a) << ' ' << static_cast<double>(a) << ' ' << a.template convert_to<std::string>())
    SHOW(a.template convert_to<std::uint64_t>() << ' ' << a.template convert_to<unsigned>())
    SHOW(std::showpos << std::setw(9) << a << a.str())
    SHOW(std::hex << std::showbase << std::uppercase << a << ' ' << std::oct << a)
    SHOW(mp::cpp_dec_float_50(a) << ' ' << mp::cpp_int(a) << ' ' << N(mp::cpp_int(a.str())) << ' ' << (a > 1 && miller_rabin_test(a, 20)))
    std::vector<std::uint16_t> chunks;
    export_bits(a, std::back_inserter(chunks), 12);
    SHOW(chunks.size() << ' ' << chunks[0] << ' ' << import_bits(r, chunks.begin(), chunks.end(), 12))
}

template <class N> std::vector<std::string> printed() {
    std::vector<std::string> lines;
    const std::vector<N> values = {0, 1, -1, 6, -97, N(1e18), N("0xffffffffffffffff"), (N(1) << 127) - 1, -(N(3) << 200) + 5, N(pow(N(7), 400))};
    for (const N &a : values) {
        of_one(lines, a);
        for (const N &b : values) of_two(lines, a, b);
    }
    const int b = 0;
    for (const char *a : {"", "-", "017", "-0X1f", "09", "0", "1 2", "12x", "--1", "0x-1", "1e3"}) SHOW(N(a))
    const int a = 0;
    N read;
    std::istringstream("123456789012345678901234567890 x") >> read;
    SHOW(read << ' ' << boost::rational<N>(6, 4) + 1 << ' ' << std::unordered_set<N>(values.begin(), values.end()).size())
    const N from_narrow = mp::int128_t(-5), from_wide = mp::cpp_int(-read);
    SHOW(from_narrow << ' ' << from_wide << ' ' << read + mp::uint256_t(3) << ' ' << mp::cpp_rational(mp::cpp_int(read), 4))
    SHOW(N(powm(read, N(-1), N(7))))
    SHOW(std::numeric_limits<N>::is_integer << std::numeric_limits<N>::is_bounded << (std::numeric_limits<N>::max)())
    return lines;
}

} // namespace

int main() {
    const std::vector<std::string> ours = printed<apnum::boost_int>(), theirs = printed<mp::cpp_int>();
    CHECK(ours.size() == theirs.size() && ours.size() > 700);
    for (std::size_t i = 0; i < ours.size(); ++i) CHECK_TEXT(ours[i].c_str(), theirs[i].c_str());
}
