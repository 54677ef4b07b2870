#!/usr/bin/env python3
"""Writes the reference values in tests/functions.tsv, from mpmath.

    python3 tests/make_function_table.py [ROWS_PER_FUNCTION [SEED]] > tests/functions.tsv

A row gives the value cut toward zero two places past its scale. Values that are within 10^-40 of
that cut are left out, so the row settles every rounding mode, also at fewer significant digits than
it has. Exact results are tested apart.
"""

import itertools
import random
import sys

import mpmath
from mpmath import mp, mpf

FUNCTIONS = {
    name: getattr(mpmath, name)
    for name in [
        "sqrt",
        "exp",
        "ln",
        "log10",
        "sin",
        "cos",
        "tan",
        "asin",
        "acos",
        "atan",
        "sinh",
        "cosh",
        "tanh",
        "expm1",
        "log1p",
        "asinh",
        "acosh",
        "atanh",
        "gamma",
        "erf",
        "erfc",
        "zeta",
        "hypot",
    ]
} | {
    "lgamma": lambda x: mpmath.loggamma(x).real,
    "log2": lambda x: mpmath.log(x, 2),
    "pow": mpmath.power,
    "atan2": mpmath.atan2,
    "atan_reciprocal": lambda n: mpmath.atan(1 / n),
    "root": lambda x, n: mpmath.sign(x) * mpmath.exp(mpmath.ln(abs(x)) / n),
}
CONSTANTS = {name: getattr(mpmath, name) for name in ["pi", "e", "phi", "ln2", "catalan"]} | {
    "euler_gamma": mpmath.euler
}
OF_TWO = ("pow", "atan2", "hypot")
# These take mpmath long at many digits.
SLOW = ("gamma", "lgamma", "erf", "erfc", "zeta")

# Arguments that are exact in binary, or far below the last place.
PLAIN = ["0", "0.000", "1", "-1", "2", "-0.5", "10", "1e-300"]
NEAR_HALF_PI = "1.570796326794896619231321691639751442098584699687552910487472296153908203143104499"
JUST_ABOVE_ONE = "1." + "0" * 499 + "1"
CHOSEN = [
    ("sin", 30, "1e1000"),
    ("cos", 30, "-1e1000"),
    ("atan", 520, "1e500"),
    ("tan", 10, NEAR_HALF_PI),
    ("cos", 100, NEAR_HALF_PI),
    ("ln", 30, "1e-100000"),
    ("ln", 1200, JUST_ABOVE_ONE),
    ("acos", 300, "0." + "9" * 500),
    ("pow", 20, "1.0000001", "1000000000"),
    ("pow", 20, JUST_ABOVE_ONE, "1e500"),
    ("pow", 40, "-1.5", "-7"),
    ("pow", 40, "1e-100000", "0.00001234"),
    ("exp", 5, "2000.5"),
    ("sqrt", 60, "400.00000000000000000000000003"),
    # A few digits that lie far from the point.
    ("exp", 4342970, "-1e7"),
    ("exp", 868588990, "-2e9"),
    ("exp", -43400, "1e5"),
    ("sinh", -21700, "-50000.5"),
    ("cosh", -21700, "50000.5"),
    ("pow", -47690, "3", "100000"),
    ("pow", -4750, "-3", "9999"),
    ("pow", 522878770, "0.3", "1000000000"),
    ("pow", 3703730, "7e-3000000", "1.23456789"),
    ("pow", 238560650, "3", "-500000000.5"),
    ("sqrt", 4000030, "2e-8000000"),
    ("sqrt", -4970, "2e10000"),
    ("root", 3000030, "-2e-9000000", "3"),
    ("root", 90930, "2e-9000000", "99"),
    ("root", -3310, "2e10000", "3"),
    ("root", -70, "2e10000", "101"),
    ("root", 900, "2", "18446744073709551615"),
    ("atan2", 5000030, "1e-5000000", "3"),
    ("sin", 110, "3.141592653589793238462643383279502884197169399375105820974944592307816406286"),
    ("log10", 530, JUST_ABOVE_ONE),
    ("expm1", -43400, "1e5"),
    ("asinh", 30, "-1e100000"),
    ("acosh", 300, JUST_ABOVE_ONE),
    ("gamma", -35630, "10000.5"),
    ("gamma", -35630, "10001"),
    ("gamma", 756570600, "-100000000.5"),
    ("gamma", 1100, "0.1"),
    ("lgamma", 80, "-2.4570247382208006230394541476511795432365979"),
    ("lgamma", -1470, "1e1500"),
    ("erfc", 694871210, "40000"),
    ("erfc", 1500, "30.5"),
    ("erf", 1500, "-1.25"),
    ("zeta", 1100, "3"),
    ("zeta", 400, "1000"),
    ("zeta", -1740, "-1001"),
    ("zeta", -27650, "-10000.5"),
    ("euler_gamma", 6000),
    ("catalan", 6000),
]


