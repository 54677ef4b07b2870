"""Fixed against Fraction, decimal and mpmath."""

import decimal
import math
import numbers
import operator
import sys
import unittest
from decimal import Decimal
from fractions import Fraction

import mpmath
from apnum import EXACT, Fixed, Format, Int, Parse, Rounding, significant
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import decimals, outcome, short_integers, specifications

RELATIONS = [operator.lt, operator.le, operator.eq, operator.ne, operator.gt, operator.ge]
ARITHMETIC = [operator.add, operator.sub, operator.mul, operator.floordiv, operator.mod, divmod]
modes = st.sampled_from(list(Rounding)[:8])


def context(digits, mode):
    return decimal.Context(digits, "ROUND_" + mode.name.replace("ZERO_FIVE_", "05"))


class InTheTower(unittest.TestCase):
    @given(decimals, decimals | short_integers | short_integers.map(Int) | st.fractions())
    def test_operators_are_exact(self, a, b):
        x, y = Fraction(a), Fraction(b)
        for function in ARITHMETIC + RELATIONS:
            for other in [b] if isinstance(b, Fraction) else [b, Fixed(b)]:
                self.assertEqual(outcome(function, Fixed(a), other), outcome(function, x, y))
                self.assertEqual(outcome(function, other, Fixed(a)), outcome(function, y, x))
        self.assertIs(type(b * Fixed(a)), Fraction if isinstance(b, Fraction) else Fixed)
        if b:
            self.assertEqual(Fixed(a) * b / b, x)

    def test_quotients_and_powers_are_exact_or_refused(self):
        self.assertEqual([str(Fixed(1) / 8), str(Fixed("1.5") ** 2)], ["0.125", "2.25"])
        self.assertEqual([4 ** Fixed("-0.5"), Fixed(9) ** Fraction(1, 2)], [0.5, 3])
        self.assertEqual(repr(Fixed("-1.5") ** Fraction(-3)), "Fraction(-8, 27)")
        for function, right in [(operator.truediv, 3), (pow, Fixed("0.5")), (pow, Fraction(1, 3))]:
            self.assertIs(outcome(function, Fixed(2), right), ArithmeticError)

    def test_a_fraction_is_never_raised_through_a_float(self):
        """The Fraction of older Pythons makes itself a float before a Fixed is asked."""
        for exponent, exact in ("0.5", Fraction(1, 10)), ("2", Fraction(1, 10_000)):
            allowed = [exact] if sys.version_info >= (3, 13) else [exact, TypeError]
            self.assertIn(outcome(pow, Fraction(1, 100), Fixed(exponent)), allowed)

    @given(decimals, st.floats() | st.complex_numbers() | st.decimals(allow_nan=False))
    def test_comparisons(self, a, other):
        for x in [Fraction(a), Fraction(1, 8)]:
            for b in [other, float(x), complex(x)]:
                for relation in RELATIONS:
                    self.assertEqual(outcome(relation, Fixed(x), b), outcome(relation, x, b))
                    self.assertEqual(outcome(relation, b, Fixed(x)), outcome(relation, b, x))

    def test_infinities_and_far_exponents(self):
        self.assertTrue(-math.inf < Fixed("-1e400") < Fixed("1e400") < Decimal("1e999999999999"))
        tiny = Fixed.from_coefficient(1, 999_999_999)
        self.assertTrue(tiny > Decimal("1e-999999999999") and tiny < 5e-324)
        self.assertEqual(Fixed(2) - Decimal("Infinity"), -math.inf)
        self.assertEqual(hash(tiny), hash(Decimal("1e-999999999")))
        self.assertFalse(any(Fixed(1) == other for other in [math.nan, Decimal("NaN"), "1"]))

    @given(decimals, st.integers(-90, 50))
    def test_built_ins(self, a, places):
        x, exact = Fixed(a), Fraction(a)
        for function in [int, float, complex, bool, hash, round, math.floor, math.ceil, math.trunc]:
            self.assertEqual(repr(function(x)), repr(function(exact)))
        self.assertEqual([-x, +x, abs(x)], [-exact, exact, abs(exact)])
        self.assertEqual(round(x, places), round(exact, places))
        self.assertEqual(x.as_integer_ratio(), a.as_integer_ratio())
        self.assertEqual(x.is_integer(), exact.denominator == 1)
        self.assertEqual([str(x), x.to_decimal(), x.as_tuple()], [f"{a:f}", a, a.as_tuple()])
        self.assertIsInstance(x, numbers.Real)

    @settings(max_examples=1500)
    @given(st.integers(-(2**30), 2**30), specifications("fF%"))
    def test_format_follows_float_where_that_is_exact(self, eighths, specification):
        if "." in specification and "#" not in specification and specification[-1] in "fF%":
            self.assertEqual(
                format(Fixed(eighths) / 8, specification), format(eighths / 8, specification)
            )

    @given(
        decimals, st.sampled_from(["f", ".2f", ",.7f", "+.3e", "E", ".5g", ".4", "=+30.1%", "z.0f"])
    )
    def test_format_follows_decimal(self, a, specification):
        expected = format(a, specification)
        with decimal.localcontext(prec=2, rounding=decimal.ROUND_UP):
            self.assertEqual(format(Fixed(a), specification), expected)
        self.assertEqual(f"{Fixed(a):>60,}", f"{a:>60,f}")


