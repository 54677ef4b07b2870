"""Arithmetic whose result is a Fraction. Fraction's own takes quadratic time to reduce one."""

import numbers
from collections.abc import Callable
from fractions import Fraction
from typing import Any, Self, cast

from ._native import Fixed, Int


class Ratio:
    """In lowest terms, with the sign on top."""

    def __init__(self, top: Int, bottom: Int) -> None:
        self.top, self.bottom = top, bottom

    @classmethod
    def of(cls, x: Any) -> Self:
        """From a Fixed or any rational."""
        if not isinstance(x, Fixed):
            return cls(Int(x.numerator), Int(x.denominator))
        x = x.trim()
        top, places = x.coefficient, x.scale
        if places == 0:
            return cls(top, Int(1))
        twos, fives = min(top.trailing_zeros(), places), min(top.remove_factor(5)[1], places)
        return cls((top >> twos) // Int(5) ** fives, Int(5) ** (places - fives) << (places - twos))

    def to_fraction(self) -> Fraction:
        return Fraction(cast(numbers.Rational, _Reduced(self)))


class _Reduced:
    """Fraction takes the terms of another rational as they are."""

    def __init__(self, ratio: Ratio) -> None:
        self.numerator, self.denominator = int(ratio.top), int(ratio.bottom)


numbers.Rational.register(_Reduced)


def _sum(a: Ratio, b: Ratio) -> Ratio:
    shared = a.bottom.gcd(b.bottom)
    a_alone, b_alone = a.bottom // shared, b.bottom // shared
    top = a.top * b_alone + b.top * a_alone
    # Only a factor of both denominators can divide the sum.
    common = top.gcd(shared)
    return Ratio(top // common, a_alone * (b.bottom // common))


def _difference(a: Ratio, b: Ratio) -> Ratio:
    return _sum(a, Ratio(-b.top, b.bottom))


def _product(a: Ratio, b: Ratio) -> Ratio:
    first, second = a.top.gcd(b.bottom), b.top.gcd(a.bottom)
    return Ratio((a.top // first) * (b.top // second), (a.bottom // second) * (b.bottom // first))


def _reciprocal(a: Ratio) -> Ratio:
    if not a.top:
        raise ZeroDivisionError("division by zero")
    return Ratio(a.bottom * a.top.sign, abs(a.top))


def _floor_quotient(a: Ratio, b: Ratio) -> Int:
    return (a.top * b.bottom) // (a.bottom * b.top)


def _divmod(a: Ratio, b: Ratio) -> tuple[int, Fraction]:
    quotient = _floor_quotient(a, b)
    return int(quotient), _difference(a, _product(Ratio(quotient, Int(1)), b)).to_fraction()


def _whole_power(a: Ratio, b: Ratio) -> Ratio:
    base, exponent = _reciprocal(a) if b.top < 0 else a, abs(b.top)
    return Ratio(base.top**exponent, base.bottom**exponent)


#: By their names in the operator module. The exponent of `pow` must be whole.
OPERATORS: dict[str, Callable[[Ratio, Ratio], object]] = {
    "add": lambda a, b: _sum(a, b).to_fraction(),
    "sub": lambda a, b: _difference(a, b).to_fraction(),
    "mul": lambda a, b: _product(a, b).to_fraction(),
    "truediv": lambda a, b: _product(a, _reciprocal(b)).to_fraction(),
    "floordiv": lambda a, b: int(_floor_quotient(a, b)),
    "mod": lambda a, b: _divmod(a, b)[1],
    "divmod": _divmod,
    "pow": lambda a, b: _whole_power(a, b).to_fraction(),
}
