"""How our types meet Python's other numbers. The extension calls what is here by name."""

import functools
import math
import numbers
import operator
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal, DecimalTuple
from fractions import Fraction
from typing import Any, SupportsIndex

from ._floats import as_real, float_to_decimal, round_float, with_far_exponent
from ._format import format_fixed, format_float, format_int, to_decimal
from ._fractions import OPERATORS, Ratio
from ._libraries import apply_ufunc, float_to_sympy, to_mpmath, to_numpy, to_sympy
from ._native import Fixed, Float, Int
from ._options import EXACT, Rounding, Significant

__all__ = [
    "Decimal",
    "apply_ufunc",
    "as_real",
    "float_to_decimal",
    "float_to_sympy",
    "format_fixed",
    "format_float",
    "format_int",
    "round_float",
    "to_decimal",
    "to_mpmath",
    "to_numpy",
    "to_sympy",
    "with_far_exponent",
]


def _operator(name: str) -> Callable[[Any, Any], Any]:
    return divmod if name == "divmod" else getattr(operator, name)


def operate(name: str, a: Any, b: Any) -> Any:
    """An operator on an Int or a Fixed and some other type, in either order."""
    if isinstance(a, Fixed) or isinstance(b, Fixed):
        return _operate_on_fixed(name, a, b)
    return _operate_on_int(name, a, b)


def _operate_on_int(name: str, a: Any, b: Any) -> Any:
    other = b if isinstance(a, Int) else a
    # Before Python 3.13, Decimal is a Number only in the first interpreter that imports it.
    if not isinstance(other, (numbers.Number, Decimal)):
        return NotImplemented
    if _is_machine_integer(other):
        return _operator(name)(Int(a), Int(b))
    if type(other) is Fraction and name in OPERATORS and name != "pow":
        return OPERATORS[name](Ratio.of(a), Ratio.of(b))
    # Decimal takes quadratic time to read an int.
    convert = _as_decimal if type(other) is Decimal else int
    return _operator(name)(*(convert(x) if isinstance(x, Int) else x for x in (a, b)))


def _operate_on_fixed(name: str, a: Any, b: Any) -> Any:
    other = b if isinstance(a, Fixed) else a
    if isinstance(other, Decimal) and not other.is_finite():
        return _operator(name)(_as_decimal(a), _as_decimal(b))
    if not isinstance(other, Decimal | numbers.Rational):
        return NotImplemented
    if isinstance(other, Decimal | numbers.Integral) or (name == "pow" and b.denominator != 1):
        return _operator(name)(Fixed(a), Fixed(b))
    return OPERATORS[name](Ratio.of(a), Ratio.of(b))


def _is_machine_integer(x: object) -> bool:
    """One of numpy's or of their kind, whose own operators would wrap around."""
    return isinstance(x, numbers.Integral) and hasattr(x, "dtype")


def _as_decimal(x: Int | Fixed | Decimal) -> Decimal:
    if isinstance(x, Int):
        return Decimal(x.to_str())
    return to_decimal(x) if isinstance(x, Fixed) else x


def compare(name: str, x: Int | Fixed | Float, other: Any) -> Any:
    """Exactly, whatever the other's type."""
    relation = _operator(name)
    if isinstance(x, Float):
        is_decimal = isinstance(other, Decimal)
        return relation(x.to_decimal(), other) if is_decimal else compare(name, Fixed(x), other)
    if isinstance(other, Decimal):
        return relation(_as_decimal(x), other)
    if isinstance(x, Int) and not isinstance(other, Fraction):
        return relation(int(x), other) if isinstance(other, numbers.Number) else NotImplemented
    if isinstance(other, numbers.Rational):
        return relation(x * int(other.denominator), int(other.numerator))
    if isinstance(other, numbers.Real) and hasattr(other, "as_integer_ratio"):
        try:
            top, bottom = other.as_integer_ratio()
        except (OverflowError, ValueError):
            # An infinity or a NaN.
            return relation(0, float(other))
        return relation(x * bottom, top)
    is_complex = isinstance(other, numbers.Complex) and not isinstance(other, numbers.Real)
    if is_complex and name in ("eq", "ne"):
        return relation(x, math.nan if other.imag else other.real)
    return NotImplemented