class Methods(unittest.TestCase):
    @given(decimals, decimals.filter(bool), st.integers(1, 60), modes)
    def test_significant_digits(self, a, b, digits, mode):
        peer, to = context(digits, mode), (significant(digits), mode)
        self.assertEqual(Fixed(a).round(*to), peer.plus(a))
        nearest = context(digits, Rounding.HALF_EVEN)
        self.assertEqual(
            [round(Fixed(a), to[0]), round(Int(int(a)), to[0])],
            [nearest.plus(a), nearest.plus(int(a))],
        )
        self.assertEqual(Fixed(a).mul(b, *to), peer.multiply(a, b))
        self.assertEqual(Fixed(a).div(b, *to), peer.divide(a, b))
        self.assertEqual(Fixed(b).reciprocal(*to), peer.divide(1, b))
        self.assertEqual(Fixed(a).rem(b), context(300, mode).remainder(a, b))
        self.assertEqual(Fixed(a).to_int(mode), context(300, mode).to_integral_value(a))

    def test_functions_and_constants(self):
        x, y = Fixed("0.375"), Fixed("1.75")
        names = [
            "sqrt",
            "exp",
            "ln",
            "log10",
            "sin",
            "cos",
            "tan",
            "asin",
            "acos",
            "atan",
            "sinh",
            "cosh",
            "tanh",
        ]
        with mpmath.workdps(90):
            cases = [(getattr(x, name), [], getattr(mpmath, name)(0.375)) for name in names]
            cases += [
                (getattr(Fixed, c), [], getattr(mpmath, c)) for c in ["pi", "e", "phi", "ln2"]
            ]
            cases += [
                (x.log2, [], mpmath.log(0.375, 2)),
                (x.pow, [y], mpmath.power(0.375, 1.75)),
                (x.atan2, [y], mpmath.atan2(0.375, 1.75)),
                (x.root, [7], mpmath.root(0.375, 7)),
                (Fixed.atan_reciprocal, [5], mpmath.acot(5)),
            ]
            for method, operands, value in cases:
                found = method(*operands, scale=60, rounding=Rounding.FLOOR)
                self.assertEqual(found.coefficient, int(mpmath.floor(value * 10**60)), method)

    def test_parts_text_and_floats(self):
        x = Fixed("(1.234,50)", flags=Parse.GROUPED | Parse.DECIMAL_COMMA | Parse.ACCOUNTING)
        self.assertEqual([x.coefficient, x.scale, x.sign], [-123450, 2, -1])
        self.assertEqual(x.to_str(Format.GROUPED | Format.ACCOUNTING), "(1,234.50)")
        made = [x.trim(), x.shift10(3), Fixed.from_coefficient(5, -2), x.mul(x, EXACT)]
        self.assertEqual([*map(str, made)], ["-1234.5", "-1234500", "500", "1523990.2500"])
        self.assertEqual(Fixed.from_float(0.1), Decimal("0.1"))
        self.assertEqual(Fixed.from_float(0.1, exact=True), Fraction(0.1))
