// `--exports`: makes the operands, sees that no function lacks a row, and prints the ratios.
#include "survey.hpp"

#include <cmath>
#include <fstream>
#include <regex>
#include <set>

namespace bench {
namespace {

// Settings and queries, and the halves of a job whose other half has the row.
const std::set<std::string> NOT_COMPUTING{
    "ap_version", "ap_status_message", "ap_cpu_path", "ap_set_threads", "ap_threads", "ap_set_max_digits", "ap_max_digits",
    "ap_set_allocator", "ap_set_progress", "ap_release_caches", "ap_string_free", "ap_int_free", "ap_fixed_free",
    "ap_has_allocator", "ap_get_progress", "ap_int_view", "ap_fixed_view", "ap_int_footprint", "ap_fixed_footprint",
    "ap_int_recycled", "ap_fixed_recycled", "ap_int_shrink", "ap_int_settle", "ap_fixed_shrink", "ap_gmp_attach",
    "ap_scale_exact", "ap_scale_digits",
};

void require_a_row_for_each_export(const std::vector<Row> &rows) {
    std::set<std::string> known = NOT_COMPUTING;
    for (const Row &row : rows) known.insert(row.name.substr(0, row.name.find('/')));
    std::ifstream header("include/apnum.h");
    const std::regex declaration(R"(^\w[^(]*\b(ap_\w+)\()");
    std::smatch match;
    for (std::string line; std::getline(header, line);)
        if (std::regex_search(line, match, declaration)) require(known.erase(match[1]), (match.str(1) + " has no row").c_str());
    require(known.empty(), "a row names no function of include/apnum.h");
}

std::string text_of(const mpz_t x, int base) {
    std::string text(mpz_sizeinbase(x, base) + 2, '\0');
    return mpz_get_str(&text[0], base, x);
}

// Gives apnum the value that the peer has.
void mirror(Integer &x) {
    const std::string text = text_of(x.peer, 16);
    ok(ap_int_parse(x.ours, text.data(), text.size(), 16, 0, nullptr));
}

} // namespace

Operands::Operands(size_t n_, unsigned seed) : n(n_), x_real(n), y_real(n) {
    std::mt19937_64 random(n * 64 + seed);
    const auto about = [&](size_t size) { return size - size / 5 + random() % (2 * (size / 5) + 1); };
    const auto draw = [&](Integer &x, size_t digits, bool is_signed) {
        std::string text = random_digits(digits, static_cast<unsigned>(random()));
        text[0] = static_cast<char>('2' + random() % 7);
        mpz_set_str(x.peer, ((is_signed && random() % 2 ? "-" : "") + text).c_str(), 10);
    };
    const size_t b_digits = about(n), half_places = n / 2;
    draw(a, about(n), true), draw(b, b_digits, true), draw(wide, 2 * about(n), true), draw(near, b_digits + 3, true);
    draw(tenth, n / 10 + 1, true), draw(small, 2 + random() % 16, true), draw(plus, about(n), false), draw(odd, about(n), false);
    draw(x_digits, n, false), draw(y_digits, n, false), draw(half_digits, half_places, false);
    count = about(n), word = mpz_get_si(small.peer), real = static_cast<double>(word) / 1000;
    for (mpz_setbit(odd.peer, 0); mpz_gcd(even.peer, a.peer, odd.peer), mpz_cmp_ui(even.peer, 1) != 0;) mpz_add_ui(odd.peer, odd.peer, 2);
    mpz_mul_2exp(even.peer, odd.peer, 1 + random() % 70);
    if (n <= 400) mpz_nextprime(prime.peer, plus.peer);
    mpz_ui_pow_ui(unit.peer, 10, n), mpz_ui_pow_ui(gap.peer, 10, n - half_places);
    mpz_mul(padded_digits.peer, half_digits.peer, gap.peer);
    for (Integer *x : {&a, &b, &wide, &near, &tenth, &small, &plus, &odd, &even, &prime, &x_digits, &y_digits, &half_digits, &padded_digits, &gap}) mirror(*x);

    const auto set = [](Decimal &x, const Integer &digits, size_t scale) { ok(ap_fixed_set_int(x.ours, digits.ours, static_cast<int64_t>(scale))); };
    set(x, x_digits, n), set(y, y_digits, n), set(half, half_digits, half_places), set(whole, small, 0), set(padded, padded_digits, n);
    decimal = text_of(plus.peer, 10), hex = text_of(plus.peer, 16), base36 = text_of(plus.peer, 36);
    x_text = "0." + text_of(x_digits.peer, 10);
    bytes.resize(8 * mpz_size(plus.peer));
    mpz_export(&bytes[0], nullptr, -1, 8, 0, 0, plus.peer);
    mpfr_set_str(x_real.peer, x_text.c_str(), 10, MPFR_RNDN);
    mpfr_set_str(y_real.peer, ("0." + text_of(y_digits.peer, 10)).c_str(), 10, MPFR_RNDN);
}

Results::Results(size_t n) : real(n) { ours.text = peer.text = std::string(2 * n + 40, '\0'); }

void Results::require_agreement() {
    int64_t our_scale = 0;
    ok(ap_fixed_coefficient(digits.ours, z.ours));
    ok(ap_fixed_scale(z.ours, &our_scale));
    for (const Integer *x : {&r, &q, &s, &digits}) x->require_agreement();
    require(our_scale == scale && ours.i64 == peer.i64 && ours.u64 == peer.u64 && ours.i32 == peer.i32 && ours.f64 == peer.f64 &&
                ours.text == peer.text,
            "apnum and its peer disagree");
}

void survey(const std::vector<std::string> &words, std::vector<size_t> sizes) {
    std::vector<Row> rows = integer_rows();
    for (const Row &row : decimal_rows()) rows.push_back(row);
    require_a_row_for_each_export(rows);
    if (sizes.empty()) sizes = {9, 30, 70, 120, 300, 1000, 10000, 100000};

    std::vector<std::deque<Operands>> operands(sizes.size());
    std::printf("%-28s", "# digits");
    for (size_t i = 0; i < sizes.size(); ++i) {
        require(sizes[i] >= 2, "a size is below 2 digits");
        for (unsigned seed = 0; seed < (sizes[i] < 500 ? 32 : sizes[i] < 20000 ? 8 : 2); ++seed) operands[i].emplace_back(sizes[i], seed);
        std::printf("\t%6zu", sizes[i]);
    }
    double sum_of_logs = 0;
    int cells = 0, behind = 0;
    for (const Row &row : rows) {
        const auto is_in_name = [&](const std::string &word) { return row.name.find(word) != std::string::npos; };
        if (!words.empty() && std::none_of(words.begin(), words.end(), is_in_name)) continue;
        std::printf("\n%-28s", row.name.c_str());
        for (size_t i = 0; i < sizes.size(); ++i) {
            std::fflush(stdout);
            std::printf("\t");
            if (sizes[i] > row.most_digits) continue;
            const Times times = row.measure(operands[i]);
            const double ratio = times.peer / times.ours;
            std::printf("%6.2f", ratio);
            sum_of_logs += std::log(ratio), ++cells, behind += ratio < 0.95;
        }
    }
    require(cells > 0, "no row was chosen");
    std::printf("\n# %d cells, geometric mean %.2f, %d below 0.95\n", cells, std::exp(sum_of_logs / cells), behind);
}

} // namespace bench
