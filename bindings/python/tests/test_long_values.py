"""Long values beside Decimal and Fraction, whose own ways with them take quadratic time."""

import math
import operator
import unittest
from decimal import Context, Decimal, localcontext
from fractions import Fraction
from unittest import mock

from apnum import Fixed, Int


class Unread:
    """Notes whether Decimal has asked for a binary integer, which it is slow to read."""

    was_read = False

    @property
    def numerator(self):
        self.was_read = True
        return super().numerator


class LongValues(unittest.TestCase):
    def test_decimal_leaves_a_comparison_to_fixed(self):
        x = type("Watched", (Unread, Fixed), {})("1e-9999")
        self.assertEqual([Decimal("0.01") < x, operator.eq(Decimal("1e-9999"), x)], [False, True])
        self.assertFalse(x.was_read)

    def test_an_int_reaches_decimal_as_text(self):
        class Unconverted(Int):
            __int__ = __index__ = None

        with localcontext(Context(prec=5)):
            self.assertEqual(Unconverted(10**9999) * Decimal("1.5"), Decimal("1.5e9999"))

    def test_fraction_is_given_nothing_to_reduce(self):
        other = Fraction(3**500, 14**200)
        for x, exact in (Fixed("7e-999"), Fraction(7, 10**999)), (Int(6**900), Fraction(6**900)):
            for function in operator.add, operator.sub, operator.mul, operator.truediv, divmod:
                expected = [function(exact, other), function(other, exact)]
                with mock.patch.object(math, "gcd", side_effect=AssertionError):
                    found = [function(x, other), function(other, x)]
                self.assertEqual(found, expected)
