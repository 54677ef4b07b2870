"""Seeded random expressions beside mpmath: against_mpmath.py PROGRAM [SEED [COUNT]]."""

import decimal
import random
import subprocess
import sys

import mpmath as mp

MODES = ["half-even", "down", "up", "floor", "ceiling", "half-up", "half-down", "05up"]
SAME_NAMES = "sqrt exp expm1 ln log1p log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh"
UNARY = {name: getattr(mp, name) for name in f"{SAME_NAMES} atanh gamma erf erfc zeta".split()}
UNARY |= {"floor": mp.floor, "abs": abs, "log2": lambda x: mp.log(x, 2), "-": lambda x: -x}
UNARY |= {
    "lgamma": lambda x: mp.log(abs(mp.gamma(x))),
    "cbrt": lambda x: mp.sign(x) * mp.cbrt(abs(x)),
}
BINARY = {
    "({} + {})": lambda a, b: a + b,
    "({} - {})": lambda a, b: a - b,
    "({} * {})": lambda a, b: a * b,
    "({} / {})": lambda a, b: a / b,
    "({} % {})": lambda a, b: a - b * int(clear(a / b)),
    "({})^({})": lambda a, b: a**b,
    "atan2({}, {})": mp.atan2,
    "hypot({}, {})": mp.hypot,
    "min({}, {})": min,
    "mod({}, {})": lambda a, b: a - abs(b) * mp.floor(clear(a / abs(b))),
    # These cancel more digits than the first try has.
    "(({0} + {1} / 10^60) - {0}) * 10^60 / 1": lambda a, b: b,
    "(exp(150 + sin({0})) + {1} - exp(150 + sin({0})))": lambda a, b: b,
}
CONSTANTS = {"pi": mp.pi, "e": mp.e, "phi": mp.phi, "euler_gamma": mp.euler, "catalan": mp.catalan}


class Unsuited(Exception):
    """It is complex, huge, or so near zero or a whole number that mpmath may be on the wrong side."""


def clear(value):
    if 0 < abs(value - mp.nint(value)) < 1e-100:
        raise Unsuited
    return value


def expression(draw, depth):
    """Its text and its value."""
    if depth == 0:
        if draw.random() < 0.3:
            name = draw.choice(list(CONSTANTS))
            return name, +CONSTANTS[name]
        text = f"{draw.randrange(1, 10 ** draw.randint(1, 5))}e-{draw.randint(0, 4)}"
        return text, mp.mpf(text)
    if draw.random() < 0.55:
        name, (text, x) = draw.choice(list(UNARY)), expression(draw, depth - 1)
        text, value = f"({name}({text}))", UNARY[name](x)
    else:
        form = draw.choice(list(BINARY))
        (left, a), (right, b) = (expression(draw, draw.randrange(depth)) for _ in range(2))
        text, value = f"({form.format(left, right)})", BINARY[form](a, b)
    if not isinstance(value, mp.mpf) or not 1e-40 < abs(value) < 1e6:
        raise Unsuited
    return text, clear(value)


def cases(draw, count, digits, mode):
    context = decimal.Context(digits, "ROUND_" + mode.upper().replace("-", "_"))
    while count > 0:
        try:
            text, value = expression(draw, draw.randint(1, 4))
        except (Unsuited, ArithmeticError, ValueError):
            continue
        sides = {
            context.create_decimal(str(value * (1 + side * mp.mpf("1e-150")))) for side in (1, -1)
        }
        if len(sides) == 1:
            count -= 1
            yield text, sides.pop()


def main(program, seed=1, count=100):
    mp.mp.dps, draw, undecided = 300, random.Random(int(seed)), 0
    for mode in MODES:
        digits = draw.choice([1, 5, 20, 60])
        for text, expected in cases(draw, int(count), digits, mode):
            command = [program, text, f"--digits={digits}", f"--round={mode}"]
            run = subprocess.run(command, capture_output=True, text=True, check=False, timeout=100)
            if "digits do not" in run.stderr:
                undecided += 1
            elif run.returncode != 0 or decimal.Decimal(run.stdout) != expected:
                sys.exit(f"{command} gave {run.stdout}{run.stderr}, not {expected}")
    # An exact value that is reached through irrational ones, such as `pi % pi`, cannot be told.
    if undecided > int(count) * len(MODES) // 20:
        sys.exit(f"{undecided} were undecided")
    print(f"{int(count) * len(MODES) - undecided} agree with mpmath, and {undecided} are undecided")


main(*sys.argv[1:])
