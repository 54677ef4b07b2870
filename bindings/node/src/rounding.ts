// Rounding modes and scales. Only a count of places is a number, so nothing else here can pass for an
// operand or a count, and a mode of another library cannot pass for one of these.

import { type Count, LEAST_I64, MOST_DIGITS, MOST_I64, type Optional, atMost, inRange, wrongType } from './arguments';

/** The modes of Python's decimal module, and one that throws where they would round. */
export const Rounding = Object.freeze({
  DOWN: 'DOWN',
  UP: 'UP',
  FLOOR: 'FLOOR',
  CEILING: 'CEILING',
  HALF_UP: 'HALF_UP',
  HALF_DOWN: 'HALF_DOWN',
  HALF_EVEN: 'HALF_EVEN',
  ZERO_FIVE_UP: 'ZERO_FIVE_UP',
  UNNECESSARY: 'UNNECESSARY',
} as const);
export type Rounding = (typeof Rounding)[keyof typeof Rounding];

/** A count of decimal places, which may be negative, or `significant(n)`, or `EXACT`. */
export type Scale = Count | Significant | typeof EXACT;

export interface Significant {
  readonly significant: Count;
}

/** As a scale: every digit, or a RangeError if they never end. */
export const EXACT = 'EXACT' as const;

/** As a scale: so many significant digits. */
export function significant(count: Count): Significant {
  atMost(1, arguments.length);
  return { significant: digitCount(count) };
}

const digitCount = (count: Count): Count => inRange(count, 1, MOST_DIGITS, 'a count of significant digits');

// `Rounding` lists the modes in the order of their AP_ROUND_ codes.
const MODE_CODES = new Map(Object.values(Rounding).map((mode, code) => [mode, code]));

/** @internal */
export function modeCode(mode: Rounding): number {
  const code = MODE_CODES.get(mode);
  if (code === undefined) throw wrongType('a mode, such as Rounding.HALF_UP', mode);
  return code;
}

/** @internal `given` is all that follows the other arguments. */
export function roundingOf(given: Optional<Rounding>, otherwise: Rounding = Rounding.HALF_EVEN): Rounding {
  if (given.length === 0) return otherwise;
  if (given.length > 1) throw new TypeError('expected no argument after the rounding mode');
  modeCode(given[0]);
  return given[0];
}

/** @internal A scale as apnum.h takes it. */
export function scaleCode(scale: Scale): Count {
  if (scale === EXACT) return MOST_I64;
  if (typeof scale === 'object' && scale !== null && 'significant' in scale) return LEAST_I64 + BigInt(digitCount(scale.significant));
  return inRange(scale, -MOST_DIGITS, MOST_DIGITS, 'a scale');
}
