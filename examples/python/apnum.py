"""apnum from Python, through ctypes. Copy this file and add the functions that you need.

The library is looked for in APNUM_LIBRARY, and otherwise wherever the system finds libraries.
"""

from __future__ import annotations

import ctypes
import os
import sys
from collections.abc import Callable
from ctypes import byref, c_char_p, c_int32, c_int64, c_size_t, c_uint32, c_uint64, c_void_p
from decimal import Decimal
from enum import IntEnum
from functools import total_ordering
from typing import Any, Self

# A PyDLL keeps the interpreter's lock during a call, as `int` does, and raises an exception that
# is pending after it. That lets Python's own signal check be the progress callback: Ctrl-C makes it
# raise KeyboardInterrupt and return -1, which cancels the call.
_NAME = {"darwin": "libapnum.0.dylib", "win32": "apnum.dll"}.get(sys.platform, "libapnum.so.0")
_lib = ctypes.PyDLL(os.environ.get("APNUM_LIBRARY", _NAME))
_lib.ap_set_progress(ctypes.pythonapi.PyErr_CheckSignals, None)
_lib.ap_int_new.restype = _lib.ap_fixed_new.restype = c_void_p
_lib.ap_status_message.restype = c_char_p

_SIGNED = c_uint32(2)
# By status. The rest are ValueError.
_EXCEPTIONS: dict[int, type[Exception]] = {
    1: ZeroDivisionError,
    4: ArithmeticError,
    5: OverflowError,
    6: OverflowError,
    7: MemoryError,
    8: TypeError,
}

#: As a scale: every digit, or ArithmeticError if they never end.
EXACT = 2**63 - 1

Rounding = IntEnum(
    "Rounding",
    "DOWN UP FLOOR CEILING HALF_UP HALF_DOWN HALF_EVEN ZERO_FIVE_UP UNNECESSARY",
    start=0,
)


def _check(status: int) -> None:
    if status != 0:
        message = _lib.ap_status_message(status).decode()
        raise _EXCEPTIONS.get(status, ValueError)(message)


def _to_scale(scale: int, rounding: Rounding) -> tuple[c_int64, c_int32]:
    # ctypes would wrap a larger scale around in silence.
    if abs(scale) > EXACT:
        raise OverflowError("the scale is too large")
    return c_int64(scale), c_int32(rounding)


@total_ordering
class _Number:
    """An immutable value. Its handle is freed with it."""

    _prefix: str

    def __init__(self) -> None:
        # ctypes passes this attribute in place of the object.
        self._as_parameter_ = c_void_p(getattr(_lib, f"{self._prefix}_new")())
        self._free = getattr(_lib, f"{self._prefix}_free")
        if not self._as_parameter_:
            raise MemoryError

    def __del__(self) -> None:
        self._free(self._as_parameter_)

    def __reduce__(self) -> tuple[type[Self], tuple[str]]:
        """Copies and pickles go through text, so that no two objects own one handle."""
        return type(self), (str(self),)

    def _call(self, name: str, *arguments: Any) -> Self:
        _check(getattr(_lib, f"{self._prefix}_{name}")(self, *arguments))
        return self

    @classmethod
    def _make(cls, name: str, *arguments: Any) -> Self:
        result = cls.__new__(cls)
        _Number.__init__(result)
        return result._call(name, *arguments)

    @classmethod
    def _coerce(cls, value: object) -> Self | None:
        raise NotImplementedError

    def _compare(self, other: object) -> int | None:
        order, operand = c_int32(), self._coerce(other)
        if operand is None:
            return None
        self._call("cmp", operand, byref(order))
        return order.value

    def __eq__(self, other: object) -> bool:
        order = self._compare(other)
        return NotImplemented if order is None else order == 0

    def __lt__(self, other: object) -> bool:
        order = self._compare(other)
        return NotImplemented if order is None else order < 0

    def __bool__(self) -> bool:
        return self != 0

    def __neg__(self) -> Self:
        return self._make("neg", self)

    def __abs__(self) -> Self:
        return self._make("abs", self)

    def __str__(self) -> str:
        text = c_char_p()
        self._call("to_str", byref(text))
        try:
            return (text.value or b"").decode()
        finally:
            _lib.ap_string_free(text)

    def __repr__(self) -> str:
        return f"{type(self).__name__}('{self}')"


def _operators(apply: Callable[[Any, Any], Any]) -> tuple[Callable[[Any, object], Any], ...]:
    """An operator and its reflected form."""

    def forward(self: _Number, other: object) -> Any:
        operand = self._coerce(other)
        return NotImplemented if operand is None else apply(self, operand)

    def reflected(self: _Number, other: object) -> Any:
        operand = self._coerce(other)
        return NotImplemented if operand is None else apply(operand, self)

    return forward, reflected


