// The rows of the decimal functions. The peer keeps a coefficient and has its powers of ten at hand,
// or else works in binary with MPFR.
#include "survey.hpp"

#include <charconv>

namespace bench {
namespace {

void write_fraction(std::string &text, const mpz_t digits) {
    std::memcpy(&text[0], "0.", 2);
    mpz_get_str(&text[2], 10, digits);
}

// Reads text such as `-1.25`.
void read_decimal(Results &out, std::string text) {
    const size_t point = text.find('.');
    out.scale = point == std::string::npos ? 0 : static_cast<int64_t>(text.size() - point - 1);
    mpz_set_str(out.digits.peer, (out.scale ? text.erase(point, 1) : text).c_str(), 10);
}

void read_shortest(Results &out, double value) {
    char text[64];
    read_decimal(out, std::string(text, std::to_chars(text, text + sizeof text, value, std::chars_format::fixed).ptr));
}

void read_exact(Results &out, double value) {
    const mpfr_exp_t twos = (mpfr_set_d(out.real.peer, value, MPFR_RNDN), mpfr_get_z_2exp(out.digits.peer, out.real.peer));
    const long spare = std::min<long>(-twos, static_cast<long>(mpz_scan1(out.digits.peer, 0)));
    out.scale = -twos - spare;
    mpz_ui_pow_ui(out.spare.peer, 5, out.scale);
    mpz_tdiv_q_2exp(out.digits.peer, out.digits.peer, spare), mpz_mul(out.digits.peer, out.digits.peer, out.spare.peer);
}

// The peer's digits of a function, from 40 places more.
template <class Function> void settle_function(const Operands &in, Results &out, Function function) {
    Real x(in.n + 40), y(in.n + 40), value(in.n + 40);
    mpfr_set_z(x.peer, in.x_digits.peer, MPFR_RNDN), mpfr_div_z(x.peer, x.peer, in.unit.peer, MPFR_RNDN);
    mpfr_set_z(y.peer, in.y_digits.peer, MPFR_RNDN), mpfr_div_z(y.peer, y.peer, in.unit.peer, MPFR_RNDN);
    function(value.peer, x.peer, y.peer);
    mpfr_mul_z(value.peer, value.peer, in.unit.peer, MPFR_RNDN);
    mpfr_get_z(out.digits.peer, value.peer, MPFR_RNDZ);
    out.scale = static_cast<int64_t>(in.n);
}

} // namespace

#define Z out.z.ours
#define X in.x.ours
#define Y in.y.ours
#define DIGITS out.digits.peer
#define SPARE out.spare.peer
#define XD in.x_digits.peer
#define YD in.y_digits.peer
#define UNIT in.unit.peer
#define DOWN in.n, AP_ROUND_DOWN
#define SIGNIFICANT AP_SCALE_DIGITS + static_cast<int64_t>(in.n), AP_ROUND_DOWN
// A result at `n` places.
#define PLACES(name, ours, ...) ROW(name, ANY, ok(ours), __VA_ARGS__; out.scale = in.n)
// The peer's statement computes `value` from `x` and `y`.
#define FUNCTION(name, ours, statement) FUNCTION_UP_TO(12000, name, ours, statement)
#define FUNCTION_UP_TO(most, name, ours, statement) \
    SETTLED_ROW(name, most, ok(ours), [[maybe_unused]] mpfr_ptr value = out.real.peer; [[maybe_unused]] mpfr_ptr x = in.x_real.peer; \
                [[maybe_unused]] mpfr_ptr y = in.y_real.peer; statement, \
                settle_function(in, out, [&](mpfr_ptr value, [[maybe_unused]] mpfr_ptr x, [[maybe_unused]] mpfr_ptr y) { statement; }))
#define OF_X(name) FUNCTION("ap_fixed_" #name, ap_fixed_##name(Z, X, DOWN), mpfr_##name(value, x, MPFR_RNDZ))
#define SLOW_OF_X(name, peer) FUNCTION_UP_TO(400, "ap_fixed_" #name, ap_fixed_##name(Z, X, DOWN), peer(value, x, MPFR_RNDZ))
// Both libraries keep their constants, so each call starts from empty caches.
#define CONSTANT(name, statement) FUNCTION("ap_fixed_" #name, (ap_release_caches(), ap_fixed_##name(Z, DOWN)), mpfr_free_cache(); statement)
#define MADE(name, most, ours, peer, places) \
    SETTLED_ROW(name, most, ours; ap_fixed_free(out.new_fixed), mpz_t x; peer; mpz_clear(x), mpz_t x; ours; peer; ok(ap_fixed_set(Z, out.new_fixed)); \
                mpz_set(DIGITS, x); out.scale = places; ap_fixed_free(out.new_fixed); mpz_clear(x))

std::vector<Row> decimal_rows() {
    return {
        MADE("ap_fixed_new", 9, out.new_fixed = ap_fixed_new(), mpz_init(x), 0),
        MADE("ap_fixed_from_str", ANY, ok(ap_fixed_from_str(&out.new_fixed, in.x_text.c_str())), mpz_init_set_str(x, &in.x_text[2], 10), in.n),
        MADE("ap_fixed_clone", ANY, ok(ap_fixed_clone(&out.new_fixed, X)), mpz_init_set(x, XD), in.n),
        PLACES("ap_fixed_set", ap_fixed_set(Z, X), mpz_set(DIGITS, XD)),
        ROW("ap_fixed_swap", 9, ok(ap_fixed_swap(Z, X)); ok(ap_fixed_swap(X, Z)), mpz_swap(DIGITS, XD); mpz_swap(XD, DIGITS)),
        ROW("ap_fixed_set_i64", 9, ok(ap_fixed_set_i64(Z, in.word, 2)), mpz_set_si(DIGITS, in.word); out.scale = 2),
        PLACES("ap_fixed_set_int", ap_fixed_set_int(Z, in.a.ours, in.n), mpz_set(DIGITS, in.a.peer)),
        ROW("ap_fixed_set_f64", 9, ok(ap_fixed_set_f64(Z, in.real)), read_shortest(out, in.real)),
        SETTLED_ROW("ap_fixed_set_f64_exact", 9, ok(ap_fixed_set_f64_exact(Z, in.real)), mpfr_set_prec(out.real.peer, 53); read_exact(out, in.real), ),
        PLACES("ap_fixed_parse", ap_fixed_parse(Z, in.x_text.data(), in.x_text.size(), 0, nullptr), mpz_set_str(DIGITS, &in.x_text[2], 10)),
        ROW("ap_fixed_format", ANY, ok(ap_fixed_format(X, 0, &out.ours.text[0], out.ours.text.size(), nullptr)), write_fraction(out.peer.text, XD)),
        ROW("ap_fixed_to_str", ANY, char *text; ok(ap_fixed_to_str(X, &text)); std::strcpy(&out.ours.text[0], text); ap_string_free(text),
            char *text = mpz_get_str(nullptr, 10, XD); std::strcpy(static_cast<char *>(std::memcpy(&out.peer.text[0], "0.", 2)) + 2, text); std::free(text)),
        // The peer's quotient of two doubles is only close.
        SETTLED_ROW("ap_fixed_to_f64", 200, ok(ap_fixed_to_f64(X, &out.ours.f64)), out.peer.f64 = mpz_get_d(XD) / mpz_get_d(UNIT), out.peer.f64 = std::stod(in.x_text)),
        ROW("ap_fixed_to_int", ANY, ok(ap_fixed_to_int(out.r.ours, X, AP_ROUND_CEILING)), mpz_cdiv_q(out.r.peer, XD, UNIT)),
        ROW("ap_fixed_to_i64", 30, ok(ap_fixed_to_i64(X, &out.ours.i64, in.n / 2, AP_ROUND_DOWN)), mpz_tdiv_q(SPARE, XD, in.gap.peer); out.peer.i64 = mpz_get_si(SPARE)),
        ROW("ap_fixed_coefficient", ANY, ok(ap_fixed_coefficient(out.r.ours, X)), mpz_set(out.r.peer, XD)),
        ROW("ap_fixed_scale", 9, ok(ap_fixed_scale(X, &out.ours.i64)), out.peer.i64 = in.n),
        ROW("ap_fixed_sign", 9, ok(ap_fixed_sign(X, &out.ours.i32)), out.peer.i32 = mpz_sgn(XD)),
        ROW("ap_fixed_cmp", 300, ok(ap_fixed_cmp(X, Y, &out.ours.i32)), out.peer.i32 = sign_of(mpz_cmp(XD, YD))),
        ROW("ap_fixed_cmp/scales", 1000, ok(ap_fixed_cmp(X, in.half.ours, &out.ours.i32)),
            mpz_mul(SPARE, in.half_digits.peer, in.gap.peer); out.peer.i32 = sign_of(mpz_cmp(XD, SPARE))),
        ROW("ap_fixed_cmp_i64", 300, ok(ap_fixed_cmp_i64(X, in.word, &out.ours.i32)), mpz_mul_si(SPARE, UNIT, in.word); out.peer.i32 = sign_of(mpz_cmp(XD, SPARE))),
        // As for integers, and the scale makes no difference.
        SETTLED_ROW("ap_fixed_hash", ANY, ok(ap_fixed_hash(in.padded.ours, &out.ours.u64)), out.peer.u64 = mpz_tdiv_ui(in.padded_digits.peer, -59ul),
                    ok(ap_fixed_hash(in.half.ours, &out.peer.u64))),

        PLACES("ap_fixed_neg", ap_fixed_neg(Z, X), mpz_neg(DIGITS, XD)),
        PLACES("ap_fixed_abs", ap_fixed_abs(Z, X), mpz_abs(DIGITS, XD)),
        ROW("ap_fixed_trim", ANY, ok(ap_fixed_trim(Z, in.padded.ours)), mpz_set_ui(SPARE, 10); out.scale = in.n - mpz_remove(DIGITS, in.padded_digits.peer, SPARE)),
        PLACES("ap_fixed_add", ap_fixed_add(Z, X, Y), mpz_add(DIGITS, XD, YD)),
        PLACES("ap_fixed_add/scales", ap_fixed_add(Z, X, in.half.ours), mpz_mul(SPARE, in.half_digits.peer, in.gap.peer); mpz_add(DIGITS, XD, SPARE)),
        PLACES("ap_fixed_sub", ap_fixed_sub(Z, X, Y), mpz_sub(DIGITS, XD, YD)),
        PLACES("ap_fixed_add_i64", ap_fixed_add_i64(Z, X, in.word), mpz_mul_si(SPARE, UNIT, in.word); mpz_add(DIGITS, XD, SPARE)),
        ROW("ap_fixed_add_rounded", ANY, ok(ap_fixed_add_rounded(Z, X, Y, in.n / 2, AP_ROUND_DOWN)), mpz_add(SPARE, XD, YD); mpz_tdiv_q(DIGITS, SPARE, in.gap.peer); out.scale = in.n / 2),
        ROW("ap_fixed_sub_rounded", ANY, ok(ap_fixed_sub_rounded(Z, X, Y, in.n / 2, AP_ROUND_DOWN)), mpz_sub(SPARE, XD, YD); mpz_tdiv_q(DIGITS, SPARE, in.gap.peer); out.scale = in.n / 2),
        PLACES("ap_fixed_fma", ap_fixed_fma(Z, X, Y, X, DOWN), mpz_mul(SPARE, XD, YD); mpz_tdiv_q(DIGITS, SPARE, UNIT); mpz_add(DIGITS, DIGITS, XD)),
        PLACES("ap_fixed_round_to_multiple", ap_fixed_round_to_multiple(Z, X, Y, AP_ROUND_UP), mpz_cdiv_q(SPARE, XD, YD); mpz_mul(DIGITS, SPARE, YD)),
        // The peer's count may be one over.
        SETTLED_ROW("ap_fixed_exponent", ANY, ok(ap_fixed_exponent(X, &out.ours.i64)), out.peer.i64 = mpz_sizeinbase(XD, 10) - in.n - 1, out.peer.i64 = -1),
        PLACES("ap_fixed_rem", ap_fixed_rem(Z, X, Y), mpz_tdiv_r(DIGITS, XD, YD)),
        PLACES("ap_fixed_mul_i64", ap_fixed_mul_i64(Z, X, in.word), mpz_mul_si(DIGITS, XD, in.word)),
        ROW("ap_fixed_shift10", ANY, ok(ap_fixed_shift10(Z, in.half.ours, in.n)), mpz_mul(DIGITS, in.half_digits.peer, in.gap.peer)),
        ROW("ap_fixed_round", ANY, ok(ap_fixed_round(Z, X, in.n / 2, AP_ROUND_CEILING)), mpz_cdiv_q(DIGITS, XD, in.gap.peer); out.scale = in.n / 2),
        PLACES("ap_fixed_round/pad", ap_fixed_round(Z, in.half.ours, DOWN), mpz_mul(DIGITS, in.half_digits.peer, in.gap.peer)),
        PLACES("ap_fixed_mul", ap_fixed_mul(Z, X, Y, DOWN), mpz_mul(SPARE, XD, YD); mpz_tdiv_q(DIGITS, SPARE, UNIT)),
        PLACES("ap_fixed_mul/whole", ap_fixed_mul(Z, X, in.whole.ours, DOWN), mpz_mul(DIGITS, XD, in.small.peer)),
        PLACES("ap_fixed_div", ap_fixed_div(Z, X, Y, DOWN), mpz_mul(SPARE, XD, UNIT); mpz_tdiv_q(DIGITS, SPARE, YD)),
        PLACES("ap_fixed_div/whole", ap_fixed_div(Z, X, in.whole.ours, DOWN), mpz_tdiv_q(DIGITS, XD, in.small.peer)),
        PLACES("ap_fixed_div_i64", ap_fixed_div_i64(Z, X, std::abs(in.word), DOWN), mpz_tdiv_q_ui(DIGITS, XD, std::abs(in.word))),
        PLACES("ap_fixed_reciprocal", ap_fixed_reciprocal(Z, X, DOWN), mpz_mul(SPARE, UNIT, UNIT); mpz_tdiv_q(DIGITS, SPARE, XD)),
        PLACES("ap_fixed_pow_i64", ap_fixed_pow_i64(Z, X, 3, DOWN), mpz_pow_ui(SPARE, XD, 3); mpz_mul(out.other.peer, UNIT, UNIT); mpz_tdiv_q(DIGITS, SPARE, out.other.peer)),
        PLACES("ap_fixed_sqrt", ap_fixed_sqrt(Z, X, DOWN), mpz_mul(SPARE, XD, UNIT); mpz_sqrt(DIGITS, SPARE)),
        PLACES("ap_fixed_root", ap_fixed_root(Z, X, 3, DOWN), mpz_mul(out.other.peer, XD, UNIT); mpz_mul(SPARE, out.other.peer, UNIT); mpz_root(DIGITS, SPARE, 3)),
        FUNCTION("ap_fixed_root/high", ap_fixed_root(Z, X, 365, DOWN), mpfr_rootn_ui(value, x, 365, MPFR_RNDZ)),

        // To n significant digits. The peer finds a quotient's first digit by a comparison.
        ROW("ap_fixed_div/digits", ANY, ok(ap_fixed_div(Z, X, Y, SIGNIFICANT)), out.scale = in.n - (mpz_cmp(XD, YD) >= 0); mpz_mul(SPARE, XD, UNIT);
            mpz_tdiv_q(DIGITS, SPARE, YD); if (out.scale < static_cast<int64_t>(in.n)) mpz_tdiv_q_ui(DIGITS, DIGITS, 10)),
        PLACES("ap_fixed_sqrt/digits", ap_fixed_sqrt(Z, X, SIGNIFICANT), mpz_mul(SPARE, XD, UNIT); mpz_sqrt(DIGITS, SPARE)),
        FUNCTION("ap_fixed_cos/digits", ap_fixed_cos(Z, X, SIGNIFICANT), mpfr_cos(value, x, MPFR_RNDZ)),

        FUNCTION("ap_fixed_pow", ap_fixed_pow(Z, X, Y, DOWN), mpfr_pow(value, x, y, MPFR_RNDZ)),
        FUNCTION("ap_fixed_ln", ap_fixed_ln(Z, X, DOWN), mpfr_log(value, x, MPFR_RNDZ)),
        OF_X(exp), OF_X(log2), OF_X(log10), OF_X(sin), OF_X(cos), OF_X(tan), OF_X(asin), OF_X(acos), OF_X(atan), OF_X(sinh), OF_X(cosh), OF_X(tanh),
        OF_X(expm1), OF_X(log1p), OF_X(asinh), OF_X(atanh), OF_X(erf), OF_X(erfc), SLOW_OF_X(gamma, mpfr_gamma), SLOW_OF_X(lgamma, mpfr_lngamma), SLOW_OF_X(zeta, mpfr_zeta),
        FUNCTION("ap_fixed_acosh", (ok(ap_fixed_add_i64(Z, X, 1)), ap_fixed_acosh(Z, Z, DOWN)), mpfr_add_ui(value, x, 1, MPFR_RNDN); mpfr_acosh(value, value, MPFR_RNDZ)),
        FUNCTION("ap_fixed_hypot", ap_fixed_hypot(Z, X, Y, DOWN), mpfr_hypot(value, x, y, MPFR_RNDZ)),
        CONSTANT(euler_gamma, mpfr_const_euler(value, MPFR_RNDZ)), CONSTANT(catalan, mpfr_const_catalan(value, MPFR_RNDZ)),
        FUNCTION("ap_fixed_atan2", ap_fixed_atan2(Z, Y, X, DOWN), mpfr_atan2(value, y, x, MPFR_RNDZ)),
        FUNCTION("ap_fixed_atan_reciprocal", ap_fixed_atan_reciprocal(Z, in.count, DOWN),
                 mpfr_set_ui(value, in.count, MPFR_RNDN); mpfr_ui_div(value, 1, value, MPFR_RNDN); mpfr_atan(value, value, MPFR_RNDZ)),
        CONSTANT(pi, mpfr_const_pi(value, MPFR_RNDZ)), CONSTANT(ln2, mpfr_const_log2(value, MPFR_RNDZ)),
        CONSTANT(e, mpfr_set_ui(value, 1, MPFR_RNDN); mpfr_exp(value, value, MPFR_RNDZ)),
        CONSTANT(phi, mpfr_sqrt_ui(value, 5, MPFR_RNDN); mpfr_add_ui(value, value, 1, MPFR_RNDN); mpfr_div_2ui(value, value, 1, MPFR_RNDZ)),
    };
}

} // namespace bench
