"""Fast arbitrary-precision integers and decimals, in fixed and in floating point."""

import numbers as _numbers

from ._native import (
    Fixed,
    Float,
    Int,
    __version__,
    cpu_path,
    max_digits,
    release_caches,
    set_max_digits,
    set_threads,
    significant,
    threads,
)
from ._options import EXACT, Format, Parse, Rounding
from ._random import Random

__all__ = [
    "EXACT",
    "Fixed",
    "Float",
    "Format",
    "Int",
    "Parse",
    "Random",
    "Rounding",
    "__version__",
    "cpu_path",
    "max_digits",
    "release_caches",
    "set_max_digits",
    "set_threads",
    "significant",
    "threads",
]

_numbers.Integral.register(Int)
# Decimal and Fraction would not leave a Rational to its own operators. The first would compare it
# in quadratic time, and the second take it for a float as an exponent.
_numbers.Real.register(Fixed)
_numbers.Real.register(Float)

# Pickles name a class by its module, and only this one is permanent.
for _public in Format, Parse, Random, Rounding:
    _public.__module__ = __name__
