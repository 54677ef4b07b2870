// What Int and Fixed share: a value that is in the object if it is small, and otherwise in a handle.
#ifndef APNUM_HANDLE_HPP
#define APNUM_HANDLE_HPP

#include "detail/arguments.hpp"
#include "detail/handles.hpp"
#include "detail/operators.hpp"

#include <utility>

namespace apnum {
namespace detail {

// The units of a value in a handle are `not_small`, plus the top of its rank or one of these. A rank takes time to
// find, so a result gets it only when it is moved or copied, as into a container.
enum : int {
    // It was changed in place, and is likely to be again.
    unranked,
    yet_to_rank,
    // Someone may write to the handle.
    exposed,
};

// A small value, or else how that in the handle compares.
template <class Raw> struct Content;

template <> struct Content<ap_int> {
    StoredSmall units;

    const ap_int *view(ap_view &room) const { return ap_int_view(&room, high_word(units), low_word(units)); }
};

template <> struct Content<ap_fixed> {
    StoredSmall units;
    // From 0 to `most_small_scale`.
    std::int64_t scale;

    const ap_fixed *view(ap_view &room) const { return ap_fixed_view(&room, high_word(units), low_word(units), scale); }
};

struct Access;

// A small value has a handle as well only after `get()`. Whatever has a handle is updated through
// it, so a pointer from `get()` or `handle()` follows the value until that is moved or moved into.
template <class Raw> class Owner {
public:
    // For reading through the C interface. Never null.
    const Raw *get() const {
        if (Raw *raw = published(raw_)) return raw;
        Owner copy(*this);
        if (publish(raw_, copy.handle())) copy.raw_ = nullptr;
        return published(raw_);
    }

    // For writing through the C interface. Never null.
    Raw *handle() {
        if (is_small()) store(content_);
        return expose(raw_), raw_;
    }

    // Gives up the handle, which the caller must free, and becomes zero.
    Raw *release() {
        Raw *raw = handle();
        forget();
        return raw;
    }

    void swap(Owner &other) noexcept {
        find_rank(), other.find_rank();
        std::swap(content_, other.content_);
        std::swap(raw_, other.raw_);
    }

protected:
    friend struct Access;

    // A value as an argument of a C function. It needs no handle.
    class Operand {
    public:
        APNUM_DETAIL_INLINE explicit Operand(const Owner &value) : raw_(value.is_small() ? value.content_.view(room_) : value.raw_) {}
        Operand(const Operand &) = delete;
        APNUM_DETAIL_INLINE operator const Raw *() const { return raw_; }

    private:
        ap_view room_;
        const Raw *raw_;
    };

    APNUM_DETAIL_INLINE Owner() noexcept : content_(), raw_(nullptr) {}
    APNUM_DETAIL_INLINE explicit Owner(Content<Raw> content) noexcept : content_(content), raw_(nullptr) {}
    APNUM_DETAIL_INLINE Owner(const Owner &other) : content_(other.content_), raw_(nullptr) {
        if (!is_small()) write(Handles<Raw>::copy, other.raw_);
    }
    APNUM_DETAIL_INLINE Owner(Owner &&other) noexcept : content_(other.content_), raw_(other.raw_) { other.forget(), find_rank(); }
    APNUM_DETAIL_INLINE ~Owner() {
        if (raw_) Handles<Raw>::destroy(raw_);
    }

    APNUM_DETAIL_INLINE Owner &operator=(const Owner &other) {
        if (other.is_small()) {
            assign(other.content_);
        } else {
            write(Handles<Raw>::copy, other.raw_);
            if (!is_exposed() && !other.is_exposed()) content_ = other.content_;
        }
        return *this;
    }
    APNUM_DETAIL_INLINE Owner &operator=(Owner &&other) noexcept {
        const Content<Raw> content = other.content_;
        Raw *const taken = other.raw_;
        other.forget();
        if (raw_) Handles<Raw>::destroy(raw_);
        content_ = content, raw_ = taken;
        return *this;
    }

    APNUM_DETAIL_INLINE bool is_small() const noexcept { return detail::is_small(content_.units); }

    APNUM_DETAIL_INLINE void assign(Content<Raw> content) {
        if (raw_) return store(content);
        content_ = content;
    }

    // Takes the value that `function(destination, arguments...)` gives. An error changes nothing.
    template <class Function, class... Arguments> APNUM_DETAIL_INLINE void write(Function function, const Arguments &...arguments) {
        Raw *raw = raw_ ? raw_ : take();
        accept(raw, function(raw, arguments...));
    }

    // A handle of any value and with any storage, for a new value to be written to and then settled.
    APNUM_DETAIL_INLINE Raw *destination() { return own(take()), raw_; }

    // Writes a new value by a function whose last argument takes the offset of a bad digit.
    template <class Function, class... Arguments> void parse(Function function, const Arguments &...arguments) {
        std::size_t offset = 0;
        const ap_status status = function(destination(), arguments..., &offset);
        check(status, offset);
    }

    APNUM_DETAIL_INLINE void own(Raw *raw, std::int64_t rank = unranked) noexcept {
        content_.units = not_small + static_cast<Small>(static_cast<std::uint64_t>(rank) >> (64 - half_bits));
        raw_ = raw;
    }

    APNUM_DETAIL_INLINE void expose(Raw *raw) noexcept { content_.units = not_small + exposed, raw_ = raw; }
    APNUM_DETAIL_INLINE bool is_exposed() const noexcept { return content_.units == not_small + exposed; }

    // For a handle that nobody has seen, and that holds just this value.
    APNUM_DETAIL_INLINE void become_small(Content<Raw> content) noexcept {
        Handles<Raw>::destroy(raw_);
        raw_ = nullptr;
        content_ = content;
    }

    APNUM_DETAIL_INLINE const Raw *held() const { return is_small() ? nullptr : raw_; }

    // `a op b`. `spent` is an operand that is about to end, if there is one.
    template <class Operation, class Value> APNUM_DETAIL_INLINE static Value apply(Owner *spent, const Value &a, const Value &b) {
        Value result;
        if (Value::template small_result<Operation>(a, b, result.content_)) return result;
        const bool lends = spent && spent->raw_ && (Operation::works_in_place || a.is_small() || b.is_small());
        Raw *raw = lends ? spent->raw_ : take();
        const ap_status status = compute<Operation>(raw, a, b);
        if (status != AP_OK) give_up(lends ? nullptr : raw, status);
        if (lends) spent->forget();
        result.content_.units = not_small + yet_to_rank, result.raw_ = raw;
        if (Operation::shrinks) {
            result.settle();
        } else {
            Handles<Raw>::shrink(raw);
        }
        return result;
    }

    // `a op= b`.
    template <class Operation, class Value> APNUM_DETAIL_INLINE static Value &update(Value &a, const Value &b) {
        Content<Raw> content{};
        if (Value::template small_result<Operation>(a, b, content)) return a.assign(content), a;
        Raw *raw = a.raw_ ? a.raw_ : take();
        a.accept(raw, compute<Operation>(raw, a, b));
        if (Operation::shrinks) Handles<Raw>::shrink(raw);
        return a;
    }

    // Calls the library in the cheapest form that the operands allow.
    template <class Operation, class Value> APNUM_DETAIL_INLINE static ap_status compute(Raw *r, const Value &a, const Value &b) {
        if (!a.is_small() && !b.is_small()) return Operation::with_handle(r, a.raw_, b.raw_);
        if (!a.is_small() && b.is_word()) return Operation::with_word(r, a.raw_, b.word());
        if (Operation::commutes && a.is_word() && !b.is_small()) return Operation::with_word(r, b.raw_, a.word());
        return with_views<Operation>(r, a.content_, a.held(), b.content_, b.held());
    }

    // The operands come in pieces, so that a temporary one can stay in registers.
    template <class Operation>
    APNUM_DETAIL_APART static ap_status with_views(Raw *r, Content<Raw> a, const Raw *a_held, Content<Raw> b, const Raw *b_held) {
        ap_view a_room, b_room;
        return Operation::with_handle(r, a_held ? a_held : a.view(a_room), b_held ? b_held : b.view(b_room));
    }

    Content<Raw> content_;
    mutable Raw *raw_;

private:
    APNUM_DETAIL_INLINE static Raw *take() {
        Raw *raw = Handles<Raw>::recycled();
        if (!raw) fail(AP_ERR_OUT_OF_MEMORY);
        return raw;
    }

    // Ends a write to `raw`, which is this value's handle, or was taken because it has none.
    APNUM_DETAIL_INLINE void accept(Raw *raw, ap_status status) {
        if (status != AP_OK) give_up(raw_ ? nullptr : raw, status);
        if (!raw_ || !is_exposed()) own(raw, raw_ ? std::int64_t(unranked) : Handles<Raw>::settle(raw));
    }

    APNUM_DETAIL_INLINE void find_rank() noexcept {
        if (Handles<Raw>::has_rank && content_.units == not_small + yet_to_rank) own(raw_, Handles<Raw>::settle(raw_));
    }

    APNUM_DETAIL_INLINE void forget() noexcept {
        content_ = Content<Raw>();
        raw_ = nullptr;
    }

    APNUM_DETAIL_INLINE void store(Content<Raw> content) { write(copy_small, content); }

    APNUM_DETAIL_APART static ap_status copy_small(Raw *r, Content<Raw> content) {
        ap_view room;
        const ap_status status = Handles<Raw>::copy(r, content.view(room));
        return Handles<Raw>::shrink(r), status;
    }

    [[noreturn]] APNUM_DETAIL_APART static void give_up(Raw *taken, ap_status status) {
        Handles<Raw>::destroy(taken);
        fail(status);
    }
};

// What the functions around the classes may do with a value.
struct Access {
    using IntOperand = Owner<ap_int>::Operand;
    using FixedOperand = Owner<ap_fixed>::Operand;

