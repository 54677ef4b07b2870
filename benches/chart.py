#!/usr/bin/env python3
"""Draws a sweep from `compare` as SVG: one panel an operation, speed against size."""

import math
import sys

WIDTH, HEIGHT, COLUMNS = 230, 180, 4
LEFT, TOP, RIGHT, BOTTOM = 34, 26, 10, 30
SMALLEST, LARGEST, SLOWEST, FASTEST = 20, 2.1e6, 0.5, 20


def text(x: float, y: float, content: str, extra: str = 'text-anchor="middle"') -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {extra}>{content}</text>'


def x_of(digits: float) -> float:
    share = math.log(digits / SMALLEST) / math.log(LARGEST / SMALLEST)
    return LEFT + share * (WIDTH - LEFT - RIGHT)


def y_of(ratio: float) -> float:
    share = math.log(ratio / SLOWEST) / math.log(FASTEST / SLOWEST)
    return HEIGHT - BOTTOM - share * (HEIGHT - TOP - BOTTOM)


def panel(name: str, points: list[tuple[float, float]]) -> list[str]:
    parts = [text(LEFT, TOP - 8, name, 'font-weight="bold" font-size="13"')]
    for ratio in (0.5, 1, 2, 4, 8, 16):
        colour = "#c0392b" if ratio == 1 else "#ddd"
        parts.append(f'<path d="M{LEFT} {y_of(ratio):.1f}H{WIDTH - RIGHT}" stroke="{colour}"/>')
        parts.append(text(LEFT - 4, y_of(ratio) + 4, f"{ratio}×", 'text-anchor="end"'))
    for digits, label in ((1e2, "100"), (1e3, "1k"), (1e4, "10k"), (1e5, "100k"), (1e6, "1M")):
        parts.append(f'<path d="M{x_of(digits):.1f} {TOP}V{HEIGHT - BOTTOM}" stroke="#eee"/>')
        parts.append(text(x_of(digits), HEIGHT - BOTTOM + 14, label))
    line = " ".join(f"{x_of(digits):.1f},{y_of(ratio):.1f}" for digits, ratio in points)
    return [*parts, f'<polyline points="{line}" fill="none" stroke="#1f5fa8" stroke-width="1.5"/>']


def main() -> None:
    heading, _, *rows = sys.stdin.read().splitlines()
    series: dict[str, list[tuple[float, float]]] = {}
    for name, digits, _, _, ratio, _ in map(str.split, rows):
        series.setdefault(name, []).append((float(digits), float(ratio)))

    width, height = COLUMNS * WIDTH, math.ceil(len(series) / COLUMNS) * HEIGHT + 44
    print(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}"')
    print(' font-family="sans-serif" font-size="11"><rect width="100%" height="100%" fill="#fff"/>')
    title = "Speed as a multiple of GMP's (the red line), against digits in the operands"
    print(text(width / 2, 18, title, 'text-anchor="middle" font-size="14"'))
    print(text(width / 2, 34, heading.lstrip("# ")))
    for i, (name, points) in enumerate(series.items()):
        print(f'<g transform="translate({i % COLUMNS * WIDTH} {i // COLUMNS * HEIGHT + 44})">')
        print(*panel(name, points), "</g>", sep="\n")
    print("</svg>")


if __name__ == "__main__":
    main()