def decimal(rng: random.Random, lowest: int, highest: int, signed: bool = True) -> str:
    """A number whose size is between 10^(lowest - 1) and 10^highest."""
    digits = rng.choice([1, 2, 5, 20, 60])
    coefficient = rng.randrange(10 ** (digits - 1), 10**digits)
    sign = rng.choice(["", "-"]) if signed else ""
    return f"{sign}{coefficient}e{rng.randint(lowest, highest) - digits}"


def arguments(rng: random.Random, name: str) -> list[str]:
    reach = rng.choice([0, 1, 3, 40])
    if name == "atan_reciprocal":
        return [str(rng.choice([1, -1]) * rng.randrange(1, 2 ** rng.choice([1, 4, 30, 63])))]
    if name == "root":
        degree = rng.randrange(1, 2 ** rng.choice([2, 4, 8, 64]))
        return [decimal(rng, -10 * reach, 10 * reach, signed=degree % 2 == 1), str(degree)]
    if name == "pow":
        exponents = [decimal(rng, -reach, 1), str(rng.randint(-40, 40)), f"{rng.randint(-9, 9)}.5"]
        return [decimal(rng, -2, 2, signed=False), rng.choice(exponents)]
    if name == "acosh":
        return [f"1{rng.choice(['', '7', '0' * reach])}.{'0' * reach}{rng.randrange(10**20)}"]
    if name in SLOW:
        near_whole = f"{rng.randint(-9, 9)}.{rng.choice('09') * reach}{rng.randrange(10**9)}"
        return [rng.choice([near_whole, decimal(rng, -reach, 1), decimal(rng, 0, 2)])]
    if name in ("asin", "acos", "atanh"):
        return [decimal(rng, -reach, 0)]
    if name in ("exp", "sinh", "cosh", "tanh", "expm1"):
        return [decimal(rng, -reach, min(reach, 2))]
    signed = name not in ("sqrt", "ln", "log2", "log10")
    return [decimal(rng, -reach, reach, signed) for _ in range(2 if name in OF_TWO else 1)]


def write_row(name: str, scale: int, *texts: str) -> None:
    mp.dps = (300 if name in SLOW else 2500) + (scale if 0 < scale < 7000 else 0)
    try:
        value = +CONSTANTS[name] if name in CONSTANTS else FUNCTIONS[name](*map(mpf, texts))
    except (ValueError, ZeroDivisionError):
        return
    if not isinstance(value, mpf) or not mpmath.isfinite(value):
        return
    scaled = abs(value) * mpf(10) ** (scale + 2)
    if mpf(10) ** -40 < mpmath.frac(scaled) < 1 - mpf(10) ** -40:
        cut = ("-" if value < 0 else "+") + str(int(scaled))
        print(name, scale, cut, *texts, sep="\t")


def write_hard_row(rng: random.Random, name: str) -> None:
    """Its value is within about 10^-30 of a last place from a whole or a half one."""
    scale, start = rng.choice([3, 17, 50]), mpf(rng.uniform(0.2, 0.4)) + 2 * (name == "acosh")
    mp.dps = scale + 60
    halves = mpmath.nint(2 * FUNCTIONS[name](start) * 10**scale)
    root = mpmath.findroot(
        lambda x: FUNCTIONS[name](x) - halves / (2 * 10**scale), (start, start + mpf("0.001"))
    )
    write_row(name, scale, mpmath.nstr(root, scale + 30))


def main() -> None:
    sys.set_int_max_str_digits(0)
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 70
    rng = random.Random(int(sys.argv[2]) if len(sys.argv) > 2 else 1)
    print("# Made by make_function_table.py.\n# function\tscale\tdigits to scale + 2\targuments")
    for row in CHOSEN:
        write_row(*row)
    for name in [name for name in FUNCTIONS if name not in ("atan_reciprocal", "root")]:
        for texts in itertools.product(PLAIN, repeat=2 if name in OF_TWO else 1):
            write_row(name, 25, *texts)
        for _ in range(0 if name in OF_TWO else count // 7):
            write_hard_row(rng, name)
    for name in [*FUNCTIONS, *CONSTANTS]:
        for _ in range(count if name in FUNCTIONS else count // 5):
            scale = rng.randint(-3, rng.choice([5, 40, 40, 160, 160, 900]))
            write_row(name, scale, *(arguments(rng, name) if name in FUNCTIONS else []))


if __name__ == "__main__":
    main()
