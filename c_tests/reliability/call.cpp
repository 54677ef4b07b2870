#include "call.hpp"

namespace {

const uint64_t UNWRITTEN = 0x5a5a5a5a5a5a5a5a;

template <class T> uint64_t word_of(T value) {
    uint64_t word;
    memcpy(&word, &value, sizeof word);
    return word;
}

// Of about that many digits. Bytes are the quickest way in, and leave the caches alone.
ap_int *integer(size_t digits, uint64_t seed) {
    std::vector<uint8_t> bytes(static_cast<size_t>(static_cast<double>(digits) * 0.41524) + 1);
    for (uint8_t &byte : bytes) byte = static_cast<uint8_t>((seed = seed * 6364136223846793005 + 1) >> 56);
    // Having no small factor in common gives an inverse, and makes a primality test do its work.
    ap_int *x = ap_int_new();
    bytes.back() = 1;
    OK(ap_int_set_bytes(x, bytes.data(), bytes.size(), 0));
    int64_t rest = 0;
    const int64_t small_primes = 614889782588491410;
    OK(ap_int_div_i64(nullptr, &rest, x, small_primes));
    if (digits > 20) OK(ap_int_add_i64(x, x, 1 - rest));
    return x;
}

ap_fixed *decimal(size_t digits, uint64_t seed) {
    ap_int *coefficient = integer(digits, seed);
    ap_fixed *x = ap_fixed_new();
    OK(ap_fixed_set_int(x, coefficient, static_cast<int64_t>(digits + 1)));
    ap_int_free(coefficient);
    return x;
}

ap_fixed *above_one(ap_fixed *x) { return OK(ap_fixed_add_i64(x, x, 1)), x; }

// Destinations start negative, so that a sign which is written too early shows.
ap_int *negated(ap_int *x) { return OK(ap_int_neg(x, x)), x; }
ap_fixed *negated(ap_fixed *x) { return OK(ap_fixed_neg(x, x)), x; }

std::string bytes_of(const ap_int *x) {
    size_t size = 0;
    CHECK_STATUS(ap_int_to_bytes(x, AP_BYTES_SIGNED, nullptr, 0, &size), AP_ERR_BUFFER_TOO_SMALL);
    std::string bytes(size, '\0');
    OK(ap_int_to_bytes(x, AP_BYTES_SIGNED, reinterpret_cast<uint8_t *>(&bytes[0]), size, nullptr));
    return bytes;
}

std::string bytes_of(const ap_fixed *x) {
    uint64_t hash = 0;
    int64_t scale = 0;
    OK(ap_fixed_hash(x, &hash));
    OK(ap_fixed_scale(x, &scale));
    return std::to_string(hash) + " at " + std::to_string(scale);
}

} // namespace

Call::Call(const Function &function_, size_t digits_)
    : function(function_), digits(digits_), outputs_(function.roles.size(), UNWRITTEN) {
    for (const char role : function.roles) {
        const size_t i = words.size();
        if (role == 't') text_.assign(digits, '7');
        if (role == 'B') buffer_.assign(2 * digits + 40, '?');
        if (is_among(role, "NMS")) outputs_[i] = 0;
        words.push_back(is_among(role, "IOX")      ? word_of(negated(integer(i % 2 ? 100 : 10, i)))
                        : is_among(role, "FY")     ? word_of(negated(decimal(100, i)))
                        : role == 'i'              ? word_of(integer(2 * digits, 11))
                        : role == 'j'              ? word_of(integer(digits, 12))
                        : role == 'e'              ? word_of(integer(3, 13))
                        : role == 'f'              ? word_of(decimal(digits, 14))
                        : role == 'y'              ? word_of(decimal(digits + 3, 15))
                        : role == 'u'              ? word_of(above_one(decimal(digits, 16)))
                        : is_among(role, "NMSoqp") ? word_of(&outputs_[i])
                        : role == 't'              ? word_of(text_.c_str())
                        : role == 'B'              ? word_of(&buffer_[0])
                        : role == 'z'              ? buffer_.size()
                        : is_among(role, "lns")    ? digits
                        : role == 'k'              ? word_of(AP_SCALE_DIGITS) + digits
                        : role == 'h'              ? digits / 2
                        : role == 'b'              ? 10
                        : role == 'a'              ? 200
                        : role == 'g'              ? 0
                        : role == 'r'              ? AP_ROUND_HALF_EVEN
                        : role == 'd'              ? word_of(1.5e300)
                                                   : 7);
    }
    owned_ = words;
}

Call::~Call() {
    free_results();
    for (size_t i = 0; i < owned_.size(); ++i) {
        if (is_among(function.roles[i], "IOXije")) ap_int_free(from_word<ap_int *>(owned_[i]));
        if (is_among(function.roles[i], "FYfyu")) ap_fixed_free(from_word<ap_fixed *>(owned_[i]));
    }
}

void Call::free_results() {
    for (size_t i = 0; i < owned_.size(); ++i) {
        const char role = function.roles[i];
        if (role == 'N') ap_int_free(from_word<ap_int *>(outputs_[i]));
        if (role == 'M') ap_fixed_free(from_word<ap_fixed *>(outputs_[i]));
        if (role == 'S') ap_string_free(from_word<char *>(outputs_[i]));
        // A call must overwrite this, even when it fails.
        if (is_among(role, "NMS")) outputs_[i] = words[i] ? UNWRITTEN : 0;
    }
}

ap_status Call::run() {
    free_results();
    const ap_status status = function.invoke(words.data());
    require(status != AP_ERR_INTERNAL, "a panic");
    return status;
}

std::string Call::value(size_t i) const {
    const char role = function.roles[i];
    if (is_among(role, "IOXije")) return bytes_of(from_word<ap_int *>(owned_[i]));
    if (is_among(role, "FYfyu")) return bytes_of(from_word<ap_fixed *>(owned_[i]));
    if (is_among(role, "NMS") && (outputs_[i] == 0 || outputs_[i] == UNWRITTEN)) return outputs_[i] ? "unwritten" : "null";
    if (role == 'N') return bytes_of(from_word<ap_int *>(outputs_[i]));
    if (role == 'M') return bytes_of(from_word<ap_fixed *>(outputs_[i]));
    if (role == 'S') return from_word<char *>(outputs_[i]);
    return role == 'B' ? buffer_ : std::to_string(outputs_[i]);
}

std::vector<std::string> Call::values() const {
    std::vector<std::string> all;
    for (size_t i = 0; i < words.size(); ++i) all.push_back(value(i));
    return all;
}

void Call::require_unchanged(const std::vector<std::string> &before) const {
    for (size_t i = 0; i < words.size(); ++i)
        require(function.roles[i] == 'p' || value(i) == before[i], "an error changed argument " + std::to_string(i));
}

void Call::require(bool condition, const std::string &what) const {
    if (!condition) {
        fprintf(stderr, "%s at %zu digits: %s\n", function.name.c_str(), digits, what.c_str());
        exit(1);
    }
}

std::vector<std::string> usual_result(const Function &function, size_t digits) {
    Call call(function, digits);
    const ap_status status = call.run();
    call.require(status == AP_OK, status_name(status));
    return call.values();
}
