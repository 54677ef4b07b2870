// The shapes of the operators that several classes have.
#ifndef APNUM_DETAIL_OPERATORS_HPP
#define APNUM_DETAIL_OPERATORS_HPP

#include "compiler.hpp"

#include <utility>

#if APNUM_DETAIL_STANDARD >= 202002L
#include <compare>
#define APNUM_DETAIL_THREE_WAY(prefix, Left, Right, Ordering, order)                               \
    prefix() Ordering operator<=>(Left a, Right b) { return (order) <=> 0; }
#else
#define APNUM_DETAIL_THREE_WAY(prefix, Left, Right, Ordering, order)
#endif

#define APNUM_DETAIL_FRIEND() friend APNUM_DETAIL_INLINE

// Every comparison of `a` with `b`, from an `order` that is below, at or above 0.
#define APNUM_DETAIL_COMPARISONS(prefix, Left, Right, Ordering, order)                             \
    prefix() bool operator==(Left a, Right b) { return (order) == 0; }                             \
    prefix() bool operator!=(Left a, Right b) { return (order) != 0; }                             \
    prefix() bool operator<(Left a, Right b) { return (order) < 0; }                               \
    prefix() bool operator<=(Left a, Right b) { return (order) <= 0; }                             \
    prefix() bool operator>(Left a, Right b) { return (order) > 0; }                               \
    prefix() bool operator>=(Left a, Right b) { return (order) >= 0; }                             \
    APNUM_DETAIL_THREE_WAY(prefix, Left, Right, Ordering, order)

// `a op b` and `a op= b`, from the members `apply` and `update`. A temporary operand may lend the
// result its storage.
#define APNUM_DETAIL_OPERATOR(Type, op, Operation)                                                 \
    APNUM_DETAIL_FRIEND() Type operator op(const Type &a, const Type &b) {                         \
        return apply<Operation>(nullptr, a, b);                                                    \
    }                                                                                              \
    APNUM_DETAIL_FRIEND() Type operator op(Type &&a, const Type &b) {                              \
        return apply<Operation>(&a, a, b);                                                         \
    }                                                                                              \
    APNUM_DETAIL_FRIEND() Type operator op(const Type &a, Type &&b) {                              \
        return apply<Operation>(&b, a, b);                                                         \
    }                                                                                              \
    APNUM_DETAIL_FRIEND() Type operator op(Type &&a, Type &&b) {                                   \
        return apply<Operation>(a.held() ? &a : &b, a, b);                                         \
    }                                                                                              \
    APNUM_DETAIL_INLINE Type &operator op##=(const Type &other) { return update<Operation>(*this, other); }

// Unary plus, `++` and `--`, from `+=` and `-=`.
#define APNUM_DETAIL_STEPS(Type)                                                                   \
    friend Type operator+(Type x) { return x; }                                                    \
    Type &operator++() { return *this += 1; }                                                      \
    Type &operator--() { return *this -= 1; }                                                      \
    Type operator++(int) {                                                                         \
        Type before(*this);                                                                        \
        ++*this;                                                                                   \
        return before;                                                                             \
    }                                                                                              \
    Type operator--(int) {                                                                         \
        Type before(*this);                                                                        \
        --*this;                                                                                   \
        return before;                                                                             \
    }

#endif