    template <class Raw> APNUM_DETAIL_INLINE static const Content<Raw> &content(const Owner<Raw> &value) { return value.content_; }

    template <class Value, class Raw> APNUM_DETAIL_INLINE static Value of_small(Content<Raw> content) {
        Value value;
        value.content_ = content;
        return value;
    }

    template <class Value, class Function, class... Arguments>
    APNUM_DETAIL_INLINE static void write(Value &value, Function function, const Arguments &...arguments) {
        value.write(function, arguments...);
    }

    template <class Raw> static Raw *destination(Owner<Raw> &value) { return value.destination(); }
    template <class Value> static void settle(Value &value) { value.settle(); }
    template <class Raw> APNUM_DETAIL_INLINE static bool is_small(const Owner<Raw> &value) { return value.is_small(); }

    template <class Operation, class Value> APNUM_DETAIL_INLINE static Value apply(Value *spent, const Value &a, const Value &b) {
        return Value::template apply<Operation>(spent, a, b);
    }

    template <class Operation, class Value> APNUM_DETAIL_INLINE static Value &update(Value &a, const Value &b) {
        return Value::template update<Operation>(a, b);
    }
};

using IntOperand = Access::IntOperand;
using FixedOperand = Access::FixedOperand;

// The new value that a C function writes to its first argument.
template <class Value, class Function, class... Arguments> Value result(Function function, const Arguments &...arguments) {
    Value value;
    check(function(Access::destination(value), arguments...));
    Access::settle(value);
    return value;
}

} // namespace detail
} // namespace apnum

#endif
