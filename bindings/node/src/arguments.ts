// The checks that arguments pass.

/** A whole number. */
export type Count = number | bigint;

/** An argument that may be left out. It may not be `undefined`, which is what a misspelt constant gives. */
export type Optional<T> = [] | [T];

/** @internal */
export const MOST_I64 = 2n ** 63n - 1n, LEAST_I64 = -(2n ** 63n);

/** @internal The highest that the size limit can be set. */
export const MOST_DIGITS = 1e10;

/** @internal */
export function wrongType(expected: string, found: unknown): TypeError {
  return new TypeError(`expected ${expected}, not ${found === null ? 'null' : typeof found}`);
}

/** @internal One more would mean something that the caller would not get, such as a base or a scale. */
export function atMost(most: number, given: number): void {
  if (given > most) throw new TypeError(`expected at most ${most} argument${most === 1 ? '' : 's'}, not ${given}`);
}

/** @internal */
export function inRange(value: Count, least: Count, most: Count, what: string): Count {
  if (typeof value !== 'number' && typeof value !== 'bigint') throw wrongType(what, value);
  if ((typeof value === 'number' && !Number.isSafeInteger(value)) || value < least || value > most) {
    throw new RangeError(`${what} must be a whole number from ${least} to ${most}`);
  }
  return value;
}

/** @internal */
export function signed(value: Count, what: string): Count {
  return Number.isSafeInteger(value) ? value : inRange(value, LEAST_I64, MOST_I64, what);
}

/** @internal */
export function unsigned(value: Count, what: string): Count {
  return inRange(value, 0, 0xffff_ffff_ffff_ffffn, what);
}
