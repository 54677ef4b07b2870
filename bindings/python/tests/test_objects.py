"""What is refused, and how values are stored, shared and freed."""

import gc
import operator
import pickle
import sys
import unittest
from decimal import Decimal
from fractions import Fraction

import apnum
from apnum import Fixed, Format, Int, Parse, Random, Rounding, significant


class Refusals(unittest.TestCase):
    def refused(self, kind, *calls):
        for index, call in enumerate(calls):
            with self.subTest(index), self.assertRaises(kind):
                call()

    def test_wrong_types(self):
        x, n = Fixed(2), Int(2)
        self.refused(
            TypeError,
            *(lambda value=value: Int(value) for value in [2j, [2], None]),
            *(lambda value=value: Fixed(value) for value in [0.5, 1j, None, [1]]),
            lambda: Int(12, 10),
            lambda: Int("12", flags=Format.PLUS),
            lambda: Int("12", flags=1),
            lambda: x.to_str(Parse.GROUPED),
            lambda: n.gcd(4.0),
            lambda: n.gcd("4"),
            lambda: n.root(2.0),
            lambda: pow(n, 2, 5.0),
            lambda: x + 0.5,
            lambda: 0.5 * x,
            lambda: x << 1,
            lambda: x.div("3", 2),
            lambda: x.sqrt(2.0),
            lambda: x.sqrt(None),
            lambda: x.round(Rounding.UP),
            lambda: round(x, Rounding.UP),
            lambda: x.shift10(Rounding.UP),
            lambda: Int("11", Rounding.CEILING),
            lambda: x.div(3, True),
            lambda: x.sqrt(),
            lambda: x.sqrt(2, "ROUND_UP"),
            lambda: x.sqrt(2, True),
            lambda: x.sqrt(2, 1),
            lambda: x.sqrt(2, mode=Rounding.UP),
            lambda: Fixed.from_float(1),
            lambda: [1][x],
        )

    def test_wrong_ranges(self):
        x, n = Fixed(2), Int(2)
        self.refused(
            ValueError,
            lambda: Int("1\x002"),
            lambda: Int("\ud800"),
            lambda: Int("1", 2**32 + 10),
            lambda: n.to_str(0),
            lambda: n.root(-2),
            lambda: n.set_bit(0, 2),
            lambda: Int.factorial(-1),
            lambda: Fixed(Decimal("NaN")),
            lambda: Fixed(-1).ln(5),
            lambda: significant(0),
            lambda: Random(-1),
            lambda: Random(1).below(0),
            lambda: apnum.set_max_digits(-1),
            lambda: f"{x:d}",
        )
        self.refused(
            OverflowError,
            lambda: x.sqrt(2**64 + 2),
            lambda: x.sqrt(10**12),
            lambda: Int.factorial(2**64),
            lambda: float(Fixed("1e400")),
            lambda: apnum.set_threads(2**32),
        )
        with self.assertRaisesRegex(ValueError, "from byte 2 on: '12x'"):
            Int("12x")

    def test_digits_that_never_end_name_the_method_that_rounds(self):
        self.addCleanup(sys.set_int_max_str_digits, sys.get_int_max_str_digits())
        sys.set_int_max_str_digits(4300)
        for method, call in [
            ("div", lambda: Fixed(Fraction(1, 3**10000))),
            ("div", lambda: Fixed(1).mul(Fraction(1, 3**10000), 2)),
            ("div", lambda: Fixed("100.00") / 3),
            ("div", lambda: Decimal(1) / Fixed(3)),
            ("pow", lambda: Fixed(3) ** -1),
        ]:
            self.assertRaisesRegex(ArithmeticError, rf"\.{method}\(", call)

    def test_values_are_immutable(self):
        x = alias = Int(5)
        x += 1
        alias.__init__(7)
        self.assertEqual([x, alias], [6, 5])
        self.refused(AttributeError, lambda: setattr(x, "sign", 0), lambda: setattr(x, "other", 0))
        self.refused(TypeError, lambda: setattr(Fixed, "pi", 3))


class Cents(Fixed):
    def __new__(cls, value):
        return super().__new__(cls, Fixed(value).round(2))


class Storage(unittest.TestCase):
    def test_a_subclass_gives_its_value_when_it_is_made(self):
        class Late(Fixed):
            def __init__(self, value):
                super().__init__(value + 1)

        self.assertEqual(
            [repr(Cents("1.239")), repr(+Cents(1))], ["Cents('1.24')", "Fixed('1.00')"]
        )
        self.assertRaises(TypeError, Late, 1)

    def test_an_object_may_move_between_subclasses(self):
        x, other = Cents(1), type("Other", (Fixed,), {})
        x.__class__ = other
        self.assertIs(type(x), other)
        self.assertRaises(TypeError, setattr, x, "__class__", type("Whole", (Int,), {}))
        self.assertRaises(TypeError, delattr, x, "__class__")

    def test_a_short_value_does_not_inherit_the_storage_of_a_long_one(self):
        for kind in Int, Fixed:
            short = [kind(5) for _ in range(1000)]
            long = [kind(10**2000) for _ in range(100)]
            del long
            after = [kind(5) for _ in range(1000)]
            self.assertLessEqual(max(map(sys.getsizeof, after)), 2 * min(map(sys.getsizeof, short)))

    def test_the_constants_keep_their_references(self):
        """Before Python 3.12, they are freed when they have none left."""
        x, constants = Int(1), [None, True, False, NotImplemented]
        before = [*map(sys.getrefcount, constants)]
        for _ in range(200):
            x < 2, x > 2, x.is_integer(), operator.eq(x, "1"), apnum.release_caches()
        after = [*map(sys.getrefcount, constants)]
        self.assertLess(max(map(operator.sub, before, after)), 100)

    def test_size_counts_the_digits(self):
        self.assertGreater(sys.getsizeof(Int(1) << 8_000_000), 1_000_000)
        self.assertGreater(sys.getsizeof(Fixed(Int(1) << 8_000_000)), 1_000_000)

    def test_no_object_leaks_after_a_result_or_an_error(self):
        def work():
            n, x = Int(10**30), Fixed(Decimal("1.5"))
            n.gcd_ext(10**25), divmod(x, 10**30), int(n), repr(x), hash(x), n + 0.5, Cents(n)
            x.div(Fraction(1, 2), 3), n.to_str(flags=Format.PLUS), pickle.dumps(n), n**300
            for call in [lambda: divmod(n, 0), lambda: x.div(10**30, "3"), lambda: Int("x")]:
                self.assertRaises((ArithmeticError, TypeError, ValueError), call)

        def blocks_after(rounds):
            for _ in range(rounds):
                work()
            gc.collect()
            return sys.getallocatedblocks() + sys.getrefcount(Int) + sys.getrefcount(Fixed)

        before = blocks_after(3000)
        self.assertLess(abs(blocks_after(3000) - before), 1000)

    def test_settings(self):
        self.addCleanup(apnum.set_max_digits, apnum.max_digits())
        self.addCleanup(apnum.set_threads, 1)
        apnum.set_threads(2)
        apnum.set_max_digits(100)
        apnum.release_caches()
        self.assertEqual([apnum.threads(), apnum.max_digits()], [2, 100])
        self.assertRaises(OverflowError, pow, Int(10), 100)
        self.assertIn(apnum.cpu_path(), ["avx512", "avx2", "neon", "portable"])
