// A drop-in `num`: fixed point, with one precision for the whole program, cut toward zero.
#ifndef APNUM_COMPAT_NUM_HPP
#define APNUM_COMPAT_NUM_HPP

#include "apnum_compat.hpp"

// Without it, a caller's `abs(-1.5)` is 1.
#include <math.h>

typedef long long ll;

class num {
public:
    // `N` groups of `K` digits before the point, and `M` after it. Call it once, before all else.
    static void setPrecision(ll N, ll M, ll K) {
        Precision &precision = stored_precision();
        if (precision.group != 0) throw std::logic_error("Precision already set");
        if (N < 1 || M < 1 || K < 1 || K > 9) throw std::invalid_argument("Invalid precision");
        const std::int64_t scale = (apnum::Int(M) * K).to<std::int64_t>(), whole = (apnum::Int(N) * K).to<std::int64_t>();
        if ((std::max)(scale, whole) > static_cast<std::int64_t>(ap_max_digits())) throw apnum::TooLarge();
        precision = {K, N + M, scale, whole};
    }

    num() { precision(); }
    num(ll value) : num(apnum::Fixed(value), Result()) {}
    num(const std::string &text) : num((precision(), apnum::Fixed(text)), Result()) {}

    APNUM_DETAIL_MEMBER_OPERATOR(num, num, +, num(a.value_ + b.value_, Result()))
    APNUM_DETAIL_MEMBER_OPERATOR(num, num, -, num(a.value_ - b.value_, Result()))
    APNUM_DETAIL_MEMBER_OPERATOR(num, num, *, num(apnum::mul(a.value_, b.value_, scale(), cut), Result()))
    APNUM_DETAIL_MEMBER_OPERATOR(num, num, /, num(apnum::div(a.value_, b.value_, scale(), cut), Result()))
    num operator*(ll b) const { return {value_ * b, Result()}; }
    num operator/(ll b) const { return {apnum::div(value_, b, scale(), cut), Result()}; }
    template <int = 0> friend num operator*(const num &a, ll b) { return a.operator*(b); }
    template <int = 0> friend num operator/(const num &a, ll b) { return a.operator/(b); }
    num operator-() const { return {-value_, Result()}; }
    APNUM_DETAIL_MEMBER_COMPARISONS(num)

    num reciprocal() const { return {apnum::reciprocal(value_, scale(), cut), Result()}; }
    // True for zero and above.
    bool signum() const { return value_.sign() >= 0; }

    static num int_reciprocal(ll n) { return {apnum::reciprocal(n, scale(), cut), Result()}; }
    static num sqrt(const num &x) { return {apnum::sqrt(x.value_, scale(), cut), Result()}; }
    static num arctan(const num &x) { return {apnum::atan(x.value_, scale(), cut), Result()}; }
    static num arctanOfReciprocal(ll n) { return {apnum::atan_reciprocal(n, scale(), cut), Result()}; }

    // Divides `x` by 10^(K * groups) in place.
    static void shiftnum(num &x, ll groups) {
        if (!x.signum()) throw std::logic_error("Cannot shift a negative number");
        // Any shift past all the digits has the same effect.
        const ll most = precision().all_groups;
        x = num(apnum::shift10(x.value_, -(std::max)(-most, (std::min)(groups, most)) * precision().group), Result());
    }

    // The fraction is in whole groups, without trailing groups of zeros.
    static std::string NumToString(const num &x) {
        const ll group = precision().group, places = (apnum::trim(x.value_).scale() + group - 1) / group * group;
        return apnum::round(x.value_, places, cut).to_string();
    }
    friend std::ostream &operator<<(std::ostream &out, const num &x) { return out << NumToString(x); }

private:
    // It has no destructor, so those of other globals can still compute.
    struct Precision {
        ll group, all_groups;
        std::int64_t scale, whole_digits;
    };
    struct Result {};
    static constexpr apnum::Rounding cut = apnum::Rounding::Down;

    static Precision &stored_precision() {
        static Precision precision{};
        return precision;
    }
    static const Precision &precision() {
        if (stored_precision().group == 0) throw std::runtime_error("Precision not set");
        return stored_precision();
    }
    static std::int64_t scale() { return precision().scale; }

    num(apnum::Fixed value, Result) : value_(std::move(value)) {
        if (value_.scale() > scale()) value_ = apnum::round(value_, scale(), cut);
        if (!is_in_range(value_)) throw std::overflow_error("Number out of range");
    }

    // From -10^whole_digits / 2 up to, and not including, the opposite.
    static bool is_in_range(const apnum::Fixed &x) {
        const std::int64_t digits = precision().whole_digits;
        const auto is_within = [&](const apnum::Fixed &bound) { return x.sign() < 0 ? x >= -bound : x < bound; };
        if (is_within(5 * apnum::detail::ten_to((std::min<std::int64_t>)(digits, 18) - 1))) return true;
        // Only at the very edge is a long bound worth making.
        const auto own_digits = static_cast<std::int64_t>(x.coefficient().digits()) - x.scale();
        return own_digits < digits || (own_digits == digits && is_within(apnum::Fixed(5, 1 - digits)));
    }

    // Has at most `scale()` places.
    apnum::Fixed value_;
};

#endif
