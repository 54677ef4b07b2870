"""Beside numpy, SymPy, mpmath and polars, a result is right or is refused."""

import math
import operator
import subprocess
import sys
import unittest
import warnings
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import polars as pl
import sympy
from apnum import Fixed, Float, Int

TEXT = "1.123456789012345678"
LONG = 10**30 + 1
UFUNCS = [x for x in vars(np).values() if isinstance(x, np.ufunc) and x.signature is None]


def unless_refused(function, *arguments):
    try:
        with warnings.catch_warnings(action="ignore"):
            return function(*arguments)
    except (ArithmeticError, AttributeError, TypeError):
        return None


class Numpy(unittest.TestCase):
    def test_every_ufunc_gives_what_it_does_for_a_built_in_number_or_refuses(self):
        answered = 0
        for ufunc in UFUNCS:
            for kind, peer, values in [(Int, int, [99, 4]), (Fixed, Fraction, ["2.5", "2"])]:
                values = values[: ufunc.nin]
                ours, theirs = [*map(kind, values)], [np.array(peer(x), object) for x in values]
                expected = unless_refused(ufunc, *theirs)
                if expected is None:
                    expected = unless_refused(ufunc, *(float(x) for x in theirs))
                for operands in ours, [np.array([x]) for x in ours]:
                    found = unless_refused(ufunc, *operands)
                    if found is not None:
                        answered += 1
                        self.assertEqual([*np.ravel(found)], [*np.ravel(expected)], ufunc)
        self.assertGreater(answered, 100)

    def test_no_square_root_is_cut_to_an_integer(self):
        self.assertRaises(TypeError, np.sqrt, Int(99))
        self.assertRaises(TypeError, np.linalg.norm, [Int(1), Int(1)])
        self.assertEqual(np.std([Int(1), Int(2), Int(6)]), np.std([1, 2, 6]))

    def test_a_longdouble_is_not_filled_from_a_rounded_float(self):
        for x in Int(2**63 + 1), Fixed(TEXT):
            self.assertRaises(TypeError, np.longdouble, x)
            self.assertRaises(TypeError, np.array, [1, x], np.longdouble)
            self.assertEqual(np.array([x], float)[0], float(str(x)))
            self.assertEqual(np.array([x]).astype(str).astype(np.longdouble), np.longdouble(str(x)))
        self.assertEqual([np.longdouble(Int(2**63)), np.longdouble(Fixed("0.5"))], [2**63, 0.5])

    def test_beside_a_longdouble(self):
        wide = np.longdouble(2**63 + 1)
        self.assertTrue(Fixed(2**63) < wide and operator.eq(Fixed(2**63 + 1), wide))
        for other in wide, np.clongdouble(wide), np.array(wide), np.array([wide], object):
            for function in operator.sub, operator.eq, operator.lt:
                self.assertEqual(function(other, Int(2**63)), function(other, 2**63))
                self.assertEqual(function(Int(2**63), other), function(2**63, other))
                self.assertRaises(TypeError, function, other, Fixed(1))
            self.assertRaises(TypeError, operator.and_, other, Fixed(1))

    def test_arrays_hold_the_numbers_themselves(self):
        values = [Int(LONG), Fixed(TEXT)]
        self.assertEqual(repr(np.array(values).tolist()), repr(values))
        self.assertEqual([np.int64(2**62) * Int(4), *np.array([2**62]) * Int(4)], [2**64] * 2)
        self.assertEqual(divmod(np.int8(7), Fixed("2.5")), (2, 2))
        self.assertRaises(ValueError, np.array, Int(1), copy=False)
        counts = np.zeros(2, int)
        np.add.at(counts, Int(1), 5)
        self.assertEqual([*counts, counts[Int(1)]], [0, 5, 5])


