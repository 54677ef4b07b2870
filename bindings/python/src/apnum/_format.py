"""Format specifications. The digits are ours, and Decimal lays them out in linear time."""

import decimal
import re
from decimal import Decimal

from ._floats import float_to_decimal
from ._native import Fixed, Float, Int
from ._options import Format

# Python may be set to refuse the decimal text of an int from 640 digits on.
_MOST_BITS_FOR_INT = 2000

_SPECIFICATION = re.compile(
    r"((?P<fill>.)?(?P<align>[<>=^]))?(?P<sign>[-+ ]?z?)(?P<alternate>#?)(?P<zero>0?)(?P<width>\d*)"
    r"(?P<grouping>[,_]?)(?P<precision>(\.\d+)?)(?P<type>.?)",
    re.DOTALL,
)


def to_decimal(x: Fixed) -> Decimal:
    return Decimal(x.to_str(Format.SCIENTIFIC))


def format_int(x: Int, specification: str) -> str:
    if not isinstance(specification, str):
        raise TypeError("a format specification must be a str")
    parts = _SPECIFICATION.fullmatch(specification)
    if x.bit_length() <= _MOST_BITS_FOR_INT or not parts or parts["type"] not in ("", "d", "n"):
        return format(int(x), specification)
    # This raises whatever int would.
    format(0, specification)
    return _lay_out(to_decimal(Fixed(x)), parts, "n" if parts["type"] == "n" else "f")


def format_fixed(x: Fixed, specification: str) -> str:
    parts = _parts_for_decimals(specification)
    return _lay_out(to_decimal(x), parts, parts["type"] or ("" if parts["precision"] else "f"))


def format_float(x: Float, specification: str) -> str:
    if specification == "":
        return str(x)
    parts = _parts_for_decimals(specification)
    return _lay_out(float_to_decimal(x), parts, parts["type"] or "g")


def _parts_for_decimals(specification: str) -> re.Match[str]:
    parts = _SPECIFICATION.fullmatch(specification)
    if not parts or parts["alternate"]:
        raise ValueError(f"invalid format specification for a decimal: {specification!r}")
    return parts


def _lay_out(x: Decimal, parts: re.Match[str], kind: str) -> str:
    fill, align = parts["fill"] or parts["zero"] or " ", parts["align"]
    align = align or ("=" if parts["zero"] else ">")
    # Zeros after the sign are grouped like digits. Any other fill is put in afterwards, so that it
    # is never taken for a separator.
    padding = f"{parts['sign']}0" if (fill, align) == ("0", "=") else f"*{align}{parts['sign']}"
    width, comma = parts["width"].lstrip("0"), "," if parts["grouping"] else ""
    specification = (
        f"{padding + width if width else parts['sign']}{comma}{parts['precision']}{kind}"
    )
    with decimal.localcontext(rounding=decimal.ROUND_HALF_EVEN, capitals=1):
        text = format(x, specification)
    if parts["grouping"] == "_":
        text = text.replace(",", "_")
    return text.replace("*", fill)
