#!/usr/bin/env python3
"""Writes src/math/engine/relations.rs, with mpmath.

    python3 tests/make_prime_relations.py > src/math/engine/relations.rs

The two lists of arcs are those of Johansson, "Computing elementary functions using multi-prime
argument reduction" (2022). All else follows from them, and from lattice reduction.
"""

import itertools
import math
from fractions import Fraction

import mpmath
from mpmath import mp, mpf

PRIMES = [(p, 0) for p in (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41)]
HYPERBOLIC = """51744295 170918749 265326335 287080366 362074049 587270881 831409151 2470954914
    3222617399 6926399999 9447152318 90211378321 127855050751"""
GAUSSIAN = [(1, 1), (2, 1), (3, 2), (4, 1), (5, 2), (6, 1), (5, 4), (7, 2), (6, 5), (8, 3)]
GAUSSIAN += [(8, 5), (9, 4), (10, 1)]
CIRCULAR = """683982 1984933 2343692 2809305 3014557 6225244 6367252 18975991 22709274 24208144
    193788912 201229582 2189376182"""
ROWS = 72


def counts(values, arcs):
    """For each value, how many of each arc it is."""
    rows = []
    for value in values:
        first, *rest = mpmath.pslq([value, *arcs], maxcoeff=10**15, maxsteps=10**6)
        assert abs(first) == 1
        rows.append([-first * count for count in rest])
    return rows


def reduce(basis):
    """Lenstra, Lenstra and Lovász's method. Each row is its coordinates, and then its powers."""
    size, k = len(basis), 1
    while k < size:
        straight = []
        for i in range(k + 1):
            rest = [float(x) for x in basis[i][: size + 1]]
            for j in reversed(range(i)):
                share = math.fsum(map(float.__mul__, rest, straight[j])) / norm(straight[j])
                if i == k:
                    basis[k] = [a - round(share) * b for a, b in zip(basis[k], basis[j])]
                    rest = [float(x) for x in basis[k][: size + 1]]
            for other in straight:
                share = math.fsum(map(float.__mul__, rest, other)) / norm(other)
                rest = [a - share * b for a, b in zip(rest, other)]
            straight.append(rest)
        if norm(straight[k]) >= (0.99 - share**2) * norm(straight[k - 1]):
            k += 1
        else:
            basis[k - 1], basis[k] = basis[k], basis[k - 1]
            k = max(k - 1, 1)


def norm(vector):
    return math.fsum(x * x for x in vector)


def relations(values, weights):
    """Row k sums to between 0.6 and 1 times 4^-(k + 1), with powers as light as can be found."""
    scaled = [int(mpmath.ldexp(value, 400)) for value in values]
    found = [[int(i == j) for j in range(len(values))] for i in range(len(values))]
    best = {}

    def total(powers):
        return Fraction(sum(map(int.__mul__, powers, scaled)), 2**400)

    for bits in range(2 * ROWS + 30):
        basis = [
            [*(Fraction(w * p) for w, p in zip(weights, row)), total(row) * 2**bits, *row]
            for row in found
        ]
        reduce(basis)
        found = [row[len(values) + 1 :] for row in basis]
        pairs = itertools.product(itertools.combinations(found, 2), (0, 1, -1))
        for (a, b), sign in pairs:
            powers = [x + sign * y for x, y in zip(a, b)]
            powers = powers if total(powers) > 0 else [-x for x in powers]
            k, excess = divmod(-math.log(total(powers), 4) - 1, 1)
            cost = sum(w * abs(p) for w, p in zip(weights, powers))
            if 4**-excess >= 0.6:
                best[k] = min(best.get(k, (math.inf,)), (cost, powers))
    return [best[k][1] for k in range(ROWS)]


def family(name, primes, inverses, arc, value):
    inverses = [int(word) for word in inverses.split()]
    values = [value(a, b) for a, b in primes]
    # The first prime only shifts, or makes quarter turns.
    weights = [0.01] + [math.log2(a * a + b * b) for a, b in primes[1:]]
    tables = {
        "counts": counts(values, [arc(1 / mpf(n)) for n in inverses]),
        "relations": relations(values, weights),
    }
    print(f"\n#[rustfmt::skip]\npub static {name}: Family = Family {{")
    print(f"    primes: {primes},\n    inverse_tangents: {inverses},")
    for field, rows in tables.items():
        print(f"    {field}: [", *(f"        {row}," for row in rows), "    ],", sep="\n")
    print("};")


mp.prec = 1500
print("//! Written by `tests/make_prime_relations.py`.\n\nuse super::primes::Family;")
family("LOGARITHMS", PRIMES, HYPERBOLIC, mpmath.atanh, lambda a, _: mpmath.log(a))
family("ANGLES", GAUSSIAN, CIRCULAR, mpmath.atan, lambda a, b: 2 * mpmath.atan2(b, a))
