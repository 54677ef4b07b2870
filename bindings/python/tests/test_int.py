"""Int against int."""

import math
import numbers
import operator
import sys
import unittest
from decimal import Decimal
from fractions import Fraction

from apnum import Format, Int, Parse, Random, Rounding
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import decimals, integers, outcome, short_integers, specifications

RELATIONS = [operator.lt, operator.le, operator.eq, operator.ne, operator.gt, operator.ge]
ARITHMETIC = [
    getattr(operator, name) for name in ["add", "sub", "mul", "truediv", "floordiv", "mod"]
]
BINARY = [*ARITHMETIC, divmod, operator.and_, operator.or_, operator.xor, *RELATIONS]
UNARY = [
    operator.neg,
    operator.pos,
    operator.invert,
    operator.index,
    abs,
    bool,
    int,
    float,
    complex,
]
UNARY += [str, hash, hex, bin, round, math.floor, math.ceil, math.trunc, math.isqrt, Fraction]


def plain(value):
    """Shows the type too, with int for Int."""
    if isinstance(value, tuple):
        return [plain(part) for part in value]
    return repr(int(value) if isinstance(value, Int) else value)


class AsInt(unittest.TestCase):
    def check(self, function, *arguments):
        """With each int among the arguments as an Int, and with all of them."""
        expected = plain(outcome(function, *arguments))
        places = [i for i, x in enumerate(arguments) if type(x) is int]
        for chosen in [places, *([i] for i in places)]:
            ours = [Int(x) if i in chosen else x for i, x in enumerate(arguments)]
            self.assertEqual(plain(outcome(function, *ours)), expected, function)

    @given(short_integers | integers.filter(lambda x: x.bit_length() < 10_000))
    def test_unary(self, a):
        for function in UNARY:
            self.check(function, a)
        for name in ["bit_length", "bit_count", "as_integer_ratio", "conjugate"]:
            self.check(operator.methodcaller(name), a)
        self.check(operator.attrgetter("real", "imag", "numerator", "denominator"), a)

    @given(integers, integers)
    def test_binary(self, a, b):
        for function in BINARY:
            for left, right in [(Int(a), Int(b)), (a, Int(b)), (Int(a), b)]:
                self.assertEqual(outcome(function, left, right), outcome(function, a, b))
        self.assertIs(type(a - Int(b)), Int)

    @given(
        short_integers, st.floats() | st.fractions() | decimals | st.complex_numbers() | st.text()
    )
    def test_other_types(self, a, other):
        if isinstance(other, str):
            a, other = a % 5, other.replace("%", "")
        for function in BINARY:
            self.check(function, a, other)
            self.check(function, other, a)

    def test_infinities(self):
        for other in [math.inf, -math.inf, math.nan, Decimal("inf"), Decimal("-1e999999999")]:
            for relation in RELATIONS:
                self.check(relation, 10**400, other)
                self.check(relation, other, -3)

    @given(short_integers, st.integers(-3, 200), short_integers)
    def test_powers_shifts_and_rounding(self, a, n, m):
        for function in [pow, operator.lshift, operator.rshift]:
            self.check(function, a, n)
        self.check(pow, a, n, m)
        self.check(pow, a, m, n)
        self.check(round, a * 5, 2 - n)

    def test_exponents_of_other_kinds(self):
        for exponent in [0.5, -1.5, Fraction(1, 2), Fraction(-2), Decimal(2)]:
            self.check(pow, 9, exponent)
            self.check(pow, exponent, 3)
        for a in [0, 1, -1]:
            for n in [2**64, 2**64 + 1, 10**40]:
                self.check(pow, a, n)
                self.check(operator.rshift, a, n)
        self.check(operator.lshift, 0, 10**40)
        self.assertEqual(round(Int(7), -(10**40)), 0)
        self.assertRaises(OverflowError, pow, Int(2), 2**64)
        self.assertRaises(ValueError, pow, Int(2), 2, 0)

    @settings(max_examples=1500)
    @given(st.sampled_from([0, -7, 1234567, 7**800, -(10**1300)]), specifications("dnxXobef%cs"))
    def test_format(self, a, specification):
        self.check(format, a, specification)

    def test_text_has_no_limit_of_length(self):
        self.addCleanup(sys.set_int_max_str_digits, 0)
        sys.set_int_max_str_digits(640)
        self.assertEqual(f"{Int(10) ** 6000:_}", "1" + "_000" * 2000)

    @given(integers, st.integers(0, 40), st.sampled_from(["little", "big"]), st.booleans())
    def test_bytes(self, a, length, order, signed):
        self.check(lambda x: x.to_bytes(length, order, signed=signed), a)
        data = (a % 256**length).to_bytes(length)
        expected = int.from_bytes(data, order, signed=signed)
        self.assertEqual(Int.from_bytes(data, order, signed=signed), expected)

    @given(short_integers, st.integers(2, 36))
    def test_bases(self, a, base):
        text = Int(a).to_str(base)
        self.assertEqual([int(text, base), Int(text, base), Int(text.encode(), base)], [a] * 3)
        self.assertEqual([Int(hex(a), 0), Int(hex(a), 16), Int(f" {a:_}\n")], [a] * 3)

    def test_it_stands_where_an_int_can(self):
        self.assertIsInstance(Int(), numbers.Integral)
        self.assertEqual(["abc"[Int(1)], "ab" * Int(2), len(range(Int(3)))], ["b", "abab", 3])
        self.assertEqual({5: "five"}[Int(5)], "five")


