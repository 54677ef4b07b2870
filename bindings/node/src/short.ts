// The work that BigInt does in less time than a call into the library takes.

import { Status, fail } from './addon';
import { Rounding } from './rounding';

/** A test for being below `2^bits` in size. BigInt compares lengths first, so it takes no time. */
function below(bits: number): (x: bigint) => boolean {
  const most = 1n << BigInt(bits), least = -most;
  return (x) => x < most && x > least;
}

export const isShortFactor = below(800), isShortDivisor = below(600), isShortToPrint = below(300);

/** BigInt reads text of up to so many characters. */
export const SHORT_TEXT = 120;

/** The powers of ten for such a scale are kept at hand. */
export const SHORT_SCALE = 1000;

const tens: bigint[] = [];

/** For an exponent up to twice SHORT_SCALE. */
export function tenTo(exponent: number): bigint {
  return (tens[exponent] ??= 10n ** BigInt(exponent));
}

export function signOf(x: bigint): -1 | 0 | 1 {
  return x < 0n ? -1 : x > 0n ? 1 : 0;
}

export function roundedQuotient(a: bigint, b: bigint, rounding: Rounding): bigint {
  if (b === 0n) fail(Status.DIVISION_BY_ZERO);
  const down = a / b;
  if (rounding === Rounding.DOWN) return down;
  const rest = a - down * b;
  if (rest === 0n) return down;
  const isNegative = a < 0n !== b < 0n;
  return goesUp(down, isNegative, rest < 0n ? -rest : rest, b < 0n ? -b : b, rounding) ? down + (isNegative ? -1n : 1n) : down;
}

/** Whether a quotient that left `rest / divisor` goes away from zero. */
function goesUp(down: bigint, isNegative: boolean, rest: bigint, divisor: bigint, rounding: Rounding): boolean {
  switch (rounding) {
    case Rounding.DOWN: return false;
    case Rounding.UP: return true;
    case Rounding.FLOOR: return isNegative;
    case Rounding.CEILING: return !isNegative;
    case Rounding.HALF_UP: return rest + rest >= divisor;
    case Rounding.HALF_DOWN: return rest + rest > divisor;
    case Rounding.HALF_EVEN: return rest + rest + (down & 1n) > divisor;
    case Rounding.ZERO_FIVE_UP: return down % 5n === 0n;
    case Rounding.UNNECESSARY: fail(Status.INEXACT);
  }
}

const PRIME = 2n ** 31n - 1n, TENTH = 1_503_238_553n;

/** `coefficient / 10^scale` modulo a prime, which is the same for equal values. */
export function hashOf(coefficient: bigint, scale: number): number {
  let hash = (coefficient % PRIME) + PRIME;
  for (let power = TENTH, rest = scale; rest > 0; rest = Math.floor(rest / 2), power = (power * power) % PRIME) {
    if (rest % 2 === 1) hash = (hash * power) % PRIME;
  }
  return Number(hash % PRIME);
}