def as_fixed(value: Any) -> Fixed:
    if isinstance(value, Decimal):
        return Fixed(Decimal.__str__(value))
    if isinstance(value, numbers.Rational):
        top = Fixed(int(value.numerator))
        try:
            return top.div(int(value.denominator), EXACT)
        except OverflowError:
            raise
        except ArithmeticError:
            raise ArithmeticError(
                "the fraction has no last decimal digit; "
                "Fixed(numerator).div(denominator, scale) rounds it"
            ) from None
    if isinstance(value, float):
        raise TypeError("a float is not exact; pass text, or use Fixed.from_float")
    if not isinstance(value, SupportsIndex):
        raise TypeError(
            f"expected a Fixed, integer, Decimal or Fraction, not {type(value).__name__}"
        )
    return Fixed(operator.index(value))


def as_integer_ratio(x: Int | Fixed | Float) -> tuple[int, int]:
    if isinstance(x, Int):
        return int(x), 1
    ratio = Ratio.of(Fixed(x))
    return int(ratio.top), int(ratio.bottom)


def as_tuple(x: Int | Fixed) -> DecimalTuple:
    return _as_decimal(x).as_tuple()


def numerator(x: Int | Fixed) -> int:
    return as_integer_ratio(x)[0]


def denominator(x: Int | Fixed) -> int:
    return 1 if isinstance(x, Int) else as_integer_ratio(x)[1]


def real(x: Int | Fixed) -> Int | Fixed:
    return +x


def imag(_: Int | Fixed) -> int:
    return 0


def is_integer(x: Fixed | Float) -> bool:
    return Fixed(x).trim().scale == 0


def _as_int(places: SupportsIndex) -> int:
    return places if isinstance(places, Significant) else operator.index(places)


def _round_to_tens(x: Fixed, places: int) -> Fixed:
    """Any count is allowed: far enough left of the first digit, the result is 0."""
    is_far = (not x or -places > x.exponent() + 1) and not isinstance(places, Significant)
    return Fixed() if is_far else x.round(places)


def round_int(x: Int, places: SupportsIndex | None = None) -> Int | int:
    if places is None:
        return int(x)
    places = _as_int(places)
    return +x if places >= 0 else _round_to_tens(Fixed(x), places).to_int()


def round_fixed(x: Fixed, places: SupportsIndex) -> Fixed:
    places = _as_int(places)
    return x.round(places) if places >= 0 else _round_to_tens(x, places)


def allocate(x: Fixed, weights: Iterable[Any], scale: SupportsIndex | None = None) -> list[Fixed]:
    """Each share is cut toward zero. The last places that are left go to those that lost the most."""
    if isinstance(weights, Mapping | set | str):
        raise TypeError(
            "the weights must be numbers in some order, such as a list or a dict's values()"
        )
    amount = x if scale is None else x.round(scale, Rounding.UNNECESSARY)
    ratios = [Ratio.of(w if isinstance(w, numbers.Rational) else Fixed(w)) for w in weights]
    common = functools.reduce(Int.lcm, (ratio.bottom for ratio in ratios), Int(1))
    parts = [ratio.top * (common // ratio.bottom) for ratio in ratios]
    if not any(parts) or min(parts) < 0:
        raise ValueError("no weight may be negative, and one must be above 0")
    if scale is not None and operator.index(scale) < 0:
        raise ValueError("the scale of shares must be a count of places")
    units, whole = abs(amount.coefficient), sum(parts, Int())
    shares, losses = map(list, zip(*(divmod(units * part, whole) for part in parts)))
    for i in sorted(range(len(parts)), key=lambda i: -losses[i])[: units - sum(shares)]:
        shares[i] += 1
    return [Fixed.from_coefficient(share * x.sign, amount.scale) for share in shares]


def to_bytes(x: Int, /, *args: Any, **keywords: Any) -> bytes:
    return int(x).to_bytes(*args, **keywords)


def from_bytes(cls: type[Int], /, *args: Any, **keywords: Any) -> Int:
    return cls(int.from_bytes(*args, **keywords))


def init_subclass(cls: type[Any], /, **keywords: Any) -> None:
    """An object with attributes is not its own copy. None lets `copy` do as `pickle` would."""
    base: type[Any] = Int if issubclass(cls, Int) else Fixed
    later_bases: Any = super(base, cls)
    later_bases.__init_subclass__(**keywords)
    for name in "__copy__", "__deepcopy__":
        if getattr(cls, name) is getattr(base, name):
            setattr(cls, name, getattr(later_bases, name, None))


#: The extension's `__class__` hides this, with which an object may move between subclasses.
set_class = vars(object)["__class__"].__set__