class Methods(unittest.TestCase):
    @given(short_integers, short_integers)
    def test_divisors(self, a, b):
        g, s, t = Int(a).gcd_ext(b)
        self.assertEqual([Int(a).gcd(b), g, s * a + t * b], [math.gcd(a, b)] * 3)
        self.assertEqual(Int(a).lcm(b), math.lcm(a, b))
        if b:
            self.assertEqual(outcome(Int(a).mod_inverse, b), outcome(pow, a, -1, abs(b)))
            self.assertEqual(Int(a).mod(b), a % abs(b))
            down, nearest = int(Fraction(a, b)), round(Fraction(a, b))
            self.assertEqual(Int(a).div_rem(b), (down, a - down * b))
            self.assertEqual(Int(a).div_rem(b, Rounding.HALF_EVEN), (nearest, a - nearest * b))
        self.assertEqual(Int(a).jacobi(101) % 101, pow(a, 50, 101))

    @given(short_integers, st.integers(0, 300))
    def test_bits_and_roots(self, a, n):
        x = Int(a)
        self.assertEqual([x.test_bit(n), x.bits(n)], [a >> n & 1, (abs(a) >> n) % 2**64])
        self.assertEqual([x.set_bit(n), x.set_bit(n, False)], [a | 1 << n, a & ~(1 << n)])
        self.assertEqual(x.trailing_zeros(), max(0, (a & -a).bit_length() - 1))
        self.assertEqual([x.digits(), x.sign], [len(str(abs(a))), (a > 0) - (a < 0)])
        self.assertEqual(outcome(x.isqrt), outcome(math.isqrt, a))
        root = int(abs(x).root(n + 1))
        self.assertTrue(root ** (n + 1) <= abs(a) < (root + 1) ** (n + 1))

    def test_sequences_and_primes(self):
        self.assertEqual(Int.factorial(3000), math.factorial(3000))
        self.assertEqual([Int.binomial(90, 31), Int.fibonacci(12)], [math.comb(90, 31), 144])
        primes = [n for n in range(2, 200) if all(n % d for d in range(2, n))]
        self.assertEqual([n for n in range(200) if Int(n).is_probable_prime()], primes)
        self.assertEqual([Int(p).next_prime() for p in primes[:-1]], primes[1:])
        self.assertEqual([Int(p).previous_prime() for p in primes[1:]], primes[:-1])
        self.assertEqual([Int.primorial(199), Int.lucas(10)], [math.prod(primes), 123])
        self.assertEqual([Int.multifactorial(9, 2), Int.binomial(-2, 3)], [945, -4])
        self.assertEqual([Int(8).is_square(), Int(8).is_perfect_power()], [False, True])
        self.assertEqual(Int(360).remove_factor(2), (45, 3))

    def test_other_integer_types_are_taken_exactly(self):
        class Word:
            dtype = "uint64"

            def __index__(self):
                return 4

        numbers.Integral.register(Word)
        self.assertEqual([Int(2**62) * Word(), Word() ** Int(40)], [2**64, 2**80])

    def test_flags_and_floats(self):
        self.assertEqual(Int("(1,234)", flags=Parse.GROUPED | Parse.ACCOUNTING), -1234)
        self.assertEqual(Int(255).to_str(16, flags=Format.UPPER | Format.PLUS), "+FF")
        self.assertEqual([Int.from_float(-2.7), Int.from_float(1e23)], [-2, int(1e23)])

    def test_random(self):
        first, second = Random(5), Random(5)
        drawn = [first.digits(40), first.digits(40)]
        self.assertEqual(drawn, [second.digits(40), second.digits(40)])
        self.assertEqual([len(set(drawn)), drawn[0].digits()], [2, 40])
        self.assertEqual({first.below(3) for _ in range(99)}, {0, 1, 2})
