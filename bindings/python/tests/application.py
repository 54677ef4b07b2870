"""What each of several interpreters runs. It meets every class that an interpreter has to itself."""

import pickle
from decimal import Decimal
from fractions import Fraction

from apnum import Fixed, Format, Int, Parse, Rounding


class Price(Fixed):
    pass


assert Fixed("0.5") == Fraction(1, 2) and Int(2) == Fraction(2)
assert type(Fixed("0.5") + Fraction(1, 3)) is Fraction
assert Fixed("0.5") + Decimal("0.25") == Decimal("0.75") and Decimal("0.25") < Fixed("0.5")
assert Int("1,234", flags=Parse.GROUPED).to_str(flags=Format.PLUS) == "+1234"
assert str(Price(2).div(3, 2, Rounding.DOWN)) == "0.66"
assert pickle.loads(pickle.dumps(Int(7) ** 50_000)) == 7**50_000

# These are freed while the interpreter ends, the second by the garbage collector.
kept, in_a_cycle = Int(10**30), Price(1)
in_a_cycle.itself = in_a_cycle
print("right", flush=True)