class Symbolic(unittest.TestCase):
    def test_sympy(self):
        self.assertEqual(sympy.Mod(Int(LONG), 7), sympy.Integer(LONG % 7))
        self.assertEqual(sympy.Matrix([Int(LONG)])[0], sympy.Integer(LONG))
        self.assertEqual(sympy.Integer(1) + Fixed(TEXT), 1 + sympy.Rational(TEXT))
        self.assertEqual(Fixed(TEXT) * sympy.pi, sympy.Rational(TEXT) * sympy.pi)
        self.assertEqual(sympy.Float(Fixed(TEXT), 40), sympy.Float(TEXT, 40))
        self.assertEqual(Int(LONG) / sympy.Integer(7), sympy.Rational(LONG, 7))
        self.assertEqual(Int(2) ** sympy.Integer(-1), sympy.Rational(1, 2))

    def test_mpmath(self):
        with mpmath.workdps(50):
            self.assertEqual(mpmath.mpf(Fixed(TEXT)), mpmath.mpf(TEXT))
            self.assertEqual(mpmath.sqrt(Fixed(TEXT)), mpmath.sqrt(mpmath.mpf(TEXT)))
            self.assertEqual(mpmath.sqrt(Int(LONG)), mpmath.sqrt(LONG))


class Polars(unittest.TestCase):
    def test_every_way_into_a_column_of_decimals(self):
        for x, kind in (Fixed(TEXT), pl.Decimal(38, 18)), (Int(LONG), pl.Decimal(38, 0)):
            columns = [
                pl.Series([x], dtype=kind),
                pl.Series([[x]], dtype=pl.List(kind))[0],
                pl.DataFrame([(x,)], {"a": kind}, orient="row")["a"],
                pl.DataFrame([{"a": x}])["a"],
                pl.select(a=pl.lit(x, kind))["a"],
                pl.Series([0]).map_elements(lambda _, x=x: x, kind),
            ]
            self.assertEqual([column.item() for column in columns], [Decimal(str(x))] * 6)

    def test_a_float_is_given_only_when_asked_for(self):
        self.assertEqual(pl.Series([Fixed(TEXT)], dtype=pl.Float64).item(), float(TEXT))
        self.assertRaises(RuntimeError, pl.Series, [Fixed(math.factorial(50))])

    def test_whichever_integer_it_meets_first(self):
        """Polars chooses a conversion once for each type."""
        for values in [1, LONG], [LONG, 1]:
            source = f"""
import apnum, polars
print(*(polars.Series([apnum.Int(x)]).item() for x in {values}))
"""
            printed = subprocess.check_output([sys.executable, "-c", source], text=True)
            self.assertEqual(printed.split(), [str(x) for x in values])

    def test_no_one_else_takes_it_for_a_decimal(self):
        self.assertEqual([Fixed(TEXT).__class__, Int(LONG).__class__], [Fixed, Int])


class Floats(unittest.TestCase):
    def test_numpy_keeps_every_digit(self):
        values = np.array([Float(1, 50), Float(2, 50), Float(4, 50)])
        self.assertEqual(
            (np.mean(values), values.std()), (Float(7, 50) / 3, (Float(14, 50) / 9).sqrt())
        )
        for ufunc, name in [
            (np.sqrt, "sqrt"),
            (np.exp, "exp"),
            (np.log, "ln"),
            (np.arctan, "atan"),
        ]:
            self.assertEqual(list(ufunc(values)), [getattr(x, name)() for x in values])
            self.assertEqual(repr(ufunc(values[1])), repr(getattr(values[1], name)()))
        for factor in [np.int64(3), np.float64(3), np.float32(3)]:
            self.assertEqual(
                [repr(factor * values[1]), repr(values[1] * factor)], ["Float('6', 50)"] * 2
            )

    def test_mpmath_and_sympy_keep_every_digit(self):
        third = Float(1, 40) / 3
        with mpmath.workdps(50):
            self.assertEqual(mpmath.mpf(third), mpmath.mpf(str(third)))
            for text in "1.5e900000000", "-7e-900000000":
                self.assertEqual(mpmath.mpf(Float(text)), mpmath.mpf(text))
        self.assertEqual(str(sympy.sympify(third)), str(third))

    def test_numpy_scalars_are_taken_whole(self):
        self.assertEqual(Float(np.float32(0.1)), Fraction(13421773, 2**27))
        self.assertEqual(Float(np.longdouble(2**63 + 1)), 2**63 + 1)
