"""Scales, rounding modes and the flags for text."""

from enum import Enum, Flag
from typing import Final

#: As a scale: every digit, or ArithmeticError if they never end.
EXACT: Final = 2**63 - 1


class Significant(int):
    """A scale that counts significant digits."""

    def __repr__(self) -> str:
        return f"significant({self + 2**63})"


class Rounding(Enum):
    """The modes of the decimal module, and one that raises ArithmeticError where they would round."""

    DOWN = 0
    UP = 1
    FLOOR = 2
    CEILING = 3
    HALF_UP = 4
    HALF_DOWN = 5
    HALF_EVEN = 6
    ZERO_FIVE_UP = 7
    UNNECESSARY = 8


class Parse(Flag):
    """What text may look like."""

    GROUPED = 1  # 1,234.5
    DECIMAL_COMMA = 2  # 1234,5
    WRAPPED = 4  # digits on several lines
    STRICT = 8  # only an ASCII sign, digits, point and exponent
    ACCOUNTING = 256  # (516.90)


class Format(Flag):
    """How text is written."""

    PLUS = 1  # +5
    TRIM = 2  # no trailing zeros after the point
    POINT = 4  # 3.0
    GROUPED = 8  # 1,234.5
    DECIMAL_COMMA = 16  # 1234,5
    SCIENTIFIC = 32  # 1.2345e+3
    UPPER = 64  # FF
    ACCOUNTING = 256  # (516.90)
    GENERAL = 512  # plain from 1e-6 to below 1e21, and otherwise scientific and trimmed
