#!/usr/bin/env python3
"""Writes random integers of up to 1024 bits with Python's answers, for big_int_flow.cpp."""

import random

rng = random.Random(1)
for _ in range(2000):
    a, b = (rng.choice([1, -1]) * rng.getrandbits(rng.randint(1, 1024)) for _ in range(2))
    answers = {"+": a + b, "-": a - b, "*": a * b, "<": int(a < b)}
    if b != 0:
        quotient = abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)
        answers |= {"/": quotient, "%": a - quotient * b}
    for operation, answer in answers.items():
        print(f"{a} {operation} {b} {answer:+}")
