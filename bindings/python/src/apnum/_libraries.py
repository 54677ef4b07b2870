"""The hooks of libraries that would otherwise take a number by way of a float.

Only a library itself calls its hook, so it has been imported by then.
"""

import sys
from typing import Any

from ._native import Fixed, Float, Int


def to_numpy(x: Int | Fixed, dtype: Any = None, copy: bool | None = None) -> Any:
    """The number as an object. numpy casts that through a float, even to a wider type."""
    numpy = sys.modules["numpy"]
    if copy is False:
        raise ValueError("a number cannot become an array without a copy")
    is_real = dtype is not None and numpy.dtype(dtype).kind == "f"
    if is_real and numpy.finfo(dtype).nmant >= sys.float_info.mant_dig and x != float(x):
        raise TypeError("numpy would lose digits in a float; pass str(x)")
    array = numpy.empty((), object)
    array[()] = x
    return array


def apply_ufunc(_: Int | Fixed, ufunc: Any, method: str, /, *inputs: Any, **options: Any) -> Any:
    """As on arrays of objects, but for a longdouble.

    Beside anything with `__array__`, the operators of a longdouble and numpy's loops over objects
    would call each other until the stack overflows.
    """
    numpy = sys.modules["numpy"]
    if ufunc is numpy.divmod and method == "__call__" and not options:
        # The scalars' own divmod comes here, and there is no such loop over objects.
        return numpy.floor_divide(*inputs), numpy.remainder(*inputs)
    longdoubles = numpy.longdouble, numpy.clongdouble
    has_longdouble = any(
        getattr(getattr(x, "dtype", None), "type", None) in longdoubles for x in inputs
    )
    if has_longdouble and any(isinstance(x, Fixed) for x in inputs):
        return NotImplemented
    operands = list(inputs)
    for place, x in enumerate(inputs):
        is_index = method == "at" and place == 1
        if isinstance(x, Int) and (has_longdouble or is_index):
            operands[place] = int(x)
        elif isinstance(x, Int | Fixed):
            operands[place] = to_numpy(x)
    return getattr(ufunc, method)(*operands, **options)


def to_sympy(x: Int | Fixed) -> Any:
    return sys.modules["sympy"].Rational(*x.as_integer_ratio())


def float_to_sympy(x: Float) -> Any:
    return sys.modules["sympy"].Float(str(x), x.digits)


def to_mpmath(x: Fixed | Float, bits: int, rounding: str) -> Any:
    mpmath, exact = sys.modules["mpmath"], Fixed(x).trim()
    tens = exact.exponent() if exact else 0
    if abs(tens) < 100_000:
        return mpmath.fdiv(*x.as_integer_ratio(), prec=bits, rounding=rounding)
    # So far out, the exact fraction would be huge. The power is found with far more bits than are kept.
    top, bottom = exact.shift10(-tens).as_integer_ratio()
    with mpmath.workprec(2 * bits + 200):
        scaled = mpmath.mpf(10) ** tens * top
    return mpmath.fdiv(scaled, bottom, prec=bits, rounding=rounding)
