"""Pickles and copies."""

import copy
import pickle
import unittest

import stored_pickles
from apnum import Fixed, Format, Int, Parse, Random, Rounding, significant

PROTOCOLS = range(pickle.HIGHEST_PROTOCOL + 1)


# The stored pickles name these two, and this module.
class Serial(Int):
    pass


class Price(Fixed):
    pass


class Tagged:
    def __init__(self, value, tags=None):
        self.tags, self.itself = tags, self


class WithUnit:
    __slots__ = ()

    def __new__(cls, value, unit):
        self = super().__new__(cls, value)
        self.unit = unit
        return self

    def __getnewargs__(self):
        return *super().__getnewargs__(), self.unit


def subclass(mixin, base, **members):
    def new(cls, value, tags=None):
        return base.__new__(cls, value)

    name = f"{mixin.__name__}_{base.__name__}"
    members |= {"__new__": new} if mixin is Tagged else {}
    globals()[name] = type(name, (mixin, base), members)
    return globals()[name]


# int is among them to show that each expectation is its behaviour.
TAGGED = [subclass(Tagged, base) for base in (int, Int, Fixed)]
WITH_UNIT = [subclass(WithUnit, base) for base in (int, Int, Fixed)]


class Dice(Random):
    __slots__ = ("sides",)

    def __init__(self, sides, owner):
        super().__init__(5)
        self.sides, self.owner = sides, owner


def by_pickle(value, protocols=PROTOCOLS):
    return [pickle.loads(pickle.dumps(value, protocol)) for protocol in protocols]


class Stored(unittest.TestCase):
    def test_numbers(self):
        digits = stored_pickles.DIGITS.decode()
        expected = (
            f"[Int('0'), Int('{-(2**70)}'), Int('{digits}'), Fixed('-0.0500'), Fixed('0.{digits}'), "
            "Serial('7'), Price('1.50'), <Rounding.UP: 1>]"
        )
        stored = stored_pickles.NUMBERS + stored_pickles.NUMBERS_FROM_CTYPES
        self.assertEqual([repr(pickle.loads(data)) for data in stored], [expected] * 8)

    def test_options(self):
        flags = [Parse.GROUPED | Parse.ACCOUNTING, Format.PLUS]
        for data in stored_pickles.OPTIONS:
            *found, scale, random = pickle.loads(data)
            self.assertEqual([found, repr(scale)], [flags, "significant(25)"])
            self.assertEqual(random.digits(30), Random(5).digits(30))
        self.assertEqual(pickle.loads(stored_pickles.OPTIONS_BY_NAME), [Rounding.UP, *flags])


class Copies(unittest.TestCase):
    def test_they_keep_the_scale_and_the_class(self):
        values = [Int(7) ** 9000, Fixed("-0.0500"), Price("1.50"), Format.PLUS, significant(3)]
        for found in [*by_pickle(values), copy.deepcopy(values), [*map(copy.copy, values)]]:
            self.assertEqual(repr(found), repr(values))

    def test_a_plain_value_is_its_own_copy(self):
        for x in Int(5), Fixed(5):
            self.assertIs(copy.copy(x), x)
            self.assertIs(copy.deepcopy(x), x)

    def test_a_subclass_keeps_its_attributes_and_shares_none(self):
        for kind in TAGGED:
            x = kind(10**30, ["net"])
            for found in [*by_pickle(x), copy.deepcopy(x)]:
                self.assertEqual([type(found), found, found.tags], [kind, 10**30, ["net"]])
                self.assertIsNot(found.tags, x.tags)
                self.assertIs(found.itself, found)
            self.assertIsNot(copy.copy(x), x)
            self.assertIs(copy.copy(x).tags, x.tags)

    def test_a_subclass_may_take_other_arguments(self):
        for kind in WITH_UNIT:
            x = kind(3, "kg")
            for found in [*by_pickle(x), copy.copy(x), copy.deepcopy(x)]:
                self.assertEqual([type(found), found, found.unit], [kind, 3, "kg"])

    def test_the_hooks_of_a_later_base_are_called(self):
        class Hooks:
            def __init_subclass__(cls, unit):
                cls.unit = unit

            def __deepcopy__(self, memo):
                return "copied"

        for base in int, Int, Fixed:

            class Mass(base, Hooks, unit="kg"):
                pass

            self.assertEqual([Mass.unit, copy.deepcopy(Mass(1))], ["kg", "copied"])

    def test_a_random_stream_goes_on_where_it_was(self):
        dice = Dice(6, ["Jo"])
        dice.digits(9)
        copies = [*by_pickle(dice), copy.copy(dice), copy.deepcopy(dice)]
        expected = [Dice, 6, ["Jo"], dice.digits(30)]
        for found in copies:
            self.assertEqual([type(found), found.sides, found.owner, found.digits(30)], expected)
