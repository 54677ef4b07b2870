"""Float against decimal and mpmath."""

import copy
import decimal
import math
import operator
import pickle
import statistics
import unittest
from decimal import Decimal
from fractions import Fraction

import mpmath
from apnum import Fixed, Float, Format, Int, Rounding, significant
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import outcome, short_integers, specifications

counts = st.integers(1, 80) | st.sampled_from([19, 38, 39, 57, 58, 76, 77, 300])
exponents = st.integers(-90, 90) | st.integers(-4_000_000, 4_000_000)
near_powers = st.builds(
    lambda k, m, d: m * 10**k + d, counts, st.sampled_from([1, 5, -1]), st.integers(-1, 1)
)
values = st.builds(
    lambda digits, exponent: Decimal(f"{digits}e{exponent}"),
    short_integers | near_powers,
    exponents,
)


def context(digits, mode=Rounding.HALF_EVEN):
    name = "ROUND_" + mode.name.replace("ZERO_FIVE_", "05")
    return decimal.Context(digits, name, decimal.MIN_EMIN, decimal.MAX_EMAX)


class Arithmetic(unittest.TestCase):
    @settings(max_examples=600)
    @given(values, values, values, counts)
    def test_the_rounded_forms_in_every_mode(self, a, b, c, digits):
        x, to = Fixed(a), significant(digits)
        for mode in list(Rounding)[:8]:
            peer = context(digits, mode)
            pairs = [
                (x.add_rounded(b, to, mode), peer.add(a, b)),
                (x.sub_rounded(b, to, mode), peer.subtract(a, b)),
                (x.mul(b, to, mode), peer.multiply(a, b)),
                (x.div(b or 1, to, mode), peer.divide(a, b or 1)),
                (x.fma(b, c, to, mode), peer.fma(a, b, c)),
            ]
            for found, expected in pairs:
                self.assertEqual(Decimal(found.to_str(Format.GENERAL)), expected)

    @given(values, values, counts, counts)
    def test_a_result_has_the_most_digits_of_its_operands(self, a, b, first, second):
        x, y, a, b = (
            Float(a, first),
            Float(b, second),
            context(first).plus(a),
            context(second).plus(b),
        )
        with decimal.localcontext(context(max(first, second))):
            for function in [operator.add, operator.sub, operator.mul] + [operator.truediv] * bool(
                b
            ):
                self.assertEqual(
                    (function(x, y), function(x, y).digits), (function(a, b), max(first, second))
                )
        self.assertEqual(
            (x < y, x == y, x >= b, hash(x), -x, abs(x)),
            (a < b, a == b, a >= b, hash(a), a.copy_negate(), a.copy_abs()),
        )

    def test_other_numbers_on_either_side(self):
        for other in [3, Int(3), Fixed("3.0"), Decimal(3), Fraction(3), 3.0]:
            for function, left, right in [
                (operator.sub, "-1", "1"),
                (operator.truediv, "0.66667", "1.5"),
                (operator.floordiv, "0", "1"),
                (operator.mod, "2", "1"),
                (pow, "8", "9"),
            ]:
                self.assertEqual(repr(function(Float(2, 5), other)), f"Float('{left}', 5)")
                self.assertEqual(repr(function(other, Float(2, 5))), f"Float('{right}', 5)")
            self.assertTrue(Float(2) < other == Float(3) > Float(2))
        self.assertEqual(divmod(Float("-7.5"), 2), (-4, 0.5))
        self.assertEqual(
            (Float(1) * 0.1, Float(2.0**-60, 50), Float(Fraction(1, 3), 3)),
            (Decimal("0.1"), 2.0**-60, Decimal("0.333")),
        )
        self.assertEqual((Float("1e400000000") % 7, Float("-1e-400000000") % 1), (4, 1))
        for bad, error in [
            ("1", TypeError),
            (1j, TypeError),
            (math.nan, ValueError),
            (0, ZeroDivisionError),
        ]:
            self.assertIs(outcome(operator.truediv, Float(1), bad), error)
        for arguments, error in [
            ((1, 0), ValueError),
            ((1, 2.0), TypeError),
            (("1e",), ValueError),
            (("1e9999999999",), OverflowError),
            ((None,), TypeError),
        ]:
            self.assertIs(outcome(Float, *arguments), error)

    def test_a_fraction_is_not_rounded_to_the_digits_of_the_result(self):
        self.assertEqual(Float(-1, 3) ** Fraction(1001), -1)
        self.assertEqual(Float(10**30, 5) ** Fraction(1, 3), 10**10)
        self.assertEqual(Float("0.333", 3) - Fraction(1, 3), Decimal("-0.000333"))

    def test_functions(self):
        names = "sqrt cbrt exp expm1 ln log1p log10 sin cos tan asin acos atan sinh cosh tanh asinh atanh gamma erf erfc zeta"
        peers = {name: getattr(mpmath, name) for name in names.split()} | {
            "lgamma": mpmath.loggamma
        }
        with mpmath.workdps(80):
            for name, peer in peers.items():
                expected = context(40).plus(Decimal(str(peer(mpmath.mpf("0.37")))))
                self.assertEqual(getattr(Float("0.37", 40), name)(), expected, name)
                self.assertEqual(
                    Fixed("0.37").root(3, significant(40))
                    if name == "cbrt"
                    else getattr(Fixed("0.37"), name)(significant(40)),
                    expected,
                )
            for name, peer in [
                ("pi", mpmath.pi),
                ("euler_gamma", mpmath.euler),
                ("catalan", mpmath.catalan),
            ]:
                self.assertEqual(getattr(Float, name)(60), context(60).plus(Decimal(str(+peer))))
        self.assertEqual(
            (
                Float(3).hypot(4),
                Float(1).acosh(),
                Float(2, 1).fma(Float(8, 2), 1),
                Float(32).root(5),
            ),
            (5, 0, 17, 2),
        )
        self.assertEqual(str(Fixed("7.03").round_to_multiple(Decimal("0.05"))), "7.05")