class Int(_Number):
    """An integer, from an `int` or from text. Its operators follow Python's `int`."""

    _prefix = "ap_int"

    def __init__(self, value: int | str = 0) -> None:
        super().__init__()
        if isinstance(value, str):
            text = value.encode()
            self._call("parse", text, c_size_t(len(text)), c_uint32(10), c_uint32(0), None)
        else:
            # Bytes take linear time, where Python's decimal text takes quadratic.
            data = value.to_bytes(value.bit_length() // 8 + 1, "little", signed=True)
            self._call("set_bytes", data, c_size_t(len(data)), _SIGNED)

    @classmethod
    def _coerce(cls, value: object) -> Self | None:
        return value if isinstance(value, cls) else cls(value) if isinstance(value, int) else None

    def __index__(self) -> int:
        bits = c_uint64()
        self._call("bit_length", byref(bits))
        data = ctypes.create_string_buffer(bits.value // 8 + 1)
        self._call("to_bytes", _SIGNED, data, c_size_t(len(data)), None)
        return int.from_bytes(data.raw, "little", signed=True)

    def __hash__(self) -> int:
        return hash(int(self))

    def _divide(self, divisor: Int) -> tuple[Int, Int]:
        remainder = Int()
        return Int._make("div_rem", remainder, self, divisor, Rounding.FLOOR), remainder

    __add__, __radd__ = _operators(lambda a, b: Int._make("add", a, b))
    __sub__, __rsub__ = _operators(lambda a, b: Int._make("sub", a, b))
    __mul__, __rmul__ = _operators(lambda a, b: Int._make("mul", a, b))
    __divmod__, __rdivmod__ = _operators(_divide)
    __floordiv__, __rfloordiv__ = _operators(lambda a, b: a._divide(b)[0])
    __mod__, __rmod__ = _operators(lambda a, b: a._divide(b)[1])

    def __pow__(self, exponent: int | Int, modulus: int | Int | None = None) -> Int:
        if modulus is not None:
            # Python gives the result the sign of the modulus.
            divisor = Int(int(modulus))
            return Int._make("mod_pow", self, Int._coerce(exponent), divisor)._divide(divisor)[1]
        if not 0 <= int(exponent) < 2**64:
            raise ValueError("the exponent must be from 0 to 2**64 - 1")
        return Int._make("pow", self, c_uint64(int(exponent)))


class Fixed(_Number):
    """A decimal number, from a `Decimal`, an integer or text. Its operators are exact."""

    _prefix = "ap_fixed"

    def __init__(self, value: Decimal | Int | int | str = 0) -> None:
        super().__init__()
        if isinstance(value, (Decimal, str)):
            text = str(value).encode()
            self._call("parse", text, c_size_t(len(text)), c_uint32(0), None)
        elif isinstance(value, (Int, int)):
            self._call("set_int", Int._coerce(value), c_int64(0))
        else:
            raise TypeError("a float is not exact; pass str(value) or Decimal(value)")

    @classmethod
    def _coerce(cls, value: object) -> Self | None:
        if isinstance(value, (Decimal, Int, int)):
            return cls(value)
        return value if isinstance(value, cls) else None

    def to_decimal(self) -> Decimal:
        return Decimal(str(self))

    def __hash__(self) -> int:
        return hash(self.to_decimal())

    __add__, __radd__ = _operators(lambda a, b: Fixed._make("add", a, b))
    __sub__, __rsub__ = _operators(lambda a, b: Fixed._make("sub", a, b))
    __mul__, __rmul__ = _operators(
        lambda a, b: Fixed._make("mul", a, b, *_to_scale(EXACT, Rounding.DOWN))
    )

    def round(self, scale: int, rounding: Rounding = Rounding.HALF_EVEN) -> Fixed:
        return Fixed._make("round", self, *_to_scale(scale, rounding))

    def div(
        self,
        divisor: Fixed | Decimal | Int | int,
        scale: int,
        rounding: Rounding = Rounding.HALF_EVEN,
    ) -> Fixed:
        return Fixed._make("div", self, Fixed._coerce(divisor), *_to_scale(scale, rounding))

    def sqrt(self, scale: int, rounding: Rounding = Rounding.HALF_EVEN) -> Fixed:
        return Fixed._make("sqrt", self, *_to_scale(scale, rounding))

    @staticmethod
    def pi(scale: int, rounding: Rounding = Rounding.HALF_EVEN) -> Fixed:
        return Fixed._make("pi", *_to_scale(scale, rounding))
