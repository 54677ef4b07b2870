"""What users of int and decimal do every day, beside those two."""

import unittest
from decimal import Decimal
from fractions import Fraction

from apnum import Fixed, Float, Int
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import decimals, edges, outcome, short_integers, specifications


class Whole:
    def __int__(self):
        return 7


class Habits(unittest.TestCase):
    def test_int_takes_what_int_does(self):
        values = [-2.9, 1e300, Decimal("-7.9"), Fraction(22, 7), True, Whole(), Fixed("-1.9")]
        values += [Float("2.5e30"), " ٣٤ ", b"12", memoryview(b"12"), "1_0", float("inf")]
        for value in [*values, float("nan"), None, 1j, "1.0", "", [1]]:
            self.assertEqual(outcome(Int, value), outcome(int, value), value)
        self.assertEqual([Int("٣٤", 16), Int("0x_f", 0)], [0x34, 15])

    @settings(max_examples=1000)
    @given(short_integers | edges, short_integers | edges)
    def test_true_division_is_that_of_int(self, a, b):
        for x, y in (Int(a), b), (a, Int(b)), (Int(a * b + 1), Int(b) << 53):
            expected = outcome(int.__truediv__, int(x), int(y))
            self.assertEqual(repr(outcome(lambda x, y: x / y, x, y)), repr(expected))

    @settings(max_examples=1500)
    @given(decimals, specifications("fe%"))
    def test_short_formats_are_those_of_decimal(self, a, specification):
        expected = outcome(format, a, specification)
        # Decimal groups the zeros that pad only after a lone 0.
        is_alike = specification[-1:] in list("fe%") and not (
            "0=" in specification and "," in specification
        )
        if is_alike and isinstance(expected, str):
            self.assertEqual(format(Fixed(a), specification), expected)

    def test_many_decimals_in_turn_keep_their_own_values(self):
        total = Fixed()
        for cents in range(3000):
            total += Decimal(cents).scaleb(-2)
        self.assertEqual(str(total), "44985.00")

    def test_allocate(self):
        for amount, weights, scale, shares in [
            ("100.00", [1, 1, 1], None, "33.34 33.33 33.33"),
            ("-0.05", [3, 7], None, "-0.02 -0.03"),
            ("10", [0, Decimal("0.2"), Fraction(1, 3)], 2, "0.00 3.75 6.25"),
        ]:
            self.assertEqual(" ".join(map(str, Fixed(amount).allocate(weights, scale))), shares)
        for weights in [], [0], [2, -1]:
            self.assertIs(outcome(Fixed(1).allocate, weights), ValueError)
        self.assertIs(outcome(Fixed(1).allocate, {1: 5, 3: 5}), TypeError)
        self.assertIs(outcome(Fixed("0.005").allocate, [1], 2), ArithmeticError)

    @given(decimals, st.lists(st.integers(1, 10**6), min_size=1, max_size=9))
    def test_shares_add_up_and_are_within_a_last_place(self, amount, weights):
        shares = Fixed(amount).allocate(weights)
        self.assertEqual(sum(shares), amount)
        for share, weight in zip(shares, weights, strict=True):
            error = share - Fraction(amount) * weight / sum(weights)
            self.assertLess(abs(error), Fraction(1, 10**share.scale))
