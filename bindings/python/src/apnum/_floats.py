"""How a Float meets text and Python's other numbers."""

import math
import numbers
import operator
from decimal import Decimal
from typing import Any, SupportsIndex

from ._native import Fixed, Float, significant
from ._options import EXACT, Format, Parse, Rounding


def as_real(value: Any, digits: int) -> Any:
    """The Fixed that a number stands for, or NotImplemented. Only an endless fraction is rounded."""
    if isinstance(value, float):
        # Typed digits hardly ever give so few bits, unless they are exact.
        is_short = (math.frexp(value)[0] * 2**24).is_integer()
        return Fixed.from_float(value, exact=is_short)
    if isinstance(value, Decimal):
        return with_far_exponent(Float, Decimal.__str__(value), None)
    if isinstance(value, numbers.Integral):
        return Fixed(operator.index(value))
    if isinstance(value, numbers.Rational):
        top, bottom = int(value.numerator), int(value.denominator)
        # These outlast whatever a sum can cancel, and hold all of a fraction that ends.
        enough = significant(2 * digits + top.bit_length() + bottom.bit_length() + 20)
        return Fixed(top).div(bottom, enough, Rounding.ZERO_FIVE_UP).trim()
    if isinstance(value, numbers.Real) and hasattr(value, "dtype"):
        exact: Any = value
        top, bottom = exact.as_integer_ratio()
        return Fixed(top).div(bottom, EXACT)
    return NotImplemented


def with_far_exponent(_: type[Float], text: str | bytes, flags: Parse | None) -> Fixed:
    """A Fixed refuses one, for what its sums and its plain text would cost. A Float has neither."""
    text = text if isinstance(text, str) else text.decode()
    mantissa, _mark, exponent = text.lower().partition("e")
    return Fixed(mantissa, flags=flags).trim().shift10(int(exponent or 0))


def float_to_decimal(x: Float) -> Decimal:
    return Decimal(Fixed(x).to_str(Format.GENERAL | Format.TRIM))


def round_float(x: Float, places: SupportsIndex | None = None) -> Float | int:
    if places is None:
        return round(Fixed(x))
    is_whole_there = operator.index(places) >= Fixed(x).scale
    return x if is_whole_there else Float(round(Fixed(x), places), x.digits)
