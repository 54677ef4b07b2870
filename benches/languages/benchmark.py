"""Times Int beside gmpy2's mpz and Python's int, and Fixed beside Decimal. Run it with `make bench-languages`."""

import itertools
import random
import statistics
import sys
import timeit
from decimal import Decimal

from apnum import Fixed, Float, Int, significant
from gmpy2 import mpz  # type: ignore[import-not-found, import-untyped, unused-ignore]

STATEMENTS = {"add": "a + b", "mul": "a * b", "div": "wide // b", "str": "str(a)"}
# Our statement, and the peer's if that differs.
SHARED_STATEMENTS = {
    "parse": ["kind(text)"],
    "str": ["str(a)"],
    "add": ["a + b"],
    "mul": ["a * b"],
    "compare": ["a < b"],
    "hash": ["hash(a)"],
}
INTEGER_STATEMENTS = SHARED_STATEMENTS | {
    "format": ["format(a, ',')"],
    "/ 7": ["a / 7"],
    "+ 7": ["a + 7"],
}
DECIMAL_STATEMENTS = SHARED_STATEMENTS | {
    "format": ["format(a, ',.2f')"],
    "first hash": ["hash(-a)"],
    "div": ["a.div(b, significant(28))", "a / b"],
    "round": ["round(a, 2)"],
    "* one Decimal": ["a * rate"],
    "+ each Decimal": ["a + decimal"],
}


def nanoseconds(timers: list[timeit.Timer]) -> list[float]:
    """They take turns, and each keeps its best round."""
    calls = [max(1, int(2e-3 / timer.timeit(1))) for timer in timers]
    rounds = [
        [t.timeit(n) / n for t, n in zip(timers, calls)] for _ in range(40 if min(calls) > 1 else 4)
    ]
    return [1e9 * min(times) for times in zip(*rounds)]


def everyday(digits: int) -> dict[str, float]:
    """Our speed as a multiple of the standard library's. Each statement runs on a hundred values."""
    texts = [
        str(random.Random(seed).randrange(10 ** (digits - 1), 10**digits)) for seed in range(101)
    ]
    decimals = [f"{text[:-4]}.{text[-4:]}" for text in texts]
    ratios = {}
    for ours, theirs, written, statements in [
        (Fixed, Decimal, decimals, DECIMAL_STATEMENTS),
        (Float, Decimal, decimals, {"add": ["a + b"], "mul": ["a * b"], "div": ["a / b"]}),
        (Int, int, texts, INTEGER_STATEMENTS),
    ]:
        for name, forms in statements.items():
            timers = []
            for kind, statement in (ours, forms[0]), (theirs, forms[-1]):
                rows = [(kind(a), kind(b), a, Decimal(b)) for a, b in itertools.pairwise(written)]
                names = {
                    "rows": rows,
                    "kind": kind,
                    "significant": significant,
                    "rate": Decimal("1.0825"),
                }
                timers.append(
                    timeit.Timer(f"for a, b, text, decimal in rows: {statement}", globals=names)
                )
            own, peer = nanoseconds(timers)
            ratios[f"{ours.__name__} {name}"] = peer / own
    return ratios


def main() -> None:
    print("# operation\t12 digits\t20\t28")
    columns = [everyday(digits) for digits in (12, 20, 28)]
    for name in columns[0]:
        print(name, *(f"{column[name]:.2f}" for column in columns), sep="\t")
    print(
        "geometric mean",
        *(f"{statistics.geometric_mean(c.values()):.2f}" for c in columns),
        sep="\t",
    )

    sys.set_int_max_str_digits(0)
    print("# operation\tdigits\tapnum_ns\tbeside gmpy2\tbeside int")
    for digits in [5, 20, 50, 100, 300, 1000, 100_000]:
        a, b = (random.Random(seed).randrange(10 ** (digits - 1), 10**digits) for seed in (1, 2))
        operands = [
            {"a": kind(a), "b": kind(b), "wide": kind(a * b + b // 3)} for kind in (Int, mpz, int)
        ]
        for name, statement in STATEMENTS.items():
            if len({str(eval(statement, values)) for values in operands}) != 1:
                sys.exit(f"{name}: the results differ")
            ours, gmpy2, native = nanoseconds(
                [timeit.Timer(statement, globals=x) for x in operands]
            )
            print(f"{name}\t{digits}\t{ours:.0f}\t{gmpy2 / ours:.2f}\t{native / ours:.2f}")


if __name__ == "__main__":
    main()
