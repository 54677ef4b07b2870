"""Random integers."""

import copyreg
import operator
import os
import threading
from typing import Any, Self, SupportsIndex

from ._native import Int, random_below, random_digits


class Random:
    """A stream of uniformly random integers, which is not for secrets.

    Within one release, the same seed gives the same numbers.
    """

    _lock: threading.RLock

    def __new__(cls, *_args: Any, **_keywords: Any) -> Self:
        self = super().__new__(cls)
        # A long draw gives up the interpreter's lock, and two threads must not get the same one.
        self._lock = threading.RLock()
        return self

    def __init__(self, seed: SupportsIndex | None = None) -> None:
        self._state = int.from_bytes(os.urandom(8)) if seed is None else operator.index(seed)
        if not 0 <= self._state < 2**64:
            raise ValueError("the seed must be from 0 to 2**64 - 1")

    def __getstate__(self) -> object:
        """All but the lock. Pickles name `_state`, so every later release must read that."""
        state: Any = super().__getstate__()
        attributes, slots = state if isinstance(state, tuple) else (state, None)
        return {name: value for name, value in attributes.items() if name != "_lock"}, slots

    def __reduce__(self) -> tuple[Any, ...]:
        # The oldest protocols would not call __new__ of themselves.
        return vars(copyreg)["__newobj__"], (type(self),), self.__getstate__()

    def digits(self, count: SupportsIndex) -> Int:
        """A positive integer of exactly so many decimal digits."""
        with self._lock:
            value, self._state = random_digits(count, self._state)
        return value

    def below(self, bound: SupportsIndex) -> Int:
        """An integer from 0 to just below the bound."""
        with self._lock:
            value, self._state = random_below(bound, self._state)
        return value