class AsANumber(unittest.TestCase):
    def test_text_and_pickles_keep_every_digit_at_any_exponent(self):
        for x in [Float(1, 50) / 7, Float(2e9, 3).exp(), Float(-2e9).exp(), Float()]:
            for same in [
                eval(repr(x)),
                pickle.loads(pickle.dumps(x)),
                copy.deepcopy(x),
                Float(x),
                Float(x.to_decimal(), x.digits),
            ]:
                self.assertEqual((same, same.digits), (x, x.digits))
        self.assertEqual(pickle.loads(b"capnum\nFloat\n(V1.5e+30\nI7\ntR."), Float("1.5e30"))
        self.assertEqual(
            (str(Float(2e9, 3).exp()), Float(2e9, 3).exp().exponent()),
            ("6.4e+868588963", 868588963),
        )

    @given(st.sampled_from(["0", "-1234.5", "0.00012345", "1.5e+30"]), specifications("eEfgG%"))
    def test_format_is_that_of_a_fixed(self, text, specification):
        if specification[-1:] in list("eEfgG%") and "." in specification and text != "1.5e+30":
            self.assertEqual(
                outcome(format, Float(text), specification),
                outcome(format, Fixed(text), specification),
            )
        self.assertEqual(f"{Float('1e400000000') / 3:.2e}", "3.33e+399999999")

    def test_rounding_and_statistics(self):
        x = Float("-2.675")
        self.assertEqual(
            (round(x), round(x, 2), math.floor(x), math.ceil(x), int(x), float(x)),
            (-3, Decimal("-2.68"), -3, -2, -2, -2.675),
        )
        self.assertEqual(
            (
                round(Float("1e400000000"), -2).exponent(),
                round(Float("1e-400000000"), 2),
                x.is_integer(),
            ),
            (400000000, 0, False),
        )
        data = [Float(1), Float(2), Float(4)]
        self.assertEqual(
            (statistics.mean(data), statistics.variance(data), statistics.median(data)),
            (Float(7) / 3, Float(7) / 3, 2),
        )
        self.assertIs(type(statistics.mean(data)), Float)
